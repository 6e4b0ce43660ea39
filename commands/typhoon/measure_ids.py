"""From the ids that someone typed to the measures that they mean."""

import re
from collections.abc import Collection, Sequence

from commands.call import Call
from commands.reading.references import is_measure, take_measures, with_dots
from commands.reading.spans import CHANGERS
from commands.reading.words import Doubt, Refusal, narrow
from config.owed import prefix_of
from config.roster import Unit
from playbooks.checklist import Measure
from playbooks.marks import when_it_holds
from playbooks.plan import squeeze
from watch.duties import measures
from watch.duties.measures import Standing
from watch.eoc import runs
from watch.facts.centre import Run
from watch.ledger.posts import listed
from watch.typhoon import calendar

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
    head, prefix = call.head, _prefix_named(call)
    spans = [(prefix + first, prefix + last) for first, last in take_measures(call.words)]
    if not spans:
        what = f"{call.quote(call.words.peek())} is not a measure's number." if call.words else "Say which measure."
        if not call.words and call.command.records:
            raise Doubt(what, "next", *_other_meanings(call, head), fix="next")
        raise Doubt(what, *_other_meanings(call, head), fix=call.command.examples[0])
    if len(spans) > MAX_MEASURES:
        raise Refusal(f"One command may name {MAX_MEASURES} measures.")
    return spans


def _prefix_named(call: Call) -> str:
    """The name of a storm's checklist, before an id, stands for that list's prefix."""
    if is_measure(call.words.peek(1).partition("-")[0]):
        for book in call.desk.site.checklists.values():
            names = map(squeeze, (book.name, prefix_of(book), *book.spoken))
            if squeeze(call.words.peek()) in names and call.desk.roster.called(call.words.peek()) is None:
                call.words.take()
                return f"{prefix_of(book).lower()}."
    return ""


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


def _named(typed: str, order: Sequence[str], own: Collection[str]) -> list[str]:
    """The ids that could be meant, likeliest first. A bare id is of the unit's own checklist, if that has it."""
    if typed.upper() in order:
        return [typed.upper()]
    found = sorted((name for name in order if means(typed, name)), key=len)
    undotted = [name for name in order if name not in own and name.replace(".", "", 1) == typed.upper()]
    return found or _of_added_lists(typed, order, own) or undotted


def _of_added_lists(typed: str, order: Sequence[str], own: Collection[str]) -> list[str]:
    return [name for name in order if name not in own and means(typed, name.partition(".")[2])]


def _less_own_prefix(call: Call, unit: Unit, typed: str, ids: Collection[str]) -> str:
    """B.2.14 is plain 2.14 to a unit whose own checklist is the bulletin's."""
    book, (prefix, _, rest) = call.desk.site.checklist_of.get(unit.id), typed.upper().partition(".")
    return rest if book and prefix == prefix_of(book) and "." in rest and typed.upper() not in ids else typed


def _own_ids(call: Call, unit: Unit, run: Run | None) -> set[str]:
    whole = call.desk.site.checklist_of.get(unit.id)
    book = call.desk.site.checklists.get(whole.name) if whole and not run else None
    return {each.id for each in (book.measures if book else playbook_of(call, unit, run))}


def _covering(call: Call, unit: Unit, run: Run | None) -> dict[str, str]:
    """For each measure that another stands for, that other."""
    return {name: each.id for each in (() if run else call.desk.site.measures[unit.id]) for name in each.covers}


def look_up(call: Call, unit: Unit, run: Run | None, typed: str) -> Measure | None:
    book = {each.id: each for each in playbook_of(call, unit, run)}
    found = _named(_less_own_prefix(call, unit, typed, book), list(book), _own_ids(call, unit, run))
    return book[_covering(call, unit, run).get(found[0], found[0])] if found else None


def _within(call: Call, unit: Unit, run: Run | None, spans: Sequence[Span]) -> list[Standing]:
    desk = call.desk
    owed = {each.measure.id: each for each in measures.checklist(desk, unit.id, run=run)}
    listed_ids = [each.id for each in playbook_of(call, unit, run)]
    order, own = list(dict.fromkeys([*listed_ids, *owed])), _own_ids(call, unit, run) | (owed.keys() - listed_ids)
    covering, seasonal = _covering(call, unit, run), {} if run else calendar.workable(desk, unit)
    chosen: dict[str, Standing] = {}
    for first, last in spans:
        start = _place(call, unit, first, order, own, owed)
        # In B.2.09-2.11 the prefix is said once.
        bare = order[start] not in own and last.count(".") < first.count(".")
        stop = _place(call, unit, f"{order[start].partition('.')[0]}.{last}" if bare else last, order, own, owed)
        if len({name.partition(".")[0] * (name not in own) for name in (order[start], order[stop])}) > 1:
            raise Refusal(f"{order[start]} and {order[stop]} are of different checklists. Give a range for each.")
        if start > stop:
            forwards = _retyped(call, f"{first}-{last}", f"{last}-{first}".upper())
            raise Doubt(
                "That range runs backwards.", forwards, fix=f"{call.command.name} {last.upper()}-{first.upper()}"
            )
        if stop - start >= MAX_MEASURES:
            raise Refusal(f"One command may name {MAX_MEASURES} measures.")
        names = [name if name in owed else covering.get(name, name) for name in order[start : stop + 1]]
        if unopened := [seasonal.pop(name) for name in names if name in seasonal]:
            owed |= {each.measure.id: each for each in calendar.open_to_tick(desk, unit, unopened, call.at)}
        picked = {name: owed[name] for name in names if name in owed}
        if not picked:
            # The unit's own checklist has that id, for another office; an added one has it for this unit.
            other = [name for name in _of_added_lists(first, order, own) if name in owed and first == last]
            mine = run or any(each.id == order[start] for each in desk.site.measures[unit.id])
            if other and not mine:
                cause = f"{order[start]} is not on the checklist of {unit.name}, but {other[0]} is."
                raise Doubt(cause, _retyped(call, first, other[0]), fix=f"{call.command.name} {other[0]}")
            raise _not_owed(call, unit, run, order[start], order[stop])
        # A range does not claim what the level has passed over.
        live = {name: each for name, each in picked.items() if each.status != "overtaken"}
        if not live and start != stop:
            raise Refusal(f"Those no longer hold at this level. If one was done, name it alone, such as {min(picked)}.")
        chosen |= live or picked
    return list(chosen.values())


def _place(call: Call, unit: Unit, typed: str, order: list[str], own: set[str], owed: dict[str, Standing]) -> int:
    typed = _less_own_prefix(call, unit, typed, order)
    found = _named(typed, order, own)
    if not found:
        raise Refusal(f"{typed.upper()} is not on the checklist of {unit.name}. What is open:", "due")
    whole = found[0] if means(typed, found[0]) else found[0].partition(".")[2]
    rivals = [name for name in found[1:] if whole != found[0]]
    if len(whole) > len(typed):
        rivals.append(found[0].removesuffix(whole) + f"{typed}0".upper())
    if found[0] in owed and (rival := next((name for name in rivals if name in owed), None)):
        choices = [_retyped(call, typed, each) for each in (found[0], rival)]
        raise Doubt(f"{typed.upper()} could be {found[0]} or {rival}.", *choices, fix=f"{call.command.name} {found[0]}")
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
        limits = f" {when_it_holds(later)}" if later.only_after and first == last else ""
        return Refusal(f"{name} is not due: it belongs to {when}.{limits} What is open:", "due")
    return Refusal(f"{name} is not on the checklist of {unit.name}. What is open:", "due")
