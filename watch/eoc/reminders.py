"""The reminders that people set: for themselves, a person or a unit, once or repeating."""

from datetime import UTC, datetime, timedelta
from itertools import takewhile

from watch.eoc.repeats import Repeats
from watch.facts.centre import Reminder, ReminderCancelled
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, say
from watch.ledger.view import View

FARTHEST_REMINDER = timedelta(days=30)
DAY = timedelta(days=1)


def repeats(view: View, first: datetime, gap: timedelta) -> Repeats:
    """Whole days go by the clock, and anything else by the time elapsed."""
    return Repeats(first, gap, UTC if gap % DAY else view.site.zone)


def schedule(view: View, reminder: Reminder) -> Repeats:
    return repeats(view, reminder.due, timedelta(minutes=reminder.every_minutes) or DAY)


def _sent(view: View, reminder: Reminder) -> int:
    return view.step(f"reminder {reminder.seq}")


def next_due(view: View, reminder: Reminder) -> datetime:
    return schedule(view, reminder).after(_sent(view, reminder))


def waiting(view: View) -> list[Reminder]:
    recent = takewhile(
        lambda each: view.now - each.due < 2 * FARTHEST_REMINDER, reversed(view.picture.history(Reminder))
    )
    left = (each for each in recent if _sent(view, each) < each.times)
    live = (each for each in left if view.picture.get(ReminderCancelled, "", str(each.seq)) is None)
    return sorted(live, key=lambda each: next_due(view, each))


def whom(reminder: Reminder) -> str:
    """The one person that it notifies. Empty for a unit's."""
    return reminder.person or ("" if reminder.unit else reminder.by)


def room_of(view: View, reminder: Reminder) -> str:
    unit = view.roster.get(reminder.unit)
    return view.roster.room(unit) if unit else reminder.room


def send(desk: Desk) -> None:
    """After an outage, one post stands for all the repeats that were missed."""
    for reminder in waiting(desk):
        times = schedule(desk, reminder)
        number = min(times.count_by(desk.now), reminder.times)
        if desk.advance(f"reminder {reminder.seq}", number):
            due = times.after(number - 1)
            _tell(desk, reminder, _lines(desk, reminder, number, due))
            target = f" {reminder.unit} {reminder.person}".rstrip()
            desk.post(f"reminder {due} {reminder.by} {reminder.text}{target}")


def _lines(view: View, reminder: Reminder, number: int, due: datetime) -> list[Line]:
    late = f" (LATE: it was for {view.short(due)})" if view.now - due > timedelta(minutes=2) else ""
    to = f" for {reminder.person or view.roster.name(reminder.unit)}, from {reminder.by}" if reminder.unit else ""
    lines = [Line(f"Reminder{to}{late}:", reminder.text)]
    if number < reminder.times and (action := view.action_behind(reminder.seq)):
        coming = f"Next at {view.short(next_due(view, reminder))}. To stop it:"
        return [*lines, say(f"{number} of {reminder.times}. {coming}", f"remind cancel {action.number}")]
    return lines + [say(f"That is the last of {number}.")] * (number == reminder.times > 1)


def _tell(desk: Desk, reminder: Reminder, lines: list[Line]) -> None:
    unit = desk.roster.get(reminder.unit)
    if unit and not reminder.person:
        desk.tell_unit(unit, lines, wake=True)
    elif unit and reminder.person in desk.people(unit):
        desk.tell(desk.roster.room(unit), lines, [reminder.person])
    else:
        gone = [say("They are no longer on the roster, so it comes to you.")] * bool(reminder.unit)
        desk.tell(reminder.room, [*lines, *gone], [reminder.by])
