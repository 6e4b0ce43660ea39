"""Telling a request that was sent twice from a second request."""

from datetime import timedelta

from commands.call import Call
from commands.call.sent_twice import is_from_an_earlier_message, is_recent, same_words
from watch.eoc.requests import still_open
from watch.facts.centre import Ask


def original(call: Call, new: Ask, after: int) -> Ask | None:
    """The newest open one that this only  `by 2h` gives a later time each time that it is sent."""

    def is_due_alike(old: Ask) -> bool:
        if old.due and new.due:
            return old.due == new.due or abs((old.due - old.at) - (new.due - new.at)) <= timedelta(minutes=1)
        return old.due == new.due

    alike = (
        old
        for old in (each.ask for each in still_open(call.desk, [new.unit]))
        if (old.type, old.unit, old.to, old.priority, old.incident)
        == (new.type, new.unit, new.to, new.priority, new.incident)
        and old.seq > after
        and is_recent(call, old)
        and is_from_an_earlier_message(call, old)
        and same_words(old.text, new.text)
        and is_due_alike(old)
    )
    return max(alike, key=lambda each: each.seq, default=None)
