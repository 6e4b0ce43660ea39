"""Which report a command means."""

from commands.call import Call
from commands.intake.privacy import names_someone_hurt
from commands.reading.references import entry_number, reference
from commands.reading.words import Doubt, Refusal
from commands.registry import Aim
from watch.duties import former_units, numbered_reports
from watch.duties.numbered_reports import Filed, is_casualty
from watch.facts.chat import Action


def report_id(word: str) -> str | None:
    return reference(word, numbered_reports.LETTERS.values())


def named_report(call: Call) -> Filed:
    name = call.words.longest(report_id, 2)
    if name is None:
        raise _which(call)
    call.qualifiers(before_text=call.command.free_text)
    if found := numbered_reports.find(call.desk.picture, name):
        # Whatever is said of a merged report is said of the one that took it in.
        found = numbered_reports.kept(call.desk.picture, found)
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


def aim_at_a_report(call: Call) -> Aim:
    """With no letter, or no number that exists, it may be for any of the unit's casualty reports."""
    name = call.words.longest(report_id, 2)
    if name and (is_casualty(name) or numbered_reports.find(call.desk.picture, name)):
        return Aim.SURELY if is_casualty(name) else Aim.ELSEWHERE
    desk, number = call.desk, entry_number(call.words.peek())
    family = former_units.family(desk, call.echelon)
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
