"""Who has seen an alert, a chaser or a request."""

from datetime import datetime

from config.roster import Unit
from watch.facts.chat import Undone
from watch.facts.readiness import LevelSet
from watch.facts.taps import Acknowledged
from watch.ledger import attention
from watch.ledger.desk import Desk
from watch.ledger.posts import Line
from watch.ledger.view import View


def of(view: View, what: str, unit: str) -> Acknowledged | None:
    return view.picture.get(Acknowledged, what, unit)


def note(desk: Desk, what: str, unit: str, at: datetime) -> None:
    if of(desk, what, unit) is None:
        desk.record(Acknowledged(what=what, unit=unit, at=at))


def readers(view: View, unit: Unit) -> list[Unit]:
    """The units below it, or with none the unit itself."""
    return [each for each in view.roster.family(unit) if each is not unit] or [unit]


def status_lines(view: View, unit: Unit) -> list[Line]:
    """Only where people use it, and only until all have."""
    what, units = alert(view, view.level) if view.level else "", readers(view, unit)
    seen = sum(of(view, what, each.id) is not None for each in units)
    return [Line("Alert seen:", f"{seen} of {len(units)}. For who has not:", "acks")] if 0 < seen < len(units) else []


def mark(view: View, what: str, unit: str) -> str:
    if snoozed := attention.snooze(view, unit, what):
        return f" (snoozed to {view.short(snoozed.until)})"
    seen = of(view, what, unit)
    return f" (acknowledged {view.short(seen.at)})" if seen else ""


def alert(view: View, level: LevelSet) -> str:
    """The alert that stands. The correction of a later level is one, and must be seen afresh."""
    corrections = (
        each.seq
        for each in view.picture.all(Undone)
        if each.seq > level.seq
        and any(isinstance(fact, LevelSet) for fact in view.state.between(each.first, each.last))
    )
    return f"level {max(corrections, default=level.seq)}"
