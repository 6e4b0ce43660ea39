"""Opening an installation's stored log, whether or not the bot is running."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import datetime, timedelta

from config.secrets import Secrets
from config.site import Site
from storage.database import Database, StoreError
from storage.store import Store
from watch.ledger.entries import stamp
from watch.ledger.state import State


class NoLog(StoreError):
    """The bot has never run here."""


def connect(site: Site, secrets: Secrets | None = None) -> Store:
    password = (secrets or Secrets()).reveal("database_password")
    return Store(Database(site.settings.data_dir, site.settings.database_url, password))


@asynccontextmanager
async def stored_log(site: Site) -> AsyncIterator[Store]:
    store = connect(site)
    try:
        if await store.database.revision() is None:
            raise NoLog(
                f"there is no log yet in {store.database.path or 'the database'}. The bot makes one when it first runs"
            )
        yield store
    finally:
        await store.database.close()


async def stored_state(site: Site) -> State:
    try:
        async with stored_log(site) as store:
            return await store.load((await store.head()).seq)
    except NoLog:
        return State()


async def state_at(site: Site, moment: datetime) -> State:
    """From the log itself, for a moment older than the running bot keeps in memory."""
    async with stored_log(site) as store:
        later, _ = await store.between_times(stamp(moment + timedelta(milliseconds=1)), "~")
        return await store.fold(State(), later - 1 if later else (await store.head()).seq, forgetful=True)
