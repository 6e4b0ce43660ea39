"""The running bot: listening, keeping time and posting, until it is told to stop."""

import asyncio
import gc
import logging
import random
from collections.abc import AsyncIterator, Callable, Coroutine
from contextlib import asynccontextmanager, suppress
from time import monotonic
from typing import Any

from filelock import FileLock, Timeout

from bot.alarm import Alarm
from bot.chat import Chat, ChatError, Fatal, Interactive, News, TooFast, back_off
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
from config.secrets import Secrets
from config.site import Site
from storage.database import LockLost, StoreError
from storage.private import private_folder
from storage.signing import Key
from storage.store import Store
from watch.duties import housekeeping
from watch.ledger.desk import post_id
from watch.ledger.posts import Line, Post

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

    async def run(self, stop: asyncio.Event) -> None:
        self.chat.resume((await self.engine.store.notes()).get(POSITION))
        jobs = [
            each.run()
            for each in (
                self.courier,
                self.pins,
                ExportWorker(self.engine),
                *self._relays,
                self.web,
                poller(self.engine),
            )
            if each
        ]
        await _until_first_ends(self._listen(), self._keep_time(), self._stop_when_told(stop), *jobs)

    async def _stop_when_told(self, stop: asyncio.Event) -> None:
        await stop.wait()
        end = monotonic() + DRAIN
        while self.engine.caught_up and self.courier.waiting and monotonic() < end:
            await asyncio.sleep(0.05)

    async def _listen(self) -> None:
        failures = 0
        while True:
            try:
                news = await self.chat.listen()
            except Fatal:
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
            cause, self._store_failure = self._store_failure, None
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
                await self._post_storage_failure(str(error))
            return False
        return True

    async def _post_storage_failure(self, cause: str) -> None:
        """The one post that does not go through the outbox, since the outbox is what has failed."""
        view = self.engine.view(False)
        advice = (
            "Commands wait unanswered, and are applied when it is mended. "
            "Keep the watch by hand, and call whoever runs the bot."
        )
        lines = [Line("The bot cannot store anything:", f"{cause}. {advice}")]
        post = Post(
            id=post_id("store", view.now),
            room=view.site.top_room,
            lines=lines,
            notify=view.on_duty(view.roster.top),
            time=view.now,
        )
        with suppress(Exception):
            await self.chat.send([post], post.id)

    async def _keep_time(self) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(BACKLOG_WAIT):
                while not self._settled.is_set():
                    await self.engine.store.database.heartbeat()
                    await asyncio.sleep(0.1)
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


async def _until_first_ends(*jobs: Coroutine[Any, Any, object]) -> None:
    tasks = [asyncio.create_task(job) for job in jobs]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
    for task in done:
        task.result()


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


async def _stand_by(store: Store, chat: Chat) -> None:
    said, prepared = None, False
    while True:
        try:
            if await store.database.take_lock():
                return
            state = "standing by: another copy holds the database's lock"
        except StoreError as error:
            state = f"standing by: {error}"
        if not prepared:
            with suppress(TimeoutError, ChatError):
                await asyncio.wait_for(chat.stand_by(), 4)
                prepared = True
        if state != said:
            log.info(said := state)
        await asyncio.sleep(1)


async def serve(
    site: Site, secrets: Secrets, clock: Clock, stop: asyncio.Event, started: Callable[[Service], None] = lambda _: None
) -> None:
    require_a_secret(secrets)
    async with sole_copy(site):
        key = Key.load(site.settings.data_dir, create=True)
        while not stop.is_set():
            store = connect(site, secrets)
            engine = Engine(site, store, clock, key)
            chat = MatrixChat(site.settings, secrets, clock, key.seed, lambda: engine.view(False))  # noqa: B023
            try:
                await _until_first_ends(_stand_by(store, chat), stop.wait())
                if not stop.is_set():
                    await store.database.migrate()
                    await engine.start()
                    service = Service(engine, chat)
                    # All that is loaded by now lives for good, so the collector need not pause to look at it again.
                    gc.collect()
                    gc.freeze()
                    started(service)
                    await service.run(stop)
            except LockLost as error:
                log.error("%s", error)
            finally:
                await chat.close()
                await store.database.close()
