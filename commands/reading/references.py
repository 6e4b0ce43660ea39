"""The numbers by which people point at things: a measure, a report, a request or an entry."""

import re
from collections.abc import Collection

from commands.reading.words import Words

_MEASURE = r"[0-9a-z]+(?:\.[0-9a-z]+)+"
_VERBS = ("blocked", "n/a", "na", "not", "still", "pending")


def reference(text: str, letters: Collection[str]) -> str | None:
    """D-1, from d1, D 1 or d-01."""
    found = re.fullmatch(r"#?([a-z]{1,3})[- ]?0*([0-9]{1,9})", text)
    return f"{found[1].upper()}-{found[2]}" if found and found[1].upper() in letters else None


def entry_number(text: str) -> int | None:
    return int(found[1]) if (found := re.fullmatch(r"#?([0-9]{1,9})", text)) else None


def is_measure(text: str) -> bool:
    return bool(re.fullmatch(_MEASURE, text) and re.search("[0-9]", text))


def with_dots(text: str) -> str:
    """2,05, 2-05, 2 05, 205 and 1C17 as they were likely meant."""
    return re.sub(r"(?i)(?<![\w.])([0-9][a-z]?|[a-z]{2})[,\- ]?([0-9]{2})(?![\w.])", r"\1.\2", text)


def take_measures(words: Words) -> list[tuple[str, str]]:
    """Each id or range of ids that comes next, as its first and last."""
    ranges: list[tuple[str, str]] = []
    while True:
        found = re.match(rf"(?:#|no\.(?=[0-9]))?({_MEASURE})(?:-({_MEASURE}|[0-9]+))?(?=$|[/&+])", words.peek())
        # In "2.06, 2.08 is blocked" the second has a verb of its own.
        own_verb = ranges and (words.peek(1) in ("is", "was", "has") or ("," in words.gap and words.peek(1) in _VERBS))
        own_verb = own_verb and not words.remaining().removeprefix(words.typed()).startswith(",")
        if found is None or own_verb or not is_measure(found[1]):
            return ranges
        if found.end() < len(words.peek()):
            words.skip(found.end() + 1)
        else:
            words.take()
        last = found[2] or found[1]
        if not found[2] and is_measure(words.peek(1)) and words.accept("-", "to", "thru", "through"):
            last = words.take()
        ranges.append((found[1], last if "." in last else f"{found[1].rpartition('.')[0]}.{last}"))
        if is_measure(words.peek(1).partition("-")[0]):
            words.accept("and", "&", "+", "/")
