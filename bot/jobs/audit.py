"""Verifying a stored log or an export, and saying what was shown."""

import codecs
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bot.job_error import JobError
from storage import bundle
from storage.files import Files
from storage.signing import Witness
from storage.verify import Verifier

if TYPE_CHECKING:
    from config.site import Site
    from storage.store import Store


def witnesses(texts: Sequence[str]) -> list[Witness]:
    found = [Witness.find(text) for text in texts]
    if not all(found):
        raise JobError("that is not a whole checkpoint. Copy it from TW1: to the end of the post")
    return [each for group in found for each in group]


def public_key(given: str) -> str:
    from playbooks.files import read_text

    key = given if re.fullmatch("[0-9a-fA-F]{64}", given) else read_text(Path(given)).strip()
    if not re.fullmatch("[0-9a-fA-F]{64}", key):
        raise JobError("a public key is 64 hexadecimal digits, as printed by: typhoon-watch key")
    return key.lower()


def verify_file(path: Path, key: str | None, checkpoints: Sequence[Witness]) -> Verifier:
    if checkpoints and key is None:
        raise JobError("a checkpoint proves nothing without --public-key")
    verifier = Verifier(key, checkpoints)
    with path.open("rb") as file:
        start = file.read(2)
    if start == b"PK":
        return bundle.verify(path, key, checkpoints)
    # A shell on Windows saves redirected output as UTF-16.
    wide = (
        "utf-16"
        if start in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
        else {b"{\0": "utf-16-le", b"\0{": "utf-16-be"}.get(start)
    )
    with path.open(encoding=wide or "utf-8-sig", errors="replace") as lines:
        verifier.check_export(lines)
    return verifier


async def verify_store(
    store: "Store", data_dir: Path, key: str | None = None, checkpoints: Sequence[Witness] = ()
) -> Verifier:
    from storage.store import HEAD

    verifier = Verifier(key, checkpoints, Files(data_dir).is_whole)
    async with store.database.snapshot() as connection:
        head, noted = await store.head(connection), (await store.notes(connection)).get(HEAD, "0")
    async for page in store.pages(min(1, head.seq), head.seq):
        for entry in page:
            verifier.check(entry)
    verifier.finish(int(noted))
    return verifier


async def verify_site(site: "Site", key: str | None, checkpoints: Sequence[Witness]) -> Verifier:
    from bot.open_log import stored_log
    from storage.signing import Key

    if checkpoints and key is None:
        key = Key.load(site.settings.data_dir).public
    async with stored_log(site) as store:
        return await verify_store(store, site.settings.data_dir, key, checkpoints)


def verdict(verifier: Verifier, key: str | None, checkpoints: Sequence[Witness]) -> str:
    lines = [f"Whole: entries {verifier.first} to {verifier.head.seq}, ending in {verifier.head.hash}."]
    if verifier.manifest_key:
        lines.append(f"Every file matches the manifest, which is signed with the key {verifier.manifest_key}.")
    if verifier.withheld:
        lines.append(
            "Bodies not shown: "
            + ", ".join(f"{number} {why}" for why, number in sorted(verifier.withheld.items()))
            + "."
        )
    if checkpoints:
        lines.append(f"It matches the chat's checkpoint at entry {max(each.seq for each in checkpoints)}.")
    else:
        if verifier.keys:
            lines.append(
                f"Signed up to entry {verifier.signed_to} with "
                f"{'the given key' if key else ', '.join(sorted(verifier.keys))}."
            )
        lines.append("To rule out a log cut short or rewritten, give --public-key and a --checkpoint from the chat.")
    return "\n".join(lines)
