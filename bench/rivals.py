"""Starting the floor, maubot and opsdroid, each with an echo and otherwise its defaults."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

PEERS = Path(__file__).with_name("peers")
ENVIRONMENTS = Path(__file__).parents[1] / ".bench"
MAUBOT_PLUGIN = """
from maubot import Plugin
from maubot.handlers import command

class Echo(Plugin):
    @command.new("echo")
    @command.argument("text", pass_raw=True)
    async def echo(self, event, text):
        await event.respond(text)
"""
OPSDROID_SKILL = """
from opsdroid.matchers import match_regex
from opsdroid.skill import Skill

class Echo(Skill):
    @match_regex(r"^!echo (.*)")
    async def echo(self, message):
        await message.respond(message.regex.group(1))
"""


def _environment(name: str) -> Path:
    folder = ENVIRONMENTS / name
    if not (folder / "ready").exists():
        subprocess.run([sys.executable, "-m", "venv", folder], check=True)
        subprocess.run([folder / "bin/pip", "install", "--quiet", "--no-deps", "-r", PEERS / f"{name}.txt"], check=True)
        (folder / "ready").touch()
    return folder / "bin"


def start(name: str, folder: Path, homeserver: str, account: dict[str, Any], room: str) -> subprocess.Popen[bytes]:
    folder.mkdir(exist_ok=True)
    user, token, device = account["user_id"], account["access_token"], account["device_id"]
    command: list[str | Path] = [sys.executable, PEERS / "floor.py", homeserver, token]
    if name == "maubot":
        (folder / "echo.py").write_text(MAUBOT_PLUGIN)
        (folder / "maubot.yaml").write_text(
            json.dumps({"id": "bench.echo", "version": "1.0", "modules": ["echo"], "main_class": "Echo"})
        )
        credentials = {"id": user, "homeserver": homeserver, "access_token": token, "device_id": None}
        settings = {
            "user": {
                "credentials": credentials,
                "sync": True,
                "displayname": "disable",
                "avatar_url": "disable",
                "ignore_initial_sync": True,
                "ignore_first_sync": True,
            },
            "server": None,
            "database": "sqlite:bot.db",
            "database_opts": {},
            "logging": {"version": 1, "root": {"level": "WARNING"}},
        }
        (folder / "config.yaml").write_text(json.dumps(settings))
        command = [_environment(name) / "python", "-m", "maubot.standalone"]
    elif name == "opsdroid":
        (folder / "echo.py").write_text(OPSDROID_SKILL)
        matrix = {
            "mxid": user,
            "access_token": token,
            "device_id": device,
            "homeserver": homeserver,
            "rooms": {"main": room},
        }
        config = {
            "connectors": {"matrix": matrix},
            "skills": {"echo": {"path": str(folder / "echo.py")}},
            "web": {"host": "127.0.0.1", "port": 0},
            "logging": {"level": "warning"},
            "welcome-message": False,
        }
        (folder / "configuration.yaml").write_text(json.dumps(config))
        command = [_environment(name) / "opsdroid", "start", "-f", folder / "configuration.yaml"]
    with (folder / "output.txt").open("ab") as output:
        return subprocess.Popen(
            command, cwd=folder, env=os.environ | {"HOME": str(folder)}, stdout=output, stderr=output
        )
