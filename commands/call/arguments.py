"""Reading a command's level and free text, and deciding about words that are left over."""

from commands.call.qualifiers import Qualifiers
from commands.reading.corrections import corrected
from commands.reading.reader import without_manners
from commands.reading.spans import CHANGERS, Reading
from commands.reading.words import Doubt, Refusal, Words
from watch.facts.chat import File


class Arguments(Qualifiers):
    def drop_manners(self) -> None:
        """A courtesy or a signature changes nothing."""
        if self.words:
            arguments = without_manners(self.read(self.words.remaining()))
            self.said, self.words = f"{self.head} {arguments}".strip(), Words(arguments)

    def level(self) -> str:
        plan, head = self.desk.plan, self.head
        while not (level := self.words.longest(plan.level_called)):
            rest = self.words.remaining()
            if not (
                filler := max(
                    self.reader.starts_with(rest, kind) for kind in ("filler", "set", "attained", "or", "since")
                )
            ):
                example = self.desk.level.level if self.desk.level and self.command.name == "attain" else "<level>"
                cause = f"{self.quote(self.words.peek())} is not a level. The levels are {', '.join(plan.levels)}."
                if self.command.name == "attain" and (self.read(rest).has("future", "duration", "due")):
                    raise Refusal("That is still to come, so nothing is recorded. Say so once you have attained it.")
                named = filter(None, (plan.level_called(word.replace("l", "1")) for word in rest.split()[::-1]))
                choices = () if self.read(rest).has("not", "?") else (f"{head} {each}" for each in named)
                raise Doubt(cause, *choices, fix=f"{self.command.name} {example}")
            self.words.skip(filler)
        return level

    def colon_next(self) -> bool:
        """A colon first says that the rest is to be taken as text."""
        return self.words.remaining()[:1] in (":", "：")

    def text(self, needed: str = "", example: str = "") -> str:
        """The rest, as typed. With `needed`, it may not be empty."""
        self.qualifiers(before_text=True)
        text = self.words.rest().removeprefix(":").removeprefix("：").strip()
        if needed and not text:
            raise Refusal(f"Say {needed}, such as:", example or self.command.examples[0])
        return text

    def end(self, *harmless: str) -> None:
        """Leftover words might change the meaning, so only those of the `harmless` kinds are passed over."""
        self.qualifiers()
        if not self.words:
            return
        head, reading = self.head, self.read(self.words.rest())
        self.require_no_correction()
        self.take_stray_qualifiers(reading, *harmless)
        if left := reading.besides(*harmless, "name", "for"):
            cause = f"I did not understand {self.quote(reading.text)}."
            # Dropping "not yet" or "by 1700" would turn the meaning round.
            if any(each.of(*CHANGERS, "negative", "due", "hearsay") for each in left):
                raise Refusal(f"{cause} The form is:", self.command.usage)
            raise Doubt(cause, *self.other_readings(reading, head), head, fix=self.command.usage)

    def require_no_correction(self) -> None:
        """As in "by 1700 make that 1630"."""
        name, _, rest = self.said.partition(" ")
        reading = self.read(rest)
        if meant := corrected(reading):
            raise Doubt("That corrects itself.", f"{name} {meant}")
        if reading.has("retraction") and (
            level := self.desk.plan.level_called(rest[reading.all("retraction")[-1].end :])
        ):
            raise Doubt("That corrects itself.", f"{name} {level}")

    def take_stray_qualifiers(self, reading: Reading, *harmless: str) -> None:
        """A time or a unit with no "at" or "for", where nothing else is said."""
        if not self.command.records:
            return
        reading.take(*(each for each in reading.all("unit") if each.value is self.echelon))
        units, moments = reading.left("unit"), reading.left("time")
        if reading.besides(*harmless, "name", "for", "unit", "time", "at") or len(units) > 1 or len(moments) > 1:
            return
        if units and not self.relayed:
            self.relay_for(units[0].value)
            reading.take(units[0])
        if moments and not self.time_typed:
            lead = reading.before(moments[0])
            start = lead if lead.of("at") else moments[0]
            self.take_time(moments[0].value, reading.text[start.start : moments[0].end])
            reading.take(start, moments[0])

    def other_readings(self, reading: Reading, head: str) -> list[str | list[str]]:
        """What the leftover units and times would make of the command."""
        if not self.command.records:
            return []
        moments = [each for each in reading.left("time", "number") if each.of("time") or len(each.text) in (3, 4)]
        at = f"at {reading.typed(moments[0])}" if moments and not self.time_typed else ""
        units = list({each.value.id: each for each in reading.left("unit")})
        if units and self.relayed:
            stem = head.rpartition(" for ")[0]
            return [[f"{stem} for {unit} {at}" for unit in (self.unit.id, *units)]] if stem else []
        return [[f"{head} for {unit} {at}" for unit in units]] if units else [f"{head} {at}"] * bool(at)

    @property
    def kept_file(self) -> File | None:
        file = self.message.file
        return file if file and file.sha256 else None
