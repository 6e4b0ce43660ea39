"""Whether a message belongs to a drill or to the real picture."""

from typing import Literal

from commands.intake.edits import Earlier
from commands.intake.lines import CommandLine
from commands.reading.reader import reader_for
from commands.reading.words import Refusal, plain
from commands.registry import COMMANDS
from watch.facts.chat import DrillEnded, DrillStarted
from watch.ledger.desk import Desk

Belonging = Literal["real", "drill", "ended drill"]
_NEW_REPORTS = ("report", "sigact", "incident", "request")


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


def arguments_of(desk: Desk, line: CommandLine) -> str:
    """A new report that says anywhere that it is no drill is a real one."""
    if not (desk.exercise and line.name in COMMANDS and COMMANDS[line.name].name in _NEW_REPORTS):
        return line.arguments
    reading, text = reader_for(desk.site).read(line.arguments), line.arguments
    for span in reading.all("real"):
        is_last = span is reading.spans[-1]
        if span.place == 0 and span.text.startswith("real"):
            return text
        if (is_last or span.text not in ("real", "for real")) and not reading.before(span).of("not", "negative"):
            # At either end it is a mark on the report, and no part of what is reported.
            if is_last:
                return f"real {text[: span.start].rstrip(' ,;:-')}"
            return f"real {text if span.place else text[span.end :].lstrip(' ,;:-!.')}"
    return text
