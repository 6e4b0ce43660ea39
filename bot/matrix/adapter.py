"""Matrix as a Chat: our own sync loop, with every gap filled."""

import asyncio
import heapq
import json
import logging
import math
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from secrets import token_hex
from time import monotonic

from bot.chat import Fatal, Forbidden, Known, News, Rejected, Unreachable
from bot.clock import Clock
from bot.matrix.allowance import BURST
from bot.matrix.crypto import Crypto
from bot.matrix.events import is_well_formed
from bot.matrix.history import server_of
from bot.matrix.listening.gaps import HOLD, Gaps
from bot.matrix.listening.hearing import Hearing, Stream
from bot.matrix.media import Media
from bot.matrix.rooms import Membership, Position, Room
from bot.matrix.sender import Sender
from bot.matrix.session import log_in
from bot.matrix.wire import Json, TokenDead, path, room_events, wire_for
from config.roster import USER_ID
from config.secrets import Secrets
from config.settings import Settings
from storage.files import Files
from storage.private import private_folder
from watch.facts.chat import RosterLoaded
from watch.ledger.posts import Post
from watch.ledger.view import View

log = logging.getLogger(__name__)
LONG_POLL = 20
TIMELINE = 100
# In seconds: how long other rooms wait for a gap from which no page is coming.
WAIT_WHEN_LIVE = 2
LIMIT_SECONDS = 600
# An account that sat in a room before the bot first ran there does not run that room's old commands.
HEAD_START = timedelta(minutes=10)


class MatrixChat:
    def __init__(
        self, settings: Settings, secrets: Secrets, clock: Clock, seed: bytes, view: Callable[[], View]
    ) -> None:
        self._folder = private_folder(settings.data_dir / "matrix")
        self._secrets, self._seed, self._clock, self._view = secrets, seed, clock, view
        self._wire = wire_for(settings, secrets, str(self._folder))
        self._crypto = Crypto(self._wire)
        self._rooms = Membership(self._wire, view)
        self._media = Media(self._wire, Files(settings.data_dir), settings.max_file_mib)
        self._position = Position()
        self._sender = Sender(self._wire, self._crypto, self._media, lambda room: self._position.rooms.get(room))
        self._hearing = Hearing(self._wire, self._crypto, self._media, self._sender, clock)
        self._gaps = Gaps(self._wire, self._not_before)
        # When to ask next whether the rate limit has been lifted. Never, on a server that does not show it.
        self._ask_about_limit: float | None = 0
        self._logged_in = self._current = False
        # The server was out of reach, and may have been restored meanwhile.
        self._interrupted = False
        # The live sync's token. It starts empty each run: that sync brings every room's state and this device's keys.
        self._since: str | None = None
        self._followed: set[str] = set()
        self._login_turn = asyncio.Lock()

    def resume(self, position: str | None) -> None:
        self._position = Position.model_validate_json(position) if position else Position()

    def check_against(self, known: Known) -> None:
        self._gaps.known = known

    def _not_before(self, is_new: bool) -> float:
        """In the server's milliseconds, a little before the bot was told of a new room, or else before now."""
        loaded = self._view().state.real.get(RosterLoaded)
        age = self._clock.now() - loaded.at if loaded and is_new else timedelta()
        return (datetime.now(UTC) - age - HEAD_START).timestamp() * 1000

    async def stand_by(self) -> None:
        """People encrypt only for the devices that they know of, so a standby shows its own now."""
        await self._log_in(take_over=False)
        self._logged_in = False

    async def close(self) -> None:
        for part in (self._gaps, self._hearing, self._rooms, self._crypto, self._wire):
            await part.close()

    async def warn(self, post: Post) -> None:
        sync = await self._sync(0, None)
        # The keys in it are left for the sync that will be stored.
        await self._crypto.take_in({"rooms": sync.get("rooms", {})})
        room = post.room
        if room.startswith("#"):
            room = (await self._wire.call("GET", path("directory", "room", room)))["room_id"]
        if room not in self._wire.rooms:
            raise Forbidden(f"the bot is not in {post.room}")
        await self._sender.post(room, [post], post.id)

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
            # A restored server's invitations and keys lie before the token, or it refuses the token. One failure
            # alone is too brief for a restore, and not worth a whole sync.
            if self._since and (self._interrupted or isinstance(error, Forbidden | Rejected)):
                self._since = None
                self._crypto.forget_devices()
            self._current, self._interrupted = False, True
            self._logged_in = self._logged_in and not isinstance(error, TokenDead)
            raise

    async def _listen(self) -> News:
        position = self._position.model_copy(deep=True)
        soon = self._hearing.is_fetching or not self._rooms.is_settled(position)
        asked_at = self._clock.now()
        wait = math.ceil(self._gaps.next_look(1 if soon else LONG_POLL)) if self._current else 0
        sync = await self._sync(wait, self._since)
        await self._crypto.take_in(sync)
        if self._since is None:
            self._rooms.joined.clear()
        self._rooms.note_sync(sync)
        self._note_names(sync)
        # Nothing below raises: each room, event and file fails alone.
        troubles, busy = await self._rooms.get_in(position, self._position)
        news = News(troubles=troubles, presence=self._presence(sync, position))
        streams = [await self._hearing.unsealed(position), *await self._streams(sync, position, news)]
        # Each room keeps its own order, and the rooms interleave by time.
        news.heard = list(heapq.merge(*filter(None, streams), key=lambda pair: pair[1].sent))
        news.heard += await self._hearing.files(news.heard, position)
        changed = bool(news.heard) or position != self._position
        position.token, position.read_at = sync["next_batch"], asked_at
        # A full load of keys means that more are waiting.
        news.caught_up = self._current = not busy and len(sync.get("to_device", {}).get("events", [])) < 100
        self._since, self._position, self._interrupted = position.token, position, False
        news.position = position.model_dump_json(exclude_defaults=True) if changed else None
        return news

    async def _streams(self, sync: Json, position: Position, news: News) -> list[Stream]:
        token, roster, live = sync["next_batch"], self._view().roster.rooms, dict[str, list[Json]]()
        behind = {room for room, each in position.rooms.items() if each.behind or each.start}
        for room, each in position.rooms.items():
            if each.direct or each.name in roster:
                timeline = sync.get("rooms", {}).get("join", {}).get(room, {}).get("timeline", {})
                live[room] = self._live_events(room, each, timeline, token)
            else:
                each.start, each.behind = "join", None
                self._gaps.forget(room)
        self._followed = self._rooms.joined & live.keys()
        await self._gaps.wait(WAIT_WHEN_LIVE if self._current else HOLD)
        streams = []
        for room, events in live.items():
            found = self._gaps.take(room, position.rooms[room], token, events, room in self._rooms.joined, news)
            earliest = None if room in behind else self._position.read_at
            streams.append(self._hearing.room(room, found, earliest, position))
        return streams

    def _live_events(self, room: str, each: Room, timeline: Json, token: str) -> list[Json]:
        """Those that follow on from what has been read. If there is a gap before them, they wait with it."""
        joined, followed = room in self._rooms.joined, bool(self._since and room in self._followed)
        events = list(filter(is_well_formed, timeline.get("events", [])))
        rejoined = any(event.get("state_key") == self._wire.user for event in events)
        whole = joined and followed and not timeline.get("limited") and not rejoined
        if whole and not self._interrupted:
            return events
        if not joined and (each.start or each.behind):
            return []
        each.start = each.start or (None if each.behind or self._position.token else "join")
        start = None if whole else self._position.token
        self._gaps.open(room, each, token, start, events if followed and not rejoined else [], joined)
        foreign = any(server_of(event["sender"]) != server_of(self._wire.user) for event in events)
        # With room to spare, a sync is limited only if the server knows of events that it has not been sent.
        if followed and timeline.get("limited") and foreign and not rejoined and len(events) < TIMELINE // 2:
            self._gaps.expect_more(room)
        return []

    async def _sync(self, wait: int, since: str | None) -> Json:
        nothing = {"not_types": ["*"]}
        # The server keeps a sync's answer for two minutes. A filter never seen before gets a fresh one.
        timeline = {"limit": TIMELINE if since else 1} | ({} if wait else {"not_types": [f"fresh.{token_hex(8)}"]})
        shape = {
            "presence": nothing,
            "account_data": nothing,
            "room": {"ephemeral": nothing, "account_data": nothing, "timeline": timeline},
        }
        query = {"timeout": wait * 1000, "filter": json.dumps(shape), "set_presence": "offline"}
        sync = await self._wire.call(
            "GET",
            path("sync"),
            query=query | ({"since": since} if since else {}),
            wait=wait or self._wire.timeout,
        )
        if "next_batch" not in sync:
            raise Unreachable("the homeserver's answer is not a sync")
        return sync

    def _note_names(self, sync: Json) -> None:
        for room, news in sync.get("rooms", {}).get("join", {}).items():
            for event in room_events(news):
                if event.get("type") == "m.room.member" and "state_key" in event:
                    self._hearing.reader.note_member(room, event)

    def _presence(self, sync: Json, position: Position) -> dict[tuple[str, str], bool]:
        """An invitation changes nothing, until it is taken up."""
        return {
            (each.name, event["state_key"]): membership == "join"
            for room, news in sync.get("rooms", {}).get("join", {}).items()
            if (each := position.rooms.get(room)) and position.current.get(each.name, room) == room and not each.direct
            for event in room_events(news)
            if event.get("type") == "m.room.member" and USER_ID.fullmatch(str(event.get("state_key"))[:256])
            if isinstance(content := event.get("content"), dict)
            if (membership := content.get("membership")) in ("join", "leave", "ban")
        }

    def _room(self, name: str) -> str:
        room = self._position.current.get(name, name)
        if name not in self._view().roster.rooms and room not in self._rooms.joined:
            raise Rejected("the bot has left that room, and it is not on the roster")
        # Only a sync tells us whether a room is encrypted, so nothing is sent to one that no sync has shown.
        if room not in self._rooms.joined or room not in self._wire.rooms:
            raise Forbidden(f"the bot is not in the room; invite {self._wire.user}")
        return room

    async def send(self, posts: list[Post], key: str) -> None:
        room, removed = self._room(posts[0].room), posts[0].remove
        await self._sender.post(await self._room_of(removed, posts[0].room, room) if removed else room, posts, key)

    async def _room_of(self, event: str, name: str, current: str) -> str:
        """A room that was upgraded, or whose alias was moved, is still heard under its name."""
        for room, each in self._position.rooms.items():
            if each.name == name and room != current and room in self._rooms.joined:
                with suppress(Forbidden, Rejected):
                    await self._wire.call("GET", path("rooms", room, "event", event))
                    return room
        return current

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
