"""What programs read: status, the log, health, metrics and the CAP feed."""

import json
import re
from collections.abc import Collection, Iterator

from aiohttp import web
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, Metric, ProcessCollector, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily
from prometheus_client.registry import Collector

from bot.engine import Engine
from bot.health import Health
from config.settings import Web
from reports.status import status
from reports.storm import cap
from storage import jsonl
from storage.chain import Sealed
from watch.duties import deadlines, measures, undelivered
from watch.facts.chat import Trouble
from watch.typhoon import net

MAX_PAGE = 1000


def number(request: web.Request, name: str, most: int = 2**62) -> int | None:
    text = request.query.get(name)
    if text is not None and not (re.fullmatch("[0-9]{1,18}", text) and int(text) <= most):
        raise web.HTTPBadRequest(text=f"{name} must be a whole number" + (f", at most {most}" if most < 2**62 else ""))
    return None if text is None else int(text)


async def browse(
    engine: Engine, request: web.Request, after: int | None, kinds: Collection[str] | None = None
) -> tuple[list[Sealed], int | None]:
    """A page of the log without restricted bodies, and the seq from which the next page goes on."""
    words, limit = request.query.get("q", "").split(), number(request, "limit", MAX_PAGE) or 100
    if len(words) > 10:
        raise web.HTTPBadRequest(text="q may have 10 words")
    found = await engine.store.browse(after, number(request, "before"), limit + 1, words, kinds)
    return found[:limit], found[limit - 1].seq if len(found) > limit else None


class Api(Collector):
    def __init__(self, engine: Engine, pulse: Health, settings: Web) -> None:
        self._engine, self._loops, self._settings = engine, pulse, settings
        self._registry = CollectorRegistry()
        self._registry.register(self)
        ProcessCollector(registry=self._registry)

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/api/status", self._status),
            web.get("/api/log", self._log),
            web.get("/healthz", self._health),
            web.get("/metrics", self._metrics),
            web.get("/cap/feed.atom", self._feed),
            web.get("/cap/{id}.xml", self._alert),
        ]

    async def _status(self, _: web.Request) -> web.Response:
        return web.json_response(status(self._engine.view()))

    async def _log(self, request: web.Request) -> web.Response:
        backwards = "before" in request.query and "after" not in request.query
        page, last = await browse(self._engine, request, None if backwards else number(request, "after") or 0)
        entries = [json.loads(jsonl.to_line(each, "", "restricted" if each.restricted else None)) for each in page]
        following = request.rel_url.update_query({"before" if backwards else "after": last}) if last else None
        for entry in entries:
            del entry["prev"]
        return web.json_response(
            {"entries": entries, "next": following and f"{self._settings.prefix}/api/log?{following.raw_query_string}"}
        )

    async def _health(self, _: web.Request) -> web.Response:
        parts = self._loops.health()
        view = self._engine.view(False)
        # A restart mends neither, so they do not change the status.
        counts = {
            "set_aside": len(undelivered.set_aside(view)),
            "troubles": sum(bool(each.cause) for each in view.state.real.all(Trouble)),
        }
        return web.json_response(
            {"healthy": all(parts.values()), **parts, **counts}, status=200 if all(parts.values()) else 503
        )

    async def _metrics(self, _: web.Request) -> web.Response:
        return web.Response(body=generate_latest(self._registry), headers={"Content-Type": CONTENT_TYPE_LATEST})

    def collect(self) -> Iterator[Metric]:
        """Of the real picture, so that a drill pages nobody."""
        engine, view = self._engine, self._engine.view(False)
        check = net.current_check(view)
        yield CounterMetricFamily("typhoon_watch_entries", "Entries in the log.", engine.head.seq)
        for name, meaning, value in (
            ("exercise", "1 while a drill runs.", engine.state.drill is not None),
            (
                "measures_open",
                "Measures open or blocked.",
                sum(len(measures.unfinished(view, unit.id)) for unit in view.roster.units),
            ),
            (
                "deadlines_overdue",
                "Deadlines past and unmet.",
                sum(each.overdue(view.now) for each in deadlines.waiting(view)),
            ),
            (
                "stations_silent",
                "Stations that have not answered the last check.",
                len(net.silent(view, check)) if check else 0,
            ),
        ):
            yield GaugeMetricFamily(f"typhoon_watch_{name}", meaning, value)
        channels = ["chat", *(each.channel for each in view.site.settings.relays)]
        for name, meaning, label, values in (
            (
                "level",
                "1 for the level in force.",
                "level",
                {each: bool(view.level and view.level.level == each) for each in view.plan.levels},
            ),
            ("healthy", "1 while this part is turning.", "part", self._loops.health()),
            (
                "outbox_waiting",
                "Posts not yet delivered.",
                "channel",
                {each: sum(post.channel == each for post in engine.outbox.values()) for each in channels},
            ),
        ):
            family = GaugeMetricFamily(f"typhoon_watch_{name}", meaning, labels=[label])
            for key, value in values.items():
                family.add_metric([key], value)
            yield family

    async def _feed(self, request: web.Request) -> web.Response:
        address = f"{self._settings.url or request.url.origin()}/cap"
        return web.Response(body=cap.feed(self._engine.view(False), address), content_type="application/atom+xml")

    async def _alert(self, request: web.Request) -> web.Response:
        view = self._engine.view(False)
        alert = next((each for each in cap.alerts(view) if each.id == request.match_info["id"]), None)
        if alert is None:
            raise web.HTTPNotFound(text="There is no such alert.")
        return web.Response(body=cap.as_xml(view, alert), content_type="application/cap+xml")
