"""Matrix as a Chat: our own sync loop, with every gap filled."""

import asyncio
import heapq
import json
import logging
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from secrets import token_hex
from time import monotonic

from bot.chat import Fatal, Forbidden, News, Rejected, Unreachable
from bot.clock import Clock
from bot.matrix import history
from bot.matrix.allowance import BURST
from bot.matrix.crypto import Crypto
from bot.matrix.events import SPOKEN, Reader
from bot.matrix.media import Media
from bot.matrix.rooms import Membership, Position, Room
from bot.matrix.sender import Sender
from bot.matrix.session import log_in
from bot.matrix.wire import Json, TokenDead, path, room_events, wire_for
from commands.inbox import Heard
from config.secrets import Secrets
from config.settings import Settings
from storage.files import Files
from storage.private import private_folder
from watch.facts.chat import Message, RosterLoaded
from watch.ledger.posts import Post
from watch.ledger.view import View

log = logging.getLogger(__name__)
LONG_POLL = 20
MAX_SEALED = 1000
LIMIT_SECONDS = 600
# An account that sat in a room before the bot first ran there does not run that room's old commands.
HEAD_START = timedelta(minutes=10)


class MatrixChat:
    def __init__(
        self, settings: Settings, secrets: Secrets, clock: Clock, seed: bytes, view: Callable[[], View]
    ) -> None:
        self._folder = private_folder(settings.data_dir / "matrix")
        self._secrets, self._seed, self._clock, self._view = secrets, seed, clock, view
        matrix = settings.matrix
        self._wire = wire_for(settings, secrets, str(self._folder))
        self._crypto = Crypto(self._wire)
        self._rooms = Membership(self._wire, view)
        self._reader = Reader(matrix.user, clock)
        self._media = Media(self._wire, Files(settings.data_dir), settings.max_file_mib)
        self._position = Position()
        self._sender = Sender(self._wire, self._crypto, self._media, lambda room: self._position.rooms.get(room))
        # When to ask next whether the rate limit has been lifted. Never, on a server that does not show it.
        self._ask_about_limit: float | None = 0
        self._logged_in = self._current = False
        # The live sync's token. It starts empty each run: that sync brings every room's state and this device's keys.
        self._since: str | None = None
        self._followed: set[str] = set()
        self._login_turn = asyncio.Lock()

    def resume(self, position: str | None) -> None:
        self._position = Position.model_validate_json(position) if position else Position()

    @property
    def _not_before(self) -> float:
        """A little before the bot was told of its rooms, in the server's milliseconds."""
        loaded = self._view().state.real.get(RosterLoaded)
        age = self._clock.now() - loaded.at if loaded else timedelta()
        return (datetime.now(UTC) - age - HEAD_START).timestamp() * 1000

    async def stand_by(self) -> None:
        """People encrypt only for the devices that they know of, so a standby shows its own now."""
        await self._log_in(take_over=False)
        self._logged_in = False

    async def close(self) -> None:
        await self._wire.close()

    async def _log_in(self, take_over: bool = True) -> None:
        async with self._login_turn:
            wire = self._wire
            device = await log_in(wire, self._secrets, self._folder)
            if not device:
                raise Fatal("the access token belongs to no device. Use one from an ordinary login")
            if wire.device_id != device:
                wire.store, self._since = None, None
                wire.rooms.clear()
                wire.restore_login(wire.user, device, wire.access_token)
            await self._crypto.publish(self._seed, take_over)
            self._logged_in = True

    async def listen(self) -> News:
        try:
            if not self._logged_in:
                await self._log_in()
            if self._ask_about_limit is not None and self._ask_about_limit <= monotonic():
                limited = self._wire.allowance.is_limited = await self._wire.is_rate_limited()
                self._ask_about_limit = monotonic() + LIMIT_SECONDS if limited else None
            return await self._listen()
        except BaseException as error:
            self._current = False
            self._logged_in = self._logged_in and not isinstance(error, TokenDead)
            raise

    async def _listen(self) -> News:
        position = self._position.model_copy(deep=True)
        wait = 0 if not self._current else LONG_POLL if self._rooms.is_settled(position) else 2
        sync = await self._sync(wait)
        await self._crypto.take_in(sync)
        self._rooms.note_sync(sync)
        self._note_names(sync)
        troubles, busy = await self._rooms.get_in(position, self._position)
        followed: set[str] = set()
        streams = [await self._unsealed(position)] if position.sealed else []
        for room, each in position.rooms.items():
            events = await self._events(room, each, sync, followed)
            streams.append(
                [
                    (each.name, await self._hear(room, each, event, position))
                    for event in events
                    if self._is_spoken(event)
                ]
            )
        await self._crypto.mend_sessions()
        # Each room keeps its own order, and the rooms interleave by time.
        heard = list(heapq.merge(*filter(None, streams), key=lambda pair: pair[1].sent))
        changed = bool(heard) or position != self._position
        position.token = sync["next_batch"]
        # A full load of keys means that more are waiting.
        self._current = not busy and len(sync.get("to_device", {}).get("events", [])) < 100
        self._since, self._position, self._followed = position.token, position, followed
        return News(
            heard, position.model_dump_json(exclude_defaults=True) if changed else None, troubles, self._current
        )

    async def _sync(self, wait: int) -> Json:
        nothing = {"not_types": ["*"]}
        # The server keeps a sync's answer for two minutes. A filter never seen before gets a fresh one.
        timeline = {"limit": 100 if self._since else 1} | ({} if wait else {"not_types": [f"fresh.{token_hex(8)}"]})
        shape = {
            "presence": nothing,
            "account_data": nothing,
            "room": {"ephemeral": nothing, "account_data": nothing, "timeline": timeline},
        }
        query = {"timeout": wait * 1000, "filter": json.dumps(shape), "set_presence": "offline"}
        sync = await self._wire.call(
            "GET",
            path("sync"),
            query=query | ({"since": self._since} if self._since else {}),
            wait=wait or self._wire.timeout,
        )
        if "next_batch" not in sync:
            raise Unreachable("the homeserver's answer is not a sync")
        return sync

    def _note_names(self, sync: Json) -> None:
        for room, news in sync.get("rooms", {}).get("join", {}).items():
            for event in room_events(news):
                if event.get("type") == "m.room.member" and "state_key" in event:
                    self._reader.note_member(room, event)

    async def _events(self, room: str, each: Room, sync: Json, followed: set[str]) -> list[Json]:
        """A room's new events, and with them its place in the position."""
        if not each.direct and each.name not in self._view().roster.rooms:
            each.start, each.behind = "join", None
            return []
        joined, token = room in self._rooms.joined, sync["next_batch"]
        timeline = sync.get("rooms", {}).get("join", {}).get(room, {}).get("timeline", {})
        events: list[Json] = timeline.get("events", [])
        rejoined = any(event.get("state_key") == self._wire.user for event in events)
        if joined and self._since and room in self._followed and not timeline.get("limited") and not rejoined:
            followed.add(room)
            return events
        if not joined and (each.start or each.behind):
            return []
        start = each.behind or self._position.token
        try:
            if each.start or start is None:
                membership = None if each.start == "creation" else each.start
                events = await history.since_membership(
                    self._wire, room, token, membership, self._not_before if membership == "join" else 0
                )
            else:
                events = await history.between(self._wire, room, start, token)
        except (Forbidden, Rejected) as error:
            log.warning("cannot read %s: %s", each.name, error)
            each.behind = start
            return []
        # A room that the bot was put out of is read up to that point now, and from here again if it is let back in.
        each.start, each.behind = None, None if joined else start
        if joined:
            followed.add(room)
        return events

    async def _hear(self, room: str, each: Room, event: Json, position: Position) -> Heard:
        try:
            self._sender.note(room, each, event)
            if event["type"] == "m.room.encrypted" and event["content"]:
                clear = self._crypto.decrypt(room, event)
                if clear is None:
                    position.sealed[event["event_id"]] = (room, str(event["content"]["session_id"]))
                    if len(position.sealed) > MAX_SEALED:
                        del position.sealed[next(iter(position.sealed))]
                    return self._reader.unreadable(
                        room, event, "could not be decrypted: its key has not arrived", encrypted=True
                    )
                event = clear
            heard = self._reader.read(room, event, each.direct)
        except (KeyError, TypeError, ValueError, AttributeError, AssertionError) as error:
            return self._reader.unreadable(room, event, f"malformed: {type(error).__name__}")
        if isinstance(heard, Message) and heard.file and not heard.own:
            heard.file = await self._media.fetch(event, heard.file)
        return heard

    async def _unsealed(self, position: Position) -> list[tuple[str, Heard]]:
        """The messages whose keys have come at last."""
        heard = []
        for event_id, (room, session) in list(position.sealed.items()):
            if self._crypto.sender_key(room, session):
                try:
                    event = await self._wire.call("GET", path("rooms", room, "event", event_id))
                    heard.append(
                        (position.rooms[room].name, await self._hear(room, position.rooms[room], event, position))
                    )
                except (Forbidden, Rejected) as error:
                    log.warning("cannot fetch %s again: %s", event_id, error)
                position.sealed.pop(event_id, None)
        for _, each in heard:
            if isinstance(each, Message):
                each.late_key = True
        return sorted(heard, key=lambda pair: pair[1].sent)

    def _is_spoken(self, event: Json) -> bool:
        """The reactions that the bot sets are part of their post, and say nothing."""
        own_tap = event.get("type") == "m.reaction" and event.get("sender") == self._wire.user
        return event.get("type") in SPOKEN and "state_key" not in event and not own_tap

    def _room(self, name: str) -> str:
        room = self._position.current.get(name, name)
        if name not in self._view().roster.rooms and room not in self._rooms.joined:
            raise Rejected("the bot has left that room, and it is not on the roster")
        # Only a sync tells us whether a room is encrypted, so nothing is sent to one that no sync has shown.
        if room not in self._rooms.joined or room not in self._wire.rooms:
            raise Forbidden(f"the bot is not in the room; invite {self._wire.user}")
        return room

    async def send(self, posts: list[Post], key: str) -> None:
        await self._sender.post(self._room(posts[0].room), posts, key)

    @property
    def is_limited(self) -> bool:
        return self._wire.allowance.is_limited

    def can_spare(self, reserve: int) -> bool:
        return self._wire.allowance.can_spare(reserve)

    async def set_tap(self) -> bool:
        return await self._sender.set_tap()

    async def keep_status(self, status: Post, reserve: int) -> bool:
        room = self._room(status.room)
        # One that is pinned must not go stale, however many rooms there are.
        spare = self.can_spare(min(reserve, BURST - 1) if self._sender.has_status(room) else reserve)
        return not spare or await self._sender.keep_status(room, status)
