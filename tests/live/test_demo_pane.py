"""The demo's pane and terminal. A plain client on the bot's account sends what they are to show."""

import asyncio
from datetime import UTC, datetime
from io import BytesIO

import pytest
from PIL import Image
from playwright.async_api import expect

from bot.demo.base import Base
from bot.demo.controls import Controls
from bot.demo.pane import Pane
from bot.demo.printer import Printer
from bot.demo.room_view import RoomView
from bot.demo.timeline import Timeline
from bot.matrix.person import Person
from bot.matrix.provision import room_id
from bot.matrix.wire import path
from tests.support.live import eventually

HOSTILE = '<img src=x onerror="document.title=1">'
CHECKPOINT = f"Log checkpoint TW1:7:{'ab' * 32}:{'C' * 86}"


class StandIn(Person):
    async def enter(self, alias):
        self.room = await room_id(self.wire, alias)

    async def post(self, text, *taps, **relation):
        event = await self.say(self.room, text, **relation)
        for key in taps:
            await self.react(self.room, event, key)
        return event

    async def picture(self, name, data):
        url = await self.wire.upload(data, "image/png")
        return await self.send(self.room, {"msgtype": "m.image", "body": name, "filename": name, "url": url})

    async def pin(self, event):
        await self.wire.call("PUT", path("rooms", self.room, "state", "m.room.pinned_events", ""), {"pinned": [event]})

    async def edit(self, event, text):
        new, relation = {"msgtype": "m.notice", "body": text}, {"rel_type": "m.replace", "event_id": event}
        await self.send(self.room, new | {"body": f"* {text}", "m.new_content": new, "m.relates_to": relation})

    async def last_from(self, user, kind):
        query = {"dir": "b", "limit": 50}
        events = (await self.wire.call("GET", path("rooms", self.room, "messages"), query=query))["chunk"]
        return next(each for each in events if (each["sender"], each["type"]) == (user, kind))


@pytest.fixture
async def demo(homeserver, tmp_path, monkeypatch):
    """Its accounts have fixed names, so only one test can use it."""
    accounts, register = {}, homeserver.register

    async def remember(name, *more, **options):
        accounts[name] = await register(name, *more, **options)
        return accounts[name]

    monkeypatch.setattr(homeserver, "register", remember)
    base = Base(homeserver, tmp_path)
    pane = Pane(base)
    async with base.running():
        bot = StandIn(homeserver.url, accounts["watchbot"])
        await bot.enter(base.room("clb-4"))
        # The test says when a tap counts as logged.
        base.logged, known = asyncio.Event(), base.service.engine.store.known
        base.logged.set()
        taps, react = set(), base.people["clb-4"].react

        async def noted(*arguments):
            taps.add(event := await react(*arguments))
            return event

        async def known_with_taps(refs):
            return await known(refs) - taps | (taps & set(refs) if base.logged.is_set() else set())

        monkeypatch.setattr(base.people["clb-4"], "react", noted)
        monkeypatch.setattr(base.service.engine.store, "known", known_with_taps)
        await base.settle()
        yield base, bot, await pane.link()
        await bot.close()


async def test_the_pane_and_the_terminal(demo, browser, capsys):
    base, bot, link = demo
    page, problems = await browser.new_page(viewport={"width": 1366, "height": 768}), []
    page.on("pageerror", lambda error: problems.append(error))
    controls = Controls(base)
    controls.become("clb-4")
    printer = Printer(base, controls, echo=True)

    status = await bot.post("Status\n3 open")
    await bot.pin(status)
    await bot.edit(status, "Status\n2 open")
    await bot.post(CHECKPOINT, thread=await bot.post("Checkpoints"))
    Image.new("RGB", (390, 740)).save(drawn := BytesIO(), "png")
    picture = await bot.picture("storyboard.png", drawn.getvalue())
    drawing = await bot.picture("drawing.png", b"<svg/>")
    root = await bot.post("Your measures")
    measure = await bot.post("2.01 Fill sandbags", "✅", "⏭️", thread=root)
    check = await bot.post(f"Radio check {HOSTILE}", "✅", "❌")
    await base.settle()

    address = f"{base.board}/demo/image?role=clb-4&post="
    assert (await page.request.get(address + picture)).status == 401
    await page.goto(link)
    await page.select_option("#role", "clb-4")
    await check_what_is_shown(page)
    for post, refusal in ((drawing, 415), (check, 404), ("$none", 404)):
        assert (await page.request.get(address + post)).status == refusal
    for bad, cause in (("[]", "Give a role"), ({"role": "x", "post": check, "key": "✅"}, "role must be one of")):
        assert cause in await (await page.request.post(f"{base.board}/demo/tap", data=bad)).text()
    await check_taps_and_replies(page, bot, check, measure, root)
    assert (await page.title(), problems) == ("Typhoon Watch", [])

    printer.flush()
    printed = capsys.readouterr().out
    assert ":tap  ✅ ok/done/yes   ❌ fail/no" in printed and "(in a thread)" in printed
    assert "TW1" not in printed and "* Status" not in printed
    await check_the_controls(base, bot, controls, measure)


def post_with(page, text):
    return page.locator(".post", has=page.locator(".text", has_text=text))


async def check_what_is_shown(page):
    await expect(page.locator("#pinned")).to_contain_text("2 open")
    await expect(post_with(page, "2 open")).to_contain_text("edited")
    await expect(page.locator("#said")).not_to_contain_text("3 open")
    await expect(page.locator("#said img")).to_have_js_property("naturalWidth", 390)
    await expect(page.locator("#said")).to_contain_text("drawing.png: it cannot be shown")
    await expect(post_with(page, HOSTILE)).to_be_in_viewport(ratio=0.9)
    await expect(post_with(page, "2 open")).not_to_be_in_viewport()
    await expect(post_with(page, "Fill sandbags")).to_be_visible()
    await expect(post_with(page, CHECKPOINT)).to_be_hidden()
    await page.click("summary:has-text('Log checkpoints')")
    await expect(post_with(page, CHECKPOINT)).to_be_visible()


async def check_taps_and_replies(page, bot, check, measure, root):
    clerk, button = "@clb-4:localhost", post_with(page, HOSTILE).locator(".reactions button").first
    await button.click()
    await expect(button).to_have_text("✅ 2")
    await expect(button).to_have_attribute("aria-pressed", "true")
    tap = await bot.last_from(clerk, "m.reaction")
    assert tap["content"]["m.relates_to"] == {"rel_type": "m.annotation", "event_id": check, "key": "✅"}
    await button.click()
    await expect(button).to_have_text("✅ 1")
    assert (await bot.last_from(clerk, "m.room.redaction"))["redacts"] == tap["event_id"]

    for answered, text, relation in (
        (HOSTILE, "a reply", {"m.in_reply_to": {"event_id": check}}),
        (
            "Fill sandbags",
            "in the thread",
            {"m.in_reply_to": {"event_id": measure}, "rel_type": "m.thread", "event_id": root},
        ),
        (HOSTILE, "cancelled", None),
    ):
        await post_with(page, answered).first.locator(".reply").click()
        await expect(page.locator("#replying")).to_contain_text(answered)
        if relation is None:
            await page.click("#replying button")
        await page.fill("#text", f"Clerk: {text}")
        await page.press("#text", "Enter")
        await expect(post_with(page, f"Clerk: {text}")).to_be_visible()
        await expect(page.locator("#replying")).to_be_hidden()
        assert (await bot.last_from(clerk, "m.room.message"))["content"].get("m.relates_to") == relation
    await expect(post_with(page, "Clerk: a reply").locator(".quote")).to_contain_text(HOSTILE)
    await expect(page.locator(".thread[open]", has_text="Clerk: in the thread")).to_be_visible()


async def check_the_controls(base, bot, controls, measure):
    base.logged.clear()
    tapping = asyncio.create_task(controls.obey(":tap skip"))
    await eventually(lambda: base.timeline("clb-4").messages[measure].reaction_of("@clb-4:localhost", "⏭️"))
    assert not (await asyncio.wait([tapping], timeout=0.5))[0]
    base.logged.set()
    assert await asyncio.wait_for(tapping, 10) == "You tapped ⏭️ on: 2.01 Fill sandbags"
    assert await controls.obey(":tap ⏭") == "You took back ⏭️ on: 2.01 Fill sandbags"
    assert await controls.obey(":tap blocked") == "No post in #typhoon-foster:localhost offers ⛔."
    assert "one of ok, done" in await controls.obey(":tap maybe")

    question = await bot.post("How many cots?")
    await bot.post(CHECKPOINT, thread=await bot.post("Checkpoints"))
    await base.settle()
    assert await controls.obey(":reply 40 Cots") == "You replied to: How many cots?"
    reply = (await bot.last_from("@clb-4:localhost", "m.room.message"))["content"]
    assert (reply["body"], reply["m.relates_to"]) == ("40 Cots", {"m.in_reply_to": {"event_id": question}})


def room_with(*events):
    timeline = Timeline("@bot")
    for number, (sender, content, *kind) in enumerate(events):
        event = {"event_id": f"${number}", "sender": sender, "content": content, "type": (*kind, "m.room.message")[0]}
        timeline.add(event, datetime(2026, 8, 5, tzinfo=UTC))
    return lambda user: RoomView(timeline, user, UTC).as_json()["items"]


def test_a_thread_is_open_and_last_for_whoever_works_in_it():
    fallback = {"rel_type": "m.thread", "event_id": "$0", "is_falling_back": True, "m.in_reply_to": {"event_id": "$0"}}
    seen_by = room_with(
        ("@a", {"body": "!next"}), ("@b", {"body": "talk"}), ("@bot", {"body": "2.01", "m.relates_to": fallback})
    )
    assert [each.get("open") for each in seen_by("@a")] == [None, None, True]
    assert [each.get("open") for each in seen_by("@b")] == [None, False, None]
    assert seen_by("@a")[-1]["posts"][0]["answers"] is None


def test_deleted_text_is_gone_and_only_its_sender_edits_a_post():
    def edit(event):
        return {"m.new_content": {"body": "changed"}, "m.relates_to": {"rel_type": "m.replace", "event_id": event}}

    items = room_with(
        ("@a", {"body": "private"}),
        ("@b", {"body": "> <@a> private\n\nheard", "m.relates_to": {"m.in_reply_to": {"event_id": "$0"}}}),
        ("@bot", {"redacts": "$0"}, "m.room.redaction"),
        ("@a", edit("$0")),
        ("@a", edit("$1")),
        ("@a", {"body": 5, "m.relates_to": []}),
    )("@a")
    assert [(each["text"], each["answers"]) for each in items] == [("", None), ("heard", "@a: Message deleted")]
