"""Finding the homeserver through .well-known."""

import json
import logging
from pathlib import Path

from yarl import URL

from bot.chat import ChatError, Forbidden, Rejected
from bot.matrix.connection.answers import NotMatrix
from bot.matrix.connection.kept import Kept
from bot.matrix.wire import Wire
from bot.network.failures import NoConnection

log = logging.getLogger(__name__)
WELL_KNOWN = "/.well-known/matrix/client"
_FIX = "Set matrix.homeserver to the server's own address, or have .well-known/matrix/client name it"


async def find_homeserver(wire: Wire, folder: Path) -> None:
    """Point the wire at the server, once. No secret is sent until an address has answered as a homeserver."""
    if wire.is_found == "yes":
        return
    start, kept = wire.homeserver, Kept(folder / "homeserver.json")
    last = kept.read().get(start)
    try:
        found = await _find(wire)
    except ChatError as error:
        # The web site may be down in a storm while the homeserver is up.
        if last is None:
            raise
        log.warning("%s. Trying %s, where the homeserver was last found", error, last)
        if not await _is_homeserver(wire, last):
            raise
        found = last
    if found != (last or start):
        kept.write({start: found} if found != start else {})
    if found != start:
        log.info("the homeserver is at %s", found)
    wire.homeserver, wire.is_found = found, "yes"


async def _find(wire: Wire) -> str:
    start: str = wire.homeserver
    if wire.is_found == "perhaps" and await _is_homeserver(wire, start):
        return start
    named = await _well_known(wire, start)
    if await _is_homeserver(wire, named or start):
        return named or start
    if named:
        raise NoConnection(f"{start}{WELL_KNOWN} names {named}, which is not a homeserver", _FIX)
    raise NoConnection(f"{start} does not answer as a homeserver, and has no {WELL_KNOWN} that names one", _FIX)


async def _is_homeserver(wire: Wire, address: str) -> bool:
    other = Wire(address, wire.user, wire.timeout, route=wire.route)
    try:
        return "versions" in await other.call("GET", "/_matrix/client/versions")
    except NotMatrix:
        return False
    except (Forbidden, Rejected):
        # Only a homeserver refuses in Matrix's own words.
        return True
    finally:
        await other.close()


async def _well_known(wire: Wire, start: str) -> str | None:
    other = Wire(str(URL(start).origin().with_user(None)), wire.user, wire.timeout, route=wire.route)
    try:
        response = await other.send("GET", WELL_KNOWN)
        answer = json.loads(await response.read())
    except (NotMatrix, Forbidden, Rejected):
        return None
    finally:
        await other.close()
    try:
        named = URL(answer["m.homeserver"]["base_url"])
        if named.scheme not in ("http", "https") or not named.host or named.user or named.password or named.query:
            raise ValueError
    except (KeyError, TypeError, ValueError):
        raise NoConnection(f"{start}{WELL_KNOWN} holds no sound m.homeserver.base_url", _FIX) from None
    steps = [named, response.url, *(each.url for each in response.history)]
    if URL(start).scheme == "https" and any(each.scheme != "https" for each in steps):
        raise NoConnection(f"{start}{WELL_KNOWN} leads to plain HTTP, where the password would be exposed", _FIX)
    return str(named.with_fragment(None)).rstrip("/")
