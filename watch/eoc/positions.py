"""Taking and leaving a position, with the checklist that comes with it."""

from datetime import datetime

from config.roster import Unit
from watch.eoc import runs
from watch.eoc.rhythm import EACH_PERIOD
from watch.facts.centre import Run
from watch.facts.records import OnWatch
from watch.ledger.desk import Desk
from watch.ledger.posts import Line
from watch.ledger.view import View


def name_of(view: View, typed: str) -> str:
    book = runs.playbook_called(view, "position", typed)
    return book.name if book else typed


def take(desk: Desk, unit: Unit, position: str, user: str, at: datetime) -> list[Line]:
    """A relief takes the list over as it stands."""
    taken = desk.record(OnWatch(unit=unit.id, position=position, user=user, at=at))
    book = runs.playbook_called(desk, "position", position)
    if book is None or not desk.picture.stands(taken):
        return []
    run = desk.picture.get(Run, "position", f"{unit.id}/{book.name}")
    if run and run.open and run.phase != book.phases[-1]:
        run = runs.change(desk, run, at, holder=user)
    else:
        run = runs.begin(desk, book, f"{unit.id}/{book.name}", unit, at, holder=user)
        if EACH_PERIOD in book.phases:
            run = runs.change(desk, run, at, phase=EACH_PERIOD)
            runs.open_phase(desk, run, EACH_PERIOD, at)
    lines = runs.first_lines(desk, run, unit)
    return [Line(f"{run.title}'s checklist"), *lines] if lines else []


def held_by(view: View, unit: Unit, user: str) -> list[str]:
    return [each.position for each in view.picture.all(OnWatch, unit.id) if each.user == user]


def leave(desk: Desk, unit: Unit, user: str, at: datetime) -> list[str]:
    """Returns the positions that were held."""
    held = held_by(desk, unit, user)
    for position in held:
        desk.record(OnWatch(unit=unit.id, position=position, user=None, at=at))
    for run in runs.own(desk, unit):
        if run.holder == user and run.playbook not in held_by(desk, unit, user):
            runs.change(desk, run, at, holder=None)
    return held


def open_centre(desk: Desk, unit: Unit, at: datetime) -> list[Line]:
    book = desk.site.runnable.get(desk.plan.default_playbooks.get("activation", ""))
    if book is None:
        return []
    run = runs.begin(desk, book, f"{unit.id}/{book.name}", unit, at)
    return [Line(run.title), *runs.first_lines(desk, run, unit)]


def close_centre(desk: Desk, unit: Unit, at: datetime) -> None:
    """Each position that is manned is handed its last phase."""
    for run in runs.own(desk, unit):
        book = desk.site.runnable.get(run.playbook)
        runs.close(desk, run, at)
        if book and run.holder and run.phase != book.phases[-1]:
            last = runs.change(desk, run, at, phase=book.phases[-1])
            runs.open_phase(desk, last, last.phase, at)
            desk.tell(
                desk.roster.room(unit),
                [Line(f"{run.title}, {last.phase}"), *runs.first_lines(desk, last, unit)],
                [run.holder],
            )
