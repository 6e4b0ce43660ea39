"""Something said with no command, beside who said it and which units it is about."""

from commands.reading.figures.counts import NOUNS
from commands.reading.reader import reader_for, without_manners
from commands.reading.spans import Reading, kinds
from config.roster import Unit
from watch.duties import numbered_reports
from watch.ledger.view import View

_AROUND = (*NOUNS, *kinds("unit for at time and name article place x real"))


class Utterance:
    def __init__(self, view: View, sender: str, text: str) -> None:
        self.view, self.sender, roles = view, sender, view.roles(sender)
        whole = self.read(text)
        self.text = without_manners(whole)
        self.reading = whole if self.text == text else self.read(self.text)
        self.own = [unit for name in roles if (unit := view.roster.get(name))]
        self._watched = [unit for unit in self.own if roles[unit.id] == "watch"]
        self._named = [each for each in self.reading.all("unit") if not self.reading.before(each, "filler").of("place")]
        # Those named that the speaker could be relaying for.
        self.below: list[Unit] = [
            unit
            for unit in {each.value.id: each.value for each in self._named}.values()
            if unit not in self.own and any(each in self._watched for each in view.roster.above(unit))
        ]
        self.relay = f"for {self.below[0].id}" if len(self.below) == 1 else ""

    def read(self, text: str) -> Reading:
        return reader_for(self.view.site).read(text, self.view.now.year)

    def is_about_others(self) -> bool:
        """It names a unit that the speaker does not report for, and not just to address the one above."""
        above = [each for unit in self.own for each in self.view.roster.above(unit)]
        return any(
            each.value not in above
            or self.reading.after(each).text in ("is", "has", "was", "had", "reports", "attained")
            for each in self._named
            if each.value not in (*self.own, *self.below)
        )

    def sets_levels(self) -> bool:
        return any(unit.may_set_tccor or unit.parent is None for unit in self._watched)

    def has_open(self, kind: str, building: object = None) -> bool:
        family = {each.id for unit in self.own for each in self.view.roster.family(unit)}
        filed = numbered_reports.filed(self.view, [kind], family, incident=None)
        return any(
            not each.closed and each.figures.get("people") != 0 and building in (None, each.building) for each in filed
        )

    def only(self, names: str, but: int = 0) -> bool:
        """Whether it has words of these kinds alone, but for so many others."""
        return len(self.reading.besides(*kinds(names), *_AROUND)) <= but

    def affirms(self, *names: str) -> bool:
        return any(not self.reading.is_negated(each) for each in self.reading.all(*names))
