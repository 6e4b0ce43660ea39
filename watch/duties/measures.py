"""Which measures a unit owes, and what a change of level does to them."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from config.roster import Unit
from playbooks.checklist import Measure
from watch.duties import holding
from watch.facts.centre import Run
from watch.facts.readiness import LevelSet, Marked, MeasuresOpened, Owed, Status, sheet
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, clip, item, say
from watch.ledger.view import View

UNFINISHED = ("open", "blocked")
FINISHED = ("done", "na", "attested")
# The bot has closed it, and nobody did it.
DROPPED = ("lapsed", "overtaken")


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
    if mark is None or mark.status == "open" or mark.seq <= (opened.seq if mark.status in DROPPED else opened.after):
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


def in_playbook(view: View, unit: str, measure: Owed) -> Measure | None:
    """For its marks, which a measure that was opened without them takes from there."""
    found = view.site.measure(unit, measure.id)
    return found if found and found.level == measure.level else None


def is_overtaken(view: View, level: str, change: LevelSet) -> bool:
    """Whether a level's measures have lost their point at another."""
    return holding.fate(view.plan, level, change) is not None


def _fate(view: View, unit: str, each: Standing, change: LevelSet) -> Status | None:
    plan, marked = view.plan, in_playbook(view, unit, each.measure)
    shut_in = each.measure.outdoors and plan.level(change.level).indoors
    if not holding.holds(plan, marked, change) if marked else shut_in:
        return "overtaken"
    if not plan.measures.lapse or (each.opened.due and change.at < each.opened.due):
        return None
    return holding.fate(plan, each.measure.level, change)


def lapse(desk: Desk, change: LevelSet) -> None:
    """Close whatever the new level ends, as overtaken or as not done."""
    # Most units share their measures, and so their fates.
    known: dict[tuple[int, int], Status | None] = {}
    for unit in desk.roster.units:
        fates: dict[Status | None, list[str]] = {}
        book = id(desk.site.checklist_of.get(unit.id))
        for each in unfinished(desk, unit.id):
            if (key := (book, id(each.measure))) not in known:
                known[key] = _fate(desk, unit.id, each, change)
            fates.setdefault(known[key], []).append(each.measure.id)
        for status, ids in fates.items():
            if status:
                desk.record(Marked(unit=unit.id, ids=tuple(ids), status=status, at=change.at))


def open_measures(desk: Desk, change: LevelSet, joining: bool = False, units: Sequence[Unit] | None = None) -> None:
    """Open a new round of the level's measures, and those of earlier levels that this storm has not seen to. Those
    that no longer hold are logged as overtaken.

    With `joining`, open only what the level would have opened had the roster and playbooks been as they are now.
    """
    plan, own, began = desk.plan, (change.level, change.ending), desk.storm_began
    preparing = plan.level(change.level).phase == "preparation" and change.storm_open
    behind = [
        name
        for name in change.passed
        if preparing and plan.rank(name) < plan.rank(change.level) and plan.level(name).in_storm
    ]

    def falls_due(unit: Unit, measure: Measure) -> bool:
        anew = measure.level in own or (measure.if_skipped and measure.level in change.passed_over)
        if not (anew or measure.level in behind) or not holding.applies(plan, measure, change):
            return False
        if anew and not joining:
            return True
        earlier = standing(desk, unit.id, measure.id)
        if earlier is None or earlier.opened.seq <= began:
            return not joining or holding.holds(plan, measure, change)
        again = earlier.status in DROPPED and measure.level in change.skipped and not joining
        return again and holding.holds(plan, measure, change)

    levels = {*own, *behind, *change.passed_over}
    due = {
        unit.id: [each for each in desk.site.measures[unit.id] if each.level in levels and falls_due(unit, each)]
        for unit in (desk.roster.units if units is None else units)
    }
    open_for(desk, due, change.at, change.after)
    for unit, opened in due.items():
        passed_over = (standing(desk, unit, each.id) for each in opened if not holding.holds(plan, each, change))
        if ids := tuple(each.measure.id for each in passed_over if each and each.status in UNFINISHED):
            desk.record(Marked(unit=unit, ids=ids, status="overtaken", at=change.at))


def open_for(
    desk: Desk, owing: Mapping[str, Sequence[Measure]], at: datetime, after: int, due: datetime | None = None
) -> None:
    """One entry for all the units that owe the same."""
    alike: dict[tuple[int, ...], list[str]] = {}
    for unit, listing in owing.items():
        if listing:
            alike.setdefault(tuple(map(id, listing)), []).append(unit)
    for units in alike.values():
        listed = tuple(Owed.model_validate(each, from_attributes=True) for each in owing[units[0]])
        desk.record(MeasuresOpened(units=tuple(units), measures=listed, at=at, after=after, due=due))


def carried_note(view: View, standings: Iterable[Standing]) -> list[Line]:
    """The level's caution, if any of these is from an earlier one."""
    level = view.level.level if view.level else ""
    note = view.plan.level(level).carried_note
    return (
        [say(note)] if note and any(each.measure.level != level and not each.opened.run for each in standings) else []
    )


def line(each: Standing) -> Line:
    blocked = f" BLOCKED: {clip(each.mark.why)}" if each.mark and each.status == "blocked" else ""
    return item("CCIR: " * each.measure.ccir + each.measure.text + blocked, each.measure.id)


def by_office(standings: Sequence[Standing], for_tenants: bool = False) -> list[Line]:
    """One short line a measure, under its lead office. The camp's offices are not a tenant's."""
    if for_tenants:
        return [line(each) for each in standings]
    offices: dict[str, list[Line]] = {}
    for each in standings:
        offices.setdefault(each.measure.offices[0], []).append(line(each))
    if len(offices) == 1:
        return next(iter(offices.values()))
    return [each for office, lines in offices.items() for each in (Line(text=f"{office}:"), *lines)]
