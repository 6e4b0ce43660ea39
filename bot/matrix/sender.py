"""All that the bot puts in a room: posts, removals, the taps beneath a post, and the pinned status."""

import logging
from collections.abc import Callable
from secrets import token_hex
from time import monotonic
from typing import NamedTuple

from bot.chat import Forbidden, Rejected
from bot.matrix import render
from bot.matrix.crypto import Crypto
from bot.matrix.events import CONTEXT, KEPT, POSTS
from bot.matrix.media import Media
from bot.matrix.provision import PINNED, may_pin, room_state
from bot.matrix.rooms import Room
from bot.matrix.wire import Json, Wire, path
from watch.ledger.desk import REAL, post_id
from watch.ledger.posts import Post

log = logging.getLogger(__name__)
STATUS = "status"
# By then the post has been answered some other way, or has left the screen.
TAP_SECONDS = 600
MOST_TAPS = 500


class _Tap(NamedTuple):
    room: str
    event: str
    key: str
    until: float


class Sender:
    def __init__(self, wire: Wire, crypto: Crypto, media: Media, stored: Callable[[str], Room | None]) -> None:
        self._wire, self._crypto, self._media, self._stored = wire, crypto, media, stored
        # Kept posts, until their echo has put them in the stored position. None for one that is gone.
        self._kept: dict[tuple[str, str], tuple[str, str] | None] = {}
        # The last is set first.
        self._taps: list[_Tap] = []
        # For each room, the status that was last seen to be pinned.
        self._pinned: dict[str, str] = {}

    async def post(self, room: str, posts: list[Post], key: str) -> None:
        first = posts[0]
        if first.remove and await self._removed(room, first.remove, key):
            return
        content = render.content(posts)
        if first.file:
            content |= await self._media.offer(first.file, self._crypto.is_encrypted(room))
        if first.heading:
            content["m.relates_to"] = render.in_thread(await self._thread(room, first.heading, key))
        try:
            event = await self._send(room, content, key)
        except Rejected:
            # The thread's first post may be gone, or be one that cannot start a thread.
            if content.pop("m.relates_to", None) is None:
                raise
            self._kept[room, post_id(first.heading)] = None
            event = await self._send(room, content, key)
        self._taps += [_Tap(room, event, each, monotonic() + TAP_SECONDS) for each in reversed(posts[-1].taps)]
        del self._taps[:-MOST_TAPS]

    async def _send(self, room: str, content: Json, key: str) -> str:
        kind = "m.room.message"
        if self._crypto.is_encrypted(room):
            clear = {name: content[name] for name in (POSTS, KEPT) if name in content}
            kind, content = "m.room.encrypted", await self._crypto.encrypt(room, content) | clear
        return str(
            (await self._wire.make_event("PUT", path("rooms", room, "send", kind, key), content)).get("event_id")
        )

    async def _removed(self, room: str, event: str, key: str) -> bool:
        address = path("rooms", room, "redact", event, f"{key}-remove")
        try:
            await self._wire.make_event("PUT", address, {"reason": "It may name a casualty"})
        except (Forbidden, Rejected):
            return False
        return True

    def _kept_post(self, room: str, name: str) -> tuple[str, str] | None:
        stored = self._stored(room)
        return self._kept.get((room, name), stored.kept.get(name) if stored else None)

    def note(self, room: str, stored: Room, event: Json) -> None:
        """Learn of kept posts from the room itself, so that a restart or a standby carries on with the same ones."""
        content = event.get("content") or {}
        if event["type"] == "m.room.redaction":
            gone = event.get("redacts") or content.get("redacts")
            for name in [name for name, (kept, _) in stored.kept.items() if kept == gone]:
                del stored.kept[name]
                self._kept.pop((room, name), None)
        elif event["sender"] == self._wire.user and isinstance(mark := content.get(KEPT), list) and len(mark) == 2:
            edited = content.get("m.relates_to", {}).get("event_id")
            stored.kept[str(mark[0])] = (str(edited or event["event_id"]), str(mark[1]))

    async def _thread(self, room: str, heading: str, key: str) -> str:
        name = post_id(heading)
        if (kept := self._kept_post(room, name)) is None:
            content = {"msgtype": "m.notice", "body": heading, "m.mentions": {}, KEPT: [name, ""]}
            kept = self._kept[room, name] = (await self._send(room, content, f"{key}-thread"), "")
        return kept[0]

    async def set_tap(self) -> bool:
        """The newest post's come first, since that is the one on the screen."""
        self._taps = [each for each in self._taps if each.until > monotonic()]
        if not self._taps:
            return False
        room, event, key, _ = tap = self._taps[-1]
        content = {"m.relates_to": {"rel_type": "m.annotation", "event_id": event, "key": key}}
        try:
            await self._wire.make_event("PUT", path("rooms", room, "send", "m.reaction", post_id(event, key)), content)
        except (Forbidden, Rejected) as error:
            log.info("could not set a reaction in %s: %s", room, error)
        if tap in self._taps:
            self._taps.remove(tap)
        return True

    def has_status(self, room: str) -> bool:
        return self._kept_post(room, STATUS) is not None

    async def keep_status(self, room: str, status: Post) -> bool:
        """Take one step toward having it posted, pinned and true. False if none is needed."""
        kept, digest = self._kept_post(room, STATUS), post_id(status.lines, status.prefix)
        content, mark = render.content([status]), {KEPT: [STATUS, digest]}
        del content[POSTS]
        if kept and kept[1] != digest:
            fallback = f"Pinned status: {next(line.lead for line in status.lines if line != REAL)}"
            try:
                await self._send(room, render.edit(kept[0], content, fallback) | mark, token_hex(12))
            except Rejected:
                self._kept[room, STATUS] = None
                raise
            self._kept[room, STATUS] = (kept[0], digest)
            return True
        if kept and self._pinned.get(room) == kept[0]:
            return False
        state = await room_state(self._wire, room)
        pins = state.get((PINNED, ""), {}).get("pinned")
        pins = pins if isinstance(pins, list) else []
        if not (kept and kept[0] in pins) and not may_pin(state, self._wire.user):
            raise Forbidden("the bot may not pin")
        if kept is None:
            # A reply names the first version, whose context would soon be out of date.
            content.pop(CONTEXT, None)
            self._kept[room, STATUS] = (await self._send(room, content | mark, token_hex(12)), digest)
            return True
        if kept[0] not in pins:
            others = [each for each in pins if each != self._pinned.get(room)]
            await self._wire.make_event("PUT", path("rooms", room, "state", PINNED, ""), {"pinned": [*others, kept[0]]})
        self._pinned[room] = kept[0]
        return True
