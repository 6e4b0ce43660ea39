"""Relays carry news outside the chat. Each has a courier of its own, so none can delay chat or another relay."""

import asyncio
import ssl
from urllib.parse import urlsplit

from bot.chat import Fatal, Outlet, Unreachable
from bot.courier import Courier
from bot.engine import Engine
from config.relays import Relay
from config.secrets import PREFIX, named_secret
from config.site import Site
from watch.ledger.posts import RelayMessage, clip


def title(post: RelayMessage) -> str:
    return "EXERCISE: " * post.exercise + clip(post.lines[0].plain(""), 150)


def trust(site: Site, relay: Relay) -> ssl.SSLContext:
    try:
        return ssl.create_default_context(cafile=relay.ca_file and site.path.parent / relay.ca_file)
    except OSError as error:
        raise Fatal(f"{site.path}: relays[{relay.name}].ca_file: {error.strerror or error}") from None


def secret(relay: Relay) -> str:
    found = named_secret(relay.secret_name)
    if found is None and (relay.kind != "email" or relay.user):
        what = {"email": "mail password", "webhook": "signing secret", "teams": "Workflows address"}[relay.kind]
        raise Fatal(f"the relay {relay.name} needs its {what} in {PREFIX}{relay.secret_name}")
    return found or ""


def _outlet(engine: Engine, relay: Relay) -> Outlet:
    if relay.kind == "email":
        from bot.relays.mail import Mail

        return Mail(engine.site, relay)
    from bot.relays.hooks import Teams, Webhook

    return Webhook(engine, relay) if relay.kind == "webhook" else Teams(engine, relay)


def relay_couriers(engine: Engine) -> list[Courier]:
    relays = engine.site.settings.relays
    return [Courier(engine, _outlet(engine, each), each.channel) for each in relays]


async def probe(site: Site, relay: Relay) -> str:
    """Go as far toward sending as can be done without sending. Raises ChatError."""
    if relay.kind == "email":
        from bot.relays.mail import Mail

        return await Mail(site, relay).probe()
    found = secret(relay)
    address = urlsplit(relay.url or found)
    secure = address.scheme == "https"
    try:
        opening = asyncio.open_connection(
            address.hostname or "", address.port or (443 if secure else 80), ssl=trust(site, relay) if secure else None
        )
        (await asyncio.wait_for(opening, 10))[1].close()
    except (OSError, ValueError) as error:
        raise Unreachable(f"the far end could not be reached ({type(error).__name__})") from None
    return "the far end takes connections; nothing was sent"
