"""Which stations a message says were heard, and which were not."""

from dataclasses import dataclass, field

from commands.reading.spans import Reading, Span
from config.roster import Unit


@dataclass
class Verdict:
    ok: bool
    stations: list[Unit] = field(default_factory=list)
    # Every station that is still silent, but for those in `but`.
    everyone: bool = False
    but: list[Unit] = field(default_factory=list)
    # For a failure, what is wrong.
    why: list[Span] = field(default_factory=list)
    excepting: bool = False
    # Its stations were named with no word of their own.
    supposed: bool = False

    def name(self, span: Span) -> None:
        """Takes a station, "all" or "but", in the order that they were said."""
        span.taken = True
        self.excepting |= span.of("except")
        self.everyone |= span.of("all", "except")
        if span.of("unit"):
            (self.but if self.excepting else self.stations).append(span.value)


def _is_ok(reading: Reading, span: Span) -> bool | None:
    """None for a word that says neither."""
    denies = span.of("not", "negative") and reading.after(span, "filler").of("heard", "readable", "radio", "partly")
    if span.of("unheard") or denies:
        return False
    strength = span.of("fraction") and span.value[1] == 5 and span.value[0] >= 3
    heard = (span.of("heard", "readable") or strength) and not reading.before(span, "filler").of("not", "negative")
    return heard or None


def _names_stations(reading: Reading, span: Span) -> bool:
    if span.of("except"):
        return reading.after(span, "filler", "for").of("unit")
    # In "fail hansen foster is relaying" the second starts a sentence.
    verb = reading.after(span).text in ("is", "was", "has", "will")
    subject = verb and reading.before(span).of("unit") and _is_ok(reading, reading.after(span, "filler")) is None
    return span.of("unit", "all") and not subject


def read_verdicts(reading: Reading) -> list[Verdict]:
    """Takes what it understands."""
    found = _Verdicts(reading)
    for clause in reading.clauses():
        found.add(clause)
    # "All but hansen" needs no other word.
    if (
        not found.all
        and found.ahead[:1]
        and found.ahead[0].of("all")
        and any(each.of("except") for each in found.ahead)
    ):
        found.begin(True)
    for verdict in found.all:
        reading.take(*verdict.why)
    return found.all


class _Verdicts:
    """In each clause the stations either follow their word or lead it."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self.all: list[Verdict] = []
        # Stations named ahead of their word.
        self.ahead: list[Span] = []
        self._word_leads = False

    def begin(self, ok: bool) -> None:
        self.all.append(Verdict(ok))
        for span in self.ahead:
            self.all[-1].name(span)
        self.ahead = []

    def add(self, clause: list[Span]) -> None:
        reading, last = self._reading, self.all[-1] if self.all else None
        words = [each for each in clause if _is_ok(reading, each) is not None]
        names = [each for each in clause if _names_stations(reading, each)]
        only_names = len(names) + sum(each.of("and", "filler") for each in clause) == len(clause)
        if last and not last.ok and not (words and names) and (last.why or not only_names):
            last.why += clause
            return
        # In "foster and hospital, nothing from hansen" the word is for the station after it.
        if self.ahead and words and names and words[0].start < names[0].start and names[0].of("unit"):
            self.begin(True)
            self.all[-1].supposed = True
        if words:
            self._word_leads = not self.ahead and (
                not names or words[0].start < names[0].start or names[0].of("except")
            )
        for span in clause:
            self._add(span, names_follow=bool(names) and names[-1].start > span.start)

    def _add(self, span: Span, names_follow: bool) -> None:
        reading, last, ok = self._reading, self.all[-1] if self.all else None, _is_ok(self._reading, span)
        if ok is not None and (
            last is None or self.ahead or (self._word_leads and names_follow) or (last.ok and not ok)
        ):
            self.begin(ok)
            self.all[-1].everyone |= span.text == "all good"
            # "Not ok" is two spans.
            reading.take(span, *([] if ok or span.of("unheard") else [reading.after(span, "filler")]))
        elif _names_stations(reading, span) and not (last and last.why and self._word_leads):
            follows = (
                last
                and not self.ahead
                and (self._word_leads or span.of("except") or reading.before(span, "filler").of("except"))
            )
            last.name(span) if last and follows else self.ahead.append(span)
        elif (
            last and not last.ok and not (self.ahead or span.taken) and (last.why or not span.of("and", "for", "place"))
        ):
            last.why.append(span)
        elif ok:
            reading.take(span)
