"""Setting, listing and cancelling reminders."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from commands.call import AS_TEXT, Call, Right
from commands.eoc.due_times import when_next
from commands.reading.references import entry_number
from commands.reading.times import coming, peek_when
from commands.reading.words import Doubt, Refusal, Words, narrow
from commands.registry import command
from config.roster import Unit
from watch.eoc import reminders
from watch.eoc.reminders import DAY, FARTHEST_REMINDER
from watch.facts.centre import Reminder, ReminderCancelled
from watch.facts.chat import Action
from watch.ledger.posts import Line, clip, count, item, say, span

SHORTEST_GAP = timedelta(minutes=10)
MOST_WAITING = 50
_HOUR = timedelta(hours=1)
_GAPS = {"hourly": _HOUR, "daily": DAY, "everyday": DAY, "weekly": 7 * DAY}
_EVERY = {"hour": _HOUR, "hr": _HOUR, "day": DAY, "week": 7 * DAY}


@dataclass
class Timing:
    """As it was typed: whatever was left out is None."""

    first: datetime | None = None
    gap: timedelta | None = None
    times: int | None = None
    lasting: timedelta | None = None
    # The words after "until". A bare time there counts from the first reminder, which may be typed after it.
    until: str | None = None


@command(
    "Operations centre",
    "remind [[unit or person] <when> [every <length> | daily] [until <time> | <n> times] <text> | cancel <number>]",
    "set a reminder, or see them",
    "remind 30m check the generator",
    "remind 0600 tomorrow call the hospital",
    "remind clb-4 every 2h until 0600 check the sandbags",
    "remind 0800 daily 3 times send the fuel state",
    "remind cancel 12",
    "remind",
    right=Right.MEMBER,
    shows=True,
    aliases=("reminders",),
    records=False,
    free_text=True,
)
def remind(call: Call) -> list[Line]:
    """Your own is posted in this room. One for a unit or a person goes to their room: your own unit, or for the watch
    any below it. It may be up to 30 days ahead, and repeat every 10 minutes or more. With no end it repeats for a day,
    or a daily one for a week."""
    desk = call.desk
    if not call.words or call.words.remaining().casefold() == "list":
        return _listing(call)
    if call.words.accept("cancel", "stop", "delete", "remove"):
        return _cancel(call)
    unit, person = _whom(call)
    timing = _timing(call)
    if timing.first is None and timing.gap is None:
        raise Refusal("Start with when, after any unit or full user id, such as:", call.command.examples[0])
    if timing.first is None and timing.gap and not timing.gap % DAY:
        raise Refusal("Say at what time of day, such as:", call.command.examples[3])
    first = timing.first or desk.now + (timing.gap or DAY)
    times, text = _times(call, timing, first), _text(call, timing)
    if sum(each.by == call.message.sender for each in reminders.waiting(desk)) >= MOST_WAITING:
        raise Refusal(f"You have {MOST_WAITING} reminders waiting, which is the most. To see them:", "remind")
    every = timing.gap // timedelta(minutes=1) if timing.gap else 0
    to = unit.id if unit else ""
    made = desk.record(
        Reminder(text=text, room=desk.where, due=first, unit=to, person=person, every_minutes=every, times=times)
    )
    summary = f"reminder{_for(call, made)} set for {desk.short(first)}{_repeating(call, made)}"
    answer = call.recorded(call.echelon, summary + ("" if call.message.direct else f": {text}"), most=200)
    elsewhere = unit is not None and desk.roster.room(unit) != desk.where
    return [answer, *([say(f"It will be posted in the room of {unit.name}.")] if unit and elsewhere else [])]


def _whom(call: Call) -> tuple[Unit | None, str]:
    desk, words = call.desk, call.words
    if call.relayed or words.accept("us"):
        return call.unit, ""
    if words.accept("me"):
        return None, ""
    if not words.peek().startswith("@"):
        when = peek_when(words, call.today)
        unit = None if when and (when.clock or when.length) else call.unit_next()
        return call.speaks_for(unit) if unit else None, ""
    person = narrow(words.typed()).strip("<>.:")
    words.take()
    if person == call.message.sender:
        return None, ""
    theirs = list(filter(None, map(desk.roster.get, desk.roles(person))))
    if not theirs:
        raise Refusal(f"{call.quote(person)} is not on the roster. For the ids:", "roster show")
    allowed = [each for each in theirs if each.id in call.roles or call.stands_watch_over(each)]
    if not allowed:
        raise Refusal("You may remind people of your own unit, and the watch those below it. To ask others:", "message")
    return min(allowed, key=lambda each: desk.roster.room(each) != desk.where), person


def _at_the_text(call: Call) -> bool:
    return call.colon_next() or call.head.endswith((":", "："))


def _timing(call: Call) -> Timing:
    """Its parts may come in any order."""
    words, timing = call.words, Timing()
    while words and not (timing != Timing() and _at_the_text(call)):
        following = Words(words.remaining()[len(words.typed()) :])
        when = peek_when(following, call.today)
        open_ended = timing.gap and not (timing.times or timing.lasting or timing.until)
        if timing.gap is None and (gap := _gap(call, words)):
            timing.gap = gap
        elif timing.gap is None and words.peek() == "every":
            raise Refusal(f"I can repeat by a length of time, or daily.{AS_TEXT} Such as:", call.command.examples[2])
        elif open_ended and words.peek(1) == "times" and (number := entry_number(words.peek())) is not None:
            words.take()
            words.take()
            timing.times = number or -1
        elif open_ended and words.accept("until", "till", "til"):
            if when is None:
                raise Refusal(f"Give its end as a time or a date.{AS_TEXT} Such as:", call.command.examples[2])
            timing.until = words.remaining()
            words.skip(when.end)
        elif open_ended and when and when.length and words.accept("for"):
            timing.lasting = when.length
            words.skip(when.end)
        elif timing.first is None:
            if when:
                words.accept("in", "at", "on", "from", "starting")
            if (first := when_next(call)) is None:
                break
            timing.first = first
        else:
            break
    return timing


def _gap(call: Call, words: Words) -> timedelta | None:
    if word := words.accept(*_GAPS):
        return _GAPS[word]
    if words.peek() != "every":
        return None
    when = peek_when(Words(words.remaining()[len(words.typed()) :]), call.today)
    if when and when.length:
        words.take()
        words.skip(when.end)
        return when.length
    return _EVERY[words.take()] if words.peek(1) in _EVERY and words.take() else None


def _times(call: Call, timing: Timing, first: datetime) -> int:
    desk, gap = call.desk, timing.gap
    if gap is None:
        return 1
    if gap < SHORTEST_GAP or gap % timedelta(minutes=1):
        raise Refusal("A reminder repeats by whole minutes, and 10 at the least.")
    repeats = reminders.repeats(desk, first, gap)
    most = repeats.count_by(desk.now + FARTHEST_REMINDER)
    if timing.until and (when := peek_when(Words(timing.until), call.today)):
        # A date alone takes in the whole of that day.
        when.clock = when.clock or (None if when.length else datetime.max.time())
        end = coming(when, desk.site.zone, first - timedelta(minutes=1), desk.plan.working_time.end)
        times = repeats.count_by(end + timedelta(seconds=59))
    elif timing.times or timing.lasting:
        # "Daily for 3 days" is three times, whether it starts now or later.
        times = timing.times or -(-(timing.lasting or gap) // gap)
    else:
        times = min(most, max(2, -(-(DAY if gap < DAY else 7 * DAY) // gap)))
    if not 1 <= times <= most:
        raise Refusal(f"It must come at least once, and end within {FARTHEST_REMINDER.days} days.")
    return times


def _text(call: Call, timing: Timing) -> str:
    head, as_typed = call.head, _at_the_text(call)
    text = call.words.rest().removeprefix(":").removeprefix("：").strip()
    if not text:
        raise Refusal("Say what the reminder is of, such as:", call.command.examples[0])
    parts = text.split()
    # "Check the pumps every 2h" may ask for a repeat, and "check the pumps until 1800" for an end.
    for place in () if as_typed else range(max(1, len(parts) - 8), len(parts)):
        tail = Words(" ".join(parts[place:]))
        if timing.gap is None:
            asks = _gap(call, tail) and (not tail or tail.peek() in ("until", "for") or tail.peek(1) == "times")
        else:
            ended = timing.times or timing.lasting or timing.until
            asks = not ended and bool(tail.accept("until", "till") and peek_when(tail, call.today))
        if asks:
            moved = f"{head} {' '.join(parts[place:])} : {' '.join(parts[:place])}"
            raise Doubt("Do its last words say how it repeats?", moved, f"{head} : {text}")
    return text


def _for(call: Call, reminder: Reminder) -> str:
    return f" for {reminder.person or call.desk.roster.name(reminder.unit)}" if reminder.unit else ""


def _repeating(call: Call, reminder: Reminder) -> str:
    if not reminder.every_minutes:
        return ""
    gap, last = (
        timedelta(minutes=reminder.every_minutes),
        reminders.schedule(call.desk, reminder).after(reminder.times - 1),
    )
    every = "daily" if gap == DAY else f"every {span(reminder.due, reminder.due + gap).removesuffix(' 0 h')}"
    return f", {every} until {call.desk.short(last)} ({count(reminder.times, 'time')})"


def _listing(call: Call) -> list[Line]:
    """Those set in this room or posted in it; in a direct chat, all of one's own too."""
    desk, lines = call.desk, []
    for each in reminders.waiting(desk):
        own = call.message.direct and call.message.sender in (each.by, each.person)
        if own or desk.where in (each.room, reminders.room_of(desk, each)):
            action = desk.action_behind(each.seq)
            about = f"{f'#{action.number} ' if action else ''}for {reminders.whom(each) or desk.roster.name(each.unit)}"
            lines.append(
                item(f"{about}{_repeating(call, each)}: {clip(each.text)}", desk.short(reminders.next_due(desk, each)))
            )
    return [*lines, say("To cancel one:", "remind cancel <number>")] if lines else [say("No reminder is set here.")]


def _cancel(call: Call) -> list[Line]:
    desk, number = call.desk, entry_number(call.words.take())
    call.end()
    action = desk.picture.get(Action, "", str(number))
    found = next((each for each in reminders.waiting(desk) if action and action.first <= each.seq < action.seq), None)
    if action is None or found is None:
        raise Refusal("Give the number of a reminder that is still to come. For the list:", "remind")
    unit = desk.roster.get(found.unit or action.unit) or desk.roster.top
    shared = reminders.room_of(desk, found) in desk.roster.rooms
    if call.message.sender not in (found.by, found.person) and not (shared and call.stands_watch_over(unit)):
        raise Refusal(f"#{number} is not yours. Ask {found.by}{f', or the watch of {unit.name} or above' * shared}.")
    desk.record(ReminderCancelled(reminder=found.seq))
    summary = f"reminder #{number}{_for(call, found)} cancelled"
    if call.message.sender != found.by and found.room != desk.where:
        desk.tell(found.room, [say(f"{call.message.sender}: {summary}.")])
    return [call.recorded(call.echelon, summary)]
