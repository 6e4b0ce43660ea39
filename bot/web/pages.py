"""The pages that people read, and the stream that keeps them live."""

import asyncio
import json
import tempfile
from contextlib import suppress
from datetime import UTC, datetime
from itertools import filterfalse
from pathlib import Path
from time import monotonic
from typing import Any

from aiohttp import web
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from bot.engine import Engine
from bot.export_worker import export_apart, file_name
from bot.health import Health
from bot.job_error import JobError
from bot.open_log import state_at
from bot.web import board, tokens
from bot.web.api import browse, number
from bot.web.log_rows import log_rows
from reports.catalog import FORMATS
from reports.conversation import NOTED, printable
from reports.scope import episodes
from reports.wording import is_upkeep
from storage.files import Files
from storage.private import private_folder
from watch.duties import former_units
from watch.facts.chat import DrillStarted, RosterLoaded
from watch.facts.paperwork import ExportMade, Selection
from watch.ledger import memory
from watch.ledger.posts import clip, count, listed, span
from watch.ledger.view import View
from watch.typhoon import forecasts

TOKEN = web.RequestKey("token", str)
BEAT = 2.0
# Changes that come this close together are drawn once, and after the chat has had its answer.
GATHER = 0.2


class Pages:
    def __init__(self, engine: Engine, pulse: Health, prefix: str = "") -> None:
        self._engine, self._loops = engine, pulse
        self.templates = Environment(
            loader=FileSystemLoader([Path(__file__).with_name("templates")]),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
        )
        self.templates.globals.update(
            clip=clip, count=count, listed=listed, span=span, signs=board.SIGNS, prefix=prefix
        )
        self.templates.filters["unit_name"] = lambda unit, view, seq=None: former_units.name(view, unit, seq)
        self._drawn: dict[str | None, tuple[object, str]] = {}
        self._changed = asyncio.Event()
        self._replaying, self._exporting = asyncio.Lock(), asyncio.Lock()
        engine.listeners.append(self.notify)

    def notify(self) -> None:
        self._changed.set()
        self._changed = asyncio.Event()

    def routes(self) -> list[web.RouteDef]:
        pages = {
            "/": self.board,
            "/unit/{id}": self.board,
            "/events": self._events,
            "/replay": self._replay,
            "/log": self._log,
        }
        return [
            web.get(path, page)
            for path, page in (
                pages | {"/exports": self._exports, "/download": self._download, "/storyboard.png": self._storyboard}
            ).items()
        ]

    def page(self, name: str, status: int = 200, **values: Any) -> web.Response:
        html = self.templates.get_template(name).render({"view": self._engine.view(), "refused": False} | values)
        return web.Response(text=html, content_type="text/html", status=status)

    def _draw(self, view: View, unit_id: str | None, replay: bool = False) -> str:
        unit = view.roster.get(unit_id) if unit_id else None
        if unit_id and unit is None:
            raise web.HTTPNotFound(text="There is no such unit.")
        values = board.unit_page(view, unit) if unit else board.board(view)
        return self.templates.get_template("unit.html" if unit else "picture.html").render(
            values, view=view, replay=replay
        )

    def _live(self, unit: str | None) -> str:
        """Drawn once for all who are watching."""
        view = self._engine.view()
        moment = (view.state.seq, id(view.site), view.now.replace(second=0, microsecond=0))
        if self._drawn.get(unit, (None,))[0] != moment:
            self._drawn[unit] = (moment, self._draw(view, unit))
        return self._drawn[unit][1]

    async def board(self, request: web.Request, template: str = "board.html", **values: Any) -> web.Response:
        unit, view = request.match_info.get("id"), self._engine.view(False)
        first = next(iter(view.picture.history(RosterLoaded)), None)
        starts = {"Whole log": first.at if first else view.wall} | {
            each.title: each.began for each in episodes(view.state)
        }
        return self.page(
            template, picture=self._live(unit), unit=unit or "", starts=list(starts.items())[::-1], **values
        )

    async def _events(self, request: web.Request) -> web.StreamResponse:
        unit = request.query.get("unit") or None
        self._live(unit)
        stream = web.StreamResponse(headers={"Content-Type": "text/event-stream", "X-Accel-Buffering": "no"})
        await stream.prepare(request)
        sent, checked = None, monotonic()
        with suppress(ConnectionError):
            while True:
                changed, html, view = self._changed, self._live(unit), self._engine.view()
                drill = view.picture.get(DrillStarted)
                beat = {
                    "now": view.now.timestamp(),
                    "wall": view.wall.timestamp(),
                    "speed": drill.speed if drill else 1,
                    "chat": self._loops.in_touch,
                }
                await stream.write(
                    f"retry: 2000\ndata: {json.dumps(beat | ({} if html == sent else {'html': html}))}\n\n".encode()
                )
                sent = html
                with suppress(TimeoutError):
                    await asyncio.wait_for(changed.wait(), BEAT)
                    await asyncio.sleep(GATHER)
                if monotonic() - checked >= BEAT:
                    checked = monotonic()
                    if not await tokens.holder(self._engine.store, request[TOKEN]):
                        break
        return stream

    async def _replay(self, request: web.Request) -> web.Response:
        engine, seconds = self._engine, number(request, "at", 2**34)
        if seconds is None:
            raise web.HTTPBadRequest(text="at must be a time, in seconds since 1970")
        moment, unit = min(datetime.fromtimestamp(seconds, UTC), engine.clock.now()), request.query.get("unit") or None
        async with self._replaying:
            if memory.reaches_back_to(engine.state, moment):
                past = await asyncio.to_thread(engine.state.as_of, moment)
            else:
                past = await asyncio.to_thread(asyncio.run, state_at(engine.site, moment))
        return web.Response(
            text=self._draw(View(engine.site, past, moment, True), unit, replay=True), content_type="text/html"
        )

    async def _log(self, request: web.Request) -> web.Response:
        view = self._engine.view(False)
        page, last = await browse(self._engine, request, None, NOTED)
        entries = [(each._replace(body=None) if each.restricted else each).entry() for each in page]
        return self.page(
            "log.html",
            rows=await log_rows(self._engine.store, view, list(filterfalse(is_upkeep, entries))),
            words=request.query.get("q", ""),
            older=last and f"?{request.rel_url.update_query(before=last).raw_query_string}",
        )

    async def _storyboard(self, request: web.Request) -> web.StreamResponse:
        """The latest, or for a replay the one named by its hash. No other kept file is served."""
        view, asked = self._engine.view(), request.query_string
        made = [each.file for picture in (view.state.real, *view.state.drills) for each in picture.all(ExportMade)]
        drawn = [file for file in made if file and file.media_type == "image/png" and file.sha256 == asked]
        file = next(iter(drawn), None) if asked else forecasts.storyboard(view)
        if file is None or file.sha256 is None:
            raise web.HTTPNotFound(text="There is no storyboard.")
        return web.FileResponse(
            Files(view.site.settings.data_dir).path(file.sha256), headers={"Content-Type": "image/png"}
        )

    async def _exports(self, _: web.Request) -> web.Response:
        return self.page("exports.html", formats=FORMATS, episodes=episodes(self._engine.state)[::-1])

    async def _download(self, request: web.Request) -> web.StreamResponse:
        form, site = request.query.get("format", ""), self._engine.site
        if form not in FORMATS:
            raise web.HTTPBadRequest(text=f"format must be one of: {', '.join(FORMATS)}")
        selection = Selection.model_validate(
            {name: printable(request.query[name])[:100] for name in ("storm", "unit") if request.query.get(name)}
        )
        name = file_name(form, selection, "")
        with tempfile.TemporaryDirectory(dir=private_folder(site.settings.data_dir / "cache")) as folder:
            try:
                async with self._exporting:
                    await export_apart(site.path, form, selection, Path(folder, name))
            except JobError as error:
                raise web.HTTPNotFound(text=f"Not made: {error}") from None
            headers = {
                "Content-Type": FORMATS[form].media_type,
                "Content-Disposition": f'attachment; filename="{name}"',
            }
            response = web.StreamResponse(headers=headers)
            await response.prepare(request)
            with Path(folder, name).open("rb") as file:
                while chunk := await asyncio.to_thread(file.read, 1 << 18):
                    await response.write(chunk)
        return response
