"""A file that came after its message was logged and run."""

from commands.intake import answering, attachments, edits, parts, running
from commands.intake.lines import CommandLine
from commands.intake.responses import context
from commands.registry import COMMANDS
from commands.typhoon import storm
from watch.facts.chat import FileFetched, Message, Refused
from watch.facts.read_backs import ReadBack
from watch.ledger.desk import Desk

# With no file these may have had nothing to record.
_OF_THE_FILE = ("update", "storm")


def receive(desk: Desk, fetched: FileFetched, reference: str) -> None:
    original = edits.recall(desk, fetched.event_id)
    # Most files come in time to be logged with their message.
    if original is None or original.file is None or not original.file.is_coming:
        return
    file = original.file.model_copy(update=fetched.file.model_dump(include={"sha256", "size", "problem"}))
    message = Message.of(original.entry).model_copy(update={"file": file})
    post, answered = context.of_message(desk, message), edits.earlier(desk, message)
    desk.enter(original.entry.exercise)
    desk.cause, desk.restricted = original.seq, desk.restricted or original.entry.restricted
    since = desk.record(fetched.model_copy(update={"file": file}), reference, desk.restricted).seq
    if original.actions:
        attachments.attach(desk, message.model_copy(update={"text": file.name}), original, [], None)
    else:
        lines = _to_run(desk, message, original, post) if file.sha256 else []
        for line in lines:
            running.run(desk, message, line, False, "drill" if original.entry.exercise and desk.exercise else "real")
        attachments.attach(desk, message, answered, lines, post)
    prefix = edits.prefix_of(desk, fetched.event_id)
    answering.post_answers(desk, message.model_copy(update={"event_id": reference}), since, prefix)


def _to_run(desk: Desk, message: Message, original: edits.Earlier, post: context.Context | None) -> list[CommandLine]:
    kinds = {each.kind for each in original.caused}
    if ReadBack.kind in kinds or desk.exercise != original.entry.exercise:
        return []
    if Refused.kind in kinds:
        lines = parts.parts_of(desk, message, post).lines
        return [each for each in lines if each.name in COMMANDS and COMMANDS[each.name].name in _OF_THE_FILE]
    return [CommandLine("", "storm", "")] * storm.is_an_uploaded_warning(desk, message)
