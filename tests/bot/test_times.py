from datetime import UTC, datetime, timedelta

import pytest

from bot.matrix.listening.times import Times

START = datetime(2026, 8, 5, tzinfo=UTC)


def play(server, events):
    """Each is its stamp and its arrival, in minutes, heard live. Gives the last one's time, and whether in doubt."""
    times = Times("ours")
    for stamp, arrival in events:
        now = START + timedelta(minutes=arrival)
        timing = times.of(server, START + timedelta(minutes=stamp), now - timedelta(seconds=20), now)
    return (timing.sent - START) / timedelta(minutes=1), timing.in_doubt


@pytest.mark.parametrize(
    ("server", "events", "expected"),
    [
        ("theirs", [(9.5, 10)], (9.5, False)),
        ("theirs", [(600, 10)], (10, False)),
        ("ours", [(5, 10)], (10, False)),
        ("ours", [(-29_000_000, 10)], (10, False)),
        # From a server never heard before, a slow clock and a slow link look alike.
        ("theirs", [(5, 10)], (10, True)),
        ("theirs", [(5, 10), (5.2, 10)], (10, True)),
        ("theirs", [(5, 10), (8, 13)], (13, False)),
        ("theirs", [(0, 0), (5, 10)], (5, False)),
        ("theirs", [(9, 9), (5, 10)], (10, False)),
        ("theirs", [(9, 9), (5, 10), (5.2, 10.2)], (10.2, False)),
    ],
)
def test_a_stamp_is_believed_only_where_it_can_be_true(server, events, expected):
    assert play(server, events) == expected


def test_a_backlog_keeps_its_times_but_none_from_before_the_bot_last_read():
    times, now = Times("ours"), START + timedelta(hours=9)
    assert times.of("theirs", START + timedelta(hours=1), START, now).sent == START + timedelta(hours=1)
    assert times.of("theirs", datetime(1970, 1, 1, tzinfo=UTC), START, now).sent == START
