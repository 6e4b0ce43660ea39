"""End-to-end encryption, through nio."""

import asyncio
import logging
from collections import defaultdict
from contextlib import suppress
from time import monotonic

from nio import EncryptionError, MegolmEvent, SyncResponse

from bot.chat import ChatError, Forbidden, Rejected, TooFast, Unreachable
from bot.matrix.cross_signing import cross_sign
from bot.matrix.devices import Devices, alone
from bot.matrix.wire import Json, Wire, path, room_events
from bot.tasks import Background

log = logging.getLogger(__name__)
SIGNED, MEGOLM = "signed_curve25519", "m.megolm.v1.aes-sha2"
# So that a server which refuses keys is not asked at every sync.
UPLOAD_SECONDS = 2
_SHAPING = ("m.room.member", "m.room.encryption")


class Crypto:
    def __init__(self, wire: Wire) -> None:
        self._wire = wire
        self._devices = Devices(wire)
        self._turns: defaultdict[str, asyncio.Lock] = defaultdict(asyncio.Lock)
        self._mending: Background[None] = Background()
        self._upload_at = 0.0

    async def publish(self, seed: bytes, take_over: bool) -> None:
        """See that the server has this device's keys. A logout wipes them there, though we still hold them."""
        wire, olm = self._wire, self._wire.olm
        known = await wire.call("POST", path("keys", "query"), {"device_keys": {wire.user_id: [wire.device_id]}})
        theirs = known["device_keys"].get(wire.user_id, {}).get(wire.device_id, {}).get("keys", {})
        if theirs.get(f"ed25519:{wire.device_id}") != olm.account.identity_keys["ed25519"]:
            if theirs:
                log.warning(
                    "device %s has another program's keys. For encrypted rooms, give each copy its own login",
                    wire.device_id,
                )
                if not take_over:
                    return
            olm.account.shared = False
            await self._upload_keys()
        try:
            await cross_sign(wire, seed)
        except (Forbidden, Rejected) as error:
            log.warning("could not cross-sign the device: %s", error)

    async def _upload_keys(self, one_time: bool = True, fallback: bool = False) -> None:
        olm = self._wire.olm
        keys = (olm.share_keys() if one_time else {}) | self._fallback_key(fallback)
        # Saved first: a key that is handed out, and then forgotten in a crash, is a message lost.
        olm.save_account()
        try:
            await self._wire.call("POST", path("keys", "upload"), keys)
        except Rejected as error:
            # A restored copy makes key ids that its later self has used. Passing over them mends that.
            log.warning("one-time keys were refused: %s", error)
        olm.account.shared, olm.uploaded_key_count = True, None
        olm.account.mark_keys_as_published()
        olm.save_account()

    def _fallback_key(self, fresh: bool) -> Json:
        """What the server hands out when the one-time keys are gone. nio has no part for it; vodozemac has."""
        olm = self._wire.olm
        account = olm.account._account
        # Only this one and the one before are held, so one that failed to upload is used again.
        if fresh and not account.fallback_key:
            account.generate_fallback_key()
        keys = {}
        for name, public in account.fallback_key.items():
            key = {"key": public.to_base64(), "fallback": True}
            signature = {olm.user_id: {f"ed25519:{olm.device_id}": olm.sign_json(key)}}
            keys[f"{SIGNED}:{name}"] = key | {"signatures": signature}
        return {"fallback_keys": keys} if keys else {}

    async def take_in(self, sync: Json) -> None:
        """Give nio the keys and the membership from a sync, but not the messages: those we read ourselves."""
        wire = self._wire
        for room, news in sync.get("rooms", {}).get("join", {}).items():
            events = room_events(news)
            state = [each for each in events if each.get("type") in _SHAPING and "state_key" in each]
            if state or room not in wire.rooms:
                await self._feed_room(room, state)
            if any(each["type"] == "m.room.encryption" for each in state):
                wire.encrypted_rooms.add(room)
        if sync.get("device_lists"):
            await self._feed({"device_lists": sync["device_lists"]})
        keys = sync.get("to_device", {}).get("events", [])
        for event in keys:
            with alone(f"a key from {event.get('sender')!a}"):
                if event.get("type") == "m.room.encrypted":
                    await self._feed({"to_device": {"events": [event]}})
        # nio would take a count of 0 for no news.
        left = sync.get("device_one_time_keys_count", {}).get(SIGNED, 0)
        few = "device_one_time_keys_count" in sync and left < wire.olm.account.max_one_time_keys // 2
        # Not while more messages wait that may have been made with the last one.
        used = SIGNED not in sync.get("device_unused_fallback_key_types", [SIGNED]) and len(keys) < 100
        if (few or used) and self._upload_at <= monotonic():
            wire.olm.uploaded_key_count = left
            self._upload_at = monotonic() + UPLOAD_SECONDS
            with suppress(Forbidden, TooFast, Unreachable):
                await self._upload_keys(few, used)
        if wire.should_claim_keys or wire.outgoing_to_device_messages:
            if self._mending.is_done(""):
                self._mending.drop("")
            self._mending.start("", self.mend_sessions)

    async def _feed_room(self, room: str, state: list[Json]) -> None:
        """Only who is in it, since nio passes over a member whose name or picture is not to its liking."""
        events = []
        for event in state:
            with alone(f"an event in {room}"):
                encrypts = event["type"] == "m.room.encryption"
                content = {"algorithm": MEGOLM} if encrypts else {"membership": event["content"]["membership"]}
                bare = {name: event[name] for name in ("type", "state_key", "sender", "event_id")}
                events.append(bare | {"content": content, "origin_server_ts": 0})
        with alone(f"the state of {room}"):
            await self._feed({"rooms": {"join": {room: {"state": {"events": events}, "timeline": {"events": []}}}}})

    def forget_devices(self) -> None:
        """A sync from no token does not say whose have changed."""
        self._wire.users_for_key_query.update(self._wire.olm.tracked_users)

    async def _feed(self, parts: Json) -> None:
        # nio skips a response that carries the token it already has.
        self._wire.next_batch = None
        await self._wire.receive_response(SyncResponse.from_dict({"next_batch": "-"} | parts))

    async def mend_sessions(self) -> None:
        """Start afresh with any device whose keys we could not open, so that its next ones arrive."""
        wire = self._wire
        with suppress(ChatError):
            if wire.should_claim_keys:
                await self._devices.start_sessions(wire.get_users_for_key_claiming())
            await wire.send_to_device_messages()

    async def close(self) -> None:
        await self._mending.close()

    def is_encrypted(self, room: str) -> bool:
        return room in self._wire.encrypted_rooms

    def sender_key(self, room: str, session: str) -> str | None:
        """Whose key a session is, if we hold it. Newer clients leave that out of the event."""
        held = self._wire.olm.inbound_group_store[room]
        return next((key for key, sessions in held.items() if session in sessions), None)

    def decrypt(self, room: str, event: Json) -> Json | None:
        content = event["content"]
        key = self.sender_key(room, content["session_id"])
        if key is None:
            return None
        sealed = MegolmEvent.from_dict(
            event | {"room_id": room, "content": {"device_id": ""} | content | {"sender_key": key}}
        )
        try:
            clear = self._wire.decrypt_event(sealed).source
        except EncryptionError:
            return None
        if clear.get("room_id", room) != room:
            raise ValueError("it was encrypted for another room")
        relation = {"m.relates_to": content["m.relates_to"]} if "m.relates_to" in content else {}
        return event | {"type": clear["type"], "content": clear["content"] | relation}

    async def encrypt(self, room: str, content: Json) -> Json:
        wire = self._wire
        async with self._turns[room]:
            # Every member came with the first sync, which loads none lazily, or has come since.
            wire.rooms[room].encrypted = wire.rooms[room].members_synced = True
            wire.olm.update_tracked_users(wire.rooms[room])
            await self._devices.learn(list(wire.rooms[room].users))
            if wire.olm.should_share_group_session(room):
                await self._devices.share_key(room)
            sealed: Json = wire.encrypt(room, "m.room.message", content)[1]
        return sealed
