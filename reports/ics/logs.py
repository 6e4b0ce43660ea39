"""ICS 214, the activity log, and ICS 309, the communications log."""

from datetime import datetime
from typing import BinaryIO, NamedTuple

from reports import figures
from reports.dossier import Dossier
from reports.ics import periods
from reports.pdf import Form
from reports.scope import NothingThere
from watch.facts.chat import Action, Undone
from watch.facts.readiness import LevelSet
from watch.facts.records import OnWatch


class Activity(NamedTuple):
    at: datetime
    text: str
    by: str = ""


def incident_name(dossier: Dossier) -> str | None:
    return dossier.episode.title if dossier.episode else None


def _holder(dossier: Dossier, action: Action, position: str) -> bool:
    turns = dossier.view.picture
    for unit in dossier.chain(action.unit):
        held = [each for each in turns.history(OnWatch, unit, position.casefold()) if each.seq < action.seq]
        if held and held[-1].user == action.by:
            return True
    return False


def _activities(dossier: Dossier) -> dict[str, list[Activity]]:
    position, found = dossier.selection.position, dict[str, list[Activity]]()
    for action in dossier.facts(Action):
        if position is None or _holder(dossier, action, position):
            found.setdefault(action.unit, []).append(
                Activity(action.at, f"{action.summary} (#{action.number})", action.by)
            )
    for undone in dossier.facts(Undone) if position is None else ():
        text = f"CORRECTION: #{undone.number} withdrawn ({undone.summary})" + (f": {undone.why}" if undone.why else "")
        found.setdefault(undone.unit, []).append(Activity(undone.at, text, undone.by))
    levels = [Activity(each.at, f"{dossier.view.plan.title(each.level)} in force") for each in dossier.facts(LevelSet)]
    return {
        unit: found[unit] + (levels if dossier.roster[unit].parent else []) for unit in dossier.units if unit in found
    }


def write_214(dossier: Dossier, out: BinaryIO) -> None:
    view, form, position = dossier.view, Form(dossier, "Activity Log (ICS 214)"), dossier.selection.position
    activities = _activities(dossier)
    if position and not activities:
        held = sorted({each.position for each in dossier.facts(OnWatch)})
        raise NothingThere(
            f"nothing was recorded by a {position}. The positions taken were: {', '.join(held) or 'none'}"
        )
    for unit, done in activities.items():
        for period, rows in periods.by_period(dossier, unit, done, lambda each: each.at):
            if not any(each.by for each in rows):
                continue
            form.sheet()
            form.boxes(
                ("1. Incident name", incident_name(dossier)),
                ("2. Operational period", periods.describe(dossier, period)),
                shares=[1, 2],
            )
            people = ", ".join(dict.fromkeys(each.by for each in rows if each.by))
            form.boxes(
                ("3. Name", people),
                ("4. ICS position", position or ""),
                ("5. Home agency and unit", dossier.name(unit)),
            )
            form.boxes(("6. Resources assigned", ""))
            form.heading("7. Activity log")
            form.table(
                ["Date and time", "Notable activities", "Entered by"],
                [(view.long(each.at), each.text, each.by) for each in rows],
                [2.1, 5.4, 2.5],
            )
            form.sign_off("8. Prepared by")
    if not activities:
        form.sheet()
    if idle := [unit.name for unit in dossier.units.values() if unit.id not in activities and not position]:
        form.missing.append(f"Any activity by {', '.join(idle)}")
    form.save(out)


def write_309(dossier: Dossier, out: BinaryIO) -> None:
    view, form, net = dossier.view, Form(dossier, "Communications Log (ICS 309)"), dossier.view.plan.net
    control = next(unit for unit in dossier.roster.values() if unit.parent is None)
    traffic: list[tuple[datetime, str, str, str]] = []
    for check, answers in figures.checks(dossier):
        call = "Scheduled radio check" if check.reason == "schedule" else "Radio check on change of level"
        traffic.append(
            (
                check.due,
                control.name,
                "All stations",
                call + (": MISSED, not called, as the bot was down" if check.missed else ""),
            )
        )
        for station, answer in answers.items():
            said = (
                "No answer logged" if answer is None else "Check good" if answer.ok else f"Check FAILED: {answer.why}"
            )
            logged = f" (logged by {answer.by})" if answer else ""
            traffic.append(
                (max(answer.at, check.due) if answer else check.due, dossier.name(station), control.name, said + logged)
            )
    for period, rows in periods.by_period(dossier, control.id, traffic, lambda each: each[0]):
        form.sheet()
        form.boxes(
            ("1. Incident name", incident_name(dossier)),
            ("2. Operational period", periods.describe(dossier, period)),
            shares=[1, 2],
        )
        form.boxes(("3. Net name", f"{net.name}: {net.channel}"), ("4. Operator", ""), shares=[2, 1])
        form.heading("5. Log")
        form.table(
            ["Time", "From", "To", "Message"], [(view.long(at), *rest) for at, *rest in rows], [2.1, 1.7, 1.5, 4.7]
        )
        form.sign_off("6. Prepared by")
    if not traffic:
        form.sheet()
        form.note("No radio check was called.")
    form.save(out)
