"""What the doctor can tell of a route without using it."""

from collections.abc import Iterator
from datetime import UTC, datetime, timedelta

from yarl import URL

from bot.check_result import CheckResult, bad, doubt, good
from bot.network.failures import BadSetting, NoConnection, ProxyFailed
from bot.network.route import Route

NOTICE = timedelta(days=30)


def failed(what: str, error: Exception, fix: str) -> CheckResult:
    """With the error's own remedy, if it has one."""
    if isinstance(error, BadSetting):
        return bad(what, error.cause, error.fix)
    return bad(what, str(error), error.fix if isinstance(error, NoConnection) else fix)


def check_route(what: str, route: Route, url: URL | None) -> Iterator[CheckResult]:
    """`url` is None for mail, which takes only a proxy of its own."""
    try:
        proxy = route.proxy_for(url) if url else route.own_proxy
    except ProxyFailed as error:
        yield bad(f"{what} proxy", str(error), error.fix)
    else:
        if proxy:
            yield good(f"{what} proxy", f"set to {proxy.url}" + ", with a login" * bool(proxy.headers))
    now = datetime.now(UTC)
    if route.ca_file and route.authorities:
        trusted = f"{route.ca_file.name} is trusted" + (
            ", beside the system's authorities" if route.trusts_the_system else ", and no other authority"
        )
        end = max(each.not_valid_after_utc for each in route.authorities)
        yield _dated(f"{what} authority", trusted, end, now, "Put the authority's current certificate in ca_file")
    if certificate := route.certificate:
        name, start = certificate.subject.rfc4514_string(), certificate.not_valid_before_utc
        if start > now:
            yield bad(f"{what} certificate", f"{name}; not valid until {start:%Y-%m-%d}", "Check this host's clock")
        else:
            fix = "Have client_cert renewed, and restart the bot"
            yield _dated(f"{what} certificate", name, certificate.not_valid_after_utc, now, fix)


def _dated(what: str, text: str, end: datetime, now: datetime, fix: str) -> CheckResult:
    if end < now:
        return bad(what, f"{text}; it expired on {end:%Y-%m-%d}", fix)
    text = f"{text}; it expires on {end:%Y-%m-%d}"
    return doubt(what, text, fix) if end - now < NOTICE else good(what, text)
