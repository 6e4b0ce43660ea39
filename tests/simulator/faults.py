"""Every kind of fault by name, which of them are in force just now, and how often each has struck."""

import math
from collections import Counter
from typing import NamedTuple

# In force for a spell, during which each strikes some or all of the calls that it applies to.
EVERYWHERE = {
    "server_error": "the homeserver answers 500 or 503",
    "bad_gateway": "a proxy answers 502 in HTML",
    "too_fast": "a request is answered 429",
    "hang": "a request gets no answer, and may take effect after its time-out",
    "cut_answer": "a request takes effect, and its answer is cut off",
    "store_error": "a call to SQLite fails",
    "wrong_clock": "the other homeserver stamps events minutes, days or decades wrong",
    "rate_limit": "Synapse's default limit on events: 10, then one in 5 s",
}
# The same, but these touch one room, one file or the relay, and so must not delay another room's alert.
LOCAL = {
    "history_403": "one room's /messages answers 403",
    "history_500": "one room's /messages answers 500",
    "send_403": "one room refuses posts with 403",
    "send_500": "one room's posts are answered 500",
    "send_400": "one room rejects a post for good",
    "upload_413": "an upload is too large for the homeserver or its proxy",
    "download_hang": "a download gets no answer",
    "download_error": "a download is answered 404, 429, 502 or 504",
    "relay_down": "the relay hangs or fails, before or after taking the message",
    "relay_refusal": "the relay refuses a message, for now or for good",
    "relay_exception": "the relay's outlet raises what no outlet should",
}
# These happen at one moment.
SINGLE = {
    "crash": "the process dies at some await, and is started again",
    "dead_token": "the access token stops working",
    "federation_gap": "a room's events arrive late, and the older ones only when it is read backwards",
    "restore": "the homeserver is put back to a backup, and its tokens with it",
}
# What people send.
INPUT = {
    "malformed": "an event with wrong types, NUL, deep nesting or huge values",
    "undecryptable": "an encrypted event whose key never comes",
    "slip": "a casualty's name in a mistyped command, or in an undo's reason",
}
KINDS = EVERYWHERE | LOCAL | SINGLE | INPUT


class _Spell(NamedTuple):
    until: float
    share: float
    room: str | None


class Faults:
    def __init__(self, loop, random, trace, off):
        self._loop, self._random, self.trace = loop, random, trace
        self._spells = {}
        self.struck = Counter()
        # Each seed leaves some kinds out, so that no kind always hides another.
        share = random.choice((0.3, 0.6, 1))
        chosen = [kind for kind in KINDS if random.random() < share and kind not in off]
        self.allowed = chosen or [kind for kind in KINDS if kind not in off]

    def begin(self, kind, seconds=math.inf, share=1, room=None):
        self._spells[kind] = _Spell(self._loop.time() + seconds, share, room)
        where = f" in {room}" if room and kind.startswith(("history", "send")) else ""
        self.trace("fault", f"{kind}{where} begins: {share:.0%} of calls for {seconds:.0f} s")

    def end_all(self):
        self._spells.clear()
        self.trace("fault", "all faults end")

    def is_on(self, kind):
        return kind in self._spells and self._loop.time() < self._spells[kind].until

    def strikes(self, kind, room=None):
        if not self.is_on(kind):
            return False
        spell = self._spells[kind]
        struck = room in (None, spell.room) and self._random.random() < spell.share
        self.struck[kind] += struck
        return struck

    def note(self, kind, detail=""):
        self.struck[kind] += 1
        self.trace("fault", f"{kind} {detail}")
