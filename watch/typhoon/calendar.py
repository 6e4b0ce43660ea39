"""The year's dated tasks, and the measures that fall due by date."""

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta

from config.roster import Unit
from playbooks.checklist import Measure
from playbooks.plan import DatedTask
from watch.duties import measures
from watch.duties.measures import Standing
from watch.duties.working_time import local
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, count, say
from watch.ledger.view import View

# A measure opened this long before its date was opened for that date.
SAME_SEASON = timedelta(days=183)


def next_date(task: DatedTask, today: date) -> date:
    dates = (date.fromisoformat(f"{year}-{task.day}") for year in (today.year, today.year + 1))
    return next(each for each in dates if each >= today)


def opening_date(task: DatedTask, due: date) -> date | None:
    dates = (date.fromisoformat(f"{year}-{task.opens}") for year in (due.year, due.year - 1) if task.opens)
    return next((each for each in dates if each <= due), None)


def keep(desk: Desk) -> None:
    now = desk.now.astimezone(desk.site.zone)
    if now.time() < desk.plan.working_time.start:
        return
    for name, task in desk.plan.calendar.items():
        day = next_date(task, now.date())
        left, opens = (day - now.date()).days, opening_date(task, day)
        # A storm's lists come first; the season's waits for it to close.
        if opens and (now.date() < opens or (desk.level and desk.level.storm_open)):
            continue
        opening = bool(opens) and desk.advance(f"calendar {name} {day} opens", 1)
        if opening:
            _open(desk, {unit.id: _unopened(desk, task, unit, day) for unit in desk.site.matching(task.who)}, day)
        if (left <= task.warn_days and desk.advance(f"calendar {name} {day}", 1 if left else 2)) or opening:
            _remind(desk, task, day, left)
            desk.remind(f"calendar {name} {day} {bool(left)}" + " opens" * opening)


def _remind(desk: Desk, task: DatedTask, day: date, left: int) -> None:
    lines = [Line(f"By {day.day} {day:%B}:" if left else f"Today, {day.day} {day:%B}:", task.text)]
    for unit in desk.site.matching(task.who):
        owed = [each for each in measures.unfinished(desk, unit.id) if each.measure.level == task.measures_of]
        same = measures.standing(desk, unit.id, task.measure)
        if same and same.status in measures.FINISHED and desk.now - same.opened.at < SAME_SEASON:
            continue
        if owed or not task.measures_of:
            desk.tell_unit(unit, lines, wake=not left)
        if owed:
            desk.tell_unit(unit, [say(f"{unit.name} has {count(len(owed), 'measure')} open:", "next")])


def _unopened(view: View, task: DatedTask, unit: Unit, day: date) -> list[Measure]:
    since = local(view.site, day, time()) - SAME_SEASON
    return [
        each
        for each in view.site.measures[unit.id]
        if each.level == task.measures_of and not each.own_level_only
        for earlier in [measures.standing(view, unit.id, each.id)]
        if earlier is None or earlier.opened.at < since or earlier.status in measures.DROPPED
    ]


def _open(desk: Desk, owing: dict[str, list[Measure]], day: date, at: datetime | None = None) -> None:
    measures.open_for(desk, owing, at or desk.now, desk.seq, local(desk.site, day + timedelta(1), time()))


def workable(view: View, unit: Unit) -> dict[str, tuple[Measure, date]]:
    """The calendar's measures that are not open, with their date. They can be ticked at any time of year."""
    found, today = dict[str, tuple[Measure, date]](), view.now.astimezone(view.site.zone).date()
    for task in view.plan.calendar.values():
        if task.measures_of and view.site.means(task.who, unit):
            day = next_date(task, today)
            day = day if day - today <= SAME_SEASON else day.replace(year=day.year - 1)
            found |= {each.id: (each, day) for each in _unopened(view, task, unit, day)}
    return found


def open_to_tick(desk: Desk, unit: Unit, found: Sequence[tuple[Measure, date]], at: datetime) -> list[Standing]:
    _open(desk, {unit.id: [each for each, _ in found]}, found[0][1], at)
    return [each for one, _ in found if (each := measures.standing(desk, unit.id, one.id))]
