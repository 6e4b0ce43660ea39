"""Reading a room's history, since a sync gives only the last few events of a gap."""

import asyncio
import json
from collections.abc import AsyncGenerator, Callable
from contextlib import aclosing
from typing import NamedTuple

from bot.chat import Known, Unreachable
from bot.matrix.events import SPOKEN, is_well_formed
from bot.matrix.wire import Json, Wire, path

_FILTER = json.dumps({"types": [*SPOKEN, "m.room.member"]})
# So many logged events in a row show that all before them is logged too.
OVERLAP = 40
FURTHEST_BACK = 10_000
Progress = Callable[[], object]


class Missed(NamedTuple):
    events: list[Json]
    # The servers of everyone who spoke in what was read.
    servers: set[str]
    reached_the_log: bool


def server_of(user: str) -> str:
    return user.partition(":")[2]


def is_spoken(event: Json, user: str) -> bool:
    """The reactions that the bot sets are part of their post, and say nothing."""
    own_tap = event["type"] == "m.reaction" and event["sender"] == user
    return event["type"] in SPOKEN and "state_key" not in event and not own_tap


async def _pages(
    wire: Wire, room: str, query: dict[str, object], progress: Progress | None
) -> AsyncGenerator[list[Json], None]:
    query = {"limit": 500, "filter": _FILTER} | query
    while True:
        page = await wire.call("GET", path("rooms", room, "messages"), query=query)
        if not isinstance(page.get("chunk"), list):
            raise Unreachable("the homeserver's answer is not a page of history")
        if progress:
            progress()
        yield list(filter(is_well_formed, page["chunk"]))
        # An empty page is not the end; only a missing token is.
        if page.get("end") in (None, query["from"]):
            return
        query["from"] = page["end"]


async def between(wire: Wire, room: str, start: str, stop: str, progress: Progress | None = None) -> list[Json]:
    pages = _pages(wire, room, {"dir": "f", "from": start, "to": stop}, progress)
    return [event async for page in pages for event in page]


async def _backwards(
    wire: Wire, room: str, stop: str, membership: str | None, progress: Progress | None, limit: int = 500
) -> AsyncGenerator[list[Json], None]:
    """Pages from `stop` back to where the bot came to have that membership."""
    async with aclosing(_pages(wire, room, {"dir": "b", "from": stop, "limit": limit}, progress)) as pages:
        async for page in pages:
            end = next((n for n, event in enumerate(page) if _begins(event, wire.user, membership)), None)
            yield page[:end]
            if end is not None:
                return


def _begins(event: Json, user: str, membership: str | None) -> bool:
    if event["type"] != "m.room.member" or event.get("state_key") != user:
        return False
    was = event.get("unsigned", {}).get("prev_content", {}).get("membership")
    return bool(event["content"].get("membership") == membership != was)


def _is_old(event: Json, not_before_ms: float) -> bool:
    stamp = event.get("origin_server_ts")
    return isinstance(stamp, int) and stamp < not_before_ms


async def since_membership(
    wire: Wire, room: str, stop: str, membership: str | None, not_before_ms: float, progress: Progress | None = None
) -> list[Json]:
    """Back from `stop` to where the bot joined or was invited, or with no `membership` to the room's creation."""
    events: list[Json] = []
    wanted = 0
    async with aclosing(_backwards(wire, room, stop, membership, progress)) as pages:
        async for page in pages:
            for event in page:
                events.append(event)
                # One old stamp among newer ones is a wrong clock, and not the end.
                wanted = wanted if not_before_ms and _is_old(event, not_before_ms) else len(events)
                if len(events) - wanted >= OVERLAP:
                    return events[:wanted][::-1]
    return events[:wanted][::-1]


async def unlogged(
    wire: Wire, room: str, stop: str, known: Known, not_before_ms: float, past: set[str], progress: Progress
) -> Missed:
    """What the log lacks, read back from `stop` until well into what it has, and beyond the events named in `past`.

    Only reading backwards makes a server fetch what another failed to send it. Those events, like the ones after a
    restore, lie between no two tokens. They lie where the servers parted, which may be long ago in the room's order.
    """
    events: list[Json] = []
    servers, ahead, in_a_row, read, wanted = set[str](), set(past), 0, 0, 0
    async with aclosing(_backwards(wire, room, stop, "join", progress, 100)) as pages:
        async for page in pages:
            spoken = [event for event in page if is_spoken(event, wire.user)]
            logged = await logged_of(spoken, known)
            for event in spoken:
                servers.add(server := server_of(event["sender"]))
                old, in_a_row = _is_old(event, not_before_ms), in_a_row + 1
                if event["event_id"] in ahead:
                    ahead.remove(event["event_id"])
                    in_a_row = 0
                if event["event_id"] not in logged and not (old and server == server_of(wire.user)):
                    events.append(event)
                    in_a_row = in_a_row if old else 0
                wanted = wanted if old else len(events)
            read += len(page)
            if in_a_row >= OVERLAP and not ahead:
                break
            if read >= FURTHEST_BACK and in_a_row >= OVERLAP:
                return Missed(events[:wanted][::-1], servers, False)
    return Missed(events[:wanted][::-1], servers, True)


async def logged_of(events: list[Json], known: Known) -> set[str]:
    """One that was deleted after it was logged must not be logged again as unreadable."""
    found: set[str] = set()
    for start in range(0, len(events), 500):
        ids = [event["event_id"] for event in events[start : start + 500]]
        # A gap's reading may be cancelled, and cancelling a query would cost the connection that holds the lock.
        found |= await asyncio.shield(known([*ids, *(f"{each} unreadable" for each in ids)]))
    return {each.partition(" ")[0] for each in found}
