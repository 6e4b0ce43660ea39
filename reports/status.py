"""The picture as JSON. Its keys are a promise: add to them, and never take one away."""

from datetime import UTC, datetime
from typing import Any

from config.roster import Unit
from watch.duties import deadlines, former_units, lapsed_counts, measures, numbered_reports, read_backs, undelivered
from watch.duties.casualties import tally
from watch.eoc import requests, runs
from watch.facts.centre import Resource, Run
from watch.facts.chat import Trouble
from watch.facts.records import Activation, Cost, OnWatch
from watch.ledger.view import View
from watch.typhoon import attainment, boards, danger, forecasts, muster, net, silence

Json = dict[str, Any]


def iso(moment: datetime | None) -> str | None:
    return moment.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ") if moment else None


def amount(cost: Cost | None) -> int | float | None:
    return None if cost is None else int(cost.amount) if cost.amount == int(cost.amount) else float(cost.amount)


def status(view: View) -> Json:
    """During a drill this is the drill's picture, and the real one is under `real`."""
    level = view.level
    units = former_units.family(view, view.roster.top)
    first_storm = level is None or level.storm <= 1
    # Before the first storm there was no other for a report to belong to.
    reports = numbered_reports.filed(view, after=0 if first_storm else None, incident=None)
    picture = {
        "tccor": level.level if level else None,
        "since": iso(level.at) if level else None,
        "exercise": view.exercise,
        "now": iso(view.now),
        "seq": view.state.seq,
        "storm": {"number": level.storm, "name": view.storm_name, "open": level.storm_open}
        if level and level.storm
        else None,
        "in_force": list(level.in_force) if level else [],
        "units": {unit.id: _unit(view, unit, muster.muster(view, unit)) for unit in view.roster.units},
        "lmr": _net(view),
        "deadlines": [_deadline(view, each) for each in deadlines.clocks(view)],
        "reports": [_report(view, each) for each in reports],
        "open_from_before": []
        if first_storm
        else [_report(view, each) for each in numbered_reports.open_from_before(view, units)],
        "casualties": _casualties(reports),
        "services_down": [
            {"unit": _id_now(view, each.unit, each.seq), "service": each.service, "status": each.status}
            for each in former_units.services_down(view, units)
        ],
        "danger": [
            {"unit": each.unit, "kind": each.kind, "report": each.report.id, "people": each.people}
            for each in danger.standing(view, view.roster.top)
        ],
        "silent": silence.silent(view, (unit.id for unit in view.roster.units)),
        "incidents": [_incident(view, each) for each in runs.incidents(view)],
        "requests": [_ask(view, each) for each in requests.still_open(view)],
        "resources": [each.model_dump(mode="json") for each in view.picture.all(Resource) if each.status != "released"],
        "readiness": {
            camp: bool(each.figures["ready"]) if each else None for camp, each in muster.readiness(view).items()
        },
        "forecasts": [
            each.model_dump(mode="json", exclude={"text", "fingerprint"}) | {"stale": forecasts.is_stale(view, each)}
            for each in forecasts.current(view)
        ],
        "read_backs": [
            {
                "to": each.to,
                "choices": ["\n".join(each.prefix + line for line in choice.split("\n")) for choice in each.choices],
                "asked": iso(each.asked),
            }
            for each, _, _ in read_backs.still_open(view)
        ],
        "set_aside": [each.model_dump(exclude={"state"}) for each in undelivered.set_aside(view)],
        "troubles": {each.what: each.cause for each in view.state.real.all(Trouble) if each.cause},
    }
    return picture | ({"real": status(View(view.site, view.state, view.wall))} if view.exercise else {})


def _unit(view: View, unit: Unit, people: muster.Muster) -> Json:
    word, checklist = attainment.attained(view, unit.id), measures.checklist(view, unit.id)
    centre = view.picture.get(Activation, "", unit.id)
    return {
        "name": unit.name,
        "kind": unit.kind,
        "parent": unit.parent,
        "attained": word.level if word else None,
        "attained_at": iso(word.at) if word else None,
        "exception": (word.exception or None) if word else None,
        "open": [each.measure.id for each in checklist if each.status in measures.UNFINISHED],
        **{
            state: [each.measure.id for each in checklist if each.status == state]
            for state in ("done", "na", "blocked", "attested", "lapsed", "overtaken")
        },
        "accountability": {
            "accounted": people.accounted if people.reports else None,
            "assigned": people.assigned if people.reports else None,
            "silent": people.silent,
        },
        "lapsed_counts": {each.id: lapsed_counts.unaccounted(each) for each in lapsed_counts.short(view, unit)},
        "services": {
            each.service: {"status": each.status, "comment": each.comment}
            for each in former_units.own_services(view, unit)
        },
        "gates": {name: each.status if each else None for name, each in boards.gates(view, unit).items()},
        "conditions": {each.name: each.value for each in runs.conditions(view, unit)},
        "eoc": (centre.level or "active") if centre and centre.active else None,
        "on_watch": {each.position: each.user for each in view.picture.all(OnWatch, unit.id) if each.user},
    }


def _net(view: View) -> Json:
    check = net.current_check(view)
    answers = net.answers(view, check) if check else {}
    return {
        "open": net.is_open(view),
        "next": iso(net.next_check(view)),
        "last": iso(check.due) if check else None,
        "heard": [name for name, each in answers.items() if each.ok],
        "failed": [name for name, each in answers.items() if not each.ok],
        "silent": net.silent(view, check) if check else [],
    }


def _deadline(view: View, clock: deadlines.Clock) -> Json:
    return {
        "id": clock.deadline.id,
        "unit": clock.unit,
        "due": iso(clock.deadline.due),
        "met": iso(clock.met.at) if clock.met else None,
        "text": clock.deadline.text,
        "opened": iso(clock.deadline.at),
        "late": clock.late,
        "overdue": clock.overdue(view.now),
        "replaced": clock.replaced,
        "advisory": clock.deadline.advisory,
    }


def _report(view: View, report: numbered_reports.Filed) -> Json:
    first = report.first
    return {
        "id": first.id,
        "type": first.type,
        "unit": _id_now(view, first.unit, first.seq),
        "reported_as": first.unit,
        "counts_for": [each.id for each in former_units.keepers(view, first.unit, first.seq)],
        "building": report.building,
        "text": report.text,
        "cost": amount(report.cost),
        "currency": report.cost.currency if report.cost else None,
        "at": iso(first.at),
        "figures": report.figures,
        "closed": report.closed,
        "incident": report.incident or None,
        "see": first.see,
        "merged": report.ids[1:],
        "files": [each.sha256 for each in report.files],
    }


def _id_now(view: View, unit: str, seq: int) -> str:
    now = former_units.successor(view, unit, seq)
    return now.id if now else unit


def _casualties(reports: list[numbered_reports.Filed]) -> Json | None:
    said = [each.figures for each in reports if each.first.type == "casualty"]
    hurt = tally(said)
    return {"people": hurt.people, **hurt.states, "uncounted_reports": hurt.uncounted} if said else None


def _incident(view: View, run: Run) -> Json:
    lists = {unit.id: measures.checklist(view, unit.id, run=run) for unit in runs.owing(view, run)}
    states = {"open": measures.UNFINISHED, "done": ("done",)}
    units = {
        unit: {name: [each.measure.id for each in owed if each.status in wanted] for name, wanted in states.items()}
        for unit, owed in lists.items()
    }
    return {
        "id": run.id,
        "playbook": run.playbook,
        "text": run.text,
        "unit": run.unit,
        "phase": run.phase,
        "since": iso(run.began),
        "units": units,
    }


def _ask(view: View, each: requests.Pending) -> Json:
    ask = each.ask
    about = {
        "id": ask.id,
        "type": ask.type,
        "from": _id_now(view, ask.unit, ask.seq),
        "to": _id_now(view, each.holder, ask.seq),
        "text": ask.text,
        "incident": ask.incident or None,
    }
    return about | {"due": iso(ask.due), "overdue": requests.is_overdue(view, each), "priority": ask.priority}
