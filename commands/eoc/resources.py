"""Resources: checking one in, moving it and marking its state."""

import re
from collections.abc import Mapping

from commands.call import Call, Right
from commands.reading.words import Refusal, narrow
from commands.registry import command
from playbooks.plan import squeeze
from watch.facts.centre import Resource
from watch.ledger.entries import happened_before, stamp
from watch.ledger.posts import Line, item, say

VERBS = {
    "checkin": "check-in",
    "add": "check-in",
    "move": "move",
    "moved": "move",
    "available": "available",
    "assign": "assigned",
    "assigned": "assigned",
    "outofservice": "out of service",
    "oos": "out of service",
    "release": "released",
    "released": "released",
}


@command(
    "Requests",
    "resource [checkin <what> [at <place>] | <number> <move|available|assigned|oos|released> [text]]",
    "track a resource, or see them all",
    "resource checkin 30 kW generator at motor pool",
    "resource RS-1 move bldg 494",
    "resource RS-1 assigned powering the clinic",
    "resource RS-1 oos no fuel",
    "resource",
    right=Right.MEMBER,
    shows=True,
    aliases=("resources",),
    free_text=True,
)
def resource(call: Call) -> list[Line]:
    """`oos` is out of service. A resource may be named in place of its number."""
    desk = call.desk
    family = {each.id for each in desk.roster.neighbours(call.echelon)}
    held = [each for each in desk.picture.all(Resource) if each.unit in family and each.status != "released"]
    if not call.words:
        return [item(f"{describe(each)} ({desk.roster.name(each.unit)})", each.id) for each in held] or [
            say("No resource is checked in.")
        ]
    names = {
        squeeze(each.name): each for each in held if sum(squeeze(one.name) == squeeze(each.name) for one in held) == 1
    }
    names |= {squeeze(each.id): each for each in desk.picture.all(Resource)}
    verb = call.words.longest(lambda text: VERBS.get(squeeze(text)), 3)
    if verb == "check-in":
        return _check_in(call)
    found = call.words.longest(lambda text: names.get(squeeze(text)), 8)
    verb = verb or call.words.longest(lambda text: VERBS.get(squeeze(text)), 3)
    if found is None or verb in (None, "check-in"):
        cause = (
            "Say move, available, assigned, oos or released, such as:"
            if found
            else "I do not know that resource. To check one in:"
        )
        raise Refusal(cause, call.command.examples[1 if found else 0])
    call.words.accept("to")
    text = call.text("where to", call.command.examples[1]) if verb == "move" else call.text()
    unit = call.speaks_for(desk.roster.get(found.unit) or desk.roster.top)
    found = found.model_copy(
        update={"incident": call.incident if call.named_incident or not found.incident else found.incident}
    )
    call.concerns(found.incident)
    call.not_before(desk.picture.history(Resource, "", found.id)[0].at, found.id, "was checked in")
    change = {"place": text} if verb == "move" else {"status": verb, "note": text}
    now = _change(call, found, {"reported": "place" if verb == "move" else "status", **change})
    return [call.recorded(unit, f"{now.id} {describe(now)}")]


def _change(call: Call, found: Resource, change: Mapping[str, object]) -> Resource:
    """Its place and its status each go by their own latest report, though each entry holds both."""
    desk, history = call.desk, call.desk.picture.history(Resource, "", found.id)
    new = found.model_copy(update={"at": call.at, "logged": stamp(desk.wall), **change})
    later = [each for each in history if happened_before(new, each) and each.at <= max(desk.present, desk.now)]
    then = next((each for each in reversed(history) if each not in later), found) if later else found
    said = desk.record(then.model_copy(update={"at": call.at, "incident": found.incident, **change}))
    if not desk.picture.stands(said) and all(each.reported not in ("", said.reported) for each in later):
        return desk.record(found.model_copy(update={**change, "reported": found.reported}))
    return said


def _check_in(call: Call) -> list[Line]:
    text = call.text("what it is")
    at = re.search(r"\sat\s", narrow(text), re.I)
    name, place = (text[: at.start()], text[at.end() :]) if at else (text, "")
    number = f"RS-{call.desk.picture.next_number(Resource)}"
    made = call.desk.record(
        Resource(
            id=number, name=name, unit=call.unit.id, status="available", place=place, incident=call.incident, at=call.at
        )
    )
    return [call.recorded(call.unit, f"{number} checked in: {describe(made)}")]


def describe(each: Resource) -> str:
    return (
        f"{each.name}, {each.status}"
        + (f" ({each.note})" if each.note else "")
        + (f", at {each.place}" if each.place else "")
    )
