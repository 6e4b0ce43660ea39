"""Open questions: how they are put, asked once more, shown to the watch, and ended."""

import re
from collections.abc import Collection
from datetime import datetime, timedelta
from itertools import takewhile
from typing import NamedTuple

from watch.duties.numbered_reports import LETTERS
from watch.facts.chat import Action
from watch.facts.read_backs import ReadBack, ReadBackMoved
from watch.ledger.desk import Desk, post_id
from watch.ledger.posts import Line, clip, count, item, listed, say
from watch.ledger.prompts import NO, NUMBERS, YES, Prompt, Subject
from watch.ledger.view import View

# A yes after this long would record something stale as of long ago.
LAPSES_AFTER = timedelta(hours=24)


class Open(NamedTuple):
    question: ReadBack
    # The entry at which it was last put to the person.
    shown: int
    # Whether they have said nothing since.
    fresh: bool


def still_open(view: View, person: str | None = None) -> list[Open]:
    """The one that was put last comes last."""
    picture = view.picture

    def work() -> list[Open]:
        found, newest = [], next(picture.newest(ReadBack), None)
        recent = takewhile(
            lambda each: newest and newest.asked - each.asked < 2 * LAPSES_AFTER, picture.newest(ReadBack)
        )
        for question in recent:
            moves = picture.history(ReadBackMoved, "", str(question.seq))
            withdrawn = question.action and picture.get(Action, "", str(question.action)) is None
            if question.choices and not withdrawn and not any(each.step in ("yes", "no", "void") for each in moves):
                shown = max([question.seq, *(each.seq for each in moves if each.step == "repeated")])
                found.append(Open(question, shown, not moves or moves[-1].step == "repeated"))
        return sorted(found, key=lambda each: each.shown)

    every = picture.worked_out("read-backs", [(ReadBack, ""), (ReadBackMoved, "")], work)
    return [each for each in every if person in (None, each.question.to)]


def could_have_been_seen(question: ReadBack, moment: datetime) -> bool:
    """A "yes" that was typed while the bot was down answers no question of its own. The clocks may differ a little."""
    return moment >= max(question.sent, question.asked - timedelta(seconds=30))


def outline(choice: str) -> str:
    """Its commands, each with the type or number of its report, and nothing else that was typed."""
    types = "|".join(LETTERS)
    starts = (re.match(rf"\S+(?: (?:{types}|[A-Z]{{1,2}}-[0-9]{{1,4}})(?= |$))?", each) for each in choice.split("\n"))
    return "\n".join(f"{each[0]} …" for each in starts if each)


def question_lines(question: ReadBack, others: int = 0) -> list[Line]:
    choices = [each.split("\n") for each in question.commands]
    if len(choices) == 1:
        first, *rest = choices[0]
        lines = [
            say("Did you mean:", first),
            *(say("and", each) for each in rest),
            say(f"Tap {YES} or {NO}, or answer yes or no."),
        ]
    else:
        lines = [say("Did you mean:")]
        for number, (first, *rest) in enumerate(choices, 1):
            lines += [Line(f"{number}:", command=first), *(say("and", each) for each in rest)]
        lines.append(say(f"Tap its number or {NO}, or answer with its number or no."))
    return lines + ([say(f"Then I have {count(others, 'more question')}.")] if others else [])


def subject(question: ReadBack) -> Subject:
    return ("question", post_id(question.event_id, question.commands))


def prompt(question: ReadBack) -> Prompt:
    taps = NUMBERS[: len(question.choices)] if question.choices[1:] else (YES,)
    return Prompt((subject(question),), (*taps, NO))


def ask_again(desk: Desk, question: ReadBack, lead: str, room: str = "", wake: bool = False) -> None:
    room = question.room if question.withheld else room or question.room
    thread = question.thread if room == question.room else None
    desk.tell(room, repeat(desk, question, lead), [question.to] * wake, prompt=prompt(question), thread=thread)


def repeat(desk: Desk, question: ReadBack, lead: str) -> list[Line]:
    desk.record(ReadBackMoved(question=question.seq, step="repeated"))
    about = f"{question.about}, {desk.short(question.sent)}" if " " in question.about else desk.short(question.sent)
    others = len(still_open(desk, question.to)) - 1
    return [Line(lead, f"({about}): {question.cause}"), *question_lines(question, others)]


def void(desk: Desk, question: ReadBack, why: str) -> None:
    desk.record(ReadBackMoved(question=question.seq, step="void", why=why))


def drop(desk: Desk, question: ReadBack, why: str, may_still_hold: bool = True, wake: bool = False) -> None:
    """The person is told, so that nobody goes on thinking that it might count."""
    void(desk, question, why)
    text = f"my question of {desk.short(question.sent)} to {question.to} has ended unanswered, as {why}."
    one = question.commands[0] if len(question.commands) == 1 and "\n" not in question.commands[0] else ""
    if not may_still_hold:
        line = Line("Not confirmed:", f"{text} To check it:", "status")
    elif question.recorded:
        line = Line("Still in doubt:", f"{text} The report stands. {question.cause} If need be:", one or "help update")
    else:
        line = Line("Not recorded:", f"{text} If it still holds, send it again{':' if one else '.'}", one)
    desk.tell(question.room, [line], [question.to] * wake)


def void_overtaken(desk: Desk) -> None:
    level = desk.level.seq if desk.level else 0
    for each in still_open(desk):
        if each.question.level != level:
            drop(desk, each.question, "the level has changed", wake=True)


def _is_late(view: View, question: ReadBack) -> bool:
    # By the wall clock, since a drill's fast one gives nobody time to answer.
    return view.wall - question.asked >= timedelta(minutes=view.plan.chasing.read_back_minutes)


def chase(desk: Desk) -> None:
    """Each is asked once more. Of a person's that fall due together, one is shown, and the rest follow its answer."""
    due: dict[str, ReadBack] = {}
    for question, _, _ in still_open(desk):
        if desk.wall - question.asked >= LAPSES_AFTER:
            drop(desk, question, "a day has passed")
            desk.remind(f"read-back {question.event_id} {question.commands} lapsed")
        elif _is_late(desk, question) and desk.advance(f"read-back {question.seq}", 1):
            due[question.to] = question
    for question in due.values():
        ask_again(desk, question, f"Still waiting on {question.to}", wake=True)
        _warn_of_a_casualty(desk, question)
        desk.remind(f"read-back {question.event_id} {question.commands}", [("read-back", str(question.seq))])


def _warn_of_a_casualty(desk: Desk, question: ReadBack) -> None:
    """Someone may be hurt, and nobody has confirmed it."""
    if any(line.startswith("report") and " casualty" in line for each in question.choices for line in each.split("\n")):
        for unit in filter(None, map(desk.roster.get, desk.roles(question.to))):
            text = f"{unit.name} spoke of one at {desk.short(question.sent)}, and has not confirmed it. Ask them."
            for above in desk.roster.above(unit):
                desk.tell_unit(above, [Line("Possible casualty:", text)], wake=True)


def unanswered(view: View, units: Collection[str]) -> list[ReadBack]:
    """Those of the people in these units that have been asked twice."""
    late = (each.question for each in still_open(view) if _is_late(view, each.question))
    return [each for each in late if any(unit in units for unit in view.roles(each.to))]


def status_lines(view: View, units: Collection[str]) -> list[Line]:
    waiting = unanswered(view, units)
    lines = [
        item(
            f"{view.short(each.sent)}: {clip(' or '.join(dict.fromkeys(each.choices)), 110)}?"
            + " (in a direct chat)" * bool(each.withheld),
            listed(map(view.roster.name, view.roles(each.to)), 2),
        )
        for each in waiting[:3]
    ]
    more = f" ({len(waiting)} in all)" if len(waiting) > 3 else ""
    if all(each.withheld for each in waiting):
        return [Line("Not confirmed:", f"ask them{more}."), *lines] if waiting else []
    return [Line("Not confirmed:", f"ask them, or answer for them{more}:", "yes for <unit>"), *lines]
