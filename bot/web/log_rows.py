"""The rows of the log's page, with every hash and chat id said in words. The API and the exports keep them."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from reports.conversation import printable
from reports.wording import sentence
from storage.store import Store
from watch.ledger.entries import Entry, Lookup
from watch.ledger.view import View

# Each is strict enough to leave "$12k" and "!status" alone.
CHECKPOINT = re.compile(r"(Log checkpoint )?TW1:(\d{1,18}):[0-9a-f]{64}:[\w-]{86}", re.ASCII)
CHECKSUM = re.compile(r"(SHA-256 )?\b[0-9a-f]{64}\b")
_SERVER = r"[\w-]+(?:\.[\w-]+)*(?::\d+)?"
EVENT = re.compile(rf"\$(?:[\w+/-]{{43}}(?![\w+/-])|\d{{10,}}[A-Za-z]{{5}}:{_SERVER})", re.ASCII)
ROOM = re.compile(rf"!(?:[\w-]{{43}}(?![\w-])|[A-Za-z0-9]{{16,}}:{_SERVER})", re.ASCII)
# Each costs a query, and one message can hold hundreds.
MOST_LOOKED_UP = 100


class Row(NamedTuple):
    entry: Entry
    where: str
    text: str


async def log_rows(store: Store, view: View, entries: Sequence[Entry]) -> list[Row]:
    texts = [_sentence(entry, view) for entry in entries]
    events = list(dict.fromkeys(each for text in texts for each in EVENT.findall(text)))[:MOST_LOOKED_UP]
    seqs = {each: found[0].seq for each in events if (found := await store.look_up(Lookup(ref=each)))}
    return [
        Row(entry, _room(entry.where, view), printable(_in_words(text, view, seqs)))
        for entry, text in zip(entries, texts, strict=True)
    ]


def _sentence(entry: Entry, view: View) -> str:
    body = entry.body
    if body and entry.kind == "export-made":
        return f"Export made: {body['file']['name']}" if body.get("file") else f"Export not made: {body['problem']}"
    if body and entry.kind == "deletion":
        return f"Deleted {body['deletes'] if EVENT.fullmatch(body['deletes']) else 'a message'}"
    return sentence(entry, view.long)


def _in_words(text: str, view: View, seqs: Mapping[str, int]) -> str:
    text = CHECKPOINT.sub(lambda found: f"{found[1] or 'a checkpoint '}signed at entry {found[2]}", text)
    text = CHECKSUM.sub(lambda found: "checksum recorded" if found[1] else "[a checksum]", text)
    text = EVENT.sub(lambda found: f"entry {seqs[found[0]]}" if found[0] in seqs else "a message", text)
    return ROOM.sub(lambda found: _room(found[0], view), text)


def _room(name: str, view: View) -> str:
    if not name.startswith("!"):
        return name
    units = view.roster.rooms.get(name)
    # The bot reads only the roster's rooms and direct chats, but the roster may have changed since.
    return f"{units[0].name}'s room" if units else "a direct chat or former room"
