"""Each type of report: how its words are read, and how far up it goes."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from commands.call import Call
from commands.reading.words import Refusal, Words, narrow
from commands.reporting.report_text import take_building, take_cost
from watch.facts.records import Cost

MAX_PEOPLE = 200_000
MAX_KNOTS = 250


@dataclass
class Draft:
    text: str = ""
    building: str | None = None
    cost: Cost | None = None
    figures: dict[str, int] = field(default_factory=dict)
    # Set where the words turn it into another type, as in `damage none`.
    type: str | None = None
    identity: str = ""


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
        TYPES[example.split()[0]] = ReportType(read, f"report {example}", wakes, aliases)
        return read

    return declare


def type_names() -> dict[str, str]:
    """Each word that names a type of report, with that type."""
    return {alias: name for name, each in TYPES.items() for alias in (name, *each.aliases)}


def _text(call: Call, kind: str, needed: str) -> str:
    return call.text(needed, TYPES[kind].example)


def _figures(call: Call, kind: str, needed: str, pattern: str) -> tuple[re.Match[str], str]:
    """The figures that start a report, and the text after them."""
    text = _text(call, kind, needed)
    found = re.match(rf"(?:{pattern})(?![\w/]|[.,]\d)", narrow(text), re.I)
    if found is None:
        raise Refusal(f"Start with {needed}, such as:", TYPES[kind].example)
    return found, _after_figures(call, text[found.end() :].lstrip(" \n,:;."))


def _after_figures(call: Call, text: str) -> str:
    """`for` and `at` may follow figures, as they follow the ids in /done."""
    words = Words(text)
    unit = words.accept("for") and words.longest(call.desk.roster.called)
    if not (unit or re.match(r"at \d\d:?\d\d(?!\d| block)", narrow(text), re.I)):
        return text.lstrip("- ") if text.startswith("- ") else text
    call.words = Words(text)
    return call.text()


def _is_none(call: Call, text: str) -> bool:
    nothing = (
        r"(?:none|nil|negative|nothing|zero|no|0)(?: (?:known|new|damage|casualties|injuries|to "
        r"report|reported|found|seen|observed|so far|yet|at this time))*"
    )
    found = re.match(rf"{nothing}(?=\W*$| for | at \d)", narrow(text), re.I)
    return found is not None and not _after_figures(call, text[found.end() :].lstrip(" .!")).strip(" .!")


@report_type("damage bldg 494 roof leaking $12k", aliases=("dmg",))
def damage(call: Call) -> Draft:
    text = call.text() if call.message.file else _text(call, "damage", "where and what, or none")
    if _is_none(call, text):
        return Draft(type="no-damage")
    building, text = take_building(text, call.desk.roster.called)
    cost, text = take_cost(text)
    return Draft(text, building, cost)


@report_type("equipment 7-ton truck windscreen cracked $900")
def equipment(call: Call) -> Draft:
    cost, text = take_cost(_text(call, "equipment", "which item, and what is wrong with it"))
    return Draft(text, cost=cost)


@report_type("casualty <name, rank, service, EDIPI, injury, disposition>", wakes=True, aliases=("casualties", "injury"))
def casualty(call: Call) -> Draft:
    text = call.text()
    if _is_none(call, text):
        return Draft(figures={"people": 0})
    if re.match(r"(none|nil|negative|zero|no)\b(?! name)", narrow(text), re.I):
        raise Refusal(
            "If there are none, say only that; otherwise start with how many. For none:", "report casualty none"
        )
    number = re.match(r"([0-9]{1,3})x?(?:\s|[,:]\s|$)(?!\s*(?:years?|yrs?|y/?o)\b)", narrow(text), re.I)
    return Draft(figures={"people": int(number[1]) if number else 1}, identity="" if narrow(text).isdigit() else text)


@report_type("evacuation 40 people 12 aircraft from bldg 200", aliases=("evac",))
def evacuation(call: Call) -> Draft:
    text = _text(call, "evacuation", "how many people, aircraft or ships")
    nouns = {
        "people": "people|persons?|personnel|pax",
        "aircraft": "aircraft|planes?|helicopters?",
        "ships": "ships?|vessels?|boats?",
    }
    plain, figures = narrow(text), {}
    number = r"(?<![\w,.-])(\d{1,3},\d{3}|\d{1,6})"
    for name, noun in nouns.items():
        found = (
            re.findall(rf"{number}\s*(?:{noun})\b", plain, re.I)
            if not re.match(r"[a-z]+:?\s+\d+(?:\W*[a-z]+:?\s+\d+)*\W*$", plain, re.I)
            else []
        )
        found = found or re.findall(
            rf"\b(?:{noun}):?\s+{number}\b(?!\s*(?:{'|'.join(nouns.values())})\b\W*$)", plain, re.I
        )
        if len(found) > 1:
            raise Refusal(f"That gives {len(found)} numbers of {name}. Give one, such as:", TYPES["evacuation"].example)
        if found:
            figures[name] = int(found[0].replace(",", ""))
    if not figures:
        raise Refusal("Say how many people, aircraft or ships, such as:", TYPES["evacuation"].example)
    counts = rf"(?:{number}\s*(?:{'|'.join(nouns.values())})\b(?:[\s,]|and\b)*)*"
    lead = re.match(counts, plain, re.I)
    return Draft(text[lead.end() if lead else 0 :], figures=figures)


@report_type("outage power out in bldg 494", wakes=True)
def outage(call: Call) -> Draft:
    building, text = take_building(_text(call, "outage", "what is out, and where"), call.desk.roster.called)
    return Draft(text, building)


@report_type("road tree down at gate 3", wakes=True, aliases=("roads",))
def road(call: Call) -> Draft:
    return Draft(_text(call, "road", "which road, and what is wrong"))


@report_type("wind 52G68", aliases=("winds",))
def wind(call: Call) -> Draft:
    knots = r"\s*(?:kts?|knots)?"
    pattern = (
        rf"(?:[0-3]\d0(?=\d\d))?(\d{{1,3}})(?:{knots}[\s,]*(?:g|gusts?|gusting)(?: "
        rf"to)?\s*(\d{{1,3}}))?(?:\s*(?:kts?|knots))?"
    )
    found, text = _figures(call, "wind", "the wind in knots", pattern)
    figures = {name: int(value) for name, value in zip(("sustained", "gusts"), found.groups(), strict=True) if value}
    if cross := re.match(rf"cross ?wind\s*(\d{{1,3}})\b{knots}[\s,]*", narrow(text), re.I):
        figures["crosswind"], text = int(cross[1]), text[cross.end() :]
    if re.search(r"^-?\d|\b(gust\w*|peak|mph|km/?h|kph|m/s)\b|\d\s*(g|kts?|knots)(?![a-z])", narrow(text), re.I):
        raise Refusal(
            "Give one sustained speed and one gust, in knots and with no direction, such as:", TYPES["wind"].example
        )
    if max(figures.values()) > MAX_KNOTS or figures.get("gusts", MAX_KNOTS) < figures["sustained"]:
        raise Refusal(f"Give sustained wind, then gusts, up to {MAX_KNOTS} kt, such as:", TYPES["wind"].example)
    return Draft(text, figures=figures)


@report_type("readiness not ready tree across the main road")
def readiness(call: Call) -> Draft:
    # After the word, "at 1800" more likely says when it will be ready than when it was.
    call.qualifiers(before_text=True)
    timed = call.backdated
    found, text = _figures(call, "readiness", '"ready" or "not ready"', r"(not[\s-]*)?ready")
    if found[1] and not text:
        raise Refusal("Say why not, such as:", TYPES["readiness"].example)
    hedge = r"\?|\b(at|in|by|after|when|once|if|except|but|not|soon|almost|pending|tomorrow|blocked|down)\b"
    if not found[1] and (re.search(hedge, narrow(text), re.I) or (call.backdated and not timed)):
        raise Refusal('Say "ready" alone, once it is so. Until then:', "report readiness not ready <why>")
    return Draft(text, figures={"ready": int(not found[1])})


@report_type("accountability 412/415 3 on leave", aliases=("muster", "acct"))
def accountability(call: Call) -> Draft:
    number = r"(\d{1,3},\d{3}|\d{1,6})"
    found, text = _figures(
        call, "accountability", "accounted for/assigned", rf"(total\s+)?{number}\s*(?:/|of)\s*{number}(\s+total\b)?"
    )
    accounted, assigned = (int(found[place].replace(",", "")) for place in (2, 3))
    if accounted > assigned:
        raise Refusal(
            f"{accounted} is more than the {assigned} assigned. Did you mean:",
            f"report accountability {assigned}/{accounted}",
        )
    if assigned > MAX_PEOPLE:
        raise Refusal(f"One report may count {MAX_PEOPLE:,} people.")
    return Draft(
        text, figures={"accounted": accounted, "assigned": assigned} | ({"total": 1} if found[1] or found[4] else {})
    )
