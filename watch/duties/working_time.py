"""When a deadline starts and falls due, by the clock on the wall and the working calendar."""

from collections.abc import Collection, Container, Iterable, Iterator
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from itertools import count, islice

from config.site import Site
from playbooks.plan import Due, When

WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")


@cache
def _holidays(country: str) -> Container[date]:
    if not country:
        return ()
    import holidays

    # For the US only the government calendar has every federal holiday, Columbus Day among them.
    supported = holidays.country_holidays(country).supported_categories
    return holidays.country_holidays(
        country, categories=[each for each in ("public", "government") if each in supported]
    )


def local(site: Site, day: date, moment: time) -> datetime:
    """A local time as UTC, where adding hours is exact across a change to or from daylight saving."""
    return datetime.combine(day, moment, site.zone).astimezone(UTC)


def is_night(site: Site, moment: datetime) -> bool:
    return site.plan.night.holds(moment.astimezone(site.zone).time())


def _shifts(site: Site, first: date) -> Iterator[tuple[datetime, datetime]]:
    working = site.plan.working_time
    for day in (first + timedelta(days) for days in count()):
        if (
            WEEKDAYS[day.weekday()] in working.weekdays
            and day not in working.days_off
            and day not in _holidays(working.holidays)
        ):
            yield local(site, day, working.start), local(site, day, working.end)


def _shifts_left(site: Site, moment: datetime) -> Iterator[tuple[datetime, datetime]]:
    return (shift for shift in _shifts(site, moment.astimezone(site.zone).date()) if shift[1] > moment)


def is_working_time(site: Site, moment: datetime) -> bool:
    return next(_shifts_left(site, moment))[0] <= moment


def holds(
    site: Site, conditions: Iterable[When], level: str, previous: str | None, reached: Collection[str], moment: datetime
) -> bool:
    hour = moment.astimezone(site.zone).time()
    return any(
        each.holds(level, reached, hour, each.only_in_working_time and is_working_time(site, moment))
        for each in conditions
        if previous not in each.not_from
    )


def starts_and_due(site: Site, due: Due, trigger: datetime) -> tuple[datetime, datetime]:
    trigger = trigger.astimezone(UTC)
    today = trigger.astimezone(site.zone).date()
    if due.working_days:
        return trigger, next(islice(_shifts(site, today + timedelta(1)), due.working_days - 1, None))[1]
    if due.working_hours:
        left = timedelta(hours=due.working_hours)
        for start, end in _shifts_left(site, trigger):
            start = max(start, trigger)
            if left <= end - start:
                return trigger, start + left
            left -= end - start
    if due.else_next_working_day and not is_working_time(site, trigger):
        return trigger, next(_shifts_left(site, trigger))[1]
    if due.else_next_shift and not is_working_time(site, trigger):
        return trigger, max(next(_shifts_left(site, trigger))[0], trigger + timedelta(hours=due.hours or 0))
    starts = trigger
    if due.waits_for_morning and is_night(site, trigger):
        mornings = (local(site, today + timedelta(days), site.plan.night.end) for days in (0, 1))
        starts = next(morning for morning in mornings if morning > trigger)
    return starts, starts + timedelta(hours=due.hours or 0)
