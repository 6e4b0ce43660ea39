"""Fetching what a command needs of the stored log, a kept file or the settings."""

import asyncio
import logging
import os
from collections.abc import Awaitable, Callable
from time import monotonic

from bot.tasks import cancel
from config.site import Site, load_site
from playbooks.files import BadFile
from storage.database import StoreError
from storage.files import Files
from storage.store import Store
from watch.ledger.desk import Desk
from watch.ledger.entries import Entry, Lookup
from watch.ledger.later import Later

log = logging.getLogger(__name__)
# In seconds: how long all the searches of one batch of news may keep the writer waiting.
SEARCH_WAIT = 0.25


class Lookups:
    def __init__(self, store: Store, work: Callable[[Callable[[Desk], object]], Awaitable[None]]) -> None:
        self._store, self._work = store, work
        self._one_search = asyncio.Lock()
        self._left = SEARCH_WAIT
        self.searches: set[asyncio.Task[None]] = set()

    def new_batch(self) -> None:
        self._left = SEARCH_WAIT

    async def answer(self, site: Site, lookup: Lookup) -> object:
        if lookup.settings:
            try:
                return await asyncio.to_thread(load_site, site.path)
            except BadFile as error:
                return str(error).replace(f"{site.path.parent}{os.sep}", "")
        if lookup.file:
            return await asyncio.to_thread(Files(site.settings.data_dir).start_of, lookup.file)
        if not lookup.words:
            return await self._store.look_up(lookup)
        search, began = asyncio.create_task(self._search(lookup)), monotonic()
        await asyncio.wait([search], timeout=max(self._left, 0))
        self._left -= monotonic() - began
        if search.done():
            return search.result()
        later = Later()
        self.searches.add(finishing := asyncio.create_task(self._finish(search, later)))
        finishing.add_done_callback(self.searches.discard)
        return later

    async def _search(self, lookup: Lookup) -> list[Entry]:
        async with self._one_search:
            return await self._store.look_up(lookup)

    async def _finish(self, search: asyncio.Task[list[Entry]], later: Later) -> None:
        found = None
        try:
            found = await search
        except StoreError as error:
            log.warning("a search failed: %s", error)
        try:
            await self._work(lambda desk: later.then and later.then(desk, found))
        except StoreError as error:
            log.warning("the answer to a search was lost: %s", error)

    async def close(self) -> None:
        await cancel(self.searches)
