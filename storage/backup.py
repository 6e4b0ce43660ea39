"""A consistent copy of everything stored, taken while the bot runs. The copy is itself a data folder."""

import os
import shutil
import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from sqlalchemy import select

from storage.chain import Head
from storage.database import FILE, StoreError
from storage.private import private_folder
from storage.schema import bodies, entries, notes, outbox
from storage.store import Store

_NOT_COPIED = (FILE, "run.lock", "session.lock", ".draft-", "cache", "exports")


async def copy_all(source: Store, source_folder: Path, target: Store, target_folder: Path) -> Head:
    """The log is committed last and whole, so a copy that was interrupted holds none, and can be made again."""
    return await _copy(source, target, lambda: copy_files(source_folder, target_folder))


async def copy_log(source: Store, target: Store) -> Head:
    """Works between any two kinds of database."""
    return await _copy(source, target, lambda: None)


async def _copy(source: Store, target: Store, copy_the_files: Callable[[], None]) -> Head:
    await target.database.migrate()
    if (await target.head()).seq:
        raise StoreError("the target already holds a log, and a log is never overwritten")
    async with source.database.snapshot() as connection:
        head, noted = await source.head(connection), await source.notes(connection)
        columns = [each for each in outbox.c if each is not outbox.c.number]
        query = select(*columns).where(outbox.c.post.is_not(None)).order_by(outbox.c.number)
        waiting = [dict(row) for row in (await connection.execute(query)).mappings()]
    # A file is kept before the entry that names it, so copying before the head is read could miss one.
    copy_the_files()
    async with target.database.write() as writer:
        async for page in source.pages(1, head.seq):
            await writer.execute(entries.insert(), [dict(zip(entries.c.keys(), each, strict=False)) for each in page])
            await writer.execute(bodies.insert(), [{"seq": e.seq, "salt": e.salt, "body": e.body} for e in page])
        for table, rows in ((outbox, waiting), (notes, [{"name": name, "value": noted[name]} for name in noted])):
            await writer.execute(table.delete())
            if rows:
                await writer.execute(table.insert(), rows)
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
            with copy.open("rb+") as written:
                os.fsync(written.fileno())
