"""What is due now: a pure function of state and time."""

import logging
from collections.abc import Callable
from datetime import datetime, timedelta

from watch import summary
from watch.duties import archives, chasers, deadlines, housekeeping, read_backs
from watch.eoc import requests, rhythm, runs
from watch.facts.chat import DrillStarted, Trouble
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, Post, say
from watch.ledger.view import View
from watch.typhoon import alerts, calendar, danger, deadline_chasers, digests, forecasts, net, silence

log = logging.getLogger(__name__)


def keep_time(desk: Desk) -> None:
    """What must be on record before a message of this moment is applied."""
    for exercise in _pictures(desk):
        desk.attend(desk.wall, exercise)
        net.keep_schedule(desk)


def tick(desk: Desk) -> None:
    """Everything due. A real storm's clocks run on through a drill."""
    keep_time(desk)
    for exercise in _pictures(desk):
        desk.attend(desk.wall, exercise)
        for duty in (
            net.report_missed_checks,
            net.chase,
            deadline_chasers.chase_deadlines,
            danger.ask_again,
            digests.digest,
            runs.digest,
            requests.chase,
            silence.tell_parents,
            read_backs.chase,
            rhythm.keep,
            forecasts.flag_stale,
            _status,
            *((_play_script,) if exercise else (calendar.keep, archives.file_away)),
        ):
            _alone(desk, duty)


def _alone(desk: Desk, duty: Callable[[Desk], object]) -> None:
    """A duty that fails costs only itself, and the watch is told."""
    mark, exercise, cause = desk.mark(), desk.exercise, None
    what = f"the {'exercise' if exercise else 'schedule'}'s {duty.__module__.rpartition('.')[2]} ({duty.__name__})"
    standing = desk.state.real.get(Trouble, "", what)
    failing = bool(standing and standing.cause)
    try:
        duty(desk)
    except Exception as error:
        desk.rewind(mark)
        cause = f"it fails with {type(error).__name__}. Keep that by hand, and call whoever runs the bot"
        if not failing:
            log.exception("%s failed", what)
    if bool(cause) != failing:
        desk.enter(False)
        housekeeping.note_trouble(desk, what, cause)
        desk.enter(exercise)


def relive(desk: Desk, moment: datetime) -> None:
    """A post of the bot's own shows that it was up then. A restored copy thus sees those checks as called, not
    missed.
    """
    received = desk.received
    desk.received = min(moment, received)
    try:
        desk.attend(desk.received, False)
        tick(desk)
    finally:
        desk.received = received


def _pictures(view: View) -> tuple[bool, ...]:
    return (False, True) if view.state.drill else (False,)


def _status(desk: Desk) -> None:
    level = desk.level
    if level and level.storm_open:
        number = chasers.round_number(desk, level.at, desk.plan.level(level.level).status_minutes)
        if desk.advance(f"status {level.seq}", number, repeats=True):
            lines, key = summary.status_lines(desk, desk.roster.top), f"status {level.at} {number}"
            awaits = [("status", f"status {level.seq}", str(number))]
            desk.tell(desk.site.top_room, lines, checkpoint=True)
            desk.remind(key, awaits)
            desk.relay("status", key, lines, awaits=awaits)


def _play_script(desk: Desk) -> None:
    drill = desk.picture.get(DrillStarted)
    if drill is None:
        return
    for number, line in enumerate(drill.script, 1):
        if drill.at + timedelta(minutes=line.minute) <= desk.now and desk.advance(f"inject {number}", 1):
            lines = [Line(f"Inject {number}, {desk.short(desk.now)}:", line.text)]
            lines += [say("Expected:", line.expect)] if line.expect else []
            for unit in filter(None, map(desk.roster.get, line.units)):
                desk.tell_unit(unit, lines, wake=True)
            desk.post(f"inject {drill.at} {number}")


def still_matters(desk: Desk, post: Post) -> bool:
    """Whether a reminder that had to wait in the outbox is still worth sending."""
    if not post.awaits:
        return True
    desk.enter(post.exercise)
    return desk.exercise == post.exercise and any(_awaited(desk, *each) for each in post.awaits)


def _awaited(desk: Desk, kind: str, *about: str) -> bool:
    level = desk.level
    match (kind, *about):
        case ("check", key, station):
            check = net.current_check(desk)
            return check is not None and check.key == key and station in net.silent(desk, check)
        case ("deadline", seq, step, unit):
            owed = any(each.deadline.seq == int(seq) for each in deadlines.waiting(desk, [unit]))
            return owed and int(step) >= min(desk.step(f"deadline {seq}"), chasers.DUE)
        case ("danger" | "readiness", _, report, step):
            stands = any(each.report.id == report for each in danger.standing(desk, desk.roster.top))
            return stands and desk.step(f"{kind} {report}") == int(step)
        case ("measures", topic, number, name):
            owing = desk.roster.get(name)
            current = level is not None and topic == f"digest {level.seq}" and desk.step(topic) == int(number)
            return current and owing is not None and digests.is_owing(desk, owing)
        case ("incident", name, topic, number):
            return any(each.id == name for each in runs.incidents(desk)) and desk.step(topic) == int(number)
        case ("ask", name, step, *steps):
            asked = requests.find(desk.picture, name)
            if asked is None or asked.outcome:
                return False
            # A later step may be silent about a unit above, so one that had to wait still goes if it is urgent.
            return asked.ask.priority == "urgent" or desk.step(steps[0] if steps else f"ask {asked.ask.seq}") == int(
                step
            )
        case ("read-back", seq):
            return any(each.question.seq == int(seq) for each in read_backs.still_open(desk))
        case ("level" | "lists", *_):
            return level is not None and alerts.subject(level)[1:] == about
        case ("before", moment):
            return desk.now < datetime.fromisoformat(moment)
        case ("status", topic, number):
            return level is not None and topic == f"status {level.seq}" and desk.step(topic) == int(number)
    return True
