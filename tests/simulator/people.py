"""What the people of a small base send during a storm, chosen at random."""

import re

from commands import families  # noqa: F401
from commands.registry import declared
from tests.simulator.homeserver import BOT, is_remote
from tests.simulator.malformed import malformed
from watch.ledger import prompts

NAME = "Quillfeather"
DETAILS = f"LCpl {NAME} 1234567890 broken leg"
LEVELS = ("4", "3", "2", "1", "1C", "1E", "1R", "SW", "AC")
# A fast drill would fill the run with its reminders.
_EXAMPLES = [each for command in declared() for each in command.examples if "x60" not in each]
_TAPS = (
    prompts.YES,
    prompts.NO,
    prompts.THUMB,
    prompts.NEXT,
    prompts.SEEN,
    prompts.BLOCKED,
    *prompts.NUMBERS[:2],
    "🌀",
)
_REPORTS = ("damage bldg {} roof leaking $12k", "accountability {0}/{0}", "outage power out in bldg {}", "wind 52G68")
_IN_A_DIRECT_CHAT = (
    *(f"/update {each}{DETAILS}" for each in ("", "1 ", "#2 ", "C-99 ")),
    *(f"{each} {DETAILS}" for each in ("/details", "/report", "/reprot casualty", f"{BOT}:", "/status", "/done")),
    DETAILS,
    f"/find {NAME}",
)
_IN_A_ROOM = tuple(each.format(f"report casualty {DETAILS}") for each in ("> /{}", "`/{}`", "{}", "```\n/{}\n```"))


class People:
    def __init__(self, server, roster, random, faults):
        self._server, self._random, self._faults = server, random, faults
        names = {user: roster.room(unit) for unit in roster.units for user in (*unit.watch, *unit.members)}
        names = {user: alias[1:].partition(":")[0] for user, alias in names.items()}
        for name in dict.fromkeys(names.values()):
            here = [user for user in names if names[user] == name]
            room = server.create_room(name, here[0], here[1:], bot_power=random.choice((0, 50, 50)))
            server.aliases[f"#{name}:localhost"] = room
        self.room_of = {user: server.rooms[f"!{name}"] for user, name in names.items()}
        self._setters, self._direct, self._sent = roster.top.watch, {}, []
        self.top = self._setters[0]
        # In seconds: how far the other homeserver's clock is out, while it is wrong.
        self.skew = 0

    def someone(self, room=None, remote=False):
        here = [user for user, own in self.room_of.items() if room in (None, own)]
        return self._random.choice([user for user in here if is_remote(user) or not remote])

    def act(self, user):
        weights = {self.level: 3, self.report: 5, self.any_command: 8, self.photo: 3, self.tap: 4, self.reply: 3}
        weights |= {self.undo: 2, self.change: 2, self.talk: 2, self.find: 1, self.export: 1, self.casualty: 3}
        weights |= {each: 3 for each in (self.slip, self.malformed, self.undecryptable) if self._may(each.__name__)}
        self._random.choices(list(weights), list(weights.values()))[0](user)

    def _may(self, kind):
        return kind in self._faults.allowed

    def _send(self, user, kind, content, room=None, **more):
        room = room or self.room_of[user]
        skew = self.skew if is_remote(user) and self._faults.strikes("wrong_clock") else 0
        event = self._server.send(room, user, kind, content, skew, **more)
        self._sent.append((user, room, event))
        return event

    def say(self, user, text, room=None, **more):
        return self._send(user, "m.room.message", {"msgtype": "m.text", "body": text} | more, room)

    def _direct_chat(self, user):
        if user not in self._direct:
            self._direct[user] = self._server.create_room(f"direct-{user[1:].partition(':')[0]}", user, direct=True)
        return self._direct[user]

    def _posts(self, room):
        return [each for each in room.events if each["sender"] == BOT and each["type"] == "m.room.message"]

    def _recent_post(self, user):
        posts = self._posts(self.room_of[user])[-4:]
        return self._random.choice(posts)["event_id"] if posts else "$unknown"

    def level(self, _):
        self.say(self._random.choice(self._setters), f"/tccor {self._random.choice(LEVELS)}")

    def report(self, user):
        self.say(user, "/report " + self._random.choice(_REPORTS).format(self._random.randrange(100, 999)))

    def any_command(self, user):
        room = self._direct_chat(user) if self._random.random() < 0.1 else None
        self.say(user, self._random.choice("/!") + self._random.choice(_EXAMPLES), room)

    def photo(self, user):
        name = self._server.unique("photo")
        self._server.media[name] = b"\x89PNG" + self._random.randbytes(200)
        caption = self._random.choice(("roof.png", "/report damage bldg 494 window out"))
        info = {"mimetype": "image/png", "size": 204}
        self.say(user, caption, msgtype="m.image", filename="roof.png", url=f"mxc://localhost/{name}", info=info)

    def tap(self, user):
        relation = {"rel_type": "m.annotation", "event_id": self._recent_post(user), "key": self._random.choice(_TAPS)}
        self._send(user, "m.reaction", {"m.relates_to": relation})

    def reply(self, user):
        text = self._random.choice(("attain", "yes", "no", "done", "ok", "undo", "412/415", "two more rooms are wet"))
        self.say(user, text, **{"m.relates_to": {"m.in_reply_to": {"event_id": self._recent_post(user)}}})

    def undo(self, user):
        self.say(user, self._random.choice(("/undo", f"/undo {self._random.randint(1, 20)} sent twice")))

    def change(self, user):
        """Edits or deletes one of their last messages."""
        own = [(room, event) for sender, room, event in self._sent if sender == user][-3:]
        if not own:
            return
        room, event = self._random.choice(own)
        if self._random.random() < 0.5:
            self._send(user, "m.room.redaction", {"redacts": event}, room, redacts=event)
        else:
            new = {"msgtype": "m.text", "body": "/report road tree down at gate 3"}
            relation = {"rel_type": "m.replace", "event_id": event}
            self.say(user, f"* {new['body']}", room, **{"m.new_content": new, "m.relates_to": relation})

    def talk(self, user):
        self.say(user, self._random.choice(("we expect TCCOR 1 by noon", "bldg 200 has lost its roof", "屋根", "ok")))

    def flood(self, user):
        """More than one sync can hold."""
        for number in range(105):
            self.say(user, f"line {number}", msgtype="m.notice")

    def find(self, user):
        self.say(user, f"/find {self._random.choice(('roof', 'broken leg', 'LCpl', '1234567890x'))}")

    def export(self, user):
        self.say(user, "/export txt")

    def casualty(self, user):
        room = self._random.choice((self._direct_chat(user), self.room_of[user]))
        self.say(user, self._random.choice((f"/report casualty {DETAILS}", f"/update C-1 {DETAILS}")), room)

    def slip(self, user):
        self._faults.struck["slip"] += 1
        room, roll = self._direct_chat(user), self._random.random()
        answers = "\n".join(each["content"]["body"] for each in self._posts(room))
        numbers = re.findall(r"^(?=.*\bC-\d).*#(\d+)", answers, re.M)
        if numbers and roll < 0.4:
            self.say(user, f"/undo {numbers[-1]} wrong Marine, it was not {NAME}", room)
        elif roll < 0.8:
            self.say(user, self._random.choice(_IN_A_DIRECT_CHAT), room)
        elif roll < 0.95:
            self.say(user, self._random.choice(_IN_A_ROOM))
        else:
            self.say(user, f"/report casualty {DETAILS}", msgtype="m.notice")

    def malformed(self, user):
        self._faults.struck["malformed"] += 1
        sender = self._random.choice((user, "@stranger:elsewhere"))
        self._send(sender, *malformed(self._random, self._recent_post(user)), self.room_of[user])

    def undecryptable(self, user):
        self._faults.struck["undecryptable"] += 1
        content = {"algorithm": "m.megolm.v1.aes-sha2", "ciphertext": "AwgAEnA", "device_id": "PHONE"}
        self._send(user, "m.room.encrypted", content | {"session_id": self._server.unique("session")})
