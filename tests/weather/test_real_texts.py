"""JTWC's own texts, which are kept outside the project."""

import json
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

from weather.feed import warning_links
from weather.outlook import outlook
from weather.warning import NoDate, NotAWarning, read_warning

JTWC = Path(__file__).parents[3] / "shared/data/jtwc"
NEAR = datetime(2026, 8, 22, tzinfo=UTC)
WARNINGS = sorted(JTWC.glob("warnings/*"))
PRODUCTS = {
    "ab": "significant tropical weather advisory",
    "nh": "hurricane center advisory",
    "pr": "prognostic reasoning",
    "sa": "satellite fix",
    "tc": "formation alert",
}

pytestmark = pytest.mark.skipif(not JTWC.is_dir(), reason="the outside test data is absent")


def text_of(name):
    return next(JTWC.glob(f"warnings/*{name}*")).read_bytes().decode()


@pytest.mark.parametrize("path", WARNINGS, ids=lambda path: path.stem)
def test_each_warning_however_pasted(path):
    text = text_of(path.name)
    warning = read_warning(text, near=NEAR)
    storm, _, number, *_ = path.stem.split("_")
    assert (warning.storm[:2], warning.number, warning.final) == (storm[2:4], int(number), False)
    assert len(warning.points) == text.count("VALID AT:") + 1
    assert sum(len(point.radii) for point in warning.points) == text.count("RADIUS OF")
    assert timedelta(hours=9) <= warning.next_due - warning.time <= timedelta(hours=15)
    for pasted in (
        " ".join(text.split()),
        "".join(text.splitlines()),
        text.replace(" ", "\xa0"),
        text.replace("\n", "\r\n\r\n"),
        f"```\n{text.lower()}\n```",
    ):
        assert read_warning(pasted, near=NEAR) == warning


@pytest.mark.parametrize("name", ["sudal", "narra_001"])
def test_every_cut_is_refused(name):
    text = text_of(name)
    for cut in range(text.rindex("//") + 2):
        with pytest.raises(NotAWarning, match=r"cut off|empty|not a JTWC warning"):
            read_warning(text[:cut], near=NEAR)


def test_an_old_text_with_check_digits():
    with pytest.raises(NoDate):
        read_warning(text_of("sudal"))
    warning = read_warning(text_of("sudal"), month=(2004, 4))
    assert (warning.name, warning.time) == ("Sudal", datetime(2004, 4, 5, 12, tzinfo=UTC))
    assert (warning.points[0].latitude, warning.points[0].longitude) == (9.3, 148.4)
    assert warning.points[1].radii == {50: (50, 50, 50, 50), 34: (150, 110, 110, 140)}


def test_names_and_mending():
    assert [read_warning(text_of(name)).name for name in ("narra_005", "narra_007")] == [None, "Narra"]
    assert read_warning(text_of("typo")).fingerprint != read_warning(text_of("reposted")).fingerprint


@pytest.mark.parametrize("path", sorted(JTWC.glob("not-warnings/*")), ids=lambda path: path.stem)
def test_other_products_are_named(path):
    with pytest.raises(NotAWarning, match=f"that is .*{PRODUCTS[path.name[:2]]}.*, not a warning"):
        read_warning(path.read_text(), near=NEAR)


def test_agreement_with_an_independent_calculation():
    def close(ours, theirs):
        return abs(datetime.fromisoformat(ours) - datetime.fromisoformat(theirs)) <= timedelta(hours=1)

    expected = json.loads((JTWC / "expected-kadena.json").read_text())
    assert expected
    for name, theirs in expected.items():
        ours = outlook(read_warning(text_of(name)), 26.35, 127.77).as_json()
        assert abs(ours["cpa"]["nm"] - theirs["cpa"]["nm"]) <= 3, name
        assert close(ours["cpa"]["time"], theirs["cpa"]["time"]), name
        for wind, window in theirs["winds"].items():
            assert (ours["winds"][wind] is None) == (window is None), name
            assert all(close(ours["winds"][wind][edge], time) for edge, time in (window or {}).items()), name


def test_a_feed():
    rss = (JTWC / "rss/jtwc_2026-08-22T140000Z.rss").read_bytes()
    links = warning_links(rss, "https://www.metoc.navy.mil/jtwc/rss/jtwc.rss")
    assert [link[-13:-7] for link in links] == ["wp1726", "wp1826", "wp1926", "cp0226", "cp0126"]
    assert warning_links(rss, "https://feed.example/jtwc.rss") == []
