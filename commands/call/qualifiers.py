"""Reading what any command may have: `for <unit>`, `at <time>`, `real` and an incident's number."""

from datetime import date, datetime
from typing import Protocol

from commands.call.scope import Scope
from commands.reading import times
from commands.reading.reader import reader_for
from commands.reading.references import reference
from commands.reading.spans import Reading
from commands.reading.time_forms import When
from commands.reading.words import Doubt, Refusal, Words, nearest
from config.roster import Unit
from watch.facts.chat import Message
from watch.ledger.desk import Desk
from watch.ledger.posts import clip, listed, span

AS_TEXT = " If that was the start of your text, put a colon before it."


class Form(Protocol):
    """What a call needs of its command's declaration."""

    @property
    def name(self) -> str: ...
    @property
    def usage(self) -> str: ...
    @property
    def examples(self) -> tuple[str, ...]: ...
    @property
    def records(self) -> bool: ...
    @property
    def free_text(self) -> bool: ...


class Qualifiers(Scope):
    def __init__(self, desk: Desk, message: Message, command: Form, line: str, arguments: str) -> None:
        super().__init__(desk, message, line)
        self.command, self.reader = command, reader_for(desk.site)
        self.words = Words(arguments)
        # The command as it is read, and as its choices are made from.
        self.said = f"{line.partition(' ')[0]} {arguments}".strip()
        self.may_say_real = desk.exercise
        # In a head count, 8/4 is never a date.
        self.slashed_dates = True
        # The time as it was typed, with its "at".
        self.time_typed = ""
        # What it might have been, where it is in doubt.
        self.other_times: list[str] = []
        self.past_time: datetime | None = None
        # Units that its text names, which it might really be for.
        self.may_be_for: list[Unit] = []
        # Likewise times, as typed, which it might be as of.
        self.may_be_at: list[str] = []

    @property
    def today(self) -> date:
        return self.desk.now.astimezone(self.desk.site.zone).date()

    def read(self, text: str) -> Reading:
        return self.reader.read(text, self.today.year)

    @property
    def head(self) -> str:
        """The command as far as it has been read."""
        return self.said[: len(self.said) - len(self.words.remaining())].rstrip(" \n,;")

    def quote(self, text: str) -> str:
        return "that" if self.restricted or self.desk.restricted else f'"{clip(text, 40)}"'

    def qualifiers(self, before_text: bool = False) -> None:
        """Take any that come next."""
        while self.words:
            word = self.words.peek()
            if word in ("real", "real-world", "realworld") and (self.may_say_real or not before_text):
                self.words.take()
                self.words.accept("world")
                self.make_real()
            elif self.incident_id is None and "-" in word and (incident := reference(word, ["I"])):
                self.incident_id = incident
                self.words.take()
            elif (
                self._for is None
                and self.words.peek(1)
                and not self.reader.starts_with(self.words.remaining(), "filler")
                and self.words.accept("for")
            ):
                self._for = self.named_unit(AS_TEXT if before_text else "")
            elif self.time_typed or not self.command.records or not self._take_time(before_text):
                return

    def make_real(self) -> None:
        if self.time_typed and self.desk.exercise:
            raise Refusal('Put "real" before "at": the exercise has a clock of its own.')
        self.real, self.may_say_real = True, False
        self.desk.enter(False)

    def _take_time(self, before_text: bool) -> bool:
        rest = self.words.remaining()
        if not (lead := self.reader.starts_with(rest, "at")):
            return False
        following = Words(rest[lead:].lstrip(" :"))
        when = times.peek_when(following, self.today, self.slashed_dates)
        if when and (when.clock or when.ago):
            length = len(rest) - len(following.remaining()) + when.end
            self.words.skip(length)
            self.take_time(when, rest[:length])
            return True
        digits = following.peek()
        if digits.isascii() and digits.isdigit() and len(digits) == 3 and digits[1] < "6":
            # At 0930, or at building 930.
            typed = rest[: len(rest) - len(following.remaining()) + 3]
            options = [f"at 0{digits}", f"at {digits}pm", *[f": {typed}"] * before_text]
            self._time_doubt = Doubt(f"Is {digits} a time?", *(self.said.replace(typed, each, 1) for each in options))
            self.time_typed = typed
            self.words.skip(0 if before_text else len(typed))
            return not before_text
        if before_text or rest[0] == "@":
            return False
        raise Refusal(f"{self.quote(digits)} is not a time. Write it as 0310, 0310 06 AUG, 2:30pm or 1810Z.")

    def take_time(self, when: When, typed: str) -> None:
        zone, now, self.time_typed = self.desk.site.zone, self.desk.now, typed
        try:
            moment = times.past(when, zone, now)
        except Refusal as refusal:
            self._time_doubt = refusal
            return
        if when.is_dated or when.ago or now - moment <= times.SURELY_PAST:
            self._at = moment
            return
        later = (
            [f"at {afternoon:%H%M}"] if when.either_half and (afternoon := times.in_the_afternoon(when).clock) else []
        )
        self.past_time = None if later else moment
        self.other_times = [*later, f"at {times.in_full(moment, zone)}"]
        choices = (self.said.replace(typed, each, 1) for each in self.other_times)
        cause = f"The last {when.clock:%H%M} was {span(moment, now)} ago, and a time still to come cannot be recorded."
        self._time_doubt = Doubt(cause, *choices)

    def not_before(self, due: datetime, what: str, happened: str = "fell due") -> None:
        """Nothing is attained or done before it was due, or changed before it began."""
        if self.backdated and self.at < due.replace(second=0, microsecond=0):
            cause = f"{self.desk.short(self.at)} is before {what} {happened}, at {self.desk.short(due)}."
            options = (f"at {times.in_full(due, self.desk.site.zone)}", "")
            raise Doubt(cause, *(self.said.replace(self.time_typed, each, 1) for each in options))

    def relay_for(self, unit: Unit) -> None:
        self._for = unit
        vars(self).pop("unit", None)

    def unit_next(self) -> Unit | None:
        """By its id, its name, or another name that the vocabulary gives it."""
        if unit := self.words.longest(self.desk.roster.called):
            return unit
        spans = self.read(self.words.remaining()[:60]).spans
        if not (spans and spans[0].of("unit") and spans[0].start == 0):
            return None
        self.words.skip(spans[0].end)
        found: Unit = spans[0].value
        return found

    def mentioned_unit(self) -> Unit | None:
        """A room stands for the unit that it belongs to, and a person for their only one."""
        roster, name = self.desk.roster, self.words.typed().rstrip(".:")
        units = roster.rooms.get(name, [])[:1] or list(filter(None, map(roster.get, self.desk.roles(name))))
        return units[0] if len(units) == 1 and self.words.take() else None

    def named_unit(self, hint: str = "") -> Unit:
        roster = self.desk.roster
        if unit := self.unit_next() or self.mentioned_unit():
            return unit
        head, word = self.head, self.words.take()
        cause = f"There is no unit called {self.quote(word)}."
        if close := nearest(word, (unit.id for unit in roster.units)):
            raise Doubt(cause + hint, f"{head} {close} {self.words.remaining()}")
        raise Refusal(f"{cause} Yours are: {listed((unit.id for unit in roster.family(self.echelon)), 12)}.{hint}")
