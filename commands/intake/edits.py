"""Messages that come back to an earlier one: edits, deletions, and those that could not be read at first."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice, takewhile

from commands.call.scope import is_out_of_turn
from commands.intake.lines import CommandLine, unprefixed
from commands.intake.privacy import may_name_a_casualty
from commands.reading.words import plain
from watch.duties import read_backs
from watch.duties.numbered_reports import is_casualty
from watch.facts.chat import Action, Deletion, File, FileFetched, Message, Obeyed, Unreadable
from watch.facts.records import Identity
from watch.facts.taps import Reaction
from watch.facts.withheld import ActionLine
from watch.ledger.desk import Desk
from watch.ledger.entries import Entry, Lookup, stamp
from watch.ledger.posts import Line, clip, say

# Of one person's entries since a message that could not be read.
MOST_SINCE = 2_000
# Of the commands that may have gone ahead of a gap.
MOST_AHEAD = 200


@dataclass(frozen=True)
class Earlier:
    """A logged message, with all that it caused."""

    entry: Entry
    caused: list[Entry]
    edited: bool = False

    @property
    def seq(self) -> int:
        return self.entry.seq

    @property
    def ref(self) -> str | None:
        return self.entry.ref

    @property
    def restricted(self) -> bool:
        """An edit of a restricted message is restricted."""
        return self.edited and self.entry.restricted

    @property
    def gave_an_identity(self) -> bool:
        return any(each.kind == Identity.kind for each in self.caused)

    @property
    def file(self) -> File | None:
        """As it was fetched at last."""
        bodies = [self.entry.body, *(each.body for each in self.caused if each.kind == FileFetched.kind)]
        return next((File.model_validate(body["file"]) for body in reversed(bodies) if body and "file" in body), None)

    @property
    def actions(self) -> list[tuple[Action, bool]]:
        """Each command that took effect, and whether it did so in a drill."""
        return [(Action.of(each), each.exercise) for each in self.caused if each.kind == Action.kind and each.body]


def recall(desk: Desk, ref: str | None, edited: bool = False) -> Earlier | None:
    found = desk.recall(Lookup(ref=ref)) if ref else []
    return Earlier(found[0], found[1:], edited) if found and found[0].kind in (Message.kind, Reaction.kind) else None


def earlier(desk: Desk, message: Message) -> Earlier | None:
    """The message that this one edits, or that this file or place answers."""
    if not message.edits:
        return recall(desk, message.reply_to or message.thread) if message.file or message.location else None
    found = recall(desk, message.edits, edited=True)
    if found and (found.entry.who, found.entry.where) == (message.sender, desk.where):
        return found
    return None


def standing(desk: Desk, message: Earlier) -> list[Action]:
    return [
        action
        for action, exercise in message.actions
        if (now := desk.state.picture(exercise).get(Action, "", str(action.number))) and now.seq == action.seq
    ]


def line_of(action: Action, entries: Iterable[Entry]) -> str:
    """As it was typed. Of a restricted message, it is in an entry of its own among these."""
    kept = (each.body for each in entries if each.kind == ActionLine.kind and each.body)
    return action.line or next((str(each["line"]) for each in kept if each["action"] == action.seq), "")


def _still_stands(what: str, action: Action) -> Line:
    fix = "" if action.final else f"undo {action.number}"
    return say(
        f"{what} changes nothing: #{action.number} stands ({clip(action.summary)}).{' To correct it:' if fix else ''}",
        fix,
    )


def edited(desk: Desk, original: Earlier | None, lines: list[CommandLine]) -> list[CommandLine]:
    """The lines of an edit to run: those that have not taken effect, so long as those that have are untouched."""
    if original is None:
        return []
    fresh = list(lines)
    stands = standing(desk, original)
    took_effect = [(line_of(action, original.caused), _still_stands("Editing a command", action)) for action in stands]
    for entry in original.caused:
        if entry.kind == Obeyed.kind and entry.body:
            took_effect.append(
                (entry.body["line"], say("Editing a command changes nothing: it has already taken effect."))
            )
    for text, refusal in took_effect:
        same = next((line for line in fresh if _same(line.text, text)), None)
        if same is None:
            desk.tell(desk.where, [refusal])
            return []
        fresh.remove(same)
    undone = [line_of(action, original.caused) for action, _ in original.actions if action not in stands]
    return [line for line in fresh if not any(_same(line.text, text) for text in undone)]


def void_its_questions(desk: Desk, original: Earlier) -> None:
    """Once a message is reworded, a yes to what it first said could count it twice."""
    caused = {each.seq for each in original.caused}
    for question, _, _ in read_backs.still_open(desk, original.entry.who):
        if question.seq in caused and question.action is None:
            read_backs.void(desk, question, "the message was edited")


def with_its_file(message: Message, original: Earlier | None) -> Message:
    """An edit carries only the new caption."""
    return message.model_copy(update={"file": original.file}) if original and original.file else message


def _same(one: str, other: str) -> bool:
    return plain(one).split() == plain(other).split()


def sent_again(desk: Desk, message: Message, line: CommandLine) -> Action | None:
    """A sender who gets no answer, or is told that a message could not be read, sends it again. It counts once."""
    if not is_out_of_turn(desk, message):
        return None
    if message.late_key:
        notice = desk.recall(Lookup(ref=f"{message.event_id} unreadable"))
        since = list(takewhile(lambda each: bool(notice) and each.seq > notice[0].seq, desk.picture.newest(Action)))
    else:
        sent = stamp(desk.wall)
        since = [each for each in islice(desk.picture.newest(Action), MOST_AHEAD) if each.logged > sent]
    own = [each for each in since if each.by == message.sender and each.seq < (desk.cause or 0)]
    withheld = [each for each in own if not each.line]
    entries = desk.recall(Lookup(who=message.sender, after=withheld[-1].seq, limit=MOST_SINCE)) if withheld else []

    def is_the_same(action: Action) -> bool:
        typed = line_of(action, entries)
        # Someone who must type a casualty's details again seldom uses the same words.
        details = not action.line and is_casualty(action.report) and action.command == line.name
        named = details and (not typed or may_name_a_casualty(unprefixed(typed, {})))
        return _same(typed, line.text) or (named and may_name_a_casualty(line))

    return next(filter(is_the_same, own), None)


def deleted(desk: Desk, deletion: Deletion) -> list[Line]:
    message = recall(desk, deletion.deletes)
    if message is None or message.gave_an_identity:
        return []
    if message.entry.body and (original := message.entry.body.get("edits")):
        message = recall(desk, original) or message
    what = "Taking back a tap" if message.entry.kind == Reaction.kind else "Deleting a command"
    return [_still_stands(what, action) for action in standing(desk, message) if action.command != "ack"]


def prefix_of(desk: Desk, event: str) -> str:
    """The one that a message was typed with."""
    message = recall(desk, event)
    text = (message.entry.body or {}).get("text", "") if message else ""
    return next((each for each in "!/" if text.lstrip().startswith(each)), desk.site.settings.prefix)


def in_its_place(message: Message, original: Earlier | None) -> Message:
    """An edit does not say again what its message replied to, or which thread it is in."""
    body = (original.entry.body or {}) if original else {}
    places: dict[str, str] = {name: body[name] for name in ("reply_to", "thread", "follows") if name in body}
    return message.model_copy(update=places) if places else message


def unreadable(desk: Desk, event: Unreadable) -> list[Line]:
    if not event.encrypted:
        return []
    advice = "I will act on it if its key arrives. If it is urgent and you hear nothing more, send it again."
    return [Line("Not read:", f"I could not decrypt your message of {desk.short(desk.now)}. {advice}")]
