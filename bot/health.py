"""Whether each of the bot's three loops is still running: sync, outbox and scheduler."""

from time import monotonic

from bot.courier import Courier
from bot.engine import Engine

# In seconds. A healthy sync returns at least every 20, and the schedule ticks every 1.
SYNC, FAILING_SYNC, SCHEDULER, OUTBOX = 60, 30, 30, 120


class Health:
    def __init__(self, engine: Engine, courier: Courier) -> None:
        self._engine, self.courier = engine, courier
        self.heard = self.ticked = monotonic()

    @property
    def in_touch(self) -> bool:
        return self._engine.caught_up and monotonic() - self.heard < SYNC

    def health(self) -> dict[str, bool]:
        now = monotonic()
        return {
            "sync": now - self.heard < (SYNC if self._engine.caught_up else FAILING_SYNC),
            "outbox": not self.courier.waiting or now - self.courier.moved < OUTBOX,
            "scheduler": now - self.ticked < SCHEDULER,
        }
