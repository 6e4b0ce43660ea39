"""Posting a change of level. Each room gets its alert first, then its lists quietly, and last what to do next."""

from collections.abc import Sequence

from config.roster import Unit
from watch import summary
from watch.duties import deadlines, former_units, numbered_reports
from watch.eoc import requests
from watch.facts.chat import Action
from watch.facts.readiness import LevelSet
from watch.ledger.desk import Desk
from watch.ledger.entries import stamp
from watch.ledger.posts import Line, Urgency, item, listed, say
from watch.ledger.prompts import Prompt
from watch.typhoon import alerts
from watch.typhoon.room_summary import RoomSummary


def announce(
    desk: Desk, change: LevelSet, before: LevelSet | None, for_asker: list[Line], lead: Sequence[Line] = ()
) -> None:
    head, changes = alerts.headline(desk, change, "as of"), alerts.advisory_lines(desk, before, change)
    not_ready = [say(f"Had not reported ready: {listed(map(desk.roster.name, change.not_ready))}.")] * bool(
        change.not_ready
    )
    data = {"tccor": change.level, "previous": change.previous, "since": stamp(change.at)}
    key = f"level {change.level} {change.at} {desk.picture.next_number(Action)}"
    desk.relay("tccor", key, [*head, *changes, *not_ready], data=data)
    for room, units in desk.roster.rooms.items():
        here, notes = RoomSummary(desk, room, change), for_asker if room == desk.where else []
        alert = here.alert([*lead, *head], before, [*not_ready, *notes])
        details = _left_out(
            desk, change, alert, [head[-1], *alerts.advisory_lines(desk, before, change, units), *not_ready]
        )
        new, shown = alerts.deadline_lines(desk, units, change), {(line.lead, line.command) for line in alert}
        details += new * any((line.lead, line.command) not in shown for line in new[1:])
        details += _left_over(desk, units, change)
        if room == desk.site.top_room and (change.storm_open or change.closes_storm):
            details += [Line("Status"), *summary.details(desk, desk.roster.top, brief=True)]
        _post(desk, room, change, here, alert, details, alerts.measure_lists(desk, units, change), notes)
    if desk.where not in desk.roster.rooms:
        desk.tell(desk.where, [*head, *changes, *not_ready, *for_asker])


def correct(desk: Desk, mistake: LevelSet, lead: list[Line]) -> None:
    """A level has been undone. All that keeps people safe at the one that stands is said again."""
    level, whole = desk.level, [*lead, *alerts.correction(desk, mistake)]
    if level is None:
        desk.tell_everyone(whole, checkpoint=True)
        return
    title, meaning = alerts.headline(desk, level, "stands, since")
    withdrawn = say(f"What came with {mistake.level} is withdrawn.")
    if desk.plan.level(level.level).indoors:
        withdrawn = Line("Call back anyone sent out.", withdrawn.text)
    for room, units in desk.roster.rooms.items():
        here = RoomSummary(desk, room, level)
        alert = here.alert([*lead, title, withdrawn, meaning], mistake)
        details = _left_out(desk, level, alert, [meaning, *alerts.advisory_lines(desk, mistake, level, units)])
        _post(desk, room, level, here, alert, details, [], [])


def _left_over(desk: Desk, units: list[Unit], change: LevelSet) -> list[Line]:
    """What a storm's close ends unmet, and what it leaves open, for the units of a room and those below them."""
    if not change.closes_storm:
        return []
    family = {each for unit in units for each in former_units.family(desk, unit)}
    ended = deadlines.grouped(deadlines.left_over(desk, change, family))
    lines = [item(f"{deadline.text} ({listed(map(desk.roster.name, owing))}).") for deadline, owing in ended]
    reports = numbered_reports.filed(desk, numbered_reports.CLOSABLE, family)
    ids = [each.first.id for each in reports if not each.closed]
    ids += [each.ask.id for each in requests.still_open(desk, family)]
    still_open = [Line("Still open from this storm:", f"{listed(ids, 12)}.")] * bool(ids)
    return [Line("Never sent, and no longer chased")] * bool(lines) + lines + still_open


def _left_out(desk: Desk, level: LevelSet, alert: list[Line], lines: list[Line]) -> list[Line]:
    missing = [line for line in lines if line not in alert]
    return [Line(f"{desk.plan.condition} {level.level}, in full"), *missing] if missing else []


def _post(
    desk: Desk,
    room: str,
    level: LevelSet,
    here: RoomSummary,
    alert: list[Line],
    details: list[Line],
    lists: list[list[Line]],
    notes: Sequence[Line],
) -> None:
    everyone = [user for unit in desk.roster.rooms[room] for user in desk.people(unit)]
    desk.tell(room, alert, everyone, Urgency.ALERT, prompt=here.prompt, apart=True)
    about = alerts.subject(level)
    # Under a rate limit these may wait, and the next alert passes them. They must not then order what it has ended.
    for lines in (details, *lists):
        desk.tell(room, lines, (), Urgency.REMINDER, prompt=Prompt((about,)), apart=True, awaits=[about])
    close(desk, room, here, notes, checkpoint=room == desk.site.top_room)


def close(desk: Desk, room: str, here: RoomSummary, notes: Sequence[Line] = (), checkpoint: bool = False) -> None:
    """A phone opens a room at its last post, so that one says the level and what to do."""
    asks = here.prompt
    desk.tell(
        room, here.closing(notes), (), Urgency.REMINDER, checkpoint, prompt=asks, apart=True, awaits=asks.context[:1]
    )
