"""The demo's base: its accounts and rooms on the homeserver, with the bot running in them."""

import asyncio
import secrets
from collections.abc import AsyncIterator, Callable
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from time import monotonic

from pydantic import SecretStr

from bot.chat import ChatError
from bot.clock import MovableClock
from bot.demo.timeline import EVENT_TYPES, ChatMessage, Timeline
from bot.matrix.events import POSTS
from bot.matrix.homeserver import Homeserver, free_port
from bot.matrix.person import Person
from bot.matrix.wire import Json
from bot.service import Service, serve
from config.secrets import Secrets
from config.site import Site, load_site


@dataclass(frozen=True)
class Said:
    room: str
    sender: str
    text: str
    time: datetime
    notified: tuple[str, ...]
    file: str | None
    id: str = ""


class Base:
    def __init__(self, homeserver: Homeserver, folder: Path) -> None:
        self.homeserver = homeserver
        self.config = folder / "settings.toml"
        port, settings = free_port(), Path(__file__).with_name("settings.toml").read_text()
        self.config.write_text(settings.replace("HOMESERVER", homeserver.url).replace("WEB_PORT", str(port)))
        self.board = f"http://127.0.0.1:{port}"
        self.on_start: list[Callable[[Service], None]] = []
        self.site: Site = load_site(self.config)
        self.clock = MovableClock()
        self.password = secrets.token_hex(4)
        self.people: dict[str, Person] = {}
        self.listeners: list[Callable[[Said], None]] = []
        self.service: Service | None = None
        self.timelines = {room: Timeline(self.site.settings.matrix.user) for room in self.site.roster.rooms}
        # Called with a room's name after any event in it; `listeners` hear only new messages.
        self.on_change: list[Callable[[str], None]] = []
        self._tapping = asyncio.Lock()
        self._rooms: dict[str, str] = {}
        self._seen: set[str] = set()
        self._owed: set[str] = set()

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        async with AsyncExitStack() as stack:
            token, observer = await self._build(stack)
            self._observer, stop = observer, asyncio.Event()
            bot = asyncio.create_task(
                serve(self.site, Secrets(token=SecretStr(token)), self.clock, stop, self._started)
            )
            watching = asyncio.create_task(self._watch(observer))
            try:
                while not (self.service and self.service.engine.caught_up):
                    if bot.done():
                        bot.result()
                    await asyncio.sleep(0.05)
                yield
            finally:
                stop.set()
                watching.cancel()
                await asyncio.gather(bot, watching, return_exceptions=True)

    def _started(self, service: Service) -> None:
        self.service = service
        for callback in self.on_start:
            callback(service)
        service.engine.listeners.append(
            lambda: self._owed.update(post.id for post in service.courier.waiting if not post.remove)
        )

    async def _build(self, stack: AsyncExitStack) -> tuple[str, Person]:
        async def account(name: str, title: str) -> Person:
            person = Person(self.homeserver.url, await self.homeserver.register(name, self.password, title))
            stack.push_async_callback(person.close)
            return person

        roster = self.site.roster
        bot = await self.homeserver.register("watchbot", secrets.token_hex(16), "Typhoon Watch")
        observer = await account("observer", "Observer")
        for unit in roster.units:
            self.people[unit.id] = await account(unit.id, f"{unit.name} {'watch' if unit.watch else 'duty'}")
        for alias, units in roster.rooms.items():
            members = [self.people[unit.id] for unit in dict.fromkeys((*units, *roster.above(units[0])))]
            invited = [bot["user_id"], *(each.id for each in members)]
            self._rooms[alias] = await observer.create_room(
                units[0].name, alias[1:].partition(":")[0], invited, [bot["user_id"]]
            )
            for each in members:
                await each.join(self._rooms[alias])
        return bot["access_token"], observer

    async def _watch(self, observer: Person) -> None:
        names = {room: alias for alias, room in self._rooms.items()}
        while True:
            with suppress(ChatError):
                for event in await observer.news(kinds=EVENT_TYPES):
                    if event["room_id"] in names:
                        self._hear(names[event["room_id"]], event)
            await asyncio.sleep(0.02)

    def _hear(self, room: str, event: Json) -> None:
        time = self.clock.of_server(datetime.fromtimestamp(event["origin_server_ts"] / 1000, UTC))
        if new := self.timelines[room].add(event, time):
            for listener in self.listeners:
                listener(Said(room, new.sender, new.text, time, new.notified, new.file, new.id))
        for callback in self.on_change:
            callback(room)
        self._seen.add(event["event_id"])
        if event["sender"] == self.site.settings.matrix.user:
            self._seen.update(event["content"].get(POSTS, ()))

    def room(self, role: str) -> str:
        return self.site.roster.room(next(each for each in self.site.roster.units if each.id == role))

    def timeline(self, role: str) -> Timeline:
        return self.timelines[self.room(role)]

    async def say(self, role: str, text: str, reply_to: ChatMessage | None = None) -> None:
        """Post as a role in its room, and wait until the bot has said all that it will."""
        relation = (reply_to.id, reply_to.thread) if reply_to else ()
        await self.settle(await self.people[role].say(self._rooms[self.room(role)], text, *relation))

    async def tap(self, role: str, message: ChatMessage, key: str) -> bool:
        """Set a role's reaction, or take back the one that it has. Returns whether it is now set."""
        person, room = self.people[role], self._rooms[self.room(role)]
        # The second half of a double click must see the first.
        async with self._tapping:
            mine = message.reaction_of(person.id, key)
            event = await (person.redact(room, mine) if mine else person.react(room, message.id, key))
            await self._wait_to_see({event})
        await self.settle(event)
        return mine is None

    async def download(self, uri: str) -> bytes:
        return await self._observer.wire.download(uri, self.site.settings.max_file_mib << 20)

    async def move_clock(self, moment: datetime) -> None:
        self.clock.move_to(moment)
        if self.service:
            await self.service.engine.tick()
        await self.settle()

    async def settle(self, event: str | None = None) -> None:
        if self.service is None:
            return
        with suppress(TimeoutError):
            async with asyncio.timeout(15):
                while event and not await self.service.engine.store.known([event]):
                    await asyncio.sleep(0.02)
                while self.service.courier.waiting:
                    await asyncio.sleep(0.02)
                delivered, pins = monotonic(), self.service.pins
                while self._owed and pins and pins.idle_at < delivered:
                    await asyncio.sleep(0.02)
        # A reminder may have been dropped unsent, so this wait is short.
        await self._wait_to_see(self._owed)
        self._owed.clear()
        # The reactions that the bot sets under a post come after it, and have no post's id.
        newest = await asyncio.gather(*(self._observer.newest(room, EVENT_TYPES) for room in self._rooms.values()))
        await self._wait_to_see({each for each in newest if each})

    async def _wait_to_see(self, ids: set[str]) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(2):
                while ids - self._seen:
                    await asyncio.sleep(0.02)
