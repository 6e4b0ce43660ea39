"""Roll-ups of what units say of themselves: people accounted for, and readiness to leave recovery."""

from collections.abc import Iterator
from typing import NamedTuple

from config.roster import Unit
from watch.duties import lapsed_counts
from watch.duties.numbered_reports import latest
from watch.facts.readiness import DeadlineOpened, LevelSet
from watch.facts.records import Report
from watch.ledger.posts import Line, clip, listed
from watch.ledger.view import View


class Muster(NamedTuple):
    accounted: int
    assigned: int
    reports: list[Report]
    silent: list[str]
    # Units that have reported since a total that stands for them, which is therefore out of date.
    newer: list[str]
    # People not accounted for in counts that a change of roster took out of the totals.
    lapsed: int = 0

    def reaches(self, percent: int) -> bool:
        """Never while a unit is silent: nobody knows how many people it has."""
        return not self.silent and not self.newer and self.accounted * 100 >= (self.assigned + self.lapsed) * percent

    @property
    def percent(self) -> str:
        if self.silent or self.newer:
            return "INCOMPLETE"
        # Rounded down, so that 97.96 % is never shown as meeting a standard of 98.
        return f"{self.accounted * 1000 // self.assigned / 10:g} %" if self.assigned else "nobody assigned"


def round_began(view: View) -> int:
    """Each call for accountability starts afresh: a count from before the storm says nothing after it."""
    calls = [each.after for each in view.picture.all(DeadlineOpened) if "accountability" in each.met_by]
    return max([view.storm_began, *calls])


def _rounds(view: View) -> tuple[int, dict[str, int]]:
    """A muster to a standard starts afresh too, but only for the units that it takes in."""
    began, own = round_began(view), dict[str, int]()
    for call in (each for each in view.picture.all(DeadlineOpened) if each.percent and each.after > began):
        for unit in filter(None, map(view.roster.get, call.units)):
            own |= {each.id: max(call.after, own.get(each.id, 0)) for each in view.roster.family(unit)}
    return began, own


def figure(view: View, unit: str) -> Report | None:
    began, own = view.picture.worked_out("muster", [(DeadlineOpened, ""), (LevelSet, "")], lambda: _rounds(view))
    return latest(view, "accountability", unit, own.get(unit, began))


def last_strength(view: View, unit: str, total: bool) -> int | None:
    """How many the unit last said that it had, at any call."""
    counts = (
        each.figures for each in reversed(view.picture.history(Report, "by accountability", unit)) if not each.incident
    )
    return next((each["assigned"] for each in counts if bool(each.get("total")) == total), None)


def is_far_from(strength: int, last: int) -> bool:
    return abs(strength - last) > max(5, last / 5)


def _roll(view: View, unit: Unit) -> Iterator[tuple[Unit, Report | None]]:
    """Each unit counts its own people. A figure given as a total stands for all the units below too."""
    waiting, left_out = [unit], view.site.not_counted
    while waiting:
        each = waiting.pop()
        own = figure(view, each.id)
        yield each, own
        if not (own and own.figures.get("total")):
            waiting += (one for one in reversed(view.roster.children(each)) if one.id not in left_out)


def anyone_silent(view: View, unit: Unit) -> bool:
    """Stops at the first, so that each figure does not cost a roll-up of the whole base."""
    return any(own is None for _, own in _roll(view, unit))


def muster(view: View, unit: Unit) -> Muster:
    total = Muster(0, 0, [], [], [])
    for each, own in _roll(view, unit):
        if own is None:
            total.silent.append(each.id)
            continue
        total.reports.append(own)
        if own.figures.get("total"):
            below = (figure(view, one.id) for one in view.roster.family(each))
            total.newer.extend(one.unit for one in below if one and (one.at, one.seq) > (own.at, own.seq))
    accounted, assigned = (sum(each.figures[name] for each in total.reports) for name in ("accounted", "assigned"))
    lapsed = sum(map(lapsed_counts.unaccounted, lapsed_counts.short(view, unit)))
    return total._replace(accounted=accounted, assigned=assigned, lapsed=lapsed)


def consolidators(view: View) -> list[Unit]:
    return view.site.matching(
        [
            who
            for each in view.plan.deadlines.values()
            if "accountability" in each.met_by
            for who in each.consolidated_by
        ]
    )


def told_of(view: View, unit: Unit) -> list[Unit]:
    """Who hears of a unit's complete roll-up."""
    return [unit, *list(view.roster.above(unit))[:1], *consolidators(view)]


def muster_lines(view: View, unit: Unit) -> list[Line]:
    total = muster(view, unit)
    if not total.reports:
        return lapsed_counts.lines(view, unit)
    quiet = f" Not counted, silent: {listed(map(view.roster.name, total.silent), 5)}." if total.silent else ""
    if total.newer:
        quiet += f" OUT OF DATE: newer figures from {listed(map(view.roster.name, total.newer), 5)}."
    lead = "Accounted for:"
    return [
        Line(lead, f"{total.accounted}/{total.assigned} ({total.percent}).{quiet}"),
        *lapsed_counts.lines(view, unit),
    ]


def readiness(view: View, level: LevelSet | None = None) -> dict[str, Report | None]:
    """Each camp's last word on readiness, at a level that asks for it."""
    level = level or view.level
    if level is None or not view.plan.level(level.level).needs_readiness:
        return {}
    return {
        unit.id: latest(view, "readiness", unit.id, level.after) for unit in view.roster.units if unit.kind == "camp"
    }


def not_ready(view: View) -> list[str]:
    return [camp for camp, report in readiness(view).items() if report is None or not report.figures["ready"]]


def readiness_lines(view: View) -> list[Line]:
    camps = readiness(view)
    if not camps:
        return []
    name = view.roster.name
    groups = {
        "NOT READY": [
            f"{name(camp)} ({clip(each.text, 40)})"
            for camp, each in camps.items()
            if each and not each.figures["ready"]
        ],
        "No word": [name(camp) for camp, each in camps.items() if each is None],
        "Ready": [name(camp) for camp, each in camps.items() if each and each.figures["ready"]],
    }
    return [Line("Readiness:", " ".join(f"{title}: {listed(names)}." for title, names in groups.items() if names))]
