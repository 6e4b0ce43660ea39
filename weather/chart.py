"""Which part of the world the storyboard's map shows, and where each place falls on the page."""

from dataclasses import dataclass
from datetime import timedelta
from math import atan2, cos, degrees, radians

from weather import coastline
from weather.outlook import Outlook
from weather.track import NO_RADII, Point, along, point_at, travel, wrapped
from weather.warning import StormWarning

XY = tuple[float, float]
Frame = tuple[float, float, float, float]  # left, top, width, height
# A site further than this from the whole track is pointed to, since a map of both would show neither.
OFF_THE_MAP_NM = 1800
NARROWEST_NM = 420
MARGIN = 22
AFTER_CLOSEST = timedelta(hours=48)


@dataclass(frozen=True)
class Chart:
    """A plain latitude and longitude grid, true to scale at its centre. On the page, y runs downwards."""

    frame: Frame
    latitude: float
    longitude: float
    per_degree: float  # of latitude

    @property
    def centre(self) -> XY:
        left, top, width, height = self.frame
        return left + width / 2, top + height / 2

    @property
    def per_degree_east(self) -> float:
        return self.per_degree * _narrowing(self.latitude)

    def xy(self, latitude: float, longitude: float) -> XY:
        x, y = self.centre
        east, north = wrapped(longitude - self.longitude), latitude - self.latitude
        return x + east * self.per_degree_east, y - north * self.per_degree

    def holds(self, spot: XY) -> bool:
        left, top, width, height = self.frame
        return left <= spot[0] <= left + width and top <= spot[1] <= top + height

    def pinned(self, latitude: float, longitude: float) -> XY:
        """A place's spot, or if that is off the map, the spot just inside the edge on the way to it."""
        (x, y), spot = self.centre, self.xy(latitude, longitude)
        if self.holds(spot):
            return spot
        beyond = max(abs(spot[0] - x) / (self.frame[2] / 2 - 12), abs(spot[1] - y) / (self.frame[3] / 2 - 12))
        return x + (spot[0] - x) / beyond, y + (spot[1] - y) / beyond

    def direction(self, spot: XY) -> float:
        """Degrees clockwise from north, seen from the centre."""
        return degrees(atan2(spot[0] - self.centre[0], self.centre[1] - spot[1]))

    def ring(self, point: Point, wind: int) -> list[XY]:
        return [self.xy(*place) for place in _ring(point, wind)]

    def land(self) -> list[list[XY]]:
        (x, y), east, north = self.centre, self.per_degree_east, self.per_degree
        wide, high = self.frame[2] / 2 / east, self.frame[3] / 2 / north
        rings = coastline.land(self.latitude - high, self.latitude + high, self.longitude - wide, self.longitude + wide)
        return [
            [(x + (lon - self.longitude) * east, y - (lat - self.latitude) * north) for lon, lat in ring]
            for ring in rings
        ]

    def clearest_corners(self, warning: StormWarning, site: XY, side: float) -> list[Frame]:
        """A square in each corner, the one furthest from the track and the site first."""
        left, top, width, height = self.frame
        busy = [self.xy(point.latitude, point.longitude) for point in along(warning.points, timedelta(hours=2))]
        busy.append(self.pinned(*site))

        def clearance(corner: Frame) -> float:
            return min(max(abs(x - corner[0] - side / 2), abs(y - corner[1] - side / 2)) for x, y in busy)

        corners = [(x, y, side, side) for x in (left, left + width - side) for y in (top + height - side, top)]
        return sorted(corners, key=clearance, reverse=True)

    def scale_bar(self) -> tuple[int, float]:
        """A round number of nautical miles, and its length on the page."""
        nm = next((each for each in (50, 100, 200, 500) if each / 60 * self.per_degree >= 36), 1000)
        return nm, nm / 60 * self.per_degree


def _narrowing(latitude: float) -> float:
    return max(0.2, cos(radians(latitude)))


def _ring(point: Point, wind: int) -> list[tuple[float, float]]:
    return [
        travel(point.latitude, point.longitude, 90 * quadrant + turn, nm)
        for quadrant, nm in enumerate(point.radii.get(wind, NO_RADII))
        for turn in range(0, 91, 10)
    ]


def chart_for(warning: StormWarning, view: Outlook, latitude: float, longitude: float, frame: Frame) -> Chart:
    """The site and the track. If the winds reach the site, the track's far end gives way to a closer look."""
    present, closest = warning.points[0], point_at(warning.points, view.cpa_time)
    until = view.cpa_time + AFTER_CLOSEST if view.winds[34] else view.forecast_ends
    places = [(point.latitude, point.longitude) for point in warning.points if point.time <= until]
    places += _ring(present, 34) + _ring(closest, 34)
    if view.cpa_nm <= OFF_THE_MAP_NM:
        places.append((latitude, longitude))
    norths = [north for north, _ in places]
    easts = [wrapped(east - closest.longitude) for _, east in places]
    middle = (min(norths) + max(norths)) / 2
    high = max(max(norths) - min(norths), NARROWEST_NM / 60)
    wide = max((max(easts) - min(easts)) * _narrowing(middle), NARROWEST_NM / 60)
    per_degree = min((frame[2] - 2 * MARGIN) / wide, (frame[3] - 2 * MARGIN) / high)
    return Chart(frame, middle, wrapped(closest.longitude + (min(easts) + max(easts)) / 2), per_degree)
