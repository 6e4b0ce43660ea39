"""Backup and restore."""

from pathlib import Path

from bot.job_error import JobError
from bot.jobs.audit import verify_store
from bot.open_log import connect, stored_log
from config.site import Site
from storage.backup import copy_all
from storage.database import Database
from storage.store import Store
from storage.verify import Broken


async def backup(site: Site, out: Path) -> int:
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise JobError(f"{out} is not empty. A backup goes in a new folder")
    copy = Store(Database(out))
    try:
        async with stored_log(site) as store:
            head = await copy_all(store, site.settings.data_dir, copy, out)
        await verify_store(copy, out)
    except Broken as error:
        raise JobError(f"the copy in {out} was made, but is not whole: {error}") from None
    finally:
        await copy.database.close()
    return head.seq


async def restore(site: Site, folder: Path) -> int:
    from bot.service import sole_copy

    source, target = Store(Database(folder)), connect(site)
    try:
        if await source.database.revision() is None:
            raise JobError(f"{folder} holds no backup")
        if not (await verify_store(source, folder)).head.seq:
            raise JobError(f"the backup in {folder} holds no entries. It may have been interrupted")
        async with sole_copy(site):
            head = await copy_all(source, folder, target, site.settings.data_dir)
    except Broken as error:
        raise JobError(f"the backup is not whole, so nothing was restored: {error}") from None
    finally:
        await source.database.close()
        await target.database.close()
    return head.seq
