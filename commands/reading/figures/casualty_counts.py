"""The numbers in a casualty report: what each counts, and whether they agree."""

from collections import Counter
from collections.abc import Iterable, Iterator

from commands.reading.figures.counts import NOUNS, Count, is_hedged, pair
from commands.reading.spans import Reading, Span, kinds
from commands.reading.words import nearest

STATES = ("dead", "injured", "missing")
_BETWEEN = (*NOUNS, *kinds("harm unit code degree more partly x of"))
Tally = dict[str, int]


def is_of_a_thing(reading: Reading, span: Span) -> bool:
    """As in "missing a tooth" and "his phone is dead"."""
    if span.of("missing"):
        return reading.after(span).of("pronoun", "article") or reading.after(span).of("thing", "body", "part")
    return span.text == "dead" and reading.before(span, "filler").text in ("phone", "battery", "radio", "cell")


def states_of(reading: Reading) -> set[str]:
    """Those that are said of anyone. An injury that is described counts as "injured"."""
    affirmed = [
        span
        for span in reading.all(*STATES, "harm")
        if not reading.is_negated(span) and not is_of_a_thing(reading, span)
    ]
    said = {state for span in affirmed for state in STATES if span.of(state)}
    return said or ({"injured"} if affirmed else set())


def named_casualties(reading: Reading) -> list[Span]:
    """Those who are named, and not as having driven, phoned or signed."""
    named = (each for each in reading.all("name") if not each.of("signature"))
    return list(
        {each.text: each for each in named if not reading.before(each, "filler").of("place", "contact")}.values()
    )


def _sum(counts: Iterable[Count]) -> int:
    return sum(each.value for each in counts)


class Counted:
    def __init__(self, reading: Reading) -> None:
        self._reading, self._numbers = reading, reading.left("number")
        self._stated = pair(reading, STATES, _BETWEEN)
        self._harmed = pair(reading, ("harm",), (*_BETWEEN, "place", "article"))
        self._cared = pair(reading, ("care", "including"), _BETWEEN)
        self._unstated = pair(reading, (*NOUNS, "total"), kinds("unit code more x"))
        self._share_states()
        self._spare = reading.left("number")
        if len(self._numbers) == len(self._spare) == 1 and not reading.after(self._spare[0]).of("word", "body"):
            number = self._spare.pop()
            self._unstated.append(Count(number, number))
        self.states = Counter[str]()
        for each in self._stated:
            self.states[next(filter(each.label.of, STATES))] += each.value
        if self._harmed and "injured" not in self.states:
            self.states["injured"] = _sum(self._harmed)
        self._totals = [each for each in self._unstated if not each.label.of("category", "service")]
        self._given = self._totals[0].value if self._totals else _sum(self._unstated)
        self._people = max(self._given, self.states.total()) or _sum(self._cared)
        if not self.states and len(said := states_of(reading)) == 1 and not self._totals[1:]:
            self.states[said.pop()] = self._people
        self.figures = self._with(self._people)

    def _with(self, people: int, **changes: int) -> Tally:
        states = {state: number for state in STATES if (number := (dict(self.states) | changes).get(state)) is not None}
        return {"people": people} | (states if sum(states.values()) <= people else {})

    def _all_of(self, people: int) -> Tally:
        """So many, in the one state that was said."""
        return {"people": people} | (dict.fromkeys(self.states, people) if len(self.states) == 1 else {})

    def _noun(self, count: Count) -> str:
        noun = self._reading.after(count.number, "filler", "x", "unit", "more")
        return noun.text[:3] if noun.of(*NOUNS) else ""

    def _share_states(self) -> None:
        """In "2 Marines and 1 civilian injured", all three are."""
        stated = {each.number: each for each in self._stated}
        for each in self._unstated[::-1]:
            following = self._reading.spans[each.label.place + 1 : each.label.place + 3]
            sharer = next(filter(None, map(stated.get, following)), None)
            if sharer and each.label.of("category", "service") and self._noun(sharer) not in ("", self._noun(each)):
                self._stated.insert(0, Count(each.number, sharer.label))
                stated[each.number] = self._stated[0]
        self._unstated = [each for each in self._unstated if each.number not in stated]

    def doubts(self) -> Iterator[tuple[str, list[Tally]]]:
        """Each way in which the figures could be wrong, with what they might be instead."""
        reading, figures, people, stated = self._reading, self.figures, self._people, self.states.total()
        if any(is_hedged(reading, each) for each in self._numbers):
            affirmed = [each for each in self._numbers if not reading.before(each).of("not")]
            yield "That is not a firm count.", [figures, *(self._all_of(each.value) for each in affirmed)]
        if spare := [each.value for each in self._spare] + [
            each.value[0] for each in reading.all("fraction", "series") if each.value
        ]:
            options = [self._all_of(max(spare)), self._with(people + sum(spare)), self._all_of(1)]
            misspelt = [
                {"people": each.value, state: each.value}
                for each in self._spare
                if (state := nearest(reading.after(each).text, STATES))
            ]
            yield "I cannot tell which figure counts the people.", [self._with(stated), *misspelt, figures, *options]
        if self._may_count_something_else():
            yield "I cannot tell how many of those are hurt.", [self._with(stated), figures, self._all_of(1)]
        for state in STATES:
            same = [each for each in self._stated if each.label.of(state)]
            if len(same) > 1 and not all(map(self._noun, same)):
                last = self._with(stated - _sum(same[:-1]), **{state: same[-1].value})
                first = self._with(stated - _sum(same[1:]), **{state: same[0].value})
                yield f"That gives two counts of the {state}.", [figures, first, last]
        if self._given and stated and self._given != stated and not self._is_a_plain_total():
            yield (
                f"That gives both {self._given} and {stated}.",
                [self._with(stated), self._with(self._given + stated), figures],
            )
        parts = (_sum(self._cared), _sum(self._unstated) - _sum(self._totals[:1]), _sum(self._harmed))
        if max(parts) > people or len({each.value for each in self._totals}) > 1 or parts[2] > self.states["injured"]:
            yield "Those figures do not add up.", [figures, self._with(people + sum(parts))]
        if others := self._left_out():
            more = {state: self.states[state] + 1 for state in others if state in STATES}
            named = max(len(named_casualties(reading)), people + len(others))
            yield "Not everyone there seems to be counted.", [self._with(named, **more), figures]

    def _is_a_plain_total(self) -> bool:
        """As in "5 casualties, 2 dead", and not "6 people in the truck, 2 injured"."""
        total = self._totals[0] if self._totals else None
        if total is None or total.value < self.states.total():
            return False
        named = total.label.of("casualty", "total") or total.label.text == "people"
        return named and not self._reading.after(total.label, "filler").of("word", "place")

    def _may_count_something_else(self) -> bool:
        """As in "2 broken ribs", "a Marine with 2 injuries", or "he fell and 2 Marines drove him in"."""
        reading = self._reading
        before = reading.spans[: self._numbers[0].place] if self._numbers else []
        one_first = self._people > 1 and any(each.of("name", "person", "pronoun") for each in before)
        unled = not (self._stated or self._harmed) and any(each.of("word", "harm", "measured") for each in before)
        injuries = not self._stated and any(
            not self._noun(each)
            and not (each.label.of("degree") and not reading.after(each.label).of("harm", "word", "body", "thing"))
            for each in self._harmed
        )
        return (
            one_first
            or unled
            or injuries
            or bool(self._cared and not (self._stated or self._harmed or self._unstated) and len(self._cared) > 1)
        )

    def _left_out(self) -> list[str]:
        """The state of each person or group that is spoken of with no number, or else an empty one."""
        reading = self._reading
        said = {state for state in states_of(reading) if state != "injured" or reading.has("injured")}
        unnumbered = [] if self._totals and self._people > self.states.total() else sorted(said - self.states.keys())
        vague = [
            each
            for each in reading.all("several", "unknown", "more")
            if reading.after(each, *NOUNS, "filler").of(*STATES, "harm") and not reading.before(each).of("number")
        ]
        joined = [
            each
            for each in reading.all("and")
            if reading.after(each, "article", "pronoun").of("name", "person") and not reading.before(each).of("name")
        ]
        extra = vague or joined or len(named_casualties(reading)) > self._people
        return unnumbered or ([min(self.states) if len(self.states) == 1 else ""] if extra else [])
