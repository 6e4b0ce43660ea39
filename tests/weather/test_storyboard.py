from dataclasses import replace
from datetime import UTC, datetime, timedelta
from io import BytesIO
from itertools import combinations
from zoneinfo import ZoneInfo

import pytest
from matplotlib.figure import Figure
from matplotlib.path import Path
from PIL import Image

from weather import captions, coastline
from weather.made_up import made_up_warning
from weather.storyboard import storyboard
from weather.warning import read_warning

ISSUED = datetime(2026, 9, 10, 6, tzinfo=UTC)
KADENA = (26.35, 127.77)

# A glyph that no font has is only a warning.
pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def storm(site=KADENA, **options):
    return read_warning(made_up_warning(ISSUED, *site, **options))


@pytest.fixture
def drawn(monkeypatch):
    """Draws a storyboard, checks that no words overlap or leave the picture, and gives the words."""
    figures, save = [], Figure.savefig

    def keep(figure, *args, **options):
        figures.append(figure)
        save(figure, *args, **options)

    monkeypatch.setattr(Figure, "savefig", keep)

    def draw(warning, site=KADENA, **options):
        options = {"place": "Camp Example", "zone": ZoneInfo("Asia/Tokyo"), "level": "TCCOR 4"} | options
        picture = Image.open(BytesIO(storyboard(warning, *site, **options)))
        assert picture.format == "PNG" and picture.height > picture.width > 1000
        boxes = [(text.get_text(), text.get_window_extent()) for text in figures[-1].axes[0].texts if text.get_text()]
        top = figures[-1].bbox.height
        for words, box in boxes:
            assert 0 <= box.x0 < box.x1 <= picture.width and top - picture.height <= box.y0 < box.y1 <= top, words
        assert [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.padded(-4).overlaps(other)] == []
        return "\n".join(words for words, _ in boxes)

    return draw


def test_a_near_storm(drawn):
    words = drawn(storm(), marks={24: "TCCOR 2"}, banner="EXERCISE", place="キャンプ $\\frac$")
    for wanted in ("EXERCISE", "Typhoon 49W Example", "Now: TCCOR 4", "24 h before 50 kt: TCCOR 2", "Thu 10 1500"):
        assert wanted in words
    assert "キャンプ $\\frac$" in words and "sets no level" in words


def test_across_the_180th_meridian_with_a_long_name(drawn):
    site = (-17.8, 179.5)
    words = drawn(storm(site, hours_to_closest=122), site, place="Long\nname " * 500)
    assert "until past the forecast’s end" in words and "Still closing" in words and "…" in words


def test_a_far_storm_with_no_radii_and_no_forecast(drawn):
    warning = storm((15, -140), max_wind=25, final=True)
    words = drawn(replace(warning, points=warning.points[:1]), level=None)
    for wanted in ("Off the map", "No wind radii in this warning", "FINAL warning 1", "no level set"):
        assert wanted in words


@pytest.mark.parametrize(
    ("latitude", "longitude", "ashore"),
    [(*KADENA, True), (26.35, 127.4, False), (67, 184, True), (67, -176, True), (-17.8, -182, True)],
)
def test_the_coastline(latitude, longitude, ashore):
    rings = coastline.land(latitude - 1, latitude + 1, longitude - 1, longitude + 1)
    assert any(Path(ring).contains_point((longitude, latitude)) for ring in rings) == ashore


def test_days_follow_a_clock_change():
    start = datetime(2026, 4, 3, 11, tzinfo=UTC)
    days = captions.days(start, start + timedelta(hours=50), ZoneInfo("Pacific/Auckland"))
    hours = {name: (ends - begins) / timedelta(hours=1) for begins, ends, name in days}
    assert hours == {"Sat 04": 24, "Sun 05": 25, "Mon 06": 1}
