"""Making two reports of one thing count once."""

from commands.call import Call
from commands.call.ownership import acting_for, tell_above
from commands.reading.references import reference
from commands.reading.words import Doubt, Refusal, plain
from watch.duties import numbered_reports
from watch.duties.casualties import tally
from watch.duties.numbered_reports import ADDED_UP, LETTERS, Filed
from watch.facts.records import ReportUpdated
from watch.ledger.posts import Line, say

# How the words of a closing note start when it means that the report should not have been made.
_NOT_REAL = ("dup", "twice", "double", "repeat", "same", "already", "error", "mistake", "wrong", "重複")


def merge_into(call: Call, extra: Filed, kept: Filed) -> list[Line]:
    desk, name, into = call.desk, extra.first.id, kept.first.id
    acting_for(call, extra.first.unit, extra.first.seq)
    unit = acting_for(call, kept.first.unit, kept.first.seq)
    _check(call, extra, kept)
    desk.record(ReportUpdated(id=name, at=call.at, merged_into=into))
    if kept.closed and not extra.closed:
        desk.record(ReportUpdated(id=into, at=call.at, reopened=True))
    now = numbered_reports.with_updates(desk.picture, kept.first)
    figure = numbered_reports.describe(now.first.type, now.figures, now.building, "", now.cost)
    summary = f"{name} merged into {into}, and they count once: {figure}"
    tell_above(call, unit, summary, extra.first, kept.first)
    lines = [call.recorded(unit, summary, report=into)]
    if kept.closed and not now.closed:
        lines.append(say(f"{into} is open again, since {name} was open."))
    if extra.cost not in (None, now.cost):
        lines.append(say(f"{name} said {extra.cost}. If that is right:", f"update {into} {extra.cost}"))
    if extra.building not in (None, now.building):
        lines.append(say(f"{name} said bldg {extra.building}. If they are two things:", "undo"))
    return lines


def _check(call: Call, extra: Filed, kept: Filed) -> None:
    name, into, kind = extra.first.id, kept.first.id, kept.first.type
    if name == into:
        raise Refusal(f"Those are already one report, {into}. To see it:", f"reports {into}")
    if extra.first.type != kind:
        raise Refusal(f"{name} and {into} are of different types. If one is wrong:", "undo <number>")
    if kind not in ADDED_UP:
        raise Refusal("Those are never added up, so need no merging. If one is wrong:", "undo <number>")
    if extra.incident != kept.incident:
        fix = f"update {name} {kept.incident or 'storm'}"
        raise Refusal(f"{name} and {into} are not under the same incident. First:", fix)
    if not kept.incident and (extra.first.seq > call.desk.storm_began) != (kept.first.seq > call.desk.storm_began):
        raise Refusal(f"Only one of {name} and {into} is of this storm. If one is wrong:", "undo <number>")
    if kind == "casualty" and "people" in kept.figures:
        lost = any(extra.figures.get(each, 0) > kept.figures.get(each, 0) for each in ("people", "dead", "missing"))
        if lost:
            has = " and ".join(f"{each.first.id} has {tally([each.figures]).in_words()}" for each in (extra, kept))
            cause = f"{has}. Nobody is dropped by a merge, so put the count right first."
            raise Doubt(cause, f"merge {into} into {name}", fix=f"update {into} <the whole count>")
    elif any(number > kept.figures.get(what, number) for what, number in extra.figures.items()):
        raise Doubt(f"{name} has a higher figure than {into}.", f"merge {into} into {name}", fix="undo <number>")


def if_closed_as_a_duplicate(call: Call, report: Filed, note: str) -> list[Line]:
    name, words = report.first.id, [each.strip(".,;:()#") for each in plain(note).casefold().split()]
    letters = [LETTERS[report.first.type]]
    others = (reference(each, letters) for each in words)
    twin = next(
        (each for each in others if each and each != name and numbered_reports.find(call.desk.picture, each)), ""
    )
    if not (twin or any(each.startswith(_NOT_REAL) for each in words)):
        return []
    return [
        say(
            f"{name} STILL COUNTS. To count two reports once:",
            f"merge {name} into {twin or report.first.see or '<number>'}",
        ),
        say("If it should not count at all:", f"undo {name}"),
    ]
