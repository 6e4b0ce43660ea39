"""Putting a chaser off."""

from datetime import datetime, timedelta

from commands.call import Call, Right
from commands.eoc.due_times import when_next
from commands.eoc.requests import ask_id
from commands.reading.words import Doubt, Refusal
from commands.registry import command
from commands.typhoon.acks import deadlines_named
from config.roster import Unit
from watch.duties import deadlines
from watch.eoc import requests
from watch.facts.attention import Snoozed
from watch.ledger.attention import EVERYTHING
from watch.ledger.posts import Line, listed, say, span


@command(
    "Level",
    "snooze [request or deadline] [how long] [why]",
    "put a chaser off for a while",
    "snooze 30m",
    "snooze accountability 1h phones are down",
    "snooze T-1 until 1500",
    "snooze off",
    right=Right.MEMBER,
    free_text=True,
)
def snooze(call: Call) -> list[Line]:
    """With nothing named it covers every chaser to your unit, or as a reply those of that post. It lasts 30 minutes
    unless you say, at most 2 hours, and three times running. Nothing falls due any later, and the unit above is told.
    Alerts, radio checks and danger to people are never put off."""
    if call.words.accept("off", "cancel", "stop", "end", "clear", "none"):
        return _end(call)
    unit, topics = _what(call)
    until, desk, chasing = _until(call), call.desk, call.desk.plan.chasing
    why, longest = call.text(), timedelta(minutes=chasing.longest_snooze_minutes)
    if not desk.now < until <= desk.now + longest:
        most = f"A snooze may last up to {span(desk.now, desk.now + longest)} from now, such as:"
        raise Refusal(most, f"snooze {chasing.longest_snooze_minutes}m")
    lately = desk.now - 2 * chasing.most_snoozes * longest
    before = [
        each
        for stack in desk.picture.stacks(Snoozed, unit.id).values()
        for each in stack
        if lately < each.at < each.until
    ]
    for topic, name in topics.items():
        same = {each.at for each in before if EVERYTHING in (topic, each.what) or topic == each.what}
        if len(same) >= chasing.most_snoozes:
            raise Refusal(
                f"{unit.name} has put off {name} {len(same)} times, which is the limit. Tell the unit above why."
            )
        desk.record(Snoozed(what=topic, unit=unit.id, until=until, why=why, at=desk.now))
    summary = f"{listed(topics.values())} snoozed until {desk.short(until)}" + f": {why}" * bool(why)
    call.pass_up(unit, [Line(f"{unit.name}:", summary)], routine=True)
    return [call.recorded(unit, summary), say("It is still owed, and no later. Alerts and radio checks still come.")]


def _end(call: Call) -> list[Line]:
    call.end()
    desk, unit = call.desk, call.certain_unit()
    standing = [each for each in desk.picture.all(Snoozed, unit.id) if each.until > desk.now]
    for each in standing:
        desk.record(Snoozed(what=each.what, unit=unit.id, until=desk.now, at=desk.now))
    return [call.recorded(unit, "snooze ended") if standing else say(f"{unit.name} has no snooze. Nothing changed.")]


def _what(call: Call) -> tuple[Unit, dict[str, str]]:
    """The unit, and each topic with its name."""
    desk = call.desk
    request, names = call.words.longest(ask_id, 2), deadlines_named(call)
    call.qualifiers(before_text=True)
    if call.words.looks_at(ask_id, 2) or (request and names):
        raise Refusal("Snooze each request by itself, or all your chasers at once:", "snooze 30m")
    if request:
        found = requests.find(desk.picture, request)
        if found is None or found.outcome:
            raise Refusal(f"{request} is not open. For those that are:", "requests")
        call.concerns(found.ask.incident)
        return call.speaks_for(desk.roster.get(found.holder) or desk.roster.top), {requests.topic(found): request}
    unit = call.certain_unit()
    owed = [each.deadline for each in deadlines.waiting(desk, [unit.id]) if each.deadline.id in names]
    if names and not owed:
        raise Refusal(f"{unit.name} does not owe {listed(names)} now. What it owes:", "deadlines")
    return unit, {deadlines.topic(each): each.id for each in owed} or {EVERYTHING: "all chasers"}


def _until(call: Call) -> datetime:
    call.words.accept("for", "until", "till", "to", "by")
    number = call.words.peek()
    if until := when_next(call):
        return until
    if number[:1].isdigit():
        raise Doubt("For how long?", *(call.said.replace(number, number + each, 1) for each in "mh"), fix="snooze 30m")
    if (later := call.read(call.words.remaining()).all("time", "duration")) and not call.colon_next():
        raise Refusal("Put how long before the reason, such as:", f"{call.head} {later[0].text} <why>")
    return call.desk.now + timedelta(minutes=call.desk.plan.chasing.snooze_minutes)
