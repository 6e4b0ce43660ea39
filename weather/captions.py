"""The words on the storyboard."""

from datetime import UTC, datetime, timedelta, tzinfo

from weather.outlook import Outlook
from weather.warning import StormWarning

CAUTION = "A planning aid from an open-water forecast. It sets no level."


def when(time: datetime, zone: tzinfo) -> str:
    return f"{time.astimezone(zone):%a %d %H%M}"


def title(warning: StormWarning, view: Outlook) -> str:
    return f"{view.storm_class.capitalize()} {warning.storm} {warning.name or ''}".strip()


def subtitle(warning: StormWarning, zone: tzinfo) -> str:
    time = warning.time.astimezone(zone)
    kind = "FINAL warning" if warning.final else "Warning"
    return f"{kind} {warning.number}, position at {time:%a %d %b %Y %H%M %Z}"


def key_figures(warning: StormWarning, view: Outlook, zone: tzinfo) -> list[tuple[str, str, str]]:
    """A heading, a figure and a note for each."""
    strength = f"{warning.max_wind} kt" + (f", gusts {warning.gusts}" if warning.gusts else "")
    closest = "Still closing" if view.cpa_at_end else "Closest"
    if (window := view.winds[50]) is None:
        onset = (
            ("None", f"up to {when(view.forecast_ends, zone)}") if has_radii(warning) else ("None", "no radii given")
        )
    elif window.already:
        onset = ("Blowing", f"at {when(window.onset, zone)}")
    else:
        start = window.onset.astimezone(zone)
        onset = (f"{start:%a %H%M}", f"onset, {start:%d %b}")
    return [
        ("Storm centre", f"{view.distance_nm} nm {view.bearing}", strength),
        (closest, f"{view.cpa_nm} nm", when(view.cpa_time, zone)),
        ("50 kt winds", *onset),
    ]


def has_radii(warning: StormWarning) -> bool:
    return any(point.radii for point in warning.points)


def wind_span(warning: StormWarning, view: Outlook, wind: int, zone: tzinfo) -> str:
    if (window := view.winds[wind]) is None:
        given = any(wind in point.radii for point in warning.points)
        return "not here in this forecast" if given else "the warning gives no radius"
    start = "already blowing," if window.already else when(window.onset, zone)
    return f"{start} until {'past the forecast’s end' if window.still_blowing else when(window.end, zone)}"


def mark_lines(warning: StormWarning, view: Outlook, labels: dict[int, str], zone: tzinfo) -> list[tuple[str, str]]:
    return [
        (
            f"{hours} h before 50 kt" + (f": {labels[hours]}" if hours in labels else ""),
            when(time, zone) + (" (passed)" if time < warning.time else ""),
        )
        for hours, time in view.marks.items()
    ]


def days(start: datetime, end: datetime, zone: tzinfo) -> list[tuple[datetime, datetime, str]]:
    """The part of each local day that lies between two times, with its name."""
    found = []
    while start < end:
        day = start.astimezone(zone)
        midnight = (day + timedelta(days=1)).replace(hour=0, minute=0).astimezone(UTC)
        found.append((start, min(midnight, end), f"{day:%a %d}"))
        start = midnight
    return found


def small_print(view: Outlook, zone: tzinfo) -> str:
    return f"Local times. Forecast ends {when(view.forecast_ends, zone)}. Coastline: GSHHG."
