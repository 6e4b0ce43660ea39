"""The after-action review."""

from datetime import UTC, datetime, timedelta
from statistics import median
from typing import BinaryIO

from reports import figures
from reports.dossier import Dossier
from reports.pdf import Form
from reports.storm import forecast
from reports.storm.timeline import timelines
from watch.duties.casualties import tally
from watch.duties.deadlines import Clock, is_late
from watch.duties.measures import DROPPED
from watch.facts.chat import Action, Undone
from watch.facts.paperwork import Lesson
from watch.facts.readiness import LevelSet, Marked
from watch.ledger.posts import count, listed, span

_EPOCH = datetime(2000, 1, 1, tzinfo=UTC)


def write(dossier: Dossier, out: BinaryIO) -> None:
    view, form = dossier.view, Form(dossier, "After-Action Review")
    form.sheet()
    _summary(dossier, form)
    if pictures := timelines(dossier):
        form.heading("Levels and attainment")
        for picture in pictures:
            form.add(picture)
        _time_to_attain(dossier, form)
        _deadlines(dossier, form)
        _radio(dossier, form)
    if dossier.incident:
        form.heading("Timeline")
        steps = [(view.long(each.at), dossier.name(each.unit), each.summary) for each in dossier.facts(Action)]
        form.table(["Time", "Unit", "What"], steps, [2.1, 1.9, 6])
    _measures(dossier, form)
    forecast.review_section(dossier, form)
    form.heading("Lessons")
    lessons = [(view.long(each.at), dossier.name(each.unit), each.text) for each in dossier.facts(Lesson)]
    form.table(["Entered", "Unit", "Lesson"], lessons, [2.1, 1.9, 6], "None was entered. Add one in chat with /lesson.")
    if undone := dossier.facts(Undone):
        form.heading("Corrections, left out of every figure")
        rows = [
            (view.long(each.at), dossier.name(each.unit), f"#{each.number} {each.summary}", each.why) for each in undone
        ]
        form.table(["Withdrawn", "Unit", "Entry", "Why"], rows, [2.1, 1.7, 3.7, 2.5])
    form.list_missing()
    form.sign_off("Reviewed by")
    form.save(out)


def _length(length: timedelta) -> str:
    return span(_EPOCH, _EPOCH + length)


def _outcome(dossier: Dossier, clock: Clock) -> str:
    if clock.replaced and (clock.met is None or clock.late):
        return "overtaken"
    if clock.met:
        return "late" if clock.late else "on time"
    return "missed" if is_late(dossier.view.now, clock.deadline.due) else "not yet due"


def _summary(dossier: Dossier, form: Form) -> None:
    view, episode = dossier.view, dossier.episode
    if episode:
        closed = view.long(episode.ended) if episode.ended else "still open"
        form.boxes(
            ("Opened", view.long(episode.began)),
            ("Closed", closed),
            ("Levels", " › ".join(each.level for each in dossier.facts(LevelSet)) or "none set"),
            shares=[1, 1, 1.6],
        )
    outcomes = [
        each
        for clock in figures.clocks(dossier)
        if (each := _outcome(dossier, clock)) not in ("not yet due", "overtaken")
    ]
    answers = [each for check, heard in figures.checks(dossier) if not check.missed for each in heard.values()]
    damage, hurt = figures.reports(dossier, "damage", "equipment"), figures.reports(dossier, "casualty")
    cost = figures.costs(damage)
    no_damage = "none, where reported" if figures.reports(dossier, "no-damage") else None
    if dossier.incident:
        form.boxes(("What happened", dossier.incident.text or None))
    form.boxes(
        ("Deadlines met on time", f"{outcomes.count('on time')} of {len(outcomes)}" if outcomes else "none fell due"),
        ("Radio checks answered", _rate(sum(bool(each and each.ok) for each in answers), len(answers))),
        ("Damage", count(len(damage), "report") + (f", {cost}" if cost else "") if damage else no_damage),
        ("Casualties", tally(each.figures for each in hurt).in_words() if hurt else None),
        shares=[1.2, 1.2, 1.5, 1.5],
    )


def _rate(good: int, called: int) -> str:
    return f"{good} of {called} ({good * 100 // called} %)" if called else "none called"


def _time_to_attain(dossier: Dossier, form: Form) -> None:
    form.heading("Time to attain")
    taken, rows = figures.attainments(dossier), []
    for level in dossier.facts(LevelSet):
        # A unit that attains again, to lift an exception, is timed by its first word.
        firsts = {
            each.word.unit: each.word
            for each in reversed(taken)
            if each.since == level.at and each.word.level == level.level
        }
        times = {unit: max(word.at - level.at, timedelta()) for unit, word in firsts.items()}
        slowest = max(times, key=lambda unit: times[unit], default=None)
        rows.append(
            (
                f"{level.level}, {dossier.view.long(level.at)}",
                f"{len(times)} of {len(dossier.units)}",
                _length(timedelta(seconds=median(each.total_seconds() for each in times.values()))) if times else "",
                f"{dossier.name(slowest)}, {_length(times[slowest])}" if slowest else "",
                listed((dossier.name(unit) for unit in dossier.units if unit not in times), 6) if times else "all",
            )
        )
    form.table(["Level", "Attained", "Median", "Slowest", "Did not report it"], rows, [2.6, 1.1, 1.3, 2.4, 2.8])
    if excepted := [each.word for each in taken if each.word.exception]:
        form.note("Attained with an exception:")
        form.table(
            ["Unit", "Level", "Exception"],
            [(dossier.name(each.unit), each.level, each.exception) for each in excepted],
            [2, 1, 7],
        )


def _deadlines(dossier: Dossier, form: Form) -> None:
    form.heading("Deadlines")
    rounds: dict[int, list[Clock]] = {}
    for clock in figures.clocks(dossier):
        rounds.setdefault(clock.deadline.seq, []).append(clock)
    rows = []
    for clocks in rounds.values():
        deadline, outcomes = clocks[0].deadline, [_outcome(dossier, each) for each in clocks]
        late = [
            f"{dossier.name(each.unit)} ({span(deadline.due, each.met.at)})"
            for each in clocks
            if each.met and each.late and not each.replaced
        ]
        missed = [
            dossier.name(each.unit) for each, outcome in zip(clocks, outcomes, strict=True) if outcome == "missed"
        ]
        on_time = f"{outcomes.count('on time')} of {len(clocks)}" + "".join(
            f", {each}" for each in ("not yet due", "overtaken") if each in outcomes
        )
        rows.append((deadline.text, dossier.view.long(deadline.due), on_time, listed(late, 70), listed(missed, 70)))
    form.table(
        ["Deadline", "Due", "On time", "Met late", "Missed"], rows, [2.6, 2.1, 1.1, 2.1, 2.1], "None was opened."
    )


def _radio(dossier: Dossier, form: Form) -> None:
    form.heading("Radio checks")
    every = figures.checks(dossier)
    called = [heard for check, heard in every if not check.missed]
    rows = []
    for station in dict.fromkeys(name for heard in called for name in heard):
        own = [heard[station] for heard in called if station in heard]
        good, quiet = sum(bool(each and each.ok) for each in own), own.count(None)
        rows.append((dossier.name(station), _rate(good, len(own)), str(len(own) - good - quiet), str(quiet)))
    form.table(["Station", "Answered", "Failed", "Silent"], rows, [3, 3, 1, 1], "None was called.")
    if missed := len(every) - len(called):
        form.note(f"Not counted: {count(missed, 'check')} that the bot missed while it was down.")


def _measures(dossier: Dossier, form: Form) -> None:
    view, marks = dossier.view, dossier.facts(Marked)
    form.heading("Blocked measures")
    rows = []
    for mark in (each for each in marks if each.status == "blocked"):
        for measure in mark.ids:
            after = figures.next_mark(dossier, mark, measure)
            outcome = f"{after.status} after {span(mark.at, after.at)}" if after else "still blocked"
            rows.append(
                (
                    dossier.name(mark.unit),
                    f"{measure} {figures.measure_text(dossier, mark, measure)}",
                    f"{view.long(mark.at)}: {mark.why}",
                    outcome,
                )
            )
    form.table(["Unit", "Measure", "Blocked", "Outcome"], rows, [1.6, 3.5, 3.2, 1.7], "None.")
    form.heading("Measures that lapsed, not done")
    form.table(["Unit", "Count", "Measures"], _dropped(dossier, "lapsed"), [1.8, 0.8, 7.4], "None.")
    if overtaken := _dropped(dossier, "overtaken"):
        counts = ", ".join(f"{unit} {number}" for unit, number, _ in overtaken)
        form.note(f"Not counted above, as a change of level overtook them: {counts}.")


def _dropped(dossier: Dossier, status: str) -> list[tuple[str, str, str]]:
    """Less those that were seen to after all."""
    found: dict[str, list[str]] = {}
    for mark in (each for each in dossier.facts(Marked) if each.status == status):
        found.setdefault(mark.unit, []).extend(
            each
            for each in mark.ids
            if not (after := figures.next_mark(dossier, mark, each)) or after.status in DROPPED
        )
    return [(dossier.name(unit), str(len(ids)), ", ".join(ids)) for unit, ids in found.items() if ids]
