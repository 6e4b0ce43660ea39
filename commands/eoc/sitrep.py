"""Drafting, amending and releasing situation reports."""

from commands.call import Call, Right
from commands.reading.words import Refusal
from commands.registry import command
from playbooks.plan import squeeze
from reports import situation
from watch.eoc import runs
from watch.facts.centre import Run, Sitrep
from watch.ledger.posts import Line, listed, say


@command(
    "Operations centre",
    "sitrep [initial | set <heading> <text> | add <comment> | release]",
    "draft a situation report, and release it",
    "sitrep",
    "sitrep initial",
    "sitrep set shelters gym open, 40 people",
    "sitrep release",
    right=Right.WATCH,
    free_text=True,
)
def sitrep(call: Call) -> list[Line]:
    """The draft is drawn from the log, and goes nowhere until a watch stander releases it. `initial` drafts the initial
    emergency report. What you write is kept if you draft it again."""
    desk = call.desk
    for_storm = bool(call.words.accept("storm", "typhoon"))
    if for_storm:
        call.concerns("")
    verb = call.words.accept("initial", "set", "add", "release", "draft")
    call.qualifiers(before_text=verb in ("set", "add"))
    unit = call.certain_unit()
    if not call.stands_watch_over(unit):
        raise Refusal(f"Only the watch of {unit.name} may do that.")
    drafts = [each for each in desk.picture.all(Sitrep, unit.id) if not each.released]
    if verb in ("set", "add", "release"):
        drafts = [each for each in drafts if not call.named_incident or each.incident == call.named_incident.id]
        drafts = [each for each in drafts if not (for_storm and each.incident)]
        if len(drafts) != 1:
            which = Refusal(
                f"There are drafts on {listed(each.subject for each in drafts)}. Say which:",
                f"sitrep <number, or storm> {verb}",
            )
            raise which if drafts else Refusal("There is no draft. Make one:", "sitrep")
        call.concerns(drafts[0].incident)
        return _release(call, drafts[0]) if verb == "release" else _amend(call, drafts[0], verb)
    call.end()
    return _draft(call, verb == "initial", for_storm)


def _draft(call: Call, initial: bool, for_storm: bool) -> list[Line]:
    desk, unit = call.desk, call.unit
    run = desk.picture.get(Run, "incident", call.incident)
    rivals = runs.incidents(desk, unit, below=True)
    if run is None and rivals and not for_storm and not (desk.level and desk.level.storm_open):
        if len(rivals) > 1:
            raise Refusal(
                f"That could be on {listed(each.label for each in rivals)}. Say which:", f"sitrep {rivals[0].id}"
            )
        run = rivals[0]
        call.concerns(run.id)
    earlier = [
        each for each in desk.picture.history(Sitrep, unit.id, call.incident) if run or each.seq > desk.storm_began
    ]
    number = 0 if initial else 1 + max((each.number for each in earlier if each.released), default=0)
    written = earlier[-1].written if earlier and not earlier[-1].released and earlier[-1].number == number else {}
    sections = (situation.initial_report if initial else situation.situation_report)(desk, unit, run)
    since = next((each.at for each in reversed(earlier) if each.released), run.began if run else None)
    covers = (
        {}
        if initial
        else {
            "Period": f"{f'{desk.long(since)} ' if since else 'Up '}to {desk.long(desk.now)}. Figures are cumulative."
        }
    )
    about = situation.subject(desk, run)
    draft = Sitrep(
        unit=unit.id,
        number=number,
        subject=about,
        sections=covers | sections,
        written=written,
        incident=call.incident,
        at=desk.now,
    )
    return _show_draft(call, desk.record(draft), "drafted")


def _amend(call: Call, draft: Sitrep, verb: str) -> list[Line]:
    headings = {squeeze(word): name for name in draft.sections for word in (name, name.split()[0], name.split()[-1])}
    heading = "Comments" if verb == "add" else call.words.longest(lambda text: headings.get(squeeze(text)), 3)
    if heading is None:
        raise Refusal(f"Start with one of its headings: {', '.join(draft.sections)}.")
    if call.restricted:
        raise Refusal(
            "A situation report gives casualties as numbers only, such as:",
            "sitrep set casualties 2 injured, 1 missing",
        )
    text = call.text("what it should say", call.command.examples[2])
    text = f"{draft.written.get(heading, '')} {text}".strip() if verb == "add" else text
    return _show_draft(
        call, call.desk.record(draft.model_copy(update={"written": draft.written | {heading: text}})), "amended"
    )


def _body(report: Sitrep) -> list[Line]:
    return [Line(f"{heading}:", text) for heading, text in (report.sections | report.written).items() if text]


def _show_draft(call: Call, draft: Sitrep, what: str) -> list[Line]:
    head = call.recorded(call.unit, f"DRAFT {draft.title} on {draft.subject} {what}, not released")
    return [
        head,
        *_body(draft),
        say("To change a part:", "sitrep set <heading> <text>"),
        say("When it is right:", f"sitrep {draft.incident} release".replace("  ", " ")),
    ]


def _release(call: Call, draft: Sitrep) -> list[Line]:
    call.end()
    desk, unit = call.desk, call.unit
    run = desk.picture.get(Run, "incident", draft.incident)
    fresh = (situation.situation_report if draft.number else situation.initial_report)(desk, unit, run)
    moved = [
        name for name, text in fresh.items() if text != draft.sections.get(name) and name not in situation.ALWAYS_MOVING
    ]
    if moved:
        cause = f"Since it was drafted, this has changed: {listed(moved)}. Draft it again; what you wrote is kept:"
        raise Refusal(cause, " ".join(filter(None, ("sitrep", draft.incident, "" if draft.number else "initial"))))
    desk.record(draft.model_copy(update={"released": True, "at": call.at}))
    lines = [
        Line(
            f"{draft.title} from {unit.name} on {draft.subject},",
            f"released {desk.long(call.at)} by {call.message.sender}.",
        ),
        *_body(draft),
    ]
    call.pass_up(unit, lines, wake=True, all_the_way=True)
    desk.relay(
        "sitrep",
        call.message.event_id,
        lines,
        data={"unit": unit.id, "number": draft.number, "sections": draft.sections | draft.written},
    )
    return [call.recorded(unit, f"{draft.title} on {draft.subject} released")]
