"""What the reader costs."""

from pathlib import Path
from statistics import median
from time import perf_counter

from bench.measure import show, spread
from commands.reading.reader import reader_for
from tests.support.sites import okinawa, settings_text, site_from

USUAL = (
    "2.05 2.06",
    "accountability 118/120 two on leave",
    "damage bldg 494 roof leaking $12k",
    "casualty 2 dead 5 injured 3 missing",
    "damage as of 051430I AUG 26 bldgs 494 and 495 flooded, 3 doors $500 each\nV/R Sgt Testperson",
    "Copy that, we will send two people over.",
)


async def reading(_: Path) -> None:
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
