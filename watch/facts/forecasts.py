"""Warnings, and what each meant for the installation when it was read."""

from collections.abc import Iterable
from datetime import datetime

from pydantic import BaseModel

from watch.ledger.entries import Fact, Place


class Wind(BaseModel):
    knots: int
    onset: datetime
    end: datetime
    already: bool
    # The forecast ends while this wind still blows.
    still_blowing: bool


class Outlook(BaseModel):
    latitude: str
    longitude: str
    distance_nm: int
    bearing: str
    cpa_nm: int
    cpa_time: datetime
    cpa_at_end: bool
    forecast_ends: datetime
    winds: tuple[Wind, ...]

    def wind(self, knots: int) -> Wind | None:
        return next((each for each in self.winds if each.knots == knots), None)


class WarningRead(Fact, kind="warning"):
    keeps = "latest"
    typed = ("text",)
    storm: str
    name: str | None
    number: int
    time: datetime
    next_due: datetime | None
    final: bool
    storm_class: str
    max_wind: int
    near: bool
    outlook: Outlook
    # For each camp that has a position of its own.
    camps: dict[str, Outlook] = {}
    at: datetime
    fingerprint: str
    text: str

    @property
    def title(self) -> str:
        return f"{self.storm_class.capitalize()} {f'{self.name} ({self.storm})' if self.name else self.storm}"

    def places(self) -> Iterable[Place]:
        return [("", self.storm)]
