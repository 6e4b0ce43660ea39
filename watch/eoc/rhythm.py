"""The battle rhythm: operational periods, daily meetings and reminders."""

from datetime import UTC, datetime, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from watch.duties.working_time import local
from watch.eoc import reminders, runs
from watch.eoc.repeats import Repeats
from watch.facts.centre import Meeting, Objective, PeriodsSet, Run
from watch.ledger.desk import Desk
from watch.ledger.picture import Picture
from watch.ledger.posts import Line, item, say, span
from watch.ledger.view import View

EACH_PERIOD = "period"


class Period(NamedTuple):
    start: datetime
    end: datetime
    # 0 for a calendar day that stands in, where the watch set no periods.
    number: int = 0


def period_at(picture: Picture, chain: list[str], moment: datetime) -> Period | None:
    """By the periods of the first unit in the chain that has any."""
    for unit in chain:
        settings = picture.history(PeriodsSet, "", unit)
        setting = next((each for each in reversed(settings) if each.at <= moment), None)
        if setting and setting.hours:
            zone = ZoneInfo(setting.zone) if setting.zone and setting.hours > 1 else UTC
            turns = Repeats(setting.at, timedelta(hours=setting.hours), zone)
            number = turns.count_by(moment)
            changes = [each.at for each in settings if each.seq > setting.seq and each.at > moment]
            return Period(turns.after(number - 1), min([turns.after(number), *changes]), number)
    return None


def period_now(view: View, unit_id: str) -> Period | None:
    unit = view.roster.get(unit_id)
    return period_at(view.picture, [unit_id, *(each.id for each in view.roster.above(unit))] if unit else [], view.now)


def objectives(view: View, unit: str, period: Period) -> list[Objective]:
    return [each for each in view.picture.history(Objective, "", unit) if period.start <= each.period < period.end]


def period_lines(view: View, unit: str, period: Period) -> list[Line]:
    aims = [item(each.text, each.incident) for each in objectives(view, unit, period)]
    head = Line(f"Operational period {period.number}:", f"{view.short(period.start)} to {view.short(period.end)}.")
    return [head, *(aims or [say("It has no objectives. Set one:", "objective <text>")])]


def keep(desk: Desk) -> None:
    _turn_periods(desk)
    _call_meetings(desk)
    reminders.send(desk)


def _turn_periods(desk: Desk) -> None:
    for setting in desk.picture.all(PeriodsSet):
        unit, period = desk.roster.get(setting.unit), period_at(desk.picture, [setting.unit], desk.now)
        if unit and period and period.number > 1 and desk.advance(f"period {setting.seq}", period.number, repeats=True):
            desk.tell_unit(unit, period_lines(desk, unit.id, period), wake=True)
            for run in desk.picture.all(Run, "position"):
                holder = desk.roster.get(run.unit)
                if (
                    holder
                    and run.open
                    and run.holder
                    and run.phase == EACH_PERIOD
                    and period_now(desk, run.unit) == period
                ):
                    runs.open_phase(desk, run, EACH_PERIOD, period.start)
                    desk.tell(desk.roster.room(holder), runs.list_lines(desk, [run], holder), [run.holder])
            desk.remind(f"period {unit.id} {period.start}")


def next_time(view: View, meeting: Meeting) -> datetime:
    today = view.now.astimezone(view.site.zone).date()
    return next(
        each for days in range(3) if (each := local(view.site, today + timedelta(days), meeting.daily)) > view.now
    )


def _call_meetings(desk: Desk) -> None:
    for unit in filter(None, map(desk.roster.get, desk.picture.groups(Meeting))):
        for meeting in (each for each in desk.picture.all(Meeting, unit.id) if each.held):
            start = next_time(desk, meeting)
            soon = start - desk.now <= timedelta(minutes=desk.plan.chasing.meeting_minutes)
            if soon and desk.advance(f"meeting {meeting.seq}", start.toordinal(), repeats=True):
                head = Line(f"{meeting.title} at {desk.short(start)},", f"in {span(desk.now, start)}.")
                desk.tell_unit(unit, [head, *map(item, meeting.agenda)], wake=True)
                desk.remind(f"meeting {meeting.title} {start}", [("before", start.isoformat())])
