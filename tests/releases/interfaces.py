"""What people and programs use from outside Python, as short lines that every later release must still have."""

import asyncio
import json
import os
import re
import zipfile
from io import BytesIO
from unittest.mock import patch

from aiohttp import web
from aiohttp.test_utils import TestClient, TestServer
from typer.main import get_command

from bot.cli.app import app
from bot.health import Health
from bot.relays.hooks import Webhook
from bot.web import tokens
from bot.web.server import Server
from commands import families  # noqa: F401
from commands.registry import COMMANDS
from commands.reporting.report_types import type_names
from config.secrets import PREFIX, Secrets
from config.settings import Settings, Web
from playbooks.agendas import Meetings
from playbooks.checklist import Checklist
from playbooks.library import Library
from playbooks.plan import Plan
from playbooks.scenario import Scenario
from reports.catalog import FORMATS
from tests.releases import mid_storm
from tests.support.cli import cli
from tests.support.documents import made
from watch.ledger.entries import KINDS
from weather.made_up import made_up_warning


def keys(value, path):
    if isinstance(value, dict):
        for key, each in value.items():
            yield f"{path}.{key}"
            yield from keys(each, f"{path}.{key}")
    elif isinstance(value, list):
        for each in value:
            yield from keys(each, f"{path}[]")


def _fields(model, path):
    """A model's keys at any depth, with the fixed values that each may take."""
    schema = model.model_json_schema()

    def walk(node, at):
        node = schema["$defs"][node["$ref"].rpartition("/")[2]] if "$ref" in node else node
        yield from (f"{at} = {each}" for each in node.get("enum", ()))
        for name, each in node.get("properties", {}).items():
            yield f"{at}.{name}"
            yield from walk(each, f"{at}.{name}")
        for each in (*node.get("anyOf", ()), node.get("items"), node.get("additionalProperties")):
            if isinstance(each, dict):
                yield from walk(each, at)

    return walk(schema, path)


def _command_line(command, path):
    yield path
    arguments = [each.name for each in command.params if each.param_type_name == "argument"]
    yield from (f"{path} argument {place}: {name}" for place, name in enumerate(arguments, 1))
    for option in (each for each in command.params if each.param_type_name == "option"):
        yield from (f"{path} {flag}" for flag in (*option.opts, *option.secondary_opts))
        yield from [f"{path} ${option.envvar}"] if option.envvar else []
    for name, each in getattr(command, "commands", {}).items():
        yield from _command_line(each, f"{path} {name}")


def _secrets():
    """Each variable from which a secret is in fact taken."""
    for name in Secrets.model_fields:
        for variable in (PREFIX + name.upper(), f"{PREFIX}{name.upper()}_FILE"):
            with patch.dict(os.environ, {variable: __file__}, clear=True):
                yield from [variable] if Secrets().reveal(name) else []


def _declared():
    library = Library()
    files = {"plan": Plan, "checklist": Checklist, "scenario": Scenario, "meetings": Meetings}
    shelves = ("checklists", "plans", "scenarios", "meetings")
    return {
        "command line": [*_command_line(get_command(app), "typhoon-watch"), *(f"--format {each}" for each in FORMATS)],
        "chat": [
            *(f"/{word} is /{each.name}" for word, each in COMMANDS.items()),
            *(f"/report {word} is {kind}" for word, kind in type_names().items()),
        ],
        "settings": [*_fields(Settings, "settings"), *_secrets()],
        "playbooks": [
            *(line for name, model in files.items() for line in _fields(model, name)),
            *(f"{shelf}/{name}" for shelf in shelves for name in library.names(shelf)),
        ],
        "log": [line for name, kind in KINDS.items() for line in (name, *_fields(kind, name))],
    }


async def _served(chat):
    server = Server(chat.engine, Health(chat.engine, chat.courier), Web())
    routes = [f"{each.method} {each.resource.canonical}" for each in server.app.router.routes()]
    token = await tokens.add(chat.store, chat.engine.work, "listing", "2026-08-05")
    found = []
    async with TestClient(TestServer(server.app), headers={"Authorization": f"Bearer {token}"}) as client:
        for path in ("/api/status", "/api/log?limit=1000", "/healthz"):
            found += keys(await (await client.get(path)).json(), path.partition("?")[0])
        metrics = (await (await client.get("/metrics")).text()).splitlines()
    series = (re.sub(r'="[^"]*"', "", line).split()[0] for line in metrics if line.startswith("typhoon"))
    return routes + [f"metric {each}" for each in series], found


async def _webhook(chat):
    found, far_end = [], web.Application()

    async def take(request):
        news = await request.json()
        found.extend(
            keys({key: {} if key == "status" else each for key, each in news.items()}, f"webhook {news['event']}")
        )
        found.extend(f"webhook header {name}" for name in request.headers if name.startswith("webhook"))
        return web.Response()

    far_end.router.add_post("/", take)
    async with TestServer(far_end) as server:
        relay = chat.site.settings.relays[0]
        hook = Webhook(chat.engine, relay.model_copy(update={"url": str(server.make_url("/"))}))
        for post in (each for each in chat.engine.outbox.values() if each.channel == relay.channel):
            await hook.send([post], post.id)
    return found


def _printed(chat):
    warning = chat.folder / "warning.txt"
    warning.write_text(made_up_warning(chat.clock.moment, 26, 127))
    yield from keys(json.loads(cli("forecast", warning, "--lat=26", "--lon=127", "--json")), "forecast")
    # Which keys lie deeper depends on today's date here. /api/status has them all.
    yield from (f"status --json.{key}" for key in json.loads(cli("status", "--json", "--config", chat.site.path)))
    yield from keys(json.loads(cli("playbook", "show", "camp-typhoon", "--json")), "playbook show")
    with zipfile.ZipFile(BytesIO(made(chat.site.path, "bundle", storm="I-1"))) as bundle:
        yield from keys(json.loads(bundle.read("manifest.json")), "manifest")
    yield from keys([json.loads(line) for line in made(chat.site.path, "jsonl").splitlines()], "jsonl")


async def listing(folder):
    """Plays the storm in an empty folder, so that there is something of everything to give keys."""
    (folder / "left.json").write_text(json.dumps(await mid_storm.leave(folder)))
    chat, _ = await mid_storm.restart(folder)
    try:
        with patch.dict(os.environ, mid_storm.SECRET):
            return await _listing(chat)
    finally:
        await chat.store.database.close()


async def _listing(chat):
    routes, served = await _served(chat)
    printed = await asyncio.to_thread(list, _printed(chat))
    found = _declared() | {"routes": routes, "json": [*served, *await _webhook(chat), *printed]}
    return {name: sorted(set(lines)) for name, lines in found.items()}
