"""A checklist: the measures that one kind of unit owes at each level."""

from collections import Counter
from collections.abc import Iterable
from typing import Annotated, Literal, Self

from pydantic import AliasChoices, Field, StringConstraints, model_validator

from playbooks.files import Strict

MeasureId = Annotated[str, StringConstraints(pattern=r"^[0-9A-Za-z]+(\.[0-9A-Za-z]+)+$")]

# In `only_after` and `only_before`, it stands for the plan's `winds_at`.
WINDS = "winds"


class Measure(Strict):
    id: MeasureId
    # A level of the plan, or a phase of this checklist.
    level: str = Field(min_length=1, validation_alias=AliasChoices("level", "phase"))
    text: str = Field(min_length=1, max_length=2000)
    guidance: str = Field("", max_length=8000)
    offices: tuple[str, ...] = Field(min_length=1)
    source: str = ""
    staging: bool = False
    # A commander's critical information requirement: any word on it goes straight up.
    ccir: bool = False
    # Only these units owe it, named as in a plan. A tenant goes by its camp too.
    who: tuple[str, ...] = ()
    # When it holds. Once it does not, it is overtaken.
    own_level_only: bool = False
    until: str = ""
    only_after: tuple[str, ...] = ()
    only_before: tuple[str, ...] = ()
    outdoors: bool = False
    # Of a recovery level: it falls due even if a later one is set in its place.
    if_skipped: bool = False
    # The same duty elsewhere: measures of an added checklist, deadlines of the plan, and a command.
    covers: tuple[MeasureId, ...] = ()
    deadlines: tuple[str, ...] = ()
    command: Literal["", "eoc activate", "eoc standdown", "gates set", "lmr ok"] = ""

    @property
    def storm_marks(self) -> list[str]:
        """Those set of the marks that mean something only on a storm's checklist."""
        marks = ("who", "own_level_only", "until", "only_after", "only_before", "if_skipped")
        return [name for name in (*marks, "covers", "deadlines", "command") if getattr(self, name)]


class Checklist(Strict):
    name: str
    title: str = ""
    source: str = ""
    kind: Literal["storm", "incident", "activation", "position"] = "storm"
    # Other names that people call it by.
    spoken: tuple[str, ...] = ()
    tenant_offices: tuple[str, ...] = ()
    # Whoever owes this checklist owes those too.
    adds_to: tuple[str, ...] = ()
    # What goes before its ids for a unit whose own checklist is another.
    id_prefix: str = Field("", pattern=r"^([A-Za-z][0-9A-Za-z]{0,19})?$")
    # The checklist that it was made from, by which a plan still knows it.
    based_on: str = ""
    # For all but a storm's: its phases in order, the one that it opens at, and the measures to post first.
    phases: tuple[str, ...] = ()
    opens_at: str = ""
    first: tuple[str, ...] = ()
    guidance: str = ""
    measures: tuple[Measure, ...]

    @model_validator(mode="after")
    def _ids_are_unique(self) -> Self:
        if twice := [name for name, count in Counter(m.id.upper() for m in self.measures).items() if count > 1]:
            raise ValueError(f"measures: the id {', '.join(twice)} is used twice")
        return self

    @model_validator(mode="after")
    def _names_only_its_own_phases(self) -> Self:
        if self.kind == "storm":
            return self
        for measure in self.measures:
            if measure.storm_marks:
                raise ValueError(f"measures[{measure.id}].{measure.storm_marks[0]}: is only for a storm's checklist")
        if self.adds_to:
            raise ValueError("adds_to: is only for a storm's checklist")
        named = {"opens_at": self.opens_at} | {f"measures[{m.id}].phase": m.level for m in self.measures}
        for key, phase in named.items():
            if phase not in self.phases:
                raise ValueError(f"{key}: must be one of the phases ({', '.join(self.phases)})")
        if unknown := set(self.first) - {m.id for m in self.measures}:
            raise ValueError(f"first: there is no measure {min(unknown)}")
        return self

    def for_tenants(self) -> tuple[Measure, ...]:
        """A checklist that names no tenant office was written for its unit, which owes all of it."""
        return self.for_offices(self.tenant_offices)

    def for_offices(self, offices: Iterable[str]) -> tuple[Measure, ...]:
        wanted = {office.casefold() for office in offices}
        return tuple(m for m in self.measures if not wanted or wanted & {office.casefold() for office in m.offices})
