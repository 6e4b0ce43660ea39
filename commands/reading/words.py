"""A command's words. They are compared without regard to case, width or quotes; free text stays as typed."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from rapidfuzz import fuzz, process

T = TypeVar("T")
_DASHES = dict.fromkeys(map(ord, "‐‑‒–—−ー〜~"), "-")
_UNSEEN = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))
# The dotted capital I is the one letter whose lower case is longer.
_PLAIN_SIGNS = str.maketrans("‐‑‒–—−〜、。’‘×İ", "------~,.''xi") | dict.fromkeys(_UNSEEN, " ")


class Refusal(Exception):
    """A command that changes nothing, with the cause and, where there is one, a command that would work."""

    def __init__(self, cause: str, fix: str = "") -> None:
        self.cause, self.fix = cause, fix


class Doubt(Refusal):
    """It has a few likely meanings. Each choice is a whole command that would be sure, or a list of them."""

    def __init__(self, cause: str, *choices: str | Sequence[str], fix: str = "") -> None:
        super().__init__(cause, fix)
        lists = ([each] if isinstance(each, str) else each for each in choices)
        self.choices = list(dict.fromkeys("\n".join(map(_one_line, each)) for each in lists))


def _one_line(command: str) -> str:
    return "; ".join(" ".join(line.split()) for line in command.strip().split("\n") if line.strip())


def plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_DASHES | _UNSEEN | {ord("。"): "."}).casefold()


def narrow(text: str) -> str:
    """Full-width characters as their plain twins, one for one, so that positions still match the text as typed."""
    if text.isascii():
        return text
    return "".join(each if len(each := unicodedata.normalize("NFKC", char)) == 1 else char for char in text)


def fold(text: str) -> str:
    """As `narrow`, and in lower case with plain punctuation."""
    return text.lower() if text.isascii() else narrow(text).translate(_PLAIN_SIGNS).lower()


def nearest(word: str, choices: Iterable[str]) -> str | None:
    found = process.extractOne(word, list(choices), scorer=fuzz.ratio, processor=str.casefold, score_cutoff=65)
    return found[0] if found else None


class Words:
    def __init__(self, text: str) -> None:
        self._part(text)

    def _part(self, text: str) -> None:
        self._text = text
        # Commas part words, except inside a number.
        found = re.finditer(r"(?:\d[,，](?=\d{3}(?![\d.]))|[^\s,，、;])+", text)
        self._words = [(plain(each[0]).strip("\"'“”‘’`"), each.start(), each.end()) for each in found]
        self._next = 0

    def __bool__(self) -> bool:
        return self._next < len(self._words)

    def peek(self, ahead: int = 0) -> str:
        place = self._next + ahead
        return self._words[place][0].rstrip(".:") if place < len(self._words) else ""

    def typed(self) -> str:
        """The next word as it was typed."""
        return self._text[slice(*self._words[self._next][1:])] if self else ""

    @property
    def gap(self) -> str:
        """What parts the next word from the one before."""
        return self._text[self._words[self._next - 1][2] : self._words[self._next][1]] if self and self._next else ""

    def take(self) -> str:
        word = self.peek()
        self._next += bool(self)
        return word

    def accept(self, *choices: str) -> str | None:
        return self.take() if self and self.peek() in choices else None

    def longest(self, read: Callable[[str], T | None], most: int = 5) -> T | None:
        """Take as many words as make one thing, such as `1 c` or `camp foster`."""
        for length in range(min(most, len(self._words) - self._next), 0, -1):
            if (found := read(" ".join(self.peek(ahead) for ahead in range(length)))) is not None:
                self._next += length
                return found
        return None

    def looks_at(self, read: Callable[[str], object], most: int = 5) -> bool:
        """Whether `longest` would find something."""
        place = self._next
        found, self._next = self.longest(read, most), place
        return found is not None

    def remaining(self) -> str:
        return self._text[self._words[self._next][1] :].strip() if self else ""

    def skip(self, characters: int) -> None:
        """Pass over the start of what remains, even part of a word."""
        rest = self.remaining()[characters:]
        self._part(rest[1:] if rest[:1] in ".:" else rest)

    def rest(self) -> str:
        text, self._next = self.remaining(), len(self._words)
        return text
