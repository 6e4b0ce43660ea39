"""How many people are dead, injured and missing, and whether the words say more than that."""

from dataclasses import replace

from commands.reading.figures.casualty_counts import STATES, Counted, named_casualties, states_of
from commands.reading.figures.counts import NOUNS, is_whole
from commands.reading.figures.nothing import says_none, starts_with_none
from commands.reading.spans import Figures, Reading, Span, kinds
from watch.ledger.posts import count

_COUNTING = (
    *STATES,
    *NOUNS,
    *kinds("casualty number none negative not total and or article several all present damage degree yet x"),
    *kinds("at for time date unit hedge unknown more correction including found ? - /"),
)
# Longer than this, a number is an EDIPI or a telephone's.
_LONGEST_COUNT = 4


def in_words(figures: dict[str, int]) -> str:
    """The way to say them that is sure."""
    states = [f"{figures[state]} {state}" for state in STATES if state in figures]
    whole = sum(figures.get(state, 0) for state in STATES) == figures["people"]
    return (
        " ".join(states)
        if states and whole
        else " ".join([count(figures["people"], "casualty", "casualties"), *states])
    )


def telling_spans(reading: Reading) -> list[Span]:
    """Counts are not identity. Any other word may be."""
    long_numbers = [each for each in reading.all("number") if each.text.isdigit() and len(each.text) > _LONGEST_COUNT]
    return [*long_numbers, *reading.all("name"), *reading.besides(*_COUNTING)]


def holds_identity(reading: Reading) -> bool:
    return bool(telling_spans(reading))


def read_casualties(reading: Reading) -> Figures:
    """In doubt there are no values. Where it is likeliest that nobody is hurt, the first choice is "none"."""
    if says_none(reading):
        only_some = reading.has("dead", "missing") and not reading.has("injured", "casualty")
        if only_some and not reading.spans[0].of("none"):
            return Figures(doubt="That does not say whether anyone is injured.", choices=["none"])
        return Figures({"people": 0})
    someone = reading.has("name", "person")
    reading.take(*(each for each in reading.all("number") if not _may_count_people(reading, each, someone)))
    denied = starts_with_none(reading) or reading.has("none", "unharmed", "all_well", "present")
    if not any(each.value for each in reading.left("number")) and not reading.has("fraction", "series"):
        return _uncounted(reading, denied)
    counted = Counted(reading)
    if reading.has("retraction") and len(reading.all("number")) > 1:
        start = reading.all("retraction")[-1].place + 1
        later = Counted(Reading(reading.text, [replace(each, taken=False) for each in reading.spans[start:]]))
        alike = later.figures | (
            dict.fromkeys(counted.states, later.figures["people"])
            if len(counted.states) == 1 and not later.states
            else {}
        )
        choices = [in_words(each) for each in (alike, counted.figures) if each["people"]]
        return Figures(doubt="That corrects itself.", choices=choices)
    if denied and not any(counted.states.values()):
        return Figures(doubt="I cannot tell whether anyone is hurt.", choices=["none", in_words(counted.figures)])
    if doubt := next(counted.doubts(), None):
        return Figures(doubt=doubt[0], choices=_by_count([each for each in doubt[1] if each["people"]]))
    return Figures(counted.figures)


def _by_count(options: list[dict[str, int]]) -> list[str]:
    """Someone who answers "2" may mean two people, so that choice comes second."""
    counts = dict(list({in_words(each): each["people"] for each in options}.items())[:3])
    placed = {people: words for words, people in reversed(counts.items()) if people <= len(counts)}
    others = (words for words in counts if words not in placed.values())
    return [placed.get(place) or next(others) for place in range(1, len(counts) + 1)]


def _may_count_people(reading: Reading, number: Span, someone: bool) -> bool:
    """An age does not, as in "LCpl Testname, 22, broken arm" or "22 M"."""
    alone = not reading.before(number).kinds and not reading.after(number).kinds and someone
    age = 16 <= number.value < 100 and (alone or reading.after(number).text in ("m", "f", "male", "female"))
    return is_whole(number) and not age and (not number.text.isdigit() or len(number.text) <= _LONGEST_COUNT)


def _uncounted(reading: Reading, denied: bool) -> Figures:
    """One is assumed only where one person is described."""
    states, named = states_of(reading), len(named_casualties(reading))

    def of(number: int) -> dict[str, int]:
        return {"people": number} | ({min(states): number} if len(states) == 1 else {})

    def doubt(cause: str, *numbers: int) -> Figures:
        return Figures(doubt=cause, choices=[in_words(of(each)) if each else "none" for each in numbers])

    if not reading.spans:
        return Figures(of(1))
    someone = (
        named
        or reading.has("unnamed", "pronoun")
        or any(not reading.is_negated(each) for each in reading.all("person"))
    )
    hurt = bool(states) or reading.has("body", "care", "measured")
    if (denied or reading.has("negative")) and not hurt and not reading.has("unnamed"):
        return doubt("I cannot tell whether anyone is hurt.", 0, 1)
    if starts_with_none(reading) and not someone:
        return doubt("If there are none, say only that; otherwise start with how many.", 0, 1)
    if len(states) > 1 and not named:
        each_one = {"people": len(states)} | dict.fromkeys(states, 1)
        return Figures(doubt="I cannot tell how many people that is.", choices=[in_words(each_one), "1 casualty"])
    if (several := max(named, _people_listed(reading))) > 1:
        return doubt("I cannot tell how many people that is.", 1, *range(max(2, several - 1), several + 1))
    if any(_is_plural(reading, each, bool(someone)) for each in reading.all("people", "several", "more")):
        return doubt("That does not say how many.", 1, 2, 3)
    surname = any(all(_is_a_surname(reading, each) for each in clause) for clause in reading.clauses())
    vague = not reading.besides("casualty", "unknown", "degree", "hedge", "?") or reading.has("unknown", "?")
    return (
        Figures(of(1)) if someone or ((hurt or surname) and not vague) else doubt("That does not say how many.", 1, 0)
    )


def _is_a_surname(reading: Reading, span: Span) -> bool:
    return span.of("word") and reading.typed(span).istitle()


def _is_plural(reading: Reading, span: Span, someone: bool) -> bool:
    """Not "USMC" after a name, nor "multiple cuts"."""
    if span.of("more"):
        return span.text == "another" and someone
    singular = span.of("service", "category") and not span.text.endswith("s")
    return not singular and not (someone and reading.after(span).of("harm", "thing", "body", "casualty"))


def _people_listed(reading: Reading) -> int:
    """As in "a Marine and his wife", "Smith and Jones", or a line each."""

    def is_someone(span: Span) -> bool:
        return span.of("name", "person") or _is_a_surname(reading, span)

    joined = sum(
        is_someone(reading.before(each)) and is_someone(reading.after(each, "article", "pronoun"))
        for each in reading.all("and", "/")
    )
    people = [each for each in reading.all("person") if not reading.before(each, "article", "filler").of("place")]
    ranks = sum(each.of("rank") for each in people) + len(named_casualties(reading))
    hurt_apart = sum(reading.after(each, "filler", "place", "article").of("harm", *STATES) for each in people)
    return max(joined + 1, ranks, hurt_apart)
