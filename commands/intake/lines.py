"""Finding the commands in a message."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from commands.reading.words import narrow, plain
from commands.registry import COMMANDS
from watch.facts.chat import Message

MAX_CHARACTERS = 16_000
MAX_COMMANDS = 50
MAX_LINE = 2_000

_PREFIX = re.compile(r"[\s\u200b\ufeff]*(/{1,2}[ \t]?|!)(?=[^\W\d_])")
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
