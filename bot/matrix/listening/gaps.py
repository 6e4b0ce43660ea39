"""Filling each room's gaps, side by side. A room whose history cannot be read still hears what is said now."""

import asyncio
import heapq
import logging
from collections.abc import Callable
from dataclasses import dataclass, field
from time import monotonic
from typing import NamedTuple

from bot.chat import ChatError, Forbidden, Known, News, Rejected, TooFast, back_off
from bot.matrix import history
from bot.matrix.history import server_of
from bot.matrix.rooms import Room
from bot.matrix.wire import Json, Wire
from bot.tasks import cancel, is_set_within

log = logging.getLogger(__name__)
# In seconds. A room's new events wait so long for its gap, to keep their order; and then the watch is told.
HOLD, TELL = 8.0, 20.0
# Another server's events can come in the background, or only once it is back. So a room is read again after these.
LOOK_AGAIN = (3.0, 30.0, 300.0, 3600.0)
MOST_MARKS = 20


class Found(NamedTuple):
    event: Json
    # It reached the bot's server since the position was last stored.
    in_order: bool = True
    # Its server was out of touch, so an old stamp is no wrong clock.
    delayed: bool = False


@dataclass
class _Gap:
    token: str
    # Where to read forwards from, if that is needed.
    start: str | None = None
    first: bool = False
    # Only a second look, which nothing waits for.
    again: bool = False
    opened: float = field(default_factory=lambda: monotonic())
    live: list[Json] = field(default_factory=list)
    # The ids of those that went ahead of the gap.
    passed: set[str] = field(default_factory=set)
    forwards: list[Json] | None = None
    missed: history.Missed | None = None
    failure: str | None = None
    task: asyncio.Task[None] | None = None


@dataclass
class _Looks:
    done: int = 0
    due: float = 0
    # The server said that it lacks events, and none has been found yet.
    owed: bool = False


class Gaps:
    def __init__(self, wire: Wire, not_before: Callable[[bool], float]) -> None:
        self._wire, self._not_before = wire, not_before
        self.known: Known | None = None
        self._gaps: dict[str, _Gap] = {}
        self._looks: dict[str, _Looks] = {}
        self._progress = asyncio.Event()
        self._awaited: list[_Gap] = []

    def next_look(self, longest: float) -> float:
        """In how many seconds there may be something to take."""
        return 1 if self._gaps else max(1, min([longest, *(each.due - monotonic() for each in self._looks.values())]))

    def open(self, room: str, each: Room, token: str, start: str | None, live: list[Json], joined: bool) -> None:
        """`start` is None when the sync left nothing out, and the room is only to be checked."""
        old = self.drop(room)
        each.behind = each.behind or start
        gap = self._gaps[room] = _Gap(token, each.behind, bool(each.start), live=[*(old.live if old else ()), *live])
        if old and not old.again:
            gap.opened, gap.failure, gap.passed = old.opened, old.failure, old.passed
        if each.not_before is None or each.start:
            each.not_before = self._not_before(bool(each.start)) if each.start in ("join", None) else 0
        self._mark(each, live)
        if each.behind:
            self._mark_first(each, gap.live)
        gap.task = asyncio.create_task(self._fill(room, each.model_copy(deep=True), gap, joined))
        self._awaited += [gap] * (gap.opened > monotonic() - HOLD)

    def expect_more(self, room: str) -> None:
        self._looks[room] = _Looks(due=monotonic() + LOOK_AGAIN[0], owed=True)

    def drop(self, room: str) -> _Gap | None:
        gap = self._gaps.pop(room, None)
        if gap and gap.task:
            gap.task.cancel()
        return gap

    def forget(self, room: str) -> None:
        self.drop(room)
        self._looks.pop(room, None)

    async def wait(self, patience: float) -> None:
        """For the gaps just opened, so that a backlog is in order across rooms; but only while some page comes."""
        gaps, self._awaited = self._awaited, []
        while any(gap.task and not gap.task.done() for gap in gaps):
            self._progress.clear()
            if not await is_set_within(self._progress, patience):
                return

    async def _fill(self, room: str, each: Room, gap: _Gap, joined: bool) -> None:
        failures = 0
        while True:
            try:
                await self._read(room, each, gap, joined)
                break
            except Exception as error:
                expected, failures = isinstance(error, ChatError), failures + 1
                gap.failure = str(error) if expected else f"the bot failed with {type(error).__name__}"
                log.warning("cannot read %s: %s", each.name, error, exc_info=not expected and failures == 1)
                if not joined and isinstance(error, Forbidden | Rejected):
                    break
                await asyncio.sleep(error.seconds if isinstance(error, TooFast) else back_off(failures))
        self._progress.set()

    async def _read(self, room: str, each: Room, gap: _Gap, joined: bool) -> None:
        wire, floor = self._wire, each.not_before or 0
        progress = (lambda: None) if gap.again else self._progress.set
        forwards = gap.forwards
        if gap.first:
            membership = None if each.start == "creation" else each.start
            gap.forwards = await history.since_membership(wire, room, gap.token, membership, floor, progress)
            return
        if forwards is None and gap.start:
            try:
                forwards = gap.forwards = await history.between(wire, room, gap.start, gap.token, progress)
                self._mark(each, forwards)
            except (Forbidden, Rejected) as error:
                # A token from before a restore, or from another homeserver program, may never be taken.
                if not (joined and self.known):
                    raise
                log.warning("cannot read %s forwards: %s", each.name, error)
        if joined and self.known:
            gap.missed = await history.unlogged(wire, room, gap.token, self.known, floor, set(each.marks), progress)

    def _mark(self, each: Room, events: list[Json]) -> None:
        """What another server failed to send lies just before the first event that it did send."""
        first: dict[str, str] = {}
        for event in events:
            if history.is_spoken(event, self._wire.user):
                first.setdefault(server_of(event["sender"]), event["event_id"])
        first.pop(server_of(self._wire.user), None)
        each.marks = list(dict.fromkeys([*each.marks, *first.values()]))[:MOST_MARKS]

    def _mark_first(self, each: Room, events: list[Json]) -> None:
        """What goes ahead of a gap is logged, and says nothing of what lies before it."""
        first = [event["event_id"] for event in events if history.is_spoken(event, self._wire.user)][:1]
        each.marks = list(dict.fromkeys([*each.marks, *first]))[:MOST_MARKS]

    def take(self, room: str, each: Room, token: str, live: list[Json], joined: bool, news: News) -> list[Found]:
        """What is ready of a room's events. Its place in the position moves with them."""
        gap = self._gaps.get(room)
        if gap is None:
            self._look_again(room, each, token, joined)
            return list(map(Found, live))
        gap.live += live
        done, waited = bool(gap.task and gap.task.done()), monotonic() - gap.opened
        what = f"reading {each.name}"
        ready = [event for event in gap.forwards or () if event["event_id"] not in gap.passed]
        overtaken = {event["event_id"] for event in ready if gap.passed or (gap.failure and waited > HOLD)}
        filled = gap.forwards is not None or gap.missed is not None or not (gap.start or gap.first)
        if filled:
            # A room that the bot was put out of is read from here again if it is let back in.
            each.start, each.behind = None, None if joined else gap.start
            self._mark(each, ready)
            gap.forwards, gap.first = [], False
        if filled or done or waited > HOLD:
            if not filled and not gap.passed:
                self._mark_first(each, gap.live)
            gap.passed.update(event["event_id"] for event in gap.live if not filled)
            ready, gap.live = [*ready, *gap.live], []
        if done:
            del self._gaps[room]
            news.troubles[what] = None
        elif waited > TELL and not gap.again:
            news.troubles[what] = (
                f"the bot cannot read its history ({gap.failure or 'the homeserver is slow'}). It hears what is said "
                "now, and keeps trying for what it missed. Have anything urgent sent again"
            )
        return self._merged(room, each, gap, ready, news, done and joined, overtaken)

    def _merged(
        self, room: str, each: Room, gap: _Gap, ready: list[Json], news: News, done: bool, overtaken: set[str]
    ) -> list[Found]:
        events = {event["event_id"]: event for event in ready}
        missed = [one for one in gap.missed.events if one["event_id"] not in events] if gap.missed and done else []
        looks, own = self._looks.get(room), server_of(self._wire.user)
        delayed = {server_of(event["sender"]) for event in missed}
        if gap.missed and done and gap.missed.servers - {own}:
            looks = self._looks[room] = looks or _Looks()
            looks.done = 0 if missed or not gap.again else looks.done + 1
            looks.owed = looks.owed and not missed
            self._after_a_look(room, each, looks, gap.missed, news)
        elif done:
            self._looks.pop(room, None)
            each.marks = []
        found = [
            Found(event, name not in overtaken, bool(looks and looks.owed) or server_of(event["sender"]) in delayed)
            for name, event in events.items()
        ]
        earlier = [Found(event, False, True) for event in missed]
        return list(heapq.merge(earlier, found, key=lambda one: _stamp(one.event)))

    def _after_a_look(self, room: str, each: Room, looks: _Looks, missed: history.Missed, news: News) -> None:
        if (looks.owed and looks.done == 2) or not missed.reached_the_log:
            looks.owed, each.marks = False, each.marks * missed.reached_the_log
            news.losses.append(
                (
                    f"reading {each.name}",
                    "another homeserver was out of touch, and some of its messages may not have arrived. "
                    "Have its people send again whatever got no answer",
                )
            )
        if looks.done < len(LOOK_AGAIN):
            looks.due = monotonic() + LOOK_AGAIN[looks.done]
        else:
            del self._looks[room]
            each.marks = []

    def _look_again(self, room: str, each: Room, token: str, joined: bool) -> None:
        looks = self._looks.get(room)
        if looks and not joined:
            del self._looks[room]
        elif looks and looks.due <= monotonic():
            gap = self._gaps[room] = _Gap(token, again=True)
            gap.task = asyncio.create_task(self._fill(room, each.model_copy(deep=True), gap, joined))

    async def close(self) -> None:
        await cancel(gap.task for gap in self._gaps.values() if gap.task)


def _stamp(event: Json) -> int:
    stamp = event.get("origin_server_ts")
    return stamp if isinstance(stamp, int) else 0
