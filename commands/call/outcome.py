"""Finishing a command: telling those above, and numbering what it recorded so that it can be undone."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import takewhile

from commands.call.arguments import Arguments
from commands.call.qualifiers import Form
from commands.reading.words import Doubt
from config.roster import Unit
from watch.facts.chat import Action, Message
from watch.facts.withheld import ActionLine
from watch.ledger.desk import Desk
from watch.ledger.entries import Fact
from watch.ledger.posts import Line, clip


class Call(Arguments):
    def __init__(self, desk: Desk, message: Message, command: Form, line: str, arguments: str) -> None:
        super().__init__(desk, message, command, line, arguments)
        self._action: Action | None = None
        self._running = False
        # Questions to ask once the command is done, or refused, each with the action that it is about.
        self.questions: list[tuple[Doubt, int | None]] = []
        self.start_afresh()

    def start_afresh(self) -> None:
        """An undo of this command takes back what is recorded from here on."""
        self._write_action()
        self._first_entry, self._first_word, self._first_post = (
            self.desk.seq + 1,
            len(self.desk.words),
            len(self.desk.posts),
        )

    def pass_up(
        self, unit: Unit, lines: Sequence[Line], wake: bool = False, all_the_way: bool = False, routine: bool = False
    ) -> None:
        """Tell the unit's parent, or everyone above it. The caller's own room has the answer instead."""
        above = list(self.desk.roster.above(unit))
        for each in above if all_the_way else above[:1]:
            self.desk.tell_unit(each, lines, wake, routine, here=())

    @property
    def facts(self) -> list[Fact]:
        """What the action in hand has filed."""
        recent = takewhile(lambda each: each.seq >= self._first_entry, reversed(self.desk.facts))
        return list(recent)[::-1] if self._action else []

    def tell_nobody(self) -> None:
        """It is only for the log: take back what others were to be told. A prompt for the caller stays."""
        desk = self.desk
        words = desk.words[self._first_word :]
        desk.words[self._first_word :] = [each for each in words if each.room == desk.where and not each.notify]
        del desk.posts[self._first_post :]
        if self._action:
            self._action.summary += " (a later entry stands)"

    def tell_also(self, lines: Sequence[Line]) -> None:
        """Add to what each other room, and each relay, is told."""
        desk = self.desk
        last = {word.room: place for place, word in enumerate(desk.words) if place >= self._first_word and word.lines}
        for place in (place for room, place in last.items() if room != desk.where):
            desk.words[place] = replace(desk.words[place], lines=[*desk.words[place].lines, *lines])
        for post in desk.posts[self._first_post :]:
            post.lines = [*post.lines, *lines]

    def ask(self, doubt: Doubt) -> None:
        """Read something back without holding the command up. Once `recorded`, it is about what was recorded."""
        self.questions.append((doubt, self._action.number if self._action else None))

    @contextmanager
    def as_one_action(self) -> Iterator[None]:
        """The action is written on the way out, so it covers all that the command did, in whatever order."""
        self._running = True
        yield
        self._write_action()

    def recorded(
        self, unit: Unit, summary: str, report: str | None = None, final: bool = False, most: int = 4000
    ) -> Line:
        """Number this command, and give the first line of its answer."""
        self._write_action()
        desk = self.desk
        number = desk.picture.next_number(Action)
        if report:
            line = Line(f"{unit.name}:", f"{summary}, {desk.long(self.at)}")
            desk.relay("report", f"#{number} {self.at}", [line], data={"id": report, "unit": unit.id})
        self._action = Action(
            number=number,
            command=self.command.name,
            line="" if self.restricted or desk.restricted else self.line,
            unit=unit.id,
            summary=summary,
            at=self.at,
            first=self._first_entry,
            report=report,
            final=final,
            incident=self._incident or "",
        )
        if not self._running:
            self._write_action()
        return Line(
            f"{unit.name}{f', {self._incident}' if self._incident else ''}:",
            f"{summary if len(summary) <= most else clip(summary, most)} · {desk.long(self.at)} · #{number}",
        )

    def _write_action(self) -> None:
        desk, action, self._action = self.desk, self._action, None
        if action is None:
            return
        words = desk.words[self._first_word :]
        action.told = tuple(dict.fromkeys([desk.where, *(word.room for word in words)]))
        # The correction of a level wakes everyone anyway.
        action.woke = (
            () if action.command == "tccor" else tuple(sorted({user for word in words for user in word.notify}))
        )
        action.relayed = tuple(dict.fromkeys(post.event for post in desk.posts[self._first_post :] if post.event))
        desk.record(action)
        if not action.line:
            desk.record(ActionLine(action=action.seq, line=self.line), restricted=True)
