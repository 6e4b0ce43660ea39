"""What an update does to a report's figures."""

from commands.call import Call
from commands.reading.figures import buildings, costs, nothing
from commands.reading.figures.casualties import holds_identity, read_casualties
from commands.reading.figures.casualty_counts import STATES, states_of
from commands.reading.spans import FIGURES, Reading
from commands.reading.words import Doubt
from commands.reporting.report_types import TYPES
from watch.duties.numbered_reports import Filed
from watch.facts.records import Cost


def new_casualty_figures(report: Filed, reading: Reading) -> tuple[dict[str, int], Doubt | None]:
    """Empty where they stay as they are. Details of who is hurt change no count."""
    old, command = report.figures, f"update {report.first.id}"
    numbers = [each for each in reading.all("number") if each.value < 10_000]
    if not (numbers or nothing.says_none(reading)):
        now = states_of(reading)
        if old.get("people") == 1 and reading.has("found") and old.get("missing"):
            return {}, Doubt(
                "It still counts as 1 missing.", *(f"{command} {each}" for each in ("1 people 1 injured", "0 people"))
            )
        if reading.has("more") and reading.has("person") and "people" in old:
            more = _added(old, {"people": 1} | dict.fromkeys(list(now)[:1], 1))
            return {}, Doubt("Is that one more?", f"{command} {_whole(more)}")
        if old.get("people") == 1 and now in ({"dead"}, {"missing"}) and not old.get(min(now)):
            return {}, Doubt(f"It does not count as {min(now)} yet.", f"{command} 1 people 1 {min(now)}")
        return {}, None
    found = read_casualties(reading)
    if found.doubt:
        # Stray numbers in a person's details are no reason to ask.
        counts = reading.has(*STATES, "people") or "people" not in old
        return {}, Doubt(found.doubt, *(f"{command} {each}" for each in found.choices)) if counts else None
    new, whole = found.values, any(each.of("casualty", "total") or each.text == "people" for each in reading.spans)
    states = {state: new[state] for state in STATES if state in new}
    if reading.has("found", "not") and "people" in old:
        fewer = old | {"people": old["people"] - new["people"], "missing": old.get("missing", 0) - new["people"]}
        options = (
            [fewer, fewer | {"people": old["people"], "injured": old.get("injured", 0) + new["people"]}]
            if fewer["missing"] >= 0
            else [new]
        )
    elif reading.has("more") and "people" in old:
        options = [_added(old, new), new]
    elif "people" not in old or (whole and states):
        return new, None
    elif not states:
        if new["people"] == old["people"]:
            return {}, None
        if whole or not holds_identity(reading):
            return new, None
        options = [new]
    else:
        merged = {state: old[state] for state in STATES if state in old} | states
        rest = old["people"] - sum(old.get(state, 0) for state in STATES)
        if all(old.get(state) == number for state, number in states.items()):
            return {}, None
        if (
            merged == states
            and new["people"] >= rest
            and (not holds_identity(reading) or new["people"] >= old["people"])
        ):
            return new, None
        options = [{"people": max(sum(merged.values()), old["people"] * bool(rest))} | merged, new]
        if "injured" in old and states.keys() == {"dead"} and old["injured"] >= states["dead"]:
            options.insert(1, old | states | {"injured": old["injured"] - states["dead"]})
    return {}, Doubt("What is the whole count now?", *(f"{command} {_whole(each)}" for each in options))


def _added(old: dict[str, int], new: dict[str, int]) -> dict[str, int]:
    return {name: old.get(name, 0) + new.get(name, 0) for name in old | new}


def _whole(figures: dict[str, int]) -> str:
    return " ".join(
        [f"{figures['people']} people", *(f"{figures[state]} {state}" for state in STATES if figures.get(state))]
    )


def refuse_new_figures(call: Call, report: Filed, reading: Reading) -> None:
    """A head count, a wind or the like is of its moment, and a newer one is a new report."""
    first = next(iter(reading.besides("correction", "apology", "or", "not")), None)
    stated = reading.has("fraction", "series", "percent", "wind_group", "ready", "not_ready", "present", "found")
    if report.first.figures and first and (first.of(*FIGURES) or stated):
        kind, unit = report.first.type, "" if call.echelon.id == report.first.unit else f"for {report.first.unit}"
        again = f"report {kind} {unit} {reading.text}"
        cause = "A figure is changed by a new report, or by undoing the old one."
        raise Doubt(
            cause, [f"undo {report.first.id}", again] if kind == "evacuation" else again, fix=TYPES[kind].example
        )


def new_building_and_cost(report: Filed, reading: Reading) -> tuple[str | None, Cost | None, str, list[Doubt]]:
    command, kind, doubts = f"update {report.first.id}", report.first.type, []
    place = buildings.read_place(reading) if kind in ("damage", "outage") else buildings.Place()
    others = [each for each in place.buildings + place.choices if each != report.building]
    corrects = bool(place.spans) or reading.has("correction", "not", "apology")
    building = None
    if (
        len(place.buildings) == 1
        and not place.doubt
        and (report.building is None or (corrects and not reading.has("more")))
    ):
        building = place.buildings[0]
    elif others and (report.building is None or corrects or reading.has("more")):
        moves = [f"{command} bldg {each}" for each in others]
        extra = [[f"report {kind} for {report.first.unit} bldg {each}" for each in others]] if report.building else []
        doubts.append(
            Doubt("It names another building." if report.building else "Which building is it?", *extra, *moves)
        )
    price = (
        costs.read_cost(reading, report.cost.currency if report.cost else None)
        if kind in ("damage", "equipment")
        else costs.Price()
    )
    old, new = report.cost, price.cost
    by = any(reading.before(each, "hedge").text in ("by", "up", "down") for each in price.spans)
    if old and new and (by or reading.has("more", "less")) and not reading.has("total"):
        sign = -1 if reading.has("less") else 1
        whole = (
            [costs.cost_of(old.amount + sign * new.amount, old.currency)]
            if old.currency == new.currency and old.amount + sign * new.amount >= 0
            else []
        )
        cause = f"Is that cost {new} (REPLACING {old}){''.join(f', or {each} in all' for each in whole)}?"
        price = costs.Price(doubt=cause, choices=[*whole, new])
    if price.doubt:
        doubts.append(Doubt(price.doubt, *(f"{command} {each}" for each in price.choices)))
    return building, price.cost, costs.without_cost(reading, price, place.spans if building else []), doubts
