"""Which camp a command is about."""

from commands.call import Call
from commands.reading.words import Refusal
from config.roster import Unit


def camps_meant(call: Call) -> list[Unit]:
    roster = call.desk.roster
    camp = roster.camp(call.echelon)
    return [camp] if camp else [unit for unit in roster.units if unit.kind == "camp"]


def own_camp(call: Call) -> Unit:
    if call.unit.kind != "camp":
        camps = camps_meant(call)
        fix = call.with_unit(camps[0]) if camps and call.stands_watch_over(camps[0]) else ""
        raise Refusal(f"A camp reports that, and {call.unit.name} is not one.", fix)
    return call.unit
