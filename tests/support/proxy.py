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
        if fault == "413":
            return web.Response(status=413, text="<html>Request Entity Too Large</html>", content_type="text/html")
        if fault == "400":
            return web.json_response({"errcode": "M_INVALID_PARAM", "error": "no such token"}, status=400)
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


class Link:
    """Passes a database's bytes along until it is cut."""

    def __init__(self, url):
        self._target, self._port, self._writers = URL(url), free_port(), []
        self.url = str(self._target.with_port(self._port))

    async def mend(self):
        self._server = await asyncio.start_server(self._connect, "127.0.0.1", self._port)

    async def cut(self):
        self._server.close()
        for writer in self._writers:
            writer.close()

    async def _connect(self, reader, writer):
        far_reader, far_writer = await asyncio.open_connection(self._target.host, self._target.port)
        self._writers += [writer, far_writer]
        await asyncio.gather(_copy(reader, far_writer), _copy(far_reader, writer), return_exceptions=True)


async def _copy(reader, writer):
    try:
        while data := await reader.read(1 << 16):
            writer.write(data)
    finally:
        writer.close()
