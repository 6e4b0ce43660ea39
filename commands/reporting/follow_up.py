"""Listing, adding to and closing numbered reports."""

from commands.call import Call, Right
from commands.intake.attachments import ATTACHED
from commands.intake.privacy import names_someone_hurt
from commands.reading.figures import costs, nothing
from commands.reading.figures.casualties import holds_identity
from commands.reading.references import entry_number, reference
from commands.reading.spans import Reading
from commands.reading.words import Doubt, Refusal
from commands.registry import Aim, command
from commands.reporting.body import ask_about_injuries
from commands.reporting.casualty_updates import new_casualty_figures
from commands.reporting.report_types import TYPES, type_names
from commands.reporting.updates import new_building_and_cost, refuse_new_figures
from config.roster import Unit
from watch.duties import numbered_reports
from watch.duties.casualties import tally
from watch.duties.numbered_reports import Filed, is_casualty
from watch.facts.chat import Action
from watch.facts.records import Identity, ReportUpdated
from watch.ledger.entries import time_order
from watch.ledger.posts import Line, clip, count, item, say
from watch.typhoon import deadline_reports, muster

SHOWN = 20


def report_id(word: str) -> str | None:
    return reference(word, numbered_reports.LETTERS.values())


def _named(call: Call) -> Filed:
    name = call.words.longest(report_id, 2)
    if name is None:
        raise _which(call)
    call.qualifiers(before_text=call.command.free_text)
    if found := numbered_reports.find(call.desk.picture, name):
        call.concerns(found.incident)
        return found
    raise Refusal(f"There is no report {name}. For the list:", "reports")


def _which(call: Call) -> Refusal:
    """With no letter, or no number at all, it may be one of the unit's latest."""
    head, number = call.head, entry_number(call.words.peek())
    own = numbered_reports.filed(call.desk, numbered_reports.CLOSABLE, [call.echelon.id], incident=None)[::-1]
    action = call.desk.picture.get(Action, "", str(number))
    ids = [each.first.id for each in own if not each.closed]
    meant = [each for each in ids if each.endswith(f"-{number}") or (action and action.report == each)]
    call.words.take() if meant else None
    # Words with no number may be a casualty's details, which no question repeats.
    ids = [] if any(map(is_casualty, ids)) or not call.words else meant or ids[:3]
    choices = (f"{head} {each} {call.words.remaining()}" for each in ids or (meant if not call.words else []))
    fix = call.command.examples[0]
    if casualty := next(filter(is_casualty, meant or (each.first.id for each in own if not each.closed)), None):
        fix = f"{call.command.name} {casualty} <details>" if meant or call.restricted or call.message.direct else fix
    return Doubt("Start with the report's number.", *choices, fix=fix)


def _aim(call: Call) -> Aim:
    """With no letter, or no number that exists, it may be for any of the unit's casualty reports."""
    name = call.words.longest(report_id, 2)
    if name and (is_casualty(name) or numbered_reports.find(call.desk.picture, name)):
        return Aim.SURELY if is_casualty(name) else Aim.ELSEWHERE
    desk, number = call.desk, entry_number(call.words.peek())
    family = {each.id for each in desk.roster.family(call.echelon)}
    own = numbered_reports.filed(desk, numbered_reports.CLOSABLE, family, incident=None)
    action = desk.picture.get(Action, "", str(number))
    meant = [each.first.id for each in own if each.first.id.endswith(f"-{number}")]
    meant += [action.report] if action and action.report else []
    if meant and all(map(is_casualty, meant)):
        return Aim.SURELY
    possible = meant or [each.first.id for each in own if not each.closed]
    undone = number is not None and numbered_reports.is_casualty_entry(desk, number)
    hurt = not meant and names_someone_hurt(call.read(call.words.remaining()))
    return Aim.PERHAPS if undone or hurt or any(map(is_casualty, possible)) else Aim.ELSEWHERE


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
    aim=_aim,
)
def update(call: Call) -> list[Line]:
    """Text is added to what is there; a cost, a building or a count of casualties replaces the old one. As a caption,
    it attaches the file."""
    desk, report = call.desk, _named(call)
    first, file, attached = report.first, call.kept_file, ATTACHED in call.context
    unit = desk.roster.get(first.unit) or desk.roster.top if attached else _owner(call, report)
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
        return _update_casualty(call, report, unit, reading, place)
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
    summary = f"{first.id} updated: {', '.join(each for each in added if each)}"
    call.pass_up(unit, [Line(f"{unit.name}:", summary)], all_the_way=True)
    answer = call.recorded(unit, summary, report=first.id)
    for doubt in doubts:
        call.ask(doubt)
    return [answer]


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
        call.desk.record(Identity(report=name, text=reading.text or place, file=file), restricted=True)
    if changed:
        call.desk.record(ReportUpdated(id=name, at=call.at, figures=figures))
        stands = numbered_reports.with_updates(call.desk.picture, report.first).figures == figures
        summary = f"{name} {'is now' if stands else 'was'} {tally([figures]).in_words()}"
        call.pass_up(unit, [Line(f"{unit.name}:", summary)], wake=True, all_the_way=True)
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
    aim=_aim,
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
    answer = call.recorded(unit, summary, report=first.id)
    price = costs.read_cost(call.read(note)) if first.type in ("damage", "equipment") else costs.Price()
    if amounts := [each for each in (price.cost, *price.choices) if each and each != report.cost]:
        call.ask(Doubt("Its cost is as it was.", *(f"update {first.id} {each}" for each in amounts)))
    return [answer]
