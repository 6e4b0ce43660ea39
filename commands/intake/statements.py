"""What someone who used no command, or the wrong one, may have meant to record. It is only ever read back."""

from itertools import islice

from commands.intake.lines import unprefixed
from commands.intake.stated_progress import not_done_in, progress_in
from commands.intake.stated_reports import reports_in
from commands.intake.utterance import Utterance
from commands.reading.figures import injuries, nothing
from commands.reading.figures.counts import NOUNS
from commands.reading.references import reference
from commands.reading.spans import FIGURES, NO_SPAN, Reading, kinds
from commands.reading.words import Words
from commands.registry import COMMANDS
from watch.duties import numbered_reports
from watch.eoc.requests import KINDS

# Said with the rest of a command after them, these are a command that lacks its prefix.
_STATED = kinds("attain done na blocked lmr tccor update close sigact staged gates answer report")
_FIGURES = kinds("number measure code level money site fraction wind_group")


def is_a_statement(reading: Reading) -> bool:
    """Not a question, a plan, an order or hearsay."""
    first = next(iter(reading.besides("unit")), None)
    asked = (
        reading.has("?", "asking")
        or (first and first.of("question"))
        or any(each.of("opener") for each in reading.spans[:1])
    )
    return not (asked or reading.has("hearsay", "future"))


class Statement(Utterance):
    def meanings(self) -> list[list[str]]:
        """Each as the commands that would record it, likeliest first."""
        hurt = [[each] for each in self.casualties()]
        # The reason may well speak of the future.
        if reason := None if hurt or self.reading.has("?", "name") else not_done_in(self):
            return [reason]
        # No other report may carry the name of someone who is hurt.
        if not is_a_statement(self.reading) or self.is_about_others() or (hurt and self.reading.has("name")):
            return hurt
        found = progress_in(self) or self._as_a_command() or self._about_a_number() or self.reports()
        found = found or self._opening_progress()
        return [each + hurt[0] for each in found] if found and hurt else found or hurt

    def reports(self) -> list[list[str]]:
        return reports_in(self)

    def casualties(self) -> list[str]:
        """An injury is heard even beside a plan, so long as its own clause is a plain statement."""
        reading = self.reading
        if not reading.has(*injuries.CUES) or reading.has("fraction") or self.is_about_others():
            return []
        if reading.spans[0].of("future", "question", "hearsay"):
            return []
        for clause in reading.clauses():
            cut = next(
                (
                    each
                    for each in clause
                    if each.of("and", "except")
                    and any(one.of(*injuries.CUES) and one.start < each.start for one in clause)
                ),
                None,
            )
            part = self.read(self.text[clause[0].start : cut.start if cut else clause[-1].end])
            # "The injured Marine is at the clinic" is about one already reported.
            new = part.has("number", "name", "article", "several") or (
                part.has(*NOUNS, "injured") and not self.has_open("casualty")
            )
            if new and is_a_statement(part) and injuries.mentioned_casualties(part):
                return [f"report casualty {self.relay} {each}" for each in injuries.mentioned_casualties(reading)]
        return []

    def _opening_progress(self) -> list[list[str]]:
        """As in "2.01 is done, still working 2.07". What follows must not take it back."""
        reading = self.reading
        if not reading.has("level", "measure") or reading.has("not", "retraction", "negative", "hedge", "except"):
            return []
        ends = [clause[-1].end for clause in islice(reading.clauses(), 3)]
        openings = (
            Utterance(self.view, self.sender, self.text[:end]) for end in reversed(ends) if end < len(self.text)
        )
        return next(filter(None, map(progress_in, openings)), [])

    def _about_a_number(self) -> list[list[str]]:
        """It starts with the number of an RFI, and answers it; or with that of a report, and gives a new figure."""
        lead = next(iter(self.reading.besides("retraction", "apology", "place", "for")), NO_SPAN)
        words = Words(self.text[lead.start :])
        if rfi := reference(words.peek(), [KINDS["rfi"].letters]):
            words.take()
            answers = self.reading.has(*FIGURES, "none", "yes", "no") and not self.reading.has("partly", "unknown")
            return [[f"answer {rfi} {words.rest()}"]] * answers
        report = reference(words.take(), numbered_reports.LETTERS.values())
        return [[f"update {report} {words.rest()}"]] if report and self.reading.has("money") else []

    def _as_a_command(self) -> list[list[str]]:
        line = unprefixed(self.text, {own: name for name, own in self.view.plan.own_words.items()})
        name = COMMANDS[line.name].name if line.name in COMMANDS else ""
        if name not in _STATED or (name == "tccor" and not self.sets_levels()):
            return []
        if not line.arguments:
            return [["attain"]] if name == "attain" else []
        if name == "report" and not self.text.casefold().startswith("report"):
            return []
        short = len(line.arguments.split()) <= 2 or (name == "report" and nothing.negatives(self.reading))
        return [[line.text]] if short or name == "sigact" or self.reading.has(*_FIGURES) else []
