"""The JSONL export: one entry a line, with all that a verifier needs."""

import json
from json.encoder import encode_basestring_ascii as _text
from typing import Any

from storage.chain import Sealed, canonical

WITHHELD = "[withheld]"
FIELDS = Sealed._fields[:12]
_FLAGS = ("false", "true")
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
    if entry.body is None or withheld or extent:
        fields: dict[str, Any] = dict(zip(FIELDS, entry, strict=False), prev=previous, salt=entry.salt)
        if extent:
            fields |= {"extent": extent} | ({"partial": True} if partial else {})
        if entry.body is None or withheld:
            fields |= {"salt": None, "withheld": "purged" if entry.body is None else withheld}
        return (
            _dump(fields | {"body": placeholder(entry) if "withheld" in fields else json.loads(entry.body or "")})
            + "\n"
        )
    # Nearly every line is of this shape, and writing it out by hand is three times as quick.
    seq, time, kind, version, who, where, cause, ref, exercise, restricted, digest, hash, salt, body = entry
    return (
        f'{{"seq":{seq},"time":{_text(time)},"kind":{_text(kind)},"version":{version},"who":{_text(who)},'
        f'"where":{_text(where)},"cause":{"null" if cause is None else cause},'
        f'"ref":{"null" if ref is None else _text(ref)},"exercise":{_FLAGS[exercise]},'
        f'"restricted":{_FLAGS[restricted]},'
        f'"digest":"{digest}","hash":"{hash}","prev":"{previous}","salt":"{salt}","body":{body}}}\n'
    )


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
