"""The real process on a real Synapse, beside its peers."""

import asyncio
import os
import random
import re
import shutil
import signal
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from statistics import median
from time import perf_counter

import aiohttp

from bench import rivals
from bench.measure import percentile, resident, show, spread
from bench.traffic import LEVELS, Traffic
from bot.matrix.homeserver import Homeserver, free_port
from bot.matrix.person import Person
from tests.support.live import PASSWORD, Base, eventually
from tests.support.sites import UNITS, okinawa

ROUNDS, ALERTS, WHILE_DOWN = 200, 20, 150
# Long enough for every bot to finish with the echo of the last answer.
REST = 0.12


@asynccontextmanager
async def _base(folder: Path) -> AsyncIterator[Base]:
    homeserver = Homeserver(folder / "synapse")
    homeserver.start()
    base = Base(homeserver, folder)
    try:
        yield base
    finally:
        await base.close()
        homeserver.stop()


async def _answer_time(person: Person, room: str, text: str, expected: str, answers: int = 1) -> float:
    """From sending until the sender's own client has seen that many answers."""
    await person.news(0)
    start = perf_counter()
    await person.say(room, text)
    async with asyncio.timeout(20):
        while answers > 0:
            answers -= sum(
                each["sender"] != person.id and expected in each["content"].get("body", "")
                for each in await person.news()
            )
    took = perf_counter() - start
    await asyncio.sleep(REST)
    return took


async def against_peers(folder: Path) -> None:
    async with _base(folder) as base:
        await base.build(UNITS[:1])
        person, url = base.people["beoc"], base.homeserver.url
        rooms, accounts = {"typhoon-watch": base.rooms["beoc"]}, {}
        for name in ("floor", "maubot", "opsdroid"):
            accounts[name] = await base.homeserver.register(name, PASSWORD)
            base.people[name] = Person(url, accounts[name])
            rooms[name] = await base.owner.create_room(name, None, [person.id, accounts[name]["user_id"]], [])
            for each in (person, base.people[name]):
                await each.join(rooms[name])
        processes = {name: rivals.start(name, folder / name, url, accounts[name], rooms[name]) for name in accounts}
        word = dict.fromkeys(rooms, "!echo") | {"typhoon-watch": "!log"}
        try:
            bot = await base.start()
            await asyncio.sleep(12)
            times: dict[str, list[float]] = {name: [] for name in rooms}
            chance = random.Random(1)
            for number in range(ROUNDS):
                for name in chance.sample(list(rooms), len(rooms)):
                    times[name].append(
                        await _answer_time(person, rooms[name], f"{word[name]} n{number}.", f"n{number}.")
                    )
            for name, taken in times.items():
                ratios = ", ".join(
                    f"{percentile(taken, share) / percentile(times['floor'], share):.2f}" for share in (0.5, 0.95)
                )
                pid = processes[name].pid if name in processes else bot.process.pid
                show(f"{name}, send to answer", f"{spread(taken)}; {ratios} times the floor; {resident(pid):.0f} MiB")
            await bot.stop()
            for process in processes.values():
                process.terminate()
                process.wait()
            for number in range(WHILE_DOWN):
                for name, room in rooms.items():
                    await person.say(room, f"{word[name]} down{number}.")
            processes = {name: rivals.start(name, folder / name, url, accounts[name], rooms[name]) for name in accounts}
            await base.start()
            await asyncio.sleep(30)
            base.rooms = rooms
            for name in rooms:
                said = " ".join(
                    each["content"].get("body", "") for each in await base.events(name) if each["sender"] != person.id
                )
                await _answer_time(person, rooms[name], f"{word[name]} alive.", "alive.")
                show(f"{name}, answered of {WHILE_DOWN} sent while down", str(len(set(re.findall(r"down\d+\.", said)))))
        finally:
            for process in processes.values():
                process.kill()
                process.wait()


async def island(folder: Path) -> None:
    """73 units in 10 rooms, half way through a storm."""
    async with _base(folder) as base:
        port = free_port()
        await base.build(okinawa(), extra=f"[web]\nport = {port}")
        traffic = await Traffic(base.config, datetime.now(UTC) - timedelta(hours=20)).start()
        await traffic.storm(10_000, LEVELS[:4])
        await traffic.close()
        token = (await base.cli("token", "add", "wall")).strip()
        account = await base.homeserver.register("floor", PASSWORD)
        reader, bare = base.people["beoc"], []
        for name, room in base.rooms.items():
            members = [base.people[unit] for unit, home in base.home.items() if home == name]
            bare.append(
                await base.owner.create_room(
                    name, None, list({reader.id, account["user_id"], *(each.id for each in members)}), []
                )
            )
            if name != "beoc":
                await base.call("owner", "POST", "rooms", room, "invite", body={"user_id": reader.id})
                await reader.join(room)
            for each in {reader, *members}:
                await each.join(bare[-1])
        floor = rivals.start("floor", folder / "floor", base.homeserver.url, account, "")
        try:
            bot = await base.start()
            await asyncio.sleep(6)
            ours, theirs = [], []
            for number in range(ALERTS):
                level = ("1E", "1C")[number % 2]
                ours.append(await _answer_time(reader, base.rooms["beoc"], f"/tccor {level}", ") as of ", len(bare)))
                # Its lists and taps follow, and would slow the floor.
                while await reader.news(2, kinds=("m.room.message", "m.reaction")):
                    pass
                theirs.append(await _answer_time(reader, bare[0], f"!fan n{number}.", f"n{number}.", len(bare)))
                await asyncio.sleep(0.5)
        finally:
            floor.kill()
            floor.wait()
        show(
            f"an alert in all {len(bare)} rooms",
            f"median {median(ours) * 1000:.0f} ms, {median(ours) / median(theirs):.2f} "
            f"times the floor's {median(theirs) * 1000:.0f} ms",
        )
        show("resident memory, mid-storm, board on", f"{resident(bot.process.pid):.0f} MiB")
        await _board(base, port, token)
        samples = []
        for number in range(1, 2001):
            await base.say(f"t{number % 60}", ("/status", "/due", "copy that", "/log all quiet")[number % 4])
            if number % 500 == 0:
                samples.append(f"{resident(bot.process.pid):.0f}")
        show("after each 500 more messages", f"{', '.join(samples)} MiB")


async def _board(base: Base, port: int, token: str) -> None:
    times = []
    async with (
        aiohttp.ClientSession(headers={"Authorization": f"Bearer {token}"}, read_bufsize=1 << 20) as http,
        http.get(f"http://127.0.0.1:{port}/events") as stream,
    ):
        for number in range(20):
            start = perf_counter()
            await base.say("beoc", f"/sigact n{number}.")
            while f"n{number}.".encode() not in await stream.content.readline():
                pass
            times.append(perf_counter() - start)
            await asyncio.sleep(0.5)
    show("from chat to the board's stream", f"median {median(times) * 1000:.0f} ms, slowest {max(times) * 1000:.0f} ms")


async def takeover(folder: Path) -> None:
    url = os.environ.get("BENCH_POSTGRES_URL")
    if url is None:
        show("not measured", "set BENCH_POSTGRES_URL to an empty database")
        return
    async with _base(folder) as base:
        await base.build(UNITS[:1], top=f'timezone = "Asia/Tokyo"\ndatabase_url = "{url}"')
        secret = {"TYPHOON_WATCH_PASSWORD": PASSWORD}
        active = await base.start(secret=secret)
        for how in (signal.SIGKILL, signal.SIGSTOP):
            (folder / how.name).mkdir()
            standby = await base.start(ready=False, config=shutil.copy(base.config, folder / how.name), secret=secret)
            await eventually(lambda standby=standby: "standing by" in standby.output)
            active.process.send_signal(how)
            took = await _answer_time(base.people["beoc"], base.rooms["beoc"], f"/log {how.name}", how.name)
            show(f"the standby answers after {how.name}", f"{took:.1f} s")
            active = standby
