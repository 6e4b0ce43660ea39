"""Ending a drill, which a real level does too."""

from watch.facts.chat import DrillEnded
from watch.facts.paperwork import ExportAsked, ExportMade
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, say

ENDED = Line("The drill has ended.", "Everything from now on is real.")


def end_drill(desk: Desk, level_follows: bool = False) -> None:
    """If a real level follows, its alert says so, and is not held up by another."""
    desk.enter(True)
    for asked in desk.picture.all(ExportAsked):
        if asked.room and not asked.why and desk.picture.get(ExportMade, "", asked.key) is None:
            desk.tell(
                asked.room,
                [say("An export was not ready in time. Ask again:", f"export {asked.format} {asked.selection.storm}")],
            )
    desk.record(DrillEnded(at=desk.wall))
    desk.enter(False)
    level = desk.level
    real = f" The real level is {desk.plan.title(level.level)}." if level else " No real level is set."
    if not level_follows:
        desk.tell_everyone([ENDED._replace(text=ENDED.text + real)])
