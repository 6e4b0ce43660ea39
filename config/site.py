"""One installation: its settings, roster and playbooks, checked against each other."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from zoneinfo import ZoneInfo

from config.owed import names_in, owed, owes
from config.roster import Roster, Unit, is_meant
from config.settings import Settings, read_settings
from playbooks.agendas import StandardMeeting
from playbooks.checklist import WINDS, Checklist, Measure
from playbooks.files import BadFile
from playbooks.library import Library
from playbooks.plan import Plan
from playbooks.scenario import Scenario
from playbooks.vocabulary import Vocabulary


@dataclass(frozen=True)
class Site:
    path: Path
    settings: Settings
    roster: Roster
    plan: Plan
    checklists: dict[str, Checklist]
    measures: dict[str, tuple[Measure, ...]]
    scenarios: dict[str, Scenario]
    # The storm checklists that each unit works from, whole and as one.
    checklist_of: dict[str, Checklist]
    # Those for incidents, a centre's opening and positions.
    runnable: dict[str, Checklist]
    meetings: dict[str, StandardMeeting]
    vocabulary: Vocabulary = field(default_factory=lambda: Library().vocabulary())

    @cached_property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.settings.timezone)

    @cached_property
    def _words(self) -> dict[str, set[str]]:
        return {
            unit.id: self.roster.words_for(unit)
            | owes(names_in(self.checklist_of[unit.id]) if unit.id in self.checklist_of else ())
            | owes(unit.offices or {office for each in self.measures[unit.id] for office in each.offices})
            for unit in self.roster.units
        }

    def words_for(self, unit: Unit) -> set[str]:
        return self._words.get(unit.id, set())

    def means(self, who: Collection[str], unit: Unit) -> bool:
        """As the roster has it, and by "owes" with a checklist or an office."""
        return is_meant(self.words_for(unit), who)

    def matching(self, who: Collection[str]) -> list[Unit]:
        if (key := tuple(who)) not in self._matched:
            self._matched[key] = [unit for unit in self.roster.units if self.means(who, unit)]
        return list(self._matched[key])

    @cached_property
    def _matched(self) -> dict[tuple[str, ...], list[Unit]]:
        return {}

    @cached_property
    def _by_id(self) -> dict[str, dict[str, Measure]]:
        shared = {id(book): book for book in self.checklist_of.values()}
        indexes = {key: {each.id: each for each in book.measures} for key, book in shared.items()}
        return {unit: indexes[id(book)] for unit, book in self.checklist_of.items()}

    def measure(self, unit: str, measure_id: str) -> Measure | None:
        """As the unit's storm checklists now have it."""
        return self._by_id.get(unit, {}).get(measure_id)

    @cached_property
    def not_counted(self) -> set[str]:
        """The units that the plan's call for accountability leaves out by name."""
        calls = (each.who for each in self.plan.deadlines.values() if "accountability" in each.met_by)
        names = {each.removeprefix("not ") for who in calls for each in who if each.startswith("not ")}
        return {unit.id for unit in self.roster.units if unit.id in names}

    @cached_property
    def stations(self) -> list[Unit]:
        listed = {unit.id for unit in self.matching(self.plan.net.stations)}
        return [unit for unit in self.roster.units if (unit.id in listed if unit.station is None else unit.station)]

    @property
    def name(self) -> str:
        return self.settings.name or self.roster.top.name

    @property
    def position(self) -> tuple[float, float] | None:
        return self.settings.position or self.roster.top.position

    @property
    def top_room(self) -> str:
        return self.roster.room(self.roster.top)


def library_beside(path: Path | None) -> Library:
    return Library(path.parent / "playbooks" if path else None)


def load_site(path: Path) -> Site:
    return site_of(path, read_settings(path))


def site_of(path: Path, settings: Settings) -> Site:
    library = library_beside(path)
    try:
        roster = Roster(settings.units)
    except ValueError as error:
        raise BadFile(f"{path}: {error}") from None
    _require(library, "plans", settings.plan, f"{path}: plan")
    plan = library.plan(settings.plan, settings.rules, f"{path}: [rules]")
    _check_holidays(plan, path)
    every = {name: library.checklist(name) for name in library.names("checklists")}
    try:
        checklist_of, measures = owed(roster, plan, every)
    except BadFile as error:
        raise BadFile(f"{path}: {error}") from None
    used = dict.fromkeys(name for each in checklist_of.values() for name in (each.name, *each.adds_to))
    checklists = {name: every[name] for name in used if name in every}
    for name, checklist in checklists.items():
        _check_levels(checklist, plan, library.path("checklists", name))
    scenarios = {name: library.scenario(name) for name in library.names("scenarios")}
    runnable = {name: each for name, each in every.items() if each.kind != "storm"}
    vocabulary = library.vocabulary()
    _check_unit_names(vocabulary, roster, path)
    return Site(
        path,
        settings,
        roster,
        plan,
        checklists,
        measures,
        scenarios,
        checklist_of,
        runnable,
        library.meetings(),
        vocabulary,
    )


def _require(library: Library, shelf: str, name: str, key: str) -> None:
    try:
        library.path(shelf, name)
    except BadFile as error:
        raise BadFile(f"{key}: {error}") from None


def _check_levels(checklist: Checklist, plan: Plan, path: Path) -> None:
    for measure in checklist.measures:
        named = {"level": [measure.level], "until": [measure.until] * bool(measure.until)}
        for key in ("only_after", "only_before"):
            named[key] = [each for each in getattr(measure, key) if each != WINDS]
        for key, level in ((key, level) for key, levels in named.items() for level in levels):
            if level not in plan.levels:
                raise BadFile(f"{path}: measures[{measure.id}].{key}: {level} is not one of {', '.join(plan.levels)}")
        if measure.until and plan.rank(measure.until) <= plan.rank(measure.level):
            raise BadFile(f"{path}: measures[{measure.id}].until: must be a level later than its own, {measure.level}")


def _check_unit_names(vocabulary: Vocabulary, roster: Roster, path: Path) -> None:
    """A name that is already another unit's would put a report under the wrong one."""
    where, shipped = path.parent / "playbooks/words", Library().vocabulary().units
    for unit, names in vocabulary.units.items():
        own = [each for each in names if each not in shipped.get(unit, ())]
        if own and roster.get(unit) is None:
            raise BadFile(f"{where}: units.{unit}: there is no unit with that id")
        for name in own:
            if (other := roster.called(name)) and other.id != unit:
                raise BadFile(f"{where}: units.{unit}: {name} is already the name of {other.id}")


def _check_holidays(plan: Plan, path: Path) -> None:
    from holidays.registry import COUNTRIES

    country = plan.working_time.holidays
    if country and not any(country in names for names in COUNTRIES.values()):
        raise BadFile(f"{path}: rules.working_time.holidays: {country} is not a country code such as US")
