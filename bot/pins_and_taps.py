"""Sets the taps beneath posts, and keeps each room's pinned status true. Both go only when nothing else is waiting."""

import asyncio
import logging
from dataclasses import dataclass
from time import monotonic

from bot.chat import ChatError, Interactive, TooFast, Unreachable
from bot.courier import Courier
from bot.engine import Engine
from bot.tasks import is_set_within
from watch import pinned
from watch.ledger.desk import Desk
from watch.ledger.posts import Post

log = logging.getLogger(__name__)
# Under a rate limit, this many events are left for answers, besides one a room for the next alert.
FOR_ANSWERS = 2
# A new level is shown at once. Other changes wait for a lull, so that a run of ticks is one edit.
LULL, LONGEST_STALE = 8.0, 60.0
REDRAW = 1.0
RETRY, RETRY_REFUSED = 5.0, 120.0


@dataclass
class _Pin:
    status: Post
    # When it is to be sent; None once the room has it.
    due: float | None = 0
    latest: float = 0


class PinsAndTaps:
    def __init__(self, engine: Engine, courier: Courier, chat: Interactive) -> None:
        self._engine, self._courier, self._chat = engine, courier, chat
        self._wake = asyncio.Event()
        self._pins: dict[str, _Pin] = {}
        self._drawn_for: object = None
        self._drawn_at = 0.0
        # When it last found no tap to set.
        self.idle_at = 0.0
        engine.listeners.append(self._wake.set)

    async def run(self) -> None:
        while True:
            self._wake.clear()
            try:
                if await self._step():
                    continue
            except ChatError as error:
                await asyncio.sleep(error.seconds if isinstance(error, TooFast) else RETRY)
            except Exception:
                # None of this is worth stopping the watch for.
                log.exception("could not set a tap or a pinned status")
                await asyncio.sleep(RETRY)
            if await is_set_within(self._wake, REDRAW):
                await asyncio.sleep(0.05)

    async def _step(self) -> bool:
        """Spend at most one event. False if there is nothing to do just now."""
        if not (self._engine.caught_up and self._courier.is_resting):
            return False
        await self._redraw()
        reserve, busy = len(self._engine.site.roster.rooms) + FOR_ANSWERS, {post.room for post in self._courier.waiting}
        if not self._courier.is_resting:
            return False
        # With little to spare, a true status matters more than a tap that can be made by hand.
        if not self._chat.is_limited:
            if await self._chat.set_tap():
                return True
            self.idle_at = monotonic()
        for room, pin in self._pins.items():
            if pin.due is not None and pin.due <= monotonic() and room not in busy:
                await self._send(pin, reserve)
                return True
        waiting = any(pin.due is not None and pin.due <= monotonic() + REDRAW for pin in self._pins.values())
        return not waiting and self._chat.can_spare(reserve) and await self._chat.set_tap()

    async def _send(self, pin: _Pin, reserve: int) -> None:
        try:
            more = await self._chat.keep_status(pin.status, reserve)
        except TooFast:
            raise
        except ChatError as error:
            log.debug("no pinned status in %s: %s", pin.status.room, error)
            pin.due = monotonic() + (RETRY if isinstance(error, Unreachable) else RETRY_REFUSED)
        else:
            pin.due = monotonic() + REDRAW * self._chat.is_limited if more else None

    async def _redraw(self) -> None:
        engine = self._engine
        last = engine.state.facts[-1].seq if engine.state.facts else 0
        moment = (last, id(engine.site), engine.view().now.replace(second=0, microsecond=0))
        if moment == self._drawn_for or monotonic() < self._drawn_at + REDRAW:
            return
        self._drawn_for, self._drawn_at = moment, monotonic()
        self._pins = {room: pin for room, pin in self._pins.items() if room in engine.site.roster.rooms}
        for room in list(engine.site.roster.rooms):
            await asyncio.sleep(0)
            if room in engine.site.roster.rooms:
                self._want(pinned.status(Desk(engine.site, engine.state, engine.clock.now()), room))

    def _want(self, status: Post) -> None:
        pin, now = self._pins.setdefault(status.room, _Pin(status)), monotonic()
        if pin.status.lines == status.lines:
            return
        pin.latest = now + LONGEST_STALE if pin.due is None else pin.latest
        new_level = pin.status.context != status.context
        pin.latest = now if new_level else pin.latest
        pin.status, pin.due = status, min(now + LULL, pin.latest)
