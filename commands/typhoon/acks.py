"""Acknowledging an alert, a chaser or a request, and listing who has seen the alert."""

from commands.call import Call, Right
from commands.eoc.requests import ask_id
from commands.reading.words import Refusal
from commands.registry import command
from config.roster import Unit
from playbooks.plan import squeeze
from watch.duties import acknowledgements, deadlines
from watch.eoc import requests
from watch.ledger.posts import Line, item, listed, say
from watch.typhoon import net


@command(
    "Level",
    "ack [request or deadline]",
    "say that you have seen the alert, a request or a chaser",
    "ack",
    "ack T-1",
    "ack accountability",
    right=Right.MEMBER,
    aliases=("acknowledge",),
)
def ack(call: Call) -> list[Line]:
    """The typed form of a tap on 👀. It never means done or attained. It stops a chaser from waking the units
    above; yours is still reminded."""
    if name := call.words.longest(ask_id, 2):
        return _request(call, name)
    if names := deadlines_named(call):
        return _deadlines(call, names)
    named = call.words.longest(call.desk.plan.level_called)
    call.end("seen")
    desk, level, unit = call.desk, call.desk.level, call.unit
    if level is None or named not in (None, level.level):
        now = f"the level is {level.level}" if level else "none is set"
        raise Refusal(f"There is no such alert to acknowledge: {now}.")
    lines = _record(call, unit, acknowledgements.alert(desk, level), f"{desk.plan.condition} {level.level} alert seen")
    check = net.current_check(desk)
    if check and unit.id in net.silent(desk, check):
        call_out = net.call_lines(desk, desk.where, check, short=True)
        desk.tell(desk.where, call_out, prompt=net.prompt(desk, desk.where, check))
    return lines


def _record(call: Call, unit: Unit, what: str, summary: str) -> list[Line]:
    if earlier := acknowledgements.of(call.desk, what, unit.id):
        return [Line(f"{unit.name}:", f"already acknowledged, at {call.desk.short(earlier.at)}. Nothing changed.")]
    acknowledgements.note(call.desk, what, unit.id, call.at)
    return [call.recorded(unit, summary)]


def _request(call: Call, name: str) -> list[Line]:
    call.end("seen")
    desk, found = call.desk, requests.find(call.desk.picture, name)
    if found is None or found.outcome:
        raise Refusal(f"{name} is not open. For those that are:", "requests")
    holder = call.speaks_for(desk.roster.get(found.holder) or desk.roster.top)
    # The watch above, to whom it has climbed, acknowledges for itself.
    unit = next(
        (each for each in (holder, *desk.roster.above(holder)) if each.id in call.roles and not call.relayed), holder
    )
    call.concerns(found.ask.incident)
    sender = desk.roster.get(found.ask.unit)
    if (
        sender
        and desk.roster.room(sender) != desk.where
        and not acknowledgements.of(desk, requests.topic(found), unit.id)
    ):
        desk.tell_unit(sender, [Line(f"{unit.name}:", f"{name} acknowledged.")])
    return _record(call, unit, requests.topic(found), f"{name} acknowledged, and still open")


def deadlines_named(call: Call) -> list[str]:
    ids, names = {squeeze(name): name for name in call.desk.plan.deadlines}, []
    while name := call.words.longest(lambda text: ids.get(squeeze(text))):
        names.append(name)
    return names


def _deadlines(call: Call, names: list[str]) -> list[Line]:
    call.end("seen")
    desk, unit = call.desk, call.unit
    family = [each.id for each in desk.roster.family(unit)]
    owed = [deadline for deadline, _ in deadlines.grouped(deadlines.waiting(desk, family)) if deadline.id in names]
    if not owed:
        raise Refusal(f"{unit.name} does not owe {listed(names)} now. What it owes:", "deadlines")
    fresh = [each for each in owed if not acknowledgements.of(desk, deadlines.topic(each), unit.id)] or owed
    for each in fresh[1:]:
        acknowledgements.note(desk, deadlines.topic(each), unit.id, call.at)
    summary = f"{listed(dict.fromkeys(each.id for each in fresh))} acknowledged, and still owed"
    return _record(call, unit, deadlines.topic(fresh[0]), summary)


@command("Level", "acks [unit]", "who has seen the alert", "acks", "acks foster")
def acks(call: Call) -> list[Line]:
    """Covers the units below yours. A unit that has not acknowledged the alert may still have acted on it."""
    desk, level = call.desk, call.desk.level
    unit = call.named_unit() if call.words else call.echelon
    call.end()
    if level is None:
        return [say(f"No {desk.plan.condition} is set, so there is no alert.")]
    what, family = acknowledgements.alert(desk, level), acknowledgements.readers(desk, unit)
    seen = {each.name: found for each in family if (found := acknowledgements.of(desk, what, each.id))}
    silent = [each.name for each in family if each.name not in seen]
    return [
        Line(f"{desk.plan.condition} {level.level} alert:", f"seen by {len(seen)} of {len(family)}."),
        *[item(listed(silent, 80), "Not yet:")] * bool(silent),
        *[item(listed((f"{name} ({desk.short(each.at)})" for name, each in seen.items()), 80), "Seen:")] * bool(seen),
    ]
