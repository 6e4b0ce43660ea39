"""Every family of commands, in the order that help lists them. Importing one declares its commands."""

# isort: off
from commands import tccor, storm, status, checklist, attain, report, follow_up, deadlines, lmr, boards
from commands import (
    journal,
    undo,
    incidents,
    asks,
    resources,
    rhythm,
    sitrep,
    watch_bill,
    roster,
    reload,
    exercise,
    export,
    help,
)

__all__ = [
    "asks",
    "attain",
    "boards",
    "checklist",
    "deadlines",
    "exercise",
    "export",
    "follow_up",
    "help",
    "incidents",
    "journal",
    "lmr",
    "reload",
    "report",
    "resources",
    "rhythm",
    "roster",
    "sitrep",
    "status",
    "storm",
    "tccor",
    "undo",
    "watch_bill",
]
