"""How many more events the homeserver would take just now. No server says, so the bot keeps count."""

from collections.abc import Callable
from time import monotonic

# Synapse's defaults.
BURST, PER_SECOND = 10, 0.2
# Sending this far past the default with no refusal shows that a higher limit is in force, or none.
PROOF = 3


class Allowance:
    def __init__(self, clock: Callable[[], float] = monotonic) -> None:
        self._clock = clock
        self._left, self._counted = float(BURST), clock()
        self.is_limited = False

    @property
    def left(self) -> float:
        now = self._clock()
        self._left, self._counted = min(BURST, self._left + (now - self._counted) * PER_SECOND), now
        return self._left

    def spend(self) -> None:
        self._left = max(self.left - 1, -PROOF - 1)
        self.is_limited = self.is_limited and self._left > -PROOF

    def refused(self, seconds: float) -> None:
        self._left, self._counted, self.is_limited = max(0, 1 - seconds * PER_SECOND), self._clock(), True

    def can_spare(self, reserve: int) -> bool:
        """Whether one more would still leave so many."""
        return not self.is_limited or self.left >= reserve + 1
