"""What happens to each thing heard in a room: it is logged, and any commands in it are run."""

import logging
import traceback

from commands import afterthoughts, families, storm  # noqa: F401
from commands.call import Call
from commands.lines import MAX_CHARACTERS, MAX_COMMANDS, MAX_LINE, CommandLine, command_lines, mask, may_name_a_casualty
from commands.registry import COMMANDS, Right
from commands.words import Refusal, nearest, plain
from watch import schedule
from watch.desk import Desk, NeedsLog, Word, post_id
from watch.facts.chat import Action, Deletion, DrillStarted, Fault, File, Message, Obeyed, Refused, Unreadable
from watch.posts import Line, Post, Urgency, clip, say

log = logging.getLogger(__name__)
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
        answer = (
            afterthoughts.deleted(desk, heard) if isinstance(heard, Deletion) else afterthoughts.unreadable(desk, heard)
        )
        desk.tell(room, answer)
        desk.post(reference(heard), asker=heard.sender, wake_asker=True)


def failed(desk: Desk, room: str, heard: Heard, error: Exception) -> None:
    """When `receive` itself fails, the event is still logged. Nobody knows what it holds, so it is restricted."""
    desk.attend(min(heard.sent, desk.received), False, heard.sender, room)
    desk.cause = desk.record(
        _masked(heard) if isinstance(heard, Message) else heard, reference(heard), restricted=True
    ).seq
    answer = _fault(desk, "a message", error, private=True)
    if not heard.own:
        desk.tell(room, answer)
        desk.post(reference(heard), asker=heard.sender)


def _fault(desk: Desk, what: str, error: Exception, private: bool) -> list[Line]:
    fault = desk.record(Fault(reference=f"F-{desk.seq + 1}", error=f"{what}: {type(error).__name__}"))
    # An error's own words may quote the message.
    trace = "".join(traceback.format_tb(error.__traceback__)) + ("" if private else repr(error))
    log.error("%s: %s\n%s", fault.reference, fault.error, trace)
    advice = (
        "Your message is in the log. Tell your watch by other means, and give the reference to whoever runs the bot."
    )
    return [Line("Not recorded:", f"the bot failed on that (reference {fault.reference}). {advice}")]


def _masked(message: Message) -> Message:
    file = message.file and message.file.model_copy(update={"name": mask(message.file.name)})
    return message.model_copy(update={"text": mask(message.text), "file": file})


def _message(desk: Desk, message: Message) -> None:
    message = _masked(message)
    spoken = not (message.own or message.notice)
    lines = command_lines(message, {own: name for name, own in desk.plan.own_words.items()}) if spoken else []
    earlier = afterthoughts.earlier(desk, message) if spoken else None
    private = any(map(may_name_a_casualty, lines)) or bool(earlier and earlier.restricted)
    # Talk in a direct chat may be the rest of a casualty report.
    restricted = private or (message.direct and not message.own and (not lines or "\n" in message.text))
    desk.cause = earlier.seq if earlier and message.edits else None
    logged = desk.record(message, message.event_id, restricted)
    entry = desk.entries[-1]
    if message.own:
        entry.exercise = message.text.startswith("EXERCISE")
    if not spoken:
        return
    desk.cause = desk.cause or logged.seq
    if message.edits:
        lines = afterthoughts.edited(desk, earlier, lines)
    if lines and (len(message.text) > MAX_CHARACTERS or len(lines) > MAX_COMMANDS):
        limits = f"A message may have {MAX_COMMANDS} commands and {MAX_CHARACTERS:,} characters. Send it in parts."
        desk.tell(desk.where, _refuse(desk, lines[0], Refusal(limits), private))
        lines = []
    if not lines and storm.is_an_uploaded_warning(desk, message):
        lines = [CommandLine("", "storm", "")]
    picture = afterthoughts.belongs_to(desk, earlier if message.edits else None) if lines else "real"
    if message.edits and earlier and earlier.entry.body and "file" in earlier.entry.body:
        # An edit carries only the new caption.
        message = message.model_copy(update={"file": File.model_validate(earlier.entry.body["file"])})
    for line in lines:
        _run(desk, message, line, private, picture)
        entry.exercise = entry.exercise and desk.exercise
    if message.file and not message.edits:
        afterthoughts.attach(desk, message, earlier, lines)
    prefix = next((line.prefix for line in lines if line.prefix), desk.site.settings.prefix)
    desk.post(message.event_id, asker=message.sender, thread=message.thread, prefix=prefix)
    if private and not message.direct:
        _remove(desk, message, earlier.ref if earlier and message.edits else None)


def _run(desk: Desk, message: Message, line: CommandLine, private: bool, picture: str) -> None:
    # An earlier line of this message may have started a drill.
    desk.enter(
        picture != "real"
        or any(each.kind == DrillStarted.kind and each.cause == desk.cause for each in desk.entries[-200:])
    )
    mark = desk.mark()
    try:
        if picture == "ended drill" and "real" not in plain(line.arguments).replace("-", " ").split():
            raise Refusal("That was sent in an exercise which has ended. If it is real, send it as a new message.")
        answer = _answer(desk, message, line, private)
        kinds = {each.kind for each in desk.entries[mark.entries :]}
        if kinds and Action.kind not in kinds:
            desk.record(Obeyed(line=line.text), restricted=private)
    except NeedsLog:
        raise
    except Refusal as refusal:
        desk.rewind(mark)
        answer = _refuse(desk, line, refusal, private)
    except Exception as error:
        desk.rewind(mark)
        answer = _fault(desk, line.name, error, private)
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
    if again := afterthoughts.sent_again(desk, message, line):
        return [
            say(
                f"I can now read your message of {desk.short(desk.now)}. "
                f"You sent it again as #{again.number}, so it counts once."
            )
        ]
    if call.words or not command.shows:
        call.require(command.right)
    call.qualifiers(before_text=command.free_text)
    return list(command.handler(call))


def _refuse(desk: Desk, line: CommandLine, refusal: Refusal, private: bool) -> list[Line]:
    desk.record(Refused(command=clip(line.text, 200), cause=refusal.cause), restricted=private)
    reads = line.name in COMMANDS and not COMMANDS[line.name].records
    name = desk.plan.own_words.get(line.name, line.name)
    echo = clip(name if private else f"{name} {line.arguments}", 40)
    return [Line("Cannot do that" if reads else "Not recorded", f"({echo}): {refusal.cause}", refusal.fix)]


def _remove(desk: Desk, message: Message, original: str | None) -> None:
    ask = [
        say(
            "That message may name a casualty, and I may not remove it here. "
            "Please delete it now; the log keeps it as restricted."
        )
    ]
    for event in filter(None, (original, message.event_id)):
        post = Post(
            id=post_id("remove", event),
            room=desk.where,
            lines=ask,
            notify=[message.sender],
            time=desk.wall,
            remove=event,
        )
        desk.posts.append(post)
