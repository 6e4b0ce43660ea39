"""People who are said to be hurt, in a text that is about something else."""

from dataclasses import replace

from commands.reading.figures.casualties import in_words, read_casualties
from commands.reading.figures.casualty_counts import STATES, is_of_a_thing
from commands.reading.figures.counts import NOUNS, is_whole
from commands.reading.spans import Reading, Span

CUES = (*STATES, "casualty", "harm", "care")


def mentioned_casualties(reading: Reading) -> list[str]:
    """Ways to report them. A dead battery and missing tiles are no casualties."""
    about = [each for each in reading.all(*CUES) if not reading.is_negated(each) and _is_of_a_person(reading, each)]
    if not about:
        return []
    clause = [each for each in reading.spans[: about[0].place + 1] if each.clause == about[0].clause]
    start = next((each for each in clause if _starts_the_count(reading, each)), about[0])
    last = about[-1].clause
    part = [
        replace(each, taken=False)
        for each in reading.spans[start.place :]
        if each.clause <= last and not each.of("site", "money", "fraction", "percent", "none", "present")
    ]
    found = read_casualties(Reading(reading.text, part))
    choices = [in_words(found.values)] if found.values.get("people") else found.choices
    return [each for each in choices if each != "none"]


def _starts_the_count(reading: Reading, span: Span) -> bool:
    counts = is_whole(span) and reading.after(span, "filler", "degree", "x", "unit", "more", "of").of(*NOUNS, *STATES)
    return counts or span.of("name", "several", *NOUNS)


def _is_of_a_person(reading: Reading, span: Span) -> bool:
    before = reading.before(span, "filler", "degree", "hedge", "partly", "x")
    after = reading.after(span, "article", "number", "filler", "pronoun")
    person = before.of("name", "pronoun", *NOUNS) or reading.before(before).of("name")
    if span.of("injured"):
        return not before.of("future", "or") and not reading.before(before).of("future")
    if span.of("casualty"):
        return (
            is_whole(before)
            or is_whole(reading.after(span))
            or before.of("several")
            or reading.before(before).text in ("have", "has")
        )
    if span.of("dead"):
        of_things = span.of("down") or span.text in ("died", "killed", "fatal", "drowned")
        counted = is_whole(before) and not reading.after(span).of("word", "thing")
        return person or counted or after.of("name", *NOUNS) or not of_things
    if span.of("missing"):
        return (person and not is_of_a_thing(reading, span)) or (span.text == "missing" and after.of("name", *NOUNS))
    if span.of("care"):
        return span.of("ambulance") or (person and reading.after(span, "place", "filler").of("away", "unit", "care"))
    befell = not span.of("mishap") or reading.before(span).text in ("was", "is", "got", "were", "are")
    return (person and befell and not span.of("degree")) or after.of("body")
