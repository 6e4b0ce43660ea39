"""Adding up casualty reports, so that every post and document gives the same figures."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from watch.facts.attention import Detailed
from watch.facts.records import Identity
from watch.ledger.desk import Desk
from watch.ledger.posts import count

STATES = ("dead", "injured", "missing")


class Tally(NamedTuple):
    people: int
    states: dict[str, int]
    # Reports whose count is still blank.
    uncounted: int

    def __bool__(self) -> bool:
        return bool(self.people or self.uncounted)

    @property
    def breakdown(self) -> str:
        """As " (2 dead, 5 injured)", or nothing where no report says."""
        parts = [f"{number} {state}" for state, number in self.states.items() if number]
        rest = self.people - sum(self.states.values())
        parts += [f"{rest} not stated"] * bool(parts and rest > 0)
        return f" ({', '.join(parts)})" * bool(parts)

    def in_words(self, noun: str = "casualty", plural: str = "casualties") -> str:
        known = count(self.people, noun, plural) + self.breakdown
        if not self.uncounted:
            return known
        return f"{known}, and more NOT YET COUNTED" if self.people else f"{plural}, NOT YET COUNTED"


def tally(reports: Iterable[Mapping[str, int]]) -> Tally:
    every = list(reports)
    states = {
        state: sum(each.get(state, 0) for each in every) for state in STATES if any(state in each for each in every)
    }
    return Tally(sum(each.get("people", 0) for each in every), states, sum("people" not in each for each in every))


def file_identity(desk: Desk, identity: Identity) -> None:
    desk.record(identity, restricted=True)
    desk.record(Detailed(report=identity.report))
