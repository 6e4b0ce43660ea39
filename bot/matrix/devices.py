"""Other people's devices. Servers store their keys unchecked, and nio fails on all if one is bad; so each is taken
in alone.
"""

import logging
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from copy import deepcopy
from secrets import token_hex
from time import monotonic

from nio import KeysClaimResponse, KeysQueryResponse
from vodozemac import Curve25519PublicKey

from bot.matrix.history import server_of
from bot.matrix.wire import Json, Wire, path

log = logging.getLogger(__name__)
# How long the homeserver may wait for another, and how long until that one is asked again.
OTHER_SERVER_MS, ASK_AGAIN_SECONDS = 5000, 60


@contextmanager
def alone(what: str) -> Iterator[None]:
    """For code that does not await. A panic in the Rust beneath nio is no Exception."""
    try:
        yield
    except BaseException as error:
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        log.warning("%s is malformed, and is passed over: %s", what, type(error).__name__)


class Devices:
    def __init__(self, wire: Wire) -> None:
        self._wire = wire
        self._out_of_reach: dict[str, float] = {}

    def _within_reach(self, user: str) -> bool:
        return self._out_of_reach.get(server_of(user), 0) <= monotonic()

    async def _ask(self, what: str, request: Json) -> Json:
        answer = await self._wire.call("POST", path("keys", what), request | {"timeout": OTHER_SERVER_MS})
        self._out_of_reach |= dict.fromkeys(answer.get("failures", ()), monotonic() + ASK_AGAIN_SECONDS)
        return answer

    async def learn(self, users: Iterable[str]) -> None:
        """Of those whose devices are new to the bot, or have changed."""
        wire = self._wire
        wanted: Json = {user: [] for user in users if user in wire.users_for_key_query and self._within_reach(user)}
        if not wanted:
            return
        found = (await self._ask("query", {"device_keys": wanted})).get("device_keys", {})
        sound = {
            user: dict(self._sound(user, found.get(user)))
            for user in wanted
            if user in found or self._within_reach(user)
        }
        await wire.receive_response(KeysQueryResponse(sound, {}))

    def _sound(self, user: str, devices: object) -> Iterator[tuple[str, Json]]:
        for device, given in devices.items() if isinstance(devices, dict) else ():
            is_sound = False
            with alone(f"the device {device!a} of {user}"):
                keys = {name: value for name, value in given.items() if name != "unsigned"}
                Curve25519PublicKey.from_base64(keys["keys"][f"curve25519:{device}"])
                signed = self._wire.olm.verify_json(deepcopy(keys), keys["keys"][f"ed25519:{device}"], user, device)
                is_sound = signed and (keys["user_id"], keys["device_id"]) == (user, device)
            if is_sound:
                yield device, keys

    async def start_sessions(self, devices: Mapping[str, Iterable[str]]) -> None:
        wanted = {
            user: dict.fromkeys(each, "signed_curve25519") for user, each in devices.items() if self._within_reach(user)
        }
        if not wanted:
            return
        claimed = (await self._ask("claim", {"one_time_keys": wanted})).get("one_time_keys", {})
        for user, each in wanted.items():
            for device in each:
                with alone(f"a one-time key of the device {device!a} of {user}"):
                    if key := claimed.get(user, {}).get(device):
                        self._wire.olm.handle_response(KeysClaimResponse({user: {device: key}}, {}))

    async def share_key(self, room: str) -> None:
        """The key counts as shared only once every request has gone through. nio's own does so regardless."""
        olm, users = self._wire.olm, list(self._wire.rooms[room].users)
        await self.start_sessions(olm.get_missing_sessions(users))
        requests = list(olm.share_group_session_parallel(room, users, ignore_unverified_devices=True))
        session = olm.outbound_group_sessions[room]
        for devices, messages in requests:
            await self._wire.call("PUT", path("sendToDevice", "m.room.encrypted", token_hex(12)), messages)
            session.users_shared_with.update(devices)
        session.shared = True
