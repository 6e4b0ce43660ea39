"""A checklist: the measures that one kind of unit owes at each level."""

from collections import Counter
from typing import Annotated, Literal, Self

from pydantic import AliasChoices, Field, StringConstraints, model_validator

from playbooks.files import Strict

MeasureId = Annotated[str, StringConstraints(pattern=r"^[0-9A-Za-z]+(\.[0-9A-Za-z]+)+$")]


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


class Checklist(Strict):
    name: str
    title: str = ""
    source: str = ""
    kind: Literal["storm", "incident", "activation", "position"] = "storm"
    # Other names that people call it by.
    spoken: tuple[str, ...] = ()
    tenant_offices: tuple[str, ...] = ()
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
        named = {"opens_at": self.opens_at} | {f"measures[{m.id}].phase": m.level for m in self.measures}
        for key, phase in named.items():
            if phase not in self.phases:
                raise ValueError(f"{key}: must be one of the phases ({', '.join(self.phases)})")
        if unknown := set(self.first) - {m.id for m in self.measures}:
            raise ValueError(f"first: there is no measure {min(unknown)}")
        return self

    def for_tenants(self) -> tuple[Measure, ...]:
        """A checklist that names no tenant office was written for its unit, which owes all of it."""
        wanted = {office.casefold() for office in self.tenant_offices}
        return tuple(m for m in self.measures if not wanted or wanted & {office.casefold() for office in m.offices})
