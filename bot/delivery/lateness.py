"""Marking a post that had to wait, so that nobody takes it for news."""

from datetime import datetime, timedelta

from bot import post_size
from watch.ledger import screen
from watch.ledger.desk import post_id
from watch.ledger.posts import Line, Post, Urgency
from watch.ledger.view import View

LATE_AFTER = timedelta(minutes=2)


def marked(view: View, posts: list[Post], key: str) -> tuple[list[Post], Post | None]:
    """The posts as they are to go. Late answers that fill more than a screen go quietly, and the second result is
    then the line that follows to wake those who asked.
    """
    held = {Urgency.ROUTINE: timedelta(minutes=view.plan.chasing.gather_minutes)}
    late = [post for post in posts if view.now - post.time > LATE_AFTER + held.get(post.urgency, timedelta())]
    if not late:
        return posts, None
    first = posts[0]
    note = Line("LATE:", f"delayed since {view.long(min(post.time for post in late))}.")
    leads = first.exercise or first.urgency is Urgency.ALERT or first.channel != "chat"
    quiet = first.model_copy(update={"lines": [*first.lines[:leads], note, *first.lines[leads:]]})
    # Whoever asked has long stopped watching for the answer.
    askers = {post.asker for post in late if post.asker} - set(first.notify)
    waking = [quiet.model_copy(update={"notify": sorted({*first.notify, *askers})}), *posts[1:]]
    if not askers or post_size.rows(waking) <= screen.ROWS:
        return waking, None
    return [quiet, *posts[1:]], _call(first, key, sorted(askers), view.now)


def _call(first: Post, key: str, askers: list[str], now: datetime) -> Post:
    lines = [*first.lines[: first.exercise], Line("LATE:", "the answers above were delayed.")]
    return Post(id=post_id(key, "late"), room=first.room, lines=lines, notify=askers, time=now, exercise=first.exercise)
