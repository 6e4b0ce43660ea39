"""The small JSON files that outlast a restart."""

import json
import logging
from pathlib import Path

from storage.private import write_private

log = logging.getLogger(__name__)


class Kept:
    """A full disk must not cut the bot off from the chat, so what cannot be written is held in memory."""

    def __init__(self, file: Path) -> None:
        self._file = file
        self._unwritten: dict[str, str] | None = None

    def read(self) -> dict[str, str]:
        if self._unwritten is not None:
            return self._unwritten
        try:
            return {key: value for key, value in json.loads(self._file.read_bytes()).items() if isinstance(value, str)}
        except FileNotFoundError:
            return {}
        except (ValueError, AttributeError, RecursionError):
            log.warning("%s is damaged, and is passed over", self._file)
            return {}

    def write(self, values: dict[str, str]) -> None:
        try:
            write_private(self._file, json.dumps(values).encode())
            self._unwritten = None
        except OSError as error:
            log.warning("cannot write %s: %s", self._file, error.strerror)
            self._unwritten = values
