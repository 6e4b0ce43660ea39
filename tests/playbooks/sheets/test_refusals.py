import io
import zipfile

import pytest
from openpyxl import Workbook

from playbooks.files import MAX_BYTES, BadFile
from playbooks.library import Library
from playbooks.sheets.checklist_in import read_checklist
from playbooks.sheets.table import Notes

PLAN = Library().plan("okinawa")
OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
SHEET = "xl/worksheets/sheet1.xml"


def workbook(old=b"", new=b"", **cells):
    book = Workbook()
    book.active.append(["Id", "Task", "Office"])
    book.active.append(["2.01", "Lock up", "PMO"])
    for cell, value in cells.items():
        book.active[cell] = value
    book.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as copy:
        assert old in source.read(SHEET)
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(old, new, 1) if name == SHEET else source.read(name))
    return out.getvalue()


def merged(*ranges):
    cells = "".join(f'<mergeCell ref="{each}"/>' for each in ranges)
    return b"</sheetData>", f"</sheetData><mergeCells>{cells}</mergeCells>".encode()


REFUSED = {
    "old Excel": lambda: OLE,
    "password": lambda: OLE + "EncryptedPackage".encode("utf-16-le"),
    "damaged .BadZipFile": lambda: workbook()[:-200],
    "damaged .ParseError": lambda: workbook(b"</sheetData>", b"<"),
    "damaged": lambda: workbook(b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "b">]><worksheet'),
    "limit of 16 MiB": lambda: workbook(b"<sheetData>", b"<sheetData>" + b" " * 17_000_000),
    "limit of 10000 rows": lambda: workbook(A1048576="x"),
    "limit of 100 columns": lambda: workbook(XFD1="x"),
    "beyond the limit of 100 columns": lambda: b"a," * 101,
    "limit of 2048 KiB": lambda: b"x" * (MAX_BYTES + 1),
    "deeper than the limit": lambda: workbook(b"<sheetData>", b"<sheetData>" + b"<a>" * 50 + b"</a>" * 50),
    "not an .xlsx": lambda: b"PK\x05\x06" + bytes(18),
    "a PDF": lambda: b"%PDF-1.7",
    "web page": lambda: b"<html><table>",
    "no rows": lambda: b"",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_the_refusal_names_the_cause(cause, tmp_path):
    (path := tmp_path / "list.xlsx").write_bytes(REFUSED[cause]())
    with pytest.raises(BadFile, match=cause):
        read_checklist(path, PLAN, Notes())


@pytest.mark.parametrize("change", [(b"A1:C2", b"A1:XFD1048576"), (b"A1:C2", b"A1"), merged("C2:XFD1048576")])
def test_a_size_that_is_only_declared_costs_nothing(change, tmp_path):
    (path := tmp_path / "list.xlsx").write_bytes(workbook(*change))
    assert [(m.text, m.offices) for m in read_checklist(path, PLAN, Notes()).measures] == [("Lock up", ("PMO",))]
