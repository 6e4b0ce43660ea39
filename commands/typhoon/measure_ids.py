"""From the ids that someone typed to the measures that they mean."""

import re
from collections.abc import Sequence

from commands.call import Call
from commands.reading.references import is_measure, take_measures, with_dots
from commands.reading.spans import CHANGERS
from commands.reading.words import Doubt, Refusal, narrow
from config.roster import Unit
from playbooks.checklist import Measure
from playbooks.plan import squeeze
from watch.duties import measures
from watch.duties.measures import Standing
from watch.eoc import runs
from watch.facts.centre import Run
from watch.ledger.posts import listed

MAX_MEASURES = 200
STORM_WORDS = ("storm", "typhoon", "tccor")
Span = tuple[str, str]


def means(typed: str, measure_id: str) -> bool:
    """2.5 may stand for 2.05, but 1.1 is not 1.10, and 3.02 is not 3.2."""
    mine, theirs = typed.casefold().split("."), measure_id.casefold().split(".")
    return len(mine) == len(theirs) and all(
        one.rjust(len(other), "0") == other for one, other in zip(mine, theirs, strict=True)
    )


def read_list(call: Call) -> str | None:
    """The name of a checklist, if one comes next."""
    if is_measure(call.words.peek().partition("-")[0]):
        return None
    books = {squeeze(word): name for name, book in call.desk.site.runnable.items() for word in (name, *book.spoken)}
    books |= dict.fromkeys(STORM_WORDS, STORM_WORDS[0])
    found = call.words.longest(lambda text: books.get(squeeze(text)), 4)
    call.qualifiers()
    return found


def lists_meant(call: Call, unit: Unit, name: str | None) -> list[Run | None]:
    """The checklists that a command could be about. None is the storm's."""
    if call.named_incident:
        return [call.named_incident]
    every = [*runs.incidents(call.desk, unit), *runs.own(call.desk, unit)]
    if name is None:
        return [None, *(run for run in every if run.type != "position" or run.holder == call.message.sender)]
    found: list[Run | None] = [None] if name in STORM_WORDS else [run for run in every if run.playbook == name]
    if not found:
        raise Refusal(f"{unit.name} is not working the {name} checklist. What it has open:", "due")
    return found


def read_ids(call: Call) -> list[Span]:
    """Each id or range of ids, as its first and last."""
    call.words.accept("measure", "measures", "item", "items", "with")
    head, spans = call.head, take_measures(call.words)
    if not spans:
        what = f"{call.quote(call.words.peek())} is not a measure's number." if call.words else "Say which measure."
        if not call.words and call.command.records:
            raise Doubt(what, "next", *_other_meanings(call, head), fix="next")
        raise Doubt(what, *_other_meanings(call, head), fix=call.command.examples[0])
    if len(spans) > MAX_MEASURES:
        raise Refusal(f"One command may name {MAX_MEASURES} measures.")
    return spans


def _other_meanings(call: Call, head: str) -> list[str]:
    """2,05 or 205 for 2.05; the words before the ids; or the whole level."""
    rest = call.words.remaining()
    reading = call.read(rest)
    if ids := reading.all("measure"):
        units = " ".join(f"for {each.value.id}" for each in reading.all("unit")[:1])
        firm = not reading.has(*CHANGERS) or call.command.free_text
        why = rest[: ids[0].start].removesuffix("for ") if call.command.free_text and not units else ""
        return [f"{head} {units} {rest[ids[0].start :]} {why}"] if firm and not reading.has("all") else []
    if (dotted := with_dots(rest)) != rest:
        return [f"{head} {dotted}"]
    level = call.desk.plan.level_called(reading.without(reading.all("all", "filler")))
    whole = (
        call.command.name == "done" and (level or not reading.besides("all", "word")) and len(reading.left("word")) < 2
    )
    return [f"attain {level or ''} {f'for {call.unit.id}' * call.relayed}"] if whole else []


def playbook_of(call: Call, unit: Unit, run: Run | None) -> Sequence[Measure]:
    """All of it, even where a tenant owes only some."""
    site = call.desk.site
    book = site.runnable.get(run.playbook) if run else site.checklist_of.get(unit.id)
    return book.measures if book else ()


def ask_which(call: Call, found: Sequence[Run | None]) -> Refusal:
    words = [runs.word_for(call.desk, run) if run else STORM_WORDS[0] for run in found]
    names = (f"{run.label} ({word})" if run else f"the storm ({word})" for run, word in zip(found, words, strict=True))
    name, _, rest = call.line.partition(" ")
    rest = " ".join(word for word in rest.split(" ") if word.casefold() not in (run.playbook for run in found if run))
    choices = [f"{name} {word} {rest}".strip() for word in reversed(words)]
    return Doubt(f"That could be on {listed(names)}. Say which.", *choices, fix=choices[0])


def resolve(call: Call, unit: Unit, name: str | None, spans: Sequence[Span]) -> tuple[Run | None, list[Standing]]:
    fits, refusals = [], []
    for run in lists_meant(call, unit, name):
        try:
            fits.append((run, _within(call, unit, run, spans)))
        except Refusal as refusal:
            refusals.append(refusal)
    if len(fits) > 1:
        raise ask_which(call, [run for run, _ in fits])
    if not fits:
        raise next((each for each in reversed(refusals) if "is not on the checklist" not in each.cause), refusals[0])
    return fits[0]


def _within(call: Call, unit: Unit, run: Run | None, spans: Sequence[Span]) -> list[Standing]:
    owed = {each.measure.id: each for each in measures.checklist(call.desk, unit.id, run=run)}
    order = list(dict.fromkeys([*(each.id for each in playbook_of(call, unit, run)), *owed]))
    chosen: dict[str, Standing] = {}
    for first, last in spans:
        start, stop = (_place(call, unit, end, order, owed) for end in (first, last))
        if start > stop:
            forwards = _retyped(call, f"{first}-{last}", f"{last}-{first}".upper())
            raise Doubt(
                "That range runs backwards.", forwards, fix=f"{call.command.name} {last.upper()}-{first.upper()}"
            )
        if stop - start >= MAX_MEASURES:
            raise Refusal(f"One command may name {MAX_MEASURES} measures.")
        picked = {name: owed[name] for name in order[start : stop + 1] if name in owed}
        if not picked:
            raise _not_owed(call, unit, run, order[start], order[stop])
        chosen |= picked
    return list(chosen.values())


def _place(call: Call, unit: Unit, typed: str, order: list[str], owed: dict[str, Standing]) -> int:
    if typed.upper() in order:
        return order.index(typed.upper())
    found = sorted((name for name in order if means(typed, name)), key=len)
    if not found:
        raise Refusal(f"{typed.upper()} is not on the checklist of {unit.name}. What is open:", "due")
    dropped_zero = f"{typed}0".upper()
    if len(found[0]) > len(typed) and found[0] in owed and dropped_zero in owed:
        choices = [_retyped(call, typed, each) for each in (found[0], dropped_zero)]
        raise Doubt(
            f"{typed.upper()} could be {found[0]} or {dropped_zero}.", *choices, fix=f"{call.command.name} {found[0]}"
        )
    return order.index(found[0])


def _retyped(call: Call, typed: str, meant: str) -> str:
    return re.sub(rf"(?i)(?<![\w.]){re.escape(typed)}(?!\w)", meant, narrow(call.said), count=1)


def _not_owed(call: Call, unit: Unit, run: Run | None, first: str, last: str) -> Refusal:
    name = first if first == last else f"{first}-{last}"
    own = (
        call.desk.site.measures[unit.id]
        if run is None
        else playbook_of(call, unit, run)
        if unit.kind != "tenant"
        else ()
    )
    if later := next((each for each in own if each.id == first), None):
        when = f"the {later.level} phase" if run else f"{call.desk.plan.condition} {later.level}"
        return Refusal(f"{name} is not due: it belongs to {when}. What is open:", "due")
    return Refusal(f"{name} is not on the checklist of {unit.name}. What is open:", "due")
