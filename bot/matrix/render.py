"""From posts to the content of one Matrix event, using only what every client draws: lines, lists, bold and code."""

from collections.abc import Sequence
from html import escape
from itertools import groupby

from bot.matrix.events import CONTEXT, POSTS
from bot.matrix.wire import Json
from bot.post_size import MAX_NOTIFIED
from watch.ledger.posts import ChatPost, Line, Urgency


def _html(line: Line, prefix: str) -> str:
    parts = (
        line.lead and f"<strong>{escape(line.lead, False)}</strong>",
        escape(line.text, False),
        line.command and f"<code>{escape(prefix + line.command, False)}</code>",
    )
    return " ".join(part for part in parts if part).replace("\n", "<br>")


def as_html(post: ChatPost) -> str:
    blocks = []
    for is_item, lines in groupby(post.lines, lambda line: line.item):
        drawn = [_html(line, post.prefix) for line in lines]
        blocks.append(f"<ul><li>{'</li><li>'.join(drawn)}</li></ul>" if is_item else f"<p>{'<br>'.join(drawn)}</p>")
    return "".join(blocks)


def content(posts: Sequence[ChatPost]) -> Json:
    notified = sorted({user for post in posts for user in post.notify})
    alert = posts[0].urgency is Urgency.ALERT
    # Always present: without it, an "@room" in someone's quoted text would ping everyone.
    mentions: Json = {"user_ids": notified[:MAX_NOTIFIED]} if notified else {}
    if alert and (notified or not posts[0].id.partition(".")[2]):
        mentions["room"] = True
    event: Json = {
        "msgtype": "m.text" if mentions else "m.notice",
        "body": "\n\n".join(post.plain() for post in posts),
        "format": "org.matrix.custom.html",
        "formatted_body": "".join(map(as_html, posts)),
        "m.mentions": mentions,
        POSTS: [post.id for post in posts],
    }
    if context := list(dict.fromkeys(each for post in posts for each in post.context)):
        event[CONTEXT] = [list(each) for each in context]
    if len(threads := {post.thread for post in posts}) == 1 and (thread := threads.pop()) and not alert:
        # A client that has no threads would quote the thread's first post above each of a run of measures.
        event["m.relates_to"] = in_thread(thread, quoting=not posts[-1].asks)
    return event


def in_thread(root: str, quoting: bool = False) -> Json:
    fallback = {"is_falling_back": True, "m.in_reply_to": {"event_id": root}} if quoting else {}
    return {"rel_type": "m.thread", "event_id": root} | fallback


def edit(event: str, new: Json, fallback: str) -> Json:
    """A client that cannot apply an edit shows the fallback as a new message, so that is one short line."""
    return {
        "msgtype": "m.notice",
        "body": f"* {fallback}",
        "m.mentions": {},
        "m.new_content": new,
        "m.relates_to": {"rel_type": "m.replace", "event_id": event},
    }
