"""What happens to each thing heard in a room: it is logged, and any commands in it are run."""

from commands import families, late_files  # noqa: F401
from commands.intake import answering, attachments, drills, edits, parts, privacy, running, talk
from commands.intake.lines import MAX_CHARACTERS, MAX_COMMANDS, CommandLine
from commands.intake.responses import context, taps
from commands.intake.restriction import inheriting
from commands.intake.restriction.screening import Privacy, Screening
from commands.intake.running import log
from commands.reading.words import Refusal
from commands.typhoon import storm
from watch import schedule
from watch.facts.chat import Deletion, FileFetched, Message, Unreadable
from watch.facts.taps import Reaction
from watch.ledger.desk import Desk
from watch.ledger.posts import clip

__all__ = ["Heard", "failed", "log", "receive", "reference"]
Heard = Message | Reaction | Deletion | Unreadable | FileFetched


def reference(heard: Heard) -> str:
    """What keeps an event from being logged twice. One that was unreadable may yet be read."""
    return f"{heard.event_id} {heard.kind}" if isinstance(heard, Unreadable | FileFetched) else heard.event_id


def receive(desk: Desk, room: str, heard: Heard) -> None:
    """May raise NeedsLog; the caller then rewinds the desk and gives it again."""
    desk.attend(min(heard.sent, desk.received), False)
    schedule.keep_time(desk)
    desk.attend(desk.wall, True, heard.sender, room)
    if isinstance(heard, Message):
        _message(desk, heard)
        return
    if isinstance(heard, Reaction):
        _reaction(desk, heard)
        return
    if isinstance(heard, FileFetched):
        late_files.receive(desk, heard, reference(heard))
        return
    desk.cause = desk.record(heard, reference(heard)).seq
    if not heard.own:
        answer = edits.deleted(desk, heard) if isinstance(heard, Deletion) else edits.unreadable(desk, heard)
        desk.tell(room, answer)
        prefix = edits.prefix_of(desk, heard.deletes) if isinstance(heard, Deletion) else desk.site.settings.prefix
        desk.post(reference(heard), asker=heard.sender, wake_asker=True, prefix=prefix)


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
    desk.restricted |= message.direct
    if message.own:
        desk.record(message, message.event_id)
        desk.entries[-1].exercise = message.text.startswith("EXERCISE")
        return
    if message.notice:
        private = _screen(desk, message, parts.Parts(), None, None)
        desk.record(message, message.event_id)
        if private and not message.direct:
            privacy.remove(desk, message, [message.event_id])
        return
    earlier = edits.earlier(desk, message)
    original = earlier if message.edits else None
    placed = edits.in_its_place(message, original)
    post = context.of_message(desk, placed)
    desk.enter(post is None or post.belonging(desk) == "drill")
    found = parts.parts_of(desk, placed, post)
    private = _screen(desk, placed, found, post, earlier)
    desk.enter(True)
    desk.cause = original.seq if original else None
    desk.record(message, message.event_id)
    entry = desk.entries[-1]
    desk.cause = desk.cause or entry.seq
    if original:
        edits.void_its_questions(desk, original)
    lines = _to_run(desk, message, original, found.lines)
    answering.pass_over(desk, message, lines)
    belonging = drills.belongs_to(desk, original) if lines or found.statement else "real"
    # What rests on a post is in that post's picture. So is anything with no prefix under it.
    under = post.belonging(desk) if post and post.subjects else belonging
    for line in lines:
        where = under if line.context or not line.prefix else belonging
        running.run(desk, edits.with_its_file(placed, original), line, private, where, desk.state.drill is not None)
        entry.exercise = entry.exercise and desk.exercise
    if not (message.edits and (original is None or original.actions)):
        answering.heed_talk(desk, placed, found, post, under if post and post.from_the_bot else belonging, private)
    if not lines and storm.is_a_pasted_warning(message):
        desk.enter(True)
        talk.offer(desk, message, "That looks like a JTWC warning.", ["storm"])
    if not message.edits:
        attachments.attach(desk, message, earlier, lines, post)
    prefix = next((line.prefix for line in found.lines if line.prefix), desk.site.settings.prefix)
    answering.post_answers(desk, placed, entry.seq, prefix)
    if private and not message.direct:
        privacy.remove(desk, message, (original.ref if original else None, message.event_id))


def _screen(
    desk: Desk, message: Message, found: parts.Parts, post: context.Context | None, earlier: edits.Earlier | None
) -> bool:
    """Restricts the message if need be, before anything of it is logged. True if it is taken to name a casualty."""
    whole = edits.with_its_file(message, earlier if message.edits else None)
    inherits = not message.direct and inheriting.is_under_a_casualty(desk, message, post)
    inherits = inherits or attachments.is_for_a_casualty(desk, whole, earlier, found, post)
    judged = Screening(desk, message).privacy(found, inherits)
    private = judged is Privacy.PRIVATE or bool(earlier and earlier.restricted and earlier.gave_an_identity)
    desk.restricted |= private or judged is Privacy.RESTRICTED
    return private


def _reaction(desk: Desk, reaction: Reaction) -> None:
    key = None if reaction.own else taps.key_of(reaction.key)
    post = context.of_event(desk, reaction.on) if key else None
    reaction = reaction.model_copy(update={"key": clip(privacy.mask(reaction.key), 40)})
    direct = desk.where not in desk.roster.rooms
    heard = reaction.model_dump(include={"event_id", "sender", "room", "sent"})
    desk.enter(post is None or post.belonging(desk) == "drill")
    if not (direct or reaction.own) and any(each.isalnum() for each in reaction.key) and key is None:
        # A reaction can be any text.
        said = Message(**heard, text=reaction.key, notice=True, reply_to=reaction.on)
        if _screen(desk, said, parts.Parts(), None, None):
            privacy.remove(desk, said, [reaction.event_id])
    desk.cause = since = desk.record(reaction, reaction.event_id).seq
    if key is None or post is None:
        return
    meaning, belonging = taps.meaning(desk, post, key), post.belonging(desk)
    lines = parts.lines_for(meaning, post)
    # Many people acknowledge one post, and their answers would push it off the screen.
    threaded = post.thread != reaction.on or [line.name for line in lines] == ["ack"]
    message = Message(**heard, text="", direct=direct, thread=post.thread if threaded else None, follows=reaction.on)
    if meaning:
        answering.pass_over(desk, message, lines)
    for line in lines:
        running.run(desk, message, line, False, belonging, desk.state.drill is not None)
    answering.tell(desk, message, meaning, post, False)
    answering.post_answers(desk, message, since, desk.site.settings.prefix)


def _to_run(
    desk: Desk, message: Message, original: edits.Earlier | None, lines: list[CommandLine]
) -> list[CommandLine]:
    if message.edits:
        lines = edits.edited(desk, original, lines)
    if lines and (len(message.text) > MAX_CHARACTERS or len(lines) > MAX_COMMANDS):
        limits = f"A message may have {MAX_COMMANDS} commands and {MAX_CHARACTERS:,} characters. Send it in parts."
        desk.tell(desk.where, running.refuse(desk, message, lines[0], Refusal(limits)))
        lines = []
    if not lines and storm.is_an_uploaded_warning(desk, message):
        lines = [CommandLine("", "storm", "")]
    return lines
