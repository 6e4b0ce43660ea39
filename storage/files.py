"""Photos and files, kept under the SHA-256 of their content. The log holds that hash, so the chain covers them."""

import hashlib
import re
from pathlib import Path

from storage.private import write_private


class Files:
    def __init__(self, data_dir: Path) -> None:
        self.folder = data_dir / "files"

    def path(self, sha256: str) -> Path:
        if not re.fullmatch("[0-9a-f]{64}", sha256):
            raise FileNotFoundError(sha256)
        return self.folder / sha256

    def keep(self, data: bytes) -> str:
        sha256 = hashlib.sha256(data).hexdigest()
        if not self.is_whole(sha256):
            write_private(self.path(sha256), data)
        return sha256

    def is_whole(self, sha256: str) -> bool:
        try:
            with self.path(sha256).open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest() == sha256
        except FileNotFoundError:
            return False

    def start_of(self, sha256: str, most: int = 1 << 18) -> bytes:
        try:
            with self.path(sha256).open("rb") as file:
                return file.read(most)
        except FileNotFoundError:
            return b""
