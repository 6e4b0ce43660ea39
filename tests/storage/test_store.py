"""One suite, run against every kind of database."""

import asyncpg
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from bot.jobs.audit import verify_store
from storage.backup import copy_log
from storage.chain import Head, seal
from storage.database import Conflict, Database, LockLost, StoreError
from storage.schema import metadata
from storage.store import Change, Store
from watch.ledger.entries import Entry, Lookup
from watch.ledger.posts import Post, say

AWKWARD = "nul \0, 屋根, \\u0041, 100%_ and 🌀"


def message(seq, text="hello", cause=None):
    return Entry(
        seq, "2026-08-05T05:00:00.000Z", "message", 1, "@a:b", "#r:b", cause, f"${seq}", False, False, {"text": text}
    )


def post(name):
    return Post(id=name, room="#r:b", lines=[say(AWKWARD)], time="2026-08-05T05:00:00Z")


@pytest.fixture(params=["sqlite", "postgres"])
def url(request):
    return request.getfixturevalue("postgres") if request.param == "postgres" else None


@pytest.fixture
async def store(url, tmp_path):
    opened = Store(Database(tmp_path, url))
    await opened.database.migrate()
    yield opened
    await opened.database.close()


async def append(store, *entries, **more):
    return await store.commit(Change(seal(entries, await store.head()), **more))


async def test_the_migrations_make_the_tables_that_the_code_uses(store):
    async with store.database.read() as connection:
        assert (
            await connection.run_sync(lambda each: compare_metadata(MigrationContext.configure(each), metadata)) == []
        )


async def test_what_is_stored_comes_back(store, tmp_path):
    await append(store, message(1, AWKWARD), message(2, cause=1), posts=[post("a")], notes={"position": "s1"})
    assert await store.look_up(Lookup(ref="$1")) == [message(1, AWKWARD), message(2, cause=1)]
    assert await store.look_up(Lookup(words=("屋根", "100%_"))) == [message(1, AWKWARD)]
    assert await store.known(["$2", "$3"]) == {"$2"}
    assert (await store.waiting(), (await store.notes())["position"]) == ([(post("a"), None)], "s1")
    assert (await verify_store(store, tmp_path)).head.seq == 2


async def test_a_change_is_whole_or_absent(store):
    await append(store, message(1))
    with pytest.raises(Conflict):
        await store.commit(Change(seal([message(2), message(1)], Head()), [post("a")], notes={"position": "s2"}))
    assert ((await store.head()).seq, await store.waiting(), await store.notes()) == (1, [], {"head": "1"})
    await append(store, message(2))


async def test_a_post_is_never_queued_twice(store):
    assert await append(store, posts=[post("a")], delivered=["b"]) == [post("a")]
    assert await append(store, posts=[post("a"), post("b"), post("c")]) == [post("c")]
    await store.claim(["c"], "key")
    await append(store, delivered=["a"])
    assert await store.waiting() == [(post("c"), "key")]


@pytest.mark.parametrize(
    "statement",
    ["UPDATE entries SET who = 'x'", "DELETE FROM entries", "DELETE FROM bodies", "UPDATE bodies SET body = '{}'"],
)
async def test_the_database_refuses_to_change_the_past(store, statement):
    await append(store, message(1))
    with pytest.raises(StoreError, match="append-only"):
        async with store.database.write() as connection:
            await connection.exec_driver_sql(statement)


async def test_a_log_moves_between_databases(store, tmp_path):
    source = Store(Database(tmp_path / "source"))
    await source.database.migrate()
    await append(source, *map(message, range(1, 2500)), posts=[post("a")])
    assert await copy_log(source, store) == await store.head() == (await verify_store(store, tmp_path)).head
    assert await store.waiting() == await source.waiting()
    with pytest.raises(StoreError, match="never overwritten"):
        await copy_log(source, store)
    await source.database.close()


async def test_a_later_format_is_refused(store):
    async with store.database.write() as connection:
        await connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StoreError, match="later release"):
        await store.database.migrate()


async def test_a_copy_that_lost_the_lock_cannot_write(postgres, tmp_path):
    first, second = Store(Database(tmp_path, postgres)), Store(Database(tmp_path, postgres))
    assert await first.database.take_lock() and not await second.database.take_lock()
    await first.database.migrate()
    admin = await asyncpg.connect(postgres)
    await admin.execute(
        "SELECT pg_terminate_backend(pid, 5000) FROM pg_locks WHERE locktype = 'advisory'"
        " AND database = (SELECT oid FROM pg_database WHERE datname = current_database())"
    )
    await admin.close()
    assert await second.database.take_lock()
    for _ in range(2):
        with pytest.raises(LockLost):
            await append(first, message(1))
    await append(second, message(1))
    for each in (first, second):
        await each.database.close()
