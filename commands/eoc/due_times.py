"""When a request or a reminder falls due."""

import re
from contextlib import suppress
from datetime import datetime

from commands.call import Call
from commands.reading import times
from commands.reading.spans import Reading, Span
from commands.reading.time_forms import When
from commands.reading.words import Doubt, Refusal, Words

_COUNTED = ("floor", "deck", "shift", "platoon", "plt", "bn", "battalion", "marines", "street", "st")


def when_next(call: Call) -> datetime | None:
    """A time to come, or a length from now, if one is next."""
    rest, when = call.words.remaining(), times.peek_when(call.words, call.today)
    if when is None or not (when.clock or when.length or when.is_dated):
        return None
    call.words.skip(when.end)
    if when.clock and not when.is_dated and not call.head.endswith(":"):
        when.unread = when.unread or _day_alone(call)
    return _coming(call, when, rest[: when.end].strip())


def _day_alone(call: Call) -> str:
    """As in "0900 10th" or "0900 on 8-10", but not "7th Comm", "3rd floor" or "2-3 trucks"."""
    following = Words(call.words.remaining()[:80])
    following.accept("on")
    day = re.fullmatch(r"[0-3]?[0-9](?:st|nd|rd|th)|(?:[1-9]|1[0-2])-(?:[1-9]|[12][0-9]|3[01])", following.peek())
    reading = call.read(following.remaining())
    counted = len(reading.spans) > 1 and any(each.of("unit", "place", "person", "people") for each in reading.spans[:2])
    counted |= "-" in following.peek() and re.fullmatch("[a-z]{2,}[^su]s", following.peek(1)) is not None
    return day[0] if day and not counted and following.peek(1) not in _COUNTED else ""


def due_next(call: Call) -> datetime | None:
    """`by 1800`, `NLT COB`, `within 2 hrs` or `in 30 min`."""
    rest = call.words.remaining()
    lead = call.reader.starts_with(rest, "due") or 2 * (call.words.peek() == "in")
    following = Words(rest[lead:].lstrip(" :"))
    when = times.peek_when(following, call.today) if lead else None
    if when is None or (call.words.peek() == "in" and not when.length):
        hour = following.peek()
        if lead and call.words.peek() != "in" and hour.isascii() and hour.isdigit():
            typed = rest[: len(rest) - len(following.remaining()) + len(hour)]
            options = (f"by {hour}pm", f"by {hour}am")
            raise Doubt(f"{call.quote(hour)} is not a time.", *(call.said.replace(typed, each, 1) for each in options))
        return None
    call.words.skip(len(rest) - len(following.remaining()))
    return when_next(call)


def due_within(call: Call, text: str) -> datetime | None:
    """A due time further on in the text."""
    reading = call.read(text)
    found = [each for each in reading.all("time", "duration", "date") if _is_due(reading, each)]
    # "Before 1200" is as often about this morning.
    found = found or [
        each
        for each in reading.all("time")
        if reading.before(each).text in ("before", "until") and _is_soon(call, each.value)
    ]
    if len(found) > 1:
        name, _, rest = call.said.partition(" ")
        raise Doubt("That gives two times.", *(f"{name} by {reading.typed(each)} {rest}" for each in found))
    if not found:
        return None
    # The scanner leaves a date such as 8/10 apart, since elsewhere it is a fraction.
    whole = times.peek_when(Words(text[found[0].start :]), call.today) if found[0].of("time") else None
    return _coming(call, whole or found[0].value, reading.typed(found[0]))


def _is_due(reading: Reading, span: Span) -> bool:
    lead = reading.before(span, "filler")
    # "In 45 min" ends a request; "in 3 days of rain" does not.
    from_now = lead.text == "in" and span.of("duration") and not reading.after(span, "courtesy").kinds
    return lead.of("due") or reading.after(span).of("due_after") or from_now


def _is_soon(call: Call, when: When) -> bool:
    with suppress(Refusal):
        return times.coming(when, call.desk.site.zone, call.desk.now) - call.desk.now < times.SURELY_PAST
    return False


def _coming(call: Call, when: When, typed: str) -> datetime:
    zone, close = call.desk.site.zone, call.desk.plan.working_time.end
    if not (when.clock or when.length):
        raise Doubt(
            f"At what time {call.quote(typed)}?",
            *(call.said.replace(typed, f"{typed} {each}", 1) for each in ("COB", "0800")),
        )
    moment = times.coming(when, zone, call.desk.now, close)
    if when.either_half and (sooner := times.coming(times.in_the_afternoon(when), zone, call.desk.now)) < moment:
        choices = (call.said.replace(typed, times.in_full(each, zone), 1) for each in (sooner, moment))
        raise Doubt(f"Is {call.quote(typed)} in the afternoon?", *choices)
    return moment
