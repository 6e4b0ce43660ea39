"""Which measures a unit owes, and what a change of level does to them."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from config.roster import Unit
from watch.facts.centre import Run
from watch.facts.readiness import LevelSet, Marked, MeasuresOpened, Owed, Status, sheet
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, clip, item
from watch.ledger.view import View

UNFINISHED = ("open", "blocked")
FINISHED = ("done", "na", "attested")


class Standing(NamedTuple):
    """Where one unit stands on one measure."""

    measure: Owed
    opened: MeasuresOpened
    mark: Marked | None
    status: Status


def standing(view: View, unit: str, measure: str, run: Run | None = None) -> Standing | None:
    filed = sheet(unit, run.id if run else "")
    opened = view.picture.get(MeasuresOpened, filed, measure)
    if opened is None or (run and opened.seq <= run.after):
        return None
    return _standing(opened, measure, view.picture.history(Marked, filed, measure))


def _standing(opened: MeasuresOpened, measure: str, marks: Sequence[Marked] | None) -> Standing:
    mark = marks[-1] if marks else None
    if mark is None or mark.seq <= (opened.seq if mark.status == "lapsed" else opened.after):
        return Standing(opened.by_id[measure], opened, None, "open")
    return Standing(opened.by_id[measure], opened, mark, mark.status)


def checklist(view: View, unit: str, statuses: Collection[str] | None = None, run: Run | None = None) -> list[Standing]:
    """A unit's measures in a run; or else in this storm, with any older ones that it still owes."""
    filed, picture = sheet(unit, run.id if run else ""), view.picture

    def work() -> list[Standing]:
        began, marks = run.after if run else view.storm_began, picture.stacks(Marked, filed)
        every = [
            _standing(stack[-1], name, marks.get(name))
            for name, stack in picture.stacks(MeasuresOpened, filed).items()
            if stack
        ]
        if run:
            return [each for each in every if each.opened.seq > began]
        found = [
            each for each in every if each.opened.seq > began or each.status in UNFINISHED or _in_storm(view, each)
        ]
        ranks = view.plan.ranks
        return sorted(found, key=lambda each: ranks.get(each.measure.level, -1))

    whole = picture.worked_out(
        (filed, run and run.after), [(MeasuresOpened, filed), (Marked, filed), (LevelSet, "")], work
    )
    return [each for each in whole if statuses is None or each.status in statuses]


def _in_storm(view: View, each: Standing) -> bool:
    """The seasonal level's measures are opened before the storm that they prepare for."""
    level = view.plan.level(each.measure.level)
    return not level.in_storm and level.phase == "preparation"


def unfinished(view: View, unit: str, run: Run | None = None) -> list[Standing]:
    return checklist(view, unit, UNFINISHED, run)


def is_overtaken(view: View, level: str, change: LevelSet) -> bool:
    """Whether a level's measures have lost their point at another."""
    new = view.plan.level(change.level)
    if view.plan.level(level).phase == "recovery":
        return change.opens_storm or (new.phase == "preparation" and new.in_storm)
    return new.phase == "recovery" or view.plan.rank(level) > view.plan.rank(change.level)


def lapse(desk: Desk, change: LevelSet) -> None:
    """Record as not done whatever the new level overtakes."""
    if not desk.plan.measures.lapse:
        return
    for unit in desk.roster.units:
        if ids := [
            each.measure.id for each in unfinished(desk, unit.id) if is_overtaken(desk, each.measure.level, change)
        ]:
            desk.record(Marked(unit=unit.id, ids=tuple(ids), status="lapsed", at=change.at))


def open_measures(desk: Desk, change: LevelSet, joining: bool = False) -> None:
    """Open a new round of the level's measures, and those of skipped levels that this storm has not seen to.

    With `joining`, open only what the level would have opened had the roster and playbooks been as they are now.
    """
    plan, units = desk.plan, desk.roster.units
    preparing = plan.level(change.level).phase == "preparation" and change.storm_open
    behind = [
        name
        for name in change.passed
        if preparing and plan.rank(name) < plan.rank(change.level) and plan.level(name).in_storm
    ]

    def falls_due(unit: Unit, measure: str, level: str) -> bool:
        if level not in ((*behind, change.level) if joining else change.skipped):
            return level == change.level
        earlier = standing(desk, unit.id, measure)
        return earlier is None or earlier.opened.seq <= desk.storm_began or (earlier.status == "lapsed" and not joining)

    alike: dict[tuple[int, ...], tuple[list[Owed], list[str]]] = {}
    for unit in units:
        due = [each for each in desk.site.measures[unit.id] if falls_due(unit, each.id, each.level)]
        key = tuple(map(id, due))
        if due and key not in alike:
            alike[key] = ([Owed.model_validate(each, from_attributes=True) for each in due], [])
        if due:
            alike[key][1].append(unit.id)
    for measures, owing in alike.values():
        desk.record(MeasuresOpened(units=tuple(owing), measures=tuple(measures), at=change.at, after=change.after))


def line(each: Standing) -> Line:
    blocked = f" BLOCKED: {clip(each.mark.why)}" if each.mark and each.status == "blocked" else ""
    return item("CCIR: " * each.measure.ccir + each.measure.text + blocked, each.measure.id)


def by_office(standings: Sequence[Standing]) -> list[Line]:
    """One short line a measure, under its lead office."""
    offices: dict[str, list[Line]] = {}
    for each in standings:
        offices.setdefault(each.measure.offices[0], []).append(line(each))
    if len(offices) == 1:
        return next(iter(offices.values()))
    return [each for office, lines in offices.items() for each in (Line(text=f"{office}:"), *lines)]
