"""A Synapse whose tokens last two seconds, reached through .well-known, a proxy and TLS with a client certificate."""

import asyncio
import json
from datetime import UTC, datetime

import pytest
from aiohttp import web

from bot.chat import Fatal, TooLarge
from bot.jobs.doctor import examine
from bot.matrix.homeserver import Homeserver
from bot.matrix.session import log_in
from bot.matrix.wire import TokenDead, Wire, path
from config.secrets import Secrets
from config.site import load_site
from tests.support.live import PASSWORD, eventually
from tests.support.network import CERTIFICATES, PROXY_PASSWORD, ClosedNetwork
from tests.support.sites import UNITS
from weather.made_up import made_up_warning

WHOAMI = path("account", "whoami")


class Hurried(Homeserver):
    def _settings(self):
        return super()._settings() | {"refreshable_access_token_lifetime": "2s", "max_upload_size": "1M"}


@pytest.fixture(scope="module")
def homeserver(tmp_path_factory):
    server = Hurried(tmp_path_factory.mktemp("synapse"))
    server.start()
    yield server
    server.stop()


async def short_login(homeserver, user):
    wire = Wire(homeserver.url, user)
    request = {"type": "m.login.password", "user": user, "password": PASSWORD, "refresh_token": True}
    try:
        return await wire.call("POST", path("login"), request)
    finally:
        await wire.close()


async def test_all_of_it_at_once(base, tmp_path, monkeypatch):
    taken = []

    async def outside(request):
        taken.append(request.path)
        links = "&lt;a href='/wp4926web.txt'&gt;Warning&lt;/a&gt;"
        pages = {
            "/.well-known/matrix/client": json.dumps({"m.homeserver": {"base_url": f"https://localhost:{front}"}}),
            "/feed": f"<rss><channel><item><description>{links}</description></item></channel></rss>",
            "/wp4926web.txt": made_up_warning(datetime.now(UTC), 26.35, 127.77),
        }
        return web.Response(text=pages.get(request.path, ""))

    async with ClosedNetwork(tmp_path) as net:
        front, port = await net.front(base.homeserver.port), await net.web(outside, net.tls())
        net.allowed[443] = port
        extra = f"""
            [network]\nproxy = "{await net.proxy()}"\n{CERTIFICATES}
            [jtwc]\npoll = true\nfeed = "https://localhost:{port}/feed"
            [[relays]]\nname = "cop"\nkind = "webhook"\nurl = "https://localhost:{port}/cop"
            [[relays]]\nname = "teams"\nkind = "teams"
        """
        await base.build(UNITS[:1], top='timezone = "Asia/Tokyo"\nlatitude = 26.35\nlongitude = 127.77', extra=extra)
        base.config.write_text(base.config.read_text().replace(f'homeserver = "{base.homeserver.url}"', ""))
        login = await short_login(base.homeserver, base.bot_id)
        secret = {
            "TYPHOON_WATCH_REFRESH_TOKEN": login["refresh_token"],
            "TYPHOON_WATCH_PROXY_PASSWORD": PROXY_PASSWORD,
            "TYPHOON_WATCH_RELAY_COP_SECRET": "hook-secret",
            "TYPHOON_WATCH_RELAY_TEAMS_SECRET": f"https://localhost:{port}/teams?sig=teams-secret",
            "no_proxy": "",
        }
        bot = await base.start(secret=secret)
        first = (session := tmp_path / "data/matrix/session.json").read_text()
        await base.sees("beoc", "Example (49W)")
        for name, value in secret.items():
            monkeypatch.setenv(name, value)
        report = "\n".join([str(each) async for each in examine(load_site(base.config), Secrets())])
        assert "FAIL" not in report
        for words in ("found through .well-known", "renewed with the refresh token", "warnings read: 1", "CN=watchbot"):
            assert words in report
        await base.say("beoc", "/tccor 1")
        await base.sees("beoc", "TCCOR 1 as of")
        await eventually(lambda: {"/cop", "/teams"} <= set(taken))
        assert session.read_text() != first and json.loads(session.read_text())["device"] == login["device_id"]
        assert {443, front, port} == set(net.proxied)
        assert "secret" not in bot.output + report and login["refresh_token"] not in bot.output + report
        await bot.stop()


async def test_tokens_are_renewed_on_the_same_device(homeserver, tmp_path):
    user, wires = (await homeserver.register("renewing", PASSWORD))["user_id"], {}

    async def start(name, **secrets):
        wire = Wire(homeserver.url, user)
        wires.setdefault(name, []).append(wire)
        return await log_in(wire, Secrets(**secrets), tmp_path / name)

    async def devices(name):
        answers = await asyncio.gather(*(wire.call("GET", WHOAMI) for wire in wires[name] * 3))
        return {each["device_id"] for each in answers}

    try:
        logins = {}
        for name in ("alone", "password", "refresh"):
            login = logins[name] = await short_login(homeserver, user)
            more = {"password": {"password": PASSWORD}, "refresh": {"refresh_token": login["refresh_token"]}}
            for _ in range(2):
                assert await start(name, token=login["access_token"], **more.get(name, {})) == login["device_id"]
        await asyncio.sleep(2.1)
        for name in ("password", "refresh"):
            assert await devices(name) == {logins[name]["device_id"]}
            assert {wire.failures for wire in wires[name]} == {0}
        assert json.loads((tmp_path / "password/session.json").read_text())["refresh_token"]
        with pytest.raises(TokenDead):
            await wires["alone"][0].call("GET", WHOAMI)
        with pytest.raises(Fatal, match=r"expired.*TYPHOON_WATCH_PASSWORD.*REFRESH_TOKEN.*does not expire"):
            await start("alone", token=logins["alone"]["access_token"])
        # Where tokens need not expire, the bot asks for none that does.
        await start("lasting", password=PASSWORD)
        assert not json.loads((tmp_path / "lasting/session.json").read_text())["refresh_token"]
        [wire] = wires["lasting"]
        assert await wire.download(await wire.upload(b"x" * (1 << 20), "text/plain"), 1 << 20) == b"x" * (1 << 20)
        with pytest.raises(TooLarge, match="limit of 1 MiB"):
            await wire.upload(b"x" * (2 << 20), "text/plain")
    finally:
        await asyncio.gather(*(wire.close() for each in wires.values() for wire in each))


async def test_keys_under_the_old_name_are_kept_under_one_that_windows_allows(tmp_path):
    async def identity():
        wire = Wire("http://127.0.0.1:9", "@bot:localhost", store_path=str(tmp_path))
        wire.restore_login(wire.user, "DEVICE", "token")
        wire.store.database.close()
        return wire.olm.account.identity_keys

    before, [file] = await identity(), list(tmp_path.iterdir())
    assert ":" not in file.name
    file.rename(tmp_path / "@bot:localhost_DEVICE.db")
    assert await identity() == before and list(tmp_path.iterdir()) == [file]
