"""Signed checkpoints: the bot's word, witnessed by the chat, on where the chain stood."""

import re
from base64 import urlsafe_b64decode, urlsafe_b64encode
from pathlib import Path
from typing import NamedTuple, Self

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from storage.chain import Head
from storage.private import write_private

KEY_FILE = "signing.key"


class Key:
    def __init__(self, seed: bytes) -> None:
        self.seed = seed
        self._key = Ed25519PrivateKey.from_private_bytes(seed)
        self.public = self._key.public_key().public_bytes_raw().hex()

    @classmethod
    def load(cls, data_dir: Path, create: bool = False) -> Self:
        path = data_dir / KEY_FILE
        if create and not path.exists():
            write_private(path, Ed25519PrivateKey.generate().private_bytes_raw().hex().encode() + b"\n")
        try:
            key = cls(bytes.fromhex(path.read_text()))
        except ValueError:
            raise OSError(f"{path} is damaged. Restore it from a backup") from None
        if create and not (data_dir / "signing.pub").exists():
            write_private(data_dir / "signing.pub", key.public.encode() + b"\n")
        return key

    def sign(self, data: bytes) -> str:
        return urlsafe_b64encode(self._key.sign(data)).decode().rstrip("=")

    def checkpoint(self, head: Head) -> str:
        claim = f"TW1:{head.seq}:{head.hash}"
        return f"{claim}:{self.sign(claim.encode())}"


def signed_by(public_key: str, data: bytes, signature: str) -> bool:
    try:
        Ed25519PublicKey.from_public_bytes(bytes.fromhex(public_key)).verify(urlsafe_b64decode(signature + "=="), data)
    except (InvalidSignature, ValueError):
        return False
    return True


class Witness(NamedTuple):
    """A checkpoint, as found in text copied from the chat."""

    seq: int
    hash: str
    signature: str

    @classmethod
    def find(cls, text: str) -> list[Self]:
        found = re.findall(r"TW1:(\d{1,18}):([0-9a-f]{64}):([A-Za-z0-9_-]{86})", re.sub(r"\s", "", text))
        return [cls(int(seq), hash, signature) for seq, hash, signature in found]

    def is_signed_by(self, public_key: str) -> bool:
        return signed_by(public_key, f"TW1:{self.seq}:{self.hash}".encode(), self.signature)
