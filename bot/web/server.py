"""The web server: its routes, its headers, and who is let in."""

import asyncio
import base64
import re
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from urllib.parse import unquote

from aiohttp import web

from bot.chat import Fatal
from bot.engine import Engine
from bot.health import Health
from bot.web import tokens
from bot.web.api import Api
from bot.web.pages import TOKEN, Pages
from config.settings import Web
from storage.database import StoreError

Handler = Callable[[web.Request], Awaitable[web.StreamResponse]]
STATIC = Path(__file__).with_name("static")
HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


def _segment(place: int, quoted: str) -> str:
    """aiohttp's routes match quoted characters only through a pattern."""
    pattern = "".join(rf"\U{ord(each):08x}" for each in unquote(quoted))
    return f"{{prefix{place}:{pattern}}}" if "%" in quoted else quoted


async def _file(file: Path, _: web.Request) -> web.StreamResponse:
    return web.FileResponse(file)


class Server:
    def __init__(self, engine: Engine, pulse: Health, settings: Web) -> None:
        self._engine, self._settings = engine, settings
        # A cookie is shared by every port of a host, so two bots on one would sign each other out.
        self.cookie = f"typhoon_watch_{settings.port}"
        self.open_paths = {"/healthz", "/signin", "/static/board.css"}
        self.pages = Pages(engine, pulse, settings.prefix)
        self.app = web.Application(middlewares=[self._guard], client_max_size=1 << 16)
        self.app.on_response_prepare.append(self._add_headers)
        routes = [
            *self.pages.routes(),
            *Api(engine, pulse, settings).routes(),
            web.get("/signin", self._form),
            web.post("/signin", self._sign_in),
            web.post("/signout", self._sign_out),
        ]
        self.app.add_routes([*routes, web.static("/static", STATIC)])
        self._prefixed = self._add_under_prefix(routes) if settings.prefix else set()

    def _add_under_prefix(self, routes: list[web.RouteDef]) -> set[object]:
        """A proxy may strip the sub-path or keep it, so everything is served both ways."""
        prefix = "".join(f"/{_segment(*each)}" for each in enumerate(self._settings.prefix.split("/")[1:]))
        routes = [*routes, *(web.get(f"/static/{file.name}", partial(_file, file)) for file in STATIC.iterdir())]
        again = [web.route(each.method, prefix + each.path, each.handler) for each in routes]
        if all(each.path != prefix for each in routes):
            again.append(web.get(prefix, self.pages.board))
        return {each.resource for each in self.app.add_routes(again)}

    def _path(self, request: web.Request) -> str:
        """Without the sub-path."""
        is_prefixed = request.match_info.route.resource in self._prefixed
        return request.path.removeprefix(unquote(self._settings.prefix)) if is_prefixed else request.path

    async def run(self) -> None:
        runner = web.AppRunner(self.app, access_log=None, shutdown_timeout=0.2, handler_cancellation=True)
        await runner.setup()
        try:
            try:
                await web.TCPSite(runner, self._settings.host, self._settings.port).start()
            except OSError as error:
                raise Fatal(
                    f"cannot serve the board on {self._settings.host}:{self._settings.port}: {error.strerror}"
                ) from None
            await asyncio.Event().wait()
        finally:
            await runner.cleanup()

    async def _add_headers(self, request: web.Request, response: web.StreamResponse) -> None:
        response.headers.update(HEADERS)
        # The board is redrawn often, and this address names one picture for ever.
        if self._path(request) == "/storyboard.png" and request.query_string and response.status == 200:
            response.headers["Cache-Control"] = "private, max-age=3600"

    def _tokens(self, request: web.Request) -> list[str]:
        """All that may be one: the Authorization header can be a proxy's own, beside a good cookie."""
        scheme, _, value = request.headers.get("Authorization", "").partition(" ")
        found = [value.strip()] if scheme.lower() == "bearer" else []
        if scheme.lower() == "basic":
            # Feed pollers often know no other way.
            with suppress(ValueError):
                found.append(base64.b64decode(value).decode(errors="replace").partition(":")[2])
        # There may be two of one name, if the board has moved to a sub-path.
        found += re.findall(rf"(?:^|;)\s*{self.cookie}=([^;\s]+)", ";".join(request.headers.getall("Cookie", ())))[:2]
        return list(filter(None, found))

    @web.middleware
    async def _guard(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        try:
            if self._path(request) not in self.open_paths:
                known = [each for each in self._tokens(request) if await tokens.holder(self._engine.store, each)]
                if not known:
                    return self._turn_away(request)
                request[TOKEN] = known[0]
            return await handler(request)
        except StoreError:
            raise web.HTTPServiceUnavailable(text="The bot cannot read its log.") from None

    def _turn_away(self, request: web.Request) -> web.Response:
        path = self._path(request)
        if "text/html" in request.headers.get("Accept", "") and not path.startswith(("/api", "/cap", "/metrics")):
            return self.pages.page("signin.html", status=401)
        challenge = {"WWW-Authenticate": 'Basic realm="Typhoon Watch"' if path.startswith("/cap") else "Bearer"}
        return web.json_response(
            {"error": "a token is needed: Authorization: Bearer <token>"}, status=401, headers=challenge
        )

    async def _form(self, _: web.Request) -> web.Response:
        return self.pages.page("signin.html")

    async def _sign_in(self, request: web.Request) -> web.Response:
        token = str((await request.post()).get("token", "")).strip()
        if not await tokens.holder(self._engine.store, token):
            return self.pages.page("signin.html", status=401, refused=True)
        return self.admit(token, "/")

    def admit(self, token: str, address: str) -> web.Response:
        prefix, secure = self._settings.prefix, (self._settings.url or "").startswith("https")
        response = web.Response(status=303, headers={"Location": prefix + address})
        response.set_cookie(
            self.cookie, token, max_age=400 * 86400, path=prefix or "/", httponly=True, samesite="Lax", secure=secure
        )
        return response

    async def _sign_out(self, _: web.Request) -> web.Response:
        response = web.Response(status=303, headers={"Location": f"{self._settings.prefix}/signin"})
        for path in {"/", self._settings.prefix or "/"}:
            response.headers.add("Set-Cookie", f"{self.cookie}=; Max-Age=0; Path={path}")
        return response
