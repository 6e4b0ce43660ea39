"""Empties the outbox: alerts first, then answers, then reminders; each exactly once."""

import asyncio
import logging
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from time import monotonic

from bot import post_size
from bot.chat import Forbidden, Interactive, Outlet, Rejected, TooFast, Unreachable, back_off
from bot.engine import Engine
from storage.database import LockLost, StoreError
from storage.store import Change
from watch import schedule
from watch.duties import housekeeping
from watch.facts.chat import Trouble
from watch.ledger import screen
from watch.ledger.desk import Desk, post_id
from watch.ledger.posts import Line, Post, Urgency

log = logging.getLogger(__name__)
LATE_AFTER = timedelta(minutes=2)
LONGEST_BURST = 1.0
SIDE_BY_SIDE = 16
# Under a rate limit, what is quiet and answers nobody waits until it leaves an event a room, up to so many.
KEPT_FOR_ALERTS = 5
# A room that fails this often in a row, while the server is otherwise well, is reported like one that refuses.
PATIENCE = 3


@dataclass
class _Setback:
    failures: int = 0
    until: float = 0


class Courier:
    def __init__(self, engine: Engine, outlet: Outlet, channel: str = "chat") -> None:
        self._engine, self._outlet, self._channel = engine, outlet, channel
        self._rationed = outlet if isinstance(outlet, Interactive) else None
        self._wake = asyncio.Event()
        self._setbacks: dict[str, _Setback] = {}
        self._doubtful = {post.room for post in engine.outbox.values()}
        self._resting = asyncio.Event()
        # When each room last had routine posts.
        self._gathering: dict[str, datetime] = {}
        self._alone: set[str] = set()
        # When it last delivered a post, or had none to deliver.
        self.moved = monotonic()
        engine.listeners.append(self._wake.set)

    def wake(self, room: str | None = None) -> None:
        self._setbacks.pop(room or "", None)
        self._wake.set()

    @property
    def waiting(self) -> list[Post]:
        """All but the routine posts that are being gathered."""
        posts = [post for post in self._engine.outbox.values() if post.channel == self._channel]
        if not self._gathering:
            return posts
        now, gap = self._engine.clock.now(), self._gather_time
        resting = {room for room, sent in self._gathering.items() if sent <= now < sent + gap}
        resting -= {
            post.room for post in posts if post.urgency is not Urgency.ROUTINE or post.id in self._engine.batches
        }
        return [post for post in posts if post.room not in resting]

    @property
    def is_resting(self) -> bool:
        """It has nothing that it could send just now."""
        return self._resting.is_set() and not self._wake.is_set()

    @property
    def _gather_time(self) -> timedelta:
        return timedelta(minutes=self._engine.site.plan.chasing.gather_minutes)

    async def run(self) -> None:
        while True:
            self._wake.clear()
            idle = not self.waiting
            try:
                self._resting.clear()
                if not await self.send_next():
                    self._resting.set()
                    with suppress(TimeoutError):
                        async with asyncio.timeout(0.5 if self._engine.outbox else None):
                            await self._wake.wait()
                if idle:
                    self.moved = monotonic()
            except TooFast as error:
                self._resting.set()
                await asyncio.sleep(error.seconds)
            except LockLost:
                raise
            except StoreError as error:
                log.warning("%s", error)
                await asyncio.sleep(1)

    async def let_it_finish(self) -> None:
        """A sync in the middle of a burst makes the homeserver work between the posts, and so slows them."""
        if self.waiting:
            await asyncio.sleep(0)
            with suppress(TimeoutError):
                await asyncio.wait_for(self._resting.wait(), LONGEST_BURST)

    async def send_next(self) -> bool:
        # Until the rooms have been read, a waiting post may already be in one, or be about to lose its point.
        if self._channel == "chat" and not self._engine.caught_up:
            return False
        chosen = self._choose()
        outcomes = await asyncio.gather(*map(self._send, chosen), return_exceptions=True)
        if errors := [each for each in outcomes if each is not None]:
            raise next((each for each in errors if not isinstance(each, TooFast)), errors[0])
        return bool(chosen)

    async def _send(self, posts: list[Post]) -> None:
        engine, room, ids = self._engine, posts[0].room, [post.id for post in posts]
        retry = engine.batches.get(ids[0])
        key = retry or (post_id(*ids) if len(ids) > 1 else ids[0])
        if len(ids) > 1 and not retry:
            await engine.store.claim(ids, key)
        else:
            await engine.store.database.heartbeat()
        engine.batches |= dict.fromkeys(ids, key)
        try:
            await self._deliver(posts, key)
        except Unreachable as error:
            await self._set_back(room, str(error), PATIENCE)
        except (TooFast, Forbidden, Rejected) as error:
            if not retry and room not in self._doubtful:
                await self._release(ids)
            await self._refused(error, posts)
        else:
            engine.settle(ids)
            self.moved = monotonic()
            if any(post.urgency is Urgency.ROUTINE for post in posts):
                self._gathering[room] = engine.clock.now()
            if posts[0].urgency is not Urgency.ALERT:
                self._doubtful.discard(room)
            self._setbacks.pop(room, None)
            await self._report(room, None)

    def _choose(self) -> list[list[Post]]:
        """What to send now: each room's next alert, side by side, or else one room's posts as one."""
        engine, now = self._engine, monotonic()
        desk = Desk(engine.site, engine.state, engine.clock.now())
        engine.settle([post.id for post in self.waiting if not schedule.still_matters(desk, post)])
        ready = [post for post in self.waiting if self._setbacks.get(post.room, _Setback()).until <= now]
        if self._rationed and not self._rationed.can_spare(min(len(engine.site.roster.rooms), KEPT_FOR_ALERTS)):
            pressing = {post.room for post in ready if post.notifies or post.urgency is not Urgency.REMINDER}
            ready = [post for post in ready if post.room in pressing]
        alerts: dict[str, Post] = {}
        for post in ready:
            if post.urgency is Urgency.ALERT and len(alerts) < SIDE_BY_SIDE:
                alerts.setdefault(post.room, post)
        return [[post] for post in alerts.values()] or ([self._gathered(ready)] if ready else [])

    def _gathered(self, ready: list[Post]) -> list[Post]:
        engine, first = self._engine, min(ready, key=lambda post: post.urgency)
        first, *following = (post for post in ready if post.room == first.room)
        if batch := engine.batches.get(first.id):
            return [post for post in (first, *following) if engine.batches.get(post.id) == batch]
        # After a restart a room's first post may have been on its way, under its own id as the key.
        if (
            first.room in self._doubtful
            or first.id in self._alone
            or first.remove
            or first.file
            or self._channel != "chat"
        ):
            return [first]
        return post_size.gather(first, following, sparing=bool(self._rationed and self._rationed.is_limited))

    async def _deliver(self, posts: list[Post], key: str) -> None:
        marked = self._marked_late(posts)
        woken = sorted(set(marked[0].notify) - set(posts[0].notify))
        if not woken or post_size.rows(marked) <= screen.ROWS:
            await self._outlet.send(marked, key)
            return
        # Late answers that fill more than a screen go quietly, and one line follows to wake those who asked.
        first = posts[0]
        await self._outlet.send([marked[0].model_copy(update={"notify": first.notify}), *marked[1:]], key)
        lines = [*first.lines[: first.exercise], Line("LATE:", "the answers above were delayed.")]
        call = Post(
            id=post_id(key, "late"),
            room=first.room,
            lines=lines,
            notify=woken,
            time=self._engine.clock.now(),
            exercise=first.exercise,
        )
        await self._engine.work(lambda desk: desk.queue(call), Change(delivered=[post.id for post in posts]))

    def _marked_late(self, posts: list[Post]) -> list[Post]:
        view = self._engine.view(False)
        held = {Urgency.ROUTINE: self._gather_time}
        late = [post for post in posts if view.now - post.time > LATE_AFTER + held.get(post.urgency, timedelta())]
        if not late:
            return posts
        first = posts[0]
        note = Line("LATE:", f"delayed since {view.long(min(post.time for post in late))}.")
        leads = first.exercise or first.urgency is Urgency.ALERT or first.channel != "chat"
        lines = [*first.lines[:leads], note, *first.lines[leads:]]
        # Whoever asked has long stopped watching for the answer.
        askers = {post.asker for post in late if post.asker}
        return [first.model_copy(update={"lines": lines, "notify": sorted({*first.notify, *askers})}), *posts[1:]]

    async def _release(self, ids: list[str]) -> None:
        """The request surely did nothing, so its posts are free to be gathered with later ones."""
        if len(ids) > 1:
            await self._engine.store.claim(ids, None)
        for each in ids:
            self._engine.batches.pop(each, None)

    async def _refused(self, error: TooFast | Forbidden | Rejected, posts: list[Post]) -> None:
        room, ids = posts[0].room, [post.id for post in posts]
        if isinstance(error, TooFast):
            raise error
        if isinstance(error, Forbidden):
            await self._set_back(room, f"{error}. Its posts are kept until it takes them", 1)
        elif len(posts) > 1:
            self._alone.update(ids)
            await self._release(ids)
        else:
            self._engine.settle(ids)
            await self._report(room, f"a post was dropped: {error}")

    async def _set_back(self, room: str, cause: str, patience: int) -> None:
        setback = self._setbacks.setdefault(room, _Setback())
        setback.failures += 1
        setback.until = monotonic() + back_off(setback.failures)
        log.warning("cannot post to %s: %s", room, cause)
        if setback.failures >= patience and (self._engine.caught_up or self._channel != "chat"):
            await self._report(room, cause)

    async def _report(self, room: str, cause: str | None) -> None:
        known = self._engine.state.real.get(Trouble, "", room)
        if bool(cause) != bool(known and known.cause):
            await self._engine.work(lambda desk: housekeeping.note_trouble(desk, room, cause))
