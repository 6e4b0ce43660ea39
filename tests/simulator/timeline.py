"""One room of the fake homeserver, ordered and paged as Synapse does it.

An event has a stream number, by arrival, and a depth in the room's graph. A sync goes by stream, and /messages by
depth. An event fetched from another server to fill a gap gets a negative stream number, so no sync ever shows it.
"""

from dataclasses import dataclass
from itertools import pairwise

# Of what another server could not send during an outage, this many are fetched unasked.
CAUGHT_UP = 11


@dataclass(eq=False)
class Event:
    json: dict
    depth: int
    stream: int = 0
    # The stream number at which the server learnt of it, or of the gap that holds it.
    arrived: int = 0

    def __getitem__(self, key):
        return self.json[key]


def position(token):
    """A token's depth, if it has one, and its stream number."""
    depth, _, stream = token[1:].partition("-") if token[0] == "t" else (None, "", token[1:])
    return depth and int(depth), int(stream)


def _is_after(event, token):
    depth, stream = position(token)
    return event.stream > stream if depth is None else (event.depth, event.stream) > (depth, stream)


class Timeline:
    def __init__(self, room_id):
        self.id = room_id
        self.events = []
        # Sent on another server during an outage; None while there is none.
        self.held = None
        # Sent, and to be had only by reading backwards.
        self.missing = []
        # The stream number of the first event after each gap.
        self.gaps = []
        self._remote_depth = self._backfilled = 0
        self._states = []

    @property
    def depth(self):
        return max((each.depth for each in self.events), default=0)

    def add(self, event, stream):
        event.stream = event.arrived = stream
        self.events.append(event)
        if "state_key" in event.json:
            self._states.append(event)

    def state(self):
        return {(each["type"], each["state_key"]): each for each in self._states}

    def membership(self, user):
        event = self.state().get(("m.room.member", user))
        return (event["content"]["membership"], event.stream) if event else (None, 0)

    def find(self, event_id):
        return next((each for each in reversed(self.events) if each["event_id"] == event_id), None)

    def redaction_of(self, event):
        return next((each for each in self.events if each.json.get("redacts") == event["event_id"]), None)

    def shown(self, events):
        redactions = {each["redacts"]: each.json for each in self.events if "redacts" in each.json}
        return [
            each.json | {"content": {}, "unsigned": {"redacted_because": redactions[each["event_id"]]}}
            if each["event_id"] in redactions and "redacts" not in each.json
            else each.json
            for each in events
        ]

    def split(self):
        self.held, self._remote_depth = [], self.depth

    def hold(self, json):
        self._remote_depth += 1
        self.held.append(Event(json, self._remote_depth))

    def rejoin(self, next_stream):
        held, self.held = self.held, None
        older, newest = held[:-CAUGHT_UP], held[-CAUGHT_UP:]
        for event in newest:
            self.add(event, next_stream())
        for event in older:
            event.arrived = newest[0].stream
        self.missing += older
        self.gaps += [newest[0].stream] if older else []

    def backfill(self):
        for event in reversed(self.missing):
            self._backfilled -= 1
            event.stream = self._backfilled
            self.events.append(event)
        self.missing = []

    def put_back(self, stream):
        self.events, self.missing, self._states = (
            [each for each in events if each.arrived <= stream] for events in (self.events, self.missing, self._states)
        )
        self.gaps = [each for each in self.gaps if each <= stream]

    def synced(self, since, limit, now):
        """This room's part of a sync, or None. `since` is None for a room that the client has not seen."""
        new = [each for each in self.events if each.stream > (since or 0)]
        if not new:
            return None
        gap = max((each for each in self.gaps if each > (since or 0)), default=0)
        recent = [each for each in new if each.stream >= gap][-limit:]
        timeline = {
            "events": self.shown(recent),
            "limited": bool(gap) or len(recent) < len(new),
            "prev_batch": f"s{recent[0].stream - 1 if recent else now}",
        }
        state = {key: each for each in new if (key := _state_key(each)) and each not in recent}
        return {"timeline": timeline, "state": {"events": [each.json for each in state.values()]}}

    def page(self, backwards, start, stop, limit, types):
        low, high = (stop, start) if backwards else (start, stop)
        events = [
            each
            for each in self.events
            if (low is None or _is_after(each, low))
            and (high is None or not _is_after(each, high))
            and (types is None or each["type"] in types)
        ]
        return sorted(events, key=lambda each: (each.depth, each.stream), reverse=backwards)[:limit]

    @staticmethod
    def looks_gappy(page, limit):
        """Whether Synapse would backfill before it answers, and not only afterwards."""
        steps = [later - earlier for earlier, later in pairwise(sorted({each.depth for each in page}))]
        return len(page) < limit or any(step > 2 for step in steps) or sum(step > 1 for step in steps) > 3


def _state_key(event):
    return (event["type"], event["state_key"]) if "state_key" in event.json else None
