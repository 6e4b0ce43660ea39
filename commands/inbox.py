"""What happens to each thing heard in a room: it is logged, and any commands in it are run."""

from commands import families  # noqa: F401
from commands.intake import attachments, choices, drills, edits, privacy, running, talk
from commands.intake.lines import MAX_CHARACTERS, MAX_COMMANDS, CommandLine, command_lines
from commands.intake.running import log
from commands.intake.statements import Statement
from commands.reading.reader import reader_for
from commands.reading.words import Refusal
from commands.typhoon import storm
from watch import schedule
from watch.facts.chat import Deletion, Message, Unreadable
from watch.ledger.desk import Desk

__all__ = ["Heard", "failed", "log", "receive", "reference"]
Heard = Message | Deletion | Unreadable


def reference(heard: Heard) -> str:
    """What keeps an event from being logged twice. One that was unreadable may yet be read."""
    return f"{heard.event_id} unreadable" if isinstance(heard, Unreadable) else heard.event_id


def receive(desk: Desk, room: str, heard: Heard) -> None:
    """May raise NeedsLog; the caller then rewinds the desk and gives it again."""
    desk.attend(min(heard.sent, desk.received), False)
    schedule.keep_time(desk)
    desk.attend(desk.wall, True, heard.sender, room)
    if isinstance(heard, Message):
        _message(desk, heard)
        return
    desk.cause = desk.record(heard, reference(heard)).seq
    if not heard.own:
        answer = edits.deleted(desk, heard) if isinstance(heard, Deletion) else edits.unreadable(desk, heard)
        desk.tell(room, answer)
        desk.post(reference(heard), asker=heard.sender, wake_asker=True)


def failed(desk: Desk, room: str, heard: Heard, error: Exception) -> None:
    """When `receive` itself fails, the event is still logged. Nobody knows what it holds, so it is restricted."""
    desk.attend(min(heard.sent, desk.received), False, heard.sender, room)
    desk.cause = desk.record(
        privacy.masked(heard) if isinstance(heard, Message) else heard, reference(heard), restricted=True
    ).seq
    answer = running.fault_lines(desk, "a message", error, private=True)
    if not heard.own:
        desk.tell(room, answer)
        desk.post(reference(heard), asker=heard.sender)


def _message(desk: Desk, message: Message) -> None:
    message = privacy.masked(message)
    if message.own or message.notice:
        desk.record(message, message.event_id, privacy.is_restricted(message, [], False))
        if message.own:
            desk.entries[-1].exercise = message.text.startswith("EXERCISE")
        return
    lines, statement = _parts(desk, message)
    earlier = edits.earlier(desk, message)
    original = earlier if message.edits else None
    private = privacy.is_private(desk, lines, statement) or bool(earlier and earlier.restricted)
    desk.cause = original.seq if original else None
    desk.record(message, message.event_id, privacy.is_restricted(message, lines, private))
    entry = desk.entries[-1]
    desk.cause = desk.cause or entry.seq
    if original:
        edits.void_its_questions(desk, original)
    lines = _to_run(desk, message, original, lines, private)
    if not any(line.name in ("yes", "no") for line in lines):
        talk.pass_over(desk, message)
    belonging = drills.belongs_to(desk, original) if lines or statement else "real"
    for line in lines:
        running.run(desk, edits.with_its_file(message, original), line, private, belonging)
        entry.exercise = entry.exercise and desk.exercise
    if statement and belonging != "ended drill" and not (message.edits and (original is None or original.actions)):
        desk.enter(belonging == "drill")
        talk.read_back(desk, message, statement, private, alone=not lines and not message.file)
    if not message.edits:
        attachments.attach(desk, message, earlier, lines)
    choices.show_last(desk, entry.seq)
    prefix = next((line.prefix for line in lines if line.prefix), desk.site.settings.prefix)
    desk.post(message.event_id, asker=message.sender, thread=message.thread, prefix=prefix)
    if private and not message.direct:
        privacy.remove(desk, message, (original.ref if original else None, message.event_id))


def _parts(desk: Desk, message: Message) -> tuple[list[CommandLine], Statement | None]:
    """The commands in a message, and whatever else it says."""
    if answer := talk.answer_in(desk, message):
        return [answer], None
    aliases = {own: name for name, own in desk.plan.own_words.items()}
    rest: list[str] = []
    lines = command_lines(message, aliases, reader_for(desk.site), rest)
    if message.direct and not lines and (lines := talk.direct_commands(desk, message, aliases)):
        return lines, None
    return lines, talk.statement_in(desk, message, rest)


def _to_run(
    desk: Desk, message: Message, original: edits.Earlier | None, lines: list[CommandLine], private: bool
) -> list[CommandLine]:
    if message.edits:
        lines = edits.edited(desk, original, lines)
    if lines and (len(message.text) > MAX_CHARACTERS or len(lines) > MAX_COMMANDS):
        limits = f"A message may have {MAX_COMMANDS} commands and {MAX_CHARACTERS:,} characters. Send it in parts."
        desk.tell(desk.where, running.refuse(desk, lines[0], Refusal(limits), private))
        lines = []
    if not lines and storm.is_an_uploaded_warning(desk, message):
        lines = [CommandLine("", "storm", "")]
    return lines
