"""What an answer from the homeserver, or from a proxy in front of it, means."""

import json
from typing import Any

import aiohttp

from bot.chat import Forbidden, Rejected, TooFast, TooLarge, Unreachable
from bot.network.failures import retry_after

Json = dict[str, Any]


class TokenDead(Unreachable):
    """The server no longer knows the access token."""


class TokenExpired(TokenDead):
    """Its device, and so its keys, are still there."""


class NotMatrix(Unreachable):
    """A web server answered, but not as a homeserver does."""


class NotFound(Rejected):
    pass


class Unrecognized(NotFound):
    """The server has no such endpoint."""


def read_answer(response: aiohttp.ClientResponse, raw: bytes) -> Json:
    status = response.status
    try:
        body = json.loads(raw)
    except (ValueError, RecursionError):
        body = None
    if status == 200 and isinstance(body, dict | list):
        return body if isinstance(body, dict) else {"list": body}
    fields = body if isinstance(body, dict) else {}
    code, text = (value[:200] if isinstance(value := fields.get(key), str) else "" for key in ("errcode", "error"))
    if status == 429:
        given = fields.get("retry_after_ms")
        seconds = min(max(given, 0), 300_000) / 1000 if isinstance(given, int) else retry_after(response.headers)
        raise TooFast(5 if seconds is None else min(max(seconds, 0.05), 300))
    # An error's words are logged and posted, so they must be text that can be stored.
    cause = "".join(each if each.isprintable() else " " for each in f"{code}: {text}")
    if status == 413 or (code == "M_TOO_LARGE" and status < 500):
        raise TooLarge(cause if code else "it is too large for the proxy in front of the homeserver (413)")
    # Only the homeserver's own refusal is final. Anything else may be a proxy's, and may pass.
    if status >= 500 or not code:
        kind = Unreachable if status >= 500 else NotMatrix
        raise kind(f"the homeserver answered {status}" + ("" if isinstance(body, dict) else ", not in JSON"))
    if code in ("M_UNKNOWN_TOKEN", "M_MISSING_TOKEN"):
        raise (TokenExpired if fields.get("soft_logout") is True else TokenDead)(code)
    if code == "M_UNRECOGNIZED":
        raise Unrecognized(cause)
    raise {401: Forbidden, 403: Forbidden, 404: NotFound}.get(status, Rejected)(cause)
