"""Setting a level, with everything that follows from it."""

from datetime import datetime, timedelta
from itertools import takewhile

from watch.duties import deadlines, measures
from watch.facts.chat import Action, Undone
from watch.facts.readiness import LevelSet
from watch.ledger.desk import Desk
from watch.ledger.view import View
from watch.typhoon import advisories, deadline_reports, muster, net

# Work done under a level that was set by mistake and undone still counts if the level is set again this soon.
CARRY_OVER = timedelta(hours=12)


def set_level(desk: Desk, level: str, at: datetime) -> LevelSet:
    was_on_the_net = net.is_open(desk)
    change = desk.record(_decide(desk, level, at))
    measures.lapse(desk, change)
    measures.open_measures(desk, change)
    deadlines.open_deadlines(desk, change)
    deadlines.tick_those_already_met(desk, change)
    deadline_reports.settle(desk)
    if desk.site.stations and (change.net_open or was_on_the_net or level in desk.plan.net.one_check_at):
        net.call_check(desk, desk.now, scheduled=False)
    return change


def is_usual(view: View, change: LevelSet) -> bool:
    if change.previous is None:
        return not change.skipped and (view.plan.level(change.level).phase == "preparation" or not change.storm_open)
    return change.level in view.plan.level(change.previous).usual_next


def _decide(desk: Desk, level: str, at: datetime) -> LevelSet:
    plan, last = desk.plan, desk.level
    in_storm = plan.level(level).in_storm
    was_open = last is not None and last.storm_open
    opens = in_storm and not was_open
    earlier = last if last and not opens else None
    skipped = _skipped(desk, level, earlier)
    reached = (*(earlier.reached if earlier else ()), *([level] if in_storm else []))
    return LevelSet(
        level=level,
        previous=last.level if last else None,
        at=at,
        storm=(last.storm if last else 0) + opens,
        storm_open=in_storm,
        opens_storm=opens,
        closes_storm=was_open and not in_storm,
        reached=tuple(dict.fromkeys(reached)),
        skipped=skipped,
        passed=tuple(dict.fromkeys((*(earlier.passed if earlier else ()), *skipped, level))),
        net_open=in_storm and (level in plan.net.opens_at or bool(earlier and earlier.net_open)),
        in_force=advisories.decide(desk, level, last.level if last else None, reached if in_storm else (), at),
        not_ready=tuple(muster.not_ready(desk)) if plan.level(level).phase == "recovery" or not in_storm else (),
        voids=tuple(
            name
            for name, each in plan.levels.items()
            if plan.rank(name) >= plan.rank(level) or (opens and each.in_storm) or name in skipped
        ),
        after=_counts_after(desk, at),
        ending=plan.ending if was_open and not in_storm and level != plan.ending else "",
        lists_add_up=True,
        passed_over=_passed_over(desk, level if in_storm else plan.ending) if was_open else (),
    )


def _skipped(view: View, level: str, earlier: LevelSet | None) -> tuple[str, ...]:
    plan = view.plan
    if plan.level(level).phase == "recovery":
        return ()
    below = [name for name, each in plan.levels.items() if each.due_if_skipped and plan.rank(name) < plan.rank(level)]
    if earlier is None:
        return tuple(below)
    if plan.level(earlier.level).phase == "preparation":
        return tuple(name for name in below if plan.rank(name) > plan.rank(earlier.level))
    if plan.level(earlier.level).needs_readiness:
        # The winds came back while everyone was still shut in: nothing was stood down, so nothing is skipped.
        return tuple(name for name in below if name not in earlier.passed)
    return tuple(below)


def _passed_over(view: View, level: str) -> tuple[str, ...]:
    """The recovery levels that the winds called for, and that this later one is set in place of."""
    plan, history = view.plan, view.picture.history(LevelSet)
    preparing = takewhile(lambda each: plan.level(each.level).phase == "preparation", reversed(history))
    # Only winds that shut everyone in call for a survey before people go out.
    shut_in = any(
        plan.level(each.level).indoors for each in takewhile(lambda each: each.level in plan.winds, preparing)
    )
    return tuple(
        name
        for name, each in plan.levels.items()
        if each.phase == "recovery" and history[-1].level in plan.winds and (shut_in or not each.needs_readiness)
        if plan.rank(history[-1].level) < plan.rank(name) < plan.rank(level)
    )


def _counts_after(desk: Desk, at: datetime) -> int:
    """The entry after which ticks and reports count toward this level."""
    since, after = desk.level.seq if desk.level else 0, desk.seq
    if desk.now - at > timedelta(minutes=1):
        # Entered late: what was reported since its true time was reported under it.
        later = takewhile(lambda each: each.first > since, desk.picture.newest(Action))
        after = min([after, *(each.first - 1 for each in later if each.at >= at)])
    for undone in desk.picture.newest(Undone):
        if undone.seq < since or desk.now - undone.at > CARRY_OVER:
            break
        mistakes = [fact for fact in desk.state.between(undone.first, undone.last) if isinstance(fact, LevelSet)]
        after = min([after, *(each.after for each in mistakes if each.seq > since)])
    return after
