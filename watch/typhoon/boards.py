"""The status boards: services, gates and staging."""

from collections.abc import Iterable
from datetime import datetime

from config.roster import Unit
from watch.duties.measures import Standing, checklist
from watch.facts.records import Gate, Service, Staged
from watch.ledger.desk import Desk
from watch.ledger.view import View

OTHER_GATES = "Other gates"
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


def _required(view: View, camp: Unit) -> dict[str, str]:
    schedule, level = view.plan.gates, view.level.level if view.level else ""
    usual = dict.fromkeys(schedule.camps.get(camp.id, ("Storm gates",)), schedule.posture[level])
    return usual | schedule.exceptions.get(level, {}).get(camp.id, {})


def are_set(view: View, camp: Unit) -> bool:
    last = gates(view, camp).get(OTHER_GATES)
    return bool(last and view.level and last.seq > view.level.seq and not standing_open(view, camp))


def standing_open(view: View, camp: Unit) -> dict[str, Gate]:
    """Those that should be shut, and were last reported open."""
    required = _required(view, camp)
    reported = ((name, each) for name, each in gates(view, camp).items() if each and each.status.startswith("open"))
    return {name: each for name, each in reported if name not in required}


def set_gates(desk: Desk, camp: Unit, at: datetime, comment: str = "") -> str:
    """Record every gate of a camp as the level requires it, and say how that is. One shut for a reason stays so."""
    posture, required = gate_posture(desk), _required(desk, camp)
    shut = {
        name: f"closed: {each.comment}"
        for name, each in gates(desk, camp).items()
        if name in required and each and each.status == "closed" and each.comment
    }
    for status in dict.fromkeys(required.values()):
        if names := tuple(name for name in required if required[name] == status and name not in shut):
            desk.record(Gate(unit=camp.id, gates=names, status=status, comment=comment, at=at))
    desk.record(Gate(unit=camp.id, gates=(OTHER_GATES,), status="closed", at=at))
    but = "".join(f", but {name} {status}" for name, status in (required | shut).items() if status != posture)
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
