"""Checking all that the bot depends on, and saying how to mend each."""

import os
import shutil
from collections.abc import AsyncIterator

from bot.chat import ChatError, Fatal
from bot.check_result import CheckResult, bad, doubt, good
from bot.clock import Clock
from bot.matrix import checks
from bot.matrix.session import signed_in
from bot.open_log import stored_state
from bot.relays import probe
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


async def examine(site: Site, secrets: Secrets) -> AsyncIterator[CheckResult]:
    yield good("settings", f"{len(site.roster.units)} units in {len(site.roster.rooms)} rooms")
    yield _prefix(site)
    yield _disk(site)
    state = State()
    try:
        state = await stored_state(site)
        yield good("log", f"{state.seq} entries")
    except StoreError as error:
        yield bad("log", str(error), "Check database_url and TYPHOON_WATCH_DATABASE_PASSWORD, or the data folder")
    try:
        async with signed_in(site.settings, secrets) as (wire, admin, device):
            yield good("login", f"{wire.user}, device {device}")
            async for result in checks.check(wire, admin, View(site, state, Clock().now()), device):
                yield result
    except Fatal as error:
        yield bad("login", str(error), "Check matrix.user, and TYPHOON_WATCH_PASSWORD or TYPHOON_WATCH_TOKEN")
    except (ChatError, OSError) as error:
        yield bad(
            "homeserver",
            str(error),
            f"Check that {site.settings.matrix.homeserver} is right, and can be reached from here",
        )
    for relay in site.settings.relays:
        try:
            yield good(relay.channel, await probe(site, relay))
        except ChatError as error:
            yield bad(relay.channel, str(error), f"Check its [[relays]] table, and TYPHOON_WATCH_{relay.secret_name}")
