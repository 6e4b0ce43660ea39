"""Taking and keeping PostgreSQL's lock."""

import asyncio

import pytest

from bot import takeover
from bot.chat import Fatal
from bot.tasks import until_first_ends
from storage import database
from storage.database import Database, StoreError
from storage.store import Store


@pytest.fixture
async def connect(tmp_path, postgres):
    opened = []

    def open_one(options=""):
        opened.append(Database(tmp_path, postgres + options))
        return opened[-1]

    yield open_one
    for each in opened:
        await each.close()


@pytest.mark.parametrize("heartbeat", [True, False])
async def test_the_heartbeat_outlasts_a_slow_read(connect, monkeypatch, heartbeat):
    monkeypatch.setattr(database, "_SILENCE_MS", "1500")
    monkeypatch.setattr(takeover, "HEARTBEAT", 0.1 if heartbeat else 60)
    writer = connect()
    assert await writer.take_lock()

    async def slow_read():
        async with writer.read() as connection:
            await connection.exec_driver_sql("SELECT pg_sleep(2.5)")

    await until_first_ends(slow_read(), takeover.keep_the_lock(writer))
    assert await writer.is_up() == heartbeat


async def test_the_usual_options_of_an_address(connect):
    usual = connect("?application_name=night%20watch&connect_timeout=3&keepalives_idle=30&options=-c%20work_mem%3D9MB")
    async with usual.read() as connection:
        shown = [
            (await connection.exec_driver_sql(f"SHOW {each}")).scalar() for each in ("application_name", "work_mem")
        ]
    assert shown == ["night watch", "9MB"]
    with pytest.raises(StoreError, match="No such file"):
        await connect("?sslmode=verify-full&sslrootcert=/nowhere/root.crt").take_lock()
    with pytest.raises(StoreError, match="channel_binding"):
        connect("?channel_binding=require")


async def test_a_standby_whose_login_is_refused_says_so_and_waits(connect, caplog):
    class Refusing:
        tries = 0

        async def stand_by(self):
            self.tries += 1
            raise Fatal("refused the password")

    chat = Refusing()
    assert await connect().take_lock()
    await until_first_ends(takeover.stand_by(connect(), chat, None), asyncio.sleep(2.5))
    assert chat.tries == 1 and "could not take over: refused the password" in caplog.text


async def test_a_takeover_reads_the_settings_again_or_keeps_the_last_good(chat):
    store = Store(chat.store.database)
    chat.config.write_text(chat.config.read_text().replace("@clb-4:", "@relief:"))
    site, problem = await takeover.settings_now(chat.site, store)
    assert (site.roster.get("clb-4").members, problem) == (("@relief:localhost",), None)
    chat.config.write_text("not settings")
    kept, problem = await takeover.settings_now(site, store)
    assert kept is site and "have a fault" in problem
