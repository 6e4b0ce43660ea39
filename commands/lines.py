"""Finding the commands in a message, and what must never be stored or shown."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from rapidfuzz import fuzz

from commands.registry import COMMANDS
from commands.words import narrow, nearest, plain
from watch.facts.chat import Message

MAX_CHARACTERS = 16_000
MAX_COMMANDS = 50
MAX_LINE = 2_000

_PREFIX = re.compile(r"[\s\u200b\ufeff]*(/{1,2}[ \t]?|!)(?=[^\W\d_])")
_SSN = re.compile(
    r"(?<![\d$¥\-/])(?<!\d[.,])\d{3}([-‐‑‒–—−ー. ]?)\d{2}(?:\1|[- ])\d{4}(?![\d\-/円]|[.,]\d| ?(?:yen|jpy|usd))", re.I
)
_LABELLED_SSN = re.compile(r"(?<!\d)\d{3}[-‐‑‒–—−ー]\d{2}[-‐‑‒–—−ー]\d{4}(?!\d)|(?<=ssn[-/])\d{9}(?!\d)", re.I)
_HURT = re.compile(r"injur|wound|fatal|medevac|casevac|(cas|hurt|dead|death|killed|kia|wia)$")
_COUNTING = re.compile(r"\d+|and|none|no|people|minor|serious|injur\w+|missing|dead|killed|fatal\w*|so|far|in|all")
_BY_NUMBER = ("update", "close", "undo", "report", "answer", "cancel", "decline", "forward")
# A line that can only be more of the command above it.
_CONTINUES = re.compile(r"\s*(at \d|for \S+\s*$|\w+\.\d+\b)", re.I)


@dataclass
class CommandLine:
    prefix: str
    name: str
    arguments: str

    @property
    def text(self) -> str:
        return f"{self.name} {self.arguments}".strip()


def mask(text: str) -> str:
    """Hide anything shaped like a social security number."""
    for shape in (_LABELLED_SSN, _SSN):
        for found in reversed(list(shape.finditer(text if text.isascii() else narrow(text)))):
            text = f"{text[: found.start()]}XXX-XX-XXXX{text[found.end() :]}"
    return text


def command_lines(message: Message, aliases: Mapping[str, str] | None = None) -> list[CommandLine]:
    found: list[CommandLine] = []
    continues = adjoins = fenced = False
    for number, line in enumerate(message.text[message.addressed or 0 :].split("\n")):
        fenced ^= line.lstrip().startswith("```") and line.count("```") == 1
        parsed = None if fenced else _parse(line, number == 0 and message.addressed is not None)
        if parsed and aliases and parsed.name not in COMMANDS:
            parsed.name = aliases.get(parsed.name, parsed.name)
        # A pasted warning has lines that start with slashes.
        if parsed and (parsed.name in COMMANDS or not (found and found[-1].name == "storm")):
            found.append(parsed)
            adjoins = True
            continues = parsed.name in COMMANDS and COMMANDS[parsed.name].free_text
        elif continues or (found and adjoins and _CONTINUES.match(narrow(line))):
            found[-1].arguments += f"\n{line}"
        else:
            adjoins = False
    return found


def _parse(line: str, addressed: bool) -> CommandLine | None:
    prefix = _PREFIX.match(narrow(line[:20]))
    if prefix is None and not addressed:
        return None
    name, arguments = [*line[prefix.end() if prefix else 0 :].split(None, 1), "", ""][:2]
    name = plain(name).rstrip(":,.") or "help"
    if (glued := re.fullmatch(r"([a-z]+)[-:]?(\d.*)", name)) and glued[1] in COMMANDS:
        name, arguments = glued[1], f"{glued[2]} {arguments}".strip()
    # A path, or a stray slash before a word, is talk.
    if prefix and name not in COMMANDS and (prefix[0][-1].isspace() or re.search(r"[/\\]", name)):
        return None
    return CommandLine("!" if prefix and prefix[1] == "!" else "/" if prefix else "", name, arguments)


def may_name_a_casualty(line: CommandLine) -> bool:
    """Judged on the words alone, so that a misspelt or refused casualty report is as private as a good one."""
    words = re.findall(r"[\w-]+", plain(line.text[:MAX_LINE]))
    if line.name == "sitrep" and "casualties" in words[:5] and "set" in words[:4]:
        return not all(_COUNTING.fullmatch(word) for word in words[words.index("casualties") + 1 :])
    takes_a_number = line.name not in COMMANDS or COMMANDS[line.name].name in _BY_NUMBER
    if takes_a_number and (
        (line.name in COMMANDS and line.name != "report") or re.match(r"\S+ (\S+ )?c[- ]?\d", " ".join(words))
    ):
        rest = re.sub(r"\bc[- ]?\d+\b( (now )?\d+( people)?$| i-\d+$| storm$)?", "", " ".join(words[1:]), count=1)
        return rest != " ".join(words[1:]) and bool(rest.strip())
    if line.name in COMMANDS and line.name != "report":
        return False
    kinds = ("damage", "equipment", "evacuation", "outage", "road", "wind", "readiness", "accountability")
    for place, word in enumerate(words[:12]):
        if any(fuzz.ratio(word, kind) >= 80 for kind in kinds):
            return False
        if _HURT.match(word) or nearest(word, ("casualty", "casualties", "injury")):
            return not re.fullmatch(r"(\d{1,3}|none)?", " ".join(words[place + 1 :]))
    return False
