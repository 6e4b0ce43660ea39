"""Who has the watch, and handing it over."""

from datetime import timedelta
from itertools import takewhile

from commands.call import AS_TEXT, Call, Right
from commands.eoc import still_open
from commands.reading.words import Doubt, Refusal, narrow
from commands.registry import command
from config.roster import USER_ID, Unit
from watch import summary
from watch.duties import deadlines, former_units, measures
from watch.eoc import positions, requests, runs
from watch.facts.centre import SignIn
from watch.facts.chat import Action, Undone
from watch.facts.records import Handover, OnWatch
from watch.ledger import attention
from watch.ledger.entries import time_order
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
        held = [each for one in units for each in desk.watches(one.id) if each.user in desk.people(one)]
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
    return [call.recorded(unit, f"{user} left the watch"), _chasers(call, unit), *_left_behind(call, unit)]


def _chasers(call: Call, unit: Unit) -> Line:
    return say(f"Chasers now go to {listed(attention.woken(call.desk, unit).users)}.")


def _left_behind(call: Call, unit: Unit) -> list[Line]:
    desk, user = call.desk, call.message.sender
    return [] if positions.held_by(desk, unit, user) else still_open.of_watch(desk, unit, user)


def _take(call: Call, unit: Unit, typed: str, lead: str) -> list[Line]:
    desk, user, position = call.desk, call.message.sender, positions.name_of(call.desk, typed)
    if len(position) > 40:
        raise Refusal("A position's name may have 40 characters.")
    before = desk.picture.get(OnWatch, unit.id, position.casefold())
    if before and before.user == user and before in desk.watches(unit.id) and not lead:
        return [say(f"You have had that watch since {desk.short(before.at)}. Nothing changed.")]
    work = positions.take(desk, unit, position, user, call.at)
    took_over = position in positions.held_by(desk, unit, user)
    relieved = f", relieving {before.user}" if took_over and before and before.user not in (None, user) else ""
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
    left = [each for each in held if each not in positions.held_by(desk, unit, user)]
    after = [say(f"Nobody now has: {listed(left)}."), *_left_behind(call, unit)] if left else []
    return [call.recorded(unit, f"{user} signed out"), *after]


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
    desk, relief = call.desk, _relief(call)
    note, unit = call.text(), call.unit
    if relief and relief not in desk.people(unit):
        raise Refusal(f"{call.quote(relief)} is not on the roster of {unit.name}. For those who are:", "roster show")
    brief = _brief(call, unit) + still_open.reminders_of(desk, call.message.sender)
    desk.record(Handover(unit=unit.id, relief=relief, note=note, at=call.at))
    if relief:
        held = positions.held_by(desk, unit, call.message.sender)
        for position in held or ["watch officer"]:
            brief += positions.take(desk, unit, position, relief, call.at)
        desk.tell(desk.where, [], [relief])
    closing = [] if relief else [say("Relief, when you have it:", "watch take <position>")]
    head = call.recorded(unit, "watch handed over" + (f" to {relief}" if relief else ""))
    return [head, *([Line("Note:", note)] if note else []), *brief, *closing]


def _relief(call: Call) -> str | None:
    """A name is never taken for a note: the watch would seem to have passed."""
    head, people = call.head, [each for each in call.desk.people(call.unit) if each != call.message.sender]
    if call.words.peek() in ("over", "watch") and call.words.peek(1) == "to":
        call.words.take()
    if not (call.words.accept("to") or call.words.peek().startswith("@")):
        note = "" if call.colon_next() else call.words.remaining()
        words = {word.strip("<>.,:;()") for word in narrow(note).split()}
        if named := [each for each in people if each in words]:
            choices = (f"{head} to {each} {note}" for each in named[:2])
            raise Doubt("The watch has not passed. Is that the relief?", *choices, f"{head} : {note}")
        return None
    relief = narrow(call.words.typed()).strip("<>.:")
    name = call.words.take().lstrip("@")
    if USER_ID.fullmatch(relief):
        return relief
    cause = "The watch has not passed: mention the relief, or give their full user id."
    if alike := [each for each in people if each[1:].partition(":")[0].casefold() == name]:
        raise Doubt(cause, *(f"{head} to {each} {call.words.remaining()}" for each in alike), fix="roster show")
    raise Refusal(f"{cause}{AS_TEXT} For the ids:", "roster show")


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
    others = sorted((each for each in shift if each.command not in (*ROUTINE, "tccor")), key=time_order)
    notable = [*levels, *others[-10:]]
    events: list[Action | Undone] = [*notable, *undone[-3:]]
    lines = [
        *summary.status_lines(desk, unit),
        Line(f"Since {desk.short(since)}:", "" if shift or undone else "nothing was recorded."),
    ]
    for each in sorted(events, key=time_order):
        lead = "withdrawn" if isinstance(each, Undone) else desk.roster.name(each.unit)
        lines.append(item(f"{lead}: {clip(each.summary)}", desk.short(each.at)))
    if rest := len(shift) - len(notable):
        lines.append(item(f"{count(rest, 'other entry', 'other entries')}, such as ticks and radio checks."))
    if owed := measures.unfinished(desk, unit.id):
        lines.append(Line("Open measures:", f"{listed((each.measure.id for each in owed), 12)}."))
    if still := still_open.open_reports(desk, unit):
        lines.append(Line("Open reports:", f"{listed(still, 12)}."))
    lines += still_open.resources_of(desk, unit)
    lines += runs.list_lines(desk, runs.own(desk, unit), unit)
    if asked := [requests.line(desk, each) for each in requests.still_open(desk, family)]:
        lines += [Line("Unanswered"), *capped(asked, 6, "requests")]
    clocks = [
        deadlines.deadline_line(desk, deadline, listed(map(desk.roster.name, owing), 3))
        for deadline, owing in deadlines.grouped(deadlines.waiting(desk, family))
    ]
    return lines + ([Line("Deadlines"), *capped(clocks, 6, "deadlines")] if clocks else [])
