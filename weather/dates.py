"""A warning's times give only day, hour and minute. This finds the month and year."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import UTC, datetime, timedelta

MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
YEARS = range(1900, 3000)
# The date in the remarks (31JUL23.), then that of a message referred to (/200551ZAUG2026).
DATES = (
    re.compile(rf"[.:](\d\d?)({'|'.join(MONTHS)})(\d\d|20\d\d)\.", re.ASCII),
    re.compile(rf"/(\d\d)\d{{4}}Z({'|'.join(MONTHS)})(\d{{4}})", re.ASCII),
)
# A date further than this from the warning position is of something else, or mistyped.
SAME_OCCASION = timedelta(days=3)


def stamp(time: datetime) -> str:
    return f"{time:%d%H%M}"


def readings(stamps: Sequence[tuple[int, str]], year: int, month: int, either_side: int = 0) -> Iterator[datetime]:
    """The times of the warning position, in or around a month, from which each (hours ahead, stamp) comes true.

    A forecast that runs over a month's end tells how long the month is, and so rules some months out.
    """
    first = stamps[0][1]
    for shift in range(-either_side, either_side + 1):
        years, months = divmod(month - 1 + shift, 12)
        if year + years not in YEARS:
            continue
        try:
            time = datetime(year + years, months + 1, int(first[:2]), int(first[2:4]), int(first[4:]), tzinfo=UTC)
        except ValueError:
            continue
        if all(stamp(time + timedelta(hours=hours)) == given for hours, given in stamps):
            yield time


def nearest(stamps: Sequence[tuple[int, str]], near: datetime) -> datetime | None:
    # Four years either side hold a month of every length.
    return min(readings(stamps, near.year, near.month, 48), key=lambda time: abs(time - near), default=None)


def own_time(stamps: Sequence[tuple[int, str]], text: str) -> datetime | None:
    """The time of the warning position by a date in the text, which is in capitals and has no white space."""
    for pattern in DATES:
        if found := pattern.search(text):
            day, month, year = found.groups()
            with suppress(ValueError):
                date = datetime(int(year) + 2000 * (len(year) == 2), MONTHS.index(month) + 1, int(day), tzinfo=UTC)
                if (time := nearest(stamps, date)) and abs(time - date) <= SAME_OCCASION:
                    return time
    return None


def soon_after(time: datetime, given: str) -> datetime | None:
    """The time with that stamp in the two days that follow, if there is one."""
    around = readings([(0, given)], time.year, time.month, 1)
    return next((each for each in around if time < each <= time + timedelta(days=2)), None)
