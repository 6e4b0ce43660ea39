"""A checklist from a spreadsheet."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from playbooks.checklist import Checklist, Measure
from playbooks.files import BadFile, validate
from playbooks.plan import Plan, squeeze
from playbooks.sheets import placing
from playbooks.sheets.cells import OFFICE_SEPARATOR, Cell, Sheet, brief, is_nothing, one_line, split_list, yes_or_no
from playbooks.sheets.checklist_out import ABOUT, ABOUT_LABELS, LEGEND
from playbooks.sheets.marks import MARKS, read_marks
from playbooks.sheets.measure_ids import recover
from playbooks.sheets.measure_rows import MeasureRows, layout, measure_rows
from playbooks.sheets.table import Notes, read_sheets, table_rows

TENANT_OFFICES = ("All Leads", "Tenant Units")


def read_checklist(
    path: Path,
    plan: Plan,
    notes: Notes,
    *,
    name: str | None = None,
    title: str | None = None,
    kind: str | None = None,
    office: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Checklist:
    columns = layout(plan)
    sheets = read_sheets(path, columns, encoding, notes)
    about_sheet = next(filter(_is_about, sheets), None)
    settings = _settings(about_sheet, notes) if about_sheet else {}
    about = _about(settings)
    rows = table_rows(path, [each for each in sheets if each is not about_sheet], columns, sheet, notes)
    declared = tuple(about.get("phases", ()))
    if not (measures := measure_rows(rows, plan, declared, notes)):
        raise BadFile(f"{path}: no row has a measure id such as 2.01")
    ids = recover([each["id"] for each in measures], notes)

    about |= {key: value for key, value in (("name", name), ("title", title), ("kind", kind)) if value}
    about["name"] = about.get("name") or re.sub(r"\W+", "-", path.stem.casefold()).strip("-")
    about.setdefault("title", about["name"])
    about["kind"] = squeeze(about.get("kind", "")) or ("storm" if placing.is_storm(measures, ids, plan) else "incident")
    if about["kind"] == "storm":
        levels = placing.levels(measures, ids, plan, notes)
    elif about.get("adds_to"):
        raise settings["adds_to"].bad(
            f"only a storm's checklist adds to others, and this one's kind is {about['kind']}"
        )
    else:
        levels = placing.phases(measures, ids, declared, notes)
        about["phases"] = phases = declared or tuple(dict.fromkeys(levels))
        about["opens_at"] = about.get("opens_at") or ("response" if "response" in phases else phases[0])

    offices = _Offices(measures, office, notes)
    # An exported workbook's line breaks were in the checklist; anyone else's only fit the page.
    as_typed = about_sheet is not None
    about["measures"] = built = [
        _measure(
            each, measure_id, level, offices.of(each), read_marks(each.cells, plan, about["kind"]), as_typed, notes
        )
        for each, measure_id, level in zip(measures, ids, levels, strict=True)
    ]
    named = {each.casefold() for measure in built for each in measure.offices}
    about.setdefault("tenant_offices", [each for each in TENANT_OFFICES if each.casefold() in named])
    return validate(Checklist, about, path)


def _is_about(sheet: Sheet) -> bool:
    labels = {squeeze(row[min(row)].text) for row in sheet.rows.values()}
    return squeeze(sheet.name) == squeeze(ABOUT) and "kind" in labels


def _settings(sheet: Sheet, notes: Notes) -> dict[str, Cell]:
    keys = {squeeze(label): key for key, label in ABOUT_LABELS.items()}
    explaining = {squeeze(label) for label in ("Setting", LEGEND[0], *(mark.heading for mark in MARKS.values()))}
    settings: dict[str, Cell] = {}
    for number, row in sheet.rows.items():
        label = row[min(row)]
        value = sheet.cell(number, min(row) + 1)
        if (key := keys.get(squeeze(label.text))) is None:
            if squeeze(label.text) not in explaining:
                notes.add(label.place, f"left out: {brief(label.text)}")
        elif key in settings:
            raise label.bad(f"{label.text} appears twice")
        elif value.fault or (key == "first" and value.stored in ("number", "date")):
            raise value.bad(value.fault or "Excel has changed the id. Format the cell as Text and type it again")
        else:
            settings[key] = value
    return settings


def _about(settings: dict[str, Cell]) -> dict[str, Any]:
    about: dict[str, Any] = {}
    for key, cell in settings.items():
        about[key] = split_list(cell.raw) if Checklist.model_fields[key].default == () else cell.raw
    if not re.fullmatch(r"([A-Za-z][0-9A-Za-z]{0,19})?", prefix := about.get("id_prefix", "")):
        raise settings["id_prefix"].bad(f"{brief(prefix)} is not a prefix: a letter, then up to 19 letters or digits")
    return about


class _Offices:
    """A line break in the cell may part two offices or only wrap one. The other rows show which."""

    def __init__(self, measures: Sequence[MeasureRows], default: str | None, notes: Notes) -> None:
        self._default, self._notes = default, notes
        cells = (cell for each in measures for cell in each.cells("offices") if "\n" not in cell.raw)
        self._known = {squeeze(name) for cell in cells for name in split_list(cell.raw, OFFICE_SEPARATOR)}
        self._tenants = {squeeze(name): name for name in TENANT_OFFICES}
        self._known |= self._tenants.keys()

    def of(self, measure: MeasureRows) -> list[str]:
        cells = [cell for cell in measure.cells("offices") if not is_nothing(cell.text)]
        names = self._split(cells) if cells else split_list(self._default or "", OFFICE_SEPARATOR)
        if not names:
            raise measure["offices"].bad("no action office. Fill it in, or give --office for all such measures")
        return list(dict.fromkeys(self._tenants.get(squeeze(name), name) for name in names))

    def _split(self, cells: Sequence[Cell]) -> list[str]:
        text = "\n".join(cell.raw for cell in cells)
        parted, wrapped = split_list(text, OFFICE_SEPARATOR), split_list(text.replace("\n", " "), OFFICE_SEPARATOR)
        if parted == wrapped:
            return parted
        strange = [sum(squeeze(name) not in self._known for name in names) for names in (parted, wrapped)]
        some_known = strange[0] < len(parted) and len(wrapped) == 1 and strange[1] > 0
        names = parted if strange[0] < strange[1] or some_known else wrapped
        if min(strange):
            self._notes.add(cells[0].place, f"read the offices as {brief('; '.join(names))}. Semicolons settle it")
        return names


def _measure(
    rows: MeasureRows, name: str, level: str, offices: list[str], marks: dict[str, Any], as_typed: bool, notes: Notes
) -> Measure:
    def words(field: str) -> str:
        text = " ".join(cell.raw for cell in rows.cells(field))
        return text if as_typed else one_line(text)

    if not words("text"):
        raise rows["text"].bad(f"measure {name} has no task")
    guidance = [words("guidance")]
    for row in rows.rows:
        if row["check"].raw:
            notes.add(row.sheet.place, "the check-off column was left out, as the log records what is done")
        for column, heading, cell in row.others():
            if not heading:
                notes.add(column, "left out. Give it a heading to keep it in the guidance")
            elif cell.fault:
                raise cell.bad(cell.fault)
            elif not is_nothing(cell.text) and (row is rows.rows[0] or not cell.below):
                notes.add(column, "added to each measure's guidance")
                guidance.append(f"{heading}: {cell.text}")
    fields = {
        "id": name,
        "level": level,
        "text": words("text"),
        "guidance": "\n".join(filter(None, guidance)),
        "offices": offices,
        "source": words("source"),
    }
    flags = {flag: any(map(yes_or_no, rows.cells(flag))) for flag in ("staging", "ccir")}
    return validate(Measure, fields | flags | marks, rows.rows[0].place)
