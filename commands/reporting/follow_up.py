"""Listing, adding to and closing numbered reports."""

from commands.call import Call, Right
from commands.call.ownership import acting_for, tell_above
from commands.intake.attachments import ATTACHED
from commands.reading.figures import costs, nothing
from commands.reading.figures.casualties import holds_identity
from commands.reading.spans import Reading
from commands.reading.words import Doubt, Refusal
from commands.registry import Aim, command
from commands.reporting.body import ask_about_injuries
from commands.reporting.casualty_updates import new_casualty_figures
from commands.reporting.merging import if_closed_as_a_duplicate, merge_into
from commands.reporting.naming import aim_at_a_report, named_report, report_id
from commands.reporting.report_types import TYPES, type_names
from commands.reporting.updates import new_building_and_cost, refuse_new_figures
from config.roster import Unit
from watch.duties import former_units, numbered_reports
from watch.duties.casualties import file_identity, tally
from watch.duties.numbered_reports import Filed
from watch.facts.records import Identity, ReportUpdated
from watch.ledger.entries import time_order
from watch.ledger.posts import Line, clip, count, item, say
from watch.typhoon import deadline_reports, muster

# A released name that is now defined elsewhere.
__all__ = ["report_id"]
SHOWN = 20
_JOINING = ("into", "with", "and", "to")


def _owner(call: Call, report: Filed) -> Unit:
    return acting_for(call, report.first.unit, report.first.seq)


def _line(call: Call, report: Filed, most: int) -> Line:
    first = report.first
    marks = (" [closed]" if report.closed else "") + (f" [{count(len(report.files), 'file')}]" if report.files else "")
    marks += f" [{report.incident}]" if report.incident else ""
    marks += f" [see {first.see}]" if first.see and first.see not in report.ids else ""
    marks += f" [with {', '.join(report.ids[1:])}]" if report.merged else ""
    unit = former_units.name(call.desk, first.unit, first.seq)
    return item(
        f"{call.desk.short(first.at)} {unit}: {clip(report.describe(), most)}{marks}",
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
        found = named_report(call)
        call.end()
        return [_line(call, found, 8000)]
    names = type_names() | {"sigact": "sigact", "none": "none"}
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
        elif kinds and not words.looks_at(desk.roster.called) and len(words.remaining().split()) > 1:
            raise Doubt("That lists reports, and makes none.", f"report {call.said.partition(' ')[2]}", fix="reports")
        else:
            unit = call.named_unit(f" You can also filter by type ({', '.join(TYPES)}), open, closed, bldg or all.")
    if kinds == ["accountability"] and unit in muster.consolidators(desk):
        unit = desk.roster.top
    chosen = dict.fromkeys(kinds + ["no-damage"] * ("damage" in kinds)) or numbered_reports.LETTERS
    run = call.named_incident
    family = former_units.family(desk, unit)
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
    return [
        head,
        *(_line(call, each, 120) for each in sorted(listing[-SHOWN:], key=lambda each: time_order(each.first))),
        *totals,
    ]


@command(
    "Reports",
    "update <number> <text or cost>",
    "add to a report",
    "update D-3 two rooms flooded $15k",
    right=Right.MEMBER,
    free_text=True,
    basic=True,
    aim=aim_at_a_report,
)
def update(call: Call) -> list[Line]:
    """Text is added to what is there; a cost, a building or a count of casualties replaces the old one. As a caption,
    it attaches the file."""
    desk, report = call.desk, named_report(call)
    first, file, attached = report.first, call.kept_file, ATTACHED in call.context
    unit = former_units.keepers(desk, first.unit, first.seq)[0] if attached else _owner(call, report)
    if (call.named_incident and not call.words) or call.words.remaining().casefold() == "storm":
        tag = call.named_incident.id if call.named_incident else ""
        call.concerns(tag)
        desk.record(ReportUpdated(id=first.id, at=call.at, incident=tag))
        return [
            call.recorded(unit, f"{first.id} moved to {tag or 'the storm'}", report=first.id),
            *deadline_reports.settle(desk, [unit.id]),
        ]
    as_typed = call.colon_next()
    place = "location {:.5f}, {:.5f}".format(*call.message.location) if call.message.location else ""
    text = call.text() if file or place else call.text("what to add")
    reading = call.read(text)
    if first.type == "casualty":
        return _update_casualty(call, report, unit, reading, place) + _if_closed(report)
    if not as_typed:
        refuse_new_figures(call, report, reading)
    ask_about_injuries(call, reading, counts_missing=first.type == "accountability")
    building, cost, text, doubts = (None, None, text, []) if attached else new_building_and_cost(report, reading)
    text = text or place
    if (
        first.type in ("outage", "road")
        and not report.closed
        and nothing.says_restored(reading)
        and not reading.has("down", "partly")
    ):
        doubts.append(Doubt(f"{first.id} is still open.", f"close {first.id}"))
    desk.record(ReportUpdated(id=first.id, at=call.at, text=text, building=building, cost=cost, file=file))
    now = numbered_reports.with_updates(desk.picture, first)
    moved = f" (REPLACING bldg {report.building})" if report.building not in (None, now.building) else ""
    repriced = f" (REPLACING {report.cost})" if report.cost not in (None, now.cost) else ""
    added = [building and f"bldg {building}{moved}", text, cost and f"cost {cost}{repriced}", file and "file attached"]
    summary = f"{first.id}{' (closed)' * report.closed} updated: {', '.join(each for each in added if each)}"
    tell_above(call, unit, summary, first)
    answer = call.recorded(unit, summary, report=first.id)
    for doubt in doubts:
        call.ask(doubt)
    return [answer, *_if_closed(report)]


def _if_closed(report: Filed) -> list[Line]:
    """New word may be only its final cost, so it reopens nothing by itself."""
    name = report.first.id
    return [say(f"{name} is closed, and stays so. If it is not over:", f"reopen {name}")] if report.closed else []


def _update_casualty(call: Call, report: Filed, unit: Unit, reading: Reading, place: str) -> list[Line]:
    name, file = report.first.id, call.kept_file
    detailed = file or place or holds_identity(reading)
    figures, doubt = new_casualty_figures(report, reading)
    changed = figures and figures != report.figures
    if not (detailed or changed):
        if doubt:
            raise doubt
        return [say(f"{name} stands at {tally([report.figures]).in_words()}. Nothing changed.")]
    summary = f"{name} details added, restricted"
    if detailed:
        file_identity(call.desk, Identity(report=name, text=reading.text or place, file=file))
    if changed:
        call.desk.record(ReportUpdated(id=name, at=call.at, figures=figures))
        stands = numbered_reports.with_updates(call.desk.picture, report.first).figures == figures
        summary = f"{name} {'is now' if stands else 'was'} {tally([figures]).in_words()}"
        tell_above(call, unit, summary, report.first, wake=True)
    answer = call.recorded(unit, summary, report=name)
    if doubt:
        call.ask(doubt)
    return [answer, *([] if changed else [say(f"It stands at {tally([report.figures]).in_words()}.")])]


@command(
    "Reports",
    "close <number> [note]",
    "close a report",
    "close D-3 roof patched",
    right=Right.MEMBER,
    free_text=True,
    aim=aim_at_a_report,
)
def close(call: Call) -> list[Line]:
    """It stays in the totals; it only stops being listed as open. For a duplicate, see `/merge`."""
    typed = report_id(call.words.peek())
    report = named_report(call)
    first, unit, note = report.first, _owner(call, report), call.text()
    if typed in report.ids[1:]:
        raise Refusal(f"{typed} was merged into {first.id}. If that is over:", f"close {first.id}")
    # No newer figure can put these right, once their unit or their incident has gone.
    lapsed = first.type in ("accountability", "readiness") and (
        bool(report.incident) or numbered_reports.has_lapsed(call.desk, first)
    )
    if first.type not in numbered_reports.CLOSABLE and not lapsed:
        raise Refusal(f"{first.id} is a figure, so is never open. If it is wrong:", f"undo {first.id}")
    still_counts = [] if lapsed else if_closed_as_a_duplicate(call, report, note)
    if report.closed:
        return [say(f"{first.id} is already closed. Nothing changed."), *still_counts]
    if first.type == "casualty" and note:
        call.desk.record(Identity(report=first.id, text=note), restricted=True)
        note = ""
    call.desk.record(ReportUpdated(id=first.id, at=call.at, text=note, closed=True))
    summary = f"{first.id} closed" + (f": {note}" if note else "")
    tell_above(call, unit, summary, first)
    answer = call.recorded(unit, summary, report=first.id)
    price = costs.read_cost(call.read(note)) if first.type in ("damage", "equipment") else costs.Price()
    if amounts := [each for each in (price.cost, *price.choices) if each and each != report.cost]:
        call.ask(Doubt("Its cost is as it was.", *(f"update {first.id} {each}" for each in amounts)))
    return [answer, *still_counts]


@command(
    "Reports", "reopen <number>", "open a closed report again", "reopen D-3", right=Right.MEMBER, aim=aim_at_a_report
)
def reopen(call: Call) -> list[Line]:
    report = named_report(call)
    call.end()
    first, unit = report.first, _owner(call, report)
    if not report.closed:
        return [say(f"{first.id} is not closed. Nothing changed.")]
    call.desk.record(ReportUpdated(id=first.id, at=call.at, reopened=True))
    summary = f"{first.id} is open again: {clip(report.describe(), 160)}"
    tell_above(call, unit, summary, first, wake=first.type not in TYPES or TYPES[first.type].wakes)
    return [call.recorded(unit, summary, report=first.id)]


def _aim_of_a_merge(call: Call) -> Aim:
    """Two numbers alone name nobody, and may be read back."""
    words = [each for each in call.words.remaining().casefold().split() if each not in _JOINING]
    return Aim.ELSEWHERE if all(map(report_id, words)) else aim_at_a_report(call)


@command(
    "Reports",
    "merge <number> into <number>",
    "count two reports of one thing once",
    "merge D-4 into D-3",
    right=Right.MEMBER,
    aim=_aim_of_a_merge,
)
def merge(call: Call) -> list[Line]:
    """The second keeps its number, cost and count, and gains the first's text and files. `/undo` parts them again."""
    named: list[Filed] = []
    while report_id(call.words.peek()) or report_id(f"{call.words.peek()} {call.words.peek(1)}"):
        named.append(named_report(call))
        call.words.accept(*_JOINING)
    if len(named) != 2:
        raise Refusal("Give two reports by their numbers, with the one to keep last:", call.command.examples[0])
    call.end()
    return merge_into(call, *named)
