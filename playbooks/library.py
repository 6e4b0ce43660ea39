"""Finding and loading playbooks: an installation's own first, then those that ship."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from playbooks.agendas import Meetings, StandardMeeting
from playbooks.checklist import Checklist
from playbooks.files import BadFile, read_yaml, validate
from playbooks.plan import Plan
from playbooks.scenario import Scenario

SHIPPED = Path(__file__).parent


class Library:
    def __init__(self, own: Path | None = None) -> None:
        self._roots = [root for root in (own, SHIPPED) if root is not None]

    def names(self, shelf: str) -> list[str]:
        return sorted({path.stem for root in self._roots for path in (root / shelf).glob("*.y*ml")})

    def path(self, shelf: str, name: str) -> Path:
        if name not in self.names(shelf):
            raise BadFile(f"there is no {name} among the {shelf}. There are: {', '.join(self.names(shelf))}")
        return next(path for root in self._roots for path in sorted((root / shelf).glob("*.y*ml")) if path.stem == name)

    def checklist(self, name: str) -> Checklist:
        path = self.path("checklists", name)
        data = read_yaml(path)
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
