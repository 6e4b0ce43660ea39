"""Relays carry news outside the chat. Each has a courier of its own, so none can delay chat or another relay."""

import ssl

from bot.chat import Fatal, Outlet
from bot.courier import Courier
from bot.engine import Engine
from bot.network.route import Route
from config.relays import Relay
from config.secrets import PREFIX, named_secret
from config.site import Site
from watch.ledger.posts import RelayMessage, clip


def title(post: RelayMessage) -> str:
    return "EXERCISE: " * post.exercise + clip(post.lines[0].plain(""), 150)


def route_of(site: Site, relay: Relay) -> Route:
    """A relay's own ca_file is the only authority that it trusts."""
    placed = relay.beside(site.path.parent)
    return Route(f"relays[{relay.name}]", placed, site.settings.network, only_own_authority=True)


def trust(site: Site, relay: Relay) -> ssl.SSLContext:
    return route_of(site, relay).tls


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
    from bot.relays.endpoint import Endpoint

    return await Endpoint(site, relay, 10).probe()
