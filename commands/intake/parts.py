"""Parting a message into its commands and whatever else it says, by where it was said and what it answers."""

from dataclasses import dataclass, field

from commands.intake import talk
from commands.intake.lines import CommandLine, command_lines, unprefixed
from commands.intake.responses import replies
from commands.intake.responses.context import Context
from commands.intake.responses.taps import NOTHING, Meaning
from commands.intake.statements import Statement
from commands.reading.reader import reader_for
from commands.registry import COMMANDS
from watch.facts.chat import Message
from watch.ledger.desk import Desk

# Even with a prefix, these are about the post that they answer.
_POINTING = ("undo", "yes", "no")


@dataclass
class Parts:
    lines: list[CommandLine] = field(default_factory=list)
    statement: Statement | None = None
    # What is to be read back or said, where the post that it answers gives it a meaning.
    meaning: Meaning = NOTHING


def parts_of(desk: Desk, message: Message, post: Context | None) -> Parts:
    """With a post, the desk is turned to its picture."""
    if message.location:
        return Parts()
    if answer := talk.answer_in(desk, message, post):
        answer.context = post.subjects if post and post.about("question") else ()
        return Parts([answer])
    aliases, rest = {own: name for name, own in desk.plan.own_words.items()}, list[str]()
    message = _addressed(desk, message)
    if message.addressed is not None and _is_only_manners(desk, message.text[message.addressed :]):
        return Parts(_greeting(desk, message.text[message.addressed :]))
    lines, to_the_bot = command_lines(message, aliases, reader_for(desk.site), rest), post and post.from_the_bot
    if not lines and message.direct and _is_only_manners(desk, message.text):
        return Parts(_greeting(desk, message.text))
    statement = talk.statement_in(desk, message, rest)
    if not lines and (message.direct or to_the_bot) and not _is_a_reason(post, message, aliases):
        lines = talk.direct_commands(desk, message, aliases)
        if lines and not message.direct and (talk.sounds_like_talk(desk, lines[0]) or not (post and post.sure)):
            return Parts([], statement, Meaning(maybe=[replies.completed(desk, post, lines[0]).text] if post else []))
        statement = None if lines else statement
    elif lines and message.addressed is not None and talk.sounds_like_talk(desk, lines[0]):
        return Parts([], talk.statement_in(desk, message, [lines[0].text]), Meaning(maybe=[lines[0].text]))
    return _under(desk, post, Parts(lines, statement)) if post else Parts(lines, statement)


def _under(desk: Desk, post: Context, parts: Parts) -> Parts:
    if len(parts.lines) == 1:
        (line,) = parts.lines
        if not line.prefix and (stale := replies.out_of_date(desk, post, line)):
            return Parts(meaning=stale)
        whole = replies.completed(desk, post, line)
        if line.prefix and whole is not line and (stale := replies.out_of_date(desk, post, line)):
            return Parts(meaning=stale)
        parts.lines = [whole]
        if whole is not line or line.name in _POINTING:
            whole.context = post.subjects or (("nothing",),)
    elif parts.statement and not parts.lines and post.from_the_bot:
        parts.meaning = replies.meaning(desk, post, parts.statement)
        if parts.meaning.sure:
            return Parts(lines_for(parts.meaning, post))
    return parts


def lines_for(meaning: Meaning, post: Context) -> list[CommandLine]:
    lines = [unprefixed(each, {}) for each in meaning.sure]
    for line in lines:
        line.context = post.subjects
    return lines


def _is_a_reason(post: Context | None, message: Message, aliases: dict[str, str]) -> bool:
    """Asked why, "gates are welded shut" is the reason and no command."""
    line = unprefixed(message.text, aliases)
    marks = line.name in COMMANDS and COMMANDS[line.name].name in ("done", "na", "blocked", "undo", "report")
    return bool(post and post.about("why") and line.arguments) and not marks


def _addressed(desk: Desk, message: Message) -> Message:
    """As in "hey @bot status", and "status @bot"."""
    if message.mention is None:
        return message
    before, after = message.text[: message.mention[0]], message.text[message.mention[1] :]
    if _is_only_manners(desk, before) or not before.strip():
        return message.model_copy(update={"addressed": message.mention[1]})
    if not after.strip(" .!") and "\n" not in before and unprefixed(before, {}).name in COMMANDS:
        return message.model_copy(update={"text": before.rstrip(" ,"), "addressed": 0})
    return message


def _is_only_manners(desk: Desk, text: str) -> bool:
    spans = reader_for(desk.site).read(text).spans if len(text) < 60 else []
    return bool(spans) and all(each.of("courtesy") for each in spans)


def _greeting(desk: Desk, text: str) -> list[CommandLine]:
    """Hello is answered with help. Thanks needs no answer."""
    return [CommandLine("", "help", "")] * reader_for(desk.site).read(text).has("greeting")
