"""Numbered reports as they now stand, with their updates folded in."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import takewhile

from watch.duties.casualties import tally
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


@dataclass(frozen=True)
class Filed:
    first: Report
    updates: tuple[ReportUpdated, ...]
    incident: str

    @property
    def text(self) -> str:
        return "; ".join(filter(None, (self.first.text, *(each.text for each in self.updates))))

    @property
    def building(self) -> str | None:
        return next((each.building for each in reversed(self.updates) if each.building), self.first.building)

    @property
    def cost(self) -> Cost | None:
        return next((each.cost for each in reversed(self.updates) if each.cost), self.first.cost)

    @property
    def figures(self) -> dict[str, int]:
        return next((each.figures for each in reversed(self.updates) if each.figures), self.first.figures)

    @property
    def closed(self) -> bool:
        return any(each.closed for each in self.updates)

    @property
    def files(self) -> list[File]:
        return [each.file for each in self.updates if each.file]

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
    # A report outlives the undoing of its incident.
    return Filed(report, updates, tag if tag and picture.get(Run, "incident", tag) else "")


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
    too.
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
        if units is None or each.first.unit in units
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
        each for each in found if each.building == building and (each.incident or each.first.seq > view.storm_began)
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
    found = [with_updates(view.picture, each) for each in recent if each.seq <= opened.after and each.unit in units]
    return sorted((each for each in found if not each.closed), key=lambda each: each.first.seq)


def latest(view: View, kind: str, unit: str, after: int) -> Report | None:
    """A unit's newest figure, by the time that it is as of: a late entry does not replace a fresher one."""
    own = _since(view.picture, reversed(view.picture.history(Report, f"by {kind}", unit)), after)
    return max((each.first for each in own if not each.incident), key=time_order, default=None)


def total_costs(reports: Iterable[Filed]) -> list[Cost]:
    """One total a currency: dollars and yen are never added."""
    costs = [cost for report in reports if (cost := report.cost)]
    return [
        Cost(amount=sum((cost.amount for cost in costs if cost.currency == currency), Decimal(0)), currency=currency)
        for currency in sorted({cost.currency for cost in costs}, reverse=True)
    ]
