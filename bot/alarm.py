"""Wakes the engine. What is due is worked out from the log each time, so nothing is stored here."""

import asyncio
from contextlib import suppress
from datetime import UTC

from apscheduler.schedulers.asyncio import AsyncIOScheduler

PERIOD = 1


class Alarm:
    def __init__(self) -> None:
        self._rung = asyncio.Event()
        self._scheduler = AsyncIOScheduler(timezone=UTC)
        self._job = self._scheduler.add_job(
            self._ring, "interval", seconds=PERIOD, coalesce=True, misfire_grace_time=None
        )
        self._scheduler.start()

    async def _ring(self) -> None:
        self._rung.set()

    async def wait(self) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(3 * PERIOD):
                await self._rung.wait()
        if not self._rung.is_set():
            # The scheduler's next time is by the wall clock, which must have been stepped back.
            self._job.reschedule("interval", seconds=PERIOD)
        self._rung.clear()

    def stop(self) -> None:
        self._scheduler.shutdown(wait=False)
