"""Who may change a report or a request, and who hears of it, wherever its unit now stands."""

from commands.call.outcome import Call
from config.roster import Unit
from watch.duties import former_units
from watch.facts.records import Report
from watch.ledger.posts import Line


def acting_for(call: Call, unit: str, seq: int) -> Unit:
    """The unit that made an entry; or, if it has left or moved, the nearest one that was above it."""
    keepers, own = former_units.keepers(call.desk, unit, seq), former_units.successor(call.desk, unit, seq)
    if own and own.id in call.roles:
        return own
    return next(filter(call.stands_watch_over, keepers), None) or call.speaks_for(keepers[0])


def tell_above(call: Call, unit: Unit, summary: str, *reports: Report, wake: bool = False) -> None:
    """Those above the unit, and every other that these reports count for."""
    desk, lines = call.desk, [Line(f"{unit.name}:", summary)]
    call.pass_up(unit, lines, wake=wake, all_the_way=True)
    told = {each.id for each in (unit, *desk.roster.above(unit))}
    for report in reports:
        for each in former_units.keepers(desk, report.unit, report.seq):
            if each.id not in told:
                told.add(each.id)
                desk.tell_unit(each, () if desk.roster.room(each) == desk.where else lines, wake)
