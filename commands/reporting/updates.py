"""What an update does to a report's building, cost or figures."""

from commands.call import Call
from commands.reading.figures import buildings, costs
from commands.reading.spans import FIGURES, Reading
from commands.reading.words import Doubt
from commands.reporting.report_types import TYPES
from watch.duties.numbered_reports import Filed
from watch.facts.records import Cost


def refuse_new_figures(call: Call, report: Filed, reading: Reading) -> None:
    """A head count, a wind or the like is of its moment, and a newer one is a new report."""
    name, kind = report.first.id, report.first.type
    if report.first.figures and reading.has(*FIGURES, "ready", "not_ready", "present", "found"):
        unit = "" if call.echelon.id == report.first.unit else f"for {report.first.unit}"
        clauses = [
            reading.text[each[0].start : each[-1].end]
            for each in reading.clauses()
            if any(one.of(*FIGURES) for one in each)
        ]
        again = [f"report {kind} {unit} {each}" for each in clauses[::-1][:2] or [reading.text]]
        choices = ([f"undo {name}", each] if kind == "evacuation" else each for each in again)
        cause = "A figure is changed by a new report, or by undoing the old one."
        raise Doubt(
            cause,
            *choices,
            f"update {name} : {reading.text}",
            fix=TYPES[kind].example,
        )


def new_building_and_cost(report: Filed, reading: Reading) -> tuple[str | None, Cost | None, str, list[Doubt]]:
    """Each is None where it stays as it is. Then the rest of the text, and what to ask."""
    kind = report.first.type
    place = buildings.read_place(reading) if kind in ("damage", "outage") else buildings.Place()
    building, doubts = _building(report, reading, place)
    price = _price(report, reading) if kind in ("damage", "equipment") else costs.Price()
    if price.doubt:
        doubts.append(Doubt(price.doubt, *(f"update {report.first.id} {each}" for each in price.choices)))
    return building, price.cost, costs.without_cost(reading, price, place.spans if building else []), doubts


def _building(report: Filed, reading: Reading, place: buildings.Place) -> tuple[str | None, list[Doubt]]:
    """A building named in passing does not move a report that has one."""
    others = [each for each in place.buildings + place.choices if each != report.building]
    corrects = bool(place.spans) or reading.has("correction", "retraction", "not", "apology")
    as_well = reading.has("more", "unharmed", "none", "negative", "all_well")
    if len(place.buildings) == 1 and not place.doubt and (report.building is None or (corrects and not as_well)):
        return place.buildings[0], []
    moves = [f"update {report.first.id} bldg {each}" for each in others]
    if report.building is None:
        return None, [Doubt("Which building is it?", *moves)] * bool(others)
    reports = [f"report {report.first.type} for {report.first.unit} bldg {each}" for each in others]
    choices: list[str | list[str]] = [reports, *moves] if as_well else [*moves, reports]
    placed = [each for each in reading.all("site", "number") if reading.before(each, "filler").of("place", "passing")]
    # A number alone is likelier a count, unless it is as long as the building's or a building is spoken of.
    likely = reading.has("site", "building") or any(len(each) == len(report.building) for each in others)
    in_doubt = corrects or as_well or (likely and (not placed or reading.has("building")))
    return None, [Doubt("It names another building.", *choices)] * bool(others and in_doubt)


def _price(report: Filed, reading: Reading) -> costs.Price:
    """A cost replaces the old one, unless the words say that it is to be added, or is for a part."""
    old = report.cost
    price = costs.read_cost(reading, old.currency if old else None)
    if old is None or price.cost is None or reading.has("total"):
        return price
    new = price.cost
    by = any(reading.before(each, "hedge").text in ("by", "up", "down") for each in price.spans)
    for_a_part = any(reading.after(each).of("for") or reading.after(each).text == "on" for each in price.spans)
    if not (by or for_a_part or reading.has("more", "less")):
        return price
    amount = old.amount - new.amount if reading.has("less") else old.amount + new.amount
    whole = [costs.cost_of(amount, old.currency)] if old.currency == new.currency and amount >= 0 else []
    cause = f"Is that cost {new} (REPLACING {old}){''.join(f', or {each} in all' for each in whole)}?"
    return costs.Price(doubt=cause, choices=[*whole, new])
