"""Operational periods, by which the ICS forms are divided."""

from collections.abc import Callable, Iterable
from datetime import datetime, time, timedelta
from itertools import groupby
from typing import TypeVar

from reports.dossier import Dossier
from watch.duties.working_time import local
from watch.eoc.rhythm import Period, period_at

T = TypeVar("T")


def period_of(dossier: Dossier, unit: str, moment: datetime) -> Period:
    site = dossier.view.site
    day = moment.astimezone(site.zone).date()
    start, end = local(site, day, time()), local(site, day + timedelta(1), time())
    return period_at(dossier.view.picture, dossier.chain(unit), moment) or Period(start, end)


def by_period(
    dossier: Dossier, unit: str, things: Iterable[T], when: Callable[[T], datetime]
) -> list[tuple[Period, list[T]]]:
    ordered = sorted(things, key=when)
    return [
        (period, list(group)) for period, group in groupby(ordered, lambda each: period_of(dossier, unit, when(each)))
    ]


def describe(dossier: Dossier, period: Period) -> str:
    return f"{dossier.view.long(period.start)} to {dossier.view.long(period.end)}" + (
        "" if period.number else " (calendar day; no period was set)"
    )
