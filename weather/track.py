"""A storm's track on a round earth: its points, and what lies between them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from itertools import pairwise
from math import asin, atan2, cos, degrees, hypot, radians, sin

EARTH_NM = 3440.065
WINDS = (34, 50, 64)
QUADRANTS = ("NORTHEAST", "SOUTHEAST", "SOUTHWEST", "NORTHWEST")
NO_RADII = (0.0, 0.0, 0.0, 0.0)
COMPASS = ("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW")


@dataclass(frozen=True)
class Point:
    """The storm at one time. North and east are positive; radii are in nm by wind, in the order of QUADRANTS."""

    time: datetime
    latitude: float
    longitude: float
    max_wind: int
    gusts: int | None
    radii: Mapping[int, tuple[float, ...]] = field(hash=False)


def wrapped(longitude: float) -> float:
    """A longitude, or a difference of two, taken the short way round."""
    return (longitude + 180) % 360 - 180


def range_and_bearing(
    latitude: float, longitude: float, to_latitude: float, to_longitude: float
) -> tuple[float, float]:
    """Nautical miles and degrees true along the great circle."""
    here, there, across = radians(latitude), radians(to_latitude), radians(to_longitude - longitude)
    east = cos(there) * sin(across)
    north = cos(here) * sin(there) - sin(here) * cos(there) * cos(across)
    up = sin(here) * sin(there) + cos(here) * cos(there) * cos(across)
    return EARTH_NM * atan2(hypot(east, north), up), degrees(atan2(east, north)) % 360


def travel(latitude: float, longitude: float, bearing: float, nm: float) -> tuple[float, float]:
    """Where a great circle leads. A negative distance goes backwards."""
    here, course, arc = radians(latitude), radians(bearing), nm / EARTH_NM
    rise = max(-1.0, min(1.0, sin(here) * cos(arc) + cos(here) * sin(arc) * cos(course)))
    across = atan2(sin(course) * sin(arc) * cos(here), cos(arc) - sin(here) * rise)
    return degrees(asin(rise)), wrapped(longitude + degrees(across))


def compass(bearing: float) -> str:
    return COMPASS[round(bearing / 22.5) % 16]


def along(points: Sequence[Point], step: timedelta) -> Iterator[Point]:
    """The storm at every step, linear in time between forecast points. A missing radius counts as 0."""
    for start, end in pairwise(points):
        span = end.time - start.time
        for steps in range(-(-span // step)):
            yield _between(start, end, start.time + steps * step)
    yield points[-1]


def point_at(points: Sequence[Point], time: datetime) -> Point:
    return next((_between(start, end, time) for start, end in pairwise(points) if time < end.time), points[-1])


def _between(start: Point, end: Point, time: datetime) -> Point:
    part = (time - start.time) / (end.time - start.time)
    radii = {}
    for wind in start.radii.keys() | end.radii.keys():
        pairs = zip(start.radii.get(wind, NO_RADII), end.radii.get(wind, NO_RADII), strict=True)
        radii[wind] = tuple([first + (last - first) * part for first, last in pairs])
    return Point(
        time=time,
        latitude=start.latitude + (end.latitude - start.latitude) * part,
        longitude=wrapped(start.longitude + wrapped(end.longitude - start.longitude) * part),
        max_wind=round(start.max_wind + (end.max_wind - start.max_wind) * part),
        gusts=None,
        radii=radii,
    )
