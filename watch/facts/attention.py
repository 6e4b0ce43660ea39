"""Who can be woken, and what they have put off."""

from collections.abc import Iterable
from datetime import datetime

from watch.ledger.entries import Fact, Place


class Presence(Fact, kind="presence"):
    """Someone has left one of the roster's rooms, or is back."""

    keeps = "latest"
    user: str
    room: str
    present: bool

    def places(self) -> Iterable[Place]:
        return [(self.room, self.user)]


class Snoozed(Fact, kind="snoozed"):
    keeps = "none"
    typed = ("why",)
    # As in an acknowledgement; or "all", for every chaser to the unit.
    what: str
    unit: str
    until: datetime
    why: str = ""
    at: datetime

    def places(self) -> Iterable[Place]:
        return [(self.unit, self.what)]


class Detailed(Fact, kind="detailed"):
    """A casualty's identity is on file. That entry is restricted, and no part of the picture."""

    report: str

    def places(self) -> Iterable[Place]:
        return [("", self.report)]
