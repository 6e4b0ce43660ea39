"""A unit that has stopped answering: its parent is woken once, and then has one standing line."""

from collections.abc import Iterable

from config.roster import Unit
from watch.duties import deadlines, measures
from watch.ledger import attention
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, count, listed, say
from watch.ledger.view import View
from watch.typhoon import attainment


def _owes(view: View, unit: str) -> list[str]:
    late = [each.deadline.text for each in deadlines.waiting(view, [unit]) if each.overdue(view.now)]
    level = view.level
    behind = level and level.storm_open and not attainment.has_attained(view, unit, level.level)
    left = len(measures.unfinished(view, unit)) if behind else 0
    return [*dict.fromkeys(late), *[count(left, "measure") if left else "its attainment"] * bool(behind)]


def silent(view: View, units: Iterable[str]) -> list[str]:
    """Only while something is wanted of them."""
    return [each for each in units if attention.is_silent(view, each) and _owes(view, each)]


def _since(view: View, unit: str) -> str:
    word = attention.last_word(view, unit)
    return f"last heard {view.short(word.at)}" if word and word.seq > view.storm_began else "no word this storm"


def status_lines(view: View, unit: Unit) -> list[Line]:
    below = silent(view, (each.id for each in view.roster.family(unit)[1:]))
    names = listed((f"{view.roster.name(each)} ({_since(view, each)})" for each in below), 6)
    return [Line("SILENT, phone them:", f"{names}.")] if below else []


def tell_parents(desk: Desk) -> None:
    parents: dict[str, list[Unit]] = {}
    for unit in desk.roster.units:
        if unit.parent and attention.is_silent(desk, unit.id):
            topic = f"{attention.unanswered_topic(desk, unit.id)} told"
            if desk.advance(topic, 1) and _owes(desk, unit.id):
                parents.setdefault(unit.parent, []).append(unit)
    for name, units in parents.items():
        if parent := desk.roster.get(name):
            lead = Line("SILENT, phone them:", f"{listed((unit.name for unit in units), 12)}.")
            owed = [
                say(f"{unit.name} ({_since(desk, unit.id)}) owes: {listed(_owes(desk, unit.id), 3)}.") for unit in units
            ]
            rest = say(
                "I will chase less now, and your status keeps the name. Record what you hear, such as:",
                f"ack for {units[0].id}",
            )
            desk.tell_unit(parent, [lead, *owed[:3], rest], wake=True)
            desk.remind(f"silent {[attention.unanswered_topic(desk, unit.id) for unit in units]} {desk.now:%F}")
