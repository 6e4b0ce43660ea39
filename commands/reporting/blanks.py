"""The questions that follow a report which was numbered and passed up with something still in doubt."""

from commands.call import Call
from commands.reading.figures.casualties import in_words
from commands.reading.words import Doubt, Refusal
from commands.reporting.report_types import Draft
from watch.ledger.posts import Line, listed, say


def ask_about_figures(call: Call, kind: str, report: str, draft: Draft) -> None:
    example = f"update {report} {'<number> injured' if kind == 'casualty' else '<text>'}"
    for cause, updates in draft.blanks:
        choices = (f"update {report} {each}" for each in updates)
        call.ask(Doubt(f"{cause} It is left blank in {report}.", *choices, fix=example))


def ask_about_time(call: Call, kind: str, reports: list[str], draft: Draft, doubt: Refusal) -> list[Line]:
    digits = call.time_typed.rpartition(" ")[2]
    if digits.isdigit() and call.time_typed in draft.text:
        # It was left in the text, to be read as a place.
        return []
    if kind in ("damage", "outage") and not draft.building and digits.isdigit():
        call.ask(Doubt(f"Is {digits} the building?", f"update {reports[0]} bldg {digits}"))
    cause = f"{doubt.cause.partition(' If ')[0]} It is entered as of {'then' if call.backdated else 'now'}."
    again = [
        _casualty(draft, f"{call.relay} {each}") if kind == "casualty" else call.said.replace(call.time_typed, each, 1)
        for each in ([""] if call.backdated else call.other_times)
    ]
    if again:
        call.ask(Doubt(cause, *(_in_place_of(reports, each) for each in again)))
    return [] if again else [say(cause)]


def ask_if_late(call: Call, kind: str, reports: list[str], draft: Draft) -> None:
    name, _, rest = call.said.partition(" ")
    again = (
        _casualty(draft, f"{call.relay} at {each}") if kind == "casualty" else f"{name} at {each} {rest}"
        for each in call.may_be_at
    )
    cause = f"It is entered as of now, and mentions {listed(call.may_be_at)}."
    call.ask(Doubt(cause, *(_in_place_of(reports, each) for each in again)))


def ask_about_unit(call: Call, kind: str, reports: list[str], draft: Draft) -> None:
    again = (
        _casualty(draft, f"for {unit.id} {call.time_typed}") if kind == "casualty" else call.for_unit(unit)
        for unit in call.may_be_for
    )
    cause = f"It is entered for {call.unit.name}, and names {listed(unit.name for unit in call.may_be_for)}."
    call.ask(Doubt(cause, *(_in_place_of(reports, each) for each in again)))


def _casualty(draft: Draft, qualifiers: str) -> str:
    """By its figures alone, since a question never repeats who is hurt."""
    return f"report casualty {qualifiers} {in_words(draft.figures) if draft.figures else 'unknown'}"


def _in_place_of(reports: list[str], command: str) -> list[str]:
    return [*(f"undo {each}" for each in reports), command]
