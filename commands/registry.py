"""One declaration of a command gives its parsing, its permission, its help and its page in the manual."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum

from commands.call import Call, Right
from watch.ledger.posts import Line

Handler = Callable[[Call], Sequence[Line]]


class Aim(IntEnum):
    """Whether a command that points at an entry points at a casualty report."""

    ELSEWHERE = 0
    PERHAPS = 1
    SURELY = 2


@dataclass(frozen=True)
class Command:
    name: str
    handler: Handler
    topic: str
    usage: str
    summary: str
    examples: tuple[str, ...]
    right: Right
    aliases: tuple[str, ...]
    # With no words after it, it only shows something, and anyone may use it.
    shows: bool
    # Whether it records anything, and so takes `for` and `at`.
    records: bool
    # Lines after it that are not commands continue its text.
    free_text: bool
    # It is one of the few that a unit's duty clerk needs, and is in the short help.
    basic: bool
    # Its text is stored or searched whole, with any courtesy or signature.
    verbatim: bool = False
    # Asked before the message is logged, whether or not the command will be run. It records nothing.
    aim: Callable[[Call], Aim] | None = None

    @property
    def notes(self) -> str:
        return " ".join((self.handler.__doc__ or "").split())


COMMANDS: dict[str, Command] = {}
# Words that stand for the start of a command, as "damage" does for "report damage".
SHORTHANDS: dict[str, str] = {}


def command(
    topic: str,
    usage: str,
    summary: str,
    *examples: str,
    right: Right = Right.ANYONE,
    aliases: tuple[str, ...] = (),
    shows: bool = False,
    records: bool | None = None,
    free_text: bool = False,
    basic: bool = False,
    verbatim: bool = False,
    aim: Callable[[Call], Aim] | None = None,
) -> Callable[[Handler], Handler]:
    """Declare a command, named by the first word of its usage. Its docstring is the rest of its help."""

    def declare(handler: Handler) -> Handler:
        name = usage.split()[0]
        writes = right is not Right.ANYONE if records is None else records
        declared = Command(
            name,
            handler,
            topic,
            usage,
            summary,
            examples,
            right,
            aliases,
            shows,
            writes,
            free_text,
            basic,
            verbatim,
            aim,
        )
        COMMANDS.update(dict.fromkeys((name, *aliases), declared))
        return handler

    return declare


def declared() -> list[Command]:
    return [each for name, each in COMMANDS.items() if name == each.name]
