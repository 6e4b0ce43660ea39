"""The second pass: neighbouring spans that make one thing, such as a building, a sum of money or a signature."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from commands.reading.spans import FIGURES, NO_SPAN, Reading, Span

_SCALES = {
    "k": 10**3,
    "thousand": 10**3,
    "grand": 10**3,
    "m": 10**6,
    "mil": 10**6,
    "mm": 10**6,
    "million": 10**6,
    "man": 10**4,
}
_NEWS = (*FIGURES, "dead", "injured", "missing", "harm", "broken", "part", "damage", "outage", "not", "except", "more")
LONGEST_SIGNATURE = 30

Join = tuple[Span, Span, tuple[str, ...], Any]


def join_all(reading: Reading) -> Reading:
    for cues, find in _RULES:
        if reading.has(*cues):
            reading = _joined(reading, cues, find)
    return _signed(reading) if reading.has("sign_off", "name") else reading


def _joined(reading: Reading, cues: tuple[str, ...], find: Callable[[Reading, Span], list[Join]]) -> Reading:
    spans, done = list[Span](), 0
    for cue in reading.all(*cues):
        for first, last, kinds, value in find(reading, cue) if cue.place >= done else ():
            if first.place >= done:
                parts = reading.spans[first.place : last.place + 1]
                text = " ".join(each.text for each in parts)
                whole = Span(frozenset(kinds), first.start, last.end, text, value, first.clause, first.in_brackets)
                spans += [*reading.spans[done : first.place], whole]
                done = last.place + 1
    return Reading(reading.text, spans + reading.spans[done:]) if done else reading


def _next(reading: Reading, span: Span) -> Span:
    return reading.spans[span.place + 1] if span is not NO_SPAN and span.place + 1 < len(reading.spans) else NO_SPAN


def is_plural(span: Span) -> bool:
    return span.of("thing", "people") or (span.text[-1:] == "s" and len(span.text) > 3 and not span.of("filler"))


def _building_number(reading: Reading, span: Span) -> tuple[Span, str] | None:
    """The number's last span, and the number, as in 5696A or FOS-363."""
    if span.of("code") and re.fullmatch(r"[a-z]{1,3}-?[0-9]{1,6}[a-z]?", span.text):
        return span, re.sub(r"^B-?(?=\d)", "", span.text.upper())
    if not re.fullmatch(r"[0-9]{1,6}", span.text):
        return None
    letter = reading.after(span)
    letter = reading.after(letter) if letter.of("-") and letter.start == span.end else letter
    if re.fullmatch("[a-z]", letter.text) and re.fullmatch("-?", reading.text[span.end : letter.start]):
        return letter, reading.text[span.start : letter.end].upper().translate(_NARROW)
    return span, span.text


_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


def _buildings(reading: Reading, noun: Span) -> list[Join]:
    if noun.of("building_after"):
        number = reading.before(noun)
        # 3棟 is three buildings.
        named = re.fullmatch(r"[0-9]{1,6}" if len(noun.text) > 1 else r"[0-9]{3,6}", number.text)
        return [(number, noun, ("site", "bare_site"), number.text)] if named else []
    span = reading.after(noun, "#", "-")
    span = reading.after(span, "#") if span.text in ("no", "number", "num") else span
    if span.of("fraction", "series") and span.value and min(span.value) >= 100:
        return [(noun, span, ("site", "sites"), tuple(map(str, span.value)))]
    if (found := _building_number(reading, span)) is None:
        return []
    last, numbers = found[0], [found[1]]
    following, small = reading.after(last), span.of("number") and span.value < 100
    if following.text in _SCALES and small:
        return []
    if noun.of("structure") and (following.of("thing", "people") or (small and is_plural(following))):
        return []
    # In "admin building 3 windows broken" the 3 counts windows.
    counts = small and is_plural(following) and noun.text.startswith("building") and reading.before(noun) is not NO_SPAN
    while len(numbers) < 20 and (more := _listed_building(reading, last, len(span.text), noun.text.endswith("s"))):
        last, numbers = more[0], [*numbers, more[1]]
    if len(numbers) > 1:
        return [(noun, last, ("site", "sites"), tuple(numbers))]
    kind = "doubtful_site" if counts else "bare_site" if noun.of("building") else "named_site"
    return [(noun, last, ("site", kind), numbers[0])]


def _listed_building(reading: Reading, last: Span, length: int, plural: bool) -> tuple[Span, str] | None:
    span = _next(reading, last)
    joined = span.of("and", "/") or (span.of("-", "or") and span.text != "or")
    span = _next(reading, span) if joined else span
    span = _next(reading, span) if span.of("#") else span
    found, following = _building_number(reading, span), reading.after(span)
    if (
        found is None
        or (len(span.text) < 3 and len(span.text) != length)
        or "\n" in reading.text[last.end : span.start]
    ):
        return None
    counts = following.of("thing", "people", "person", "dollars", "yen") or following.text in _SCALES
    if counts and not (following.of("dollars", "yen") and reading.after(following).of("number")):
        return None
    if not plural and (
        len(span.text) < 3 or not (joined or len(span.text) == length) or (not joined and is_plural(following))
    ):
        return None
    return found


def _scaled(reading: Reading, number: Span) -> list[Join]:
    scale = reading.after(number)
    if scale.text not in _SCALES or reading.after(scale).of("/"):
        return []
    after = reading.after(scale)
    priced = reading.before(number).of("dollars", "yen") or after.of("dollars", "yen")
    if scale.text in ("m", "mm", "mil", "man") and not priced:
        return []
    value = Decimal(number.value) * _SCALES[scale.text]
    if scale.text == "grand" and not priced:
        return [(number, scale, ("money",), (value, "USD"))]
    return [(number, scale, ("amount",), value)]


def _money(reading: Reading, sign: Span) -> list[Join]:
    before, after = (
        each if each.of("number", "amount") else NO_SPAN for each in (reading.before(sign), reading.after(sign))
    )
    if not sign.of("dollars", "yen"):
        # A keyboard with no ¥ gives a Y.
        glued = sign.text == "y" and after.start == sign.end and after is not NO_SPAN and after.value >= 100
        return [(sign, after, ("money",), (Decimal(after.value), "JPY"))] if glued else []
    currency = "USD" if sign.of("dollars") else "JPY"
    if before is not NO_SPAN and after is not NO_SPAN:
        follows = after.start == sign.end and sign.text in "$¥"
        follows = follows or (
            before.end != sign.start and sign.text in ("$", "¥", "usd", "jpy") and after.value > before.value
        )
        before, after = (NO_SPAN, after) if follows else (before, NO_SPAN)
    number = after if before is NO_SPAN else before
    if number is NO_SPAN:
        return []
    first, last = (sign, number) if number is after else (number, sign)
    again = reading.after(last)
    last = (
        again
        if again.kinds & sign.kinds & {"dollars", "yen"} and not reading.after(again).of("number", "amount")
        else last
    )
    # $1.250 is as likely to be 1,250.
    odd = ("odd_money",) if re.fullmatch(r"[0-9]+\.[0-9]{3,}", number.text) else ()
    return [(first, last, ("money", *odd), (Decimal(number.value), currency))]


def _fraction(reading: Reading, word: Span) -> list[Join]:
    first, last = reading.before(word, *(("people",) if word.of("among") else ())), reading.after(word, "filler")
    if not all(each.of("number") and isinstance(each.value, int) for each in (first, last)):
        return []
    return [(first, last, ("fraction",), (last.value, first.value) if word.of("among") else (first.value, last.value))]


def _named_thing(reading: Reading, word: Span) -> list[Join]:
    """Gate 3, 3 MLG and a 7-ton count nothing."""
    if word.of("label"):
        number = reading.after(word, "#", "-")
        counts = reading.after(number).of("people", "person", "dead", "injured")
        return [(word, number, ("code",), None)] if number.of("number") and not counts else []
    number = reading.before(word, "-")
    if word.of("formation"):
        return [(number, word, ("code",), None)] if number.of("number") else []
    return (
        [(number, word, ("measured", "thing"), number.value)] if number.of("number") and not word.of("people") else []
    )


def _name(reading: Reading, rank: Span) -> list[Join]:
    last = reading.after(rank, "rank")
    if not (last.of("word") or (last.text.isalpha() and reading.typed(last).istitle() and not last.of(*_NEWS))):
        return [(rank, rank, ("person", "rank"), None)]
    for _ in range(2):
        more = reading.after(last, "-")
        last = more if more.of("word") and reading.typed(more)[:1].isupper() else last
    return [(rank, last, ("name",), None)]


def _signed(reading: Reading) -> Reading:
    """A signature runs to the end, unless what follows it is more of the report."""
    spans = reading.spans
    for span in spans[-LONGEST_SIGNATURE:]:
        gap = reading.text[spans[span.place - 1].end if span.place else 0 : span.start]
        led = bool(re.search(r"[\n–—-]", gap)) or spans[span.place - 1].of("courtesy")
        bare = span.of("name") and span.place > 0 and led
        if span.of("sign_off") or bare:
            tail = spans[span.place + 1 :]
            plain = [each for each in tail if each.of("word") and reading.typed(each).islower()]
            if len(plain) <= (0 if bare else 3) + 1 and not any(each.of(*_NEWS) for each in tail):
                kinds = frozenset({"signature", "name"} if bare else {"signature"})
                whole = Span(kinds, span.start, len(reading.text), "", None, span.clause + 1)
                return Reading(reading.text, [*spans[: span.place], whole])
    offs = reading.all("sign_off")
    reading.mark([*offs, *(name for each in offs if (name := _next(reading, each)).of("name"))], "courtesy")
    return reading


_RULES: tuple[tuple[tuple[str, ...], Callable[[Reading, Span], list[Join]]], ...] = (
    (("building", "structure", "building_after"), _buildings),
    (("number",), _scaled),
    (("dollars", "yen", "yes"), _money),
    (("of", "among"), _fraction),
    (("label", "formation", "thing"), _named_thing),
    (("rank",), _name),
)
