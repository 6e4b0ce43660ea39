"""Each room's pinned status. Like the board, it is drawn from the picture, and is no entry of the log."""

from watch.eoc import runs
from watch.ledger.desk import Desk, post_id
from watch.ledger.posts import Line, Post, capped, say
from watch.typhoon import alerts
from watch.typhoon.room_summary import RoomSummary


def status(desk: Desk, room: str) -> Post:
    """It is always of the real world. A drill has one line."""
    desk.enter(True)
    drill = f"at {desk.plan.title(desk.level.level)}" if desk.exercise and desk.level else "with no level set"
    lines = [say(f"An exercise is running, {drill}.")] * desk.exercise
    desk.enter(False)
    level, units = desk.level, desk.roster.rooms[room]
    storm = (
        RoomSummary(desk, room, level).pinned()
        if level
        else [Line(f"No {desk.plan.condition} is set"), say("For what you can do:", "help")]
    )
    going_on = {
        run.id: Line(f"INCIDENT {run.label}:", "open. See", "incidents")
        for unit in units
        for run in runs.incidents(desk, unit)
    }
    lines = [storm[0], *capped(list(going_on.values()), 2, "incidents"), *storm[1:], *lines]
    return Post(
        id=post_id("pinned", room),
        room=room,
        lines=desk.dressed(lines, False),
        prefix=desk.site.settings.prefix,
        time=desk.wall,
        context=[alerts.subject(level)] if level else [],
    )
