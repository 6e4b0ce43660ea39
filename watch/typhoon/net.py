"""The radio net: when checks fall, who has answered, and the chasing of those who have not."""

from bisect import bisect_right
from collections.abc import Iterator
from datetime import UTC, datetime, time, timedelta
from functools import lru_cache
from itertools import takewhile
from zoneinfo import ZoneInfo

from config.site import Site
from watch.facts.readiness import Answered, Check, LevelSet
from watch.ledger import attention
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, count, listed, say
from watch.ledger.prompts import NO, NO_PROMPT, YES, Prompt
from watch.ledger.view import View

# Only this much of an outage is logged check by check, so that a clock set years ahead cannot flood the log.
LONGEST_GAP = timedelta(days=30)
LAST_CHECK_STAYS_OPEN = timedelta(hours=2)
HOW_TO_ANSWER = f"{YES} heard or {NO} failed, or send"


def scheduled_after(site: Site, moment: datetime) -> Iterator[datetime]:
    while True:
        yield (moment := _next_after(site.zone, site.plan.net.times, moment))


@lru_cache(maxsize=16)
def _next_after(zone: ZoneInfo, times: tuple[time, ...], moment: datetime) -> datetime:
    today = moment.astimezone(zone).date()
    coming = (
        datetime.combine(today + timedelta(days), each, zone).astimezone(UTC) for days in range(3) for each in times
    )
    return min(each for each in coming if each > moment)


def is_open(view: View) -> bool:
    return view.level is not None and view.level.net_open


def next_check(view: View) -> datetime | None:
    return next(scheduled_after(view.site, view.now)) if is_open(view) else None


def checks(view: View, until: datetime) -> list[Check]:
    """This storm's checks that were due by a moment, in order."""

    def work() -> list[Check]:
        began = view.storm_began
        return sorted(
            takewhile(lambda check: check.seq > began, view.picture.newest(Check)), key=lambda check: check.due
        )

    every = view.picture.worked_out("checks", [(Check, ""), (LevelSet, "")], work)
    return every[: bisect_right(every, until, key=lambda check: check.due)]


def current_check(view: View, moment: datetime | None = None) -> Check | None:
    """The check that stations can still answer: any while the net is open, else this level's single one."""
    called, level = checks(view, moment or view.now), view.level
    if not called or level is None:
        return None
    check = called[-1]
    if level.closes_storm and (moment or view.now) - check.called > LAST_CHECK_STAYS_OPEN:
        return None
    return check if level.net_open or (check.seq > level.seq and check.reason == "level") else None


def is_the_last(view: View, check: Check) -> bool:
    return view.level is not None and view.level.closes_storm and check.seq > view.level.seq


def answers(view: View, check: Check) -> dict[str, Answered]:
    return {name: answer for name in check.stations if (answer := view.picture.get(Answered, check.key, name))}


def silent(view: View, check: Check) -> list[str]:
    return [name for name in check.stations if view.picture.get(Answered, check.key, name) is None]


def call_check(desk: Desk, due: datetime, scheduled: bool, missed: bool = False) -> Check:
    return desk.record(
        Check(
            due=due,
            called=desk.present,
            reason="schedule" if scheduled else "level",
            stations=tuple(unit.id for unit in desk.site.stations),
            missed=missed,
        )
    )


def call_lines(view: View, room: str, check: Check, short: bool = False) -> list[Line]:
    """What a room is told of a check: stations are called, net control is told whom to call."""
    net, here = view.plan.net, view.roster.rooms.get(room, [])
    lead = f"{'Last ' * is_the_last(view, check)}{net.name} check {view.short(check.due)}:"
    if stations := stations_in(view, room, check):
        who = f"{listed(map(view.roster.name, stations), 2)}, tap" if len(stations) < len(here) else "Tap"
        channel = "" if short else f"come up on {net.channel}. "
        return [Line(lead, f"{channel}{who} {HOW_TO_ANSWER}", "lmr ok")]
    if room == view.site.top_room and check.stations:
        names = count(len(check.stations), "station") if short else listed(map(view.roster.name, check.stations), 12)
        channel = "" if short else f" on {net.channel}"
        return [Line(lead, f"call {names}{channel}. Log those you hear:", "lmr ok <stations>")]
    return []


def stations_in(view: View, room: str, check: Check) -> list[str]:
    return [unit.id for unit in view.roster.rooms.get(room, ()) if unit.id in check.stations]


def prompt(view: View, room: str, check: Check) -> Prompt:
    """Net control has no tap, since it must say whom it heard."""
    return Prompt((("check", check.key),), (YES, NO) if stations_in(view, room, check) else ())


def keep_schedule(desk: Desk) -> None:
    """Open each scheduled check that has fallen due. One that the bot slept through is logged as missed."""
    level = desk.level
    if level is None or not level.net_open:
        return
    net, present = desk.plan.net, desk.present
    # A check logged while the clock stood wrongly far ahead is called again when its time really comes.
    real = (
        each.due
        for each in reversed(checks(desk, desk.now))
        if not each.missed or each.called <= present + timedelta(minutes=1)
    )
    last = max(level.at, next(real, level.at))
    if _next_after(desk.site.zone, net.times, last) > desk.now:
        return
    for due in takewhile(lambda each: each <= desk.now, scheduled_after(desk.site, max(last, desk.now - LONGEST_GAP))):
        check = call_check(
            desk, due, True, missed=present - due > timedelta(minutes=net.answer_minutes + net.phone_minutes)
        )
        if not check.missed:
            _call_stations(desk, check)


def _call_stations(desk: Desk, check: Check) -> None:
    for room, units in desk.roster.rooms.items():
        if lines := call_lines(desk, room, check):
            called = [unit for unit in units if unit.id in check.stations or unit is desk.roster.top]
            woken = [user for unit in called for user in desk.wake(unit, lines)]
            desk.tell(room, lines, woken, prompt=prompt(desk, room, check))
    desk.remind(f"check {check.key}", [("check", check.key, name) for name in check.stations])


def report_missed_checks(desk: Desk) -> None:
    """One late post for all the checks that the bot slept through."""
    missed = [
        each
        for each in takewhile(lambda each: each.seq > desk.step("missed-checks"), desk.picture.newest(Check))
        if each.missed
    ]
    if not missed or not desk.advance("missed-checks", missed[0].seq):
        return
    times = listed((desk.short(each.due) for each in reversed(missed)), 6)
    late = Line("LATE:", f"{count(len(missed), desk.plan.net.name + ' check')} missed while the bot was down: {times}.")
    check = current_check(desk)
    waiting = check is not None and check.missed and silent(desk, check)
    for room, units in desk.roster.rooms.items():
        called = [unit for unit in units if unit.id in missed[0].stations or unit is desk.roster.top]
        if called and (waiting or room == desk.site.top_room):
            now, asks = list[Line](), NO_PROMPT
            if check and waiting:
                asks = prompt(desk, room, check)
                how = f"tap {HOW_TO_ANSWER}" if asks.taps else "send"
                now = [say(f"Make a check now on {desk.plan.net.channel}, then {how}", "lmr ok")]
            woken = [user for unit in called if waiting for user in desk.wake(unit, [late])]
            desk.tell(room, [late, *now], woken, prompt=asks)
    desk.post(f"missed {missed[0].key}")


def chase(desk: Desk) -> None:
    """A silent station is chased by phone, then by e-mail."""
    check, net = current_check(desk), desk.plan.net
    if check is None or not (quiet := silent(desk, check)):
        return
    waited = (desk.now - check.called) / timedelta(minutes=1)
    step = (waited >= net.answer_minutes) + (waited >= net.answer_minutes + net.phone_minutes)
    if not desk.advance(f"check {check.seq}", step):
        return
    title = f"{net.name} check {desk.short(check.due)}"
    names = listed(map(desk.roster.name, quiet), 12)
    means = "Phone them." if step == 1 else "E-mail them, and keep trying the phone."
    lines = [Line(f"{title}: silent:", f"{names}. {means} Then", "lmr ok <station>")]
    # One that missed the last check too, and has said nothing since, is no news to net control.
    last = next(iter(checks(desk, check.due)[-2:-1]), None)
    known = [
        name for name in (silent(desk, last) if last and not last.missed else ()) if not _spoke_since(desk, name, last)
    ]
    desk.tell_unit(
        desk.roster.top, lines, wake=any(name not in known for name in quiet), prompt=Prompt((("check", check.key),))
    )
    desk.remind(f"chase {check.key} {step}", [("check", check.key, name) for name in quiet])
    if step == 2:
        awaits = [("check", check.key, name) for name in quiet]
        line = Line("OVERDUE:", f"no answer to the {title} from {names}.")
        desk.relay(
            "overdue", f"chase {check.key}", [line], data={"id": "lmr", "due": check.key, "units": quiet}, awaits=awaits
        )
    for unit in filter(None, map(desk.roster.get, quiet)):
        if step == 1 and unit.id not in known and desk.roster.room(unit) != desk.site.top_room:
            again = Line(f"{title}:", f"{unit.name} has not answered. Tap {HOW_TO_ANSWER}", "lmr ok")
            desk.tell_unit(unit, [again], wake=True, prompt=prompt(desk, desk.roster.room(unit), check))
            desk.remind(f"chase {check.key} {unit.id}", [("check", check.key, unit.id)])


def _spoke_since(view: View, station: str, check: Check | None) -> bool:
    word = attention.last_word(view, station)
    return word is not None and check is not None and word.seq > check.seq


def net_lines(view: View) -> list[Line]:
    """Where the net stands, in a line."""
    check, coming = current_check(view), next_check(view)
    lead = f"{view.plan.net.name}:"
    after = (
        f"Next check {view.short(coming)}."
        if coming
        else f"It is the last; {view.roster.top.name} then secures the net."
        if check and is_the_last(view, check)
        else "No more are due at this level."
        if check
        else "The net is secured."
    )
    if check is None:
        return [Line(lead, after)]
    heard, quiet = answers(view, check), silent(view, check)
    parts = [
        f"{view.short(check.due)} check, {sum(each.ok for each in heard.values())} of {len(check.stations)} heard."
    ]
    calling = view.now - check.called < timedelta(minutes=view.plan.net.answer_minutes)
    if calling and not heard:
        return [Line(lead, f"the {view.short(check.due)} check is being called. {after}")]
    if quiet:
        parts.append(f"{'Waiting for' if calling else 'Silent'}: {listed(map(view.roster.name, quiet), 12)}.")
    if failed := [
        f"{view.roster.name(name)} ({each.why})" if each.why else view.roster.name(name)
        for name, each in heard.items()
        if not each.ok
    ]:
        parts.append(f"FAILED: {listed(failed)}.")
    return [Line(lead, " ".join([*parts, after]))]
