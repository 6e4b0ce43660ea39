"""Running the bot, or the demo."""

from typing import TYPE_CHECKING, Annotated

import typer

from bot.cli.app import Config, app
from bot.job_error import JobError

if TYPE_CHECKING:
    from pathlib import Path

    from bot.clock import Clock


@app.command()
def run(config: Config) -> None:
    """Run the bot until it is stopped."""
    from bot.clock import Clock

    run_with(config, Clock())


def run_with(config: "Path", clock: "Clock") -> None:
    import asyncio
    import logging
    import signal
    from contextlib import suppress

    from config.secrets import Secrets
    from config.site import load_site

    site, secrets = load_site(config), Secrets()
    logging.basicConfig(level=logging.WARNING, format="%(asctime)s %(levelname)s %(message)s")
    logging.getLogger("bot").setLevel(logging.INFO)
    # nio's warnings quote events, which may hold keys or restricted text.
    logging.getLogger("nio").setLevel(logging.CRITICAL)

    async def until_stopped() -> None:
        stop = asyncio.Event()
        for each in (signal.SIGTERM, signal.SIGINT):
            with suppress(NotImplementedError):
                asyncio.get_running_loop().add_signal_handler(each, stop.set)
        from bot.service import serve

        await serve(site, secrets, clock, stop)

    asyncio.run(until_stopped())


@app.command()
def demo(
    port: Annotated[int, typer.Option(help="The homeserver's port on 127.0.0.1. Default: any free one.")] = 0,
    keep: Annotated[
        str | None, typer.Option(metavar="FOLDER", help="Keep the settings and the log in this new folder.")
    ] = None,
) -> None:
    """Try it: a real homeserver on this machine, the bot, and a chat in the terminal."""
    from importlib.util import find_spec

    if not (find_spec("synapse") and find_spec("prompt_toolkit")):
        raise JobError('the demo needs its extra. In the project\'s folder: pip install ".[demo]", or make demo')
    from bot.demo.session import main

    main(port, keep)
