"""Reading CSV and TSV."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from playbooks.files import MAX_VALUES, BadFile
from playbooks.sheets.cells import Cell, Sheet, cell_place, check_size, tidy

# How many of a row's cells are known column headings.
Fit = Callable[[Sequence[str]], int]
_DELIMITERS = ",;\t|"


def read_delimited(text: str, name: str, fit: Fit) -> Sheet:
    if "\0" in text:
        raise BadFile(f"{name}: not a spreadsheet. Save it as Excel Workbook (.xlsx) or CSV")
    text = text.lstrip("\ufeff")
    if declared := re.match(r'"?sep=([^\n"])"?[,;\t]*\n', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda each: _best_fit(text, each, fit))
    rows: dict[int, dict[int, Cell]] = {}
    width = count = 0
    for number, fields in enumerate(_records(text, delimiter, name), 1):
        if last := next((column for column in range(len(fields), 0, -1) if fields[column - 1].strip()), 0):
            check_size(name, number, last)
        if not (values := {column: value for column, field in enumerate(fields[:last]) if (value := _value(field))}):
            continue
        if (count := count + len(values)) > MAX_VALUES:
            raise BadFile(f"{name}: more than the limit of {MAX_VALUES} values")
        if fit(fields):
            width = len(fields)
        elif width and max(values) >= width:
            # A spreadsheet pads its heading row, so this was typed, and its cells have slid to the right.
            raise BadFile(f"{name}: row {number} has more cells than the headings. Quote any that holds {delimiter!r}")
        rows[number] = {column: Cell(cell_place(name, number, column), value) for column, value in values.items()}
    return Sheet("", name, rows)


def _best_fit(text: str, delimiter: str, fit: Fit) -> int:
    lines = islice((line for line in text.split("\n") if line.strip(_DELIMITERS + " ")), 200)
    try:
        rows = csv.reader(io.StringIO("\n".join(lines)), delimiter=delimiter, skipinitialspace=True)
        return max(map(fit, rows), default=0)
    except csv.Error:
        return 0


def _records(text: str, delimiter: str, name: str) -> Iterator[list[str]]:
    # Padding after a closing quote is harmless, but the strict reader would refuse it.
    text = re.sub(rf'(?<=[^"{re.escape(delimiter)}\s]") +(?={re.escape(delimiter)}|\n)', "", text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for record in reader:
            yield record
            line = reader.line_num + 1
    except csv.Error as error:
        cause = (
            f"a cell is longer than the limit of {csv.field_size_limit()} characters"
            if "limit" in str(error)
            else "a double quote opens a cell and does not close at its end"
        )
        raise BadFile(f"{name}: line {line}: {cause}") from None


def _value(field: str) -> str:
    """Without the marks that keep Excel from reading text as a number or a formula."""
    field = tidy(field)
    if guarded := re.fullmatch(r'="([^"]*)"', field):
        return guarded[1]
    return re.sub(r"^'(?=[=+\-@]|[\d.]+$)", "", field)
