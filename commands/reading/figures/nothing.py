"""Saying that there is nothing to report, or that a trouble is over. It is the same for every type of report."""

from commands.reading.spans import CHANGERS, Reading, Span

# What there may be none of.
_SUBJECTS = (
    *(
        "damage",
        "casualty",
        "dead",
        "injured",
        "missing",
        "outage",
        "blocked",
        "utility",
        "road",
        "evacuated",
        "subject",
    ),
    *("people", "person", "building", "structure", "aircraft", "ships"),
)
_TROUBLES = ("damage", "casualty", "dead", "injured", "missing", "outage", "blocked")
_AROUND = ("and", "or", "place", "at", "for", "unit", "time", "article", "all", "/", "-", "present", "yet")


def negatives(reading: Reading) -> list[Span]:
    return [each for each in reading.spans if each.of("none", "negative") or (each.of("number") and each.value == 0)]


def says_none(reading: Reading) -> bool:
    """A negative, and no word but what there is none of."""
    found = negatives(reading)
    rest = [each for each in reading.besides(*_SUBJECTS, *_AROUND) if each not in found]
    # In "no dead, Marine injured" the second clause has no negative of its own.
    stated = (
        clause
        for clause in reading.clauses()
        if any(each.of(*_TROUBLES) for each in clause) and not set(clause) & set(found)
    )
    lacking = any(
        each.of("negative") and reading.after(each).of("utility", "road") for each in found
    ) and not reading.has("outage", "blocked", "subject")
    first = next(iter(reading.besides(*_AROUND)), None)
    leads = first is not None and (first in found or first.of(*_TROUBLES, "subject", "people", "road", "utility"))
    return bool(found) and leads and not rest and not lacking and next(stated, None) is None


def starts_with_none(reading: Reading) -> bool:
    """ "None so far, still checking" does. "No roof on the gym" does not."""
    first = next(iter(reading.besides("unit", "at", "time", "site")), None)
    if first is None or first not in negatives(reading):
        return False
    noun = reading.after(first, "filler", "harm", "degree")
    return (
        first.of("none")
        or not noun.kinds
        or noun.of(
            "word", "blocked", "damage", "casualty", "dead", "injured", "missing", "outage", "evacuated", "subject"
        )
    )


def says_restored(reading: Reading) -> bool:
    return any(
        not reading.is_negated(each) and not reading.before(each, "filler").of("or", *CHANGERS)
        for each in reading.all("restored")
    )


def says_only_restored(reading: Reading) -> bool:
    # In "mud on route 58, one lane is open" the first clause is the news.
    news = any(
        any(each.of("word") for each in clause) and not any(each.of("restored") for each in clause)
        for clause in reading.clauses()
    )
    return says_restored(reading) and not (news or reading.has(*CHANGERS, "down", "blocked", "broken", "negative"))


def outage_in(reading: Reading) -> str:
    """The clause that says that a utility is out, if one does. "No water damage" does not."""
    for span in reading.all("utility"):
        after, before = reading.after(span, "filler", "partly"), reading.before(span, "filler")
        if after.of("down") or (before.of("down", "negative") and not after.of("damage", "outage", "subject")):
            clause = [each for each in reading.spans if each.clause == span.clause and not each.of("more", "and")]
            return reading.text[clause[0].start : clause[-1].end]
    return ""
