"""Finding the table in a file: its headings, and the rows above and below them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from playbooks.files import BadFile, decode, read_bytes
from playbooks.plan import squeeze
from playbooks.sheets.cells import MAX_COLUMNS, Cell, Sheet, brief, column_name
from playbooks.sheets.delimited import read_delimited
from playbooks.sheets.xlsx import read_xlsx, refuse_old_or_locked


def _heading_key(text: str) -> str:
    return squeeze(re.sub(r"[(（][^()]*[)）]|\?", "", text[:80]).replace("#", "no").replace("＃", "no")).removesuffix(
        "s"
    )


@dataclass(frozen=True)
class Layout:
    # Each field's headings, separated by commas, the most fitting first.
    headings: Mapping[str, str]
    # A heading row has at least two fields, and one from each of these groups.
    needs: Sequence[Sequence[str]]
    example: str

    @cached_property
    def _keys(self) -> dict[str, list[str]]:
        return {field: [_heading_key(each) for each in names.split(",")] for field, names in self.headings.items()}

    def columns(self, row: Sequence[str]) -> dict[str, int]:
        """Where each field is, if this is a heading row."""
        free = {_heading_key(text): column for column, text in reversed(list(enumerate(row[:MAX_COLUMNS]))) if text}
        found = {}
        for field, keys in self._keys.items():
            if key := next((key for key in keys if key in free), None):
                found[field] = free.pop(key)
        return found if len(found) > 1 and all(found.keys() & set(group) for group in self.needs) else {}


@dataclass(frozen=True)
class Row:
    sheet: Sheet
    number: int
    # Both are empty above the first heading row.
    columns: dict[str, int]
    headings: dict[int, str]

    def __getitem__(self, field: str) -> Cell:
        if field not in self.columns:
            return Cell(self.place)
        cell = self.sheet.cell(self.number, self.columns[field])
        if cell.fault:
            raise cell.bad(cell.fault)
        return cell

    @property
    def place(self) -> str:
        return f"{self.sheet.place}: row {self.number}"

    @property
    def filled(self) -> dict[int, Cell]:
        return {column: cell for column, cell in sorted(self.sheet.rows[self.number].items()) if cell.own}

    @property
    def text(self) -> str:
        return " ".join(cell.text for cell in self.filled.values())

    @property
    def is_banner(self) -> bool:
        """One value, merged across columns."""
        return len(self.filled) == 1 and self.sheet.cell(self.number, min(self.filled) + 1).beside

    def others(self) -> Iterator[tuple[str, str, Cell]]:
        """The cells outside every known column, each with its column's description and heading."""
        for column, cell in sorted(self.sheet.rows[self.number].items()):
            if cell.raw and column not in self.columns.values():
                heading = self.headings.get(column, "")
                name = f"{self.sheet.place}: column {column_name(column)}"
                yield f"{name} ({brief(heading) if heading else 'no heading'})", heading, cell


class Notes:
    """What was left out, joined or recovered, for the person to check. Each is said once."""

    def __init__(self) -> None:
        self._said: dict[str, None] = {}

    def add(self, place: str, text: str) -> None:
        self._said[f"{place}: {text}"] = None

    def left_out(self, row: Row) -> None:
        self.add(row.place, f"left out: {brief(row.text)}")

    def __iter__(self) -> Iterator[str]:
        return iter(self._said)


def read_sheets(path: Path, layout: Layout, encoding: str | None, notes: Notes) -> list[Sheet]:
    """A file's content says what it is; its extension is often wrong."""
    data, name = read_bytes(path), str(path)
    refuse_old_or_locked(data, name)
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return read_xlsx(data, name)
    if data.startswith(b"%PDF"):
        raise BadFile(f"{name}: a PDF. Copy its table into Excel and save that")
    text = decode(data, name, encoding)
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text, re.IGNORECASE):
        raise BadFile(f"{name}: a web page or XML. Open it in Excel and save it as Excel Workbook (.xlsx)")
    if encoding is None and (guessed := _code_page(data, text)):
        sample = brief(next(iter(re.findall(r"\w{0,20}[^\x00-\x7f]\w{0,20}", text)), ""))
        notes.add(name, f"is not UTF-8, so it was read as {guessed}. If {sample} looks wrong, give --encoding")
    return [read_delimited(text, name, lambda row: len(layout.columns(row)))]


def _code_page(data: bytes, text: str) -> str | None:
    """Nothing in a file names its code page, so reading it by one is a guess."""
    if text.isascii() or b"\0" in data or data.decode("utf-8", "ignore").encode() == data:
        return None
    return "Windows-1252" if set(text) <= set(data.decode("cp1252", "ignore") + "\n") else "Shift-JIS"


def table_rows(path: Path, sheets: Sequence[Sheet], layout: Layout, only: str | None, notes: Notes) -> list[Row]:
    """Every row but the heading rows, of the named sheet or of all that hold such a table."""
    if only is not None:
        names = ", ".join(sheet.name for sheet in sheets) or "none, for it is not a workbook"
        if not (sheets := [sheet for sheet in sheets if sheet.name.strip().casefold() == only.strip().casefold()]):
            raise BadFile(f"{path}: there is no sheet {only}. There are: {names}")
    rows: list[Row] = []
    for sheet in sheets:
        if sheet.hidden and only is None:
            notes.add(sheet.place, "left out, as it is hidden. Name it with --sheet to read it")
        elif (found := list(_rows(sheet, layout))) and found[-1].columns:
            rows += found
        elif found:
            notes.add(sheet.place, "left out, as it has no rows under headings that are known")
    if not rows:
        raise BadFile("\n".join([f"{path}: no rows under a heading row such as: {layout.example}", *notes]))
    for row in rows:
        if row.columns and any(cell.struck for cell in row.filled.values()):
            notes.add(row.place, "is struck through, but was read. Delete it if it no longer holds")
    return rows


def _rows(sheet: Sheet, layout: Layout) -> Iterator[Row]:
    columns: dict[str, int] = {}
    headings: dict[int, str] = {}
    for number, cells in sheet.rows.items():
        # A rule of dashes under the headings is as empty as no value at all.
        if not any(cell.own.strip("-–—_= ") or cell.fault for cell in cells.values()):
            continue
        texts = [cells[column].text if column in cells else "" for column in range(max(cells) + 1)]
        # Once a table has begun, a row of data can hold a heading's word or two, but not mostly those.
        if (found := layout.columns(texts)) and 2 * len(found) > len(columns):
            columns, headings = found, {}
            for column, cell in sorted(cells.items()):
                headings[column] = headings.get(column - 1, "") if cell.beside else cell.text
        else:
            yield Row(sheet, number, columns, headings)
