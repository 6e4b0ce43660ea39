"""Working a checklist: the storm's, an incident's or a position's."""

from collections.abc import Sequence

from commands.call import Call, Right
from commands.eoc import requests as ask_commands
from commands.intake.responses import context
from commands.reading.words import Refusal, nearest
from commands.registry import SHORTHANDS, command
from commands.typhoon import mark_words, next_measure, settling
from commands.typhoon.measure_ids import (
    ask_which,
    lists_meant,
    playbook_of,
    read_ids,
    read_list,
    resolve,
)
from config.roster import Unit
from playbooks.plan import squeeze
from watch.duties import deadlines, measures
from watch.duties.measures import Standing
from watch.eoc import requests, runs
from watch.facts.centre import Run
from watch.facts.readiness import Marked, Status
from watch.ledger.posts import Line, count, item, listed, say
from watch.typhoon import attainment

SHORTHANDS.update({"complete": "done", "completed": "done", "block": "blocked", "n/a": "na"})
WORDS = {"na": "not applicable", "lapsed": "lapsed, not done", "attested": "attested with attainment"}


def still_owed(call: Call, unit: Unit, run: Run | None) -> Line:
    desk = call.desk
    if left := [each.measure.id for each in measures.unfinished(desk, unit.id, run)]:
        return say(f"{len(left)} still open: {listed(left, 6)}.")
    if run is None and desk.level and not attainment.has_attained(desk, unit.id, desk.level.level):
        return say("None left. When ready:", f"attain {desk.level.level}" + (f" for {unit.id}" if call.relayed else ""))
    return say("None left.")


def mark(
    call: Call, unit: Unit, chosen: Sequence[Standing], status: Status, why: str = "", run: Run | None = None
) -> list[Line]:
    """Record the marks, and say what they settle. The parent hears of any block set or lifted, and everyone above of
    a critical item.
    """
    ids, where = tuple(each.measure.id for each in chosen), unit.name + (f", {run.label}" if run else "")
    said = call.desk.record(
        Marked(unit=unit.id, ids=ids, status=status, why=why, at=call.at, run=run.id if run else "")
    )
    # Where a later mark stands, this one is no news and settles nothing.
    standing = {key for group, key in said.places() if call.desk.picture.get(Marked, group, key) is said}
    chosen = [each for each in chosen if each.measure.id in standing]
    if critical := [item(each.measure.text, each.measure.id) for each in chosen if each.measure.ccir]:
        lines = [
            Line(f"CCIR, {where}:", f"{WORDS.get(status, status)} at {call.desk.short(call.at)}. {why}".strip()),
            *critical,
        ]
        call.pass_up(unit, lines, wake=True, all_the_way=True)
        call.desk.relay(
            "incident", f"ccir {call.message.event_id} {ids}", lines, data={"id": run and run.id, "ccir": ids}
        )
    if status == "blocked" and len(critical) < len(chosen):
        texts = [item(each.measure.text, each.measure.id) for each in chosen if not each.measure.ccir]
        call.pass_up(unit, [Line(f"BLOCKED, {where}:", why), *texts], wake=True)
    elif status != "blocked" and (lifted := [each.measure.id for each in chosen if each.status == "blocked"]):
        call.pass_up(unit, [Line(f"{where}:", f"{listed(lifted)} no longer blocked ({WORDS.get(status, status)}).")])
    return [] if run else settling.after_marks(call, unit, chosen, status, why)


def _work(call: Call, status: Status, reason: str = "") -> list[Line]:
    name, spans = read_list(call), read_ids(call)
    left_out = [] if reason else mark_words.read_exceptions(call)
    shown = context.shown(call.context)
    unexplained = shown and reason and not call.words
    why = "" if unexplained else mark_words.read_reason(call, reason) if reason else mark_words.read_note(call)
    unit = call.certain_unit()
    run, chosen = resolve(call, unit, name, spans)
    chosen = [each for each in chosen if each not in (resolve(call, unit, name, left_out)[1] if left_out else ())]
    if not chosen:
        raise Refusal("That leaves no measure to tick off.")
    if status == "blocked" and (over := [each.measure.id for each in chosen if each.status == "overtaken"]):
        raise Refusal(f"{listed(over)} no longer holds at this level, so nothing can block it. What is open:", "due")
    if status == "done":
        call.not_before(max(each.opened.at for each in chosen), listed(each.measure.id for each in chosen))
    call.concerns(run.incident if run else "")
    gate = next((each.measure.id for each in chosen if each.measure.staging), None)
    if gate and status == "na" and unit.kind == "camp":
        raise Refusal(f"{gate} is staging, which always applies. If it cannot be done:", f"blocked {gate} <why>")
    if shown and unexplained:
        next_measure.ask_why(call, shown, call.command.name)
        return []
    state = WORDS.get(status, status)
    same = [each.measure.id for each in chosen if each.status == status and each.mark and why in (each.mark.why, "")]
    already = [say(f"Already {state}: {listed(same)}.")] if same else []
    if not (fresh := [each for each in chosen if each.measure.id not in same]):
        return [Line(f"{unit.name}:", "nothing changed."), *already, still_owed(call, unit, run)]
    follows = mark(call, unit, fresh, status, why, run)
    summary = f"{f'{run.playbook} ' if run else ''}{listed((each.measure.id for each in fresh), 30)} {state}"
    answer = call.recorded(unit, summary + (f": {why}" if why else ""))
    if shown is None:
        return [answer, *already, *follows, still_owed(call, unit, run)]
    offices = _offices(call, unit, run, shown.office) if shown.office else []
    next_measure.show_next(call, unit, run, offices, shown.office, after=shown.measure)
    return [answer, *follows]


def _which_list(call: Call) -> tuple[Unit, list[Run | None], Run | None, bool]:
    """The unit named, the lists that could be meant, the likeliest, and whether that one was named."""
    desk = call.desk
    name = None if desk.roster.called(call.words.remaining()) else read_list(call)
    # After "for <unit>", a name is an office's, even if a unit shares it.
    named = None if call.relayed and call.command.name == "next" else call.words.longest(desk.roster.called)
    unit = named or call.mentioned_unit() or call.echelon
    lists = lists_meant(call, unit, name)
    chosen = bool(name or call.named_incident)
    if chosen and len(lists) > 1:
        raise ask_which(call, lists)
    # With no storm and one other list, that list is the one meant.
    return (
        unit,
        lists,
        lists[0] if chosen or len(lists) != 2 or measures.unfinished(desk, unit.id) else lists[1],
        chosen,
    )


@command(
    "Checklist",
    "next [checklist] [unit] [after <id>] [office]",
    "work the list by taps, one measure at a time",
    "next",
    "next facilities",
    "next clb-4",
    "next uxo",
    right=Right.MEMBER,
    records=False,
    basic=True,
)
def next_open(call: Call) -> list[Line]:
    """Shows the next open measure with its guidance, in a thread. A tap or a reply marks it and brings the next."""
    unit, _, run, _ = _which_list(call)
    after = call.words.take().upper() if call.words.accept("after") else ""
    office = call.words.rest()
    call.speaks_for(unit)
    offices = _offices(call, unit, run, office) if office else []
    next_measure.show_next(call, unit, run, offices, squeeze(office), after)
    return []


@command(
    "Checklist",
    "due [checklist] [unit or office]",
    "what is still open",
    "due",
    "due clb-4",
    "due facilities",
    "due uxo",
    basic=True,
)
def due(call: Call) -> list[Line]:
    """Lists the open measures by action office, the deadlines to meet, and what you have been asked."""
    desk = call.desk
    (unit, lists, run, chosen), office = _which_list(call), call.words.rest()
    owed, title = measures.unfinished(desk, unit.id, run), unit.name + (f", {run.label}" if run else "")
    if office:
        matching = _offices(call, unit, run, office)
        owed, title = (
            [each for each in owed if set(matching) & set(each.measure.offices)],
            f"{title}, {listed(matching)}",
        )
    lines = [Line(f"{title}:", f"{count(len(owed), 'measure')} open"), *measures.carried_note(desk, owed)]
    lines += measures.by_office(owed, unit.kind == "tenant")
    if office or chosen:
        return lines
    extras = {
        "Deadlines": [deadlines.deadline_line(desk, each.deadline) for each in deadlines.waiting(desk, [unit.id])],
        "Other checklists": runs.list_lines(desk, (each for each in lists if each and each is not run), unit),
        "Asked of you": [
            requests.line(desk, each) for each in requests.still_open(desk, [unit.id]) if each.holder == unit.id
        ],
    }
    return lines + [line for heading, found in extras.items() if found for line in (Line(heading), *found)]


def _offices(call: Call, unit: Unit, run: Run | None, asked: str) -> list[str]:
    offices = sorted({office for each in playbook_of(call, unit, run) for office in each.offices})
    if matching := [office for office in offices if squeeze(asked) in squeeze(office)]:
        return matching
    cause = f"{call.quote(asked)} is neither a unit nor an office of {unit.name}."
    if close := nearest(asked, [*offices, *(each.id for each in call.desk.roster.units)]):
        raise Refusal(f"{cause} Did you mean:", f"due {close}")
    raise Refusal(f"{cause} Offices: {listed(offices, 20)}.")


@command(
    "Checklist",
    "done [checklist] <ids> [note]",
    "tick measures off",
    "done 2.05 2.06",
    "done 2.01-2.09",
    "done 2.01-2.09 except 2.07",
    "done 2.05 for clb-4 at 0310",
    "done uxo 3.2",
    "done T-1",
    right=Right.MEMBER,
    basic=True,
)
def done(call: Call) -> list[Line]:
    """A range takes in only the measures that your unit owes. Name the checklist where an id could be on two."""
    return list(ask_commands.answer(call)) if ask_commands.ask_id(call.words.peek()) else _work(call, "done")


@command(
    "Checklist",
    "na [checklist] <ids> <why>",
    "a measure does not apply",
    "na 2.08 we have no vehicles",
    right=Right.MEMBER,
    free_text=True,
    basic=True,
)
def not_applicable(call: Call) -> list[Line]:
    return _work(call, "na", "why it does not apply")


@command(
    "Checklist",
    "blocked [checklist] <ids> <why>",
    "a measure cannot be done",
    "blocked 2.07 no plywood left",
    right=Right.MEMBER,
    free_text=True,
    basic=True,
)
def blocked(call: Call) -> list[Line]:
    """The unit above is told at once. Tick the measure off when the block is lifted."""
    return _work(call, "blocked", "what is blocking it")
