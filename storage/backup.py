"""A consistent copy of everything stored, taken while the bot runs. The copy is itself a data folder."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

from storage.chain import Head
from storage.database import FILE, StoreError
from storage.private import private_folder
from storage.store import Change, Store

_NOT_COPIED = (FILE, "run.lock", ".draft-", "cache", "exports")


async def copy_all(source: Store, source_folder: Path, target: Store, target_folder: Path) -> Head:
    # A file is kept before the entry that names it, so copying in the other order could miss one.
    head = await copy_log(source, target)
    copy_files(source_folder, target_folder)
    return head


async def copy_log(source: Store, target: Store) -> Head:
    """Works between any two kinds of database."""
    await target.database.migrate()
    if (await target.head()).seq:
        raise StoreError("the target already holds a log, and a log is never overwritten")
    async with source.database.snapshot() as connection:
        head, notes, waiting = (
            await source.head(connection),
            await source.notes(connection),
            await source.waiting(connection),
        )
    async for page in source.pages(1, head.seq):
        await target.commit(Change(page))
    await target.commit(Change(posts=[post for post, _ in waiting], notes=notes))
    for post, batch in waiting:
        if batch:
            await target.claim([post.id], batch)
    return head


def copy_files(source: Path, target: Path) -> None:
    """The keys, the Matrix session and the kept files."""
    private_folder(target)
    for path in source.iterdir():
        if path.name.startswith(_NOT_COPIED) or path.name.endswith(("-wal", "-shm", "-journal")):
            continue
        if path.is_dir():
            if path.resolve() not in (target.resolve(), *target.resolve().parents):
                copy_files(path, target / path.name)
            continue
        copy = target / path.name
        copy.touch(mode=0o600)
        if path.suffix == ".db":
            with closing(sqlite3.connect(path)) as live, closing(sqlite3.connect(copy)) as still:
                live.backup(still)
        else:
            shutil.copyfile(path, copy)
