"""The far end of a relay, in place of a mail server or a webhook."""

from bot.chat import Forbidden, Rejected, TooLarge, Unreachable
from tests.simulator.loop import PROCESS


class Relay:
    def __init__(self, loop, random, faults, trace):
        self._loop, self._random, self._faults, self._trace = loop, random, faults, trace
        self.received = []

    async def send(self, posts, key):
        PROCESS.get().reach_out()
        strikes, choice = self._faults.strikes, self._random.choice
        if strikes("relay_exception"):
            raise choice((RuntimeError, KeyError, UnicodeError, OSError))("from the relay's outlet")
        if strikes("relay_refusal"):
            raise choice((Forbidden, Rejected, TooLarge if posts[0].file else Rejected))("the far end refuses it")
        down = strikes("relay_down")
        if not down or choice((True, False)):
            self.received += posts
            self._trace("relay", f"{posts[0].id}: {posts[0].plain()!r:.200}")
        await self._loop.pause(choice((0.1, 20)) if down else 0.1)
        if down:
            raise Unreachable("the far end could not be reached")
