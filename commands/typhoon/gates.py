"""The board of gates."""

import re
from collections.abc import Sequence

from commands.call import Call, Right
from commands.reading.words import Refusal, narrow
from commands.registry import command
from commands.typhoon.camps import camps_meant, own_camp
from config.roster import Unit
from playbooks.plan import squeeze
from watch.duties import deadlines
from watch.facts.records import Gate
from watch.ledger.posts import Line, clip, item, listed
from watch.typhoon import boards


@command(
    "Boards",
    "gates [set | <gate> <open|manned|closed> [comment]]",
    "report gates, or see what they should be",
    "gates",
    "gates set",
    "gates 3 closed flooded",
    "gates set for foster",
    right=Right.MEMBER,
    shows=True,
    aliases=("gate",),
    free_text=True,
)
def gates(call: Call) -> list[Line]:
    """`gates set` says that the storm gates are as this level requires and all others are shut. It meets the
    deadline. Those who work the gates, such as PMO, may report any camp's, or say `gates set all`.
    """
    desk = call.desk
    if not call.words:
        return _gate_board(call)
    if not call.words.accept("set", "closed", "secured", "ok"):
        return _one_gate(call)
    everywhere = call.words.remaining().casefold() in ("all", "all camps") and call.echelon.kind != "camp"
    if everywhere:
        call.words.rest()
    elif not call.relayed and (named := call.unit_next()):
        call.relay_for(named)
    text = call.text()
    if re.search(r"\d|\b(except|but|not|soon|yet|tomorrow)\b", narrow(text), re.I) or call.read(text).has(
        "future", "partly"
    ):
        raise Refusal('Say "set" alone, once every gate is as required. For a single gate:', call.command.examples[2])
    camps = _every_camp(call) if everywhere else [_camp(call)]
    if boards.gate_posture(desk) is None:
        raise Refusal("This level has no gate schedule. Report a single gate:", call.command.examples[2])
    summaries, follows = {}, list[Line]()
    for camp in camps:
        require_none_open(call, camp)
        summaries[camp.name] = boards.set_gates(desk, camp, call.at, text)
        owed = [each for each in deadlines.waiting(desk, [camp.id]) if "gates" in each.deadline.met_by]
        met = [deadlines.meet(desk, each, call.at) for each in owed]
        ticked = deadlines.follow_command(desk, camp.id, "gates set", call.at)
        _tell(call, camp, summaries[camp.name], [*met, *ticked], routine=True)
        follows += met if everywhere else [*met, *ticked]
    if not everywhere:
        return [call.recorded(camps[0], summaries[camps[0].name]), *follows]
    follows += deadlines.follow_command(desk, call.unit.id, "gates set", call.at)
    return [call.recorded(call.unit, f"gates set at {listed(summaries, 20)}"), *follows]


def require_none_open(call: Call, camp: Unit) -> None:
    for name, gate in boards.standing_open(call.desk, camp).items():
        why = f" ({clip(gate.comment, 60)})" * bool(gate.comment)
        cause = f"{camp.name}'s {name} was reported open at {call.desk.short(gate.at)}{why}. Once it is shut, first:"
        raise Refusal(cause, f"gates for {camp.id} {name} closed")


def _works_the_gates(call: Call) -> bool:
    return any(unit.id in call.roles for unit in call.desk.site.matching(call.desk.plan.gates.worked_by))


def _camp(call: Call) -> Unit:
    if call.echelon.kind == "camp" and _works_the_gates(call):
        return call.echelon
    if _works_the_gates(call):
        camp = next(iter(_every_camp(call)))
        raise Refusal("Say which camp, or for every camp send gates set all. Such as:", call.with_unit(camp))
    return own_camp(call)


def _every_camp(call: Call) -> list[Unit]:
    """Those that the schedule gives gates, if it names any."""
    camps = [unit for unit in call.desk.roster.units if unit.kind == "camp"]
    camps = [unit for unit in camps if unit.id in call.desk.plan.gates.camps] or camps
    if not camps:
        raise Refusal("There is no camp on the roster.")
    return camps if _works_the_gates(call) else [call.speaks_for(unit) for unit in camps]


def _tell(call: Call, camp: Unit, summary: str, more: Sequence[Line] = (), routine: bool = False) -> None:
    line = Line(f"{camp.name}:", summary)
    call.pass_up(camp, [line], routine=routine)
    if camp.id not in call.roles and call.desk.roster.room(camp) != call.desk.where:
        call.desk.tell_unit(camp, [line, *more])


def _one_gate(call: Call) -> list[Line]:
    text, camp = call.text(), _camp(call)
    found = re.match(
        r"(.{1,30}?)[\s:,]+(open(?: and manned)?|closed(?: and manned)?|manned|unmanned)\b[\s,:;-]*", narrow(text), re.I
    )
    if found is None:
        raise Refusal("Give the gate, then open, manned or closed, such as:", call.command.examples[2])
    bare = squeeze(found[1]).replace("gate", "")
    name = next(
        (each for each in call.desk.plan.gates.camps.get(camp.id, ()) if squeeze(each).replace("gate", "") == bare),
        f"Gate {bare.upper()}" if bare[:1].isdigit() else found[1],
    )
    comment = text[found.end() :]
    call.desk.record(Gate(unit=camp.id, gates=(name,), status=found[2].lower(), comment=comment, at=call.at))
    summary = f"{name} {found[2].lower()}" + (f": {comment}" if comment else "")
    _tell(call, camp, summary)
    return [call.recorded(camp, summary)]


def _gate_board(call: Call) -> list[Line]:
    desk, posture = call.desk, boards.gate_posture(call.desk)
    lines = [
        Line(
            "Gates:",
            f"storm gates should be {posture}; all others closed." if posture else "no schedule applies at this level.",
        )
    ]
    camps = camps_meant(call)
    for camp in [each for each in camps if boards.gates(desk, each)] or camps:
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
