"""What was said in the rooms, and the log's account of itself."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any, Literal

from pydantic import BaseModel

from watch.ledger.entries import Fact, Place


class File(BaseModel):
    name: str
    media_type: str = ""
    size: int | None = None
    sha256: str | None = None
    problem: str | None = None

    @property
    def is_coming(self) -> bool:
        """It is still being fetched, and a `file` entry will say what came of that."""
        return self.sha256 is None and self.problem is None


class Heard(BaseModel):
    """What every chat event has, whatever the chat system."""

    event_id: str
    sender: str
    room: str
    sent: datetime


class Message(Fact, Heard, kind="message"):
    text: str
    name: str | None = None
    notice: bool = False
    own: bool = False
    direct: bool = False
    # The part of the text after a leading mention of the bot, which stands for a prefix.
    addressed: int | None = None
    reply_to: str | None = None
    thread: str | None = None
    edits: str | None = None
    file: File | None = None
    posts: tuple[str, ...] = ()
    # Read only once its key came, and so out of its turn.
    late_key: bool = False
    # Where the text names the bot, if not at its start.
    mention: tuple[int, int] | None = None
    # In a thread, the message before it.
    follows: str | None = None
    # Latitude and longitude.
    location: tuple[float, float] | None = None
    # Of a post of the bot's own: what it is about. See watch.ledger.prompts.
    context: tuple[tuple[str, ...], ...] = ()
    # Found in a gap after later messages had been read.
    recovered: bool = False
    # The time that its server gave it, where that could not be true and `sent` is that of its arrival.
    stamped: datetime | None = None
    # Either that server's clock is wrong, or the message was long on its way.
    time_in_doubt: bool = False

    @property
    def is_out_of_order(self) -> bool:
        return self.late_key or self.recovered

    def body(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)


class Deletion(Fact, Heard, kind="deletion"):
    deletes: str
    own: bool = False


class Unreadable(Fact, Heard, kind="unreadable"):
    cause: str
    encrypted: bool = False
    own: bool = False
    posts: tuple[str, ...] = ()


class FileFetched(Fact, Heard, kind="file"):
    """What came of a file that was fetched after its message, `event_id`, had been logged."""

    file: File
    own: bool = False


class Refused(Fact, kind="refused"):
    command: str
    cause: str


class Obeyed(Fact, kind="obeyed"):
    """A command that took effect but has no number to undo it by, such as an undo."""

    line: str


class Fault(Fact, kind="fault"):
    reference: str
    error: str


class Action(Fact, kind="action"):
    """A command that took effect: the entries from `first` up to this one. Its number is what /undo takes."""

    numbered = True
    keeps = "none"
    typed = ("summary", "line")
    number: int
    command: str
    line: str
    unit: str
    summary: str
    at: datetime
    first: int
    # The rooms, people and relayed events that a correction must reach too.
    told: tuple[str, ...] = ()
    woke: tuple[str, ...] = ()
    relayed: tuple[str, ...] = ()
    report: str | None = None
    final: bool = False
    incident: str = ""

    def places(self) -> Iterable[Place]:
        return [("", str(self.number)), ("unit", self.unit)]


class Undone(Fact, kind="undone"):
    """Takes the entries from `first` to `last` out of the picture. They stay in the log."""

    typed = ("summary", "why")
    number: int
    first: int
    last: int
    unit: str
    summary: str
    why: str
    at: datetime
    incident: str = ""

    def places(self) -> Iterable[Place]:
        return [("", str(self.number))]


class Reminded(Fact, kind="reminded"):
    keeps = "latest"
    topics: dict[str, int]

    def places(self) -> Iterable[Place]:
        return [("", topic) for topic in self.topics]


class Checkpoint(Fact, kind="checkpoint"):
    text: str
    public_key: str


class Purged(Fact, kind="purged"):
    entry: int
    why: str
    stand_in: dict[str, Any] | None = None


class Trouble(Fact, kind="trouble"):
    """Something that the watch relies on has failed, or, with no cause, works again."""

    what: str
    cause: str | None

    def places(self) -> Iterable[Place]:
        return [("", self.what)]


class Undelivered(Fact, kind="undelivered"):
    """A post that could not be delivered, and what has become of it. While it is set aside it stays in the outbox."""

    keeps = "latest"
    post: str
    to: str
    about: str
    cause: str
    state: Literal["set aside", "retried", "dropped", "parted"]

    def places(self) -> Iterable[Place]:
        return [("", self.post)]


class UnitOnRoster(BaseModel):
    id: str
    name: str
    kind: str
    parent: str | None
    room: str
    watch: tuple[str, ...]
    members: tuple[str, ...]


class RosterLoaded(Fact, kind="roster"):
    at: datetime
    timezone: str
    units: tuple[UnitOnRoster, ...]

    def places(self) -> Iterable[Place]:
        return [("", "")]


class Reloaded(Fact, kind="reloaded"):
    changes: tuple[str, ...]


class Enrolled(Fact, kind="enrolled"):
    user: str
    unit: str
    role: str | None

    def places(self) -> Iterable[Place]:
        return [(self.unit, self.user)]


class ScriptLine(BaseModel):
    minute: int
    units: tuple[str, ...]
    text: str
    expect: str


class DrillStarted(Fact, kind="exercise-started"):
    number: int
    name: str
    at: datetime
    speed: int
    script: tuple[ScriptLine, ...] = ()

    def places(self) -> Iterable[Place]:
        return [("", "")]


class DrillEnded(Fact, kind="exercise-ended"):
    at: datetime

    def places(self) -> Iterable[Place]:
        return [("", "")]
