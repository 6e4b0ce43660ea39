"""What every command shares."""

import gc
import io
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from bot.job_error import JobError

app = typer.Typer(
    help="A Matrix bot that runs a base's typhoon watch.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    # A pretty traceback shows local variables, and some are secrets.
    pretty_exceptions_enable=False,
)
Config = Annotated[
    Path, typer.Option("--config", "-c", envvar="TYPHOON_WATCH_CONFIG", help="The settings file.", metavar="FILE")
]


def main() -> None:
    # Whatever the bot writes, its own or a library's, is for its owner alone.
    os.umask(0o077)
    # Loading makes many objects that all live on, and the default has the collector look them over again and again.
    gc.set_threshold(20_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(prog_name="typhoon-watch")
    except Exception as error:
        if not isinstance(error, _expected()):
            raise
        cause = f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and error.filename else error
        sys.exit(f"typhoon-watch: {cause}")


def _expected() -> tuple[type[Exception], ...]:
    from bot.chat import ChatError
    from playbooks.files import BadFile
    from reports.scope import NothingThere
    from storage.database import StoreError

    return JobError, BadFile, ChatError, NothingThere, StoreError, OSError
