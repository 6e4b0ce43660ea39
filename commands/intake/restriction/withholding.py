"""Keeping the words of a restricted message out of what the bot says back."""

import re
from itertools import groupby

from commands.reading.figures.casualties import telling_spans
from commands.reading.reader import reader_for
from commands.reading.spans import FIGURES, Span
from commands.reading.words import Refusal, plain
from commands.registry import COMMANDS, SHORTHANDS, declared
from watch.duties.numbered_reports import LETTERS
from watch.facts.chat import Message
from watch.ledger.desk import Desk

PLACEHOLDER = "<text>"
# What was taken for a measure's number is given with no quotation marks.
_QUOTED = r'"[^"]*"|\w+(?:\.\w+)+'


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", plain(text)))


def _forms() -> list[str]:
    return [form for each in declared() for form in (each.usage, *each.examples)]


def _is_a_figure(span: Span) -> bool:
    """Or the number of a measure, a building or a report."""
    numbered = span.of("measure", "code") and not re.search(r"[^\W\d]{4}|\d{5}", span.text)
    return numbered or span.of("site", "level") or (span.of(*FIGURES) and not span.text.isdigit())


def typed_words(desk: Desk, message: Message) -> set[str]:
    """Those that could tell who someone is: all but figures, units and the words that commands are made of."""
    reading = reader_for(desk.site).read(f"{message.text}\n{message.file.name if message.file else ''}")
    spans = [each for each in (*telling_spans(reading), *reading.all("signature")) if not _is_a_figure(each)]
    known = _words(" ".join((*COMMANDS, *SHORTHANDS, *LETTERS, *desk.plan.levels, *_forms())))
    named = {word for each in spans if each.of("name") for word in _words(reading.typed(each))}
    return named | {word for each in spans for word in _words(reading.typed(each)) - known}


def repeats(command: str, typed: set[str]) -> bool:
    return not typed.isdisjoint(_words(command))


def without_its_words(desk: Desk, message: Message, refusal: Refusal) -> Refusal:
    """The cause loses what it quotes, and the form that would work has a placeholder where the words were."""
    if not desk.restricted:
        return refusal
    typed = typed_words(desk, message)
    cause = re.sub(_QUOTED, lambda quoted: "that" if repeats(quoted[0], typed) else quoted[0], refusal.cause)
    if refusal.fix in _forms():
        return Refusal(cause, refusal.fix)
    name, *rest = refusal.fix.split() or [""]
    runs = groupby(rest, lambda word: repeats(word, typed) and not re.fullmatch(r"<(details|why|unit|number)>", word))
    return Refusal(cause, " ".join([name, *(PLACEHOLDER if hidden else " ".join(run) for hidden, run in runs)]))
