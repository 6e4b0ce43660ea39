"""The command line. Each command imports what it needs when it runs, so that --help is quick."""

from bot.cli import audit, exporting, forecast, outbox, running, setup, sheets, showing, web
from bot.cli.app import main

__all__ = ["audit", "exporting", "forecast", "main", "outbox", "running", "setup", "sheets", "showing", "web"]
