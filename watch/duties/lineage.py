"""Which unit is which from one roster to the next, and where each stood when it made an entry."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from config.roster import Unit
from playbooks.plan import squeeze
from watch.facts.chat import UnitOnRoster

Listed = Unit | UnitOnRoster
# A unit's own number, which stays the same whatever it is called.
Serial = int


class _Load(NamedTuple):
    seq: int
    serials: dict[str, Serial]
    # Each unit, then those above it.
    chains: dict[Serial, tuple[Serial, ...]]


class Lineage:
    def __init__(self, rosters: Iterable[tuple[int, Sequence[Listed]]]) -> None:
        """Each roster with the entry that loaded it, oldest first. The last is the present one."""
        self._loads: list[_Load] = []
        # Each unit as it was last listed, and every id that it has had.
        self.listed: dict[Serial, Listed] = {}
        self.ids: dict[Serial, set[str]] = {}
        for seq, units in rosters:
            self._add(seq, units)
        self._seqs = [each.seq for each in self._loads]
        self.has_changed = any(each.chains != self._loads[-1].chains for each in self._loads)

    def _add(self, seq: int, units: Sequence[Listed]) -> None:
        before = self._loads[-1].serials if self._loads else {}
        serials = {each.id: before[each.id] for each in units if each.id in before}
        chains: dict[Serial, tuple[Serial, ...]] = {}

        def same_parent(old: Listed, new: Listed) -> bool:
            return old.parent == new.parent or self.serial(old.parent or "") == serials.get(new.parent or "", -1)

        def same_name(old: Listed, new: Listed) -> bool:
            alike = (old.kind, squeeze(old.name)) == (new.kind, squeeze(new.name))
            return alike and (same_parent(old, new) or _same_people(old, new))

        def same_place(old: Listed, new: Listed) -> bool:
            return old.kind == new.kind and old.id in before and same_parent(old, new) and _same_people(old, new)

        for is_same in (lambda old, new: old.id == new.id, same_name, same_place, same_name):
            self._match(units, serials, is_same)
        # A roster lists a parent before its units.
        for unit in units:
            serial = serials.setdefault(unit.id, len(self.listed))
            self.listed[serial] = unit
            self.ids.setdefault(serial, set()).add(unit.id)
            chains[serial] = (serial, *chains.get(serials.get(unit.parent or "", -1), ()))
        self._loads.append(_Load(seq, serials, chains))

    def _match(
        self, units: Sequence[Listed], serials: dict[str, Serial], is_same: Callable[[Listed, Listed], bool]
    ) -> None:
        """Pair new ids with units that have gone, only where neither has a second match."""
        new, taken = [each for each in units if each.id not in serials], set(serials.values())
        gone = {serial: each for serial, each in self.listed.items() if serial not in taken}
        for unit in new:
            found = [serial for serial, old in gone.items() if is_same(old, unit)]
            if len(found) == 1 and sum(is_same(gone[found[0]], each) for each in new) == 1:
                serials[unit.id] = found[0]

    def _load_of(self, unit: str, seq: int | None) -> _Load | None:
        place = len(self._loads) if seq is None else bisect_right(self._seqs, seq)
        if place and unit in self._loads[place - 1].serials:
            return self._loads[place - 1]
        nearest = (*reversed(self._loads[:place]), *self._loads[place:])
        return next((each for each in nearest if unit in each.serials), None)

    def serial(self, unit: str, seq: int | None = None) -> Serial | None:
        """Of the unit that had this id at an entry, or else that had it last."""
        load = self._load_of(unit, seq)
        return load.serials[unit] if load else None

    def chain(self, unit: str, seq: int | None = None) -> tuple[Serial, ...]:
        """The unit and those that were above it at an entry."""
        load = self._load_of(unit, seq)
        return load.chains[load.serials[unit]] if load else ()

    def is_listed(self, serial: Serial | None) -> bool:
        return bool(self._loads) and serial in self._loads[-1].chains

    def is_top(self, serial: Serial | None) -> bool:
        return serial is not None and self.is_listed(serial) and self.listed[serial].parent is None

    def ever_under(self, serial: Serial | None) -> set[Serial]:
        return {unit for load in self._loads for unit, chain in load.chains.items() if serial in chain}

    def moved_across(self, unit: str, seq: int) -> bool:
        """Whether, since an entry, any unit has been moved into this one's family or out of it."""
        then, now, serial = self._load_of(unit, seq), self._loads[-1], self.serial(unit, seq)
        if then is None or then is now:
            return False
        both = then.chains.keys() & now.chains.keys()
        return any((serial in then.chains[each]) != (serial in now.chains[each]) for each in both)


def _same_people(old: Listed, new: Listed) -> bool:
    people = {*old.watch, *old.members}
    return bool(people) and people == {*new.watch, *new.members}


class Family(frozenset[str]):
    """Every id of a unit and of all that have been below it. `holds` says which of their entries count for it."""

    lineage: Lineage
    _head: Serial | None
    _whole: bool

    @classmethod
    def of(cls, lineage: Lineage, unit: str) -> "Family":
        head = lineage.serial(unit)
        whole = lineage.is_top(head)
        members = lineage.listed if whole else lineage.ever_under(head)
        family = cls(name for each in members for name in lineage.ids[each])
        family.lineage, family._head, family._whole = lineage, head, whole
        return family

    def holds(self, unit: str, seq: int) -> bool:
        """An entry stays with the units that were above its own when it was made, so it is in one camp's totals."""
        return self._whole or (unit in self and self._head in self.lineage.chain(unit, seq))

    def handles(self, units: Iterable[str], seq: int) -> bool:
        """A request is the business of those above its units now, as well as then."""
        return any(self.holds(each, seq) or self._head in self.lineage.chain(each) for each in units)
