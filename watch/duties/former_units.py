"""What units recorded before they were renamed, moved or removed: whose it is now, and under whom it counts."""

import sys

from config.roster import Unit
from watch.duties.lineage import Family, Lineage, Serial
from watch.facts.chat import RosterLoaded
from watch.facts.records import Service
from watch.ledger.view import View


def lineage(view: View) -> Lineage:
    """The settings come last, since with the bot stopped they may be newer than the log."""
    real = view.state.real

    def work() -> Lineage:
        logged = [(each.seq, each.units) for each in real.history(RosterLoaded)]
        return Lineage([*logged, (sys.maxsize, view.roster.units)])

    return real.worked_out(("lineage", view.roster), [(RosterLoaded, "")], work)


def family(view: View, unit: Unit) -> Family:
    """The unit and all below it, with its former units."""
    return view.state.real.worked_out(
        ("family", view.roster, unit.id), [(RosterLoaded, "")], lambda: Family.of(lineage(view), unit.id)
    )


def _present(view: View, serial: Serial | None) -> Unit | None:
    known = lineage(view)
    return view.roster.get(known.listed[serial].id) if serial is not None and known.is_listed(serial) else None


def successor(view: View, unit: str, seq: int | None = None) -> Unit | None:
    """The unit that had this id at an entry, whatever it is called now. None if it has left the roster."""
    return _present(view, lineage(view).serial(unit, seq))


def keepers(view: View, unit: str, seq: int | None = None) -> list[Unit]:
    """Of that unit and those that were above it, the ones still on the roster, nearest first. Never empty."""
    found = [present for each in lineage(view).chain(unit, seq) if (present := _present(view, each))]
    return found if view.roster.top in found else [*found, view.roster.top]


def name(view: View, unit: str, seq: int | None = None) -> str:
    """What it is called now, or was called last."""
    known = lineage(view)
    serial = known.serial(unit, seq)
    return unit if serial is None else known.listed[serial].name


def services(view: View, units: Family) -> list[Service]:
    """The last word on each service. For a unit that has left the roster, the nearest above it gives the next."""
    known, last = lineage(view), dict[tuple[Serial | None, str], Service]()
    for each in sorted((one for unit in units for one in view.picture.all(Service, unit)), key=lambda one: one.seq):
        last[known.serial(each.unit, each.seq), each.service.casefold()] = each
    found = [
        (serial or 0, each)
        for (serial, _), each in last.items()
        if units.holds(each.unit, each.seq) and (known.is_listed(serial) or not _taken_over(view, each))
    ]
    return [each for _, each in sorted(found, key=lambda pair: pair[0])]


def _taken_over(view: View, service: Service) -> bool:
    known = lineage(view)
    keeper = known.serial(keepers(view, service.unit, service.seq)[0].id)
    rosters = view.state.real.history(RosterLoaded)
    left = next(
        (each.seq for each in rosters if each.seq > service.seq and all(one.id != service.unit for one in each.units)),
        sys.maxsize,
    )
    words = (view.picture.get(Service, each, service.service.casefold()) for each in known.ids.get(keeper or 0, ()))
    return any(each and each.seq > left for each in words)


def own_services(view: View, unit: Unit) -> list[Service]:
    """With those that it keeps for units that have left the roster."""
    return [each for each in services(view, family(view, unit)) if keepers(view, each.unit, each.seq)[0] is unit]


def services_down(view: View, units: Family) -> list[Service]:
    return [each for each in services(view, units) if each.status in ("PMC", "NMC")]
