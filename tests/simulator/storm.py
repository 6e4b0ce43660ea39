"""The course of a run: busy spells with faults, lulls between them, and then calm."""

import asyncio

from tests.simulator.faults import EVERYWHERE, INPUT, LOCAL
from tests.simulator.homeserver import BOT
from tests.simulator.people import LEVELS

SLACK = 60
# The time that the bot has to recover once the faults stop, and then to alert every room.
RECOVERY, SOON = 120, 30
# In seconds. The second outlasts the 20 minutes for which a routine post may be gathered.
SETTLING, LAST_LULL = 10 * 60, 22 * 60


class Storm:
    def __init__(self, loop, random, faults, server, people, supervisor):
        self._loop, self._random, self._faults = loop, random, faults
        self._server, self._people, self._supervisor = server, people, supervisor
        self._rooms = list(server.aliases.values())
        self.late_alerts = []

    async def blow(self, spells):
        await asyncio.sleep(10)
        kinds = [kind for kind in self._faults.allowed if kind not in INPUT]
        for _ in range(spells):
            for _ in range(self._random.randint(10, 25)):
                if kinds and self._random.random() < 0.25:
                    await self._inject(self._random.choice(kinds))
                self._people.act(self._people.someone())
                await self._moment()
            await self.lull(self._random.choice((3, 10, 30, 70)) * 60)

    async def _moment(self):
        await asyncio.sleep(self._random.choice((0, 0.05, 0.5, 3, 12)) * self._random.random())

    async def lull(self, seconds):
        await asyncio.sleep(10)
        self._loop.slack = SLACK
        await asyncio.sleep(seconds - SLACK)
        self._loop.slack = 0
        await asyncio.sleep(SLACK)

    async def _inject(self, kind):
        random, faults, room = self._random, self._faults, self._random.choice(self._rooms)
        if kind == "wrong_clock":
            self._people.skew = random.choice((-300, -3 * 86_400, -(10**10), 300, 86_400))
            faults.begin(kind, random.choice((20, 120, 1200)))
            faults.trace("fault", f"{kind} is out by {self._people.skew} s")
        elif kind in EVERYWHERE or kind in LOCAL:
            shares = (0.003, 0.03, 1) if kind == "store_error" else (0.2, 0.6, 1)
            seconds = random.choice((3, 20, 60) if kind in EVERYWHERE else (20, 120, 1200))
            faults.begin(kind, 3600 if kind == "rate_limit" else seconds, random.choice(shares), room.id)
            self._provoke(kind, room)
        elif kind == "crash":
            self._supervisor.crash_soon()
        elif kind == "dead_token":
            faults.note(kind)
            self._server.tokens.clear()
        elif kind == "restore":
            lose = random.choice((0, 3, 40))
            faults.note(kind, f"at s{self._server.stream}, losing up to {lose} events")
            self._server.restore(lose, random.choice((5, 30)))
        else:
            faults.note(kind, f"begins in {room.id}")
            room.split()
            for _ in range(random.randint(10, 35)):
                self._people.act(self._people.someone(room, remote=random.random() < 0.8))
                await self._moment()
            self._server.end_federation_outage(room)
            faults.trace("fault", f"{kind} ends, with {len(room.missing)} events to be had only by reading backwards")

    def _provoke(self, kind, room):
        """Make the bot do the rare thing that this fault spoils."""
        people = self._people
        if act := {"upload": people.export, "download": people.photo, "history": people.flood}.get(kind.split("_")[0]):
            act(people.someone(room))

    async def calm(self):
        self._supervisor.spare()
        self._faults.end_all()
        await asyncio.sleep(RECOVERY)
        await self._alert(self._rooms, "after the faults had stopped")
        if local := [kind for kind in self._faults.allowed if kind in LOCAL]:
            await self._alert_beside(local)
        await self.lull(SETTLING)

    async def _alert_beside(self, kinds):
        """One room, the files and the relay fail for good, which must cost the other rooms nothing."""
        broken = self._random.choice(self._rooms[1:])
        for kind in kinds:
            self._faults.begin(kind, room=broken.id)
        for kind in kinds:
            self._provoke(kind, broken if kind.startswith("history") else self._random.choice(self._rooms))
        self._people.report(self._people.someone(broken))
        await asyncio.sleep(5)
        await self._alert([room for room in self._rooms if room is not broken], f"during {', '.join(kinds)}")
        self._faults.end_all()

    async def _alert(self, rooms, when):
        engine = self._supervisor.process.engine
        standing = engine and engine.view(False).level
        level = self._random.choice([each for each in LEVELS if not standing or each != standing.level])
        before = len(self._server.from_the_bot)
        self._people.say(self._people.top, f"/tccor {level} real")
        await asyncio.sleep(SOON)
        alerted = [room for room, event in self._server.from_the_bot[before:] if _alerts(event, level)]
        if silent := [room.id for room in rooms if room not in alerted]:
            self.late_alerts.append(f"TCCOR {level}, set {when}, had not reached {', '.join(silent)} in {SOON} s")


def _alerts(event, level):
    content = event["content"]
    about = [each[:2] for each in content.get("typhoon_watch.context", ())]
    return event["sender"] == BOT and content.get("m.mentions", {}).get("room") and ["level", level] in about
