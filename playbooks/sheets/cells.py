"""A sheet's cells, whatever file they came from, and the ways that people write values in them."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from playbooks.files import BadFile

MAX_ROWS = 10_000
MAX_COLUMNS = 100
_YES = {"yes", "y", "true", "t", "1", "x", "on", "はい", "wahr", "vrai", "✓", "✔", "☑", "☒", "○", "〇"}
_NO = {"", "no", "n", "false", "f", "0", "off", "いいえ", "falsch", "faux", "☐", "-", "–", "—", "n/a", "na"}
_QUOTED = r'"((?:[^"]|"")*)"'
_SEPARATOR = r"[;；、\n]|(?<!\d),|,(?!\d{3})"
# The order writes two offices as Camp Guard/CEOC or PMO & Guard; S-3/5 and H&S are one.
OFFICE_SEPARATOR = _SEPARATOR + r"|/(?!\d)|(?<=\s)&(?=\s)"


@dataclass(frozen=True, slots=True)
class Cell:
    # The file, the sheet if there are several, and the cell's name.
    place: str
    raw: str = ""
    # A workbook says whether it holds text or a number; delimited text does not.
    stored: str = "unknown"
    day: date | None = None
    # Digits after the point, where the cell's format fixes them.
    decimals: int = 0
    # Covered by a merged cell that starts on a row above, whose value it repeats, or to its left.
    below: bool = False
    beside: bool = False
    struck: bool = False
    fault: str = ""

    @property
    def text(self) -> str:
        return one_line(self.raw)

    @property
    def own(self) -> str:
        """What this row adds, leaving aside what it shares with the row above."""
        return "" if self.below else self.text

    def bad(self, cause: str) -> BadFile:
        return BadFile(f"{self.place}: {cause}")


@dataclass(frozen=True)
class Sheet:
    name: str
    place: str
    # By row number, then column from 0. Empty rows and cells are left out.
    rows: dict[int, dict[int, Cell]]
    hidden: bool = False

    def cell(self, row: int, column: int) -> Cell:
        return self.rows.get(row, {}).get(column) or Cell(cell_place(self.place, row, column))


def column_name(column: int) -> str:
    return (column_name(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def cell_place(sheet: str, row: int, column: int) -> str:
    return f"{sheet}: cell {column_name(column)}{row}"


def check_size(place: str, rows: int, columns: int) -> None:
    if rows > MAX_ROWS:
        raise BadFile(f"{place}: has values beyond the limit of {MAX_ROWS} rows")
    if columns > MAX_COLUMNS:
        raise BadFile(f"{place}: has values beyond the limit of {MAX_COLUMNS} columns")


def tidy(text: str) -> str:
    text = re.sub("[\u200b\ufeff\u00ad]", "", text.replace("\r\n", "\n").replace("\r", "\n"))
    return unicodedata.normalize("NFC", text).strip()


def one_line(text: str) -> str:
    return " ".join(text.split())


def brief(text: str) -> str:
    text = "".join(each if each.isprintable() else " " for each in text)
    return f'"{text}"' if len(text) <= 60 else f'"{text[:57]}..."'


def is_nothing(text: str) -> bool:
    return text.casefold().strip("-–—. ") in ("", "na", "n/a", "none", "null", "nil")


def yes_or_no(cell: Cell) -> bool:
    word = unicodedata.normalize("NFKC", cell.text).casefold()
    if word not in _YES | _NO:
        raise cell.bad(f"{brief(cell.text)} is neither yes nor no")
    return word in _YES


def split_list(text: str, separator: str = _SEPARATOR) -> list[str]:
    """The items in a cell. One in double quotes is kept whole."""
    items = re.finditer(rf"\s*(?:{_QUOTED}[ \t]*|((?:(?!{separator}).)*))(?:{separator}|$)", text, re.DOTALL)
    found = (one_line(each[2]) if each[1] is None else each[1].replace('""', '"') for each in items)
    return [each for each in found if each]


def join_list(items: Iterable[str]) -> str:
    return "; ".join(each if _stands_bare(each) else _quoted(each) for each in items)


def _stands_bare(item: str) -> bool:
    return '"' not in item and not is_nothing(item) and split_list(item, OFFICE_SEPARATOR) == [item]


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
