"""The posts that have not been delivered."""

from typing import Annotated, Literal

import typer

from bot.cli.app import Config, app
from bot.job_error import JobError

outbox = typer.Typer(no_args_is_help=True, help="List, retry or drop the posts that have not been delivered.")
app.add_typer(outbox, name="outbox")
Ids = Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="From `outbox list`. Its start is enough.")]
All = Annotated[bool, typer.Option("--all", help="Every post that is set aside.")]


@outbox.command("list")
def list_posts(config: Config, as_json: Annotated[bool, typer.Option("--json", help="For programs.")] = False) -> None:
    """Show each post that is waiting or set aside, with the cause."""
    import asyncio
    import json

    from bot.jobs.outbox import rows
    from config.site import load_site
    from reports.conversation import printable

    found = asyncio.run(rows(load_site(config)))
    if as_json:
        print(json.dumps([row._asdict() for row in found], indent=2))
        return
    for row in found:
        print(printable(f"{row.id}  {row.state}, for {row.to}, since {row.time}\n    {row.about}"))
        if row.cause:
            print(printable(f"    {row.cause}"))
    if not found:
        print("Every post has been delivered.")


@outbox.command()
def retry(config: Config, ids: Ids = None, every: All = False) -> None:
    """Have the bot try again what it set aside. It notices at once if it is running."""
    _decide(config, ids, every, "retried")


@outbox.command()
def drop(config: Config, ids: Ids = None, every: All = False) -> None:
    """Give a post up for good, whether it is set aside or still waiting. That is logged."""
    _decide(config, ids, every, "dropped")


def _decide(config: Config, ids: list[str] | None, every: bool, outcome: Literal["retried", "dropped"]) -> None:
    import asyncio

    from bot.jobs.outbox import decide
    from config.site import load_site
    from watch.ledger.posts import count

    if bool(ids) == every:
        raise JobError("give either the ids of posts or --all")
    done, overtaken = asyncio.run(decide(load_site(config), ids or [], outcome))
    print(f"{count(done, 'post')} {'dropped' if outcome == 'dropped' else 'to be tried again'}.")
    if overtaken:
        print(f"{overtaken} left set aside, since what it tells of has been changed or undone.")
