from datetime import timedelta

import pytest
from aiohttp import web

from bot.jobs import connections
from bot.jtwc_feed import Poller
from weather.made_up import made_up_warning

PLACE = 'timezone = "Asia/Tokyo"\nlatitude = 26.35\nlongitude = 127.77'
FIRST, SECOND = "/wp4826web.txt", "/wp4926web.txt"


def rss(*links):
    page = "".join(f"<a href='{link}'>TC Warning Text</a>" for link in links)
    return f"<rss><channel><item><description><![CDATA[{page}]]></description></item></channel></rss>"


@pytest.fixture
async def chat(net, open_chat):
    async def give(request):
        text = opened.served.get(request.path)
        return web.Response(text=text, status=403 if text is None else 200)

    async def poll(times):
        for _ in range(times):
            opened.clock.moment += timedelta(seconds=1)
            await opened.poller.poll()
        await opened.deliver()
        return opened.said("beoc")

    opened = await open_chat(top=PLACE, extra=f'[jtwc]\npoll = true\nfeed = "http://127.0.0.1:{await net.web(give)}/"')
    opened.poller, opened.poll = Poller(opened.engine), poll
    opened.warning = made_up_warning(opened.clock.moment, 26.35, 127.77)
    return opened


@pytest.mark.parametrize(
    ("served", "cause"),
    [
        ({"/": rss(FIRST, SECOND)}, "of 2 listed. wp4826web.txt: the server will not give it (403)"),
        ({"/": rss(FIRST), FIRST: "<html>Blocked by policy</html>"}, "that is not a JTWC warning"),
        ({"/": rss(f"https://jtwc.invalid{FIRST}")}, "its link leaves the feed's own host"),
    ],
)
async def test_a_poller_that_reads_nothing_says_so(chat, served, cause):
    chat.served = served
    assert "trouble" not in await chat.poll(2)
    said = await chat.poll(1)
    assert "Bot trouble with the JTWC feed: no warning was read" in said and cause in said
    [result] = [each async for each in connections.check_feed(chat.site)]
    assert result.verdict == "FAIL" and cause in result.text
    chat.served = {"/": rss()}
    assert "the JTWC feed is over" in await chat.poll(1)


async def test_one_unreadable_warning_is_told_and_does_not_slow_the_others(chat):
    alert = "SUBJ/TROPICAL CYCLONE FORMATION ALERT//"
    chat.served = {"/": rss(FIRST, SECOND, "/wp4726web.txt"), FIRST: chat.warning[:1500], SECOND: chat.warning}
    chat.served["/wp4726web.txt"] = alert
    said = await chat.poll(4)
    assert "Example (49W)" in said and said.count("Bot trouble") == 1 and chat.poller.pause == 20 * 60
    assert "Bot trouble with JTWC's warning wp4826web.txt: the warning is cut off" in said
    chat.served["/"], chat.poller = rss(SECOND), Poller(chat.engine)
    assert "wp4826web.txt is over" in await chat.poll(1)
