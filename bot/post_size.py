"""Fitting posts to a chat event and to a phone's screen: splitting long ones, and gathering short ones."""

import html
import json
from collections.abc import Iterable, Iterator

from watch.ledger import screen
from watch.ledger.posts import Line, Post, Urgency, say

# A Matrix event holds 65,536 bytes, and encryption adds a third.
MAX_WEIGHT = 36_000
MAX_NOTIFIED = 200
_PIECE = 1_000


def _weight(line: Line) -> int:
    """Its bytes at worst, since it is sent both plain and as HTML."""
    text = line.plain("/")
    return len(json.dumps(text)) + len(json.dumps(html.escape(text))) + 40 + 4 * text.count("\n")


def weight(post: Post) -> int:
    return (
        sum(map(_weight, post.lines))
        + sum(len(user) + 4 for user in post.notify[:MAX_NOTIFIED])
        + len(str(post.context))
        + 160
    )


def rows(posts: Iterable[Post]) -> int:
    """On a phone, as one event."""
    return sum(screen.rows(post.lines) + 1 for post in posts) - 1


def _pieces(line: Line) -> Iterator[Line]:
    if _weight(line) < MAX_WEIGHT * 0.7:
        yield line
        return
    starts = range(0, len(line.text), _PIECE)
    for start in starts:
        first, last = start == 0, start == starts[-1]
        yield Line(line.lead * first, line.text[start : start + _PIECE], line.command * last, line.item and first)


def split(post: Post) -> list[Post]:
    if post.channel != "chat":
        return [post]
    return [part for each in _for_the_screen(post) for part in _for_the_event(each)]


def _for_the_screen(post: Post) -> list[Post]:
    """What notifies is one screen. The whole goes quietly before it; but an alert goes first, and its rest after."""
    if not post.notifies or post.file or screen.rows(post.lines) <= screen.POST_ROWS:
        return [post]
    alert = post.urgency is Urgency.ALERT
    shown = screen.excerpt(post.lines, say("(The rest is below.)" if alert else "(In full above.)"))
    short, quiet = post.model_copy(update={"lines": shown}), {"id": f"{post.id}.0", "notify": []}
    if not alert:
        return [post.model_copy(update=quiet | {"taps": []}), short]
    said = next(place for place, (one, other) in enumerate(zip(post.lines, shown, strict=False)) if one != other)
    title = next((line.lead for line in post.lines[post.exercise :] if line.lead), "")
    rest = [*post.lines[: post.exercise], Line(title, "continued"), *post.lines[said:]]
    return [short, post.model_copy(update=quiet | {"lines": rest, "urgency": Urgency.ANSWER})]


def _for_the_event(post: Post) -> list[Post]:
    if weight(post) <= MAX_WEIGHT:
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
    pieces = [post.model_copy(update={"lines": parts[0]}), *later]
    return [*(each.model_copy(update={"taps": []}) for each in pieces[:-1]), pieces[-1]]


def gather(first: Post, following: Iterable[Post], sparing: bool = False) -> list[Post]:
    """As many as fit in one event, and on one screen if it notifies. With `sparing`, so do a level's quiet posts."""
    together, load, notifies = [first], weight(first), first.notifies
    for post in following:
        load, notifies = load + weight(post), notifies or post.notifies
        if load > MAX_WEIGHT or not _may_follow(together[-1], post, sparing):
            break
        if notifies and rows([*together, post]) > screen.POST_ROWS:
            break
        together.append(post)
    return together


def _may_follow(last: Post, post: Post, sparing: bool) -> bool:
    """A drill's posts are never mixed with real ones, and a tap or a reply must have one meaning."""
    if post.exercise != last.exercise or post.remove or post.file or post.heading != last.heading:
        return False
    if sparing and last.is_about("level") and post.is_about("level"):
        return not last.taps
    return not (last.asks or post.asks)
