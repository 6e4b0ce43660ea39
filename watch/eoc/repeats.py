"""Times that repeat by a zone's clock, so that 0600 stays 0600 when daylight saving changes."""

from datetime import UTC, datetime, timedelta, tzinfo
from typing import NamedTuple


class Repeats(NamedTuple):
    first: datetime
    gap: timedelta
    # In UTC, the gaps are of elapsed time.
    zone: tzinfo

    def after(self, gaps: int) -> datetime:
        """A time that the clocks skip comes as much later as they jumped, and one that they repeat comes once."""
        return (self.first.astimezone(self.zone) + gaps * self.gap).astimezone(UTC) if gaps else self.first

    def count_by(self, moment: datetime) -> int:
        """How many have come, counting the first."""
        number = max(0, (moment - self.first) // self.gap)
        while self.after(number) <= moment:
            number += 1
        while number and self.after(number - 1) > moment:
            number -= 1
        return number
