"""The real `run`, with a clock that a test moves by writing a file."""

import json
import os
import sys
from datetime import datetime, timedelta
from pathlib import Path

from bot.cli.running import run_with
from bot.clock import MovableClock


class FileClock(MovableClock):
    def of_server(self, moment):
        moves = json.loads(Path(sys.argv[2]).read_text())
        self.moves[1:] = [(datetime.fromisoformat(since), timedelta(seconds=offset)) for since, offset in moves]
        return super().of_server(moment)


os.umask(0o077)
run_with(Path(sys.argv[1]), FileClock())
