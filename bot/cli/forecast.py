"""Working a warning out offline."""

import re
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.app import app
from bot.cli.showing import AsJson
from bot.job_error import JobError


@app.command()
def forecast(
    file: Annotated[Path, typer.Argument(help="A JTWC warning, as text.")],
    lat: Annotated[float, typer.Option(min=-90, max=90, help="Degrees north.")],
    lon: Annotated[float, typer.Option(min=-180, max=180, help="Degrees east.")],
    month: Annotated[str | None, typer.Option(metavar="YYYY-MM", help="For an old text that gives no date.")] = None,
    as_json: AsJson = False,
    png: Annotated[Path | None, typer.Option(metavar="OUT", help="Draw the storyboard here.")] = None,
    timezone: Annotated[
        str | None, typer.Option(metavar="ZONE", help="Default: the nearest whole hour to the longitude.")
    ] = None,
) -> None:
    """Work out a warning's closest approach and winds for one place."""
    import json
    import math
    from datetime import datetime, timedelta, tzinfo
    from datetime import timezone as offset
    from zoneinfo import ZoneInfo

    from playbooks.files import read_text
    from watch.typhoon.forecasts import CAVEAT
    from weather.outlook import outlook
    from weather.warning import NoDate, NotAWarning, read_warning

    given = re.fullmatch(r"((?:19|20)[0-9]{2})-(0?[1-9]|1[0-2])", month or "")
    if (month and not given) or math.isnan(lat + lon):
        raise JobError(
            "--month is a year and a month, such as 2023-07" if month and not given else "--lat and --lon are numbers"
        )
    try:
        zone: tzinfo = (
            ZoneInfo(timezone) if timezone else offset(timedelta(hours=round(lon / 15)), f"UTC{round(lon / 15):+d}")
        )
    except (KeyError, ValueError, OSError):
        raise JobError(f"{timezone} is not a time zone") from None
    try:
        warning = read_warning(read_text(file), month=(int(given[1]), int(given[2])) if given else None)
    except NotAWarning as error:
        raise JobError(
            f"{file}: {error}"
            + (". Give it with --month, such as --month 2023-07" if isinstance(error, NoDate) else "")
        ) from None
    found = outlook(warning, lat, lon)
    if png:
        from weather.storyboard import storyboard

        png.write_bytes(storyboard(warning, lat, lon, place=f"{lat:g}, {lon:g}", zone=zone, level=None))
    if as_json:
        print(json.dumps(found.as_json(), indent=2))
        return

    def when(moment: datetime) -> str:
        return moment.astimezone(zone).strftime("%H%M %Z %d %b %y").upper()

    print(
        f"{found.storm_class.capitalize()} {warning.name or ''} ({warning.storm}), "
        f"warning {warning.number}, {when(warning.time)}".replace("  ", " ")
    )
    print(f"{warning.max_wind} kt, {found.distance_nm} nm {found.bearing}")
    print(
        f"Closest: {found.cpa_nm} nm at {when(found.cpa_time)}"
        + ", still closing when the forecast ends" * found.cpa_at_end
    )
    for knots, wind in found.winds.items():
        blows = (
            wind
            and f"{when(wind.onset)} to {when(wind.end)}"
            + ", still blowing when the forecast ends" * wind.still_blowing
        )
        print(f"{knots} kt: {blows or 'not before the forecast ends, ' + when(found.forecast_ends)}")
    for hours, moment in found.marks.items():
        print(f"{hours} h before 50 kt: {when(moment)}")
    print(CAVEAT)
