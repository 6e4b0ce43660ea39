"""The roster to and from a spreadsheet."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import tomli_w

from config.roster import Roster, Unit
from playbooks.files import MAX_BYTES, BadFile, validate
from playbooks.plan import squeeze
from playbooks.sheets.cells import OFFICE_SEPARATOR, Cell, brief, is_nothing, join_list, split_list, yes_or_no
from playbooks.sheets.measure_ids import date_readings
from playbooks.sheets.table import Layout, Notes, Row, read_sheets, table_rows
from playbooks.sheets.workbook import Page, workbook

LAYOUT = Layout(
    {
        "id": "id, unit id, short name, code, unit code",
        "name": "name, unit name, unit, organization, organisation, command, 部隊名, 名称",
        "kind": "kind, type, unit type, unit kind, category, 種別",
        "parent": "parent, parent id, parent unit, parent name, reports to, higher, higher headquarters, under, camp",
        "room": "room, room alias, room id, chat room, matrix room, channel",
        "playbook": "playbook, checklist",
        # Long on purpose: people's own rosters have an Offices column that means something else.
        "also_owes": "also owes checklists",
        "offices": "owes measures of offices",
        "watch": "watch, watch officers, watch standers, watch team",
        "members": "members, people, users, personnel",
        "may_set_tccor": "may set tccor, can set tccor, sets tccor, may set level",
        "station": "station, radio station, net station",
        "staging": "staging, staging items, staged equipment",
        "latitude": "latitude, lat",
        "longitude": "longitude, lon, long, lng",
    },
    needs=[["name", "id"]],
    example="Name, Kind, Parent, Room, Watch, Members",
)
_KINDS = {
    "beoc": ("beoc", "base", "eoc", "installation"),
    "camp": ("camp", "ceoc"),
    "tenant": ("tenant", "tenantunit", "tenantcommand"),
    "section": ("section", "staff", "staffsection"),
}
_PEOPLE = ("watch", "members")
_LISTS = (*_PEOPLE, "staging", "also_owes", "offices")
_WIDE = ("name", "room", *_LISTS)


def read_roster(path: Path, notes: Notes, *, sheet: str | None = None, encoding: str | None = None) -> list[Unit]:
    sheets = read_sheets(path, LAYOUT, encoding, notes)
    groups = _unit_rows(table_rows(path, sheets, LAYOUT, sheet, notes), notes)
    fields = [_fields(rows, notes) for rows in groups]
    called: dict[str, dict[str, list[str]]] = {"id": {}, "name": {}}
    for each in fields:
        for key, index in called.items():
            index.setdefault(squeeze(each[key]), []).append(each["id"])
    units = [
        validate(Unit, each | {"parent": _parent(rows[0]["parent"], called)}, rows[0].place)
        for each, rows in zip(fields, groups, strict=True)
    ]
    try:
        Roster(units)
    except ValueError as error:
        places = {f"units[{unit.id}]": rows[0].place for unit, rows in zip(units, groups, strict=True)}
        raise BadFile(f"{places.get(str(error).partition(']')[0] + ']', path)}: {error}") from None
    except RecursionError:
        raise BadFile(f"{path}: the chain of parents is hundreds of units deep") from None
    return units


def _unit_rows(rows: Sequence[Row], notes: Notes) -> list[list[Row]]:
    """Each unit's row, and the rows after it that list more of its people, equipment or duties."""
    groups: list[list[Row]] = []
    titles = {row.text for row in rows if not row.columns}
    for row in rows:
        given = {field for field in row.columns if row[field].own}
        if not given or row.text in titles or _is_aside(row, given):
            notes.left_out(row)
            continue
        if given & {"id", "name"}:
            groups.append([row])
        elif groups and given <= set(_LISTS):
            groups[-1].append(row)
            if not row["name"].below and not row["id"].below:
                notes.add(row.place, f"has no name, so it was joined to the unit above: {brief(row.text)}")
        else:
            raise row["name"].bad(f"{brief(row.text)} has no unit name")
        for column, _, _ in row.others():
            notes.add(column, "left out, as a unit has no such setting")
    return groups


def _is_aside(row: Row, given: set[str]) -> bool:
    """A heading, a footer or a total."""
    if row["kind"].raw and not row.is_banner:
        return False
    at_margin = len(row.filled) == 1 and min(row.filled) <= min(row.headings) and not given & set(_LISTS)
    return row.is_banner or at_margin or bool(re.match(r"(grand |sub)?totals?\b", row.text, re.IGNORECASE))


def _fields(rows: Sequence[Row], notes: Notes) -> dict[str, Any]:
    row = rows[0]
    name = _name(row["name"]) or _name(row["id"])
    made = re.sub(r"[\W_]+", "-", unicodedata.normalize("NFKC", name).casefold())[:40].strip("-")
    fields: dict[str, Any] = {
        "id": _name(row["id"]) or made,
        "name": name,
        "kind": _kind(row["kind"]),
        "may_set_tccor": yes_or_no(row["may_set_tccor"]),
        "station": None if is_nothing(row["station"].text) else yes_or_no(row["station"]),
        "latitude": _degrees(row["latitude"], "NS"),
        "longitude": _degrees(row["longitude"], "EW"),
    }
    fields |= {key: None if is_nothing(row[key].text) else row[key].text for key in ("room", "playbook")}
    for key in _LISTS:
        cells = [each[key] for each in rows if not is_nothing(each[key].text) and (each is row or each[key].own)]
        text = "\n".join(cell.raw for cell in cells)
        if key == "offices":
            fields[key] = [office for cell in cells for office in _offices(cell, notes)]
        else:
            fields[key] = re.findall(r"[^\s;,；、]+", text) if key in _PEOPLE else split_list(text)
    return fields


def _offices(cell: Cell, notes: Notes) -> list[str]:
    offices = split_list(cell.raw, OFFICE_SEPARATOR)
    # A line break may part two offices or only wrap one, and no checklist is at hand to show which.
    if offices != split_list(cell.text, OFFICE_SEPARATOR):
        notes.add(cell.place, f"read the offices as {brief('; '.join(offices))}. Semicolons settle it")
    return offices


def _name(cell: Cell) -> str:
    # 3/12 is a battalion to a Marine, and March 12 to Excel.
    if date_readings(cell):
        raise cell.bad(f"Excel has made the date {cell.text} of this name. Format the cell as Text and type it again")
    return cell.text


def _kind(cell: Cell) -> str:
    for kind, words in _KINDS.items():
        if squeeze(cell.text).removesuffix("s") in words:
            return kind
    said = f"{brief(cell.text)} is not a kind of unit" if cell.raw else "the unit has no kind"
    raise cell.bad(f"{said}. The Kind column takes {', '.join(_KINDS)}")


def _degrees(cell: Cell, sides: str) -> float | None:
    if is_nothing(cell.text):
        return None
    text = unicodedata.normalize("NFKC", cell.text).upper().replace("−", "-").replace(",", ".")
    found = re.fullmatch(rf"([+-]?\d*\.?\d+(?:E[+-]?\d+)?) ?°? ?([{sides}]?)", text)
    if not found or (found[2] and text.startswith("-")):
        raise cell.bad(f"{brief(cell.text)} is not in decimal degrees, such as 26.35 or 26.35 {sides[0]}")
    return -float(found[1]) if found[2] == sides[1] else float(found[1])


def _parent(cell: Cell, called: dict[str, dict[str, list[str]]]) -> str | None:
    key = squeeze(_name(cell))
    found = called["id"].get(key, [])[:1] or called["name"].get(key) or called["name"].get(f"camp{key}")
    if not key or (not found and is_nothing(key)):
        return None
    if not found:
        raise cell.bad(f"no unit has the id or name {brief(cell.text)}")
    if len(found) > 1:
        raise cell.bad(f"{brief(cell.text)} is the name of {' and '.join(found)}. Give the parent's id")
    return found[0]


def roster_toml(units: Sequence[Unit]) -> bytes:
    # One at a time, because tomli-w would put short tables inline, and those cannot be pasted among others.
    text = "\n".join("[[units]]\n" + tomli_w.dumps(_given(unit)) for unit in units).encode()
    if len(text) > MAX_BYTES:
        raise BadFile(f"the roster is larger than the settings' limit of {MAX_BYTES // 1024} KiB")
    return text


def _given(unit: Unit) -> dict[str, Any]:
    given = unit.model_dump(mode="json", exclude_defaults=True)
    return {key: given[key] for key in LAYOUT.headings if key in given} | given


def roster_workbook(units: Sequence[Unit]) -> bytes:
    headings = {
        key: names.partition(",")[0].capitalize().replace("tccor", "TCCOR") for key, names in LAYOUT.headings.items()
    }
    columns = {heading: 32 if key in _WIDE else 16 for key, heading in headings.items()}
    return workbook([Page("Units", columns, [[_shown(_given(unit), key) for key in headings] for unit in units])])


def _shown(given: dict[str, Any], key: str) -> str:
    value = given.get(key, "")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return "\n".join(value) if key in _PEOPLE else join_list(value)
    return str(value)
