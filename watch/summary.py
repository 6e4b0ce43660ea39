"""The picture at a glance, for one echelon: exceptions first, the rest as counts."""

from config.roster import Unit
from watch.duties import acknowledgements, deadlines, former_units, measures, numbered_reports, read_backs, undelivered
from watch.duties.casualties import tally
from watch.eoc import requests, runs
from watch.facts.chat import Trouble
from watch.facts.records import Activation
from watch.ledger.posts import Line, capped, clip, count, listed, span
from watch.ledger.view import View
from watch.typhoon import attainment, danger, forecasts, muster, net, silence


def status_lines(view: View, unit: Unit) -> list[Line]:
    level = view.level
    if level is None:
        now = f"no {view.plan.condition} is set."
    else:
        storm = f", {view.storm_name}" if view.storm_name and level.storm_open else ""
        now = f"{view.plan.title(level.level)} since {view.short(level.at)} ({span(level.at, view.now)}){storm}."
    return [Line(f"{unit.name} status {view.long(view.now)}:", now), *details(view, unit)]


def details(view: View, unit: Unit, brief: bool = False) -> list[Line]:
    """With `brief`, leave out what an alert has just said."""
    family = [each.id for each in view.roster.family(unit)]
    going_on = [runs.incident_line(view, run) for run in runs.incidents(view, unit, below=True)]
    lines = danger.status_lines(view, unit) + capped(going_on, 2, "incidents")
    lines += silence.status_lines(view, unit) + _exceptions(view, unit, family)
    lines += [] if brief else read_backs.status_lines(view, family)
    if others := runs.conditions(view, unit):
        lines.append(Line(text=", ".join(f"{each.name} {each.value}" for each in others) + "."))
    if unit is view.roster.top and not brief:
        lines += muster.readiness_lines(view)
    lines += _attainment(view, unit, brief)
    lines += [] if brief else acknowledgements.status_lines(view, unit)
    lines += muster.muster_lines(view, unit)
    if not brief and view.level and view.level.storm_open and (unit is view.roster.top or unit in view.site.stations):
        lines += net.net_lines(view)
    coming = [each for each in deadlines.waiting(view, family) if not each.overdue(view.now)]
    if coming and not brief:
        deadline, owing = deadlines.grouped(coming)[0]
        who = listed(map(view.roster.name, owing)) if len(owing) < 3 else count(len(owing), "unit")
        lines.append(Line("Next deadline:", f"{view.short(deadline.due)}, {deadline.text} ({who})."))
    return lines + _reports(view, unit) + (forecasts.brief_lines(view) if unit.kind != "tenant" else [])


def _exceptions(view: View, unit: Unit, family: list[str]) -> list[Line]:
    name, level = view.roster.name, view.level
    late = [each for each in deadlines.waiting(view, family) if each.overdue(view.now)]
    words = [
        word for each in family if level and (word := attainment.attained(view, each)) and word.level == level.level
    ]
    troubles = view.state.real.all(Trouble) if unit is view.roster.top else []
    found = {
        "OVERDUE:": [f"{deadline.id} ({listed(map(name, owing), 3)})" for deadline, owing in deadlines.grouped(late)],
        "BLOCKED:": [
            f"{name(each)} {one.measure.id} ({clip(one.mark.why, 40)})"
            for each in family
            for one in measures.checklist(view, each, ["blocked"])
            if one.mark
        ],
        "Attained with exception:": [
            f"{name(word.unit)} ({clip(word.exception, 40)})" for word in words if word.exception
        ],
        "Services down:": [
            f"{former_units.name(view, each.unit, each.seq)} {each.service} {each.status}"
            for each in former_units.services_down(view, former_units.family(view, unit))
        ],
        "Bot trouble:": [f"{each.what} ({clip(each.cause, 60)})" for each in troubles if each.cause],
    }
    lines = [Line(lead, f"{listed(texts, 3)}.") for lead, texts in found.items() if texts]
    return lines + (undelivered.status_lines(view) if unit is view.roster.top else [])


def _attainment(view: View, unit: Unit, brief: bool) -> list[Line]:
    if view.level is None:
        return []
    level, children = view.level.level, view.roster.children(unit)
    own = attainment.attained(view, unit.id)
    centre = view.picture.get(Activation, "", unit.id)
    facts = [
        f"attained {own.level} at {view.short(own.at)}" if own else "nothing attained",
        f"{count(len(measures.unfinished(view, unit.id)), 'measure')} open",
        *([f"centre active {centre.level}".strip()] if centre and centre.active else []),
    ]
    lines = [] if brief else [Line(f"{unit.name}:", ", ".join(facts) + ".")]
    if not children:
        return lines
    behind = attainment.waiting_on(view, unit, level)
    done = [child.name for child in children if child not in behind]
    text = f"{len(done)} of {len(children)}" + (f" ({listed(done, 4)})." if done and behind else ".")
    if behind:
        text += f" Waiting on {listed((_progress(view, child, level, brief) for child in behind), 8)}."
    return [*lines, Line(f"Attained {level}:", text)]


def _progress(view: View, unit: Unit, level: str, brief: bool) -> str:
    own, below = attainment.attained(view, unit.id), view.roster.children(unit)
    facts = [f"at {own.level}"] if own else []
    if below and not brief:
        facts.append(f"{len(below) - len(attainment.waiting_on(view, unit, level))}/{len(below)} units")
    return unit.name + (f" ({', '.join(facts)})" if facts else "")


def _reports(view: View, unit: Unit) -> list[Line]:
    family = former_units.family(view, unit)
    reports = numbered_reports.filed(view, [*numbered_reports.CLOSABLE, "evacuation", "wind"], family)

    def of(kind: str) -> list[numbered_reports.Filed]:
        return [each for each in reports if each.first.type == kind]

    parts = []
    if hurt := tally(each.figures for each in of("casualty")):
        parts.append(hurt.in_words("CASUALTY", "CASUALTIES"))
    if damage := of("damage") + of("equipment"):
        costs = " + ".join(map(str, numbered_reports.total_costs(damage)))
        parts.append(count(len(damage), "damage report") + (f" ({costs} so far)" if costs else ""))
    for kind, noun in (("outage", "outage"), ("road", "road report"), ("sigact", "significant event")):
        if still := sum(not each.closed for each in of(kind)):
            parts.append(f"{count(still, noun)} open")
    if moved := sum(each.figures.get("people", 0) for each in of("evacuation")):
        parts.append(f"{moved} evacuated")
    if winds := [each.first.figures for each in of("wind")]:
        parts.append(f"peak wind {max(max(each.values()) for each in winds)} kt")
    if asked := [each for each in requests.still_open(view, family) if family.handles(each.handlers, each.ask.seq)]:
        late = sum(requests.is_overdue(view, each) for each in asked)
        parts.append(f"{count(len(asked), 'request')} unanswered" + (f" ({late} OVERDUE)" if late else ""))
    if older := numbered_reports.open_from_before(view, family):
        parts.append(f"{len(older)} still open from before this storm")
    return [Line("Reports:", ", ".join(parts) + ".")] if parts else []
