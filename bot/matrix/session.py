"""Logging in. Logins are rate-limited and a device holds the keys, so both token and device are kept."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from bot.chat import Fatal
from bot.matrix.connection.discovery import find_homeserver
from bot.matrix.connection.tokens import Tokens
from bot.matrix.wire import TokenDead, Wire, wire_for
from config.secrets import Secrets
from config.settings import Settings
from storage.private import private_folder

log = logging.getLogger(__name__)


async def log_in(wire: Wire, secrets: Secrets, folder: Path) -> str:
    """Find the server, give the wire a token that works and the means to renew it, and return its device."""
    require_a_secret(secrets)
    await find_homeserver(wire, folder)
    tokens = Tokens(wire, secrets, folder)
    wire.access_token, device = await tokens.working()

    async def renew() -> str:
        try:
            token, now_on = await tokens.working()
        except Fatal as error:
            # Asking again could lock the account. The next `log_in` ends the bot with this cause.
            wire.renew = None
            raise TokenDead(str(error)) from None
        if now_on != device:
            raise TokenDead("the token has expired, and the next is another device's")
        return token

    wire.renew = renew
    return device


def require_a_secret(secrets: Secrets) -> None:
    if not (secrets.token or secrets.password or secrets.refresh_token):
        raise Fatal("set TYPHOON_WATCH_TOKEN or TYPHOON_WATCH_PASSWORD (or either with _FILE) for the bot's account")


@asynccontextmanager
async def signed_in(settings: Settings, secrets: Secrets) -> AsyncIterator[tuple[Wire, Wire | None, str]]:
    """For a command-line job: the bot's own session, an admin's if a token was given, and the bot's device."""
    wire = wire_for(settings, secrets)
    admin = Wire(wire.homeserver, wire.user, wire.timeout, route=wire.route)
    try:
        device = await log_in(wire, secrets, private_folder(settings.data_dir) / "matrix")
        admin.homeserver, admin.access_token = wire.homeserver, secrets.reveal("admin_token") or ""
        yield wire, admin if admin.access_token else None, device
    finally:
        await wire.close()
        await admin.close()
