"""Reading JTWC's feed, only where the settings ask for it."""

import asyncio
import logging
from contextlib import suppress
from functools import partial

import aiohttp

from bot.chat import Fatal
from bot.engine import Engine
from commands.reading.words import Refusal
from commands.typhoon.storm import take_warning
from playbooks.files import BadFile, decode
from storage.database import LockLost, StoreError
from watch.duties import housekeeping
from watch.ledger.desk import Desk
from weather.feed import warning_links
from weather.warning import NotAWarning

log = logging.getLogger(__name__)
TIMEOUT = 30
MAX_BYTES = 512 * 1024
MAX_LINKS = 12
PATIENCE = 3


class FeedError(Exception):
    pass


class Poller:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self.failures = 0

    async def run(self) -> None:
        while True:
            try:
                await self.poll()
            except LockLost:
                raise
            except StoreError as error:
                log.warning("%s", error)
            await asyncio.sleep(self.pause)

    @property
    def pause(self) -> float:
        """In seconds. After a failure it tries again soon, then less and less often."""
        usual = self._engine.site.settings.jtwc.poll_minutes * 60
        return min(max(usual, 3600), 60 << min(self.failures - 1, 10)) if self.failures else usual

    async def poll(self) -> None:
        cause = None
        try:
            await self._read_feed()
            self.failures = 0
        except (FeedError, aiohttp.ClientError, TimeoutError, ValueError) as error:
            self.failures += 1
            cause = f"{str(error) or 'it did not answer in time'}. Paste warnings after /storm meanwhile"
            log.warning("cannot read the JTWC feed: %s", cause)
        if cause is None or self.failures >= PATIENCE:
            await self._engine.work(lambda desk: housekeeping.note_trouble(desk, "the JTWC feed", cause))

    async def _read_feed(self) -> None:
        feed, failure = self._engine.site.settings.jtwc.feed, None
        async with aiohttp.ClientSession(timeout=aiohttp.ClientTimeout(total=TIMEOUT)) as session:
            rss = await _fetch(session, feed)
            if rss is None:
                raise FeedError("the server will not give the feed")
            for link in warning_links(rss, feed)[:MAX_LINKS]:
                try:
                    if data := await _fetch(session, link):
                        await self._engine.work(partial(_take, data))
                except (FeedError, aiohttp.ClientError, TimeoutError) as error:
                    # One bad product must not hide the storm after it.
                    failure = error
        if failure:
            raise failure


async def _fetch(session: aiohttp.ClientSession, url: str) -> bytes | None:
    """None for a product that has been withdrawn. A redirect could lead anywhere, so none is followed."""
    async with session.get(url, allow_redirects=False) as answer:
        if answer.status in (403, 404):
            return None
        if answer.status != 200:
            raise FeedError(f"the server answered {answer.status}")
        data = bytearray()
        async for chunk in answer.content.iter_chunked(1 << 16):
            data += chunk
            if len(data) > MAX_BYTES:
                raise FeedError(f"an answer was larger than the limit of {MAX_BYTES >> 10} KiB")
        return bytes(data)


def _take(data: bytes, desk: Desk) -> None:
    # The feed also links to formation alerts.
    with suppress(NotAWarning, BadFile, Refusal):
        warning = take_warning(desk, decode(data, "the warning"))
        if not isinstance(warning, str):
            desk.post(f"warning {warning.fingerprint}")


def poller(engine: Engine) -> Poller | None:
    site = engine.site
    if site.settings.jtwc.poll and site.position is None:
        raise Fatal(f"{site.path}: jtwc.poll needs latitude and longitude")
    return Poller(engine) if site.settings.jtwc.poll else None
