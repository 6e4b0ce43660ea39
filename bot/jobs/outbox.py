"""Listing the posts that have not been delivered, and retrying or dropping them."""

from typing import Literal, NamedTuple

from bot.clock import Clock
from bot.job_error import JobError
from bot.jobs.as_operator import write_as_operator
from bot.open_log import stored_log
from config.site import Site
from storage.store import Change, Store
from watch.duties import undelivered
from watch.facts.chat import Trouble
from watch.ledger.desk import Desk
from watch.ledger.posts import Post
from watch.ledger.view import View


class Row(NamedTuple):
    id: str
    state: str
    to: str
    time: str
    about: str
    cause: str | None


async def _read(site: Site, store: Store) -> tuple[View, list[Post], dict[str, str]]:
    view = View(site, await store.load((await store.head()).seq), Clock().now(), False)
    posts = [post for post, _ in await store.waiting()]
    return view, posts, {each.post: each.cause for each in undelivered.set_aside(view)}


async def rows(site: Site) -> list[Row]:
    async with stored_log(site) as store:
        view, posts, aside = await _read(site, store)
    troubles = {each.what: each.cause for each in view.state.real.all(Trouble)}
    return [
        Row(
            post.id,
            "set aside" if post.id in aside else "waiting",
            post.room,
            view.long(post.time),
            undelivered.about(view, post),
            aside.get(post.id) or troubles.get(post.room),
        )
        for post in posts
    ]


async def decide(site: Site, ids: list[str], outcome: Literal["retried", "dropped"]) -> tuple[int, int]:
    """With no ids, for all that are set aside. Returns how many that was, and how many were left as overtaken."""
    async with stored_log(site) as store:
        view, posts, aside = await _read(site, store)
        chosen = list({each.id: each for each in (_named(posts, name) for name in ids)}.values())
        chosen = chosen or [post for post in posts if post.id in aside]
        overtaken = [post for post in chosen if outcome == "retried" and undelivered.is_overtaken(view, post)]
        if ids and overtaken:
            raise JobError(f"{overtaken[0].id} tells of what has been changed or undone since. It can only be dropped")
        if outcome == "retried" and (waiting := [post for post in chosen if post.id not in aside]):
            raise JobError(f"{waiting[0].id} is not set aside: the bot is still trying it")
        chosen = [post for post in chosen if post not in overtaken]

        def note(desk: Desk) -> None:
            for post in chosen:
                undelivered.decide(desk, post, outcome, "by the operator")

        await write_as_operator(
            site, store, note, Change(delivered=[each.id for each in chosen if outcome == "dropped"])
        )
    return len(chosen), len(overtaken)


def _named(posts: list[Post], name: str) -> Post:
    found = [post for post in posts if post.id == name] or [post for post in posts if name and post.id.startswith(name)]
    if len(found) != 1:
        cause = f"{len(found)} posts start with {name}" if found else f"no post {name} is in the outbox"
        raise JobError(f"{cause}. `typhoon-watch outbox list` gives their ids")
    return found[0]
