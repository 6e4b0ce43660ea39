"""Ticking the measures that are the same duty as a deadline or a command."""

from collections.abc import Sequence
from datetime import datetime

from watch.duties import measures
from watch.duties.measures import Standing
from watch.facts.readiness import Marked
from watch.ledger.desk import Desk
from watch.ledger.entries import minute
from watch.ledger.posts import Line, listed, say
from watch.ledger.view import View


def deadlines_of(view: View, unit: str, each: Standing) -> tuple[str, ...]:
    marked = measures.in_playbook(view, unit, each.measure)
    return marked.deadlines if marked else ()


def for_deadline(view: View, unit: str, deadline: str) -> list[Standing]:
    return [each for each in measures.checklist(view, unit) if deadline in deadlines_of(view, unit, each)]


def command_of(view: View, unit: str, each: Standing) -> str:
    marked = measures.in_playbook(view, unit, each.measure)
    return marked.command if marked else ""


def for_command(view: View, unit: str, command: str) -> list[Standing]:
    return [each for each in measures.unfinished(view, unit) if command_of(view, unit, each) == command]


def tick(desk: Desk, unit: str, standings: Sequence[Standing], at: datetime, settled_by: str) -> list[Line]:
    standings = [each for each in standings if not (each.mark and minute(at) < minute(each.mark.at))]
    ids = tuple(each.measure.id for each in standings)
    if not ids:
        return []
    desk.record(Marked(unit=unit, ids=ids, status="done", at=at, settled_by=settled_by))
    owner = desk.roster.get(unit)
    lifted = [each.measure.id for each in standings if each.status == "blocked"]
    if lifted and owner and (parent := desk.roster.parent(owner)):
        desk.tell_unit(parent, [Line(f"{owner.name}:", f"{listed(lifted)} no longer blocked (done).")])
    return [say(f"So {listed(ids)} {'are' if ids[1:] else 'is'} done.")]


def reopen(desk: Desk, unit: str, deadline: str) -> None:
    """The deadline is owed again, and so is whatever it had ticked."""
    ticked = (each for each in for_deadline(desk, unit, deadline) if each.mark and each.mark.settled_by)
    if ids := tuple(each.measure.id for each in ticked):
        desk.record(Marked(unit=unit, ids=ids, status="open", at=desk.now, settled_by=deadline))
