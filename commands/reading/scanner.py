"""The first pass: each word, phrase and figure becomes a span. Every pattern looks a bounded way ahead."""

import re
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from functools import lru_cache
from typing import Any

from commands.reading import time_forms
from commands.reading.spans import Span
from commands.reading.words import fold

_LETTERS = "a-zà-öø-ÿ"
_TOKEN = re.compile(rf"[{_LETTERS}]+|[0-9]+|\S")
_NEXT_TOKEN = re.compile(rf"(?:[ \t]{{1,3}}|[-/.'])?([{_LETTERS}]+|[0-9]+|[&$]|[^\x00-\x7f\s])")
_WHOLE = r"(?:[0-9]{1,3}(?:,[0-9]{3}){1,4}(?![0-9])|[0-9]{1,12}(?![0-9]))"
_NUMBER = re.compile(rf"{_WHOLE}(\.[0-9]{{1,6}}(?![0-9]))?( ?%| ?percent\b| ?pct\b)?")
_SLASHED = re.compile(rf"{_WHOLE}(?:(?:/{_WHOLE}){{1,9}}|(?: ?/ ?{_WHOLE}(?!/[0-9])){{1,9}})(?!\.[0-9]|%)")
# One kanji with no counter after it is as often part of a word.
_KANJI = re.compile(
    r"(?![一-龥][^一二三四五六七八九十百千万億名人機隻円0-9])"
    r"(?:[0-9]{1,4}(?:[,.][0-9]{1,3})?(?=[百千万億])|[一二三四五六七八九十百千万億]){1,12}(?:(?<=[万億])[0-9],?[0-9]{3})?"
)
_WIND = re.compile(r"(?:([0-3][0-9]0)/?(?=[0-9]{2}))?([0-9]{1,3})(?: ?g ?([0-9]{1,3})(?![0-9])|(?<=[0-9]{5})(?=kt))")
_MEASURE = re.compile(
    r"(?:(?:[a-z]{1,2}\.)?[0-9]?[a-z]{1,2}|[0-9]{1,3}\.[0-9a-z]{1,3})(?:\.[0-9]{1,3}[a-z]?){1,3}(?![0-9a-z])"
)
# An ordinal, a telephone number, an EDIPI or a user id: digits that count nothing.
_NO_FIGURE = re.compile(
    r"[0-9]{1,3}(?:st|nd|rd|th|d)(?![a-z])|(?:[0-9]{2,4}-){0,2}(?:[0-9]{3}|0[0-9]{1,3})-[0-9]{4}(?![0-9])|[0-9]{13,}"
    r"|@[^\s:@]{1,80}:\S{1,80}|xxx-xx-xxxx"
)
_CODE = re.compile(r"([a-z]{1,4})(-?)([0-9]{1,9})([a-z]{0,2})(?![0-9a-z]|[,.][0-9])")
_SPELLED_WORD = (
    r"(?:zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen"
    r"|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|thousand)\b"
)
_SPELLED = re.compile(rf"(?!hundred|thousand){_SPELLED_WORD}(?:(?:[ -]|(?<=hundred) and ){_SPELLED_WORD}){{0,8}}")
_JOINED = re.compile(r"[-.]?[0-9]|\.[a-z]{2}\.[0-9]")
_BREAKS = frozenset(",;!()[]|")
_SIGNS = frozenset("?#/-")
_WORD = frozenset({"word"})

Found = tuple[frozenset[str], int, Any]


def _kinds(*names: str) -> frozenset[str]:
    return frozenset(names)


@lru_cache(maxsize=4096)
def _may_start_a_figure(word: str) -> bool:
    return time_forms.may_start(word) or word[0] == "x" or _SPELLED.match(word) is not None


class Phrases:
    """Finds the longest known phrase at a place. With `joint` empty, spaces inside a phrase make no difference."""

    def __init__(self, known: Iterable[tuple[str, str, Any]], joint: str) -> None:
        self._joint, self._starts = joint, set[str]()
        self.known: dict[str, tuple[frozenset[str], Any]] = {}
        for phrase, kind, value in known:
            tokens = [each for each in _TOKEN.findall(fold(phrase)) if each not in "-/.'()_"]
            key = joint.join(tokens)
            self._starts.update(key[:length] for length in range(1, len(key)))
            kinds, first = self.known.get(key, (frozenset(), value))
            self.known[key] = (kinds | {kind}, first)

    def at(self, text: str, token: re.Match[str]) -> Found | None:
        key, end, found = token[0], token.end(), None
        while True:
            if known := self.known.get(key):
                found = (known[0], end, known[1])
            if key not in self._starts or not (more := _NEXT_TOKEN.match(text, end)):
                return found
            key, end = key + self._joint + more[1], more.end()


class Scanner:
    def __init__(self, words: Mapping[str, Iterable[str]], names: Iterable[tuple[str, str, Any]]) -> None:
        types = "aircraft_type"
        self._aircraft = {fold(each) for each in words.get(types, ())}
        self._words = Phrases(((each, kind, None) for kind in words if kind != types for each in words[kind]), " ")
        self._names = Phrases(names, "")

    def starts_with(self, typed: str, kind: str) -> int:
        """The length of the phrase of this kind that starts the text, or 0."""
        text = fold(typed[:80])
        found = self._words.at(text, token) if (token := _TOKEN.match(text)) else None
        return found[1] if found and kind in found[0] else 0

    def scan(self, typed: str, year: int) -> list[Span]:
        text, spans, position, clause, depth = fold(typed), list[Span](), 0, 0, 0
        while token := _TOKEN.search(text, position):
            start, sign = token.start(), token[0]
            clause += "\n" in text[position:start]
            position = token.end()
            timed = bool(spans) and spans[-1].of("at", "due", "since")
            if found := self._longest(text, token, year, timed):
                kinds, position, value = found
            elif sign in _BREAKS or (
                sign in ".-/" and not (text[start - 1 : start].strip() and text[position : position + 1].strip())
            ):
                depth = max(0, depth + (sign in "([") - (sign in ")]"))
                # A full stop after "bldg" or "Sgt", or a dash inside a range, ends nothing.
                if (
                    sign == "-"
                    and spans
                    and spans[-1].of("number")
                    and re.match(r" ?[$¥]?[0-9]", text[position : position + 3])
                ):
                    spans.append(Span(_kinds("-"), start, position, sign, None, clause, depth > 0))
                elif not (
                    sign in ".-"
                    and spans
                    and spans[-1].end == start
                    and spans[-1].of("building", "rank", "cost", "hedge", "negative")
                ):
                    clause += 1
                continue
            elif sign in _SIGNS or sign[0].isalnum():
                kinds, value = _kinds(sign) if sign in _SIGNS else _WORD, None
            else:
                continue
            spans.append(Span(kinds, start, position, text[start:position], value, clause, depth > 0))
        return spans

    def _longest(self, text: str, token: re.Match[str], year: int, timed: bool) -> Found | None:
        word = self._words.at(text, token)
        found = [each for each in (self._names.at(text, token), word) if each]
        if token[0] >= "a" and token[0].isascii() and not _may_start_a_figure(token[0]):
            # Most words are of this sort, and can start only a code or a measure's id.
            found += self._letters(text, token.start(), word is not None) if _JOINED.match(text, token.end()) else ()
        else:
            found += self._figures(text, token, year, timed, word is not None)
        if len(found) < 2:
            return found[0] if found else None
        end = max(each[1] for each in found)
        best = [each for each in found if each[1] == end]
        return (
            frozenset().union(*(each[0] for each in best)),
            end,
            next((each[2] for each in best if each[2] is not None), None),
        )

    def _figures(self, text: str, token: re.Match[str], year: int, timed: bool, known: bool) -> Iterator[Found]:
        start, first = token.start(), token[0][0]
        if when := time_forms.match(text, start, year, bare=timed) if time_forms.may_start(token[0]) else None:
            yield _kinds("time" if when.clock or when.ago else "duration" if when.length else "date"), when.end, when
            if when.clock:
                return
        if first in "0123456789@x" and (found := _NO_FIGURE.match(text, start)):
            # A mention stands for the name that its sender saw. With a colon, it only says who is to listen.
            yield _kinds("name" if first == "@" and not found[0].endswith(":") else "code"), found.end(), None
        elif first in "0123456789":
            yield from _digits(text, start)
        elif first.isascii():
            yield from self._letters(text, start, known)
        if first in "0123456789一二三四五六七八九十百千" and (found := _KANJI.match(text, start)):
            yield from _converted(found, kanji=True)

    def _letters(self, text: str, start: int, known: bool) -> Iterator[Found]:
        if found := _SPELLED.match(text, start):
            yield from _converted(found, kanji=False)
        elif not known and (found := _MEASURE.match(text, start)):
            yield _kinds("measure"), found.end(), None
        elif found := _CODE.match(text, start):
            letters, hyphen, digits, _ = found.groups()
            if letters in self._aircraft and len(digits) <= 3:
                yield _kinds("code", "aircraft"), found.end(), None
            elif not known or (hyphen and len(letters) == 1):
                yield _kinds("code"), found.end(), None


def _digits(text: str, start: int) -> Iterator[Found]:
    if found := _WIND.match(text, start):
        yield _kinds("wind_group"), found.end(), tuple(each and int(each) for each in found.groups())
    elif found := _MEASURE.match(text, start):
        yield _kinds("measure"), found.end(), None
    elif found := _SLASHED.match(text, start):
        parts = tuple(int(each.replace(",", "")) for each in found[0].split("/"))
        yield _kinds("fraction" if len(parts) == 2 else "series"), found.end(), parts
    elif found := _NUMBER.match(text, start):
        value = Decimal(found[0].removesuffix(found[2] or "").replace(",", ""))
        kinds = _kinds("percent") if found[2] else _kinds("number", "measure") if found[1] else _kinds("number")
        yield kinds, found.end(), value if found[1] else int(value)


def _converted(found: re.Match[str], kanji: bool) -> Iterator[Found]:
    # Imported here, since most messages need neither.
    try:
        if kanji:
            from kanjize import kanji2number

            value = int(kanji2number(found[0].replace(",", "")))
        else:
            from text_to_num import text2num

            value = int(text2num(found[0], "en"))
    except (ValueError, ArithmeticError, IndexError, KeyError):
        # "four twelve" is a figure, but nobody knows which.
        yield _kinds("series"), found.end(), ()
    else:
        yield _kinds("number", "kanji" if kanji else "spelled"), found.end(), value
