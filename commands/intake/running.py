"""Running one command, so that it takes effect whole or not at all, and is always answered."""

import logging
import traceback
from functools import partial

from commands.call import Call, Right
from commands.intake import choices, drills, edits, overtaken
from commands.intake.lines import MAX_LINE, CommandLine
from commands.intake.privacy import last_casualty, names_someone_hurt, would_pass_on_a_name
from commands.intake.restriction import withholding
from commands.intake.statements import Statement
from commands.reading.reader import reader_for
from commands.reading.words import Doubt, Refusal, nearest
from commands.registry import COMMANDS, SHORTHANDS
from watch.duties import read_backs
from watch.facts.chat import Action, Fault, Message, Obeyed, Refused
from watch.ledger.desk import Desk, NeedsLog, Word
from watch.ledger.posts import Line, Urgency, clip, say

log = logging.getLogger("commands.inbox")
Questions = list[tuple[Doubt, int | None]]


def run(
    desk: Desk,
    message: Message,
    line: CommandLine,
    private: bool,
    belonging: drills.Belonging,
    may_say_real: bool = False,
) -> None:
    mark, first, questions = desk.mark(), len(desk.facts), Questions()
    try:
        try:
            drills.enter(desk, belonging, line)
            answer, recorded = perform(desk, message, line, private, questions, may_say_real), True
            if line.name != "yes":
                overtaken.check(desk, message, line, desk.facts[first:])
            kinds = {each.kind for each in desk.entries[mark.entries :] if each.cause == desk.cause}
            if kinds and Action.kind not in kinds:
                desk.record(Obeyed(line=line.text))
            # A chosen command has seen to its own.
            if line.name != "yes":
                answer += choices.void_those_settled(desk, message, desk.facts[first:])
        except Refusal as refusal:
            desk.rewind(mark)
            answer, recorded = _read_back_or_refuse(desk, message, line, refusal, private), False
        read_backs.void_overtaken(desk)
        # Those about no action, such as an injury, are put last and so shown first.
        for doubt, action in sorted(questions, key=lambda each: each[1] is None):
            tried = try_choices(desk, message, doubt, private) if recorded or action is None else None
            if tried and tried.records:
                about = _echo(desk, line)
                choices.put(desk, message, about, doubt.cause, tried, action, line.prefix, recorded=True)
            elif tried and doubt.fix:
                hint = withholding.without_its_words(desk, message, doubt)
                answer.append(say(f"{hint.cause} To change it:", hint.fix))
    except NeedsLog:
        raise
    except Exception as error:
        desk.rewind(mark)
        answer = fault_lines(desk, line.name if line.name in COMMANDS else "a command", error, desk.restricted)
    # The answer leads the post in the caller's room, ahead of whatever else the command had to say there.
    desk.words.insert(mark.words, Word(desk.where, answer, (), Urgency.ANSWER, desk.exercise))


def perform(
    desk: Desk, message: Message, line: CommandLine, private: bool, questions: Questions, may_say_real: bool = False
) -> list[Line]:
    """Raises Refusal. Either way, `questions` gains those that the command wants asked."""
    command = COMMANDS.get(line.name)
    if len(line.arguments) > MAX_LINE and (command is None or command.name != "storm"):
        raise Refusal(f"One command may have {MAX_LINE:,} characters. Send it in parts, or as a file.")
    if command is None:
        raise _unknown(desk, message, line, private)
    call = Call(desk, message, command, line.text, drills.arguments_of(desk, line))
    call.restricted, call.questions = private, questions
    call.may_say_real |= may_say_real
    call.context = line.context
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
    if private and would_pass_on_a_name(desk, line):
        cause = "That may name a casualty, and everyone could read it. Leave the name out, or in a direct chat send:"
        raise Refusal(cause, f"update {last_casualty(desk, message) or '<number>'} <details>")
    if not (private or command.verbatim):
        call.drop_manners()
    if call.words or not command.shows:
        try:
            call.require(command.right)
        except Refusal as refusal:
            # A tenant's "/tccor 2 attained".
            meant = Statement(desk, message.sender, line.text).meanings()
            raise Doubt(refusal.cause.removesuffix(" What you can do:"), *meant, fix=refusal.fix) from None
    call.qualifiers(before_text=command.free_text)
    with call.as_one_action():
        return overtaken.with_what_stands(call, list(command.handler(call)))


def _unknown(desk: Desk, message: Message, line: CommandLine, private: bool) -> Doubt:
    """It may be a level, a word for undoing, a command misspelt, or a plain statement."""
    statement, close = Statement(desk, message.sender, line.text), nearest(line.name, [*COMMANDS, *SHORTHANDS])
    meant: list[str | list[str]] = [f"tccor {level}"] if (level := desk.plan.level_called(line.text)) else []
    if statement.reading.spans[:1] and statement.reading.spans[0].of("withdraw"):
        meant.append(
            f"undo {line.arguments}" if statement.reading.besides("withdraw", "last") else undo_of_last(desk, message)
        )
    if close == "undo" and not meant and not statement.read(line.arguments).besides("last"):
        meant.append(undo_of_last(desk, message))
    meant += [f"{SHORTHANDS.get(close, close)} {line.arguments}"] if close and not meant else []
    meant += [] if level else statement.casualties() if private else statement.meanings()
    fix = f"{close} {clip(line.arguments, 200)}".strip() if close else "help"
    if desk.restricted and close and line.arguments:
        fix = COMMANDS[close].usage if close in COMMANDS else f"{close} {withholding.PLACEHOLDER}"
    if desk.restricted and not close and (report := last_casualty(desk, message)):
        return Doubt(f"There is no such command. To add to {report}:", *meant, fix=f"update {report} <details>")
    return Doubt("There is no such command.", *meant, fix=fix)


def undo_of_last(desk: Desk, message: Message) -> str:
    """By its number, so that a yes cannot undo some later entry."""
    own = next((each for each in desk.picture.newest(Action) if each.by == message.sender), None)
    return f"undo {own.number}" if own else "undo"


def try_choices(desk: Desk, message: Message, doubt: Doubt, private: bool = False) -> choices.Tried:
    """Only in a direct chat may a choice repeat restricted words, and not even there if they may name a casualty."""
    quiet = message.model_copy(update={"late_key": False, "recovered": False, "time_in_doubt": False})
    may_say_real = desk.state.drill is not None
    tried = choices.try_out(
        desk, doubt, partial(perform, desk, quiet, private=False, questions=[], may_say_real=may_say_real)
    )
    if not (tried.choices and desk.restricted and (private or not message.direct)):
        return tried
    typed = withholding.typed_words(desk, message)
    kept = {choice: facts for choice, facts in tried.choices.items() if not withholding.repeats(choice, typed)}
    return choices.Tried(kept, tried.refusal, any(tried.choices[each] for each in tried.choices.keys() - kept.keys()))


def _read_back_or_refuse(
    desk: Desk, message: Message, line: CommandLine, refusal: Refusal, private: bool
) -> list[Line]:
    if not isinstance(refusal, Doubt):
        return refuse(desk, message, line, refusal)
    tried = try_choices(desk, message, refusal, private)
    if tried.records:
        desk.record(Refused(command=clip(line.text, 200), cause=refusal.cause))
        about, cause = _echo(desk, line), withholding.without_its_words(desk, message, refusal).cause
        choices.put(desk, message, about, cause, tried, prefix=line.prefix, private=private, context=line.context)
        return [headed("Not recorded yet", about, cause)]
    # What would only show something, or change nothing, is not worth a question.
    if tried.choices:
        cause, fix = f"{refusal.cause} Did you mean:", next(iter(tried.choices)).partition("\n")[0]
    elif refusal.fix or tried.refusal is None:
        lead = {"": "", "help": " For the list:"}.get(
            refusal.fix, "" if refusal.cause.endswith(":") else " The nearest form is:"
        )
        cause, fix = refusal.cause + lead, refusal.fix
    else:
        cause, fix = f"{refusal.cause} {tried.refusal.cause}", tried.refusal.fix
    if tried.withheld and not fix:
        cause, fix = f"{cause} The form is:", COMMANDS[line.name].usage if line.name in COMMANDS else "help"
    return refuse(desk, message, line, Refusal(cause, fix))


def _echo(desk: Desk, line: CommandLine) -> str:
    """What the answer is about. An unknown command's name may be a person's."""
    name = desk.plan.own_words.get(line.name, line.name)
    if desk.restricted:
        return name if line.name in COMMANDS else ""
    named = names_someone_hurt(reader_for(desk.site).read(line.arguments[:MAX_LINE]))
    return clip(name if named else f"{name} {line.arguments}", 40)


def headed(lead: str, about: str, cause: str, fix: str = "") -> Line:
    return Line(lead, f"({about}): {cause}", fix) if about else Line(f"{lead}:", cause, fix)


def refuse(desk: Desk, message: Message, line: CommandLine, refusal: Refusal) -> list[Line]:
    desk.record(Refused(command=clip(line.text, 200), cause=refusal.cause))
    reads = line.name in COMMANDS and not COMMANDS[line.name].records
    refusal = withholding.without_its_words(desk, message, refusal)
    return [headed("Cannot do that" if reads else "Not recorded", _echo(desk, line), refusal.cause, refusal.fix)]


def fault_lines(desk: Desk, what: str, error: Exception, private: bool) -> list[Line]:
    fault = desk.record(Fault(reference=f"F-{desk.seq + 1}", error=f"{what}: {type(error).__name__}"))
    # An error's own words may quote the message.
    trace = "".join(traceback.format_tb(error.__traceback__)) + ("" if private else repr(error))
    log.error("%s: %s\n%s", fault.reference, fault.error, trace)
    advice = (
        "Your message is in the log. Tell your watch by other means, and give the reference to whoever runs the bot."
    )
    return [Line("Not recorded:", f"the bot failed on that (reference {fault.reference}). {advice}")]
