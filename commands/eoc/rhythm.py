"""Operational periods, objectives and meetings."""

import re
from datetime import time, timedelta
from itertools import takewhile

from commands.call import Call, Right
from commands.reading.references import entry_number
from commands.reading.time_forms import clock_at
from commands.reading.times import past_time, peek_when
from commands.reading.words import Refusal, narrow
from commands.registry import command
from playbooks.plan import squeeze
from watch.eoc import rhythm
from watch.facts.centre import Meeting, Objective, PeriodsSet
from watch.ledger.entries import minute
from watch.ledger.posts import Line, item, listed, say

MAX_HOURS = 168
MAX_MEETINGS = 24


@command(
    "Operations centre",
    "period [<hours>h [from <time>] | off]",
    "set operational periods, or see this one",
    "period 12h",
    "period 12h from 0600",
    "period off",
    "period",
    right=Right.WATCH,
    shows=True,
)
def period(call: Call) -> list[Line]:
    """Periods follow each other until turned off. Units below follow yours unless they set their own. `from` is the
    last time that the clock read that.
    """
    desk = call.desk
    if not call.words:
        return _this_period(call)
    hours = None
    if not call.words.accept("off", "end"):
        hours = _hours(call)
        if not 1 <= hours <= MAX_HOURS:
            raise Refusal(f"Give its length, from 1 to {MAX_HOURS} hours, such as:", "period 12h")
    start = past_time(call.words, desk.site.zone, desk.now) if call.words.accept("from") else None
    call.end()
    if start is None and (before := desk.picture.get(PeriodsSet, "", call.unit.id)):
        call.not_before(before.at, "the periods", "were last set")
    setting = desk.record(
        PeriodsSet(unit=call.unit.id, hours=hours, zone=desk.site.zone.key, at=minute(start or call.at))
    )
    if hours and (now := rhythm.period_now(desk, call.unit.id)):
        desk.advance(f"period {setting.seq}", now.number)
    head = call.recorded(call.unit, f"operational periods of {hours} h" if hours else "operational periods ended")
    return [head, *(_this_period(call) if hours else [])]


def _hours(call: Call) -> int:
    """Whole hours, or else 0."""
    when = peek_when(call.words, call.today)
    if when is None or when.length is None:
        return entry_number(call.words.take()) or 0
    call.words.skip(when.end)
    hours, rest = divmod(when.length, timedelta(hours=1))
    return 0 if rest else hours


def _this_period(call: Call) -> list[Line]:
    now = rhythm.period_now(call.desk, call.echelon.id)
    return (
        rhythm.period_lines(call.desk, call.echelon.id, now)
        if now
        else [say("No operational period is set. To set them:", "period 12h")]
    )


@command(
    "Operations centre",
    "objective [next] [text]",
    "set an objective for this period, or see them",
    "objective clear the main road by dark",
    "objective next reopen the mess hall",
    "objective",
    right=Right.WATCH,
    shows=True,
    aliases=("objectives",),
    free_text=True,
)
def objective(call: Call) -> list[Line]:
    if not call.words:
        return _this_period(call)
    coming = call.words.peek(1) != "of" and call.words.accept("next")
    text, now = call.text("the objective"), rhythm.period_now(call.desk, call.unit.id)
    if coming and now is None:
        raise Refusal("There is no next period until they are set:", "period 12h")
    start = now.end if now and coming else call.at
    call.desk.record(Objective(unit=call.unit.id, text=text, period=start, incident=call.incident, at=call.at))
    return [call.recorded(call.unit, f"objective{' for the next period' if coming else ''}: {text}")]


@command(
    "Operations centre",
    "rhythm [<times> <meeting> | remove <time> | clear]",
    "schedule daily meetings, or see them",
    "rhythm 0800 2000 shift briefing",
    "rhythm 1400 planning meeting",
    "rhythm remove 0800",
    "rhythm",
    right=Right.WATCH,
    shows=True,
    records=False,
    free_text=True,
)
def schedule(call: Call) -> list[Line]:
    """Each is called 15 minutes before. The standard ones come with their agenda; for any other, put its items after a
    colon, parted by semicolons."""
    desk, unit = call.desk, call.unit if call.words else call.echelon
    held = sorted((each for each in desk.picture.all(Meeting, unit.id) if each.held), key=lambda each: each.daily)
    if not call.words:
        standard = say(f"Standard meetings: {', '.join(desk.site.meetings)}. To add one:", call.command.examples[1])
        return [*(item(each.title, f"{each.daily:%H%M}") for each in held), standard]
    verb = call.words.accept("add", "remove", "clear")
    text = call.words.rest()
    head, *agenda = re.split(r":(?!\d\d(?!\d))", narrow(text), maxsplit=1)
    times, title = _times_and_title(call, head)
    book = next(
        (
            each
            for name, each in desk.site.meetings.items()
            if squeeze(title) in map(squeeze, (name, each.title, *each.spoken))
        ),
        None,
    )
    title = book.title if book else title
    if verb in ("remove", "clear"):
        gone = [
            each
            for each in held
            if (verb == "clear" and not text)
            or each.daily in times
            or (not times and each.title.casefold() == title.casefold())
        ]
        if not gone:
            raise Refusal("There is no such meeting. For the list:", "rhythm")
        for each in gone:
            desk.record(each.model_copy(update={"held": False, "at": call.at}))
        return [call.recorded(unit, f"no longer held: {listed(f'{each.daily:%H%M} {each.title}' for each in gone)}")]
    if not times or not 0 < len(title) <= 60 or len(held) + len(times) > MAX_MEETINGS:
        raise Refusal(
            f"Give a time and a title of up to 60 characters, for up to {MAX_MEETINGS} meetings a day. Such as:",
            call.command.examples[0],
        )
    items = tuple(filter(None, map(str.strip, re.split("[;\n]", agenda[0])))) if agenda else book.agenda if book else ()
    for each_time in times:
        desk.record(Meeting(unit=unit.id, title=title, daily=each_time, agenda=items, at=call.at))
    return [call.recorded(unit, f"{title} daily at {listed(f'{each:%H%M}' for each in times)}")]


def _times_and_title(call: Call, text: str) -> tuple[list[time], str]:
    """Times lead or end it. One in the middle, or a building's number, is part of the title."""
    reading = call.read(text)
    clocks = {
        each: when.clock
        for each in reading.all("time", "number")
        if (when := each.value if each.of("time") else clock_at(each.text, 0)) and when.clock
    }
    leading, ending = (
        list(takewhile(lambda each: each in clocks or each.of("at", "and"), spans))
        for spans in (reading.spans, reading.spans[::-1])
    )
    run = leading if any(each in clocks for each in leading) else ending[::-1]
    return [clocks[each] for each in run if each in clocks], " ".join(reading.without(run).split())
