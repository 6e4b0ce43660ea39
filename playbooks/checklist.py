"""A checklist: the measures that one kind of unit owes at each level."""

from collections import Counter
from typing import Annotated, Self

from pydantic import Field, StringConstraints, model_validator

from playbooks.files import Strict

MeasureId = Annotated[str, StringConstraints(pattern=r"^[0-9A-Za-z]+(\.[0-9A-Za-z]+)+$")]


class Measure(Strict):
    id: MeasureId
    level: str = Field(min_length=1)
    text: str = Field(min_length=1, max_length=2000)
    guidance: str = Field("", max_length=8000)
    offices: tuple[str, ...] = Field(min_length=1)
    source: str = ""
    staging: bool = False


class Checklist(Strict):
    name: str
    title: str = ""
    source: str = ""
    tenant_offices: tuple[str, ...] = ()
    measures: tuple[Measure, ...]

    @model_validator(mode="after")
    def _ids_are_unique(self) -> Self:
        if twice := [name for name, count in Counter(m.id.upper() for m in self.measures).items() if count > 1]:
            raise ValueError(f"measures: the id {', '.join(twice)} is used twice")
        return self

    def for_tenants(self) -> tuple[Measure, ...]:
        """A checklist that names no tenant office was written for its unit, which owes all of it."""
        wanted = {office.casefold() for office in self.tenant_offices}
        return tuple(m for m in self.measures if not wanted or wanted & {office.casefold() for office in m.offices})
