import re
from datetime import UTC, datetime

from tests.support.live import eventually
from tests.support.sites import UNITS
from weather.made_up import made_up_warning

SETTINGS = 'timezone = "Asia/Tokyo"\nprefix = "!"\nlatitude = 26.3\nlongitude = 127.77'
# Each level's title, when it is set, and the timed radio check that falls in it.
STORM = [
    ("3", "3", "05 08:00", None),
    ("2", "2", "05 12:30", None),
    ("1", "1", "05 17:00", "05 18:00"),
    ("1C", "1C (Caution)", "05 23:00", "06 00:00"),
    ("1E", "1E (Emergency)", "06 05:00", "06 06:00"),
    ("1R", "1R (Recovery)", "06 11:00", "06 12:00"),
    ("SW", "SW (Storm Watch)", "06 13:00", None),
    ("AC", "AC (All Clear)", "06 16:00", None),
]


async def start(base):
    await base.build(UNITS[:4], top=SETTINGS)
    for room in base.rooms:
        await base.give_the_bot_power(room)
    base.set_clock("2026-08-05 07:30")
    await base.start()


async def run_until(base, when):
    """A reminder for that moment shows that the bot has posted all that fell due on the way."""
    word = "".join(chr(97 + int(each)) for each in when if each.isdigit())
    await base.say("beoc", f"!remind {when[3:].replace(':', '')} {word}")
    await base.sees("beoc", word)
    base.set_clock(f"2026-08-{when}")
    await base.sees("beoc", f"Reminder: {word}")


async def work_the_list(tenant, closing):
    await tenant.tap(closing, "▶️")
    last = tenant.page.locator(
        "li.Timeline_message:not(.disabled, .own)", has_text=re.compile("CLB-4: .*(measures? left|no measure is left)")
    ).last
    done = None

    async def the_next():
        text = await last.inner_text() if await last.count() else ""
        marked = done is None or f"{done} done" in text
        return marked and (done or "no measure" not in text) and text

    while "no measure is left" not in (text := await eventually(the_next)):
        left, done = re.search(r"(CLB-4: \d+ measures? left)\.\s+(\S+)", text).groups()
        await tenant.tap(left, "✅")


async def test_a_whole_storm_by_taps(base, open_hydrogen):
    await start(base)
    tenant, camp = await open_hydrogen("clb-4"), await open_hydrogen("foster")
    for level, title, when, check in STORM:
        await run_until(base, when)
        await base.say("beoc", f"!tccor {level} at {when[3:]}")
        closing = f"TCCOR {title} since {when[3:].replace(':', '')}."
        await tenant.shows(closing, f"Pinned status: TCCOR {title}", "reply with the word attain", "👀 1")
        await tenant.screenshot(f"{level}-last-screen")
        assert await tenant.share_of_the_screen(f"TCCOR {title} as of") < 1
        if level != "3":
            await camp.shows("LMR check", "✅ 1")
            await camp.tap(closing, "✅")
            await camp.sees(f"{when[3:].replace(':', '')} LMR check ok")
        if level in ("1", "1R"):
            await tenant.reply(closing, "412/415")
            await tenant.sees(f"A-{1 + (level == '1R')} accountability 412/415")
        if level == "1R":
            await tenant.reply(closing, "damage bldg 494 roof leaking")
            await tenant.sees("D-1 damage, bldg 494")
        await work_the_list(tenant, closing)
        await tenant.screenshot(f"{level}-list")
        await tenant.reply("no measure is left", "attain")
        await tenant.sees(f"CLB-4: attained TCCOR {level} ·")
        if check:
            base.set_clock(f"2026-08-{check}")
            call = f"LMR check {check[3:].replace(':', '')}: come up"
            await camp.tap(call, "✅")
            await camp.sees(f"{check[3:].replace(':', '')} LMR check ok")
            await camp.screenshot(f"{level}-radio")

    assert set(tenant.typed) == {"412/415", "damage bldg 494 roof leaking", "attain"} and camp.typed == []
    assert camp.taps == len(await base.log("lmr-check")) == len(await base.log("lmr-answer")) == 11
    marks = {each["body"]["status"] for each in await base.log("measures-marked") if each["body"]["unit"] == "clb-4"}
    assert (marks, (await base.status())["units"]["clb-4"]["attained"]) == ({"done"}, "AC")


async def test_the_storyboard_is_drawn_and_the_top_room_ends_on_the_level(base, open_hydrogen):
    await start(base)
    beoc = await open_hydrogen("beoc")
    await base.say("beoc", "!storm\n" + made_up_warning(datetime(2026, 8, 4, 23, tzinfo=UTC), 26.3, 127.77))
    picture = beoc.page.locator(".Timeline_message img")
    await eventually(lambda: picture.evaluate_all("(all) => all.some((each) => each.naturalWidth > 0)"), 120)
    await beoc.screenshot("storyboard")
    await beoc.say("!tccor 2")
    await picture.nth(1).wait_for(timeout=120_000)
    await beoc.to_the_bottom()
    await beoc.page.locator("li.Timeline_message", has_text="TCCOR 2 since").nth(1).get_by_text("👀 1").wait_for()
    await beoc.shows("TCCOR 2 since", "Log those you hear", "👀 1")
    await beoc.screenshot("beoc-last-screen")
    assert "TW1:" not in await beoc.screen()
    assert await (await beoc.sees("TCCOR 2 as of")).locator("strong").first.inner_text() == "TCCOR 2"
