"""The figures of a storm, as the after-action documents need them."""

from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from reports.dossier import Dossier
from watch.duties import deadlines, numbered_reports
from watch.duties.numbered_reports import Filed
from watch.facts.readiness import Answered, Attained, Check, DeadlineOpened, LevelSet, Marked, MeasuresOpened, sheet
from watch.facts.records import Report
from watch.typhoon import net


def reports(dossier: Dossier, *kinds: str) -> list[Filed]:
    """With every update made since, even after the next storm opened. Merged reports are one."""
    found = [each for each in dossier.facts(Report) if each.type in kinds]
    whole = (
        numbered_reports.with_updates(dossier.view.picture, each) for each in sorted(found, key=lambda each: each.at)
    )
    return [each for each in whole if not each.merged_into]


def costs(filed: Iterable[Filed]) -> str:
    return " and ".join(map(str, numbered_reports.total_costs(filed)))


def levels(dossier: Dossier) -> list[LevelSet]:
    """With the level that was in force when the storm opened."""
    within = dossier.facts(LevelSet)
    before = [each for each in dossier.view.picture.history(LevelSet) if within and each.seq < within[0].seq]
    rules = dossier.view.plan.level
    return [each for each in before[-1:] if rules(each.level).phase == "preparation" and not each.storm_open] + within


def wind_window(winds: list[Filed], figure: str, over: int) -> tuple[datetime | None, datetime | None]:
    """The first report above a speed, and the first report at or below it after the last one above."""
    seen = [(each.first.at, each.first.figures[figure]) for each in winds if figure in each.first.figures]
    above = [place for place, (_, knots) in enumerate(seen) if knots > over]
    if not above:
        return None, None
    return seen[above[0]][0], seen[above[-1] + 1][0] if above[-1] + 1 < len(seen) else None


class Attainment(NamedTuple):
    word: Attained
    # When the level fell due.
    since: datetime


def attainments(dossier: Dossier) -> list[Attainment]:
    history, found = dossier.view.picture.history(LevelSet), []
    for word in dossier.facts(Attained):
        due = [each for each in history if each.seq < word.seq and word.level in (each.level, *each.skipped)]
        if due:
            found.append(Attainment(word, due[-1].at))
    return found


def clocks(dossier: Dossier) -> list[deadlines.Clock]:
    found = []
    for deadline in dossier.facts(DeadlineOpened):
        for unit in (each for each in deadline.units if each in dossier.units and not deadline.advisory):
            overtaken = deadlines.overtaken_at(dossier.view, deadline)
            found.append(
                deadlines.clock(dossier.view, deadline, unit, overtaken is not None and overtaken < deadline.due)
            )
    return found


def checks(dossier: Dossier) -> list[tuple[Check, dict[str, Answered | None]]]:
    latest = {check.key: check for check in dossier.facts(Check)}
    return [
        (check, {name: heard.get(name) for name in check.stations if name in dossier.units})
        for check in sorted(latest.values(), key=lambda check: check.due)
        for heard in [net.answers(dossier.view, check)]
    ]


def measure_text(dossier: Dossier, mark: Marked, measure: str) -> str:
    rounds = [
        each
        for each in dossier.view.picture.history(MeasuresOpened, sheet(mark.unit, mark.run), measure)
        if each.seq < mark.seq
    ]
    return rounds[-1].by_id[measure].text if rounds else ""


def next_mark(dossier: Dossier, mark: Marked, measure: str) -> Marked | None:
    later = dossier.view.picture.history(Marked, sheet(mark.unit, mark.run), measure)
    return next((each for each in later if mark.seq < each.seq <= dossier.last), None)
