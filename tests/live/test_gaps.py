"""What a sync does not lead to: another server's outage, a restore, and a history that cannot be read."""

import asyncio
import re
import shutil
from datetime import datetime

import pytest

from bot.matrix.person import Person
from bot.matrix.wire import path
from tests.support import federation
from tests.support.live import PASSWORD, Base, eventually
from tests.support.sites import UNITS


async def side_by_side(*jobs):
    await asyncio.gather(*map(asyncio.to_thread, jobs))


async def journal(base):
    return [each["body"]["text"] for each in await base.log("journal")]


@pytest.fixture
async def two_servers(tmp_path):
    ours, theirs = federation.pair(tmp_path)
    base = Base(ours, tmp_path)
    try:
        await side_by_side(ours.start, theirs.start)
        yield base, ours, theirs
    finally:
        await base.close()
        await side_by_side(ours.stop, theirs.stop)


@pytest.mark.slow
async def test_another_servers_outage_and_then_a_restore_lose_nothing(two_servers):
    base, ours, theirs = two_servers
    await base.build(UNITS[:3])
    far = base.people["far"] = Person(theirs.url, await theirs.register("far", PASSWORD))
    settings = base.config.read_text().replace(":localhost", f":{ours.name}")
    base.config.write_text(settings.replace(base.people["clb-4"].id, far.id))
    room = base.rooms["foster"]
    await base.call("owner", "POST", "rooms", room, "invite", body={"user_id": far.id})
    await far.wire.call("POST", path("join", room), {}, {"via": ours.name})
    bot = await base.start()
    await far.say(room, "/log n0")
    await base.sees("foster", "logged: n0")

    # After a restart, a server sends only the newest of what it could not deliver.
    await asyncio.to_thread(ours.stop)
    shutil.copytree(ours.folder, base.folder / "backup")
    for number in range(1, 31):
        await far.say(room, f"/log n{number}")
    await asyncio.to_thread(theirs.stop)
    await asyncio.to_thread(ours.start)
    # So much is said here meanwhile that the gap lies far behind the newest logged event.
    for number in range(120):
        await base.say("foster", f"talk {number}")
    await base.say("foster", "/log here")
    await base.sees("foster", "logged: here")
    await asyncio.to_thread(theirs.start)
    await far.say(room, "/log n31")
    await base.say("foster", "are you there")

    async def all_answered():
        return len(set(re.findall(r"logged: (n\d+)", await base.text("foster")))) == 32

    await eventually(all_answered, 120, lambda: bot.output)
    assert sorted(await journal(base)) == sorted(["here", *(f"n{number}" for number in range(32))])
    for body in (each["body"] for each in await base.log("message") if each["who"] == far.id):
        event = await base.call("owner", "GET", "rooms", room, "event", body["event_id"])
        assert round(datetime.fromisoformat(body["sent"]).timestamp() * 1000) == event["origin_server_ts"]

    await bot.stop()
    await side_by_side(ours.stop, theirs.stop)
    shutil.rmtree(ours.folder)
    shutil.copytree(base.folder / "backup", ours.folder)
    await asyncio.to_thread(ours.start)
    for number in range(3):
        await base.say("beoc", f"/log r{number}")
    await base.start()
    await base.sees("beoc", "logged: r2")
    await base.say("beoc", "/log r3")
    await base.sees("beoc", "logged: r3")
    assert (await journal(base))[33:] == ["r0", "r1", "r2", "r3"]
