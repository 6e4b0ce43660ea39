"""Checklists worked apart from the storm's. An incident, a centre's opening and a position are all one mechanism."""

from collections.abc import Iterable
from datetime import datetime
from functools import reduce

from config.roster import Unit
from playbooks.checklist import Checklist
from playbooks.plan import squeeze
from watch.duties import chasers, former_units, measures, numbered_reports
from watch.duties.casualties import tally
from watch.facts.centre import Condition, Run
from watch.facts.readiness import Marked, MeasuresOpened, Owed
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, clip, count, item, listed, say, span
from watch.ledger.prompts import NEXT, Prompt
from watch.ledger.view import View

SHOWN_FIRST = 5


def playbook_called(view: View, kind: str, text: str) -> Checklist | None:
    books = (each for each in view.site.runnable.values() if each.kind == kind)
    return next((each for each in books if squeeze(text) in map(squeeze, (each.name, each.title, *each.spoken))), None)


def owing(view: View, run: Run) -> list[Unit]:
    """An incident falls on its unit's camps and tenants. The other kinds are the unit's own."""
    unit = view.roster.get(run.unit)
    if unit is None or run.type != "incident":
        return [unit] if unit else []
    return [each for each in view.roster.family(unit) if each is unit or each.kind != "section"]


def incidents(view: View, unit: Unit | None = None, below: bool = False) -> list[Run]:
    """The open ones that a unit is part of; with `below`, those of the units under it too."""
    found = [each for each in view.picture.all(Run, "incident") if each.open]
    if unit is None or not found:
        return found
    chain, family = (unit, *view.roster.above(unit)), former_units.family(view, unit)
    return [
        each
        for each in found
        if former_units.successor(view, each.unit) in chain or (below and family.handles([each.unit], each.after))
    ]


def own(view: View, unit: Unit) -> list[Run]:
    """A unit's open activation and position lists."""
    return [
        each
        for kind in ("activation", "position")
        for each in view.picture.all(Run, kind)
        if each.open and each.unit == unit.id
    ]


def begin(
    desk: Desk, book: Checklist, name: str, unit: Unit, at: datetime, text: str = "", holder: str | None = None
) -> Run:
    about = {"id": name, "type": book.kind, "playbook": book.name, "title": book.title or book.name, "unit": unit.id}
    run = desk.record(
        Run.model_validate(
            about | {"text": text, "phase": book.opens_at, "holder": holder, "began": at, "after": desk.seq, "at": at}
        )
    )
    open_phase(desk, run, run.phase, at)
    return run


def change(desk: Desk, run: Run, at: datetime, **changes: object) -> Run:
    return desk.record(run.model_copy(update={"at": at, **changes}))


def open_phase(desk: Desk, run: Run, phase: str, at: datetime) -> None:
    """A new round of one phase's measures."""
    book, units = desk.site.runnable.get(run.playbook), owing(desk, run)
    if book is None:
        return
    tenants = [unit for unit in units if unit.kind == "tenant" and unit.id != run.unit]
    for group, listing in (
        ([unit for unit in units if unit not in tenants], book.measures),
        (tenants, book.for_tenants()),
    ):
        due = tuple(Owed.model_validate(each, from_attributes=True) for each in listing if each.level == phase)
        if group and due:
            desk.record(
                MeasuresOpened(units=tuple(unit.id for unit in group), measures=due, at=at, after=desk.seq, run=run.id)
            )


def close(desk: Desk, run: Run, at: datetime) -> int:
    """Returns how many measures lapse, not done."""
    lapsed = 0
    for unit in owing(desk, run):
        if ids := tuple(each.measure.id for each in measures.unfinished(desk, unit.id, run)):
            desk.record(Marked(unit=unit.id, ids=ids, status="lapsed", at=at, run=run.id))
            lapsed += len(ids)
    change(desk, run, at, open=False)
    return lapsed


def word_for(view: View, run: Run) -> str:
    """What to type for it: its playbook, unless another open incident shares that."""
    shared = sum(each.playbook == run.playbook for each in incidents(view)) > 1
    return run.id if shared or not run.playbook else run.playbook


def first_lines(view: View, run: Run, unit: Unit, phase: str | None = None) -> list[Line]:
    """The few measures to start on, and where the rest are."""
    book = view.site.runnable.get(run.playbook)
    owed = [each for each in measures.unfinished(view, unit.id, run) if phase in (None, each.measure.level)]
    order = list(book.first) if book else []
    owed.sort(key=lambda each: order.index(each.measure.id) if each.measure.id in order else len(order))
    shown = owed[: max(SHOWN_FIRST, sum(each.measure.id in order for each in owed))]
    if not shown:
        return []
    word = word_for(view, run)
    more = [say(f"{len(owed) - len(shown)} more:", f"due {word}")] if len(owed) > len(shown) else []
    return [
        *map(measures.line, shown),
        *more,
        say(f"Tap {NEXT} to tick them off, or send", f"done {word} {shown[0].measure.id}"),
    ]


def prompt(run: Run) -> Prompt:
    return Prompt((("list", run.type, run.id),), (NEXT,))


def incident_line(view: View, run: Run) -> Line:
    facts = [f"{view.roster.name(run.unit)}, {run.phase} since {view.short(run.at)}"]
    owed = [each for unit in owing(view, run) for each in measures.unfinished(view, unit.id, run)]
    reports = numbered_reports.filed(view, numbered_reports.CLOSABLE, incident=run.id)
    hurt = tally(each.figures for each in reports if each.first.type == "casualty")
    blocked = sum(each.status == "blocked" for each in owed)
    facts += [hurt.in_words("CASUALTY", "CASUALTIES")] * bool(hurt) + [f"{blocked} BLOCKED"] * bool(blocked)
    facts += [f"{count(len(owed), 'measure')} open"] * bool(run.playbook) + [count(len(reports), "report")] * bool(
        reports
    )
    return Line(f"{run.label}:", f"{clip(run.text, 60)} ({', '.join(facts)}).".lstrip())


def digest(desk: Desk) -> None:
    """Each incident has its own digest, for the units that run it."""
    minutes = desk.plan.chasing.incident_minutes
    for run in incidents(desk):
        number, topic = chasers.round_number(desk, run.at, minutes), f"digest {run.seq}"
        book = desk.site.runnable.get(run.playbook)
        # After the first rush, once a day is enough.
        rushing = book is not None and run.phase == book.opens_at and number <= 12
        if not (rushing or number * minutes % (24 * 60) < minutes) or not desk.advance(topic, number, repeats=True):
            continue
        for unit in (each for each in owing(desk, run) if each.kind == "camp" or each.id == run.unit):
            if ids := [each.measure.id for each in measures.checklist(desk, unit.id, ["open"], run)]:
                text = (
                    f"{count(len(ids), 'measure')} still open for {unit.name} after "
                    f"{span(run.began, desk.now)}: {listed(ids, 5)}. Tap {NEXT} to tick them off, or see"
                )
                line = Line(f"{run.label}:", text, f"due {word_for(desk, run)}")
                desk.tell_unit(unit, [line], wake=rushing, prompt=prompt(run))
        desk.remind(f"digest {run.id} {run.at} {number}", [("incident", run.id, topic, str(number))])


def conditions(view: View, unit: Unit) -> list[Condition]:
    """Each condition as it stands for a unit: the latest word from it or from above."""
    chain = [unit, *view.roster.above(unit)]
    said = {
        name: [found for each in chain if (found := view.picture.get(Condition, name, each.id))]
        for name in view.plan.conditions
    }
    return [reduce(_later, sorted(found, key=lambda each: each.seq)) for found in said.values() if found]


def _later(standing: Condition, new: Condition) -> Condition:
    return standing if new.yields_to(standing) else new


def list_lines(view: View, runs: Iterable[Run], unit: Unit) -> list[Line]:
    left = [(run, len(measures.unfinished(view, unit.id, run))) for run in runs]
    return [
        item(f"{count(number, 'measure')} open:", f"{run.label}:", f"due {word_for(view, run)}")
        for run, number in left
        if number
    ]
