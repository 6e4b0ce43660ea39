import asyncio
import json
import os
import re
import time
from datetime import datetime, timedelta
from io import BytesIO
from xml.etree import ElementTree

import aiohttp
import pytest
import xmlschema
from aiohttp import web
from PIL import Image
from playwright.async_api import expect
from yarl import URL

from bot.chat import News
from bot.health import Health
from bot.jobs.connections import check_board
from bot.matrix.homeserver import free_port
from bot.web import tokens
from bot.web.server import Server
from config.settings import Web
from storage.files import Files
from tests.support.cli import ROOT, cli
from tests.support.live import eventually
from tests.support.network import ClosedNetwork
from tests.support.sites import okinawa, settings_text, site_from
from watch.duties import archives
from watch.facts.chat import Deletion, File
from watch.facts.paperwork import ExportMade
from weather.made_up import made_up_warning

PLACED = 'timezone = "Asia/Tokyo"\nlatitude = 26.3\nlongitude = 127.77'
SCHEMA = ROOT.parent / "shared/data/cap/cap12.xsd"
HOSTILE = '<img src=x onerror="document.title=1"></p><script>document.title=1</script>'


@pytest.fixture
async def serve():
    running = []

    async def start(chat, url=None):
        port = free_port()
        chat.pulse, chat.url = Health(chat.engine, chat.courier), f"http://127.0.0.1:{port}"
        chat.serving = asyncio.create_task(Server(chat.engine, chat.pulse, Web(port=port, url=url)).run())
        chat.token = await tokens.add(chat.store, chat.engine.work, "wall", "2026-08-05")
        chat.http = aiohttp.ClientSession(chat.url, headers={"Authorization": f"Bearer {chat.token}"})
        running.append(chat)
        await asyncio.sleep(0.1)
        return chat

    yield start
    for chat in running:
        await chat.http.close()
        chat.serving.cancel()
        await asyncio.gather(chat.serving, return_exceptions=True)


async def get(chat, path, status=200, **headers):
    async with chat.http.get(path, headers=headers) as answer:
        assert answer.status == status, await answer.text()
        assert "default-src 'none'" in answer.headers["Content-Security-Policy"]
        return (await answer.read()).decode(errors="replace")


async def signed_in(browser, chat, width=1920, height=1080):
    page = await browser.new_page(viewport={"width": width, "height": height})
    page.problems = []
    page.on("pageerror", lambda error: page.problems.append(error))
    page.on("console", lambda line: "Content Security" in line.text and page.problems.append(line.text))
    await page.goto(chat.url)
    await page.fill("[name=token]", chat.token)
    await page.click("text=Sign in")
    await page.wait_for_selector("header")
    return page


async def picture_of(page, name):
    if folder := os.environ.get("TEST_SCREENSHOTS"):
        await page.screenshot(path=f"{folder}/{name}.png")


PATHS = [
    "/",
    "/unit/foster",
    "/log",
    "/exports",
    "/replay?at=1790000000",
    "/api/status",
    "/api/log",
    "/metrics",
    "/cap/feed.atom",
    "/download?format=txt",
]


async def test_everything_but_health_needs_a_token_and_nothing_shows_identity(chat, serve):
    await serve(chat)
    await chat.play("beoc> /tccor 1\nclb-4> /report casualty Testperson, arm")
    for path in [*PATHS, "/events"]:
        await get(chat, path, 401, Authorization="Bearer wrong")
    for path in [*PATHS, "/api/log?q=Testperson"]:
        assert "Testperson" not in await get(chat, path)
    assert "Nothing found" in await get(chat, "/log?q=Testperson")
    chat.pulse.heard = chat.pulse.ticked = time.monotonic()
    await get(chat, "/healthz", Authorization="")
    await get(chat, "/demo", 404)
    assert "wall" in cli("token", "list", "--config", chat.config)
    assert not [path for path in chat.folder.rglob("*") if path.is_file() and chat.token.encode() in path.read_bytes()]
    cli("token", "revoke", "wall", "--config", chat.config)
    await get(chat, "/api/status", 401)


async def test_the_api(chat, serve):
    await serve(chat)
    await chat.say("beoc", "/tccor 1")
    assert json.loads(await get(chat, "/api/status")) == chat.status
    seen, path = [], "/api/log?limit=5"
    while path:
        page = json.loads(await get(chat, path))
        seen, path = seen + [each["seq"] for each in page["entries"]], page["next"]
    assert seen == list(range(1, chat.engine.head.seq + 1))
    assert "at most 1000" in await get(chat, "/api/log?limit=5000", 400)
    assert "no storm or incident called Nope" in await get(chat, "/download?format=aar&storm=Nope", 404)
    assert 'typhoon_watch_level{level="1"} 1.0' in await get(chat, "/metrics")


@pytest.mark.parametrize("part", ["sync", "scheduler", "outbox"])
async def test_health_fails_when_a_part_is_stuck(chat, serve, part):
    await serve(chat)
    await chat.engine.hear(News([chat.message("beoc", "/status")]))
    owner, clock = {
        "sync": (chat.pulse, "heard"),
        "scheduler": (chat.pulse, "ticked"),
        "outbox": (chat.courier, "moved"),
    }[part]
    await get(chat, "/healthz")
    setattr(owner, clock, getattr(owner, clock) - 500)
    assert json.loads(await get(chat, "/healthz", 503))[part] is False


async def test_the_cap_feed(chat, serve):
    await serve(chat)
    await chat.say("beoc", "/tccor 3\n/tccor 1E\n/undo\n/exercise start\n/tccor 1\n/exercise end\n/tccor AC")
    feed = ElementTree.fromstring(await get(chat, "/cap/feed.atom"))
    texts = [await get(chat, link.get("href").removeprefix(chat.url)) for link in feed.findall("{*}entry/{*}link")][
        ::-1
    ]
    alerts = [ElementTree.fromstring(text) for text in texts]
    ids = [each.findtext("{*}identifier") for each in alerts]

    def summary(alert):
        reference = alert.findtext("{*}references")
        return (
            alert.findtext("{*}status"),
            alert.findtext("{*}msgType"),
            alert.findtext(".//{*}value"),
            reference and ids.index(reference.split(",")[1]),
        )

    assert list(map(summary, alerts)) == [
        ("Actual", "Alert", "3", None),
        ("Actual", "Update", "1E", 0),
        ("Actual", "Cancel", "1E", 1),
        ("Actual", "Alert", "3", None),
        ("Exercise", "Alert", "1", None),
        ("Exercise", "Cancel", "1", 4),
        ("Actual", "Cancel", "AC", 3),
    ]
    if not SCHEMA.exists():
        pytest.skip("the CAP schema is not beside the project; all else in this test passed")
    for text in texts:
        xmlschema.XMLSchema(SCHEMA).validate(text)


async def test_a_cap_reader_that_missed_alerts_or_reads_late_holds_the_right_level(open_chat, serve):
    far = '[[units]]\nid = "north"\nname = "North"\nkind = "camp"\nparent = "beoc"\nlatitude = 26.8\nlongitude = 127.77'
    chat = await serve(await open_chat(top=PLACED, extra=far))
    await chat.say("beoc", "/tccor 3\n/tccor 2\n/tccor 1")

    async def alerts():
        return ElementTree.fromstring(await get(chat, "/cap/feed.atom")).findall(".//{*}alert")[::-1]

    def named(alert):
        return [each.split(",")[1] for each in alert.findtext("{*}references").split()]

    *earlier, last = await alerts()
    assert named(last) == [each.findtext("{*}identifier") for each in earlier[::-1]]
    # Half a degree of latitude is 55.6 km, and the margin is 10.
    assert last.findtext(".//{*}circle") == "26.3000,127.7700 66"
    chat.clock.moment += timedelta(days=13)
    *_, renewed, last = before = await alerts()
    assert (len(before), last.findtext("{*}msgType"), last.findtext(".//{*}value")) == (5, "Update", "1")
    assert named(last) == [renewed.findtext("{*}identifier")]
    assert datetime.fromisoformat(last.findtext(".//{*}expires")) == chat.clock.moment + timedelta(days=6)
    await chat.say("beoc", "/tccor AC")
    chat.clock.moment += timedelta(days=30)
    assert list(map(ElementTree.tostring, (await alerts())[:-1])) == list(map(ElementTree.tostring, before))
    if SCHEMA.exists():
        xmlschema.XMLSchema(SCHEMA).validate(await get(chat, f"/cap/{last.findtext('{*}identifier')}.xml"))


@pytest.mark.parametrize(("prefix", "strips"), [("/log", True), ("/base/%E5%8F%B0%E9%A2%A8", False)])
async def test_the_board_under_a_sub_path(open_chat, serve, browser, tmp_path, prefix, strips):
    strays = []

    async def proxy(request):
        """It has a login of its own, and passes that on."""
        if not f"{request.raw_path}/".startswith(f"{prefix}/"):
            strays.append(request.path)
            raise web.HTTPNotFound
        headers = dict(request.headers) | {"Authorization": "Basic dXNlcjpwcm94eQ=="}
        address = URL(direct + request.raw_path.removeprefix(prefix * strips), encoded=True)
        async with aiohttp.request(
            request.method, address, headers=headers, data=await request.read(), allow_redirects=False
        ) as answer:
            await (response := web.StreamResponse(status=answer.status, headers=answer.headers)).prepare(request)
            async for chunk in answer.content.iter_any():
                await response.write(chunk)
        return response

    async with ClosedNetwork(tmp_path) as net:
        url = f"http://127.0.0.1:{await net.web(proxy)}{prefix}"
        chat = await serve(await open_chat(top=PLACED, extra=f'[web]\nurl = "{url}/"'), url)
        direct, chat.url = chat.url, f"{url}/"
        await chat.play("beoc> /tccor 3\n1800 beoc> /tccor 1")
        page = await signed_in(browser, chat)
        await add_storyboard(chat)
        await eventually(lambda: page.evaluate("document.querySelector('.wall img')?.naturalWidth"), 10)
        await page.locator("#slider").fill("1000")
        await expect(page.locator(".level b")).to_have_text("3")
        for link, shown in ((".chip", "header"), ("nav >> text=Log", ".log"), ("text=Exports", "table")):
            await page.click(link)
            await page.wait_for_selector(shown)
        following = (await (await page.request.get(f"{url}/api/log?limit=1")).json())["next"]
        assert following == f"{prefix}/api/log?limit=1&after=1"
        await page.click("text=Sign out")
        await page.wait_for_selector("[name=token]")
        assert (await page.request.get(f"{url}/api/status")).status == 401
        assert (set(strays) - {"/favicon.ico"}, page.problems) == (set(), [])
        moved = site_from(settings_text(extra=f'[web]\nurl = "{url.removesuffix(prefix)}/other"'))
        assert [each.verdict for site in (chat.site, moved) async for each in check_board(site)] == ["ok", "FAIL"]


async def test_a_full_island_fits_the_wall_and_a_phone(open_chat, serve, browser):
    chat = await serve(await open_chat(units=okinawa()))
    await chat.play(
        "beoc> /storm name Khanun\\n/tccor 1\n1500 beoc> /tccor 1C\nbeoc> /lmr ok foster "
        "hansen schwab kinser futenma g-f hospital\\n/lmr fail jwtc antenna down"
    )
    for unit in chat.site.roster.children(chat.site.roster.top):
        await chat.say(unit.id, "/report accountability 9/9")
    for n in range(60):
        await chat.say(
            f"t{n}",
            "/report accountability 118/120\n" * (n != 9)
            + ("/attain" if n % 7 < 5 else "/blocked 1C.01 no key" * (n == 40)),
        )
    await chat.play("""
        beoc> /report accountability 30/30
        hansen> /done 2.03\\n/attain except one unit away\\n/gates set\\n/service mess hall nmc
        t3> /report damage bldg 494 roof leaking $12k\\n/sigact Seawall overtopped at the marina
        t4> /report outage Power out in housing
        1620 foster> /service gym pmc wet\\n/report road Tree down at gate 3\\n/report casualty several hurt
        1621 foster> /report casualty 12 dead 25 injured 13 missing
    """)
    page = await signed_in(browser, chat)
    await picture_of(page, "wall")
    assert await page.locator(".chips .chip").count() == 60
    await chat.say("beoc", "/exercise start\n/tccor 1E")
    await expect(page.locator(".exercise")).to_be_visible()
    await page.click("#theme")
    await picture_of(page, "exercise")
    await chat.say("beoc", "/exercise end")
    await expect(page.locator(".exercise")).to_have_count(0)
    assert await page.evaluate("[document.documentElement.scrollHeight, document.documentElement.scrollWidth]") == [
        1080,
        1920,
    ]
    await page.click("#theme")
    await page.set_viewport_size({"width": 390, "height": 844})
    for name, path in (("phone", "/"), ("unit", "/unit/foster"), ("log", "/log")):
        await page.goto(chat.url + path)
        await picture_of(page, name)
        assert await page.evaluate("document.documentElement.scrollWidth") == 390
    assert page.problems == []


async def add_storyboard(chat):
    """A blank picture of a storyboard's shape, since drawing one takes seconds."""
    await chat.say("beoc", "/storm\n" + made_up_warning(chat.clock.moment, 26.3, 127.77))
    Image.new("RGB", (390, 740), "white").save(drawn := BytesIO(), "png")
    file = File(name="storyboard.png", media_type="image/png", sha256=Files(chat.folder).keep(drawn.getvalue()))
    await chat.engine.work(lambda desk: desk.record(ExportMade(key=archives.owed(desk).key, file=file)))
    return file


@pytest.mark.parametrize(("camps", "tenants", "least", "most"), [(2, 3, 0.7, 1), (8, 60, 0.13, 0.5)])
async def test_the_storyboard_takes_the_room_that_is_left(open_chat, serve, browser, camps, tenants, least, most):
    chat = await serve(await open_chat(units=okinawa(camps, tenants), top=PLACED))
    await chat.say("beoc", "/tccor 2")
    page = await signed_in(browser, chat)
    await add_storyboard(chat)

    async def measured():
        """In one step, since the picture moves once it has loaded."""
        return await page.evaluate("""() => {
            const root = document.documentElement, images = [...document.querySelectorAll(".wall img")];
            return [root.scrollWidth, root.scrollHeight, Math.max(0, ...images.map((each) => each.offsetHeight))];
        }""")

    async def fits(width, height):
        *size, tall = await measured()
        return size == [width, height] and least < tall / height < most

    for width, height in ((1920, 1080), (1366, 768)):
        await page.set_viewport_size({"width": width, "height": height})
        await eventually(lambda size=(width, height): fits(*size), 10)
    await page.set_viewport_size({"width": 390, "height": 760})
    width, _, tall = await measured()
    assert (width, page.problems) == (390, []) and tall > 620


async def test_the_log_reads_on_a_phone_and_says_hashes_in_words(open_chat, serve, browser):
    chat = await serve(await open_chat(top=PLACED))
    event, unknown, room = "$" + "aB3-_" * 8 + "xyz", "$" + "Q" * 43, "!" + "AbCdEf" * 3 + ":localhost"
    typed = f"!tccor costs $12k: {'w' * 90} {HOSTILE}"
    file, checkpoint = await add_storyboard(chat), chat.engine.key.checkpoint(chat.engine.head)
    signed = chat.engine.head.seq
    await chat.say("clb-4", typed, event_id=event, file=file)
    logged = next(each.seq for each in await chat.entries("message") if each.ref == event)
    for text in (f"TCCOR 2\nLog checkpoint {checkpoint}", f"Log checkpoint {checkpoint}", f"Cannot post in {room}."):
        await chat.say("bot", text, "beoc", own=True)
    await chat.say("clb-4", "hello", "dm")
    name, heard = chat.message("clb-4", "")
    header = heard.model_dump(include={"sender", "room", "sent"})
    await chat.hear(*((name, Deletion(**header, event_id=f"{each}2", deletes=each)) for each in (event, unknown)))
    page = await signed_in(browser, chat, 390, 760)
    await page.goto(f"{chat.url}/log")
    shown = await page.inner_text(".log")
    assert not re.search(r"TW1|[0-9a-f]{16}|\$\w{3}-|\$QQ|!dm|!AbC", shown)
    assert shown.count(f"Log checkpoint signed at entry {signed}") == 2
    for words in (
        f"{typed} [file storyboard.png, checksum recorded]",
        "Export made: storyboard.png",
        f"Deleted entry {logged}",
        "Deleted a message",
        "Cannot post in a direct chat or former room.",
    ):
        assert words in shown
    assert min(await page.locator(".log .text").evaluate_all("all => all.map(each => each.offsetWidth)")) > 350
    assert (await page.evaluate("document.documentElement.scrollWidth"), page.problems) == (390, [])
    raw = await get(chat, "/api/log")
    assert all(each in raw for each in (checkpoint, file.sha256, event, room))


async def test_replay_warnings_and_hostile_text(chat, serve, browser):
    await serve(chat)
    await chat.play("beoc> /tccor 3\n1800 beoc> /tccor 1")
    page = await signed_in(browser, chat)
    await chat.say("clb-4", f"/sigact {HOSTILE}")
    await expect(page.locator("aside")).to_contain_text("<img src=x")
    await page.locator("#slider").fill("1000")
    await expect(page.locator(".replay")).to_contain_text("REPLAY of 1600")
    await expect(page.locator(".level b")).to_have_text("3")
    await page.click("#live")
    await expect(page.locator(".level b")).to_have_text("1")
    chat.engine.caught_up = False
    await expect(page.locator("#warning")).to_contain_text("CHAT LOST", timeout=20_000)
    await tokens.revoke(chat.store, chat.engine.work, "wall")
    await expect(page.locator("#warning")).to_contain_text("STALE", timeout=30_000)
    await picture_of(page, "stale")
    assert (await page.title(), page.problems) == ("Typhoon Watch", [])


async def test_the_exported_page_can_be_searched(chat, browser, tmp_path):
    await chat.play(f"beoc> the generator is low\nclb-4> {HOSTILE}")
    cli("export", "--config", chat.config, "--format", "html", "--out", tmp_path / "log.html")
    page = await browser.new_page()
    await page.goto((tmp_path / "log.html").as_uri())
    await page.fill("#words", "GENERATOR")
    await expect(page.locator("#shown")).to_have_text("1 shown")
    assert (await page.title()).startswith("Conversation log")
