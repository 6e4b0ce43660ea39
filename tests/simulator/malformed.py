"""Events that no client should send, but that a homeserver passes on: any JSON of integers, up to 64 KiB."""

import copy

_TEXT = {"msgtype": "m.text", "body": "/log gate 3 is dry"}
_REPLY = {"m.in_reply_to": {"event_id": "TARGET"}}
_SOUND = [
    ("m.room.message", _TEXT | {"formatted_body": "<b>x</b>", "m.mentions": {"user_ids": ["@bot:localhost"]}}),
    ("m.room.message", _TEXT | {"m.relates_to": _REPLY}),
    ("m.room.message", _TEXT | {"m.relates_to": {"rel_type": "m.thread", "event_id": "TARGET"} | _REPLY}),
    (
        "m.room.message",
        _TEXT | {"m.new_content": _TEXT, "m.relates_to": {"rel_type": "m.replace", "event_id": "TARGET"}},
    ),
    ("m.room.message", _TEXT | {"typhoon_watch.posts": ["x"], "typhoon_watch.context": [["level", "1"]]}),
    ("m.room.message", {"msgtype": "m.location", "body": "here", "geo_uri": "geo:26.3,127.7"}),
    (
        "m.room.message",
        {
            "msgtype": "m.image",
            "body": "roof.png",
            "filename": "roof.png",
            "url": "mxc://localhost/none",
            "info": {"size": 9, "mimetype": "image/png"},
        },
    ),
    ("m.room.message", {"msgtype": "m.file", "body": "a", "file": {"url": "mxc://localhost/none", "key": {"k": "x"}}}),
    ("m.reaction", {"m.relates_to": {"rel_type": "m.annotation", "event_id": "TARGET", "key": "✅"}}),
    ("m.sticker", {"body": "ok", "url": "mxc://localhost/none"}),
    ("m.room.encrypted", {"algorithm": "m.megolm.v1.aes-sha2", "ciphertext": "AwgA", "session_id": "s"}),
    ("m.poll.start", {"m.poll": {"question": {"m.text": [{"body": "Ready?"}]}, "answers": [{"body": "yes"}]}}),
]


def _nested(depth):
    value = []
    for _ in range(depth):
        value = [value]
    return value


_ODD = [None, True, 7, -1, 2**53 - 1, "", [], {}, ["x"], {"x": 1}, _nested(100), "\0", "$a\0b", "/log a\0b"]
_ODD += ["/" * 3000, "x" * 50_000, "/log " + "9" * 5000, "/find " + "a " * 950, "\u202e\uffff", "mxc://../.."]


def _places(value):
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key
        if isinstance(inner, dict | list):
            yield from _places(inner)


def malformed(random, target):
    """A sound event's type and content, with one value spoilt or left out."""
    kind, content = copy.deepcopy(random.choice(_SOUND))
    places = list(_places(content))
    for holder, key in places:
        holder[key] = target if holder[key] == "TARGET" else holder[key]
    holder, key = random.choice(places)
    if random.random() < 0.15:
        del holder[key]
    else:
        holder[key] = random.choice(_ODD)
    return kind, content
