"""Entries that the bot makes about itself: the roster it runs with, its troubles, and purges."""

from typing import Any

from watch.duties import measures
from watch.facts.chat import RosterLoaded, Trouble, UnitOnRoster
from watch.ledger.desk import Desk
from watch.ledger.entries import KINDS, Entry
from watch.ledger.posts import Line
from watch.ledger.state import FOLDED

PURGED = "[purged]"


def note_roster(desk: Desk) -> None:
    """Log the roster when it differs from the last. A unit or a measure that is new falls due at once."""
    units = tuple(
        UnitOnRoster(**unit.model_dump(include=set(UnitOnRoster.model_fields)) | {"room": desk.roster.room(unit)})
        for unit in desk.roster.units
    )
    loaded, last = (
        RosterLoaded(at=desk.now, timezone=desk.site.settings.timezone, units=units),
        desk.picture.get(RosterLoaded),
    )
    if last is None or (last.timezone, last.units) != (loaded.timezone, loaded.units):
        desk.record(loaded)
    if level := desk.level:
        measures.open_measures(desk, level, joining=True)


def note_trouble(desk: Desk, what: str, cause: str | None) -> None:
    """Tell the watch once when something fails, and once when it works again."""
    last = desk.picture.get(Trouble, "", what)
    if bool(cause) == bool(last and last.cause):
        return
    desk.record(Trouble(what=what, cause=cause))
    line = Line(f"Bot trouble with {what}:", cause) if cause else Line(text=f"Bot trouble with {what} is over.")
    # When the top room is itself the trouble, the rooms next below must hear of it.
    top = desk.roster.top
    for unit in desk.roster.children(top) if what == desk.site.top_room else [top]:
        if desk.roster.room(unit) != what:
            desk.tell_unit(unit, [line], wake=bool(cause))
    desk.post(f"trouble {what} {desk.wall}")


def stand_in(entry: Entry) -> dict[str, Any] | None:
    """What the picture keeps of a purged entry: all but what people typed."""
    if entry.kind not in FOLDED or entry.body is None:
        return None
    blanked = {
        name: PURGED if isinstance(entry.body[name], str) else type(entry.body[name])()
        for name in KINDS[entry.kind].typed
        if entry.body.get(name)
    }
    return entry.body | blanked | ({"file": None} if "file" in entry.body else {})


def note_store_outage(desk: Desk, cause: str) -> None:
    """The failure could not be logged while it lasted."""
    desk.record(Trouble(what="storage", cause=cause))
    note_trouble(desk, "storage", None)
