"""Correcting an entry, and all that rested on it."""

import re

from commands.call import Call
from commands.follow_up import report_id
from commands.registry import Right, command
from commands.words import Refusal
from watch import alerts, attainment, deadlines, muster
from watch.desk import Desk
from watch.facts.chat import Action, Undone
from watch.facts.readiness import Attained, DeadlineMet, LevelSet
from watch.facts.records import Report
from watch.posts import Line, clip, say


@command(
    "Log",
    "undo [number] [why]",
    "correct a mistake",
    "undo",
    "undo 12 wrong unit",
    "undo D-3 sent twice",
    right=Right.MEMBER,
    free_text=True,
    basic=True,
)
def undo(call: Call) -> list[Line]:
    """Takes back your last entry, or the one with that number; the watch may take back any below it. The entry stays in
    the log, marked as corrected. Whatever rested on it is put right, and everyone who was told is told again."""
    desk = call.desk
    action = _target(call)
    why = "" if call.restricted else call.text()
    facts = desk.state.between(action.first, action.seq)
    level = next((fact for fact in facts if isinstance(fact, LevelSet)), None)
    _check(call, action, level)
    was_ready = bool(muster.readiness(desk)) and not muster.not_ready(desk)
    _retract(desk, action, why)
    deadlines.settle(desk, {fact.unit for fact in facts if isinstance(fact, Report)})
    lines = [
        Line(
            "CORRECTION:",
            f"#{action.number} is withdrawn ({desk.roster.name(action.unit)}: {clip(action.summary)})"
            + (f": {why}" if why else "."),
        )
    ]
    if level:
        lines += alerts.correction(desk, level)
    reopened = [fact for fact in facts if isinstance(fact, DeadlineMet)]
    lines += [
        deadlines.deadline_line(desk, each.deadline, desk.roster.name(each.unit))
        for each in deadlines.waiting(desk)
        if any((fact.id, fact.unit) == (each.deadline.id, each.unit) for fact in reopened)
    ]
    if level:
        desk.tell_everyone(lines, checkpoint=True)
    for room in dict.fromkeys([desk.where, *action.told]):
        if not (level and room in desk.roster.rooms):
            desk.tell(room, lines)
    if was_ready and muster.not_ready(desk) and not level:
        desk.tell_unit(
            desk.roster.top, [Line("CORRECTION:", "not every camp is ready."), *muster.readiness_lines(desk)], wake=True
        )
    _withdraw_unfounded(desk, action)
    return []


def _target(call: Call) -> Action:
    desk, word = call.desk, call.words.peek()
    number = re.fullmatch(r"#?([0-9]{1,9})", word)
    report = report_id(word)
    if number or report:
        call.words.take()
    call.qualifiers(before_text=True)
    actions = desk.picture.newest(Action)
    if number:
        key = str(int(number[1]))
        if found := desk.picture.get(Action, "", key):
            return found
        gone = desk.picture.get(Undone, "", key)
        raise Refusal(
            f"#{key} was already undone, at {desk.short(gone.at)}."
            if gone
            else f"There is no #{key}. Each answer ends with its number."
        )
    if report:
        if made := [each for each in actions if each.report == report and each.command in ("report", "sigact")]:
            return made[0]
        raise Refusal(f"There is no report {report}. For the list:", "reports")
    if own := next((each for each in actions if each.by == call.message.sender), None):
        return own
    raise Refusal("You have no entry to undo. To undo someone else's, give its number:", "undo <number>")


def _check(call: Call, action: Action, level: LevelSet | None) -> None:
    desk = call.desk
    unit = desk.roster.get(action.unit) or desk.roster.top
    if level:
        call.require(Right.SETTER)
    elif action.by != call.message.sender and not call.stands_watch_over(unit):
        raise Refusal(f"#{action.number} is not yours. Ask {action.by}, or the watch above {unit.name}.")
    if action.final:
        raise Refusal(f"#{action.number} ({clip(action.summary)}) cannot be undone. See:", f"help {action.command}")
    if level and desk.level and desk.level.seq != level.seq:
        later = next(each for each in desk.picture.newest(Action) if each.first <= desk.level.seq < each.seq)
        raise Refusal(
            f"{desk.plan.condition} {desk.level.level} has been set since. Levels are undone newest first:",
            f"undo {later.number}",
        )


def _retract(desk: Desk, action: Action, why: str) -> None:
    desk.record(
        Undone(
            number=action.number,
            first=action.first,
            last=action.seq,
            unit=action.unit,
            summary=action.summary,
            why=why,
            at=desk.now,
        )
    )


def _withdraw_unfounded(desk: Desk, undone: Action) -> None:
    """Later attainments that rested on the undone entry fall with it: a tenant's, then its camp's, then the top's."""
    later = [each for each in desk.picture.newest(Action) if each.seq > undone.seq and each.command == "attain"]
    affected = {undone.unit} if undone.command != "tccor" else {unit.id for unit in desk.roster.units}
    for action in reversed(later):
        word = next(fact for fact in desk.state.between(action.first, action.seq) if isinstance(fact, Attained))
        unit = desk.roster.get(word.unit)
        if unit is None or affected.isdisjoint(each.id for each in desk.roster.family(unit)):
            continue
        if word in attainment.attainments(desk, word.unit) and (cause := attainment.unfounded(desk, word)):
            _retract(desk, action, cause)
            affected.add(unit.id)
            line = say(
                f"So the attainment of {word.level} by {unit.name} (#{action.number}) is withdrawn too: {cause}."
            )
            for room in dict.fromkeys([*action.told, desk.roster.room(unit)]):
                desk.tell(room, [line], desk.on_duty(unit) if room == desk.roster.room(unit) else ())
