"""One room as a chat client holds it: its messages, with their edits, reactions, threads and pins applied."""

import re
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from bot.matrix.wire import Json
from bot.web.log_rows import CHECKPOINT
from watch.ledger.posts import clip

EVENT_TYPES = ("m.room.message", "m.reaction", "m.room.redaction", "m.room.pinned_events")


class Reaction(NamedTuple):
    sender: str
    key: str


@dataclass
class ChatMessage:
    id: str
    sender: str
    time: datetime
    text: str = ""
    notified: tuple[str, ...] = ()
    notifies_room: bool = False
    file: str | None = None
    # The picture's address on the homeserver.
    image: str | None = None
    reply_to: str | None = None
    thread: str | None = None
    edited: bool = False
    deleted: bool = False
    # By the id of the reaction's own event, which is what a redaction names.
    reactions: dict[str, Reaction] = field(default_factory=dict)

    @property
    def excerpt(self) -> str:
        lines = (line for line in self.text.split("\n") if line.strip() and line != "EXERCISE")
        return "Message deleted" if self.deleted else clip(next(lines, ""), 70)

    def reaction_of(self, user: str, key: str) -> str | None:
        return next((event for event, each in self.reactions.items() if each == (user, key)), None)


# Anyone may join the demo from a real client, so no field's type is taken on trust.
def _object(value: Any) -> Json:
    return value if isinstance(value, dict) else {}


def _text(value: Any) -> str:
    return value if isinstance(value, str) else ""


def _texts(value: Any) -> tuple[str, ...]:
    return tuple(filter(None, map(_text, value))) if isinstance(value, list) else ()


class Timeline:
    def __init__(self, bot: str) -> None:
        self.bot = bot
        self.messages: dict[str, ChatMessage] = {}
        self.pinned: tuple[str, ...] = ()
        # The first message of each thread that holds the log's checkpoints.
        self.checkpoint_threads: set[str] = set()
        self.version = 0

    def add(self, event: Json, time: datetime) -> ChatMessage | None:
        """Returns the message, if the event is a new one rather than a change to another."""
        self.version += 1
        content = event["content"]
        relation = _object(content.get("m.relates_to"))
        target = self.messages.get(_text(relation.get("event_id")))
        match event["type"], relation.get("rel_type"):
            case "m.room.pinned_events", _:
                self.pinned = _texts(content.get("pinned"))
            case "m.room.redaction", _:
                self._redact(_text(event.get("redacts") or content.get("redacts")))
            case "m.reaction", "m.annotation" if target and _text(relation.get("key")):
                target.reactions[event["event_id"]] = Reaction(event["sender"], relation["key"])
            case "m.room.message", "m.replace":
                text = _text(_object(content.get("m.new_content")).get("body"))
                if text and target and target.sender == event["sender"] and not target.deleted:
                    target.text, target.edited = text, True
            case "m.room.message", _ if _text(content.get("body")):
                return self._append(ChatMessage(event["event_id"], event["sender"], time), content, relation)
        return None

    def _append(self, message: ChatMessage, content: Json, relation: Json) -> ChatMessage:
        mentions, answers = _object(content.get("m.mentions")), _object(relation.get("m.in_reply_to"))
        # Older clients open a reply by quoting what it answers.
        message.text = re.sub(r"\A> <.*\n(?:>.*\n)*\n", "", content["body"]) if answers else content["body"]
        message.notified, message.notifies_room = _texts(mentions.get("user_ids")), mentions.get("room") is True
        message.file = _text(content.get("filename")) or None
        if content.get("msgtype") == "m.image":
            message.image = _text(content.get("url")) or None
        if relation.get("rel_type") == "m.thread":
            message.thread = _text(relation.get("event_id")) or None
        if not (message.thread and relation.get("is_falling_back")):
            message.reply_to = _text(answers.get("event_id")) or None
        if message.thread and self.is_checkpoint(message):
            self.checkpoint_threads.add(message.thread)
        self.messages[message.id] = message
        return message

    def _redact(self, event: str) -> None:
        if old := self.messages.get(event):
            self.messages[event] = ChatMessage(old.id, old.sender, old.time, thread=old.thread, deleted=True)
        for each in self.messages.values():
            each.reactions.pop(event, None)

    def is_checkpoint(self, message: ChatMessage) -> bool:
        return message.sender == self.bot and CHECKPOINT.fullmatch(message.text.strip()) is not None

    def offered(self, message: ChatMessage) -> list[str]:
        return [each.key for each in message.reactions.values() if each.sender == self.bot]

    def newest_from_bot(self) -> ChatMessage | None:
        """Other than the pinned status and the checkpoints, which ask nothing."""
        quiet = {*self.pinned, *self.checkpoint_threads}
        posts = (each for each in reversed(self.messages.values()) if each.sender == self.bot and not each.deleted)
        return next((each for each in posts if each.id not in quiet and not self.is_checkpoint(each)), None)
