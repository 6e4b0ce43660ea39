"""One run: from a seed to what was found wrong."""

import asyncio
import atexit
import gc
import logging
import re
import shutil
import sqlite3
import warnings
from collections import Counter
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import pytest
from nio import AsyncClient

from bot import export_worker, relays
from config.site import load_site
from storage.database import FILE, Database
from storage.store import Store
from tests.simulator import checks, determinism
from tests.simulator.faults import Faults
from tests.simulator.homeserver import Homeserver
from tests.simulator.loop import PROCESS, Spinning, VirtualLoop
from tests.simulator.network import Network
from tests.simulator.people import People
from tests.simulator.process import Supervisor
from tests.simulator.relay import Relay
from tests.simulator.storm import LAST_LULL, Storm
from tests.support.sites import settings_text

SPELLS = 4
_RELAY = """
[[relays]]
name = "hook"
kind = "webhook"
url = "http://127.0.0.1:9/"
events = ["tccor", "status", "overdue", "document", "report", "incident", "sitrep"]
"""
# Where there is a folder in memory, a commit does not wait for the disk.
_SCRATCH = "/dev/shm" if Path("/dev/shm").is_dir() else None


@dataclass
class Outcome:
    # What each broken check found, by the check's name.
    broken: dict = field(default_factory=dict)
    trace: list = field(default_factory=list)
    struck: Counter = field(default_factory=Counter)
    totals: Counter = field(default_factory=Counter)
    head: str = ""


@cache
def _installation():
    """Made once, since reading the playbooks takes a good part of a run. The folder goes when Python ends."""
    folder = TemporaryDirectory(dir=_SCRATCH)
    atexit.register(folder.cleanup)
    settings = Path(folder.name, "settings.toml")
    # Each room has someone on another homeserver, and two rooms have nobody else.
    text = re.sub("(@(?:mwhs-1|hansen|7th-comm)):localhost", r"\1:elsewhere", settings_text(extra=_RELAY))
    settings.write_text(text.replace('"@beoc:localhost"', '"@beoc:localhost", "@relief:elsewhere"'))
    return load_site(settings)


def simulate(seed, off=(), spells=SPELLS):
    """The collector waits for the end of the run, since it would close a killed process's connections, with warnings,
    at moments that no seed decides."""
    gc.disable()
    try:
        return _simulate(seed, off, spells)
    finally:
        with warnings.catch_warnings(action="ignore"), _traced_logging(lambda *_: None):
            gc.collect()
        gc.enable()


def _simulate(seed, off, spells):
    outcome, loop = Outcome(), VirtualLoop(Random(f"{seed} threads"))

    def trace(kind, text):
        outcome.trace.append(f"{loop.wall():%H:%M:%S.%f}"[:-3] + f" {kind:5} {text}")

    site = _installation()
    shutil.rmtree(site.settings.data_dir, ignore_errors=True)
    with pytest.MonkeyPatch.context() as patch, _traced_logging(trace):
        run = _Run(seed, off, site, loop, trace)
        run.stand_in(patch)
        outcome.struck = run.faults.struck
        # What a killed process leaves behind is reported whenever the collector runs.
        loop.set_exception_handler(lambda *_: None)
        with asyncio.Runner(loop_factory=lambda: loop) as runner:
            try:
                runner.run(run.play(spells, outcome))
            except Spinning as error:
                outcome.broken["running"] = [str(error)]
                run.supervisor.process.kill()
    return outcome


class _Run:
    def __init__(self, seed, off, site, loop, trace):
        # A stream of chance for each part, so that a change in one leaves the others much as they were.
        self._chance = lambda part: Random(f"{seed} {part}")
        self._loop, self._data = loop, site.settings.data_dir
        self.faults = faults = Faults(loop, self._chance("faults"), trace, off)
        self._server = server = Homeserver(loop, trace)
        self._network = Network(server, loop, self._chance("network"), faults, trace)
        self._relay = Relay(loop, self._chance("relay"), faults, trace)
        self.supervisor = Supervisor(site, self._chance("process"), faults, trace)
        people = People(server, site.roster, self._chance("people"), faults)
        self._storm = Storm(loop, self._chance("storm"), faults, server, people, self.supervisor)

    def stand_in(self, patch):
        async def export(_config, form, _selection, out):
            await self._loop.pause(2)
            await asyncio.to_thread(out.write_text, f"An export as {form}.")

        determinism.fix_time(patch, self._loop)
        determinism.fix_chance(patch, self._chance("bot"))
        determinism.fix_sqlite(patch, self._loop, self.faults)
        patch.setattr(AsyncClient, "send", lambda *args, **options: self._network.send(*args, **options))
        patch.setattr(relays, "_outlet", lambda *_: self._relay)
        patch.setattr(export_worker, "export_apart", export)

    async def play(self, spells, outcome):
        store = Store(Database(self._data))
        await store.database.migrate()
        with closing(sqlite3.connect(self._data / FILE)) as database:
            database.executescript(checks.COPY_OF_THE_OUTBOX)
        supervising = asyncio.create_task(self.supervisor.run())
        try:
            await self._storm.blow(spells)
            await self._storm.calm()
            owed = checks.Owed.now(self._server, self._data)
            await self._storm.lull(LAST_LULL)
            await self.supervisor.stop(supervising)
            await self._check(store, owed, outcome)
        finally:
            await store.database.close()

    async def _check(self, store, owed, outcome):
        head, server, relay = await store.head(), self._server, self._relay
        entries = [each.entry() async for page in store.pages(1, head.seq) for each in page]
        found = {
            "logged": checks.logged_once(owed, entries),
            "delivered": checks.delivered_once(owed, entries, server, relay),
            "rebuilt": [each async for each in checks.rebuilt_alike(store, self._data, self.supervisor.pictures)],
            "private": checks.name_kept_private(entries, server, relay),
            "alert": self._storm.late_alerts,
            "running": checks.kept_running(entries, self.supervisor),
        }
        outcome.broken = {name: listed for name, each in found.items() if (listed := list(each))}
        outcome.head = head.hash
        outcome.totals.update(
            hours=self._loop.time() / 3600, events=len(owed.events), entries=len(entries), posts=len(owed.posts)
        )
        outcome.totals["posts set aside or dropped"] = len(checks.given_up(entries))


@contextmanager
def _traced_logging(trace):
    class Handler(logging.Handler):
        def emit(self, record):
            if (process := PROCESS.get()) and not process.is_dead and record.name.startswith("bot"):
                cause = f" ({record.exc_info[1]!r})" if record.exc_info else ""
                trace("log", f"{record.getMessage()}{cause}")

    root = logging.getLogger()
    before, root.handlers = root.handlers, [Handler(logging.WARNING)]
    try:
        yield
    finally:
        root.handlers = before
