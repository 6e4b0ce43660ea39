"""The storyboard picture. It is laid out from the top down in points, each of which is one pixel on a phone."""

from collections.abc import Sequence
from datetime import datetime, timedelta, tzinfo
from io import BytesIO
from math import cos, hypot, radians, sin
from threading import Lock
from typing import Any

import matplotlib_fontja  # noqa: F401  (registers the Japanese font)
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from weather import captions
from weather.chart import XY, Chart, chart_for
from weather.outlook import Outlook, outlook
from weather.track import WINDS, along, point_at
from weather.warning import StormWarning

WIDTH, TALLEST, DPI = 390, 900, 200
LEFT, RIGHT = 10, 380
MAP_HEIGHT = 310
CLOSE_UP, CLOSE_UP_DEGREES = 84, 1.25
LONGEST_LABEL = 80
LABEL_ANGLES = (-30, 150, 0, 180, 30, 210, 90, -90)
BACKING = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}
INK, GREY, SITE = "#14181d", "#4a535c", "#0a3fa8"
SEA, LAND, SHORE, SWATH = "#e6f1f8", "#b3bd9c", "#4c553c", "#fbf3d2"
COLOURS = {34: "#b07d00", 50: "#d9540b", 64: "#9c0f2e"}
DASHES = {34: ":", 50: "--", 64: "-"}
# matplotlib's font cache is not safe across threads.
DRAWING = Lock()


class _Page:
    def __init__(self) -> None:
        self.figure = Figure(figsize=(WIDTH / 72, TALLEST / 72), dpi=DPI, facecolor="white")
        FigureCanvasAgg(self.figure)
        self.axes = self.figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(TALLEST, 0))
        self.axes.set_axis_off()
        self.y = 0.0

    def text(self, x: float, y: float, words: str, size: float = 12, room: float = RIGHT - LEFT, **style: Any) -> Text:
        """One line of plain text. If too wide for its room it shrinks, and then is cut short."""
        words = "".join(filter(str.isprintable, " ".join(words.split())))[:LONGEST_LABEL]
        fonts = ["DejaVu Sans"]
        if any(ord(each) > 0x2BFF for each in words):
            fonts, style = [*fonts, "IPAexGothic"], style | {"weight": "normal"}  # it has no bold
        style = {"color": INK, "va": "center", "zorder": 9, **style}
        text = self.axes.text(x, y, words, size=size, family=fonts, parse_math=False, **style)
        if (width := self.extent(text).width) > room:
            text.set_fontsize(max(10, size * room / width - 0.2))
        while words and (width := self.extent(text).width) > room:
            words = words[: min(len(words) - 1, int(len(words) * room / width))]
            text.set_text(words + "…")
        return text

    def extent(self, text: Text) -> Bbox:
        return Bbox.union([text.get_window_extent().transformed(self.axes.transData.inverted())])

    def box(self, x: float, y: float, width: float, height: float, colour: str, **style: Any) -> Rectangle:
        box = Rectangle((x, y), width, height, facecolor=colour, **style)
        self.axes.add_artist(box)
        return box

    def line(self, points: Sequence[XY], clip: Rectangle | None = None, **style: Any) -> None:
        style = {"color": INK, "lw": 1.2, "zorder": 5, **style}
        (line,) = self.axes.plot(*zip(*points, strict=True), scalex=False, scaley=False, **style)
        if clip:
            line.set_clip_path(clip)

    def shapes(self, rings: Sequence[Sequence[XY]], clip: Rectangle, **style: Any) -> None:
        shapes = PolyCollection(rings, **style)
        self.axes.add_collection(shapes, autolim=False)
        shapes.set_clip_path(clip)

    def png(self) -> bytes:
        out = BytesIO()
        self.figure.savefig(
            out,
            format="png",
            dpi=DPI,
            bbox_inches=Bbox.from_extents(0, (TALLEST - self.y) / 72, WIDTH / 72, TALLEST / 72),
        )
        return out.getvalue()


def storyboard(
    warning: StormWarning,
    latitude: float,
    longitude: float,
    *,
    place: str,
    zone: tzinfo,
    level: str | None,
    marks: dict[int, str] | None = None,
    banner: str = "",
) -> bytes:
    """A PNG for a phone held upright."""
    view = outlook(warning, latitude, longitude)
    with DRAWING:
        page = _Page()
        _heading(page, warning, view, place, zone, level, banner)
        chart = chart_for(warning, view, latitude, longitude, (LEFT, page.y, RIGHT - LEFT, MAP_HEIGHT))
        _map(page, chart, warning, view)
        _labels(page, chart, warning, (latitude, longitude), place, zone)
        _legend(page, warning)
        _timeline(page, warning, view, zone)
        for label, time in captions.mark_lines(warning, view, marks or {}, zone):
            page.line([(LEFT + 5, page.y)], marker="v", ms=7)
            page.text(LEFT + 15, page.y, label, room=200)
            page.text(RIGHT - 145, page.y, time, room=145)
            page.y += 17
        page.text(LEFT, page.y + 5, captions.CAUTION, 11.5)
        page.text(LEFT, page.y + 21, captions.small_print(view, zone), 10.5, color=GREY)
        page.y += 34
        return page.png()


def _heading(
    page: _Page, warning: StormWarning, view: Outlook, place: str, zone: tzinfo, level: str | None, banner: str
) -> None:
    if banner:
        page.box(0, 0, WIDTH, 32, "#ffd400")
        page.text(WIDTH / 2, 17, banner, 21, ha="center", weight="bold")
        page.y = 32
    top = page.y
    page.text(LEFT, top + 19, captions.title(warning, view), 21, weight="bold")
    page.text(LEFT, top + 40, captions.subtitle(warning, zone), color=GREY)
    page.box(LEFT, top + 52, RIGHT - LEFT, 26, INK)
    present = page.text(
        RIGHT - 7, top + 66, f"Now: {level or 'no level set'}", 15, 200, ha="right", weight="bold", color="white"
    )
    page.text(LEFT + 7, top + 66, place, 15, page.extent(present).x0 - LEFT - 20, color="white")
    columns = ((LEFT, 136), (LEFT + 146, 98), (LEFT + 254, 116))
    for (x, room), (heading, figure, note) in zip(columns, captions.key_figures(warning, view, zone), strict=True):
        page.text(x, top + 91, heading, room=room, color=GREY)
        page.text(x, top + 110, figure, 19, room, weight="bold")
        page.text(x, top + 128, note, room=room)
    page.y = top + 141


def _map(page: _Page, chart: Chart, warning: StormWarning, view: Outlook) -> None:
    frame = page.box(*chart.frame, SEA, zorder=0)
    page.box(*chart.frame, "none", edgecolor=GREY, lw=0.8, zorder=8)
    swath = [chart.ring(point, 34) for point in along(warning.points, timedelta(hours=1)) if 34 in point.radii]
    page.shapes(swath, frame, facecolors=SWATH, edgecolors="none", zorder=1)
    page.shapes(chart.land(), frame, facecolors=LAND, edgecolors=SHORE, linewidths=0.4, zorder=3)
    closest = point_at(warning.points, view.cpa_time)
    for point in {point.time: point for point in (warning.points[0], closest)}.values():
        for wind in WINDS:
            if any(point.radii.get(wind, ())):
                ring = chart.ring(point, wind)
                page.shapes([ring], frame, facecolors=COLOURS[wind], edgecolors="none", alpha=0.13, zorder=2)
                page.line([*ring, ring[0]], frame, color=COLOURS[wind], ls=DASHES[wind], lw=1.4, zorder=4)
    track = [chart.xy(point.latitude, point.longitude) for point in warning.points]
    page.line(track, frame, lw=1.6, marker="o", ms=4.5, mfc="white")
    page.line(track[:1], frame, marker="o", ms=9, mec="white")
    page.line([chart.xy(closest.latitude, closest.longitude)], frame, marker="D", ms=6, mec="white", mew=0.6)


def _corners(page: _Page, chart: Chart, warning: StormWarning, site: XY) -> list[Bbox]:
    """A close-up of the site, whose mark would hide a small island, and the scale. Returns the room they take."""
    frame, (x, y, _, _), *_ = chart.clearest_corners(warning, site, CLOSE_UP)
    taken = []
    if chart.holds(chart.xy(*site)):
        close_up = Chart(frame, *site, per_degree=CLOSE_UP / CLOSE_UP_DEGREES)
        box = page.box(*frame, SEA, edgecolor=SITE, lw=1, zorder=6)
        page.shapes(close_up.land(), box, facecolors=LAND, edgecolors=SHORE, linewidths=0.4, zorder=6)
        page.line([close_up.centre], marker="*", ms=10, color=SITE, mec="white", mew=0.5, zorder=7)
        page.text(frame[0] + 3, frame[1] + 8, "Close-up", 10, color=SITE)
        taken.append(Bbox.from_bounds(*frame))
    nm, length = chart.scale_bar()
    start = x + 8 if x < chart.centre[0] else x + CLOSE_UP - 8 - length
    foot = y + 22 if y < chart.centre[1] else y + CLOSE_UP - 8
    page.line([(start, foot), (start + length, foot)], lw=2, zorder=9)
    scale = page.text(start + length / 2, foot - 9, f"{nm} nm", 10.5, ha="center", bbox=BACKING)
    return [*taken, page.extent(scale).padded(6)]


def _labels(page: _Page, chart: Chart, warning: StormWarning, site: XY, place: str, zone: tzinfo) -> None:
    """The site's name and the track's times. Each takes the nearest free spot; one that finds none is left out."""
    star = chart.pinned(*site)
    if chart.holds(chart.xy(*site)):
        page.line([star], marker="*", ms=13, color=SITE, mec="white", mew=0.7, zorder=7)
    else:
        page.line([star], marker=(3, 0, -chart.direction(star)), ms=13, color=SITE, zorder=7)
        place = f"Off the map: {place}"
    track = [(chart.xy(point.latitude, point.longitude), point.time) for point in warning.points]
    path = [chart.xy(point.latitude, point.longitude) for point in along(warning.points, timedelta(hours=2))]
    taken = [*_corners(page, chart, warning, site), *(Bbox.from_bounds(x - 3, y - 3, 6, 6) for x, y in path)]
    taken.append(Bbox.from_bounds(star[0] - 12, star[1] - 12, 24, 24))
    wanted = [(star, place)]
    # The track's two ends have first call on the room.
    for spot, time in [track[0], *track[:0:-1][:1], *track[1:-1]]:
        if chart.holds(spot) and all(hypot(spot[0] - x, spot[1] - y) > 26 for (x, y), _ in wanted[1:]):
            wanted.append((spot, captions.when(time, zone)))
    for index, ((x, y), words) in enumerate(wanted):
        style = {"color": SITE, "weight": "bold"} if index == 0 else {"weight": "bold" if index == 1 else "normal"}
        text = page.text(x, y, words, 11, 150, ha="center", bbox=BACKING, **style)
        size = page.extent(text).padded(2)
        for gap, angle in ((gap, angle) for gap in (14, 26, 42, 60) for angle in LABEL_ANGLES):
            across, down = cos(radians(angle)), sin(radians(angle))
            side = (across > 0.1) - (across < -0.1)
            tip = (x + gap * across, y + gap * down)
            shift = (tip[0] - x + side * size.width / 2, tip[1] - y + down * size.height / 2)
            box = size.translated(*shift)
            if chart.holds((box.x0, box.y0)) and chart.holds((box.x1, box.y1)) and not box.count_overlaps(taken):
                text.set_position((x + shift[0], y + shift[1]))
                page.line([(x, y), tip], lw=0.6, color=GREY, zorder=4)
                taken.append(box)
                break
        else:
            text.remove()
    page.y += MAP_HEIGHT


def _legend(page: _Page, warning: StormWarning) -> None:
    y = page.y + 12
    for x, marker, colour, words in ((15, "*", SITE, "Site"), (68, "o", INK, "Storm"), (134, "D", INK, "Closest")):
        page.line([(x, y)], marker=marker, ms=11 if marker == "*" else 7, color=colour, mew=0)
        page.text(x + 9, y, words, 11)
    if captions.has_radii(warning):
        for x, wind in zip((204, 265, 326), WINDS, strict=True):
            page.line([(x, y), (x + 20, y)], color=COLOURS[wind], ls=DASHES[wind], lw=1.8)
            page.text(x + 24, y, f"{wind} kt", 11)
        y += 15
        page.box(LEFT, y - 5, 10, 10, SWATH, edgecolor=GREY, lw=0.5)
        page.text(24, y, "Path of 34 kt winds. Radii are drawn at storm and closest.", 11)
    else:
        page.text(RIGHT, y, "No wind radii in this warning", 11, ha="right")
    page.y = y + 12


def _timeline(page: _Page, warning: StormWarning, view: Outlook, zone: tzinfo) -> None:
    start = warning.time
    span = max(view.forecast_ends - start, timedelta(hours=24))
    width = RIGHT - LEFT - 8

    def x(time: datetime) -> float:
        return LEFT + width * ((time - start) / span)

    page.line([(LEFT, page.y), (RIGHT, page.y)], lw=0.6, color=GREY)
    top = page.y + 26
    days = captions.days(start, start + span, zone)
    for begins, ends, name in days:
        page.box(x(begins), top, x(ends) - x(begins), 17, "#e9ecef", edgecolor="white", lw=1.5)
        if x(ends) - x(begins) > 44:
            page.text((x(begins) + x(ends)) / 2, top + 9, name, 11, ha="center")
    moments = [(time, "v", f"{hours} h") for hours, time in view.marks.items() if time >= start]
    crowded = any(abs(x(time) - x(view.cpa_time)) < 33 for time, _, _ in moments)
    for time, marker, words in [*moments, (view.cpa_time, "D", "" if crowded else "closest")]:
        page.line([(x(time), top - 5)], marker=marker, ms=7 if marker == "v" else 6)
        page.text(min(max(x(time), LEFT + 3 * len(words)), RIGHT - 20), top - 16, words, 10.5, ha="center")
    y = top + 17
    for wind in WINDS:
        page.text(LEFT, y + 11, f"{wind} kt", 12.5, weight="bold")
        page.text(LEFT + 44, y + 11, captions.wind_span(warning, view, wind, zone), 12.5, RIGHT - LEFT - 44)
        for begins, ends, _ in days:
            page.box(x(begins), y + 20, x(ends) - x(begins), 11, "#e9ecef", edgecolor="white", lw=1.5)
        if window := view.winds[wind]:
            page.box(x(window.onset), y + 20, max(2, x(window.end) - x(window.onset)), 11, COLOURS[wind], zorder=2)
            if window.still_blowing:
                page.line([(x(window.end) + 5, y + 25.5)], marker=">", ms=8, color=COLOURS[wind])
        page.line([(x(view.cpa_time), y + 19), (x(view.cpa_time), y + 32)], lw=1.6)
        y += 32
    page.y = y + 15
