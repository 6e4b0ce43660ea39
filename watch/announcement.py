"""Posting a change of level: each room's alert, and for the top unit its status too."""

from watch import summary
from watch.facts.chat import Action
from watch.facts.readiness import LevelSet
from watch.ledger.desk import Desk
from watch.ledger.entries import stamp
from watch.ledger.posts import Line, Urgency, listed, say
from watch.typhoon import alerts, net


def announce(desk: Desk, change: LevelSet, before: LevelSet | None, for_asker: list[Line]) -> None:
    common = alerts.headline(desk, change, "as of") + alerts.advisory_lines(desk, before, change)
    if change.not_ready:
        common.append(say(f"Had not reported ready: {listed(map(desk.roster.name, change.not_ready))}."))
    data = {"tccor": change.level, "previous": change.previous, "since": stamp(change.at)}
    desk.relay("tccor", f"level {change.level} {change.at} {desk.picture.next_number(Action)}", common, data=data)
    check = net.current_check(desk)
    for room, units in desk.roster.rooms.items():
        lines = [*common, *(for_asker if room == desk.where else ())]
        if check:
            lines += net.call_lines(desk, room, check)
        elif (
            before and before.net_open and any(unit in desk.site.stations or unit is desk.roster.top for unit in units)
        ):
            lines.append(Line(f"{desk.plan.net.name}:", "the net is secured."))
        lines += alerts.deadline_lines(desk, units, change) + alerts.measure_lines(desk, units, change)
        top = room == desk.site.top_room
        if top and (change.storm_open or change.closes_storm):
            lines += [Line("Status"), *summary.details(desk, desk.roster.top, brief=True)]
        everyone = [user for unit in units for user in desk.people(unit)]
        desk.tell(room, lines, everyone, Urgency.ALERT, checkpoint=top)
    if desk.where not in desk.roster.rooms:
        desk.tell(desk.where, common + for_asker)
