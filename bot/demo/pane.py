"""The chat pane beside the demo's board. Only the demo adds these routes."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path

from aiohttp import web
from jinja2 import ChoiceLoader, FileSystemLoader

from bot.chat import ChatError
from bot.demo.base import Base, Said
from bot.demo.controls import Controls
from bot.demo.room_view import RoomView
from bot.demo.timeline import ChatMessage
from bot.matrix.wire import Json
from bot.service import Service
from bot.web import tokens
from bot.web.api import number

FILES = Path(__file__).with_name("pane_files")
# Known by their first bytes, whatever the sender called them. SVG is left out, since it can hold a script.
IMAGES = {
    "image/png": rb"\x89PNG\r\n\x1a\n",
    "image/jpeg": rb"\xff\xd8\xff",
    "image/gif": rb"GIF8[79]a",
    "image/webp": rb"RIFF.{4}WEBP",
}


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
        service.web.app.add_routes(
            [
                web.get("/demo", self._page),
                web.get("/demo/enter", self._enter),
                web.get("/demo/said", self._news),
                web.get("/demo/room", self._room),
                web.get("/demo/image", self._image),
                web.post("/demo/say", self._say),
                web.post("/demo/tap", self._tap),
                web.static("/demo/files", FILES),
            ]
        )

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

    async def _room(self, request: web.Request) -> web.Response:
        role = self._role(request.query.get("role"))
        timeline = self._base.timeline(role)
        if number(request, "version") == timeline.version:
            return web.Response(status=204)
        return web.json_response(RoomView(timeline, self._base.people[role].id, self._base.site.zone).as_json())

    async def _image(self, request: web.Request) -> web.Response:
        message = self._message(self._role(request.query.get("role")), request.query.get("post"))
        if message.image is None:
            raise web.HTTPNotFound(text="That post has no picture.")
        with _chat_errors():
            data = await self._base.download(message.image)
        kind = next((kind for kind, start in IMAGES.items() if re.match(start, data, re.DOTALL)), None)
        if kind is None:
            raise web.HTTPUnsupportedMediaType(text="That file is not a PNG, JPEG, GIF or WebP picture.")
        return web.Response(body=data, content_type=kind)

    async def _say(self, request: web.Request) -> web.Response:
        asked = await _fields(request, "role", "text")
        role, note = self._role(asked["role"]), ""
        with _chat_errors():
            if asked.get("reply_to") is None:
                controls = Controls(self._base)
                controls.become(role)
                note = await controls.obey(asked["text"])
            else:
                await self._base.say(role, asked["text"], self._message(role, asked["reply_to"]))
        return web.json_response({"note": note})

    async def _tap(self, request: web.Request) -> web.Response:
        asked = await _fields(request, "role", "post", "key")
        role = self._role(asked["role"])
        with _chat_errors():
            await self._base.tap(role, self._message(role, asked["post"]), asked["key"])
        return web.json_response({"note": ""})

    def _role(self, role: str | None) -> str:
        if role is None or role not in self._base.people:
            raise web.HTTPBadRequest(text=f"role must be one of: {', '.join(self._base.people)}")
        return role

    def _message(self, role: str, event: object) -> ChatMessage:
        message = self._base.timeline(role).messages.get(str(event))
        if message is None:
            raise web.HTTPNotFound(text=f"There is no such post in {self._base.room(role)}.")
        return message


async def _fields(request: web.Request, *names: str) -> Json:
    try:
        # Another site's page can post a form here, but not JSON.
        asked = await request.json() if request.content_type == "application/json" else None
    except ValueError:
        asked = None
    if not isinstance(asked, dict) or not all(isinstance(asked.get(name), str) for name in names):
        raise web.HTTPBadRequest(text=f"Give {' and '.join(f'a {name}' for name in names)}, as JSON.")
    return asked


@contextmanager
def _chat_errors() -> Iterator[None]:
    try:
        yield
    except ChatError as error:
        raise web.HTTPBadGateway(text=f"The chat server did not do that: {error}") from None
