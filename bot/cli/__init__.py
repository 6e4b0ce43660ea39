"""The command line. Each command imports what it needs when it runs, so that --help is quick."""

from bot.cli import audit, running, showing
from bot.cli.app import main

__all__ = ["audit", "main", "running", "showing"]
