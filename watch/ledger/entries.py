"""What the log is made of: entries, and the facts in their bodies."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, ClassVar, Literal, Protocol, Self

from pydantic import BaseModel, ConfigDict, Field

BOT = "bot"
Place = tuple[str, str]
KINDS: dict[str, type["Fact"]] = {}


@dataclass(slots=True)
class Entry:
    """One line of the log. docs/log-format.md defines each field."""

    seq: int
    time: str
    kind: str
    version: int
    who: str
    where: str
    cause: int | None
    ref: str | None
    exercise: bool
    restricted: bool
    body: dict[str, Any] | None

    @property
    def moment(self) -> datetime:
        return datetime.fromisoformat(self.time)


def stamp(moment: datetime) -> str:
    """A time as the log writes it. Fixed width, so that text order is time order."""
    return moment.astimezone(UTC).isoformat(timespec="milliseconds")[:-6] + "Z"


class Fact(BaseModel):
    """The body of an entry. A subclass names its kind, and says where in the picture it is filed.

    Stored logs must open for ever: give any new field a default, and never rename or retype one.
    """

    model_config = ConfigDict(defer_build=True)

    kind: ClassVar[str]
    version: ClassVar[int] = 1
    # The fields that hold what people typed: a purge blanks these and keeps the rest.
    typed: ClassVar[tuple[str, ...]] = ()

    # Whether its keys are counted to number the next one.
    numbered: ClassVar[bool] = False
    # Which of its kind the running bot keeps in memory once they are old. The log itself keeps them all.
    keeps: ClassVar[Literal["all", "latest", "none"]] = "all"

    seq: int = Field(0, exclude=True)
    by: str = Field("", exclude=True)
    logged: str = Field("", exclude=True)
    in_drill: bool = Field(False, exclude=True)

    def __init_subclass__(cls, kind: str, **options: Any) -> None:
        super().__init_subclass__(**options)
        cls.kind = kind
        if kind:
            KINDS[kind] = cls

    def places(self) -> Iterable[Place]:
        """Each (group, key) under which this is the latest word. None for what is only logged."""
        return ()

    @property
    def is_fleeting(self) -> bool:
        return self.keeps == "none"

    @classmethod
    def shapes_state(cls) -> bool:
        return cls.places is not Fact.places

    @classmethod
    def of(cls, entry: Entry) -> Self:
        fact = cls.model_validate(entry.body)
        fact.seq, fact.by, fact.logged, fact.in_drill = entry.seq, entry.who, entry.time, entry.exercise
        return fact

    def body(self) -> dict[str, Any]:
        return self.model_dump(mode="json")


class Timed(Fact, kind=""):
    """A value that holds until a later one. Its stack is in order of `at`, so a late entry goes beneath newer ones."""

    at: datetime
    # The one before it was dated in the future: the clock has been stepped back, and the two cannot be compared.
    clock_stepped: bool = False

    def yields_to(self, other: Self) -> bool:
        """Whether it goes beneath one that was filed before it."""
        return not self.clock_stepped and happened_before(self, other)

    def body(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude=None if self.clock_stepped else {"clock_stepped"})


class Event(Protocol):
    at: datetime
    seq: int
    logged: str


def minute(moment: datetime) -> datetime:
    return moment.replace(second=0, microsecond=0)


def happened_before(one: Event, other: Event) -> bool:
    """A typed time has no seconds, so within one minute it must have been sent first too."""
    return one.at < other.at and (minute(one.at) < minute(other.at) or one.logged < other.logged)


def time_order(event: Event) -> tuple[datetime, str, int]:
    """The key that sorts events as they happened."""
    return minute(event.at), event.logged, event.seq


@dataclass(frozen=True)
class Lookup:
    """A question for the stored log: a message with all that it caused, or the newest entries holding some words."""

    ref: str | None = None
    # Or the start of a kept file, by its hash.
    file: str | None = None
    # Or the settings, as they now are on disk.
    settings: bool = False
    words: tuple[str, ...] = ()
    rooms: tuple[str, ...] | None = None
    exercise: bool | None = None
    limit: int = 10
    # Or the newest entries of one person, after a given entry.
    who: str | None = None
    after: int = 0
