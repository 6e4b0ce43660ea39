"""Activating an operations centre, and standing it down."""

from commands.call import Call, Right
from commands.eoc import still_open
from commands.reading.words import Refusal
from commands.registry import command
from config.roster import Unit
from playbooks.plan import squeeze
from watch.duties import deadlines
from watch.eoc import positions
from watch.facts.records import Activation
from watch.ledger.posts import Line, item, say


@command(
    "Boards",
    "eoc [activate [level] | standdown]",
    "open or close your operations centre",
    "eoc activate AL-3+",
    "eoc standdown",
    "eoc",
    right=Right.WATCH,
    shows=True,
)
def eoc(call: Call) -> list[Line]:
    desk = call.desk
    if not call.words:
        units = [
            unit
            for unit in desk.roster.neighbours(call.echelon)
            if unit.kind in ("beoc", "camp") or desk.picture.get(Activation, "", unit.id)
        ]
        return [
            item(_activation(call, desk.picture.get(Activation, "", unit.id)), f"{unit.name}:") for unit in units
        ] or [say("No centre is active.")]
    verbs = {"activate": True, "activated": True, "open": True, "standdown": False, "deactivate": False, "close": False}
    active = call.words.longest(lambda text: verbs.get(squeeze(text)), 2)
    if active is None:
        raise Refusal('Say "activate" or "standdown", such as:', call.command.examples[0])
    levels = {squeeze(each): each for each in desk.plan.activation_levels}
    level = (call.words.longest(lambda text: levels.get(squeeze(text)), 2) or "") if active else ""
    call.qualifiers()
    if active and call.words and levels:
        raise Refusal(
            f"{call.quote(call.words.rest())} is not an activation level. They are {', '.join(levels.values())}."
        )
    call.end()
    unit = call.certain_unit()
    before = desk.picture.get(Activation, "", unit.id)
    name = "eoc activate" if active else "eoc standdown"
    if (bool(before and before.active), before.level if before else "") == (active, level):
        if ticked := deadlines.follow_command(desk, unit.id, name, call.at):
            return [call.recorded(unit, f"operations centre confirmed {_activation(call, before)}"), *ticked]
        return [Line(f"{unit.name}:", f"already {_activation(call, before)}. Nothing changed.")]
    summary = set_centre(call, unit, active, level)
    ticked = deadlines.follow_command(desk, unit.id, name, call.at)
    now, work = desk.picture.get(Activation, "", unit.id), list[Line]()
    if now and now.active and not (before and before.active):
        work = positions.open_centre(desk, unit, call.at)
    elif now and not now.active and not active:
        work = still_open.of_centre(desk, unit)
    return [call.recorded(unit, summary), *ticked, *work]


def set_centre(call: Call, unit: Unit, active: bool, level: str = "") -> str:
    """Record it, tell the unit above, and say what was recorded."""
    desk = call.desk
    said = desk.record(Activation(unit=unit.id, active=active, level=level, at=call.at))
    summary = f"operations centre activated {level}".strip() if active else "operations centre stood down"
    if not desk.picture.stands(said):
        return summary
    call.pass_up(unit, [Line(f"{unit.name}:", f"{summary} at {desk.short(call.at)}.")])
    if not active:
        positions.close_centre(desk, unit, call.at)
    return summary


def _activation(call: Call, each: Activation | None) -> str:
    if each is None:
        return "not activated"
    return f"{f'active {each.level}'.strip() if each.active else 'stood down'} since {call.desk.short(each.at)}"
