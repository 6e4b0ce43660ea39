"""The JSONL export: one entry a line, with all that a verifier needs."""

import json
from typing import Any

from storage.chain import Sealed, canonical

WITHHELD = "[withheld]"
FIELDS = Sealed._fields[:12]
_dump = json.JSONEncoder(separators=(",", ":")).encode


def placeholder(entry: Sealed) -> dict[str, Any]:
    """What stands for a missing body. It repeats only header fields, so a verifier can check it too."""
    if entry.kind != "message":
        return {}
    return {"event_id": entry.ref, "sender": entry.who, "room": entry.where, "text": WITHHELD}


def to_line(
    entry: Sealed,
    previous: str,
    withheld: str | None = None,
    extent: tuple[int, int] | None = None,
    partial: bool = False,
) -> str:
    fields: dict[str, Any] = dict(zip(FIELDS, entry, strict=False), prev=previous)
    if extent:
        fields |= {"extent": extent} | ({"partial": True} if partial else {})
    if entry.body is None or withheld:
        reason = "purged" if entry.body is None else withheld
        return _dump(fields | {"salt": None, "withheld": reason, "body": placeholder(entry)}) + "\n"
    return f'{_dump(fields)[:-1]},"salt":"{entry.salt}","body":{entry.body}}}\n'


def from_fields(fields: dict[str, Any]) -> Sealed:
    """Raises KeyError, TypeError or ValueError on a line that is not an entry."""
    header = [fields[name] for name in FIELDS]
    if type(header[0]) is not int:
        raise ValueError("seq is not a whole number")
    if not fields.get("withheld"):
        return Sealed._make((*header, fields["salt"] + "", canonical(fields["body"])))
    entry = Sealed._make((*header, None, None))
    if fields["body"] != placeholder(entry):
        raise ValueError("it is marked as withheld, but carries a body")
    return entry
