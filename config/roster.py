"""The units, who is above whom, and which room each sits in."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from playbooks.files import Strict
from playbooks.plan import squeeze

USER_ID = re.compile(r"@[^\s:@]+:[A-Za-z0-9.\-\[\]:]+")


def _user_id(text: str) -> str:
    if not USER_ID.fullmatch(text):
        raise ValueError(f"{text} is not a full user id such as @name:example.org")
    return text


def _room(text: str) -> str:
    if not re.fullmatch(r"#[^\s:]+:\S+|!\S+", text):
        raise ValueError(f"{text} is not a room alias (#name:example.org) or a room id (!...)")
    return text


def _unit_id(text: str) -> str:
    if not re.fullmatch(r"\w[\w.&/-]{0,39}", text):
        raise ValueError("must be one short word of letters, digits and hyphens, such as clb-4")
    return text


UserId = Annotated[str, AfterValidator(_user_id)]


class Located(Strict):
    latitude: float | None = Field(None, ge=-90, le=90)
    longitude: float | None = Field(None, ge=-180, le=180)

    @model_validator(mode="after")
    def _has_both_or_neither(self) -> Self:
        if (self.latitude is None) != (self.longitude is None):
            raise ValueError("give both latitude and longitude, or neither")
        return self

    @property
    def position(self) -> tuple[float, float] | None:
        return None if self.latitude is None or self.longitude is None else (self.latitude, self.longitude)


class Unit(Located):
    id: Annotated[str, AfterValidator(_unit_id)]
    name: str = Field(min_length=1, max_length=80)
    kind: Literal["beoc", "camp", "tenant", "section"]
    parent: str | None = None
    room: Annotated[str, AfterValidator(_room)] | None = None
    playbook: str | None = None
    # Further checklists. A camp's tenants owe them too.
    also_owes: tuple[str, ...] = ()
    # Where two units share a checklist, the offices whose measures this one owes.
    offices: tuple[str, ...] = ()
    watch: tuple[UserId, ...] = ()
    members: tuple[UserId, ...] = ()
    may_set_tccor: bool = False
    station: bool | None = None
    staging: tuple[str, ...] = ()


class Roster:
    """Raises ValueError, naming the key, unless the units form one tree."""

    def __init__(self, units: Sequence[Unit]) -> None:
        self._units = {unit.id: unit for unit in units}
        self._called: dict[str, Unit] = {}
        for unit in units:
            if self._called.setdefault(squeeze(unit.id), unit) is not unit:
                raise ValueError(f"units[{unit.id}].id: another unit has this id, or one that reads the same")
            if unit.parent is not None and unit.parent not in self._units:
                near = [each.id for each in units if squeeze(unit.parent) in (squeeze(each.id), squeeze(each.name))]
                hint = f". Write it as {near[0]}" if near else ""
                raise ValueError(f"units[{unit.id}].parent: there is no unit with the id {unit.parent}{hint}")
        names = [squeeze(unit.name) for unit in units]
        for unit, name in zip(units, names, strict=True):
            if names.count(name) == 1:
                self._called.setdefault(name, unit)
        tops = [unit for unit in units if unit.parent is None]
        if len(tops) != 1:
            found = ", ".join(unit.id for unit in tops) or "none"
            raise ValueError(f"units: exactly one unit must have no parent; found {found}")
        self.top = tops[0]
        if self.top.room is None:
            raise ValueError(f"units[{self.top.id}].room: the top unit needs a room")
        self._children: dict[str, list[Unit]] = {unit.id: [] for unit in units}
        for unit in units:
            if unit.parent:
                self._children[unit.parent].append(unit)
        self.units = self.family(self.top)
        if lost := self._units.keys() - {unit.id for unit in self.units}:
            raise ValueError(
                f"units[{min(lost)}].parent: these units are each other's parents: {', '.join(sorted(lost))}"
            )
        self.rooms: dict[str, list[Unit]] = {}
        self._listing: dict[str, list[Unit]] = {}
        for unit in self.units:
            self.rooms.setdefault(self.room(unit), []).append(unit)
            for user in unit.watch + unit.members:
                self._listing.setdefault(user, []).append(unit)

    def listing(self, user: str) -> list[Unit]:
        """The units that the settings put this person in."""
        return self._listing.get(user, [])

    def get(self, unit_id: str) -> Unit | None:
        return self._units.get(unit_id)

    def name(self, unit_id: str) -> str:
        """The log may name a unit that has since left the roster."""
        return self._units[unit_id].name if unit_id in self._units else unit_id

    def called(self, text: str) -> Unit | None:
        return self._called.get(squeeze(text))

    def parent(self, unit: Unit) -> Unit | None:
        return self._units[unit.parent] if unit.parent else None

    def children(self, unit: Unit) -> list[Unit]:
        return self._children[unit.id]

    def above(self, unit: Unit) -> Iterator[Unit]:
        while parent := self.parent(unit):
            yield (unit := parent)

    def family(self, unit: Unit) -> list[Unit]:
        """The unit and all below it."""
        return [unit, *(each for child in self.children(unit) for each in self.family(child))]

    def room(self, unit: Unit) -> str:
        return unit.room or next(each.room for each in self.above(unit) if each.room)

    def camp(self, unit: Unit) -> Unit | None:
        return next((each for each in (unit, *self.above(unit)) if each.kind == "camp"), None)

    def neighbours(self, unit: Unit) -> list[Unit]:
        """The unit's camp and all aboard it; or, outside any camp, the unit and all below it."""
        return self.family(self.camp(unit) or unit)

    def matching(self, who: Collection[str]) -> list[Unit]:
        """The units that a plan means by all, top, a kind, an id or a playbook."""
        return [unit for unit in self.units if is_meant(self.words_for(unit), who)]

    def words_for(self, unit: Unit) -> set[str]:
        return {
            each.casefold() for each in ("all", unit.kind, unit.id, unit.playbook, "top" * (unit is self.top)) if each
        }


def is_meant(words: Collection[str], who: Collection[str]) -> bool:
    """Whether `who` takes in the unit that these words fit. One that starts with "not" leaves units out."""
    who = [each.casefold() for each in who]
    wanted = [each for each in who if not each.startswith("not ")]
    unwanted = [each.removeprefix("not ") for each in who if each.startswith("not ")]
    if any(each in words for each in unwanted):
        return False
    return any(each in words for each in wanted) or bool(unwanted and not wanted)
