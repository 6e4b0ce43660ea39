"""A plain Matrix client that stands in for a person's phone, in the demo, the tests and the benchmark."""

import json
from secrets import token_hex

from bot.matrix.wire import Json, Wire, path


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

    async def say(self, room: str, text: str) -> str:
        return await self.send(room, {"msgtype": "m.text", "body": text})

    async def news(self, wait: int = 10) -> list[Json]:
        """The messages since the last call, from every room, oldest first."""
        shape = json.dumps({"room": {"timeline": {"limit": 100, "types": ["m.room.message"]}}})
        query = {"timeout": wait * 1000, "filter": shape} | ({"since": self._since} if self._since else {})
        sync = await self.wire.call("GET", path("sync"), query=query, wait=wait)
        self._since = sync["next_batch"]
        rooms = sync.get("rooms", {}).get("join", {})
        events = [event | {"room_id": room} for room, news in rooms.items() for event in news["timeline"]["events"]]
        return sorted(events, key=lambda event: event["origin_server_ts"])

    async def close(self) -> None:
        await self.wire.close()
