"""Asking for an export from chat."""

from commands.call import Call, Right
from commands.reading.times import coming_time, past_time
from commands.reading.words import Refusal, nearest
from commands.registry import command
from config.roster import Unit
from playbooks.plan import squeeze
from reports.catalog import FORMATS
from reports.scope import Episode, episodes, what_exists
from watch.facts.paperwork import ExportAsked, Selection
from watch.ledger.desk import post_id
from watch.ledger.posts import Line, item, say


@command(
    "After action",
    "export <format> [storm] [unit] [room <name>] [from <time>] [to <time>]",
    "get a report or the log as a file",
    "export aar",
    "export damage Khanun foster",
    "export html from 0600 to 1800",
    "export",
    right=Right.WATCH,
    records=False,
)
def export(call: Call) -> list[Line]:
    """Covers the latest storm, for your unit and those below it, unless you narrow it; `all` is the whole log. The file
    is posted in this room. It never shows casualty identity."""
    desk = call.desk
    if not call.words:
        return [
            Line("Formats"),
            *(item(f"{each.summary}:", command=f"export {name}") for name, each in FORMATS.items()),
        ]
    names = {squeeze(name): name for name in FORMATS}
    form = call.words.longest(lambda text: names.get(squeeze(text)), 2)
    if form is None:
        raise Refusal(
            f"{call.quote(call.words.peek())} is not a format. They are {', '.join(FORMATS)}. Try:",
            f"export {nearest(call.words.peek(), FORMATS) or 'aar'}",
        )
    selection, unit = _selection(call)
    _check_echelon(call, unit)
    if desk.exercise and not (selection.storm or "").startswith("exercise-"):
        raise Refusal(
            'That is real, and an exercise is running. To get it, add "real":', f"export real {form} {selection.storm}"
        )
    selection.unit = None if unit is desk.roster.top else unit.id
    key = f"{call.message.event_id} {form} {post_id(selection.model_dump_json())}"
    desk.record(ExportAsked(key=key, format=form, selection=selection, room=desk.where))
    return [say(f"Making {FORMATS[form].summary} for {unit.name}. It will be posted here.")]


def _selection(call: Call) -> tuple[Selection, Unit]:
    desk, words = call.desk, call.words
    selection, unit, whole = Selection(), call.echelon, False
    every = episodes(desk.state)
    if run := call.named_incident:
        selection.storm = next(each.key for each in every if each.incident and each.incident.seq == run.seq)
    called: dict[str, Episode] = {
        squeeze(name): each
        for each in every
        for name in (each.key, each.name, each.incident and each.incident.playbook)
        if name
    }
    while words:
        if episode := words.longest(lambda text: called.get(squeeze(text))):
            selection.storm = episode.key
        elif words.accept("all"):
            whole = True
        elif words.accept("from"):
            selection.since = past_time(words, desk.site.zone, desk.wall)
        elif words.accept("to"):
            start = selection.since
            selection.until = (
                coming_time(words, desk.site.zone, start) if start else past_time(words, desk.site.zone, desk.wall)
            )
        elif words.accept("room"):
            typed = words.take()
            rooms = [
                room for room in desk.roster.rooms if typed in (room.casefold(), room.casefold().partition(":")[0])
            ]
            selection.room = desk.where if typed == "here" else rooms[0] if rooms else typed
        elif words.accept("position"):
            selection.position = words.rest()
        elif not words.accept("for", "storm", "unit"):
            unit = call.named_unit(f" Nor is it a storm. {what_exists(desk.state)}.")
    if not selection.storm and (desk.exercise or not (whole or selection.since or selection.until)):
        here = [
            each
            for each in every
            if each.exercise == desk.exercise and (each.incident.id if each.incident else "") == call.incident
        ]
        selection.storm = here[-1].key if here else None
    return selection, unit


def _check_echelon(call: Call, unit: Unit) -> None:
    roster = call.desk.roster
    if not call.stands_watch_over(unit):
        raise Refusal(f"You may export only for your own unit and those below it, and {unit.name} is not one.")
    here = roster.rooms.get(call.desk.where)
    if here and not any(unit in roster.family(each) for each in here):
        raise Refusal(
            f"Everyone in this room could open the file. Ask in the room of {unit.name}, or in a direct chat with me."
        )
