"""HTTP to the homeserver. nio retries for ever and can take an HTML 502 for success, so every answer is checked
here.
"""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any
from urllib.parse import quote, urlencode

import aiohttp
from nio import AsyncClient, AsyncClientConfig
from nio.store import SqliteStore

from bot.chat import ChatError, Forbidden, Rejected, TooFast, Unreachable
from bot.matrix.allowance import Allowance

Json = dict[str, Any]


class TokenDead(Unreachable):
    """The server no longer knows the access token."""


class NotFound(Rejected):
    pass


def path(*parts: str, root: str = "/_matrix/client/v3") -> str:
    return root + "".join("/" + quote(part, safe="") for part in parts)


def rate_limit_path(user: str) -> str:
    return path("users", user, "override_ratelimit", root="/_synapse/admin/v1")


def room_events(news: Json) -> list[Json]:
    """All of one joined room's events in a sync: its state, then its timeline."""
    return [*news.get("state", {}).get("events", []), *news.get("timeline", {}).get("events", [])]


class Wire(AsyncClient):  # type: ignore[misc]
    def __init__(self, homeserver: str, user: str, timeout: float = 20, store_path: str = "") -> None:
        config = AsyncClientConfig(
            max_limit_exceeded=0, max_timeouts=0, request_timeout=timeout, store=SqliteStore, encryption_enabled=True
        )
        super().__init__(homeserver, user, store_path=store_path, config=config)
        self.timeout = timeout
        self.failures = 0
        self.allowance = Allowance()

    async def send(
        self,
        method: str,
        path: str,
        data: Any = None,
        headers: Any = None,
        trace_context: Any = None,
        timeout: float | None = None,
    ) -> Any:
        """All of nio's own requests come through here too."""
        with self._checked():
            response = await super().send(method, path, data, headers, trace_context, timeout or self.timeout)
            _check(response, await response.read())
        return response

    async def call(
        self,
        method: str,
        path: str,
        body: Json | None = None,
        query: Mapping[str, object] | None = None,
        wait: float = 0,
    ) -> Json:
        data = None if body is None else json.dumps(body)
        return await self._request(
            method, path + (f"?{urlencode(query)}" if query else ""), data, "application/json", wait
        )

    async def make_event(self, method: str, path: str, body: Json, query: Mapping[str, object] | None = None) -> Json:
        """A call that puts an event in a room, and so counts against the rate limit."""
        try:
            answer = await self.call(method, path, body, query)
        except TooFast as error:
            self.allowance.refused(error.seconds)
            raise
        self.allowance.spend()
        return answer

    async def is_rate_limited(self) -> bool:
        """Synapse lifts all of an account's limits together, and allows one change of presence in 10 s. So saying
        twice that the bot is offline finds out, and costs no post."""
        try:
            for _ in range(2):
                await self.call("PUT", path("presence", self.user, "status"), {"presence": "offline"})
        except TooFast:
            return True
        except (Forbidden, Rejected):
            pass
        return False

    async def upload(self, data: bytes, media_type: str) -> str:
        address = path("upload", root="/_matrix/media/v3")
        return str((await self._request("POST", address, data, media_type, 5 * self.timeout))["content_uri"])

    async def download(self, uri: str, limit: int) -> bytes:
        """Always from our own homeserver, whichever server the address names. Raises Rejected past the limit."""
        server, _, media = uri.removeprefix("mxc://").partition("/")
        if not uri.startswith("mxc://") or not all(part.strip(".") for part in (server, media)):
            raise Rejected("its address is not a Matrix one")
        address = path("download", server, media, root="/_matrix/client/v1/media")
        with self._checked():
            async with await super().send("GET", address, None, self._headers(), None, 2 * self.timeout) as response:
                if response.status != 200:
                    _check(response, await response.content.read(4096))
                data = bytearray()
                async for chunk in response.content.iter_chunked(1 << 16):
                    data += chunk
                    if max(len(data), response.content_length or 0) > limit:
                        raise Rejected(f"it is larger than the limit of {limit >> 20} MiB")
                return bytes(data)

    async def _request(self, method: str, address: str, data: str | bytes | None, media_type: str, wait: float) -> Json:
        with self._checked():
            response = await super().send(method, address, data, self._headers(media_type), None, self.timeout + wait)
            return _check(response, await response.read())

    def _headers(self, media_type: str = "application/json") -> dict[str, str]:
        return {"Content-Type": media_type} | (
            {"Authorization": f"Bearer {self.access_token}"} if self.access_token else {}
        )

    @contextmanager
    def _checked(self) -> Iterator[None]:
        try:
            yield
        except TimeoutError:
            self.failures += 1
            raise Unreachable("the homeserver did not answer in time") from None
        except aiohttp.ClientError as error:
            self.failures += 1
            detail = (
                f" ({error.os_error.strerror or error.os_error})"
                if isinstance(error, aiohttp.ClientConnectorError)
                else ""
            )
            raise Unreachable(f"the connection to the homeserver failed: {type(error).__name__}{detail}") from None
        except ChatError:
            self.failures += 1
            raise


def _check(response: aiohttp.ClientResponse, raw: bytes) -> Json:
    status = response.status
    try:
        body = json.loads(raw)
    except ValueError:
        body = None
    if status == 429:
        given = body.get("retry_after_ms") if isinstance(body, dict) else None
        header = response.headers.get("Retry-After", "")
        seconds = given / 1000 if isinstance(given, int) else int(header) if header.isdecimal() else 5
        raise TooFast(min(max(seconds, 0.05), 300))
    if status == 200 and isinstance(body, list):
        return {"list": body}
    # Only the homeserver's own refusal is final. Anything else may be a proxy's, and may pass.
    if not isinstance(body, dict) or status >= 500 or (status != 200 and "errcode" not in body):
        raise Unreachable(f"the homeserver answered {status}" + ("" if isinstance(body, dict) else ", not in JSON"))
    if status == 200:
        return body
    cause = f"{body['errcode']}: {str(body.get('error', ''))[:200]}"
    if body["errcode"] in ("M_UNKNOWN_TOKEN", "M_MISSING_TOKEN"):
        raise TokenDead(body["errcode"])
    raise {401: Forbidden, 403: Forbidden, 404: NotFound}.get(status, Rejected)(cause)
