"""What the bot has to say, in a form that any chat system can draw."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from enum import IntEnum
from typing import Any, NamedTuple, Self

from pydantic import BaseModel

from watch.facts.chat import File
from watch.ledger.prompts import Subject


class Line(NamedTuple):
    """Bold lead, plain text, then a command to copy. Nothing in it is markup, so users' text stays text."""

    lead: str = ""
    text: str = ""
    command: str = ""
    item: bool = False

    def plain(self, prefix: str) -> str:
        parts = ("-" if self.item else "", self.lead, self.text, self.command and prefix + self.command)
        return " ".join(part for part in parts if part)


def say(text: str, command: str = "") -> Line:
    return Line("", text, command)


def item(text: str, lead: str = "", command: str = "") -> Line:
    return Line(lead, text, command, item=True)


class Urgency(IntEnum):
    ALERT = 0
    ANSWER = 1
    REMINDER = 2
    # Progress that asks nothing of the reader. A room gets these in a batch now and then, or along with another post.
    ROUTINE = 3


class Outgoing(BaseModel):
    """What the outbox needs of anything that it holds."""

    id: str
    channel: str = "chat"
    room: str
    lines: list[Line]
    urgency: Urgency = Urgency.ANSWER
    prefix: str = "/"
    # When what it tells of happened, by the wall clock: long after this, it is marked late.
    time: datetime
    exercise: bool = False
    # A reminder is dropped unsent once none of these is still awaited. See watch.schedule.still_matters.
    awaits: list[tuple[str, ...]] = []
    file: File | None = None

    def plain(self) -> str:
        return "\n".join(line.plain(self.prefix) for line in self.lines)


class ChatPost(Outgoing):
    """Lines for the people in a room."""

    notify: list[str] = []
    asker: str | None = None
    thread: str | None = None
    # Asks for a checkpoint of the log to be posted beside it.
    checkpoint: bool = False
    # It goes in the room's lasting thread whose first post says this.
    heading: str = ""
    context: list[Subject] = []
    taps: list[str] = []

    @property
    def notifies(self) -> bool:
        return bool(self.notify) or self.urgency is Urgency.ALERT

    @property
    def asks(self) -> bool:
        """Whether a tap or a bare word under it could mean something other than an undo or an update."""
        return any(kind not in ("action", "drill") for kind, *_ in self.context)

    def is_about(self, kind: str) -> bool:
        return any(each[0] == kind for each in self.context)


class RelayMessage(Outgoing):
    """News for a relay: which of its events this is, and the facts for a program to read."""

    event: str = ""
    data: dict[str, Any] = {}
    # If it is still owed to only some of the relay's recipients.
    to: list[str] = []


class Removal(ChatPost):
    """A message to remove from a room. `lines` is what to say if the bot may not."""

    remove: str | None = None


class Post(Removal, RelayMessage):
    """A row of the outbox, whose stored form has the fields of all three kinds. Draft and read them as their kind."""

    @classmethod
    def of(cls, outgoing: Outgoing) -> Self:
        return cls(**vars(outgoing))


def listed(names: Iterable[str], most: int = 8) -> str:
    every = list(names)
    return ", ".join(every[:most]) + (f" and {len(every) - most} more" if len(every) > most else "")


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number} {noun if number == 1 else plural or noun + 's'}"


def clip(text: str, most: int = 80) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else text[: most - 1] + "…"


def span(start: datetime, end: datetime) -> str:
    """By whole minutes on the clock, so that it agrees with the times shown beside it."""
    hours, minutes = divmod(abs(int(end.timestamp() // 60 - start.timestamp() // 60)), 60)
    if hours >= 48:
        return f"{hours // 24} d {hours % 24} h"
    return " ".join(part for part in (hours and f"{hours} h", minutes and f"{minutes} min") if part) or "under 1 min"


def capped(lines: Sequence[Line], most: int, command: str) -> list[Line]:
    if len(lines) <= most + 1:
        return list(lines)
    return [*lines[:most], say(f"and {len(lines) - most} more:", command)]
