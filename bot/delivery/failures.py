"""What becomes of a request that failed: it waits, is split up, goes without its file, or is set aside."""

import logging
from collections.abc import Sequence

from bot.chat import ChatError, Deferred, Forbidden, LoginRefused, Rejected, TooFast, TooLarge
from bot.delivery.lanes import PASSED_AFTER, Lanes
from bot.engine import Engine
from storage.store import Change
from watch.duties import housekeeping, undelivered
from watch.facts.chat import Trouble
from watch.ledger.desk import Desk, post_id
from watch.ledger.posts import Post, say

log = logging.getLogger(__name__)
# A room that fails this often in a row, while the server is otherwise well, is reported like one that refuses.
PATIENCE = 3
# In seconds. Trying a refused login often can lock the account, and a greylist wants some minutes.
AFTER_A_REFUSED_LOGIN, AFTER_A_DEFERRAL = 600, 60


def _least_wait(error: Exception) -> float:
    if isinstance(error, TooFast):
        return error.seconds
    return AFTER_A_REFUSED_LOGIN if isinstance(error, LoginRefused) else AFTER_A_DEFERRAL * isinstance(error, Deferred)


def _put_off(error: ChatError) -> list[str]:
    return error.recipients if isinstance(error, Deferred) else []


def _copy_for(post: Post, recipient: str) -> Post:
    return post.model_copy(update={"id": post_id(post.id, recipient), "to": [recipient]})


class Failures:
    def __init__(self, engine: Engine, lanes: Lanes, channel: str) -> None:
        self._engine, self._lanes, self._channel = engine, lanes, channel
        # Posts that were refused together, and now go one by one to find which was the cause.
        self.alone: set[str] = set()

    async def handle(self, error: Exception, posts: list[Post]) -> None:
        first = posts[0]
        if isinstance(error, Deferred | Rejected) and not first.to and (error.refused or _put_off(error)):
            await self._owe_to_fewer(first, error)
        elif isinstance(error, TooLarge) and first.file:
            await self._leave_out_file(first, error)
        elif isinstance(error, Rejected):
            await self._give_up(posts, str(error))
        else:
            await self._set_back(posts, error)

    async def _set_back(self, posts: list[Post], error: Exception) -> None:
        first, expected = posts[0], isinstance(error, ChatError)
        cause = str(error) if expected else f"the bot failed with {type(error).__name__}"
        setback = self._lanes.failed(first, _least_wait(error))
        log.warning("cannot post to %s: %s", first.room, cause, exc_info=not expected and setback.failures == 1)
        if self._channel == "chat" and not self._engine.caught_up:
            return
        if self._lanes.of(first) != first.room and not isinstance(error, LoginRefused):
            if self._lanes.is_hopeless(first, setback):
                await self._give_up(posts, cause)
        elif isinstance(error, Forbidden):
            await self.report(first.room, f"{cause}. Its posts are kept until it takes them")
        elif setback.failures >= PATIENCE:
            await self.report(first.room, cause)
            if setback.failures >= PASSED_AFTER and not undelivered.gives_orders(first):
                self._lanes.let_others_pass(posts)
            elif setback.failures >= PASSED_AFTER and not expected:
                await self._give_up(posts, cause)

    async def _give_up(self, posts: list[Post], cause: str) -> None:
        if len(posts) > 1:
            await self.release([post.id for post in posts])
            self.alone.update(post.id for post in posts)
        else:
            log.error("a post to %s is set aside: %s", posts[0].room, cause)
            # Its lines ask the sender to do what the bot could not.
            ask = posts[0].model_copy(update={"id": post_id(posts[0].id, "ask"), "remove": None})
            asking = [ask] if posts[0].remove else []
            await self._engine.work(lambda desk: undelivered.note(desk, posts[0], cause), Change(posts=asking))
        self._lanes.forget(posts[0])

    async def _leave_out_file(self, post: Post, error: TooLarge) -> None:
        log.error("a file for %s is left out: %s", post.room, error)
        await self._engine.work(lambda desk: undelivered.note(desk, post, str(error), "dropped"), self._bare(post))
        self._lanes.forget(post)

    def _bare(self, post: Post) -> Change:
        note = say("The file was too large for the server. Whoever runs the bot can get it from its host.")
        bare = post.model_copy(update={"id": post_id(post.id, "bare"), "file": None, "lines": [*post.lines, note]})
        return Change(posts=[bare], delivered=[post.id])

    async def _owe_to_fewer(self, post: Post, error: ChatError) -> None:
        log.warning("%s: %s", post.room, error)
        await self.part(post, _put_off(error), error.refused, str(error))
        for recipient in _put_off(error):
            self._lanes.failed(_copy_for(post, recipient), AFTER_A_DEFERRAL)

    async def part(self, post: Post, owed: Sequence[str], refused: Sequence[str], cause: str) -> None:
        """From here on each recipient has a copy, in a lane of their own."""
        aside = [_copy_for(post, each) for each in refused]

        def note(desk: Desk) -> None:
            undelivered.decide(desk, post, "parted", cause)
            for each in aside:
                undelivered.note(desk, each, cause)

        copies = [*(_copy_for(post, each) for each in owed), *aside]
        await self._engine.work(note, Change(posts=copies, delivered=[post.id]))
        self._lanes.forget(post)

    async def release(self, ids: list[str]) -> None:
        """The request did nothing, so its posts are free to be gathered anew."""
        if len(ids) > 1:
            await self._engine.store.claim(ids, None)
        for each in ids:
            self._engine.batches.pop(each, None)

    async def report(self, room: str, cause: str | None) -> None:
        known = self._engine.state.real.get(Trouble, "", room)
        if bool(cause) != bool(known and known.cause):
            await self._engine.work(lambda desk: housekeeping.note_trouble(desk, room, cause))
