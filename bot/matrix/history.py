"""Reading a room's history, since a sync gives only the last few events of a gap."""

import json
from collections.abc import AsyncIterator

from bot.matrix.events import SPOKEN
from bot.matrix.wire import Json, Wire, path

_FILTER = json.dumps({"types": [*SPOKEN, "m.room.member"]})


async def _pages(wire: Wire, room: str, direction: str, start: str, stop: str | None) -> AsyncIterator[Json]:
    query: dict[str, object] = {"dir": direction, "from": start, "limit": 500, "filter": _FILTER} | (
        {"to": stop} if stop else {}
    )
    while True:
        page = await wire.call("GET", path("rooms", room, "messages"), query=query)
        for event in page["chunk"]:
            yield event
        # An empty page is not the end; only a missing token is.
        if page.get("end") in (None, query["from"]):
            return
        query["from"] = page["end"]


async def between(wire: Wire, room: str, start: str, stop: str) -> list[Json]:
    return [event async for event in _pages(wire, room, "f", start, stop)]


async def since_membership(
    wire: Wire, room: str, stop: str, membership: str | None, not_before_ms: float
) -> list[Json]:
    """Back from `stop` to where the bot joined or was invited, or with no `membership` to the room's creation."""
    events = []
    async for event in _pages(wire, room, "b", stop, None):
        if event.get("type") == "m.room.member" and event.get("state_key") == wire.user:
            was = event.get("unsigned", {}).get("prev_content", {}).get("membership")
            if event["content"].get("membership") == membership != was:
                break
        if event.get("origin_server_ts", 0) < not_before_ms:
            break
        events.append(event)
    return events[::-1]
