"""Chasing deadlines: before they fall, when they do, and then through the unit above."""

from collections.abc import Iterator
from typing import NamedTuple

from config.roster import Unit
from watch.duties import acknowledgements, deadlines
from watch.duties.chasers import DUE, ESCALATED, MINUTE, SOON, STARTED, how_to_meet
from watch.duties.lapsed_counts import unaccounted
from watch.duties.working_time import is_working_time
from watch.facts.attention import Snoozed
from watch.facts.readiness import DeadlineOpened
from watch.ledger import attention
from watch.ledger.attention import Loudness
from watch.ledger.desk import Desk
from watch.ledger.entries import stamp
from watch.ledger.posts import Line, capped, listed, say, span
from watch.ledger.prompts import SEEN, YES, Prompt
from watch.ledger.view import View
from watch.typhoon import muster

MOST_SHOWN = 3


class Round(NamedTuple):
    """One step of one deadline's chasing, and the units that it is for."""

    deadline: DeadlineOpened
    step: int
    units: list[Unit]

    @property
    def key(self) -> str:
        return f"{self.deadline.id} {self.deadline.due} {self.step}"

    @property
    def awaits(self) -> list[tuple[str, ...]]:
        return [("deadline", str(self.deadline.seq), str(self.step), unit.id) for unit in self.units]


def chase_deadlines(desk: Desk) -> None:
    reminders, escalations = list[Round](), list[Round]()
    woke, key = _snoozes_over(desk)
    for deadline, overtaken in deadlines.rounds(desk):
        step, topic = 0 if overtaken else _step(desk, deadline), deadlines.topic(deadline)
        told = desk.step(topic)
        again = {unit for unit, what in woke if what in (topic, attention.EVERYTHING)} if step else set()
        if not (again or (step > told and _is_time_for(desk, deadline))):
            continue
        fresh = _is_time_for(desk, deadline) and desk.advance(topic, step)
        owing = [
            unit
            for name in deadline.units
            if (fresh or name in again) and (unit := desk.roster.get(name))
            if deadlines.clock(desk, deadline, name).waiting
        ]
        reminded = [unit for unit in owing if step < ESCALATED or told < DUE or unit.id in again]
        reminders += [Round(deadline, step, reminded)] * bool(reminded)
        escalations += [Round(deadline, step, owing)] * bool(owing and step == ESCALATED)
        if fresh and owing and step == ESCALATED:
            _relay(desk, escalations[-1])
    _remind(desk, sorted(reminders, key=_most_pressing), key)
    _escalate(desk, sorted(escalations, key=_most_pressing), key)


def _snoozes_over(desk: Desk) -> tuple[list[tuple[str, str]], str]:
    """Each unit and topic whose snooze has just run out, and what tells its posts from the step's first."""
    ended = [
        each
        for unit in desk.picture.groups(Snoozed)
        for each in desk.picture.all(Snoozed, unit)
        if each.until <= desk.now and desk.advance(f"snooze {each.seq} deadlines", 1)
    ]
    return [(each.unit, each.what) for each in ended], "".join(f" {each.unit} {each.until}" for each in ended)


def _is_time_for(view: View, deadline: DeadlineOpened) -> bool:
    # The closing minute counts, or nothing due at the end of the working day would be called on time.
    return not deadline.working_time or any(is_working_time(view.site, view.now - back * MINUTE) for back in (0, 1))


def _most_pressing(each: Round) -> tuple[object, ...]:
    return (each.step < DUE, not deadlines.is_about_people(each.deadline), each.deadline.due)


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


def held_up_by(view: View, deadline: DeadlineOpened, unit: Unit) -> list[str]:
    """The other units whose head counts it waits for."""
    whole = "accountability" in deadline.merges
    if not (whole or deadline.percent):
        return []
    total = muster.muster(view, view.roster.top if whole else unit)
    short = [each.unit for each in total.reports if unaccounted(each)]
    return [name for name in total.silent or ([] if whole else short) if name != unit.id]


def _how(view: View, each: Round) -> tuple[list[Line], Prompt]:
    """What would in fact meet it."""
    how, asks = how_to_meet(each.deadline)
    causes = list(dict.fromkeys(name for unit in each.units for name in held_up_by(view, each.deadline, unit)))
    causes = [name for name in causes if all(unit.id != name for unit in each.units)]
    if not causes:
        return [how], asks
    waits = f"It waits on the count from {listed(map(view.roster.name, causes), 5)}."
    if not each.deadline.percent or any(muster.figure(view, unit.id) is None for unit in each.units):
        return [say(waits), how], asks
    relayed = each.deadline.how.replace(" <", f" for {causes[0]} <", 1)
    return [say(f"{waits} Tap {SEEN} if you are on it. Phone them, and send", relayed)], Prompt(
        (deadlines.subject(each.deadline),), (SEEN,)
    )


def _head(view: View, each: Round) -> Line:
    deadline = each.deadline
    late = deadlines.is_late(view.now, deadline.due)
    lead = "OVERDUE:" if late else "Due now:" if each.step >= DUE else f"Due in {span(view.now, deadline.due)}:"
    return Line(
        lead, f"{deadline.text}, by {view.short(deadline.due)}, from {listed((unit.name for unit in each.units), 12)}."
    )


def _by_room(view: View, rounds: list[Round]) -> Iterator[tuple[list[Round], dict[str, Loudness]]]:
    rooms: dict[str, tuple[list[Round], dict[str, Loudness]]] = {}
    for each in rounds:
        here: dict[str, list[Unit]] = {}
        for unit in each.units:
            loudness = attention.of_chaser(view, unit.id, deadlines.topic(each.deadline), each.step != SOON)
            if _waits_on_the_silent(view, each.deadline, unit):
                loudness = min(loudness, Loudness.QUIET if each.step >= DUE else Loudness.UNSAID)
            if loudness:
                room = view.roster.room(unit)
                here.setdefault(room, []).append(unit)
                owing = rooms.setdefault(room, ([], {}))[1]
                owing[unit.id] = max(loudness, owing.get(unit.id, loudness))
        for room, units in here.items():
            rooms[room][0].append(each._replace(units=units))
    return iter(rooms.values())


def _remind(desk: Desk, rounds: list[Round], key: str) -> None:
    """Deadlines that fall together wake a room once. A tap has one meaning, so if several can be met by one, each
    also has a quiet post of its own.
    """
    for here, owing in _by_room(desk, rounds):
        tapped = [each for each in here if not deadlines.needs_words(each.deadline)]
        for each in here if len(here) == 1 else tapped * (len(tapped) > 1):
            how, asks = _how(desk, each)
            loudness = owing if len(here) == 1 else dict.fromkeys(owing, Loudness.QUIET)
            desk.chase(loudness, [_head(desk, each), *how], asks)
            desk.remind(each.key + key, each.awaits)
        if len(here) > 1:
            lines = [_head(desk, each)._replace(command=_how(desk, each)[0][-1].command) for each in here]
            done = f", {YES} for: {tapped[0].deadline.text}" if len(tapped) == 1 else ""
            closing = say(f"Tap {SEEN} if you are on them{done}." + " Reply here with a report." * (tapped != here))
            subjects = (("chaser",), *(deadlines.subject(each.deadline) for each in here))
            asks = Prompt(subjects, (SEEN, YES) if done else (SEEN,))
            desk.chase(owing, [*capped(lines, MOST_SHOWN, "deadlines"), closing], asks)
            desk.remind(" ".join(each.key for each in here) + key, [one for each in here for one in each.awaits])


def _relay(desk: Desk, each: Round) -> None:
    deadline = each.deadline
    text = f"{deadline.text}, due {desk.long(deadline.due)}, from {listed((unit.name for unit in each.units), 70)}."
    data = {"id": deadline.id, "due": stamp(deadline.due), "units": [unit.id for unit in each.units]}
    desk.relay("overdue", f"{deadline.id} {deadline.due}", [Line("OVERDUE:", text)], data=data, awaits=each.awaits)


def _escalate(desk: Desk, rounds: list[Round], key: str) -> None:
    parents: dict[str, list[Round]] = {}
    for each in rounds:
        for name in dict.fromkeys(unit.parent or unit.id for unit in each.units):
            units = [unit for unit in each.units if (unit.parent or unit.id) == name]
            parents.setdefault(name, []).append(each._replace(units=units))
    for name, below in parents.items():
        if parent := desk.roster.get(name):
            lines = [_for_parent(desk, parent, each) for each in below]
            wake = any(_loudness(desk, each, unit) is Loudness.WAKING for each in below for unit in each.units)
            asks = Prompt(tuple(deadlines.subject(each.deadline) for each in below), (SEEN,))
            lines = [*capped(lines, MOST_SHOWN, "deadlines"), say(f"Tap {SEEN} if you are on it.")]
            desk.tell_unit(parent, lines, wake=wake, prompt=asks)
            event = " ".join(f"{each.deadline.id} {each.deadline.due}" for each in below)
            desk.remind(f"{event} to {name}{key}", [one for each in below for one in each.awaits])


def _waits_on_the_silent(view: View, deadline: DeadlineOpened, unit: Unit) -> bool:
    """Its own count is in, and it has already been woken for each unit whose count is not."""
    causes = held_up_by(view, deadline, unit) if deadline.percent and muster.figure(view, unit.id) else []
    return bool(causes) and all(attention.is_silent(view, name) for name in causes)


def _loudness(view: View, each: Round, unit: Unit) -> Loudness:
    deadline = each.deadline
    if _waits_on_the_silent(view, deadline, unit):
        return Loudness.QUIET
    return attention.of_escalation(view, unit.id, deadlines.topic(deadline), deadlines.is_about_people(deadline))


def _for_parent(view: View, parent: Unit, each: Round) -> Line:
    def named(unit: Unit) -> str:
        causes = listed(map(view.roster.name, held_up_by(view, each.deadline, unit)), 3)
        seen = acknowledgements.mark(view, deadlines.topic(each.deadline), unit.id)
        return unit.name + seen + f" (waiting on {causes})" * bool(causes)

    text = f"{each.deadline.text}, due {view.short(each.deadline.due)}, from {listed(map(named, each.units), 12)}."
    return Line(f"OVERDUE, for {parent.name} to chase:", text)
