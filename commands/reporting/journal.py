"""The journal: writing to the log, and searching it."""

from datetime import datetime

from commands.call import Call, Right
from commands.intake.lines import command_lines
from commands.reading.words import Refusal
from commands.registry import command
from watch.facts.chat import Message
from watch.facts.paperwork import Lesson
from watch.facts.records import Journal
from watch.ledger import later
from watch.ledger.desk import Desk
from watch.ledger.entries import Entry, Lookup
from watch.ledger.posts import Line, clip, item, say

SHOWN = 10
QUOTES = "\"'“”‘’＂＇「」『』｢｣«»"


@command(
    "Log",
    "log <text>",
    "make a journal entry",
    "log generator refuelled",
    "log for clb-4 at 0310 duty phoned, all quiet",
    right=Right.MEMBER,
    free_text=True,
    basic=True,
    verbatim=True,
)
def log(call: Call) -> list[Line]:
    text = call.text("what to log")
    call.desk.record(Journal(unit=call.unit.id, text=text, at=call.at, incident=call.incident))
    return [call.recorded(call.unit, f"logged: {text}", most=130)]


@command(
    "Log",
    "find <words>",
    "search the log",
    "find generator",
    right=Right.MEMBER,
    records=False,
    aliases=("search",),
    verbatim=True,
)
def find(call: Call) -> list[Line]:
    """Finds people's messages that hold all the words, newest first, in the rooms of your unit and, for the watch,
    those below it. In a room it searches only what that room may see. Case, width, quotes and accents do
    not matter. Restricted messages are never found.
    """
    desk, roster = call.desk, call.desk.roster
    words = tuple(filter(None, (word.strip(QUOTES) for word in call.words.rest().split())))
    if not 0 < len(words) <= 10:
        raise Refusal("Give one to ten words to look for, such as:", call.command.examples[0])
    rooms = {roster.room(unit) for unit in roster.units if unit.id in call.roles or call.stands_watch_over(unit)}
    if here := roster.rooms.get(desk.where):
        # Everyone in the room reads the answer, so it shows no more than the least of them may see.
        rooms &= (
            set.intersection(*({roster.room(each) for each in roster.family(unit)} for unit in here))
            if here[0] is not roster.top
            else rooms
        )
        rooms.add(desk.where)
    lookup = Lookup(words=words, rooms=tuple(sorted(rooms)), exercise=desk.exercise, limit=SHOWN * 5)
    entries, nothing = later.search(desk, lookup), say(f"Nothing found for {call.quote(' '.join(words))}.")
    if not isinstance(entries, later.Later):
        return _found(desk, entries) or [nothing]
    room, message, exercise = desk.where, call.message, desk.exercise

    def answer(desk: Desk, found: list[Entry] | None) -> None:
        desk.attend(desk.received, exercise, where=room)
        failed = [say("The search failed. Send it again.")]
        desk.tell(room, failed if found is None else _found(desk, found) or [nothing])
        desk.post(f"{message.event_id} {words}", asker=message.sender, thread=message.thread)

    entries.then = answer
    return [say("Still searching. The answer will follow.")]


def _found(desk: Desk, entries: list[Entry]) -> list[Line]:
    messages = [(entry, Message.of(entry)) for entry in sorted(entries, key=lambda each: each.time, reverse=True)]
    found = [each for each in messages if not any(line.name in ("find", "search") for line in command_lines(each[1]))]
    lines = [
        item(f"{message.sender}: {clip(message.text, 160)}", desk.short(datetime.fromisoformat(entry.time)))
        for entry, message in found[:SHOWN]
    ]
    more = [say("There are older ones. Add a word to narrow it.")] if len(found) > SHOWN else []
    return [Line("Found, newest first:"), *lines, *more] if lines else []


@command(
    "After action",
    "lesson <text>",
    "note a lesson for the after-action review",
    "lesson order sandbags at TCCOR 4",
    right=Right.MEMBER,
    free_text=True,
    verbatim=True,
)
def lesson(call: Call) -> list[Line]:
    """It goes in the review of the present storm, or of the last one."""
    text = call.text("what was learned")
    call.desk.record(Lesson(unit=call.unit.id, text=text, at=call.at, incident=call.incident))
    return [call.recorded(call.unit, f"lesson noted: {text}", most=130)]
