"""A proxy on loopback that fails on request."""

import asyncio

import aiohttp
from aiohttp import web
from yarl import URL

from bot.matrix.homeserver import free_port


class Proxy:
    def __init__(self, target):
        self.target, self.port = target, free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        # Given a request, names the fault to inject, or None.
        self.fault = lambda request: None
        self.faults = 0
        self.held = []

    async def start(self):
        self._session = aiohttp.ClientSession(timeout=aiohttp.ClientTimeout(total=None))
        app = web.Application(client_max_size=1 << 26)
        app.router.add_route("*", "/{path:.*}", self._handle)
        self._runner = web.AppRunner(app, shutdown_timeout=0.1, handler_cancellation=True)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", self.port).start()
        return self

    async def stop(self):
        await self._runner.cleanup()
        await self._session.close()

    async def forward(self, method, address, headers, body):
        async with self._session.request(
            method, URL(self.target + address, encoded=True), data=body, headers=headers
        ) as answer:
            return answer.status, answer.content_type, await answer.read()

    async def _handle(self, request):
        headers = {name: request.headers[name] for name in ("Authorization", "Content-Type") if name in request.headers}
        call = (request.method, request.raw_path, headers, await request.read())
        fault = self.fault(request)
        self.faults += bool(fault)
        if fault == "502":
            return web.Response(status=502, text="<html>Bad Gateway</html>", content_type="text/html")
        if fault == "portal":
            return web.Response(text="<html>Sign in to the network</html>", content_type="text/html")
        if fault == "hang":
            await asyncio.sleep(600)
        if fault == "hold":
            self.held.append(call)
            return web.json_response({})
        status, kind, body = await self.forward(*call)
        if fault != "cut" and self.fault(request) is None:
            return web.Response(status=status, body=body, content_type=kind)
        # The server has done what was asked, but the caller never learns it.
        response = web.StreamResponse(status=status, headers={"Content-Length": str(len(body))})
        await response.prepare(request)
        await response.write(body[: len(body) // 2])
        request.transport.close()
        return response
