"""Correcting an entry, and all that rested on it."""

from commands.call import Call, Right
from commands.reading.words import Doubt, Refusal
from commands.registry import command
from commands.undo_target import ENTRY_WORDS, aim_of_an_undo, entry_meant
from config.roster import Unit
from watch import announcement
from watch.duties import deadlines, former_units, numbered_reports, same_duty
from watch.facts.centre import Resource, Run, Sitrep
from watch.facts.chat import Action, Undone
from watch.facts.readiness import Attained, LevelSet
from watch.facts.records import Report
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, clip, listed, say
from watch.typhoon import alerts, attainment, danger, deadline_reports, muster

__all__ = ["ENTRY_WORDS", "undo"]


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
    aim=aim_of_an_undo,
)
def undo(call: Call) -> list[Line]:
    """Takes back your last entry, or the one with that number; the watch may take back any below it. If your last
    message recorded nothing, it asks first. The entry stays in the log, marked as corrected. Whatever rested on it is
    put right, and everyone who was told is told again. The reason for undoing a casualty report is restricted, and
    is not passed on."""
    desk = call.desk
    action = entry_meant(call)
    why = "" if call.restricted or numbered_reports.is_casualty(action.report) else call.text()
    facts = desk.state.between(action.first, action.seq)
    level = next((fact for fact in facts if isinstance(fact, LevelSet)), None)
    _check(call, action, level)
    was_ready = bool(muster.readiness(desk)) and not muster.not_ready(desk)
    filed = (
        [each.first.id for each in numbered_reports.filed(desk, incident=action.incident)] if action.incident else []
    )
    was_met = {(each.deadline.seq, each.unit) for each in deadlines.clocks(desk) if each.met}
    counted = [
        each
        for fact in facts
        if isinstance(fact, Report) and fact.type == "accountability"
        for each in _all_in(desk, fact.unit)
    ]
    dangers = danger.standing(desk, desk.roster.top)
    _retract(desk, action, why)
    deadline_reports.settle(desk)
    lines = [
        Line(
            "CORRECTION:",
            f"#{action.number} is withdrawn ({desk.roster.name(action.unit)}: {clip(action.summary)})"
            + (f": {why}" if why else "."),
        )
    ]
    if filed and desk.picture.get(Run, "incident", action.incident) is None:
        lines.append(
            say(
                f"Its reports stand, under no incident: {listed(filed, 20)}. To move one:",
                f"update {filed[0]} <incident>",
            )
        )
    if level:
        announcement.correct(desk, level, lines)
        lines = [*lines, *alerts.correction(desk, level)]
    withdrawn = level.level if level else action.report or action.incident or action.number
    for event in action.relayed:
        data = {"withdrawn": withdrawn, "tccor": desk.level.level if desk.level else None}
        desk.relay(event, f"undo {action.number} {action.at} {event}", lines, data=data)
    for room in dict.fromkeys([desk.where, *action.told]):
        if not (level and room in desk.roster.rooms):
            here = {user for unit in desk.roster.rooms.get(room, ()) for user in desk.people(unit)}
            desk.tell(room, lines, here.intersection(action.woke))
    for clock in deadlines.waiting(desk):
        if (clock.deadline.seq, clock.unit) in was_met and (unit := desk.roster.get(clock.unit)):
            same_duty.reopen(desk, unit.id, clock.deadline.id)
            line = [say(f"So this is owed again by {unit.name}:"), deadlines.deadline_line(desk, clock.deadline)]
            for told in [unit, *list(desk.roster.above(unit))[: clock.overdue(desk.now)]]:
                desk.tell_unit(told, line, wake=True)
    for unit in counted:
        total = [say(f"So the count for {unit.name} has changed."), *muster.muster_lines(desk, unit)]
        for told in muster.told_of(desk, unit):
            desk.tell_unit(told, total)
    if was_ready and muster.not_ready(desk) and not level:
        desk.tell_unit(
            desk.roster.top, [Line("CORRECTION:", "not every camp is ready."), *muster.readiness_lines(desk)], wake=True
        )
    for each in danger.standing(desk, desk.roster.top):
        if danger.is_news(each, dangers) and (unit := desk.roster.get(each.unit)):
            for told in (unit, *desk.roster.above(unit)):
                desk.tell_unit(told, [say("So this stands again:"), danger.line([each])], wake=True)
    _withdraw_unfounded(desk, action)
    return []


def _all_in(desk: Desk, name: str) -> list[Unit]:
    """The complete roll-ups that a unit's figure is part of. Each has been announced."""
    unit = desk.roster.get(name)
    chain = [unit, *desk.roster.above(unit)] if unit else []
    return [each for each in chain if desk.roster.children(each) and not muster.anyone_silent(desk, each)]


def _check(call: Call, action: Action, level: LevelSet | None) -> None:
    desk = call.desk
    unit = former_units.keepers(desk, action.unit, action.seq)[0]
    if level:
        call.require(Right.SETTER)
    elif action.by != call.message.sender and not call.stands_watch_over(unit):
        raise Refusal(f"#{action.number} is not yours. Ask {action.by}, or the watch above {unit.name}.")
    if action.final:
        raise Refusal(f"#{action.number} ({clip(action.summary)}) cannot be undone. See:", f"help {action.command}")
    if later := _built_on(desk, action):
        raise Refusal(
            f"#{later.number} ({clip(later.summary)}) came after it and rests on it. Undo that first:",
            f"undo {later.number}",
        )
    if level and desk.level and desk.level.seq != level.seq:
        later = desk.action_behind(desk.level.seq)
        assert later
        fix = f"undo {later.number}"
        raise Doubt(
            f"{desk.plan.condition} {desk.level.level} has been set since. Levels are undone newest first.",
            fix,
            fix=fix,
        )


def _built_on(desk: Desk, action: Action) -> Action | None:
    """These are recorded whole each time that they change, so only the newest change can be taken back."""
    for fact in desk.state.between(action.first, action.seq):
        for place in fact.places() if isinstance(fact, Run | Resource | Sitrep) else ():
            newest = desk.picture.get(type(fact), *place)
            if newest and newest.seq > action.seq:
                return desk.action_behind(newest.seq)
    return None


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
            incident=action.incident,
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
                desk.tell(room, [line], desk.wake(unit, [line]) if room == desk.roster.room(unit) else ())
