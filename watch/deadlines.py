"""Deadlines: opened by a level, met by a report or by hand, on time or late."""

from collections.abc import Collection
from datetime import datetime
from typing import NamedTuple

from config.roster import Unit
from playbooks.plan import Deadline
from watch import muster, numbered
from watch.desk import Desk
from watch.facts.readiness import DeadlineMet, DeadlineOpened, LevelSet
from watch.posts import Line, item, span
from watch.view import View
from watch.working_time import starts_and_due


class Clock(NamedTuple):
    """One unit's deadline in one round."""

    deadline: DeadlineOpened
    unit: str
    met: DeadlineMet | None
    # A later round has taken its place, so it is no longer chased.
    replaced: bool = False

    @property
    def waiting(self) -> bool:
        return self.met is None and not self.replaced and not self.deadline.advisory

    @property
    def late(self) -> bool:
        return self.met is not None and is_late(self.met.at, self.deadline.due)

    def overdue(self, now: datetime) -> bool:
        return self.waiting and is_late(now, self.deadline.due)


def is_late(moment: datetime, due: datetime) -> bool:
    """People are told minutes, so 1630 and 40 seconds is on time for 1630."""
    return moment.replace(second=0, microsecond=0) > due


def clock(view: View, deadline: DeadlineOpened, unit: str, replaced: bool = False) -> Clock:
    met = (each for each in view.picture.history(DeadlineMet, unit, deadline.id) if each.seq > deadline.after)
    met = (each for each in met if each.report is None or numbered.find(view.picture, each.report))
    return Clock(deadline, unit, next(met, None), replaced)


def clocks(view: View, units: Collection[str] | None = None) -> list[Clock]:
    """This storm's deadlines, and any still unmet from the one before; soonest first."""
    found, began = [], view.storm_began
    for rounds in view.picture.stacks(DeadlineOpened).values():
        for deadline in reversed(rounds):
            replaced, earlier = deadline is not rounds[-1], deadline.seq <= began
            if replaced and earlier:
                break
            owing = [unit for unit in deadline.units if (units is None or unit in units) and view.roster.get(unit)]
            each = [clock(view, deadline, unit, replaced) for unit in owing]
            found += [one for one in each if not earlier or one.waiting or (one.met and one.met.seq > began)]
    return sorted(found, key=lambda each: (each.deadline.due, each.deadline.seq))


def waiting(view: View, units: Collection[str] | None = None) -> list[Clock]:
    return [each for each in clocks(view, units) if each.waiting]


def open_deadlines(desk: Desk, change: LevelSet) -> list[DeadlineOpened]:
    opened = []
    for name, rule in desk.plan.deadlines.items():
        units = tuple(unit.id for unit in desk.roster.matching(rule.who))
        if units and _opens(desk, name, rule, change):
            starts, due = starts_and_due(desk.site, rule.due, change.at)
            fact = DeadlineOpened(
                id=name,
                text=rule.text,
                units=units,
                at=change.at,
                starts=starts,
                due=due,
                after=change.after,
                how=rule.how or f"sent {name}",
                met_by=rule.met_by,
                percent=rule.percent,
                working_time=rule.due.in_working_time,
                advisory=rule.advisory,
            )
            opened.append(desk.record(fact))
    return opened


def _opens(view: View, name: str, rule: Deadline, change: LevelSet) -> bool:
    if not (change.storm_open or change.closes_storm):
        return False
    hour = change.at.astimezone(view.site.zone).time()
    levels = (change.level, *(change.skipped if rule.if_skipped else ()))
    if not any(when.holds(level, change.reached, hour) for when in rule.opens for level in levels):
        return False
    last = view.picture.get(DeadlineOpened, "", name)
    if rule.once_until is None or last is None or last.seq <= view.storm_began:
        return True
    return any(each.seq > last.seq and each.level in rule.once_until for each in view.picture.history(LevelSet))


def meet(desk: Desk, due: Clock, at: datetime, note: str = "", report: str | None = None) -> Line:
    deadline = due.deadline
    late = is_late(at, deadline.due)
    desk.record(
        DeadlineMet(id=deadline.id, unit=due.unit, at=at, due=deadline.due, late=late, note=note, report=report)
    )
    timing = f"{span(deadline.due, at)} late" if late else "on time"
    return Line(text=f"Deadline met, {timing}: {deadline.text} ({desk.roster.name(due.unit)}).")


def meet_by_report(desk: Desk, unit: Unit, kind: str, at: datetime, report: str | None = None) -> list[Line]:
    """A report that is as of a time before the deadline opened does not answer it."""
    return [
        meet(desk, each, at, report=report)
        for each in waiting(desk, [unit.id])
        if kind in each.deadline.met_by and not is_late(each.deadline.at, at)
    ]


def meet_standards(desk: Desk, at: datetime, units: Collection[str] | None = None) -> list[Line]:
    """Meet each percentage that a unit's roll-up has now reached."""
    standards = [each for each in waiting(desk, units) if each.deadline.percent]
    reports = muster.figures(desk) if standards else {}
    return [
        meet(desk, each, max(at, each.deadline.at))
        for each in standards
        if (unit := desk.roster.get(each.unit))
        and muster.muster(desk, unit, reports).reaches(each.deadline.percent or 0)
    ]


def deadline_line(view: View, deadline: DeadlineOpened, owing: str = "") -> Line:
    starts = f" (from {view.short(deadline.starts)})" if deadline.starts > max(deadline.at, view.now) else ""
    overdue = (
        f", OVERDUE {span(deadline.due, view.now)}" if is_late(view.now, deadline.due) and not deadline.advisory else ""
    )
    text = deadline.text + starts + (f" ({owing})" if owing else "")
    lead = f"By {view.short(deadline.due)}{overdue}:"
    return item(f"{text}.", lead) if deadline.advisory else item(f"{text}:", lead, deadline.how)


def grouped(found: list[Clock]) -> list[tuple[DeadlineOpened, list[str]]]:
    groups: dict[int, tuple[DeadlineOpened, list[str]]] = {}
    for each in found:
        groups.setdefault(each.deadline.seq, (each.deadline, []))[1].append(each.unit)
    return list(groups.values())


def settle(desk: Desk, units: Collection[str]) -> None:
    """Once a report is undone, a deadline that it had met may still be met by a later report that stands."""
    for each in waiting(desk, units):
        kinds = [kind for kind in each.deadline.met_by if kind in numbered.LETTERS]
        reports = [one.first for one in numbered.filed(desk, kinds, [each.unit], after=each.deadline.after)]
        if report := next((one for one in reports if not is_late(each.deadline.at, one.at)), None):
            meet(desk, each, report.at, report=report.id)
    if units:
        meet_standards(desk, desk.now)
