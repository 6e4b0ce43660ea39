"""Logging in. Logins are rate-limited and a device holds the keys, so both token and device are kept."""

import json
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from bot.chat import Fatal, Forbidden, Rejected
from bot.matrix.wire import TokenDead, Wire, path
from config.secrets import Secrets
from config.settings import Settings
from storage.private import private_folder, write_private

log = logging.getLogger(__name__)


async def log_in(wire: Wire, secrets: Secrets, folder: Path) -> str:
    """Give the wire a token that works, and return its device."""
    require_a_secret(secrets)
    file = folder / "session.json"
    kept = json.loads(file.read_text()) if file.exists() else {}
    if (kept.get("user"), kept.get("homeserver")) != (wire.user, wire.homeserver):
        kept = {"device": kept.get("device")} if kept.get("user") == wire.user else {}
    for token in filter(None, (secrets.reveal("token"), kept.get("token"))):
        if not (token.isascii() and token.isprintable()):
            raise Fatal("TYPHOON_WATCH_TOKEN holds characters that no access token has")
        wire.access_token = token
        try:
            me = await wire.call("GET", path("account", "whoami"))
        except TokenDead:
            continue
        except (Forbidden, Rejected) as error:
            raise Fatal(f"{wire.homeserver} refused the bot's account: {error}") from None
        if me["user_id"] != wire.user:
            raise Fatal(f"the access token is for {me['user_id']}, but matrix.user is {wire.user}")
        return str(me.get("device_id") or "")
    wire.access_token = ""
    password = secrets.reveal("password")
    if password is None:
        raise Fatal(
            "the homeserver rejects the access token (M_UNKNOWN_TOKEN): it has expired or been logged out. "
            "Set a new TYPHOON_WATCH_TOKEN, or set TYPHOON_WATCH_PASSWORD so that the bot can log in again"
        )
    request = {
        "type": "m.login.password",
        "identifier": {"type": "m.id.user", "user": wire.user},
        "password": password,
        "initial_device_display_name": "Typhoon Watch",
    }
    try:
        login = await wire.call(
            "POST", path("login"), request | ({"device_id": kept["device"]} if kept.get("device") else {})
        )
    except (Forbidden, Rejected) as error:
        raise Fatal(f"{wire.homeserver} refused the password for {wire.user}: {error}") from None
    wire.access_token = login["access_token"]
    session = {
        "user": wire.user,
        "homeserver": wire.homeserver,
        "token": wire.access_token,
        "device": login["device_id"],
    }
    write_private(file, json.dumps(session).encode())
    log.info("logged in as %s, device %s", wire.user, login["device_id"])
    return str(login["device_id"])


def require_a_secret(secrets: Secrets) -> None:
    if not (secrets.token or secrets.password):
        raise Fatal("set TYPHOON_WATCH_TOKEN or TYPHOON_WATCH_PASSWORD (or either with _FILE) for the bot's account")


@asynccontextmanager
async def signed_in(settings: Settings, secrets: Secrets) -> AsyncIterator[tuple[Wire, Wire | None, str]]:
    """For a command-line job: the bot's own session, an admin's if a token was given, and the bot's device."""
    wire, admin = (
        Wire(settings.matrix.homeserver, settings.matrix.user, settings.matrix.timeout_seconds) for _ in range(2)
    )
    admin.access_token = secrets.reveal("admin_token")
    try:
        device = await log_in(wire, secrets, private_folder(settings.data_dir) / "matrix")
        yield wire, admin if admin.access_token else None, device
    finally:
        await wire.close()
        await admin.close()
