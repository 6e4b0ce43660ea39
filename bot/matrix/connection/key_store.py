"""The file in which nio keeps a device's keys."""

import sqlite3
from contextlib import closing
from pathlib import Path
from urllib.parse import quote


def key_store_name(folder: Path, user: str, device: str) -> str:
    """nio's own name holds a colon, which on NTFS makes a hidden stream that no backup sees. Keys that were kept
    under that name are moved to this one.
    """
    old = f"{user}_{device}.db"
    new = folder / quote(old, safe="@")
    if (folder / old).exists() and not new.exists():
        # Copied, since a stream cannot be renamed and a journal may lie beside it.
        draft = folder / ".draft-keys"
        draft.unlink(missing_ok=True)
        draft.touch(mode=0o600)
        with closing(sqlite3.connect(folder / old)) as source, closing(sqlite3.connect(draft)) as copy:
            source.backup(copy)
        draft.replace(new)
        (folder / old).unlink()
    return new.name
