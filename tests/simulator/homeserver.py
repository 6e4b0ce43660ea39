"""What the fake homeserver holds, and what people and accidents do to it."""

from tests.simulator.timeline import Event, Timeline

BOT = "@bot:localhost"
POSTS = "typhoon_watch.posts"


def is_remote(user):
    return not user.endswith(":localhost")


class Homeserver:
    def __init__(self, loop, trace):
        self._loop, self._trace = loop, trace
        self.rooms, self.aliases, self.media, self.transactions = {}, {}, {}, {}
        # The device of each access token that works.
        self.tokens = {}
        self.stream = self._made = self._last_membership = 0
        self.down_until = 0
        # Each event of the bot's, with its room: even those that a restore has lost.
        self.from_the_bot = []
        # Called at each change, for the syncs that are waiting.
        self.waiting = []

    def unique(self, prefix):
        self._made += 1
        return f"{prefix}{self._made:05}"

    def _next_stream(self):
        self.stream += 1
        return self.stream

    def _changed(self):
        for wake in self.waiting[:]:
            self._loop.after(0.005, wake)

    def create_room(self, name, creator, people=(), bot_power=0, direct=False):
        room = self.rooms[f"!{name}"] = Timeline(f"!{name}")
        self.send(room, creator, "m.room.create", {"room_version": "12"}, state_key="")
        for user in (creator, *people):
            self.set_membership(room, user, user, "join")
        self.send(room, creator, "m.room.power_levels", {"users": {BOT: bot_power}}, state_key="")
        self.set_membership(room, creator, BOT, "invite", **{"is_direct": True} if direct else {})
        return room

    def set_membership(self, room, sender, user, membership, **content):
        before = room.state().get(("m.room.member", user))
        unsigned = {"prev_content": before["content"]} if before else {}
        content |= {"membership": membership, "displayname": user[1:].partition(":")[0]}
        self.send(room, sender, "m.room.member", content, state_key=user, unsigned=unsigned)
        self._last_membership = self.stream

    def send(self, room, sender, kind, content, skew=0, **more):
        stamp = max(0, int((self._loop.wall().timestamp() + skew) * 1000))
        json = {"event_id": self.unique("$e"), "room_id": room.id, "sender": sender, "type": kind, "content": content}
        json |= {"origin_server_ts": stamp, "unsigned": {}} | more
        if "state_key" not in more:
            said = content.get("body") if isinstance(content.get("body"), str) else content
            ids = f" {' '.join(content[POSTS])}" if sender == BOT and POSTS in content else ""
            self._trace(
                "post" if sender == BOT else "say", f"{json['event_id']} {room.id} {sender}{ids}: {said!r:.300}"
            )
        if sender == BOT:
            self.from_the_bot.append((room, json))
        if room.held is not None and is_remote(sender):
            room.hold(json)
        else:
            room.add(Event(json, room.depth + 1), self._next_stream())
            self._changed()
        return json["event_id"]

    def end_federation_outage(self, room):
        room.rejoin(self._next_stream)
        self._changed()

    def restore(self, lose, seconds):
        """Go down, and come back without the last events. The backup is newer than every join."""
        self.stream = max(self._last_membership, self.stream - lose)
        for room in self.rooms.values():
            room.put_back(self.stream)
        kept = {each["event_id"] for room in self.rooms.values() for each in room.events}
        self.transactions = {key: event for key, event in self.transactions.items() if event in kept}
        self.down_until = self._loop.time() + seconds
        self._changed()

    @property
    def is_down(self):
        return self._loop.time() < self.down_until
