"""Which buildings a text is about."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from commands.reading.figures.counts import is_whole
from commands.reading.spans import NO_SPAN, Reading, Span, kinds

_HARM = kinds("broken part damage money amount down outage hazard utility harm")
_WHEREABOUTS = kinds("away people person name contact evacuated staying future on_watch")


@dataclass
class Place:
    # More than one where they are listed together.
    buildings: list[str] = field(default_factory=list)
    # What to leave out of the text.
    spans: list[Span] = field(default_factory=list)
    doubt: str = ""
    choices: list[str] = field(default_factory=list)


def _sites(reading: Reading) -> list[Span]:
    """Those that are named as buildings, less any that are denied or said to be unharmed."""
    coded = [each for each in reading.all("code") if _is_a_building_code(reading, each)]
    for span in coded:
        span.value = re.sub(r"^B-?(?=\d)", "", span.text.upper())
    if [each.text for each in reading.spans[:1]] == ["#"] and is_whole(number := reading.after(reading.spans[0])):
        number.value = number.text
        coded.append(number)
    if coded:
        reading.mark(coded, "site", "bare_site")
    sites = reading.all("site")
    unharmed = {span for clause in (reading.clauses() if sites else ()) if _is_unharmed(clause) for span in clause}
    return [each for each in sites if each not in unharmed and not reading.before(each).of("not")]


def _is_a_building_code(reading: Reading, span: Span) -> bool:
    """B5696 anywhere; B12 or FOS-363 only at the start."""
    shape = r"b-?[0-9]{3,6}[a-z]?" if span.place else r"b-?[0-9]{1,6}[a-z]?|[a-z]{3}-[0-9]{2,6}[a-z]?"
    return not span.of("aircraft") and bool(
        re.fullmatch(shape, span.text) or re.fullmatch("B[0-9]{2}", reading.typed(span))
    )


def _is_unharmed(clause: list[Span]) -> bool:
    rest = [each for each in clause if not each.of("site", "filler", "place", "for", "damage", "and", "courtesy")]
    denied = all(each.of("none", "negative", "unharmed") for each in rest)
    return bool(rest) and denied


def _is_passing(reading: Reading, site: Span) -> bool:
    return reading.before(site, "filler").of("passing") and not reading.before(reading.before(site)).of("damage")


def _opening(spans: list[Span]) -> Span:
    return next((each for each in spans if not each.of("and", "more", "at", "filler", "number")), NO_SPAN)


def parts_by_building(reading: Reading) -> list[str]:
    """The text, cut wherever it turns to another building."""
    sites = {each for each in _sites(reading) if not each.of("doubtful_site") and not _is_passing(reading, each)}
    cuts, seen = [0], set[object]()
    for clause in reading.clauses():
        opening = _opening(clause)
        own = [each for each in clause if each in sites and each.value not in seen]
        for site in own:
            before = reading.before(site)
            # Only a clause that starts with a building can be cut at the next: "roof bldg 1 door bldg 2" is in doubt.
            if seen and site is own[0]:
                cuts.append(clause[0].start if clause[0].start > cuts[-1] else site.start)
            elif (
                seen
                and opening is own[0]
                and not before.of("place", "site")
                and not (before.of("and") and reading.before(before).of("site"))
            ):
                cuts.append(before.start if before.of("and") else site.start)
            seen.add(site.value)
    cuts = [0, *_those_that_start_a_report(reading, cuts[1:])]
    parts = (reading.text[start:end] for start, end in pairwise([*cuts, len(reading.text)]))
    return (
        [re.sub(r"(?i)^(?:and|also|plus|&)\s+", "", each.strip(" \n,;、-")) for each in parts]
        if len(cuts) > 1
        else [reading.text]
    )


def _those_that_start_a_report(reading: Reading, cuts: list[int]) -> Iterator[int]:
    """Words about a second building may say only where people went, or where to find someone."""
    starts = [each.start for each in reading.spans] if cuts else []
    for start, end in pairwise([*cuts, len(reading.text)]):
        first = bisect_left(starts, start)
        part = reading.spans[first : bisect_left(starts, end)]
        same_line = [
            each for each in reading.spans[max(0, first - 3) : first] if "\n" not in reading.text[each.end : start]
        ]
        harmed = any(each.of(*_HARM) for each in part)
        listed = _opening(part).of("site") and not any(each.of(*_WHEREABOUTS) for each in part)
        if (harmed or listed) and not any(each.text in ("poc", "contact") for each in (*same_line, *part[:1])):
            yield start


def read_place(reading: Reading) -> Place:
    sites = _sites(reading)
    numbers = list(dict.fromkeys(each for site in sites for each in (site.value if site.of("sites") else [site.value])))
    if not sites:
        loose = [each.text for each in reading.all("number", "time") if _may_be_a_building(reading, each)]
        return Place(doubt="Is that number a building?", choices=loose) if loose else Place()
    first = sites[0]
    leads = all(each.of("place", "at", "#") for each in reading.spans[: first.place])
    cut = reading.spans[: first.place + 1] if leads and first.of("bare_site") else []
    if first.of("doubtful_site") or (first.of("named_site") and len(first.value) < 3):
        return Place(doubt="Is that number a building?", choices=numbers)
    listed = all(
        reading.before(each, "and") in sites
        or (
            not reading.before(each, "and").kinds
            and reading.spans[each.place - 1 - reading.before(each).of("and")] in sites
        )
        for each in sites[1:]
    )
    twins = [
        each.text
        for each in reading.all("number")
        if len(each.text) == len(numbers[0]) > 2
        and each.text not in numbers
        and _may_be_a_building(reading, each, anywhere=True)
    ]
    if twins and reading.has("retraction", "correction", "negative", "hedge", "or", "?"):
        return Place(doubt="It may name two buildings.", choices=[*twins, *numbers])
    if len(numbers) == 1 or listed:
        return Place(numbers, cut if len(numbers) == 1 else [])
    if leads and not first.of("sites"):
        return Place(numbers[:1], cut, "It names another building too.", numbers[1:])
    return Place(doubt="It names more than one building.", choices=numbers)


def _may_be_a_building(reading: Reading, span: Span, anywhere: bool = False) -> bool:
    before, after = reading.before(span, "filler", "hedge"), reading.after(span)
    placed = (
        span.place == 0
        or before.of("place", "word", "damage", "outage", "down", "broken", "correction", "building")
        or not before.kinds
    )
    counts = (
        after.of("people", "thing", "-")
        or before.of("cost", "not", "since", "due")
        or (
            after.text.endswith("s") and after.of("word", "part") and span.value is not None and span.text.endswith("0")
        )
    )
    return (
        bool(re.fullmatch(r"[1-9][0-9]{2,4}", span.text))
        and (placed or anywhere)
        and not counts
        and (not span.of("time") or span.place < 2)
    )
