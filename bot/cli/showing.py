"""Showing what is set up and what is so."""

from pathlib import Path
from typing import Annotated

import typer

from bot.cli.app import Config, app

playbook = typer.Typer(help="Look at the checklists.", no_args_is_help=True, rich_markup_mode=None)
app.add_typer(playbook, name="playbook")
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
OwnConfig = Annotated[
    Path | None, typer.Option("--config", "-c", metavar="FILE", help="Look beside these settings first.")
]


@app.command()
def check(config: Config) -> None:
    """Validate the settings and playbooks, offline."""
    from config.loose_ends import loose_ends
    from config.site import load_site

    site = load_site(config)
    roster = site.roster
    print(
        f"{config}: good. {len(roster.units)} units in {len(roster.rooms)} rooms, "
        f"plan {site.plan.name}, {site.settings.timezone}."
    )
    for name, checklist in site.checklists.items():
        print(f"  {name}: {len(checklist.measures)} measures")
    if not any(unit.watch for unit in roster.units if unit is roster.top or unit.may_set_tccor):
        print(f"  Note: nobody may set the level. Give {roster.top.id} a watch.")
    for unit in roster.units:
        if not site.measures[unit.id]:
            print(f"  Note: {unit.id} has no playbook, so it owes no measures.")
    for note in loose_ends(site):
        print(f"  Note: {note}")


@app.command()
def status(config: Config, as_json: AsJson = False) -> None:
    """Show the picture, with the bot running or stopped."""
    import asyncio
    import json

    from bot.clock import Clock
    from bot.open_log import stored_state
    from config.site import load_site
    from reports import status as picture
    from reports.conversation import printable
    from watch.ledger.view import View
    from watch.summary import status_lines

    site = load_site(config)
    view = View(site, asyncio.run(stored_state(site)), Clock().now(), exercise=True)
    if as_json:
        print(json.dumps(picture.status(view), indent=2))
    else:
        print(
            "EXERCISE\n" * view.exercise
            + printable("\n".join(line.plain("/") for line in status_lines(view, site.roster.top)))
        )


@playbook.command("list")
def list_playbooks(config: OwnConfig = None) -> None:
    """List the checklists."""
    from config.site import library_beside

    library = library_beside(config)
    for name in library.names("checklists"):
        checklist = library.checklist(name)
        print(f"{name}: {checklist.title}, {len(checklist.measures)} measures")


@playbook.command()
def show(name: str, config: OwnConfig = None, as_json: AsJson = False) -> None:
    """Print one checklist."""
    from config.site import library_beside
    from playbooks.marks import same_duty_as, when_it_holds

    checklist = library_beside(config).checklist(name)
    if as_json:
        print(checklist.model_dump_json(indent=2))
        return
    print(f"{checklist.title}\n{checklist.source}")
    if checklist.adds_to:
        print(f"Whoever owes this also owes: {', '.join(checklist.adds_to)}")
    for each in checklist.measures:
        print(
            f"\n{each.id}  {each.text}\n    {', '.join(each.offices)}; {each.source}"
            + (f"\n    {each.guidance}" if each.guidance else "")
            + (f"\n    {marks}" if (marks := f"{when_it_holds(each)} {same_duty_as(each)}".strip()) else "")
        )
