"""What an update does to a count of casualties. Only a whole new count drops anyone dead or missing unasked."""

from commands.reading.figures import nothing
from commands.reading.figures.casualties import holds_identity, read_casualties
from commands.reading.figures.casualty_counts import STATES, states_of
from commands.reading.figures.counts import is_whole
from commands.reading.reader import shipped_reader
from commands.reading.spans import Reading
from commands.reading.words import Doubt
from watch.duties.numbered_reports import Filed
from watch.ledger.posts import count

Tally = dict[str, int]


def new_casualty_figures(report: Filed, reading: Reading) -> tuple[Tally, Doubt | None]:
    """Empty where they stay as they are. Details of who is hurt change no count."""
    old, command = report.figures, f"update {report.first.id}"
    numbers = [each.value for each in reading.all("number") if is_whole(each) and len(each.text) < 5]
    said, none = states_of(reading), nothing.says_none(reading)
    found = read_casualties(reading) if numbers or none else None
    if "people" not in old:
        doubt = Doubt(found.doubt, *(f"{command} {each}" for each in found.choices)) if found and found.doubt else None
        return found.values if found else {}, doubt
    new = found.values if found and not reading.has("found", "not", "more", "of") else {}
    if none and not _is_whole(reading):
        options = [_merged(old, {state: 0 for state in STATES if reading.has(state)}), {"people": 0}]
        options = options[1:] if options[0] == old and not reading.has(*STATES) else options[:1]
    elif new and (sure := _if_sure(old, new, reading)) is not None:
        return sure, None
    elif new:
        options = [_merged(old, new), *_moves(old, new["people"], said, reading), new]
    else:
        number = old.get("missing", 1) if reading.has("all", "several") else next(iter(numbers), 1)
        added = [_added(old, (found and found.values) or {"people": 1} | dict.fromkeys(sorted(said)[:1], 1))]
        options = (
            added if reading.has("more") and (found or reading.has("person")) else _moves(old, number, said, reading)
        )
        if found and reading.has(*STATES) and not reading.has("found", "of", "more"):
            options += [_merged(old, read_casualties(shipped_reader().read(each)).values) for each in found.choices]
        # Stray numbers in a person's details are no reason to ask.
        if not (options or (found and reading.has(*STATES, "people"))):
            return {}, None
    choices = (
        f"{command} {_in_full(each)}" for each in options if _in_full(each) != _in_full(old) and min(each.values()) >= 0
    )
    return {}, Doubt("The count is as it was. What is the whole count now?", *choices, fix=f"{command} {_in_full(old)}")


def _is_whole(reading: Reading) -> bool:
    """It gives the number in all, as in "5 casualties, 2 dead"."""
    return reading.has("number") and any(
        each.of("total") or each.text in ("people", "casualty", "casualties") for each in reading.spans
    )


def _if_sure(old: Tally, new: Tally, reading: Reading) -> Tally | None:
    """The new figures; or empty where they are the old ones; or None."""
    states, plain = new.keys() - {"people"}, not holds_identity(reading)
    standing = {state: old[state] for state in STATES if old.get(state)}
    if _is_whole(reading) and (states or not new["people"]) and plain:
        return new
    if not states:
        if new["people"] == old["people"]:
            return {}
        kept = _merged(old, new)
        loses_nobody = all(state in kept for state in standing.keys() - {"injured"})
        return kept if loses_nobody and (plain or _is_whole(reading)) else None
    if all(old.get(state) == new[state] for state in states):
        return {}
    covers = standing.keys() <= states and new["people"] >= old["people"] - sum(standing.values())
    return new if covers and (plain or new["people"] >= old["people"]) else None


def _moves(old: Tally, number: int, said: set[str], reading: Reading) -> list[Tally]:
    """So many have been found, or have died, or have gone missing."""

    def moved(source: str | None, target: str | None) -> Tally:
        change = {source or "people": -number if source else number}
        return _added(_added(old, change), {target or "people": number if target else -number})

    if reading.has("found") and old.get("missing"):
        return (
            [moved("missing", "dead")]
            if "dead" in said
            else [moved("missing", None), moved("missing", "injured")][:: -1 if "injured" in said else 1]
        )
    state = "dead" if "dead" in said else "missing" if "missing" in said else None
    if state is None or (
        old.get(state) and not reading.has("of") and not any(each.text == "died" for each in reading.spans)
    ):
        return []
    unstated = old["people"] - sum(old.get(each, 0) for each in STATES)
    sources = [moved(each, state) for each in ("injured", "missing") if each != state and old.get(each, 0) >= number]
    return [*sources, *([_added(old, {state: number})] if unstated >= number else []), moved(None, state)]


def _added(old: Tally, new: Tally) -> Tally:
    return {name: old.get(name, 0) + new.get(name, 0) for name in old | new}


def _merged(old: Tally, new: Tally) -> Tally:
    """The old figures, with the states that are given again replaced."""
    states = {state: number for state, number in (old | new).items() if state in STATES}
    if new.keys().isdisjoint(STATES):
        return old | new if sum(states.values()) <= new.get("people", old["people"]) else new
    unstated = old["people"] - sum(old.get(state, 0) for state in STATES)
    return {"people": max(sum(states.values()), old["people"] * bool(unstated))} | states


def _in_full(figures: Tally) -> str:
    states = [f"{figures[state]} {state}" for state in STATES if figures.get(state)]
    return ", ".join([count(figures["people"], "casualty", "casualties"), *states])
