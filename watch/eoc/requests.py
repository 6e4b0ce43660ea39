"""Things that need an answer: requests for information, tasks, messages and resource requests."""

from collections.abc import Collection
from datetime import datetime, timedelta
from functools import partial
from typing import NamedTuple

from config.roster import Unit
from watch.duties import acknowledgements, former_units
from watch.duties.chasers import is_left_over
from watch.duties.working_time import is_night
from watch.facts.centre import Ask, AskMoved, Run
from watch.ledger import attention
from watch.ledger.desk import Desk
from watch.ledger.picture import Picture
from watch.ledger.posts import Line, clip, item, say
from watch.ledger.prompts import SEEN, YES, Prompt
from watch.ledger.view import View


class Kind(NamedTuple):
    letters: str
    noun: str
    # The command that settles it, and what it then is.
    verb: str
    settled: str


KINDS = {
    "rfi": Kind("RFI", "request for information", "answer", "answered"),
    "task": Kind("T", "task", "done", "done"),
    "message": Kind("M", "message", "answer", "answered"),
    "request": Kind("RR", "resource request", "fill", "filled"),
}


class Pending(NamedTuple):
    ask: Ask
    moves: tuple[AskMoved, ...]

    @property
    def holder(self) -> str:
        return next((each.to for each in reversed(self.moves) if each.to), self.ask.to)

    @property
    def outcome(self) -> AskMoved | None:
        return next((each for each in self.moves if each.step != "forwarded"), None)

    @property
    def handlers(self) -> list[str]:
        """Every unit that it has passed through."""
        return list(dict.fromkeys([self.ask.unit, self.ask.to, *(each.to for each in self.moves if each.to)]))

    @property
    def how(self) -> str:
        return f"{KINDS[self.ask.type].verb} {self.ask.id}" + " <text>" * (self.ask.type != "task")


def pending(picture: Picture, ask: Ask) -> Pending:
    return Pending(ask, tuple(picture.history(AskMoved, "", ask.id)))


def find(picture: Picture, name: str) -> Pending | None:
    ask = next(filter(None, (picture.get(Ask, kind, name) for kind in KINDS)), None)
    return pending(picture, ask) if ask else None


def still_open(view: View, units: Collection[str] | None = None) -> list[Pending]:
    every = (pending(view.picture, ask) for kind in KINDS for ask in view.picture.all(Ask, kind))
    found = [
        each
        for each in every
        if each.outcome is None and (units is None or any(unit in units for unit in each.handlers))
    ]
    return sorted(found, key=lambda each: (each.ask.due is None, each.ask.due or each.ask.at))


def is_overdue(view: View, each: Pending) -> bool:
    return each.ask.due is not None and each.ask.due < view.now and each.outcome is None


def line(view: View, each: Pending, most: int = 80) -> Line:
    ask, name = each.ask, partial(former_units.name, view)
    due = f", {'OVERDUE since' if is_overdue(view, each) else 'by'} {view.short(ask.due)}" if ask.due else ""
    marks = "".join(f", {mark}" for mark in (ask.priority == "urgent" and "URGENT", ask.incident) if mark)
    seen = acknowledgements.mark(view, topic(each), each.holder)
    return item(f"{name(ask.unit)} to {name(each.holder)}{seen}{due}{marks}: {clip(ask.text, most)}", ask.id)


def how_to_settle(each: Pending) -> tuple[Line, Prompt]:
    context, kind = (("ask", each.ask.id),), KINDS[each.ask.type]
    if kind.verb == "answer":
        return say(f"Tap {SEEN} if you are on it. Reply here with the answer, or send", each.how), Prompt(
            context, (SEEN,)
        )
    return say(f"Tap {SEEN} if you are on it, {YES} once it is {kind.settled}, or send", each.how), Prompt(
        context, (SEEN, YES)
    )


def topic(each: Pending) -> str:
    """What its acknowledgements and snoozes are filed under."""
    return f"ask {each.ask.id}"


def _closed_at(view: View, ask: Ask) -> datetime | None:
    """When the incident or the storm that it was asked in closed."""
    if run := view.picture.get(Run, "incident", ask.incident):
        return None if run.open else run.at
    edges = view.storm_edges
    before, after = ([each for each in edges if (each.seq > ask.seq) == later] for later in (False, True))
    if before and before[-1].opens_storm:
        return after[0].at if after else None
    # One asked in the day after a close is the storm's too.
    recent = before and ask.at - before[-1].at < timedelta(hours=view.plan.chasing.leftover_hours)
    return ask.at if recent else None


def chase(desk: Desk) -> None:
    """From its due time, or from a while after it was sent; less and less often, and at night only if it presses."""
    for each in still_open(desk):
        holder = former_units.keepers(desk, each.holder, each.ask.seq)[0]
        closed = _closed_at(desk, each.ask)
        if not is_left_over(desk, closed and max(closed, each.ask.due or closed)):
            _remind(desk, each, holder)
        elif not is_night(desk.site, desk.now) and desk.advance(f"ask {each.ask.seq} left over", 1):
            _give_up(desk, each, holder)


def _remind(desk: Desk, each: Pending, holder: Unit) -> None:
    ask, chasing, urgent = each.ask, desk.plan.chasing, each.ask.priority == "urgent"
    gap = timedelta(minutes=chasing.escalate_minutes if urgent else chasing.answer_minutes)
    handed = next((move for move in reversed(each.moves) if move.to), ask)
    start = max(ask.due, handed.at) if ask.due and not urgent else min(ask.due or handed.at + gap, handed.at + gap)
    step = 0 if desk.now < start else int((desk.now - start) / gap + 1).bit_length()
    pressing, steps = urgent or (ask.due is not None and step == 1), f"ask {handed.seq}"
    loudness = attention.of_chaser(desk, holder.id, topic(each), pressing)
    # A snooze holds the step back, so that it is taken once the snooze is over.
    if (is_night(desk.site, desk.now) and not pressing) or attention.snooze(desk, holder.id, topic(each)):
        return
    if not desk.advance(steps, step):
        return
    told, (how, asks) = [Line("Still unanswered:"), line(desk, each)], how_to_settle(each)
    desk.chase({holder.id: loudness}, [*told, how], asks)
    chain = [holder, *desk.roster.above(holder)]
    if urgent and not any(attention.is_in_hand(desk, unit.id, topic(each)) for unit in chain):
        for above in chain[1:step]:
            if desk.advance(f"{steps} {above.id}", 1):
                lead = Line(f"URGENT, and {holder.name} has not answered:")
                if desk.roster.room(above) == desk.roster.room(holder):
                    desk.tell_unit(above, [Line(f"For {above.name}:", f"{holder.name} has not answered.")], wake=True)
                else:
                    desk.tell_unit(above, [lead, told[1], how], wake=True, prompt=asks)
    sender = desk.roster.get(ask.unit)
    if ask.due and step <= 1 and sender and desk.roster.room(sender) != desk.roster.room(holder):
        desk.tell_unit(sender, told)
    desk.remind(f"ask {ask.id} {handed.at} {step}", [("ask", ask.id, str(step), steps)])


def _give_up(desk: Desk, each: Pending, holder: Unit) -> None:
    ask = each.ask
    lead = Line("No longer chased,", f"as {ask.incident or 'its storm'} has closed. It was never answered:")
    lines = [lead, line(desk, each), say("If it still matters, answer it or ask again. If not:", f"cancel {ask.id}")]
    desk.tell_unit(desk.roster.get(ask.unit) or holder, lines, wake=True, prompt=Prompt((("ask", ask.id),)))
    desk.tell_unit(holder, lines)
    desk.remind(f"ask {ask.id} {ask.at} left over")
