"""An entry that was typed late, or read late, must not pass for news. The picture keeps the newer value on top."""

from collections.abc import Iterator, Sequence

from commands.call import Call
from commands.call.scope import is_out_of_turn
from commands.intake.lines import CommandLine
from commands.reading.words import Doubt
from watch.duties import numbered_reports
from watch.duties.casualties import tally
from watch.eoc import runs
from watch.facts.centre import Condition, Meeting, Reminder, Resource, Run, SignIn
from watch.facts.chat import Message, Reminded
from watch.facts.read_backs import ReadBackMoved
from watch.facts.readiness import Answered, Marked
from watch.facts.records import Activation, Gate, Handover, OnWatch, Report, ReportUpdated, Service
from watch.facts.taps import Acknowledged, Prompted
from watch.ledger.desk import Desk
from watch.ledger.entries import BOT, Fact, Timed
from watch.ledger.posts import Line, clip, listed, say

# These are no value that a later one could replace.
_BOOKKEEPING = (Reminded, ReadBackMoved, Acknowledged, Prompted, Reminder)
_PARTS = ("building", "cost", "figures", "incident")
# A unit's newest one of these is its figure.
_FIGURES = ("accountability", "readiness")
# The latest word on one thing that an entry spoke of, and that thing's key.
Latest = tuple[Timed | Report, str]


def with_what_stands(call: Call, answer: list[Line]) -> list[Line]:
    """If later entries stand over all that a command recorded, nobody else is told. If over some, all are told so."""
    desk, facts = call.desk, call.facts
    own = {fact.seq for fact in facts}
    # What a command ticks off on the way is not what it is about.
    spoken = [each for fact in facts if not getattr(fact, "settled_by", "") for each in _latest(call, fact)]
    later = [(fact, key) for fact, key in spoken if fact.seq not in own]
    if not later:
        return answer
    stands = listed(dict.fromkeys(f"{_in_words(desk, *each)} ({desk.short(each[0].at)})" for each in later), 6)
    if len(later) == len(spoken):
        call.tell_nobody()
        line = say(f"Logged, but a later entry stands: {stands}.")
    else:
        line = say(f"Logged, but for part of it a later entry stands: {stands}.")
        call.tell_also([line])
    return [*answer[:1], line, *answer[1:]]


def _latest(call: Call, fact: Fact) -> Iterator[Latest]:
    desk = call.desk
    if isinstance(fact, ReportUpdated):
        yield from _latest_of_a_report(call, fact)
    elif isinstance(fact, Report) and fact.type in _FIGURES and not fact.incident:
        yield numbered_reports.latest(desk, fact.type, fact.unit, desk.storm_began) or fact, ""
    elif isinstance(fact, Condition) and (unit := desk.roster.get(fact.unit)):
        yield from ((each, "") for each in runs.conditions(desk, unit) if each.name == fact.name)
    elif isinstance(fact, Timed):
        yield from ((desk.picture.get(type(fact), *place) or fact, place[1]) for place in fact.places())


def _latest_of_a_report(call: Call, update: ReportUpdated) -> Iterator[Latest]:
    """Each part is a value of its own. Words and files add to what is there."""
    report = numbered_reports.find(call.desk.picture, update.id)
    if report is None:
        return
    for part in (part for part in _PARTS if _gives(update, part)):
        if getattr(report.first, part):
            call.not_before(report.first.at, update.id, "was reported")
        yield next(each for each in reversed(report.updates) if _gives(each, part)), part
    if update.text or update.file or update.closed:
        yield update, ""


def _gives(update: ReportUpdated, part: str) -> bool:
    return getattr(update, part) not in (None, {})


def _in_words(desk: Desk, fact: Fact, key: str) -> str:
    match fact:
        case Condition():
            return f"{fact.name} {fact.value}"
        case Gate():
            return f"{key} {fact.status}"
        case Service():
            return f"{fact.service} {fact.status}"
        case Activation():
            return f"operations centre {f'active {fact.level}'.strip() if fact.active else 'stood down'}"
        case Answered():
            return f"{desk.roster.name(key)} {'ok' if fact.ok else 'FAILED'}"
        case OnWatch():
            return f"{fact.user or 'nobody'} has the watch as {fact.position}"
        case SignIn():
            return f"{fact.user} signed {'in' if fact.present else 'out'}"
        case Handover():
            return "the last handover"
        case Resource():
            return f"{fact.id} {fact.status}" + f", at {clip(fact.place, 40)}" * bool(fact.place)
        case Marked():
            return f"{key} {'not applicable' if fact.status == 'na' else fact.status}"
        case Run():
            return f"{fact.label} in {fact.phase}"
        case Meeting():
            return f"{fact.title} {'' if fact.held else 'not '}held at {fact.daily:%H%M}"
        case Report():
            return f"{fact.id} {numbered_reports.describe(fact.type, fact.figures, None, '', None)}"
        case ReportUpdated():
            parts = {"building": f"bldg {fact.building}", "cost": f"cost {fact.cost}"}
            parts["incident"] = f"under {fact.incident or 'the storm'}"
            return f"{fact.id} {parts.get(key) or tally([fact.figures]).in_words()}"
    return fact.kind


def check(desk: Desk, message: Message, line: CommandLine, facts: Sequence[Fact]) -> None:
    """Raises Doubt if a message that was read late replaces a later one, of a kind that is kept in the order logged."""
    if is_out_of_turn(desk, message) and any(_covers_a_later_one(desk, fact) for fact in facts):
        cause = f"I read that late. It was sent at {desk.short(desk.now)}, and a later entry stands in its place."
        raise Doubt(cause, line.text)


def _covers_a_later_one(desk: Desk, fact: Fact) -> bool:
    if fact.numbered or isinstance(fact, (Timed, *_BOOKKEEPING)):
        return False
    picture = desk.state.picture(fact.in_drill)
    filed = (each for place in fact.places() for each in picture.history(type(fact), *place))
    later = [each for each in filed if each.logged > fact.logged and each.by != BOT]
    return any(each.body() | {"at": None} != fact.body() | {"at": None} for each in later)
