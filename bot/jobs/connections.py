"""The doctor's checks of each outward connection, and of the board's address."""

from collections.abc import AsyncIterator

from yarl import URL

from bot.chat import ChatError, Fatal
from bot.check_result import CheckResult, bad, doubt, good
from bot.clock import Clock
from bot.jtwc_feed import FeedError, feed_route, read_feed
from bot.matrix import checks
from bot.matrix.session import signed_in
from bot.network.checks import check_route, failed
from bot.network.failures import FAILURES, BadSetting
from bot.network.route import Route, read_at_most
from bot.relays import probe, route_of
from bot.relays.endpoint import Endpoint
from bot.relays.hooks import send_test_card
from config.network import Connection
from config.relays import Relay
from config.secrets import Secrets
from config.site import Site
from watch.ledger.view import View

TIMEOUT = 10


async def check_homeserver(view: View, secrets: Secrets) -> AsyncIterator[CheckResult]:
    settings = view.site.settings
    try:
        route = Route("matrix", settings.matrix, settings.network, secrets)
        for result in check_route("homeserver", route, URL(settings.matrix.address)):
            yield result
        async with signed_in(settings, secrets) as (wire, admin, device):
            yield checks.check_address(wire, settings.matrix)
            if device:
                yield good("login", f"{wire.user}, device {device}")
            else:
                yield bad("login", "the access token belongs to no device", "Use one from an ordinary login")
            yield await checks.check_renewal(wire, secrets, settings.data_dir / "matrix")
            async for result in checks.check(wire, admin, view, device):
                yield result
    except BadSetting as error:
        yield bad("homeserver", error.cause, error.fix)
    except Fatal as error:
        yield bad("login", str(error), "Check matrix.user, and TYPHOON_WATCH_PASSWORD or TYPHOON_WATCH_TOKEN")
    except (ChatError, OSError) as error:
        fix = f"Check that {settings.matrix.address} is right, and can be reached from here"
        yield failed("homeserver", error, fix)


async def check_feed(site: Site) -> AsyncIterator[CheckResult]:
    jtwc, what = site.settings.jtwc, "JTWC feed"
    if not jtwc.poll:
        return
    fix = "Check jtwc.feed, and that any web filter allows its host. A mirror must link to its own copies"
    try:
        route = feed_route(site.settings)
        for result in check_route(what, route, URL(jtwc.feed)):
            yield result
        reading = await read_feed(route, jtwc.feed, Clock().now())
        reading.require_some()
    except (FeedError, ChatError) as error:
        yield failed(what, error, fix)
        return
    yield good(what, f"warnings read: {len(reading.texts)}" if reading.texts else "read; it lists no warning now")
    for name, cause in reading.unread.items():
        yield doubt(what, f"{name}: {cause}", fix)


async def check_relay(site: Site, relay: Relay, test_card: bool) -> AsyncIterator[CheckResult]:
    what = relay.channel
    try:
        url = None if relay.kind == "email" else Endpoint(site, relay, TIMEOUT).url
        for result in check_route(what, route_of(site, relay), url):
            yield result
        if relay.kind == "teams" and test_card:
            await send_test_card(site, relay)
            fix = "Look for it in the channel. If it is not there, read the flow's run history"
            yield doubt(what, "a test card was accepted, which Teams also says when the flow then fails", fix)
        else:
            yield good(what, await probe(site, relay) + ". --test-card posts a card" * (relay.kind == "teams"))
    except ChatError as error:
        yield failed(what, error, f"Check its [[relays]] table, and TYPHOON_WATCH_{relay.secret_name}")


async def check_board(site: Site) -> AsyncIterator[CheckResult]:
    """Asks for the sign-in page at web.url, as a browser would."""
    web = site.settings.web
    if web is None or web.url is None:
        return
    unchecked = "Start the bot, and open that address in a browser. This host need not be able to reach it"
    try:
        route = Route("network", Connection(), site.settings.network)
    except BadSetting as error:
        yield bad("board", error.cause, error.fix)
        return
    try:
        async with route.session(TIMEOUT) as session, session.get(f"{web.url}/signin", allow_redirects=False) as answer:
            page = (await read_at_most(answer, 1 << 16)).decode(errors="replace")
    except FAILURES as error:
        yield doubt("board", str(route.failure(f"{web.url} could not be checked", error)), unchecked)
        return
    if "<title>Typhoon Watch" in page and f'action="{web.prefix}/signin"' in page:
        yield good("board", f"answers at {web.url}")
    elif "<title>Typhoon Watch" in page:
        fix = "Restart the bot, so that it reads web.url. The proxy must not rewrite pages"
        yield bad("board", f"answers at {web.url}, but its links lead elsewhere", fix)
    elif answer.status in (200, 404):
        fix = f"Have the proxy pass {web.prefix}/ and all below it to port {web.port}, or correct web.url"
        yield bad("board", f"what answers at {web.url} is not the board ({answer.status})", fix)
    else:
        # The bot is stopped, or the proxy has a login of its own.
        yield doubt("board", f"{web.url} could not be checked: the proxy answered {answer.status}", unchecked)
