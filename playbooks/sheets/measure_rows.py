"""Telling a checklist's rows apart: measures, their continuations, and headings."""

from collections.abc import Sequence
from dataclasses import dataclass

from playbooks.plan import Plan, squeeze
from playbooks.sheets import headings
from playbooks.sheets.cells import Cell, brief
from playbooks.sheets.marks import MARKS
from playbooks.sheets.measure_ids import is_continued, looks_like_id, written
from playbooks.sheets.table import Layout, Notes, Row


def layout(plan: Plan) -> Layout:
    conditions = ",".join(word + tail for word in (plan.condition, *plan.condition_words) for tail in ("", " level"))
    return Layout(
        {
            "id": "measure #, measure number, measure id, id, task #, task number, task id, action #, item #, "
            "item number, step #, #, number, nr, serial, item, step, measure, 番号",
            "text": "task, action, text, required action, action required, action item, task or actions, "
            "task/action, task description, measure text, description, measure, 内容",
            "offices": "action office, office, opr, responsible, responsible office, responsibility, "
            "action officer, assigned to, owner, lead, who, 担当",
            "guidance": "guidance, additional guidance, note, notes/guidance, notes or guidance, remark, comment, 備考",
            "level": f"level, {conditions}, condition, readiness level",
            "phase": "phase, em phase, stage",
            "source": "source, reference, ref",
            "staging": "staging, staged",
            "ccir": "ccir",
            "check": "check-off box, check-off boxes, check-off, checkbox, check, done, complete, completed, initials",
        }
        | {field: mark.heading for field, mark in MARKS.items()},
        needs=[["id"], ["text"]],
        example="Measure #, Task, Action offices, Notes",
    )


@dataclass
class MeasureRows:
    rows: list[Row]
    heading: Cell | None

    def __getitem__(self, field: str) -> Cell:
        return self.rows[0][field]

    def cells(self, field: str) -> list[Cell]:
        """The first row may share a merged cell with the measure above; later rows only add their own."""
        return [cell for row in self.rows if (cell := row[field]).raw and (row is self.rows[0] or not cell.below)]


def measure_rows(rows: Sequence[Row], plan: Plan, phases: tuple[str, ...], notes: Notes) -> list[MeasureRows]:
    measures: list[MeasureRows] = []
    titles = {squeeze(row.text) for row in rows if not row.columns}
    sheet, heading, current = None, None, None
    for row in rows:
        if row.sheet is not sheet:
            sheet, current = row.sheet, None
            tab = Cell(sheet.place, sheet.name)
            named = headings.level_in(tab, plan) or headings.names_phase(tab.text, phases)
            heading = tab if named or (plan.level_called(tab.text) and not tab.text.isdigit()) else None
        number = row["id"]
        if current and is_continued(number) and written(number) in ("", written(current["id"])):
            current.rows.append(row)
        elif number.own and looks_like_id(number) and (len(row.filled) > 1 or not number.text.isdigit()):
            measures.append(current := MeasureRows([row], heading))
        elif found := _heading(row, plan, phases):
            # A heading that is repeated on a new page does not end the measure that runs over.
            current = current if heading and heading.text == found.text else None
            heading = found
            if len(row.filled) > 1:
                notes.add(row.place, f"read as a heading: {brief(row.text)}")
        elif not row.columns or squeeze(row.text) in titles or _is_aside(row):
            notes.left_out(row)
        elif number.own:
            raise number.bad(f"{brief(number.text)} is not a measure id such as 2.01 or 1C.03")
        elif current is None or (row["text"].own[:1].isupper() and row["offices"].own and current["offices"].raw):
            raise number.bad(f"{brief(row.text)} has no measure id. Give it one, or move it into the measure above")
        else:
            current.rows.append(row)
            if not any(row[field].below for field in ("text", "offices")):
                notes.add(row.place, f"has no id, so it was joined to the measure above: {brief(row.text)}")
    return measures


def _is_aside(row: Row) -> bool:
    """A page's title or footer, which has nothing where a measure has its words or marks."""
    return row.is_banner or not any(row[field].own for field in ("text", "offices", "guidance", "source", *MARKS))


def _heading(row: Row, plan: Plan, phases: tuple[str, ...]) -> Cell | None:
    if row["offices"].own and len(row.filled) > 1:
        return None
    words = {row.columns.get(field) for field in ("text", "offices", "guidance", "source")}
    marks = {row.columns.get(field) for field in MARKS}
    for column, cell in row.filled.items():
        # A level there says when the measure above holds.
        if column in marks and not row.is_banner:
            continue
        if column in words and not row.is_banner:
            return cell if headings.is_only_a_heading(cell, plan, phases) else None
        if column in (row.columns.get("level"), row.columns.get("phase")) and not _is_aside(row):
            continue
        alone = len(row.filled) == 1 and (not cell.text.isdigit() or column == row.columns.get("level"))
        if headings.level_in(cell, plan) or (alone and plan.level_called(cell.text)):
            return cell
        if headings.names_phase(cell.text, phases):
            return next((each for each in row.filled.values() if headings.level_in(each, plan)), cell)
    return None
