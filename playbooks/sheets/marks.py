"""The columns that say who owes a measure, when it holds, and what else is the same duty."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, get_args

from playbooks.checklist import WINDS, Measure
from playbooks.plan import Plan, squeeze
from playbooks.sheets.cells import Cell, brief, is_nothing, join_list, split_list, yes_or_no
from playbooks.sheets.measure_ids import date_readings, written

_COMMANDS = tuple(filter(None, get_args(Measure.model_fields["command"].annotation)))
_RETYPE = "Format the cell as Text and type it again"


def _flag(cell: Cell, plan: Plan) -> list[bool]:
    return [True] if yes_or_no(cell) else []


def _names(cell: Cell, plan: Plan) -> list[str]:
    if date_readings(cell):
        raise cell.bad(f"Excel has made the date {cell.text} of this. {_RETYPE}")
    return split_list(cell.raw)


def _units(cell: Cell, plan: Plan) -> list[str]:
    units, lead = [], ""
    for item in _names(cell, plan):
        item = re.sub(r"^(?:(?:not|owes)(?: |$))+", lambda words: words[0].lower(), lead + item, flags=re.IGNORECASE)
        # A line break after "not" must not turn the unit that is spared into one that owes.
        if lead := f"{item} " if item in ("not", "owes", "not owes") else "":
            continue
        units.append(item)
    if lead:
        raise cell.bad(f"{brief(lead.strip())} needs a name after it")
    return units


def _levels(cell: Cell, plan: Plan, also: Sequence[str]) -> list[str]:
    def called(text: str) -> str | None:
        return next((word for word in also if squeeze(text) in (word, f"the{word}")), None) or plan.level_called(text)

    def parts(text: str) -> list[str]:
        # Parted before they are looked up, or "1/SW" would be the plan's "1 SW".
        return [
            part.strip()
            for item in split_list(text)
            for part in ([item] if item in plan.levels else re.split(r"(?i)[/&]|\b(?:or|and)\b", item))
            if part.strip()
        ]

    # A column formatted as numbers saves level 2 as 2.0.
    text = re.sub(r"(?<=\d)[.,]0+(?:E\+0+)?\b", "", unicodedata.normalize("NFKC", cell.raw))
    # A line break parts two levels, unless it can only be wrapping one.
    for items in (parts(text), parts(text.replace("\n", " "))):
        if items and all(map(called, items)):
            return [level for item in items if (level := called(item))]
    unknown = next((item for item in parts(text) if not called(item)), cell.text)
    known = ", ".join(plan.levels) + "".join(f", or {word}" for word in also)
    raise cell.bad(f"{brief(unknown)} is not one of the levels {known}. For another plan, give --config")


def _plain_levels(cell: Cell, plan: Plan) -> list[str]:
    return _levels(cell, plan, ())


def _levels_or_winds(cell: Cell, plan: Plan) -> list[str]:
    return _levels(cell, plan, (WINDS,))


def _measure_ids(cell: Cell, plan: Plan) -> list[str]:
    items = [written(cell)] if cell.stored == "number" else _names(cell, plan)
    ids = [word for item in items for word in unicodedata.normalize("NFKC", item).split()]
    for name in ids:
        if not re.fullmatch(r"[0-9A-Za-z]+(\.[0-9A-Za-z]+)+", name):
            raise cell.bad(f"{brief(name)} is not a measure id such as B.2.01")
        # These ids are another checklist's, so no neighbour shows whether a zero was lost.
        if cell.stored == "number" and re.fullmatch(r"\d+\.\d", name):
            raise cell.bad(f"{name} may be {name} or {name}0. {_RETYPE}")
    return ids


def _command(cell: Cell, plan: Plan) -> list[str]:
    for command in _COMMANDS:
        word, rest = command.split()
        if squeeze(cell.text) in (word + rest, plan.own_words.get(word, word) + rest):
            return [command]
    raise cell.bad(f"{brief(cell.text)} is not one of the commands {', '.join(_COMMANDS)}")


@dataclass(frozen=True)
class Mark:
    # Long on purpose: people's own sheets have a Who, an Until or a Deadline that means something else.
    heading: str
    width: int
    read: Callable[[Cell, Plan], Sequence[str | bool]]
    meaning: str
    example: str
    storm_only: bool = True


MARKS = {
    "who": Mark(
        "Only for units",
        18,
        _units,
        'Only these units owe it: ids, kinds of unit, or "owes" and a checklist. "not" before one spares it.',
        "not jwtc; owes foster-typhoon",
    ),
    "own_level_only": Mark(
        "Holds at own level only", 11, _flag, "Yes if it holds only while its own level is in force.", "yes"
    ),
    "until": Mark(
        "Holds until level", 11, _plain_levels, "One level. It is overtaken once that or a later one is set.", "1E"
    ),
    "only_after": Mark(
        "Holds only after level",
        11,
        _levels_or_winds,
        'It holds only if the storm has reached one of these levels. "winds" is the levels of destructive winds.',
        "1C; winds",
    ),
    "only_before": Mark(
        "Holds only before level",
        12,
        _levels_or_winds,
        'It holds only if the storm has reached none of these levels. It takes "winds" too.',
        "winds",
    ),
    "outdoors": Mark(
        "Overtaken when all stay in",
        12,
        _flag,
        "Yes for outdoor work, which is overtaken at a level where all stay in.",
        "yes",
        storm_only=False,
    ),
    "if_skipped": Mark(
        "Due if its level is skipped",
        12,
        _flag,
        "Yes for a recovery measure that falls due even if a later level is set in place of its own.",
        "yes",
    ),
    "covers": Mark(
        "Same as measures",
        12,
        _measure_ids,
        "The measures of an added checklist that are the same duty.",
        "B.2.01; B.1C.03",
    ),
    "deadlines": Mark(
        "Same as deadlines", 18, _names, "The ids of the plan's deadlines that are the same duty.", "accountability"
    ),
    "command": Mark(
        "Same as command",
        15,
        _command,
        f"The chat command that is the same duty. One of: {', '.join(_COMMANDS)}.",
        "gates set",
    ),
}


def marks_of(kind: str) -> dict[str, Mark]:
    return {field: mark for field, mark in MARKS.items() if kind == "storm" or not mark.storm_only}


def read_marks(cells: Callable[[str], Sequence[Cell]], plan: Plan, kind: str) -> dict[str, Any]:
    """A measure's marks, from its cells in each field's column."""
    fields: dict[str, Any] = {}
    for field, mark in MARKS.items():
        is_list = Measure.model_fields[field].default == ()
        values: dict[str | bool, None] = {}
        for cell in cells(field):
            if is_nothing(cell.text):
                continue
            if field not in marks_of(kind) and (mark.read is not _flag or yes_or_no(cell)):
                raise cell.bad(f"{mark.heading} is only for a storm's checklist, and this one's kind is {kind}")
            values |= dict.fromkeys(mark.read(cell, plan))
            if len(values) > 1 and not is_list:
                raise cell.bad(f"{mark.heading} takes one value, not {brief(' and '.join(map(str, values)))}")
        if values:
            fields[field] = tuple(values) if is_list else next(iter(values))
    return fields


def mark_text(measure: Measure, field: str) -> str:
    value = getattr(measure, field)
    if isinstance(value, bool):
        return "yes" * value
    return join_list(filter(None, [value]) if isinstance(value, str) else value)
