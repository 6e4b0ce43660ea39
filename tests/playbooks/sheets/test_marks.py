import io
from datetime import date

import pytest
from openpyxl import load_workbook

from playbooks.checklist import Checklist, Measure
from playbooks.files import BadFile
from playbooks.library import Library
from playbooks.sheets.checklist_in import read_checklist
from playbooks.sheets.checklist_out import ABOUT_KEYS, checklist_workbook
from playbooks.sheets.marks import MARKS
from playbooks.sheets.table import Notes
from tests.playbooks.sheets.test_checklist_sheets import PLAN, loaded, text, xlsx

PLAIN = {"id": "2.01", "level": "2", "text": "Lock up", "offices": ["PMO"]}
MARKED = {
    "who": ("not jwtc", "owes foster-typhoon", "3/12", "H&S"),
    "own_level_only": True,
    "until": "1E",
    "only_after": ("1", "SW"),
    "only_before": ("winds", "AC"),
    "outdoors": True,
    "if_skipped": True,
    "covers": ("B.2.01", "B.1C.03", "2.10"),
    "deadlines": ("accountability", "not-in-the-plan"),
    "command": "eoc standdown",
}
STORM = Checklist(
    name="ours",
    title="Ours",
    adds_to=("camp-typhoon", "pmo"),
    id_prefix="B",
    based_on="foster-typhoon",
    measures=[PLAIN | MARKED, PLAIN | {"id": "2.02"}, PLAIN | {"id": "2.03", "who": ["na"]}],
)
INCIDENT = Checklist(
    name="spill",
    title="Spill",
    kind="incident",
    id_prefix="S",
    based_on="uxo",
    phases=("response",),
    opens_at="response",
    measures=[PLAIN | {"level": "response", "outdoors": True}],
)


@pytest.fixture
def read(tmp_path):
    def read(data, plan=PLAN, **options):
        (path := tmp_path / "list").write_bytes(data if isinstance(data, bytes) else text(data).encode())
        notes = Notes()
        return read_checklist(path, plan, notes, **options), "\n".join(notes)

    return read


def table(field, value):
    return [["Id", "Task", "Office", MARKS[field].heading], ["2.01", "Lock up", "PMO", value]]


def exported(checklist):
    return load_workbook(io.BytesIO(checklist_workbook(checklist)))


def saved(book):
    book.save(out := io.BytesIO())
    return out.getvalue()


def test_every_field_has_a_place():
    assert Measure.model_fields.keys() == {*PLAIN, "guidance", "source", "staging", "ccir", *MARKS}
    assert Checklist.model_fields.keys() == {*ABOUT_KEYS, "measures"}
    assert MARKED.keys() == MARKS.keys()
    assert STORM.measures[0].storm_marks == [field for field, mark in MARKS.items() if mark.storm_only]


@pytest.mark.parametrize("checklist", [STORM, INCIDENT], ids=["storm", "incident"])
def test_every_mark_comes_back(checklist, read, tmp_path):
    again, notes = read(checklist_workbook(checklist))
    assert (loaded(again, tmp_path), notes) == (checklist, "")


@pytest.mark.parametrize("delimiter", ",;\t")
def test_marks_come_back_from_delimited_text(delimiter, read):
    again, notes = read(text(exported(STORM)["Measures"].values, delimiter).encode())
    assert (again.measures, notes) == (STORM.measures, "")


@pytest.mark.parametrize(("checklist", "fields"), [(STORM, MARKS), (INCIDENT, ["outdoors"])], ids=["storm", "incident"])
def test_the_workbook_has_and_explains_the_marks_of_its_kind(checklist, fields, read):
    book = exported(checklist)
    headings = [MARKS[field].heading for field in fields]
    about = {row[0]: row[1:] for row in book["About"].values}
    assert list(next(book["Measures"].values))[8:] == list(about)[-len(headings) :] == headings
    assert ("Adds to checklists" in about) == (checklist is STORM)
    for field, heading in zip(fields, headings, strict=True):
        meaning, example = about[heading]
        assert meaning
        assert getattr(read(table(field, example))[0].measures[0], field)


@pytest.mark.parametrize(
    ("field", "typed", "value"),
    [
        ("until", "1-C", "1C"),
        ("until", "Storm\nWatch", "SW"),
        ("until", "TCCOR 1E (Emergency)", "1E"),
        ("until", 1.0, "1"),
        ("until", "1,00", "1"),
        ("until", "N/A", ""),
        ("only_after", "The Winds", ("winds",)),
        ("only_after", "2.0, １ｃ\nall clear", ("2", "1C", "AC")),
        ("only_after", "1, SW", ("1", "SW")),
        ("only_after", "1/SW", ("1", "SW")),
        ("only_before", "TCCOR 1C, 1E or the winds", ("1C", "1E", "winds")),
        ("who", "Not\njwtc, OWES  foster-typhoon", ("not jwtc", "owes foster-typhoon")),
        ("own_level_only", "X", True),
        ("outdoors", False, False),
        ("covers", "B.2.01 B.1C.03,B.2.10", ("B.2.01", "B.1C.03", "B.2.10")),
        ("covers", 2.01, ("2.01",)),
        ("command", "/EOC stand-down", "eoc standdown"),
    ],
)
def test_loose_spellings(field, typed, value, read):
    for data in (table(field, typed), xlsx(table(field, typed))):
        assert read(data)[0].measures == (Measure(**PLAIN | {field: value}),)


def test_another_plans_words(read):
    rows = [["Id", "Level", "Task", "Office", "Holds until level", "Same as command"]]
    checklist, _ = read([*rows, ["W.01", "Whiskey", "Test", "PMO", "HURCON Z", "VHF ok"]], Library().plan("hurricane"))
    assert (checklist.measures[0].until, checklist.measures[0].command) == ("Zulu", "lmr ok")


@pytest.mark.parametrize(
    ("field", "typed", "cause"),
    [
        ("until", "1X", '"1X" is not one of the levels 5, 4'),
        ("until", "winds", '"winds" is not one of the levels'),
        ("until", "1, SW", 'takes one value, not "1 and SW"'),
        ("only_after", "1C; 7", '"7" is not one of the levels .*, or winds'),
        ("only_after", "TCCOR 1C to 1R", "is not one of the levels"),
        ("only_before", ";", "is not one of the levels"),
        ("outdoors", "partly", "neither yes nor no"),
        ("who", "jwtc; not", '"not" needs a name'),
        ("who", date(2026, 3, 12), "Excel has made the date"),
        ("covers", "B.2.01; gates", '"gates" is not a measure id'),
        ("covers", 2.1, "may be 2.1 or 2.10"),
        ("deadlines", "#REF!", "holds the error"),
        ("command", "gates", "is not one of the commands eoc activate"),
    ],
)
def test_a_bad_mark_names_its_cell(field, typed, cause, read):
    with pytest.raises(BadFile, match=f"cell D2: .*{cause}"):
        read(xlsx(table(field, typed)))


def test_a_storms_marks_are_refused_on_another_kind(read):
    with pytest.raises(BadFile, match="cell D2: Holds until level is only for a storm's checklist"):
        read(table("until", "1E"), kind="incident")
    with pytest.raises(BadFile, match="sheet About: cell B8: only a storm's checklist adds to others"):
        read(checklist_workbook(STORM), kind="incident")
    assert read(table("own_level_only", "no"), kind="incident")[0].kind == "incident"


def test_a_bad_prefix_names_its_cell(read):
    book = exported(STORM)
    book["About"]["B9"] = "B."
    with pytest.raises(BadFile, match=r'sheet About: cell B9: "B\." is not a prefix'):
        read(saved(book))


def test_a_level_alone_in_a_marks_column_is_no_heading(read):
    rows = [*table("only_after", "1C"), ["", "", "", "TCCOR 1E"], ["2.02", "Go home", "PMO", ""]]
    checklist, notes = read(rows)
    assert [(m.level, m.only_after) for m in checklist.measures] == [("2", ("1C", "1E")), ("2", ())]
    assert "row 3: has no id, so it was joined" in notes


def test_headings_of_ones_own_mean_what_they_did(read):
    own = ["Until", "Deadline", "Deadlines", "Command", "Outdoors", "Covers", "Only after", "Own level only"]
    checklist, _ = read([["Id", "Task", "Who", *own], ["2.01", "Lock up", "PMO", *["1C"] * len(own)]])
    assert checklist.measures == (Measure(**PLAIN, guidance="\n".join(f"{each}: 1C" for each in own)),)
    checklist, _ = read([["Id", "Task", "Offices", "Who"], ["2.01", "Lock up", "PMO", "Duty clerk"]])
    assert checklist.measures == (Measure(**PLAIN, guidance="Who: Duty clerk"),)


def test_an_export_from_before_the_marks_still_imports(read):
    head = ["Measure #", "Level", "Task", "Action offices", "Guidance", "Source", "Staging", "CCIR"]
    own = [["Based on", "The 2019 order"], ["Adds to", "Annex C"], ["Id prefix", "2."]]
    about = [["Setting", "Value", "Meaning"], ["Name", "old"], ["Kind", "storm"], ["Tenant offices", "PMO"], *own]
    checklist, notes = read(xlsx([head, ["2.01", "2", "Lock up", "PMO"]], About=about))
    assert checklist == Checklist(name="old", title="old", tenant_offices=("PMO",), measures=[PLAIN])
    assert all(f'left out: "{label}"' in notes for label, _ in own)
