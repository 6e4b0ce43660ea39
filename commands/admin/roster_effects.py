"""What a change of roster does to what its units have reported."""

from config.roster import Roster, Unit
from watch.duties import former_units, lapsed_counts, numbered_reports
from watch.eoc import requests
from watch.ledger.posts import Line, listed, say
from watch.ledger.view import View


def effects(view: View, before: Roster, seq: int) -> list[Line]:
    """`before` was the roster until that entry."""
    lines = [line for unit in before.units for line in _of_unit(view, unit, seq)]
    known = former_units.lineage(view)
    for unit in before.units:
        serial = known.serial(unit.id, seq)
        count = numbered_reports.newest_of(view, "accountability", serial, view.storm_began)
        if count and known.is_listed(serial) and count.figures.get("total") and known.moved_across(unit.id, seq):
            lines.append(say(f"The total of {unit.name}, {count.id}, was for other units. It must send a new one."))
    return lines


def _of_unit(view: View, unit: Unit, seq: int) -> list[Line]:
    now, known = former_units.successor(view, unit.id, seq), former_units.lineage(view)
    keepers = [each for each in former_units.keepers(view, unit.id, seq) if each is not now]
    moved = now is not None and known.chain(unit.id, seq)[1:2] != known.chain(now.id)[1:2]
    if now and not moved and (now.id, now.name) == (unit.id, unit.name):
        return []
    held, lines = _held(view, unit, seq), []
    if now and (now.id, now.name) != (unit.id, unit.name):
        lines.append(say(f"{unit.name} ({unit.id}) is now {now.name} ({now.id}). It keeps its reports and head count."))
    if now and moved and keepers:
        text = f"{now.name} has moved. What it reported{held} still counts for {keepers[0].name}."
        lines.append(say(f"{text} Its head count and new reports go with it."))
    if now is None:
        text = f"{unit.name} has left the roster. What it reported{held} still counts for {keepers[0].name}"
        lines.append(say(f"{text}, whose watch can update and close it."))
        if count := numbered_reports.newest_of(view, "accountability", known.serial(unit.id, seq), view.storm_began):
            text, short = f"Its head count, {count.id}, leaves the totals.", lapsed_counts.unaccounted(count)
            warning = f"{text} Its {short} NOT ACCOUNTED FOR stay in the status until:"
            lines.append(say(warning, f"close {count.id}") if short else say(text))
    return lines


def _held(view: View, unit: Unit, seq: int) -> str:
    ids = former_units.lineage(view).ids[former_units.lineage(view).serial(unit.id, seq) or 0]
    down = former_units.services_down(view, former_units.family(view, view.roster.top))
    things = [
        *(each.first.id for each in numbered_reports.filed(view, numbered_reports.ADDED_UP, ids, incident=None)),
        *(each.ask.id for each in requests.still_open(view, ids)),
        *(f"{each.service} {each.status}" for each in down if each.unit in ids),
    ]
    return f" ({listed(things, 6)})" if things else ""
