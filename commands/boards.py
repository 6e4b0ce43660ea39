"""The status boards: services, gates, staging and the operations centre."""

import re

from commands import checklist
from commands.call import Call
from commands.registry import Right, command
from commands.words import Refusal, narrow
from config.roster import Unit
from playbooks.plan import squeeze
from watch import boards, deadlines, positions
from watch.facts.records import Activation, Gate, Service, Staged
from watch.posts import Line, clip, item, listed, say

_CODES = {
    "PMC": r"pmc|partially mission[- ]capable",
    "NMC": r"nmc|(?:non|not)[- ]mission[- ]capable",
    "MC": r"f?mc|mission[- ]capable",
    "AC": r"ac|admin(?:istratively)?[- ]closed|closed",
    "NA": r"n/?a|not activated|not applicable",
}
_STATUS = re.compile("|".join(rf"(?<!\S)(?P<{code}>{words})(?![\w-])" for code, words in _CODES.items()), re.I)


def _camps(call: Call) -> list[Unit]:
    roster = call.desk.roster
    camp = roster.camp(call.echelon)
    return [camp] if camp else [unit for unit in roster.units if unit.kind == "camp"]


def _own_camp(call: Call) -> Unit:
    if call.unit.kind != "camp":
        camps = _camps(call)
        fix = call.with_unit(camps[0]) if camps and call.stands_watch_over(camps[0]) else ""
        raise Refusal(f"A camp reports that, and {call.unit.name} is not one.", fix)
    return call.unit


@command(
    "Boards",
    "service [<name> <status> [comment]]",
    "report a service, or see the board",
    "service mess hall pmc to-go only",
    "service",
    right=Right.MEMBER,
    shows=True,
    aliases=("services",),
    free_text=True,
)
def service(call: Call) -> list[Line]:
    """The statuses are mc (mission capable), pmc (partially; needs a comment), nmc (non-mission capable), ac
    (administratively closed) and na (not activated or not applicable)."""
    desk = call.desk
    if not (text := call.text()):
        family = desk.roster.family(desk.roster.camp(call.echelon) or call.echelon)
        found = sorted(
            boards.services(desk, (unit.id for unit in family)), key=lambda each: each.status not in ("NMC", "PMC")
        )
        lines = [
            item(f"{each.service}: {_service(each)} ({desk.short(each.at)})", desk.roster.name(each.unit))
            for each in found
        ]
        return (
            [Line("Services"), *lines]
            if lines
            else [say("No service has been reported. For example:", call.command.examples[0])]
        )
    # A code beats a word that may only be part of the name or comment, as in "bldg 5 ac nmc".
    matches = [each for each in _STATUS.finditer(narrow(text)) if each.start()]
    status = min(matches, key=lambda each: each.lastgroup in ("AC", "NA"), default=None)
    if status is None or status.start() > 60:
        codes = ", ".join(f"{code.lower()} ({meaning})" for code, meaning in boards.SERVICE_CODES.items())
        raise Refusal(f"Give the service's name, then one of: {codes}. For example:", call.command.examples[0])
    name, comment = " ".join(text[: status.start()].split()).rstrip(":,"), text[status.end() :].strip(" ,:;-")
    if status.lastgroup == "PMC" and not comment:
        raise Refusal(
            "Partially mission capable needs a comment on what it cannot do:", f"service {name} pmc <comment>"
        )
    before = desk.picture.get(Service, call.unit.id, name.casefold())
    fact = desk.record(
        Service.model_validate(
            {"unit": call.unit.id, "service": name, "status": status.lastgroup, "comment": comment, "at": call.at}
        )
    )
    summary = f"{name} {_service(fact)}"
    if any(each and each.status in ("PMC", "NMC") for each in (before, fact)):
        call.pass_up(call.unit, [Line(f"{call.unit.name}:", summary)], all_the_way=True)
    return [call.recorded(call.unit, summary)]


def _service(each: Service) -> str:
    return f"{each.status} ({boards.SERVICE_CODES[each.status]})" + (f", {each.comment}" if each.comment else "")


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
    text, camp = call.text(), _own_camp(call)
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
    for camp in _camps(call):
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


@command(
    "Boards",
    "staged [all | <items>]",
    "report equipment and people in place",
    "staged",
    "staged 1 3",
    "staged water trailer",
    "staged all",
    right=Right.MEMBER,
    shows=True,
)
def staged(call: Call) -> list[Line]:
    """Items are named, or numbered as on the camp's list in the settings. A tenant may report what it provides. The
    last item completes the staging measure, which a camp needs to attain.
    """
    desk = call.desk
    if not call.words:
        return [line for camp in _camps(call) for line in _staging_list(call, camp)] or [
            say("There is no camp on the roster.")
        ]
    asked: list[str] = []
    while call.words:
        asked.append(call.words.take())
        call.qualifiers()
    camp = desk.roster.camp(call.unit) or _own_camp(call)
    if asked == ["all"] or not camp.staging:
        call.speaks_for(camp)
    gate = boards.staging_measures(desk, camp)
    if not (desk.level and desk.level.storm_open):
        raise Refusal("No storm is open, so there is nothing to stage for.")
    items = _items(call, camp, asked)
    if not items and not gate:
        raise Refusal(f"Staging is not due yet for {camp.name}. What is:", "due")
    if items:
        desk.record(Staged(unit=camp.id, items=items, at=call.at))
    left = [name for name, each in boards.staged(desk, camp).items() if each is None]
    pending = [each for each in gate if each.status != "done"]
    after = [say(f"Still to stage: {listed(left)}.")] if left else []
    if not left and pending:
        checklist.mark(call, camp, pending, "done")
        after = [say(f"Everything is staged, so {listed(each.measure.id for each in pending)} is done.")]
        if desk.roster.room(camp) != desk.where or call.unit is not camp:
            desk.tell_unit(
                camp, [] if desk.roster.room(camp) == desk.where else [Line(f"{camp.name}:", after[0].text)], wake=True
            )
    elif not items:
        return [Line(f"{camp.name}:", "staging is already done. Nothing changed.")]
    return [call.recorded(call.unit, f"staged {listed(items) or 'all equipment and personnel'}"), *after]


def _items(call: Call, camp: Unit, asked: list[str]) -> tuple[str, ...]:
    if asked == ["all"]:
        return camp.staging
    if not camp.staging:
        raise Refusal(f"{camp.name} has no staging list in the settings. When everything is in place:", "staged all")
    numbers = {str(number): name for number, name in enumerate(camp.staging, 1)}
    chosen: list[str] = []
    while asked:
        if all(word in numbers for word in asked):
            return tuple(dict.fromkeys(chosen + [numbers[word] for word in asked]))
        for length in range(len(asked), 0, -1):
            phrase = squeeze("".join(asked[:length]))
            found = [name for name in camp.staging if squeeze(name) == phrase] or [
                name for name in camp.staging if phrase in squeeze(name)
            ]
            if found:
                break
        if len(found) != 1 or len(phrase) < 3:
            what = f"could be {listed(found)}" if len(found) > 1 else f"is not on the list of {camp.name}"
            raise Refusal(f"{call.quote(' '.join(asked))} {what}. Use its number from:", "staged")
        chosen, asked = [*chosen, found[0]], [word for word in asked[length:] if word != "and"]
    return tuple(dict.fromkeys(chosen))


def _staging_list(call: Call, camp: Unit) -> list[Line]:
    found = boards.staged(call.desk, camp)
    gate = boards.staging_measures(call.desk, camp)
    state = (
        "staging is done"
        if gate and all(each.status == "done" for each in gate)
        else "staging is not done"
        if gate
        else "staging is not due yet"
    )
    tally = f", {sum(map(bool, found.values()))} of {len(found)} items reported in place" if found else ""
    lines = [
        item(f"{name}: {f'in place {call.desk.short(each.at)}' if each else 'NOT in place'}", f"{number}.")
        for number, (name, each) in enumerate(found.items(), 1)
    ]
    return [Line(f"{camp.name}:", f"{state}{tally}."), *(lines if len(_camps(call)) == 1 else [])]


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
            for unit in desk.roster.family(desk.roster.camp(call.echelon) or call.echelon)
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
    if (bool(before and before.active), before.level if before else "") == (active, level):
        return [Line(f"{unit.name}:", f"already {_activation(call, before)}. Nothing changed.")]
    desk.record(Activation(unit=unit.id, active=active, level=level, at=call.at))
    summary = f"operations centre activated {level}".strip() if active else "operations centre stood down"
    call.pass_up(unit, [Line(f"{unit.name}:", f"{summary} at {desk.short(call.at)}.")])
    if not active:
        positions.close_centre(desk, unit, call.at)
    work = positions.open_centre(desk, unit, call.at) if active and not (before and before.active) else []
    return [call.recorded(unit, summary), *work]


def _activation(call: Call, each: Activation | None) -> str:
    if each is None:
        return "not activated"
    return f"{f'active {each.level}'.strip() if each.active else 'stood down'} since {call.desk.short(each.at)}"
