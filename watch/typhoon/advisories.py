"""What is in force, for whom, and what has changed."""

from collections.abc import Sequence
from datetime import datetime

from config.roster import Unit
from playbooks.plan import Advisory
from watch.duties.working_time import holds
from watch.facts.readiness import LevelSet
from watch.ledger.view import View


def decide(view: View, level: str, previous: str | None, reached: Sequence[str], at: datetime) -> tuple[str, ...]:
    return tuple(
        name
        for name, each in view.plan.advisories.items()
        if holds(view.site, each.when, level, previous, reached, at) and view.site.matching(each.who)
    )


def in_force(view: View, level: LevelSet | None, units: Sequence[Unit] = ()) -> dict[str, Advisory]:
    """For any of these units; or with none named, for the top unit and so for the base at large."""
    names, asking = level.in_force if level else (), units or [view.roster.top]
    return {
        name: each
        for name, each in view.plan.advisories.items()
        if name in names and any(view.site.means(each.who, one) for one in asking)
    }


def changes(view: View, before: LevelSet | None, after: LevelSet | None, units: Sequence[Unit] = ()) -> list[str]:
    was, now = in_force(view, before, units), in_force(view, after, units)
    started = [each.starts for name, each in now.items() if name not in was]
    ended = [each.ends for name, each in was.items() if each.ends and now.keys().isdisjoint((name, *each.continued_by))]
    return list(dict.fromkeys(started + ended))
