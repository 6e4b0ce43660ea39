"""Lessons, and the exports that are owed and made."""

from collections.abc import Iterable
from datetime import datetime

from pydantic import BaseModel

from watch.facts.chat import File
from watch.ledger.entries import Fact, Place


class Lesson(Fact, kind="lesson"):
    keeps = "none"
    typed = ("text",)
    unit: str
    text: str
    at: datetime
    incident: str = ""

    def places(self) -> Iterable[Place]:
        return [("", "")]


class Selection(BaseModel):
    """Which part of the log. Whatever is left out does not narrow it."""

    storm: str | None = None
    unit: str | None = None
    room: str | None = None
    position: str | None = None
    warning: str | None = None
    since: datetime | None = None
    until: datetime | None = None


class ExportAsked(Fact, kind="export-asked"):
    # Names the request the same way on any replay.
    key: str
    format: str
    selection: Selection
    # Where the file is wanted; with none, it is filed in the data folder and the top unit is told.
    room: str | None = None
    also_to: tuple[str, ...] = ()
    why: str = ""

    def places(self) -> Iterable[Place]:
        return [("", self.key)]


class ExportMade(Fact, kind="export-made"):
    key: str
    file: File | None = None
    problem: str = ""

    def places(self) -> Iterable[Place]:
        return [("", self.key)]


class TokenChanged(Fact, kind="token"):
    name: str
    revoked: bool


class RestrictedExport(Fact, kind="restricted-export"):
    format: str
    selection: Selection
