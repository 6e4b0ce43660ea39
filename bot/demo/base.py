"""The demo's base: its accounts and rooms on the homeserver, with the bot running in them."""

import asyncio
import secrets
from collections.abc import AsyncIterator, Callable
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from pydantic import SecretStr

from bot.chat import ChatError
from bot.clock import MovableClock
from bot.matrix.events import POSTS
from bot.matrix.homeserver import Homeserver, free_port
from bot.matrix.person import Person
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
        self._rooms: dict[str, str] = {}
        self._seen: set[str] = set()
        self._owed: set[str] = set()

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        async with AsyncExitStack() as stack:
            token, observer = await self._build(stack)
            stop = asyncio.Event()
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
                for event in await observer.news():
                    content = event["content"]
                    time = self.clock.of_server(datetime.fromtimestamp(event["origin_server_ts"] / 1000, UTC))
                    notified = tuple(content.get("m.mentions", {}).get("user_ids", ()))
                    if "body" in content and event["room_id"] in names:
                        said = Said(
                            names[event["room_id"]],
                            event["sender"],
                            content["body"],
                            time,
                            notified,
                            content.get("filename"),
                        )
                        for listener in self.listeners:
                            listener(said)
                    self._seen.update(content.get(POSTS, ()))
            await asyncio.sleep(0.02)

    async def say(self, role: str, text: str) -> None:
        """Post as a role in its room, and wait until the bot has said all that it will."""
        unit = next(each for each in self.site.roster.units if each.id == role)
        event = await self.people[role].say(self._rooms[self.site.roster.room(unit)], text)
        await self.settle(event)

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
            # A reminder may have been dropped unsent, so this wait is short.
            async with asyncio.timeout(2):
                while self._owed - self._seen:
                    await asyncio.sleep(0.02)
        self._owed.clear()
