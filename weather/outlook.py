"""What a warning means for one place: the closest approach, and when each wind starts and ends."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from weather.track import NO_RADII, WINDS, along, compass, range_and_bearing
from weather.warning import StormWarning

STEP = timedelta(minutes=5)
DESTRUCTIVE_WIND = 50
MARK_HOURS = (48, 24, 12)
CLASSES = ((130, "super typhoon"), (64, "typhoon"), (34, "tropical storm"), (0, "tropical depression"))


@dataclass(frozen=True)
class Window:
    """The first and last time inside a wind's radius. There may be a lull between them."""

    onset: datetime
    end: datetime
    still_blowing: bool  # when the forecast stops, so the true end is later
    already: bool  # at the warning position, so the true onset was earlier


@dataclass(frozen=True)
class Outlook:
    distance_nm: int
    bearing: str
    cpa_nm: int
    cpa_time: datetime
    cpa_at_end: bool
    forecast_ends: datetime
    storm_class: str
    winds: dict[int, Window | None]
    marks: dict[int, datetime]

    def as_json(self) -> dict[str, Any]:
        blowing = {wind: window for wind, window in self.winds.items() if window}
        return {
            "cpa": {"nm": self.cpa_nm, "time": _iso(self.cpa_time)},
            "winds": {
                str(wind): {"onset": _iso(window.onset), "end": _iso(window.end)} if window else None
                for wind, window in self.winds.items()
            },
            "already_blowing": [wind for wind, window in blowing.items() if window.already],
            "still_blowing": [wind for wind, window in blowing.items() if window.still_blowing],
            "cpa_at_end": self.cpa_at_end,
            "distance_nm": self.distance_nm,
            "bearing": self.bearing,
            "storm_class": self.storm_class,
            "forecast_ends": _iso(self.forecast_ends),
            "marks": {str(hours): _iso(time) for hours, time in self.marks.items()},
        }


def _iso(time: datetime) -> str:
    return f"{time:%Y-%m-%dT%H:%M:%SZ}"


def storm_class(wind: int) -> str:
    return next(name for least, name in CLASSES if wind >= least)


def outlook(warning: StormWarning, latitude: float, longitude: float) -> Outlook:
    if not (-90 <= latitude <= 90 and -180 <= longitude <= 180):
        raise ValueError(f"{latitude}, {longitude} is not a latitude (-90 to 90) and a longitude (-180 to 180)")
    present, ends = warning.points[0], warning.points[-1].time
    ranges: list[tuple[float, datetime]] = []
    inside: dict[int, list[datetime]] = {wind: [] for wind in WINDS}
    for point in along(warning.points, STEP):
        nm, to_site = range_and_bearing(point.latitude, point.longitude, latitude, longitude)
        ranges.append((nm, point.time))
        for wind, times in inside.items():
            radius = point.radii.get(wind, NO_RADII)[int(to_site // 90) % 4]
            if radius and nm <= radius:
                times.append(point.time)
    winds = {
        wind: Window(times[0], times[-1], times[-1] == ends, times[0] == present.time) if times else None
        for wind, times in inside.items()
    }
    cpa_nm, cpa_time = min(ranges)
    distance, bearing = range_and_bearing(latitude, longitude, present.latitude, present.longitude)
    destructive = winds[DESTRUCTIVE_WIND]
    return Outlook(
        distance_nm=round(distance),
        bearing=compass(bearing),
        cpa_nm=round(cpa_nm),
        cpa_time=cpa_time,
        cpa_at_end=present.time < cpa_time == ends,
        forecast_ends=ends,
        storm_class=storm_class(warning.max_wind),
        winds=winds,
        marks={hours: destructive.onset - timedelta(hours=hours) for hours in MARK_HOURS} if destructive else {},
    )
