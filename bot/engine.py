"""The one writer. Each input's entries, posts and sync position commit together, and memory changes only after."""

import asyncio
import logging
from collections.abc import Callable, Iterable
from contextlib import suppress

from bot import post_size
from bot.chat import News
from bot.clock import Clock
from bot.lookups import Lookups
from commands import inbox
from config.changes import RELOADED, Reload
from config.site import Site
from storage.chain import Head, Sealed, seal
from storage.database import BadValue, Conflict, StoreError
from storage.signing import Key
from storage.store import SNAPSHOT, Change, Store
from watch import schedule
from watch.duties import housekeeping
from watch.facts.chat import Checkpoint, Message, Unreadable
from watch.ledger import memory
from watch.ledger.desk import EXERCISE, Desk, NeedsLog, post_id
from watch.ledger.entries import Lookup
from watch.ledger.posts import Post, Urgency, say
from watch.ledger.state import State
from watch.ledger.view import View

log = logging.getLogger(__name__)
POSITION = "position"
CHUNK = 250
CHECKPOINTS = "Log checkpoints are kept in this thread, for an audit. They ask nothing of you."


class Engine:
    def __init__(self, site: Site, store: Store, clock: Clock, key: Key | None = None) -> None:
        self.site, self.store, self.clock, self.key = site, store, clock, key
        self.state, self.head = State(), Head()
        # Posts not yet delivered, in order, and the key of the request that each has been part of.
        self.outbox: dict[str, Post] = {}
        self.batches: dict[str, str] = {}
        self.listeners: list[Callable[[], None]] = []
        self.caught_up = False
        self._noted_horizon = 0
        self._settled: set[str] = set()
        self._turn = asyncio.Lock()
        self.lookups = Lookups(store, self.work)

    async def catch_up(self) -> None:
        """Read what the log holds beyond what is in memory: all of it at the start, or what a command line added."""
        head = await self.store.head()
        if head != self.head:
            await self._read_outbox()
            reading = self.store.fold(self.state, head.seq, True) if self.head.seq else self.store.load(head.seq)
            self.state, self.head = await reading, head
            self._announce()

    async def _read_outbox(self) -> None:
        waiting = [(post, batch) for post, batch in await self.store.waiting() if post.id not in self._settled]
        self.outbox = {post.id: post for post, _ in waiting}
        batches = {post.id: batch for post, batch in waiting if batch} | self.batches
        self.batches = {name: key for name, key in batches.items() if name in self.outbox}

    async def start(self) -> None:
        await self.catch_up()
        await self.work(housekeeping.note_roster)

    def view(self, exercise: bool = True) -> View:
        return View(self.site, self.state, self.clock.now(), exercise)

    def settle(self, ids: Iterable[str]) -> None:
        """These need no more sending. The next commit says so; until then, their echo in the room does."""
        for each in ids:
            self._settled.add(each)
            self.outbox.pop(each, None)
            self.batches.pop(each, None)

    async def work(self, job: Callable[[Desk], object], change: Change | None = None) -> None:
        async with self._turn:
            await self._commit(job, change or Change())

    async def tick(self) -> None:
        await self.store.database.heartbeat()
        async with self._turn:
            await self.catch_up()
            await self._commit(schedule.tick, Change())
            if memory.is_worth_thinning(self.state):
                self.state = await asyncio.to_thread(memory.thinned, self.state)
            if self.state.horizon != self._noted_horizon:
                await self.store.commit(Change(notes={SNAPSHOT: memory.Snapshot.of(self.state).model_dump_json()}))
                self._noted_horizon = self.state.horizon

    async def hear(self, news: News) -> None:
        """Safe to call again with the same news: what is already in the log is passed over."""
        async with self._turn:
            self.lookups.new_batch()
            for start in range(0, len(news.heard) or 1, CHUNK):
                last = start + CHUNK >= len(news.heard)
                await self._hear_each_alone(news.heard[start : start + CHUNK], news.position if last else None)
            if news.presence:
                await self._commit(lambda desk: housekeeping.note_presence(desk, news.presence), Change())
            for room, cause in news.troubles.items():
                await self._commit(lambda desk: housekeeping.note_trouble(desk, room, cause), Change())  # noqa: B023
            while news.losses:
                await self._commit(lambda desk: housekeeping.note_loss(desk, *news.losses[0]), Change())
                del news.losses[0]

    async def _hear_each_alone(self, heard: list[tuple[str, inbox.Heard]], position: str | None) -> None:
        """If they cannot be stored together, the one that is the cause is found, and logged as unreadable."""
        try:
            await self._hear_what_is_new(heard, position)
        except Exception as error:
            if not heard or (isinstance(error, StoreError) and not isinstance(error, BadValue)):
                raise
            if len(heard) > 1:
                half = len(heard) // 2
                await self._hear_each_alone(heard[:half], None)
                await self._hear_each_alone(heard[half:], position)
                return
            cause = f"it could not be stored: {error if isinstance(error, BadValue) else type(error).__name__}"
            room, event = heard[0]
            log.error("an event in %s is logged as unreadable: %s", room, cause)
            if not await self.store.known([f"{housekeeping.storable(event.event_id)} unreadable"]):
                await self._commit(lambda desk: housekeeping.note_unstorable(desk, room, event, cause), Change())
            await self._hear([], position)

    async def _hear_what_is_new(self, heard: list[tuple[str, inbox.Heard]], position: str | None) -> None:
        if len(heard) == 1 and self.caught_up and not isinstance(heard[0][1], Unreadable):
            # A live message is all but never a repeat, and the log's unique index refuses one that is.
            with suppress(Conflict):
                await self._hear(heard, position)
                return
        # One that was deleted after it was logged comes back as unreadable.
        refs = [{inbox.reference(each), *[each.event_id] * isinstance(each, Unreadable)} for _, each in heard]
        known = await self.store.known({name for names in refs for name in names}) if heard else set()
        await self._hear([pair for pair, names in zip(heard, refs, strict=True) if not names & known], position)

    async def _hear(self, heard: list[tuple[str, inbox.Heard]], position: str | None) -> None:
        waiting = list({inbox.reference(each): (room, each) for room, each in heard}.values())
        found: dict[Lookup, object] = {}
        while True:
            change = Change()
            batch = _MessageBatch(waiting, found, change, position, self.caught_up)
            await self._commit(batch, change)
            if batch.needs is None:
                return
            # All before it is now stored, so the look-up sees it.
            found = (found if batch.done == 0 else {}) | {
                batch.needs: await self.lookups.answer(self.site, batch.needs)
            }
            waiting = waiting[batch.done :]

    async def _commit(self, job: Callable[[Desk], object], change: Change) -> None:
        given = change.posts
        for tries_left in (2, 1, 0):
            desk = Desk(self.site, self.state, self.clock.now())
            with desk.tentative():
                job(desk)
                change.entries = self._seal(desk)
            if desk.site is not self.site:
                change.notes[RELOADED] = Reload.of(desk.site).model_dump_json()
            settled = set(self._settled)
            change.posts = [*given, *(part for post in desk.posts for part in post_size.split(post))]
            change.delivered = {*change.delivered, *settled}
            if not (change.entries or change.posts or change.delivered or change.notes):
                return
            try:
                queued = await self.store.commit(change)
                break
            except Conflict:
                if not tries_left:
                    raise
                await self.catch_up()
        self.site = desk.site
        for fact in desk.facts:
            self.state.file(fact, fact.in_drill)
        self.state.seq += len(desk.entries)
        if change.entries:
            self.head = Head(change.entries[-1].seq, change.entries[-1].hash)
        self.outbox |= {post.id: post for post in queued}
        self.settle(change.delivered)
        self._settled.difference_update(change.delivered)
        self._announce()

    def _seal(self, desk: Desk) -> list[Sealed]:
        sealed = seal(desk.entries, self.head)
        witnessed = [post for post in desk.posts if post.checkpoint]
        if witnessed and sealed and self.key:
            head = Head(sealed[-1].seq, sealed[-1].hash)
            desk.attend(desk.received, False)
            checkpoint = desk.record(Checkpoint(text=self.key.checkpoint(head), public_key=self.key.public))
            sealed += seal(desk.entries[-1:], head)
            # Ahead of the post that asked for it, since a client that has no threads shows it in the room.
            desk.posts.insert(desk.posts.index(witnessed[-1]), _witness(witnessed[-1], checkpoint))
        return sealed

    def _announce(self) -> None:
        for listener in self.listeners:
            listener()


def _witness(beside: Post, checkpoint: Checkpoint) -> Post:
    return Post(
        id=post_id("checkpoint", beside.id),
        room=beside.room,
        lines=[*[EXERCISE] * beside.exercise, say(f"Log checkpoint {checkpoint.text}")],
        exercise=beside.exercise,
        urgency=Urgency.REMINDER,
        time=beside.time,
        heading=CHECKPOINTS,
        # Of the statuses that fell due in an outage, only the last is sent.
        awaits=[] if beside.is_about("level") else beside.awaits,
    )


class _MessageBatch:
    """Takes messages in order until one needs something from the stored log."""

    def __init__(
        self,
        heard: list[tuple[str, inbox.Heard]],
        found: dict[Lookup, object],
        change: Change,
        position: str | None,
        live: bool,
    ) -> None:
        self._heard, self._found, self._change, self._position, self._live = heard, found, change, position, live
        self.done = 0
        self.needs: Lookup | None = None

    def __call__(self, desk: Desk) -> None:
        self.done, self.needs, delivered = 0, None, set[str]()
        self._change.delivered, self._change.notes = delivered, {}
        for room, heard in self._heard:
            desk.found = {} if self.done else self._found
            mark = desk.mark()
            try:
                if heard.own and isinstance(heard, Message | Unreadable):
                    delivered.update(heard.posts)
                    if not self._live:
                        schedule.relive(desk, heard.sent)
                inbox.receive(desk, room, heard)
            except NeedsLog as needs:
                desk.rewind(mark)
                self.needs = needs.lookup
                return
            except Exception as error:
                # One event must never stop the watch.
                desk.rewind(mark)
                inbox.failed(desk, room, heard, error)
            self.done += 1
        if self._position:
            self._change.notes[POSITION] = self._position
