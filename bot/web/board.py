"""What the board shows, ready for its templates."""

from typing import Any, NamedTuple

from config.roster import Unit
from watch.duties import deadlines, former_units, lapsed_counts, measures, numbered_reports
from watch.duties.casualties import tally
from watch.eoc import requests, runs
from watch.facts.chat import Trouble
from watch.ledger.view import View
from watch.typhoon import attainment, boards, danger, forecasts, muster, net, silence

# Each state has a sign as well as a colour.
SIGNS = {"attained": "✓", "excepted": "✓*", "working": "○", "blocked": "✕", "overdue": "!"}


class Tile(NamedTuple):
    unit: Unit
    state: str
    # Measures still open, or -1 once it has attained.
    left: int
    below: list["Tile"]

    @property
    def sign(self) -> str:
        return SIGNS["attained"] * (self.left < 0 and self.state in ("blocked", "overdue")) + SIGNS[self.state]

    @property
    def ready(self) -> int:
        return sum(each.left < 0 for each in self.below)


def _tile(view: View, unit: Unit, late: set[str], deep: bool = False) -> Tile:
    owed, word = measures.unfinished(view, unit.id), attainment.attained(view, unit.id)
    done = view.level is not None and attainment.has_attained(view, unit.id, view.level.level)
    state = ("excepted" if word and word.exception else "attained") if done else "working"
    state = "overdue" if unit.id in late else "blocked" if any(each.status == "blocked" for each in owed) else state
    below = [_tile(view, each, late) for each in view.roster.family(unit)[1:]] if deep else []
    return Tile(unit, state, -1 if done else len(owed), below)


def board(view: View) -> dict[str, Any]:
    roster, clocks = view.roster, deadlines.waiting(view)
    late = {each.unit for each in clocks if each.overdue(view.now)}
    camps = (
        [roster.top]
        if roster.top.kind == "camp"
        else [unit for unit in roster.children(roster.top) if unit.kind == "camp"]
    )
    aboard = {each.id for camp in camps for each in roster.family(camp)}
    check = net.current_check(view)
    reports = numbered_reports.filed(view, numbered_reports.CLOSABLE, incident=None)
    damage = [each for each in reports if each.first.type in ("damage", "equipment")]
    events = [each for each in reports if each.first.type in ("sigact", "outage", "road") and not each.closed]
    return {
        "camps": [_tile(view, unit, late, deep=True) for unit in camps],
        "staff": [_tile(view, unit, late) for unit in roster.units if unit.id not in aboard],
        "pressing": [*danger.status_lines(view, roster.top), *silence.status_lines(view, roster.top)],
        "deadlines": deadlines.grouped(clocks),
        "check": check,
        "answers": net.answers(view, check) if check else {},
        "silent": net.silent(view, check) if check else [],
        "next_check": net.next_check(view),
        "people": muster.muster(view, roster.top),
        "lapsed": lapsed_counts.lines(view, roster.top),
        "readiness": muster.readiness(view),
        "not_ready": muster.not_ready(view),
        "services": former_units.services_down(view, former_units.family(view, roster.top)),
        "gate_posture": boards.gate_posture(view),
        "gates_unset": [unit.name for unit in camps if not _gates_as_required(view, unit)],
        "damage": damage,
        "costs": numbered_reports.total_costs(damage),
        "casualties": tally(each.figures for each in reports if each.first.type == "casualty"),
        "events": events[::-1],
        "incidents": [runs.incident_line(view, each) for each in runs.incidents(view)],
        "requests": [requests.line(view, each, 44) for each in requests.still_open(view)],
        "forecasts": forecasts.brief_lines(view),
        "storyboard": forecasts.storyboard(view),
        "troubles": [each for each in view.state.real.all(Trouble) if each.cause],
    }


def _gates_as_required(view: View, camp: Unit) -> bool:
    gates = boards.gates(view, camp)
    return bool(gates) and all(
        each and each.status in (boards.gate_posture(view), "closed" if name == "Other gates" else "")
        for name, each in gates.items()
    )


def unit_page(view: View, unit: Unit) -> dict[str, Any]:
    family = {each.id for each in view.roster.family(unit)}
    late = {each.unit for each in deadlines.waiting(view, family) if each.overdue(view.now)}
    return {
        "tile": _tile(view, unit, late, deep=True),
        "word": attainment.attained(view, unit.id),
        "checklist": sorted(measures.checklist(view, unit.id), key=lambda each: each.status not in measures.UNFINISHED),
        "other_lists": [
            (run, measures.unfinished(view, unit.id, run))
            for run in (*runs.incidents(view, unit), *runs.own(view, unit))
        ],
        "clocks": deadlines.clocks(view, [unit.id]),
        "people": muster.muster(view, unit),
        "lapsed": lapsed_counts.lines(view, unit),
        "reports": numbered_reports.filed(view, units=former_units.family(view, unit), incident=None)[::-1][:100],
        "services": former_units.own_services(view, unit),
        "gates": boards.gates(view, unit),
    }
