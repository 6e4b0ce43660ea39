"""Telling a report that was sent twice from a second report."""

from datetime import datetime, timedelta
from itertools import takewhile

from commands.call import Call
from commands.call.sent_twice import is_from_an_earlier_message, is_recent, recorded_as_a_repeat, same_words
from commands.reading.words import Doubt
from commands.reporting.report_types import Draft
from config.roster import Unit
from watch.duties import former_units, numbered_reports
from watch.duties.numbered_reports import ADDED_UP, Filed
from watch.facts.chat import Action, RosterLoaded
from watch.facts.readiness import DeadlineOpened, LevelSet
from watch.facts.records import Identity, Report, ReportUpdated
from watch.ledger.entries import Lookup
from watch.ledger.posts import Line, say

# Of one person's entries since a casualty report, among which its identity is looked for.
MOST_SINCE = 2_000


def original(call: Call, unit: Unit, kind: str, draft: Draft, at: datetime | None = None) -> Filed | None:
    """The newest report that this one only repeats. `at` is the time that it was said to be as of."""
    if kind in ("no-damage", "none") or draft.figures == {"people": 0}:
        # It adds to no total, and each is a fresh word that all is well.
        return None
    desk = call.desk
    newest = desk.picture.newest(Report, numbered_reports.LETTERS[kind])
    oldest = desk.wall - timedelta(days=1)
    for first in takewhile(lambda each: datetime.fromisoformat(each.logged) > oldest, newest):
        if (
            (first.building, first.cost, first.figures) == (draft.building, draft.cost, draft.figures)
            and is_recent(call, first)
            and is_from_an_earlier_message(call, first)
            and former_units.successor(desk, first.unit, first.seq) is unit
            and same_words(first.text, draft.text)
            and (at is None or abs(at - first.at) < timedelta(minutes=1))
            and _still_says_it(call, unit, report := numbered_reports.with_updates(desk.picture, first), draft)
        ):
            return report
    return None


def _still_says_it(call: Call, unit: Unit, report: Filed, draft: Draft) -> bool:
    desk, first, file = call.desk, report.first, call.kept_file
    standing = numbered_reports.kept(desk.picture, report)
    if standing.closed or call.incident not in (first.incident, report.incident):
        return False
    if first.seq < desk.storm_began and not report.incident:
        return False
    # A file still on its way is given to the report that its own message made.
    if call.message.file and (file is None or not (first.text or first.building or first.type == "casualty")):
        return file is not None and file.sha256 in [each.sha256 for each in report.files]
    if first.type not in ADDED_UP:
        return not _is_overtaken(call, unit, first)
    return first.type != "casualty" or _is_the_same_casualty(call, first, draft)


def _is_overtaken(call: Call, unit: Unit, first: Report) -> bool:
    """A figure is news again after a new call for it, or after another from the unit or one below it."""
    desk = call.desk
    changes = (*desk.picture.all(DeadlineOpened), desk.picture.get(LevelSet), desk.state.real.get(RosterLoaded))
    later = numbered_reports.filed(desk, [first.type], former_units.family(desk, unit), first.seq, incident=None)
    return bool(later) or any(each and each.seq > first.seq for each in changes)


def _is_the_same_casualty(call: Call, first: Report, draft: Draft) -> bool:
    """Only the sender's own, so that nobody learns a name by guessing it. Once added to, it is known to be in."""
    since = takewhile(lambda each: each.seq > first.seq, call.desk.picture.newest(Action))
    if first.by != call.message.sender or any(each.report == first.id and each.command == "update" for each in since):
        return False
    said = identity_of(call, first) or Identity(report=first.id, text="")
    same_file = call.kept_file is None or (said.file is not None and said.file.sha256 == call.kept_file.sha256)
    return same_file and same_words(said.text, draft.identity)


def identity_of(call: Call, report: Report) -> Identity | None:
    """What came with the report itself. It is in the log alone, as the next entry."""
    desk = call.desk
    stored = desk.recall(Lookup(who=report.by, after=report.seq, limit=MOST_SINCE))
    entry = next((each for each in (*desk.entries, *stored) if each.seq == report.seq + 1), None)
    return Identity.of(entry) if entry and entry.kind == Identity.kind and entry.body else None


def count_once(call: Call, unit: Unit, report: Filed) -> list[Line]:
    desk, first, file = call.desk, report.first, call.kept_file
    attach = file and first.type != "casualty" and file.sha256 not in [each.sha256 for each in report.files]
    if attach:
        desk.record(ReportUpdated(id=first.id, at=call.at, file=file))
    lines = [
        recorded_as_a_repeat(call, unit, f"same as {first.id} of {desk.short(first.at)}, so it counts once", first.id)
    ]
    lines += [say(f"File attached to {first.id}.")] if attach else []
    again = f"report another {first.id}"
    if first.type == "casualty":
        # A question is asked again, and then shown to the watch, so a second casualty cannot go unnoticed.
        call.ask(Doubt("If it is ANOTHER casualty, it is NOT counted yet.", again, fix=again))
        return lines
    return [*lines, say("If it is another one, count it again:", again)]
