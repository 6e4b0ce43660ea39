"""Danger to people: someone not accounted for, a casualty, a camp that is not ready. Each stands until put right."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from config.roster import Unit
from watch.duties import former_units, numbered_reports
from watch.duties.casualties import tally
from watch.duties.chasers import backing_off, is_left_over
from watch.facts.attention import Detailed
from watch.facts.readiness import LevelSet
from watch.facts.records import Report, ReportUpdated
from watch.ledger.desk import Desk
from watch.ledger.entries import time_order
from watch.ledger.picture import Shelf
from watch.ledger.posts import Line, clip, item, listed
from watch.ledger.prompts import YES, Prompt
from watch.ledger.view import View
from watch.typhoon import short_counts

# A short count and a casualty's details are asked about this many times. Whether a camp is ready, until it is.
TIMES_ASKED = 3
MOST_IN_STATUS = 5
WORDS = {"casualty": "in open casualty reports", "missing": "NOT ACCOUNTED FOR", "not ready": "NOT READY"}


class Danger(NamedTuple):
    kind: Literal["missing", "casualty", "not ready"]
    report: Report
    # Its unit's id and name as they are now, or were last.
    unit: str
    name: str
    text: str
    # How many people, where that is known.
    people: int = 0


def _danger(
    view: View, kind: Literal["missing", "casualty", "not ready"], report: Report, text: str, people: int = 0
) -> Danger:
    now = former_units.successor(view, report.unit, report.seq)
    return Danger(
        kind, report, now.id if now else report.unit, former_units.name(view, report.unit, report.seq), text, people
    )


def missing(view: View, unit: str) -> Iterator[Danger]:
    for filed, people in short_counts.of(view, unit):
        count = filed.first
        figures = "total " * ("total" in count.figures) + "{accounted}/{assigned}".format(**count.figures)
        said = f", {filed.incident}" * bool(filed.incident) + f": {clip(count.text, 40)}" * bool(count.text)
        text = f"{people} NOT ACCOUNTED FOR ({figures} at {view.short(count.at)}{said})"
        yield _danger(view, "missing", count, text, people)


def not_ready(view: View, camp: str) -> Danger | None:
    said = short_counts.last_words(view, "readiness", camp)
    last = max(said, key=lambda each: time_order(each.first), default=None)
    if last is None or last.closed or last.first.figures["ready"]:
        return None
    return _danger(
        view, "not ready", last.first, "NOT READY" + f": {clip(last.first.text, 60)}" * bool(last.first.text)
    )


def _casualties(view: View, units: Collection[str]) -> Iterator[Danger]:
    filed = numbered_reports.filed(view, ["casualty"], units, incident=None)
    older = (each for each in numbered_reports.open_from_before(view, units) if each.first.type == "casualty")
    for each in (*older, *filed):
        if not each.closed and (hurt := tally([each.figures])):
            yield _danger(view, "casualty", each.first, f"{each.first.id} {hurt.in_words()}", hurt.people)


def of_figures(view: View, units: Iterable[str]) -> list[Danger]:
    """Those that a newer figure puts right."""
    found = (each for unit in units for each in (*missing(view, unit), not_ready(view, unit)) if each)
    return list({each.report.id: each for each in found}.values())


def standing(view: View, unit: Unit) -> list[Danger]:
    """In the unit and all below it, former units too."""

    def work() -> list[Danger]:
        family, present = former_units.family(view, unit), [each.id for each in view.roster.family(unit)]
        figures = of_figures(view, [*present, *sorted(family.difference(present))])
        held = (each for each in figures if family.handles([each.report.unit], each.report.seq))
        return [*_casualties(view, family), *held]

    shelves: list[Shelf] = [(Report, "A"), (Report, "RD"), (Report, "C"), (ReportUpdated, ""), (LevelSet, "")]
    # Its words hold times, which gain their date at midnight.
    today = view.now.astimezone(view.site.zone).date()
    kept = view.picture.worked_out(("danger", unit.id), shelves, dict[object, list[Danger]])
    if (key := (view.roster, today)) not in kept:
        kept.clear()
        kept[key] = work()
    return kept[key]


def is_news(now: Danger, before: Collection[Danger]) -> bool:
    """Not if it is the same danger, or less of it."""
    same = [each for each in before if (each.kind, each.unit) == (now.kind, now.unit)]
    if now.kind == "missing":
        return now.people > sum(each.people for each in same if each.report.incident == now.report.incident)
    return all(each.text != now.text for each in same)


def _said(dangers: Sequence[Danger]) -> str:
    return listed((each.text for each in dangers), 4) + "."


def line(dangers: Sequence[Danger]) -> Line:
    """Of one unit."""
    return item(_said(dangers), f"{dangers[0].name}:")


def by_unit(view: View, unit: Unit) -> dict[str, list[Danger]]:
    found: dict[str, list[Danger]] = {}
    for each in standing(view, unit):
        found.setdefault(each.unit, []).append(each)
    return found


def status_lines(view: View, unit: Unit) -> list[Line]:
    """Past a few units, it gives the first of them and the sum."""
    found = by_unit(view, unit)
    if len(found) <= MOST_IN_STATUS:
        said = [f"{dangers[0].name}: {_said(dangers)}" for dangers in found.values()]
        return [Line("DANGER TO PEOPLE:", " ".join(said))] * bool(found)
    every = [each for dangers in found.values() for each in dangers]
    people = {kind: sum(max(each.people, 1) for each in every if each.kind == kind) for kind in WORDS}
    sums = ", ".join(f"{number} {WORDS[kind]}" for kind, number in people.items() if number)
    return [Line("DANGER TO PEOPLE:", f"{sums}, in {listed((each[0].name for each in found.values()), 5)}.", "danger")]


def ask_again(desk: Desk) -> None:
    """The unit is asked how it stands, less and less often, until a while after the storm has closed."""
    closed = desk.last_close
    for each in standing(desk, desk.roster.top):
        unit, report = former_units.keepers(desk, each.report.unit, each.report.seq)[0], each.report
        step = backing_off(desk, report.at, desk.plan.chasing.readiness_minutes)
        if not desk.advance(topic(report), step):
            continue
        left_over = closed is not None and closed.seq > report.seq and is_left_over(desk, closed.at)
        if left_over or not (asked := _question(desk, each, step)):
            continue
        desk.tell_unit(unit, [asked[0]], wake=True, prompt=asked[1])
        desk.remind(f"danger {report.id} {step}", [("danger", unit.id, report.id, str(step))])


def topic(report: Report) -> str:
    return f"danger {report.id}"


def _question(view: View, each: Danger, step: int) -> tuple[Line, Prompt] | None:
    name, report = each.name, each.report
    if each.kind == "not ready":
        text = f"At {view.short(report.at)} it was not: {clip(report.text)}. When it is, tap {YES} or send"
        return Line(f"Is {name} ready yet?", text, "report readiness ready"), Prompt(
            (("ready", each.unit, report.id),), (YES,)
        )
    if step > TIMES_ASKED:
        return None
    if each.kind == "missing":
        words = ("report accountability", report.incident, "total" * ("total" in report.figures))
        how = " ".join(filter(None, (*words, "<accounted for>/<assigned>")))
        return Line(f"{name}:", f"still {each.text}. When that changes, send", how), Prompt()
    if view.picture.get(Detailed, "", report.id):
        return None
    text = f"{each.text}: no details yet. In a direct chat, send name, rank, service, EDIPI, injury and disposition:"
    return Line(f"{name}:", text, f"update {report.id} <details>"), Prompt()
