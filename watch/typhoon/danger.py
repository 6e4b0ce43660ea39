"""Danger to people: someone not accounted for, a casualty, a camp that is not ready. Each stands until put right."""

from collections.abc import Collection, Iterator
from itertools import takewhile
from typing import Literal, NamedTuple

from watch.duties import numbered_reports
from watch.duties.casualties import tally
from watch.duties.chasers import backing_off, is_left_over
from watch.facts.attention import Detailed
from watch.facts.readiness import LevelSet
from watch.facts.records import Report
from watch.ledger.desk import Desk
from watch.ledger.memory import CARRIED
from watch.ledger.posts import Line, capped, clip, item, listed
from watch.ledger.prompts import YES, Prompt
from watch.ledger.view import View

# A short count and a casualty's details are asked about this many times. Whether a camp is ready, until it is.
TIMES_ASKED = 3
MOST_IN_STATUS = 5
WORDS = {"casualty": "in open casualty reports", "missing": "NOT ACCOUNTED FOR", "not ready": "NOT READY"}


class Danger(NamedTuple):
    kind: Literal["missing", "casualty", "not ready"]
    report: Report
    text: str
    # How many people, where that is known.
    people: int = 0

    @property
    def unit(self) -> str:
        return self.report.unit


def _last(view: View, kind: str, unit: str) -> Report | None:
    """Whichever call or storm it answered: a new call finds nobody, and mends nothing."""
    reports = reversed(view.picture.history(Report, f"by {kind}", unit))
    recent = takewhile(lambda each: view.now - each.at < 2 * CARRIED, reports)
    standing = (each for each in recent if not numbered_reports.with_updates(view.picture, each).incident)
    last = max(standing, key=lambda each: each.at, default=None)
    return last if last and view.now - last.at < CARRIED else None


def _short(report: Report) -> int:
    return report.figures["assigned"] - report.figures["accounted"]


def _missing(view: View, unit: str) -> Danger | None:
    count = _last(view, "accountability", unit)
    if count is None or _short(count) <= 0:
        return None
    own = view.roster.get(unit)
    for above in (_last(view, "accountability", each.id) for each in (view.roster.above(own) if own else ())):
        if above and above.figures.get("total") and (above.at, above.seq) > (count.at, count.seq) and not _short(above):
            return None
    people = _short(count)
    if own and count.figures.get("total"):
        # Those whom a unit below has already reported are the same people.
        people -= sum(each.people for one in view.roster.family(own)[1:] if (each := _missing(view, one.id)))
    figures = "{accounted}/{assigned}".format(**count.figures)
    said = f": {clip(count.text, 40)}" * bool(count.text)
    text = f"{people} NOT ACCOUNTED FOR ({figures} at {view.short(count.at)}{said})"
    return Danger("missing", count, text, people) if people > 0 else None


def not_ready(view: View, camp: str) -> Danger | None:
    report = _last(view, "readiness", camp)
    if report is None or report.figures["ready"]:
        return None
    return Danger("not ready", report, "NOT READY" + f": {clip(report.text, 60)}" * bool(report.text))


def _casualties(view: View, units: Collection[str]) -> Iterator[Danger]:
    filed = numbered_reports.filed(view, ["casualty"], units, incident=None)
    older = (each for each in numbered_reports.open_from_before(view, units) if each.first.type == "casualty")
    for each in (*older, *filed):
        if not each.closed and (hurt := tally([each.figures])):
            yield Danger("casualty", each.first, f"{each.first.id} {hurt.in_words()}", hurt.people)


def of_figures(view: View, units: Collection[str]) -> list[Danger]:
    """Those that a newer figure puts right."""
    return [each for unit in units for each in (_missing(view, unit), not_ready(view, unit)) if each]


def standing(view: View, units: Collection[str]) -> list[Danger]:
    return [*_casualties(view, set(units)), *of_figures(view, units)]


def is_news(now: Danger, before: Collection[Danger]) -> bool:
    """Not if it is the same danger, or less of it."""
    same = next((each for each in before if (each.kind, each.unit) == (now.kind, now.unit)), None)
    return same is None or now.people > same.people or (now.kind == "not ready" and now.text != same.text)


def line(view: View, unit: str, dangers: Collection[Danger]) -> Line:
    return item(listed((each.text for each in dangers), 4) + ".", f"{view.roster.name(unit)}:")


def _by_unit(view: View, units: Collection[str]) -> dict[str, list[Danger]]:
    found: dict[str, list[Danger]] = {}
    for each in standing(view, units):
        found.setdefault(each.unit, []).append(each)
    return found


def lines(view: View, units: Collection[str]) -> list[Line]:
    return [line(view, unit, dangers) for unit, dangers in _by_unit(view, units).items()]


def status_lines(view: View, units: Collection[str]) -> list[Line]:
    """Past a few units, it gives the first of them and the sum."""
    found = _by_unit(view, units)
    if len(found) <= MOST_IN_STATUS:
        said = [f"{view.roster.name(unit)}: {listed((each.text for each in dangers), 4)}." for unit, dangers in found.items()]
        return [Line("DANGER TO PEOPLE:", " ".join(said))] * bool(found)
    every = [each for dangers in found.values() for each in dangers]
    people = {kind: sum(max(each.people, 1) for each in every if each.kind == kind) for kind in WORDS}
    sums = ", ".join(f"{number} {WORDS[kind]}" for kind, number in people.items() if number)
    return [Line("DANGER TO PEOPLE:", f"{sums}, in {listed(map(view.roster.name, found), 5)}.", "danger")]


def ask_again(desk: Desk) -> None:
    """The unit is asked how it stands, less and less often, until a while after the storm has closed."""
    closes = (each for each in reversed(desk.picture.history(LevelSet)) if each.closes_storm)
    closed = next(closes, None)
    for each in standing(desk, [unit.id for unit in desk.roster.units]):
        unit, report = desk.roster.get(each.unit), each.report
        step = backing_off(desk, report.at, desk.plan.chasing.readiness_minutes)
        if unit is None or step <= desk.step(topic(report)):
            continue
        desk.advance(topic(report), step)
        if (closed and closed.seq > report.seq and is_left_over(desk, closed.at)) or not (
            asked := _question(desk, each, step)
        ):
            continue
        desk.tell_unit(unit, [asked[0]], wake=True, prompt=asked[1])
        desk.remind(f"danger {report.id} {step}", [("danger", unit.id, report.id, str(step))])


def topic(report: Report) -> str:
    return f"danger {report.id}"


def _question(view: View, each: Danger, step: int) -> tuple[Line, Prompt] | None:
    name, report = view.roster.name(each.unit), each.report
    if each.kind == "not ready":
        text = f"At {view.short(report.at)} it was not: {clip(report.text)}. When it is, tap {YES} or send"
        return Line(f"Is {name} ready yet?", text, "report readiness ready"), Prompt(
            (("ready", each.unit, report.id),), (YES,)
        )
    if step > TIMES_ASKED:
        return None
    if each.kind == "missing":
        how = f"report accountability {'total ' * bool(report.figures.get('total'))}<accounted for>/<assigned>"
        return Line(f"{name}:", f"still {each.text}. When that changes, send", how), Prompt()
    if view.picture.get(Detailed, "", report.id):
        return None
    text = f"{each.text}: no details yet. In a direct chat, send name, rank, service, EDIPI, injury and disposition:"
    return Line(f"{name}:", text, f"update {report.id} <details>"), Prompt()
