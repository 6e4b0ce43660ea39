"""Empties the outbox: alerts first, then answers, then reminders; each exactly once."""

import asyncio
import logging
from datetime import datetime, timedelta
from itertools import takewhile
from time import monotonic

from bot import post_size
from bot.chat import Fatal, Forbidden, Interactive, Outlet, Rejected, TooFast
from bot.delivery import lateness
from bot.delivery.failures import Failures
from bot.delivery.lanes import Lanes
from bot.engine import Engine
from bot.tasks import cancel, is_set_within
from storage.database import LockLost, StoreError
from storage.store import Change
from watch import schedule
from watch.duties import undelivered
from watch.facts.chat import Undelivered
from watch.ledger.desk import Desk, post_id
from watch.ledger.posts import Post, Urgency

log = logging.getLogger(__name__)
LONGEST_BURST = 1.0
SIDE_BY_SIDE = 16
# Under a rate limit, what is quiet and answers nobody waits until it leaves an event a room, up to so many.
KEPT_FOR_ALERTS = 5
# A request that takes longer is left to finish by itself, while other lanes go on.
SLOW = 1.0


class Courier:
    def __init__(self, engine: Engine, outlet: Outlet, channel: str = "chat") -> None:
        self._engine, self._outlet, self.channel = engine, outlet, channel
        self._rationed = outlet if isinstance(outlet, Interactive) else None
        self._wake = asyncio.Event()
        self._lanes = Lanes()
        self._failures = Failures(engine, self._lanes, channel)
        self._sending: dict[asyncio.Task[None], list[Post]] = {}
        self._doubtful = {post.room for post in engine.outbox.values()}
        self._resting = asyncio.Event()
        # When each room last had routine posts.
        self._gathering: dict[str, datetime] = {}
        # When it last delivered a post, or had none to deliver.
        self.moved = monotonic()
        engine.listeners.append(self._wake.set)

    def wake(self, room: str | None = None) -> None:
        self._lanes.reopen(room or "")
        self._wake.set()

    @property
    def waiting(self) -> list[Post]:
        """All but those that are set aside, and the routine posts that are being gathered."""
        posts = [post for post in self._engine.outbox.values() if post.channel == self.channel]
        if self._engine.state.real.stacks(Undelivered):
            posts = [post for post in posts if not self._is_set_aside(post)]
        if not self._gathering:
            return posts
        now = self._engine.clock.now()
        gap = timedelta(minutes=self._engine.site.plan.chasing.gather_minutes)
        resting = {room for room, sent in self._gathering.items() if sent <= now < sent + gap}
        resting -= {
            post.room for post in posts if post.urgency is not Urgency.ROUTINE or post.id in self._engine.batches
        }
        return [post for post in posts if post.room not in resting]

    def _is_set_aside(self, post: Post) -> bool:
        last = self._engine.state.real.get(Undelivered, "", post.id)
        return last is not None and last.state != "retried"

    @property
    def is_resting(self) -> bool:
        """It has nothing that it could send just now."""
        return self._resting.is_set() and not self._wake.is_set()

    async def run(self) -> None:
        try:
            while True:
                await self._round()
        finally:
            await cancel(self._sending)
            self._sending.clear()

    async def _round(self) -> None:
        self._wake.clear()
        idle = not self.waiting
        try:
            self._resting.clear()
            if not await self.send_next(SLOW):
                self._resting.set()
                await is_set_within(self._wake, 0.5 if self._engine.outbox else None)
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
            await is_set_within(self._resting, LONGEST_BURST)

    async def send_next(self, longest: float | None = None) -> bool:
        """Start the next requests, and wait for them for up to `longest` seconds."""
        self._collect()
        # Until the rooms have been read, a waiting post may already be in one, or be about to lose its point.
        if self.channel == "chat" and not self._engine.caught_up:
            return False
        await self._drop_spent()
        started = {asyncio.create_task(self._send(posts)): posts for posts in self._choose()}
        self._sending |= started
        for task in started:
            task.add_done_callback(lambda _: self._wake.set())
        if started:
            await asyncio.wait(started, timeout=longest)
            self._collect()
        return bool(started)

    def _collect(self) -> None:
        done = [task for task in self._sending if task.done()]
        errors = [error for task in done if (error := task.exception())]
        for task in done:
            del self._sending[task]
        if errors:
            raise next((each for each in errors if not isinstance(each, TooFast)), errors[0])

    async def _drop_spent(self) -> None:
        """Reminders whose point has passed."""
        engine = self._engine
        desk = Desk(engine.site, engine.state, engine.clock.now())
        for post in [each for each in engine.outbox.values() if each.awaits and each.channel == self.channel]:
            try:
                if schedule.still_matters(desk, post):
                    continue
            except Exception as error:
                log.warning("cannot tell whether a reminder still matters, so it goes: %r", error)
                post.awaits = []
                continue
            if self._is_set_aside(post):
                await self._drop(post)
            engine.settle([post.id])

    async def _drop(self, post: Post) -> None:
        await self._engine.work(
            lambda desk: undelivered.decide(desk, post, "dropped", "its point has passed"), Change(delivered=[post.id])
        )

    async def _send(self, posts: list[Post]) -> None:
        engine, first, ids = self._engine, posts[0], [post.id for post in posts]
        if self.channel != "chat" and not first.to and any(each.to and not each.file for each in self.waiting):
            # It must not reach someone ahead of what they are still owed.
            everyone = next(each.to for each in engine.site.settings.relays if each.channel == self.channel)
            await self._failures.part(first, everyone, (), "a recipient is still owed an earlier one")
            return
        room, lane, retry = first.room, self._lanes.of(first), engine.batches.get(ids[0])
        key = retry or (post_id(*ids) if len(ids) > 1 else ids[0])
        if len(ids) > 1 and not retry:
            await engine.store.claim(ids, key)
        else:
            await engine.store.database.heartbeat()
        engine.batches |= dict.fromkeys(ids, key)
        try:
            marked, call = lateness.marked(engine.view(False), posts, key)
            await self._outlet.send(marked, key)
        except Fatal:
            raise
        except Exception as error:
            if isinstance(error, TooFast | Forbidden | Rejected) and not retry and room not in self._doubtful:
                await self._failures.release(ids)
            # The limit on events is the whole account's. That on uploads is another.
            if isinstance(error, TooFast) and self.channel == "chat" and not first.file:
                raise
            await self._failures.handle(error, posts)
            return
        if call:
            await engine.work(lambda desk: desk.queue(call), Change(delivered=ids))
        engine.settle(ids)
        self.moved = monotonic()
        if any(post.urgency is Urgency.ROUTINE for post in posts):
            self._gathering[room] = engine.clock.now()
        if first.urgency is not Urgency.ALERT and lane == room:
            self._doubtful.discard(room)
        self._lanes.took(first, lane)
        self._failures.alone.difference_update(ids)
        await self._failures.report(room, None)

    def _choose(self) -> list[list[Post]]:
        """What to send now: each room's next alert, side by side, or else one room's posts as one."""
        engine, lanes, waiting = self._engine, self._lanes, self.waiting
        lanes.keep_only(waiting)
        sending = [post for posts in self._sending.values() for post in posts]
        busy, ids = {lanes.of(post) for post in sending}, {post.id for post in sending}
        # What was to follow a picture waits for its first try, so as to be last on the screen.
        pictures = {(post.room, post.time) for post in sending if post.file and not lanes.has_failed(post.id)}
        ready = [
            post
            for post in waiting
            if lanes.is_open(post) and lanes.of(post) not in busy and post.id not in ids
            if (post.room, post.time) not in pictures or post.notifies
        ]
        if self._rationed and not self._rationed.can_spare(min(len(engine.site.roster.rooms), KEPT_FOR_ALERTS)):
            pressing = {post.room for post in ready if post.notifies or post.urgency is not Urgency.REMINDER}
            ready = [post for post in ready if post.room in pressing]
        alerts: dict[str, Post] = {}
        for post in ready:
            if post.urgency is Urgency.ALERT and len(alerts) < SIDE_BY_SIDE:
                alerts.setdefault(post.room, post)
        if alerts or not ready or len(self._sending) >= SIDE_BY_SIDE:
            return [[post] for post in alerts.values()]
        return [self._gathered(ready)]

    def _gathered(self, ready: list[Post]) -> list[Post]:
        engine, first = self._engine, min(ready, key=lambda post: post.urgency)
        first, *following = (post for post in ready if post.room == first.room)
        if batch := engine.batches.get(first.id):
            return [post for post in (first, *following) if engine.batches.get(post.id) == batch]
        # After a restart a room's first post may have been on its way, under its own id as the key.
        unsure = first.room in self._doubtful or first.id in self._failures.alone
        if unsure or first.remove or first.file or self.channel != "chat":
            return [first]
        # One that has been tried keeps the key that it was tried with.
        untried = takewhile(lambda post: post.id not in engine.batches, following)
        return post_size.gather(first, list(untried), sparing=bool(self._rationed and self._rationed.is_limited))
