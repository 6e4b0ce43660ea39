"""Stands in for nio's `AsyncClient.send`: the way to the fake homeserver and back, with what goes wrong on it."""

import io
import json

import aiohttp

from tests.simulator.endpoints import Endpoints, Refusal, Request
from tests.simulator.loop import PROCESS, resolve
from tests.simulator.timeline import position

_PAGE = b"<html><body><h1>nginx</h1></body></html>"


class Response:
    """As much of aiohttp's as the bot and nio use."""

    content_disposition = None

    def __init__(self, status, body, cut=False):
        self.status, self.headers, self.content, self._cut = status, {}, _Stream(self), cut
        self.content_type = "application/octet-stream" if isinstance(body, bytes) else "application/json"
        self.raw = body if isinstance(body, bytes) else json.dumps(body).encode()
        self.content_length = len(self.raw)

    async def read(self):
        if self._cut:
            raise aiohttp.ClientPayloadError("Response payload is not completed")
        return self.raw

    async def json(self, **_):
        return json.loads(await self.read())

    def release(self):
        pass

    async def __aenter__(self):
        return self

    async def __aexit__(self, *_):
        pass


class _Stream:
    def __init__(self, response):
        self._response, self._rest = response, None

    async def read(self, size=-1):
        self._rest = self._rest or io.BytesIO(await self._response.read())
        return self._rest.read(size)

    async def iter_chunked(self, size):
        while chunk := await self.read(size):
            yield chunk


def _error(status, code, **more):
    return Response(status, Refusal(status, code, **more).body)


class Network:
    def __init__(self, server, loop, random, faults, trace):
        self._server, self._loop, self._random, self._faults, self._trace = server, loop, random, faults, trace
        self._endpoints = Endpoints(server, loop, faults)

    async def send(self, client, method, path, data=None, headers=None, trace_context=None, timeout=None):
        """A request that has left goes on, whatever becomes of its sender."""
        loop, answer = self._loop, self._loop.create_future()
        PROCESS.get().reach_out()
        request = Request.of(method, path, data, headers)
        timeout = client.config.request_timeout if timeout is None else getattr(timeout, "total", timeout)
        timer = loop.after(timeout or 3600, resolve, answer, TimeoutError())
        if not self._hangs(request):
            loop.after(self._latency(), self._arrive, request, answer)
        elif request.endpoint != "download" and self._random.random() < 0.3:
            loop.after((timeout or 0) + self._random.uniform(0, 10), self._arrive, request, answer)
        outcome = "cancelled"
        try:
            response = await answer
            outcome = response.status
            return response
        except Exception as error:
            outcome = type(error).__name__
            raise
        finally:
            timer.cancel()
            asked = [f"{key}={request.query[key]}" for key in ("since", "dir", "from", "to") if key in request.query]
            self._trace("http", f"{' '.join([request.endpoint, *request.parts, *asked])} -> {outcome}")

    def _latency(self):
        return self._random.uniform(0.002, 0.05)

    def _hangs(self, request):
        return self._faults.strikes("hang") or (
            request.endpoint == "download" and self._faults.strikes("download_hang")
        )

    def _reply(self, answer, outcome):
        self._loop.after(self._latency(), resolve, answer, outcome)

    def _arrive(self, request, answer):
        if refused := self._failure(request):
            self._reply(answer, refused)
        elif request.endpoint == "sync" and "since" in request.query:
            # Synapse takes a token from its future to mean now.
            since = min(position(request.query["since"])[1], self._server.stream)
            self._long_poll(request._replace(query=request.query | {"since": f"s{since}"}), answer)
        else:
            self._deliver(answer, *self._handle(request))

    def _handle(self, request):
        try:
            return 200, self._endpoints.answer(request)
        except Refusal as refusal:
            return refusal.status, refusal.body

    def _deliver(self, answer, status, body):
        if not self._faults.strikes("cut_answer"):
            self._reply(answer, Response(status, body))
        else:
            cut = (Response(status, body, cut=True), aiohttp.ServerDisconnectedError(), Response(504, _PAGE))
            self._reply(answer, self._random.choice(cut))

    def _long_poll(self, request, answer):
        def look(last=False):
            if look not in self._server.waiting:
                return
            status, body = self._handle(request)
            if self._server.is_down:
                self._reply(answer, aiohttp.ServerDisconnectedError())
            elif last or status != 200 or "rooms" in body:
                self._deliver(answer, status, body)
            else:
                return
            self._server.waiting.remove(look)

        self._server.waiting.append(look)
        self._loop.after(int(request.query.get("timeout", 0)) / 1000, look, True)
        look()

    def _failure(self, request):
        """The answer to a request that takes no effect, if this is one."""
        strikes, choice, endpoint = self._faults.strikes, self._random.choice, request.endpoint
        room = next(iter(request.parts), None)
        if self._server.is_down:
            return aiohttp.ClientOSError(104, "Connection reset by peer")
        if strikes("server_error"):
            return _error(choice((500, 503)), "M_UNKNOWN")
        if strikes("bad_gateway"):
            return Response(502, _PAGE)
        if strikes("too_fast"):
            return _error(429, "M_LIMIT_EXCEEDED", retry_after_ms=choice((100, 2000, 15_000)))
        if endpoint == "messages" and strikes("history_403", room):
            return _error(403, "M_FORBIDDEN")
        if endpoint == "messages" and strikes("history_500", room):
            return _error(500, "M_UNKNOWN")
        if endpoint in ("send", "redact") and strikes("send_500", room):
            return _error(500, "M_UNKNOWN")
        if endpoint == "upload" and strikes("upload_413"):
            return choice((Response(413, _PAGE), _error(413, "M_TOO_LARGE")))
        if endpoint == "download" and strikes("download_error"):
            slow = _error(429, "M_LIMIT_EXCEEDED", retry_after_ms=5000)
            return choice((_error(404, "M_NOT_FOUND"), slow, Response(502, _PAGE), _error(504, "M_NOT_YET_UPLOADED")))
        return None
