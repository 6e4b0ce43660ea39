"""What is said with no prefix: an answer, a command in a direct chat, or a report that must be read back."""

import re
from collections.abc import Iterator, Sequence

from commands.intake import choices, privacy, running
from commands.intake.lines import CommandLine, is_about_a_casualty, unprefixed
from commands.intake.responses.context import Context
from commands.intake.restriction import withholding
from commands.intake.statements import Statement
from commands.reading.reader import reader_for
from commands.reading.spans import MANNERS
from commands.reading.words import Doubt
from commands.registry import COMMANDS
from watch.duties import read_backs
from watch.facts.chat import Message
from watch.facts.read_backs import ReadBackMoved
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, clip, say

# Anything longer is a briefing, and no plain statement.
LONGEST = 600
NOT_READ_BACK = Line(
    "Not recorded:",
    "that may be about a casualty, so I do not read it back. Send it as a command. See:",
    "help",
)
_ORDINALS = {"first": 1, "second": 2, "third": 3}
# A bullet, a quote mark or a backslash where the prefix belongs.
_NEARLY_A_PREFIX = re.compile(r"\s*(?:[-*•]|[0-9]{1,2}[.)])?\s*[`\"'“]?[\\/!¥?.]\s?(?=[A-Za-z])")


def _in_and_out_of_the_drill(desk: Desk) -> Iterator[None]:
    if desk.state.drill is None and not desk.exercise:
        yield
        return
    exercise = desk.exercise
    for each in (False, True) if desk.state.drill else (False,):
        desk.enter(each)
        yield
    desk.enter(exercise)


def newest_question(desk: Desk, person: str) -> read_backs.Open | None:
    found = [each for _ in _in_and_out_of_the_drill(desk) for each in read_backs.still_open(desk, person)]
    return max(found, key=lambda each: each.shown, default=None)


def _as_an_answer(desk: Desk, text: str) -> CommandLine | None:
    spans = [
        each
        for each in reader_for(desk.site).read(text[:100]).spans
        if not each.of(*MANNERS, "#", "apology") and each.text not in ("number", "option", "the", "over")
    ]
    # "The first one".
    if len(spans) == 2 and spans[0].of("ordinal") and spans[1].text == "one":
        spans.pop()
    numbers = [
        _ORDINALS.get(each.text, each.value)
        for each in spans
        if each.text in _ORDINALS or (each.of("number") and each.value in range(1, 10))
    ]
    if spans and len(numbers) <= 1 and sum(each.of("yes") for each in spans) + len(numbers) == len(spans):
        return CommandLine("", "yes", "".join(str(int(each)) for each in numbers))
    return CommandLine("", "no", "") if spans and all(each.of("no") for each in spans) else None


def _nearly_an_answer(desk: Desk, text: str) -> CommandLine | None:
    """ "Roger", or "yes but gusts 70", is neither. There is no choice 0, so the question is put again."""
    spans = reader_for(desk.site).read(text[:100]).spans
    starts = bool(spans) and (spans[0].of("yes") or spans[0].text in ("no", "roger", "copy", "ok", "okay"))
    hedged = len(spans) == 1 or (spans[1:2] and spans[1].of("except", "number"))
    return CommandLine("", "yes", "0") if starts and hedged else None


def answer_in(desk: Desk, message: Message, post: Context | None = None) -> CommandLine | None:
    """A bare yes, no or number, as a reply to the question, or as the person's next message in that room."""
    text = message.text[message.addressed or 0 :]
    if post and post.about("question") and post.sure and not message.edits:
        return _as_an_answer(desk, text) or _nearly_an_answer(desk, text)
    waiting = None if message.edits else newest_question(desk, message.sender)
    if waiting is None or not read_backs.could_have_been_seen(waiting.question, message.sent):
        return None
    line = _as_an_answer(desk, text)
    if line is None and waiting.fresh:
        line = _nearly_an_answer(desk, message.text)
    if line is None:
        return None
    if message.reply_to and post:
        return None
    # In a thread, "ok" under a post that asks something is about that post.
    if message.thread and post and any(kind not in ("action", "drill") for kind, *_ in post.subjects):
        return None
    return line if message.addressed is not None or (waiting.fresh and waiting.question.room == desk.where) else None


def pass_over(desk: Desk, message: Message) -> None:
    """The person has said something else, or somebody has asked something, so a "yes" may be to that."""
    asks = message.text.rstrip().endswith(("?", "？"))
    for _ in _in_and_out_of_the_drill(desk):
        for question, _, fresh in read_backs.still_open(desk, None if asks else message.sender):
            if fresh and question.room == desk.where:
                desk.record(ReadBackMoved(question=question.seq, step="passed over"))


def direct_commands(desk: Desk, message: Message, aliases: dict[str, str]) -> list[CommandLine]:
    """Where no prefix is needed, a message that starts with a command's name is that command."""
    reader = reader_for(desk.site)
    start = message.text.lstrip()
    start = start[reader.starts_with(start, "courtesy") :].lstrip(" ,.")
    if not start or unprefixed(start.partition("\n")[0], aliases).name not in COMMANDS.keys() - {"yes", "no"}:
        return []
    lines: list[str] = []
    for line in start.split("\n"):
        line = re.sub(r"^[\W\d_]+", "", line) if is_about_a_casualty(line) else line
        above = unprefixed(lines[-1], aliases).name if lines else ""
        starts = (
            bool(line.strip())
            and unprefixed(line, aliases).name in COMMANDS
            and (is_about_a_casualty(line) or not (lines and COMMANDS[above].free_text))
        )
        lines += [line] if starts else [f"{lines.pop()}\n{line}"]
    return [unprefixed(each, aliases) for each in lines]


def sounds_like_talk(desk: Desk, line: CommandLine) -> bool:
    """With no prefix, "log is getting long, anyone else seeing this?" starts with a command's name by chance."""
    command, reading = COMMANDS.get(line.name), reader_for(desk.site).read(line.arguments[:LONGEST])
    if line.prefix or command is None or command.topic == "Requests" or not reading.spans:
        return False
    asks = command.records and line.arguments.rstrip().endswith(("?", "？"))
    return asks or reading.spans[0].of("linking")


def statement_in(desk: Desk, message: Message, talk: list[str]) -> Statement | None:
    text = "\n".join(talk)
    caption_is_a_name = message.file is not None and text == message.file.name
    if not (text and desk.roles(message.sender)) or caption_is_a_name or len(text) > LONGEST:
        return None
    return Statement(desk, message.sender, text)


def read_back(
    desk: Desk, message: Message, statement: Statement, private: bool, alone: bool, to_the_bot: bool = False
) -> None:
    """`alone` is whether the message held nothing but this."""
    if statement.reading.has("real"):
        desk.enter(False)
    heeded = message.direct or to_the_bot or desk.site.settings.read_back_talk
    tried = running.try_choices(
        desk, message, Doubt("", *(_meanings(desk, message, statement) if heeded else ())), private
    )
    about = "" if desk.restricted else clip(statement.text, 40)
    if tried.records:
        cause = "Talk is not recorded by itself."
        choices.put(desk, message, about, cause, tried, private=private)
        desk.tell(desk.where, [running.headed("Not recorded yet", about, cause)])
    elif tried.withheld:
        desk.tell(desk.where, [NOT_READ_BACK])
    elif tried.refusal and tried.refusal.fix and (message.direct or to_the_bot or _is_unmistakable(statement)):
        refusal = withholding.without_its_words(desk, message, tried.refusal)
        desk.tell(desk.where, [running.headed("Not recorded", about, refusal.cause, refusal.fix)])
    elif (
        alone and (waiting := newest_question(desk, message.sender)) and (answer := _as_an_answer(desk, statement.text))
    ):
        seen = read_backs.could_have_been_seen(waiting.question, message.sent)
        if seen and not message.reply_to and waiting.question.room == desk.where:
            desk.tell(
                desk.where,
                [say(f"If that answers my question of {desk.short(waiting.question.sent)}, send", answer.text)],
            )
    elif alone and message.direct and statement.reading.besides("apology", "heard", "yes"):
        desk.tell(desk.where, _what_it_could_be(desk, message))


def offer(
    desk: Desk,
    message: Message,
    cause: str,
    meant: Sequence[str],
    context: Context | None = None,
    private: bool = False,
) -> bool:
    """Read back what a tap, a reply or a file may mean. False if none of it would record anything."""
    tried = running.try_choices(desk, message, Doubt("", *meant), private)
    if tried.records:
        choices.put(desk, message, "", cause, tried, private=private, context=context.subjects if context else ())
        desk.tell(desk.where, [Line("Not recorded yet:", cause)])
    elif tried.withheld:
        desk.tell(desk.where, [NOT_READ_BACK])
    return tried.records or tried.withheld


def was_asked_about(desk: Desk, message: Message) -> bool:
    waiting = newest_question(desk, message.sender)
    return waiting is not None and waiting.question.event_id == message.event_id


def _meanings(desk: Desk, message: Message, statement: Statement) -> list[list[str]]:
    lines = statement.text.split("\n")
    nearly = [line[found.end() :].strip("`\"'”") for line in lines if (found := _NEARLY_A_PREFIX.match(line))]
    if (
        nearly
        and all(unprefixed(each, {}).name in COMMANDS for each in nearly)
        and not statement.reading.has("future", "hearsay")
        and not statement.text.endswith("?")
    ):
        return [nearly]
    if late := _after_a_lead_in(statement):
        return [[running.undo_of_last(desk, message) if late == "undo" else late]]
    if _withdraws_the_last(statement):
        return [[running.undo_of_last(desk, message)]]
    # In a direct chat, words about someone hurt are likelier the details that were asked for than a new casualty.
    if message.direct and privacy.last_casualty(desk, message) and not statement.reading.has("more"):
        return [each for each in statement.meanings() if not any(line.startswith("report casualty") for line in each)]
    return statement.meanings()


def _withdraws_the_last(statement: Statement) -> bool:
    """It opens with "undo" or "disregard my last"."""
    opening = next(statement.reading.clauses(), [])
    plain = any(each.text.startswith("undo") or "last" in each.text for each in opening)
    only = all(each.of("withdraw", "last", "filler", *MANNERS) for each in opening)
    return plain and only and opening[0].of("withdraw") and not statement.reading.has("?")


def _after_a_lead_in(statement: Statement) -> str | None:
    """A command that an apology or a time kept from starting its line: "oops /undo", "late entry 1335 /report ..."."""
    found = re.search(r"\s[/!](?=[A-Za-z])", statement.text)
    if found is None or (line := unprefixed(statement.text[found.end() :], {})).name not in COMMANDS:
        return None
    lead = statement.read(statement.text[: found.start()])
    if not lead.has("apology", "retraction", "time") or lead.besides("apology", "retraction", "time", "at", "number"):
        return None
    moments = "".join(f" at {lead.typed(each)}" for each in lead.all("time", "number"))
    return f"{line.name}{moments} {line.arguments}".strip()


def _is_unmistakable(statement: Statement) -> bool:
    reading = statement.reading
    return (
        (reading.has("attained") and reading.has("level"))
        or (reading.has("done") and reading.has("measure"))
        or (reading.has("head_count", "present") and reading.has("percent", "all"))
    )


def _what_it_could_be(desk: Desk, message: Message) -> list[Line]:
    if report := privacy.last_casualty(desk, message):
        return [
            Line("Not recorded:", f"to add that to {report}, send", f"update {report} <details>"),
            say("For another casualty:", "report casualty"),
        ]
    return [Line("Not recorded:", "I did not understand that. For what you can say here:", "help")]
