"""From nothing to a working watch."""

from pathlib import Path
from typing import Annotated

import typer

from bot.cli.app import Config, app
from bot.job_error import JobError

EXAMPLES = Path(__file__).parents[2] / "config" / "examples"


@app.command()
def init(
    config: Annotated[
        Path, typer.Option("--config", "--out", "-c", metavar="FILE", help="Where to write them.")
    ] = Path("settings.toml"),
    example: Annotated[str, typer.Option(metavar="NAME", help="okinawa, single (one site) or hurricane.")] = "okinawa",
    homeserver: Annotated[str, typer.Option(metavar="URL", help="Your Matrix server.")] = "https://matrix.example.org",
    user: Annotated[str, typer.Option(metavar="ID", help="The bot's account.")] = "@watchbot:example.org",
) -> None:
    """Write commented settings to start from."""
    import json

    from config.settings import Matrix
    from playbooks.files import validate

    names = sorted(each.stem for each in EXAMPLES.glob("*.toml"))
    if example not in names:
        raise JobError(f"there is no example {example}. There are: {', '.join(names)}")
    if config.exists():
        raise JobError(f"{config} already exists, and is left as it is")
    matrix = validate(Matrix, {"homeserver": homeserver, "user": user}, "the options")
    text = (
        (EXAMPLES / f"{example}.toml")
        .read_text(encoding="utf-8")
        .replace(":example.org", f":{matrix.user.partition(':')[2]}")
    )
    text = text.replace(f'"@watchbot:{matrix.user.partition(":")[2]}"', json.dumps(matrix.user, ensure_ascii=False))
    config.parent.mkdir(parents=True, exist_ok=True)
    config.write_text(
        text.replace('"https://matrix.example.org"', json.dumps(matrix.homeserver, ensure_ascii=False)),
        encoding="utf-8",
    )
    print(
        f"Wrote {config}. Put your own people in it. "
        f"Then run, each with --config {config}: check, provision, doctor, run."
    )


@app.command()
def provision(
    config: Config,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Say what would be done.")] = False,
    encrypted: Annotated[bool, typer.Option("--encrypted", help="Encrypt the rooms that it creates.")] = False,
) -> None:
    """Create the missing rooms and a space, set power levels and invite the roster. Safe to run again."""
    import asyncio

    from bot.chat import Forbidden, Unreachable
    from bot.clock import Clock
    from bot.matrix.provision import Provisioner
    from bot.matrix.session import signed_in
    from bot.open_log import stored_state
    from config.secrets import Secrets
    from config.site import load_site
    from watch.ledger.view import View

    async def run() -> Provisioner:
        site = load_site(config)
        view = View(site, await stored_state(site), Clock().now())
        async with signed_in(site.settings, Secrets()) as (wire, admin, _):
            provisioner = Provisioner(wire, view, dry_run, encrypted, lambda line: print(line, flush=True))
            try:
                if admin:
                    await provisioner.lift_rate_limit(admin)
            except (Forbidden, Unreachable) as error:
                raise JobError(f"TYPHOON_WATCH_ADMIN_TOKEN was not accepted as a Synapse admin's: {error}") from None
            if admin is None:
                print("The bot's rate limit is left as it is. To lift it, set TYPHOON_WATCH_ADMIN_TOKEN.")
            await provisioner.make_rooms()
            return provisioner

    result = asyncio.run(run())
    if result.failed:
        raise JobError(f"{result.failed} of the steps failed. Mend them and run it again")
    print(f"{result.done} {'to do' if dry_run else 'done'}." if result.done else "Nothing to do.")


@app.command()
def doctor(
    config: Config,
    test_card: Annotated[bool, typer.Option("--test-card", help="Post a test card through each Teams relay.")] = False,
) -> None:
    """Check the network, login, rooms, rights, clock, disk, feed, relays and board. Exits 1 if any fails."""
    import asyncio

    from bot.jobs.doctor import examine
    from config.secrets import Secrets
    from config.site import load_site

    async def run() -> bool:
        failed = False
        async for result in examine(load_site(config), Secrets(), test_card):
            print(result, flush=True)
            failed = failed or result.verdict == "FAIL"
        return failed

    raise typer.Exit(int(asyncio.run(run())))
