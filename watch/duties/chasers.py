"""Chasing deadlines: before they fall, when they do, and then through the unit above."""

from datetime import datetime, timedelta

from config.roster import Unit
from watch.duties import acknowledgements, deadlines
from watch.duties.working_time import is_working_time
from watch.facts.readiness import DeadlineOpened
from watch.ledger.desk import Desk
from watch.ledger.entries import stamp
from watch.ledger.posts import Line, listed, say, span
from watch.ledger.prompts import SEEN, YES, Prompt
from watch.ledger.view import View

MINUTE = timedelta(minutes=1)
STARTED, SOON, DUE, ESCALATED = 1, 2, 3, 4


def round_number(view: View, since: datetime, minutes: int | None) -> int:
    """How many whole periods have passed."""
    return max(0, (view.now - since) // (minutes * MINUTE)) if minutes else 0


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
        # The alert itself has told of one that was due as it opened.
        return ESCALATED if -left >= chasing.escalate_minutes else DUE if deadline.due > deadline.at else 0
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
        text = f"{deadline.text}, by {desk.short(deadline.due)}, from {listed((unit.name for unit in units), 12)}."
        how, asks = how_to_meet(deadline)
        desk.tell(room, [Line(lead, text), how], [user for unit in units for user in desk.on_duty(unit)], prompt=asks)
        desk.remind(
            f"{deadline.id} {deadline.due} {step}",
            [("deadline", str(deadline.seq), str(step), unit.id) for unit in units],
        )


def how_to_meet(deadline: DeadlineOpened) -> tuple[Line, Prompt]:
    context = (("chaser",), deadlines.subject(deadline))
    if deadlines.needs_words(deadline):
        return say(f"Tap {SEEN} if you are on it. Reply here with the report, or send", deadline.how), Prompt(
            context, (SEEN,)
        )
    return say(f"Tap {SEEN} if you are on it, {YES} once it is done, or send", deadline.how), Prompt(
        context, (SEEN, YES)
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
            names = (unit.name + acknowledgements.mark(desk, f"deadline {deadline.seq}", unit.id) for unit in units)
            text = f"{deadline.text}, due {desk.short(deadline.due)}, from {listed(names, 12)}."
            asks = Prompt((deadlines.subject(deadline),), (SEEN,))
            lines = [Line(f"OVERDUE, for {parent.name} to chase:", text), say(f"Tap {SEEN} if you are on it.")]
            desk.tell_unit(parent, lines, wake=True, prompt=asks)
            awaits = [("deadline", str(deadline.seq), str(ESCALATED), unit.id) for unit in units]
            desk.remind(f"{deadline.id} {deadline.due} to {name}", awaits)
