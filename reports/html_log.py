"""The conversation log as one page that needs nothing else."""

import base64
import hashlib
import io
from collections.abc import Iterator
from itertools import filterfalse
from pathlib import Path
from typing import Any, BinaryIO

from jinja2 import Environment, FileSystemLoader
from PIL import Image, ImageOps

from reports.conversation import NOTED, printable
from reports.dossier import Dossier
from reports.wording import is_upkeep, sentence

TEMPLATES = Path(__file__).with_name("templates")
PHOTO_SIDE = 900


def write(dossier: Dossier, out: BinaryIO) -> None:
    script = (TEMPLATES / "log.js").read_text(encoding="utf-8")
    template = Environment(loader=FileSystemLoader(TEMPLATES), autoescape=True, trim_blocks=True).get_template(
        "log.html"
    )
    page = template.generate(
        dossier=dossier,
        made=dossier.view.long(dossier.view.wall),
        rooms=sorted({unit.room for unit in dossier.units.values()}),
        rows=_rows(dossier),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    for part in page:
        out.write(part.encode())


def _rows(dossier: Dossier) -> Iterator[dict[str, Any]]:
    view = dossier.view
    # A first pass, since what became of a message is logged after it.
    edited, deleted, withdrawn = set[str](), set[str](), set[int | None]()
    for entry in dossier.entries(("message", "deletion", "action")):
        body = entry.body or {}
        edited.update([body["edits"]] if body.get("edits") else [])
        deleted.update([body["deletes"]] if "deletes" in body else [])
        withdrawn.update([entry.cause] if entry.seq in dossier.corrected else [])
    day = None
    for entry in filterfalse(is_upkeep, dossier.entries(NOTED)):
        body, local = entry.body or {}, entry.moment.astimezone(view.site.zone)
        spoken = entry.kind == "message"
        text = body["text"] if spoken and body else sentence(entry, view.long)
        marks = {
            "EXERCISE": entry.exercise,
            "restricted": entry.restricted,
            "edited later": entry.ref in edited,
            f"edit of {entry.cause}": "edits" in body,
            "deleted later": entry.ref in deleted,
            "corrected": entry.seq in dossier.corrected or entry.seq in withdrawn,
        }
        file = body.get("file") if spoken or entry.kind == "file" else None
        yield {
            "seq": entry.seq,
            "day": None if day == local.date() else f"{local:%A %d %B %Y}",
            "time": f"{local:%H%M}",
            "room": entry.where,
            "who": entry.who if spoken or entry.kind in ("deletion", "reaction") else "",
            "name": printable(body.get("name", "")) if spoken else "",
            "style": "bot" if body.get("own") else "said" if spoken else "note",
            "text": printable(text),
            "marks": [mark for mark, applies in marks.items() if applies],
            "file": file,
            "photo": _photo(dossier.source.file(file["sha256"])) if file and file.get("sha256") else None,
        }
        day = local.date()


def _photo(data: bytes | None) -> str | None:
    """Drawn again as a small JPEG, so that whatever else the file held stays out of the page."""
    try:
        with Image.open(io.BytesIO(data or b""), formats=("JPEG", "PNG", "GIF", "WEBP")) as image:
            image.thumbnail((PHOTO_SIDE, PHOTO_SIDE))
            small = io.BytesIO()
            ImageOps.exif_transpose(image).convert("RGB").save(small, "JPEG", quality=80)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return None
    return base64.b64encode(small.getvalue()).decode()
