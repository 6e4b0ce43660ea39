"""When a message was sent. Its own server says, and a server's clock can be wrong."""

from datetime import datetime, timedelta
from typing import NamedTuple

# Clocks that are this close are taken to agree.
TOLERANCE = timedelta(seconds=60)
# If it is known this closely when a message arrived, it was heard as it came.
LIVE = timedelta(seconds=90)


class Timing(NamedTuple):
    sent: datetime
    stamped: datetime | None = None
    in_doubt: bool = False


class Times:
    def __init__(self, own_server: str) -> None:
        self._own_server = own_server
        # The last stamp of each server whose clock was then right.
        self._right: dict[str, datetime] = {}
        # For each other server, by how much it was behind, and when that was first seen.
        self._behind: dict[str, tuple[timedelta, datetime]] = {}

    def of(self, server: str, stamp: datetime, earliest: datetime, now: datetime) -> Timing:
        """For an event that cannot have reached the bot's server before `earliest`."""
        earliest = min(earliest, now)
        live = now - earliest < LIVE
        if stamp > now + TOLERANCE:
            return Timing(now, stamp)
        if stamp >= earliest - TOLERANCE:
            if live:
                self._right[server] = stamp
            return Timing(min(stamp, now))
        # A right clock with an old stamp means a message that was held up, unless the clock has gone backwards.
        if server != self._own_server and server in self._right and stamp >= self._right[server]:
            return Timing(stamp)
        arrived = now if live else earliest
        sure = server == self._own_server or self._right.pop(server, None) is not None
        lag, seen = self._behind.get(server, (timedelta.min / 2, now))
        if live and abs(now - stamp - lag) > TOLERANCE / 2:
            self._behind[server] = (now - stamp, now - 2 * TOLERANCE if sure else now)
        elif live:
            # Messages that were held up come together. A wrong clock is wrong by as much each time.
            sure = sure or now - seen > TOLERANCE
        return Timing(arrived, stamp, not sure)
