"""Things that need an answer: requests for information, tasks, messages and resource requests."""

from collections.abc import Collection
from datetime import timedelta
from typing import NamedTuple

from watch.duties import acknowledgements
from watch.duties.working_time import is_night
from watch.facts.centre import Ask, AskMoved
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
    ask, name = each.ask, view.roster.name
    due = f", {'OVERDUE since' if is_overdue(view, each) else 'by'} {view.short(ask.due)}" if ask.due else ""
    marks = "".join(f", {mark}" for mark in (ask.priority == "urgent" and "URGENT", ask.incident) if mark)
    seen = acknowledgements.mark(view, f"ask {ask.id}", each.holder)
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


def chase(desk: Desk) -> None:
    """From its due time, or from a while after it was sent; less and less often, and at night only if it presses."""
    chasing = desk.plan.chasing
    for each in still_open(desk):
        ask, holder = each.ask, desk.roster.get(each.holder)
        gap = timedelta(minutes=chasing.escalate_minutes if ask.priority == "urgent" else chasing.answer_minutes)
        start = ask.due or ask.at + gap
        step = 0 if desk.now < start else int((desk.now - start) / gap + 1).bit_length()
        pressing = ask.priority == "urgent" or (ask.due is not None and step == 1)
        if (
            holder is None
            or (is_night(desk.site, desk.now) and not pressing)
            or not desk.advance(f"ask {ask.seq}", step)
        ):
            continue
        told, (how, asks) = [Line("Still unanswered:"), line(desk, each)], how_to_settle(each)
        desk.tell_unit(holder, [*told, how], wake=True, prompt=asks)
        sender = desk.roster.get(ask.unit)
        if ask.due and step <= 1 and sender and desk.roster.room(sender) != desk.roster.room(holder):
            desk.tell_unit(sender, told)
        desk.remind(f"ask {ask.id} {ask.at} {step}", [("ask", ask.id, str(step))])
