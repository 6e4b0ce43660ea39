"""Whether a message may say who a casualty is: by its words, run or not, and by what it refers to."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from enum import IntEnum

from rapidfuzz import fuzz

from commands.call import Call
from commands.intake import privacy
from commands.intake.lines import MAX_CHARACTERS, MAX_COMMANDS, MAX_LINE, CommandLine, command_lines, unprefixed
from commands.intake.parts import Parts
from commands.intake.restriction import unrun
from commands.reading.figures.injuries import CUES
from commands.reading.reader import reader_for
from commands.reading.spans import NO_SPAN, Reading
from commands.reading.words import Refusal, nearest
from commands.registry import COMMANDS, Aim
from watch.facts.chat import Message
from watch.ledger.desk import Desk

_POINTING = ("update", "close", "undo")
_SENTENCE = re.compile(r"(?<=[^\W\d_]{5}[.!?])\s|。")
_OF_A_CASUALTY = re.compile(r"(?:(?:real|for \S+(?: \S+)?|at \S+) )*([^\W\d_]+)[:,]?(?= |$)")


class Privacy(IntEnum):
    OPEN = 0
    # Its words are withheld from the log's readers.
    RESTRICTED = 1
    # It is taken to say who is hurt, so in a room it is removed as well.
    PRIVATE = 2


class Screening:
    """The desk is turned to the picture that the message is about."""

    def __init__(self, desk: Desk, message: Message) -> None:
        self.desk, self.message, self.reader = desk, message, reader_for(desk.site)
        self.aliases = {own: name for name, own in desk.plan.own_words.items()}
        self._aims_left = MAX_COMMANDS

    def privacy(self, found: Parts, inherits: bool) -> Privacy:
        """`inherits` is whether it answers or edits something that is about a casualty."""
        if privacy.is_private(self.desk, found.lines, found.statement):
            return Privacy.PRIVATE
        refers = inherits or privacy.mentions_a_casualty_report(self.desk, self.message.text)
        most = Privacy.RESTRICTED if refers else Privacy.OPEN
        for each in self._by_its_lines(found.lines, refers):
            if (most := max(most, each)) is Privacy.PRIVATE:
                break
        return most

    def _by_its_lines(self, to_run: Sequence[CommandLine], refers: bool) -> Iterator[Privacy]:
        message, rest = self.message, list[str]()
        lines = [] if message.direct else command_lines(message, self.aliases, self.reader, unrun=rest)
        for line in (*to_run, *(each for each in lines if each not in to_run)):
            yield self._of_a_command(line, refers)
        # These are never run, so even the text of a report or a journal entry stays where it was typed.
        refused = message.notice or len(message.text) > MAX_CHARACTERS or len(lines) > MAX_COMMANDS
        rest += [part for each in lines if refused or len(each.arguments) > MAX_LINE for part in each.text.split("\n")]
        rest += [re.sub(r"[_.]", " ", message.file.name)] if message.file and not message.direct else []
        for text in (sentence for line in rest for sentence in _SENTENCE.split(line)):
            yield _of_talk(self.reader.read(text))
        for each in dict.fromkeys(unrun.commands_in(rest)):
            yield self._of_one_not_run(each)

    def _of_a_command(self, line: CommandLine, refers: bool) -> Privacy:
        if privacy.may_name_a_casualty(line, self.reader):
            return Privacy.PRIVATE
        command, reading = COMMANDS.get(line.name), self.reader.read(line.text[:MAX_LINE])
        meant = self._pointing(line)
        aim = self._aim(meant) if meant else Aim.ELSEWHERE
        if aim is Aim.SURELY or (
            meant and aim and privacy.describes_someone(self.reader.read(meant.arguments[:MAX_LINE]))
        ):
            return Privacy.PRIVATE
        if command and command.free_text:
            return Privacy.PRIVATE if refers and privacy.would_pass_on_a_name(self.desk, line) else Privacy(bool(aim))
        if privacy.names_someone_hurt(reading):
            return Privacy.PRIVATE
        # Details sent under a word of their own, or straight after a mention of the bot.
        if command is None and not _near(line.name, COMMANDS) and privacy.describes_someone(reading):
            after_one = privacy.last_casualty(self.desk, self.message)
            if privacy.people_named(reading) and (after_one or reading.has(*CUES)):
                return Privacy.PRIVATE
            return Privacy(bool(aim or after_one))
        return Privacy(bool(aim))

    def _of_one_not_run(self, found: unrun.Unrun) -> Privacy:
        details, plainly = self._after_casualty(found.text) or (self._after_its_target(found), True)
        if details and _is_advice(details):
            return Privacy.OPEN
        if found.form == "whole":
            return self._of_a_command(unprefixed(found.text, self.aliases), False)
        if details is None or not privacy.says_more_than_figures(details):
            return Privacy.OPEN
        if privacy.describes_someone(details) and (plainly or privacy.people_named(details) or details.has("body")):
            return Privacy.PRIVATE
        return Privacy(plainly)

    def _after_casualty(self, text: str) -> tuple[Reading, bool] | None:
        """What follows "report casualty", or less plainly "casualty" alone, however it is spelt."""
        words = re.sub(r"(?i)^report-?(?=cas)", "report ", " ".join(text.split()))
        first, _, rest = words.partition(" ")
        plainly = bool(_near(first.casefold().rstrip(":,"), ("report",)))
        found = _OF_A_CASUALTY.match(rest.lower() if plainly else words.lower())
        if found and (found[1] in ("cas", "injury", "injured") or _near(found[1], ("casualty", "casualties"))):
            return self.reader.read((rest if plainly else words)[found.end() : MAX_LINE]), plainly
        return None

    def _after_its_target(self, found: unrun.Unrun) -> Reading | None:
        """What is said of a casualty report that a line starts with, updates, closes or undoes."""
        report = r"c[- ]?\d+\b[ :,=-]*(?:(?:is|was)\b)?"
        if opening := re.match(rf"(?i)(?:([a-z]+):? )?{report}", found.text):
            meant = opening[1] is None or _near(opening[1].lower(), _POINTING)
            exists = meant and privacy.mentions_a_casualty_report(self.desk, opening[0])
            details = self.reader.read(found.text[opening.end() : MAX_LINE]) if exists else None
            # "C-1 is with Sgt Able" is talk, and only "C-1 is LCpl Able" says who it is.
            return details if opening[1] or (details and details.spans[:1] == details.all("name")[:1]) else None
        line = self._pointing(unprefixed(found.text, self.aliases))
        if line is None or (found.form == "bare" and not self._points_plainly(found.text, line)):
            return None
        return self.reader.read(re.sub(r"^#?\d+\b", "", line.arguments[:MAX_LINE])) if self._aim(line) else None

    def _points_plainly(self, text: str, line: CommandLine) -> bool:
        """With no prefix, "close the gate" and "update 2: no change" are talk."""
        if line.name != "undo":
            return line.arguments.startswith("#")
        return bool(re.match(r"(?i)undo\b|(?:\S+ ){1,2}last\b", text))

    def _pointing(self, line: CommandLine) -> CommandLine | None:
        """The line as the command that points at an entry, if it is one or was meant for one."""
        if line.name in COMMANDS:
            return line if COMMANDS[line.name].aim else None
        name = "undo" if self.reader.starts_with(line.text[:40], "withdraw") else _near(line.name, _POINTING)
        return CommandLine(line.prefix, name, line.arguments, line.context) if name else None

    def _aim(self, line: CommandLine) -> Aim:
        """Asked of the command itself, so that every way of naming its target is found as it would find it."""
        desk, command, exercise = self.desk, COMMANDS[line.name], self.desk.exercise
        attached, reading = self.message.file or self.message.location, self.reader.read(line.arguments[:MAX_LINE])
        if command.aim is None or not (attached or privacy.says_more_than_figures(reading)):
            return Aim.ELSEWHERE
        if not self._aims_left:
            return Aim.PERHAPS
        self._aims_left -= 1
        call = Call(desk, self.message, command, line.text, line.arguments[:MAX_LINE])
        call.context, call.may_say_real = line.context, desk.state.drill is not None
        try:
            with suppress(Refusal):
                call.qualifiers(before_text=True)
            return command.aim(call)
        finally:
            desk.enter(exercise)


def _near(word: str, names: Iterable[str]) -> str | None:
    close = nearest(word, names)
    return close if close and fuzz.ratio(word, close) >= 75 else None


def _is_advice(reading: Reading) -> bool:
    """It goes on as a sentence about the command would: "to me by 1800", "when you can", "is the one to use"."""
    first = next(iter(reading.spans), NO_SPAN)
    if privacy.names_someone_hurt(reading) or reading.after(first).of("time", "site"):
        return False
    joins = first.of("place", "and", "linking", "question") or first.text in ("as", "through")
    joins = joins or (first.of("for") and not reading.after(first).of("unit"))
    return first.of("future") or (joins and not privacy.people_named(reading))


def _of_talk(reading: Reading) -> Privacy:
    """In a long briefing a name and an injury may meet by chance, so only someone said to be hurt is removed."""
    if not privacy.names_someone_hurt(reading):
        return Privacy.OPEN
    for name in reading.all("name"):
        near = reading.spans[max(name.place - 3, 0) : name.place + 9]
        cue = next((each for each in near if each.of(*CUES)), None)
        between = reading.spans[min(cue.place, name.place) : max(cue.place, name.place)] if cue else []
        if cue and not any(each.of("future", "hearsay", "place", "contact") for each in between):
            return Privacy.PRIVATE
    return Privacy.RESTRICTED
