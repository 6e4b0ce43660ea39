"""Named, read-only tokens for the board. Only their hashes are stored."""

import hashlib
import json
import re
import secrets
from collections.abc import Awaitable, Callable

from bot.job_error import JobError
from storage.store import Change, Store
from watch.facts.paperwork import TokenChanged
from watch.ledger.desk import Desk

_NOTE = "token "
Write = Callable[[Callable[[Desk], object], Change], Awaitable[None]]


def _hash(token: str) -> str:
    # A token is 256 random bits, so there is nothing for a slow hash to protect.
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


async def listing(store: Store) -> dict[str, dict[str, str]]:
    return {
        name.removeprefix(_NOTE): json.loads(kept) for name, kept in (await store.notes(prefix=_NOTE)).items() if kept
    }


async def holder(store: Store, token: str) -> str | None:
    given = _hash(token)
    return next(
        (name for name, kept in (await listing(store)).items() if secrets.compare_digest(kept["hash"], given)), None
    )


async def add(store: Store, write: Write, name: str, today: str) -> str:
    if not re.fullmatch(r"\w[\w .-]{0,39}", name):
        raise JobError("a token's name has up to 40 letters, digits, spaces, dots and hyphens")
    if name in await listing(store):
        raise JobError(f"there is already a token called {name}. Revoke it first, or choose another name")
    token = f"tw_{secrets.token_urlsafe(32)}"
    note = json.dumps({"hash": _hash(token), "added": today})
    await write(lambda desk: desk.record(TokenChanged(name=name, revoked=False)), Change(notes={_NOTE + name: note}))
    return token


async def revoke(store: Store, write: Write, name: str) -> None:
    if name not in (names := await listing(store)):
        raise JobError(f"there is no token called {name}. There are: {', '.join(names) or 'none'}")
    await write(lambda desk: desk.record(TokenChanged(name=name, revoked=True)), Change(notes={_NOTE + name: ""}))
