"""Reading a JTWC tropical cyclone warning.

All white space is taken out first, so that nothing a paste does to it can matter. The patterns are written for that.
"""

import re
import unicodedata
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from hashlib import sha256

from weather import dates
from weather.track import QUADRANTS, WINDS, Point

MAX_CHARACTERS = 40_000
LONGEST_FORECAST_HOURS = 240
STRONGEST_WIND = 250
# For a warning that names no next one: they are six hours apart, and out three hours after their position.
USUAL_WAIT = timedelta(hours=9)


class NotAWarning(Exception):
    """The message is a clause that says what the text is, or lacks."""


class NoDate(NotAWarning):
    """A whole warning, but its month and year are not known."""


@dataclass(frozen=True)
class StormWarning:
    storm: str
    name: str | None
    number: int
    time: datetime
    next_due: datetime | None
    final: bool
    max_wind: int
    gusts: int | None
    points: tuple[Point, ...]
    fingerprint: str


def _pattern(source: str) -> re.Pattern[str]:
    return re.compile(source, re.ASCII)


OPENING = "WARNINGPOSITION:"
IDENTITY = r"(?P<storm>\d\d[A-Z])(?:\((?P<name>[A-Z'-]{0,30})\))?WARNINGNR(?P<number>\d{1,3}?)(?=(?:\d\dACTIVE|\D|$))"
TITLE = _pattern(r"1\.[A-Z-]{0,40}" + IDENTITY)
ANY_TITLE = _pattern(IDENTITY)
FORECAST = _pattern(r"(\d{1,3})HRS,?VALIDAT:?")
# Old texts follow every figure with a check digit. The one after the time shows whether they do.
POSITION = _pattern(
    r"(?P<stamp>\d{6})Z(?P<check>\d)?-(?:NEAR)?"
    r"(?P<place>(?P<lat>\d\d?\.\d)(?P<ns>[NS])(?(check)\d)(?P<lon>\d{1,3}\.\d)(?P<ew>[EW]))"
)
WIND = _pattern(r"MAXSUSTAINEDWINDS-(\d{1,3})KT(?:,?GUSTS(\d{1,3})KT)?")
RADII = _pattern(
    r"(\d{2,3})KTWINDS-(?:"
    + "".join(rf"(\d{{1,4}})NM{quadrant}QUADRANT(?:OVERWATER|OVERLAND)?" for quadrant in QUADRANTS)
    + r"|(\d{1,4})NM(?!NORTH|SOUTH|EAST|WEST|OVER|\d))"
)
VECTOR = _pattern(r"VECTORTO(\d{1,3})HRPOSIT")
# The slashes of a web address do not end the remarks.
END = _pattern(r"(?<!:)//|(?<=\.)NNNN")
UNFINISHED = _pattern(r"MSGID/|SUBJ/")
PART = _pattern(r"ENDPART(\d\d)(?:/|OF)(\d\d)")
NEXT = _pattern(r"NEXTWARNINGS?AT(\d{6})Z")
NUMBER_WORD = _pattern(
    r"(?:(?:TWENTY|THIRTY|FORTY)-?)?(?:ONE|TWO|THREE|FOUR|FIVE|SIX|SEVEN|EIGHT|NINE)?(?:-[CE])?"
    # The name field holds ten letters, which clips the longest numbers.
    r"|(?:TWENTY|THIRTY|FORTY)-?(?:TH|FO|FI|SE|EI|NI)[A-Z]{0,2}"
    r"|(?:TEN|ELEVEN|TWELVE|(?:THIR|FOUR|FIF|SIX|SEVEN|EIGH|NINE)TEEN)(?:-[CE])?|NONAME|UNNAMED|INVEST"
)
OTHER_PRODUCTS = (
    (_pattern(r"PROGNOSTICREASONINGFOR|1\.FORMETEOROLOGISTS"), "the prognostic reasoning"),
    (_pattern(r"SIGNIFICANTTROPICALWEATHERADVISORY"), "a significant tropical weather advisory"),
    (_pattern(r"SUBJ[/:]TROPICALCYCLONEFORMATIONALERT|1\.FORMATIONOFASIGNIFICANT"), "a formation alert"),
    (_pattern(r"FORECAST/ADVISORY|(?:NATIONAL|PACIFIC)HURRICANECENTER"), "a hurricane center advisory"),
    (_pattern(r"T[PX][A-Z]{2}\d\d(?:PGTW|KNES)|B\.\d\d/\d{4}ZC\."), "a satellite fix bulletin"),
    (_pattern(r"<RSS"), "an RSS feed"),
)


def read_warning(text: str, *, near: datetime | None = None, month: tuple[int, int] | None = None) -> StormWarning:
    """The text's own date wins; else `month`, the year and month of the warning position; else the nearest `near`."""
    if len(text) > MAX_CHARACTERS:
        raise NotAWarning(f"that is over {MAX_CHARACTERS:,} characters, too long for a warning")
    head, body, remarks = _parts(_squeezed(text))
    title = TITLE.search(head) or ANY_TITLE.search(head)
    if title is None:
        raise NotAWarning("the start of the warning, with the storm and the warning number, is missing")
    sections = _sections(body)
    stamps = [(hours, _position(hours, section)["stamp"]) for hours, section in sections]
    time = _time(stamps, remarks + head, near, month)
    points = tuple(_point(time, hours, section) for hours, section in sections)
    coming = NEXT.search(remarks)
    # Remarks also speak of other storms' final warnings, but not in these words.
    final = "THISISTHEFINALWARNINGONTHISSYSTEM" in remarks or (not coming and "THISISTHEFINALWARNING" in remarks)
    next_due = (dates.soon_after(time, coming[1]) if coming else None) or time + USUAL_WAIT
    name = title["name"] or ""
    # What comes before the subject is routing, which differs from one source to the next.
    content = head[head.rfind("SUBJ/") if "SUBJ/" in head else title.start() :] + body + remarks
    return StormWarning(
        storm=title["storm"],
        name=None if NUMBER_WORD.fullmatch(name) else name.capitalize(),
        number=int(title["number"]),
        time=time,
        next_due=None if final else next_due,
        final=final,
        max_wind=points[0].max_wind,
        gusts=points[0].gusts,
        points=points,
        fingerprint=sha256(content.encode(errors="replace")).hexdigest(),
    )


def _squeezed(text: str) -> str:
    """In capitals, with no white space, unseen characters or quoting marks, and any run of dashes as one."""
    text = unicodedata.normalize("NFKC", text).upper()
    swaps: dict[int, str] = {}
    for character in set(text):
        kind = unicodedata.category(character)
        if kind[0] == "Z" or kind in ("Cc", "Cf") or character in "`>":
            swaps[ord(character)] = ""
        elif kind == "Pd" or character == "−":
            swaps[ord(character)] = "-"
    return re.sub("-+", "-", text.translate(swaps))


def _parts(text: str) -> tuple[str, str, str]:
    """The heading, the positions and the remarks of one whole warning."""
    if max(text.count(OPENING), len(TITLE.findall(text))) > 1:
        raise NotAWarning("that is two or more warnings in one text, and each must come by itself")
    head, opened, rest = text.partition(OPENING)
    if not opened:
        raise NotAWarning(_what_it_is(text))
    body, remarked, tail = rest.partition("REMARKS:")
    if not remarked:
        raise NotAWarning(f"the warning is cut off {_reached(body)}")
    end = END.search(tail)
    remarks = tail[: end.start()] if end else ""
    part = PART.search(tail)
    if not end or UNFINISHED.search(remarks) or (part and part[1] != part[2]):
        raise NotAWarning("the warning is cut off in its remarks, before the closing //")
    return head, body, remarks


def _what_it_is(text: str) -> str:
    if not text:
        return "the text is empty"
    for pattern, product in OTHER_PRODUCTS:
        if pattern.search(text):
            return f"that is {product}, not a warning"
    if FORECAST.search(text):
        return "the start of the warning, with the warning position, is missing"
    if ANY_TITLE.search(text) or "SUBJ/TROPICALCYCLONEWARNING" in text:
        return "the warning is cut off before the warning position"
    return "that is not a JTWC warning: it has no warning number or warning position"


def _reached(body: str) -> str:
    """Where a cut-off text stops. A section is known to be whole once its vector to the next one begins."""
    _, *forecasts = FORECAST.split(body)
    if not forecasts:
        return "before its forecasts"
    whole = "VECTORTO" in forecasts[-1] or forecasts[-1].endswith("QUADRANT-")
    return f"{'after' if whole else 'in'} {_called(int(forecasts[-2]))}"


def _called(hours: int) -> str:
    return f"the {hours} hour forecast" if hours else "the warning position"


def _sections(body: str) -> list[tuple[int, str]]:
    """Each position's hours ahead and text. Each forecast names the next, which shows up a gap in the middle."""
    present, *rest = FORECAST.split(body)
    sections = [(0, present), *zip(map(int, rest[::2]), rest[1::2], strict=True)]
    for (hours, section), following in zip(sections, [*(each for each, _ in sections[1:]), None], strict=True):
        if following is not None and not hours < following <= LONGEST_FORECAST_HOURS:
            raise NotAWarning(f"the forecast for {following} hours cannot follow {_called(hours)}")
        if (vector := VECTOR.search(section)) and (not hours or int(vector[1]) != following):
            raise NotAWarning(f"the warning lacks {_called(int(vector[1])) if hours else 'its first forecast'}")
        if section.count("MAXSUSTAINEDWINDS-") > 1:
            raise NotAWarning(f"part of the warning is missing after {_called(hours)}")
    if len(sections) > 1 and sections[1][0] > 12:
        raise NotAWarning(f"the warning lacks the forecasts before {_called(sections[1][0])}")
    return sections


def _position(hours: int, section: str) -> re.Match[str]:
    found = POSITION.match(section)
    if not found or float(found["lat"]) > 90 or float(found["lon"]) > 180:
        raise NotAWarning(f"the time or place in {_called(hours)} cannot be read")
    if "REPEATPOSIT:" in section and f"REPEATPOSIT:{found['place']}" not in section:
        raise NotAWarning("the warning position and its repeat differ")
    return found


def _point(time: datetime, hours: int, section: str) -> Point:
    place, wind = _position(hours, section), WIND.search(section)
    if not wind or int(wind[1]) > STRONGEST_WIND:
        raise NotAWarning(f"the sustained wind in {_called(hours)} cannot be read")
    return Point(
        time=time + timedelta(hours=hours),
        latitude=float(place["lat"]) * (1 if place["ns"] == "N" else -1),
        longitude=float(place["lon"]) * (1 if place["ew"] == "E" else -1),
        max_wind=int(wind[1]),
        gusts=int(wind[2]) if wind[2] else None,
        radii=_radii(hours, section),
    )


def _radii(hours: int, section: str) -> dict[int, tuple[float, ...]]:
    """A radius passed over would read as calm, so one that cannot be read refuses the warning."""
    unreadable = NotAWarning(f"the wind radii in {_called(hours)} cannot be read")
    radii: dict[int, tuple[float, ...]] = {}
    quadrants = 0
    for group in section.split("RADIUSOF")[1:]:
        found = RADII.match(group)
        if not found or int(found[1]) in radii or int(found[1]) not in (*WINDS, 100):
            raise unreadable
        wind, *each, circle = found.groups()
        radii[int(wind)] = tuple(map(float, [circle] * 4 if circle else each))
        quadrants += 0 if circle else 4
    if quadrants != section.count("QUADRANT"):
        raise unreadable
    return radii


def _time(stamps: list[tuple[int, str]], text: str, near: datetime | None, month: tuple[int, int] | None) -> datetime:
    if time := dates.own_time(stamps, text):
        return time
    if not any(dates.readings(stamps, 2000, 1, 24)):
        raise NotAWarning("the times in the warning do not agree with its forecast hours")
    if month is not None:
        if 1 <= month[1] <= 12 and (time := next(dates.readings(stamps, *month), None)):
            return time
        raise NoDate(f"the days in the warning do not fit the month {month[0]}-{month[1]:02}")
    if near is not None and (time := dates.nearest(stamps, near if near.tzinfo else near.replace(tzinfo=UTC))):
        return time
    raise NoDate("the warning gives no month or year")
