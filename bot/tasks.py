"""Running pieces of work side by side, so that one that hangs or fails holds up no other."""

import asyncio
from collections.abc import Callable, Coroutine, Hashable, Iterable
from contextlib import suppress
from typing import Any, Generic, TypeVar

T = TypeVar("T")
# In seconds: time enough for a task to tidy up.
CANCEL_AGAIN = 3


async def until_first_ends(*jobs: Coroutine[Any, Any, object]) -> object:
    """Gives what that one gave."""
    tasks = [asyncio.create_task(job) for job in jobs]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
    finally:
        await cancel(tasks)
    results = [task.result() for task in tasks if task in done]
    return results[0]


async def cancel(tasks: Iterable[asyncio.Task[Any]]) -> None:
    every = list(tasks)
    # A task can miss a cancellation, as in Python 3.11's `wait_for`, and would then run on for ever.
    while running := [task for task in every if task.cancel()]:
        await asyncio.wait(running, timeout=CANCEL_AGAIN)
    await asyncio.gather(*every, return_exceptions=True)


async def is_set_within(event: asyncio.Event, seconds: float | None) -> bool:
    with suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            await event.wait()
    return event.is_set()


class Background(Generic[T]):
    """Work that a loop starts, waits a moment for, and looks at again on a later round."""

    def __init__(self) -> None:
        self._tasks: dict[Hashable, asyncio.Task[T]] = {}

    def __len__(self) -> int:
        return len(self._tasks)

    def __contains__(self, key: Hashable) -> bool:
        return key in self._tasks

    def start(self, key: Hashable, work: Callable[[], Coroutine[Any, Any, T]]) -> None:
        """Unless it has been started, and not yet taken."""
        if key not in self._tasks:
            self._tasks[key] = asyncio.create_task(work())

    async def wait(self, keys: Iterable[Hashable], seconds: float) -> None:
        if tasks := [self._tasks[key] for key in keys if key in self._tasks]:
            await asyncio.wait(tasks, timeout=seconds)

    def is_done(self, key: Hashable) -> bool:
        return key in self._tasks and self._tasks[key].done()

    def take(self, key: Hashable) -> T:
        """The result of work that is done, or its exception."""
        return self._tasks.pop(key).result()

    def keep_only(self, keys: Iterable[Hashable]) -> None:
        for key in self._tasks.keys() - set(keys):
            self.drop(key)

    def drop(self, key: Hashable) -> None:
        if (task := self._tasks.pop(key, None)) and not task.cancel() and not task.cancelled():
            task.exception()

    @property
    def is_busy(self) -> bool:
        return not all(task.done() for task in self._tasks.values())

    async def close(self) -> None:
        tasks, self._tasks = self._tasks, {}
        await cancel(tasks.values())
