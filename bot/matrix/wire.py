"""HTTP to the homeserver. nio retries for ever and can take an HTML 502 for success, so every answer is checked
here.
"""

import asyncio
import json
import re
from collections.abc import Awaitable, Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Literal, TypeVar
from urllib.parse import quote, urlencode

import aiohttp
from nio import AsyncClient, AsyncClientConfig
from nio.store import SqliteStore

from bot.chat import ChatError, Forbidden, Rejected, TooFast, TooLarge, Unreachable
from bot.matrix.allowance import Allowance
from bot.matrix.connection.answers import Json, NotFound, NotMatrix, TokenDead, TokenExpired, Unrecognized, read_answer
from bot.matrix.connection.key_store import key_store_name
from bot.network.failures import FAILURES, NoConnection, explain
from bot.network.route import Route, read_at_most
from config.secrets import Secrets
from config.settings import Settings

__all__ = ["Json", "NotFound", "TokenDead", "Wire", "path", "rate_limit_path", "room_events", "wire_for"]
T = TypeVar("T")
MEDIA, OLD_MEDIA = "/_matrix/client/v1/media", "/_matrix/media/v3"
MAX_REFUSAL = 1 << 16
_FAILED = "the connection to the homeserver failed"


def path(*parts: str, root: str = "/_matrix/client/v3") -> str:
    return root + "".join("/" + quote(part, safe="") for part in parts)


def rate_limit_path(user: str) -> str:
    return path("users", user, "override_ratelimit", root="/_synapse/admin/v1")


def room_events(news: Json) -> list[Json]:
    """All of one joined room's events in a sync: its state, then its timeline."""
    return [*news.get("state", {}).get("events", []), *news.get("timeline", {}).get("events", [])]


class Wire(AsyncClient):  # type: ignore[misc]
    """With no route it connects directly, and trusts the system's authorities."""

    def __init__(
        self, homeserver: str, user: str, timeout: float = 20, store_path: str = "", route: Route | None = None
    ) -> None:
        config = AsyncClientConfig(
            max_limit_exceeded=0, max_timeouts=0, request_timeout=timeout, store=SqliteStore, encryption_enabled=True
        )
        super().__init__(homeserver, user, store_path=store_path, config=config)
        self.timeout, self.route = timeout, route
        self.failures = 0
        self.allowance = Allowance()
        # How far `homeserver` is known to be the server itself: "no" if it is only the host in the bot's id.
        self.is_found: Literal["no", "perhaps", "yes"] = "perhaps"
        # Gives a new token for the same device. Logging in sets it.
        self.renew: Callable[[], Awaitable[str]] | None = None
        self._renewing = asyncio.Lock()

    def load_store(self) -> None:
        if self.store_path and not self.store:
            name = key_store_name(Path(self.store_path), self.user_id, self.device_id)
            self.config: AsyncClientConfig = replace(self.config, store_name=name)
        super().load_store()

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

        async def attempt(token: str) -> Any:
            sent = headers | _bearer(token) if headers and "Authorization" in headers else headers
            with self._translated():
                response = await self._open(method, path, data, sent, timeout or self.timeout, trace_context)
                self._check(response, await response.read())
            return response

        return await self._with_token(attempt)

    async def call_with(self, token: str, method: str, path: str, body: Json | None = None) -> Json:
        """With another token or none, leaving the wire's own alone: other requests may be under way."""
        return await self._exchange(token, method, path, None if body is None else json.dumps(body))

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

    async def media_config(self) -> tuple[int | None, bool]:
        """The largest upload in bytes, if the server says, and whether its media are authenticated."""
        answer, root = await _either_media_root(lambda root: self.call("GET", path("config", root=root)))
        limit = answer.get("m.upload.size")
        return limit if type(limit) is int and limit > 0 else None, root == MEDIA

    async def upload(self, data: bytes, media_type: str) -> str:
        # A server may hang up on a file that is too large, which would look like an outage.
        limit = None
        with suppress(ChatError):
            limit, _ = await self.media_config()
        if limit and len(data) > limit:
            raise TooLarge(f"the file is larger than the homeserver's limit of {limit / (1 << 20):.3g} MiB")
        answer = await self._request("POST", path("upload", root=OLD_MEDIA), data, media_type, 5 * self.timeout)
        if not isinstance(uri := answer.get("content_uri"), str):
            raise Unreachable("the homeserver's answer gives no address for the file")
        return uri

    async def download(self, uri: str, limit: int) -> bytes:
        """Always from our own homeserver, whichever server the address names. Raises Rejected past the limit."""
        named = re.fullmatch(r"mxc://([!-.0-~]{1,255})/([!-~]{1,255})", uri) if isinstance(uri, str) else None
        if not named or not all(part.strip(".") for part in named.groups()):
            raise Rejected("its address is not a Matrix one")

        async def attempt(root: str, token: str) -> bytes:
            address = path("download", *named.groups(), root=root)
            with self._translated():
                async with await self._open("GET", address, None, _bearer(token), 2 * self.timeout) as response:
                    if response.status != 200:
                        self._check(response, await read_at_most(response, MAX_REFUSAL))
                    declared = response.content_length or 0
                    if declared > limit or len(data := await read_at_most(response, limit)) > limit:
                        raise TooLarge(f"it is larger than the limit of {limit >> 20} MiB")
                    return data

        return (await _either_media_root(lambda root: self._with_token(partial(attempt, root))))[0]

    async def _request(self, method: str, address: str, data: str | bytes | None, media_type: str, wait: float) -> Json:
        return await self._with_token(lambda token: self._exchange(token, method, address, data, media_type, wait))

    async def _with_token(self, attempt: Callable[[str], Awaitable[T]]) -> T:
        """An expired token is renewed on the spot, so that an alert need not wait for the sync to notice."""
        token = self.access_token
        try:
            try:
                return await attempt(token)
            except TokenExpired:
                async with self._renewing:
                    if self.access_token == token:
                        if self.renew is None:
                            raise
                        self.access_token: str = await self.renew()
                return await attempt(self.access_token)
        except ChatError:
            self.failures += 1
            raise

    async def _exchange(
        self,
        token: str,
        method: str,
        address: str,
        data: str | bytes | None,
        media_type: str = "application/json",
        wait: float = 0,
    ) -> Json:
        headers = {"Content-Type": media_type} | _bearer(token)
        with self._translated():
            response = await self._open(method, address, data, headers, self.timeout + wait)
            return self._check(response, await response.read())

    async def _open(
        self, method: str, address: str, data: Any, headers: Any, timeout: float, trace_context: Any = None
    ) -> Any:
        if self.route and not self.client_session:
            self.client_session: aiohttp.ClientSession | None = self.route.session(self.timeout)
        return await super().send(method, address, data, headers, trace_context, timeout)

    def _check(self, response: aiohttp.ClientResponse, raw: bytes) -> Json:
        if self.route:
            self.route.check_answer(_FAILED, response.status, raw)
        return read_answer(response, raw)

    @contextmanager
    def _translated(self) -> Iterator[None]:
        try:
            yield
        except FAILURES as error:
            cause, fix = explain(error, "[matrix]", bool(self.route and self.route.certificate))
            late = isinstance(error, TimeoutError)
            raise NoConnection(
                "the homeserver did not answer in time" if late else f"{_FAILED}: {cause}", fix
            ) from None


def _bearer(token: str | None) -> dict[str, str]:
    return {"Authorization": f"Bearer {token}"} if token else {}


async def _either_media_root(ask: Callable[[str], Awaitable[T]]) -> tuple[T, str]:
    """Servers from before Matrix 1.11, and proxies set up for them, know only the old addresses."""
    try:
        return await ask(MEDIA), MEDIA
    except (Unrecognized, NotMatrix) as first:
        try:
            return await ask(OLD_MEDIA), OLD_MEDIA
        except NotFound:
            # A newer server hides its files from the old address, so this does not show that the file is gone.
            if isinstance(first, NotMatrix):
                raise first from None
            raise


def wire_for(settings: Settings, secrets: Secrets, store_path: str = "") -> Wire:
    """The bot's wire, with its proxy and certificates. `log_in` then finds the server and gives it a token."""
    matrix = settings.matrix
    route = Route("matrix", matrix, settings.network, secrets)
    wire = Wire(matrix.address, matrix.user, matrix.timeout_seconds, store_path, route)
    wire.is_found = "perhaps" if matrix.homeserver else "no"
    return wire
