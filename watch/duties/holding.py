"""Whether a measure holds at a level, and what becomes of one that does not."""

from collections.abc import Collection
from typing import Literal

from playbooks.checklist import WINDS, Measure
from playbooks.plan import Plan
from watch.facts.readiness import LevelSet


def has_reached(plan: Plan, change: LevelSet, levels: Collection[str]) -> bool:
    """Between storms, nothing has been reached."""
    reached = change.reached if change.storm_open or change.closes_storm else ()
    return any(each in levels or (WINDS in levels and each in plan.winds) for each in reached)


def applies(plan: Plan, measure: Measure, change: LevelSet) -> bool:
    """Whether this storm calls for it at all."""
    return not measure.only_after or has_reached(plan, change, measure.only_after)


def holds(plan: Plan, measure: Measure, change: LevelSet) -> bool:
    if measure.only_before and _is_past(plan, change, measure.only_before):
        return False
    if measure.level in (change.level, change.ending):
        return True
    if measure.own_level_only or (measure.outdoors and plan.level(change.level).indoors):
        return False
    if not measure.until:
        return True
    stage = (change.ending if plan.level(measure.level).in_storm else "") or change.level
    return plan.rank(stage) < plan.rank(measure.until)


def _is_past(plan: Plan, change: LevelSet, levels: Collection[str]) -> bool:
    """A storm that turns back to an earlier level has them ahead of it again, once it is out of the winds."""
    if change.level in plan.winds and change.previous in levels:
        return True
    first = min(plan.rank(each) for name in levels for each in (plan.winds if name == WINDS else [name]) or [name])
    return has_reached(plan, change, levels) and plan.rank(change.ending or change.level) >= first


def _kept(plan: Plan, change: LevelSet) -> str:
    """The last level of preparation that a recovery level keeps, while the winds have yet to come."""
    return "" if has_reached(plan, change, [WINDS]) else plan.level(change.level).before_winds_keeps


def fate(plan: Plan, level: str, change: LevelSet) -> Literal["lapsed", "overtaken"] | None:
    """What a change does to the unfinished measures of a level. They lapse if their time has run out, and are
    overtaken if the storm has taken another course.
    """
    new = plan.level(change.level)
    if plan.level(level).phase == "recovery":
        turned_back = new.phase == "preparation" and new.in_storm
        return "lapsed" if change.opens_storm else "overtaken" if turned_back else None
    kept = _kept(plan, change)
    if new.phase == "recovery" and not kept:
        return "lapsed"
    if plan.rank(level) <= plan.rank(kept or change.level):
        return None
    return "overtaken" if change.storm_open else "lapsed"
