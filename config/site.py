"""One installation: its settings, roster and playbooks, checked against each other."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from zoneinfo import ZoneInfo

from config.roster import Roster, Unit
from config.settings import Settings, read_settings
from playbooks.agendas import StandardMeeting
from playbooks.checklist import Checklist, Measure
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
    # The whole storm checklist that each unit works from.
    checklist_of: dict[str, Checklist]
    # Those for incidents, a centre's opening and positions.
    runnable: dict[str, Checklist]
    meetings: dict[str, StandardMeeting]
    vocabulary: Vocabulary = field(default_factory=lambda: Library().vocabulary())

    @cached_property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.settings.timezone)

    @cached_property
    def stations(self) -> list[Unit]:
        listed = {unit.id for unit in self.roster.matching(self.plan.net.stations)}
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
    checklist_of: dict[str, Checklist] = {}
    for unit in roster.units:
        if name := _playbook(unit, roster, plan):
            if name not in every or every[name].kind != "storm":
                storms = ", ".join(each for each, book in every.items() if book.kind == "storm")
                raise BadFile(
                    f"{path}: units[{unit.id}].playbook: there is no {name} among the storm checklists: {storms}"
                )
            checklist_of[unit.id] = every[name]
    checklists = {each.name: each for each in checklist_of.values()}
    for name, checklist in checklists.items():
        _check_levels(checklist, plan, library.path("checklists", name))
    for_tenants = {name: each.for_tenants() for name, each in checklists.items()}
    measures = {
        unit.id: () if book is None else for_tenants[book.name] if unit.kind == "tenant" else book.measures
        for unit in roster.units
        for book in [checklist_of.get(unit.id)]
    }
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


def _playbook(unit: Unit, roster: Roster, plan: Plan) -> str | None:
    if unit.playbook or unit.kind != "tenant":
        return unit.playbook or plan.default_playbooks.get(unit.kind)
    camp = roster.camp(unit)
    return (camp and camp.playbook) or plan.default_playbooks.get("camp")


def _require(library: Library, shelf: str, name: str, key: str) -> None:
    try:
        library.path(shelf, name)
    except BadFile as error:
        raise BadFile(f"{key}: {error}") from None


def _check_levels(checklist: Checklist, plan: Plan, path: Path) -> None:
    for measure in checklist.measures:
        if measure.level not in plan.levels:
            raise BadFile(
                f"{path}: measures[{measure.id}].level: {measure.level} is not one of {', '.join(plan.levels)}"
            )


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
