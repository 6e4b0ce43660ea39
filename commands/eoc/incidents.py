"""Incidents other than the storm, and the other conditions."""

from commands.call import Call, Right
from commands.eoc import still_open
from commands.reading.words import Refusal, nearest
from commands.registry import command
from config.roster import Unit
from playbooks.checklist import Checklist
from playbooks.plan import squeeze
from watch.eoc import runs
from watch.facts.centre import Condition, Run
from watch.facts.paperwork import ExportAsked, Selection
from watch.ledger.posts import Line, Urgency, count, listed, say
from watch.ledger.prompts import NO_PROMPT

OTHER = Checklist(
    name="", title="Incident", kind="incident", phases=("response", "recovery"), opens_at="response", measures=()
)


@command(
    "Incidents",
    "incident open <kind> <what> | phase <phase> | close",
    "open, move on or close an incident",
    "incident open uxo found near bldg 5696",
    "incident open other fire in bldg 100",
    "incident phase recovery",
    "incident close I-1",
    right=Right.WATCH,
    shows=True,
    free_text=True,
)
def incident(call: Call) -> list[Line]:
    """A camp opens its own; the top unit opens one across all camps, or one camp's with `for <camp>`. While more
    than one thing is going on, put the incident's number straight after any command's name, as in `report I-1
    damage ...`.
    """
    if not call.words:
        return list(list_incidents(call))
    verb = call.words.accept("open", "phase", "close")
    if verb is None:
        raise Refusal('Say "open", "phase" or "close", such as:', call.command.examples[0])
    call.qualifiers(before_text=True)
    return _open(call) if verb == "open" else _phase(call) if verb == "phase" else _close(call)


@command("Incidents", "incidents", "the open incidents", "incidents")
def list_incidents(call: Call) -> list[Line]:
    call.end()
    return [runs.incident_line(call.desk, run) for run in runs.incidents(call.desk, call.echelon, below=True)] or [
        say("No incident is open.")
    ]


def _open(call: Call) -> list[Line]:
    desk = call.desk
    book = (
        OTHER
        if call.words.accept("other")
        else call.words.longest(lambda text: runs.playbook_called(desk, "incident", text))
    )
    if book is None:
        kinds = [name for name, each in desk.site.runnable.items() if each.kind == "incident"]
        close = nearest(call.words.peek(), kinds)
        cause = f"Start with its kind: {', '.join(kinds)}, or other. Such as:"
        call.words.take() if close else None
        raise Refusal(cause, f"incident open {close or 'other'} {call.words.rest()}".strip())
    text, unit = call.text(), call.certain_unit()
    if not call.stands_watch_over(unit) or (unit.kind != "camp" and unit is not desk.roster.top):
        raise Refusal(
            f"An incident is opened by the watch of a camp, or of {desk.roster.top.name}. Tell them at once:",
            f"sigact {text}",
        )
    twin = next(
        (each for each in runs.incidents(desk) if (each.unit, each.playbook, each.text) == (unit.id, book.name, text)),
        None,
    )
    if twin:
        return [say(f"That is already open, as {twin.id}. Nothing changed.")]
    run = runs.begin(desk, book, f"I-{desk.picture.next_number(Run, 'incident')}", unit, call.at, text)
    head = [Line(f"INCIDENT {run.label}, {unit.name}:", f"{text} ({desk.short(call.at)})".lstrip())]
    _announce(call, run, head, [say(book.guidance)] if book.guidance else [], Urgency.ALERT)
    answer = call.recorded(unit, f"{run.title} opened" + (f": {text}" if text else ""))
    # The alert has already said it all in the incident's own rooms.
    return [say(f"Recorded as {answer.text.rpartition(' ')[2]}.")] if desk.where == desk.roster.room(unit) else [answer]


def _announce(call: Call, run: Run, head: list[Line], guidance: list[Line], urgency: Urgency) -> None:
    """Each room that has work hears its first measures; those above hear the fact."""
    desk, rooms = call.desk, dict[str, list[Unit]]()
    call.concerns(run.id)
    for unit in runs.owing(desk, run):
        rooms.setdefault(desk.roster.room(unit), []).append(unit)
    for room, units in rooms.items():
        work = runs.first_lines(desk, run, units[0], run.phase) if run.open else []
        everyone = [user for unit in units for user in desk.people(unit)] if run.open else []
        desk.tell(
            room,
            [*(head if room != desk.where or urgency is Urgency.ALERT else []), *guidance, *work],
            everyone,
            urgency,
            prompt=runs.prompt(run) if work else NO_PROMPT,
        )
    for unit in desk.roster.above(runs.owing(desk, run)[0]):
        if desk.roster.room(unit) not in rooms:
            desk.tell(desk.roster.room(unit), head, desk.wake(unit, head) if urgency is Urgency.ALERT else [], urgency)
    desk.relay(
        "incident",
        f"{run.id} {run.phase} {run.open} {run.at}",
        head,
        data={"id": run.id, "phase": run.phase, "open": run.open},
    )


def _meant(call: Call, example: str) -> tuple[Run, Unit]:
    desk = call.desk
    book = call.words.longest(lambda text: runs.playbook_called(desk, "incident", text))
    call.qualifiers(before_text=True)
    found = [
        each for each in runs.incidents(desk, call.echelon, below=True) if book is None or each.playbook == book.name
    ]
    if call.named_incident:
        found = [call.named_incident] * call.named_incident.open
    if len(found) != 1:
        cause = f"That could be {listed(each.label for each in found)}. Say which, such as:"
        raise (
            Refusal(cause, example.format(found[0].id))
            if found
            else Refusal("No such incident is open. For the list:", "incidents")
        )
    unit = desk.roster.get(found[0].unit) or desk.roster.top
    if not call.stands_watch_over(unit):
        raise Refusal(f"{found[0].label} is run by {unit.name}. Ask its watch.")
    return found[0], unit


def _phase(call: Call) -> list[Line]:
    desk = call.desk
    phases = {phase for book in (OTHER, *desk.site.runnable.values()) for phase in book.phases}
    phase = call.words.accept(*phases)
    run, unit = _meant(call, f"incident phase {{}} {phase or '<phase>'}")
    phase, own = phase or call.words.take(), desk.site.runnable.get(run.playbook, OTHER).phases
    if phase not in own:
        raise Refusal(f"The phases are {', '.join(own)}. Such as:", f"incident phase {run.id} {own[-1]}")
    call.end()
    if phase == run.phase:
        return [say(f"{run.label} is already in {phase}. Nothing changed.")]
    call.not_before(run.began, run.id, "was opened")
    call.concerns(run.id)
    run = runs.change(desk, run, call.at, phase=phase)
    if not desk.picture.stands(run):
        return [call.recorded(unit, f"{run.title} was in {phase}")]
    runs.open_phase(desk, run, phase, call.at)
    _announce(call, run, [Line(f"{run.label}, {unit.name}:", f"now in {phase}.")], [], Urgency.ANSWER)
    return [call.recorded(unit, f"{run.title} is now in {phase}")]


def _close(call: Call) -> list[Line]:
    desk = call.desk
    run, unit = _meant(call, "incident close {}")
    note = call.text()
    lapsed = runs.close(desk, run, call.at)
    head = [Line(f"{run.label}, {unit.name}:", f"closed. {note}".strip())]
    _announce(call, run.model_copy(update={"open": False}), head, [], Urgency.ANSWER)
    if not desk.exercise:
        desk.record(
            ExportAsked(
                key=f"{run.id} {call.at.isoformat()}",
                format="bundle",
                selection=Selection(storm=run.id),
                why=f"{run.id} closed",
            )
        )
    left = [say(f"{count(lapsed, 'measure')} lapsed, recorded as not done.")] if lapsed else []
    return [
        call.recorded(unit, f"{run.title} closed" + (f": {note}" if note else "")),
        *left,
        *still_open.of_incident(desk, run),
    ]


def _condition(call: Call) -> list[Line]:
    desk, name = call.desk, call.command.name.upper()
    values = desk.plan.conditions.get(name, ())
    before = next((each for each in runs.conditions(desk, call.echelon) if each.name == name), None)
    if not call.words:
        return [
            Line(f"{name} {before.value}", f"since {desk.long(before.at)}.")
            if before
            else say(f"No {name} has been recorded.")
        ]
    spellings = {squeeze(each[:1]): each for each in values} | {squeeze(each): each for each in values}
    value = call.words.longest(lambda text: spellings.get(squeeze(text)), 2)
    if value is None:
        raise Refusal(
            f"{call.quote(call.words.peek())} is not one of {', '.join(values) or 'the conditions in this plan'}."
        )
    call.end()
    unit = call.certain_unit()
    if not call.stands_watch_over(unit):
        raise Refusal(f"Only the watch of {unit.name} may record its {name}.")
    family = desk.roster.family(unit)
    if all(any((each.name, each.value) == (name, value) for each in runs.conditions(desk, one)) for one in family):
        return [say(f"{name} {value} is already in force. Nothing changed.")]
    said = desk.record(Condition(name=name, value=value, unit=unit.id, at=call.at))
    line = Line(f"{name} {value}", f"for {unit.name}, as of {desk.long(call.at)}.")
    later = [each for each in family if said not in runs.conditions(desk, each)]
    for each in (*(each for each in family if each not in later), *desk.roster.above(unit)):
        desk.tell_unit(each, [] if desk.roster.room(each) == desk.where else [line], wake=True)
    desk.relay("incident", f"{name} {value} {unit.id} {call.at}", [line], data={name.lower(): value, "unit": unit.id})
    kept = [say(f"A later entry stands for {listed(each.name for each in later)}.")] * bool(later and unit not in later)
    return [call.recorded(unit, f"{name} {value} set"), *kept]


command(
    "Incidents",
    "fpcon [condition]",
    "record the force protection condition, or see it",
    "fpcon charlie",
    "fpcon",
    right=Right.WATCH,
    shows=True,
)(_condition)
command(
    "Incidents",
    "hpcon [condition]",
    "record the health protection condition, or see it",
    "hpcon bravo",
    "hpcon",
    right=Right.WATCH,
    shows=True,
)(_condition)
