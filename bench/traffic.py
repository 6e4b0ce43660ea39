"""Made-up storms, played through the real engine to fill a log."""

import random
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from itertools import count
from pathlib import Path

from bot.chat import News
from bot.clock import Clock
from bot.engine import Engine
from bot.open_log import connect
from commands.inbox import Heard
from config.site import load_site
from storage.signing import Key
from watch.facts.chat import Message

LEVELS = ("3", "2", "1", "1C", "1E", "1R", "SW", "AC")


class Traffic(Clock):
    """Half of what people send is talk. The bot's own posts come back to be logged, as they do from a real room."""

    def __init__(self, config: Path, start: datetime | None = None) -> None:
        self.site, self.moment = load_site(config), start or datetime.now(UTC)
        self.engine = Engine(self.site, connect(self.site), self, Key.load(self.site.settings.data_dir, create=True))
        self._chance, self._ids = random.Random(1), count()

    def now(self) -> datetime:
        return self.moment

    async def start(self) -> "Traffic":
        await self.engine.store.database.migrate()
        await self.engine.start()
        self.engine.caught_up = True
        self._ids = count(self.engine.head.seq)
        return self

    def message(self, unit_id: str, text: str) -> tuple[str, Heard]:
        unit = self.site.roster.get(unit_id) or self.site.roster.top
        room = self.site.roster.room(unit)
        return room, Message(
            event_id=f"${next(self._ids):043}",
            sender=(unit.watch + unit.members)[0],
            room=room,
            sent=self.moment,
            text=text,
        )

    def commands(self) -> Iterator[tuple[str, Heard]]:
        chance, level = self._chance, self.engine.view().level
        while True:
            unit = chance.choice(self.site.roster.units)
            owed = [each.id for each in self.site.measures[unit.id] if level and each.level == level.level]
            options = {
                f"/done {chance.choice(owed)}" if owed else "/due": 50,
                "/log generator refuelled, all quiet on the north side": 20,
                "/due": 8,
                "/report accountability 118/120 two on leave": 8,
                "/status": 5,
                "/attain": 5,
                f"/report damage bldg {chance.randrange(9000)} roof leaking $2k": 4,
            }
            yield self.message(unit.id, chance.choices(list(options), list(options.values()))[0])

    def mixed(self, number: int) -> list[tuple[str, Heard]]:
        commands = self.commands()
        return [
            next(commands) if each % 2 else self.message("", "Copy that, we will send two people over.")
            for each in range(number)
        ]

    async def echo(self) -> None:
        user = self.site.settings.matrix.user
        posts = [
            Message(
                event_id=f"${next(self._ids):043}",
                sender=user,
                room=post.room,
                sent=self.moment,
                text=post.plain(),
                own=True,
                posts=(post.id,),
            )
            for post in self.engine.outbox.values()
        ]
        await self.engine.hear(News([(each.room, each) for each in posts]))

    async def storm(self, entries: int, levels: tuple[str, ...] = LEVELS) -> None:
        start = self.engine.head.seq
        for step, level in enumerate(levels, 1):
            await self.engine.hear(News([self.message("", f"/tccor {level}")]))
            while (left := start + entries * step // len(levels) - self.engine.head.seq) > 0:
                await self.engine.hear(News(self.mixed(min(1000, left // 3 + 2))))
                await self.echo()
            self.moment += timedelta(hours=5)
            await self.engine.tick()
            await self.echo()

    async def close(self) -> None:
        await self.engine.store.database.close()
