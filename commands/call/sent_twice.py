"""What a report and a request have in common when they are sent twice."""

from datetime import datetime, timedelta

from commands.call.outcome import Call
from commands.reading.words import plain
from config.roster import Unit
from watch.ledger.entries import Fact
from watch.ledger.posts import Line

WITHIN = timedelta(minutes=10)


def is_recent(call: Call, fact: Fact) -> bool:
    """By the wall clock, since a drill's may run fast."""
    return abs(call.desk.wall - datetime.fromisoformat(fact.logged)) <= WITHIN


def is_from_an_earlier_message(call: Call, fact: Fact) -> bool:
    """Two lines of one message are meant as two."""
    return call.desk.cause is None or fact.seq < call.desk.cause


def recorded_as_a_repeat(call: Call, unit: Unit, summary: str, report: str) -> Line:
    """An entry of its own, so that undoing "the second one" leaves the first. No relay hears of it."""
    line = call.recorded(unit, summary)
    if action := call._action:
        # What answers it is then filed with the report, and is as restricted.
        action.command, action.report = "repeat", report
    return line


def same_words(one: str, other: str) -> bool:
    def words(text: str) -> list[str]:
        return [word for each in plain(text).casefold().split() if (word := each.strip(".,;:!。、"))]

    return words(one) == words(other)
