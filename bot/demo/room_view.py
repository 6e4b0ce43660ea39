"""A room's timeline as one person sees it, ready for the pane to draw."""

from datetime import tzinfo

from bot.demo import taps
from bot.demo.timeline import ChatMessage, Timeline
from bot.matrix.wire import Json

SHOWN = 200


class RoomView:
    def __init__(self, timeline: Timeline, user: str, zone: tzinfo) -> None:
        self._timeline, self._messages, self._user, self._zone = timeline, timeline.messages, user, zone

    def as_json(self) -> Json:
        pinned = filter(None, map(self._messages.get, self._timeline.pinned))
        threads, items = self._threads(), []
        for message in self._messages.values():
            items += [] if message.thread else [self._post(message)]
            items += [threads[message.id]] if message.id in threads else []
        return {
            "version": self._timeline.version,
            "pinned": [self._post(each) for each in pinned if not each.deleted],
            "items": items[-SHOWN:],
        }

    def _threads(self) -> dict[str, Json]:
        """By the message in whose place each is drawn. An open thread goes by its newest, to keep that in sight."""
        replies: dict[str, list[ChatMessage]] = {}
        for message in self._messages.values():
            if message.thread:
                replies.setdefault(message.thread, []).append(message)
        threads = {}
        for root, messages in replies.items():
            is_open = self._is_open(root, messages)
            threads[messages[-1].id if is_open or root not in self._messages else root] = {
                "thread": root,
                "title": "Log checkpoints" if root in self._timeline.checkpoint_threads else self._quote(root),
                "open": is_open,
                "count": len(messages),
                "posts": [self._post(each) for each in messages[-SHOWN:]],
            }
        return threads

    def _is_open(self, root: str, replies: list[ChatMessage]) -> bool:
        """Folded if it holds checkpoints, or is only other people's work."""
        people: set[str] = set()
        for each in filter(None, (self._messages.get(root), *replies)):
            people.update((each.sender, *each.notified), (reaction.sender for reaction in each.reactions.values()))
        people.discard(self._timeline.bot)
        return root not in self._timeline.checkpoint_threads and (self._user in people or not people)

    def _quote(self, event: str) -> str:
        message = self._messages.get(event)
        return f"{_name(message.sender)}: {message.excerpt}" if message else "an earlier message"

    def _post(self, message: ChatMessage) -> Json:
        senders: dict[str, list[str]] = {}
        for each in message.reactions.values():
            senders.setdefault(each.key, []).append(each.sender)
        return {
            "id": message.id,
            "sender": _name(message.sender),
            "time": f"{message.time.astimezone(self._zone):%H%M}",
            "text": message.text,
            "excerpt": message.excerpt,
            "notifies": message.notifies_room or self._user in message.notified,
            "file": message.file,
            "image": message.image is not None,
            "answers": message.reply_to and self._quote(message.reply_to),
            "in_thread": message.thread is not None,
            "edited": message.edited,
            "deleted": message.deleted,
            "reactions": [
                {"key": key, "words": taps.words_for(key), "by": [*map(_name, users)], "mine": self._user in users}
                for key, users in senders.items()
            ],
        }


def _name(user: str) -> str:
    return user.partition(":")[0]
