"""End-to-end encryption, through nio."""

import asyncio
import logging
from contextlib import suppress

from nio import EncryptionError, MegolmEvent, SyncResponse

from bot.chat import Forbidden, Rejected, Unreachable
from bot.matrix.cross_signing import cross_sign
from bot.matrix.wire import Json, Wire, path, room_events

log = logging.getLogger(__name__)
_SHAPING = ("m.room.member", "m.room.encryption")


class Crypto:
    def __init__(self, wire: Wire) -> None:
        self._wire = wire
        self._turn = asyncio.Lock()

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

    async def _upload_keys(self) -> None:
        olm = self._wire.olm
        keys = olm.share_keys()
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

    async def take_in(self, sync: Json) -> None:
        """Give nio the keys and the membership from a sync, but not the messages: those we read ourselves."""
        wire = self._wire
        rooms = {}
        for room, news in sync.get("rooms", {}).get("join", {}).items():
            events = room_events(news)
            state = [each for each in events if each.get("type") in _SHAPING and "state_key" in each]
            if state or room not in wire.rooms:
                rooms[room] = {"state": {"events": state}, "timeline": {"events": []}}
            if any(each["type"] == "m.room.encryption" for each in state):
                wire.encrypted_rooms.add(room)
        if rooms or sync.get("device_lists"):
            await self._feed({"rooms": {"join": rooms}, "device_lists": sync.get("device_lists", {})})
        for event in sync.get("to_device", {}).get("events", []):
            if event.get("type") == "m.room.encrypted":
                try:
                    await self._feed({"to_device": {"events": [event]}})
                except (EncryptionError, KeyError, TypeError, ValueError, AssertionError, AttributeError) as error:
                    log.warning("a key from %s was malformed: %s", event.get("sender"), type(error).__name__)
        # nio would take a count of 0 for no news.
        left = sync.get("device_one_time_keys_count", {}).get("signed_curve25519", 0)
        if "device_one_time_keys_count" in sync and left < wire.olm.account.max_one_time_keys // 2:
            wire.olm.uploaded_key_count = left
            await self._upload_keys()

    async def _feed(self, parts: Json) -> None:
        # nio skips a response that carries the token it already has.
        self._wire.next_batch = None
        await self._wire.receive_response(SyncResponse.from_dict({"next_batch": "-"} | parts))

    async def mend_sessions(self) -> None:
        """Start afresh with any device whose keys we could not open, so that its next ones arrive."""
        wire = self._wire
        if wire.should_claim_keys or wire.outgoing_to_device_messages:
            async with self._turn:
                with suppress(Forbidden, Rejected):
                    if wire.should_claim_keys:
                        await wire.keys_claim(wire.get_users_for_key_claiming())
                    await wire.send_to_device_messages()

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
        async with self._turn:
            wire.rooms[room].encrypted = True
            if not wire.rooms[room].members_synced:
                await wire.joined_members(room)
            if wire.should_query_keys:
                await wire.keys_query()
            if wire.olm.should_share_group_session(room):
                failures = wire.failures
                try:
                    await wire.share_group_session(room, ignore_unverified_devices=True)
                finally:
                    # Left behind by a failed claim, this would hang every later post to the room.
                    wire.sharing_session.pop(room, None)
                # nio counts the key as shared even when sending it failed.
                if wire.failures != failures:
                    wire.invalidate_outbound_session(room)
                    raise Unreachable("the room's key could not be shared")
            sealed: Json = wire.encrypt(room, "m.room.message", content)[1]
        return sealed
