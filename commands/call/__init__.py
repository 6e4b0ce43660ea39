"""One command being run. Each of its four parts builds on the one before: rights, scope, arguments and outcome."""

from commands.call.arguments import AS_TEXT
from commands.call.outcome import Call
from commands.call.rights import Right

__all__ = ["AS_TEXT", "Call", "Right"]
