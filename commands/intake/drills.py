"""Whether a message belongs to a drill or to the real picture."""

from typing import Literal

from commands.intake.edits import Earlier
from commands.intake.lines import CommandLine
from commands.reading.words import Refusal, plain
from watch.facts.chat import DrillEnded, DrillStarted
from watch.ledger.desk import Desk

Belonging = Literal["real", "drill", "ended drill"]


def belongs_to(desk: Desk, original: Earlier | None) -> Belonging:
    """A message that is edited, or read late, belongs to the picture that it was first sent in."""
    for picture in reversed(desk.state.drills):
        started, ended = picture.get(DrillStarted), picture.get(DrillEnded)
        if started is None:
            continue
        if original:
            inside = original.entry.exercise and started.seq < original.seq
        else:
            inside = started.at <= desk.wall and (ended is None or desk.wall < ended.at)
        if inside:
            return "ended drill" if ended else "drill"
        if original is None and desk.wall >= started.at:
            break
    return "real"


def enter(desk: Desk, belonging: Belonging, line: CommandLine) -> None:
    """Turn the desk to the picture that a command is for, or refuse one whose drill is over."""
    # An earlier line of this message may have started a drill.
    started = any(each.kind == DrillStarted.kind and each.cause == desk.cause for each in desk.entries[-200:])
    desk.enter(belonging != "real" or started)
    if belonging == "ended drill" and "real" not in plain(line.arguments).replace("-", " ").split():
        raise Refusal("That was sent in an exercise which has ended. If it is real, send it as a new message.")
