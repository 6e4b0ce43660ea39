"""The times that people type after `at`."""

import re
from datetime import UTC, date, datetime, time, timedelta, tzinfo

from commands.reading.words import Refusal, Words

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
# A time this little ahead is more likely a slip than the same time yesterday.
DOUBTFUL = timedelta(hours=2)
OLDEST = timedelta(days=30)


def read_clock(words: Words, zone: tzinfo, now: datetime) -> tuple[time, tzinfo]:
    word = words.take()
    found = re.fullmatch(r"(\d\d(?=\d\d)|\d\d?(?=:)):?([0-5]\d)([a-z]*)", word)
    local_names = ("l", "local", "hrs", "h", (now.astimezone(zone).tzname() or "").casefold())
    suffix = found and (found[3] or words.accept("z", "zulu", "utc", "am", "pm", *local_names))
    if not found or int(found[1] + found[2]) > 2400 or suffix not in (None, "z", "zulu", "utc", *local_names):
        raise Refusal(f'"{word[:20]}" is not a time. Use the 24-hour clock: 0310, 0310 06 AUG, or 1810Z.')
    return time(int(found[1]) % 24, int(found[2])), UTC if suffix in ("z", "zulu", "utc") else zone


def read_day(words: Words, today: date, ahead: bool = False) -> date | None:
    """`yesterday`, `today`, `tomorrow`, `friday` or `06 AUG`, in the year that puts it nearest."""
    days_named = {name: number for number, day in enumerate(WEEKDAYS) for name in (day, day[:3])}
    if words.peek(1) in days_named or (words.peek(1).isdigit() and words.peek(2)[:3] in MONTHS):
        words.accept("on")
    if (
        words.peek() in days_named
        and words.peek() not in ("sun", "sat")
        and not (words.peek(1).isdigit() and words.peek(2)[:3] in MONTHS)
    ):
        gap = days_named[words.take()] - today.weekday()
        return today + timedelta(gap % 7 if ahead else -(-gap % 7))
    if words.peek(1).isdigit() and words.peek(2)[:3] in MONTHS:
        words.accept(*days_named)
    if word := words.accept("yesterday", "today", "tomorrow"):
        return today + timedelta({"yesterday": -1, "today": 0, "tomorrow": 1}[word])
    month = next(
        (
            number
            for number, name in enumerate(MONTHS, 1)
            if words.peek(1) in (name, f"{date(2000, number, 1):%B}".lower())
        ),
        None,
    )
    if month is None or not re.fullmatch(r"[0-9]{1,2}", words.peek()):
        return None
    day, name = int(words.take()), words.take()
    days = []
    for year in (today.year - 1, today.year, today.year + 1):
        try:
            days.append(date(year, month, day))
        except ValueError:
            continue
    if not days:
        raise Refusal(f"There is no {day} {name.upper()}.")
    nearest = min(days, key=lambda each: abs(each - today))
    words.accept(str(nearest.year), f"{nearest:%y}")
    return nearest


def _moments(clock: time, zone: tzinfo, days: list[date]) -> list[datetime]:
    """A time comes twice on the night that the clocks go back, and not at all when they go forward."""
    found = {datetime.combine(day, clock.replace(fold=fold), zone).astimezone(UTC) for day in days for fold in (0, 1)}
    return sorted(each for each in found if each.astimezone(zone).time() == clock)


def past_time(words: Words, zone: tzinfo, now: datetime) -> datetime:
    """The last time that the clock read this: `2350` typed at 0010 is yesterday."""
    clock, zone = read_clock(words, zone, now)
    today = now.astimezone(zone).date()
    day = read_day(words, today)
    if not _moments(clock, zone, [day or today]) and (day or clock <= now.astimezone(zone).time()):
        raise Refusal(f"There was no {clock:%H%M} that day: the clocks went forward.")
    moments = _moments(clock, zone, [day] if day else [today + timedelta(days) for days in (-1, 0, 1)])
    # A watch that is a minute fast is not the future.
    past = [each for each in moments if each <= now + timedelta(minutes=1)]
    soon = any(timedelta(minutes=1) < each - now <= DOUBTFUL for each in moments)
    if not past or (soon and now - past[-1] > DOUBTFUL):
        hint = "" if day else f' If you mean yesterday, write "at {clock:%H%M} yesterday".'
        raise Refusal(f"{clock:%H%M} has not come yet; it is {now.astimezone(zone):%H%M}.{hint}")
    if now - past[-1] > OLDEST:
        raise Refusal(f"A late entry can go back {OLDEST.days} days at most.")
    return min(past[-1], now)


def starts_a_time(word: str) -> bool:
    return word[:1].isdigit()


def coming_time(words: Words, zone: tzinfo, now: datetime) -> datetime:
    """A length such as `30m` or `1h30m`, or the next time that the clock reads this."""
    pattern = (
        r"(?:([0-9]{1,3}) ?(?:d|days?))? ?(?:([0-9]{1,3}) ?(?:h|hrs?|hours?))? ?(?:([0-9]{1,3}) ?(?:m|mins?|minutes?))?"
    )
    if found := words.longest(lambda text: re.fullmatch(pattern, text) if text else None, 4):
        days, hours, minutes = (int(each or 0) for each in found.groups())
        moments = [now + timedelta(days=days, hours=hours, minutes=minutes)]
    else:
        clock, zone = read_clock(words, zone, now)
        today = now.astimezone(zone).date()
        day = read_day(words, today, ahead=True)
        moments = _moments(clock, zone, [day] if day else [today + timedelta(days) for days in range(3)])
    coming = next((each for each in moments if each > now), None)
    if coming is None or coming - now > OLDEST:
        raise Refusal(f"That time must be still to come, and within {OLDEST.days} days.")
    return coming
