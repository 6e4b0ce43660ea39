"""A made-up warning in JTWC's layout, for the demo, exercises and tests."""

from datetime import UTC, datetime, timedelta
from itertools import pairwise
from textwrap import wrap

from weather.dates import MONTHS, stamp
from weather.outlook import storm_class
from weather.track import QUADRANTS, travel

HOURS = (0, 12, 24, 36, 48, 72, 96, 120)
HEADINGS = {12: "FORECASTS:", 48: "EXTENDED OUTLOOK:", 96: "LONG RANGE OUTLOOK:"}
SPEED_KT = 10
# By wind: nm of radius for a storm just that strong, and nm more for each knot above it.
SIZES = {64: (20, 0.8), 50: (30, 1.1), 34: (50, 1.8)}
LOPSIDED = (1.1, 1.0, 0.9, 1.0)


def made_up_warning(
    issued: datetime,
    latitude: float,
    longitude: float,
    *,
    number: int = 1,
    storm: str = "49W",
    name: str = "Example",
    hours_to_closest: int = 54,
    miss_nm: int = 30,
    max_wind: int = 105,
    final: bool = False,
) -> str:
    """A storm of steady strength that heads west and poleward, past the site on its western side.

    The warning position is at `issued`, to the minute. `hours_to_closest` counts from then; the next warning is due
    six hours on.
    """
    time = issued.astimezone(UTC)
    course, abeam = (315, 225) if latitude >= 0 else (225, 315)
    closest = travel(latitude, longitude, abeam, miss_nm)
    places = {hours: _place(*travel(*closest, course, (hours - hours_to_closest) * SPEED_KT)) for hours in HOURS}
    title = f"{storm_class(max_wind)} {storm} ({name})".upper()
    lines = [
        f"WTPN31 PGTW {stamp(time)}",
        "MSGID/GENADMIN/MADE UP BY TYPHOON WATCH//",
        f"SUBJ/{title} WARNING NR {number:03}//",
        "RMKS/",
        f"1. {title} WARNING NR {number:03}",
        "   MAX SUSTAINED WINDS BASED ON ONE-MINUTE AVERAGE",
    ]
    for hours, following in pairwise((*HOURS, None)):
        valid = stamp(time + timedelta(hours=hours or 0))
        if not hours:
            section = ["WARNING POSITION:", f"{valid}Z --- NEAR {places[0]}", "PRESENT WIND DISTRIBUTION:"]
            section += [*_winds(max_wind), f"REPEAT POSIT: {places[0]}"]
        else:
            section = [HEADINGS[hours]] if hours in HEADINGS else []
            section += [f"{hours} HRS, VALID AT:", f"{valid}Z --- {places[hours]}", *_winds(max_wind)]
            if following:
                section.append(f"VECTOR TO {following} HR POSIT: {course} DEG/ {SPEED_KT} KTS")
        lines += ["    ---", *(f"   {line}" for line in section)]
    coming = " AND ".join(f"{stamp(time + timedelta(hours=hours))}Z" for hours in (6, 12))
    remarks = (
        f"{stamp(time)}Z POSITION NEAR {places[0]}. {time:%d}{MONTHS[time.month - 1]}{time:%y}. "
        + ("THIS IS THE FINAL WARNING ON THIS SYSTEM." if final else f"NEXT WARNINGS AT {coming}.")
        + "//"
    )
    return "\n".join(
        [*lines, "    ---", "REMARKS:", "MADE UP: THERE IS NO SUCH STORM.", *wrap(remarks, 69), "NNNN", ""]
    )


def _place(latitude: float, longitude: float) -> str:
    return f"{abs(latitude):.1f}{'S' if latitude < 0 else 'N'} {abs(longitude):.1f}{'W' if longitude < 0 else 'E'}"


def _winds(max_wind: int) -> list[str]:
    lines = [
        f"MAX SUSTAINED WINDS - {max_wind:03} KT, GUSTS {5 * round(max_wind / 4):03} KT",
        "WIND RADII VALID OVER OPEN WATER ONLY",
    ]
    for wind, (least, growth) in SIZES.items():
        if max_wind >= wind:
            lead = f"RADIUS OF {wind:03} KT WINDS - "
            for quadrant, share in zip(QUADRANTS, LOPSIDED, strict=True):
                nm = 5 * round((least + growth * (max_wind - wind)) * share / 5)
                lines.append(f"{lead}{nm:03} NM {quadrant} QUADRANT")
                lead = " " * len(lead)
    return lines
