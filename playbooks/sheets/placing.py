"""Giving each measure its level or phase, from a column, a heading or its id."""

from collections.abc import Sequence

from playbooks.plan import Plan, squeeze
from playbooks.sheets import headings
from playbooks.sheets.cells import Cell, brief
from playbooks.sheets.measure_rows import MeasureRows
from playbooks.sheets.table import Notes


def _group(name: str) -> str:
    return name.partition(".")[0]


def is_storm(measures: Sequence[MeasureRows], ids: Sequence[str], plan: Plan) -> bool:
    """The order's storm tables name phases too, so any sure sign of a level decides."""
    levels = [each["level"] for each in measures if each["level"].raw]
    labels = levels + [cell for each in measures for cell in (each["phase"], each.heading) if cell and cell.raw]
    return (
        any(headings.level_in(cell, plan) for cell in labels)
        or any(headings.level_of(cell, plan) and not headings.names_phase(cell.text, ()) for cell in levels)
        or any(_group(name).upper() in plan.levels and not _group(name).isdigit() for name in ids)
        or (
            all(headings.level_of(cell, plan) and not cell.text.isdigit() for cell in labels)
            and not any(headings.names_phase(cell.text, ()) for cell in labels)
        )
    )


def levels(measures: Sequence[MeasureRows], ids: Sequence[str], plan: Plan, notes: Notes) -> list[str]:
    stated: list[str | None] = []
    for each in measures:
        cell, phase = each["level"], each["phase"]
        if cell.raw and not headings.level_of(cell, plan):
            raise headings.no_such_level(cell, plan)
        if phase.raw and not cell.raw and not headings.names_phase(phase.text, ()):
            cell = phase
        if phase.raw and not (cell is phase and headings.level_of(phase, plan)):
            notes.add(each.rows[0].sheet.place, "the phase column was left out, as a storm checklist goes by level")
        above = headings.level_of(each.heading, plan) if each.heading else None
        stated.append(headings.level_of(cell, plan) or above)
    numbered = [plan.level_called(_group(name)) for name in ids]
    agreeing = [said == number for said, number in zip(stated, numbered, strict=True) if said]
    ids_name_levels = 2 * sum(agreeing) >= len(agreeing)
    found: list[str] = []
    for each, name, said, number in zip(measures, ids, stated, numbered, strict=True):
        level = said or (number if ids_name_levels else None)
        if level is None and found and not ids_name_levels:
            level = found[-1]
        if level is None:
            raise each["id"].bad(f"{name} has no level: none in a column, in a heading above it or in its id")
        if ids_name_levels and number not in (None, level):
            notes.add(each["id"].place, f"{name} was put at {plan.title(level)}, though its id suggests {number}")
        found.append(level)
    if not agreeing:
        notes.add(measures[0].rows[0].sheet.place, "levels came from the ids. If they are phases, give --kind incident")
    return found


def phases(measures: Sequence[MeasureRows], ids: Sequence[str], declared: tuple[str, ...], notes: Notes) -> list[str]:
    labels = [each["phase"] if each["phase"].raw else each["level"] if each["level"].raw else None for each in measures]
    stated = [_phase(label or each.heading, declared) for label, each in zip(labels, measures, strict=True)]
    pairs = {(_group(name), phase) for name, phase in zip(ids, stated, strict=True) if phase}
    # The order prints a phase's name halfway down its rows, so the id is a better guide than the row above.
    by_group = dict(pairs) if len(dict(pairs)) == len(pairs) else {}
    usual = {str(number): phase for number, phase in enumerate(declared or headings.INCIDENT_PHASES, 1)}
    if pairs <= usual.items():
        by_group = usual
    found: list[str] = []
    for each, name, said in zip(measures, ids, stated, strict=True):
        if not (phase := said or by_group.get(_group(name)) or (found[-1] if found and pairs else "")):
            raise each["id"].bad(f"{name} has no phase: none in a column, in a heading above it or in its id")
        if not declared and not by_group and phase not in found and not headings.names_phase(phase, ()):
            notes.add(each.rows[0].place, f"starts a new phase, {brief(phase)}. Check that it is not a slip")
        found.append(phase)
    return found


def _phase(cell: Cell | None, declared: tuple[str, ...]) -> str:
    if cell is None:
        return ""
    if not declared:
        return headings.phase_of(cell.text)
    for text in (cell.text, headings.phase_of(cell.text)):
        if same := [phase for phase in declared if squeeze(phase) == squeeze(text)]:
            return same[0]
    raise cell.bad(f"{brief(cell.text)} is not one of the phases on the About sheet: {', '.join(declared)}")
