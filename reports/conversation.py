"""The log as text and as CSV."""

import codecs
import csv
import re
from itertools import filterfalse
from typing import BinaryIO

from reports.dossier import Dossier
from reports.wording import is_upkeep, sentence

CSV_COLUMNS = ("seq", "time", "local_time", "kind", "room", "who", "text", "exercise", "corrected")
# What a reader of the conversation wants between the messages.
NOTED = frozenset(
    {
        "message",
        "reaction",
        "deletion",
        "unreadable",
        "refused",
        "read-back",
        "read-back-moved",
        "fault",
        "action",
        "undone",
        "lmr-check",
        "deadline-opened",
        "deadline-met",
        "trouble",
        "purged",
        "roster",
        "exercise-started",
        "exercise-ended",
        "casualty-identity",
        "restricted-export",
        "export-made",
        "reloaded",
        "sitrep",
        "warning",
    }
)
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]")


def printable(text: str) -> str:
    """Without the characters that would steer a terminal, reorder a line or break an XML file."""
    return _CONTROLS.sub("\ufffd", re.sub("\r\n?|[\u2028\u2029\x85]", "\n", text))


def cell(text: str) -> str:
    """A spreadsheet runs a cell that starts like a formula. A leading apostrophe keeps it text."""
    text = printable(text)
    return f"'{text}" if re.match(r"\s*[=+\-@＝＋－＠]|[\t\n]", text) else text


def write_csv(dossier: Dossier, out: BinaryIO) -> None:
    # Without the byte-order mark, Excel reads the file in the machine's own code page.
    out.write(codecs.BOM_UTF8)
    rows, view = csv.writer(codecs.getwriter("utf-8")(out)), dossier.view
    rows.writerow(CSV_COLUMNS)
    for entry in dossier.entries():
        local = f"{entry.moment.astimezone(view.site.zone):%Y-%m-%d %H:%M:%S}"
        texts = map(cell, (entry.where, entry.who, sentence(entry, view.long)))
        marks = ("EXERCISE" * entry.exercise, "yes" * (entry.seq in dossier.corrected))
        rows.writerow((entry.seq, entry.time, local, entry.kind, *texts, *marks))


def write_text(dossier: Dossier, out: BinaryIO) -> None:
    view = dossier.view
    out.write(printable(f"{'EXERCISE ' * dossier.exercise}Conversation log: {dossier.title}\n\n").encode())
    for entry in filterfalse(is_upkeep, dossier.entries(NOTED)):
        marks = " [EXERCISE]" * entry.exercise + " [CORRECTED]" * (entry.seq in dossier.corrected)
        # Every line of text is indented, so that nobody can type a line that passes for another entry.
        text = printable(sentence(entry, view.long)).replace("\n", "\n    ")
        who = entry.who if entry.kind in ("message", "reaction") else f"* {entry.kind}"
        out.write(f"{view.long(entry.moment)}  {entry.seq}  {entry.where}  {who}{marks}\n    {text}\n".encode())
