"""What follows a report's type, and the doubts that are the same for every type."""

from dataclasses import replace

from commands.call import Call
from commands.reading.figures import buildings, injuries, nothing
from commands.reading.spans import FIGURES, Reading
from commands.reading.words import Doubt
from commands.reporting.inline_qualifiers import take_time, take_unit, times_left, units_hinted_at, units_named
from config.roster import Unit
from watch.duties import former_units, numbered_reports

_NONE_OF = {
    "damage": ("damage",),
    "equipment": ("damage", "subject"),
    "outage": ("outage", "utility"),
    "road": ("blocked", "road"),
}


class Body:
    def __init__(
        self, call: Call, kind: str, needed: str, example: str, prose: bool = False, any_at: bool = True
    ) -> None:
        self.call, self.kind, self.example = call, kind, example
        call.qualifiers(before_text=True)
        self._head = call.head
        self._as_typed = call.colon_next()
        self.text = call.text(needed, example)
        self.reading = call.read(self.text)
        if not self._as_typed:
            self._take_qualifiers(prose and not nothing.says_none(self.reading), any_at)
        if kind not in numbered_reports.CLOSABLE and self.reading.has("retraction", "negative"):
            call.require_no_correction()
        if kind != "casualty":
            ask_about_injuries(call, self.reading, counts_missing=kind == "accountability")
        self._named = [] if call.relayed or self._as_typed else units_named(call, self.reading)
        others = {each.value.id: each.value for each in self._named}.values()
        call.may_be_for = [unit for unit in others if call.stands_watch_over(unit)]
        call.may_be_at = [] if self._as_typed else times_left(call, self.reading)
        if not (call.relayed or call.may_be_for or prose or self._as_typed):
            call.may_be_for = units_hinted_at(call, self.reading)

    def _take_qualifiers(self, prose: bool, any_at: bool) -> None:
        call = self.call
        unit, time = take_unit(call, self.reading, prose), take_time(call, self.reading, any_at and not prose)
        if unit or time:
            self._head += f" for {call.echelon.id}" * bool(unit) + f" {call.time_typed}" * bool(time)
            self.text = self.reading.without(unit + time)
            self.reading = call.read(self.text)

    def restated(self, text: str, unit: Unit | None = None) -> str:
        """The command with other words after its type."""
        return f"{self._head}{f' for {unit.id}' if unit else ''} {text}"

    def require_one_unit(self) -> None:
        """Figures beside another unit's name may be that unit's."""
        call, beside = self.call, {each.clause for each in self.reading.all(*FIGURES, "none", "ready")[:1]}
        named = call.may_be_for or [each.value for each in self._named if each.clause in beside or not each.place]
        if named:
            cause = f"Is that for {named[0].name}, or for {call.unit.name}?"
            raise Doubt(cause, *(self.restated(self.text, each) for each in (*named[:2], call.unit)))

    def require_one_count(self) -> None:
        """Several units' figures in one message, or a time with no "at"."""
        reading = self.reading
        units, counts = reading.all("unit"), reading.all("fraction")
        if len(counts) > 1 and len(units) in (len(counts), len(counts) - 1) and units_named(self.call, reading):
            meant = [self.call.echelon] * (len(counts) - len(units)) + [each.value for each in units]
            each_own = [
                f"report {self.kind} for {unit.id} {self.call.time_typed} {reading.typed(count)}"
                for unit, count in zip(meant, counts, strict=True)
            ]
            raise Doubt("That gives the figures of several units.", each_own)
        clock = next(
            (
                each
                for each in reading.all("number")
                if len(each.text) == 4 and each.text[2] < "6" and each.value < 2400
            ),
            None,
        )
        if counts and clock and not reading.after(clock).of("people", "missing", "away") and not self.call.time_typed:
            raise Doubt(
                f"Is {clock.text} a time?",
                self.restated(f"at {clock.text} {reading.without([clock])}"),
                self.restated(reading.without([clock])),
            )

    def says_none(self) -> bool:
        """Raises Doubt where it only starts or ends that way, or denies something else."""
        reading = self.reading
        if self._as_typed:
            return False
        denies_another = reading.has("casualty", "injured", "dead", "missing", "outage", "damage", "people")
        if nothing.says_none(reading) and (reading.has("none", *_NONE_OF[self.kind]) or not denies_another):
            return True
        if any(not reading.is_negated(each) for each in reading.all("broken", "down", "blocked", "money", "part")):
            return False
        denied = any(
            reading.is_negated(each) and not reading.before(each).of("degree")
            for each in reading.all(*_NONE_OF[self.kind][:1], "subject")
        )
        # As in "walked them all, nothing found" and "never lost power", and not "nobody hurt".
        nil = [
            each for each in reading.all("none") if not reading.after(each, "filler").of("injured", "dead", "casualty")
        ]
        denied = denied or (
            not reading.has("site") and bool(nil or any(map(reading.is_negated, reading.all("down", "broken"))))
        )
        place = buildings.read_place(reading)
        unharmed = reading.has("site") and not (place.buildings or place.doubt)
        if (
            denied
            or unharmed
            or reading.has("all_well")
            or (nothing.starts_with_none(reading) and not reading.has("site"))
        ):
            but = next(iter(reading.all("except")), None)
            unit = next(iter(self.call.may_be_for), None)
            trouble = f": {self.text[but.end :].strip() if but else self.text}"
            choices = [self.restated("none", unit), *[self.restated("none")] * bool(unit), self.restated(trouble)]
            raise Doubt("Is there anything to report, or none?", *(choices[::-1] if but else choices))
        return False

    def says_it_is_over(self) -> bool:
        """With a report open, it offers to close that instead."""
        call, reading = self.call, self.reading
        if self._as_typed or not nothing.says_restored(reading):
            return False
        family = former_units.family(call.desk, call.unit)
        still = [
            each
            for each in reversed(numbered_reports.filed(call.desk, [self.kind], family, incident=None))
            if not each.closed
        ]
        still += [each for each in numbered_reports.open_from_before(call.desk, family) if each.first.type == self.kind]
        named = buildings.read_place(reading)
        words = {each.text for each in reading.besides("restored", "place")}
        still.sort(
            key=lambda each: (
                each.building not in named.buildings + named.choices,
                -len(words & set(each.text.casefold().split())),
            )
        )
        alone = nothing.says_only_restored(reading)
        if still and still[0].building in named.buildings + named.choices:
            still = [each for each in still if each.building == still[0].building]
        if not still and alone:
            return True
        if not still:
            raise Doubt("Is it over, or still a problem?", self.restated(f": {self.text}"), self.restated("none"))
        closing = [f"close {each.first.id} {call.time_typed} : {self.text}" for each in still[: 3 if alone else 2]]
        anew = [] if alone else [self.restated(f": {self.text}")]
        raise Doubt(f"That sounds like the end of {', '.join(each.first.id for each in still[:3])}.", *closing, *anew)


def ask_about_injuries(call: Call, reading: Reading, counts_missing: bool = False) -> None:
    """In a head count, the missing are part of the count."""
    if not reading.has(*injuries.CUES):
        return
    if counts_missing:
        kept = [
            clause
            for clause in reading.clauses()
            if not any(each.of("missing") for each in clause) or any(each.of("injured", "dead") for each in clause)
        ]
        reading = Reading(reading.text, [replace(each) for clause in kept for each in clause])
    if counts := injuries.mentioned_casualties(reading):
        choices = (f"report casualty {call.relay} {call.time_typed} {each}" for each in counts)
        call.ask(Doubt("It mentions a casualty, which is NOT counted yet.", *choices))
