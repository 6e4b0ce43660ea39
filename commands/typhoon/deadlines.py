"""Listing and meeting deadlines."""

from commands.call import Call, Right
from commands.reading.words import Refusal, nearest
from commands.registry import command
from commands.typhoon import mark_words, settling
from playbooks.plan import squeeze
from watch.duties import deadlines
from watch.ledger.posts import Line, count, item, listed, say
from watch.typhoon import calendar


@command("Deadlines", "deadlines [unit]", "what is due, and when", "deadlines", "deadlines g-4", basic=True)
def list_deadlines(call: Call) -> list[Line]:
    """Covers your unit and those below it."""
    desk = call.desk
    unit = call.named_unit() if call.words else call.echelon
    call.end()
    family = [each.id for each in desk.roster.family(unit)]
    clocks = deadlines.clocks(desk, family)
    shown = [each for each in clocks if each.waiting or (each.advises and each.deadline.due > desk.now)]
    lines = [Line(f"{unit.name}:", f"{count(sum(each.waiting for each in clocks), 'deadline')} to meet.")]
    for deadline, owing in deadlines.grouped(shown):
        names = listed(map(desk.roster.name, owing), 6) if len(family) > 1 and not deadline.advisory else ""
        lines.append(deadlines.deadline_line(desk, deadline, names))
    if met := [each for each in clocks if each.met]:
        late = [f"{each.deadline.id} ({desk.roster.name(each.unit)})" for each in met if each.late]
        lines.append(say(f"Met on time: {len(met) - len(late)}." + (f" Met late: {listed(late, 5)}." if late else "")))
    return lines


@command(
    "Deadlines",
    "sent <deadline> [note]",
    "a deadline was met outside the chat",
    "sent post-cyclone-report by e-mail",
    right=Right.MEMBER,
    free_text=True,
)
def sent(call: Call) -> list[Line]:
    """Records it as on time or late. A deadline that has a report of its own is met by making that report. A measure
    that is the same duty is ticked with it."""
    desk = call.desk
    ids = {
        squeeze(name): name for name in (*desk.plan.deadlines, *(each.deadline.id for each in deadlines.clocks(desk)))
    }
    name = call.words.longest(lambda text: ids.get(squeeze(text)))
    if name is None:
        close = nearest(call.words.peek(), ids.values())
        cause = f"{call.quote(call.words.peek())} is not a deadline." if call.words else "Say which deadline."
        raise (
            Refusal(f"{cause} Did you mean:", f"sent {close}")
            if close
            else Refusal(f"{cause} For the list:", "deadlines")
        )
    note, unit = mark_words.read_how_sent(call), call.unit
    rounds = [each for each in deadlines.clocks(desk, [unit.id]) if each.deadline.id == name]
    rounds = [each for each in rounds if each.excused or not each.replaced]
    rounds.sort(key=lambda each: not each.waiting)
    if not rounds or rounds[0].deadline.advisory:
        others = [each.unit for each in deadlines.waiting(desk) if each.deadline.id == name]
        below = [each for each in desk.roster.family(unit) if each.id in others]
        if below:
            raise Refusal(
                f"{unit.name} does not owe {name}; {below[0].name} does. To record it for them:",
                f"sent {name} for {below[0].id}",
            )
        raise Refusal(f"{unit.name} does not owe {name} now. What it owes:", "deadlines")
    if rounds[0].met:
        return [Line(f"{unit.name}:", f"{name} was already met, at {desk.short(rounds[0].met.at)}. Nothing changed.")]
    if rounds[0].deadline.percent and rounds[0].deadline.seq > desk.storm_began:
        raise Refusal(f"{name} is met by the figures themselves. Send them:", rounds[0].deadline.how)
    if deadlines.is_late(rounds[0].deadline.at, call.at):
        raise Refusal(f"{desk.short(call.at)} is before {name} opened, at {desk.short(rounds[0].deadline.at)}.")
    lines = settling.meet_by_word(call, unit, rounds[0], note)
    return [call.recorded(unit, f"{name} sent" + (f": {note}" if note else "")), *lines]


@command("Deadlines", "preseason", "the year's dated tasks", "preseason", aliases=("calendar",))
def preseason(call: Call) -> list[Line]:
    """Those who owe each are reminded ahead of it and on the day."""
    call.end()
    desk = call.desk
    today = desk.now.astimezone(desk.site.zone).date()
    lines = []
    for task in sorted(desk.plan.calendar.values(), key=lambda each: calendar.next_date(each, today)):
        day = calendar.next_date(task, today)
        who = listed((unit.name for unit in desk.site.matching(task.who)), 3)
        # A task of a checklist that nobody here works from is no news.
        if who or not any(each.startswith("owes ") for each in task.who):
            lines.append(item(f"{task.text} ({who or ', '.join(task.who).upper()})", f"{day.day} {day:%B %Y}:"))
    return lines or [say("The plan has no dated tasks.")]
