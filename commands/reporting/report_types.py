"""Each type of report: what it takes from the reading of its words, and how far up it goes."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import datetime

from commands.call import Call
from commands.reading.figures import buildings, costs, nothing
from commands.reading.figures.casualties import holds_identity, read_casualties
from commands.reading.figures.evacuations import read_evacuation
from commands.reading.figures.head_counts import read_head_count
from commands.reading.figures.winds import MAX_KNOTS, read_wind
from commands.reading.spans import CHANGERS, Figures, Reading
from commands.reading.words import Doubt, Refusal
from commands.registry import SHORTHANDS
from commands.reporting.body import Body
from watch.facts.records import Cost
from watch.typhoon import muster

# A released name that is now defined elsewhere.
__all__ = ["MAX_KNOTS"]
MAX_PEOPLE = 200_000
MAX_BUILDINGS = 20


@dataclass
class Draft:
    text: str = ""
    building: str | None = None
    cost: Cost | None = None
    figures: dict[str, int] = field(default_factory=dict)
    # Set where the words turn it into another type, as in `damage none`.
    type: str | None = None
    identity: str = ""
    # Why a figure was left blank, with each thing that an update might say to fill it.
    blanks: list[tuple[str, list[str]]] = field(default_factory=list)
    # Further reports in the same message.
    more: list["Draft"] = field(default_factory=list)
    # Set where it is as of another time than its command.
    at: datetime | None = None


@dataclass(frozen=True)
class ReportType:
    read: Callable[[Call], Draft]
    example: str
    wakes: bool
    aliases: tuple[str, ...]


TYPES: dict[str, ReportType] = {}


def report_type(
    example: str, wakes: bool = False, aliases: tuple[str, ...] = ()
) -> Callable[[Callable[[Call], Draft]], Callable[[Call], Draft]]:
    """Declare a type of report, named by the first word of its example. Its letters go in `LETTERS`."""

    def declare(read: Callable[[Call], Draft]) -> Callable[[Call], Draft]:
        name = example.split()[0]
        TYPES[name] = ReportType(read, f"report {example}", wakes, aliases)
        SHORTHANDS.update(dict.fromkeys((name, *aliases), f"report {name}"))
        return read

    return declare


def type_names() -> dict[str, str]:
    """Each word that names a type of report, with that type."""
    return {alias: name for name, each in TYPES.items() for alias in (name, *each.aliases)}


def _body(call: Call, kind: str, needed: str, **options: bool) -> Body:
    return Body(call, kind, needed, TYPES[kind].example, **options)


def _sure(body: Body, found: Figures) -> Figures:
    if found.doubt:
        units = [*body.call.may_be_for[:1], body.call.unit] if body.call.may_be_for else [None]
        timed = [f"at {moment} {each}" for moment in body.call.may_be_at[:1] for each in found.choices[:2]]
        choices = (body.restated(each, unit) for each in timed + found.choices for unit in units)
        raise Doubt(found.doubt, *choices, fix=body.example)
    body.require_one_unit()
    return found


def _placed_and_priced(body: Body, reading: Reading, priced: bool = True) -> Draft:
    place = buildings.read_place(reading)
    price = costs.read_cost(reading) if priced else costs.Price()
    if len(place.buildings) > 1:
        return _each_building(reading, place.buildings, price)
    draft = Draft(costs.without_cost(reading, price, place.spans), next(iter(place.buildings), None), price.cost)
    if place.doubt and draft.building:
        others = [f"report {body.kind} {body.call.relay} bldg {each}" for each in place.choices]
        body.call.ask(Doubt(f"{place.doubt} Is there a report on that one?", others))
    elif place.doubt:
        draft.blanks.append((place.doubt, [f"bldg {each}" for each in place.choices]))
    if price.doubt:
        draft.blanks.append((price.doubt, [str(each) for each in price.choices]))
    return draft


def _each_building(reading: Reading, numbers: list[str], price: costs.Price) -> Draft:
    """A report each. One cost for them all would be counted once a building, so it is asked about."""
    sums = reading.all("money")
    each_one = (
        len(sums) == 1 and reading.after(sums[0]).text in ("each", "ea") and not reading.has("number", "measured")
    )
    listed = reading.spans[: reading.all("site")[-1].place + 1]
    text = reading.without(listed) if all(each.of("site", "and") for each in listed) else reading.text
    drafts = [Draft(text, number, costs.cost_of(*sums[0].value) if each_one else None) for number in numbers]
    if (price.cost or price.doubt) and not each_one:
        cause = "That cost is for several buildings. I can enter it once, on the last."
        drafts[-1].blanks.append((cause, [str(each) for each in price.choices] or [str(price.cost)]))
    return replace(drafts[0], more=drafts[1:])


def _by_building(body: Body, priced: bool) -> Draft:
    parts = buildings.parts_by_building(body.reading)
    readings = [body.call.read(each) for each in parts] if len(parts) > 1 else [body.reading]
    first, *others = (_placed_and_priced(body, each, priced) for each in readings)
    first.more += [one for each in others for one in (each, *each.more)]
    if len(first.more) >= MAX_BUILDINGS:
        raise Refusal(f"One report may name {MAX_BUILDINGS} buildings. Send it in parts.")
    return first


@report_type("damage bldg 494 roof leaking $12k", aliases=("dmg", "damages"))
def damage(call: Call) -> Draft:
    body = _body(call, "damage", "" if call.message.file else "where and what, or none", prose=True)
    if body.says_none():
        if body.reading.has("casualty", "injured") and body.reading.has("damage", "none"):
            call.ask(Doubt("It says that there are no casualties too.", f"report casualty {body.call.relay} none"))
        return Draft(type="no-damage")
    if clause := nothing.outage_in(body.reading):
        site = "".join(f"bldg {each} " for each in buildings.read_place(body.reading).buildings[:1])
        call.ask(
            Doubt(
                "It mentions an outage too.",
                f"report outage {body.call.relay} {site * (site.strip() not in clause.casefold())}{clause}",
            )
        )
    return _by_building(body, priced=True)


@report_type("equipment 7-ton truck windscreen cracked $900", aliases=("equip",))
def equipment(call: Call) -> Draft:
    body = _body(call, "equipment", "which item, and what is wrong with it", prose=True)
    if body.says_none():
        return Draft("equipment", type="none")
    price = costs.read_cost(body.reading)
    blanks = [(price.doubt, [str(each) for each in price.choices])] * bool(price.doubt)
    return Draft(costs.without_cost(body.reading, price, []), cost=price.cost, blanks=blanks)


@report_type(
    "casualty <name, rank, service, EDIPI, injury, disposition>",
    wakes=True,
    aliases=("casualties", "injury", "injuries", "cas"),
)
def casualty(call: Call) -> Draft:
    body = _body(call, "casualty", "")
    reading = body.reading
    if (reading.spans and not reading.besides("?", "question")) or body.text.casefold() == "help":
        raise Refusal(
            "Give the counts here, and names only in a direct chat with me. Such as:", "report casualty 2 injured"
        )
    identity = body.text if holds_identity(reading) else ""
    found = read_casualties(reading)
    if found.choices[:1] == ["none"]:
        # It may be no casualty at all, so nobody is woken for it.
        _sure(body, found)
    blanks = [(found.doubt, found.choices)] * bool(found.doubt)
    return Draft(figures=found.values, identity=identity if found.values.get("people") != 0 else "", blanks=blanks)


@report_type("evacuation 40 people 12 aircraft from bldg 200", aliases=("evac", "evacuated"))
def evacuation(call: Call) -> Draft:
    body = _body(call, "evacuation", "how many people, aircraft or ships")
    if nothing.says_none(body.reading):
        return Draft(figures={"people": 0})
    found = _sure(body, read_evacuation(body.reading))
    return Draft(found.text, figures=found.values)


@report_type("outage power out in bldg 494", wakes=True, aliases=("outages",))
def outage(call: Call) -> Draft:
    body = _body(call, "outage", "what is out, and where", prose=True)
    if body.says_none() or body.says_it_is_over():
        return Draft(f"outage: {body.text}", type="none")
    return _by_building(body, priced=False)


@report_type("road tree down at gate 3", wakes=True, aliases=("roads",))
def road(call: Call) -> Draft:
    body = _body(call, "road", "which road, and what is wrong", prose=True)
    return Draft(f"road: {body.text}", type="none") if body.says_none() or body.says_it_is_over() else Draft(body.text)


@report_type("wind 52G68", aliases=("winds",))
def wind(call: Call) -> Draft:
    body = _body(call, "wind", "the wind in knots")
    if nothing.starts_with_none(body.reading) and not body.reading.has("number", "wind_group"):
        return Draft(f"wind: {body.text}", type="none")
    found = _sure(body, read_wind(body.reading))
    return Draft(found.text, figures=found.values)


@report_type("readiness not ready tree across the main road")
def readiness(call: Call) -> Draft:
    # After the word, "at 1800" more likely says when it will be ready than when it was.
    body = _body(call, "readiness", '"ready" or "not ready"', any_at=False)
    reading = body.reading
    word = next(iter(reading.besides("unit", "readiness")), None)
    ready, not_ready = body.restated("ready"), body.restated(f"not ready : {body.text}")
    if (
        word
        and word.of("not_ready")
        and any(
            (each.start > word.start and each.text == "ready" and reading.after(each).text == "now")
            or (each.text == "was" and not each.place)
            for each in reading.spans
        )
    ):
        raise Doubt(
            "Is it ready now?",
            ready,
            body.restated(f"not ready : {reading.without(reading.all('ready', 'not_ready'))}"),
        )
    if word and word.of("not_ready"):
        if not (why := reading.without([word])):
            raise Refusal("Say why not, such as:", body.example)
        return Draft(why, figures={"ready": 0})
    troubles = [each for each in reading.all("blocked", "down", "broken", "outage") if not reading.is_negated(each)]
    hedged = reading.has(*CHANGERS, "time", "duration", "due", "since", "not_ready", "percent") or troubles
    lacking = any(
        not reading.after(each).of("damage", "casualty", "subject", "blocked", "outage")
        for each in reading.all("negative")
    )
    if word and word.of("ready") and not (hedged or lacking):
        body.require_one_unit()
        return Draft(reading.without([word]), figures={"ready": 1})
    good = not (hedged or lacking or reading.has("word") or (word and word.of("no"))) and reading.has(
        "none", "restored", "yes", "heard", "ready", "negative", "level"
    )
    choices = [ready] if good else [not_ready] if reading.has("future", "duration", "time") else [not_ready, ready]
    raise Doubt('Say "ready" once it is so, and until then "not ready".', *choices, fix=body.example)


@report_type("accountability 412/415 3 on leave", aliases=("muster", "acct", "par", "perstat", "headcount"))
def accountability(call: Call) -> Draft:
    call.slashed_dates = False
    body = _body(call, "accountability", "accounted for/assigned")
    reading, unit = body.reading, call.unit
    body.require_one_count()
    leads = bool(reading.spans) and reading.spans[0].of("total") and len(reading.all("fraction")) < 2
    covers = reading.all("below")
    says_so = leads or any(
        reading.before(each, "all").of("including", "for") or reading.after(each).of("including") for each in covers
    )
    says_so = says_so and not reading.has("not", "except", "negative")
    trailing = [
        each
        for each in reading.all("total")
        if reading.before(each, "people").of("fraction", "series", "number") or reading.after(each).of("fraction")
    ]
    reading.take(*(reading.spans[:1] if leads else []))
    last = muster.last_strength(call.desk, unit.id, says_so)
    found = read_head_count(reading, last)
    if found.doubt:
        found.choices = [f"{'total ' * says_so}{each}" for each in found.choices]
    found = _sure(body, found)
    count = "{accounted}/{assigned}".format(**found.values)
    if found.values["assigned"] > MAX_PEOPLE:
        raise Refusal(f"One report may count {MAX_PEOPLE:,} people.")
    if (
        not says_so
        and call.desk.roster.children(unit)
        and (trailing or (covers and not reading.has("not", "except", "negative", "partly")))
    ):
        cause = f"Is that the people of {unit.name} alone (1), or of every unit below it too (2)?"
        raise Doubt(cause, body.restated(count), body.restated(f"total {count}"))
    below = (muster.figure(call.desk, each.id) for each in call.desk.roster.family(unit)[1:] if says_so)
    known = sum(each.figures["assigned"] for each in below if each and not each.figures.get("total"))
    if found.values["assigned"] < known and muster.is_far_from(found.values["assigned"], known):
        cause = f"That cannot be the total: the units below {unit.name} have reported {known} people between them."
        raise Doubt(cause, body.restated(count), fix="reports accountability")
    return Draft(
        "" if found.text.casefold() == "total" else found.text, figures=found.values | ({"total": 1} if says_so else {})
    )
