"""Making a numbered report, and passing it up."""

from commands.call import Call, Right
from commands.reading.words import Refusal, nearest
from commands.registry import command
from commands.reporting.report_types import TYPES, Draft, type_names
from config.roster import Unit
from watch.duties import numbered_reports
from watch.eoc import runs
from watch.facts.records import Identity, Report, ReportUpdated
from watch.ledger.posts import Line, listed, say
from watch.typhoon import deadline_reports, muster


@command(
    "Reports",
    "report <type> <what>",
    "report damage, a head count and more",
    *(each.example for each in TYPES.values()),
    "report damage none",
    right=Right.MEMBER,
    free_text=True,
    basic=True,
)
def report(call: Call) -> list[Line]:
    """Gives the report a number and passes it up. `for <unit>` and `at <time>` come before the text. Send a casualty's
    identity in a direct chat with the bot; rooms see only a count. For accountability, count your own unit's people;
    write `total` before the figures if they include every unit below you."""
    names = type_names()
    if call.words.peek() not in names:
        _take_incident(call)
    word = call.words.peek()
    if word not in names:
        close = nearest(word, names)
        cause = f"{call.quote(word)} is not a type of report." if word else "Say what type of report."
        call.words.take()
        fix = (
            f"report {names[close]} {'...' if call.restricted else call.words.rest()}".strip()
            if close
            else call.command.examples[0]
        )
        raise Refusal(f"{cause} The types are {', '.join(TYPES)}. {'Did you mean' if close else 'For example'}:", fix)
    kind = names[call.words.take()]
    draft = TYPES[kind].read(call)
    return file_report(call, draft.type or kind, draft, TYPES[kind].wakes)


@command(
    "Reports",
    "sigact <text>",
    "a significant event, straight to the top",
    "sigact gate 3 flooded, traffic sent to gate 7",
    right=Right.MEMBER,
    free_text=True,
)
def sigact(call: Call) -> list[Line]:
    """Wakes the watch of every unit above yours."""
    return file_report(call, "sigact", Draft(call.text("what happened")), wakes=True)


def _take_incident(call: Call) -> None:
    """`report uxo damage ...`: an incident's kind stands for its number while it is the only one of that kind."""
    going_on = runs.incidents(call.desk, call.echelon, below=True)
    named = [each for each in going_on if each.playbook and each.playbook == call.words.peek()]
    if len(named) == 1:
        call.incident_id = named[0].id
    elif call.words.peek() in ("storm", "typhoon") and going_on:
        call.concerns("")
    else:
        return
    call.words.take()


def file_report(call: Call, kind: str, draft: Draft, wakes: bool) -> list[Line]:
    desk, unit = call.desk, call.unit
    if kind == "readiness" and unit.kind != "camp":
        raise Refusal(
            f"Readiness is reported by a camp, and {unit.name} is not one. Report a hazard instead:",
            "report road <what>",
        )
    before = _Before(call, unit, kind)
    filed = desk.record(
        Report(
            id=numbered_reports.next_id(desk.picture, kind),
            type=kind,
            unit=unit.id,
            at=call.at,
            text=draft.text,
            building=draft.building,
            cost=draft.cost,
            figures=draft.figures,
            incident=call.incident,
            see=_same_building(call, unit, kind, draft.building),
        )
    )
    file = call.kept_file
    if kind == "casualty" and (draft.identity or file):
        desk.record(Identity(report=filed.id, text=draft.identity, file=file), restricted=True)
    elif file:
        desk.record(ReportUpdated(id=filed.id, at=call.at, file=file))
    summary = f"{filed.id} {numbered_reports.with_updates(desk.picture, filed).describe()}"
    also = (
        [say(f"Same building as {filed.see}. To add to that report instead:", f"update {filed.see} <text>")]
        if filed.see
        else []
    )
    if not call.incident and kind in numbered_reports.CLOSABLE and (going_on := runs.incidents(desk, unit)):
        also.append(
            say(
                f"It is filed under no incident. If it belongs to {going_on[0].label}:",
                f"update {filed.id} {going_on[0].id}",
            )
        )
    met = deadline_reports.settle(
        desk,
        [
            each.id
            for each in (
                *desk.roster.above(unit),
                *(desk.roster.family(unit) if draft.figures.get("total") else [unit]),
            )
        ],
    )[:6]
    upward = [
        Line(
            f"{unit.name}{f', {call.incident}' if call.incident else ''}:",
            f"{summary} · {desk.short(call.at)}" + (f" · same building as {filed.see}" if filed.see else ""),
        )
    ]
    if kind == "accountability" and not call.incident:
        met += _roll_up_muster(call, unit, upward, before.silent)
    else:
        call.pass_up(
            unit,
            upward,
            wake=wakes and draft.figures.get("people") != 0,
            all_the_way=True,
            routine=kind == "no-damage" or draft.figures.get("ready") == 1,
        )
    if before.not_ready and not muster.not_ready(desk):
        desk.tell_unit(
            desk.roster.top, [Line("Every camp is ready.", f"{desk.plan.authority} can be told.")], wake=True
        )
    return [call.recorded(unit, summary, report=filed.id), *met, *also, *_still_wanted(call, filed, draft, bool(file))]


class _Before:
    """How the roll-ups stood before this report, to tell when it completes one."""

    def __init__(self, call: Call, unit: Unit, kind: str) -> None:
        desk = call.desk
        self.not_ready = muster.not_ready(desk) if kind == "readiness" else []
        first_figure = kind == "accountability" and (muster.figure(desk, unit.id) is None or desk.roster.children(unit))
        chain = (unit, *desk.roster.above(unit)) if first_figure else ()
        self.silent = {each.id for each in chain if muster.anyone_silent(desk, each)}


def _roll_up_muster(call: Call, unit: Unit, upward: list[Line], was_silent: set[str]) -> list[Line]:
    """Each figure goes to the parent; higher units hear only when a whole roll-up is in."""
    desk, roster = call.desk, call.desk.roster
    chain = [unit, *roster.above(unit)]
    call.pass_up(unit, upward, routine=True)
    for each in chain[1:]:
        if (
            (theirs := muster.figure(desk, each.id))
            and theirs.figures.get("total")
            and unit.id in muster.muster(desk, each).newer
        ):
            text = f"{unit.name} has reported since the total of {each.name}. Send a new one:"
            desk.tell_unit(each, [say(text, "report accountability total <accounted for>/<assigned>")], wake=True)
    for each in chain:
        if each.id in was_silent and roster.children(each) and not muster.anyone_silent(desk, each):
            total = muster.muster(desk, each)
            line = Line(
                f"{each.name}, all units in:", f"{total.accounted}/{total.assigned} accounted for ({total.percent})."
            )
            for told in muster.told_of(desk, each):
                desk.tell_unit(told, [line], wake=told is each, routine=True)
    return muster.muster_lines(desk, unit) if roster.children(unit) and muster.anyone_silent(desk, unit) else []


def _same_building(call: Call, unit: Unit, kind: str, building: str | None) -> str | None:
    """Each camp numbers its own buildings; a report from outside any camp could mean any of them."""
    if building is None:
        return None
    roster = call.desk.roster
    camp = roster.camp(unit)
    for each in numbered_reports.on_building(call.desk, building):
        other = roster.get(each.first.unit)
        theirs = roster.camp(other) if other else None
        if (each.first.type, each.incident) == (kind, call.incident) and (
            camp is theirs or None in (camp, theirs) or "-" in building
        ):
            return each.first.id
    return None


def _still_wanted(call: Call, filed: Report, draft: Draft, has_file: bool) -> list[Line]:
    lines = [say("File attached.")] if has_file else []
    if filed.type == "casualty" and filed.figures["people"]:
        if not draft.identity:
            return [
                say(
                    "In a direct chat with me, send name, rank, service, EDIPI, injury and disposition:",
                    f"update {filed.id} <details>",
                )
            ]
        advice = "" if call.message.direct else " Next time, send it in a direct chat with me."
        return [
            say(
                f"The identity is stored as restricted.{advice} If the count is wrong:",
                f"update {filed.id} <number> people",
            )
        ]
    if filed.type in ("damage", "equipment"):
        wanted = {
            "the building": filed.type == "damage" and not filed.building,
            "what is damaged": not filed.text,
            "the cost": not filed.cost,
        }
        if missing := [name for name, lacking in wanted.items() if lacking]:
            lines.append(say(f"When known, add {listed(missing)}:", f"update {filed.id} <text>"))
    return lines
