"""A measure, and the deadline or command that is the same duty, settle each other."""

from collections.abc import Sequence

from commands.call import Call
from commands.eoc import centre, still_open
from commands.typhoon.gates import require_none_open
from config.roster import Unit
from watch.duties import deadlines, measures, same_duty
from watch.duties.deadlines import Clock
from watch.duties.measures import Standing
from watch.facts.readiness import Status
from watch.facts.records import Activation, Staged
from watch.ledger.posts import Line, capped, clip, say
from watch.typhoon import boards, deadline_reports


def meet_by_word(call: Call, unit: Unit, due: Clock, note: str = "", excused: bool = False) -> list[Line]:
    """On the unit's word, with no report. The unit above is told, and whoever receives it."""
    desk, same = call.desk, same_duty.for_deadline(call.desk, unit.id, due.deadline.id)
    lines = [deadlines.meet(desk, due, call.at, note, excused=excused)]
    if not excused:
        lines += deadline_reports.merged_lines(desk, due.deadline, unit)
    call.pass_up(unit, [*lines, *[say(f"Its note: {clip(note)}")] * bool(note and not excused)], routine=not lines[1:])
    boarded = [] if excused or due.deadline.seq <= desk.storm_began else _set_boards(call, unit, same)
    rule = desk.plan.deadlines.get(due.deadline.id)
    for receiver in desk.site.matching(rule.consolidated_by) if rule and not rule.met_by else ():
        if desk.roster.room(receiver) != desk.where:
            desk.tell_unit(receiver, lines)
    return lines + boarded


def after_marks(call: Call, unit: Unit, marked: Sequence[Standing], status: Status, why: str = "") -> list[Line]:
    """What follows from marking these measures of the storm's checklist."""
    desk = call.desk
    names = {name for each in marked for name in same_duty.deadlines_of(desk, unit.id, each)}
    lines = _set_boards(call, unit, marked) if status == "done" else []
    same = [
        each
        for each in (deadlines.clocks(desk, [unit.id]) if names else ())
        if each.deadline.id in names and each.deadline.seq > desk.storm_began and (each.excused or not each.replaced)
    ]
    if status == "blocked":
        by_word = [each for each in same if each.excused or (each.met and not each.met.reports)]
        if not by_word:
            return []
        lines = [say("So this is owed again:"), *(deadlines.owe_again(desk, each, call.at) for each in by_word)]
        call.pass_up(unit, lines)
        return lines
    for due in (each for each in same if each.waiting or (each.excused and status == "done")):
        lines += _follow(call, unit, due, why)
    owed = [each for each in lines if each.command and status != "attested"]
    return [each for each in lines if not each.command] + [say("Still owed:")] * bool(owed) + owed


def still_owed(call: Call, unit: Unit) -> list[Line]:
    owed = [deadlines.deadline_line(call.desk, each.deadline) for each in deadlines.waiting(call.desk, [unit.id])]
    return [say("Still owed:"), *capped(owed, 2, "deadlines")] if owed else []


def _set_boards(call: Call, unit: Unit, done: Sequence[Standing]) -> list[Line]:
    """Ticking a measure that is over, for the record, says nothing of how things stand now."""
    desk, live = call.desk, [each for each in done if each.status not in measures.DROPPED]
    staging = unit.kind == "camp" and any(each.measure.staging for each in live)
    if staging and (left := tuple(name for name, each in boards.staged(desk, unit).items() if each is None)):
        desk.record(Staged(unit=unit.id, items=left, at=call.at))
    names = dict.fromkeys(same_duty.command_of(desk, unit.id, each) for each in live)
    return [line for name in names for line in _as_commanded(call, unit, name)]


def _follow(call: Call, unit: Unit, due: Clock, why: str) -> list[Line]:
    deadline = due.deadline
    same = same_duty.for_deadline(call.desk, unit.id, deadline.id)
    # Those of an earlier level stood for an earlier round of the deadline.
    newest = max(each.opened.seq for each in same)
    statuses = {each.status for each in same if deadline.if_unfinished or each.opened.seq == newest}
    if statuses & set(measures.UNFINISHED):
        return []
    # A tick gives no figures, and attainment does not say that a report has gone.
    enough = {"done", "na", *(("attested", *measures.DROPPED) if deadline.if_unfinished else ())}
    if deadlines.needs_words(deadline) or not statuses <= enough:
        return [deadlines.deadline_line(call.desk, deadline)]
    return meet_by_word(call, unit, due, why, excused=statuses == {"na"})


def _as_commanded(call: Call, unit: Unit, name: str) -> list[Line]:
    """A radio check needs the station's own verdict, so no tick stands for that."""
    desk = call.desk
    if name == "gates set" and unit.kind == "camp" and boards.gate_posture(desk) and not boards.are_set(desk, unit):
        require_none_open(call, unit)
        summary = boards.set_gates(desk, unit, call.at)
        call.pass_up(unit, [Line(f"{unit.name}:", summary)], routine=True)
        return [say(f"So the board shows: {summary}."), *deadlines.follow_command(desk, unit.id, name, call.at)]
    if name.startswith("eoc "):
        before, active = desk.picture.get(Activation, "", unit.id), name == "eoc activate"
        if bool(before and before.active) != active:
            shown = say(f"So the board shows the {centre.set_centre(call, unit, active)}.")
            return [
                shown,
                *([] if active else (each._replace(command="") for each in still_open.of_centre(desk, unit))),
            ]
    return []
