"""Running one command, so that it takes effect whole or not at all, and is always answered."""

import logging
import traceback

from commands.call import Call, Right
from commands.intake import drills, edits
from commands.intake.lines import MAX_LINE, CommandLine
from commands.reading.words import Refusal, nearest
from commands.registry import COMMANDS
from watch.facts.chat import Action, Fault, Message, Obeyed, Refused
from watch.ledger.desk import Desk, NeedsLog, Word
from watch.ledger.posts import Line, Urgency, clip, say

log = logging.getLogger("commands.inbox")


def run(desk: Desk, message: Message, line: CommandLine, private: bool, belonging: drills.Belonging) -> None:
    mark = desk.mark()
    try:
        drills.enter(desk, belonging, line)
        answer = _answer(desk, message, line, private)
        kinds = {each.kind for each in desk.entries[mark.entries :]}
        if kinds and Action.kind not in kinds:
            desk.record(Obeyed(line=line.text), restricted=private)
    except NeedsLog:
        raise
    except Refusal as refusal:
        desk.rewind(mark)
        answer = refuse(desk, line, refusal, private)
    except Exception as error:
        desk.rewind(mark)
        answer = fault_lines(desk, line.name, error, private)
    # The answer leads the post in the caller's room, ahead of whatever else the command had to say there.
    desk.words.insert(mark.words, Word(desk.where, answer, (), Urgency.ANSWER, desk.exercise))


def _answer(desk: Desk, message: Message, line: CommandLine, private: bool) -> list[Line]:
    command = COMMANDS.get(line.name)
    if command is None:
        if close := nearest(line.name, COMMANDS):
            raise Refusal(
                "There is no such command. Did you mean:",
                f"{close} {'...' if private else clip(line.arguments, 200)}".strip(),
            )
        raise Refusal("There is no such command. For the list:", "help")
    if len(line.arguments) > MAX_LINE and command.name != "storm":
        raise Refusal(f"One command may have {MAX_LINE:,} characters. Send it in parts, or as a file.")
    call = Call(desk, message, command, line.text, line.arguments)
    call.restricted = private
    # A room lets its members read. A direct chat has no such gate, so the roster is one.
    if message.direct:
        call.require(Right.MEMBER)
    if again := edits.sent_again(desk, message, line):
        return [
            say(
                f"I can now read your message of {desk.short(desk.now)}. "
                f"You sent it again as #{again.number}, so it counts once."
            )
        ]
    if call.words or not command.shows:
        call.require(command.right)
    call.qualifiers(before_text=command.free_text)
    with call.as_one_action():
        return list(command.handler(call))


def refuse(desk: Desk, line: CommandLine, refusal: Refusal, private: bool) -> list[Line]:
    desk.record(Refused(command=clip(line.text, 200), cause=refusal.cause), restricted=private)
    reads = line.name in COMMANDS and not COMMANDS[line.name].records
    name = desk.plan.own_words.get(line.name, line.name)
    echo = clip(name if private else f"{name} {line.arguments}", 40)
    return [Line("Cannot do that" if reads else "Not recorded", f"({echo}): {refusal.cause}", refusal.fix)]


def fault_lines(desk: Desk, what: str, error: Exception, private: bool) -> list[Line]:
    fault = desk.record(Fault(reference=f"F-{desk.seq + 1}", error=f"{what}: {type(error).__name__}"))
    # An error's own words may quote the message.
    trace = "".join(traceback.format_tb(error.__traceback__)) + ("" if private else repr(error))
    log.error("%s: %s\n%s", fault.reference, fault.error, trace)
    advice = (
        "Your message is in the log. Tell your watch by other means, and give the reference to whoever runs the bot."
    )
    return [Line("Not recorded:", f"the bot failed on that (reference {fault.reference}). {advice}")]
