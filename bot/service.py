"""The running bot: listening, keeping time and posting, until it is told to stop."""

import asyncio
import gc
import logging
import random
from collections.abc import AsyncIterator, Callable, Coroutine
from contextlib import asynccontextmanager
from functools import partial
from itertools import count
from time import monotonic
from typing import Any

from filelock import FileLock, Timeout

from bot import takeover
from bot.alarm import Alarm
from bot.chat import Chat, ChatError, Fatal, Interactive, News, Recovering, TooFast, back_off
from bot.clock import Clock
from bot.courier import Courier
from bot.engine import POSITION, Engine
from bot.export_worker import ExportWorker
from bot.health import Health
from bot.jtwc_feed import poller
from bot.matrix.adapter import MatrixChat
from bot.matrix.session import require_a_secret
from bot.open_log import connect
from bot.pins_and_taps import PinsAndTaps
from bot.relays import relay_couriers
from bot.tasks import is_set_within, until_first_ends
from config.secrets import Secrets
from config.site import Site
from storage.database import LockLost, StoreError
from storage.private import private_folder
from storage.signing import Key
from watch.duties import housekeeping, undelivered
from watch.ledger.posts import Post

log = logging.getLogger(__name__)
# At the start, timers wait this long for the backlog, so that nobody is chased for what they sent meanwhile.
BACKLOG_WAIT = 20.0
DRAIN = 3.0


class Service:
    """One spell as the copy that writes."""

    def __init__(self, engine: Engine, chat: Chat) -> None:
        self.engine, self.chat = engine, chat
        self.courier = Courier(engine, chat)
        self.health = Health(engine, self.courier)
        # Its name in the first release.
        self.pulse = self.health
        self.pins = PinsAndTaps(engine, self.courier, chat) if isinstance(chat, Interactive) else None
        self.web = None
        if engine.site.settings.web:
            from bot.web.server import Server

            self.web = Server(engine, self.health, engine.site.settings.web)
        self._relays = relay_couriers(engine)
        self._settled = asyncio.Event()
        self._store_failure: str | None = None
        self._warning: Post | None = None
        # Heard, and so passed by the chat, but not yet in the log.
        self._unstored: News | None = None

    async def run(self, stop: asyncio.Event) -> None:
        self.chat.resume((await self.engine.store.notes()).get(POSITION))
        await self.engine.work(partial(undelivered.note_those_with_no_relay, posts=list(self.engine.outbox.values())))
        if isinstance(self.chat, Recovering):
            self.chat.check_against(self.engine.store.known)
        loops: dict[str, Any] = {"posting": self.courier, "pins": self.pins, "exports": ExportWorker(self.engine)}
        loops |= {"the forecast feed": poller(self.engine)} | {each.channel: each for each in self._relays}
        jobs = [self._kept_running(name, each.run) for name, each in loops.items() if each]
        jobs.append(self._kept_running("listening", self._listen))
        board = [self.web.run()] if self.web else []
        try:
            await until_first_ends(self._keep_time(), self._stop_when_told(stop), *jobs, *board)
        finally:
            await self.engine.lookups.close()

    async def _kept_running(self, name: str, loop: Callable[[], Coroutine[Any, Any, object]]) -> None:
        """A loop that fails is started again, and takes no other with it."""
        for failures in count(1):
            try:
                await loop()
                return
            except (Fatal, LockLost):
                raise
            except Exception as error:
                log.exception("%s failed, and starts again", name)
                if failures in (1, 10, 100) and not isinstance(error, StoreError):
                    cause = f"it failed with {type(error).__name__}, and starts again. Tell whoever runs the bot"
                    await self._stored(self.engine.work(partial(housekeeping.note_loss, what=name, cause=cause)))
            await asyncio.sleep(back_off(failures))

    async def _stop_when_told(self, stop: asyncio.Event) -> None:
        await stop.wait()
        end = monotonic() + DRAIN
        while self.engine.caught_up and self.courier.waiting and monotonic() < end:
            await asyncio.sleep(0.05)

    async def _listen(self) -> None:
        failures = 0
        while True:
            try:
                news = self._unstored = self._unstored or await self.chat.listen()
            except (Fatal, LockLost):
                raise
            except Exception as error:
                failures += 1
                self.engine.caught_up = False
                self._settled.set()
                log.warning("cannot read the chat: %s", error, exc_info=not isinstance(error, ChatError | OSError))
                wait = back_off(failures) * random.uniform(0.7, 1)
                await asyncio.sleep(error.seconds if isinstance(error, TooFast) else wait)
                continue
            failures = 0
            await self._store(news)
            self._unstored = None
            self.health.heard = monotonic()
            if news.caught_up and not self.engine.caught_up:
                self.engine.caught_up = True
                self._settled.set()
                log.info("ready: every room has been read")
                self.courier.wake()
            for room in (room for room, cause in news.troubles.items() if cause is None):
                self.courier.wake(room)
            await self.courier.let_it_finish()

    async def _store(self, news: News) -> None:
        """Nothing further is read, and nothing is answered, until this news is stored."""
        while not await self._stored(self.engine.hear(news)):
            await asyncio.sleep(1)
        if self._store_failure and news.heard:
            cause, self._store_failure, self._warning = self._store_failure, None, None
            await self._stored(self.engine.work(lambda desk: housekeeping.note_store_outage(desk, cause)))

    async def _stored(self, work: Coroutine[Any, Any, None]) -> bool:
        try:
            await work
        except LockLost:
            raise
        except StoreError as error:
            if self._store_failure is None:
                self._store_failure = str(error)
                log.error("cannot store anything: %s", error)
                self._warning = takeover.storage_warning(self.engine.view(False), str(error))
            if warning := self._warning:
                self._warning = None
                try:
                    await self.chat.send([warning], warning.id)
                except Exception:
                    self._warning = warning
            return False
        return True

    async def _keep_time(self) -> None:
        await is_set_within(self._settled, BACKLOG_WAIT)
        alarm = Alarm()
        try:
            while True:
                try:
                    if await self._stored(self.engine.tick()):
                        self.health.ticked = monotonic()
                except LockLost:
                    raise
                except Exception:
                    log.exception("the schedule failed")
                await alarm.wait()
        finally:
            alarm.stop()


@asynccontextmanager
async def sole_copy(site: Site) -> AsyncIterator[None]:
    lock = FileLock(private_folder(site.settings.data_dir) / "run.lock", mode=0o600, thread_local=False)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise Fatal(f"another copy is already running on {site.settings.data_dir}. Stop it first") from None
    try:
        yield
    finally:
        lock.release()


async def serve(
    site: Site, secrets: Secrets, clock: Clock, stop: asyncio.Event, started: Callable[[Service], None] = lambda _: None
) -> None:
    require_a_secret(secrets)
    async with sole_copy(site):
        key = Key.load(site.settings.data_dir, create=True)
        while not stop.is_set():
            store = connect(site, secrets)
            engine = Engine(site, store, clock, key)
            view = partial(engine.view, False)
            chat = MatrixChat(site.settings, secrets, clock, key.seed, view)
            try:
                outage = await until_first_ends(takeover.stand_by(store.database, chat, view), stop.wait())
                if not stop.is_set():
                    writing = _take_over(engine, chat, outage if isinstance(outage, str) else None, stop, started)
                    await until_first_ends(writing, takeover.keep_the_lock(store.database))
            except StoreError as error:
                # PostgreSQL can go down at any point, and come back.
                if not isinstance(error, LockLost) and await store.database.is_up():
                    raise
                log.error("%s", error)
            finally:
                site = engine.site
                await chat.close()
                await store.database.close()


async def _take_over(
    engine: Engine, chat: Chat, outage: str | None, stop: asyncio.Event, started: Callable[[Service], None]
) -> None:
    await engine.store.database.migrate()
    problem = None
    # On PostgreSQL, days may have passed since this process read its settings.
    if engine.store.database.path is None:
        engine.site, problem = await takeover.settings_now(engine.site, engine.store)
    await engine.start()
    if outage:
        await engine.work(lambda desk: housekeeping.note_store_outage(desk, outage))
    if problem:
        await engine.work(lambda desk: housekeeping.note_loss(desk, "the settings", problem))
    service = Service(engine, chat)
    # All that is loaded by now lives for good, so the collector need not pause to look at it again.
    gc.collect()
    gc.freeze()
    started(service)
    await service.run(stop)
