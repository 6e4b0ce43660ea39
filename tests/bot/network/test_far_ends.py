"""Each way in which a far end refuses becomes the failure that tells the courier what to do."""

from datetime import UTC, datetime, timedelta
from email.utils import format_datetime

import pytest
from aiohttp import web

from bot.chat import ChatError, Deferred, Forbidden, LoginRefused, Rejected, TooFast, TooLarge, Unreachable
from bot.jobs import connections
from bot.matrix.checks import check_media, check_renewal
from bot.matrix.connection.answers import NotMatrix
from bot.matrix.wire import NotFound, Wire
from bot.relays.endpoint import Endpoint
from bot.relays.mail import Mail
from config.secrets import Secrets
from storage.files import Files
from watch.facts.chat import File

A, B, C = (f"{name}@example.org" for name in "abc")
LATER, NEVER, FULL = "450 greylisted", "550 no such user", "552 too big for this mailbox"
PLAIN = 'security = "none"\nca_file = "ca.pem"'


async def failure(awaitable):
    with pytest.raises(ChatError) as caught:
        await awaitable
    return caught.value


def send(site, post):
    return Mail(site, site.settings.relays[0]).send([post], "1")


def with_file(site, post):
    kept = Files(site.settings.data_dir).keep(b"x" * 5000)
    return post.model_copy(update={"file": File(name="a.pdf", media_type="application/pdf", sha256=kept)})


async def test_what_a_mail_server_refuses(site_with, mail_server, news):
    inbox = mail_server()
    site = site_with(inbox.table + PLAIN)
    for inbox.answers, has_file, kind, reached, owed in [
        ({"MAIL": "552 too big"}, True, TooLarge, [], None),
        ({"DATA": "552 too big"}, True, TooLarge, [], None),
        ({"DATA": "554 5.3.4 too big"}, True, TooLarge, [], None),
        ({B: FULL}, True, TooLarge, [], None),
        ({A: FULL, B: FULL, C: FULL}, False, TooLarge, [], None),
        ({B: FULL}, False, Rejected, [[A, C]], None),
        ({"MAIL": "553 not from you"}, False, Rejected, [], None),
        ({"DATA": "554 spam"}, False, Rejected, [], None),
        ({A: NEVER, B: NEVER, C: NEVER}, False, Rejected, [], None),
        ({B: NEVER}, False, Rejected, [[A, C]], None),
        ({B: LATER}, False, Deferred, [[A, C]], [B]),
        ({B: LATER, C: NEVER}, False, Deferred, [[A]], [B]),
        ({A: LATER, B: LATER, C: NEVER}, False, Deferred, [], [A, B]),
        ({A: LATER, B: LATER, C: LATER}, False, Unreachable, [], None),
        ({B: LATER, "DATA": "451 try again"}, False, Unreachable, [], None),
        ({"MAIL": "530 log in first"}, False, LoginRefused, [], None),
    ]:
        inbox.clear()
        error = await failure(send(site, with_file(site, news) if has_file else news))
        assert (type(error), inbox, getattr(error, "recipients", None)) == (kind, reached, owed), inbox.answers
        never = [name for name, answer in inbox.answers.items() if answer in (NEVER, FULL)]
        assert list(error.refused) == (never if reached or owed else [])
        assert all(f"refused {name}" in str(error) for name, answer in inbox.answers.items() if answer == NEVER)
    inbox.answers = {}
    await send(site, news.model_copy(update={"to": [B]}))
    assert inbox == [[B]]


async def test_a_declared_size_and_a_refused_login(net, site_with, mail_server, news, monkeypatch):
    inbox = mail_server(data_size_limit=3000, tls_context=net.tls(False))
    site = site_with(inbox.table + 'ca_file = "ca.pem"\nuser = "bot"')
    with pytest.raises(TooLarge, match="takes 3,000"):
        await send(site, with_file(site, news))
    await send(site, news)
    monkeypatch.setenv("TYPHOON_WATCH_RELAY_HQ_SECRET", "wrong")
    assert (type(await failure(send(site, news))), inbox) == (LoginRefused, [[A, B, C]])


async def test_what_a_hook_refuses_and_its_address_as_typed(net, site_with, monkeypatch):
    asked = []

    async def answer(request):
        asked.append((request.raw_path, await request.text()))
        return web.Response(status=status, headers={"Retry-After": after} if after else {})

    port, typed = await net.web(answer), "/in/?sp=%2Frun&to=/"
    site = site_with(f'[[relays]]\nname = "hq"\nkind = "webhook"\nurl = "http://127.0.0.1:{port}{typed}"')
    endpoint = Endpoint(site, site.settings.relays[0], 5)
    for status, after, kind, seconds in [
        (429, "30", TooFast, 30),
        (503, format_datetime(datetime.now(UTC) + timedelta(seconds=300), True), TooFast, pytest.approx(300, abs=60)),
        (429, "999999", TooFast, 900),
        (429, "soon", Unreachable, None),
        (503, None, Unreachable, None),
        (413, None, TooLarge, None),
        (400, None, Rejected, None),
        (404, None, Forbidden, None),
    ]:
        error = await failure(endpoint.post(b"{}", {}))
        assert (type(error), getattr(error, "seconds", None)) == (kind, seconds), (status, after)
    assert set(asked) == {(typed, "{}")}
    status = 202
    monkeypatch.setenv("TYPHOON_WATCH_RELAY_HQ_SECRET", f"http://127.0.0.1:{port}/flow?sig=x")
    site = site_with('[[relays]]\nname = "hq"\nkind = "teams"')
    for wanted in (False, True):
        [result] = [each async for each in connections.check_relay(site, site.settings.relays[0], wanted)]
        assert ("Test from Typhoon Watch" in asked[-1][1], "run history" in result.fix) == (wanted, wanted)


@pytest.fixture
async def wire(net):
    """To a server that gives `wire.answers` by the start of the path, and otherwise knows no such endpoint."""

    async def answer(request):
        found = (each for start, each in made.answers.items() if request.path.startswith(f"/_matrix/{start}"))
        status, text = next(found, (404, '{"errcode": "M_UNRECOGNIZED"}'))
        return web.Response(status=status, text=text)

    made = Wire(f"http://127.0.0.1:{await net.web(answer)}", "@bot:localhost")
    yield made
    await made.close()


async def test_uploads_that_are_too_large(wire):
    taken = {"media/v3/upload": (200, '{"content_uri": "mxc://a/b"}')}
    for wire.answers in (
        {"media/v3/upload": (413, "<html>Request Entity Too Large</html>")},
        {"media/v3/upload": (413, '{"message": "too large"}')},
        {"media/v3/upload": (413, '{"errcode": "M_TOO_LARGE"}')},
        {"client/v1/media/config": (200, '{"m.upload.size": 9}')} | taken,
        {"media/v3/config": (200, '{"m.upload.size": 9}')} | taken,
    ):
        assert type(await failure(wire.upload(b"0123456789", "text/plain"))) is TooLarge
    for config in ((200, '{"m.upload.size": 10}'), (200, '{"m.upload.size": "9"}'), (403, "<html>"), (500, "")):
        wire.answers = {"client/v1/media/config": config} | taken
        assert await wire.upload(b"0123456789", "text/plain") == "mxc://a/b"


async def test_the_doctor_on_media_and_tokens(wire, tmp_path):
    for wire.answers, verdict, words in [
        ({"client/v1/media/config": (200, '{"m.upload.size": 52428800}')}, "ok", "up to 50 MiB"),
        ({"client/v1/media/config": (200, '{"m.upload.size": 1048576}')}, "WARN", "less than max_file_mib"),
        ({"media/v3/config": (200, "{}")}, "WARN", "not authenticated"),
        ({}, "WARN", "may not get through"),
    ]:
        result = await check_media(wire, 25)
        assert result.verdict == verdict and words in result.text
    wire.answers = {"client/v3/refresh": (401, '{"errcode": "M_UNKNOWN_TOKEN"}')}
    for secrets, verdict in (({"password": "p"}, "ok"), ({"token": "t"}, "WARN"), ({"refresh_token": "r"}, "FAIL")):
        assert (await check_renewal(wire, Secrets(**secrets), tmp_path)).verdict == verdict


async def test_downloads_from_an_old_server_and_malformed_answers(wire):
    new, old, gone = "client/v1/media", "media/v3", (404, '{"errcode": "M_NOT_FOUND"}')
    for first in ({}, {new: (400, '{"errcode": "M_UNRECOGNIZED"}')}, {new: (404, "<html>")}):
        wire.answers = first | {old: (200, "photo")}
        assert await wire.download("mxc://a/b", 5) == b"photo"
    for wire.answers, kind in [
        ({new: gone, old: (200, "photo")}, NotFound),
        ({new: (404, "<html>"), old: gone}, NotMatrix),
        ({new: (200, "photos")}, TooLarge),
        ({"": (400, "[" * 30_000 + "]" * 30_000)}, NotMatrix),
        ({"": (400, '{"errcode": ["M_UNKNOWN"], "error": {}}')}, NotMatrix),
        ({"": (400, r'{"errcode": "M_UNKNOWN", "error": "\u0000\ud800"}')}, Rejected),
        ({"": (429, '{"retry_after_ms": 1' + "0" * 400 + "}")}, TooFast),
    ]:
        error = await failure(wire.download("mxc://a/b", 5))
        assert type(error) is kind and str(error).isprintable()
    for address in (None, ["mxc://a/b"], "mxc://a", "mxc://../b", "mxc://a/\ud800", "https://a/b"):
        with pytest.raises(Rejected, match="not a Matrix one"):
            await wire.download(address, 5)
