"""The chat pane beside the demo's board. Only the demo adds these routes."""

from dataclasses import asdict
from pathlib import Path

from aiohttp import web
from jinja2 import ChoiceLoader, FileSystemLoader

from bot.demo.base import Base, Said
from bot.demo.controls import Controls
from bot.service import Service
from bot.web import tokens
from bot.web.api import number

FILES = Path(__file__).with_name("pane_files")


class Pane:
    def __init__(self, base: Base) -> None:
        self._base = base
        self._said: list[Said] = []
        base.listeners.append(self._said.append)
        base.on_start.append(self._attach)

    def _attach(self, service: Service) -> None:
        assert service.web and service.web.pages.templates.loader
        self._engine, self._server = service.engine, service.web
        templates = service.web.pages.templates
        templates.loader = ChoiceLoader([service.web.pages.templates.loader, FileSystemLoader(FILES)])
        service.web.open_paths.add("/demo/enter")
        routes = [web.get("/demo", self._page), web.get("/demo/enter", self._enter), web.get("/demo/said", self._news)]
        service.web.app.add_routes([*routes, web.post("/demo/say", self._say), web.static("/demo/files", FILES)])

    async def link(self) -> str:
        token = await tokens.add(self._engine.store, self._engine.work, "demo", f"{self._base.clock.now():%Y-%m-%d}")
        return f"{self._base.board}/demo/enter?token={token}"

    async def _enter(self, request: web.Request) -> web.Response:
        token = request.query.get("token", "")
        if not await tokens.holder(self._engine.store, token):
            raise web.HTTPUnauthorized(text="Use the link that the demo printed.")
        return self._server.admit(token, "/demo")

    async def _page(self, request: web.Request) -> web.Response:
        return await self._server.pages.board(request, "pane.html")

    async def _news(self, request: web.Request) -> web.Response:
        zone, news = self._base.site.zone, self._said[number(request, "after") or 0 :]
        return web.json_response([asdict(each) | {"time": f"{each.time.astimezone(zone):%H%M}"} for each in news])

    async def _say(self, request: web.Request) -> web.Response:
        # Another site's page can post a form here, but not JSON.
        asked = await request.json() if request.content_type == "application/json" else {}
        if asked.get("role") not in self._base.people or not isinstance(asked.get("text"), str):
            raise web.HTTPBadRequest(text="Give a role and a text, as JSON.")
        controls = Controls(self._base)
        controls.become(asked["role"])
        return web.json_response({"note": await controls.obey(asked["text"])})
