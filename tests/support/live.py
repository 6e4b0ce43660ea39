"""A base on a real Synapse, with the real bot as a separate process."""

import asyncio
import json
import os
import signal
import sys
from datetime import UTC, datetime
from secrets import token_hex
from zoneinfo import ZoneInfo

from bot.matrix.events import POSTS
from bot.matrix.person import Person
from bot.matrix.wire import path
from tests.support.cli import ROOT, cli, environment
from tests.support.sites import UNITS, settings_text

PASSWORD = "a-secret-password"


async def eventually(check, seconds=60, why=lambda: ""):
    """Wait for something to become true. The limit is only there so that a failure ends."""
    end = asyncio.get_running_loop().time() + seconds
    while not (found := await result if asyncio.iscoroutine(result := check()) else result):
        assert asyncio.get_running_loop().time() < end, f"it never happened\n{why()}"
        await asyncio.sleep(0.15)
    return found


class Bot:
    def __init__(self, process):
        self.process, self.output = process, ""
        self._reading = asyncio.create_task(self._read())

    async def _read(self):
        while chunk := await self.process.stdout.read(4096):
            self.output += chunk.decode(errors="replace")

    async def says(self, text):
        await eventually(lambda: text in self.output, why=lambda: self.output)

    async def stop(self, how=signal.SIGTERM):
        if self.process.returncode is None:
            self.process.send_signal(how)
        return await self.ended()

    async def ended(self):
        await asyncio.wait_for(asyncio.gather(self.process.wait(), self._reading), 60)
        return self.process.returncode


class Base:
    def __init__(self, homeserver, folder):
        self.homeserver, self.folder = homeserver, folder
        self.tag = f"-{token_hex(3)}"
        self.config, self._clock = folder / "settings.toml", folder / "clock.json"
        self.people, self.accounts, self.rooms, self.bots, self._moves = {}, {}, {}, [], []
        self._clock.write_text("[]")
        self.environment = {}

    async def build(self, units=UNITS, limited=False, url=None, room_options=None, **options):
        self.account = await self.homeserver.register(f"bot{self.tag}", PASSWORD, "Typhoon Watch", limited=limited)
        self.bot_id = self.account["user_id"]
        self.config.write_text(settings_text(units, url or self.homeserver.url, self.tag, **options))
        for name in ("owner", *(unit[0] for unit in units)):
            await self.add_person(name)
        self.home = {}
        for unit, _, _, parent, room, _ in units:
            self.home[unit] = room or self.home[parent]
        for room in dict.fromkeys(self.home.values()):
            members = [self.people[unit] for unit, home in self.home.items() if home == room]
            invited = [self.bot_id, *(each.id for each in members)]
            self.rooms[room] = await self.owner.create_room(room, room + self.tag, invited, [], **room_options or {})
            for each in members:
                await each.join(self.rooms[room])
        return self

    async def add_person(self, name):
        self.accounts[name] = await self.homeserver.register(name + self.tag, PASSWORD)
        self.people[name] = Person(self.homeserver.url, self.accounts[name])
        return self.people[name]

    @property
    def owner(self):
        return self.people["owner"]

    async def close(self):
        for bot in self.bots:
            await bot.stop(signal.SIGKILL)
        for each in self.people.values():
            await each.close()

    async def start(self, ready=True, config=None, secret=None):
        config = str(config or self.config)
        command = (
            ["-m", "tests.support.launch", config, str(self._clock)]
            if self._moves
            else ["-m", "bot", "run", "--config", config]
        )
        env = environment(**(secret or {"TYPHOON_WATCH_TOKEN": self.account["access_token"]}) | self.environment)
        pipes = {"stdout": asyncio.subprocess.PIPE, "stderr": asyncio.subprocess.STDOUT}
        self.bots.append(
            Bot(await asyncio.create_subprocess_exec(sys.executable, *command, env=env, cwd=ROOT, **pipes))
        )
        if ready:
            await self.bots[-1].says("ready")
        return self.bots[-1]

    def set_clock(self, local, zone="Asia/Tokyo"):
        now = datetime.now(UTC)
        self._moves.append(
            (now.isoformat(), (datetime.fromisoformat(local).replace(tzinfo=ZoneInfo(zone)) - now).total_seconds())
        )
        self._clock.with_suffix(".new").write_text(json.dumps(self._moves))
        os.replace(self._clock.with_suffix(".new"), self._clock)

    async def say(self, who, text, room=None):
        return await self.people[who].say(self.rooms[room or self.home[who]], text)

    async def call(self, who, method, *parts, body=None):
        return await self.people[who].wire.call(method, path(*parts), None if method == "GET" else body or {})

    async def give_the_bot_power(self, room):
        address = ("rooms", self.rooms[room], "state", "m.room.power_levels")
        levels = await self.call("owner", "GET", *address)
        await self.call("owner", "PUT", *address, body=levels | {"users": levels.get("users", {}) | {self.bot_id: 50}})

    async def events(self, room, reader="owner"):
        events, query = [], {"dir": "f", "limit": 1000}
        while True:
            page = await self.people[reader].wire.call("GET", path("rooms", self.rooms[room], "messages"), query=query)
            events += page["chunk"]
            if "end" not in page:
                return events
            query["from"] = page["end"]

    async def posts(self, room, reader="owner"):
        return [
            each
            for each in await self.events(room, reader)
            if each["sender"] == self.bot_id and POSTS in each["content"]
        ]

    async def text(self, room, reader="owner"):
        return "\n".join(each["content"].get("body", "") for each in await self.posts(room, reader))

    async def sees(self, room, text, seconds=60, reader="owner"):
        async def there():
            return next(
                (each for each in await self.posts(room, reader) if text in each["content"].get("body", "")), None
            )

        return await eventually(
            there, seconds, lambda: f"{text!r} in {room}\n" + "\n".join(bot.output for bot in self.bots)
        )

    async def cli(self, *arguments, config=None, **options):
        return await asyncio.to_thread(cli, *arguments, "--config", config or self.config, **options)

    async def log(self, kind=None, config=None):
        lines = (await self.cli("export", "--format", "jsonl", config=config)).splitlines()
        return [entry for entry in map(json.loads, lines) if kind in (None, entry["kind"])]

    async def status(self, config=None):
        return json.loads(await self.cli("status", "--json", config=config))

    async def assert_nothing_lost_or_doubled(self, config=None):
        """Every message in the rooms is in the log once, every post is in its room once, and the chain verifies."""
        events = [each for room in self.rooms for each in await self.events(room) if each["type"] == "m.room.message"]
        ids = [post for each in events for post in each["content"].get(POSTS, ())]
        assert len(ids) == len(set(ids))

        async def all_logged():
            logged = [each["body"]["event_id"] for each in await self.log("message", config)]
            assert len(logged) == len(set(logged))
            return {each["event_id"] for each in events} <= set(logged)

        await eventually(all_logged)
        assert "Whole" in await self.cli("verify", config=config)
