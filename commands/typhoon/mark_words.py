"""The words after a measure's id: those left out of a range, a note, or a reason."""

from commands.call import Call
from commands.reading.references import take_measures
from commands.reading.spans import CHANGERS, NO_SPAN, Reading, Span
from commands.reading.words import Doubt, Refusal

_VERBS = {"done": "done", "blocked": "blocked", "n/a": "na", "na": "na", "not applicable": "na"}


def read_exceptions(call: Call) -> list[tuple[str, str]]:
    """Not "but 2.07 is blocked", which marks that one too."""
    reading = call.read(call.words.remaining()[:80])
    lead = next(iter(reading.spans), NO_SPAN)
    first = reading.after(lead)
    if not (lead.of("except", "not") and first.of("measure")) or reading.after(first, "filler").text in _VERBS:
        return []
    call.words.skip(lead.end)
    return take_measures(call.words)


def _joint(reading: Reading, span: Span) -> Span:
    return word if (word := reading.before(span)).of("and", "except") else span


def read_note(call: Call) -> str:
    """A note on work that is done. Any word that could mean that it is not puts the tick in doubt."""
    call.qualifiers()
    if not call.words or call.colon_next():
        return call.text()
    head, reading = call.head, call.read(call.words.rest())
    call.take_stray_qualifiers(reading, "done", "all")
    call.require_no_correction()
    _require_one_verb(head, reading)
    first = next(iter(reading.besides("and")), None)
    if first and first.of("number") and not reading.after(first).of("word", "part", "people"):
        level = head.rpartition(" ")[2].rpartition(".")[0]
        ids = " ".join(f"{level}.{each.text:0>2}" for each in reading.all("number"))
        raise Doubt(f"Is {first.text} another measure?", f"{head} {ids}", *call.other_readings(reading, head), head)
    cause = f"I did not understand {call.quote(reading.text)}."
    other = next(iter(reading.left("measure")), None)
    if other and reading.has(*CHANGERS):
        raise Doubt(f"I cannot tell how {other.text.upper()} stands, so it stays as it is.", head)
    if reading.has("future", "partly", "not", "due", "?", "unknown") and not (
        reading.has("due") and not reading.has("time", "duration", *CHANGERS)
    ):
        raise Refusal(
            f"{call.quote(reading.text)} sounds unfinished. Tick it off once it is done, or send:",
            head.replace("done", "blocked", 1) + " <why>",
        )
    if reading.has("except", "hedge", "negative", "blocked", "percent", "fraction") or any(
        each.text in _VERBS for each in reading.all("none")
    ):
        raise Doubt(
            "Is it done?", head, *(f"{head.replace('done', verb, 1)} : {reading.text}" for verb in ("na", "blocked"))
        )
    others = [each for each in reading.left("unit") if call.stands_watch_over(each.value) and not call.relayed]
    if others or reading.left("time") or reading.left("measure"):
        more = [f"{head} {' '.join(each.text for each in reading.all('measure'))}"] * reading.has("measure")
        raise Doubt(cause, *more, *call.other_readings(reading, head), head)
    if not reading.besides("done", "all", "for", "name", "all_well"):
        return ""
    if not (reading.has("done", "finished", "all_well") or any(each.text.endswith("ed") for each in reading.spans)):
        raise Doubt(
            "Is it done, with that as a note?",
            f"{head} : {reading.text}",
            f"{head.replace('done', 'blocked', 1)} : {reading.text}",
        )
    return reading.note()


def read_how_sent(call: Call) -> str:
    """A note on a duty that is said to be met, which must not say otherwise. After a colon it is taken as typed."""
    call.qualifiers(before_text=True)
    head, as_typed = call.head, call.colon_next()
    reading = call.read(note := call.text())
    if not as_typed and reading.has("future", "partly", "not", "?", "unknown", "except", "negative", "blocked"):
        raise Doubt(f"{call.quote(note)} sounds unfinished. Is it done all the same?", f"{head} : {note}")
    return note


def read_reason(call: Call, needed: str) -> str:
    call.qualifiers(before_text=True)
    head, as_typed = call.head, call.colon_next()
    reason = call.text(needed)
    if not as_typed:
        _require_one_verb(head, call.read(reason))
    return reason


def _require_one_verb(head: str, reading: Reading) -> None:
    """As in "2.08 nobody off base, 2.09 done": a clause that starts with another measure."""
    starts = [
        clause[0]
        for clause in reading.clauses()
        if clause[0].of("measure") and not reading.after(clause[0]).of("thing")
    ]
    starts += [
        each
        for each in reading.all("measure")
        if reading.after(each, "filler").text in _VERBS
        and each not in starts
        and not reading.before(each).of("future", "since", "place")
    ]
    starts = [
        each
        for each in sorted(starts, key=lambda each: each.start)
        if each.start or reading.after(each, "filler").text in _VERBS
    ]
    if not starts:
        return
    name, commands = (
        head.partition(" ")[0],
        [f"{head} {reading.text[: _joint(reading, starts[0]).start].rstrip(' ,;')}"],
    )
    relay = " ".join(head.split()[head.split().index("for") :][:2]) if "for" in head.split() else ""
    for span, end in zip(starts, [*(each.start for each in starts[1:]), len(reading.text)], strict=True):
        word = reading.after(span, "filler")
        verb = "done" if word.of("done") else _VERBS.get(word.text)
        note = reading.text[(word if verb else span).end : end].strip(" ,;")
        commands.append(f"{verb or name} {relay} {span.text} {': ' * bool(note and verb == 'done')}{note}")
    raise Doubt("That marks more than one measure, in different ways.", commands)
