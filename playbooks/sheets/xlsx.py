"""Reading an Excel workbook, within limits."""

import io
import re
import warnings
import zipfile
from dataclasses import dataclass, field, replace
from datetime import date, time, timedelta
from typing import Any

from defusedxml.ElementTree import iterparse
from openpyxl import load_workbook
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from playbooks.files import MAX_DEPTH, MAX_VALUES, BadFile
from playbooks.sheets.cells import Cell, Sheet, cell_place, check_size, tidy

MAX_UNPACKED = 16 * 1024 * 1024
MAX_SHEETS = 50
_SAVE = "Open it in Excel and save it as Excel Workbook (.xlsx)"


@dataclass
class _Outline:
    """What a sheet really holds. The size that it declares is often wrong."""

    rows: int = 0
    columns: int = 0
    cells: int = 0
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    uncalculated: set[tuple[int, int]] = field(default_factory=set)


def refuse_old_or_locked(data: bytes, name: str) -> None:
    if not data.startswith(b"\xd0\xcf\x11\xe0"):
        return
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise BadFile(f"{name}: protected by a password. Save a copy without one")
    raise BadFile(f"{name}: an old Excel (.xls) or other Office file. {_SAVE}")


def read_xlsx(data: bytes, name: str) -> list[Sheet]:
    try:
        _check_archive(data, name)
        with warnings.catch_warnings():
            # They are about styles and extensions, which hold no values.
            warnings.simplefilter("ignore")
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            return _sheets(book.worksheets, name)
    except BadFile:
        raise
    except Exception as error:
        # Damage surfaces as whatever the zip, XML or workbook reader happens to trip on.
        raise BadFile(f"{name}: the workbook is damaged ({type(error).__name__}). {_SAVE}") from None


def _check_archive(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
    # The zip reader never gives more than a part's declared size.
    if sum(part.file_size for part in parts) > MAX_UNPACKED:
        raise BadFile(f"{name}: unpacks to more than the limit of {MAX_UNPACKED // 2**20} MiB")
    if any(part.flag_bits & 1 for part in parts):
        raise BadFile(f"{name}: protected by a password. Save a copy without one")
    if not any(part.filename.startswith("xl/") and part.filename.endswith("workbook.xml") for part in parts):
        raise BadFile(f"{name}: not an .xlsx workbook (.ods, .xlsb, .numbers and .docx are not read). {_SAVE}")


def _sheets(worksheets: list[Any], name: str) -> list[Sheet]:
    if len(worksheets) > MAX_SHEETS:
        raise BadFile(f"{name}: more than the limit of {MAX_SHEETS} sheets")
    sheets = []
    room = MAX_VALUES
    for each in worksheets:
        place = f"{name}, sheet {each.title}" if len(worksheets) > 1 else name
        outline = _outline(each, place, room)
        room -= outline.cells
        rows = _values(each, place, outline)
        room -= _merge(rows, place, outline, room)
        sheets.append(Sheet(each.title, place, dict(sorted(rows.items())), each.sheet_state != "visible"))
    return sheets


def _outline(worksheet: Any, place: str, room: int) -> _Outline:
    outline = _Outline()
    row = column = depth = 0
    # The read-only reader passes over merged ranges, and the other builds every cell that they cover.
    with worksheet._get_source() as source:
        for event, node in iterparse(source, ("start", "end")):
            tag = node.tag.rpartition("}")[2]
            if (depth := depth + (1 if event == "start" else -1)) > MAX_DEPTH:
                raise BadFile(f"{place}: nested deeper than the limit of {MAX_DEPTH}")
            if event == "start":
                if tag == "row":
                    row, column = int(node.get("r", row + 1)), 0
            elif tag == "c":
                column = coordinate_to_tuple(node.get("r"))[1] if node.get("r") else column + 1
                inside = {child.tag.rpartition("}")[2]: child.text for child in node}
                if inside:
                    check_size(place, row, column)
                    outline.rows, outline.columns = max(outline.rows, row), max(outline.columns, column)
                if "f" in inside and not inside.get("v") and node.get("t") != "str":
                    outline.uncalculated.add((row, column))
                outline.cells += 1
                if outline.cells > room:
                    raise BadFile(f"{place}: more than the limit of {MAX_VALUES} cells")
            elif tag == "mergeCell":
                outline.merged.append(range_boundaries(node.get("ref")))
            elif tag == "row":
                node.clear()
    return outline


def _values(worksheet: Any, place: str, outline: _Outline) -> dict[int, dict[int, Cell]]:
    rows: dict[int, dict[int, Cell]] = {}
    if not outline.rows:
        return rows
    for number, row in enumerate(worksheet.iter_rows(1, outline.rows, 1, outline.columns), 1):
        for column, source in enumerate(row):
            if (number, column + 1) in outline.uncalculated:
                fault = "holds a formula that was never calculated. Open the workbook in Excel and save it"
                cell = Cell(cell_place(place, number, column), "=", fault=fault)
            elif source.value is None or not (cell := _cell(source, cell_place(place, number, column))).raw:
                continue
            rows.setdefault(number, {})[column] = cell
    return rows


def _cell(source: Any, place: str) -> Cell:
    value = source.value
    cell = Cell(place, str(value), "text", struck=source.has_style and bool(source.font.strike))
    if source.data_type == "e":
        return replace(cell, fault=f"holds the error {value}. Format the cell as Text and type it again")
    if isinstance(value, date):
        day = date(value.year, value.month, value.day)
        return replace(cell, raw=str(value).removesuffix(" 00:00:00"), stored="date", day=day)
    if isinstance(value, bool | time | timedelta):
        return cell
    if isinstance(value, int | float):
        fixed = re.search(r"\.(0+)", source.number_format)
        return replace(cell, raw=f"{value:.15g}", stored="number", decimals=len(fixed[1]) if fixed else 0)
    # Excel writes a control character, such as a carriage return, as _x000D_.
    return replace(cell, raw=tidy(re.sub(r"_x(00[01][0-9A-F]|005F)_", lambda code: chr(int(code[1], 16)), value)))


def _merge(rows: dict[int, dict[int, Cell]], place: str, outline: _Outline, room: int) -> int:
    """Mark the cells that merged ranges cover, and say how many."""
    count = 0
    for left, top, right, bottom in outline.merged:
        if (first := rows.get(top, {}).get(left - 1)) is None:
            continue
        for row in range(top, min(bottom, outline.rows) + 1):
            for column in range(left - 1, min(right, outline.columns + 1)):
                if (count := count + 1) > room:
                    raise BadFile(f"{place}: merged ranges cover more than the limit of {MAX_VALUES} cells")
                if column >= left:
                    rows[row][column] = Cell(cell_place(place, row, column), beside=True)
                elif row > top:
                    rows.setdefault(row, {})[column] = replace(first, below=True)
    return count
