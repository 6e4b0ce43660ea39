"""The consolidated damage and casualty report, as a workbook."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any, BinaryIO

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from reports import figures
from reports.conversation import printable
from reports.dossier import Dossier
from watch.duties import numbered_reports
from watch.duties.casualties import STATES, tally
from watch.duties.numbered_reports import Filed
from watch.facts.chat import Undone
from watch.facts.records import Identity, Report

Value = str | int | Decimal | datetime | None
_BY_STATE = {state.capitalize(): 9 for state in STATES}


def write(dossier: Dossier, out: BinaryIO) -> None:
    book = Workbook()
    book.remove(book.active)
    facilities, equipment, hurt, nil = (
        figures.reports(dossier, kind) for kind in ("damage", "equipment", "casualty", "no-damage")
    )

    def who(each: Filed) -> list[Value]:
        return [
            each.first.id,
            each.first.at,
            dossier.name(dossier.camp_of(each.first)),
            dossier.name(each.first.unit),
        ]

    def money(filed: list[Filed]) -> list[Value]:
        totals = {cost.currency: cost.amount for cost in numbered_reports.total_costs(filed)}
        return [totals.get(each) for each in ("USD", "JPY")]

    def summary(name: str, camps: set[str]) -> list[Value]:
        built, kit, people, none = (
            [each for each in group if dossier.camp_of(each.first) in camps]
            for group in (facilities, equipment, hurt, nil)
        )
        spoke = bool(built or kit or none)
        counts: list[Value] = [len(built), len(kit)] if spoke else [None, None]
        return [
            name,
            *counts,
            *money(built + kit),
            sum(each.cost is None for each in built + kit) if spoke else None,
            _by_state(people)[0],
        ]

    camps = dossier.camps
    places = list(
        dict.fromkeys([*camps, *(dossier.camp_of(each.first) for each in (*facilities, *equipment, *hurt, *nil))])
    )
    rows = [summary(dossier.name(each), {each}) for each in places]
    head = {
        "Camp": 24,
        "Facility reports": 11,
        "Equipment reports": 12,
        "Cost, USD": 14,
        "Cost, JPY": 14,
        "Reports with no cost": 13,
        "Casualties": 12,
    }
    sheet = _sheet(dossier, book, "Summary", head, [*rows, summary("Total", set(places))])
    for cell in sheet[sheet.max_row]:
        cell.font = Font(bold=True)

    lead = {"No.": 7, "Time": 18, "Camp": 18, "Unit": 18}
    tail = {"Cost, USD": 13, "Cost, JPY": 13, "Status": 9}
    listing = [
        [*who(each), each.building, each.text, *money([each]), "closed" if each.closed else "open", each.first.see]
        for each in facilities
    ]
    _sheet(
        dossier, book, "Facilities", lead | {"Building": 10, "Damage": 55} | tail | {"Same building as": 11}, listing
    )
    listing = [[*who(each), each.text, *money([each]), "closed" if each.closed else "open"] for each in equipment]
    _sheet(dossier, book, "Equipment", lead | {"Item and damage": 60} | tail, listing)
    named = _identities(dossier)
    listing = [
        [
            *who(each),
            each.figures.get("people"),
            "; ".join(dict.fromkeys(filter(None, map(named.get, each.ids)))) or None
            if dossier.restricted
            else "withheld",
            *map(each.figures.get, STATES),
        ]
        for each in hurt
    ]
    _sheet(
        dossier, book, "Casualties", lead | {"People": 8, "Identity, injury and disposition": 70} | _BY_STATE, listing
    )

    totals = [(dossier.name(each), [one for one in hurt if dossier.camp_of(one.first) == each]) for each in places]
    listing = [[name, *_by_state(filed)] for name, filed in (*totals, ("Total", hurt))]
    _sheet(dossier, book, "Casualty totals", {"Camp": 24, "People": 9} | _BY_STATE, listing)

    missing: list[list[Value]] = [
        [f"{row[0]} has not reported damage, or that it has none."] for row in rows if row[1] is None
    ]
    spoke = {dossier.camp_of(each.first) for each in hurt}
    missing += [
        [f"{dossier.name(each)} has not reported casualties, or that it has none."]
        for each in places
        if each not in spoke
    ]
    missing += [[f"{each.first.id} has no count, and is in no total."] for each in hurt if "people" not in each.figures]
    missing += [[f"{each.first.id} has no cost."] for each in facilities + equipment if each.cost is None]
    missing += [[f"{each.first.id} has no building."] for each in facilities if each.building is None]
    _sheet(dossier, book, "Missing", {"Not in the log, and so left blank": 90}, missing)
    undone = dossier.view.picture.all(Undone)
    gone = [each for each in dossier.facts(Report, corrected=True) if each.type in ("damage", "equipment", "casualty")]
    listing = [
        [each.id, dossier.name(each.unit), next((one.why for one in undone if one.first <= each.seq <= one.last), "")]
        for each in gone
    ]
    for each in (*facilities, *equipment, *hurt):
        merged = filter(None, (numbered_reports.find(dossier.view.picture, name) for name in each.ids[1:]))
        listing += [[one.first.id, dossier.name(one.first.unit), f"Merged into {each.first.id}"] for one in merged]
    _sheet(dossier, book, "Withdrawn", {"No.": 7, "Unit": 18, "Why it was withdrawn; it is in no total": 70}, listing)
    book.save(out)


def _by_state(reports: list[Filed]) -> list[Value]:
    known = tally(each.figures for each in reports)
    return [known.people if len(reports) > known.uncounted else None, *map(known.states.get, STATES)]


def _identities(dossier: Dossier) -> dict[str, str]:
    """Details may follow a report by days, so this reads on to the end of the log."""
    found: dict[str, list[str]] = {}
    for entry in (
        dossier.source.entries(dossier.first, dossier.view.state.seq, [Identity.kind]) if dossier.restricted else ()
    ):
        if (
            entry.body
            and entry.exercise == dossier.exercise
            and entry.seq not in dossier.corrected
            and (entry.seq <= dossier.last or not entry.exercise)
        ):
            found.setdefault(entry.body["report"], []).append(entry.body["text"])
    return {report: "; ".join(filter(None, texts)) for report, texts in found.items()}


def _sheet(dossier: Dossier, book: Any, name: str, columns: dict[str, int], rows: Iterable[Sequence[Value]]) -> Any:
    sheet, zone = book.create_sheet(name), dossier.view.site.zone
    marks = "EXERCISE: " * dossier.exercise + "RESTRICTED: " * dossier.restricted
    _put(sheet, 1, 1, f"{marks}Damage and casualty report, {dossier.installation}: {dossier.title}").font = Font(
        bold=True, size=13
    )
    _put(
        sheet,
        2,
        1,
        f"As of {dossier.view.long(dossier.view.now)}. Times are {zone.key}. "
        "A blank means not reported; it is not zero.",
    )
    for column, (title, width) in enumerate(columns.items(), 1):
        cell = _put(sheet, 4, column, title)
        cell.font, cell.fill, cell.alignment = (
            Font(bold=True),
            PatternFill("solid", fgColor="E9EDF1"),
            Alignment(wrap_text=True),
        )
        sheet.column_dimensions[get_column_letter(column)].width = width
    for number, row in enumerate(rows, 5):
        for column, value in enumerate(row, 1):
            local = value.astimezone(zone).replace(tzinfo=None, microsecond=0) if isinstance(value, datetime) else value
            _put(sheet, number, column, local).alignment = Alignment(wrap_text=True, vertical="top")
    sheet.freeze_panes, sheet.print_title_rows = "A5", "4:4"
    sheet.oddHeader.center.text = marks.rstrip(": ")
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight, sheet.sheet_properties.pageSetUpPr.fitToPage = (
        "landscape",
        0,
        True,
    )
    return sheet


def _put(sheet: Any, row: int, column: int, value: Value) -> Any:
    cell = sheet.cell(row, column, printable(value) if isinstance(value, str) else value)
    if isinstance(value, str):
        # Never a formula, now or when someone edits the cell.
        cell.data_type, cell.quotePrefix = "s", True
    elif isinstance(value, datetime):
        cell.number_format = "dd mmm yyyy hh:mm"
    elif isinstance(value, Decimal):
        cell.number_format = "#,##0" if value == value.to_integral() else "#,##0.00"
    return cell
