"""Making the rooms that the roster calls for. Each step first looks whether it is needed, so it can be run again."""

import asyncio
from collections.abc import Callable

from bot.chat import Forbidden, Rejected, TooFast
from bot.matrix.wire import Json, NotFound, Wire, path, rate_limit_path
from watch.ledger.view import View

WATCH, TOP_WATCH = 50, 100
ENCRYPTION = {"type": "m.room.encryption", "state_key": "", "content": {"algorithm": "m.megolm.v1.aes-sha2"}}
PINNED = "m.room.pinned_events"
State = dict[tuple[str, str], Json]


def people_for(view: View, room: str) -> dict[str, int]:
    """Who belongs in a room, with their power: its units' people, and the watch of every unit above them."""
    people: dict[str, int] = {}
    for unit in view.roster.rooms[room]:
        for each in (unit, *view.roster.above(unit)):
            for user, role in view.people(each).items():
                if role == "watch" or each is unit:
                    power = 0 if role != "watch" else TOP_WATCH if each is view.roster.top else WATCH
                    people[user] = max(power, people.get(user, 0))
    return people


async def room_id(wire: Wire, name: str) -> str | None:
    if name.startswith("!"):
        return name
    try:
        return str((await wire.call("GET", path("directory", "room", name)))["room_id"])
    except NotFound:
        return None


async def room_state(wire: Wire, room: str) -> State:
    events = (await wire.call("GET", path("rooms", room, "state")))["list"]
    return {(event["type"], event["state_key"]): event["content"] | {"sender": event["sender"]} for event in events}


def power_of(state: State, user: str) -> float:
    """From room version 12 a creator outranks everyone, and is not in the list."""
    created, levels = state["m.room.create", ""], state.get(("m.room.power_levels", ""), {})
    version = created.get("room_version", "1")
    if (
        version.isdecimal()
        and int(version) >= 12
        and user in (created["sender"], *created.get("additional_creators", ()))
    ):
        return float("inf")
    return int(levels.get("users", {}).get(user, levels.get("users_default", 0)))


def power_to_pin(state: State) -> int:
    levels = state.get(("m.room.power_levels", ""), {})
    return int(levels.get("events", {}).get(PINNED, levels.get("state_default", 50)))


def may_pin(state: State, user: str) -> bool:
    return power_of(state, user) >= power_to_pin(state)


class Provisioner:
    def __init__(self, wire: Wire, view: View, dry_run: bool, encrypted: bool, say: Callable[[str], None]) -> None:
        self._wire, self._view, self._dry_run, self._encrypted, self._say = wire, view, dry_run, encrypted, say
        self._server = wire.user.partition(":")[2]
        self.done = self.failed = 0

    async def _do(self, what: str, method: str, address: str, body: Json, wire: Wire | None = None) -> Json | None:
        if self._dry_run:
            self.done += 1
            self._say(f"would {what}")
            return None
        while True:
            try:
                answer = await (wire or self._wire).call(method, address, body)
            except TooFast as error:
                self._say(f"waiting {error.seconds:.0f} s for the server's rate limit")
                await asyncio.sleep(error.seconds)
            except (Forbidden, Rejected) as error:
                self._fail(f"{what}: {error}")
                return None
            else:
                self.done += 1
                self._say(f"done: {what}")
                return answer

    def _fail(self, what: str) -> None:
        self.failed += 1
        self._say(f"FAILED to {what}")

    async def lift_rate_limit(self, admin: Wire) -> None:
        address, unlimited = rate_limit_path(self._wire.user), {"messages_per_second": 0, "burst_count": 0}
        if await admin.call("GET", address) != unlimited:
            await self._do("lift the bot's rate limit", "POST", address, unlimited, admin)

    async def make_rooms(self) -> None:
        view, everyone, rooms = self._view, dict[str, int](), {}
        for name, units in view.roster.rooms.items():
            people = people_for(view, name)
            everyone |= {user: power * (power == TOP_WATCH) for user, power in people.items()}
            title = units[0].name if units[0].kind != "section" or len(units) == 1 else "Staff sections"
            rooms[name] = await self._room(
                name, f"{title} watch", people, {"initial_state": [ENCRYPTION] * self._encrypted}
            )
        alias = view.site.settings.matrix.space or f"#typhoon-watch:{self._server}"
        space = await self._room(alias, f"{view.site.name} watch", everyone, {"creation_content": {"type": "m.space"}})
        listed = await room_state(self._wire, space) if space else {}
        for name, room in rooms.items():
            if (self._dry_run or (space and room)) and "via" not in listed.get(("m.space.child", room or ""), {}):
                address = path("rooms", space or "", "state", "m.space.child", room or "")
                await self._do(f"put {name} in the space", "PUT", address, {"via": [self._server]})

    async def _room(self, name: str, title: str, people: dict[str, int], options: Json) -> str | None:
        """Returns the room's id, if the bot is in it."""
        room = await room_id(self._wire, name)
        if room is None and not name.endswith(f":{self._server}"):
            self._fail(f"create {name}: the bot can make aliases only on {self._server}")
            return None
        if room is None:
            request = {
                "name": title,
                "room_alias_name": name[1:].partition(":")[0],
                "preset": "private_chat",
                **options,
            }
            room = (await self._do(f"create {name}", "POST", path("createRoom"), request) or {}).get("room_id")
        elif room not in (await self._wire.call("GET", path("joined_rooms")))["joined_rooms"]:
            room = room if await self._do(f"join {name}", "POST", path("join", room), {}) else None
        if not (room or self._dry_run):
            return None
        state = await room_state(self._wire, room) if room else {}
        # Power is only ever raised, and nobody who has left is asked again: those were someone's choices.
        if raised := {user: power for user, power in people.items() if power > (power_of(state, user) if state else 0)}:
            levels = {
                key: value for key, value in state.get(("m.room.power_levels", ""), {}).items() if key != "sender"
            }
            levels["users"] = levels.get("users", {}) | raised
            await self._do(
                f"raise the power of {', '.join(raised)} in {name}",
                "PUT",
                path("rooms", room or "", "state", "m.room.power_levels"),
                levels,
            )
        for user in (user for user in people if ("m.room.member", user) not in state):
            await self._do(f"invite {user} to {name}", "POST", path("rooms", room or "", "invite"), {"user_id": user})
        return room
