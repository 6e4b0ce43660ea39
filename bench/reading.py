"""What the reader costs."""

from itertools import islice
from pathlib import Path
from statistics import median
from time import perf_counter
from unittest.mock import patch

from bench.measure import show, spread
from bench.traffic import LEVELS, Traffic
from bot.chat import News
from commands.reading.reader import reader_for
from commands.reading.spans import Reading
from tests.support.sites import okinawa, settings_text, site_from

USUAL = (
    "2.05 2.06",
    "accountability 118/120 two on leave",
    "damage bldg 494 roof leaking $12k",
    "casualty 2 dead 5 injured 3 missing",
    "damage as of 051430I AUG 26 bldgs 494 and 495 flooded, 3 doors $500 each\nV/R Sgt Testperson",
    "Copy that, we will send two people over.",
)


async def _in_a_storm(folder: Path) -> list[float]:
    """The time that each command spends in the reader, which may go over its words more than once."""
    (folder / "settings.toml").write_text(settings_text(okinawa()))
    traffic = await Traffic(folder / "settings.toml").start()
    await traffic.storm(2000, LEVELS[:4])
    reader, times = reader_for(traffic.site), list[float]()
    read = reader.read

    def timed(text: str, year: int = 0) -> Reading:
        start = perf_counter()
        found = read(text, year)
        times[-1] += perf_counter() - start
        return found

    with patch.object(reader, "read", timed):
        for heard in islice(traffic.commands(), 2000):
            times.append(0)
            await traffic.engine.hear(News([heard]))
    await traffic.close()
    return times


async def reading(folder: Path) -> None:
    show("in the reader, for each command of a storm", spread(await _in_a_storm(folder)))
    reader = reader_for(site_from(settings_text(okinawa())))

    def seconds(text: str) -> float:
        start = perf_counter()
        reader.read(text, 2026)
        return perf_counter() - start

    show("one reading of a usual message", spread([seconds(text) for _ in range(500) for text in USUAL]))
    for length in (1_000, 16_000):
        texts = [(f"{each} " * length)[:length] for each in (*USUAL, "1", "1/", "$1,")]
        slowest = max(median(seconds(text) for _ in range(5)) for text in texts)
        show(f"the slowest of {len(texts)} texts of {length:,} characters", f"{slowest * 1000:.1f} ms")
