"""One measure in full: as it read when it fell due, or else as the playbook has it."""

from typing import NamedTuple

from commands.call import Call
from commands.reading.words import Refusal
from commands.registry import command
from commands.typhoon.checklist import WORDS
from commands.typhoon.measure_ids import ask_which, lists_meant, look_up, means, playbook_of, read_ids, read_list
from config.roster import Unit
from playbooks.checklist import Measure
from playbooks.marks import when_it_holds
from watch.duties import measures
from watch.eoc import runs
from watch.facts.centre import Run
from watch.facts.readiness import Owed
from watch.ledger.posts import Line, item, listed, say


class Found(NamedTuple):
    run: Run | None
    shown: Owed | Measure
    # What the playbook now has under that id.
    current: Measure | None


@command(
    "Checklist",
    "measure [checklist] <id>",
    "one measure in full, and who has done it",
    "measure 1C.17",
    "measure uxo 3.2",
)
def measure(call: Call) -> list[Line]:
    """Looks in your unit's playbook, and then in those of the units below; add `for <unit>` for another's. One that
    has fallen due is shown as it read then."""
    name, typed = read_list(call), read_ids(call)[0][0]
    call.end()
    desk, asker = call.desk, call.echelon
    idle = desk.site.runnable.get(name or "")
    if idle and not any(run.playbook == name for run in (*runs.incidents(desk, asker), *runs.own(desk, asker))):
        options = [Found(None, each, each) for each in idle.measures if means(typed, each.id)]
    else:
        idle, places = None, [asker, *desk.roster.rooms.get(desk.where, []), *desk.roster.family(asker)]
        options = [found for run in lists_meant(call, asker, name) if (found := _find(call, places, run, typed))]
    if len(options) > 1:
        raise ask_which(call, [each.run for each in options])
    if not options:
        raise Refusal(f"{typed.upper()} is not on the checklist of {asker.name}. What is open:", "due")
    run, shown, current = options[0]
    lines = [Line(shown.id, "CCIR: " * shown.ccir + shown.text)]
    if current and current.text == shown.text:
        lines += [say(current.guidance)] * bool(current.guidance)
        lines.append(say(f"Action: {', '.join(shown.offices)}. Source: {current.source or 'not given'}."))
        lines += [say(when_it_holds(current))] * bool(when_it_holds(current))
    else:
        since = f"When it next falls due it will read: {current.text}" if current else "The playbook has dropped it."
        lines += [say(f"Action: {', '.join(shown.offices)}."), say(f"That is how it read when it fell due. {since}")]
    return lines + (
        ([] if idle else _who_has(call, options[0]))
        or [say(f"Not due now. It belongs to {shown.level if run or idle else desk.plan.title(shown.level)}.")]
    )


def _find(call: Call, places: list[Unit], run: Run | None, typed: str) -> Found | None:
    for unit in places:
        book, current = playbook_of(call, unit, run), look_up(call, unit, run, typed)
        # A camp's playbook has measures that only its tenants owe.
        for owing in (unit, *(each for each in places if each is not unit and playbook_of(call, each, run) is book)):
            owed = {each.measure.id: each.measure for each in measures.checklist(call.desk, owing.id, run=run)}
            ids = sorted((each for each in owed if means(typed, each)), key=len)
            if current and (not ids or (means(typed, current.id) and len(current.id) <= len(ids[0]))):
                ids = [current.id] * (current.id in owed)
            elif not ids:
                ids = [each for each in owed if each.count(".") > 1 and means(typed, each.partition(".")[2])]
            if ids:
                return Found(run, owed[ids[0]], next((each for each in book if each.id == ids[0]), None))
        if current:
            return Found(run, current, current)
    return None


def _who_has(call: Call, found: Found) -> list[Line]:
    desk, (run, shown, current) = call.desk, found
    having = {
        unit.name: each
        for unit in desk.roster.neighbours(call.echelon)
        if (each := measures.standing(desk, unit.id, shown.id, run))
        and (each.measure.text == shown.text or (shown is current and current in playbook_of(call, unit, run)))
    }
    lines = [
        item(
            f"{WORDS.get(mark.status, mark.status)} {desk.short(mark.at)} by {mark.by}{mark.why and f': {mark.why}'}",
            f"{name}:",
        )
        for name, each in having.items()
        if (mark := each.mark)
    ]
    still_open = [name for name, each in having.items() if each.mark is None]
    return lines + ([item(listed(still_open, 20), "Open:")] if still_open else [])
