"""ICS 201, 209, 211, 213 and 213RR. What the log does not know is left blank."""

import re
from collections.abc import Iterator
from datetime import datetime
from typing import BinaryIO

from reports import figures
from reports.dossier import Dossier
from reports.ics import periods
from reports.ics.logs import incident_name
from reports.pdf import Form
from reports.scope import NothingThere
from watch.duties.casualties import tally
from watch.eoc import requests
from watch.facts.centre import Ask, Objective, Resource, Run, SignIn, Sitrep
from watch.facts.chat import Action
from watch.facts.forecasts import WarningRead
from watch.facts.readiness import LevelSet
from watch.facts.records import OnWatch


def _start(dossier: Dossier, title: str, *labels: str) -> Form:
    """A form, headed by the incident's name, number and start under these labels."""
    form, episode = Form(dossier, title), dossier.episode
    form.sheet()
    values = (episode.title, episode.key, dossier.view.long(episode.began)) if episode else (None, None, None)
    form.boxes(*zip(labels, values, strict=True))
    return form


def _lines(texts: list[str]) -> str | None:
    return "\n".join(texts) or None


def _situation(dossier: Dossier) -> str | None:
    long = dossier.view.long
    states = [
        f"{long(each.at)}: {each.phase if each.open else 'closed'}"
        for each in dossier.facts(Run)
        if each.type == "incident"
    ]
    levels = [f"{long(each.at)}: {dossier.view.plan.title(each.level)}" for each in dossier.facts(LevelSet)]
    return _lines([each.text for each in dossier.facts(Run)[:1] if each.text] + states + levels)


def _requests(dossier: Dossier, *kinds: str) -> list[requests.Pending]:
    return [requests.pending(dossier.view.picture, each) for each in dossier.facts(Ask) if each.type in kinds]


def _resources(dossier: Dossier) -> dict[str, list[Resource]]:
    found: dict[str, list[Resource]] = {}
    for each in dossier.facts(Resource):
        found.setdefault(each.id, []).append(each)
    return found


def _positions(dossier: Dossier) -> list[OnWatch]:
    """As they stood when it closed."""
    closes = [each.seq for each in dossier.facts(LevelSet) if each.closes_storm]
    last = dossier.incident.seq if dossier.incident and not dossier.incident.open else min([dossier.last, *closes])
    turns = (stack for unit in dossier.units for stack in dossier.view.picture.stacks(OnWatch, unit).values())
    held = ([each for each in stack if each.seq <= last] for stack in turns)
    return [stack[-1] for stack in held if stack and stack[-1].user]


def write_201(dossier: Dossier, out: BinaryIO) -> None:
    long = dossier.view.long
    form = _start(
        dossier, "Incident Briefing (ICS 201)", "1. Incident name", "2. Incident number", "3. Date and time initiated"
    )
    form.boxes(("4. Map or sketch", ""), height=70)
    form.boxes(("5. Situation summary and safety briefing", _situation(dossier)))
    form.boxes(("7. Objectives", _lines([each.text for each in dossier.facts(Objective)])))
    form.heading("8. Actions")
    form.table(
        ["Time", "Unit", "Action"],
        [(long(each.at), dossier.name(each.unit), each.summary) for each in dossier.facts(Action)],
        [2.1, 1.7, 6.2],
    )
    form.heading("9. Organization")
    form.table(
        ["Unit", "Position", "Held by"],
        [(dossier.name(each.unit), each.position, each.user or "") for each in _positions(dossier)],
        [1, 1, 1],
    )
    form.heading("10. Resources")
    ordered = [
        (
            each.ask.text,
            each.ask.id,
            long(each.ask.at),
            "",
            "",
            each.outcome.text or each.outcome.step if each.outcome else "open",
        )
        for each in _requests(dossier, "request")
    ]
    arrived = [
        (turns[0].name, name, "", "", long(turns[0].at), f"{turns[-1].status} {turns[-1].place}")
        for name, turns in _resources(dossier).items()
    ]
    form.table(
        ["Resource", "No.", "Ordered", "ETA", "Arrived", "Notes"], ordered + arrived, [2.6, 0.8, 2.1, 0.7, 2.1, 1.9]
    )
    form.list_missing()
    form.sign_off("6. Prepared by")
    form.save(out)


def write_209(dossier: Dossier, out: BinaryIO) -> None:
    view, episode = dossier.view, dossier.episode
    form = _start(dossier, "Incident Status Summary (ICS 209)", "1. Incident name", "2. Incident number", "6. Start")
    released = [each for each in dossier.facts(Sitrep) if each.released and each.unit == dossier.top.id]
    version = "Final" if episode and episode.ended else "Update" if released else "Initial"
    run = next((each for each in dossier.facts(Run) if each.type == "incident"), None)
    period = periods.period_of(dossier, dossier.top.id, episode.ended if episode and episode.ended else view.now)
    form.boxes(
        ("3. Report version", version),
        ("4. Incident commander", ""),
        ("9. Incident definition", run.title if run else "Tropical cyclone"),
    )
    form.boxes(
        ("11. For the period", periods.describe(dossier, period)),
        ("25. Location", dossier.top.name if run else dossier.installation),
        shares=[2, 1],
    )
    events = [
        f"{view.long(each.first.at)}: {each.describe()}"
        for each in figures.reports(dossier, "sigact", "outage", "road")
    ]
    form.boxes(("28. Significant events", _lines([*filter(None, [_situation(dossier)]), *events])))
    damage, hurt, moved = (
        figures.reports(dossier, *kinds) for kinds in (("damage", "equipment"), ("casualty",), ("evacuation",))
    )
    form.boxes(
        (
            "30. Damage",
            _lines([f"{each.first.id} {each.describe()}" for each in damage + figures.reports(dossier, "no-damage")]),
        )
    )
    people = [tally(each.figures for each in hurt).in_words()] * bool(hurt) + [each.describe() for each in moved]
    form.boxes(("31, 32. Public and responder status (not told apart in the log)", _lines(people)))
    weather = [
        f"{each.title}, {each.max_wind} kt, closest {each.outlook.cpa_nm} nm"
        for each in dossier.facts(WarningRead)[-1:]
    ]
    form.boxes(("35. Weather", _lines(weather + [each.describe() for each in figures.reports(dossier, "wind")[-1:]])))
    form.boxes(("37. Objectives", _lines([each.text for each in dossier.facts(Objective)])))
    for label, kind in (("39. Critical resource needs", "request"), ("41. Planned actions", "task")):
        form.boxes(
            (
                label,
                _lines([f"{each.ask.id} {each.ask.text}" for each in _requests(dossier, kind) if each.outcome is None]),
            )
        )
    form.boxes(("45. Costs to date (damage estimates only)", figures.costs(damage) or None))
    form.list_missing()
    form.sign_off("12. Prepared by")
    form.save(out)


def _present(dossier: Dossier) -> Iterator[tuple[SignIn, datetime | None]]:
    """Everyone who was signed in at any time during it, whatever they had signed in for, and when they left."""
    episode = dossier.episode
    end = dossier.incident.seq if dossier.incident and not dossier.incident.open else dossier.last
    for turns in dossier.view.picture.stacks(SignIn).values():
        for each, following in zip(turns, [*turns[1:], None], strict=False):
            overlaps = episode is None or (each.seq <= end and (following is None or following.seq > episode.first))
            if each.present and overlaps and each.unit in dossier.units and (episode or dossier.in_time(each.at)):
                yield each, following.at if following and not following.present else None


def write_211(dossier: Dossier, out: BinaryIO) -> None:
    long = dossier.view.long
    form = _start(dossier, "Incident Check-In List (ICS 211)", "1. Incident name", "2. Incident number", "4. Start")
    form.boxes(("3. Check-in location", ""))
    rows = []
    for each, left in _present(dossier):
        rows.append((each.at, each.user, "1", dossier.name(each.unit), each.position, left))
    for name, turns in _resources(dossier).items():
        task = next((each.note for each in reversed(turns) if each.status == "assigned"), "")
        rows.append(
            (
                turns[0].at,
                f"{turns[0].name} ({name})",
                "",
                dossier.name(turns[0].unit),
                task,
                turns[-1].at if turns[-1].status == "released" else None,
            )
        )
    form.heading("Check-in information")
    head = [
        "5. Person or resource",
        "6. Order no.",
        "7. Checked in",
        "9. People",
        "11. Home unit",
        "14. Assignment",
        "Checked out",
    ]
    table = [
        (what, "", long(at), people, unit, task, long(left) if left else "")
        for at, what, people, unit, task, left in sorted(rows, key=lambda row: row[0])
    ]
    form.table(head, table, [2.5, 0.8, 1.4, 0.9, 1.4, 1.7, 1.4])
    form.missing += [
        "Leader, contact, departure point and travel (blocks 8, 10, 12, 13)",
        *["Anyone's check-in"] * (not rows),
    ]
    form.list_missing()
    form.sign_off("17. Prepared by")
    form.save(out)


def _each_ask(dossier: Dossier, noun: str, *kinds: str) -> list[requests.Pending]:
    if found := _requests(dossier, *kinds):
        return found
    raise NothingThere(f"no {noun} is logged for {dossier.title}")


def _handling(dossier: Dossier, each: requests.Pending) -> str:
    steps = (
        f"{dossier.view.long(move.at)}, {dossier.name(move.unit)}: "
        f"{move.step}{f' to {dossier.name(move.to)}' if move.to else ''}. {move.text}"
        for move in each.moves
    )
    return "\n".join(steps)


def write_213(dossier: Dossier, out: BinaryIO) -> None:
    form = Form(dossier, "General Message (ICS 213)")
    for each in _each_ask(dossier, "message, task or request for information", "message", "rfi", "task"):
        ask, (time, zone, day) = each.ask, dossier.view.long(each.ask.at).split(" ", 2)
        form.sheet()
        form.boxes(("1. Incident name", incident_name(dossier)))
        form.boxes(("2. To", dossier.name(ask.to)), ("3. From", f"{dossier.name(ask.unit)}, {ask.by}"))
        subject = f"{ask.id}, {requests.KINDS[ask.type].noun}" + (
            f", due {dossier.view.long(ask.due)}" if ask.due else ""
        )
        form.boxes(("4. Subject", subject), ("5. Date", day), ("6. Time", f"{time} {zone}"), shares=[4, 1, 1])
        form.boxes(("7. Message", ask.text), height=50)
        form.sign_off("8. Approved by")
        form.boxes(("9. Reply", _handling(dossier, each) or None), height=50)
        form.boxes(("10. Replied by", each.outcome.by if each.outcome else ""), ("Signature", ""))
        form.list_missing()
    form.save(out)


def write_213rr(dossier: Dossier, out: BinaryIO) -> None:
    form, long = Form(dossier, "Resource Request Message (ICS 213RR)"), dossier.view.long
    for each in _each_ask(dossier, "resource request", "request"):
        ask, quantity = (
            each.ask,
            re.match(
                r"([0-9]{1,6}) ?x? "
                r"(?!(?:k?w|kva|v|volts?|amps?|tons?|ft|f[oe]+t|m|met\w+|gal\w*|lit\w+|lbs?|kg|inch\w*)\b)",
                each.ask.text,
                re.I,
            ),
        )
        form.sheet()
        form.boxes(
            ("1. Incident name", incident_name(dossier)),
            ("2. Date and time", long(ask.at)),
            ("3. Request number", ask.id),
        )
        form.heading("4. Order")
        head = ["Qty", "Kind", "Type", "Description", "Arrival requested", "Estimated", "Cost"]
        form.table(
            head,
            [(quantity[1] if quantity else "", "", "", ask.text, long(ask.due) if ask.due else "", "", "")],
            [0.6, 0.7, 0.7, 4, 2.1, 1.2, 0.8],
        )
        form.boxes(("5. Delivery location", ""), ("6. Substitutes or sources", ""))
        form.boxes(
            ("7. Requested by", f"{dossier.name(ask.unit)}, {ask.by}"), ("8. Priority", ask.priority), shares=[2, 1]
        )
        form.sign_off("9. Section chief approval")
        form.heading("Logistics")
        filled = each.outcome if each.outcome and each.outcome.step == "answered" else None
        form.boxes(("10. Order number", ""), ("12. Supplier", dossier.name(filled.unit) if filled else None))
        form.boxes(("13. Notes", _handling(dossier, each)), height=20)
        form.sign_off("14-16. Logistics approval")
        form.heading("Finance")
        form.boxes(("17. Reply or comments", ""), height=20)
        form.sign_off("18, 19. Finance")
        form.list_missing()
    form.save(out)
