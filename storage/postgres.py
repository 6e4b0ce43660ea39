"""A PostgreSQL address, as its own tools take it, in the terms of the driver."""

from typing import Any
from urllib.parse import parse_qsl, quote, urlencode

# asyncpg would hand these to the server as its settings, and be refused. The heartbeat does the work of keep-alives.
_OF_LIBPQ_ALONE = ("keepalives", "tcp_user_timeout", "sslcompression", "sslsni", "gssencmode", "channel_binding")
_OTHER_NAMES = {"ssl": "sslmode", "fallback_application_name": "application_name"}


def options(url: str, password: str | None) -> dict[str, Any]:
    """The driver reads the address itself, with its hosts, certificates and settings for the server."""
    address, _, given = url.partition("://")[2].partition("?")
    query = {"application_name": "typhoon-watch"} | {
        _OTHER_NAMES.get(name, name): value for name, value in parse_qsl(given)
    }
    seconds = query.pop("connect_timeout", "")
    query = {name: value for name, value in query.items() if not name.startswith(_OF_LIBPQ_ALONE)}
    return {
        "dsn": f"postgresql://{address}?{urlencode(query, quote_via=quote)}",
        "timeout": int(seconds) if seconds.isdecimal() and int(seconds) else 10,
        "command_timeout": 60,
    } | ({"password": password} if password else {})


def unmet(url: str) -> str | None:
    """A protection that the address demands and the driver cannot give, which must not be dropped in silence."""
    query = dict(parse_qsl(url.partition("?")[2]))
    return next((name for name in ("gssencmode", "channel_binding") if query.get(name) == "require"), None)
