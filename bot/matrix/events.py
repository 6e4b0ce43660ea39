"""From a Matrix event to what the watch hears. Anyone in a room can send anything, so nothing is taken on trust."""

import re
from datetime import UTC, datetime
from typing import Any

from bot.clock import Clock
from bot.matrix import mentions
from bot.matrix.wire import Json
from watch.facts.chat import Deletion, File, Message, Unreadable
from watch.facts.taps import Reaction

# The bot's posts carry their outbox ids, in the clear, so that any copy of it can see what was delivered.
POSTS = "typhoon_watch.posts"
# What a post is about, for reading a tap or a reply. In an encrypted room it is encrypted with the post.
CONTEXT = "typhoon_watch.context"
# On the pinned status and on the first post of a lasting thread: a name for it, and a digest of its words.
KEPT = "typhoon_watch.kept"
POLLS = tuple(f"{root}.poll.{step}" for root in ("m", "org.matrix.msc3381") for step in ("start", "response", "end"))
SPOKEN = ("m.room.message", "m.room.encrypted", "m.room.redaction", "m.sticker", "m.reaction", *POLLS)
FILES = ("m.image", "m.file", "m.video", "m.audio")


def _text(value: Any) -> str | None:
    """Text that can be stored: half a surrogate pair cannot."""
    return value.encode(errors="replace").decode() if isinstance(value, str) else None


def _event_id(value: Any) -> str | None:
    """Only what could be one, since it is looked up and sent back to the server."""
    return value if isinstance(value, str) and re.fullmatch(r"\$[!-~]{1,254}", value) else None


def is_well_formed(event: Any) -> bool:
    """Whether it has what a server checks in every event."""
    return (
        isinstance(event, dict)
        and _event_id(event.get("event_id")) is not None
        and all(isinstance(event.get(name), str) for name in ("sender", "type"))
    )


def _object(value: Any) -> Json:
    return value if isinstance(value, dict) else {}


def _context(content: Json) -> tuple[tuple[str, ...], ...]:
    given = content.get(CONTEXT)
    return (
        tuple(tuple(map(str, each)) for each in given if each and isinstance(each, list))
        if isinstance(given, list)
        else ()
    )


def _location(content: Json) -> tuple[float, float] | None:
    found = re.match(
        r"geo:(-?[0-9]{1,2}(?:\.[0-9]+)?),(-?[0-9]{1,3}(?:\.[0-9]+)?)(?:[,;]|$)", _text(content.get("geo_uri")) or ""
    )
    return (
        (float(found[1]), float(found[2]))
        if found and abs(float(found[1])) <= 90 and abs(float(found[2])) <= 180
        else None
    )


def _poll(kind: str, content: Json) -> str:
    """Its question and answers, a vote or its end, in the stable form or the unstable one that clients still send."""
    step = kind.rpartition(".")[2]
    inner = _object(content.get(kind)) or _object(content.get("m.poll")) or content
    answers = inner.get("answers", inner.get("m.selections"))
    parts = [inner.get("question"), *(answers[:50] if isinstance(answers, list) else ())]
    words = " / ".join(filter(None, map(_poll_words, parts)))
    return {"start": f"Poll: {words}", "response": f"Vote in a poll: {words}"}.get(step, "A poll was ended.")


def _poll_words(part: Any) -> str | None:
    texts = _object(part).get("m.text")
    forms = (part, _object(part).get("org.matrix.msc1767.text"), texts, _object(part).get("body"))
    stable = _object(texts[0]).get("body") if isinstance(texts, list) and texts else None
    return next(filter(None, map(_text, (*forms, stable))), None)


def time_of(event: Json, clock: Clock) -> datetime:
    """As its sender's server has it."""
    try:
        return clock.of_server(datetime.fromtimestamp(event["origin_server_ts"] / 1000, UTC))
    except (KeyError, TypeError, ValueError, OverflowError, OSError):
        return clock.now()


class Reader:
    def __init__(self, user: str, clock: Clock) -> None:
        self._user, self._clock = user, clock
        # Display names by room and user. They are logged and recognise a mention; they never give rights.
        self.names: dict[tuple[str, str], str] = {}

    def note_member(self, room: str, event: Json) -> None:
        if (name := _text(_object(event.get("content")).get("displayname"))) and isinstance(event["state_key"], str):
            self.names[room, event["state_key"]] = name[:100]

    def _header(self, room: str, event: Json) -> Json:
        return {
            "event_id": event["event_id"],
            "sender": event["sender"],
            "room": room,
            "sent": time_of(event, self._clock),
            "own": event["sender"] == self._user,
        }

    def _posts(self, event: Json) -> tuple[str, ...]:
        ids = _object(event.get("content")).get(POSTS)
        return tuple(map(str, ids)) if event["sender"] == self._user and isinstance(ids, list) else ()

    def unreadable(self, room: str, event: Json, cause: str, encrypted: bool = False) -> Unreadable:
        return Unreadable(**self._header(room, event), cause=cause, encrypted=encrypted, posts=self._posts(event))

    def read(self, room: str, event: Json, direct: bool) -> Message | Reaction | Deletion | Unreadable:
        header, content = self._header(room, event), _object(event.get("content"))
        if event["type"] == "m.room.redaction":
            target = _event_id(event.get("redacts")) or _event_id(content.get("redacts"))
            return (
                Deletion(**header, deletes=target)
                if target
                else self.unreadable(room, event, "a deletion that names nothing")
            )
        relation = _object(content.get("m.relates_to"))
        name = self.names.get((room, event["sender"]))
        if event["type"] == "m.reaction":
            key, target = _text(relation.get("key")), _event_id(relation.get("event_id"))
            if key and target and relation.get("rel_type") == "m.annotation":
                return Reaction(**header, key=key, on=target, name=name)
            return self.unreadable(room, event, "a reaction that was taken back, or names nothing")
        if event["type"] in POLLS:
            return Message(**header, text=_poll(event["type"], content), name=name, notice=True, direct=direct)
        edits = _event_id(relation.get("event_id")) if relation.get("rel_type") == "m.replace" else None
        if relation.get("rel_type") == "m.replace":
            content = _object(content.get("m.new_content")) if edits else {}
        text = _text(content.get("body"))
        if text is None:
            gone = "redacted_because" in _object(event.get("unsigned"))
            return self.unreadable(
                room, event, "deleted before the bot could read it" if gone else "malformed: it has no text"
            )
        reply = _event_id(_object(relation.get("m.in_reply_to")).get("event_id"))
        if reply:
            text = re.sub(r"\A(?:>.*(?:\n|\Z))+\n?", "", text)
        kind, in_thread = content.get("msgtype"), relation.get("rel_type") == "m.thread"
        location = _location(content) if kind == "m.location" and not edits else None
        is_a_name = kind in FILES and text == self._file(content, text).name
        text = text if header["own"] or is_a_name else self._with_ids(room, text, content)
        addressed, falls_back = self._addressed(room, text), relation.get("is_falling_back")
        mention = (
            None
            if addressed or header["own"]
            else re.search(rf"{re.escape(self._user)}(?![\w-]|\.\w)[:：,]?[ \t]*", text)
        )
        return Message(
            **header,
            text=text,
            name=name,
            notice=kind != "m.text" and kind not in FILES and location is None,
            direct=direct,
            addressed=addressed,
            mention=mention.span() if mention else None,
            reply_to=None if falls_back else reply,
            follows=reply if falls_back and in_thread else None,
            thread=_event_id(relation.get("event_id")) if in_thread else None,
            location=location,
            context=_context(content) if header["own"] else (),
            edits=edits,
            file=self._file(content, text) if kind in FILES and not edits else None,
            posts=self._posts(event),
        )

    def _with_ids(self, room: str, text: str, content: Json) -> str:
        html = _text(content.get("formatted_body")) or ""
        if not (html or "@" in text or "matrix" in text):
            return text
        listed = _object(content.get("m.mentions")).get("user_ids")
        users = [self._user, *filter(None, map(_text, listed[: mentions.MOST] if isinstance(listed, list) else ()))]
        names = {user: self.names.get((room, user), "") for user in users}
        # Some clients say whom they mention, and write only the name. A reply lists its post's sender unasked.
        if self._user in users[1:] and not html and names[self._user] and "m.relates_to" not in content:
            text = re.sub(rf"\A\s*{re.escape(names[self._user])}(?!\w)", lambda _: self._user, text, flags=re.I)
        return mentions.as_ids(text, html, names)

    def _addressed(self, room: str, text: str) -> int | None:
        """By now a pill is the id. The bot's name typed by hand needs a colon."""
        local = self._user.partition(":")[0]
        names = "|".join(map(re.escape, filter(None, (self.names.get((room, self._user)), local[1:]))))
        forms = [re.escape(self._user), rf"@?(?:{names})(?=[:：])", re.escape(local)]
        found = re.match(rf"\s*(?:{'|'.join(forms)})(?:\s?[:：,](?:\s+|$)|\s+|$)", text, re.I)
        return found.end() if found else None

    @staticmethod
    def _file(content: Json, text: str) -> File:
        info = _object(content.get("info"))
        size = info.get("size")
        name = _text(content.get("filename")) or text
        return File(
            name=name[:255],
            media_type=(_text(info.get("mimetype")) or "")[:100],
            size=size if isinstance(size, int) and 0 <= size < 2**53 else None,
        )
