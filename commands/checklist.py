"""Working the checklist."""

import re
from collections.abc import Sequence

from commands.call import Call
from commands.registry import Right, command
from commands.words import Refusal, nearest
from config.roster import Unit
from playbooks.plan import squeeze
from watch import attainment, deadlines, measures
from watch.facts.readiness import Marked, MeasuresOpened, Status
from watch.measures import Standing
from watch.posts import Line, count, item, listed, say

MAX_MEASURES = 200
_ID = r"[0-9a-z]+(?:\.[0-9a-z]+)+"
WORDS = {"na": "not applicable", "lapsed": "lapsed, not done", "attested": "attested with attainment"}


def _key(measure_id: str) -> tuple[str, ...]:
    """2.5 and 2.05 are one measure; 1.1 and 1.10 are not."""
    return tuple(part.lstrip("0") for part in measure_id.casefold().split("."))


def read_ids(call: Call) -> list[tuple[str, str]]:
    """Each id or range of ids, as its first and last."""
    spans: list[tuple[str, str]] = []
    while found := re.fullmatch(rf"({_ID})(?:-({_ID}|\d+))?", call.words.peek()):
        if not re.search(r"\d", found[1]):
            break
        call.words.take()
        last = found[2] or found[1]
        if (
            not found[2]
            and call.words.peek() in ("-", "to", "thru", "through")
            and re.fullmatch(_ID, call.words.peek(1))
        ):
            call.words.take()
            last = call.words.take()
        spans.append((found[1], last if "." in last else f"{found[1].rpartition('.')[0]}.{last}"))
        if re.fullmatch(_ID, call.words.peek(1)):
            call.words.accept("and", "&")
    if not spans:
        what = f"{call.quote(call.words.peek())} is not a measure's number." if call.words else "Say which measure."
        raise Refusal(f"{what} For example:", call.command.examples[0])
    if len(spans) > MAX_MEASURES:
        raise Refusal(f"One command may name {MAX_MEASURES} measures.")
    return spans


def _resolve(call: Call, unit: Unit, spans: Sequence[tuple[str, str]]) -> list[Standing]:
    owed = {_key(each.measure.id): each for each in measures.checklist(call.desk, unit.id)}
    chosen: dict[str, Standing] = {}
    for first, last in spans:
        if first == last:
            picked = [owed[key] for key in [_key(first)] if key in owed]
            _refuse_a_dropped_zero(call, first, owed)
        else:
            picked = _in_range(call, unit, first, last, owed)
        if not picked:
            raise _not_owed(call, unit, first, last)
        chosen |= {each.measure.id: each for each in picked}
    return list(chosen.values())


def _refuse_a_dropped_zero(call: Call, typed: str, owed: dict[tuple[str, ...], Standing]) -> None:
    exact, other = owed.get(_key(typed)), owed.get(_key(typed + "0"))
    if exact and other and exact.measure.id.casefold() != typed:
        cause = f"{typed.upper()} could be {exact.measure.id} or {other.measure.id}. Give it in full, such as:"
        raise Refusal(cause, f"{call.command.name} {exact.measure.id}")


def _in_range(call: Call, unit: Unit, first: str, last: str, owed: dict[tuple[str, ...], Standing]) -> list[Standing]:
    """The unit's own measures between two ids of its playbook. A tenant owes only some of them."""
    books = [
        book
        for book in call.desk.site.checklists.values()
        if set(call.desk.site.measures[unit.id][:1]) <= set(book.measures)
    ]
    order = list(dict.fromkeys([*(_key(each.id) for each in books[0].measures), *owed] if books else owed))
    for end in (first, last):
        if _key(end) not in order:
            raise _not_owed(call, unit, end, end)
    start, stop = order.index(_key(first)), order.index(_key(last))
    if start > stop:
        raise Refusal("That range runs backwards. Did you mean:", f"{call.command.name} {last.upper()}-{first.upper()}")
    if stop - start >= MAX_MEASURES:
        raise Refusal(f"One command may name {MAX_MEASURES} measures.")
    return [owed[key] for key in order[start : stop + 1] if key in owed]


def _not_owed(call: Call, unit: Unit, first: str, last: str) -> Refusal:
    name = first.upper() if first == last else f"{first}-{last}".upper()
    later = next((each for each in call.desk.site.measures[unit.id] if _key(each.id) == _key(first)), None)
    if later:
        return Refusal(
            f"{name} is not due: it belongs to {call.desk.plan.condition} {later.level}. What is open:", "due"
        )
    return Refusal(f"{name} is not on the checklist of {unit.name}. What is open:", "due")


def still_owed(call: Call, unit: Unit) -> Line:
    desk = call.desk
    if left := [each.measure.id for each in measures.unfinished(desk, unit.id)]:
        return say(f"{len(left)} still open: {listed(left, 6)}.")
    if desk.level and not attainment.has_attained(desk, unit.id, desk.level.level):
        return say("None left. When ready:", f"attain {desk.level.level}" + (f" for {unit.id}" if call.relayed else ""))
    return say("None left.")


def mark(call: Call, unit: Unit, chosen: Sequence[Standing], status: Status, why: str = "") -> None:
    """Record the marks, and tell the parent of any block that this sets or lifts."""
    ids = tuple(each.measure.id for each in chosen)
    call.desk.record(Marked(unit=unit.id, ids=ids, status=status, why=why, at=call.at))
    if status == "blocked":
        texts = [item(each.measure.text, each.measure.id) for each in chosen]
        call.pass_up(unit, [Line(f"BLOCKED, {unit.name}:", why), *texts], wake=True)
    elif lifted := [each.measure.id for each in chosen if each.status == "blocked"]:
        call.pass_up(
            unit, [Line(f"{unit.name}:", f"{listed(lifted)} no longer blocked ({WORDS.get(status, status)}).")]
        )


def _work(call: Call, status: Status, reason: str = "") -> list[Line]:
    spans = read_ids(call)
    why = call.text(reason) if reason else ""
    call.end()
    unit = call.certain_unit()
    chosen = _resolve(call, unit, spans)
    if (
        status == "na"
        and unit.kind == "camp"
        and (gate := next((each for each in chosen if each.measure.staging), None))
    ):
        raise Refusal(
            f"{gate.measure.id} is staging, which always applies. If it cannot be done:",
            f"blocked {gate.measure.id} <why>",
        )
    same = [each for each in chosen if each.status == status and each.mark and each.mark.why == why]
    already = [say(f"Already {WORDS.get(status, status)}: {listed(each.measure.id for each in same)}.")] if same else []
    if not (fresh := [each for each in chosen if each not in same]):
        return [Line(f"{unit.name}:", "nothing changed."), *already, still_owed(call, unit)]
    mark(call, unit, fresh, status, why)
    summary = f"{listed((each.measure.id for each in fresh), 30)} {WORDS.get(status, status)}" + (
        f": {why}" if why else ""
    )
    return [call.recorded(unit, summary), *already, still_owed(call, unit)]


@command("Checklist", "due [unit or office]", "what is still open", "due", "due clb-4", "due facilities", basic=True)
def due(call: Call) -> list[Line]:
    """Lists the open measures by action office, and the deadlines still to meet."""
    desk, unit = call.desk, call.echelon
    asked = call.words.rest()
    named = desk.roster.called(asked) if asked else None
    unit = named or unit
    owed = measures.unfinished(desk, unit.id)
    if asked and not named:
        offices = sorted({office for each in desk.site.measures[unit.id] for office in each.offices})
        matching = [office for office in offices if squeeze(asked) in squeeze(office)]
        if not matching:
            close = nearest(asked, [*offices, *(each.id for each in desk.roster.units)])
            cause = f"{call.quote(asked)} is neither a unit nor an office of {unit.name}."
            raise (
                Refusal(f"{cause} Did you mean:", f"due {close}")
                if close
                else Refusal(f"{cause} Offices: {listed(offices, 20)}.")
            )
        owed = [each for each in owed if set(matching) & set(each.measure.offices)]
        return [
            Line(f"{unit.name}, {listed(matching)}:", f"{count(len(owed), 'measure')} open"),
            *measures.by_office(owed),
        ]
    clocks = [deadlines.deadline_line(desk, each.deadline) for each in deadlines.waiting(desk, [unit.id])]
    lines = [Line(f"{unit.name}:", f"{count(len(owed), 'measure')} open"), *measures.by_office(owed)]
    return lines + ([Line("Deadlines"), *clocks] if clocks else [])


@command("Checklist", "measure <id>", "one measure in full, and who has done it", "measure 1C.17", basic=True)
def measure(call: Call) -> list[Line]:
    """Looks in your unit's playbook; add `for <unit>` for another's."""
    typed = read_ids(call)[0][0]
    call.end()
    desk, asker = call.desk, call.echelon
    host = desk.roster.rooms.get(desk.where, [])
    places = [asker, *desk.roster.above(asker)][: 1 + (asker.kind == "tenant")] + host + desk.roster.family(asker)
    found = next(
        (each for unit in places for each in desk.site.measures[unit.id] if _key(each.id) == _key(typed)), None
    )
    if found is None:
        raise _not_owed(call, asker, typed, typed)
    lines = [Line(found.id, found.text), *([say(found.guidance)] if found.guidance else [])]
    lines.append(say(f"Action: {', '.join(found.offices)}. Source: {found.source or 'not given'}."))
    still_open, settled = [], []
    for unit in desk.roster.family(desk.roster.camp(asker) or asker):
        opened = desk.picture.get(MeasuresOpened, unit.id, found.id)
        each = measures.standing(desk, unit.id, found.id)
        if opened is None or each is None or found not in desk.site.measures[unit.id]:
            continue
        if each.mark is None:
            still_open.append(unit.name)
        else:
            why = f": {each.mark.why}" if each.mark.why else ""
            settled.append(
                item(
                    f"{WORDS.get(each.status, each.status)} {desk.short(each.mark.at)} by {each.mark.by}{why}",
                    f"{unit.name}:",
                )
            )
    if not (settled or still_open):
        return [*lines, say(f"Not due until {desk.plan.condition} {found.level}.")]
    return [*lines, *settled, *([item(listed(still_open, 20), "Open:")] if still_open else [])]


@command(
    "Checklist",
    "done <ids>",
    "tick measures off",
    "done 2.05 2.06",
    "done 2.01-2.09",
    "done 2.05 for clb-4 at 0310",
    right=Right.MEMBER,
    basic=True,
)
def done(call: Call) -> list[Line]:
    """A range takes in only the measures that your unit owes."""
    return _work(call, "done")


@command(
    "Checklist",
    "na <ids> <why>",
    "a measure does not apply",
    "na 2.08 we have no vehicles",
    right=Right.MEMBER,
    free_text=True,
    basic=True,
)
def not_applicable(call: Call) -> list[Line]:
    return _work(call, "na", "why it does not apply")


@command(
    "Checklist",
    "blocked <ids> <why>",
    "a measure cannot be done",
    "blocked 2.07 no plywood left",
    right=Right.MEMBER,
    free_text=True,
    basic=True,
)
def blocked(call: Call) -> list[Line]:
    """The unit above is told at once. Tick the measure off when the block is lifted."""
    return _work(call, "blocked", "what is blocking it")
