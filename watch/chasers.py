"""Reminders of what is owed: digests of open measures, and the chasing of deadlines."""

from datetime import datetime, timedelta

from config.roster import Unit
from watch import attainment, deadlines, measures, muster
from watch.desk import Desk
from watch.entries import stamp
from watch.facts.readiness import DeadlineOpened
from watch.posts import Line, capped, clip, count, item, listed, say, span
from watch.view import View
from watch.working_time import is_night, is_working_time

MINUTE = timedelta(minutes=1)
STARTED, SOON, DUE, ESCALATED = 1, 2, 3, 4


def round_number(view: View, since: datetime, minutes: int | None) -> int:
    """How many whole periods have passed."""
    return max(0, (view.now - since) // (minutes * MINUTE)) if minutes else 0


def digest(desk: Desk) -> None:
    level = desk.level
    if level is None or not level.storm_open:
        return
    rules = desk.plan.level(level.level)
    number = round_number(desk, level.at, rules.digest_minutes)
    topic = f"digest {level.seq}"
    if (rules.quiet_at_night and is_night(desk.site, desk.now)) or not desk.advance(topic, number, repeats=True):
        return
    for room, units in desk.roster.rooms.items():
        owing = [unit for unit in units if can_act(desk, unit)]
        if owing:
            lines = [
                Line(f"Still open at {desk.plan.condition} {level.level}", f"(set {span(level.at, desk.now)} ago):")
            ]
            lines += _one_unit(desk, owing[0]) if len(owing) == 1 else _many_units(desk, owing)
            desk.tell(room, lines, [user for unit in owing for user in desk.on_duty(unit)])
            desk.remind(f"digest {level.at} {number}", [("measures", topic, str(number), unit.id) for unit in owing])


def can_act(view: View, unit: Unit) -> bool:
    """A unit that only waits on others, or on a block that it has reported, is not nagged."""
    if view.level is None:
        return False
    level = view.level.level
    if measures.checklist(view, unit.id, ["open"]):
        return True
    return not attainment.has_attained(view, unit.id, level) and not any(attainment.obstacles(view, unit, level))


def _one_unit(view: View, unit: Unit) -> list[Line]:
    owed = measures.checklist(view, unit.id, ["open"])
    if not owed:
        return [say(f"{unit.name} has no measure left. Report it:", "attain")]
    lines = [item(each.measure.text, each.measure.id) for each in owed]
    return [say(f"{unit.name}, {count(len(owed), 'measure')}:"), *capped(lines, 5, "due"), say("When ready:", "attain")]


def _many_units(view: View, units: list[Unit]) -> list[Line]:
    owed = {unit.name: [each.measure.id for each in measures.checklist(view, unit.id, ["open"])] for unit in units}
    lines = [item(listed(ids, 4) or "only attainment", f"{name}:") for name, ids in owed.items()]
    return [*lines, say("Your list:", "due"), say("When ready:", "attain")]


def chase_deadlines(desk: Desk) -> None:
    for deadline, overtaken in deadlines.rounds(desk):
        step = 0 if overtaken else _step(desk, deadline)
        topic = f"deadline {deadline.seq}"
        if step <= desk.step(topic):
            continue
        # The closing minute counts, or nothing due at the end of the working day would be called on time.
        if deadline.working_time and not any(is_working_time(desk.site, desk.now - back * MINUTE) for back in (0, 1)):
            continue
        told = desk.step(topic)
        desk.advance(topic, step)
        owing = [
            unit
            for name in deadline.units
            if (unit := desk.roster.get(name)) and deadlines.clock(desk, deadline, name).waiting
        ]
        if step < ESCALATED or told < DUE:
            _remind(desk, deadline, owing, step)
        if step == ESCALATED:
            _escalate(desk, deadline, owing)


def _step(view: View, deadline: DeadlineOpened) -> int:
    chasing = view.plan.chasing
    if deadline.advisory or view.now < deadline.starts:
        return 0
    left = (deadline.due - view.now) / MINUTE
    if left <= 0:
        return ESCALATED if -left >= chasing.escalate_minutes else DUE
    if left <= chasing.before_minutes:
        return SOON
    return STARTED if deadline.starts > deadline.at else 0


def _remind(desk: Desk, deadline: DeadlineOpened, owing: list[Unit], step: int) -> None:
    late = deadlines.is_late(desk.now, deadline.due)
    lead = "OVERDUE:" if late else "Due now:" if step >= DUE else f"Due in {span(desk.now, deadline.due)}:"
    rooms: dict[str, list[Unit]] = {}
    for unit in owing:
        rooms.setdefault(desk.roster.room(unit), []).append(unit)
    for room, units in rooms.items():
        text = f"{deadline.text}, by {desk.short(deadline.due)}, from {listed((unit.name for unit in units), 12)}. Send"
        desk.tell(room, [Line(lead, text, deadline.how)], [user for unit in units for user in desk.on_duty(unit)])
        desk.remind(
            f"{deadline.id} {deadline.due} {step}",
            [("deadline", str(deadline.seq), str(step), unit.id) for unit in units],
        )


def _escalate(desk: Desk, deadline: DeadlineOpened, owing: list[Unit]) -> None:
    if owing:
        text = f"{deadline.text}, due {desk.long(deadline.due)}, from {listed((unit.name for unit in owing), 70)}."
        data = {"id": deadline.id, "due": stamp(deadline.due), "units": [unit.id for unit in owing]}
        still = [("deadline", str(deadline.seq), str(ESCALATED), unit.id) for unit in owing]
        desk.relay("overdue", f"{deadline.id} {deadline.due}", [Line("OVERDUE:", text)], data=data, awaits=still)
    parents: dict[str, list[Unit]] = {}
    for unit in owing:
        parents.setdefault(unit.parent or unit.id, []).append(unit)
    for name, units in parents.items():
        if parent := desk.roster.get(name):
            text = f"{deadline.text}, due {desk.short(deadline.due)}, from {listed((unit.name for unit in units), 12)}."
            desk.tell_unit(parent, [Line(f"OVERDUE, for {parent.name} to chase:", text)], wake=True)
            awaits = [("deadline", str(deadline.seq), str(ESCALATED), unit.id) for unit in units]
            desk.remind(f"{deadline.id} {deadline.due} to {name}", awaits)


def ask_readiness(desk: Desk) -> None:
    """A camp that is not ready has met its deadline, and is asked again until it is."""
    for name, report in muster.readiness(desk).items():
        camp = desk.roster.get(name)
        if camp and report and not report.figures["ready"]:
            number = round_number(desk, report.at, desk.plan.chasing.readiness_minutes)
            if desk.advance(f"readiness {report.id}", number, repeats=True):
                text = f"At {desk.short(report.at)} it was not: {clip(report.text)}. When it is:"
                desk.tell_unit(camp, [Line(f"Is {camp.name} ready yet?", text, "report readiness ready")], wake=True)
                desk.remind(f"readiness {report.id} {number}", [("readiness", name, report.id, str(number))])
