"""Replaces each source of time, chance and threads that the bot reaches, without a change to its code."""

import asyncio
import random
import secrets
import sqlite3
import sys
import time
from datetime import datetime
from types import FunctionType, SimpleNamespace

import aiosqlite.core

from bot.alarm import Alarm
from tests.simulator.loop import PROCESS, resolve

# The real alarm rings each second, and ticks would then take most of a run's time.
TICK = 5
_FALLIBLE = ("connector", "execute", "executemany", "fetchall", "fetchone", "fetchmany")


def replace_everywhere(patch, replacements):
    """In every loaded module of the bot: as a global, as a default argument, or as a dataclass's default factory."""
    new = {id(old): each for old, each in replacements}
    for module in [each for name, each in sys.modules.items() if name.startswith("bot.")]:
        for name, value in list(vars(module).items()):
            if id(value) in new:
                patch.setattr(module, name, new[id(value)])
            elif getattr(value, "__module__", None) == module.__name__:
                for member in vars(value).values() if isinstance(value, type) else [value]:
                    if isinstance(member, FunctionType):
                        _replace_defaults(patch, member, new)


def _replace_defaults(patch, function, new):
    if any(id(each) in new for each in function.__defaults__ or ()):
        patch.setattr(function, "__defaults__", tuple(new.get(id(each), each) for each in function.__defaults__))
    for cell in function.__closure__ or ():
        if id(cell.cell_contents) in new:
            patch.setattr(cell, "cell_contents", new[id(cell.cell_contents)])


def fix_time(patch, loop):
    class LikeDatetime(type):
        def __getattr__(cls, name):
            return getattr(datetime, name)

        def __call__(cls, *args, **options):
            return datetime(*args, **options)  # noqa: DTZ001

        def __instancecheck__(cls, value):
            return isinstance(value, datetime)

    class Datetime(metaclass=LikeDatetime):
        @staticmethod
        def now(zone):
            return loop.wall().astimezone(zone)

    def monotonic():
        # As on a host that has been up for a while.
        return 10_000 + loop.time()

    def epoch():
        return loop.wall().timestamp()

    module = SimpleNamespace(**vars(time) | {"monotonic": monotonic, "time": epoch})
    clocks = [(time, module), (time.monotonic, monotonic), (time.time, epoch), (datetime, Datetime)]
    replace_everywhere(patch, [*clocks, (Alarm, _Alarm)])


class _Alarm:
    async def wait(self):
        await asyncio.sleep(TICK)

    def stop(self):
        pass


def fix_chance(patch, chance):
    patch.setattr(secrets, "token_bytes", lambda size=None: chance.randbytes(size or 32))
    replace_everywhere(patch, [(random, chance)])


def fix_sqlite(patch, loop, faults):
    """aiosqlite hands each call to a thread through a queue. This queue runs it in place, or makes it fail."""

    class Queue:
        def __init__(self):
            self._process = PROCESS.get()

        def put_nowait(self, job):
            future, function = job
            name = getattr(function, "func", function).__name__
            if future is None or name == "close_and_stop":
                # The collector may be the caller, at a moment that no seed decides.
                outcome = function()
                if future:
                    resolve(future, outcome)
            elif self._process and self._process.is_dead:
                resolve(future, None if name == "close" else sqlite3.OperationalError("the process has ended"))
            elif self._process and name in _FALLIBLE and faults.strikes("store_error"):
                loop.after(0, resolve, future, sqlite3.OperationalError("disk I/O error"))
            else:
                loop.as_a_thread(future, (lambda: self._connect(function)) if name == "connector" else function)

        def _connect(self, connector):
            connection = connector()
            # With one thread, nobody could release a lock during the wait.
            connection.execute("PRAGMA busy_timeout=0")
            if self._process:
                self._process.connections.append(connection)
            return connection

    patch.setattr(aiosqlite.core, "SimpleQueue", Queue)
    patch.setattr(aiosqlite.core, "Thread", lambda **_: SimpleNamespace(start=lambda: None))
