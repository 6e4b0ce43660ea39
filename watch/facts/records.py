"""What units report, and what the watch notes down."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from typing import Literal

from pydantic import BaseModel

from watch.facts.chat import File
from watch.ledger.entries import Fact, Place, Timed


class Cost(BaseModel):
    amount: Decimal
    currency: Literal["USD", "JPY"]

    def __str__(self) -> str:
        places = 0 if self.amount == self.amount.to_integral() else 2
        return f"{'$' if self.currency == 'USD' else '¥'}{self.amount:,.{places}f}"


class Report(Fact, kind="report"):
    numbered = True
    typed = ("text",)
    id: str
    type: str
    unit: str
    at: datetime
    text: str = ""
    building: str | None = None
    cost: Cost | None = None
    figures: dict[str, int] = {}
    see: str | None = None
    incident: str = ""

    @property
    def is_fleeting(self) -> bool:
        return self.type in ("accountability", "wind", "readiness")

    def places(self) -> Iterable[Place]:
        yield self.id.partition("-")[0], self.id
        yield f"by {self.type}", self.unit
        if self.building:
            yield "building", self.building


class ReportUpdated(Timed, kind="report-updated"):
    typed = ("text",)
    id: str
    text: str = ""
    building: str | None = None
    cost: Cost | None = None
    figures: dict[str, int] = {}
    file: File | None = None
    closed: bool = False
    incident: str | None = None
    reopened: bool = False
    # The report of the same thing, in which this one now counts.
    merged_into: str | None = None

    def places(self) -> Iterable[Place]:
        yield "", self.id
        if self.merged_into:
            yield "merged", self.merged_into
        if self.building:
            yield "building", self.building


class Identity(Fact, kind="casualty-identity"):
    """Always restricted, and never part of the picture, so that nothing can show it by accident."""

    report: str
    text: str
    file: File | None = None


class Journal(Fact, kind="journal"):
    unit: str
    text: str
    at: datetime
    incident: str = ""


class Service(Timed, kind="service"):
    keeps = "latest"
    typed = ("comment",)
    unit: str
    service: str
    status: Literal["MC", "PMC", "NMC", "AC", "NA"]
    comment: str = ""

    def places(self) -> Iterable[Place]:
        return [(self.unit, self.service.casefold())]


class Gate(Timed, kind="gate"):
    keeps = "latest"
    typed = ("comment",)
    unit: str
    gates: tuple[str, ...]
    status: str
    comment: str = ""

    def places(self) -> Iterable[Place]:
        return [(self.unit, gate) for gate in self.gates]


class Staged(Fact, kind="staged"):
    keeps = "latest"
    unit: str
    items: tuple[str, ...]
    at: datetime

    def places(self) -> Iterable[Place]:
        return [(self.unit, item) for item in self.items]


class Activation(Timed, kind="eoc"):
    unit: str
    active: bool
    level: str = ""

    def places(self) -> Iterable[Place]:
        return [("", self.unit)]


class OnWatch(Timed, kind="on-watch"):
    keeps = "latest"
    unit: str
    position: str
    user: str | None

    def places(self) -> Iterable[Place]:
        return [(self.unit, self.position.casefold())]


class Handover(Timed, kind="handover"):
    keeps = "latest"
    typed = ("note",)
    unit: str
    relief: str | None = None
    note: str = ""

    def places(self) -> Iterable[Place]:
        return [("", self.unit)]
