"""Working a checklist one measure at a time, by taps."""

from commands.call import Call
from commands.intake.responses import context
from commands.intake.responses.context import Shown
from config.roster import Unit
from watch.duties import measures
from watch.duties.measures import Standing
from watch.facts.centre import Run
from watch.facts.taps import Prompted
from watch.ledger.entries import stamp
from watch.ledger.posts import Line, clip, count, listed, say
from watch.ledger.prompts import BLOCKED, NEXT, NOT_APPLICABLE, SKIP, YES, Prompt
from watch.typhoon import alerts, attainment

HOW = say(f"Tap or reply: {YES} done, {NOT_APPLICABLE} na (does not apply), {BLOCKED} blocked, {SKIP} skip.")


def show_next(call: Call, unit: Unit, run: Run | None, offices: list[str], office: str, after: str = "") -> None:
    """The first open measure, or the first past `after`. Those skipped come round again."""
    desk = call.desk
    whole = [
        each
        for each in measures.checklist(desk, unit.id, run=run)
        if not offices or set(offices) & set(each.measure.offices)
    ]
    start = next((place + 1 for place, each in enumerate(whole) if each.measure.id == after), 0)
    around = [*whole[start:], *whole[:start]]
    left = [each for each in around if each.status == "open"]
    title = ", ".join(filter(None, (unit.name, run.label if run else "", listed(offices))))
    blocked = [each for each in around if each.status == "blocked"]
    # Asked for when nothing else is open, a blocked one comes up again, so that it too is ticked off by a tap.
    left = left or blocked * (call.command.name == "next")
    if not left:
        _finished(call, unit, run, title, office, blocked)
        return
    measure = left[0].measure
    book = desk.site.runnable.get(run.playbook) if run else desk.site.checklist_of.get(unit.id)
    # The playbook may since have put another measure under that id.
    same = (each for each in (book.measures if book else ()) if (each.id, each.text) == (measure.id, measure.text))
    guidance = next((each.guidance for each in same), "")
    lines = [
        say(f"{title}: {count(len(left), 'measure')} left."),
        Line(measure.id, "CCIR: " * measure.ccir + measure.text),
        *([Line("BLOCKED:", clip(left[0].mark.why))] if left[0].mark and left[0].status == "blocked" else []),
        *[say(guidance)] * bool(guidance),
        *measures.carried_note(desk, left[:1]),
        *[say(f"Action: {listed(measure.offices)}.")] * (unit.kind != "tenant" and not offices),
        HOW,
    ]
    _put(call, lines, Prompt((_shown(unit, run, left[0], office).subject,), (YES, NOT_APPLICABLE, BLOCKED, SKIP)))


def _shown(unit: Unit, run: Run | None, each: Standing, office: str) -> Shown:
    return Shown(
        unit.id, run.type if run else "", run.id if run else "", each.measure.id, stamp(each.opened.at), office
    )


def ask_why(call: Call, shown: Shown, verb: str) -> None:
    question = f"Why does {shown.measure} not apply?" if verb == "na" else f"What is blocking {shown.measure}?"
    lines = [Line(question, f"Reply with the reason; it is not recorded until then. To go back, tap {NEXT}.")]
    _put(call, lines, Prompt((shown.subject, ("why", verb)), (NEXT,)))


def _finished(call: Call, unit: Unit, run: Run | None, title: str, office: str, blocked: list[Standing]) -> None:
    desk, level = call.desk, call.desk.level
    lines = [Line(f"{title}:", "no measure is left open.")]
    if blocked:
        lines.append(
            say(
                f"Still blocked: {listed(each.measure.id for each in blocked)}. Once lifted, tap {NEXT} or send",
                "next",
            )
        )
        _put(call, lines, Prompt((_shown(unit, run, blocked[0], office).subject,), (NEXT,)))
        return
    if others := measures.checklist(desk, unit.id, ["open"], run):
        lines.append(say(f"Other offices have {len(others)}."))
    if run or level is None or attainment.has_attained(desk, unit.id, level.level):
        _put(call, lines, Prompt())
    elif unit.id in call.roles:
        _put(call, [*lines, alerts.ATTAIN], Prompt((alerts.subject(level),)))
    else:
        _put(call, [*lines, say("When ready:", f"attain {level.level} for {unit.id}")], Prompt())


def _put(call: Call, lines: list[Line], prompt: Prompt) -> None:
    """In a room it goes in a thread: the one in use, or else one on the command, or on the first measure shown."""
    desk, message = call.desk, call.message
    thread = message.thread
    if thread is None and not message.direct:
        walking = context.shown(call.context) is not None
        tapped = not message.text
        thread = (
            (message.reply_to or message.follows) if walking else None if tapped else message.edits or message.event_id
        )
    desk.tell(desk.where, lines, prompt=prompt, thread=thread)
    desk.record(Prompted(to=message.sender, room=desk.where, thread=thread, context=prompt.context, at=desk.wall))
