"""One command being run. Each part builds on the one before: rights, scope, qualifiers, arguments and outcome."""

from commands.call.outcome import Call
from commands.call.qualifiers import AS_TEXT
from commands.call.rights import Right

__all__ = ["AS_TEXT", "Call", "Right"]
