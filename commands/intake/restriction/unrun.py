"""Finding what was meant as a command in lines that are not run: quoted, in code, or with no prefix."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Literal, NamedTuple

from commands.reading.words import narrow

_DRESSING = re.compile(r"(?:[\s>`\"'“‘「『(*_\u200b\ufeff]|@\S+)*")
_BULLET = re.compile(r"\s*(?:[-*•・]|[0-9]{1,2}[.)])\s+")
# A backslash, or the yen sign on its key, is a slip for the slash.
_PREFIX = re.compile(r"[/!\\¥]{1,2} ?(?=[^\W\d_])")
_INSIDE = re.compile(r"(?<![\w/:.])[/!]{1,2}(?=[A-Za-z])")
# As after "Sir," or the bot's name.
_AFTER_A_LEAD_IN = re.compile(r"(?:\S+ +){1,3}?(?=report cas)", re.I)
_CLOSING = {"`": "`", '"': '"', "“": "”", "「": "」", "『": "』"}
_PLACEHOLDER = re.compile(r"<(?:details|text|text or cost|number|why|note|name|type|what)>")
_LINES_OF_ONE = 5


class Unrun(NamedTuple):
    # Less its prefix.
    text: str
    # A line of its own with a prefix; with a prefix, but in a sentence or a list; or with none.
    form: Literal["whole", "inside", "bare"]


def commands_in(lines: Sequence[str]) -> Iterator[Unrun]:
    """Any line may be a command that lacks its prefix, so each gives at least one."""
    lines = [_PLACEHOLDER.sub("", narrow(each)) for each in lines]
    for place, line in enumerate(lines):
        below = lines[place + 1 : place + _LINES_OF_ONE]
        bullet = _BULLET.match(line)
        dressing = _DRESSING.match(line, bullet.end() if bullet else 0)
        start = dressing.end() if dressing else 0
        prefix = _PREFIX.match(line, start)
        opening = prefix.end() if prefix else start
        if text := _up_to_its_end(line, start, opening, below):
            yield Unrun(text, "bare" if prefix is None else "inside" if bullet else "whole")
        if found := _AFTER_A_LEAD_IN.match(line, opening):
            yield Unrun(_up_to_its_end(line, found.end(), found.end(), below), "bare")
        for found in _INSIDE.finditer(line, opening):
            yield Unrun(_up_to_its_end(line, found.start(), found.end(), ()), "inside")


def _up_to_its_end(line: str, start: int, opening: int, below: Sequence[str]) -> str:
    """The mark that closes its quotation, or else the end of its paragraph."""
    text, closing = line[opening : opening + 2_000], _CLOSING.get(line[start - 1 : start])
    if not text or (closing and closing in text):
        return text.partition(closing or "\n")[0].strip()

    def goes_on(other: str) -> bool:
        alike = other.lstrip().startswith(">") == line.lstrip().startswith(">")
        return alike and bool(other.strip("> `")) and not _INSIDE.search(other)

    return "\n".join([text, *(each.lstrip("> ")[:2_000] for each in takewhile(goes_on, below))]).strip("`*_'’) ")
