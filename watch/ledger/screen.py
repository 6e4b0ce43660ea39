"""Fitting lines to a phone's screen."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from watch.ledger.posts import Line

ROWS, COLUMNS = 24, 40
# A post that is held up gains a row that says so.
POST_ROWS = ROWS - 1


def _width(word: str) -> int:
    return len(word) if word.isascii() else sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in word)


@lru_cache(maxsize=512)
def _rows_of(text: str) -> int:
    full, column = 0, 0
    for width in map(_width, text.split()):
        if column and column + 1 + width > COLUMNS:
            full, column = full + 1, 0
        more, rest = divmod(column + bool(column) + width - 1, COLUMNS)
        full, column = full + more, rest + 1
    return full + 1


def rows(lines: Iterable[Line]) -> int:
    """Wrapped between words, with a Japanese character or an emoji two columns wide."""
    return sum(_rows_of(text) for line in lines for text in line.plain("/").split("\n"))


class Part(NamedTuple):
    """Some lines of a post, and what they give way to, by the turn at which they do."""

    lines: Sequence[Line]
    shorter: Mapping[int, Sequence[Line]] = {}


def fitted(parts: Sequence[Part], most: int) -> list[Line]:
    """Parts are shortened one at a time, by turn and from the last, until all fit or nothing more can give."""
    chosen = [part.lines for part in parts]
    steps = sorted((turn, -place) for place, part in enumerate(parts) for turn in part.shorter)
    for turn, place in steps:
        if sum(map(rows, chosen)) <= most:
            break
        chosen[-place] = parts[-place].shorter[turn]
    return [line for lines in chosen for line in lines]


def excerpt(lines: Sequence[Line], note: Line, most: int = POST_ROWS) -> list[Line]:
    """The start, then the note, then the last line, which says what to do."""
    tail = [note, *(last for last in lines[1:][-1:] if rows([last]) <= 4)]
    kept, left = list[Line](), most - rows(tail)
    for line in lines[: len(lines) + 1 - len(tail)]:
        if rows([line]) > left and kept[1:] and line.item:
            break
        if rows([line]) > left:
            # Cut between words and never in a command, so that no figure is shown in part.
            words = line.text[: left * COLUMNS].split()[:-1]
            while words and rows([line._replace(text=" ".join([*words, "…"]), command="")]) > left:
                words.pop()
            shortened = line._replace(text=" ".join([*words, "…"]), command="")
            return [*kept, *[shortened] * (rows([shortened]) <= left), *tail]
        kept.append(line)
        left -= rows([line])
    return [*kept, *tail]
