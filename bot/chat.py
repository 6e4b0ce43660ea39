"""All that the bot asks of a chat system. A second one is another class that fits Chat."""

from collections.abc import Awaitable, Callable, Collection
from dataclasses import dataclass, field
from typing import Protocol, runtime_checkable

from commands.inbox import Heard
from watch.ledger.posts import Post

LONGEST_WAIT = 15.0
# Of some references, those that are in the log.
Known = Callable[[Collection[str]], Awaitable[set[str]]]


class ChatError(Exception):
    """The message names the cause, and holds no secret."""

    # Of several recipients, those who will never take it, where the others did or yet may.
    refused: tuple[str, ...] = ()


class Unreachable(ChatError):
    """Nobody knows whether the request arrived. Try the very same one later."""


class TooFast(ChatError):
    def __init__(self, seconds: float) -> None:
        super().__init__("the server asks the bot to slow down")
        self.seconds = seconds


class Forbidden(ChatError):
    """Not done, and not until someone changes the room."""


class Rejected(ChatError):
    """Not done, and it never will be."""


class LoginRefused(Forbidden):
    """Asking again soon could lock the account."""


class TooLarge(Rejected):
    """It might go without its file."""


class Deferred(ChatError):
    """It reached all but these recipients, who may take it later."""

    def __init__(self, cause: str, recipients: list[str]) -> None:
        super().__init__(cause)
        self.recipients = recipients


class Fatal(ChatError):
    """The bot cannot go on."""


def back_off(failures: int) -> float:
    """The seconds to wait after this many failures in a row."""
    return min(LONGEST_WAIT, 0.25 * 2.0 ** min(failures, 10))


@dataclass
class News:
    """What has been heard, in order, each with the roster's name for its room."""

    heard: list[tuple[str, Heard]] = field(default_factory=list)
    # Where to resume. It is stored in the same transaction as the last of `heard`.
    position: str | None = None
    # Rooms that the bot cannot get into, with the cause; None for one that it now can.
    troubles: dict[str, str | None] = field(default_factory=dict)
    caught_up: bool = True
    # What may have been missed for good: where, and what the watch is to be told of it.
    losses: list[tuple[str, str]] = field(default_factory=list)
    # Who has left or joined which of the roster's rooms: true of those who are now in it.
    presence: dict[tuple[str, str], bool] = field(default_factory=dict)


class Outlet(Protocol):
    async def send(self, posts: list[Post], key: str) -> None:
        """Deliver these posts as one. Given the same key again, deliver nothing more."""


@runtime_checkable
class Interactive(Protocol):
    """What a chat system with reactions, edits and pins adds. The bot works without it."""

    @property
    def is_limited(self) -> bool:
        """Whether the server rations what the bot sends."""

    def can_spare(self, reserve: int) -> bool:
        """Whether one more event could go now, and so many at once after it."""

    async def set_tap(self) -> bool:
        """Set one reaction that a delivered post offers. False if none is waiting."""

    async def keep_status(self, status: Post, reserve: int) -> bool:
        """Spend at most one event on making this the room's pinned status. False once it is."""


@runtime_checkable
class Recovering(Protocol):
    """What a chat system adds if it can be read without a position, and written to without reading."""

    def check_against(self, known: Known) -> None:
        """Find what the position does not lead to by reading back until well into what is logged."""

    async def warn(self, post: Post) -> None:
        """Post this without having listened, when there is no log to listen into."""


class Chat(Outlet, Protocol):
    async def stand_by(self) -> None:
        """Do what must be done ahead of a takeover, without reading or posting."""

    def resume(self, position: str | None) -> None:
        """Take up from the position that was last stored."""

    async def listen(self) -> News:
        """Wait a while for news. If this raises, nothing is skipped."""

    async def close(self) -> None: ...
