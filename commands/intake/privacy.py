"""What must never be stored or shown: social security numbers, and a casualty's identity."""

import re
from collections.abc import Iterable
from itertools import islice

from rapidfuzz import fuzz

from commands.intake.lines import MAX_LINE, CommandLine
from commands.intake.statements import Statement
from commands.reading.figures.casualties import holds_identity
from commands.reading.figures.injuries import mentioned_casualties
from commands.reading.reader import Reader, reader_for, shipped_reader
from commands.reading.spans import Reading, Span, kinds
from commands.reading.words import narrow, nearest, plain
from commands.registry import COMMANDS
from watch.duties.numbered_reports import LETTERS, is_casualty
from watch.facts.chat import Action, Message
from watch.facts.records import Report
from watch.ledger.desk import Desk, post_id
from watch.ledger.posts import Removal, say
from watch.ledger.view import View

_SSN = re.compile(
    r"(?<![\d$¥\-/])(?<!\d[.,])\d{3}([-‐‑‒–—−ー. ]?)\d{2}(?:\1|[- ])\d{4}(?![\d\-/円]|[.,]\d| ?(?:yen|jpy|usd))", re.I
)
_LABELLED_SSN = re.compile(r"(?<!\d)\d{3}[-‐‑‒–—−ー]\d{2}[-‐‑‒–—−ー]\d{4}(?!\d)|(?<=ssn[-/])\d{9}(?!\d)", re.I)
_HURT = re.compile(r"injur|wound|fatal|medevac|casevac|(cas|hurt|dead|death|killed|kia|wia)$")
_BY_NUMBER = ("update", "close", "undo", "report", "answer", "cancel", "decline", "forward")
_OTHER_TYPES = kinds(
    "damage equipment evacuation outage road wind readiness accountability muster acct par perstat headcount"
)


def mask(text: str) -> str:
    """Hide anything shaped like a social security number."""
    for shape in (_LABELLED_SSN, _SSN):
        for found in reversed(list(shape.finditer(text if text.isascii() else narrow(text)))):
            text = f"{text[: found.start()]}XXX-XX-XXXX{text[found.end() :]}"
    return text


def may_name_a_casualty(line: CommandLine, reader: Reader | None = None) -> bool:
    """Judged on the words alone, so that a misspelt or refused casualty report is as private as a good one."""
    words = re.findall(r"[\w-]+", plain(line.text[:MAX_LINE]))

    def holds_more_than_counts(start: int) -> bool:
        """Whether what follows so many words does."""
        after = [*re.finditer(r"[\w-]+", narrow(line.text[:MAX_LINE]))][:start]
        reading = (reader or shipped_reader()).read(line.text[after[-1].end() : MAX_LINE])
        return len(line.text) > MAX_LINE or says_more_than_figures(reading)

    if line.name == "sitrep" and "casualties" in words[:5] and "set" in words[:4]:
        return holds_more_than_counts(words.index("casualties") + 1)
    takes_a_number = line.name not in COMMANDS or COMMANDS[line.name].name in _BY_NUMBER
    if takes_a_number and (
        (line.name in COMMANDS and line.name != "report") or re.match(r"\S+ (\S+ )?c[- ]?\d", " ".join(words))
    ):
        return bool(re.search(r"\bc[- ]?\d+\b", " ".join(words[1:]))) and holds_more_than_counts(1)
    if line.name in COMMANDS and line.name != "report":
        return False
    for place, word in enumerate(words[:12]):
        if any(fuzz.ratio(word, kind) >= 80 for kind in _OTHER_TYPES):
            return False
        if _HURT.match(word) or nearest(word, ("casualty", "casualties", "injury")):
            return holds_more_than_counts(place + 1)
    return False


def masked(message: Message) -> Message:
    file = message.file and message.file.model_copy(update={"name": mask(message.file.name)})
    return message.model_copy(update={"text": mask(message.text), "file": file})


def names_someone_hurt(reading: Reading) -> bool:
    named = any(not each.of("signature") for each in reading.all("name"))
    return named and bool(mentioned_casualties(reading))


def people_named(reading: Reading) -> list[Span]:
    """By rank and name, or by EDIPI. Someone that a thing goes to, or comes from, is not its subject."""
    edipis = [each for each in reading.all("number") if len(each.text) == 10 and each.text.isdigit()]
    named = (each for each in (*reading.all("name"), *edipis) if not each.of("signature"))
    return [each for each in named if not reading.before(each).of("place", "contact")]


def describes_someone(reading: Reading) -> bool:
    """Among words that are about a casualty, a surname or a part of the body is enough."""
    surname = any(
        reading.typed(each)[:1].isupper() and not reading.before(each).of("place", "article")
        for each in reading.all("word")
        if len(each.text) > 2 and (each.place == 0 or not reading.text[: each.start].rstrip().endswith((".", "!", "?")))
    )
    return surname or bool(people_named(reading)) or (reading.has("body") and reading.has("harm"))


def is_private(desk: Desk, lines: list[CommandLine], statement: Statement | None) -> bool:
    """A casualty command with more than counts in it, or talk that says who is hurt."""
    named = statement is not None and names_someone_hurt(statement.reading)
    return named or any(may_name_a_casualty(line, reader_for(desk.site)) for line in lines)


def says_more_than_figures(reading: Reading) -> bool:
    """Or than the ways of pointing at an entry."""
    reading.take(*(each for each in reading.all("code") if re.fullmatch(r"[ci]-?\d+", each.text)))
    reading.take(*reading.all("#", "last", "withdraw", "apology", "real"))
    reading.take(*(each for each in reading.spans if each.text in ("entry", "number", "storm", "c")))
    return holds_identity(reading)


def mentions_a_casualty_report(view: View, text: str) -> bool:
    """One that has been made, since a C-130 is an aircraft."""
    pictures = filter(None, (view.state.real, view.state.drill))
    made = max(each.next_number(Report, LETTERS["casualty"]) for each in pictures)
    return made > 1 and any(0 < int(each) < made for each in re.findall(r"(?<![\w.-])c-?([0-9]{1,9})\b", plain(text)))


def last_casualty(view: View, message: Message) -> str | None:
    """The report that the sender's last entry was about, if it is a casualty's."""
    last = next((each for each in islice(view.picture.newest(Action), 500) if each.by == message.sender), None)
    return last.report if last and is_casualty(last.report) else None


def would_pass_on_a_name(view: View, line: CommandLine) -> bool:
    """Of a line in a message about a casualty. A report of trouble is let through, since it never waits."""
    command = COMMANDS.get(line.name)
    if command is None or not command.free_text or command.aim or command.name in ("sigact", "sitrep"):
        return False
    reading = reader_for(view.site).read(line.text[:MAX_LINE])
    return describes_someone(reading) if mentions_a_casualty_report(view, line.text) else bool(people_named(reading))


def remove(desk: Desk, message: Message, events: Iterable[str | None]) -> None:
    ask = say(
        "That message may name a casualty, and I may not remove it here. "
        "Please delete it now; the log keeps it as restricted."
    )
    for event in filter(None, events):
        desk.queue(
            Removal(
                id=post_id("remove", event),
                room=desk.where,
                lines=[ask],
                notify=[message.sender],
                time=desk.wall,
                remove=event,
            )
        )
