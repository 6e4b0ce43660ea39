"""Checking a log, stored or exported, one entry at a time."""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from storage import jsonl
from storage.chain import GENESIS, Head, Sealed, digest, link
from storage.signing import Witness


class Broken(Exception):
    """The log is not whole. The message names the first bad entry."""


class Verifier:
    def __init__(
        self,
        public_key: str | None = None,
        witnesses: Sequence[Witness] = (),
        file_is_whole: Callable[[str], bool] | None = None,
    ) -> None:
        self.head = Head()
        self.first = 1
        self.signed_to = 0
        self.keys: set[str] = set()
        self.manifest_key: str | None = None
        self.withheld: Counter[str] = Counter()
        self._public_key, self._file_is_whole = public_key, file_is_whole
        self._witnesses = {witness.seq: witness for witness in witnesses}
        self._blank: set[int] = set()
        for witness in witnesses:
            if public_key is None or not witness.is_signed_by(public_key):
                raise Broken(f"the checkpoint for entry {witness.seq} was not signed with this public key")

    def check(self, entry: Sealed, withheld: str = "purged") -> None:
        seq = self.head.seq + 1
        if entry.seq != seq:
            raise Broken(f"entry {seq}: missing or out of order; entry {entry.seq} stands in its place")
        if link(self.head.hash, entry[:11]) != entry.hash:
            raise Broken(f"entry {seq}: its hash does not follow from its fields and the entry before")
        if entry.body is None:
            self.withheld[withheld] += 1
            if withheld == "purged":
                self._blank.add(seq)
        elif digest(entry.salt or "", entry.body) != entry.digest:
            raise Broken(f"entry {seq}: its body has been changed")
        elif entry.kind in ("purged", "checkpoint") or (self._file_is_whole and '"sha256":"' in entry.body):
            self._check_body(entry, json.loads(entry.body))
        if (witness := self._witnesses.get(seq)) and witness.hash != entry.hash:
            raise Broken(f"entry {seq}: differs from the signed checkpoint, so the log was rewritten at or before it")
        self.head = Head(seq, entry.hash)

    def _check_body(self, entry: Sealed, body: dict[str, object]) -> None:
        if entry.kind == "purged":
            self._blank -= {body.get("entry")}
        elif entry.kind == "checkpoint":
            key, found = self._public_key or str(body.get("public_key")), Witness.find(str(body.get("text")))
            if not found or found[0][:2] != self.head or not found[0].is_signed_by(key):
                raise Broken(f"entry {entry.seq}: this checkpoint was not signed for this log with the key {key}")
            self.keys.add(key)
            self.signed_to = self.head.seq
        # A bundle cannot hold the exports made before it, itself among them.
        file = None if entry.kind == "export-made" else body.get("file")
        if (
            self._file_is_whole
            and isinstance(file, dict)
            and file.get("sha256")
            and not self._file_is_whole(file["sha256"])
        ):
            raise Broken(f"entry {entry.seq}: its file {file['sha256']} is missing or changed")

    def finish(self, last: int | None = None, whole: bool = True) -> None:
        """`last` is where the log says that it ends. In a slice, the record of a purge may lie outside."""
        if last is not None and self.head.seq < last:
            raise Broken(f"entry {self.head.seq + 1}: missing; the log was cut short, and should reach entry {last}")
        if last is not None and self.head.seq > last:
            raise Broken(f"entry {last + 1}: added after the end of the log")
        if whole and self._blank:
            raise Broken(f"entry {min(self._blank)}: its body is blank, but no purge is logged")
        for seq in sorted(self._witnesses):
            if seq > self.head.seq:
                raise Broken(
                    f"entry {self.head.seq + 1}: missing; the log was cut short of the checkpoint at entry {seq}"
                )
            if seq < self.first:
                raise Broken(
                    f"entry {seq}: the checkpoint is for an entry before this export, which starts at {self.first}"
                )

    def check_export(self, lines: Iterable[str]) -> None:
        last, whole, started = None, True, False
        for number, line in enumerate(lines, 1):
            if not line.strip():
                continue
            try:
                fields = json.loads(line)
                entry = jsonl.from_fields(fields)
                if not started and "extent" in fields:
                    self.first, last = map(int, fields["extent"])
                    whole = not fields.get("partial")
                    self.head = Head(self.first - 1, str(fields["prev"]) if self.first > 1 else GENESIS)
                if entry.seq == self.head.seq + 1 and fields["prev"] != self.head.hash:
                    raise ValueError("prev is not the hash of the entry before")
                self.check(entry, str(fields.get("withheld")))
            except (KeyError, TypeError, ValueError, RecursionError) as error:
                cause = f"it has no {error}" if isinstance(error, KeyError) else error
                raise Broken(f"entry {self.head.seq + 1} (line {number}): not a sound entry: {cause}") from None
            started = True
        if not started:
            raise Broken("entry 1: missing; the file holds no entries")
        self.finish(last, whole)
