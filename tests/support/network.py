"""A closed network on loopback: an authority, a forward proxy, and TLS fronts that demand a client certificate."""

import asyncio
import ssl
from base64 import b64encode
from contextlib import AsyncExitStack, suppress
from urllib.parse import urlsplit

import trustme
from aiohttp import web

from bot.matrix.homeserver import free_port

PROXY_PASSWORD = "proxy-秘密:@/secret"
CERTIFICATES = 'ca_file = "ca.pem"\nclient_cert = "bot.pem"\nclient_key = "bot.key"\n'


async def _join(one, other):
    async def copy(reader, writer):
        with suppress(OSError):
            while data := await reader.read(1 << 16):
                writer.write(data)
                await writer.drain()
        writer.close()

    await asyncio.gather(copy(one[0], other[1]), copy(other[0], one[1]))


class ClosedNetwork(AsyncExitStack):
    def __init__(self, folder):
        super().__init__()
        self.authority = trustme.CA()
        self.authority.cert_pem.write_to_path(folder / "ca.pem")
        self.client = self.authority.issue_cert("bot@example.org", common_name="watchbot")
        self.client.cert_chain_pems[0].write_to_path(folder / "bot.pem")
        self.client.private_key_pem.write_to_path(folder / "bot.key")
        # The ports that the proxy allows, each with the loopback port that it leads to, and what it was asked for.
        self.allowed, self.proxied = {}, []
        # Whether it sends a server's greeting in the same packet as its own answer.
        self.joins_greeting = False

    def tls(self, demand=True, names=("127.0.0.1", "localhost"), **dates):
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.authority.issue_cert(*names, **dates).configure_cert(context)
        self.authority.configure_trust(context)
        context.verify_mode = ssl.CERT_REQUIRED if demand else ssl.CERT_NONE
        return context

    async def _listen(self, handle, tls=None):
        async def guarded(reader, writer):
            self.callback(writer.transport.abort)
            with suppress(OSError, asyncio.IncompleteReadError, asyncio.CancelledError):
                await handle(reader, writer)
            writer.close()

        server = await asyncio.start_server(guarded, "127.0.0.1", 0, ssl=tls)
        self.callback(server.close)
        return server.sockets[0].getsockname()[1]

    def allow(self, port):
        self.allowed[port] = port
        return port

    async def web(self, handle, tls=None):
        """Returns the port of a server that answers everything with this handler."""
        app, port = web.Application(client_max_size=1 << 26), free_port()
        app.router.add_route("*", "/{path:.*}", handle)
        runner = web.AppRunner(app, shutdown_timeout=0.1, handler_cancellation=True)
        await runner.setup()
        self.push_async_callback(runner.cleanup)
        await web.TCPSite(runner, "127.0.0.1", port, ssl_context=tls).start()
        return self.allow(port)

    async def front(self, port):
        async def handle(*client):
            await _join(client, await asyncio.open_connection("127.0.0.1", port))

        return self.allow(await self._listen(handle, self.tls()))

    async def proxy(self):
        """Returns its address, with the user's name."""
        login = b"Proxy-Authorization: Basic " + b64encode(f"watch:{PROXY_PASSWORD}".encode())

        async def handle(reader, writer):
            first, *headers = (await reader.readuntil(b"\r\n\r\n")).split(b"\r\n")
            method, target, version = first.decode().split()
            url = urlsplit(f"//{target}" if method == "CONNECT" else target)
            if login not in headers or url.port not in self.allowed:
                return writer.write(b"HTTP/1.1 %d No\r\nContent-Length: 0\r\n\r\n" % (403 if login in headers else 407))
            self.proxied.append(url.port)
            far = await asyncio.open_connection("127.0.0.1", self.allowed[url.port])
            if method == "CONNECT":
                writer.write(b"HTTP/1.1 200 OK\r\n\r\n" + (await far[0].readline() if self.joins_greeting else b""))
            else:
                start = f"{method} {url._replace(scheme='', netloc='').geturl()} {version}\r\nConnection: close"
                far[1].write(b"\r\n".join([start.encode(), *(each for each in headers if each != login)]))
            await _join((reader, writer), far)

        return f"http://watch@127.0.0.1:{await self._listen(handle)}"
