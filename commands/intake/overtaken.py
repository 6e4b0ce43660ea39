"""A message that is read after later ones must not overwrite them."""

from collections.abc import Sequence

from commands.call.scope import is_out_of_turn
from commands.intake.lines import CommandLine
from commands.reading.words import Doubt
from watch.facts.chat import Message, Reminded
from watch.facts.read_backs import ReadBackMoved
from watch.facts.records import ReportUpdated
from watch.facts.taps import Acknowledged, Prompted
from watch.ledger.desk import Desk
from watch.ledger.entries import BOT, Fact

# These are no value that a later one could replace.
_BOOKKEEPING = (Reminded, ReadBackMoved, Acknowledged, Prompted)
_PARTS = ("building", "cost", "figures", "closed")


def check(desk: Desk, message: Message, line: CommandLine, facts: Sequence[Fact]) -> None:
    """Raises Doubt if one of these facts has been filed over one of a later time."""
    if is_out_of_turn(desk, message) and any(_covers_a_later_one(desk, fact) for fact in facts):
        cause = f"I read that late. It was sent at {desk.short(desk.now)}, and a later entry stands in its place."
        raise Doubt(cause, line.text)


def _covers_a_later_one(desk: Desk, fact: Fact) -> bool:
    if fact.numbered or isinstance(fact, _BOOKKEEPING):
        return False
    picture = desk.state.picture(fact.in_drill)
    filed = (each for place in fact.places() for each in picture.history(type(fact), *place))
    later = [each for each in filed if each.logged > fact.logged and each.by != BOT]
    if isinstance(fact, ReportUpdated):
        same = [each for each in later if isinstance(each, ReportUpdated) and each.id == fact.id]
        return any(getattr(fact, part) and getattr(each, part) for each in same for part in _PARTS)
    return any(each.body() | {"at": None} != fact.body() | {"at": None} for each in later)
