"""Letting old facts go from memory, so that years of storms cost no more to hold, or to start with, than the last
two.
"""

from bisect import bisect_left
from datetime import datetime, timedelta
from typing import Self

from pydantic import BaseModel, ValidationError

from watch.facts.chat import DrillEnded, DrillStarted
from watch.facts.readiness import LevelSet
from watch.ledger.entries import stamp
from watch.ledger.state import State

# Raise this whenever what is kept changes, and every older snapshot is passed over.
RULES = 2
WORTH_THINNING = 2_000
# Unfinished business older than this when a storm opens is let go.
CARRIED = timedelta(days=30)


def horizon(state: State) -> int:
    """The first entry that must be held whole: of the last storm but one, or of anything that the last still
    carries.
    """
    opened = state.real.history(LevelSet, "", "opened")
    if len(opened) < 3:
        return 0
    facts = state.facts
    recent = bisect_left(facts, stamp(opened[-1].at - 2 * CARRIED), key=lambda fact: fact.logged)
    limit = min(opened[-2].after, facts[min(recent, len(facts) - 1)].seq)
    # A drill is held whole or not at all.
    for picture in state.drills:
        started, ended = picture.get(DrillStarted), picture.get(DrillEnded)
        if started and started.seq < limit and (ended is None or ended.seq >= limit):
            return started.seq
    return limit


def is_worth_thinning(state: State) -> bool:
    return horizon(state) - state.horizon >= WORTH_THINNING


def thinned(state: State) -> State:
    thin = State()
    thin.seq, thin.horizon = state.seq, horizon(state)
    kept = set(state.real.worth_keeping(thin.horizon))
    for fact in state.facts:
        if fact.seq >= thin.horizon or fact.seq in kept or isinstance(fact, DrillStarted | DrillEnded):
            thin.file(fact, fact.in_drill)
    held = thin.real.numbers_used()
    thin.real.forgotten = {name: used - held.get(name, 0) for name, used in state.real.numbers_used().items()}
    return thin


def reaches_back_to(state: State, moment: datetime) -> bool:
    """Whether the picture of that moment can be drawn from memory."""
    whole = [each for each in state.real.history(LevelSet, "", "opened") if each.after >= state.horizon]
    return not state.horizon or (bool(whole) and whole[0].logged <= stamp(moment))


class Snapshot(BaseModel):
    """Which entries before the horizon to read at a start. It holds no fact of its own."""

    rules: int
    seq: int
    horizon: int
    kept: list[int]
    forgotten: dict[str, int]

    @classmethod
    def of(cls, state: State) -> Self:
        kept = [fact.seq for fact in state.between(1, state.horizon - 1)]
        return cls(rules=RULES, seq=state.seq, horizon=state.horizon, kept=kept, forgotten=state.real.forgotten)

    @classmethod
    def read(cls, text: str | None) -> Self | None:
        try:
            snapshot = cls.model_validate_json(text or "")
        except ValidationError:
            return None
        return snapshot if snapshot.rules == RULES else None
