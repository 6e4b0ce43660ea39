"""A storm's digests: what a unit still owes, what is overdue first, less and less often."""

from functools import partial

from config.roster import Unit
from watch.duties import deadlines, measures
from watch.duties.chasers import backing_off
from watch.duties.deadlines import Clock
from watch.duties.working_time import is_night
from watch.facts.attention import Snoozed
from watch.facts.chat import Reminded
from watch.facts.readiness import LevelSet
from watch.ledger import attention
from watch.ledger.attention import EVERYTHING, Loudness
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, capped, count, item, listed, say, span
from watch.ledger.prompts import NEXT, Prompt
from watch.ledger.screen import POST_ROWS, ROWS, Part, fitted
from watch.ledger.view import View
from watch.typhoon import alerts, attainment
from watch.typhoon.deadline_chasers import held_up_by


def digest(desk: Desk) -> None:
    level = desk.level
    if level is None or not level.storm_open:
        return
    rules, topic = desk.plan.level(level.level), f"digest {level.seq}"
    if rules.quiet_at_night and is_night(desk.site, desk.now):
        return
    number = backing_off(desk, level.at, rules.digest_minutes)
    fresh, again = desk.advance(topic, number, repeats=True), _put_off(desk, topic)
    for units in desk.roster.rooms.values() if fresh or again else ():
        owing = {unit.id: _loudness(desk, unit, number) for unit in units if fresh or unit.id in again}
        if told := [unit for unit in units if owing.get(unit.id)]:
            desk.chase(owing, *_post(desk, level, told))
            event = f"digest {level.at} {number}" + f" {desk.now}" * (not fresh)
            desk.remind(event, [("measures", topic, str(number), unit.id) for unit in told])


def _put_off(desk: Desk, topic: str) -> set[str]:
    """The units whose snooze has run out, and held a digest back."""
    last = desk.picture.get(Reminded, "", topic)
    every = (desk.picture.get(Snoozed, unit, EVERYTHING) for unit in desk.picture.groups(Snoozed))
    over = (each for each in every if each and each.until <= desk.now and desk.advance(f"snooze {each.seq} digest", 1))
    return {each.unit for each in over if last and (last.seq > each.seq or each.at == each.until)}


def _loudness(view: View, unit: Unit, number: int) -> Loudness:
    if not is_owing(view, unit):
        return Loudness.UNSAID
    # A silent unit is still asked for an overdue head count, at every other digest from the third.
    people = any(deadlines.is_about_people(each.deadline) for each in _overdue(view, [unit]))
    return attention.of_chaser(view, unit.id, EVERYTHING, pressing=people and number > 1 and number % 2 == 1)


def _overdue(view: View, units: list[Unit]) -> list[Clock]:
    """A head count first."""
    late = [
        each
        for each in deadlines.waiting(view, [unit.id for unit in units])
        if each.overdue(view.now) and not attention.snooze(view, each.unit, deadlines.topic(each.deadline))
    ]
    return sorted(late, key=lambda each: not deadlines.is_about_people(each.deadline))


def is_owing(view: View, unit: Unit) -> bool:
    return can_act(view, unit) or any(not held_up_by(view, each.deadline, unit) for each in _overdue(view, [unit]))


def can_act(view: View, unit: Unit) -> bool:
    """A unit that only waits on others, or on a block that it has reported, is not nagged."""
    if view.level is None:
        return False
    level = view.level.level
    if measures.checklist(view, unit.id, ["open"]):
        return True
    return not attainment.has_attained(view, unit.id, level) and not any(attainment.obstacles(view, unit, level))


def _post(view: View, level: LevelSet, units: list[Unit]) -> tuple[list[Line], Prompt]:
    shared = len(view.roster.rooms[view.roster.room(units[0])]) > 1
    grouped = deadlines.grouped(_overdue(view, units))
    late = [
        deadlines.deadline_line(view, deadline, listed(map(view.roster.name, owing), 3) * shared)
        for deadline, owing in grouped
    ]
    acting = [unit for unit in units if can_act(view, unit)]
    has_measures = any(measures.checklist(view, unit.id, ["open"]) for unit in acting)
    parts = [Part(capped(late, 2, "deadlines"), {3: capped(late, 1, "deadlines")})]
    if acting:
        head = Line(f"Still open at {view.plan.condition} {level.level}", f"(set {span(level.at, view.now)} ago):")
        listing = (
            partial(_one_unit, view, acting[0])
            if len(acting) == 1
            else partial(capped, _many_units(view, acting), command="due")
        )
        shorter = {turn: listing(most) for turn, most in enumerate((12, 8, 6, 4, 3, 2, 1))}
        closing = [*[alerts.TICK_OFF] * has_measures, say("When ready:", "attain")]
        parts += [Part([head]), Part(listing(ROWS), shorter), Part(closing)]
    context = (alerts.subject(level), *(deadlines.subject(deadline) for deadline, _ in grouped))
    return fitted(parts, POST_ROWS - 1), Prompt(context, (NEXT,) * has_measures)


def _latest_first(view: View, unit: Unit) -> list[measures.Standing]:
    owed = measures.checklist(view, unit.id, ["open"])
    return sorted(owed, key=lambda each: -view.plan.rank(each.measure.level))


def _one_unit(view: View, unit: Unit, most: int) -> list[Line]:
    owed = _latest_first(view, unit)
    if not owed:
        return [say(f"{unit.name} has no measure left.")]
    lines = [item(each.measure.text, each.measure.id) for each in owed]
    return [say(f"{unit.name}, {count(len(owed), 'measure')}:"), *capped(lines, min(most, 5), "due")]


def _many_units(view: View, units: list[Unit]) -> list[Line]:
    owed = {unit.name: [each.measure.id for each in _latest_first(view, unit)] for unit in units}
    return [item(listed(ids, 4) or "only attainment", f"{name}:") for name, ids in owed.items()]
