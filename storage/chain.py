"""The hash chain. docs/log-format.md is the specification; nothing here may ever change its output."""

import json
import secrets
from collections.abc import Iterable
from hashlib import sha256
from typing import Any, NamedTuple

from watch.ledger.entries import Entry

GENESIS = "0" * 64
canonical = json.JSONEncoder(sort_keys=True, separators=(",", ":"), allow_nan=False).encode


class Head(NamedTuple):
    seq: int = 0
    hash: str = GENESIS


class Sealed(NamedTuple):
    """An entry as stored: the body is canonical JSON, or None with its salt once purged or withheld."""

    seq: int
    time: str
    kind: str
    version: int
    who: str
    where: str
    cause: int | None
    ref: str | None
    exercise: bool
    restricted: bool
    digest: str
    hash: str
    salt: str | None
    body: str | None

    def entry(self) -> Entry:
        body = None if self.body is None else json.loads(self.body)
        return Entry(*self[:10], body)


def digest(salt: str, body: str) -> str:
    return sha256((salt + body).encode()).hexdigest()


def link(previous: str, header: Iterable[Any]) -> str:
    """An entry's hash, from the hash before it and its fields from seq to digest."""
    return sha256((previous + canonical(list(header))).encode()).hexdigest()


def seal(entries: Iterable[Entry], head: Head) -> list[Sealed]:
    sealed, previous = [], head.hash
    for e in entries:
        salt, body = secrets.token_hex(16), canonical(e.body)
        header = (
            e.seq,
            e.time,
            e.kind,
            e.version,
            e.who,
            e.where,
            e.cause,
            e.ref,
            e.exercise,
            e.restricted,
            digest(salt, body),
        )
        previous = link(previous, header)
        sealed.append(Sealed(*header, previous, salt, body))
    return sealed
