"""Deadlines: opened by a level, met by a report or by hand, on time or late."""

from collections.abc import Collection
from datetime import datetime
from itertools import takewhile
from typing import NamedTuple

from playbooks.plan import Deadline
from watch.duties import measures, numbered_reports, same_duty
from watch.duties.working_time import holds, starts_and_due
from watch.facts.readiness import DeadlineMet, DeadlineOpened, LevelSet
from watch.ledger.desk import Desk
from watch.ledger.entries import stamp
from watch.ledger.memory import CARRIED
from watch.ledger.posts import Line, clip, item, span
from watch.ledger.prompts import Subject
from watch.ledger.view import View


class Clock(NamedTuple):
    """One unit's deadline in one round."""

    deadline: DeadlineOpened
    unit: str
    met: DeadlineMet | None
    # A later round or level has overtaken it, so it is no longer chased.
    replaced: bool = False
    # Or the unit has said that it does not apply.
    excused: bool = False

    @property
    def waiting(self) -> bool:
        return self.met is None and not self.replaced and not self.deadline.advisory

    @property
    def advises(self) -> bool:
        """It is only told, and never chased; and it still holds."""
        return self.deadline.advisory and not self.replaced

    @property
    def late(self) -> bool:
        return self.met is not None and is_late(self.met.at, self.deadline.due)

    def overdue(self, now: datetime) -> bool:
        return self.waiting and is_late(now, self.deadline.due)


def is_late(moment: datetime, due: datetime) -> bool:
    """People are told minutes, so 1630 and 40 seconds is on time for 1630."""
    return moment.replace(second=0, microsecond=0) > due


def clock(view: View, deadline: DeadlineOpened, unit: str, replaced: bool = False) -> Clock:
    met: list[DeadlineMet] = []
    for each in view.picture.history(DeadlineMet, unit, deadline.id):
        stands = all(numbered_reports.find(view.picture, one) for one in each.reports)
        if each.storm == deadline.storm and each.seq > deadline.after and stands:
            met = [] if each.withdrawn else [*met, each]
    first = next((each for each in met if not each.excused), None)
    excused = bool(met) and first is None
    return Clock(deadline, unit, first, replaced or excused, excused and not replaced)


def overtaken_at(view: View, deadline: DeadlineOpened) -> datetime | None:
    later = takewhile(
        lambda each: each.seq > deadline.seq, reversed(view.picture.history(DeadlineOpened, "", deadline.id))
    )
    levels = takewhile(lambda each: each.seq > deadline.seq, reversed(view.picture.history(LevelSet)))
    times = [each.at for each in later if each.storm == deadline.storm or _is_met_by_a_report(deadline)]
    return min(times + [each.at for each in levels if _ends(deadline, each)], default=None)


def _ends(deadline: DeadlineOpened, change: LevelSet) -> bool:
    left_over = deadline.ends_with_storm and change.closes_storm and is_late(change.at, deadline.due)
    return left_over or change.level in deadline.lapses_at


def left_over(view: View, change: LevelSet, units: Collection[str]) -> list[Clock]:
    """Those that were never met, and that this close has ended."""
    return [
        each
        for each in clocks(view, units)
        if change.closes_storm and each.deadline.ends_with_storm and each.met is None and not each.excused
        if is_late(change.at, each.deadline.due) and overtaken_at(view, each.deadline) == change.at
    ]


def is_about_people(deadline: DeadlineOpened) -> bool:
    return "accountability" in deadline.met_by


def topic(deadline: DeadlineOpened) -> str:
    """What its reminders, acknowledgements and snoozes are filed under."""
    return f"deadline {deadline.seq}"


def _is_met_by_a_report(deadline: DeadlineOpened) -> bool:
    """Only its own storm's reports meet it."""
    return bool(deadline.met_by or deadline.percent)


def rounds(view: View) -> list[tuple[DeadlineOpened, bool]]:
    """Each round that matters now, and whether it has been overtaken. An earlier storm's paperwork is still owed."""
    return view.picture.worked_out("rounds", [(DeadlineOpened, ""), (LevelSet, "")], lambda: _rounds(view))


def _rounds(view: View) -> list[tuple[DeadlineOpened, bool]]:
    opened = view.picture.get(LevelSet, "", "opened")
    found = []
    for history in view.picture.stacks(DeadlineOpened).values():
        for deadline in reversed(history):
            earlier = opened is not None and deadline.storm < opened.storm
            if opened and earlier and deadline.due < opened.at - CARRIED:
                break
            if not (opened and earlier) or deadline.at_close or deadline.due > opened.at:
                found.append((deadline, overtaken_at(view, deadline) is not None))
    return found


def clocks(view: View, units: Collection[str] | None = None) -> list[Clock]:
    """This storm's deadlines, and any still unmet from an earlier one; soonest first."""
    found, began, wanted = [], view.storm_began, None if units is None else set(units)
    for deadline, replaced in rounds(view):
        owing = [unit for unit in deadline.units if (wanted is None or unit in wanted) and view.roster.get(unit)]
        each = [clock(view, deadline, unit, replaced) for unit in owing]
        found += [one for one in each if deadline.seq > began or one.waiting or (one.met and one.met.seq > began)]
    return sorted(found, key=lambda each: (each.deadline.due, each.deadline.seq))


def waiting(view: View, units: Collection[str] | None = None) -> list[Clock]:
    return [each for each in clocks(view, units) if each.waiting]


def open_deadlines(desk: Desk, change: LevelSet) -> list[DeadlineOpened]:
    opened = []
    for name, rule in desk.plan.deadlines.items():
        if _opens(desk, name, rule, change) and (units := _owing(desk, name, rule, change)):
            length = rule.due_at_close if rule.due_at_close and change.closes_storm else rule.due
            starts, due = starts_and_due(desk.site, length, change.at)
            fact = DeadlineOpened(
                id=name,
                text=rule.text,
                units=units,
                at=change.at,
                starts=starts,
                due=due,
                storm=change.storm,
                after=change.after,
                lapses_at=rule.lapses_at,
                at_close=change.closes_storm,
                how=rule.how or f"sent {name}",
                met_by=rule.met_by,
                percent=rule.percent,
                working_time=length.in_working_time,
                advisory=rule.advisory,
                merges=rule.merges,
                if_unfinished=rule.if_unfinished,
                ends_with_storm=rule.ends_with_storm,
            )
            opened.append(desk.record(fact))
    return opened


def _owing(view: View, name: str, rule: Deadline, change: LevelSet) -> tuple[str, ...]:
    def is_behind(unit: str) -> bool:
        """A measure that only now falls due cannot have been left too late."""
        same = same_duty.for_deadline(view, unit, name)
        # One that this very change has overtaken counts, if a later one takes its place.
        left = [each for each in same if each.status in measures.UNFINISHED]
        ended = [each for each in same if each.mark and each.mark.seq > change.seq]
        return bool(left) and any(each.opened.seq < change.seq for each in left + ended)

    return tuple(unit.id for unit in view.site.matching(rule.who) if not rule.if_unfinished or is_behind(unit.id))


def _opens(view: View, name: str, rule: Deadline, change: LevelSet) -> bool:
    if not (change.storm_open or change.closes_storm):
        return False
    levels = (change.level, *(change.skipped + change.passed_over if rule.if_skipped else ()))
    if not any(holds(view.site, rule.opens, level, change.previous, change.reached, change.at) for level in levels):
        return False
    if change.level in rule.lapses_at and not any(change.level in when.at for when in rule.opens):
        return False
    last = view.picture.get(DeadlineOpened, "", name)
    if rule.once_until is None or last is None or last.seq <= view.storm_began:
        return True
    return any(each.seq > last.seq and each.level in rule.once_until for each in view.picture.history(LevelSet))


def meet(
    desk: Desk, due: Clock, at: datetime, note: str = "", reports: tuple[str, ...] = (), excused: bool = False
) -> Line:
    deadline, name = due.deadline, desk.roster.name(due.unit)
    late = is_late(at, deadline.due)
    desk.record(
        DeadlineMet(
            id=deadline.id,
            unit=due.unit,
            at=at,
            due=deadline.due,
            late=late,
            note=note,
            storm=deadline.storm,
            reports=reports,
            excused=excused,
        )
    )
    if excused:
        return Line(text=f"Deadline lifted: {deadline.text} ({name}), as it does not apply: {clip(note)}")
    timing = f"{span(deadline.due, at)} late" if late else "on time"
    ticked = "".join(f" {each.text}" for each in tick_its_measures(desk, due, at))
    return Line(text=f"Deadline met, {timing}: {deadline.text} ({name}).{ticked}")


def owe_again(desk: Desk, due: Clock, at: datetime) -> Line:
    deadline = due.deadline
    about = {"id": deadline.id, "unit": due.unit, "due": deadline.due, "storm": deadline.storm}
    desk.record(DeadlineMet.model_validate(about | {"at": at, "late": False, "withdrawn": True}))
    return deadline_line(desk, deadline, desk.roster.name(due.unit))


def tick_its_measures(desk: Desk, due: Clock, at: datetime) -> list[Line]:
    """Each open one that is the same duty, and that stands for no other deadline still owed."""
    same = same_duty.for_deadline(desk, due.unit, due.deadline.id) if due.deadline.seq > desk.storm_began else []
    if not (same := [each for each in same if each.status in measures.UNFINISHED]):
        return []
    owed = {each.deadline.id for each in waiting(desk, [due.unit]) if each.deadline.seq > desk.storm_began}
    settled = [each for each in same if owed.isdisjoint(same_duty.deadlines_of(desk, due.unit, each))]
    return same_duty.tick(desk, due.unit, settled, at, due.deadline.id)


def follow_command(desk: Desk, unit: str, command: str, at: datetime) -> list[Line]:
    """Tick the measures that are the same duty as a command, and meet the deadlines that wait only for those."""
    same = same_duty.for_command(desk, unit, command)
    lines = same_duty.tick(desk, unit, same, at, command)
    names = {name for each in same for name in same_duty.deadlines_of(desk, unit, each)}
    for each in waiting(desk, [unit]) if names else ():
        left = (one.status in measures.UNFINISHED for one in same_duty.for_deadline(desk, unit, each.deadline.id))
        if each.deadline.id in names and not needs_words(each.deadline) and not any(left):
            lines.append(meet(desk, each, at))
    return lines


def tick_those_already_met(desk: Desk, change: LevelSet) -> None:
    """A deadline may open, and be met, a level before its measure falls due."""
    once = {name for name, rule in desk.plan.deadlines.items() if rule.once_until is not None}
    for each in clocks(desk):
        if each.met and not each.replaced and each.deadline.id in once and each.deadline.seq < change.seq:
            tick_its_measures(desk, each, change.at)


def subject(deadline: DeadlineOpened) -> Subject:
    return ("deadline", deadline.id, stamp(deadline.due))


def needs_words(deadline: DeadlineOpened) -> bool:
    """Whether the command that meets it has a blank to fill, so that no tap can stand for it."""
    return "<" in deadline.how


def deadline_line(view: View, deadline: DeadlineOpened, owing: str = "") -> Line:
    starts = f" (from {view.short(deadline.starts)})" if deadline.starts > max(deadline.at, view.now) else ""
    overdue = (
        f", OVERDUE {span(deadline.due, view.now)}" if is_late(view.now, deadline.due) and not deadline.advisory else ""
    )
    text = deadline.text + starts + (f" ({owing})" if owing else "")
    lead, how = f"By {view.short(deadline.due)}{overdue}:", deadline.how
    if deadline.seq <= view.storm_began and _is_met_by_a_report(deadline):
        text, how = f"{text}, of the last storm", f"sent {deadline.id}"
    return item(f"{text}.", lead) if deadline.advisory else item(f"{text}:", lead, how)


def grouped(found: list[Clock]) -> list[tuple[DeadlineOpened, list[str]]]:
    groups: dict[int, tuple[DeadlineOpened, list[str]]] = {}
    for each in found:
        groups.setdefault(each.deadline.seq, (each.deadline, []))[1].append(each.unit)
    return list(groups.values())
