"""Head counts that leave people unaccounted for, and what puts them right."""

from config.roster import Unit
from watch.duties import former_units, numbered_reports
from watch.duties.lapsed_counts import unaccounted
from watch.duties.numbered_reports import Filed
from watch.facts.readiness import LevelSet
from watch.facts.records import Report
from watch.ledger.entries import time_order
from watch.ledger.memory import CARRIED
from watch.ledger.view import View


def last_words(view: View, kind: str, unit: str) -> list[Filed]:
    """A unit's newest figure and newest total, for the storm and for each incident. A new call finds nobody and
    mends nothing, so the last storm's count too.
    """
    storms, known = view.picture.history(LevelSet, "", "opened"), former_units.lineage(view)
    serial, after = known.serial(unit), storms[-2].after if storms[1:] else 0
    every = numbered_reports.filed(view, [kind], known.ids[serial], after, None) if serial is not None else []
    own = (each for each in every if known.serial(each.first.unit, each.first.seq) == serial)
    newest = {(each.incident, _is_total(each)): each for each in sorted(own, key=lambda each: time_order(each.first))}
    return [each for each in newest.values() if view.now - each.first.at < CARRIED]


def _is_total(count: Filed) -> bool:
    return bool(count.first.figures.get("total"))


def _newer(view: View, count: Filed, unit: Unit) -> list[Filed]:
    alike = (each for each in last_words(view, "accountability", unit.id) if each.incident == count.incident)
    return [each for each in alike if time_order(each.first) > time_order(count.first)]


def _takes_in(view: View, total: Report, count: Report) -> bool:
    return total.figures["assigned"] >= count.figures["assigned"] and not numbered_reports.has_lapsed(view, total)


def _is_put_right(view: View, count: Filed, unit: Unit) -> bool:
    totals = (one for each in (unit, *view.roster.above(unit)) for one in _newer(view, count, each) if _is_total(one))
    if any(not unaccounted(each.first) and _takes_in(view, each.first, count.first) for each in totals):
        return True
    return _is_total(count) and all(_newer(view, count, each) for each in view.roster.family(unit))


def of(view: View, name: str) -> list[tuple[Filed, int]]:
    """Each with how many people it adds. Those of a total whom another count already gives are the same people."""
    unit, found = view.roster.get(name), list[tuple[Filed, int]]()
    for count in sorted(last_words(view, "accountability", name), key=_is_total):
        people = unaccounted(count.first)
        if not people or count.closed or (unit and _is_put_right(view, count, unit)):
            continue
        if unit and _is_total(count):
            within = [*found, *(one for each in view.roster.family(unit)[1:] for one in of(view, each.id))]
            people -= sum(number for each, number in within if each.incident == count.incident)
        found += [(count, people)] * (people > 0)
    return found
