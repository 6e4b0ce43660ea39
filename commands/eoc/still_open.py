"""What is still open under something that is being closed. Closing it ends none of these."""

from collections.abc import Iterable

from config.roster import Unit
from watch.duties import deadlines, former_units, measures, numbered_reports
from watch.eoc import reminders, requests, runs
from watch.facts.centre import Meeting, PeriodsSet, Resource, Run, SignIn
from watch.facts.records import OnWatch
from watch.ledger.posts import Line, clip, item, listed
from watch.ledger.view import View
from watch.typhoon import danger

MOST = 12


def of_incident(view: View, run: Run) -> list[Line]:
    reports = numbered_reports.filed(view, numbered_reports.CLOSABLE, incident=run.id)
    asked = (each.ask.id for each in requests.still_open(view) if each.ask.incident == run.id)
    present = (each.user for each in view.picture.all(SignIn) if each.present and each.incident == run.id)
    missing = (each for each in danger.standing(view, view.roster.top) if each.kind == "missing")
    short = (f"{each.people} of {each.name} ({each.report.id})" for each in missing if each.report.incident == run.id)
    return _headed(
        f"Still open under {run.id}",
        *_resources(each for each in view.picture.all(Resource) if each.incident == run.id),
        *_row("NOT ACCOUNTED FOR", short, "danger"),
        *_row("Unanswered", asked, "requests"),
        *_row("Reports", (each.first.id for each in reports if not each.closed), f"reports {run.id} open"),
        *_row("Signed in", present),
    )


def of_centre(view: View, unit: Unit) -> list[Line]:
    periods = view.picture.get(PeriodsSet, "", unit.id)
    meetings = (f"{each.daily:%H%M} {each.title}" for each in view.picture.all(Meeting, unit.id) if each.held)
    return _headed(
        "Still open",
        *_owed_by(view, unit),
        *_row("On watch", (each.position for each in view.picture.all(OnWatch, unit.id) if each.user), "watch"),
        *_row("Signed in", (each.user for each in view.picture.all(SignIn) if each.present and each.unit == unit.id)),
        *_row("Periods", [f"{periods.hours} h"] if periods and periods.hours else [], "period off"),
        *_row("Meetings", meetings, "rhythm clear"),
    )


def of_watch(view: View, unit: Unit, user: str) -> list[Line]:
    return _headed("Still open", *_owed_by(view, unit), *reminders_of(view, user))


def open_reports(view: View, unit: Unit) -> list[str]:
    """Of the unit and those below it, under the storm or any incident."""
    family = former_units.family(view, unit)
    every = numbered_reports.open_from_before(view, family)
    every += numbered_reports.filed(view, numbered_reports.CLOSABLE, family, incident=None)
    return [each.first.id for each in every if not each.closed]


def resources_of(view: View, unit: Unit) -> list[Line]:
    family = former_units.family(view, unit)
    return _resources(each for each in view.picture.all(Resource) if each.unit in family)


def reminders_of(view: View, user: str) -> list[Line]:
    """Those that wake this person alone, and so will not reach a relief. None from a direct chat is shown."""
    own = (each for each in reminders.waiting(view) if reminders.whom(each) == user)
    shared = (each for each in own if each.unit or each.room in view.roster.rooms)
    return _row(
        f"Reminders for {user} alone", (view.short(reminders.next_due(view, each)) for each in shared), "remind"
    )


def _owed_by(view: View, unit: Unit) -> list[Line]:
    clocks = dict.fromkeys(view.short(each.deadline.due) for each in deadlines.waiting(view, [unit.id]))
    return [
        *_row("Incidents", (each.label for each in runs.incidents(view, unit, below=True)), "incidents"),
        *resources_of(view, unit),
        *_row(
            "Unanswered",
            (each.ask.id for each in requests.still_open(view, former_units.family(view, unit))),
            "requests",
        ),
        *_row("Reports", open_reports(view, unit), "reports open"),
        *_row("Measures", (each.measure.id for each in measures.unfinished(view, unit.id)), "due"),
        *_row("Deadlines", clocks, "deadlines"),
    ]


def _resources(every: Iterable[Resource]) -> list[Line]:
    held = sorted((each for each in every if each.status != "released"), key=lambda each: each.status != "assigned")
    return _row("Resources", (f"{each.id} {clip(each.name, 24)} ({each.status})" for each in held), "resource")


def _row(heading: str, names: Iterable[str], command: str = "") -> list[Line]:
    return [item(f"{text}.", f"{heading}:", command)] if (text := listed(names, MOST)) else []


def _headed(heading: str, *rows: Line) -> list[Line]:
    return [Line(heading), *rows] if rows else []
