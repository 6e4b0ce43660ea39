"""Which posts wait for which. Those in one lane go in order, and a lane that fails waits alone.

A room's posts share a lane. A file or a removal has one of its own, as has a recipient who was put off, and a post
that has failed so often that it may itself be the cause.
"""

from dataclasses import dataclass
from time import monotonic

from bot.chat import back_off
from watch.ledger.posts import Post

# After this many failures, about half a minute, the posts behind one are tried without it.
PASSED_AFTER = 6
# A lane of its own is given up after so many: the first if its room has taken other posts meanwhile, the second
# (about an hour) for a file or a recipient.
TRIES_WHILE_WELL, TRIES_ALONE = 4, 35
LONGEST_WAIT_ALONE = 120.0


@dataclass
class Setback:
    room: str
    failures: int = 0
    until: float = 0
    # Failures that each came after the room had taken another post.
    while_well: int = 0
    room_was_well: bool = False


class Lanes:
    def __init__(self) -> None:
        self._setbacks: dict[str, Setback] = {}
        # For each room, the posts that have been taken out of its lane.
        self._passed: dict[str, list[str]] = {}

    def of(self, post: Post) -> str:
        if post.file or post.remove:
            return post.id
        if post.to:
            return f"{post.room} {post.to}"
        passed = self._passed.get(post.room, [])
        return passed[0] if post.id in passed else post.room

    def is_open(self, post: Post) -> bool:
        setback = self._setbacks.get(self.of(post))
        return setback is None or setback.until <= monotonic()

    def has_failed(self, lane: str) -> bool:
        return lane in self._setbacks

    def failed(self, post: Post, at_least: float = 0) -> Setback:
        lane = self.of(post)
        setback = self._setbacks.setdefault(lane, Setback(post.room))
        setback.failures += 1
        setback.while_well += setback.room_was_well
        slowly = min(LONGEST_WAIT_ALONE, 2.0 ** min(setback.failures, 10))
        wait = slowly if post.file or post.to else back_off(setback.failures)
        setback.until = monotonic() + max(wait, at_least)
        return setback

    def took(self, post: Post, lane: str) -> None:
        self._setbacks.pop(lane, None)
        for other in self._setbacks.values():
            if other.room == post.room and not other.room_was_well:
                other.room_was_well, other.until = True, min(other.until, monotonic() + 1)

    def let_others_pass(self, posts: list[Post]) -> None:
        """One request a room, so that an outage does not put a whole room's posts out of order."""
        self._passed.setdefault(posts[0].room, [post.id for post in posts])

    def is_hopeless(self, post: Post, setback: Setback) -> bool:
        """Of a post in a lane of its own."""
        if self.has_failed(post.room):
            setback.room_was_well, setback.while_well, setback.failures = False, 0, min(setback.failures, 3)
            return False
        if (post.file or post.to) and setback.failures >= TRIES_ALONE:
            return True
        return setback.while_well >= TRIES_WHILE_WELL and not post.to

    def forget(self, post: Post) -> None:
        """It is delivered, set aside or dropped."""
        if (lane := self.of(post)) != post.room:
            self._setbacks.pop(lane, None)
        if post.id in self._passed.get(post.room, ()):
            del self._passed[post.room]

    def reopen(self, room: str) -> None:
        self._setbacks.pop(room, None)

    def keep_only(self, waiting: list[Post]) -> None:
        """Posts also leave the outbox by their echo, or by losing their point."""
        if self._passed or self._setbacks:
            ids = {post.id for post in waiting}
            self._passed = {room: passed for room, passed in self._passed.items() if ids.intersection(passed)}
            lanes = {self.of(post) for post in waiting}
            self._setbacks = {lane: each for lane, each in self._setbacks.items() if lane in lanes}
