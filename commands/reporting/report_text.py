"""Picking the building and the cost out of a report's text."""

import re
from collections.abc import Callable
from decimal import Decimal

from commands.reading.words import narrow
from watch.facts.records import Cost

_NUMBER = r"[a-z]{0,3}-?\d{1,6}(?:-?[a-z](?![a-z]))?"
_NAMED = re.compile(
    rf"(?:\b(?:bldg|bld|blg|building)s?\b\.?|\bbldg(?=\d)|建物)\s*(?:#|no\b\.?|number\b)?\s*({_NUMBER})(?![a-z0-9]|[,.]\d)",
    re.I,
)
_SHORT = re.compile(r"(?:b-?|#)(\d{1,6}[a-z]?)(?![a-z0-9])|([a-z]{3}-\d{2,6}[a-z]?)(?![a-z0-9])", re.I)
_AMOUNT = r"(\d{1,3}(?:,\d{3}){1,4}(?:\.\d+)?|\d{1,12}(?:\.\d+)?)(?:\s?(thousand|million|mil|k|m)(?![a-z])|\s?(万|億))?"
_COSTS = (
    (re.compile(rf"(?:(?:us)?\$|\busd)\s?{_AMOUNT}(?![\da-z]|[.,]\d)(?: usd\b)?", re.I), "USD"),
    (re.compile(rf"(?:¥|\bjpy)\s?{_AMOUNT}(?![\da-z]|[.,]\d)(?: ?(?:jpy\b|yen\b|円))?", re.I), "JPY"),
    (re.compile(rf"(?<![\d.,$¥]){_AMOUNT}\s?(?:usd|dollars?)\b", re.I), "USD"),
    (re.compile(rf"(?<![\d.,$¥]){_AMOUNT}\s?(?:jpy\b|yen\b|円)", re.I), "JPY"),
)
_SCALES = {"": 1, "k": 10**3, "thousand": 10**3, "m": 10**6, "mil": 10**6, "million": 10**6, "万": 10**4, "億": 10**8}
_EDGES = " \n,:;-–、"


def take_building(text: str, is_unit: Callable[[str], object]) -> tuple[str | None, str]:
    """The building, and the text without it if it came first. Further on, it is part of a sentence."""
    plain = narrow(text)
    found = _NAMED.match(plain)
    if found is None and (short := _SHORT.match(plain)) and not is_unit(short[0]):
        found = short
    found = found or _NAMED.search(plain) or re.search(r"\bB(\d{2,6}[A-Z]?)\b", plain)
    if found is None:
        return None, text
    building = next(each for each in found.groups() if each).upper()
    return re.sub(r"^B-?(?=\d)", "", building), text[found.end() :].lstrip(_EDGES + ".") if found.start() == 0 else text


def take_cost(text: str) -> tuple[Cost | None, str]:
    """The cost, and the text without it if it came last. Two amounts, or a range, give no cost: that would be a
    guess.
    """
    plain = narrow(text)
    found: dict[int, tuple[re.Match[str], str]] = {}
    for pattern, currency in _COSTS:
        for each in pattern.finditer(plain):
            found.setdefault(each.start(1), (each, currency))
    if len(found) != 1:
        return None, text
    [(match, currency)] = found.values()
    before, after = plain[: match.start()], plain[match.end() :]
    if (
        re.match(r"\s*(?:-|–|to)\s*\d|\s\d{3}\b", after)
        or re.search(r"\d[km]?\s*(?:-|–|to)\s*$", before, re.I)
        or re.fullmatch(r"\d+\.\d{3,}", match[1] + (match[2] or match[3] or ""))
    ):
        return None, text
    amount = Decimal(match[1].replace(",", "")) * _SCALES[(match[2] or match[3] or "").lower()]
    cost = Cost.model_validate(
        {"amount": amount.to_integral() if amount == amount.to_integral() else amount, "currency": currency}
    )
    if after.strip(" ."):
        return cost, text
    return cost, re.sub(r"(?i)(?:^|\s)(?:cost|est\.?)\s*:?\s*$", "", text[: match.start()]).rstrip(_EDGES)
