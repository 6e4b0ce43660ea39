"""A plain Matrix client that stands in for a person's phone, in the demo, the tests and the benchmark."""

import json
from collections.abc import Sequence
from secrets import token_hex

from bot.matrix.wire import Json, Wire, path, room_events


class Person:
    def __init__(self, homeserver: str, account: Json, store_path: str = "") -> None:
        self.id: str = account["user_id"]
        self.wire = Wire(homeserver, self.id, 60, store_path)
        self.wire.access_token = account["access_token"]
        self._since: str | None = None

    async def create_room(
        self, name: str, alias: str | None, invite: list[str], moderators: list[str], **more: object
    ) -> str:
        request: Json = {"name": name, "invite": invite, "preset": "private_chat", **more}
        request |= {"room_alias_name": alias} if alias else {}
        request |= {"power_level_content_override": {"users": dict.fromkeys(moderators, 50)}} if moderators else {}
        return str((await self.wire.call("POST", path("createRoom"), request))["room_id"])

    async def join(self, room: str) -> None:
        await self.wire.call("POST", path("join", room), {})

    async def send(self, room: str, content: Json, kind: str = "m.room.message") -> str:
        return str((await self.wire.call("PUT", path("rooms", room, "send", kind, token_hex(8)), content))["event_id"])

    async def say(self, room: str, text: str, reply_to: str | None = None, thread: str | None = None) -> str:
        relation: Json = {"m.in_reply_to": {"event_id": reply_to}} if reply_to else {}
        relation |= {"rel_type": "m.thread", "event_id": thread} if thread else {}
        related = {"m.relates_to": relation} if relation else {}
        return await self.send(room, {"msgtype": "m.text", "body": text} | related)

    async def react(self, room: str, event: str, key: str) -> str:
        relation = {"rel_type": "m.annotation", "event_id": event, "key": key}
        return await self.send(room, {"m.relates_to": relation}, "m.reaction")

    async def redact(self, room: str, event: str) -> str:
        return str((await self.wire.call("PUT", path("rooms", room, "redact", event, token_hex(8)), {}))["event_id"])

    async def newest(self, room: str, kinds: Sequence[str]) -> str | None:
        """The id of a room's last event of these types."""
        query = {"dir": "b", "limit": 1, "filter": json.dumps({"types": kinds})}
        page = await self.wire.call("GET", path("rooms", room, "messages"), query=query)
        return next((str(event["event_id"]) for event in page["chunk"]), None)

    async def news(self, wait: int = 10, kinds: Sequence[str] = ("m.room.message",)) -> list[Json]:
        """The events of these types since the last call, from every room, oldest first."""
        shape = json.dumps({"room": {"timeline": {"limit": 100, "types": kinds}, "state": {"types": kinds}}})
        query = {"timeout": wait * 1000, "filter": shape} | ({"since": self._since} if self._since else {})
        sync = await self.wire.call("GET", path("sync"), query=query, wait=wait)
        self._since = sync["next_batch"]
        rooms = sync.get("rooms", {}).get("join", {})
        events = [event | {"room_id": room} for room, news in rooms.items() for event in room_events(news)]
        return sorted(events, key=lambda event: event["origin_server_ts"])

    async def close(self) -> None:
        await self.wire.close()
