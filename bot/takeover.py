"""Becoming, and staying, the copy that writes."""

import asyncio
import logging
import math
import tomllib
from collections.abc import Callable
from datetime import UTC, datetime
from time import monotonic

from bot.chat import Chat, ChatError, Fatal, Recovering
from config.changes import RELOADED, Reload, changes
from config.site import Site, load_site, site_of
from playbooks.files import BadFile, read_source
from storage.database import Database, LockLost, StoreError, WrongPassword
from storage.store import Store
from watch.ledger.desk import post_id
from watch.ledger.posts import Line, Post
from watch.ledger.view import View

log = logging.getLogger(__name__)
# In seconds. A restart of the database is over sooner than the first, and is not worth waking anyone for.
WARN_AFTER, HEARTBEAT, AFTER_A_REFUSED_LOGIN = 8.0, 2.0, 300.0
OTHER_COPY = "another copy holds the database's lock"


def storage_warning(view: View, cause: str) -> Post:
    """The one post that does not go through the outbox, since the outbox is what has failed."""
    advice = (
        "Commands wait unanswered, and are applied when it is mended. "
        "Keep the watch by hand, and call whoever runs the bot."
    )
    return Post(
        id=post_id("store", view.now),
        room=view.site.top_room,
        lines=[Line("The bot cannot store anything:", f"{cause}. {advice}")],
        notify=view.on_duty(view.roster.top),
        time=view.now,
    )


async def stand_by(database: Database, chat: Chat, view: Callable[[], View]) -> str | None:
    """Returns once this copy holds the lock, with the cause of any outage that the watch was warned of."""
    said, reached, prepare_at = None, monotonic(), 0.0
    warning: Post | None = None
    warned: str | None = None
    while True:
        failure = None
        try:
            if await database.take_lock():
                return warned
            reached, warning, warned = monotonic(), None, None
        except StoreError as error:
            failure = error
        if (state := f"standing by: {failure or OTHER_COPY}") != said:
            log.info(said := state)
        if prepare_at <= monotonic():
            prepare_at = await _prepare(chat)
        refused = isinstance(failure, WrongPassword)
        lasting = refused or monotonic() - reached > WARN_AFTER
        if failure and lasting and not warned and prepare_at == math.inf and isinstance(chat, Recovering):
            warning = warning or storage_warning(view(), str(failure))
            try:
                await chat.warn(warning)
                warned = str(failure)
            except ChatError as error:
                log.warning("cannot warn the watch: %s", error)
        await asyncio.sleep(AFTER_A_REFUSED_LOGIN if refused else 1)


async def _prepare(chat: Chat) -> float:
    """Returns when to try again."""
    try:
        await asyncio.wait_for(chat.stand_by(), 4)
    except Fatal as error:
        log.error("this copy could not take over: %s. It will try again in 5 minutes", error)
        return monotonic() + AFTER_A_REFUSED_LOGIN
    except (TimeoutError, ChatError):
        return 0
    return math.inf


async def keep_the_lock(database: Database) -> None:
    """A task of its own, so that no slow read is taken for a copy that has hung."""
    while True:
        await asyncio.sleep(HEARTBEAT)
        try:
            await database.heartbeat()
        except LockLost:
            raise
        except StoreError as error:
            log.warning("%s", error)


async def settings_now(last_good: Site, store: Store) -> tuple[Site, str | None]:
    """What to take over with, and anything that the watch must know of it."""
    site, problem = last_good, None
    try:
        site = changes(last_good, await asyncio.to_thread(load_site, last_good.path))[0]
    except BadFile as error:
        log.error("%s", error)
        problem = "this copy's files have a fault, so it runs with those that it last read"
    try:
        reload = Reload.model_validate_json((await store.notes(prefix=RELOADED)).get(RELOADED, ""))
        if reload.units != site.settings.units and (problem or _written(site) < reload.at):
            problem = "this copy's files are older than the last reload, whose roster it could not use"
            site = await asyncio.to_thread(site_of, site.path, site.settings.model_copy(update={"units": reload.units}))
            problem = "this copy's files are older than the last reload. It has that roster, but no other change"
    except (ValueError, BadFile, OSError):
        pass
    return site, problem and f"{problem}. Have whoever runs the bot mend them"


def _written(site: Site) -> datetime:
    roster = tomllib.loads(read_source(site.path)).get("roster", site.path.name)
    return datetime.fromtimestamp(max(each.stat().st_mtime for each in (site.path, site.path.parent / roster)), UTC)
