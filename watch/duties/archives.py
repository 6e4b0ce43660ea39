"""The bundles that the bot files by itself."""

from datetime import date

from watch.duties import deadlines
from watch.facts.chat import RosterLoaded
from watch.facts.paperwork import ExportAsked, ExportMade, Selection
from watch.facts.readiness import DeadlineOpened, LevelSet
from watch.ledger.desk import Desk
from watch.ledger.view import View


def owed(view: View) -> ExportAsked | None:
    """The oldest export not yet made."""
    for picture in filter(None, (view.state.real, view.state.drill)):
        made = picture.stacks(ExportMade)
        if asked := next((each for each in picture.all(ExportAsked) if each.key not in made), None):
            return asked
    return None


def file_away(desk: Desk) -> None:
    if closed := desk.last_close:
        storm = Selection(storm=f"storm-{closed.storm}")
        key = f"storm-{closed.storm} {closed.at.isoformat()}"
        _ask(desk, key, storm, "the storm closed")
        if desk.picture.get(ExportAsked, "", f"{key} final") is None and _all_met_since(desk, closed):
            _ask(desk, f"{key} final", storm, "its last deadline was met")
    rosters = desk.picture.history(RosterLoaded)
    today = desk.now.astimezone(desk.site.zone).date()
    days = [
        date.fromisoformat(f"{year}-{day}") for year in (today.year - 1, today.year) for day in desk.plan.archive_days
    ]
    last = max((day for day in days if day <= today), default=None)
    # A day that the bot slept through is made up for, but not one from before the log began.
    if last and rosters and rosters[0].at.astimezone(desk.site.zone).date() < last:
        _ask(desk, f"whole log {last}", Selection(), f"the whole log, due {last.day} {last:%B}")


def _all_met_since(view: View, closed: LevelSet) -> bool:
    """True once the last of a storm's deadlines is met, if that was after it closed."""
    opened = (each for each in view.picture.all(DeadlineOpened) if each.after <= closed.after and not each.advisory)
    began = next(each.after for each in view.picture.history(LevelSet, "", "opened") if each.storm == closed.storm)
    late = False
    for deadline in (each for each in opened if each.seq > began):
        for unit in filter(view.roster.get, deadline.units):
            clock = deadlines.clock(view, deadline, unit, deadlines.overtaken_at(view, deadline) is not None)
            if clock.waiting:
                return False
            late = late or (clock.met is not None and clock.met.seq > closed.seq)
    return late


def _ask(desk: Desk, key: str, selection: Selection, why: str) -> None:
    if desk.picture.get(ExportAsked, "", key) is None:
        desk.record(ExportAsked(key=key, format="bundle", selection=selection, why=why))
