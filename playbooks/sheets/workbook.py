"""Writing a workbook in which text stays text."""

import io
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill

from playbooks.files import BadFile
from playbooks.sheets.cells import column_name

MAX_CELL = 32_767
_TEXT = "@"
# In characters. A wider table is printed across more pages, not in smaller type.
_PAGE_WIDTH = 240


@dataclass(frozen=True)
class Page:
    name: str
    # Each heading, and its column's width.
    columns: Mapping[str, int]
    rows: Sequence[Sequence[str]]
    # Those of the rows that head a further table.
    subheadings: Sequence[Sequence[str]] = ()


def workbook(pages: Sequence[Page]) -> bytes:
    book = Workbook()
    book.remove(book.active)
    for page in pages:
        _fill(book.create_sheet(page.name), page)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def _fill(sheet: Any, page: Page) -> None:
    wrapped = Alignment(wrap_text=True, vertical="top")
    for column, width in enumerate(page.columns.values()):
        whole = sheet.column_dimensions[column_name(column)]
        # On the whole column, so that an id typed in a new row stays text too.
        whole.width, whole.number_format, whole.alignment = width, _TEXT, wrapped
    for number, row in enumerate([list(page.columns), *page.rows], 1):
        for column, text in enumerate(row, 1):
            cell = sheet.cell(number, column)
            cell.number_format, cell.alignment = _TEXT, wrapped
            escaped = re.sub(r"[\x00-\x08\x0b-\x1f]|_(?=x[0-9A-F]{4}_)", lambda each: f"_x{ord(each[0]):04X}_", text)
            if len(escaped) > MAX_CELL:
                raise BadFile(
                    f"{page.name}, cell {cell.coordinate}: longer than Excel's limit of {MAX_CELL} characters"
                )
            if text:
                cell.value = escaped
                # Otherwise a leading = makes a formula, and #N/A an error.
                cell.data_type = "s"
            if number == 1 or row in page.subheadings:
                cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DDE5EE")
    sheet.freeze_panes = "B2"
    sheet.print_title_rows, sheet.print_title_cols = "1:1", "A:A"
    sheet.page_setup.fitToWidth = math.ceil(sum(page.columns.values()) / _PAGE_WIDTH)
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
