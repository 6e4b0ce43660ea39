"""A unit or a time that stands inside a report's text, and not ahead of it."""

from contextlib import suppress
from datetime import timedelta
from itertools import takewhile

from commands.call import Call
from commands.reading import times
from commands.reading.spans import CHANGERS, Reading, Span, kinds
from commands.reading.words import Refusal
from config.roster import Unit

# Before a unit's name, these say that the figures are not simply its own.
_NOT_A_RELAY = kinds("word place including negative below and more")
# An entry this near to its time is not late.
_ON_TIME = timedelta(minutes=5)
_PART_OF_A_STORY = (*CHANGERS, *kinds("word away care due since name"))


def units_named(call: Call, reading: Reading) -> list[Span]:
    """Other than the one that it is for, those above that, and a hospital named as a place."""
    known = [call.echelon, *call.desk.roster.above(call.echelon)]

    def is_a_place(span: Span) -> bool:
        led = reading.before(span, "filler").of("place", "care")
        return span.value.kind == "section" and (span.of("away") or led)

    return [each for each in reading.all("unit") if each.value not in known and not is_a_place(each)]


def units_hinted_at(call: Call, reading: Reading) -> list[Unit]:
    """Those below whose name starts with an unknown word, as "mwhs" for MWHS-1."""
    words = tuple(each.text for each in reading.all("word") if len(each.text) > 2)
    below = call.desk.roster.family(call.echelon)[1:] if words else []
    return [unit for unit in below if unit.id.casefold().startswith(words) and call.stands_watch_over(unit)][:2]


def _source(reading: Reading, unit: Span) -> list[Span]:
    """Opening words that say only who passed it on, as in "from MWHS-1 by phone:" and "CLB-4 says"."""
    opening = list(
        takewhile(lambda each: each is unit or each.of("relayed", "for", "filler", "on_watch"), reading.spans)
    )
    telling = [each for each in opening if each.of("relayed")]
    ours = any(each.text in ("our", "my", "us") for each in reading.spans)
    if unit not in opening or len(opening) == len(reading.spans) or not telling or ours:
        return []
    following = reading.spans[len(opening)]
    parted = following.clause != opening[-1].clause or ":" in reading.text[opening[-1].end : following.start]
    # "From" alone may bring in the cause of the damage.
    plain = (
        parted or following.of("site", "fraction", "none", "negative") or any(not each.of("place") for each in telling)
    )
    # The last filler belongs to what follows, as in "says the roof is gone".
    return opening[: max(each.place for each in opening if each is unit or each.of("relayed", "on_watch")) + 1] * plain


def take_unit(call: Call, reading: Reading, prose: bool) -> list[Span]:
    """The spans that plainly say whom it is relayed for. In prose they must lead, or end it after "for"."""
    named = units_named(call, reading)
    if call.relayed or len({each.value.id for each in named}) != 1 or not call.stands_watch_over(named[0].value):
        return []
    span, lead = named[0], reading.before(named[0])
    if call.command.name == "report" and (source := _source(reading, span)):
        call.relay_for(span.value)
        return source
    if prose:
        ends = all(each.of("time", "at", "signature") for each in reading.spans[span.place + 1 :])
        leads = span.place == 0 and (reading.after(span).of("site") or not reading.after(span).kinds)
        plain = leads or (lead.of("for") and ends)
    else:
        clause = [each for each in reading.spans if each.clause == span.clause]
        beside = [each for each in clause if each.place <= span.place + 1 and not each.of("at")]
        own_too = any(each.value is call.echelon and each.value.parent for each in reading.all("unit"))
        plain = not (
            own_too or any(each.of(*_NOT_A_RELAY) for each in beside) or any(each.of(*CHANGERS) for each in clause)
        )
    if plain:
        call.relay_for(span.value)
    return [span, *([lead] if lead.of("for") else [])] if plain else []


def take_time(call: Call, reading: Reading, after_figures: bool) -> list[Span]:
    """The spans that plainly say as of when: they lead, stand apart, or follow "as of" or nothing but figures."""
    for span in () if call.time_typed else reading.all("time"):
        lead = reading.before(span)
        start = lead if lead.of("at") else span
        earlier = reading.spans[: start.place]
        as_of = lead.of("at") and lead.text not in ("at", "@")
        # After a cost or a comma, and last of all, it is no part of the sentence.
        last = all(each.of("signature") for each in reading.spans[span.place + 1 : span.place + 3])
        apart = last and lead.of("at") and (reading.before(lead).of("money") or not reading.before(lead).kinds)
        late = reading.has("late") and not lead.of("since", "due") and len(reading.all("time")) == 1
        if (
            as_of
            or apart
            or late
            or not earlier
            or (after_figures and not any(each.of(*_PART_OF_A_STORY) for each in earlier))
        ):
            call.take_time(span.value, reading.text[start.start : span.end])
            return [start, span]
    return []


def times_left(call: Call, reading: Reading) -> list[str]:
    """Those in the text that it might be as of. "Since 1300" and "coming at 1630" say something else."""
    found = []
    for span in () if call.time_typed else reading.all("time"):
        lead = reading.before(span)
        if lead.of("due", "future", "or") or (lead.of("since") and not lead.of("hedge")):
            continue
        with suppress(Refusal):
            age = call.desk.now - times.past(span.value, call.desk.site.zone, call.desk.now)
            if age > _ON_TIME and (age <= times.SURELY_PAST or span.value.is_dated):
                found.append(reading.typed(span))
    return found
