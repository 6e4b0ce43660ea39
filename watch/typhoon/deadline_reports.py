"""Meeting the deadlines that the standing reports answer."""

from collections.abc import Collection

from config.roster import Unit
from watch.duties import former_units, numbered_reports
from watch.duties.casualties import tally
from watch.duties.deadlines import is_late, meet, waiting
from watch.facts.readiness import DeadlineOpened
from watch.facts.records import Report
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, item, listed, say
from watch.ledger.view import View
from watch.typhoon import muster


def settle(desk: Desk, units: Collection[str] | None = None) -> list[Line]:
    """Meet each of this storm's deadlines that the standing reports now answer."""
    lines = []
    owed = [each for each in waiting(desk, units) if each.deadline.seq > desk.storm_began]
    for each in owed:
        deadline, unit = each.deadline, desk.roster.get(each.unit)
        if deadline.percent and unit and (total := muster.muster(desk, unit)).reaches(deadline.percent):
            at = max(deadline.at, *(report.at for report in total.reports))
            if not any(is_late(deadline.at, report.at) for report in total.reports):
                lines.append(meet(desk, each, at, reports=tuple(report.id for report in total.reports)))
        if unit and (report := _answer(desk, deadline, unit)):
            lines.append(meet(desk, each, report.at, reports=(report.id,)))
    return lines


def _answer(view: View, deadline: DeadlineOpened, unit: Unit) -> Report | None:
    """A unit's first report that answers a deadline, or a total from above. One as of before it opened does not."""
    kinds = [kind for kind in deadline.met_by if kind in numbered_reports.LETTERS]
    chain = [each.id for each in (unit, *view.roster.above(unit))]
    reports = (each.first for each in numbered_reports.filed(view, kinds, chain, deadline.after))
    return next(
        (
            each
            for each in reports
            if (each.unit == unit.id or each.figures.get("total")) and not is_late(deadline.at, each.at)
        ),
        None,
    )


def merged_lines(view: View, deadline: DeadlineOpened, unit: Unit) -> list[Line]:
    """What the log holds of a report that adds others up, and so what it lacks."""
    if deadline.seq <= view.storm_began:
        return []
    lines, family = list[Line](), former_units.family(view, unit)
    for kind in (each for each in deadline.merges if each in numbered_reports.LETTERS):
        if kind == "accountability":
            lines += muster.muster_lines(view, view.roster.top) or [say("No head count has been reported here.")]
            continue
        found = numbered_reports.filed(view, [kind], family)
        ids = listed((each.first.id for each in found), 8)
        total = tally(each.figures for each in found).in_words() if kind == "casualty" and found else ""
        total = total or " + ".join(map(str, numbered_reports.total_costs(found)))
        said = f"{ids}{f' ({total})' if total else ''}." if found else "none reported here."
        lines.append(item(said, f"{kind.capitalize()}:"))
    return lines
