"""What a command applies to: which unit, as of when, and under which incident."""

from datetime import datetime, timedelta
from functools import cached_property

from commands.call.rights import Right, Rights
from commands.reading.words import Doubt, Refusal
from config.roster import Unit
from watch.duties import deadlines
from watch.eoc import runs
from watch.facts.centre import Run
from watch.facts.chat import Message
from watch.ledger.desk import Desk
from watch.ledger.posts import clip, listed
from watch.ledger.prompts import Subject


def is_out_of_turn(desk: Desk, message: Message) -> bool:
    """Read well after it was sent, so that later commands may already have been applied."""
    return message.is_out_of_order or desk.received - desk.wall > timedelta(minutes=1)


class Scope(Rights):
    def __init__(self, desk: Desk, message: Message, line: str) -> None:
        super().__init__(desk, message)
        self.line = line
        # It is taken to name a casualty. The desk's own flag is wider: only that its words are not repeated.
        self.restricted = False
        self.real = False
        # What the post that this answers was about.
        self.context: tuple[Subject, ...] = ()
        self.incident_id: str | None = None
        # The incident that this command turned out to be about; empty for the storm, or for nothing.
        self._incident: str | None = None
        self._for: Unit | None = None
        self._at: datetime | None = None
        # Raised only once the time is needed, so that a report which must not wait can set it aside.
        self._time_doubt: Refusal | None = None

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
            cause = f"You are in {listed(unit.name for unit in units)}. Say which:"
            raise Doubt(cause, *map(self.for_unit, units), fix=self.with_unit(units[0]))
        return units[0]

    def certain_unit(self) -> Unit:
        """As `unit`, but in a subordinate's room it will not guess between the caller's unit and the room's."""
        host = self.desk.roster.rooms.get(self.desk.where, [self.unit])
        if self._for is None and self.unit not in host and self.stands_watch_over(host[0]):
            cause = f"Is that for {self.unit.name} or for {host[0].name}?"
            raise Doubt(cause, self.for_unit(host[0]), self.for_unit(self.unit), fix=self.with_unit(host[0]))
        return self.unit

    def for_unit(self, unit: Unit) -> str:
        """The whole command, for a given unit."""
        name, _, arguments = self.line.partition(" ")
        return f"{name} for {unit.id} {arguments}"

    def with_unit(self, unit: Unit) -> str:
        name, _, arguments = self.line.partition(" ")
        return f"{name} for {unit.id} {'...' if self.restricted else clip(arguments, 200)}".strip()

    @property
    def relayed(self) -> bool:
        return self._for is not None

    @property
    def relay(self) -> str:
        """The words that make another command for the same relayed unit, or none."""
        return f"for {self._for.id}" if self._for else ""

    @property
    def echelon(self) -> Unit:
        """The unit whose picture the caller means: their own, or for a visitor the room's."""
        units = self._own_units() or self.desk.roster.rooms.get(self.desk.where) or [self.desk.roster.top]
        return self._for or units[0]

    @property
    def at(self) -> datetime:
        if self._time_doubt:
            raise self._time_doubt
        return self._at or self.desk.now

    def set_time_aside(self, meanwhile: datetime | None) -> Refusal | None:
        """The command takes effect as of `meanwhile`, or else now. Returns what was in doubt about the time given."""
        doubt, self._time_doubt = self._time_doubt, None
        self._at = meanwhile if doubt else self._at
        return doubt

    @property
    def backdated(self) -> bool:
        return self._at is not None

    @property
    def out_of_turn(self) -> bool:
        return is_out_of_turn(self.desk, self.message)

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
        return any(
            (each.deadline.met_by or each.deadline.merges) and self.desk.now - each.deadline.due < timedelta(days=1)
            for each in owed
        )

    def concerns(self, incident: str) -> None:
        self._incident = incident
