"""Reading JTWC's feed, only where the settings ask for it."""

import asyncio
import logging
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial

import aiohttp

from bot.chat import Fatal
from bot.engine import Engine
from bot.network.failures import FAILURES, NoConnection
from bot.network.route import Route, read_at_most
from commands.reading.words import Refusal
from commands.typhoon.storm import take_warning
from config.settings import Settings
from playbooks.files import BadFile, decode
from storage.database import LockLost, StoreError
from watch.duties import housekeeping
from watch.facts.chat import Trouble
from watch.ledger.desk import Desk
from weather.feed import file_name, warning_links, warnings_elsewhere
from weather.warning import NotAWarning, read_warning

log = logging.getLogger(__name__)
TIMEOUT = 30
MAX_BYTES = 512 * 1024
MAX_LINKS = 12
PATIENCE = 3
_PRODUCT = "JTWC's warning "
_WITHHELD = "the server will not give it"
_FAILED = "the connection failed"


class FeedError(Exception):
    pass


@dataclass
class Reading:
    """One reading of the feed: by file name, each warning's text or why it was not read."""

    texts: dict[str, str] = field(default_factory=dict)
    unread: dict[str, str] = field(default_factory=dict)

    def require_some(self) -> None:
        if self.unread and not self.texts:
            name, cause = next(iter(self.unread.items()))
            raise FeedError(f"no warning was read, of {len(self.unread)} listed. {name}: {cause}")


def feed_route(settings: Settings) -> Route:
    return Route("jtwc", settings.jtwc, settings.network)


async def read_feed(route: Route, feed: str, near: datetime) -> Reading:
    """Raises FeedError or NoConnection if the feed itself cannot be read."""
    async with route.session(TIMEOUT) as session:
        rss = await _fetch(route, session, feed)
        try:
            links, elsewhere = warning_links(rss, feed), warnings_elsewhere(rss, feed)
        except ValueError as error:
            raise FeedError(str(error)) from None
        reading = Reading()
        for link in links[:MAX_LINKS]:
            # One bad product must not hide the storm after it.
            try:
                text = decode(await _fetch(route, session, link), "it")
                read_warning(text, near=near)
                reading.texts[file_name(link)] = text
            except (FeedError, NoConnection, BadFile, NotAWarning) as error:
                # A storm's file holds a formation alert until its first warning.
                if "formation alert" not in str(error):
                    reading.unread[file_name(link)] = str(error)
    reading.unread |= dict.fromkeys(map(file_name, links[MAX_LINKS:][:MAX_LINKS]), f"only {MAX_LINKS} links are read")
    reading.unread |= dict.fromkeys(elsewhere[:MAX_LINKS], "its link leaves the feed's own host, so is not followed")
    return reading


async def _fetch(route: Route, session: aiohttp.ClientSession, url: str) -> bytes:
    """A redirect could lead anywhere, so none is followed."""
    try:
        async with session.get(url, allow_redirects=False) as answer:
            data = await read_at_most(answer, MAX_BYTES)
    except FAILURES as error:
        raise route.failure(_FAILED, error) from None
    route.check_answer(_FAILED, answer.status, data)
    if answer.status in (403, 404):
        raise FeedError(f"{_WITHHELD} ({answer.status})")
    if answer.status != 200:
        raise FeedError(f"the server answered {answer.status}")
    if len(data) > MAX_BYTES:
        raise FeedError(f"an answer was larger than the limit of {MAX_BYTES >> 10} KiB")
    return data


class Poller:
    def __init__(self, engine: Engine) -> None:
        self._engine, self._route = engine, feed_route(engine.site.settings)
        self.failures = 0
        # For each warning that is listed but not read, how many polls in a row, and why.
        self._misses: dict[str, tuple[int, str]] = {}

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
        if self.failures:
            return min(max(usual, 3600), 60 << min(self.failures - 1, 10))
        # A withdrawn product stays listed for a while, so it is given the usual time to go.
        soon = [60 * count for count, cause in self._misses.values() if count < PATIENCE and _WITHHELD not in cause]
        return min([usual, *soon])

    async def poll(self) -> None:
        engine, cause = self._engine, None
        try:
            reading = await read_feed(self._route, engine.site.settings.jtwc.feed, engine.clock.now())
            for name in list(reading.texts):
                await engine.work(partial(_take, reading, name))
            reading.require_some()
        except (FeedError, NoConnection) as error:
            self.failures += 1
            cause = f"{str(error).rstrip('.')}. Paste warnings after /storm meanwhile"
            log.warning("cannot read the JTWC feed: %s", cause)
        else:
            self.failures = 0
            self._misses = {name: (self._misses.get(name, (0,))[0] + 1, why) for name, why in reading.unread.items()}
            for name, why in reading.unread.items():
                log.warning("cannot read %s%s: %s", _PRODUCT, name, why)
            await engine.work(self._note_misses)
        if cause is None or self.failures >= PATIENCE:
            await engine.work(lambda desk: housekeeping.note_trouble(desk, "the JTWC feed", cause))

    def _note_misses(self, desk: Desk) -> None:
        for trouble in desk.picture.all(Trouble):
            if trouble.what.startswith(_PRODUCT) and trouble.what.removeprefix(_PRODUCT) not in self._misses:
                housekeeping.note_trouble(desk, trouble.what, None)
        for name, (count, why) in self._misses.items():
            if count >= PATIENCE:
                advice = "If that storm matters here, paste its warning after /storm"
                housekeeping.note_trouble(desk, _PRODUCT + name, f"{why.rstrip('.')}. {advice}")


def _take(reading: Reading, name: str, desk: Desk) -> None:
    if name not in reading.texts:
        return
    try:
        warning = take_warning(desk, reading.texts[name])
    except (NotAWarning, Refusal) as error:
        del reading.texts[name]
        reading.unread[name] = error.cause if isinstance(error, Refusal) else str(error)
    else:
        if not isinstance(warning, str):
            desk.post(f"warning {warning.fingerprint}")


def poller(engine: Engine) -> Poller | None:
    site = engine.site
    if site.settings.jtwc.poll and site.position is None:
        raise Fatal(f"{site.path}: jtwc.poll needs latitude and longitude")
    return Poller(engine) if site.settings.jtwc.poll else None
