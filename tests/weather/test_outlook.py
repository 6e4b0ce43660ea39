from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest

from weather.made_up import made_up_warning
from weather.outlook import Window, outlook, storm_class
from weather.track import Point
from weather.warning import read_warning

ISSUED = datetime(2026, 9, 10, 6, tzinfo=UTC)
HOUR = timedelta(hours=1)


def passing(site=(26.35, 127.77), **options):
    return outlook(read_warning(made_up_warning(ISSUED, *site, **options)), *site)


@pytest.mark.parametrize("site", [(26.35, 127.77), (-17.8, 179.9), (19.3, -179.9), (-7.3, 72.4), (21.3, -157.9)])
def test_a_pass_anywhere(site):
    view = passing(site)
    assert abs(view.cpa_nm - 30) <= 4  # positions are given to a tenth of a degree
    assert abs(view.cpa_time - ISSUED - 54 * HOUR) <= HOUR
    assert view.bearing == ("SE" if site[0] > 0 else "NE")
    assert view.winds[34].onset < view.winds[50].onset < view.winds[64].onset < view.cpa_time < view.winds[64].end
    assert view.marks == {hours: view.winds[50].onset - hours * HOUR for hours in (48, 24, 12)}


def test_the_quadrant_that_the_site_is_in_counts():
    # Due north at a degree (60 nm) in six hours, just west of the site.
    radii = {34: (120.5, 60.5, 500, 500)}
    points = (Point(ISSUED, 0, 130, 40, None, radii), Point(ISSUED + 60 * HOUR, 10, 130, 40, None, radii))
    view = outlook(replace(read_warning(made_up_warning(ISSUED, 5, 130)), points=points), 5, 130.01)
    assert view.winds == {34: Window(ISSUED + 18 * HOUR, ISSUED + 36 * HOUR, False, False), 50: None, 64: None}
    assert view.as_json()["cpa"] == {"nm": 1, "time": "2026-09-11T12:00:00Z"}


def test_the_forecast_ends_first():
    view = passing(hours_to_closest=126)
    assert view.cpa_at_end and view.winds[34].still_blowing and not view.winds[34].already
    assert view.cpa_time == view.winds[34].end == view.forecast_ends == ISSUED + 120 * HOUR


def test_already_blowing():
    window = passing(hours_to_closest=0).winds[64]
    assert (window.onset, window.already, window.still_blowing) == (ISSUED, True, False)


def test_no_radii_give_no_winds_even_overhead():
    view = passing(max_wind=30, miss_nm=0)
    assert (view.winds, view.marks) == ({34: None, 50: None, 64: None}, {})


def test_classes():
    names = ["tropical depression", "tropical storm", "tropical storm", "typhoon", "typhoon", "super typhoon"]
    assert [storm_class(wind) for wind in (33, 34, 63, 64, 129, 130)] == names


@pytest.mark.parametrize("site", [(127.77, 26.35), (float("nan"), 0), (0, 181)])
def test_a_site_off_the_earth_is_refused(site):
    with pytest.raises(ValueError, match="not a latitude"):
        outlook(read_warning(made_up_warning(ISSUED, 0, 0)), *site)
