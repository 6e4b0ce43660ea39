"""Which moment a typed time means."""

import re
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta, tzinfo

from commands.reading import time_forms
from commands.reading.time_forms import MONTHS, RELATIVE, WEEKDAYS, When
from commands.reading.words import Refusal, Words, fold

# Released names that are now defined elsewhere.
__all__ = ["MONTHS", "WEEKDAYS"]
# A time this little ahead is more likely a slip than the same time yesterday.
DOUBTFUL = timedelta(hours=2)
# With no date, one further back than this is as likely to be still to come.
SURELY_PAST = timedelta(hours=12)
OLDEST = timedelta(days=30)


def peek_when(words: Words, today: date, slashed_dates: bool = True) -> When | None:
    """The time, date or length that comes next. Its `end` counts from there."""
    text = fold(words.remaining()[:80])
    when = time_forms.match(text, 0, today.year)
    if not slashed_dates or (when and (when.day is not None or not when.clock)):
        return when
    slashed = re.compile(r",? ?(?:on )?([0-9]{1,2})/([0-9]{1,2})(?:/(?:20)?([0-9]{2}))?(?![0-9/]),? ?(?:at )?")
    found = slashed.match(text, when.end if when else 0)
    when = when or (time_forms.match(text, found.end(), today.year) if found else None)
    if found is None or when is None or when.clock is None:
        return when
    if when.named:
        return replace(when, unread=when.unread or _other_day(when, today, int(found[1]), int(found[2])))
    # 8/4 is whichever of the two days is near.
    first, second = int(found[1]), int(found[2])
    options = [replace(when, month=month, day=day) for month, day in dict.fromkeys([(first, second), (second, first)])]
    near = [each for each in options if _is_near(each, today) and int(found[3] or today.year % 100) == today.year % 100]
    if len(near) > 1:
        raise Refusal(f'"{first}/{second}" could be two dates. Write it with the month\'s name, such as 06 AUG.')
    if near:
        return replace(near[0], end=max(when.end, found.end(3 if found[3] else 2)), unread="")
    if found.start() == 0:
        return None
    # Or it is a share, as in "3/4 of the roof" and "12/12 present".
    share = first == second or first < second <= 4 or text.startswith("of ", found.end())
    is_date = 1 <= min(first, second) <= 12 and max(first, second) <= 31 and (not share or "on" in found[0])
    return replace(when, unread=when.unread or f"{first}/{second}") if is_date else when


def _require_its_date(when: When) -> None:
    if when.unread:
        raise Refusal(
            f'I cannot take "{when.unread}" as its date. Write one within {OLDEST.days} days, as in 0310 06 AUG. '
            "If that was the start of your text, put a colon before it."
        )


def _other_day(when: When, today: date, first: int, second: int) -> str:
    """As in "0900 monday 8/17", where the nearest Monday is another."""
    options = (replace(when, named=None, month=month, day=day) for month, day in [(first, second), (second, first)])
    days = {day_of(each, today) for each in options if _is_near(each, today)}
    return f"{first}/{second}" if days and days.isdisjoint(day_of(when, today, way) for way in (True, False)) else ""


def _is_near(when: When, today: date) -> bool:
    with suppress(Refusal):
        return abs((day_of(when, today) or today) - today) < OLDEST - timedelta(2)
    return False


def take_when(words: Words, today: date) -> When:
    when = peek_when(words, today)
    if when is None or not (when.clock or when.length):
        raise Refusal(f'"{words.peek()[:20]}" is not a time. Write it as 0310, 0310 06 AUG, 2:30pm or 1810Z.')
    words.skip(when.end)
    return when


def day_of(when: When, today: date, ahead: bool = False) -> date | None:
    """A date with parts left out is the nearest that fits."""
    if when.named in RELATIVE:
        return today + timedelta(RELATIVE[when.named])
    if when.named == "last night":
        return today - timedelta(when.clock is None or when.clock.hour >= 12)
    if when.named:
        gap = [each[:3] for each in WEEKDAYS].index(when.named[:3]) - today.weekday()
        return today + timedelta(gap % 7 if ahead else -(-gap % 7))
    if when.day is None:
        return None
    days = []
    for year in [when.year] if when.year else (today.year - 1, today.year, today.year + 1):
        for month in range(1, 13) if when.month is None else [when.month]:
            with suppress(ValueError):
                days.append(date(year, month, when.day))
    if not days:
        month_name = MONTHS[when.month - 1].upper() if when.month and when.month <= 12 else "in that month"
        raise Refusal(f"There is no {when.day} {month_name}.")
    return min(days, key=lambda each: abs(each - today))


def _moments(clock: time, zone: tzinfo, days: list[date]) -> list[datetime]:
    """A time comes twice on the night that the clocks go back, and not at all when they go forward."""
    found = {datetime.combine(day, clock.replace(fold=fold), zone).astimezone(UTC) for day in days for fold in (0, 1)}
    return sorted(each for each in found if each.astimezone(zone).time() == clock)


def past(when: When, zone: tzinfo, now: datetime) -> datetime:
    """The last time that the clock read this: `2350` typed at 0010 is yesterday."""
    _require_its_date(when)
    if when.ago and when.length and when.length <= OLDEST:
        return now - when.length
    if when.clock is None or when.close_of_business:
        raise Refusal("Give the time on the clock, such as 0310.")
    clock, zone = when.clock, when.zone or zone
    today = now.astimezone(zone).date()
    day = day_of(when, today)
    if not _moments(clock, zone, [day or today]) and (day or clock <= now.astimezone(zone).time()):
        raise Refusal(f"There was no {clock:%H%M} that day: the clocks went forward.")
    moments = _moments(clock, zone, [day] if day else [today + timedelta(days) for days in (-1, 0, 1)])
    # A watch that is a minute fast is not the future.
    gone = [each for each in moments if each <= now + timedelta(minutes=1)]
    soon = any(timedelta(minutes=1) < each - now <= DOUBTFUL for each in moments)
    if not gone or (soon and now - gone[-1] > DOUBTFUL):
        hint = "" if day else f' If you mean yesterday, write "at {clock:%H%M} yesterday".'
        raise Refusal(f"{clock:%H%M} has not come yet; it is {now.astimezone(zone):%H%M}.{hint}")
    if now - gone[-1] > OLDEST:
        raise Refusal(f"A late entry can go back {OLDEST.days} days at most.")
    return min(gone[-1], now)


def coming(when: When, zone: tzinfo, now: datetime, close_of_business: time = time(17)) -> datetime:
    """A length from now, or the next time that the clock reads this."""
    _require_its_date(when)
    if when.clock is None:
        moments = [] if when.ago else [now + (when.length or timedelta())]
    else:
        zone = when.zone or zone
        today = now.astimezone(zone).date()
        day = day_of(when, today, ahead=True)
        clock = close_of_business if when.close_of_business else when.clock
        # Midnight tonight, and 0200 tonight, fall on tomorrow's date.
        day = None if when.named == "tonight" or (day == today and clock == time(0)) else day
        moments = _moments(clock, zone, [day] if day else [today + timedelta(days) for days in range(3)])
    found = next((each for each in moments if each > now), None)
    if found is None or found - now > OLDEST:
        raise Refusal(f"That time must be still to come, and within {OLDEST.days} days.")
    return found


def in_the_afternoon(when: When) -> When:
    return replace(when, clock=when.clock and when.clock.replace(hour=when.clock.hour % 12 + 12), either_half=False)


def in_full(moment: datetime, zone: tzinfo) -> str:
    """As it would be typed to leave no doubt."""
    return moment.astimezone(zone).strftime("%H%M %d %b").upper()


def past_time(words: Words, zone: tzinfo, now: datetime) -> datetime:
    return past(take_when(words, now.astimezone(zone).date()), zone, now)


def coming_time(words: Words, zone: tzinfo, now: datetime) -> datetime:
    return coming(take_when(words, now.astimezone(zone).date()), zone, now)


def starts_a_time(word: str) -> bool:
    return word[:1].isdigit()


def read_clock(words: Words, zone: tzinfo, now: datetime) -> tuple[time, tzinfo]:
    """The time of day alone, leaving any date after it."""
    when = time_forms.clock_at(fold(words.remaining()[:80]), 0)
    if when is None or when.clock is None:
        raise Refusal(f'"{words.peek()[:20]}" is not a time. Write it as 0310, 2:30pm or 1810Z.')
    words.skip(when.end)
    return when.clock, when.zone or zone


def read_day(words: Words, today: date, ahead: bool = False) -> date | None:
    text = fold(words.remaining()[:80])
    when = time_forms.match(text, 3 * text.startswith("on "), today.year)
    if when is None or when.clock or not when.is_dated:
        return None
    words.skip(when.end)
    return day_of(when, today, ahead)
