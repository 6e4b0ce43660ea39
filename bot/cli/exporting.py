"""Writing the log out."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta, tzinfo
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.app import Config, app
from bot.cli.output import output
from bot.job_error import JobError
from reports.catalog import FORMATS


@app.command()
def export(
    config: Config,
    form: Annotated[str, typer.Option("--format", "-f", metavar="F", help=f"One of: {', '.join(FORMATS)}.")],
    out: Annotated[Path | None, typer.Option(metavar="PATH", help="Default: standard output.")] = None,
    storm: Annotated[
        str | None,
        typer.Option("--storm", "--incident", metavar="NAME", help="By name, or as storm-2, I-3 or exercise-1."),
    ] = None,
    unit: Annotated[str | None, typer.Option(metavar="ID", help="One unit, and those below it.")] = None,
    room: Annotated[str | None, typer.Option(metavar="NAME", help="One room, as the settings name it.")] = None,
    position: Annotated[str | None, typer.Option(metavar="NAME", help="For ics214: one watch position.")] = None,
    since: Annotated[
        str | None, typer.Option("--from", "--since", metavar="TIME", help="Such as 2026-08-05T14:30, local.")
    ] = None,
    until: Annotated[
        str | None, typer.Option("--to", "--until", metavar="TIME", help="A date alone includes that day.")
    ] = None,
    warning: Annotated[
        str | None, typer.Option(metavar="STORM", help="For storyboard: which storm, such as 06W.")
    ] = None,
    restricted: Annotated[bool, typer.Option("--restricted", help="Show casualty identity. This is logged.")] = False,
) -> None:
    """Write the log, a form or a report."""
    from bot.jobs.export import exporter
    from config.site import load_site
    from watch.facts.paperwork import Selection

    if form not in FORMATS:
        raise JobError(f"there is no format {form}. There are: {', '.join(FORMATS)}")
    if out is None and sys.stdout.isatty() and FORMATS[form].extension in ("pdf", "png", "xlsx", "zip"):
        raise JobError(f"that is not text. Add: --out {form}.{FORMATS[form].extension}")
    site = load_site(config)
    times = {"since": _time(since, site.zone, 0), "until": _time(until, site.zone, 1)}
    selection = Selection(storm=storm, unit=unit, room=room, position=position, warning=warning, **times)
    watched = sys.stderr.isatty() and not (out is None and sys.stdout.isatty())
    with _progress(watched) as progress, exporter(site, progress) as writer, output(out) as file:
        writer.write(form, selection, restricted, file)


def _time(text: str | None, zone: tzinfo, whole_days: int) -> datetime | None:
    if text is None:
        return None
    try:
        moment = datetime.fromisoformat(text) + timedelta(days=whole_days * (len(text) <= 10))
        if not 1970 <= moment.year < 9000:
            raise ValueError
    except (ValueError, OverflowError):
        raise JobError(f"{text} is not a time. Write 2026-08-05, 2026-08-05T14:30, or 2026-08-05T05:30Z") from None
    return moment if moment.tzinfo else moment.replace(tzinfo=zone)


@contextmanager
def _progress(shown: bool) -> Iterator[Callable[[str, int, int], None]]:
    if not shown:
        yield lambda *_: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("reading the log", total=None)
        yield lambda step, done, total: bar.update(task, description=step, completed=done, total=total)
