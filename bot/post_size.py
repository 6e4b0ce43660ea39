"""Fitting posts to a chat event's size: splitting long ones, and gathering short ones."""

import html
import json
from collections.abc import Iterable, Iterator

from watch.ledger.posts import Line, Post

# A Matrix event holds 65,536 bytes, and encryption adds a third.
MAX_WEIGHT = 36_000
MAX_NOTIFIED = 200
_PIECE = 1_000


def _weight(line: Line) -> int:
    """Its bytes at worst, since it is sent both plain and as HTML."""
    text = line.plain("/")
    return len(json.dumps(text)) + len(json.dumps(html.escape(text))) + 40 + 4 * text.count("\n")


def weight(post: Post) -> int:
    return sum(map(_weight, post.lines)) + sum(len(user) + 4 for user in post.notify[:MAX_NOTIFIED]) + 160


def _pieces(line: Line) -> Iterator[Line]:
    if _weight(line) < MAX_WEIGHT * 0.7:
        yield line
        return
    starts = range(0, len(line.text), _PIECE)
    for start in starts:
        first, last = start == 0, start == starts[-1]
        yield Line(line.lead * first, line.text[start : start + _PIECE], line.command * last, line.item and first)


def split(post: Post) -> list[Post]:
    if post.channel != "chat" or weight(post) <= MAX_WEIGHT:
        return [post]
    parts: list[list[Line]] = [[]]
    load = weight(post.model_copy(update={"lines": []}))
    for piece in (piece for line in post.lines for piece in _pieces(line)):
        if parts[-1] and load + _weight(piece) > MAX_WEIGHT:
            parts.append([Line("EXERCISE, continued" if post.exercise else "Continued")])
            load = 300
        parts[-1].append(piece)
        load += _weight(piece)
    later = [
        post.model_copy(update={"id": f"{post.id}.{n}", "lines": lines, "notify": []})
        for n, lines in enumerate(parts[1:], 2)
    ]
    return [post.model_copy(update={"lines": parts[0]}), *later]


def gather(first: Post, following: Iterable[Post]) -> list[Post]:
    """As many as fit in one event. A drill's posts are never mixed with real ones."""
    together, load = [first], weight(first)
    for post in following:
        load += weight(post)
        if load > MAX_WEIGHT or post.exercise != first.exercise or post.remove or post.file:
            break
        together.append(post)
    return together
