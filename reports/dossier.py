"""The part of the log that a document is about: its entries, and the facts among them that still stand."""

from collections.abc import Collection, Iterator
from datetime import datetime
from functools import cached_property
from typing import Protocol, TypeVar

from reports.scope import Episode, NothingThere, episode_called, episodes, what_exists
from watch.duties import numbered_reports
from watch.duties.lineage import Family, Lineage
from watch.eoc import requests
from watch.facts.centre import Ask, Resource, Run
from watch.facts.chat import DrillStarted, RosterLoaded, Undone, UnitOnRoster
from watch.facts.paperwork import Selection
from watch.facts.records import Report
from watch.ledger.entries import Entry, Fact, stamp
from watch.ledger.view import View

F = TypeVar("F", bound=Fact)
# Every unit's record includes these, whichever room they were made in.
FOR_EVERYONE = ("tccor", "storm-named", "exercise-started", "exercise-ended")
AROUND_AN_INCIDENT = (
    "message",
    "reaction",
    "deletion",
    "unreadable",
    "refused",
    "on-watch",
    "handover",
    "eoc",
    "condition",
)


class Source(Protocol):
    def entries(self, first: int, last: int, kinds: Collection[str] | None) -> Iterator[Entry]: ...

    def file(self, sha256: str) -> bytes | None: ...


class Dossier:
    def __init__(
        self,
        view: View,
        source: Source,
        selection: Selection,
        figures: bool,
        restricted: bool = False,
        storms_only: bool = False,
    ) -> None:
        """With `figures`, the default is the latest storm, and a drill is never mixed with what is real."""
        self.source, self.selection, self.restricted, self._figures = source, selection, restricted, figures
        self.episode: Episode | None = None
        if selection.storm:
            self.episode = episode_called(view.state, selection.storm)
        elif figures and not (selection.since or selection.until):
            real = [each for each in episodes(view.state) if not each.exercise and not (storms_only and each.incident)]
            self.episode = max(
                real, key=lambda each: (each.incident is None and each.ended is None, each.first), default=None
            )
        self.exercise = bool(self.episode and self.episode.exercise)
        self.incident = self.episode.incident if self.episode else None
        if self.incident and storms_only:
            raise NothingThere(f"that is for a storm, and {self.incident.label} is not one")
        self.first, self.last = (self.episode.first, self.episode.last) if self.episode else (1, view.state.seq)
        self.view = View(view.site, view.state, view.wall)
        if self.episode:
            self.view.show(self.episode.picture, self.exercise)
        self.times = (
            stamp(selection.since) if selection.since else "",
            stamp(selection.until) if selection.until else "~",
        )
        self._narrowed_to: Family | None = None
        self.units = self._family()
        if self.incident and self.incident.unit not in {*self.units, *self.chain(self.top.id)}:
            raise NothingThere(f"{self.incident.id} is not an incident of {self.top.name}")
        self._rooms = {unit.room for unit in self.units.values()}
        self._people = {user for unit in self.units.values() for user in unit.watch + unit.members}
        rooms = sorted({unit.room for unit in self.roster.values()})
        if selection.room and selection.room not in rooms:
            raise NothingThere(f"there is no room {selection.room}. The rooms are: {', '.join(rooms)}")

    @cached_property
    def _rosters(self) -> list[RosterLoaded]:
        loaded = [each for each in self.view.state.real.history(RosterLoaded) if each.seq <= self.last]
        before = [each for each in loaded if each.seq <= self.first][-1:]
        return before + [each for each in loaded if each.seq > self.first]

    @cached_property
    def roster(self) -> dict[str, UnitOnRoster]:
        """The units as they stood then, whatever the settings say now."""
        return {unit.id: unit for each in self._rosters for unit in each.units}

    @cached_property
    def _lineage(self) -> Lineage:
        loaded = self.view.state.real.history(RosterLoaded)
        # An incident takes in reports from before it opened.
        rosters = [each for each in loaded if each.seq <= self.last] if self.incident else self._rosters
        return Lineage((each.seq, each.units) for each in rosters)

    def _family(self) -> dict[str, UnitOnRoster]:
        asked = self.selection.unit or (self.incident.unit if self.incident else None)
        if asked is None:
            return self.roster
        called = self.view.roster.called(asked)
        top = called.id if called and asked not in self.roster else asked
        if top not in self.roster:
            raise NothingThere(f"there is no unit {asked} in that part of the log. There are: {', '.join(self.roster)}")
        self._narrowed_to, self._asked = Family.of(self._lineage, top), top
        return {name: unit for name, unit in self.roster.items() if name in self._narrowed_to}

    def _holds(self, unit: str, seq: int) -> bool:
        return self._narrowed_to is None or self._narrowed_to.holds(unit, seq)

    def chain(self, unit: str | None) -> list[str]:
        """A unit and those above it."""
        found: list[str] = []
        while unit in self.roster and unit not in found:
            found.append(unit)
            unit = self.roster[unit].parent
        return found

    def name(self, unit: str) -> str:
        serial = self._lineage.serial(unit)
        return unit if serial is None else self._lineage.listed[serial].name

    def camp(self, unit: str) -> str:
        """The camp that a unit is aboard, or else the unit itself."""
        return next((each for each in self.chain(unit) if self.roster[each].kind == "camp"), unit)

    def camp_of(self, report: Report) -> str:
        """As `camp`, but where its unit stood when it was made, and by the last id that the camp had."""
        chain = [self._lineage.listed[each] for each in self._lineage.chain(report.unit, report.seq)]
        return next((each.id for each in chain if each.kind == "camp"), chain[0].id if chain else report.unit)

    @property
    def camps(self) -> list[str]:
        """Each once, though it was renamed."""
        return [each.id for each in self._lineage.listed.values() if each.kind == "camp" and each.id in self.units]

    @property
    def top(self) -> UnitOnRoster:
        return self.roster[self._asked] if self._narrowed_to is not None else self._rosters[-1].units[0]

    @property
    def installation(self) -> str:
        return self.top.name if self.selection.unit else self.view.site.settings.name or self.top.name

    @property
    def title(self) -> str:
        asked, long = self.selection, self.view.long
        parts = (
            self.episode.title if self.episode else None,
            asked.unit and self.top.name,
            asked.room,
            asked.since and f"from {long(asked.since)}",
            asked.until and f"to {long(asked.until)}",
        )
        return ", ".join(part for part in parts if part) or "the whole log"

    @cached_property
    def corrected(self) -> set[int]:
        pictures = (self.view.state.real, *self.view.state.drills)
        return {seq for each in pictures for undone in each.all(Undone) for seq in range(undone.first, undone.last + 1)}

    @property
    def is_narrowed(self) -> bool:
        return bool(self.episode or self._figures or self.selection != Selection())

    def covers(self, entry: Entry) -> bool:
        if (self.episode or self._figures) and entry.exercise != self.exercise:
            return False
        if not self.times[0] <= entry.time < self.times[1] or self.selection.room not in (None, entry.where):
            return False
        body = entry.body or {}
        tag = body.get("incident", body.get("run", body.get("id") if entry.kind == Run.kind else None))
        if not self.is_about(tag, entry.moment if self.incident else None, entry.kind):
            return False
        if (
            self.units is self.roster
            or (self.incident and tag and not self.selection.unit)
            or entry.kind in FOR_EVERYONE
        ):
            return True
        if "unit" in body:
            return self._holds(body["unit"], entry.seq)
        if named := body.get("units") or body.get("stations"):
            return entry.kind != RosterLoaded.kind and any(each in self.units for each in named)
        return entry.where in self._rooms or (bool(body.get("direct")) and entry.who in self._people)

    def is_about(self, tag: str | None, moment: datetime | None, kind: str) -> bool:
        """An incident's record has what was filed under it, and the talk and the watch bill of its time."""
        if self.incident is None:
            return not (self.episode and tag and tag.startswith("I-"))
        if tag is not None:
            return tag == self.incident.id
        return kind in AROUND_AN_INCIDENT and (self.incident.open or moment is None or moment <= self.incident.at)

    def entries(self, kinds: Collection[str] | None = None) -> Iterator[Entry]:
        for entry in self.source.entries(self.first, self.last, kinds):
            if not self.is_narrowed or self.covers(entry):
                if entry.restricted and not self.restricted:
                    entry.body = None
                yield entry

    def in_time(self, moment: datetime) -> bool:
        return self.times[0] <= stamp(moment) < self.times[1]

    def facts(self, kind: type[F], corrected: bool = False) -> list[F]:
        """The standing facts of one kind, or the corrected ones, in the order logged."""
        return [
            fact
            for fact in self._facts.get(kind, ())
            if isinstance(fact, kind)
            and (fact.seq in self.corrected) == corrected
            and self.is_about(self._tag(fact), getattr(fact, "at", None), fact.kind)
            and (self.selection.unit is None or self._concerns_the_unit(fact))
            and ((moment := getattr(fact, "at", None) or getattr(fact, "due", None)) is None or self.in_time(moment))
        ]

    def _concerns_the_unit(self, fact: Fact) -> bool:
        if isinstance(fact, Ask):
            handlers = requests.pending(self.view.picture, fact).handlers
            return self._narrowed_to is None or self._narrowed_to.handles(handlers, fact.seq)
        return (isinstance(fact, Run) and fact.type == "incident") or self._holds(
            getattr(fact, "unit", self.top.id), fact.seq
        )

    def _tag(self, fact: Fact) -> str | None:
        if isinstance(fact, Report):
            return numbered_reports.with_updates(self.view.picture, fact).incident
        return getattr(fact, "incident", getattr(fact, "run", None))

    @cached_property
    def _facts(self) -> dict[type[Fact], list[Fact]]:
        kinds: dict[type[Fact], list[Fact]] = {}
        drill = self.view.picture.get(DrillStarted)
        # An incident takes in reports, people and resources from before it opened.
        for fact in self.view.state.between(self.first if not self.incident else drill.seq if drill else 1, self.last):
            if fact.in_drill == self.exercise and (fact.seq >= self.first or isinstance(fact, Report | Resource)):
                kinds.setdefault(type(fact), []).append(fact)
        return kinds

    def require_entries(self) -> None:
        state = self.view.state
        if not self.roster or next(self.entries(), None) is None:
            ends = [each for seq in (1, state.seq) for each in self.source.entries(seq, seq, None)]
            span = (
                f" It runs from {self.view.long(ends[0].moment)} to {self.view.long(ends[-1].moment)}." if ends else ""
            )
            raise NothingThere(f"nothing is logged for {self.title}. {what_exists(state)}.{span}")
