"""The bundle: a zip whose every file is listed, with its hash, in a signed manifest."""

import hashlib
import io
import json
import shutil
import zipfile
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Any, BinaryIO

from storage.signing import Key, Witness, signed_by
from storage.verify import Broken, Verifier

LOG, MANIFEST, SIGNATURE = "log.jsonl", "manifest.json", "manifest.sig"
MAX_MANIFEST = 32 << 20
NOTE = """\
How to verify this bundle

    typhoon-watch verify THIS.zip --public-key KEY --checkpoint "TW1:..."

It needs no database and no network. It checks the manifest's signature, every file's hash, and the chain in log.jsonl.

Take KEY from the bot's owner, not from this bundle: anyone can sign a bundle with a key of their own.
Copy a checkpoint from its thread in the top unit's chat room, posted during the time that this bundle covers.

Without the program: manifest.sig is an Ed25519 signature, in unpadded URL-safe Base64, over the bytes of
manifest.json, which lists the SHA-256 of every other file. The chain is described in the manual's log-format page.
"""


class Bundle:
    def __init__(self, out: BinaryIO) -> None:
        self._zip = zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED)
        self.hashes: dict[str, str] = {}

    def add(self, name: str, file: BinaryIO) -> None:
        file.seek(0)
        self.hashes[name] = _sha256(file)
        file.seek(0)
        with self._zip.open(name, "w", force_zip64=True) as member:
            shutil.copyfileobj(file, member)

    def close(self, key: Key, about: dict[str, Any]) -> None:
        self.add("VERIFY.txt", io.BytesIO(NOTE.encode()))
        manifest = json.dumps({"format": 1, **about, "public_key": key.public, "files": self.hashes}, indent=1).encode()
        self._zip.writestr(MANIFEST, manifest)
        self._zip.writestr(SIGNATURE, key.sign(manifest))
        self._zip.close()


def verify(path: Path, public_key: str | None, witnesses: Sequence[Witness]) -> Verifier:
    try:
        with zipfile.ZipFile(path) as bundle:
            return _verify(bundle, public_key, witnesses)
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        KeyError,
        ValueError,
        TypeError,
        AttributeError,
        RuntimeError,
    ) as error:
        raise Broken(f"not a sound bundle: {error}") from None


def _verify(bundle: zipfile.ZipFile, public_key: str | None, witnesses: Sequence[Witness]) -> Verifier:
    if max(bundle.getinfo(name).file_size for name in (MANIFEST, SIGNATURE)) > MAX_MANIFEST:
        raise Broken(f"{MANIFEST}: larger than the limit of {MAX_MANIFEST >> 20} MiB")
    raw = bundle.read(MANIFEST)
    manifest = json.loads(raw)
    key = public_key or manifest["public_key"]
    if not signed_by(key, raw, bundle.read(SIGNATURE).decode()):
        raise Broken(f"{MANIFEST}: changed, or not signed with the key {key}")
    names = [name for name in bundle.namelist() if not name.endswith("/")]
    verifier = Verifier(public_key, witnesses)
    with io.TextIOWrapper(bundle.open(LOG), encoding="utf-8", errors="replace") as lines:
        verifier.check_export(lines)
    for name in sorted({*names, *manifest["files"]} - {MANIFEST, SIGNATURE}):
        if name not in manifest["files"] or names.count(name) != 1:
            raise Broken(f"{name}: {'missing' if name not in names else 'added to the bundle'}")
        with bundle.open(name) as member:
            if _sha256(member) != manifest["files"][name]:
                raise Broken(f"{name}: changed")
    verifier.manifest_key = key
    return verifier


def _sha256(file: IO[bytes]) -> str:
    digest = hashlib.sha256()
    while chunk := file.read(1 << 20):
        digest.update(chunk)
    return digest.hexdigest()
