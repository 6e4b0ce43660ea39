"""Checking all that the bot depends on, and saying how to mend each."""

import os
import shutil
from collections.abc import AsyncIterator

from bot.check_result import CheckResult, bad, doubt, good
from bot.clock import Clock
from bot.jobs import connections
from bot.open_log import stored_state
from config.secrets import Secrets
from config.site import Site
from storage.database import StoreError
from watch.ledger.state import State
from watch.ledger.view import View

LOW_DISK = 1 << 30


def _disk(site: Site) -> CheckResult:
    folder = site.settings.data_dir
    existing = next(each for each in (folder, *folder.parents) if each.exists())
    free = shutil.disk_usage(existing).free
    if not existing.is_dir() or not os.access(existing, os.W_OK | os.X_OK):
        return bad("disk", f"cannot write in {existing}", "Give it to the bot's user, or change data_dir")
    text = f"{free / (1 << 30):.1f} GiB free for {folder}"
    return (
        good("disk", text)
        if free >= LOW_DISK
        else (doubt if free > LOW_DISK // 20 else bad)("disk", text, "Make room: with none, nothing is recorded")
    )


def _prefix(site: Site) -> CheckResult:
    if site.settings.prefix != "/":
        return good("prefix", f"posts teach {site.settings.prefix}, which every client sends")
    why = (
        "posts teach /, which clients keep for their own commands: "
        "nheko drops such a message with no sign, and others refuse it or ask first"
    )
    return doubt("prefix", why, 'Set prefix = "!" in the settings. Commands that start with / still work')


async def examine(site: Site, secrets: Secrets, test_card: bool = False) -> AsyncIterator[CheckResult]:
    yield good("settings", f"{len(site.roster.units)} units in {len(site.roster.rooms)} rooms")
    yield _prefix(site)
    yield _disk(site)
    state = State()
    try:
        state = await stored_state(site)
        yield good("log", f"{state.seq} entries")
    except StoreError as error:
        yield bad("log", str(error), "Check database_url and TYPHOON_WATCH_DATABASE_PASSWORD, or the data folder")
    for results in (
        connections.check_homeserver(View(site, state, Clock().now()), secrets),
        connections.check_feed(site),
        *(connections.check_relay(site, relay, test_card) for relay in site.settings.relays),
        connections.check_board(site),
    ):
        async for result in results:
            yield result
