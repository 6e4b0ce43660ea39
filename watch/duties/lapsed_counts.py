"""Head counts that a change of roster took out of the totals, while they still had people unaccounted for."""

from config.roster import Unit
from watch.duties import former_units, numbered_reports
from watch.facts.records import Report
from watch.ledger.posts import Line, listed
from watch.ledger.view import View


def short(view: View, unit: Unit) -> list[Report]:
    """Each stays for the rest of the storm, until it is closed or its unit counts again."""
    known, family = former_units.lineage(view), former_units.family(view, unit)
    if not known.has_changed:
        return []
    serials = [serial for serial, ids in known.ids.items() if not family.isdisjoint(ids)]
    newest = (numbered_reports.newest_of(view, "accountability", each, view.storm_began) for each in serials)
    return [
        each
        for each in newest
        if each
        and unaccounted(each)
        and family.holds(each.unit, each.seq)
        and numbered_reports.has_lapsed(view, each)
        and not numbered_reports.with_updates(view.picture, each).closed
    ]


def unaccounted(report: Report) -> int:
    return max(0, report.figures["assigned"] - report.figures["accounted"])


def lines(view: View, unit: Unit) -> list[Line]:
    said = [
        f"{unaccounted(each)} of {former_units.name(view, each.unit, each.seq)} ({each.id})"
        for each in short(view, unit)
    ]
    return [Line("NOT ACCOUNTED FOR, from before the roster changed:", f"{listed(said, 5)}.")] if said else []
