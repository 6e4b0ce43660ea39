"""What is said of a level: its headline, advisories, deadlines and lists of measures."""

from collections.abc import Sequence

from config.roster import Unit
from watch.duties import deadlines, measures
from watch.facts.readiness import LevelSet
from watch.ledger.entries import stamp
from watch.ledger.posts import Line, count, item, listed, say
from watch.ledger.prompts import NEXT, Subject
from watch.ledger.view import View
from watch.typhoon import advisories, net

TICK_OFF = say(f"Tap {NEXT} to tick them off, or send", "next")
ATTAIN = say("When ready, reply with the word attain.")


def subject(level: LevelSet) -> Subject:
    return ("level", level.level, stamp(level.at))


def headline(view: View, level: LevelSet, verb: str) -> list[Line]:
    storm = f" ({view.storm_name})" if view.storm_name and (level.storm_open or level.closes_storm) else ""
    return [
        Line(view.plan.title(level.level), f"{verb} {view.long(level.at)}{storm}."),
        say(view.plan.level(level.level).meaning),
    ]


def advisory_lines(
    view: View, before: LevelSet | None, after: LevelSet | None, units: Sequence[Unit] = ()
) -> list[Line]:
    """Only what changed between two levels."""
    return [item(text) for text in advisories.changes(view, before, after, units)]


def deadline_lines(view: View, units: list[Unit], change: LevelSet) -> list[Line]:
    here = [unit.id for unit in units]
    new = [each for each in deadlines.clocks(view, here) if each.deadline.seq > change.seq and each.met is None]
    lines = [
        deadlines.deadline_line(view, deadline, "" if len(owing) == len(here) else listed(map(view.roster.name, owing)))
        for deadline, owing in deadlines.grouped(new)
    ]
    return [Line("Deadlines"), *lines] if lines else []


def measure_lists(view: View, units: list[Unit], change: LevelSet) -> list[list[Line]]:
    """Each new measure once a room, in a list for the units that owe it. The most widely owed comes last, which is
    where a phone opens the room."""
    owing: dict[tuple[str, str], tuple[measures.Standing, list[str]]] = {}
    for unit in units:
        for each in measures.unfinished(view, unit.id):
            if each.opened.seq > change.seq:
                owing.setdefault((each.measure.id, each.measure.text), (each, []))[1].append(unit.name)
    blocks: dict[tuple[str, ...], list[measures.Standing]] = {}
    for each, names in owing.values():
        blocks.setdefault(tuple(names), []).append(each)
    lists, named = [], set[str]()
    for names_owing, standings in sorted(blocks.items(), key=lambda block: -len(block[0])):
        who = "Every unit here" if len(names_owing) == len(units) > 2 else listed(names_owing, 6)
        more = f"at {view.plan.condition} {change.level}" + ", besides those below" * named.issuperset(names_owing)
        named.update(names_owing)
        head = Line(f"{who}: {count(len(standings), 'measure')} due", more)
        tenants = any(unit.kind == "tenant" and unit.name in names_owing for unit in units)
        lists.append([head, *measures.carried_note(view, standings), *measures.by_office(standings, tenants)])
    return lists[::-1]


def measure_lines(view: View, units: list[Unit], change: LevelSet) -> list[Line]:
    return [line for lines in measure_lists(view, units, change) for line in lines]


def correction(view: View, mistake: LevelSet) -> list[Line]:
    """What every room must hear once a level has been undone."""
    level = view.level
    lines = headline(view, level, "stands, since") if level else [say("No level is set.")]
    lines.append(say(f"The measures and deadlines that came with {mistake.level} are withdrawn.", "due"))
    lines += advisory_lines(view, mistake, level)
    if mistake.net_open != net.is_open(view):
        lines += net.net_lines(view)
    return lines
