import asyncio
import io
import json
from datetime import timedelta

import pytest
from aiohttp import web
from pypdf import PdfReader

from bot.export_worker import ExportWorker
from bot.jtwc_feed import Poller
from bot.matrix.homeserver import free_port
from storage.files import Files
from tests.support.cli import ROOT, cli
from tests.support.live import eventually
from tests.support.sites import settings_text, site_from
from watch.duties import archives
from watch.facts.chat import File
from weather.made_up import made_up_warning

PLACE = 'timezone = "Asia/Tokyo"\nlatitude = 26.35\nlongitude = 127.77'
REAL = ROOT.parent / "shared/data/jtwc"


def warning(chat, hours_ago=3, **options):
    return made_up_warning(chat.clock.moment - timedelta(hours=hours_ago), 26.35, 127.77, **options)


@pytest.fixture
async def chat(open_chat):
    return await open_chat("2026-08-05 12:00", top=PLACE)


async def test_a_pasted_warning_is_worked_out_once_and_sets_no_level(chat):
    first = warning(chat, number=7)
    await chat.say("beoc", f"/storm\n{first}")
    await chat.play("""
        beoc: Typhoon Example (49W), warning 7 ... Closest: 29 nm ... 50 kt: from ... mark for TCCOR 2 ... planning aid
        foster pings nobody: warning 7
        comm is quiet
    """)
    assert chat.status["tccor"] is None
    assert "already have" in await chat.say("foster", "/storm " + " ".join(first.split()))
    await chat.say("foster", "/storm " + warning(chat, number=7, hours_to_closest=44))
    await chat.play("beoc pings beoc: Replaces the first copy: 50 kt onset ... EARLIER")
    assert "I have the newer warning 7" in await chat.say("beoc", "/storm " + warning(chat, 9, number=6))
    assert "cut off" in await chat.say("beoc", "/storm " + warning(chat, number=8)[:1500])
    assert "Only a watch stander" in await chat.say("clb-4", "/storm " + warning(chat, number=8))
    assert "has not come yet" in await chat.say("beoc", "/storm " + warning(chat, -48, number=8))
    assert len(await chat.entries("warning")) == 2


async def test_two_storms_and_a_stale_warning(chat):
    await chat.say("beoc", "/storm " + warning(chat))
    await chat.say("beoc", "/storm " + warning(chat, storm="48W", name="Other", miss_nm=1500))
    await chat.play("""
        foster is quiet
        clb-4> /storm
          foster: Example ... Far off: Typhoon Other
        2300
          beoc: Forecast STALE
          beoc lacks: Other
        beoc> /status
          beoc: Example, warning 1, STALE
    """)


async def test_a_camp_with_its_own_position_gets_its_own_figures(chat):
    chat.site = site_from(
        settings_text(top=PLACE).replace('id = "hansen"', 'id = "hansen"\nlatitude = 27.5\nlongitude = 129.0')
    )
    await chat.start()
    await chat.say("beoc", "/storm " + warning(chat))
    await chat.play("hansen: of Camp Hansen\nhansen lacks: Closest: 29 nm\nfoster: Closest: 29 nm")


@pytest.mark.slow
async def test_an_upload_brings_a_storyboard_to_the_chat_and_the_review(chat, tmp_path):
    data = warning(chat).encode("utf-16")
    await chat.say("beoc", "w.txt", file=File(name="w.txt", size=len(data), sha256=Files(chat.folder).keep(data)))
    await chat.play("beoc: warning 1 on Example read\nbeoc> /tccor 3")
    clerk = asyncio.create_task(ExportWorker(chat.engine).run())
    await eventually(lambda: archives.owed(chat.engine.view()) is None, 120)
    clerk.cancel()
    await chat.deliver()
    pictures = [(room, post["file"]) for room, post in chat.posts if post["file"]]
    assert {room for room, _ in pictures} == {"beoc", "foster", "hansen"}
    assert Files(chat.folder).start_of(pictures[0][1].sha256).startswith(b"\x89PNG")
    cli("export", "--config", chat.config, "--format", "aar", "--out", tmp_path / "aar.pdf")
    assert sum(len(page.images) for page in PdfReader(io.BytesIO((tmp_path / "aar.pdf").read_bytes())).pages) == 1


async def test_polling(open_chat):
    port, asked, products = free_port(), [], {}

    async def give(request):
        asked.append(request.path)
        found = products.get(request.path, 403)
        return (
            web.Response(status=found, headers={"Location": "/elsewhere"})
            if isinstance(found, int)
            else web.Response(text=found)
        )

    app = web.Application()
    app.router.add_get("/{name}", give)
    runner = web.AppRunner(app)
    await runner.setup()
    await web.TCPSite(runner, "127.0.0.1", port).start()
    chat = await open_chat(top=PLACE, extra=f'[jtwc]\npoll = true\nfeed = "http://127.0.0.1:{port}/feed"')
    links = [f"http://127.0.0.1:{port}/wp{n}26web.txt" for n in (47, 48, 49)] + [
        f"http://localhost:{port}/wp4626web.txt"
    ]
    anchors = "".join(f"<a href='{link}'>TC Warning Text</a>" for link in links)
    products["/feed"] = f"<rss><channel><item><description><![CDATA[{anchors}]]></description></item></channel></rss>"
    products["/wp4826web.txt"] = warning(chat, storm="48W", name="Other", miss_nm=1500)
    products["/wp4926web.txt"] = warning(chat)
    poller = Poller(chat.engine)
    for _ in range(2):
        await poller.poll()
    await chat.deliver()
    assert (chat.said("beoc").count("Example (49W)"), len(await chat.entries("warning")), poller.failures) == (1, 2, 0)
    assert "Other" not in chat.said() and "/wp4626web.txt" not in asked
    pauses = []
    for products["/feed"] in (302, "x" * 600_000, "<html>"):
        await poller.poll()
        pauses.append(poller.pause)
    await chat.deliver()
    assert (
        "Bot trouble with the JTWC feed" in chat.said("beoc") and pauses == [60, 120, 240] and "/elsewhere" not in asked
    )
    await runner.cleanup()


@pytest.mark.skipif(not REAL.exists(), reason="the real warnings are not beside the project")
async def test_real_texts_in_chat_and_on_the_command_line(open_chat):
    chat = await open_chat("2026-08-23 12:00", top=PLACE)
    for path in sorted(REAL.glob("warnings/*2026*")):
        answer = await chat.say("beoc", f"/storm\n{path.read_text()}")
        assert " read · " in answer and "Not recorded" not in answer, path.name
    for path in REAL.glob("not-warnings/*"):
        assert (await chat.say("beoc", f"/storm\n{path.read_text()}")).count("Not recorded") == 1, path.name
    place = ("--lat", "26.35", "--lon", "127.77")
    found = json.loads(cli("forecast", REAL / "warnings/wp062023_khanun_017.txt", *place, "--json"))
    assert found.keys() >= {"cpa", "winds"}
    assert "--month" in cli("forecast", REAL / "warnings/wp032004_sudal_007.wmo", *place, status=1)
