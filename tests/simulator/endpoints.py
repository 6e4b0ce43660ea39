"""The part of the client-server API that the bot uses, answered as Synapse answers it."""

import json
import math
import re
from typing import NamedTuple
from urllib.parse import parse_qsl, unquote

from tests.simulator.homeserver import BOT
from tests.simulator.timeline import position

BURST, PER_SECOND = 10, 0.2
MAX_EVENT = 65_536
_ROUTES = []


class Refusal(Exception):
    def __init__(self, status, code, text="", **more):
        self.status, self.body = status, {"errcode": code, "error": text} | more


class Request(NamedTuple):
    endpoint: str
    parts: list
    query: dict
    data: object
    token: str

    @classmethod
    def of(cls, method, address, data, headers):
        path, _, query = address.partition("?")
        query = dict(parse_qsl(query))
        token = query.get("access_token") or (headers or {}).get("Authorization", "").removeprefix("Bearer ")
        for name, pattern in _ROUTES:
            if found := pattern.fullmatch(f"{method} {path}"):
                return cls(name, [unquote(each) for each in found.groups()], query, data, token)
        return cls("unknown", [method, path], query, data, token)

    @property
    def body(self):
        return json.loads(self.data)


def route(method, path):
    def register(function):
        pattern = rf"{method} /_matrix/(?:client|media)/(?:v\d/)?{path.replace('*', '([^/]*)')}"
        _ROUTES.append((function.__name__, re.compile(pattern)))
        return function

    return register


class Endpoints:
    def __init__(self, server, loop, faults):
        self._server, self._loop, self._faults = server, loop, faults
        self._keys = {"device_keys": {BOT: {}}, "master_keys": {}}
        self._one_time_keys, self._fallback_keys = 0, []
        self._allowance, self._counted, self._presence_at = BURST, 0, -math.inf

    def answer(self, request):
        """JSON or a file's bytes. Raises Refusal."""
        if request.endpoint not in ("login", "versions", "unknown") and request.token not in self._server.tokens:
            # Half of the dead tokens have expired, and half were logged out.
            expired = request.token.endswith(tuple("02468"))
            raise Refusal(401, "M_UNKNOWN_TOKEN" if request.token else "M_MISSING_TOKEN", soft_logout=expired)
        return getattr(self, request.endpoint)(request, *request.parts)

    def unknown(self, *_):
        raise Refusal(404, "M_UNRECOGNIZED", "Unrecognized request")

    @route("GET", "versions")
    def versions(self, _):
        return {"versions": [f"v1.{minor}" for minor in range(1, 13)]}

    @route("POST", "login")
    def login(self, request):
        token, device = self._server.unique("token"), request.body.get("device_id") or self._server.unique("DEVICE")
        self._server.tokens[token] = device
        return {"user_id": BOT, "access_token": token, "device_id": device}

    @route("GET", "account/whoami")
    def whoami(self, request):
        return {"user_id": BOT, "device_id": self._server.tokens[request.token]}

    @route("POST", "keys/query")
    def query_keys(self, _):
        return self._keys

    @route("POST", "keys/upload")
    def upload_keys(self, request):
        body = request.body
        if keys := body.get("device_keys"):
            self._keys["device_keys"][BOT][keys["device_id"]] = keys
        self._one_time_keys += len(body.get("one_time_keys", ()))
        self._fallback_keys = ["signed_curve25519"] if body.get("fallback_keys") else self._fallback_keys
        return {"one_time_key_counts": {"signed_curve25519": self._one_time_keys}}

    @route("POST", "keys/device_signing/upload")
    def upload_signing_keys(self, request):
        self._keys["master_keys"][BOT] = request.body["master_key"]
        return {}

    @route("POST", "keys/signatures/upload")
    def upload_signatures(self, request):
        for device, signed in request.body[BOT].items():
            self._keys["device_keys"][BOT][device]["signatures"][BOT] |= signed["signatures"][BOT]
        return {"failures": {}}

    @route("PUT", "presence/*/status")
    def presence(self, *_):
        if self._faults.is_on("rate_limit") and self._loop.time() < self._presence_at + 10:
            raise Refusal(429, "M_LIMIT_EXCEEDED", retry_after_ms=10_000)
        self._presence_at = self._loop.time()
        return {}

    @route("GET", "directory/room/*")
    def alias(self, _, alias):
        if alias not in self._server.aliases:
            raise Refusal(404, "M_NOT_FOUND", f"Room alias {alias} not found")
        return {"room_id": self._server.aliases[alias].id}

    @route("POST", "join/*")
    def join(self, _, name):
        room = self._server.rooms.get(name) or self._server.aliases.get(name)
        if room is None:
            raise Refusal(404, "M_NOT_FOUND", "No known servers")
        if room.membership(BOT)[0] != "join":
            self._spend()
            self._server.set_membership(room, BOT, BOT, "join")
        return {"room_id": room.id}

    @route("GET", "sync")
    def sync(self, request):
        now, since = self._server.stream, request.query.get("since")
        since = since and position(since)[1]
        limit = json.loads(request.query.get("filter", "{}")).get("room", {}).get("timeline", {}).get("limit", 10)
        rooms = {}
        for room in self._server.rooms.values():
            membership, changed = room.membership(BOT)
            is_new = since is None or changed > since
            if membership == "join" and (news := room.synced(None if is_new else since, min(limit, 100), now)):
                rooms.setdefault("join", {})[room.id] = news
            elif membership == "invite" and is_new:
                state = [each.json for each in room.state().values()]
                rooms.setdefault("invite", {})[room.id] = {"invite_state": {"events": state}}
        return {
            "next_batch": f"s{now}",
            "device_one_time_keys_count": {"signed_curve25519": self._one_time_keys},
            "device_unused_fallback_key_types": self._fallback_keys,
        } | ({"rooms": rooms} if rooms else {})

    def _room(self, room_id):
        room = self._server.rooms.get(room_id)
        if room is None or room.membership(BOT)[0] != "join":
            raise Refusal(403, "M_FORBIDDEN", f"User {BOT} not in room {room_id}")
        return room

    @route("GET", "rooms/*/messages")
    def messages(self, request, room_id):
        room, query = self._room(room_id), request.query
        backwards, limit = query.get("dir") == "b", min(int(query.get("limit", 10)), 1000)
        asked = (
            backwards,
            query.get("from"),
            query.get("to"),
            limit,
            json.loads(query.get("filter", "{}")).get("types"),
        )
        page = room.page(*asked)
        if backwards and room.missing:
            if room.looks_gappy(page, limit):
                room.backfill()
                page = room.page(*asked)
            else:
                self._loop.after(1, room.backfill)
        end = {"end": f"t{page[-1].depth}-{page[-1].stream - backwards}"} if page else {}
        return {"chunk": room.shown(page), "start": query.get("from", f"s{self._server.stream * backwards}")} | end

    @route("GET", "rooms/*/event/*")
    def event(self, _, room_id, event_id):
        room = self._room(room_id)
        if (event := room.find(event_id)) is None:
            raise Refusal(404, "M_NOT_FOUND", "Event not found.")
        return room.shown([event])[0]

    @route("GET", "rooms/*/state")
    def state(self, _, room_id):
        return [each.json for each in self._room(room_id).state().values()]

    @route("PUT", "rooms/*/state/*/*")
    def set_state(self, request, room_id, kind, key):
        room = self._room(room_id)
        self._require_power(room)
        self._spend()
        return {"event_id": self._server.send(room, BOT, kind, request.body, state_key=key)}

    @route("PUT", "rooms/*/send/*/*")
    def send(self, request, room_id, kind, transaction):
        def make(room):
            if len(json.dumps(request.body, ensure_ascii=False).encode()) > MAX_EVENT:
                raise Refusal(413, "M_TOO_LARGE", "event too large")
            _check_relation(room, request.body.get("m.relates_to", {}))
            return self._server.send(room, BOT, kind, request.body)

        return self._once(request, room_id, transaction, make)

    @route("PUT", "rooms/*/redact/*/*")
    def redact(self, request, room_id, event_id, transaction):
        def make(room):
            self._require_power(room)
            return self._server.send(
                room, BOT, "m.room.redaction", request.body | {"redacts": event_id}, redacts=event_id
            )

        return self._once(request, room_id, transaction, make)

    def _once(self, request, room_id, transaction, make):
        key, done = (self._server.tokens[request.token], room_id, transaction), self._server.transactions
        if key not in done:
            room = self._room(room_id)
            self._spend()
            # Here, since Synapse answers a repeat from memory before it looks at the room.
            if self._faults.strikes("send_403", room_id):
                raise Refusal(403, "M_FORBIDDEN", "You don't have permission to post that to the room.")
            if self._faults.strikes("send_400", room_id):
                raise Refusal(400, "M_UNKNOWN", "This message has been rejected")
            done[key] = make(room)
        return {"event_id": done[key]}

    def _require_power(self, room):
        if room.state()["m.room.power_levels", ""]["content"]["users"][BOT] < 50:
            raise Refusal(403, "M_FORBIDDEN", "You don't have permission")

    def _spend(self):
        if self._faults.is_on("rate_limit"):
            now = self._loop.time()
            self._allowance, self._counted = min(BURST, self._allowance + (now - self._counted) * PER_SECOND), now
            if self._allowance < 1:
                self._faults.struck["rate_limit"] += 1
                wait = math.ceil((1 - self._allowance) / PER_SECOND * 1000)
                raise Refusal(429, "M_LIMIT_EXCEEDED", "Too Many Requests", retry_after_ms=wait)
            self._allowance -= 1

    @route("GET", "(?:media/)?config")
    def media_limit(self, _):
        return {"m.upload.size": 50 << 20}

    @route("POST", "upload")
    def upload(self, request):
        name = self._server.unique("file")
        self._server.media[name] = request.data
        return {"content_uri": f"mxc://localhost/{name}"}

    @route("GET", "media/download/*/*")
    def download(self, _, _server, name):
        if name not in self._server.media:
            raise Refusal(404, "M_NOT_FOUND", "Not found")
        return self._server.media[name]


def _check_relation(room, relation):
    kind, target = relation.get("rel_type"), room.find(relation.get("event_id"))
    if kind and target is None:
        raise Refusal(400, "M_UNKNOWN", "Can't send relation to unknown event")
    theirs = target and target["content"].get("m.relates_to")
    if kind == "m.thread" and isinstance(theirs, dict) and "rel_type" in theirs:
        raise Refusal(400, "M_UNKNOWN", "Cannot start threads from an event with a relation")
    if kind == "m.annotation" and any(
        each["sender"] == BOT and each["content"].get("m.relates_to") == relation for each in room.events
    ):
        raise Refusal(400, "M_DUPLICATE_ANNOTATION", "Can't send same reaction twice")
