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

    def name(self, spans: list[Span]) -> None:
        """Takes stations, "all" and "but", in the order that they were said."""
        excepting = False
        for span in spans:
            excepting |= span.of("except")
            self.everyone |= span.of("all", "except")
            if span.of("unit"):
                (self.but if excepting else self.stations).append(span.value)


def _is_ok(reading: Reading, span: Span) -> bool | None:
    """None for a word that says neither."""
    denies = span.of("not", "negative") and reading.after(span, "filler").of("heard", "readable", "radio", "partly")
    if span.of("unheard") or denies:
        return False
    strength = span.of("fraction") and span.value[1] == 5 and span.value[0] >= 3
    heard = (span.of("heard", "readable") or strength) and not reading.before(span, "filler").of("not", "negative")
    return heard or None


def _names_stations(reading: Reading, span: Span) -> bool:
    return span.of("unit", "all") or (span.of("except") and reading.after(span, "filler", "for").of("unit"))


def read_verdicts(reading: Reading) -> list[Verdict]:
    """Takes what it understands. In each clause the stations either follow their word or lead it."""
    verdicts: list[Verdict] = []
    # Stations named ahead of their word, and whether the last word came ahead of its stations.
    ahead, following = list[Span](), False
    for clause in reading.clauses():
        words = [each for each in clause if _is_ok(reading, each) is not None]
        names = [each for each in clause if _names_stations(reading, each)]
        last = verdicts[-1] if verdicts else None
        only_names = all(each in names or each.of("and", "filler") for each in clause)
        if last and not last.ok and not (words and names) and (last.why or not only_names):
            last.why += clause
            continue
        if words:
            following = not ahead and (not names or words[0].start < names[0].start or names[0].of("except"))
        for span in clause:
            last, ok = verdicts[-1] if verdicts else None, _is_ok(reading, span)
            more_names = any(each.start > span.start for each in names)
            if ok is not None and (last is None or ahead or (following and more_names) or (last.ok and not ok)):
                verdicts.append(Verdict(ok, everyone=span.text == "all good"))
                verdicts[-1].name(ahead)
                reading.take(span, *ahead, *([] if ok or span.of("unheard") else [reading.after(span, "filler")]))
                ahead = []
            elif span in names and not (last and last.why and following):
                if last and (
                    following
                    or span.of("except")
                    or (last.but and only_names)
                    or (reading.before(span, "filler").of("except") and not ahead)
                ):
                    excepted = last.but or reading.before(span, "filler", "for").of("except")
                    (last.but.append(span.value) if excepted and span.of("unit") else last.name([span]))
                    reading.take(span)
                else:
                    ahead.append(span)
            elif (
                last and not last.ok and not (ahead or span.taken) and (last.why or not span.of("and", "for", "place"))
            ):
                last.why.append(span)
            elif ok:
                reading.take(span)
    for verdict in verdicts:
        reading.take(*verdict.why)
    return verdicts
