import tomllib

import pytest
from openpyxl import Workbook

from config.roster import Unit
from config.roster_sheet import LAYOUT, read_roster, roster_toml, roster_workbook
from playbooks.files import BadFile
from playbooks.sheets.table import Notes

TOP = "Unit,Type,Reports to,Room,Watch officers\nBEOC,BEOC,,#beoc:example.org,\n"


def read(tmp_path, data):
    (path := tmp_path / "roster").write_bytes(data if isinstance(data, bytes) else data.encode())
    notes = Notes()
    return read_roster(path, notes), "\n".join(notes)


def test_every_field_comes_back(tmp_path):
    full = {
        "id": "1.10",
        "name": "=3/12",
        "kind": "camp",
        "parent": "beoc",
        "room": "#a:example.org",
        "playbook": "foster-typhoon",
        "also_owes": ["air-wing", "ours, 2027"],
        "offices": ["S-3/5", "R/D", "PMO, east", "Camp Guard"],
        "watch": ["@a:example.org", "@b:example.org"],
        "members": ["@c:example.org"],
        "may_set_tccor": True,
        "station": False,
        "staging": ["Truck, 7-ton", '2" pump', "1,000 sandbags"],
        "latitude": -26.123456789012345,
        "longitude": 127.77,
    }
    assert full.keys() == Unit.model_fields.keys() == LAYOUT.headings.keys()
    units = [Unit(id="beoc", name="BEOC", kind="beoc", room="!x:example.org"), Unit(**full)]
    again, notes = read(tmp_path, roster_workbook(units))
    assert (again, notes) == (units, "")
    assert tomllib.loads(roster_toml(again).decode())["units"][1] == full


def test_a_roster_as_someone_typed_it(tmp_path):
    text = (
        "Tenant roster;;;;;;;\n\nUNIT;Type;Reports to;Room;Members;Lat;Long;Building\n"
        "BEOC;Base;N/A;#beoc:example.org;;26,3 N;127,8°E;1\n"
        "Camp Foster;CEOC;beoc;;;;;2\n"
        '海兵 通信隊;Tenant unit;CAMP FOSTER;;"@a:example.org, @b:example.org\n@c:example.org";;;3\n'
        ";;;;@d:example.org;;;\nTotal;;;;4;;;\n"
    )
    (top, camp, tenant), notes = read(tmp_path, text.encode("cp932"))
    assert (top.id, top.kind, top.position) == ("beoc", "beoc", (26.3, 127.8))
    assert (camp.id, camp.kind, camp.parent) == ("camp-foster", "camp", "beoc")
    assert (tenant.id, tenant.parent) == ("海兵-通信隊", "camp-foster")
    assert tenant.members == tuple(f"@{each}:example.org" for each in "abcd")
    for said in ('"Tenant roster"', 'column H ("Building"): left out', "row 7: has no name", "row 8: left out"):
        assert said in notes


def test_further_duties_as_someone_typed_them(tmp_path):
    text = (
        "Unit,Type,Reports to,Room,ALSO OWES CHECKLIST,Owes measures of office(s)\n"
        "BEOC,BEOC,,#beoc:example.org,N/A,-\n"
        'G-4,section,BEOC,,"g-4, pmo",Camp Guard/CEOC & S-3/5\n,,,,mccs,"Fuels\nMotor T"\n'
    )
    (top, section), notes = read(tmp_path, text)
    assert (top.also_owes, top.offices) == ((), ())
    assert section.also_owes == ("g-4", "pmo", "mccs")
    assert section.offices == ("Camp Guard", "CEOC", "S-3/5", "Fuels", "Motor T")
    assert 'cell F4: read the offices as "Fuels; Motor T"' in notes


def test_columns_of_ones_own_are_still_left_out(tmp_path):
    units, notes = read(tmp_path, "Unit,Type,Room,Offices,Also owes\nBEOC,BEOC,#beoc:example.org,Bldg 1,Two radios\n")
    assert units == [Unit(id="beoc", name="BEOC", kind="beoc", room="#beoc:example.org")]
    assert '("Offices"): left out' in notes
    assert '("Also owes"): left out' in notes


def test_merged_parents_and_names(tmp_path):
    book = Workbook()
    for line in (TOP + "CLB-4,tenant,BEOC,,@a:x.org\n,,,,@b:x.org\nMWHS-1,,,,").splitlines():
        book.active.append(line.split(","))
    for cells in ("A3:A4", "B3:B5", "C3:C5"):
        book.active.merge_cells(cells)
    book.save(path := tmp_path / "merged.xlsx")
    assert [(unit.id, unit.kind, unit.parent, unit.watch) for unit in read_roster(path, Notes())[1:]] == [
        ("clb-4", "tenant", "beoc", ("@a:x.org", "@b:x.org")),
        ("mwhs-1", "tenant", "beoc", ()),
    ]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("CLB-4,tenant,Foster,,", "cell C3: no unit has the id or name"),
        ("CLB-4,ship,BEOC,,", "cell B3: .* not a kind of unit"),
        ("12-Mar,tenant,BEOC,,", "cell A3: Excel has made the date"),
        ("CLB-4,tenant,BEOC,,duty clerk", "row 3: watch.* not a full user id"),
        (",tenant,BEOC,,", "cell A3: .* has no unit name"),
        ("CLB-4,tenant,BEOC,,\nCLB 4,tenant,BEOC,,", "row 4: .* another unit has this id"),
        ("CLB-4,tenant,,,", "exactly one unit must have no parent"),
    ],
)
def test_a_bad_roster_names_the_place(rows, cause, tmp_path):
    with pytest.raises(BadFile, match=cause):
        read(tmp_path, TOP + rows)
