"""How many people are accounted for, of how many."""

from typing import NamedTuple

from commands.reading.figures.counts import NOUNS, Count, are_apart, is_hedged, is_whole, pair
from commands.reading.figures.nothing import says_none
from commands.reading.spans import FIGURES, NO_SPAN, Figures, Reading, Span

Pair = tuple[int, int]


class _Found(NamedTuple):
    """With no doubt, the one option is the count."""

    options: list[Pair]
    doubt: str = ""


def read_head_count(reading: Reading, strength: int | None) -> Figures:
    """`strength` is what the unit last said that it had."""
    fractions = reading.all("fraction")
    if reading.has("series") or (len(fractions) == 1 and _is_a_list(reading, fractions[0])):
        found = _series(reading)
    elif fractions:
        found = _one_fraction(reading, fractions[0]) if len(fractions) == 1 else _fractions(reading, fractions)
    else:
        found = _labelled(reading, strength)
    if not found.doubt:
        found = _words_beside(reading, found.options[0]) or _leftovers(reading, found.options[0])
    if not found.doubt:
        return Figures(dict(zip(("accounted", "assigned"), found.options[0], strict=True)), reading.note())
    options = [f"{accounted}/{assigned}" for accounted, assigned in found.options if 0 <= accounted <= assigned]
    return Figures(doubt=found.doubt, choices=list(dict.fromkeys(options)))


def _says_everyone(reading: Reading) -> bool:
    alone = [each.text for each in reading.besides("head_count", "unit", "number", "series", *NOUNS)] in (
        ["up"],
        ["all"],
    )
    whole = [
        each
        for each in reading.spans
        if (each.of("percent") and each.value == 100)
        or (
            each.of("all")
            and "other" not in each.text
            and "rest" not in each.text
            and "else" not in each.text
            and reading.after(each, *NOUNS, "number", "filler", "and").of("present")
        )
        or (each.of("none") and each.text.startswith("all"))
        or (each.text in ("all", "everyone") and reading.after(each, *NOUNS).text == "here")
    ]
    return alone or any(not reading.is_negated(each) for each in whole)


def _is_a_list(reading: Reading, fraction: Span) -> bool:
    """12/140 officers/enlisted."""
    return any(
        reading.before(each).of("category", "service") and reading.after(each).of("category", "service")
        for each in reading.all("/")
    )


def _missing(reading: Reading) -> list[Count]:
    return pair(reading, ("missing",), (*NOUNS, "partly"))


def _series(reading: Reading) -> _Found:
    lists = reading.all("series", "fraction")
    sums = [sum(each.value) for each in lists if each.value]
    missing = sum(each.value for each in _missing(reading))
    cause = "I cannot tell which of those figures are people accounted for."
    if not sums:
        return _Found([], cause)
    reading.take(*lists)
    if len(lists) > 1:
        shown = [each.value for each in lists if each.of("fraction")]
        return _Found(shown or [(min(sums), max(sums)), (sum(sums), sum(sums))], cause)
    parts, total = sorted(lists[0].value), sums[0]
    if _says_everyone(reading) and not missing:
        return _Found([(total, total)])
    if len(parts) == 3 and parts[0] + parts[1] == parts[2]:
        return _Found([(parts[1], parts[2]), (total, total)], cause)
    return _Found([(total - missing, total), *([(total, total + missing)] if missing else [])], cause)


def _counts_the_missing(reading: Reading, fraction: Span) -> bool:
    """ "3/415 missing" does. "412/415 missing 3" does not."""
    after = reading.after(fraction, *NOUNS, "filler", "partly")
    follows = after.of("missing", "away") and not reading.after(after, "filler").of(
        "number", "name", "none", "negative"
    )
    return follows or reading.before(fraction, "filler").of("missing")


def _one_fraction(reading: Reading, fraction: Span) -> _Found:
    first, second = fraction.value
    reading.take(fraction)
    if first > second:
        options = [(second, first), *([(first + second, first + second)] if reading.has("category") else [])]
        return _Found(options, f"{first} is more than the {second} assigned.")
    if _counts_the_missing(reading, fraction):
        return _Found([(second - first, second), (first, second)], f"Is {first} the number accounted for, or not?")
    if is_hedged(reading, fraction) or reading.before(fraction, "filler").of("future"):
        return _Found([(first, second)], "That does not sound like a firm count.")
    # With those who are away explained, the figures stand as they are.
    if first < second and _says_everyone(reading):
        options = (
            [(first, second), (second, second)] if first * 2 > second else [(first + second,) * 2, (first, second)]
        )
        return _Found(options, f"{first}/{second} is not everyone.")
    return _Found([(first, second)])


def _fractions(reading: Reading, fractions: list[Span]) -> _Found:
    reading.take(*fractions)
    values: list[Pair] = [each.value for each in fractions]
    total = (sum(each[0] for each in values), sum(each[1] for each in values))
    sound = all(first <= second for first, second in values)
    sound = sound and not any(_counts_the_missing(reading, each) or is_hedged(reading, each) for each in fractions)
    nouns = reading.all("category", "service")
    if (
        sound
        and len(values) > 2
        and (whole := next((each for each in values if (2 * each[0], 2 * each[1]) == total), None))
    ):
        return _Found([whole])
    labelled = len(nouns) >= len(fractions) and all(
        one in (reading.after(fraction), reading.before(fraction, "-"))
        for fraction, one in zip(fractions, nouns, strict=False)
    )
    within = reading.has("including", "total") or any(each.in_brackets for each in fractions)
    if sound and labelled and are_apart(nouns[: len(fractions)]) and not within:
        # The breakdown stays in the note.
        reading.mark(fractions, "breakdown")
        for each in fractions:
            each.taken = False
        return _Found([total])
    largest = sorted(values, key=lambda each: -each[1])
    options = [largest[0], total] if within else [total, *largest]
    return _Found(
        [(total[0], total[1])] if len(values) > 2 and not within else options, f"That gives {len(values)} counts."
    )


def _labelled(reading: Reading, strength: int | None) -> _Found:
    """No fraction: "415 assigned, 412 present", "all 415 accounted for", "3 missing"."""
    everyone = _says_everyone(reading)
    counts = pair(reading, ("missing", "assigned", "total", "of", "present", "away"), (*NOUNS, "partly"))
    for each in counts:
        each.number.taken = not each.label.of("away")

    def of(*kinds: str) -> list[int]:
        return [each.value for each in counts if each.label.of(*kinds)]

    missing, assigned, present = sum(of("missing")), of("assigned", "total", "of"), of("present")
    away = {each.number for each in counts if each.label.of("away")}
    rest = [each for each in reading.left("number") if is_whole(each) and each not in away]
    reading.take(*rest)
    bare = [each.value for each in rest]
    summed = len(rest) < 2 or are_apart([reading.after(each) for each in rest])
    cause = "Give it as accounted for/assigned."
    firm = not any(is_hedged(reading, each) for each in reading.all("number"))
    if firm and len(assigned) == len(present) == 1 and not bare and present[0] <= assigned[0]:
        for each in counts:
            each.number.taken = not each.label.of("missing", "away")
            each.label.taken = each.number.taken
        return _Found([(present[0], assigned[0])])
    if firm and everyone and not missing and summed and bool(bare) + len(assigned) + len(present) == 1:
        return _Found([(sum(bare + assigned + present),) * 2])
    there = [*rest, *(each.number for each in counts if each.label.of("present"))]
    if everyone and bare and present and not missing and are_apart([reading.after(each) for each in there]):
        return _Found([(sum(bare + present),) * 2], cause)
    known = assigned[:1] or ([sum(bare)] if bare and summed else [])
    if reading.has("except", "not") and len(bare) == 2:
        return _Found([(max(bare) - min(bare), max(bare))], cause)
    if present or (assigned and bare):
        first = sum(present or bare)
        wholes = known or [first + missing, *([first + sum(of("away")) + missing]), *([strength] if strength else [])]
        options = [(first, each) for each in wholes]
        # A small figure beside the strength is likelier those who are not there.
        return _Found([(each - first, each) for each in wholes[:1] if first * 2 < each] + options, cause)
    if len(bare) == 2 and not summed:
        return _Found([(min(bare), max(bare)), (sum(bare) - missing, sum(bare))], cause)
    if known:
        others = [(known[0], known[0] + missing)] if missing else [(known[0], strength)] if strength else []
        return _Found([(known[0] - missing, known[0]), *(others if bare else [])], cause)
    if strength and (missing or everyone or says_none(reading)):
        return _Found([(strength - missing, strength)], f"That gives no strength. The last was {strength}.")
    return _Found([], "Give the figures, even if everyone is there: accounted for/assigned.")


def _words_beside(reading: Reading, count: Pair) -> _Found | None:
    """A note follows the count. Unknown words ahead of it, or after a count of under half, may say what it is of."""
    accounted, assigned = count
    figures = [each for each in reading.spans if each.of("breakdown") or (each.taken and each.of(*FIGURES))]
    odd = [each for each in reading.spans if each.of("word", "not", "except", "hearsay", "retraction", "partly")]
    ahead = bool(odd and figures) and odd[0].start < figures[-1].start
    behind = bool(odd and figures) and accounted * 2 < assigned and odd[0].place == figures[-1].place + 1
    if not (ahead or behind):
        return None
    options = [count, (assigned - accounted, assigned)] if accounted * 2 < assigned else [count]
    return _Found(options[::-1], "I did not understand the words beside the count.")


def _leftovers(reading: Reading, count: Pair) -> _Found:
    """Every other figure must agree with the count."""
    accounted, assigned = count
    gap, others, extra = assigned - accounted, [], 0
    counts = pair(reading, ("missing", "away", "injured", "dead"), (*NOUNS, "partly", "place", "harm"))
    for each in counts:
        each.number.taken = each.label.taken = False
    missing = sum(each.value for each in counts if each.label.of("missing"))
    if missing > gap or any(
        each.of("name")
        for word in reading.all("missing")
        if not gap and not reading.is_negated(word)
        for each in [reading.after(word), reading.before(word, "filler")]
    ):
        missing = missing or 1
        return _Found(
            [(assigned - missing, assigned), (accounted, accounted + missing), count],
            f"{accounted}/{assigned} does not agree with {missing} missing.",
        )
    explained = {each.number for each in counts}
    for span in (each for each in reading.left(*FIGURES) if each not in explained):
        if span.of("percent"):
            if assigned and abs(span.value - 100 * accounted // assigned) > 1:
                return _Found([count], f"{accounted}/{assigned} is not {span.value} %.")
        elif is_whole(span) and not reading.before(span, "filler").of("including"):
            others.append(span)
            extra += span.value * (span.value not in count)
        elif not is_whole(span):
            return _Found([count], "That has another figure in it.")
    added = any(
        reading.before(each).of("more", "and")
        and reading.after(each).of("category", "service")
        and reading.after(each, *NOUNS) is NO_SPAN
        for each in others
    )
    if extra and (added or (extra > gap and extra not in count)):
        options = [(accounted + extra, assigned + extra), count]
        if reading.has("except") and extra <= accounted:
            options = [(accounted - extra, assigned), count]
        return _Found(options, f"I cannot tell whether the other {extra} are in {accounted}/{assigned}.")
    if not gap and reading.has("except") and not others and not counts and not reading.has("below"):
        return _Found(
            [(max(accounted - 1, 0), assigned), count], f"{accounted}/{assigned} is everyone, with no exception."
        )
    return _Found([count])
