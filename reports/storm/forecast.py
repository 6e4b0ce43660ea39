"""A warning as figures for the log, and as the storyboard."""

from datetime import datetime
from typing import TYPE_CHECKING, BinaryIO

from reports.dossier import Dossier
from reports.scope import NothingThere
from watch.facts.forecasts import Outlook, WarningRead, Wind
from watch.facts.readiness import LevelSet
from watch.ledger.view import View
from watch.typhoon import forecasts
from weather.outlook import outlook
from weather.warning import NotAWarning, StormWarning, read_warning

if TYPE_CHECKING:
    from reports.pdf import Form


def _outlook(warning: StormWarning, position: tuple[float, float]) -> tuple[Outlook, str]:
    found = outlook(warning, *position)
    winds = [
        Wind(knots=knots, **{name: getattr(each, name) for name in Wind.model_fields if name != "knots"})
        for knots, each in found.winds.items()
        if each
    ]
    shared = {
        name: getattr(found, name) for name in Outlook.model_fields if name not in ("latitude", "longitude", "winds")
    }
    return Outlook(
        latitude=str(position[0]), longitude=str(position[1]), winds=tuple(winds), **shared
    ), found.storm_class


def as_fact(view: View, warning: StormWarning, text: str, position: tuple[float, float], at: datetime) -> WarningRead:
    own, storm_class = _outlook(warning, position)
    camps = {
        unit.id: _outlook(warning, unit.position)[0]
        for unit in view.roster.units
        if unit.position not in (None, position) and unit.position
    }
    last = view.picture.get(WarningRead, "", warning.storm)
    near = any(each.winds or each.cpa_nm <= view.site.settings.jtwc.near_nm for each in (own, *camps.values()))
    # That a storm has turned away is news too.
    turned_away = (
        last is not None
        and last.near
        and bool(last.outlook.winds or last.outlook.cpa_nm <= view.site.settings.jtwc.near_nm)
    )
    shared = {
        name: getattr(warning, name)
        for name in ("storm", "name", "number", "time", "next_due", "final", "max_wind", "fingerprint")
    }
    return WarningRead(
        storm_class=storm_class, near=near or turned_away, outlook=own, camps=camps, at=at, text=text, **shared
    )


def _warnings(dossier: Dossier) -> list[WarningRead]:
    """With those that still stood when the storm opened, since they are why it did."""
    began = dossier.episode.began if dossier.episode else None
    stacks = dossier.view.picture.stacks(WarningRead).values()
    before = [found[-1] for stack in stacks if (found := [each for each in stack if each.seq < dossier.first])]
    return [each for each in before if began and began - each.at < forecasts.SHOWN_FOR] + dossier.facts(WarningRead)


def _draw(dossier: Dossier, warning: WarningRead, level: str | None) -> bytes:
    from weather.storyboard import storyboard

    view, unit = dossier.view, dossier.top.id if dossier.selection.unit else ""
    place = warning.camps.get(unit, warning.outlook)
    try:
        read = read_warning(warning.text, month=(warning.time.year, warning.time.month))
    except NotAWarning:
        raise NothingThere(f"the text of warning {warning.number} was purged") from None
    return storyboard(
        read,
        float(place.latitude),
        float(place.longitude),
        place=dossier.name(unit) if unit in warning.camps else view.site.name,
        zone=view.site.zone,
        level=level and f"{view.plan.condition} {level}",
        marks={
            each.hours_ahead: f"{view.plan.condition} {name}"
            for name, each in view.plan.levels.items()
            if each.hours_ahead
        },
        banner="EXERCISE" * dossier.exercise,
    )


def write(dossier: Dossier, out: BinaryIO) -> None:
    asked = (dossier.selection.warning or "").upper()
    found = [each for each in _warnings(dossier) if asked in ("", each.storm, (each.name or "").upper())]
    if not found:
        raise NothingThere(f"no warning {f'on {asked} ' if asked else ''}has been read. Paste one after /storm")
    levels = [each for each in dossier.view.picture.history(LevelSet) if each.seq <= dossier.last]
    out.write(_draw(dossier, max(found, key=lambda each: (each.near, each.seq)), levels[-1].level if levels else None))


def review_section(dossier: Dossier, form: "Form") -> None:
    view, warnings = dossier.view, [each for each in _warnings(dossier) if each.near]
    if not warnings:
        return
    form.heading("Forecasts")
    rows = []
    for each in warnings:
        wind = each.outlook.wind(forecasts.DESTRUCTIVE)
        onset = "already blowing" if wind and wind.already else view.long(wind.onset) if wind else "not forecast"
        rows.append(
            (
                f"{each.name or each.storm} {each.number}",
                view.long(each.time),
                f"{each.max_wind} kt",
                f"{each.outlook.cpa_nm} nm",
                onset,
            )
        )
    form.table(
        ["Warning", "As of", "Strength", "Closest", f"{forecasts.DESTRUCTIVE} kt onset"], rows, [2, 2.5, 1, 1, 2.5]
    )
    # The picture that the watch had when it last had to look ahead.
    ahead = [each for each in dossier.facts(LevelSet) if view.plan.level(each.level).hours_ahead]
    level = max(ahead, key=lambda each: view.plan.rank(each.level), default=None)
    known = [each for each in warnings if level and each.seq < level.seq] or warnings[:1]
    try:
        form.picture(_draw(dossier, known[-1], level.level if level else None), 520)
    except NothingThere as error:
        form.missing.append(f"The storyboard: {error}")
