"""Backup, restore and purge."""

import getpass
from collections.abc import Callable
from pathlib import Path

from bot.audit import verify_store
from bot.clock import Clock
from bot.engine import Engine
from bot.stop import Stop
from bot.stored import connect, stored_log
from commands.lines import mask
from config.site import Site
from storage.backup import copy_files, copy_log
from storage.database import Database
from storage.files import Files
from storage.store import Change, Store
from storage.verify import Broken
from watch import housekeeping
from watch.desk import Desk
from watch.entries import Entry
from watch.facts.chat import Purged


async def backup(site: Site, out: Path) -> int:
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise Stop(f"{out} is not empty. A backup goes in a new folder")
    copy = Store(Database(out))
    try:
        async with stored_log(site) as store:
            head = await copy_log(store, copy)
        copy_files(site.settings.data_dir, out)
        await verify_store(copy, out)
    except Broken as error:
        raise Stop(f"the copy in {out} was made, but is not whole: {error}") from None
    finally:
        await copy.database.close()
    return head.seq


async def restore(site: Site, folder: Path) -> int:
    from bot.service import sole_copy

    source, target = Store(Database(folder)), connect(site)
    try:
        if await source.database.revision() is None:
            raise Stop(f"{folder} holds no backup")
        await verify_store(source, folder)
        async with sole_copy(site):
            head = await copy_log(source, target)
            copy_files(folder, site.settings.data_dir)
    except Broken as error:
        raise Stop(f"the backup is not whole, so nothing was restored: {error}") from None
    finally:
        await source.database.close()
        await target.database.close()
    return head.seq


def operator() -> str:
    try:
        return f"operator:{getpass.getuser()}"
    except (KeyError, OSError):
        return "operator"


async def write_as_operator(
    site: Site, store: Store, job: Callable[[Desk], object], change: Change | None = None
) -> None:
    """Add to the log from the command line. A running bot notices, and reads what was added."""

    def as_operator(desk: Desk) -> None:
        desk.attend(desk.received, False, operator())
        job(desk)

    engine = Engine(site, store, Clock())
    await engine.catch_up()
    await engine.work(as_operator, change)


async def purge(site: Site, seq: int, why: str) -> list[int]:
    """Returns the other entries that may hold the same spill."""
    async with stored_log(site) as store:
        sealed = await store.entry(seq) if 0 < seq < 2**63 else None
        if sealed is None:
            raise Stop(f"there is no entry {seq}. The log runs from 1 to {(await store.head()).seq}")
        entry = sealed.entry()
        if entry.body is None:
            raise Stop(f"entry {seq} is already purged")
        if entry.kind in ("purged", "checkpoint") or not why.strip():
            raise Stop(
                f"entry {seq} is the log's own proof, and is never purged"
                if why.strip()
                else "give the reason with --why"
            )
        fact = Purged(entry=seq, why=mask(why), stand_in=housekeeping.stand_in(entry))
        await write_as_operator(site, store, lambda desk: desk.record(fact), Change(purge=[seq]))
        family = [entry, *await store.caused_by(entry.cause or seq)]
        others = {other.seq for text in _typed(family) for other in await store.holding(text)}
        if sha256 := (entry.body.get("file") or {}).get("sha256"):
            holders = {other.seq for other in await store.holding(sha256) if other.kind != Purged.kind}
            others |= holders
            if not holders:
                Files(site.settings.data_dir).path(sha256).unlink(missing_ok=True)
        return sorted(others)


def _typed(entries: list[Entry]) -> set[str]:
    texts = {
        (entry.body or {}).get(name) for entry in entries for name in ("text", "why", "comment", "note", "exception")
    }
    # Answers clip long text, so its start is what they share.
    return {text.partition("\n")[0][:40] for text in texts if isinstance(text, str) and len(text) >= 6}
