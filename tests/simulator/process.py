"""The bot as a process: started as `bot.service.serve` starts it, killed, and started again."""

import asyncio
import sqlite3
import traceback
from contextlib import suppress
from contextvars import copy_context

from bot.clock import Clock
from bot.engine import Engine
from bot.matrix.adapter import MatrixChat
from bot.service import Service
from config.secrets import Secrets
from storage.database import Database, StoreError
from storage.signing import Key
from storage.store import Store
from tests.simulator.loop import PROCESS

KEY = Key(bytes(range(32)))


def picture(state):
    return [each.contents() for each in (state.real, *state.drills)]


class Process:
    def __init__(self, site):
        self._site, self._tasks = site, {}
        self.connections, self.engine = [], None
        self.stop, self.ended = asyncio.Event(), asyncio.Event()
        self.is_dead = self._has_started = False
        # How many more times its tasks may be woken before it is killed.
        self.steps_left = None
        self.failure = None

    def start(self):
        context = copy_context()
        context.run(PROCESS.set, self)
        context.run(asyncio.create_task, self._serve())

    async def _serve(self):
        site, clock = self._site, Clock()
        store = Store(Database(site.settings.data_dir))
        engine = self.engine = Engine(site, store, clock, KEY)
        secrets = Secrets(token=None, password="simulated")
        chat = self._chat = MatrixChat(site.settings, secrets, clock, KEY.seed, lambda: engine.view(False))
        try:
            await store.database.migrate()
            await engine.start()
            await Service(engine, chat).run(self.stop)
            self.failure = None if self.stop.is_set() or self.is_dead else "Service.run returned"
        except (Exception, asyncio.CancelledError) as error:
            # A bot that cannot read its log at the start is right to say so and exit.
            if not self.is_dead and (self._has_started or not isinstance(error, StoreError)):
                place = traceback.extract_tb(error.__traceback__)[-1]
                self.failure = f"{type(error).__name__}: {error} (in {place.name})"
        self.kill()

    def adopt(self, task):
        self._tasks[task] = None
        task.add_done_callback(self._tasks.pop)

    def count_step(self):
        if self.steps_left and not self.is_dead:
            self.steps_left -= 1
            if self.steps_left == 0:
                self.kill()

    def reach_out(self):
        if self.is_dead:
            raise asyncio.CancelledError
        self._has_started = True

    def kill(self):
        """From here on nothing that it does reaches the database or the network, so no clean-up code can help it."""
        self.is_dead = True
        while self.connections:
            with suppress(sqlite3.ProgrammingError):
                connection = self.connections.pop()
                connection.rollback()
                connection.close()
        self.ended.set()

    async def clear_away(self):
        while tasks := list(self._tasks):
            for task in tasks:
                task.cancel()
            await asyncio.sleep(0.001)
        if self.engine:
            await self._chat.close()
            await self.engine.store.database.close()


class Supervisor:
    """Starts the bot again whenever it ends, as systemd would."""

    def __init__(self, site, random, faults, trace):
        self._site, self._random, self._faults, self._trace = site, random, faults, trace
        self.process, self._crashing, self._stopping = None, False, False
        self.failures = []
        # The live picture at each end of the process, with the entry that it had reached.
        self.pictures = []

    async def run(self):
        while not self._stopping:
            process = self.process = Process(self._site)
            self._trace("bot", "starts")
            if self._crashing and self._random.random() < 0.25:
                self.crash_soon()
            process.start()
            await process.ended.wait()
            if process.failure:
                self.failures.append(f"the service ended by itself: {process.failure}")
            elif process.steps_left == 0:
                self._faults.note("crash")
            self._trace("bot", f"has ended: {process.failure}" if process.failure else "has ended")
            if process.engine and process.engine.head.seq:
                self.pictures.append((process.engine.state.seq, picture(process.engine.state)))
            await process.clear_away()
            await asyncio.sleep(self._random.choice((1, 5, 40)))

    def crash_soon(self):
        self._crashing = True
        if not self.process.is_dead:
            self.process.steps_left = int(2 ** self._random.uniform(0, 10))

    def spare(self):
        self._crashing, self.process.steps_left = False, None

    async def stop(self, running):
        self._stopping = True
        self.process.stop.set()
        await asyncio.wait([running], timeout=120)
        if not running.done():
            self.failures.append("the service did not stop when told to")
            self.process.kill()
        await running
