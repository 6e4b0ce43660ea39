"""One command being run: who is asking, for which unit, as of when."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from functools import cached_property

from commands.registry import Command, Right
from commands.times import past_time
from commands.words import Refusal, Words, nearest
from config.roster import Unit
from watch import deadlines, runs
from watch.desk import Desk
from watch.facts.centre import Run
from watch.facts.chat import Action, File, Message
from watch.posts import Line, clip, listed

AS_TEXT = " If that was the start of your text, put a colon before it."


class Call:
    def __init__(self, desk: Desk, message: Message, command: Command, line: str, arguments: str) -> None:
        self.desk, self.message, self.command, self.line = desk, message, command, line
        self.words = Words(arguments)
        self.roles = desk.roles(message.sender)
        self.restricted = False
        self.real = False
        self.incident_id: str | None = None
        # The incident that this command turned out to be about; empty for the storm, or for nothing.
        self._incident: str | None = None
        self._for: Unit | None = None
        self._at: datetime | None = None
        self.start_afresh()

    def start_afresh(self) -> None:
        """An undo of this command takes back what is recorded from here on."""
        self._first_entry, self._first_word, self._first_post = (
            self.desk.seq + 1,
            len(self.desk.words),
            len(self.desk.posts),
        )

    # Rights come from the roster, by full user id.

    def has(self, right: Right) -> bool:
        watches = [
            unit for name, role in self.roles.items() if role == "watch" and (unit := self.desk.roster.get(name))
        ]
        return {
            Right.ANYONE: True,
            Right.MEMBER: bool(self.roles),
            Right.WATCH: bool(watches),
            Right.SETTER: any(unit.may_set_tccor or unit is self.desk.roster.top for unit in watches),
        }[right]

    def require(self, right: Right) -> None:
        if self.has(right):
            return
        if not self.roles:
            raise Refusal(f"{self.message.sender} is not on the roster, so may only read. Ask your watch to add you.")
        roster = self.desk.roster
        setters = listed(unit.name for unit in roster.units if unit.may_set_tccor or unit is roster.top)
        who = f"the watch of {setters}" if right is Right.SETTER else "a watch stander"
        raise Refusal(f"Only {who} may do that. Ask them. What you can do:", "help")

    def stands_watch_over(self, unit: Unit) -> bool:
        return any(self.roles.get(each.id) == "watch" for each in (unit, *self.desk.roster.above(unit)))

    def speaks_for(self, unit: Unit) -> Unit:
        if unit.id not in self.roles and not self.stands_watch_over(unit):
            own = listed(map(self.desk.roster.name, self.roles))
            raise Refusal(f"You report for {own}, not for {unit.name}. Ask that unit, or the watch above it.")
        return unit

    # For whom, and as of when.

    def _own_units(self) -> list[Unit]:
        units = [unit for unit in self.desk.roster.units if unit.id in self.roles] if len(self.roles) > 1 else []
        units = units or [unit for name in self.roles if (unit := self.desk.roster.get(name))]
        return [unit for unit in units if self.desk.roster.room(unit) == self.desk.where] or units

    @cached_property
    def unit(self) -> Unit:
        """The unit that this command records for."""
        if self._for:
            return self.speaks_for(self._for)
        self.require(Right.MEMBER)
        units = self._own_units()
        if len(units) > 1:
            raise Refusal(f"You are in {listed(unit.name for unit in units)}. Say which:", self.with_unit(units[0]))
        return units[0]

    def certain_unit(self) -> Unit:
        """As `unit`, but in a subordinate's room it will not guess between the caller's unit and the room's."""
        host = self.desk.roster.rooms.get(self.desk.where, [self.unit])
        if self._for is None and self.unit not in host and self.stands_watch_over(host[0]):
            raise Refusal(
                f"Is that for {self.unit.name} or for {host[0].name}? Say which, such as:", self.with_unit(host[0])
            )
        return self.unit

    def with_unit(self, unit: Unit) -> str:
        name, _, arguments = self.line.partition(" ")
        return f"{name} for {unit.id} {'...' if self.restricted else clip(arguments, 200)}".strip()

    @property
    def relayed(self) -> bool:
        return self._for is not None

    @property
    def echelon(self) -> Unit:
        """The unit whose picture the caller means: their own, or for a visitor the room's."""
        units = self._own_units() or self.desk.roster.rooms.get(self.desk.where) or [self.desk.roster.top]
        return self._for or units[0]

    @property
    def at(self) -> datetime:
        return self._at or self.desk.now

    @property
    def backdated(self) -> bool:
        return self._at is not None

    @property
    def out_of_turn(self) -> bool:
        """Read well after it was sent, so that later commands may already have been applied."""
        return self.message.late_key or self.desk.received - self.desk.wall > timedelta(minutes=1)

    @property
    def named_incident(self) -> Run | None:
        """Looked up only when asked for, since a later `real` changes which picture it is in."""
        found = self.desk.picture.get(Run, "incident", self.incident_id or "")
        if self.incident_id and found is None:
            raise Refusal(f"There is no incident {self.incident_id}. For the list:", "incidents")
        return found

    @property
    def incident(self) -> str:
        """The incident named; or else the only one going on for this unit, unless a storm could be meant."""
        if self._incident is None:
            level, going_on = self.desk.level, runs.incidents(self.desk, self.echelon)
            only = len(going_on) == 1 and not (level and level.storm_open) and not self._owes_the_last_storm()
            self._incident = self.named_incident.id if self.named_incident else going_on[0].id if only else ""
        return self._incident

    def _owes_the_last_storm(self) -> bool:
        owed = deadlines.waiting(self.desk, [self.echelon.id])
        return any(each.deadline.met_by and self.desk.now - each.deadline.due < timedelta(days=1) for each in owed)

    def concerns(self, incident: str) -> None:
        self._incident = incident

    # Reading the words.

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

    # Finishing.

    def pass_up(
        self, unit: Unit, lines: Sequence[Line], wake: bool = False, all_the_way: bool = False, routine: bool = False
    ) -> None:
        """Tell the unit's parent, or everyone above it. The caller's own room has the answer instead."""
        above = list(self.desk.roster.above(unit))
        for each in above if all_the_way else above[:1]:
            here = self.desk.roster.room(each) == self.desk.where
            self.desk.tell_unit(each, () if here else lines, wake, routine)

    def recorded(
        self, unit: Unit, summary: str, report: str | None = None, final: bool = False, most: int = 4000
    ) -> Line:
        """Number what this command has recorded, and give the first line of its answer. Call it last."""
        desk = self.desk
        number, words = desk.picture.next_number(Action), desk.words[self._first_word :]
        if report:
            line = Line(f"{unit.name}:", f"{summary}, {desk.long(self.at)}")
            desk.relay("report", f"#{number} {self.at}", [line], data={"id": report, "unit": unit.id})
        action = desk.record(
            Action(
                number=number,
                command=self.command.name,
                line="" if self.restricted else self.line,
                unit=unit.id,
                summary=summary,
                at=self.at,
                first=self._first_entry,
                told=tuple(dict.fromkeys([desk.where, *(word.room for word in words)])),
                woke=tuple(sorted({user for word in words for user in word.notify}))
                if self.command.name != "tccor"
                else (),
                relayed=tuple(dict.fromkeys(post.event for post in desk.posts[self._first_post :] if post.event)),
                report=report,
                final=final,
                incident=self._incident or "",
            )
        )
        return Line(
            f"{unit.name}{f', {self._incident}' if self._incident else ''}:",
            f"{summary if len(summary) <= most else clip(summary, most)} · {desk.long(self.at)} · #{action.number}",
        )
