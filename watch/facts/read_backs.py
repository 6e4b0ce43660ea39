"""Questions that the bot asks when a message could mean more than one thing."""

from collections.abc import Iterable
from datetime import datetime
from typing import Literal

from watch.facts.chat import File
from watch.ledger.entries import Fact, Place


class ReadBack(Fact, kind="read-back"):
    keeps = "none"
    typed = ("about", "cause", "choices", "withheld", "subjects")
    to: str
    room: str
    about: str
    cause: str
    # Each is one whole command a line, with no prefix.
    choices: tuple[str, ...]
    # In a direct chat the choices are here instead. `choices`, which anyone may be shown, has only what they are about.
    withheld: tuple[str, ...] = ()
    # Whether the message is restricted, and so the chosen command too.
    restricted: bool = False
    # What the choices would record. When the person records any of it some other way, the question is void.
    subjects: tuple[str, ...]
    # The message, as the chosen command will need it.
    event_id: str
    sent: datetime
    # Later than `sent` if the bot was down.
    asked: datetime
    direct: bool = False
    file: File | None = None
    prefix: str = "/"
    during_drill: bool = False
    # The entry that set the level in force.
    level: int
    # The action that it asks about, where the report was recorded with a blank.
    action: int | None = None
    # Whether the message recorded anything.
    recorded: bool = False
    thread: str | None = None
    # Of the post that the message answered.
    context: tuple[tuple[str, ...], ...] = ()

    @property
    def commands(self) -> tuple[str, ...]:
        """The choices in full, for the room that they were asked in."""
        return self.withheld or self.choices

    def places(self) -> Iterable[Place]:
        return [("", str(self.seq))]


class ReadBackMoved(Fact, kind="read-back-moved"):
    keeps = "none"
    question: int
    # After "passed over", the person has said something else, so a bare "yes" no longer answers it.
    step: Literal["repeated", "passed over", "yes", "no", "void"]
    choice: int | None = None
    why: str = ""

    def places(self) -> Iterable[Place]:
        return [("", str(self.question))]
