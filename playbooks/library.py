"""Finding and loading playbooks: an installation's own first, then those that ship."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from playbooks.agendas import Meetings, StandardMeeting
from playbooks.checklist import Checklist
from playbooks.files import BadFile, read_yaml, validate
from playbooks.plan import Plan
from playbooks.scenario import Scenario
from playbooks.vocabulary import Vocabulary

SHIPPED = Path(__file__).parent


class Library:
    def __init__(self, own: Path | None = None) -> None:
        self._roots = [root for root in (own, SHIPPED) if root is not None]

    def _paths(self, shelf: str) -> list[Path]:
        """In order of precedence. An installation's checklists may lie straight in its playbooks folder."""
        folders = [root / shelf for root in self._roots]
        folders[:0] = self._roots[:-1] if shelf == "checklists" else []
        files = (path for folder in folders for path in sorted(folder.glob("*")))
        return [
            path for path in files if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith((".", "~"))
        ]

    def names(self, shelf: str) -> list[str]:
        return sorted({path.stem for path in self._paths(shelf)})

    def path(self, shelf: str, name: str) -> Path:
        found = next((path for path in self._paths(shelf) if path.stem == name), None)
        if found is None:
            raise BadFile(f"there is no {name} among the {shelf}. There are: {', '.join(self.names(shelf))}")
        return found

    def checklist(self, name: str) -> Checklist:
        path = self.path("checklists", name)
        data = read_yaml(path)
        if isinstance(data, dict) and "amends" in data:
            data = _amended(data, path)
        # The file's name is the one that settings and people use.
        return validate(Checklist, data | {"name": name} if isinstance(data, dict) else data, path)

    def scenario(self, name: str) -> Scenario:
        path = self.path("scenarios", name)
        return validate(Scenario, read_yaml(path), path)

    def meetings(self) -> dict[str, StandardMeeting]:
        paths = (self.path("meetings", name) for name in self.names("meetings"))
        return {
            name: each for path in paths for name, each in validate(Meetings, read_yaml(path), path).meetings.items()
        }

    def vocabulary(self) -> Vocabulary:
        """The shipped words, with the installation's own added. Only a kind that ships means anything."""
        parts = {path: validate(Vocabulary, read_yaml(path), path) for path in self._paths("words")}
        kinds = {kind for path, part in parts.items() if path.is_relative_to(SHIPPED / "words") for kind in part.words}
        for path, part in parts.items():
            if unknown := sorted(part.words.keys() - kinds):
                raise BadFile(
                    f"{path}: words.{unknown[0]}: is not a kind of word. They are: {', '.join(sorted(kinds))}"
                )
        return Vocabulary.joined(parts.values())

    def plan(self, name: str, rules: Mapping[str, Any] | None = None, rules_from: str = "rules") -> Plan:
        """The plan, with any of its values replaced by those in `rules`."""
        path = self.path("plans", name)
        data = read_yaml(path)
        plan = validate(Plan, data, path)
        return validate(Plan, _overlay(data, rules), rules_from) if rules else plan


def _overlay(base: Any, changes: Any) -> Any:
    if isinstance(base, dict) and isinstance(changes, Mapping):
        return base | {key: _overlay(base.get(key), value) for key, value in changes.items()}
    return changes


class _Amendment(BaseModel, extra="allow"):
    amends: str
    remove: tuple[str, ...] = ()
    measures: tuple[dict[str, Any], ...] = ()


def _amended(data: dict[str, Any], path: Path) -> dict[str, Any]:
    """A shipped checklist, with the measures that a file changes, adds or removes."""
    amendment = validate(_Amendment, data, path)
    try:
        base = Library().checklist(amendment.amends).model_dump()
    except BadFile as error:
        raise BadFile(f"{path}: amends: {error}") from None
    measures = {each["id"]: each for each in base["measures"]}
    for name in amendment.remove:
        if measures.pop(name, None) is None:
            raise BadFile(f"{path}: remove: {amendment.amends} has no measure {name}")
    for change in amendment.measures:
        name = str(change.get("id"))
        measures[name] = measures.get(name, {}) | {
            "level" if key == "phase" else key: value for key, value in change.items()
        }
    # A new measure joins the others of its level, so that a range of ids still means what it says.
    levels = list(dict.fromkeys(str(each.get("level")) for each in measures.values()))
    return (
        base
        | {"based_on": amendment.amends}
        | (amendment.model_extra or {})
        | {"measures": sorted(measures.values(), key=lambda each: levels.index(str(each.get("level"))))}
    )
