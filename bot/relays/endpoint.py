"""The far end of a webhook or of Teams. Errors never quote its address, which may be a secret."""

import re

import aiohttp
from yarl import URL

from bot.chat import Fatal, Forbidden, Rejected, TooFast, TooLarge, Unreachable
from bot.network.failures import FAILURES, NoConnection, retry_after
from bot.network.route import read_at_most
from bot.relays import route_of, secret
from config.relays import Relay
from config.site import Site

LONGEST_PAUSE = 900.0
_FAILED = "the far end could not be reached"


class Endpoint:
    def __init__(self, site: Site, relay: Relay, timeout: float) -> None:
        self.secret, self.route, self._timeout = secret(relay), route_of(site, relay), timeout
        address = relay.url or self.secret
        try:
            # A signed address must go out as it was given.
            self.url = URL(address, encoded=bool(re.fullmatch("[!-~]+", address)))
            if self.url.scheme not in ("http", "https") or not self.url.host or not self.url.port:
                raise ValueError
        except ValueError:
            raise Fatal(
                f"the secret of the relay {relay.name} must be its Workflows address, starting https://"
            ) from None

    async def _ask(
        self, method: str, url: URL, body: bytes | None = None, headers: dict[str, str] | None = None
    ) -> aiohttp.ClientResponse:
        try:
            async with (
                self.route.session(self._timeout) as session,
                session.request(method, url, data=body, headers=headers, allow_redirects=False) as answer,
            ):
                page = await read_at_most(answer, 4096) if answer.status == 400 else b""
        except FAILURES as error:
            raise self.route.failure(_FAILED, error) from None
        self.route.check_answer(_FAILED, answer.status, page)
        return answer

    async def post(self, body: bytes, headers: dict[str, str]) -> None:
        answer = await self._ask("POST", self.url, body, headers | {"Content-Type": "application/json"})
        code, cause = answer.status, f"the far end answered {answer.status}"
        if code in (429, 503) and (seconds := retry_after(answer.headers)) is not None:
            raise TooFast(min(max(seconds, 1), LONGEST_PAUSE))
        if code >= 500 or code in (408, 429):
            raise Unreachable(cause)
        if code >= 300:
            raise {400: Rejected, 413: TooLarge, 422: Rejected}.get(code, Forbidden)(cause)

    async def probe(self) -> str:
        """A whole request, since in TLS 1.3 a client certificate is refused only after the handshake."""
        code = (await self._ask("OPTIONS", self.url.with_path("/"))).status
        # Without a tunnel, a proxy's own refusal comes as an answer.
        relayed = self.url.scheme == "http" and self.route.proxy_for(self.url)
        if code in (502, 504) or (relayed and code in (403, 500, 503)):
            fix = f"Check the address in {self.route.table}, that its server runs, and that any proxy allows it"
            raise NoConnection(f"the far end, or a proxy on the way, answered {code}", fix)
        return "the far end takes connections; nothing was sent"
