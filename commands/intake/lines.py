"""Finding the commands in a message."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from commands.reading.reader import Reader, shipped_reader
from commands.reading.words import narrow, plain
from commands.registry import COMMANDS, SHORTHANDS
from watch.facts.chat import Message
from watch.ledger.prompts import Subject

MAX_CHARACTERS = 16_000
MAX_COMMANDS = 50
MAX_LINE = 2_000

_PREFIX = re.compile(r"[\s\u200b\ufeff]*(/!|!/|/{1,2}[ \t]?|![ \t]?)(?=[^\W\d_])")
_LISTED = re.compile(r"\s*(?:[-•・]|\*(?=\s)|[0-9]{1,2}[.)])\s*(?=[*_]{0,3}[/!])")
_EMPHASISED = re.compile(r"\s*(\*{1,3}|_{1,3})(?=[/!])")
_LISTED_ID = re.compile(r"\s*(?:[-*•・]|[0-9]{1,2}[.)](?=\s))\s*(?=\w{1,3}\.\d+\b)")
# A line that can only be more of the command above it.
_CONTINUES = re.compile(r"\s*((?:at|as of) \d|for \S+\s*$|\w+\.\d+\b|(?:but|except|not)\b)", re.I)
_OF_A_CASUALTY = re.compile(
    r"[\W\d_]*(?:report\W+(?:real\W+)?(?:for .+? )?cas|(?:update\W+|close\W+)(?:real\W+)?c[- ]?\d)", re.I
)


@dataclass
class CommandLine:
    prefix: str
    name: str
    arguments: str
    # Of the post that it answers.
    context: tuple[Subject, ...] = ()

    @property
    def text(self) -> str:
        return f"{self.name} {self.arguments}".strip()


def command_lines(
    message: Message,
    aliases: Mapping[str, str] | None = None,
    reader: Reader | None = None,
    talk: list[str] | None = None,
    unrun: list[str] | None = None,
) -> list[CommandLine]:
    """`talk` gains the lines that are neither part of a command nor quoted, and `unrun` the quoted ones too."""
    found, talk = list[CommandLine](), [] if talk is None else talk
    continues = adjoins = fenced = False
    for number, line in enumerate(message.text[message.addressed or 0 :].split("\n")):
        fence = line.lstrip().startswith("```")
        fenced ^= fence and line.count("```") == 1
        # A list under a line of talk is likelier to be instructions.
        bare = (
            _undressed(line, reader or shipped_reader(), listed=not talk)
            if "/" in narrow(line) or "!" in narrow(line)
            else line
        )
        parsed = None if fenced else _parse(bare, number == 0 and message.addressed is not None, aliases or {})
        # A pasted warning has lines that start with slashes.
        if parsed and (parsed.name in COMMANDS or not (found and found[-1].name == "storm")):
            found += _side_by_side(parsed, aliases or {})
            adjoins = True
            continues = found[-1].name in COMMANDS and COMMANDS[found[-1].name].free_text
        elif found and adjoins and not continues and (listed := _LISTED_ID.match(narrow(line))):
            found[-1].arguments += f"\n{line[listed.end() :]}"
        elif not is_about_a_casualty(line) and (continues or (found and adjoins and _CONTINUES.match(narrow(line)))):
            found[-1].arguments += f"\n{line}"
        else:
            adjoins = continues = False
            if unrun is not None:
                unrun.append(line)
            talk += [line] if line.strip() and not (fenced or fence or line.lstrip().startswith(">")) else []
    return found


def is_about_a_casualty(line: str) -> bool:
    """Such a line is never more of the text above it, which everyone may read."""
    return _OF_A_CASUALTY.match(narrow(line[:60])) is not None


def _undressed(line: str, reader: Reader, listed: bool) -> str:
    """Less a list's bullet, bold or italics, or a "Sir," before the prefix."""
    if listed and (bullet := _LISTED.match(narrow(line[:20]))):
        line = line[bullet.end() :]
    if emphasis := _EMPHASISED.match(line[:20]):
        return line[emphasis.end() :].replace(emphasis[1], "", 1)
    rest = line.lstrip()
    for _ in range(4):
        rest = rest[reader.starts_with(rest, "courtesy") :].lstrip(" ,.:、。")
        if _PREFIX.match(narrow(rest[:20])):
            return rest if line.removesuffix(rest).strip(" ,.:") else line
    return line


def _parse(line: str, addressed: bool, aliases: Mapping[str, str]) -> CommandLine | None:
    prefix = _PREFIX.match(narrow(line[:20]))
    if prefix is None and not addressed:
        return None
    parsed = unprefixed(line[prefix.end() if prefix else 0 :], aliases)
    if prefix is None:
        return parsed
    spaced = prefix[0][-1].isspace()
    # A path, a stray slash before a word, or "! watch out" is talk.
    if parsed.name not in COMMANDS and (spaced or re.search(r"[/\\]", parsed.name)):
        return None
    if spaced and prefix[1][0] == "!" and parsed.arguments and not re.search(r"\d", parsed.arguments):
        return None
    parsed.prefix = prefix[1][0]
    return parsed


def unprefixed(line: str, aliases: Mapping[str, str]) -> CommandLine:
    """A command whose prefix is gone, or was never needed."""
    name, arguments = [*line.split(None, 1), "", ""][:2]
    name = plain(name).rstrip(":,.") or "help"
    glued = re.fullmatch(r"([a-z]+)(?:[-:#]?(\d.*)|:(.+))", name)
    if glued and any(glued[1] in names for names in (COMMANDS, SHORTHANDS, aliases)):
        name, arguments = glued[1], f"{glued[2] or line.split(None, 1)[0][len(glued[1]) + 1 :]} {arguments}".strip()
    if name not in COMMANDS:
        name = aliases.get(name, name)
    if name not in COMMANDS and name in SHORTHANDS and (arguments or name == "casualty" or " " not in SHORTHANDS[name]):
        name, _, start = SHORTHANDS[name].partition(" ")
        arguments = f"{start} {arguments}".strip()
    return CommandLine("", name, arguments)


def _side_by_side(line: CommandLine, aliases: Mapping[str, str]) -> list[CommandLine]:
    """ "/done 2.05 /done 2.06". After a command that takes text, a second is part of the text."""
    found = [line]
    while (
        len(found) <= MAX_COMMANDS
        and line.name in COMMANDS
        and not COMMANDS[line.name].free_text
        and line.name not in ("help", "find", "search")
    ):
        second = re.search(r"\s[/!](?=[a-z])", narrow(line.arguments[:MAX_LINE]), re.I)
        following = second and unprefixed(line.arguments[second.end() :], aliases)
        if not (second and following and following.name in COMMANDS):
            break
        line.arguments, following.prefix = line.arguments[: second.start()].rstrip(" ,;"), line.prefix
        found.append(line := following)
    return found
