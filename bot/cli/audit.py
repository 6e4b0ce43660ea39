"""Checking, copying and purging the log."""

import os
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.app import Config, app
from bot.job_error import JobError


@app.command()
def verify(
    export: Annotated[Path | None, typer.Argument(metavar="[EXPORT]", help="A JSONL export or a bundle.")] = None,
    config: Annotated[
        Path | None, typer.Option("--config", "-c", metavar="FILE", help="Check the stored log instead.")
    ] = None,
    public_key: Annotated[
        str | None, typer.Option(metavar="KEY", help="The bot's public key, or a file that holds it.")
    ] = None,
    checkpoint: Annotated[
        list[str] | None, typer.Option(metavar="TEXT", help="A checkpoint as posted in chat. May be repeated.")
    ] = None,
) -> None:
    """Check that a log is whole. Exits 1, naming the first bad entry, if it is not."""
    import asyncio

    from bot.jobs import audit
    from storage.verify import Broken

    if export is None and config is None and (named := os.environ.get("TYPHOON_WATCH_CONFIG")):
        config = Path(named)
    if (export is None) == (config is None):
        raise JobError("give either an export or --config FILE")
    try:
        witnesses = audit.witnesses(checkpoint or [])
        key = audit.public_key(public_key) if public_key else None
        if config:
            from config.site import load_site

            verifier = asyncio.run(audit.verify_site(load_site(config), key, witnesses))
        elif export:
            verifier = audit.verify_file(export, key, witnesses)
    except Broken as error:
        print(f"NOT WHOLE: {error}")
        raise typer.Exit(1) from None
    print(audit.verdict(verifier, key, witnesses))


@app.command()
def key(config: Config) -> None:
    """Print the public key that checks this bot's checkpoints."""
    from config.site import load_site
    from storage.signing import Key

    print(Key.load(load_site(config).settings.data_dir, create=True).public)


@app.command()
def backup(config: Config, out: Annotated[Path, typer.Option(metavar="FOLDER", help="A new or empty folder.")]) -> None:
    """Copy the log, keys and files, with the bot running or stopped. The copy is itself a data folder."""
    import asyncio

    from bot.jobs import backup as job
    from config.site import load_site

    print(
        f"Copied and verified {asyncio.run(job.backup(load_site(config), out))} "
        f"entries in {out}. It holds secrets: keep it private."
    )


@app.command()
def restore(config: Config, folder: Annotated[Path, typer.Argument(help="A folder that backup made.")]) -> None:
    """Fill an empty data folder, or database, from a backup."""
    import asyncio

    from bot.jobs import backup as job
    from config.site import load_site

    print(
        f"Restored {asyncio.run(job.restore(load_site(config), folder))} entries. The bot will catch up from the rooms."
    )


@app.command()
def purge(
    config: Config,
    seq: Annotated[int, typer.Argument(help="The entry's seq, from an export.")],
    why: Annotated[str, typer.Option("--why", "--reason", metavar="TEXT", help="The reason, which is logged.")],
) -> None:
    """Blank one entry's body after a spill, and log that. The chain still verifies."""
    import asyncio

    from bot.jobs import purge as job
    from config.site import load_site

    others = asyncio.run(job.purge(load_site(config), seq, why))
    print(f"Entry {seq} is blanked. Backups, earlier exports and the chat server still hold it.")
    if others:
        print(f"These entries repeat its text or came from it; purge each that must go: {', '.join(map(str, others))}")
