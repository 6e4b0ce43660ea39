"""Reactions, and what is kept so that a person can answer with one tap or one word."""

from collections.abc import Iterable
from datetime import datetime

from watch.facts.chat import Heard
from watch.ledger.entries import Fact, Place


class Reaction(Fact, Heard, kind="reaction"):
    key: str
    # The event that it is on.
    on: str
    name: str | None = None
    own: bool = False


class Acknowledged(Fact, kind="acknowledged"):
    """A unit has seen something. It says nothing of whether the thing is done."""

    keeps = "none"
    # Such as "level 412", "deadline 415" or "ask T-1", where a number is an entry's.
    what: str
    unit: str
    at: datetime

    def places(self) -> Iterable[Place]:
        return [(self.what, self.unit)]


class Prompted(Fact, kind="prompted"):
    """What a person was last asked, which their next message may answer. With no context, that has passed."""

    keeps = "none"
    to: str
    room: str
    thread: str | None = None
    context: tuple[tuple[str, ...], ...] = ()
    at: datetime

    def places(self) -> Iterable[Place]:
        return [(self.room, self.to)]
