"""Measure ids, which Excel takes for numbers (1.10 becomes 1.1) or dates (1.10 becomes 1 October)."""

import re
import unicodedata
from collections.abc import Sequence

from playbooks.sheets.cells import Cell, brief
from playbooks.sheets.table import Notes

_RETYPE = "Format the column as Text and type the id again"
_MONTHS = ("jan", "feb", "mar|mär|mrz", "apr", "may|mai", "jun", "jul", "aug", "sep", "oct|okt", "nov", "dec|dez")
_CONTINUED = re.compile(r"\(?\bcont(?:inued|'d|’d|d)?\b\.?\)?$", re.IGNORECASE)
# An id's last part as a number, and all that comes before it.
Parts = tuple[str, int]


def written(cell: Cell) -> str:
    """The id as the cell shows it."""
    text = cell.text
    if cell.stored == "number":
        whole, _, fraction = f"{float(text):.10g}".partition(".")
        text = f"{whole}.{fraction.ljust(cell.decimals, '0')}"
    # Saved from a column in scientific format, whose zeros are padding.
    if cell.stored != "number" and re.fullmatch(r"\d[.,]\d+E\+0\d", text, re.IGNORECASE):
        text = f"{float(text.replace(',', '.')):.10g}"
    text = _CONTINUED.sub("", unicodedata.normalize("NFKC", text))
    return re.sub(r"\s*[.,]\s*", ".", text).strip("#'. ")


def is_continued(cell: Cell) -> bool:
    return cell.below or bool(_CONTINUED.search(cell.text))


def looks_like_id(cell: Cell) -> bool:
    return bool(re.fullmatch(r"\d+|[0-9A-Za-z]+(\.[0-9A-Za-z]+)+", written(cell)) or date_readings(cell))


def date_readings(cell: Cell) -> set[Parts]:
    """If the cell holds a date, the pairs of numbers that Excel would have made it from."""
    text = cell.text.casefold()
    if cell.day:
        one, two = cell.day.month, cell.day.day
        return {(str(one), two), (str(two), one)} | ({(str(one), cell.day.year % 100)} if two == 1 else set())
    if cell.stored != "unknown":
        return set()
    for month, names in enumerate(_MONTHS, 1):
        text = re.sub(rf"^(\d\d?)(?:-|\. ?)(?:{names})$", rf"\1/{month}/0000", text)
        text = re.sub(rf"^(?:{names})[- ](\d\d)$", rf"\1/{month}/0000", text)
    patterns = (r"\d{4}[-/](\d\d?)[-/](\d\d?)(?: 00:00:00)?", r"(\d\d?)[./](\d\d?)[./]\d{4}", r"(\d\d?)月(\d\d?)日")
    if found := next(filter(None, (re.fullmatch(pattern, text) for pattern in patterns)), None):
        return {(str(int(found[1])), int(found[2])), (str(int(found[2])), int(found[1]))}
    return set()


def recover(cells: Sequence[Cell], notes: Notes) -> list[str]:
    """The id that was typed in each cell."""
    ids = ["" if date_readings(cell) else written(cell) for cell in cells]
    for cell, name in zip(cells, ids, strict=True):
        if not date_readings(cell) and not re.fullmatch(r"[0-9A-Za-z]+(\.[0-9A-Za-z]+)+", name):
            raise cell.bad(f"{brief(cell.text)} is not a measure id such as 2.01 or 1C.03. {_RETYPE}")
    padded = {name.rpartition(".")[0] for name in ids if re.search(r"\.0\d$", name)}
    # A number that ends in one digit may have lost a zero, so only the others show an unpadded style.
    unpadded = any(re.search(r"\.[1-9]$", name) for name in ids) and not padded
    sure = {name for name, cell in zip(ids, cells, strict=True) if not _may_be_short(name, cell)}
    for index, cell in enumerate(cells):
        before = _parts(ids[index - 1]) if index else None
        after = _parts(ids[index + 1]) if index + 1 < len(ids) else None
        if not ids[index]:
            ids[index] = _from_date(cell, before, after, bool(padded), unpadded)
        elif _may_be_short(ids[index], cell):
            ids[index] = _from_number(cell, before, after, padded, sure)
        sure.add(ids[index])
        if ids[index] != written(cell):
            notes.add(cell.place, f"read {cell.text} as {ids[index]}, from the ids around it")
    first: dict[str, Cell] = {}
    for name, cell in zip(ids, cells, strict=True):
        if first.setdefault(name.upper(), cell) is not cell:
            hint = ". To read one sheet, give --sheet" if ", sheet " in cell.place else ""
            raise cell.bad(f"the id {name} is also at {first[name.upper()].place}{hint}")
    return ids


def _may_be_short(name: str, cell: Cell) -> bool:
    return cell.stored != "text" and cell.decimals < 2 and bool(re.fullmatch(r"\d+\.[1-9]", name))


def _parts(name: str) -> Parts | None:
    found = re.fullmatch(r"([^.]+)\.(\d{1,6})(?:\..*)?", name)
    return (found[1], int(found[2])) if found else None


def _from_number(cell: Cell, before: Parts | None, after: Parts | None, padded: set[str], sure: set[str]) -> str:
    short = written(cell)
    group, digit = short[:-2], int(short[-1])
    last = before[1] if before and before[0] == group else 0
    following = after[1] if after and after[0] == group else None
    long_fits = f"{short}0" not in sure and (
        10 * digit - 1 == last
        or 10 * digit + 1 == following
        or (group in padded and last < 10 * digit < (following if following and following > 9 else 100))
    )
    short_free = short not in sure and group not in padded
    # Where other levels count from 01, a 1 that stands alone says nothing.
    short_fits = short_free and (digit + 1 == following or (digit - 1 == last and bool(last or not padded)))
    if long_fits != short_fits:
        return f"{short}0" if long_fits else short
    # Delimited text may never have been through Excel: with no sign that it was, it means what it says.
    if short_free and not long_fits and cell.stored == "unknown" and not padded:
        return short
    if short in sure:
        raise cell.bad(f"{short} is used twice, and the ids around it do not show that it is {short}0. {_RETYPE}")
    raise cell.bad(f"{short} may be {short} or {short}0, and the ids around it do not settle which. {_RETYPE}")


def _from_date(cell: Cell, before: Parts | None, after: Parts | None, padded: bool, unpadded: bool) -> str:
    fitting = [
        (group, number)
        for group, number in date_readings(cell)
        if (group, number - 1) == before or (group, number + 1) == after
    ]
    if len(fitting) != 1 or not (padded or unpadded or fitting[0][1] > 9):
        raise cell.bad(f"the id has become the date {cell.text}, and the ids around it do not settle it. {_RETYPE}")
    group, number = fitting[0]
    return f"{group}.{number:02}" if padded else f"{group}.{number}"
