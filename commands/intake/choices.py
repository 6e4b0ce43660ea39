"""Turning a doubt into a question. Each choice is tried first, so that none is offered that would be refused."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from commands.intake.lines import CommandLine, unprefixed
from commands.intake.privacy import may_name_a_casualty, names_someone_hurt
from commands.reading.reader import reader_for
from commands.reading.words import Doubt, Refusal
from watch.duties import read_backs
from watch.duties.numbered_reports import CLOSABLE
from watch.facts.chat import Action, Message, Undone
from watch.facts.read_backs import ReadBack
from watch.facts.readiness import Answered, Attained, Marked
from watch.facts.records import Report, ReportUpdated
from watch.ledger.desk import Desk, post_id
from watch.ledger.entries import Fact
from watch.ledger.posts import Line, say
from watch.ledger.prompts import Subject

MOST = 3
Perform = Callable[[CommandLine], object]


class Tried(NamedTuple):
    # Each choice that works, with what it would record.
    choices: dict[str, list[str]]
    # Why the first that does not work would be refused.
    refusal: Refusal | None
    # Whether one that works was left out, as it would repeat restricted words.
    withheld: bool = False

    @property
    def records(self) -> bool:
        return any(self.choices.values())


def lines_of(choice: str) -> list[CommandLine]:
    return [unprefixed(each, {}) for each in choice.split("\n")]


def subjects_of(facts: Sequence[Fact]) -> list[str]:
    """What these facts are about, finely enough that a different report does not pass for the same one."""
    found = [subject for fact in facts for subject in _subjects(fact)]
    return found or [fact.command if isinstance(fact, Action) else fact.kind for fact in facts[-1:]]


def _subjects(fact: Fact) -> Iterator[str]:
    match fact:
        case Report():
            yield from (f"{fact.type.removeprefix('no-')} {fact.unit} {each}" for each in _marks(fact))
        case ReportUpdated():
            parts = ("building", "cost", "figures", "closed")
            yield from (f"{fact.id} {part}" for part in parts if getattr(fact, part))
            yield from [f"{fact.id} file {fact.file.sha256}"] if fact.file else ()
            yield from [f"{fact.id} words {post_id(fact.text.casefold().split())}"] if fact.text else ()
        case Marked() if fact.status in ("done", "na", "blocked"):
            yield from (f"measure {fact.unit} {each}" for each in fact.ids)
        case Attained():
            yield f"attained {fact.unit}"
        case Answered():
            yield from (f"radio {each}" for each in fact.stations)
        case Undone():
            yield f"undo {fact.number}"


def _marks(report: Report) -> list[str]:
    """What tells it from the unit's other reports of that type. A newer head count or wind replaces any older."""
    if report.type in ("casualty", "evacuation"):
        return [" ".join(f"{number} {name}" for name, number in report.figures.items())]
    if report.type not in CLOSABLE:
        return [""]
    return [
        report.building
        or " ".join(sorted({each.strip(".,") for each in report.text.casefold().split() if len(each) > 3})[:40])
    ]


def try_out(desk: Desk, doubt: Doubt, perform: Perform, depth: int = 2) -> Tried:
    """A choice that is itself in doubt gives way to its own choices."""
    working: dict[str, list[str]] = {}
    refusal = None
    for choice in doubt.choices[: 2 * MOST]:
        lines = lines_of(choice)
        reader = reader_for(desk.site)
        if any(may_name_a_casualty(each, reader) for each in lines) or names_someone_hurt(reader.read(choice)):
            continue
        try:
            working.setdefault(choice, _would_record(desk, lines, perform))
        except Refusal as cause:
            more = (
                try_out(desk, cause, perform, depth - 1)
                if isinstance(cause, Doubt) and depth and len(lines) == 1
                else Tried({}, None)
            )
            working |= more.choices
            refusal = refusal or more.refusal or cause
    return Tried(dict(list(working.items())[:MOST]), refusal)


def _would_record(desk: Desk, lines: list[CommandLine], perform: Perform) -> list[str]:
    mark, exercise, first = desk.mark(), desk.exercise, len(desk.facts)
    try:
        for line in lines:
            desk.enter(exercise)
            perform(line)
        return subjects_of(desk.facts[first:])
    finally:
        desk.rewind(mark)
        desk.enter(exercise)


def put(
    desk: Desk,
    message: Message,
    about: str,
    cause: str,
    tried: Tried,
    action: int | None = None,
    prefix: str = "",
    private: bool = False,
    recorded: bool = False,
    context: tuple[Subject, ...] = (),
) -> None:
    whole, direct = tuple(tried.choices), message.direct or desk.where not in desk.roster.rooms
    subjects = tuple(dict.fromkeys(each for found in tried.choices.values() for each in found))
    for earlier, _, _ in read_backs.still_open(desk, message.sender):
        same = earlier.commands == whole and not (message.file or message.location)
        if same and earlier.event_id != message.event_id:
            read_backs.void(desk, earlier, "it was asked again")
    question = ReadBack(
        to=message.sender,
        room=desk.where,
        about=about,
        cause=cause,
        choices=tuple(map(read_backs.outline, whole)) if direct else whole,
        withheld=whole if direct else (),
        restricted=desk.restricted,
        subjects=subjects,
        event_id=message.event_id,
        sent=desk.as_of or desk.wall,
        asked=desk.received,
        direct=message.direct,
        file=None if recorded or private else message.file,
        prefix=prefix or desk.site.settings.prefix,
        during_drill=desk.state.drill is not None,
        level=desk.level.seq if desk.level else 0,
        action=action,
        recorded=recorded,
        thread=message.thread,
        context=context,
    )
    desk.record(question)


def void_those_settled(desk: Desk, message: Message, facts: Sequence[Fact]) -> list[Line]:
    """The thing has been sent properly, or changed by someone else, so a yes could only double or overwrite it."""
    waiting = [each.question for each in read_backs.still_open(desk) if each.question.event_id != message.event_id]
    recorded, lines = set(subjects_of(facts) if waiting else ()), []
    for question in waiting:
        # A command's name alone is the subject of those that record nothing more exact.
        own = question.to == message.sender
        same = [each for each in recorded.intersection(question.subjects) if own or " " in each]
        if same and own and not any(each.endswith((" cost", " figures")) for each in same):
            read_backs.void(desk, question, "it was sent again")
            lines.append(say(f"That takes the place of my question of {desk.short(question.sent)}."))
        elif same:
            read_backs.drop(desk, question, "a newer entry covers it", may_still_hold=False)
    return list(dict.fromkeys(lines))


def show_last(desk: Desk, since: int) -> None:
    """Of the questions raised after an entry, the last. The others follow its answer."""
    question = next((fact for fact in reversed(desk.facts) if isinstance(fact, ReadBack) and fact.seq > since), None)
    if question is None:
        return
    desk.enter(question.in_drill)
    waiting = [each.question for each in read_backs.still_open(desk, question.to)]
    if question in waiting:
        others = sum(each.seq > since for each in waiting) - 1
        lead = [say(question.cause)] if question.recorded else [say(f"First, {question.about}.")] if others else []
        desk.tell(
            question.room, [*lead, *read_backs.question_lines(question, others)], prompt=read_backs.prompt(question)
        )
