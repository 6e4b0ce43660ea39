"""The log as text and as CSV."""

import csv
import io
import re
from collections.abc import Container, Iterable
from datetime import datetime

from reports.wording import sentence
from watch.entries import Entry
from watch.view import View

CSV_COLUMNS = ("seq", "time", "local_time", "kind", "room", "who", "text", "exercise", "corrected")
# What a reader of the conversation wants between the messages.
NOTED = frozenset(
    {
        "message",
        "deletion",
        "unreadable",
        "refused",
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


def csv_rows(rows: Iterable[Iterable[object]]) -> str:
    out = io.StringIO()
    csv.writer(out).writerows(rows)
    return out.getvalue()


def csv_head() -> str:
    # Without the byte-order mark, Excel reads the file in the machine's own code page.
    return "\ufeff" + csv_rows([CSV_COLUMNS])


def as_csv(view: View, entries: Iterable[Entry], corrected: Container[int]) -> str:
    return csv_rows(
        (
            entry.seq,
            entry.time,
            f"{entry.moment.astimezone(view.site.zone):%Y-%m-%d %H:%M:%S}",
            entry.kind,
            cell(entry.where),
            cell(entry.who),
            cell(sentence(entry, view.long)),
            "EXERCISE" if entry.exercise else "",
            "yes" if entry.seq in corrected else "",
        )
        for entry in entries
    )


def as_text(view: View, entries: Iterable[Entry], corrected: Container[int]) -> str:
    blocks = []
    for entry in entries:
        if entry.kind in NOTED:
            marks = " [EXERCISE]" * entry.exercise + " [CORRECTED]" * (entry.seq in corrected)
            # Every line of text is indented, so that nobody can type a line that passes for another entry.
            text = printable(sentence(entry, view.long)).replace("\n", "\n    ")
            who = entry.who if entry.kind == "message" else f"* {entry.kind}"
            blocks.append(
                f"{view.long(datetime.fromisoformat(entry.time))}  {entry.seq} "
                f" {entry.where}  {who}{marks}\n    {text}\n"
            )
    return "".join(blocks)
