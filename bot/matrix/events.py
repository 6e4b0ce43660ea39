"""From a Matrix event to what the watch hears. Anyone in a room can send anything, so nothing is taken on trust."""

import re
from datetime import UTC, datetime
from typing import Any

from bot.clock import Clock
from bot.matrix.wire import Json
from watch.facts.chat import Deletion, File, Message, Unreadable

# The bot's posts carry their outbox ids, in the clear, so that any copy of it can see what was delivered.
POSTS = "typhoon_watch.posts"
SPOKEN = ("m.room.message", "m.room.encrypted", "m.room.redaction", "m.sticker")
FILES = ("m.image", "m.file", "m.video", "m.audio")


def _text(value: Any) -> str | None:
    """Text that can be stored: half a surrogate pair cannot."""
    return value.encode(errors="replace").decode() if isinstance(value, str) else None


def _object(value: Any) -> Json:
    return value if isinstance(value, dict) else {}


class Reader:
    def __init__(self, user: str, clock: Clock) -> None:
        self._user, self._clock = user, clock
        # Display names by room and user. They are logged and recognise a mention; they never give rights.
        self.names: dict[tuple[str, str], str] = {}

    def note_member(self, room: str, event: Json) -> None:
        if name := _text(_object(event.get("content")).get("displayname")):
            self.names[room, event["state_key"]] = name[:100]

    def _header(self, room: str, event: Json) -> Json:
        try:
            sent = self._clock.of_server(datetime.fromtimestamp(event["origin_server_ts"] / 1000, UTC))
        except (KeyError, TypeError, ValueError, OverflowError, OSError):
            sent = self._clock.now()
        return {
            "event_id": event["event_id"],
            "sender": event["sender"],
            "room": room,
            "sent": sent,
            "own": event["sender"] == self._user,
        }

    def _posts(self, event: Json) -> tuple[str, ...]:
        ids = _object(event.get("content")).get(POSTS)
        return tuple(map(str, ids)) if event["sender"] == self._user and isinstance(ids, list) else ()

    def unreadable(self, room: str, event: Json, cause: str, encrypted: bool = False) -> Unreadable:
        return Unreadable(**self._header(room, event), cause=cause, encrypted=encrypted, posts=self._posts(event))

    def read(self, room: str, event: Json, direct: bool) -> Message | Deletion | Unreadable:
        header, content = self._header(room, event), _object(event.get("content"))
        if event["type"] == "m.room.redaction":
            target = _text(event.get("redacts")) or _text(content.get("redacts"))
            return (
                Deletion(**header, deletes=target)
                if target
                else self.unreadable(room, event, "a deletion that names nothing")
            )
        relation = _object(content.get("m.relates_to"))
        edits = _text(relation.get("event_id")) if relation.get("rel_type") == "m.replace" else None
        if relation.get("rel_type") == "m.replace":
            content = _object(content.get("m.new_content")) if edits else {}
        text = _text(content.get("body"))
        if text is None:
            gone = "redacted_because" in _object(event.get("unsigned"))
            return self.unreadable(
                room, event, "deleted before the bot could read it" if gone else "malformed: it has no text"
            )
        reply = _text(_object(relation.get("m.in_reply_to")).get("event_id"))
        if reply:
            text = re.sub(r"\A(?:>.*(?:\n|\Z))+\n?", "", text)
        kind = content.get("msgtype")
        return Message(
            **header,
            text=text,
            name=self.names.get((room, event["sender"])),
            notice=kind != "m.text" and kind not in FILES,
            direct=direct,
            addressed=self._addressed(room, text, content),
            reply_to=None if relation.get("is_falling_back") else reply,
            thread=_text(relation.get("event_id")) if relation.get("rel_type") == "m.thread" else None,
            edits=edits,
            file=self._file(content, text) if kind in FILES and not edits else None,
            posts=self._posts(event),
        )

    def _addressed(self, room: str, text: str, content: Json) -> int | None:
        """A mention arrives as the user id, as a Markdown link, or as the display name with a pill."""
        local = self._user.partition(":")[0]
        mentioned = _object(content.get("m.mentions")).get("user_ids")
        pill = (isinstance(mentioned, list) and self._user in mentioned) or self._user in str(
            content.get("formatted_body", "")
        )
        names = "|".join(map(re.escape, filter(None, (self.names.get((room, self._user)), local[1:]))))
        forms = [
            rf"\[[^\]\n]*\]\(https://matrix\.to/#/{re.escape(self._user)}\)",
            re.escape(self._user),
            rf"@?(?:{names})(?=[:：])" if not pill else rf"@?(?:{names})",
            re.escape(local),
        ]
        found = re.match(rf"\s*(?:{'|'.join(forms)})(?:[:：,](?:\s+|$)|\s+|$)", text, re.I)
        return found.end() if found else None

    @staticmethod
    def _file(content: Json, text: str) -> File:
        info = _object(content.get("info"))
        size = info.get("size")
        name = _text(content.get("filename")) or text
        return File(
            name=name[:255],
            media_type=(_text(info.get("mimetype")) or "")[:100],
            size=size if isinstance(size, int) else None,
        )
