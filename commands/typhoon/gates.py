"""The board of gates."""

import re

from commands.call import Call, Right
from commands.reading.words import Refusal, narrow
from commands.registry import command
from commands.typhoon.camps import camps_meant, own_camp
from playbooks.plan import squeeze
from watch.duties import deadlines
from watch.facts.records import Gate
from watch.ledger.posts import Line, clip, item
from watch.typhoon import boards


@command(
    "Boards",
    "gates [set | <gate> <open|manned|closed> [comment]]",
    "report gates, or see what they should be",
    "gates",
    "gates set",
    "gates 3 closed flooded",
    right=Right.MEMBER,
    shows=True,
    aliases=("gate",),
    free_text=True,
)
def gates(call: Call) -> list[Line]:
    """`gates set` says that the storm gates are as this level requires and all others are shut. It meets the
    deadline.
    """
    desk = call.desk
    if not call.words:
        return _gate_board(call)
    whole = call.words.accept("set", "closed", "secured", "ok")
    text, camp = call.text(), own_camp(call)
    known = desk.plan.gates.camps.get(camp.id, ())
    if whole:
        posture = boards.gate_posture(desk)
        if re.search(r"\d|\b(except|but|not|soon|yet)\b", narrow(text), re.I):
            raise Refusal(
                'Say "set" alone, once every gate is as required. For a single gate:', call.command.examples[2]
            )
        if posture is None:
            raise Refusal("This level has no gate schedule. Report a single gate:", call.command.examples[2])
        desk.record(Gate(unit=camp.id, gates=known or ("Storm gates",), status=posture, comment=text, at=call.at))
        desk.record(Gate(unit=camp.id, gates=("Other gates",), status="closed", at=call.at))
        summary = f"storm gates {posture}, all others closed" + (f": {text}" if text else "")
    else:
        found = re.match(
            r"(.{1,30}?)[\s:,]+(open(?: and manned)?|closed(?: and manned)?|manned|unmanned)\b[\s,:;-]*",
            narrow(text),
            re.I,
        )
        if found is None:
            raise Refusal("Give the gate, then open, manned or closed, such as:", call.command.examples[2])
        bare = squeeze(found[1]).replace("gate", "")
        name = next(
            (each for each in known if squeeze(each).replace("gate", "") == bare),
            f"Gate {bare.upper()}" if bare[:1].isdigit() else found[1],
        )
        comment = text[found.end() :]
        desk.record(Gate(unit=camp.id, gates=(name,), status=found[2].lower(), comment=comment, at=call.at))
        summary = f"{name} {found[2].lower()}" + (f": {comment}" if comment else "")
    owed = [each for each in deadlines.waiting(desk, [camp.id]) if whole and "gates" in each.deadline.met_by]
    met = [deadlines.meet(desk, each, call.at) for each in owed]
    call.pass_up(camp, [Line(f"{camp.name}:", summary)], routine=bool(whole))
    return [call.recorded(camp, summary), *met]


def _gate_board(call: Call) -> list[Line]:
    desk, posture = call.desk, boards.gate_posture(call.desk)
    lines = [
        Line(
            "Gates:",
            f"storm gates should be {posture}; all others closed." if posture else "no schedule applies at this level.",
        )
    ]
    for camp in camps_meant(call):
        alike: dict[str, list[str]] = {}
        for name, each in boards.gates(desk, camp).items():
            said = (
                f"{each.status}{f', {clip(each.comment, 60)}' if each.comment else ''} ({desk.short(each.at)})"
                if each
                else "not reported"
            )
            alike.setdefault(said, []).append(name)
        texts = [f"{', '.join(names)}: {said}." for said, names in alike.items()] or ["not reported."]
        lines.append(
            item(" ".join([*texts, desk.plan.gates.notes.get(camp.id, "") if posture else ""]).strip(), f"{camp.name}:")
        )
    return lines
