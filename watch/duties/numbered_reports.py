"""Numbered reports as they now stand, with their updates folded in."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import takewhile

from watch.duties import former_units
from watch.duties.casualties import tally
from watch.duties.lineage import Family, Serial
from watch.facts.centre import Run
from watch.facts.chat import Action, File, Undone
from watch.facts.readiness import LevelSet
from watch.facts.records import Cost, Report, ReportUpdated
from watch.ledger.entries import time_order
from watch.ledger.memory import CARRIED
from watch.ledger.picture import Picture
from watch.ledger.view import View

# Each type of report, with the letters that start its number.
LETTERS = {
    "damage": "D",
    "no-damage": "N",
    "equipment": "E",
    "casualty": "C",
    "evacuation": "EV",
    "outage": "O",
    "road": "R",
    "wind": "W",
    "readiness": "RD",
    "accountability": "A",
    "sigact": "S",
    # That there is nothing to report of a type other than damage, casualties and evacuation.
    "none": "NR",
}
# These stay open until someone closes them; the rest are figures of their moment.
CLOSABLE = ("damage", "equipment", "casualty", "outage", "road", "sigact")
# Each of these adds to a total, so one that is made twice gives a wrong figure.
ADDED_UP = (*CLOSABLE, "evacuation")


@dataclass(frozen=True)
class Filed:
    first: Report
    updates: tuple[ReportUpdated, ...]
    incident: str
    # The reports that were merged into this one. They fill its blanks, and count nowhere else.
    merged: tuple["Filed", ...] = ()
    merged_into: str | None = None

    @property
    def ids(self) -> list[str]:
        """Its own number, then those of all that it has taken in."""
        return [self.first.id, *(name for each in self.merged for name in each.ids)]

    @property
    def text(self) -> str:
        own = "; ".join(filter(None, (self.first.text, *(each.text for each in self.updates))))
        return "; ".join(dict.fromkeys(filter(None, (own, *(each.text for each in self.merged)))))

    @property
    def building(self) -> str | None:
        return next((each.building for each in self._last_word_first if each.building), None)

    @property
    def cost(self) -> Cost | None:
        return next((each.cost for each in self._last_word_first if each.cost), None)

    @property
    def figures(self) -> dict[str, int]:
        said = [each.figures for each in self._last_word_first if each.figures]
        if self.first.type == "evacuation":
            return {what: next(one[what] for one in said if what in one) for each in said for what in each}
        return said[0] if said else {}

    @property
    def _last_word_first(self) -> "tuple[Report | ReportUpdated | Filed, ...]":
        return (*reversed(self.updates), self.first, *self.merged)

    @property
    def closed(self) -> bool:
        return next((each.closed for each in reversed(self.updates) if each.closed or each.reopened), False)

    @property
    def files(self) -> list[File]:
        return [each.file for each in self.updates if each.file] + [file for each in self.merged for file in each.files]

    def describe(self) -> str:
        return describe(self.first.type, self.figures, self.building, self.text, self.cost)


def describe(kind: str, figures: dict[str, int], building: str | None, text: str, cost: Cost | None) -> str:
    if kind == "accountability":
        head = f"accountability {figures['accounted']}/{figures['assigned']}" + (
            ", all units below included" if figures.get("total") else ""
        )
    elif kind == "wind":
        head = "wind " + ", ".join(f"{name} {knots} kt" for name, knots in figures.items())
    elif kind == "readiness":
        head = "ready" if figures["ready"] else "NOT READY"
    elif kind == "casualty":
        head = tally([figures]).in_words()
    elif kind == "evacuation":
        head = "evacuated " + ", ".join(f"{number} {what}" for what, number in figures.items())
    else:
        head = {"no-damage": "no damage", "sigact": "significant event", "none": "nothing to report"}.get(kind, kind)
    return (
        head
        + (f", bldg {building}" if building else "")
        + (f": {text}" if text else "")
        + (f" ({cost})" if cost else "")
    )


def is_casualty(report_id: str | None) -> bool:
    return report_id is not None and report_id.startswith(f"{LETTERS['casualty']}-")


def is_casualty_entry(view: View, number: int) -> bool:
    """Whether the entry with that number, undone or not, was about a casualty report."""
    action, undone = view.picture.get(Action, "", str(number)), view.picture.get(Undone, "", str(number))
    return is_casualty(action.report if action else undone.summary if undone else None)


def next_id(picture: Picture, kind: str) -> str:
    return f"{LETTERS[kind]}-{picture.next_number(Report, LETTERS[kind])}"


def with_updates(picture: Picture, report: Report) -> Filed:
    updates = tuple(picture.history(ReportUpdated, "", report.id))
    tag = next((each.incident for each in reversed(updates) if each.incident is not None), report.incident)
    names = dict.fromkeys(each.id for each in picture.history(ReportUpdated, "merged", report.id))
    merged = (find(picture, each) for each in names if _merged_into(picture, each) == report.id)
    # A report outlives the undoing of its incident.
    incident = tag if tag and picture.get(Run, "incident", tag) else ""
    return Filed(report, updates, incident, tuple(filter(None, merged)), _merged_into(picture, report.id))


def _merged_into(picture: Picture, report_id: str) -> str | None:
    """If the report that took it in is undone, it counts by itself again."""
    updates = reversed(picture.history(ReportUpdated, "", report_id))
    into = next((each.merged_into for each in updates if each.merged_into), None)
    return into if into and picture.get(Report, into.partition("-")[0], into) else None


def kept(picture: Picture, report: Filed) -> Filed:
    """The report in which this one counts: itself, unless it was merged."""
    while report.merged_into and (into := find(picture, report.merged_into)):
        report = into
    return report


def _is_of(units: Collection[str] | None, report: Report) -> bool:
    if isinstance(units, Family):
        return units.holds(report.unit, report.seq)
    return units is None or report.unit in units


def find(picture: Picture, report_id: str) -> Filed | None:
    report = picture.get(Report, report_id.partition("-")[0], report_id)
    return with_updates(picture, report) if report else None


def filed(
    view: View,
    kinds: Iterable[str] = LETTERS,
    units: Collection[str] | None = None,
    after: int | None = None,
    incident: str | None = "",
) -> list[Filed]:
    """This storm's reports, or those since some other entry, oldest first. With `incident` None, every incident's
    too. For a unit's totals, give `former_units.family` as the units.
    """
    # A report is often made before its incident is opened, and moved there after.
    since = 0 if incident else view.storm_began if after is None else after
    picture = view.picture
    if units is not None and len(units) < len(view.roster.units) / 2:
        newest: list[Iterator[Report]] = [
            reversed(picture.history(Report, f"by {kind}", unit)) for kind in kinds for unit in units
        ]
    else:
        newest = [picture.newest(Report, LETTERS[kind]) for kind in kinds]
    found = [
        each
        for reports in newest
        for each in _since(picture, reports, since)
        if not each.merged_into and _is_of(units, each.first)
    ]
    return sorted((each for each in found if incident in (None, each.incident)), key=lambda each: each.first.seq)


def _since(picture: Picture, newest_first: Iterable[Report], since: int) -> Iterator[Filed]:
    known: dict[int, Filed] = picture.worked_out("filed", [(ReportUpdated, ""), (Run, "incident")], dict)
    for report in newest_first:
        if report.seq <= since:
            return
        whole = known.get(report.seq)
        if whole is None or whole.first is not report:
            whole = known[report.seq] = with_updates(picture, report)
        yield whole


def on_building(view: View, building: str) -> list[Filed]:
    """This storm's reports on a building, and every incident's, oldest first."""
    said: list[Report | ReportUpdated] = [
        *view.picture.history(Report, "building", building),
        *view.picture.history(ReportUpdated, "building", building),
    ]
    found = filter(None, (find(view.picture, each.id) for each in said))
    return [
        each
        for each in found
        if each.building == building and not each.merged_into and (each.incident or each.first.seq > view.storm_began)
    ]


def open_from_before(view: View, units: Collection[str]) -> list[Filed]:
    """Unclosed reports from the days before this storm opened: a new storm does not mend them."""
    opened = view.picture.get(LevelSet, "", "opened")
    if opened is None:
        return []
    recent = (
        report
        for kind in CLOSABLE
        for report in takewhile(lambda each: each.at > opened.at - CARRIED, view.picture.newest(Report, LETTERS[kind]))
    )
    found = [with_updates(view.picture, each) for each in recent if each.seq <= opened.after and _is_of(units, each)]
    return sorted((each for each in found if not (each.closed or each.merged_into)), key=lambda each: each.first.seq)


def latest(view: View, kind: str, unit: str, after: int) -> Report | None:
    """A unit's newest figure, by the time that it is as of: a late entry does not replace a fresher one."""
    found = newest_of(view, kind, former_units.lineage(view).serial(unit), after)
    return None if found and found.figures.get("total") and has_lapsed(view, found) else found


def newest_of(view: View, kind: str, unit: Serial | None, after: int) -> Report | None:
    """Under any id that the unit has had."""
    known, picture = former_units.lineage(view), view.picture
    own = (
        each.first
        for name in (known.ids[unit] if unit is not None else ())
        for each in _since(picture, reversed(picture.history(Report, f"by {kind}", name)), after)
        if not each.incident and known.serial(name, each.first.seq) == unit
    )
    return max(own, key=time_order, default=None)


def has_lapsed(view: View, count: Report) -> bool:
    """Whether a head count's people may now be in another: its unit has left, or a total's units have changed."""
    known = former_units.lineage(view)
    if not known.is_listed(known.serial(count.unit, count.seq)):
        return True
    return bool(count.figures.get("total")) and known.moved_across(count.unit, count.seq)


def total_costs(reports: Iterable[Filed]) -> list[Cost]:
    """One total a currency: dollars and yen are never added."""
    costs = [cost for report in reports if (cost := report.cost)]
    return [
        Cost(amount=sum((cost.amount for cost in costs if cost.currency == currency), Decimal(0)), currency=currency)
        for currency in sorted({cost.currency for cost in costs}, reverse=True)
    ]
