"""The status boards: services, gates and staging."""

from collections.abc import Iterable
from datetime import datetime

from config.roster import Unit
from watch.duties.measures import Standing, checklist
from watch.facts.records import Gate, Service, Staged
from watch.ledger.desk import Desk
from watch.ledger.view import View

SERVICE_CODES = {
    "MC": "mission capable",
    "PMC": "partially mission capable",
    "NMC": "non-mission capable",
    "AC": "administratively closed",
    "NA": "not activated or not applicable",
}


def services(view: View, units: Iterable[str]) -> list[Service]:
    """A service that is down stays on the board until it is reported again, whichever storm broke it."""
    return [each for unit in units for each in view.picture.all(Service, unit)]


def degraded(view: View, units: Iterable[str]) -> list[Service]:
    return [each for each in services(view, units) if each.status in ("PMC", "NMC")]


def gate_posture(view: View) -> str | None:
    return view.plan.gates.posture.get(view.level.level) if view.level else None


def set_gates(desk: Desk, camp: Unit, at: datetime, comment: str = "") -> str:
    """Record every gate of a camp as the level requires it, and say how that is."""
    schedule, level = desk.plan.gates, desk.level.level if desk.level else ""
    posture, differing = schedule.posture[level], schedule.exceptions.get(level, {}).get(camp.id, {})
    usual = tuple(each for each in schedule.camps.get(camp.id, ("Storm gates",)) if each not in differing)
    desk.record(Gate(unit=camp.id, gates=usual, status=posture, comment=comment, at=at))
    for name, status in differing.items():
        desk.record(Gate(unit=camp.id, gates=(name,), status=status, at=at))
    desk.record(Gate(unit=camp.id, gates=("Other gates",), status="closed", at=at))
    but = "".join(f", but {name} {status}" for name, status in differing.items())
    return f"storm gates {posture}{but}, all others closed" + (f": {comment}" if comment else "")


def gates(view: View, camp: Unit) -> dict[str, Gate | None]:
    """The camp's storm gates and any others reported, each with its last report in this storm."""
    said = {
        name: stack[-1]
        for name, stack in view.picture.stacks(Gate, camp.id).items()
        if stack and stack[-1].seq > view.storm_began
    }
    return dict.fromkeys(view.plan.gates.camps.get(camp.id, ())) | said


def staging_measures(view: View, camp: Unit) -> list[Standing]:
    return [each for each in checklist(view, camp.id) if each.measure.staging]


def staged(view: View, camp: Unit) -> dict[str, Staged | None]:
    """Each item on the camp's list, with the report that it is in place. Staging starts afresh each storm."""
    level = view.level
    since = view.storm_began if level and level.storm_open else level.seq if level else 0
    found = {name: view.picture.get(Staged, camp.id, name) for name in camp.staging}
    return {name: each if each and each.seq > since else None for name, each in found.items()}
