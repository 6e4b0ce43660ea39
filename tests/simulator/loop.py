"""An event loop whose clock jumps to the next timer. It has no sockets and no threads."""

import asyncio
import math
from contextvars import Context, ContextVar
from datetime import UTC, datetime, timedelta

START = datetime(2026, 8, 5, 0, 0, tzinfo=UTC)
# The start of the bot to which the running code belongs. None in the simulator's own code.
PROCESS = ContextVar("process", default=None)
# Timers shorter than this are never put off.
SHORT = 0.4
MOST_TURNS_A_MINUTE = 200_000


class Spinning(Exception):
    """The code never rests."""


class VirtualLoop(asyncio.BaseEventLoop):
    def __init__(self, random):
        super().__init__()
        self._random, self._selector = random, self
        self._now, self._outside = 0.0, Context()
        self._minute, self._turns = 0, 0
        # In a lull the bot's timers ring late, on multiples of this, so that idle seconds cost nothing.
        self.slack = 0

    def time(self):
        return self._now

    def wall(self):
        return START + timedelta(seconds=self._now)

    def select(self, timeout):
        self._now += timeout
        minute = self._now // 60
        self._minute, self._turns = minute, self._turns + 1 if minute == self._minute else 0
        if self._turns > MOST_TURNS_A_MINUTE:
            self._turns = 0
            raise Spinning(f"the loop turned {MOST_TURNS_A_MINUTE:,} times in one minute")

    def _process_events(self, _):
        pass

    def _write_to_self(self):
        pass

    def call_soon(self, callback, *args, context=None):
        if process := PROCESS.get() if context is None else context.get(PROCESS):
            process.count_step()
        return super().call_soon(callback, *args, context=context)

    def call_at(self, when, callback, *args, context=None):
        if self.slack and context is None and PROCESS.get() and when - self._now >= SHORT:
            when = math.ceil(when / self.slack) * self.slack
        return super().call_at(when, callback, *args, context=context)

    def after(self, seconds, callback, *args):
        """For what happens outside the bot: on time, and whether or not the bot still runs."""
        return self.call_later(seconds, callback, *args, context=self._outside)

    async def pause(self, seconds):
        done = self.create_future()
        self.after(seconds, resolve, done, None)
        await done

    def create_task(self, coro, **options):
        task = super().create_task(coro, **options)
        if process := PROCESS.get():
            process.adopt(task)
        return task

    def run_in_executor(self, executor, function, *args):
        future, process = self.create_future(), PROCESS.get()
        if process and process.is_dead:
            future.cancel()
        else:
            self.as_a_thread(future, lambda: function(*args))
        return future

    def as_a_thread(self, future, function):
        """The work is done at once. Its result comes soon, or now and then after other things have happened."""
        try:
            outcome = function()
        except Exception as error:
            outcome = error
        if self._random.random() < 0.1:
            self.after(self._random.uniform(0.001, 0.03), resolve, future, outcome)
        else:
            self.call_soon(resolve, future, outcome, context=self._outside)

    async def getaddrinfo(self, host, *_, **__):
        raise OSError(f"the simulator has no network, and {host} was asked for")


def resolve(future, outcome):
    if not future.done():
        (future.set_exception if isinstance(outcome, Exception) else future.set_result)(outcome)
