"""How many people, aircraft and ships were moved."""

from commands.reading.figures.counts import NOUNS, Count, are_apart, is_hedged, is_whole, pair
from commands.reading.spans import FIGURES, Figures, Reading

_KINDS = {"people": NOUNS, "aircraft": ("aircraft",), "ships": ("ships",)}


def _in_words(figures: dict[str, int]) -> str:
    return " ".join(f"{number} {what}" for what, number in figures.items())


def read_evacuation(reading: Reading) -> Figures:
    counts = pair(reading, (*NOUNS, "aircraft", "ships", "total"), ("unit", "more", "evacuated"))
    included_from = min((each.start for each in reading.all("including")), default=len(reading.text))
    groups: dict[str, list[Count]] = {}
    for each in counts:
        kind = next((name for name, kinds in _KINDS.items() if each.label.of(*kinds)), "people")
        # "40 people including 5 children", and "40 people (30 Marines, 10 civilians)".
        within = each.number.in_brackets or included_from < each.number.start
        if not (within and kind in groups):
            groups.setdefault(kind, []).append(each)
    figures, doubt, largest = {}, "", {}
    for kind, group in groups.items():
        values = [each.value for each in group]
        whole = len(values) > 2 and max(values) * 2 == sum(values)
        figures[kind], largest[kind] = max(values) if whole else sum(values), max(values)
        labels = [each.label for each in group]
        apart = (
            are_apart(labels)
            if kind == "people"
            else len({each.text for each in labels}) == len(labels) and not any(each.text in _KINDS for each in labels)
        )
        if len(group) > 1 and not (whole or apart):
            doubt = f"That gives {len(group)} numbers of {kind}."
    spare = reading.left(*FIGURES)
    options = [figures, largest | {kind: group[0].value for kind, group in groups.items()}, largest]
    if spare and not doubt:
        doubt = "I cannot tell what every figure counts."
        more = sum(each.value if is_whole(each) else each.value[0] if each.of("fraction") else 0 for each in spare)
        options = [figures, figures | {"people": figures.get("people", 0) + more}] if more else [figures]
        # "7 of 12 aircraft".
        for part in (each for each in spare if each.of("fraction")):
            kind = next((name for name, kinds in _KINDS.items() if reading.after(part).of(*kinds)), "people")
            options.insert(0, figures | {kind: part.value[0]})
    elif any(is_hedged(reading, each.number) for each in counts) or reading.has("future", "not"):
        doubt = doubt or "That does not sound like a count of those already moved."
    if reading.has("none", "staying") and figures:
        return Figures(doubt="Were any moved?", choices=["none", _in_words(figures)])
    if not figures and not spare:
        return Figures(doubt="Say how many people, aircraft or ships.")
    if doubt:
        return Figures(doubt=doubt, choices=list(dict.fromkeys(_in_words(each) for each in options if each)))
    # Counts that lead and say no more than the figures come out of the text.
    plain = {
        span
        for group in groups.values()
        if len(group) == 1 and not group[0].label.of("code", "category", "service")
        for span in group[0]
    }
    lead = next((each.place for each in reading.spans if each not in plain and not each.of("and")), len(reading.spans))
    return Figures({kind: figures[kind] for kind in _KINDS if kind in figures}, reading.without(reading.spans[:lead]))
