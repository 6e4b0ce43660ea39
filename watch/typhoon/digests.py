"""A storm's repeating reminders: digests of open measures, and asking a camp whether it is ready yet."""

from functools import partial

from config.roster import Unit
from watch.duties import measures
from watch.duties.chasers import round_number
from watch.duties.working_time import is_night
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, capped, clip, count, item, listed, say, span
from watch.ledger.prompts import NEXT, YES, Prompt
from watch.ledger.screen import POST_ROWS, ROWS, Part, fitted
from watch.ledger.view import View
from watch.typhoon import alerts, attainment, muster


def digest(desk: Desk) -> None:
    level = desk.level
    if level is None or not level.storm_open:
        return
    rules = desk.plan.level(level.level)
    number = round_number(desk, level.at, rules.digest_minutes)
    topic = f"digest {level.seq}"
    if (rules.quiet_at_night and is_night(desk.site, desk.now)) or not desk.advance(topic, number, repeats=True):
        return
    for room, units in desk.roster.rooms.items():
        owing = [unit for unit in units if can_act(desk, unit)]
        if owing:
            lines = [
                Line(f"Still open at {desk.plan.condition} {level.level}", f"(set {span(level.at, desk.now)} ago):")
            ]
            listing = (
                partial(_one_unit, desk, owing[0])
                if len(owing) == 1
                else partial(capped, _many_units(desk, owing), command="due")
            )
            has_measures = any(measures.checklist(desk, unit.id, ["open"]) for unit in owing)
            closing = [*[alerts.TICK_OFF] * has_measures, say("When ready:", "attain")]
            shorter = {turn: listing(most) for turn, most in enumerate((12, 8, 6, 4, 3, 2, 1))}
            lines = fitted([Part(lines), Part(listing(ROWS), shorter), Part(closing)], POST_ROWS - 1)
            asks = Prompt((alerts.subject(level),), (NEXT,) * has_measures)
            desk.tell(room, lines, [user for unit in owing for user in desk.on_duty(unit)], prompt=asks)
            desk.remind(f"digest {level.at} {number}", [("measures", topic, str(number), unit.id) for unit in owing])


def can_act(view: View, unit: Unit) -> bool:
    """A unit that only waits on others, or on a block that it has reported, is not nagged."""
    if view.level is None:
        return False
    level = view.level.level
    if measures.checklist(view, unit.id, ["open"]):
        return True
    return not attainment.has_attained(view, unit.id, level) and not any(attainment.obstacles(view, unit, level))


def _one_unit(view: View, unit: Unit, most: int) -> list[Line]:
    owed = measures.checklist(view, unit.id, ["open"])
    if not owed:
        return [say(f"{unit.name} has no measure left.")]
    lines = [item(each.measure.text, each.measure.id) for each in owed]
    return [say(f"{unit.name}, {count(len(owed), 'measure')}:"), *capped(lines, min(most, 5), "due")]


def _many_units(view: View, units: list[Unit]) -> list[Line]:
    owed = {unit.name: [each.measure.id for each in measures.checklist(view, unit.id, ["open"])] for unit in units}
    return [item(listed(ids, 4) or "only attainment", f"{name}:") for name, ids in owed.items()]


def ask_readiness(desk: Desk) -> None:
    """A camp that is not ready has met its deadline, and is asked again until it is."""
    for name, report in muster.readiness(desk).items():
        camp = desk.roster.get(name)
        if camp and report and not report.figures["ready"]:
            number = round_number(desk, report.at, desk.plan.chasing.readiness_minutes)
            if desk.advance(f"readiness {report.id}", number, repeats=True):
                text = f"At {desk.short(report.at)} it was not: {clip(report.text)}. When it is, tap {YES} or send"
                line = Line(f"Is {camp.name} ready yet?", text, "report readiness ready")
                desk.tell_unit(camp, [line], wake=True, prompt=Prompt((("ready", name, report.id),), (YES,)))
                desk.remind(f"readiness {report.id} {number}", [("readiness", name, report.id, str(number))])
