"""The bot vouches for its own device, since clients are moving to withhold keys from those that are not cross-
signed.
"""

import hmac
import json
import logging
from base64 import b64encode

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from bot.matrix.wire import Json, Wire, path

log = logging.getLogger(__name__)


def _base64(data: bytes) -> str:
    return b64encode(data).decode().rstrip("=")


class _Key:
    """Derived from the log's signing key, so that there is one secret to back up or copy to a standby."""

    def __init__(self, seed: bytes, user: str, usage: str) -> None:
        self._key = Ed25519PrivateKey.from_private_bytes(hmac.digest(seed, f"matrix {usage} {user}".encode(), "sha256"))
        self._user = user
        public = _base64(self._key.public_key().public_bytes_raw())
        self.id = f"ed25519:{public}"
        self.json: Json = {"user_id": user, "usage": [usage], "keys": {self.id: public}}

    def signed(self, thing: Json) -> Json:
        bare = {name: value for name, value in thing.items() if name not in ("signatures", "unsigned")}
        signature = self._key.sign(json.dumps(bare, sort_keys=True, separators=(",", ":"), ensure_ascii=False).encode())
        return bare | {"signatures": {self._user: {self.id: _base64(signature)}}}


async def cross_sign(wire: Wire, seed: bytes) -> None:
    user = wire.user_id
    master, devices, users = (_Key(seed, user, usage) for usage in ("master", "self_signing", "user_signing"))
    known = await wire.call("POST", path("keys", "query"), {"device_keys": {user: []}})
    published = known.get("master_keys", {}).get(user)
    if published is None:
        keys = {
            "master_key": master.json,
            "self_signing_key": master.signed(devices.json),
            "user_signing_key": master.signed(users.json),
        }
        await wire.call("POST", path("keys", "device_signing", "upload"), keys)
    elif master.id not in published["keys"]:
        log.warning("%s has cross-signing keys that are not this bot's, so its device stays unsigned", user)
        return
    device = known["device_keys"].get(user, {}).get(wire.device_id)
    if device and devices.id not in device.get("signatures", {}).get(user, {}):
        await wire.call("POST", path("keys", "signatures", "upload"), {user: {wire.device_id: devices.signed(device)}})
