"""Every family of commands, in the order that help lists them. Importing one declares its commands."""

# isort: off
from commands import tccor, storm, status, checklist, attain, report, follow_up, deadlines, lmr, boards
from commands import journal, undo, watch_bill, roster, exercise, export, help

__all__ = [
    "attain",
    "boards",
    "checklist",
    "deadlines",
    "exercise",
    "export",
    "follow_up",
    "help",
    "journal",
    "lmr",
    "report",
    "roster",
    "status",
    "storm",
    "tccor",
    "undo",
    "watch_bill",
]
