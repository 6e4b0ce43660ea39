"""Pairing each number with the word that says what it counts."""

from typing import NamedTuple

from commands.reading.spans import NO_SPAN, Reading, Span

NOUNS = ("people", "person")


class Count(NamedTuple):
    number: Span
    label: Span

    @property
    def value(self) -> int:
        return int(self.number.value)


def is_whole(span: Span) -> bool:
    return span.of("number") and isinstance(span.value, int)


def pair(reading: Reading, labels: tuple[str, ...], between: tuple[str, ...] = ()) -> list[Count]:
    """Takes each number that has a label. A clause runs one way: "2 dead 5 injured", or "dead 2 injured 5"."""
    between, found = ("filler", "-", "x", *between), []
    for clause in reading.clauses():
        marked = [each for each in clause if not each.taken and (is_whole(each) or each.of(*labels))]
        label_first = (
            bool(marked) and not is_whole(marked[0]) and (is_whole(marked[-1]) or reading.is_negated(marked[-1]))
        )
        for number in (each for each in marked if is_whole(each)):
            after, before = (_label(reading, number, labels, between, step) for step in (1, -1))
            # In "injured 2 fingers" the number has a noun of its own.
            before = NO_SPAN if reading.after(number).of("word", "thing") else before
            label = next((each for each in ((before, after) if label_first else (after, before)) if each.kinds), None)
            if label:
                reading.take(number, label)
                found.append(Count(number, label))
    return found


def _label(reading: Reading, number: Span, labels: tuple[str, ...], between: tuple[str, ...], step: int) -> Span:
    span = number
    for _ in range(6):
        span = reading.after(span) if step > 0 else reading.before(span)
        if span.of(*labels):
            return NO_SPAN if span.taken else span
        if not span.of(*between):
            break
    return NO_SPAN


def is_hedged(reading: Reading, number: Span) -> bool:
    """As in "about 5", "2-3", "2 or 3", "10+", "not 2" and "2?"."""
    before, after = reading.before(number), reading.after(number, *NOUNS)
    ranged = (
        before.of("or", "-") and reading.before(before).of("number", "money", "amount", "fraction", "wind_group")
    ) or (after.of("or", "-") and reading.after(after).of("number", "money", "amount", "fraction", "wind_group"))
    trailing = after.text in ("ish", "or so", "or more", "?", "くらい", "ぐらい", "程度") or (
        after.text == "+" and after.start == number.end and not reading.after(after).of("number")
    )
    return ranged or trailing or before.of("hedge", "not")


def are_apart(nouns: list[Span]) -> bool:
    """Whether nobody could be counted under two of these nouns."""
    distinct = len({each.text[:3] for each in nouns}) == len(nouns)
    umbrella = any(each.of("service") for each in nouns) and any(each.of("grade") for each in nouns)
    military = sum(each.of("service") for each in nouns) > 1 and any(each.text[:3] in ("mil", "act") for each in nouns)
    return distinct and all(each.of("category", "service") for each in nouns) and not (umbrella or military)
