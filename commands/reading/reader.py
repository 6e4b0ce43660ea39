"""The one reader. It marks what each part of a message is, and knows no command."""

from collections.abc import Iterator
from functools import cache
from typing import Any
from weakref import WeakKeyDictionary

from commands.reading.compounds import join_all
from commands.reading.scanner import Scanner
from commands.reading.spans import MANNERS, Reading
from config.roster import Roster
from config.site import Site
from playbooks.library import Library
from playbooks.plan import Plan, squeeze
from playbooks.vocabulary import Vocabulary


class Reader:
    def __init__(self, vocabulary: Vocabulary, roster: Roster | None = None, plan: Plan | None = None) -> None:
        self._scanner = Scanner(vocabulary.words, _names(vocabulary, roster, plan))
        self.starts_with = self._scanner.starts_with

    def read(self, text: str, year: int = 0) -> Reading:
        """With the year, the 26 in "5 AUG 26" is known for one."""
        return join_all(Reading(text, self._scanner.scan(text, year)))


def _names(vocabulary: Vocabulary, roster: Roster | None, plan: Plan | None) -> Iterator[tuple[str, str, Any]]:
    for unit in roster.units if roster else ():
        # A name that two units share names neither, and a number alone is a figure.
        names = [name for name in (unit.id, unit.name) if roster and roster.called(name) is unit]
        names += [name for name in vocabulary.units.get(unit.id, ()) if roster and not roster.called(name)]
        yield from ((name, "unit", unit) for name in names if not squeeze(name).isdigit())
    if plan:
        yield plan.authority, "filler", None
        yield plan.net.name, "radio", None
        for lead in (plan.condition, *plan.condition_words):
            yield lead, "condition", None
        for name, level in plan.levels.items():
            forms = [f"{form} {tail}" for form in (name, *level.spoken) for tail in ("", level.name)]
            yield from (
                (f"{lead} {form}", "level", name) for lead in (plan.condition, *plan.condition_words) for form in forms
            )


_READERS: WeakKeyDictionary[Roster, tuple[Plan, Vocabulary, Reader]] = WeakKeyDictionary()


def reader_for(site: Site) -> Reader:
    kept = _READERS.get(site.roster)
    if kept is None or kept[0] is not site.plan or kept[1] is not site.vocabulary:
        kept = _READERS[site.roster] = (site.plan, site.vocabulary, Reader(site.vocabulary, site.roster, site.plan))
    return kept[2]


@cache
def shipped_reader() -> Reader:
    """For words that come with no installation."""
    return Reader(Library().vocabulary())


def without_manners(reading: Reading) -> str:
    """The text less the courtesies at its start, and the courtesies, prowords and signature at its end."""
    spans = reading.spans
    first, last = 0, len(spans)
    while first < last and spans[first].of("courtesy"):
        first += 1
    while last > first and (
        spans[last - 1].of(*MANNERS)
        or (spans[last - 1].of("proword") and last - 1 > first and spans[last - 2].clause != spans[last - 1].clause)
    ):
        last -= 1
    text = reading.text[spans[first - 1].end if first else 0 : spans[last].start if last < len(spans) else None]
    text = text.lstrip(" \t\n,.;!、。，-–—") if first else text
    return text.rstrip(" \t\n,.;!、。，-–—(/") if last < len(spans) else text
