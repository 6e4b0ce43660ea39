"""Every format of export. To add one, write its function and name it here."""

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, BinaryIO, NamedTuple

if TYPE_CHECKING:
    from reports.dossier import Dossier

MEDIA_TYPES = {
    "png": "image/png",
    "pdf": "application/pdf",
    "html": "text/html",
    "txt": "text/plain",
    "csv": "text/csv",
    "jsonl": "application/jsonl",
    "zip": "application/zip",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class Format(NamedTuple):
    extension: str
    summary: str
    # "module:function" in this package, imported only when used. The two that need the chain itself have none.
    writer: str = ""
    # A record of what was said covers the whole log unless narrowed. The rest hold figures, so cover one storm.
    of_the_log: bool = False
    needs_storm: bool = True
    storms_only: bool = False

    @property
    def media_type(self) -> str:
        return MEDIA_TYPES[self.extension]

    def load(self) -> "Callable[[Dossier, BinaryIO], None]":
        module, _, function = self.writer.partition(":")
        write: Callable[[Dossier, BinaryIO], None] = getattr(import_module(f"reports.{module}"), function)
        return write


FORMATS = {
    "html": Format("html", "the conversation log, as one searchable page", "html_log:write", True),
    "txt": Format("txt", "the conversation log, as text", "conversation:write_text", True),
    "csv": Format("csv", "every entry, for a spreadsheet", "conversation:write_csv", True),
    "jsonl": Format("jsonl", "every entry, with the chain", of_the_log=True),
    "post-cyclone": Format("pdf", "the Post Tropical Cyclone Report", "storm.post_cyclone:write", storms_only=True),
    "damage": Format("xlsx", "the damage and casualty report", "storm.damage:write"),
    "ics201": Format("pdf", "the incident briefing", "ics.forms:write_201"),
    "ics209": Format("pdf", "the incident status summary", "ics.forms:write_209"),
    "ics211": Format("pdf", "the check-in list", "ics.forms:write_211", needs_storm=False),
    "ics213": Format("pdf", "the general messages", "ics.forms:write_213", needs_storm=False),
    "ics213rr": Format("pdf", "the resource requests", "ics.forms:write_213rr", needs_storm=False),
    "ics214": Format("pdf", "the activity log", "ics.logs:write_214"),
    "ics309": Format("pdf", "the communications log", "ics.logs:write_309"),
    "aar": Format("pdf", "the after-action review", "storm.review:write"),
    "message": Format(
        "txt", "the draft message to higher headquarters", "storm.message:write", needs_storm=False, storms_only=True
    ),
    "storyboard": Format(
        "png", "the storyboard of the latest warning", "storm.forecast:write", needs_storm=False, storms_only=True
    ),
    "bundle": Format("zip", "all of these and the files, signed", of_the_log=True),
}
