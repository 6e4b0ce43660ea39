"""The web server: its routes, its headers, and who is let in."""

import asyncio
import base64
import binascii
from collections.abc import Awaitable, Callable
from pathlib import Path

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
HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


class Server:
    def __init__(self, engine: Engine, pulse: Health, settings: Web) -> None:
        self._engine, self._settings = engine, settings
        # A cookie is shared by every port of a host, so two bots on one would sign each other out.
        self.cookie = f"typhoon_watch_{settings.port}"
        self.open_paths = {"/healthz", "/signin", "/static/board.css"}
        self.pages = Pages(engine, pulse)
        self.app = web.Application(middlewares=[self._guard], client_max_size=1 << 16)
        self.app.on_response_prepare.append(self._add_headers)
        self.app.add_routes([*self.pages.routes(), *Api(engine, pulse, settings).routes()])
        self.app.add_routes(
            [web.get("/signin", self._form), web.post("/signin", self._sign_in), web.post("/signout", self._sign_out)]
        )
        self.app.router.add_static("/static", Path(__file__).with_name("static"))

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
        if request.path == "/storyboard.png" and request.query_string and response.status == 200:
            response.headers["Cache-Control"] = "private, max-age=3600"

    def _token(self, request: web.Request) -> str:
        scheme, _, value = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() == "basic":
            # Feed pollers often know no other way.
            try:
                return base64.b64decode(value).decode(errors="replace").partition(":")[2]
            except (binascii.Error, ValueError):
                return ""
        return value.strip() if scheme.lower() == "bearer" else request.cookies.get(self.cookie, "")

    @web.middleware
    async def _guard(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        try:
            if request.path not in self.open_paths:
                token = request[TOKEN] = self._token(request)
                if not (token and await tokens.holder(self._engine.store, token)):
                    return self._turn_away(request)
            return await handler(request)
        except StoreError:
            raise web.HTTPServiceUnavailable(text="The bot cannot read its log.") from None

    def _turn_away(self, request: web.Request) -> web.Response:
        if "text/html" in request.headers.get("Accept", "") and not request.path.startswith(
            ("/api", "/cap", "/metrics")
        ):
            return self.pages.page("signin.html", status=401)
        challenge = {"WWW-Authenticate": 'Basic realm="Typhoon Watch"' if request.path.startswith("/cap") else "Bearer"}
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
        response = web.Response(status=303, headers={"Location": address})
        secure = (self._settings.url or "").startswith("https")
        response.set_cookie(self.cookie, token, max_age=400 * 86400, httponly=True, samesite="Lax", secure=secure)
        return response

    async def _sign_out(self, _: web.Request) -> web.Response:
        response = web.Response(status=303, headers={"Location": "/signin"})
        response.del_cookie(self.cookie)
        return response
