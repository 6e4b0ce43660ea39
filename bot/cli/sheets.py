"""Spreadsheets in and out."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.app import Config, app
from bot.cli.output import output
from bot.cli.showing import OwnConfig, playbook
from bot.job_error import JobError

importing = typer.Typer(
    help="Read a checklist or a roster from a spreadsheet.", no_args_is_help=True, rich_markup_mode=None
)
roster = typer.Typer(help="Look at the units.", no_args_is_help=True, rich_markup_mode=None)
app.add_typer(importing, name="import")
app.add_typer(roster, name="roster")

Spreadsheet = Annotated[Path, typer.Argument(metavar="FILE", help="An .xlsx, CSV or TSV file.")]
Out = Annotated[Path | None, typer.Option("--out", "-o", metavar="FILE", help="Write here, not to standard output.")]
OutWorkbook = Annotated[Path, typer.Option("--out", "-o", metavar="FILE.xlsx", help="The workbook to write.")]
Force = Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")]
OneSheet = Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="Read only this sheet.")]
Encoding = Annotated[str | None, typer.Option("--encoding", metavar="NAME", help="Of a CSV file, such as cp932.")]
PlanConfig = Annotated[
    Path | None, typer.Option("--config", "-c", metavar="FILE", help="Use the levels of these settings' plan.")
]


@importing.command("playbook")
def import_playbook(
    file: Spreadsheet,
    out: Out = None,
    name: Annotated[str | None, typer.Option(help="The checklist's name, if not the file's.")] = None,
    title: Annotated[str | None, typer.Option(help="The title that people see.")] = None,
    kind: Annotated[str | None, typer.Option(help="storm, incident, activation or position.")] = None,
    office: Annotated[str | None, typer.Option(help="The action office of measures that name none.")] = None,
    sheet: OneSheet = None,
    encoding: Encoding = None,
    config: PlanConfig = None,
    force: Force = False,
) -> None:
    """Make a checklist from a table of measures."""
    from config.site import load_site
    from playbooks.library import Library
    from playbooks.sheets.checklist_in import read_checklist
    from playbooks.sheets.checklist_out import checklist_yaml
    from playbooks.sheets.table import Notes

    _check_out(out, force, (".yaml", ".yml"))
    if out and name and name != out.stem:
        raise JobError(f"a checklist goes by its file's name: write {name}.yaml, or leave out --name")
    plan = load_site(config).plan if config else Library().plan("okinawa")
    name, notes = out.stem if out else name, Notes()
    checklist = read_checklist(
        file, plan, notes, name=name, title=title, kind=kind, office=office, sheet=sheet, encoding=encoding
    )
    _write(out, checklist_yaml(checklist))
    steps = ", ".join(dict.fromkeys(each.level for each in checklist.measures))
    _tell(notes, f"{checklist.name}: {checklist.kind} checklist, {len(checklist.measures)} measures at {steps}.")


@importing.command("roster")
def import_roster(
    file: Spreadsheet, out: Out = None, sheet: OneSheet = None, encoding: Encoding = None, force: Force = False
) -> None:
    """Make the settings' units from a table of them."""
    from config.roster_sheet import read_roster, roster_toml
    from playbooks.sheets.table import Notes

    _check_out(out, force, (".toml",))
    notes = Notes()
    units = read_roster(file, notes, sheet=sheet, encoding=encoding)
    _write(out, roster_toml(units))
    _tell(notes, f"{len(units)} units.")


@playbook.command("export")
def export_playbook(name: str, out: OutWorkbook, config: OwnConfig = None, force: Force = False) -> None:
    """Write one checklist as a workbook."""
    from config.site import library_beside
    from playbooks.sheets.checklist_out import checklist_workbook

    _check_out(out, force, (".xlsx",))
    checklist = library_beside(config).checklist(name)
    _write(out, checklist_workbook(checklist))
    print(f"{out}: {len(checklist.measures)} measures.")


@roster.command("export")
def export_roster(config: Config, out: OutWorkbook, force: Force = False) -> None:
    """Write the units as a workbook."""
    from config.roster_sheet import roster_workbook
    from config.site import load_site

    _check_out(out, force, (".xlsx",))
    units = load_site(config).settings.units
    _write(out, roster_workbook(units))
    print(f"{out}: {len(units)} units.")


def _check_out(out: Path | None, force: bool, suffixes: tuple[str, ...]) -> None:
    if out is None:
        return
    if out.is_dir():
        raise JobError(f"{out} is a folder; name a file")
    if out.suffix not in suffixes:
        raise JobError(f"{out}: the name must end in {suffixes[0]}")
    if out.exists() and not force:
        raise JobError(f"{out} exists. Give --force to replace it")


def _write(out: Path | None, data: bytes) -> None:
    if out:
        out.parent.mkdir(parents=True, exist_ok=True)
    with output(out) as file:
        file.write(data)


def _tell(notes: Iterable[str], summary: str) -> None:
    print(*(f"Note: {note}" for note in notes), summary, sep="\n", file=sys.stderr)
