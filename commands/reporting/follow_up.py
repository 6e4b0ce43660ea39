"""Listing, adding to and closing numbered reports."""

import re

from commands.call import Call, Right
from commands.reading.words import Refusal, narrow
from commands.registry import command
from commands.reporting.report_text import take_building, take_cost
from commands.reporting.report_types import TYPES, type_names
from config.roster import Unit
from watch.duties import numbered_reports
from watch.duties.numbered_reports import Filed
from watch.facts.records import Identity, ReportUpdated
from watch.ledger.posts import Line, clip, count, item, say
from watch.typhoon import deadline_reports, muster

SHOWN = 20


def report_id(word: str) -> str | None:
    found = re.fullmatch(r"([a-z]{1,2})[- ]?0*([0-9]{1,9})", word)
    return f"{found[1].upper()}-{found[2]}" if found and found[1].upper() in numbered_reports.LETTERS.values() else None


def _named(call: Call) -> Filed:
    name = call.words.longest(report_id, 2)
    if name is None:
        raise Refusal("Start with the report's number, such as:", call.command.examples[0])
    call.qualifiers(before_text=call.command.free_text)
    if found := numbered_reports.find(call.desk.picture, name):
        call.concerns(found.incident)
        return found
    raise Refusal(f"There is no report {name}. For the list:", "reports")


def _owner(call: Call, report: Filed) -> Unit:
    return call.speaks_for(call.desk.roster.get(report.first.unit) or call.desk.roster.top)


def _line(call: Call, report: Filed, most: int) -> Line:
    first = report.first
    marks = (" [closed]" if report.closed else "") + (f" [{count(len(report.files), 'file')}]" if report.files else "")
    marks += f" [{report.incident}]" if report.incident else ""
    marks += f" [see {first.see}]" if first.see else ""
    return item(
        f"{call.desk.short(first.at)} {call.desk.roster.name(first.unit)}: {clip(report.describe(), most)}{marks}",
        first.id,
    )


@command(
    "Reports",
    "reports [type] [unit] [open|closed] [bldg N] [all]",
    "list reports",
    "reports",
    "reports damage foster open",
    "reports D-3",
)
def reports(call: Call) -> list[Line]:
    """Lists this storm's reports from your unit and those below it, or with `all` every storm's."""
    desk, words, unit = call.desk, call.words, call.echelon
    if report_id(words.peek()) and not desk.roster.called(words.peek()):
        found = _named(call)
        call.end()
        return [_line(call, found, 8000)]
    names = type_names() | {"sigact": "sigact"}
    kinds: list[str] = []
    state = building = after = None
    while words:
        if words.peek() in names:
            kinds.append(names[words.take()])
        elif word := words.accept("open", "closed"):
            state = word
        elif words.accept("all"):
            after = 0
        elif words.accept("bldg", "building"):
            building = words.take().upper().lstrip("#")
        else:
            unit = call.named_unit(f" You can also filter by type ({', '.join(TYPES)}), open, closed, bldg or all.")
    if kinds == ["accountability"] and unit in muster.consolidators(desk):
        unit = desk.roster.top
    chosen = dict.fromkeys(kinds + ["no-damage"] * ("damage" in kinds)) or numbered_reports.LETTERS
    run = call.named_incident
    family = {one.id for one in desk.roster.family(unit)}
    older = [
        each
        for each in numbered_reports.open_from_before(desk, family)
        if each.first.type in chosen and after is None and state == "open"
    ]
    listing = [
        each
        for each in older + numbered_reports.filed(desk, chosen, family, after, run.id if run else None)
        if building in (None, each.building)
        and (state is None or (each.first.type in numbered_reports.CLOSABLE and each.closed == (state == "closed")))
    ]
    costs = " + ".join(map(str, numbered_reports.total_costs(listing)))
    shown = f" The last {SHOWN}; filter for the rest:" if len(listing) > SHOWN else ""
    head = Line(f"{unit.name}:", count(len(listing), "report") + (f", {costs} so far." if costs else ".") + shown)
    totals = muster.muster_lines(desk, unit) if "accountability" in kinds else []
    return [head, *(_line(call, each, 120) for each in listing[-SHOWN:]), *totals]


@command(
    "Reports",
    "update <number> <text or cost>",
    "add to a report",
    "update D-3 two rooms flooded $15k",
    right=Right.MEMBER,
    free_text=True,
    basic=True,
)
def update(call: Call) -> list[Line]:
    """Text is added to what is there; a cost or a building replaces the old one. As a caption, it attaches the file."""
    desk, report = call.desk, _named(call)
    first, unit = report.first, _owner(call, report)
    file = call.kept_file
    if (call.named_incident and not call.words) or call.words.remaining().casefold() == "storm":
        tag = call.named_incident.id if call.named_incident else ""
        call.concerns(tag)
        desk.record(ReportUpdated(id=first.id, at=call.at, incident=tag))
        return [
            call.recorded(unit, f"{first.id} moved to {tag or 'the storm'}", report=first.id),
            *deadline_reports.settle(desk, [unit.id]),
        ]
    text = call.text() if file else call.text("what to add")
    if first.type == "casualty":
        desk.record(Identity(report=first.id, text=text, file=file), restricted=True)
        summary = f"{first.id} details added, restricted"
        number = re.match(r"(?:now )?([0-9]{1,3})(?: (?:people|persons?|casualt\w+)\b|$)", narrow(text), re.I)
        if number and int(number[1]) != report.figures["people"]:
            desk.record(ReportUpdated(id=first.id, at=call.at, figures={"people": int(number[1])}))
            summary = f"{first.id} is now {count(int(number[1]), 'casualty', 'casualties')}"
            call.pass_up(unit, [Line(f"{unit.name}:", summary)], wake=True, all_the_way=True)
        return [call.recorded(unit, summary, report=first.id)]
    if first.figures and re.match(r"\d|(not )?ready", narrow(text), re.I):
        raise Refusal(
            "A figure is changed by a new report, or by undoing the old one. For example:", TYPES[first.type].example
        )
    building, cost = None, None
    if first.type in ("damage", "outage"):
        named, rest = take_building(text, desk.roster.called)
        # A building named in passing does not move a report that has one.
        if named and (rest != text or report.building is None):
            building, text = named, rest
    if first.type in ("damage", "equipment"):
        cost, text = take_cost(text)
    desk.record(ReportUpdated(id=first.id, at=call.at, text=text, building=building, cost=cost, file=file))
    moved = f" (REPLACING bldg {report.building})" if report.building not in (None, building) else ""
    repriced = f" (REPLACING {report.cost})" if report.cost not in (None, cost) else ""
    added = [building and f"bldg {building}{moved}", text, cost and f"cost {cost}{repriced}", file and "file attached"]
    summary = f"{first.id} updated: {', '.join(each for each in added if each)}"
    call.pass_up(unit, [Line(f"{unit.name}:", summary)], all_the_way=True)
    return [call.recorded(unit, summary, report=first.id)]


@command(
    "Reports", "close <number> [note]", "close a report", "close D-3 roof patched", right=Right.MEMBER, free_text=True
)
def close(call: Call) -> list[Line]:
    """It stays in the totals; it only stops being listed as open."""
    report = _named(call)
    first, unit, note = report.first, _owner(call, report), call.text()
    if first.type not in numbered_reports.CLOSABLE:
        raise Refusal(f"{first.id} is a figure, so is never open. If it is wrong:", f"undo {first.id}")
    if report.closed:
        return [say(f"{first.id} is already closed. Nothing changed.")]
    if first.type == "casualty" and note:
        call.desk.record(Identity(report=first.id, text=note), restricted=True)
        note = ""
    call.desk.record(ReportUpdated(id=first.id, at=call.at, text=note, closed=True))
    summary = f"{first.id} closed" + (f": {note}" if note else "")
    call.pass_up(unit, [Line(f"{unit.name}:", summary)], all_the_way=True)
    return [call.recorded(unit, summary, report=first.id)]
