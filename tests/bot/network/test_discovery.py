import pytest
from aiohttp import web

from bot.chat import Unreachable
from bot.matrix.session import log_in
from bot.matrix.wire import wire_for
from config.secrets import Secrets
from tests.support.network import CERTIFICATES


async def test_the_homeserver_is_found_and_no_secret_goes_astray(net, site_with, tmp_path):
    async def homeserver(request):
        return web.json_response({"versions": ["v1.11"], "user_id": "@bot:localhost", "device_id": "A"})

    async def web_site(request):
        strays.extend(request.headers.getall("Authorization", ()))
        if request.path != "/.well-known/matrix/client" or named is None:
            return web.Response(status=503 if named is None else 404, text="<html>")
        return web.json_response({"m.homeserver": {"base_url": named}}, status=404 if named == "" else 200)

    async def found():
        secrets = Secrets(token="a-token")
        wire = wire_for(settings, secrets)
        try:
            return await log_in(wire, secrets, tmp_path), wire.homeserver
        finally:
            await wire.close()

    strays = []
    real, site = [f"https://127.0.0.1:{await net.web(each, net.tls())}" for each in (homeserver, web_site)]
    settings = site_with(f"[network]\n{CERTIFICATES}", homeserver=site).settings
    for named, cause in [  # noqa: B007
        ("", "has no /.well-known/matrix/client"),
        (["x"], "no sound m.homeserver.base_url"),
        (site, "which is not a homeserver"),
        (f"http://127.0.0.1:{await net.web(homeserver)}", "leads to plain HTTP"),
        (None, "answered 503"),
    ]:
        with pytest.raises(Unreachable, match=cause):
            await found()
    named = f"{real}/"
    assert await found() == ("A", real)
    named = None
    assert await found() == ("A", real) and strays == []
