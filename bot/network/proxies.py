"""Which proxy serves an address, and a tunnel through one for what is not HTTP."""

import asyncio
import ipaddress
import re
import socket
from base64 import b64encode
from collections.abc import Iterable
from dataclasses import dataclass, field
from urllib.parse import unquote, urlsplit
from urllib.request import getproxies_environment

from yarl import URL

from bot.network.failures import ProxyFailed, proxy_down, proxy_refusal
from config.network import proxy_address

MAX_HEADERS = 1 << 14


@dataclass(frozen=True)
class Proxy:
    # The login is kept out of the address, so that no error or log line can show it.
    url: URL
    headers: dict[str, str] = field(repr=False)

    @classmethod
    def at(cls, address: str, password: str | None) -> "Proxy":
        parts = urlsplit(address)
        login = f"{unquote(parts.username or '')}:{unquote(parts.password or '') or password or ''}"
        headers = {"Proxy-Authorization": f"Basic {b64encode(login.encode()).decode()}"} if parts.username else {}
        return cls(URL(f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}"), headers)


def from_environment(scheme: str, password: str | None) -> Proxy | None:
    found = getproxies_environment()
    name = scheme if scheme in found else "all"
    try:
        return Proxy.at(proxy_address(found[name]), password) if name in found else None
    except ValueError as error:
        fix = "Mend it, or set proxy in [network] to an address or to false"
        raise ProxyFailed(f"the variable {name}_proxy {error}", fix) from None


def is_loopback(url: URL) -> bool:
    return is_listed(url, ("localhost", "127.0.0.0/8", "::1"))


def is_exempt(url: URL, no_proxy: Iterable[str]) -> bool:
    return is_listed(url, [*no_proxy, *re.split(r"[,;\s]+", getproxies_environment().get("no", ""))])


def is_listed(url: URL, entries: Iterable[str]) -> bool:
    """An entry is *, an address, a range, or a domain with all below it. A name or address may have a port."""
    host = (url.host or "").rstrip(".")
    for entry in (each.strip().lower() for each in entries if each.strip()):
        if with_port := re.fullmatch(r"(\[.+]|[^:]+):([0-9]{1,5})", entry):
            if int(with_port[2]) != url.port:
                continue
            entry = with_port[1]
        try:
            if ipaddress.ip_address(host) in ipaddress.ip_network(entry.strip("[]"), strict=False):
                return True
        except ValueError:
            if entry == "*" or f".{host}".endswith(f".{entry.strip('*.')}"):
                return True
    return False


async def _connect(host: str, port: int) -> socket.socket:
    loop, failure = asyncio.get_running_loop(), OSError()
    for family, kind, protocol, _, address in await loop.getaddrinfo(host, port, type=socket.SOCK_STREAM):
        opened = socket.socket(family, kind, protocol)
        try:
            opened.setblocking(False)
            await loop.sock_connect(opened, address)
            return opened
        except BaseException as error:
            opened.close()
            if not isinstance(error, OSError):
                raise
            failure = error
    raise failure


async def tunnel(proxy: Proxy, host: str, port: int, table: str) -> socket.socket:
    """By CONNECT. The answer is read a byte at a time, since a mail server's greeting may follow in the same packet,
    and the libraries that do this drop it.
    """
    target = f"[{host}]:{port}" if ":" in host else f"{host.encode('idna').decode()}:{port}"
    lines = [f"CONNECT {target} HTTP/1.1", f"Host: {target}", *map(": ".join, proxy.headers.items()), "", ""]
    try:
        opened = await _connect(proxy.url.host or "", proxy.url.port or 80)
    except OSError as error:
        raise proxy_down(error) from None
    loop, answer = asyncio.get_running_loop(), b""
    try:
        await loop.sock_sendall(opened, "\r\n".join(lines).encode())
        while not answer.endswith((b"\r\n\r\n", b"\n\n")) and len(answer) < MAX_HEADERS:
            if not (byte := await loop.sock_recv(opened, 1)):
                break
            answer += byte
        status = re.match(rb"HTTP/1\.[01] ([0-9]{3})", answer)
        if status is None:
            raise ProxyFailed("the proxy did not answer in HTTP", f"Check proxy in {table}")
        if not status[1].startswith(b"2"):
            raise proxy_refusal(int(status[1]), table)
    except BaseException:
        opened.close()
        raise
    return opened
