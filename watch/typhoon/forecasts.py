"""Saying what a warning means. It is a planning aid, and never sets a level."""

from collections.abc import Iterable
from datetime import datetime, timedelta

from watch.facts.chat import DrillStarted, File
from watch.facts.forecasts import Outlook, WarningRead
from watch.facts.paperwork import ExportAsked, ExportMade, Selection
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, item, say, span
from watch.ledger.view import View

DESTRUCTIVE = 50
GRACE = timedelta(hours=1)
SHOWN_FOR = timedelta(days=2)
CAVEAT = "A planning aid, from an open-water forecast. It sets no level."


def current(view: View) -> list[WarningRead]:
    """The latest warning on each storm that concerns us now, the most pressing first."""
    found = [each for each in view.picture.all(WarningRead) if each.near and view.now - each.at < SHOWN_FOR]
    return sorted(found, key=lambda each: (each.final, each.outlook.wind(DESTRUCTIVE) is None, each.outlook.cpa_nm))


def is_stale(view: View, warning: WarningRead) -> bool:
    return warning.next_due is not None and view.now > warning.next_due + GRACE


def marks(view: View, outlook: Outlook) -> dict[str, datetime]:
    """When each level's usual lead on destructive winds falls."""
    wind = outlook.wind(DESTRUCTIVE)
    levels = view.plan.levels.items() if wind and not wind.already else ()
    return {name: wind.onset - timedelta(hours=each.hours_ahead) for name, each in levels if wind and each.hours_ahead}


def _closest(view: View, outlook: Outlook) -> str:
    return f"{outlook.cpa_nm} nm at {view.short(outlook.cpa_time)}" + (
        ", still closing when the forecast ends" if outlook.cpa_at_end else ""
    )


def outlook_lines(view: View, outlook: Outlook) -> list[Line]:
    lines = [item(f"{_closest(view, outlook)}.", "Closest:")]
    for wind in outlook.winds:
        start = "already blowing" if wind.already else f"from {view.short(wind.onset)}"
        end = (
            f"still blowing when the forecast ends, {view.short(wind.end)}"
            if wind.still_blowing
            else f"until {view.short(wind.end)}"
        )
        lines.append(item(f"{start}, {end}.", f"{wind.knots} kt:"))
    if outlook.wind(DESTRUCTIVE) is None:
        lines.append(
            item(
                f"No {DESTRUCTIVE if outlook.winds else 34} kt winds here before "
                f"the forecast ends, {view.short(outlook.forecast_ends)}."
            )
        )
    for level, moment in marks(view, outlook).items():
        hours, passed = view.plan.level(level).hours_ahead, " (passed)" * (moment < view.now)
        lines.append(
            item(
                f"{hours} h before {DESTRUCTIVE} kt, the mark for {view.plan.condition} {level}: "
                f"{view.short(moment)}{passed}."
            )
        )
    return lines


def changes(before: WarningRead, after: WarningRead, old: Outlook, new: Outlook) -> str:
    parts = []
    was, now = old.wind(DESTRUCTIVE), new.wind(DESTRUCTIVE)
    if bool(was) != bool(now):
        parts.append(f"{DESTRUCTIVE} kt winds are {'NOW' if now else 'no longer'} forecast here")
    elif was and now and not now.already and abs(now.onset - was.onset) >= timedelta(minutes=30):
        parts.append(
            f"{DESTRUCTIVE} kt onset {span(was.onset, now.onset)} {'EARLIER' if now.onset < was.onset else 'later'}"
        )
    if abs(moved := new.cpa_nm - old.cpa_nm) >= 5:
        parts.append(f"passes {abs(moved)} nm {'farther' if moved > 0 else 'nearer'}")
    if grown := after.max_wind - before.max_wind:
        parts.append(f"{abs(grown)} kt {'stronger' if grown > 0 else 'weaker'}")
    return ", ".join(parts) or "little change"


def warning_lines(view: View, warning: WarningRead, camp: str | None = None) -> list[Line]:
    outlook = warning.camps.get(camp or "", warning.outlook)
    place = view.roster.name(camp) if camp in warning.camps else view.site.name
    where = (
        f"{warning.max_wind} kt, {outlook.distance_nm} nm {outlook.bearing} of {place} at {view.long(warning.time)}."
    )
    lines = [Line(f"{warning.title}, {'final ' * warning.final}warning {warning.number}:", where)]
    if is_stale(view, warning) and warning.next_due:
        lines.append(Line("STALE:", f"the next warning was due {view.long(warning.next_due)}."))
    lines += outlook_lines(view, outlook)
    earlier = [each for each in view.picture.history(WarningRead, "", warning.storm) if each.seq < warning.seq]
    if earlier and warning.time - earlier[-1].time < SHOWN_FOR:
        before = earlier[-1]
        lead = "Replaces the first copy:" if before.number == warning.number else f"Since warning {before.number}:"
        lines.append(Line(lead, changes(before, warning, before.camps.get(camp or "", before.outlook), outlook) + "."))
    return [*lines, say(CAVEAT)]


def brief_lines(view: View) -> list[Line]:
    lines = []
    for warning in current(view)[:2]:
        wind = warning.outlook.wind(DESTRUCTIVE)
        onset = f"no {DESTRUCTIVE} kt forecast" if wind is None else f"{DESTRUCTIVE} kt from {view.short(wind.onset)}"
        lead = f"{warning.name or warning.storm}, warning {warning.number}{', STALE' * is_stale(view, warning)}:"
        lines.append(Line(lead, f"closest {_closest(view, warning.outlook)}; {onset}."))
    return lines


def camp_rooms(view: View) -> list[str]:
    return list(dict.fromkeys(view.roster.room(unit) for unit in view.roster.units if unit.kind == "camp"))


def ask_for_storyboard(desk: Desk, warning: WarningRead, rooms: Iterable[str]) -> None:
    drill = desk.picture.get(DrillStarted)
    first, *others = dict.fromkeys([desk.site.top_room, *filter(None, rooms)])
    desk.record(
        ExportAsked(
            key=f"storyboard {warning.fingerprint} {desk.now.isoformat()} {desk.level and desk.level.level}",
            format="storyboard",
            selection=Selection(storm=drill and f"exercise-{drill.number}", warning=warning.storm),
            room=first,
            also_to=tuple(others),
            why=f"Storyboard: {warning.title}, warning {warning.number}",
        )
    )


def storyboard(view: View) -> File | None:
    """The newest picture of the most pressing storm."""
    pressing = next(iter(current(view)), None)
    for asked in view.picture.newest(ExportAsked) if pressing else ():
        made = view.picture.get(ExportMade, "", asked.key)
        if pressing and asked.selection.warning == pressing.storm and asked.seq > pressing.seq and made and made.file:
            return made.file
    return None


def flag_stale(desk: Desk) -> None:
    for warning in current(desk):
        # One that was stale when it came was flagged then.
        if (
            warning.next_due
            and is_stale(desk, warning)
            and warning.at <= warning.next_due + GRACE
            and desk.advance(f"stale {warning.seq}", 1)
        ):
            text = (
                f"warning {warning.number + 1} on {warning.title} was due "
                f"{desk.short(warning.next_due)}. Paste it after"
            )
            desk.tell_unit(
                desk.roster.top,
                [Line("Forecast STALE:", text, "storm")],
                wake=bool(desk.level and desk.level.storm_open),
            )
            desk.remind(f"stale {warning.fingerprint}")
