"""Attainment: a unit's word that it is ready, and what that word must rest on."""

from typing import NamedTuple

from config.roster import Unit
from watch.duties.measures import Standing, checklist, unfinished
from watch.facts.readiness import Attained, LevelSet
from watch.ledger.view import View


def attainments(view: View, unit: str) -> list[Attained]:
    """Those that still count, in the order of the levels."""

    def counts(attained: Attained) -> bool:
        voided = view.picture.get(LevelSet, "voids", attained.level)
        return voided is None or attained.seq > voided.after

    return sorted(filter(counts, view.picture.all(Attained, unit)), key=lambda each: view.plan.rank(each.level))


def attained(view: View, unit: str) -> Attained | None:
    standing = attainments(view, unit)
    return standing[-1] if standing else None


def has_attained(view: View, unit: str, level: str) -> bool:
    best = attained(view, unit)
    return best is not None and view.plan.rank(best.level) >= view.plan.rank(level)


def waiting_on(view: View, unit: Unit, level: str) -> list[Unit]:
    return [child for child in view.roster.children(unit) if not has_attained(view, child.id, level)]


def owed_up_to(view: View, unit: str, level: str) -> list[Standing]:
    """The level in force takes in all that still holds, such as the ending's measures. A recovery level leaves out
    what the calendar has opened for the season to come.
    """
    plan, now = view.plan, view.level
    owed = [each for each in unfinished(view, unit) if not each.opened.due or plan.level(level).phase == "preparation"]
    return [each for each in owed if (now and now.level == level) or plan.rank(each.measure.level) <= plan.rank(level)]


class Obstacles(NamedTuple):
    unstaged: list[str]
    blocked: list[str]
    unticked: list[str]
    subordinates: list[str]


def obstacles(view: View, unit: Unit, level: str) -> Obstacles:
    """What stands between a unit and a level. An exception covers all but `unstaged`."""
    rules, owed = view.plan.measures, owed_up_to(view, unit.id, level)
    staging = unit.kind == "camp" and view.plan.level(level).needs_staging
    return Obstacles(
        [
            each.measure.id
            for each in checklist(view, unit.id)
            if staging and each.measure.staging and each.status != "done"
        ],
        [each.measure.id for each in owed if each.status == "blocked"],
        [each.measure.id for each in owed if each.status == "open" and not rules.attest],
        [child.id for child in waiting_on(view, unit, level) if rules.attain_needs_subordinates],
    )


def unfounded(view: View, word: Attained) -> str | None:
    """Why an attainment can no longer stand, now that something it rested on has been undone."""
    unit, level = view.roster.get(word.unit), view.level
    if unit is None:
        return None
    entered = {
        name for each in view.picture.history(LevelSet) if each.seq < word.seq for name in (each.level, *each.skipped)
    }
    if level is None or (view.plan.level(word.level).in_storm and word.level not in entered):
        return f"{view.plan.condition} {word.level} was not set"
    if view.plan.rank(word.level) > view.plan.rank(level.level):
        return f"{view.plan.condition} {word.level} is not in force"
    found = obstacles(view, unit, word.level)
    if found.unstaged:
        return "its equipment and personnel are not staged"
    if blocked := [each for each in found.blocked if each not in word.excepted]:
        return f"{blocked[0]} is blocked"
    if behind := [each for each in found.subordinates if each not in word.excepted]:
        return f"{view.roster.name(behind[0])} has not attained"
    return None
