import asyncio
import re

from bot.matrix.person import Person
from bot.matrix.wire import NotFound
from tests.support.live import eventually
from tests.support.sites import UNITS


async def pins(base, room):
    try:
        return (await base.call("owner", "GET", "rooms", base.rooms[room], "state", "m.room.pinned_events"))["pinned"]
    except NotFound:
        return []


async def pinned_says(base, room, text):
    async def there():
        edits = [each["content"] for each in await base.events(room) if "m.new_content" in each["content"]]
        return edits and text in edits[-1]["m.new_content"]["body"] and edits[-1]

    return await eventually(there, why=lambda: base.bots[-1].output)


async def taps_on(base, room, post):
    relations = [each["content"]["m.relates_to"] for each in await base.events(room) if each["type"] == "m.reaction"]
    return [each["key"] for each in relations if each["event_id"] == post["event_id"]]


async def test_the_pin_the_thread_and_taps_outlast_a_restart(base):
    await base.build()
    await base.give_the_bot_power("foster")
    theirs = await base.say("foster", "phone list")
    await base.call(
        "owner", "PUT", "rooms", base.rooms["foster"], "state", "m.room.pinned_events", body={"pinned": [theirs]}
    )
    bot = await base.start()
    await base.say("beoc", "!tccor 2")
    alert = await base.sees("foster", "TCCOR 2 as of")
    first = await pinned_says(base, "foster", "TCCOR 2 since")

    async def offered():
        return await taps_on(base, "foster", alert) == ["✅", "❌", "▶️", "👀"]

    await eventually(offered)
    await bot.stop()
    tap = {"m.relates_to": {"rel_type": "m.annotation", "event_id": alert["event_id"], "key": "👍️"}}
    await base.people["foster"].send(base.rooms["foster"], tap, "m.reaction")
    await base.say("beoc", "!tccor 1")
    await base.start()
    await base.sees("foster", "LMR check ok")
    second = await pinned_says(base, "foster", "TCCOR 1 since")
    await base.sees("beoc", "TCCOR 1 since")

    assert (
        await pins(base, "foster") == [theirs, first["m.relates_to"]["event_id"]] and await pins(base, "hansen") == []
    )
    assert second["m.relates_to"] == first["m.relates_to"] and second["m.mentions"] == {}
    checkpoints = [each["content"] for each in await base.posts("beoc") if "TW1:" in each["content"]["body"]]
    assert len(checkpoints) == 2 and len({each["m.relates_to"]["event_id"] for each in checkpoints}) == 1
    assert "matches" in await base.cli("verify", "--checkpoint", re.search(r"TW1:\S+", checkpoints[-1]["body"])[0])
    assert [each["body"]["key"] for each in await base.log("reaction")] == ["👍️"]
    text = await base.cli("export", "--format", "txt")
    assert "Tapped 👍️" in text and "(edit)" not in text and "pinned status" not in text.casefold()
    doctor = " ".join((await base.cli("doctor", TYPHOON_WATCH_TOKEN=base.account["access_token"])).split())
    assert doctor.count("may not pin") == 3 and "nheko" in doctor


async def test_under_the_default_rate_limit_the_next_alert_finds_its_burst(base):
    await base.build(UNITS[:3], limited=True)
    for room in base.rooms:
        await base.give_the_bot_power(room)
    await base.start()
    await base.say("beoc", "!tccor 3")
    closing = await base.sees("foster", "TCCOR 3 since")
    assert "measures due" in closing["content"]["body"]

    # Long enough for every tap and edit to have been sent, were they not held back.
    await asyncio.sleep(3)
    await bot_would_be_let_send(base, len(base.rooms))


async def bot_would_be_let_send(base, events):
    """As the bot, at once. The server's refusal is raised."""
    as_the_bot = Person(base.homeserver.url, base.account)
    try:
        for _ in range(events):
            await as_the_bot.send(base.rooms["beoc"], {"msgtype": "m.notice", "body": "alert"})
    finally:
        await as_the_bot.close()
