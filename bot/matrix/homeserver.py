"""A real Synapse on loopback, for the demo, the tests and the benchmark."""

import hashlib
import hmac
import json
import secrets
import socket
import subprocess
import sys
import time
from pathlib import Path

from bot.chat import Fatal
from bot.matrix.wire import Json, Wire, path, rate_limit_path

NAME = "localhost"
_UNLIMITED = {"per_second": 10_000, "burst_count": 10_000}
# Synapse is told to end when its input does, so that it cannot outlive whatever started it, however that dies.
_LAUNCH = """
import os, sys, threading
threading.Thread(target=lambda: (os.read(0, 1), os._exit(0)), daemon=True).start()
from synapse.app.homeserver import main
main()
"""


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


class Homeserver:
    def __init__(self, folder: Path, port: int = 0) -> None:
        self.folder, self.port = folder, port or free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self._secret = secrets.token_hex(16)
        self._process: subprocess.Popen[bytes] | None = None
        self._admin_token: str | None = None
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "signing.key").write_text(
            f"ed25519 a_demo {secrets.token_urlsafe(32).replace('-', '+').replace('_', '/')}\n"
        )
        (folder / "log.json").write_text(json.dumps({"version": 1, "root": {"level": "ERROR"}}))
        (folder / "homeserver.json").write_text(json.dumps(self._settings()))

    def _settings(self) -> Json:
        """Messages keep Synapse's default rate limit; `register` lifts it account by account."""
        listener = {
            "port": self.port,
            "bind_addresses": ["127.0.0.1"],
            "type": "http",
            "resources": [{"names": ["client"]}],
        }
        return {
            "server_name": NAME,
            "public_baseurl": self.url,
            "listeners": [listener],
            "database": {"name": "sqlite3", "args": {"database": str(self.folder / "homeserver.db")}},
            "media_store_path": str(self.folder / "media"),
            "signing_key_path": str(self.folder / "signing.key"),
            "log_config": str(self.folder / "log.json"),
            "registration_shared_secret": self._secret,
            "macaroon_secret_key": self._secret,
            "trusted_key_servers": [],
            "federation_domain_whitelist": [],
            "report_stats": False,
            "presence": {"enabled": False},
            "bcrypt_rounds": 4,
            "rc_login": {"address": _UNLIMITED, "account": _UNLIMITED},
            "rc_joins": {"local": _UNLIMITED},
            "rc_joins_per_room": _UNLIMITED,
            "rc_room_creation": _UNLIMITED,
            "rc_invites": {"per_room": _UNLIMITED, "per_user": _UNLIMITED, "per_issuer": _UNLIMITED},
        }

    def start(self) -> None:
        if self._is_listening():
            raise Fatal(f"port {self.port} is in use")
        with (self.folder / "output.txt").open("ab") as output:
            command = [sys.executable, "-c", _LAUNCH, "-c", str(self.folder / "homeserver.json")]
            self._process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=output, stderr=output, cwd=self.folder, start_new_session=True
            )
        end = time.monotonic() + 120
        while not self._is_listening():
            if self._process.poll() is not None or time.monotonic() > end:
                self.stop()
                raise Fatal(f"Synapse did not start: {(self.folder / 'output.txt').read_text()[-2000:]}")
            time.sleep(0.1)

    def _is_listening(self) -> bool:
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0

    def stop(self) -> None:
        if self._process:
            self._process.kill()
            self._process.communicate()
            self._process = None

    async def register(
        self, name: str, password: str, display_name: str = "", limited: bool = False, admin: bool = False
    ) -> Json:
        """Make an account. Returns its user_id, access_token and device_id."""
        wire = Wire(self.url, "")
        try:
            address = path("register", root="/_synapse/admin/v1")
            nonce = (await wire.call("GET", address))["nonce"]
            proof = "\0".join((nonce, name, password, "admin" if admin else "notadmin")).encode()
            mac = hmac.new(self._secret.encode(), proof, hashlib.sha1).hexdigest()
            request = {"nonce": nonce, "username": name, "password": password, "admin": admin, "mac": mac}
            account = await wire.call("POST", address, request | {"displayname": display_name or name})
            if not (limited or admin):
                wire.access_token = await self.admin_token()
                lift = rate_limit_path(account["user_id"])
                await wire.call("POST", lift, {"messages_per_second": 0, "burst_count": 0})
            return account
        finally:
            await wire.close()

    async def admin_token(self) -> str:
        if self._admin_token is None:
            self._admin_token = (
                await self.register(f"admin-{secrets.token_hex(4)}", secrets.token_hex(16), admin=True)
            )["access_token"]
        return self._admin_token
