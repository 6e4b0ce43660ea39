"""Incidents, and the running of an operations centre."""

from collections.abc import Iterable
from datetime import datetime, time
from typing import Literal, Self

from watch.ledger.entries import Fact, Place, Timed

Step = Literal["forwarded", "answered", "declined", "cancelled"]


class Run(Timed, kind="checklist-run"):
    """A checklist being worked apart from the storm's: an incident, the opening of a centre, or a position."""

    numbered = True
    typed = ("text",)
    id: str
    type: Literal["incident", "activation", "position"]
    playbook: str
    title: str
    text: str = ""
    unit: str
    phase: str
    open: bool = True
    holder: str | None = None
    began: datetime
    # The entry before the one that opened it.
    after: int

    @property
    def label(self) -> str:
        return f"{self.id} {self.title}" if self.type == "incident" else self.title

    @property
    def incident(self) -> str:
        return self.id if self.type == "incident" else ""

    def places(self) -> Iterable[Place]:
        return [(self.type, self.id)]

    def yields_to(self, other: Self) -> bool:
        """Only an incident's phase is a value of its own. Other runs follow the activation and the watch bill."""
        return self.type == "incident" and self.open and super().yields_to(other)


class Condition(Timed, kind="condition"):
    name: str
    value: str
    unit: str

    def places(self) -> Iterable[Place]:
        return [(self.name, self.unit)]


class Ask(Fact, kind="ask"):
    """Something that needs an answer."""

    numbered = True
    typed = ("text",)
    id: str
    type: Literal["rfi", "task", "message", "request"]
    unit: str
    to: str
    text: str
    due: datetime | None = None
    priority: str | None = None
    incident: str = ""
    at: datetime

    def places(self) -> Iterable[Place]:
        return [(self.type, self.id)]


class AskMoved(Fact, kind="ask-moved"):
    typed = ("text",)
    id: str
    step: Step
    unit: str
    to: str | None = None
    text: str = ""
    incident: str = ""
    at: datetime

    def places(self) -> Iterable[Place]:
        return [("", self.id)]


class Resource(Timed, kind="resource"):
    numbered = True
    typed = ("name", "place", "note")
    id: str
    name: str
    unit: str
    status: Literal["available", "assigned", "out of service", "released"]
    place: str = ""
    note: str = ""
    incident: str = ""
    # What this entry reported. The rest is carried over from the one before.
    reported: Literal["", "place", "status"] = ""

    def places(self) -> Iterable[Place]:
        return [("", self.id)]


class SignIn(Timed, kind="sign-in"):
    keeps = "latest"
    user: str
    unit: str
    present: bool
    position: str = ""
    incident: str = ""

    def places(self) -> Iterable[Place]:
        return [("", self.user)]


class PeriodsSet(Fact, kind="periods"):
    unit: str
    # None once they are ended.
    hours: int | None
    # They turn by this zone's clock. With none, as those logged before it was kept, by elapsed hours.
    zone: str = ""
    at: datetime

    def places(self) -> Iterable[Place]:
        return [("", self.unit)]


class Objective(Fact, kind="objective"):
    typed = ("text",)
    unit: str
    text: str
    # The start of the period that it is for.
    period: datetime
    incident: str = ""
    at: datetime

    def places(self) -> Iterable[Place]:
        return [("", self.unit)]


class Meeting(Timed, kind="meeting"):
    unit: str
    title: str
    daily: time
    agenda: tuple[str, ...] = ()
    held: bool = True

    def places(self) -> Iterable[Place]:
        return [(self.unit, f"{self.daily:%H%M} {self.title.casefold()}")]


class Reminder(Fact, kind="reminder"):
    typed = ("text",)
    text: str
    room: str
    # The first time, if it repeats.
    due: datetime
    # Whom it is for: a unit, or one person in it. With neither, whoever set it.
    unit: str = ""
    person: str = ""
    every_minutes: int = 0
    times: int = 1

    def places(self) -> Iterable[Place]:
        return [("", "")]


class ReminderCancelled(Fact, kind="reminder-cancelled"):
    # The entry that set it.
    reminder: int

    def places(self) -> Iterable[Place]:
        return [("", str(self.reminder))]


class Sitrep(Fact, kind="sitrep"):
    keeps = "latest"
    typed = ("sections", "written")
    unit: str
    # 0 for the initial emergency report.
    number: int
    subject: str
    sections: dict[str, str]
    # What the watch officer wrote, by heading. It is kept when the draft is made again.
    written: dict[str, str] = {}
    released: bool = False
    incident: str = ""
    at: datetime

    @property
    def title(self) -> str:
        return f"SITREP {self.number}" if self.number else "Initial emergency report"

    def places(self) -> Iterable[Place]:
        return [(self.unit, self.incident)]
