"""One far end's route: its own settings laid over [network]."""

import re
import ssl
from typing import Any

import aiohttp
from yarl import URL

from bot.network import proxies, tls
from bot.network.failures import NoConnection, explain, explain_answer
from bot.network.proxies import Proxy
from config.network import Connection, Network
from config.secrets import Secrets, named_secret


class Route:
    """`table` is its name in the settings, such as matrix or relays[hq]. Raises BadSetting."""

    def __init__(
        self,
        table: str,
        own: Connection,
        network: Network,
        secrets: Secrets | None = None,
        only_own_authority: bool = False,
    ) -> None:
        self._own, self._network, self._secrets = own, network, secrets
        self.table = table if "[" in table else f"[{table}]"
        # relays[north-hq] has secrets that start RELAY_NORTH_HQ_.
        self._secret_prefix = re.sub(r"\W", "_", table.replace("relays[", "relay_").rstrip("]")).upper()
        self._proxy_password = self._secret("proxy_password")

        def source(key: str) -> tuple[Connection, str]:
            return (network, "network") if getattr(own, key) is None else (own, table)

        self.trusts_the_system = not (only_own_authority and own.ca_file)
        self.tls = ssl.create_default_context() if self.trusts_the_system else ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        given, name = source("ca_file")
        self.ca_file = given.ca_file or None
        self.authorities = tls.add_authorities(self.tls, self.ca_file, f"{name}.ca_file") if self.ca_file else []
        given, name = source("client_cert")
        self.certificate = None
        if given.client_cert:
            password = self._secret("client_key_password")
            self.certificate = tls.add_identity(self.tls, given.client_cert, given.client_key or None, password, name)

    def _secret(self, name: str) -> str | None:
        own = named_secret(f"{self._secret_prefix}_{name.upper()}")
        return own or (self._secrets.reveal(name) if self._secrets else named_secret(name.upper()))

    @property
    def own_proxy(self) -> Proxy | None:
        return Proxy.at(self._own.proxy, self._proxy_password) if self._own.proxy else None

    def proxy_for(self, url: URL) -> Proxy | None:
        if self._own.proxy is not None:
            return self.own_proxy
        shared = self._network.proxy
        if shared is False or proxies.is_exempt(url, self._network.no_proxy):
            return None
        try:
            password = self._proxy_password
            proxy = Proxy.at(shared, password) if shared else proxies.from_environment(url.scheme, password)
        except OSError:
            if proxies.is_loopback(url):
                return None
            raise
        # A proxy on another host would look for the server on that host.
        return None if proxy and proxies.is_loopback(url) and not proxies.is_loopback(proxy.url) else proxy

    def session(self, timeout: float) -> aiohttp.ClientSession:
        proxy_for = self.proxy_for

        class Request(aiohttp.ClientRequest):
            """The proxy is chosen for each request, since a redirect may lead to another host."""

            def __init__(self, method: str, url: URL, **options: Any) -> None:
                if proxy := proxy_for(url):
                    options["proxy"] = proxy.url
                    # Inside a tunnel, a header would reach the far end.
                    key = "proxy_headers" if url.scheme == "https" else "headers"
                    options[key] = {**(options.get(key) or {}), **proxy.headers}
                super().__init__(method, url, **options)

        return aiohttp.ClientSession(
            connector=aiohttp.TCPConnector(ssl=self.tls),
            timeout=aiohttp.ClientTimeout(total=timeout),
            request_class=Request,
        )

    def failure(self, lead: str, error: BaseException) -> NoConnection:
        cause, fix = explain(error, self.table, self.certificate is not None)
        return NoConnection(f"{lead}: {cause}", fix)

    def check_answer(self, lead: str, status: int, body: bytes) -> None:
        """Raises NoConnection if the answer is a refusal of the proxy's login or of the client certificate."""
        if found := explain_answer(status, body, self.table, self.certificate is not None):
            raise NoConnection(f"{lead}: {found[0]}", found[1])


async def read_at_most(answer: aiohttp.ClientResponse, limit: int) -> bytes:
    """Stops soon after the limit, so the caller can tell that there was more."""
    data = bytearray()
    async for chunk in answer.content.iter_chunked(1 << 16):
        data += chunk
        if len(data) > limit:
            break
    return bytes(data)
