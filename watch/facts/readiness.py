"""Levels, and the measures, radio checks and deadlines that they bring."""

from collections.abc import Iterable
from datetime import datetime
from functools import cached_property
from typing import Literal, Self

from pydantic import BaseModel

from watch.ledger.entries import Fact, Place, Timed, stamp


class LevelSet(Fact, kind="tccor"):
    level: str
    previous: str | None
    at: datetime
    # The storm that this level opens, continues or closes, or else the last one; 0 before any.
    storm: int
    storm_open: bool
    opens_storm: bool = False
    closes_storm: bool = False
    reached: tuple[str, ...] = ()
    skipped: tuple[str, ...] = ()
    passed: tuple[str, ...] = ()
    net_open: bool = False
    in_force: tuple[str, ...] = ()
    not_ready: tuple[str, ...] = ()
    # Attainments of these levels, recorded at or before entry `after`, no longer count.
    voids: tuple[str, ...] = ()
    after: int = 0
    # The level whose measures fall due with this one's, since it closes the storm.
    ending: str = ""
    # The recovery levels that it was set in place of.
    passed_over: tuple[str, ...] = ()
    # False of those logged before checklists added up. A start then adds nothing to what a unit already owes.
    lists_add_up: bool = False

    def places(self) -> Iterable[Place]:
        yield "", ""
        yield from (("voids", level) for level in self.voids)
        if self.opens_storm:
            yield "", "opened"


class StormNamed(Fact, kind="storm-named"):
    typed = ("name",)
    storm: int
    name: str

    def places(self) -> Iterable[Place]:
        return [("", str(self.storm))]


def sheet(unit: str, run: str) -> str:
    """Where one unit's copy of one checklist is filed."""
    return f"{unit} {run}" if run else unit


class Owed(BaseModel):
    """A measure as it read when it fell due."""

    id: str
    level: str
    text: str
    offices: tuple[str, ...]
    staging: bool = False
    ccir: bool = False
    outdoors: bool = False


class MeasuresOpened(Fact, kind="measures-opened"):
    keeps = "latest"
    units: tuple[str, ...]
    measures: tuple[Owed, ...]
    at: datetime
    after: int
    # Empty for the storm's checklist.
    run: str = ""
    # Only of measures that the calendar opened.
    due: datetime | None = None

    def places(self) -> Iterable[Place]:
        return [(sheet(unit, self.run), measure.id) for unit in self.units for measure in self.measures]

    @cached_property
    def by_id(self) -> dict[str, Owed]:
        return {measure.id: measure for measure in self.measures}


Status = Literal["open", "done", "na", "blocked", "attested", "lapsed", "overtaken"]


class Marked(Timed, kind="measures-marked"):
    keeps = "latest"
    typed = ("why",)
    unit: str
    ids: tuple[str, ...]
    status: Status
    why: str = ""
    run: str = ""
    # The deadline or command that is the same duty, if that is what marked them.
    settled_by: str = ""

    def places(self) -> Iterable[Place]:
        return [(sheet(self.unit, self.run), measure) for measure in self.ids]

    def yields_to(self, other: Self) -> bool:
        """Only people's own marks can be stale. Work done in time counts, though the bot has closed it since."""
        if self.status == "blocked":
            return other.status != "open" and super().yields_to(other)
        contradicts = other.status in ("done", "na", "blocked") and other.status != self.status
        return self.status in ("done", "na") and contradicts and super().yields_to(other)


class Attained(Fact, kind="attained"):
    keeps = "latest"
    typed = ("exception",)
    unit: str
    level: str
    exception: str = ""
    # The blocked measures and unattained units that the exception covers.
    excepted: tuple[str, ...] = ()
    at: datetime

    def places(self) -> Iterable[Place]:
        return [(self.unit, self.level)]


class Check(Fact, kind="lmr-check"):
    keeps = "none"
    due: datetime
    called: datetime
    reason: Literal["schedule", "level"]
    stations: tuple[str, ...]
    missed: bool = False

    @property
    def key(self) -> str:
        return stamp(self.due)

    def places(self) -> Iterable[Place]:
        return [("", self.key)]


class Answered(Timed, kind="lmr-answer"):
    keeps = "none"
    typed = ("why",)
    check: str
    stations: tuple[str, ...]
    ok: bool
    why: str = ""

    def places(self) -> Iterable[Place]:
        return [(self.check, station) for station in self.stations]


class DeadlineOpened(Fact, kind="deadline-opened"):
    id: str
    text: str
    units: tuple[str, ...]
    at: datetime
    starts: datetime
    due: datetime
    storm: int
    after: int
    how: str
    lapses_at: tuple[str, ...] = ()
    at_close: bool = False
    met_by: tuple[str, ...] = ()
    percent: int | None = None
    working_time: bool = False
    advisory: bool = False
    merges: tuple[str, ...] = ()
    if_unfinished: bool = False
    ends_with_storm: bool = False

    def places(self) -> Iterable[Place]:
        return [("", self.id)]


class DeadlineMet(Fact, kind="deadline-met"):
    keeps = "latest"
    typed = ("note",)
    id: str
    unit: str
    at: datetime
    due: datetime
    late: bool
    note: str = ""
    storm: int
    # It counts only while these reports stand.
    reports: tuple[str, ...] = ()
    # Its measure does not apply to the unit, so it is neither met nor missed.
    excused: bool = False
    # Its measure has turned out to be blocked, so whatever met it before no longer does.
    withdrawn: bool = False

    def places(self) -> Iterable[Place]:
        return [(self.unit, self.id)]
