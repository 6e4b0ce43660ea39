"""Which rooms the bot belongs in, getting into them, and how far it has read in each."""

import logging
import re
from collections.abc import Callable, Coroutine
from datetime import datetime
from functools import partial
from time import monotonic
from typing import Any, Literal

from pydantic import BaseModel

from bot.chat import ChatError, Forbidden, Rejected, TooFast
from bot.matrix.wire import Json, Wire, path, room_events
from bot.tasks import Background
from watch.ledger.view import View

log = logging.getLogger(__name__)
RETRY_SECONDS = 10
# How often an alias is looked up again, and how long all other rooms wait for a first look-up or join.
RESOLVE_SECONDS, FIRST_WAIT = 300, 5


class _NotYet(Exception):
    """The request goes on in the background."""


class Room(BaseModel):
    # The roster's name for it; for a direct chat, its id.
    name: str
    direct: bool = False
    # Where reading starts until the room has been read once.
    start: Literal["join", "invite", "creation"] | None = "join"
    # The token that it has been read to, when that is behind the rest.
    behind: str | None = None
    successor: str | None = None
    # The posts that the bot comes back to, by name: each one's event id, and a digest of what it now says.
    kept: dict[str, tuple[str, str]] = {}
    # In the server's milliseconds: what is older was said before the bot's time, and is never run.
    not_before: float | None = None
    # Events of other servers, just before which some may be missing.
    marks: list[str] = []


class Position(BaseModel):
    """Stored with the log, so it must open for ever."""

    token: str | None = None
    rooms: dict[str, Room] = {}
    # The room id that each roster name now means.
    current: dict[str, str] = {}
    # Events that could not be decrypted yet: event id to room id and session id.
    sealed: dict[str, tuple[str, str]] = {}
    # Messages whose files are still to be fetched: event id to room id and sender.
    files: dict[str, tuple[str, str]] = {}
    # Whatever reached the server before this has been read.
    read_at: datetime | None = None


class Membership:
    def __init__(self, wire: Wire, view: Callable[[], View]) -> None:
        self._wire, self._view = wire, view
        self.joined: set[str] = set()
        self._invited_by: dict[str, tuple[str, bool]] = {}
        self._successors: dict[str, tuple[str, str]] = {}
        # When each alias is next looked up.
        self._resolved: dict[str, float] = {}
        self._requests: Background[Json] = Background()
        self._asked: set[str] = set()
        self._failed: set[str] = set()
        self._retry_at: dict[str, float] = {}

    def note_sync(self, sync: Json) -> None:
        rooms = sync.get("rooms", {})
        for room in rooms.get("leave", {}):
            self.joined.discard(room)
            self._invited_by.pop(room, None)
        for room, news in rooms.get("join", {}).items():
            self.joined.add(room)
            self._requests.drop(f"join {room}")
            self._invited_by.pop(room, None)
            for event in room_events(news):
                if event.get("type") == "m.room.tombstone" and event.get("state_key") == "":
                    self._note_tombstone(room, event)
        for room, news in rooms.get("invite", {}).items():
            self.joined.discard(room)
            self._retry_at.clear()
            self._asked.discard(f"join {room}")
            self._resolved.clear()
            for event in news.get("invite_state", {}).get("events", []):
                if event.get("type") == "m.room.member" and event.get("state_key") == self._wire.user:
                    self._invited_by[room] = (event["sender"], event.get("content", {}).get("is_direct") is True)

    def _note_tombstone(self, room: str, event: Json) -> None:
        successor = event["content"].get("replacement_room")
        if isinstance(successor, str) and re.fullmatch("![!-~]{1,254}", successor):
            self._successors[room] = (successor, event["sender"].partition(":")[2])

    def is_settled(self, position: Position) -> bool:
        is_in = all(position.current.get(name) in self.joined for name in self._view().roster.rooms)
        return is_in and not self._requests.is_busy

    async def get_in(self, position: Position, stored: Position) -> tuple[dict[str, str | None], bool]:
        """Join what the roster and invitations call for. Returns each room's trouble, and whether there is more to
        do at once.
        """
        view = self._view()
        troubles: dict[str, str | None] = {}
        busy = self._accept_direct_chats(position, view)
        direct = [room for room, each in stored.rooms.items() if each.direct and room in self._invited_by]
        for name in (*view.roster.rooms, *direct):
            if self._retry_at.get(name, 0) > monotonic():
                continue
            try:
                room = await self._find(name, position)
                if room not in self.joined:
                    await self._join(name, room)
                    busy = True
                    # Until the next sync shows the join, do not ask again.
                    self._retry_at[name] = monotonic() + 1
                    troubles[name] = None
                elif name in self._failed:
                    troubles[name] = None
                self._failed.discard(name)
            except _NotYet:
                pass
            except TooFast as error:
                self._retry_at[name] = monotonic() + error.seconds
            except Exception as error:
                self._retry_at[name] = monotonic() + RETRY_SECONDS
                self._resolved.pop(name, None)
                log.warning("cannot join %s: %s", name, error)
                refused = isinstance(error, Forbidden | Rejected)
                if name in direct and refused:
                    self._invited_by.pop(name, None)
                elif name not in direct and (refused or name in self._failed):
                    troubles[name] = (
                        f"the bot cannot get in ({error}). See that the room exists, and invite {self._wire.user}"
                    )
                self._failed.add(name)
        return troubles, busy

    def _accept_direct_chats(self, position: Position, view: View) -> bool:
        """Noted now and joined next time, once the note is stored: after a crash nothing else would say why we are
        there.
        """
        fresh = [
            room
            for room, (sender, direct) in self._invited_by.items()
            if direct and room not in position.rooms and view.roles(sender)
        ]
        for room in fresh:
            position.rooms[room] = Room(name=room, direct=True, start="invite")
        return bool(fresh)

    async def _find(self, name: str, position: Position) -> str:
        room = position.current.get(name, name)
        if name.startswith("#") and (self._resolved.get(name, 0) <= monotonic() or name not in position.current):
            try:
                look_up = partial(self._wire.call, "GET", path("directory", "room", name))
                room = (await self._request(name, look_up))["room_id"]
                self._resolved[name] = monotonic() + RESOLVE_SECONDS
            except (ChatError, _NotYet) as error:
                if name not in position.current:
                    raise
                wait = RESOLVE_SECONDS if isinstance(error, Rejected) else RETRY_SECONDS
                self._resolved[name] = 0 if isinstance(error, _NotYet) else monotonic() + wait
        known = position.rooms.setdefault(room, Room(name=name))
        if known.name != name and position.current.get(known.name) == room and known.name in self._view().roster.rooms:
            raise Rejected(f"it is the same room as {known.name}; give it one name in the settings")
        known.name, known.direct = name, known.direct and name not in self._view().roster.rooms
        self._follow_upgrades(position)
        passed = set()
        while (successor := position.rooms[room].successor) and room not in passed:
            passed.add(room)
            room = successor
        position.current[name] = room
        return str(room)

    def _follow_upgrades(self, position: Position) -> None:
        for old, (new, _) in self._successors.items():
            if (each := position.rooms.get(old)) and each.successor is None:
                each.successor = new
                following = position.rooms.setdefault(new, Room(name=each.name, direct=each.direct))
                # People carry on in the new room before the bot is there, so it is read from its creation.
                if following.start and each.start is None:
                    following.start = "creation"

    async def _join(self, name: str, room: str) -> None:
        servers = [server for new, server in self._successors.values() if new == room] + [name.partition(":")[2]]
        via = next(filter(None, servers), None)
        query = {"via": via, "server_name": via} if via else None
        await self._request(f"join {room}", partial(self._wire.make_event, "POST", path("join", room), {}, query))

    async def _request(self, key: str, call: Callable[[], Coroutine[Any, Any, Json]]) -> Json:
        """Another server may be slow to answer, so only the first try is waited for."""
        self._requests.start(key, call)
        if key not in self._asked:
            self._asked.add(key)
            await self._requests.wait([key], FIRST_WAIT)
        if not self._requests.is_done(key):
            raise _NotYet
        return self._requests.take(key)

    async def close(self) -> None:
        await self._requests.close()
