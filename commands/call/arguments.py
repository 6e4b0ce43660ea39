"""Reading the words that any command may have: `for`, `at`, `real`, a unit, a level and free text."""

import re
from typing import Protocol

from commands.call.scope import Scope
from commands.reading.times import past_time
from commands.reading.words import Refusal, Words, nearest
from config.roster import Unit
from watch.facts.chat import File, Message
from watch.ledger.desk import Desk
from watch.ledger.posts import clip, listed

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


class Arguments(Scope):
    def __init__(self, desk: Desk, message: Message, command: Form, line: str, arguments: str) -> None:
        super().__init__(desk, message, line)
        self.command, self.words = command, Words(arguments)

    def qualifiers(self, before_text: bool = False) -> None:
        """Take any `for <unit>`, `at <time>` and `real` that come next."""
        while True:
            if self.words.peek() in ("real", "real-world", "realworld") and (self.desk.exercise or not before_text):
                if self._at and self.desk.exercise:
                    raise Refusal('Put "real" before "at": the exercise has a clock of its own.')
                self.words.take()
                self.words.accept("world")
                self.real = True
                self.desk.enter(False)
            elif self.incident_id is None and re.fullmatch(r"i-[0-9]{1,9}", self.words.peek()):
                self.incident_id = self.words.take().upper()
            elif self._for is None and self.words.peek(1) and self.words.accept("for"):
                self._for = self.named_unit(AS_TEXT if before_text else "")
            elif self._at is None and self._time_follows(before_text) and self.words.accept("at"):
                try:
                    self._at = past_time(self.words, self.desk.site.zone, self.desk.now)
                except Refusal as refusal:
                    raise Refusal(refusal.cause + (AS_TEXT if before_text else "")) from None
            else:
                return

    def _time_follows(self, before_text: bool) -> bool:
        return self.command.records and (self.words.peek(1)[:1].isdigit() or not before_text)

    def named_unit(self, hint: str = "") -> Unit:
        roster = self.desk.roster
        if unit := self.words.longest(roster.called):
            return unit
        word = self.words.peek()
        family = [unit.id for unit in roster.family(self.echelon)]
        close = nearest(word, (unit.id for unit in roster.units))
        others = f"Did you mean {close}?" if close else f"Yours are: {listed(family, 12)}."
        raise Refusal(f"There is no unit called {self.quote(word)}. {others}{hint}")

    def level(self) -> str:
        plan = self.desk.plan
        if level := self.words.longest(plan.level_called):
            return level
        example = self.desk.level.level if self.desk.level and self.command.name == "attain" else "<level>"
        cause = f"{self.quote(self.words.peek())} is not a level. The levels are {', '.join(plan.levels)}."
        raise Refusal(cause, f"{self.command.name} {example}")

    def text(self, needed: str = "", example: str = "") -> str:
        """The rest, as typed. With `needed`, it may not be empty."""
        self.qualifiers(before_text=True)
        text = self.words.rest().removeprefix(":").removeprefix("：").strip()
        if needed and not text:
            raise Refusal(f"Say {needed}, such as:", example or self.command.examples[0])
        return text

    def end(self) -> None:
        """Leftover words might change the meaning, so they are never ignored."""
        self.qualifiers()
        if self.words:
            raise Refusal(f"I did not understand {self.quote(self.words.rest())}. The form is:", self.command.usage)

    @property
    def kept_file(self) -> File | None:
        file = self.message.file
        return file if file and file.sha256 else None

    def quote(self, text: str) -> str:
        return "that" if self.restricted else f'"{clip(text, 40)}"'
