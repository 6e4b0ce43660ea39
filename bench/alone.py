"""The bot's own work, on SQLite, with every commit synced to disk."""

import asyncio
import os
from datetime import UTC, datetime, timedelta
from itertools import islice
from pathlib import Path
from statistics import median
from time import perf_counter

from bench.measure import command, resident, show, spread
from bench.traffic import LEVELS, Traffic
from bot.chat import News
from bot.export_worker import export_apart
from bot.matrix.homeserver import Homeserver
from tests.support.live import Base
from tests.support.sites import okinawa, settings_text
from watch.duties import archives
from watch.facts.paperwork import ExportMade, Selection

STORM = 20_000


async def _base(folder: Path, camps: int = 8, tenants: int = 60, start: datetime | None = None) -> Traffic:
    folder.mkdir(exist_ok=True)
    (folder / "settings.toml").write_text(settings_text(okinawa(camps, tenants)))
    return await Traffic(folder / "settings.toml", start).start()


async def _command_times(traffic: Traffic, number: int = 1000) -> list[float]:
    times = []
    for heard in islice(traffic.commands(), number):
        start = perf_counter()
        await traffic.engine.hear(News([heard], position="{}"))
        times.append(perf_counter() - start)
        await traffic.echo()
    return times


async def engine(folder: Path) -> None:
    traffic = await _base(folder)
    await traffic.storm(STORM // 2, LEVELS[:4])
    show("input to commit, 73 units, mid-storm", spread(await _command_times(traffic)))
    syncs = []
    with (folder / "probe").open("wb", buffering=0) as file:
        for _ in range(1000):
            start = perf_counter()
            file.write(bytes(4096))
            os.fsync(file.fileno())
            syncs.append(perf_counter() - start)
    show("one bare fsync on this disk", spread(syncs))
    for name, backlog in (
        ("half of it commands", traffic.mixed(10_000)),
        ("all commands", list(islice(traffic.commands(), 10_000))),
    ):
        start = perf_counter()
        await traffic.engine.hear(News(backlog))
        show(f"a fetched backlog, {name}", f"{len(backlog) / (perf_counter() - start):,.0f} messages a second")
        await traffic.echo()
    await traffic.close()


async def million(folder: Path) -> None:
    """Fifty storms of 20,000 entries, one every five weeks."""
    homeserver = Homeserver(folder / "synapse")
    homeserver.start()
    base = await Base(homeserver, folder).build(okinawa())
    traffic = await Traffic(base.config, datetime.now(UTC) - timedelta(weeks=5 * 49, hours=40 * 49 + 20)).start()
    small = await _base(folder / "small")
    await small.storm(1000, LEVELS[:4])
    for number in range(1, 50):
        await traffic.storm(STORM)
        traffic.moment += timedelta(weeks=5)
        if number in (5, 15, 30, 49):
            show(
                f"the filling process after {number} storms",
                f"{resident(os.getpid()):.0f} MiB, {len(traffic.engine.state.facts):,} facts held",
            )
    await traffic.storm(1_000_000 - traffic.engine.head.seq, LEVELS[:4])
    for each in (small, traffic):
        entries = each.engine.head.seq
        show(f"a command with {entries:,} entries", spread(await _command_times(each, 300)))
    while asked := archives.owed(traffic.engine.view()):
        await traffic.engine.work(lambda desk: desk.record(ExportMade(key=asked.key, problem="not wanted here")))
    entries = traffic.engine.head.seq
    for each in (small, traffic):
        await each.close()
    starts = []
    for _ in range(4):
        start = perf_counter()
        bot = await base.start(ready=False)
        while "ready" not in bot.output:
            await asyncio.sleep(0.01)
        starts.append(perf_counter() - start)
        memory = resident(bot.process.pid)
        await asyncio.sleep(2)
        await bot.stop()
    show(
        f"start to ready with {entries:,} entries", f"median of 3 restarts {median(starts[1:]):.1f} s, {memory:.0f} MiB"
    )
    await base.close()
    homeserver.stop()
    for name, config, size in (("1,000", small.site.path, small.engine.head.seq), ("1,000,000", base.config, entries)):
        runs = {
            "export jsonl": ("export", "--config", config, "--format", "jsonl", "--out", folder / "log.jsonl"),
            "verify the export": ("verify", folder / "log.jsonl"),
            "verify the database": ("verify", "--config", config),
        }
        for what, arguments in runs.items():
            seconds, peak = await command(*arguments)
            show(f"{what}, about {name} entries", f"{size / seconds:,.0f} a second, peak {peak:.0f} MiB")


async def tenfold(folder: Path) -> None:
    for scale in (1, 10):
        traffic = await _base(folder / str(scale), 10 * scale - 2, 60 * scale - 3)
        label = f"{len(traffic.site.roster.units)} units, {len(traffic.site.roster.rooms)} rooms"
        start = perf_counter()
        await traffic.storm(STORM * scale, LEVELS[:-2])
        show(f"{label}, a storm of {traffic.engine.head.seq:,} entries", f"{perf_counter() - start:.1f} s to play")
        show(f"{label}, a command", spread(await _command_times(traffic, 300)))
        changes = []
        for level in ("1E", "1R", "1E", "1R", "SW"):
            start = perf_counter()
            await traffic.engine.hear(News([traffic.message("", f"/tccor {level}")]))
            changes.append(perf_counter() - start)
            await traffic.echo()
        show(
            f"{label}, a change of level",
            f"median {median(changes) * 1000:.0f} ms, slowest {max(changes) * 1000:.0f} ms",
        )
        seconds, peak = await command("status", "--json", "--config", traffic.site.path)
        show(f"{label}, loading it all for status --json", f"{seconds:.1f} s, peak {peak:.0f} MiB")
        export = asyncio.create_task(export_apart(traffic.site.path, "html", Selection(), folder / "log.html"))
        during: list[float] = []
        while not export.done():
            during += await _command_times(traffic, 10)
            await asyncio.sleep(0.1)
        await export
        show(f"{label}, a command during an export", spread(during))
        await traffic.close()


async def help_time(_: Path) -> None:
    show("typhoon-watch --help", f"median {median([(await command('--help'))[0] for _ in range(11)]):.2f} s")
