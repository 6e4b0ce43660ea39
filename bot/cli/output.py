"""Where a command writes: a file, or standard output."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from bot.job_error import JobError


@contextmanager
def output(path: Path | None) -> Iterator[BinaryIO]:
    """A failure leaves no half-written file, and spares the one that was there."""
    if path is None:
        yield sys.stdout.buffer
        return
    if path.is_dir() or not path.parent.is_dir():
        raise JobError(f"{path} is a folder; name a file" if path.is_dir() else f"there is no folder {path.parent}")
    draft = path if path.exists() and not path.is_file() else path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with draft.open("wb") as file:
            yield file
        draft.replace(path) if draft != path else None
    finally:
        if draft != path:
            draft.unlink(missing_ok=True)
