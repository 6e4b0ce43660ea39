"""The ways that people write a time, a date or a length of time."""

import re
from dataclasses import dataclass
from datetime import time, timedelta, timezone, tzinfo

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")

_MONTH = (
    r"(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?"
    r"|nov(?:ember)?|dec(?:ember)?)"
)
_WEEKDAY = rf"(?:{'|'.join(WEEKDAYS)}|mon|tues?|weds?|thu|thurs?|fri)"
RELATIVE = {
    **dict.fromkeys(("yesterday", "yday", "昨日"), -1),
    **dict.fromkeys(("today", "this morning", "this afternoon", "this evening", "tonight", "今日", "本日"), 0),
    **dict.fromkeys(("tomorrow", "tmrw", "tmr", "明日"), 1),
}
_DATE = re.compile(
    rf"(?:(?:{_WEEKDAY}|sat|sun),? )?"
    rf"(?:(?:the )?(?P<d>[0-9]{{1,2}})(?:st|nd|rd|th)?(?: of |[ /-]?)(?P<m>{_MONTH})(?![a-z])"
    rf"|(?P<m2>{_MONTH})(?:\.? ?|[/-]| the )(?P<d2>[0-9]{{1,2}})(?:st|nd|rd|th)?(?![0-9a-z:/]))"
    r"|(?P<y3>20[0-9]{2})[-/年](?P<m3>[0-9]{1,2})[-/月](?P<d3>[0-9]{1,2})(?![0-9])[日t]?|(?P<m4>[0-9]{1,2})月(?P<d4>[0-9]{1,2})日"
    rf"|(?P<named>{'|'.join(RELATIVE)}|{_WEEKDAY}|last night)(?![a-z])(?: (?:morning|afternoon|evening|night)\b)?"
    r"|the (?P<d5>[0-9]{1,2})(?:st|nd|rd|th)(?![a-z]| (?:floor|deck))"
)
# After a time, these are dates that cannot be read for sure. Left as text, the time would fall on another day.
_UNREAD = re.compile(
    rf",? {{0,2}}(?:[(\[-] ?|of )?(?:on )?(?P<date>{re.sub(r'P<[a-z0-9]+>', ':', _DATE.pattern)}"
    rf"|(?:next|last|this|coming) (?:{_WEEKDAY}|sat|sun|week|month)\b|(?:the )?day (?:after|before) (?:tom|yes)[a-z]+"
    rf"|(?:in )?[0-9]{{1,2}} days (?:ago|from now)|(?<=on )(?:sat\b|sun\b|[0-9]{{1,2}}(?:st|nd|rd|th)(?! ?[a-z]))"
    r"|(?:sat|sun)\b(?![ -](?:phones?|comm?s?|link|dish|radio|terminal|image|is|was|came|out|down|up|in|on)\b)"
    r"|[0-3]?[0-9](?P<mark>[./-])[0-3]?[0-9](?P=mark)(?:20)?[0-9]{2}(?![0-9.])|20[0-9]{2}\.[01]?[0-9]\.[0-3]?[0-9]"
    r"|(?:0[1-9][.-][0-3][0-9]|[0-3][0-9][.-]0[1-9]|20[2-9][0-9][01][0-9][0-3][0-9])(?![0-9.-])"
    r"|[0-3]?[0-9]日(?!間)|明後日|一昨日|[月火水木金土日]曜)"
)
_YEAR = re.compile(r"(?:,? |-)?((?:20)?[0-9]{2})(?![0-9a-z:/%]|[.,][0-9])")
_CLOCK = re.compile(
    r"(?:(?P<h>[0-9]{1,2})(?:[:.]?(?P<m>[0-5][0-9]))? ?(?P<half>[ap])\.?m\b\.?"
    r"|(?P<h2>[0-9]{1,2}):(?P<m2>[0-5][0-9])(?::[0-5][0-9])?(?![0-9])"
    r"|(?P<half3>午前|午後)?(?P<h3>[0-9]{1,2})時(?!間)(?:(?P<m3>[0-5]?[0-9])分|(?P<thirty>半))?"
    r"|(?:(?P<day>[0-3][0-9])/?)?(?P<h4>[0-2][0-9])(?P<m4>[0-5][0-9])(?![0-9]|[.,/-][0-9]| block\b)"
    r"|(?P<h5>1[0-2]|[1-9])(?: o'?clock|(?= last night| tonight| this (?:morning|afternoon|evening)))"
    r"|(?P<word>noon|midday|midnight|cob|close of business|end of (?:the )?day)\b)"
)
_ZONE = re.compile(
    rf"[zlijhkqr](?:(?![a-z0-9])|(?={_MONTH}))"
    r"| ?(?:zulu|utc|gmt|local|lcl|india|hrs?|hours|[jkpcmeh]st|[pcme]dt)\b| [zl]\b| i(?= *$)"
)
_OFFSETS = {"z": 0, "zulu": 0, "utc": 0, "gmt": 0, "i": 9, "india": 9, "jst": 9, "kst": 9, "k": 10, "q": -4, "r": -5}
_OFFSETS |= {"hst": -10, "pst": -8, "pdt": -7, "mst": -7, "mdt": -6, "cst": -6, "cdt": -5, "edt": -4}
_HOURS_BY_TWELVE = dict.fromkeys(("last night", "tonight", "this evening"), range(6, 12)) | {
    "this afternoon": range(1, 7)
}
_BETWEEN = re.compile(r",? {0,2}(?:(?:on|at) )?")
_MONTH_OF_GROUP = re.compile(rf" ?({_MONTH})(?![a-z])")
_LENGTH = re.compile(
    r" ?(?:and )?([0-9]{1,3}(?:\.[0-9]{1,2})?|an?|one|two|three|half an) ?"
    r"(d|days?|h|hrs?|hours?|時間|m|mins?|minutes?|分)(?![a-z/])"
)
_COUNTS = {"a": 1, "an": 1, "one": 1, "two": 2, "three": 3, "half an": 0.5}
_STARTERS = re.compile(
    rf"[0-9午昨今本明]|(?:{_MONTH}|{_WEEKDAY}|sat|sun|noon|midday|midnight|cob|close|end|the|last|this|yesterday|yday|today|tonight|tomorrow|tmrw?|an?|one|two|three|half)$"
)


@dataclass
class When:
    """As it was typed: whatever was left out is None."""

    end: int = 0
    clock: time | None = None
    zone: tzinfo | None = None
    length: timedelta | None = None
    # A word such as "friday"; or else a day of the month, with what was given of the rest.
    named: str | None = None
    day: int | None = None
    month: int | None = None
    year: int | None = None
    # "2:30" may be in the afternoon, and "COB" is the end of the installation's working day.
    either_half: bool = False
    close_of_business: bool = False
    # The length counts back from now.
    ago: bool = False
    # A date that follows it, and that could not be read.
    unread: str = ""

    @property
    def is_dated(self) -> bool:
        return self.day is not None or self.named is not None


def may_start(token: str) -> bool:
    return _STARTERS.match(token) is not None


def match(text: str, start: int, year: int, bare: bool = True) -> When | None:
    """The time, date or length that starts here. Without `bare`, 1430 alone is a number, and 5m is no length."""
    when = When()
    dated = _date(text, start, year, when)
    position = _skip(text, when.end) if dated else start
    if _clock(text, position, year, when, bare or dated):
        if not dated and when.day is None:
            _date(text, _skip(text, when.end), year, when)
        when.unread = _unread(text, year, when)
        # 1130 last night is 2330.
        hours = _HOURS_BY_TWELVE.get(when.named or "", ())
        if when.clock and when.clock.hour in hours:
            when.clock, when.either_half = when.clock.replace(hour=when.clock.hour + 12), False
        return when
    return when if dated else _length(text, start, bare)


def _unread(text: str, year: int, when: When) -> str:
    """Another date after one that was read may start the text, as in "1500 yesterday tomorrow's flight cancelled"."""
    if when.month and not when.year and (found := _YEAR.match(text, when.end)) and abs(int(found[1]) - year) <= 5:
        return found[1]
    found = _UNREAD.match(text, when.end)
    if found is None or when.day is not None or (when.named and not re.search("[0-9]", found["date"])):
        return ""
    return found["date"]


def clock_at(text: str, start: int) -> When | None:
    when = When()
    return when if _clock(text, start, 0, when, True) else None


def _skip(text: str, position: int) -> int:
    found = _BETWEEN.match(text, position)
    return found.end() if found else position


def _date(text: str, start: int, year: int, when: When) -> bool:
    if (found := _DATE.match(text, start)) is None:
        return False
    when.end, when.named = found.end(), found["named"]
    day, month = (
        next(filter(None, found.group(*(name + each for each in ("", "2", "3", "4")))), None) for name in "dm"
    )
    when.day = int(day or found["d5"]) if day or found["d5"] else None
    when.month = None if month is None else int(month) if month.isdigit() else MONTHS.index(month[:3]) + 1
    when.year = int(found["y3"]) if found["y3"] else None
    if when.month and not when.year:
        _year(text, year, when)
    return True


def _year(text: str, year: int, when: When) -> None:
    found = _YEAR.match(text, when.end)
    # Other digits are the start of what follows, or the time itself.
    if found and int(found[1]) % 2000 in (year % 100, year % 100 - (when.month == 12), year % 100 + (when.month == 1)):
        when.end, when.year = found.end(), 2000 + int(found[1]) % 2000


def _clock(text: str, start: int, year: int, when: When, bare: bool) -> bool:
    if (found := _CLOCK.match(text, start)) is None:
        return False
    zone, word, half = _ZONE.match(text, found.end()), found["word"], found["half"] or found["half3"]
    # On a US base "est" is a zone, but anywhere it is likelier an estimate.
    zone = None if zone and zone[0].strip() == "est" and text[zone.end() :].strip() else zone
    end = zone.end() if zone else found.end()
    hour, minute = (
        int(next(filter(None, found.group(*(name + each for each in ("", "2", "3", "4")))), 0)) for name in "hm"
    )
    month = _MONTH_OF_GROUP.match(text, end) if found["day"] else None
    hour = int(found["h5"] or hour)
    if hour * 100 + minute > (1259 if half else 2400) or (re.match("[a-z]", text[end : end + 1]) and not month):
        return False
    if found["h4"] and not (zone or month or (bare and (not found["day"] or "/" in found[0]))):
        return False
    if half:
        hour = hour % 12 + 12 * (half in ("p", "午後"))
    when.clock = time(12 if word in ("noon", "midday") else hour % 24, 30 if found["thirty"] else minute)
    when.close_of_business = word is not None and word not in ("noon", "midday", "midnight")
    when.either_half = not half and 0 < hour < 10 and (found["h2"] or found["h3"] or found["h5"] or "0")[0] != "0"
    offset = (_OFFSETS | {"est": -5}).get(zone[0].strip()) if zone else None
    when.zone, when.end = None if offset is None else timezone(timedelta(hours=offset)), end
    if found["day"]:
        when.day = int(found["day"])
    if month:
        when.month, when.end = MONTHS.index(month[1][:3]) + 1, month.end()
        _year(text, year, when)
    return True


def _length(text: str, start: int, bare: bool) -> When | None:
    when = When(start, length=timedelta())
    for _ in range(3):
        if (found := _LENGTH.match(text, when.end)) is None or (not bare and found[2] in "dm" and when.end == start):
            break
        # "30 m of the fence" is a distance.
        if found[2] == "m" and text.startswith(" of ", found.end()):
            break
        unit = {"d": "days", "h": "hours", "時": "hours"}.get(found[2][0], "minutes")
        when.length = (when.length or timedelta()) + timedelta(**{unit: _COUNTS.get(found[1]) or float(found[1])})
        when.end = found.end()
    if ago := re.match(" ago\\b", text[when.end : when.end + 5]):
        when.end, when.ago = when.end + ago.end(), True
    return when if when.length else None
