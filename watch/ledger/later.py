"""A search of the log that is taking too long to wait for. The one writer goes on, and the answer follows."""

from collections.abc import Callable
from dataclasses import dataclass

from watch.ledger.desk import Desk, NeedsLog
from watch.ledger.entries import Entry, Lookup


@dataclass
class Later:
    # Set by whoever asked. It is given what was found, or None if the search failed.
    then: Callable[[Desk, list[Entry] | None], object] | None = None


def search(desk: Desk, lookup: Lookup) -> list[Entry] | Later:
    if lookup not in desk.found:
        raise NeedsLog(lookup)
    found: list[Entry] | Later = desk.found[lookup]
    return found
