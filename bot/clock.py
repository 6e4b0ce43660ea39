"""The clock, which is passed in, so that tests and the demo can move it."""

from bisect import bisect_right
from datetime import UTC, datetime, timedelta


class Clock:
    def now(self) -> datetime:
        return datetime.now(UTC)

    def of_server(self, moment: datetime) -> datetime:
        """A time on the chat server's clock, as this clock would have read it."""
        return moment


class MovableClock(Clock):
    """Runs at the real rate from wherever it is put. The chat server's clock is taken to move with it."""

    def __init__(self) -> None:
        self.moves = [(datetime.min.replace(tzinfo=UTC), timedelta(0))]

    def move_to(self, moment: datetime) -> None:
        real = datetime.now(UTC)
        self.moves.append((real, moment - real))

    def now(self) -> datetime:
        return self.of_server(datetime.now(UTC))

    def of_server(self, moment: datetime) -> datetime:
        return moment + self.moves[bisect_right(self.moves, moment, key=lambda move: move[0]) - 1][1]
