"""The situation in words, under the headings of a situation report. Nothing that was not reported is filled in."""

from collections.abc import Iterable
from functools import partial
from itertools import takewhile

from config.roster import Unit
from watch.duties import former_units, numbered_reports
from watch.duties.casualties import tally
from watch.duties.lineage import Family
from watch.duties.numbered_reports import Filed
from watch.eoc import requests, runs
from watch.facts.centre import Resource, Run
from watch.facts.chat import Action
from watch.ledger.entries import time_order
from watch.ledger.posts import clip, count, listed
from watch.ledger.view import View
from watch.typhoon import muster

UNKNOWN = "Not reported."
# These change with every tick of a checklist, which is no reason to hold a report back.
ALWAYS_MOVING = ("Responding", "Response under way", "Point of contact")


def _said(parts: Iterable[str], most: int = 8) -> str:
    text = listed(parts, most)
    return f"{text}." if text else UNKNOWN


def _reports(view: View, unit: Unit, run: Run | None) -> dict[str, list[Filed]]:
    family = former_units.family(view, unit)
    found = numbered_reports.filed(view, units=family, incident=run.id if run else "")
    return {kind: [each for each in found if each.first.type == kind] for kind in numbered_reports.LETTERS}


def _brief(view: View, reports: Iterable[Filed]) -> list[str]:
    return [
        f"{former_units.name(view, each.first.unit, each.first.seq)}: {clip(each.text, 100)} ({each.first.id})"
        for each in reports
        if not each.closed
    ]


def _casualties(reports: list[Filed]) -> str:
    hurt = tally(each.figures for each in reports)
    blank = f" No count yet in {listed(each.first.id for each in reports if 'people' not in each.figures)}."
    known = f"{hurt.people} in all{hurt.breakdown}." if hurt.people or not hurt.uncounted else ""
    return (known + blank * bool(hurt.uncounted)).strip() if reports else UNKNOWN


def _or_none(view: View, troubles: list[Filed], nothing: list[Filed], kind: str) -> str:
    clear = (
        f"none at {former_units.name(view, each.first.unit, each.first.seq)}"
        for each in nothing
        if each.text.startswith(kind)
    )
    return _said(_brief(view, troubles) or dict.fromkeys(clear))


def subject(view: View, run: Run | None) -> str:
    return run.label if run else view.storm_name or "the present situation"


def situation_report(view: View, unit: Unit, run: Run | None) -> dict[str, str]:
    reports, level, name = _reports(view, unit, run), view.level, partial(former_units.name, view)
    family = former_units.family(view, unit)
    damage = reports["damage"] + reports["equipment"]
    now = [f"{run.text or run.title}; in {run.phase} since {view.long(run.at)}"] if run else []
    now += [f"{view.plan.title(level.level)} since {view.long(level.at)}"] if level and not run else []
    now += [f"{each.name} {each.value}" for each in runs.conditions(view, unit)] + _brief(view, reports["sigact"])
    now += [] if run else [f"{line.lead} {line.text}".rstrip(".") for line in muster.muster_lines(view, unit)]
    places = [
        name(each.first.unit) + (f" bldg {each.building}" if each.building else "")
        for each in damage + reports["outage"]
    ]
    acted = [name(each.unit) for each in _actions(view, family, run)]
    held = [
        each
        for each in view.picture.all(Resource)
        if family.holds(each.unit, each.seq) and each.status == "assigned" and each.incident == (run.id if run else "")
    ]
    moved = {
        what: sum(each.figures.get(what, 0) for each in reports["evacuation"])
        for what in ("people", "aircraft", "ships")
    }
    shelters = [
        f"{name(each.unit)} {each.service} {each.status} {each.comment}".strip()
        for each in former_units.services(view, family)
        if "shelter" in each.service.casefold()
    ]
    costs = " and ".join(map(str, numbered_reports.total_costs(damage)))
    unpriced = sum(each.cost is None for each in damage)
    totals = [
        count(len(damage), "report"),
        *([costs] if costs else []),
        *([f"{unpriced} with no cost yet"] if unpriced else []),
    ]
    return {
        "Current situation": _said(now),
        "Areas affected": _said(dict.fromkeys([name(run.unit), *places] if run else places), 12),
        "Responding": _said(dict.fromkeys(acted + [each.name for each in held]), 12),
        "Casualties": _casualties(reports["casualty"]),
        "Damage": _said(
            totals if damage else dict.fromkeys(f"none at {name(each.first.unit)}" for each in reports["no-damage"])
        ),
        "Evacuations": _said(f"{number} {what}" for what, number in moved.items() if number),
        "Shelters": _said(shelters),
        "Road closures": _or_none(view, reports["road"], reports["none"], "road"),
        "Utility outages": _or_none(view, reports["outage"], reports["none"], "outage"),
        "Comments": "",
    }


def initial_report(view: View, unit: Unit, run: Run | None) -> dict[str, str]:
    family, whole = former_units.family(view, unit), situation_report(view, unit, run)
    needs = [
        each
        for each in requests.still_open(view, family)
        if family.handles(each.handlers, each.ask.seq)
        and each.ask.type == "request"
        and each.ask.incident == (run.id if run else "")
    ]
    began = run.began if run else view.level.at if view.level else None
    return {
        "Type of incident": run.title if run else "Tropical cyclone" if view.level else UNKNOWN,
        "Time": view.long(began) if began else UNKNOWN,
        "Description": whole["Current situation"],
        "Areas affected": whole["Areas affected"],
        "Response under way": _said((clip(each.summary, 60) for each in _actions(view, family, run)[::-1]), 6),
        "Assistance required": _said(f"{clip(each.ask.text)} ({each.ask.id})" for each in needs),
        "Point of contact": _said(view.on_duty(unit)),
        "Comments": "",
    }


def _actions(view: View, family: Family, run: Run | None) -> list[Action]:
    after, tag = (run.after, run.id) if run else (view.storm_began, "")
    found = takewhile(lambda each: each.seq > after, view.picture.newest(Action))
    own = (each for each in found if family.holds(each.unit, each.seq) and each.incident == tag)
    return sorted((each for each in own if each.command != "sitrep"), key=time_order)
