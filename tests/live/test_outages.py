import asyncio
import random
import re
import resource
import shutil
import signal
from contextlib import suppress
from datetime import datetime

import pytest

from bot.chat import TooFast
from tests.support.live import PASSWORD, eventually
from tests.support.needs import need


def answered(text):
    return re.findall(r"logged: (n\d+)", text)


@pytest.mark.slow
async def test_killed_at_random_moments(base):
    await base.build()
    await (await base.start()).stop()
    chance, sent, streaming = random.Random(20), [], True

    async def stream():
        while streaming:
            sent.append(f"n{len(sent)}")
            await base.say(("clb-4", "7th-comm")[len(sent) % 2], f"/report damage {sent[-1]}")
            await asyncio.sleep(0.12)

    streamer = asyncio.create_task(stream())
    for life in range(20):
        # Most lives are cut short at work; some while still starting or catching up.
        bot = await base.start(ready=life % 4 != 3)
        await asyncio.sleep(chance.uniform(0, 0.6) if life % 4 != 3 else chance.uniform(0.8, 2.5))
        await bot.stop(signal.SIGKILL)
    streaming = False
    await streamer
    await base.start()

    async def heard(*rooms):
        return sorted(re.findall(r"damage: (n\d+)", "".join([await base.text(room) for room in rooms])))

    async def all_told():
        return len(await heard("beoc")) >= len(sent) and len(await heard("foster", "comm")) >= len(sent)

    await eventually(all_told)
    assert await heard("beoc") == await heard("foster", "comm") == sorted(sent)
    assert [each["text"] for each in (await base.status())["reports"]] == sent
    await base.assert_nothing_lost_or_doubled()


@pytest.mark.slow
async def test_a_long_gap_is_filled_in_order_at_true_times(base):
    await base.build()
    await base.say("beoc", "/tccor 1E")
    await (await base.start()).stop()
    for number in range(330):
        await base.say(
            ("clb-4", "clb-4", "7th-comm", "beoc")[number % 4], f"/log n{number}" if number % 11 < 5 else "talk"
        )
    await base.start()
    wanted = [f"n{number}" for number in range(330) if number % 11 < 5]
    for room in ("foster", "comm", "beoc"):
        await base.sees(room, "logged: n32" if room != "comm" else "logged: n3")
    journal = await base.log("journal")
    assert [each["body"]["text"] for each in journal] == wanted and len(wanted) == 150
    times = {
        each["content"].get("body"): each["origin_server_ts"] for room in base.rooms for each in await base.events(room)
    }
    assert all(
        round(datetime.fromisoformat(each["body"]["at"]).timestamp() * 1000) == times[f"/log {each['body']['text']}"]
        for each in journal
    )
    assert (await base.status())["tccor"] is None


async def test_kicked_and_invited_again(base):
    await base.build()
    bot = await base.start()
    room, who = base.rooms["foster"], {"user_id": base.bot_id}
    await base.say("clb-4", "/log n1")
    await base.sees("foster", "n1")
    for first, stopped in ((2, False), (5, True)):
        if stopped:
            await bot.stop()
        await base.say("clb-4", f"/log n{first}")
        await base.call("owner", "POST", "rooms", room, "kick", body=who)
        await base.say("clb-4", f"/log n{first + 1}")
        if not stopped:
            await base.sees("beoc", "Bot trouble with #foster")
        await base.call("owner", "POST", "rooms", room, "invite", body=who)
        if stopped:
            await base.start()
        await base.say("clb-4", f"/log n{first + 2}")
        await base.sees("foster", f"n{first + 2}")
    assert answered(await base.text("foster")) == [f"n{number}" for number in range(1, 8)]


async def test_a_room_upgraded_while_down_is_followed(base):
    await base.build()
    old = base.rooms["foster"]
    base.config.write_text(base.config.read_text().replace(f"#foster{base.tag}:localhost", old))
    await (await base.start()).stop()
    await base.say("clb-4", "/log n1")
    new = base.rooms["foster"] = (
        await base.call("owner", "POST", "rooms", old, "upgrade", body={"new_version": "12"})
    )["replacement_room"]
    for user in (base.people["clb-4"].id, base.bot_id):
        await base.call("owner", "POST", "rooms", new, "invite", body={"user_id": user})
    await base.people["clb-4"].join(new)
    await base.say("clb-4", "/log n2")
    bot = await base.start()
    await base.sees("foster", "n2")
    await bot.stop()
    await base.say("clb-4", "/log n3")
    await base.start()
    await base.sees("foster", "n3")
    assert answered(await base.text("foster")) == ["n1", "n2", "n3"]


async def test_a_failing_link_loses_and_doubles_nothing(base, proxy):
    await base.build(url=proxy.url)
    base.config.write_text(base.config.read_text().replace("timeout_seconds = 10", "timeout_seconds = 2"))
    proxy.fault = lambda request: "502"
    bot = await base.start(ready=False)
    await bot.says("502")
    proxy.fault = lambda request: None
    await bot.says("ready")
    cases = [(fault, part) for fault in ("502", "portal", "cut", "hang") for part in ("/send/", "/sync")]
    for number, (fault, part) in enumerate(cases):
        proxy.faults = 0
        proxy.fault = lambda request, fault=fault, part=part: fault if part in request.path else None
        await base.say("clb-4", f"/log n{number}")
        await eventually(lambda: proxy.faults >= 1)
        proxy.fault = lambda request: None
        await base.sees("foster", f"n{number}")
    assert answered(await base.text("foster")) == [f"n{number}" for number in range(len(cases))]
    await base.assert_nothing_lost_or_doubled()


async def test_the_schedule_runs_on_while_the_homeserver_is_down(base):
    await base.build()
    base.set_clock("2026-08-05 17:50")
    bot = await base.start()
    await base.say("beoc", "/tccor 1")
    await base.sees("comm", "TCCOR 1")
    base.homeserver.stop()
    try:
        await bot.says("cannot read the chat")
        for count, when in enumerate(("2026-08-05 18:00", "2026-08-06 00:00"), 2):
            base.set_clock(when)

            async def called(count=count):
                return len(await base.log("lmr-check")) == count

            await eventually(called)
        base.set_clock("2026-08-06 00:10")
    finally:
        await asyncio.to_thread(base.homeserver.start)
    post = await base.sees("hansen", "LMR check 0000")
    assert "LATE: delayed since" in post["content"]["body"]
    assert "LMR check 1800" not in await base.text("hansen")


async def test_down_across_checks_and_deadlines(base):
    await base.build()
    base.set_clock("2026-08-05 14:30")
    bot = await base.start()
    await base.say("beoc", "/tccor 1")
    await base.sees("comm", "TCCOR 1")
    await bot.stop(signal.SIGKILL)
    base.set_clock("2026-08-05 16:00")
    await base.say("7th-comm", "/report accountability 9/9")
    base.set_clock("2026-08-06 13:00")
    await base.start()
    await base.sees("comm", "Deadline met, on time")
    await base.sees("hansen", "4 LMR checks missed")
    await base.sees("beoc", "OVERDUE, for BEOC to chase")
    assert "OVERDUE" not in await base.text("comm")
    # Stepped back, it neither stalls nor calls a check again.
    base.set_clock("2026-08-06 11:00")
    await base.say("7th-comm", "/log still here")
    await base.sees("comm", "still here · 1100")


@pytest.mark.slow
async def test_the_default_rate_limit(base):
    await base.build(limited=True)
    await (await base.start()).stop()
    for number in range(200):
        await base.say(("clb-4", "7th-comm", "hansen")[number % 3], f"/report damage bldg {number} roof leaking")
    # Spend the burst, so that the answers are still waiting when the level changes.
    spender = type(base.owner)(base.homeserver.url, base.account)
    with suppress(TooFast):
        for _ in range(10):
            await spender.say(base.rooms["beoc"], "filler")
    await spender.close()
    await base.start()
    await base.say("beoc", "/tccor 3")
    changed = (await base.events("beoc"))[-1]["origin_server_ts"]

    async def all_answered():
        text = "".join([await base.text(room) for room in ("foster", "comm", "hansen")])
        await asyncio.sleep(1)
        return len(re.findall(r"· #\d+", text)) == 200 and (await base.text("beoc")).count("roof leaking") == 200

    await eventually(all_answered, 200)
    posts = sorted(
        [each for room in base.rooms for each in await base.posts(room)], key=lambda each: each["origin_server_ts"]
    )
    after = [each["content"]["body"].startswith("TCCOR 3") for each in posts if each["origin_server_ts"] > changed]
    # One request may already have been on its way when the level was read.
    assert after[after.index(True) :][:4] == [True] * 4 and after.index(True) <= 1 and False in after[4:]
    assert len(posts) <= 30


async def test_a_room_that_refuses_posts_holds_up_no_other(base):
    await base.build()
    await base.start()
    address = ("rooms", base.rooms["foster"], "state", "m.room.power_levels")
    levels = await base.call("owner", "GET", *address)
    await base.call("owner", "PUT", *address, body=levels | {"events_default": 50})
    await base.say("beoc", "/tccor 3")
    await base.sees("comm", "TCCOR 3")
    await base.sees("beoc", f"Bot trouble with #foster{base.tag}")
    await base.call("owner", "PUT", *address, body=levels)
    await base.sees("foster", "TCCOR 3")
    await base.sees("beoc", "is over")


async def test_a_full_disk_acknowledges_nothing(base):
    need(hasattr(resource, "prlimit"), "Linux, to limit another process's writes")
    await base.build()
    bot = await base.start()
    limits = resource.prlimit(bot.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(bot.process.pid, resource.RLIMIT_FSIZE, (1, limits[1]))
    await base.say("clb-4", "/log n1")
    await base.sees("beoc", "cannot store anything")
    await base.say("clb-4", "/log n2")
    assert await base.text("foster") == ""
    resource.prlimit(bot.process.pid, resource.RLIMIT_FSIZE, limits)
    await base.sees("foster", "n2")
    assert answered(await base.text("foster")) == ["n1", "n2"]
    await base.assert_nothing_lost_or_doubled()


async def test_a_second_copy_refuses_to_start(base):
    await base.build()
    await base.start()
    second = await base.start(ready=False)
    assert await second.ended() == 1 and "another copy is already running" in second.output


@pytest.mark.parametrize("has_password", [True, False])
async def test_a_dead_token(base, has_password):
    await base.build()
    secret = {"TYPHOON_WATCH_TOKEN": base.account["access_token"]}
    (base.folder / "password").write_text(PASSWORD + "\n")
    bot = await base.start(
        secret=secret | ({"TYPHOON_WATCH_PASSWORD_FILE": str(base.folder / "password")} if has_password else {})
    )
    base.people["bot"] = type(base.owner)(base.homeserver.url, base.account)
    await base.call("bot", "POST", "logout")
    await base.say("clb-4", "/log n1")
    if has_password:
        await base.sees("foster", "n1")
    else:
        assert await bot.ended() == 1 and "rejects the access token" in bot.output
    assert (
        PASSWORD not in bot.output and base.account["access_token"] not in bot.output and "Traceback" not in bot.output
    )


async def test_a_restored_copy_catches_up_without_repeating_a_post(base):
    await base.build()
    base.set_clock("2026-08-05 17:00")
    bot = await base.start()
    await base.say("beoc", "/tccor 1")
    await base.sees("comm", "TCCOR 1")
    await base.cli("backup", "--out", base.folder / "backup")
    await base.say("clb-4", "/report damage bldg 1")
    await base.sees("beoc", "D-1")
    base.set_clock("2026-08-05 18:00")
    await base.sees("hansen", "LMR check 1800")
    await base.say("beoc", "/lmr ok all")
    await base.sees("beoc", "2 of 2 heard")
    await bot.stop()
    before = {room: await base.text(room) for room in base.rooms}
    shutil.rmtree(base.folder / "data")
    await base.cli("restore", base.folder / "backup")
    # Another device, so that the server's memory of requests cannot hide a repeat.
    await base.start(secret={"TYPHOON_WATCH_PASSWORD": PASSWORD})
    await base.say("7th-comm", "/log n1")
    await base.sees("comm", "n1")
    assert all([await base.text(room) == before[room] for room in ("beoc", "foster", "hansen")])
    assert [each["id"] for each in (await base.status())["reports"]] == ["D-1"]
    await base.assert_nothing_lost_or_doubled()


@pytest.mark.slow
async def test_a_standby_takes_over(base, postgres):
    await base.build(top=f'timezone = "Asia/Tokyo"\ndatabase_url = "{postgres}"')
    (base.folder / "other").mkdir()
    other, secret = shutil.copy(base.config, base.folder / "other"), {"TYPHOON_WATCH_PASSWORD": PASSWORD}
    first = await base.start(secret=secret)
    second = await base.start(ready=False, config=other, secret=secret)
    await second.says("standing by")
    await base.say("clb-4", "/log n1")
    await base.sees("foster", "n1")
    # Frozen, it closes nothing, like a host that has lost power.
    first.process.send_signal(signal.SIGSTOP)
    await base.say("clb-4", "/log n2")
    await base.sees("foster", "n2")
    first.process.send_signal(signal.SIGCONT)
    await first.says("standing by")
    await base.say("clb-4", "/log n3")
    await second.stop(signal.SIGKILL)
    await base.say("clb-4", "/log n4")
    await base.sees("foster", "n4")
    assert answered(await base.text("foster")) == ["n1", "n2", "n3", "n4"]
    await base.assert_nothing_lost_or_doubled()
