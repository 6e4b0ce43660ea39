import csv
import io
from datetime import date

import pytest
from openpyxl import Workbook, load_workbook

from playbooks.checklist import Checklist
from playbooks.files import BadFile
from playbooks.library import Library
from playbooks.sheets.checklist_in import read_checklist
from playbooks.sheets.checklist_out import checklist_workbook, checklist_yaml
from playbooks.sheets.table import Notes

PLAN = Library().plan("okinawa")
PLANS = [Library().plan(name) for name in Library().names("plans")]
HEAD = ["MEASURE #", "TASK", "ACTION OFFICES", "NOTES"]
ROWS = [
    ["2.09", "Fill sandbags, then stack them", "All Leads", "Two per door"],
    ["2.10", "Open the CEOC", "Camp Guard/CEOC", ""],
    ["1C.01", "Close the gates", "PMO & Camp Guard", ""],
]
CLEAN = [
    ("2.09", "2", "Fill sandbags, then stack them", ("All Leads",), "Two per door"),
    ("2.10", "2", "Open the CEOC", ("Camp Guard", "CEOC"), ""),
    ("1C.01", "1C", "Close the gates", ("PMO", "Camp Guard"), ""),
]


@pytest.fixture
def read(tmp_path):
    def read(data, plan=PLAN, **options):
        path = tmp_path / "list"
        path.write_bytes(data if isinstance(data, bytes) else text(data).encode())
        notes = Notes()
        return read_checklist(path, plan, notes, **options), "\n".join(notes)

    return read


def text(rows, delimiter=","):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter).writerows(rows)
    return out.getvalue()


def xlsx(rows, merged=(), formats=None, **more):
    book = Workbook()
    for sheet, lines in [(book.active, rows), *((book.create_sheet(name), lines) for name, lines in more.items())]:
        for row in lines:
            sheet.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for cell, form in (formats or {}).items():
        book.active[cell].number_format = form
    book.save(out := io.BytesIO())
    return out.getvalue()


def seen(checklist):
    return [(m.id, m.level, m.text, m.offices, m.guidance) for m in checklist.measures]


def numbered(ids):
    return [HEAD, *([each, "Do it", "PMO", ""] for each in ids)]


def loaded(checklist, folder):
    (folder / "checklists").mkdir()
    (folder / "checklists" / f"{checklist.name}.yaml").write_bytes(checklist_yaml(checklist))
    return Library(folder).checklist(checklist.name)


@pytest.mark.parametrize("name", Library().names("checklists"))
def test_a_shipped_checklist_comes_back_whole(name, read, tmp_path):
    checklist = Library().checklist(name)
    plan = next((each for each in PLANS if all(m.level in each.levels for m in checklist.measures)), PLAN)
    again, notes = read(checklist_workbook(checklist), plan)
    assert loaded(again, tmp_path) == checklist
    assert "left out" not in notes


def test_awkward_text_stays_text_and_comes_back(read, tmp_path):
    words = ["=1+1", "#N/A", "@here", "two\nlines", "bell\x07 _x000D_", "no", "0600", "台風"]
    offices = ["R/D", 'The "A" team; north', "PMO, east", "H & S"]
    measures = [
        {"id": f"1.{n}0", "level": "1", "text": w, "guidance": w, "offices": offices} for n, w in enumerate(words)
    ]
    checklist = Checklist(name="odd", title="=A1", spoken=("a, b",), measures=measures)
    data = checklist_workbook(checklist)
    cells = [cell for sheet in load_workbook(io.BytesIO(data)) for row in sheet for cell in row if cell.value]
    assert {(cell.data_type, cell.number_format) for cell in cells} == {("s", "@")}
    assert loaded(read(data)[0], tmp_path) == checklist


SAVED = {
    "clean": [HEAD, *ROWS],
    "mark": text([HEAD, *ROWS]).encode("utf-8-sig"),
    "utf-16 tabs": text([HEAD, *ROWS], "\t").encode("utf-16"),
    "sep line": ("sep=;\r\n" + text([HEAD, *ROWS], ";")).encode(),
    "decimal commas": text([HEAD, ["2,09", *ROWS[0][1:]], ["2,1", *ROWS[1][1:]], ROWS[2]], ";").encode(),
    "title and gaps": [["Camp list"], [], *(["", *row[:2], "", *row[2:]] for row in [HEAD, *ROWS])],
    "pages": [["Camp list"], HEAD, ROWS[0], ["Enclosure (8)"], ["Camp list"], HEAD, *ROWS[1:]],
    "synonyms": [["no.", "Actions", "Action\nOffice (Specific Taskers)", "additional guidance"], *ROWS],
    "line breaks": [HEAD, ["2.09", "Fill sandbags,\nthen stack them", "ALL\nLEADS", "Two\r\nper door"], *ROWS[1:]],
    "offices by line": [HEAD, *ROWS[:2], ["1C.01", "Close the gates", "PMO\nCamp Guard"]],
    "continued": [HEAD, ["2.09", "Fill sandbags,", *ROWS[0][2:]], HEAD, ["", "then stack them"], *ROWS[1:]],
    "merged": xlsx(
        [["TCCOR 2"], HEAD, ["2.09", "Fill sandbags,", *ROWS[0][2:]], [None, "then stack them"], *ROWS[1:2]],
        merged=["A1:D1", "A3:A4", "C3:C4", "D3:D4"],
        Caution=[HEAD, ROWS[2]],
    ),
    "numbers": xlsx([HEAD, [2.09, *ROWS[0][1:]], [2.1, *ROWS[1][1:]], ROWS[2]]),
    "date": xlsx([HEAD, ROWS[0], [date(2026, 10, 2), *ROWS[1][1:]], ROWS[2]]),
    "scientific": [HEAD, ["--", "--"], ["2.09E+00", *ROWS[0][1:]], ["2.10E+00", *ROWS[1][1:]], ROWS[2]],
    "date in text": [HEAD, ROWS[0], ["2-Oct", *ROWS[1][1:]], ROWS[2]],
}


@pytest.mark.parametrize("form", SAVED)
def test_however_it_was_saved(form, read):
    checklist, _ = read(SAVED[form])
    assert seen(checklist) == CLEAN
    assert (checklist.kind, checklist.tenant_offices) == ("storm", ("All Leads",))


@pytest.mark.parametrize(("words", "encoding"), [("Café’s shutters – close", "cp1252"), ("雨戸を閉める", "cp932")])
def test_code_pages(words, encoding, read):
    rows = [HEAD, ["2.01", words, "PMO"]]
    checklist, notes = read(text(rows).encode(encoding))
    assert checklist.measures[0].text == words
    assert {"cp1252": "read as Windows-1252", "cp932": "read as Shift-JIS"}[encoding] in notes
    assert "UTF-8" not in read(rows)[1]
    assert read(text(rows).encode("gb18030"), encoding="gb18030")[0] == checklist


def test_levels_from_headings_and_columns(read):
    banner = "RESPONSE PHASE CHECKLIST: TCCOR-1E Destructive winds are occurring. Wait for TCCOR-1R."
    rows = [["", "TCCOR II"], HEAD, ["A.1", "x", "PMO"], ["", banner], ["A.2", "y", "PMO"], ["", "until TCCOR 4."]]
    assert [(m.level, m.text) for m in read(rows)[0].measures] == [("2", "x"), ("1E", "y until TCCOR 4.")]
    rows = [["TCCOR", *HEAD], ["Storm Watch", "A.1", "x", "PMO"], ["", "A.2", "y", "PMO"], [3, "A.3", "z", "PMO"]]
    for data in (rows, xlsx(rows, merged=["A2:A3"])):
        assert [m.level for m in read(data)[0].measures] == ["SW", "SW", "3"]


def test_phases_make_an_incident(read, tmp_path):
    by_heading = [HEAD, ["RESPONSE PHASE"], ["3.1", "x", "PMO"], ["3.2", "y", "PMO"], ["Recovery"], ["4.1", "z", "PMO"]]
    by_column = [
        ["EM PHASE", *HEAD],
        ["", "3.1", "x", "PMO"],
        ["3 EMERGENCY RESPONSE PLAN: RESPONSE PHASE", "3.2", "y", "PMO"],
        ["Recovery", "4.1", "z", "PMO"],
    ]
    checklist = read(by_heading)[0]
    assert (checklist.kind, checklist.phases, checklist.opens_at) == ("incident", ("response", "recovery"), "response")
    assert [m.level for m in checklist.measures] == ["response", "response", "recovery"]
    assert read(by_column)[0] == read(without_headings(by_heading), kind="incident")[0] == loaded(checklist, tmp_path)


def test_a_misspelt_phase_is_pointed_out(read):
    rows = [["Phase", *HEAD], ["Response", "3.1", "x", "PMO"], ["Respnse", "3.2", "y", "PMO"]]
    assert 'row 3: starts a new phase, "respnse"' in read(rows)[1]


def without_headings(rows):
    return [row for row in rows if len(row) > 1]


@pytest.mark.parametrize(
    "typed",
    [
        [f"3.{n}" for n in range(1, 32)],
        [f"{level}.{n:02}" for level in (2, 1) for n in range(1, 32)],
        ["2.01", "2.10", "2.20", "2.24"],
        ["3.1", "3.2", "3.5", "3.6", "4.1"],
    ],
)
def test_the_sequence_gives_back_lost_zeros(typed, read):
    rows = numbered(map(float, typed))
    for data in (rows, xlsx(rows)):
        assert [m.id for m in read(data)[0].measures] == typed


def test_the_format_gives_back_a_lost_zero(read):
    assert read(xlsx(numbered([1.3]), formats={"A2": "0.00"}))[0].measures[0].id == "1.30"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (xlsx(numbered([1.3])), "cell A2: 1.3 may be 1.3 or 1.30"),
        (xlsx(numbered([2.01, 1.1])), "cell A3: 1.1 may be 1.1 or 1.10"),
        (numbered(["1.1", "1.11"]), "cell A2: 1.1 may be"),
        (numbered(["1.1", "1.2", "1.2"]), "cell A4: 1.2 is used twice"),
        (numbered(["1.01", "1.01"]), "cell A3: the id 1.01 is also at .*A2"),
        (xlsx(numbered([date(2026, 3, 4)])), "cell A2: the id has become the date"),
        (numbered(["7"]), "cell A2: .* not a measure id"),
        (numbered(["9.01"]), "cell A2: 9.01 has no level"),
        ([HEAD, ["TCCOR 7"], *ROWS], "cell A2: .* not one of the levels"),
        ([HEAD, ROWS[0], ["", "Open the CEOC", "PMO"]], "cell A3: .* has no measure id"),
        ([HEAD, ["2.01", "", "PMO"]], "cell B2: measure 2.01 has no task"),
        ([HEAD, ["2.01", "Do it", ""]], "cell C2: no action office"),
        (xlsx([HEAD, ["2.01", "=B9", "PMO"]]), "cell B2: holds a formula"),
        (xlsx([HEAD, ["2.01", "#REF!", "PMO"]]), "cell B2: holds the error"),
        (b'Id,Task,Office\n2.01,"Do it,PMO\n2.02,More,PMO\n', "line 2: a double quote"),
        (b"Id,Task,Office\n2.01,Lock, then leave,PMO\n", "row 2 has more cells"),
        (ROWS, "no rows under a heading row"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_doubt_stops_at_the_cell(data, cause, read):
    with pytest.raises(BadFile, match=cause):
        read(data)


def test_nothing_goes_without_a_word(read):
    rows = [[*HEAD, "Check-off boxes", "CEOC Station", None], [*ROWS[0], "x", "Logistics", "stray"], ["Enclosure (8)"]]
    checklist, notes = read(xlsx(rows, Contacts=[["Duty desk"]]))
    assert checklist.measures[0].guidance == "Two per door\nCEOC Station: Logistics"
    for said in ("check-off column", "column G (no heading)", 'row 3: left out: "Enclosure (8)"', "Contacts: left out"):
        assert said in notes


def test_one_sheet_and_a_default_office(read):
    data = xlsx([HEAD, *ROWS], Draft=[HEAD[:2], ["2.09", "Later"]])
    assert seen(read(data, sheet="draft", office="G-4")[0]) == [("2.09", "2", "Later", ("G-4",), "")]
    with pytest.raises(BadFile, match="There are: Sheet, Draft"):
        read(data, sheet="Final")
