"""What the doctor asks of the homeserver. Nothing here posts or joins."""

import time
from collections.abc import AsyncIterator
from email.utils import parsedate_to_datetime
from pathlib import Path

from bot.chat import ChatError
from bot.check_result import CheckResult, bad, doubt, good
from bot.matrix.connection.tokens import NO_WAY_TO_RENEW, Tokens
from bot.matrix.provision import State, may_pin, people_for, power_of, power_to_pin, room_id, room_state
from bot.matrix.wire import Wire, path, rate_limit_path
from config.secrets import Secrets
from config.settings import Matrix
from watch.ledger.posts import listed
from watch.ledger.view import View

MAX_SKEW = 30
_IN_FORCE = "in force, so alerts reach rooms slowly, and taps and pinned statuses come late or not at all"


async def check(wire: Wire, admin: Wire | None, view: View, device: str) -> AsyncIterator[CheckResult]:
    answer = await wire.send("GET", "/_matrix/client/versions")
    if date := answer.headers.get("Date"):
        skew = round(time.time() - parsedate_to_datetime(date).timestamp())
        text = f"this host is {abs(skew)} s {'ahead of' if skew > 0 else 'behind'} the homeserver"
        yield (
            good("clock", "agrees with the homeserver")
            if abs(skew) <= MAX_SKEW
            else bad("clock", text, "Set both by NTP: deadlines depend on them")
        )
    else:
        yield doubt("clock", "the homeserver does not give its time", "Compare the two clocks by hand")
    joined = (await wire.call("GET", path("joined_rooms")))["joined_rooms"]
    encrypted = []
    for name in view.roster.rooms:
        room = await room_id(wire, name)
        if room is None:
            yield bad(name, "does not exist", "Run: typhoon-watch provision")
        elif room not in joined:
            yield bad(name, "the bot is not in it", f"Invite {wire.user}, then run the bot or: typhoon-watch provision")
        else:
            state = await room_state(wire, room)
            encrypted += [name] * (("m.room.encryption", "") in state)
            for result in _rights(name, state, wire.user, view):
                yield result
    yield await _encryption(wire, device, encrypted)
    yield await _rate_limit(wire, admin)
    yield await check_media(wire, view.site.settings.max_file_mib)


def check_address(wire: Wire, matrix: Matrix) -> CheckResult:
    if wire.homeserver == matrix.address:
        return good("homeserver", f"answers at {wire.homeserver}")
    return good("homeserver", f"answers at {wire.homeserver}, found through .well-known on {matrix.address}")


async def check_renewal(wire: Wire, secrets: Secrets, folder: Path) -> CheckResult:
    """The password is not tried, since logins are rationed and the bot may need one."""
    if secrets.password:
        return good("token", "if it expires, the bot has a password with which to log in again")
    tokens = Tokens(wire, secrets, folder)
    if not tokens.can_refresh:
        return doubt("token", "if it expires or is logged out, the bot stops", NO_WAY_TO_RENEW)
    if renewed := await tokens.try_refresh():
        wire.access_token = renewed[0]
        return good("token", "renewed with the refresh token")
    fix = "Set a TYPHOON_WATCH_REFRESH_TOKEN from a new login that no other program uses"
    return bad("token", "the refresh token is refused, so the bot stops when its token expires", fix)


async def check_media(wire: Wire, limit_mib: int) -> CheckResult:
    try:
        limit, authenticated = await wire.media_config()
    except ChatError as error:
        fix = "Turn on the server's media repository, and have any proxy pass /_matrix/client and /_matrix/media"
        return doubt("media", f"photos and documents may not get through: {error}", fix)
    text = "authenticated" if authenticated else "not authenticated, so anyone with a file's address can fetch it"
    text += f"; uploads up to {limit / (1 << 20):.3g} MiB" if limit else ""
    if not authenticated:
        return doubt("media", text, "The bot works with it. To close that, upgrade the server to Matrix 1.11")
    if limit and limit < limit_mib << 20:
        return doubt("media", f"{text}, less than max_file_mib", "Raise the server's limit, or lower max_file_mib")
    return good("media", text)


def _rights(name: str, state: State, user: str, view: View) -> list[CheckResult]:
    levels, power = state.get(("m.room.power_levels", ""), {}), power_of(state, user)
    kind = "m.room.encrypted" if ("m.room.encryption", "") in state else "m.room.message"
    found = []
    if power < (needed := levels.get("events", {}).get(kind, levels.get("events_default", 0))):
        found.append(bad(name, "the bot may not post", f"Give {user} power level {needed}"))
    elif power < (needed := max(levels.get("redact", 50), levels.get("notifications", {}).get("room", 50))):
        found.append(
            doubt(
                name,
                "the bot may not remove a casualty's name, or alert the whole room",
                f"Give {user} power level {needed}",
            )
        )
    if not may_pin(state, user):
        fix = f"Give {user} power level {power_to_pin(state)}"
        found.append(doubt(name, "the bot may not pin, so the room has no pinned status", fix))
    if power < (needed := levels.get("events", {}).get("m.reaction", levels.get("events_default", 0))):
        found.append(
            doubt(name, "the bot may not set the reactions that people tap", f"Give {user} power level {needed}")
        )
    if state.get(("m.room.history_visibility", ""), {}).get("history_visibility") in ("joined", "invited"):
        found.append(
            doubt(
                name, "if the bot is ever put out, what is said meanwhile is lost to it", "Let members read all history"
            )
        )
    if absent := [
        each for each in people_for(view, name) if state.get(("m.room.member", each), {}).get("membership") != "join"
    ]:
        found.append(
            doubt(name, f"{listed(absent, 4)} not in the room", "They must accept the invitation that provision sends")
        )
    return found or [good(name, "the bot and the roster are in it, with the rights they need")]


async def _encryption(wire: Wire, device: str, rooms: list[str]) -> CheckResult:
    keys = await wire.call("POST", path("keys", "query"), {"device_keys": {wire.user: []}})
    own = keys["device_keys"].get(wire.user, {}).get(device)
    signers = keys.get("self_signing_keys", {}).get(wire.user, {}).get("keys", {})
    if own is None:
        return doubt(
            "encryption",
            "the bot's device has no keys yet",
            "Run the bot once before anyone writes to it in an encrypted room",
        )
    if not any(each in own["signatures"][wire.user] for each in signers):
        return doubt(
            "encryption",
            "the bot's device is not cross-signed",
            "Use an account that no other client has set up, or restore signing.key",
        )
    return good("encryption", f"the device is cross-signed; {len(rooms)} of the rooms are encrypted")


async def _rate_limit(wire: Wire, admin: Wire | None) -> CheckResult:
    fix = "Set TYPHOON_WATCH_ADMIN_TOKEN and run: typhoon-watch provision"
    if admin is None and await wire.is_rate_limited():
        return doubt("rate limit", _IN_FORCE, fix)
    if admin is None:
        return doubt("rate limit", "cannot be read without an admin's token; by default it is one post in 5 s", fix)
    try:
        limit = await admin.call("GET", rate_limit_path(wire.user))
    except ChatError as error:
        return doubt("rate limit", f"cannot be read: {error}", "Check TYPHOON_WATCH_ADMIN_TOKEN")
    return (
        good("rate limit", "lifted") if limit.get("messages_per_second") == 0 else doubt("rate limit", _IN_FORCE, fix)
    )
