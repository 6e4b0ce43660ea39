"""A message as marked spans, and which of them a command has taken."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

MANNERS = ("courtesy", "signature")
# Whatever holds a figure that a command might store.
FIGURES = ("number", "fraction", "series", "percent", "money", "amount", "wind_group")
# These may change the meaning of what stands beside them.
CHANGERS = ("not", "except", "hedge", "partly", "future", "unknown", "?")
_EDGES = " \t\n,:;-–、，。/"


def kinds(names: str) -> tuple[str, ...]:
    return tuple(names.split())


@dataclass(slots=True, eq=False)
class Span:
    kinds: frozenset[str]
    start: int
    end: int
    # In lower case and plain width.
    text: str
    value: Any = None
    # Punctuation parts a message into clauses.
    clause: int = 0
    in_brackets: bool = False
    place: int = 0
    taken: bool = False

    def of(self, *kinds: str) -> bool:
        return not self.kinds.isdisjoint(kinds)


NO_SPAN = Span(frozenset(), 0, 0, "")


class Reading:
    def __init__(self, text: str, spans: list[Span]) -> None:
        self.text, self.spans = text, spans
        for place, span in enumerate(spans):
            span.place = place
        self._kinds = {kind for span in spans for kind in span.kinds}

    def all(self, *kinds: str) -> list[Span]:
        return [span for span in self.spans if not span.kinds.isdisjoint(kinds)] if self.has(*kinds) else []

    def has(self, *kinds: str) -> bool:
        return not self._kinds.isdisjoint(kinds)

    def mark(self, spans: Iterable[Span], *kinds: str) -> None:
        """For spans that turn out to be something else."""
        for span in spans:
            span.kinds = frozenset(kinds)
        self._kinds = {kind for each in self.spans for kind in each.kinds}

    def left(self, *kinds: str) -> list[Span]:
        """The spans of these kinds that nothing has taken. Any of a kind that a command stores puts it in doubt."""
        return [span for span in self.all(*kinds) if not span.taken]

    def besides(self, *kinds: str) -> list[Span]:
        """What is left once manners, filler and these kinds are set aside."""
        known = (*kinds, *MANNERS, "filler", "proword")
        return [span for span in self.spans if not span.taken and span.kinds.isdisjoint(known)]

    def take(self, *spans: Span) -> None:
        for span in spans:
            span.taken = span is not NO_SPAN

    def after(self, span: Span, *skipping: str) -> Span:
        return self._beside(span, 1, skipping)

    def before(self, span: Span, *skipping: str) -> Span:
        return self._beside(span, -1, skipping)

    def _beside(self, span: Span, step: int, skipping: tuple[str, ...]) -> Span:
        """Within its clause, and a few words at most, so that the time stays linear."""
        for place in range(span.place + step, span.place + 7 * step, step):
            if span is NO_SPAN or not 0 <= place < len(self.spans) or self.spans[place].clause != span.clause:
                break
            if self.spans[place].kinds.isdisjoint(skipping):
                return self.spans[place]
        return NO_SPAN

    def is_negated(self, span: Span) -> bool:
        between = ("filler", "people", "person", "harm", "article", "all", "partly")
        before, after = self.before(span, *between), self.after(span, "filler", "people")
        if before.of("or", "and") and not span.of("restored"):
            before = self.before(self.before(before), *between)
        counted = after.value == 0 and not self.after(after, "people").of("dead", "injured", "missing")
        return before.of("not", "negative", "none") or before.value == 0 or after.of("none") or counted

    def clauses(self) -> Iterator[list[Span]]:
        clause: list[Span] = []
        for span in self.spans:
            if clause and span.clause != clause[-1].clause:
                yield clause
                clause = []
            clause.append(span)
        if clause:
            yield clause

    def typed(self, span: Span) -> str:
        return self.text[span.start : span.end]

    def without(self, spans: Iterable[Span]) -> str:
        """The text as typed, less these spans and any signature."""
        parts, position = [], 0
        for span in sorted({*spans, *self.all("signature")} - {NO_SPAN}, key=lambda span: span.start):
            parts.append(self.text[position : span.start])
            position = span.end
        if not parts:
            return self.text
        kept = (part.strip(_EDGES).lstrip(". ") for part in (*parts, self.text[position:]))
        return re.sub(r"\( ?\)", "", " ".join(part for part in kept if part)).strip(_EDGES)

    def note(self) -> str:
        """The words that were not taken, where they say anything."""
        return self.without(span for span in self.spans if span.taken) if self.besides("and") else ""


@dataclass
class Figures:
    """What a report's words come to. In doubt, `choices` are other ways to say it that would be sure."""

    values: dict[str, int] = field(default_factory=dict)
    text: str = ""
    doubt: str = ""
    choices: list[str] = field(default_factory=list)
