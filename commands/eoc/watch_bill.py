"""Who has the watch, and handing it over."""

from datetime import timedelta
from itertools import takewhile

from commands.call import AS_TEXT, Call, Right
from commands.reading.words import Refusal, narrow
from commands.registry import command
from config.roster import USER_ID, Unit
from watch import summary
from watch.duties import deadlines, former_units, measures, numbered_reports
from watch.eoc import positions, requests, runs
from watch.facts.centre import SignIn
from watch.facts.chat import Action, Undone
from watch.facts.records import Handover, OnWatch
from watch.ledger.posts import Line, capped, clip, count, item, listed, say

FIRST_SHIFT = timedelta(hours=12)
ROUTINE = ("done", "na", "lmr", "staged", "watch", "handover")


@command(
    "The watch",
    "watch [take <position> | leave]",
    "take the watch, or see who has it",
    "watch take watch officer",
    "watch leave",
    "watch",
    right=Right.MEMBER,
    shows=True,
    free_text=True,
)
def watch(call: Call) -> list[Line]:
    """While anyone has taken a unit's watch, its reminders and chasers go to them alone."""
    desk, user = call.desk, call.message.sender
    if not call.words:
        unit = call.echelon
        units = [*reversed(list(desk.roster.above(unit))), *desk.roster.family(unit)]
        held = [each for one in units for each in desk.picture.all(OnWatch, one.id) if each.user]
        lines = [
            item(f"{each.position}, {each.user}, since {desk.short(each.at)}", f"{desk.roster.name(each.unit)}:")
            for each in held
        ]
        return (
            [Line("On watch"), *lines]
            if lines
            else [
                say(
                    "Nobody has taken the watch, so chasers go to all of a unit's watch standers. To take it:",
                    "watch take <position>",
                )
            ]
        )
    verb = call.words.accept("take", "leave")
    if verb is None:
        raise Refusal('Say "take" or "leave", such as:', call.command.examples[0])
    position, unit = " ".join(call.text().split()), call.unit
    if unit.id not in call.roles:
        raise Refusal(f"You are not on the roster of {unit.name}. First:", f"roster add {user} {unit.id} watch")
    if verb == "take":
        return _take(call, unit, position or "watch officer", "")
    if not positions.leave(desk, unit, user, call.at):
        return [say(f"You do not have the watch of {unit.name}. Nothing changed.")]
    return [call.recorded(unit, f"{user} left the watch"), _chasers(call, unit)]


def _chasers(call: Call, unit: Unit) -> Line:
    return say(f"Chasers now go to {listed(call.desk.on_duty(unit))}.")


def _take(call: Call, unit: Unit, typed: str, lead: str) -> list[Line]:
    desk, user, position = call.desk, call.message.sender, positions.name_of(call.desk, typed)
    if len(position) > 40:
        raise Refusal("A position's name may have 40 characters.")
    before = desk.picture.get(OnWatch, unit.id, position.casefold())
    if before and before.user == user and not lead:
        return [say(f"You have had that watch since {desk.short(before.at)}. Nothing changed.")]
    work = positions.take(desk, unit, position, user, call.at)
    relieved = f", relieving {before.user}" if before and before.user not in (None, user) else ""
    return [call.recorded(unit, f"{user} {lead}has the watch as {position}{relieved}"), _chasers(call, unit), *work]


@command(
    "The watch",
    "signin [position]",
    "sign in to the operations centre (ICS 211)",
    "signin",
    "signin planning",
    right=Right.MEMBER,
    aliases=("sign-in", "checkin"),
    free_text=True,
)
def signin(call: Call) -> list[Line]:
    """With a position, you take it too, and are handed its checklist."""
    desk, user = call.desk, call.message.sender
    position, unit = positions.name_of(desk, " ".join(call.text().split())), call.unit
    before = desk.picture.get(SignIn, "", user)
    if before and before.present and (before.position, before.incident) == (position, call.incident):
        return [say(f"You signed in at {desk.short(before.at)}. Nothing changed.")]
    desk.record(SignIn(user=user, unit=unit.id, present=True, position=position, incident=call.incident, at=call.at))
    return _take(call, unit, position, "signed in and ") if position else [call.recorded(unit, f"{user} signed in")]


@command(
    "The watch",
    "signout",
    "sign out, and leave any position",
    "signout",
    right=Right.MEMBER,
    aliases=("sign-out", "checkout"),
)
def signout(call: Call) -> list[Line]:
    call.end()
    desk, user = call.desk, call.message.sender
    before = desk.picture.get(SignIn, "", user)
    if before is None or not before.present:
        return [say("You are not signed in. Nothing changed.")]
    unit = desk.roster.get(before.unit) or call.unit
    call.concerns(before.incident)
    desk.record(before.model_copy(update={"present": False, "at": call.at}))
    held = positions.leave(desk, unit, user, call.at)
    return [call.recorded(unit, f"{user} signed out"), *([say(f"Nobody now has: {listed(held)}.")] if held else [])]


@command(
    "The watch",
    "handover [to <user>] [note]",
    "brief the relief, and log the turnover",
    "handover",
    "handover to @relief:example.org generator needs fuel at 0400",
    right=Right.MEMBER,
    free_text=True,
)
def handover(call: Call) -> list[Line]:
    """The brief covers the time since the last handover, or the last 12 hours. With `to`, your positions pass to
    the relief.
    """
    desk, relief = call.desk, None
    if call.words.accept("to") or call.words.peek().startswith("@"):
        relief = narrow(call.words.typed()).strip("<>.:")
        call.words.take()
        if not USER_ID.fullmatch(relief):
            cause = "The watch has not passed: mention the relief, or give their full user id."
            raise Refusal(f"{cause}{AS_TEXT} For the ids:", "roster show")
    note, unit = call.text(), call.unit
    if relief and relief not in desk.people(unit):
        raise Refusal(f"{call.quote(relief)} is not on the roster of {unit.name}. For those who are:", "roster show")
    brief = _brief(call, unit)
    desk.record(Handover(unit=unit.id, relief=relief, note=note, at=call.at))
    if relief:
        held = [each.position for each in desk.picture.all(OnWatch, unit.id) if each.user == call.message.sender]
        for position in held or ["watch officer"]:
            brief += positions.take(desk, unit, position, relief, call.at)
        desk.tell(desk.where, [], [relief])
    closing = [] if relief else [say("Relief, when you have it:", "watch take <position>")]
    head = call.recorded(unit, "watch handed over" + (f" to {relief}" if relief else ""))
    return [head, *([Line("Note:", note)] if note else []), *brief, *closing]


def _brief(call: Call, unit: Unit) -> list[Line]:
    desk = call.desk
    family = former_units.family(desk, unit)
    last = desk.picture.get(Handover, "", unit.id)
    since = last.at if last else desk.now - FIRST_SHIFT
    recent = takewhile(
        lambda each: each.seq > last.seq if last else each.at > since - timedelta(days=30), desk.picture.newest(Action)
    )
    shift = [each for each in recent if (last or each.at > since) and (each.unit in family or each.command == "tccor")]
    undone = [each for each in desk.picture.all(Undone) if each.at > since and each.unit in family]
    levels = [each for each in shift if each.command == "tccor"]
    others = [each for each in shift if each.command not in (*ROUTINE, "tccor")]
    notable = sorted([*levels, *others[:10]], key=lambda each: each.seq)
    lines = [
        *summary.status_lines(desk, unit),
        Line(f"Since {desk.short(since)}:", "" if shift or undone else "nothing was recorded."),
    ]
    lines += [item(f"{desk.roster.name(each.unit)}: {clip(each.summary)}", desk.short(each.at)) for each in notable]
    if rest := len(shift) - len(notable):
        lines.append(item(f"{count(rest, 'other entry', 'other entries')}, such as ticks and radio checks."))
    lines += [item(f"withdrawn: {clip(each.summary)}", desk.short(each.at)) for each in undone[-3:]]
    if owed := measures.unfinished(desk, unit.id):
        lines.append(Line("Open measures:", f"{listed((each.measure.id for each in owed), 12)}."))
    if still := [
        each.first.id
        for each in numbered_reports.open_from_before(desk, family)
        + numbered_reports.filed(desk, numbered_reports.CLOSABLE, family)
        if not each.closed
    ]:
        lines.append(Line("Open reports:", f"{listed(still, 12)}."))
    lines += runs.list_lines(desk, runs.own(desk, unit), unit)
    if asked := [requests.line(desk, each) for each in requests.still_open(desk, family)]:
        lines += [Line("Unanswered"), *capped(asked, 6, "requests")]
    clocks = [
        deadlines.deadline_line(desk, deadline, listed(map(desk.roster.name, owing), 3))
        for deadline, owing in deadlines.grouped(deadlines.waiting(desk, family))
    ]
    return lines + ([Line("Deadlines"), *capped(clocks, 6, "deadlines")] if clocks else [])
