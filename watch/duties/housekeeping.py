"""Entries that the bot makes about itself: the roster it runs with, its troubles, and purges."""

from collections.abc import Mapping
from typing import Any

from watch.duties import measures
from watch.facts.attention import Presence
from watch.facts.chat import Heard, RosterLoaded, Trouble, UnitOnRoster, Unreadable
from watch.ledger.desk import Desk
from watch.ledger.entries import KINDS, Entry
from watch.ledger.posts import Line
from watch.ledger.state import FOLDED

PURGED = "[purged]"
# The event of a post in which the bot tells of its own trouble.
NOTICE = "trouble"


def note_roster(desk: Desk, reloading: bool = False) -> None:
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
        # An upgrade in mid-storm leaves each unit's list as it was, until the next level.
        joining = [
            unit
            for unit in desk.roster.units
            if reloading or level.lists_add_up or not measures.checklist(desk, unit.id)
        ]
        measures.open_measures(desk, level, joining=True, units=joining)


def note_presence(desk: Desk, presence: Mapping[tuple[str, str], bool]) -> None:
    """Someone who has left a room cannot be woken there."""
    desk.enter(False)
    for (room, user), present in presence.items():
        last = desk.picture.get(Presence, room, user)
        if present != (last is None or last.present):
            desk.record(Presence(user=user, room=room, present=present))


def note_trouble(desk: Desk, what: str, cause: str | None) -> None:
    """Tell the watch once when something fails, and once when it works again."""
    last = desk.state.real.get(Trouble, "", what)
    if bool(cause) == bool(last and last.cause):
        return
    desk.record(Trouble(what=what, cause=cause))
    line = Line(f"Bot trouble with {what}:", cause) if cause else Line(text=f"Bot trouble with {what} is over.")
    tell_the_watch(desk, what, [line], f"trouble {what} {desk.wall}" + " over" * (not cause), bool(cause))


def note_loss(desk: Desk, what: str, cause: str) -> None:
    """Something that has happened and will not be put right, and so is told once and does not stand."""
    desk.record(Trouble(what=what, cause=cause))
    desk.record(Trouble(what=what, cause=None))
    tell_the_watch(desk, what, [Line(f"Bot trouble with {what}:", cause)], f"loss {what} {desk.wall}", True)


def tell_the_watch(desk: Desk, what: str, lines: list[Line], event: str, wake: bool) -> None:
    # When the top room is itself the trouble, the rooms next below must hear of it.
    top, first = desk.roster.top, len(desk.posts)
    for unit in desk.roster.children(top) if what == desk.site.top_room else [top]:
        if desk.roster.room(unit) != what:
            desk.tell_unit(unit, lines, wake=wake)
    desk.post(event)
    for post in desk.posts[first:]:
        post.event = NOTICE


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


def storable(text: str) -> str:
    return "".join(each if each.isprintable() else "?" for each in text[:255])


def note_unstorable(desk: Desk, room: str, event: Heard, cause: str) -> None:
    """The least that can be logged of an event: who sent it, where and when."""
    name, sender = storable(event.event_id), storable(event.sender)
    desk.attend(desk.received, False, sender, room)
    fact = Unreadable(event_id=name, sender=sender, room=storable(event.room), sent=event.sent, cause=cause)
    desk.record(fact, f"{name} unreadable")
    if desk.roles(sender):
        desk.tell(room, [Line("Not recorded:", "I could not store your message. Send it again, in other words.")])
        desk.post(f"{name} unreadable", asker=sender, wake_asker=True)
