"""Tokens for the board, and the health check."""

from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

import typer

from bot.cli.app import Config, app
from bot.job_error import JobError

if TYPE_CHECKING:
    from bot.web.tokens import Write
    from storage.store import Store

T = TypeVar("T")
token = typer.Typer(help="Read-only tokens for the board and the API.", no_args_is_help=True, rich_markup_mode=None)
app.add_typer(token, name="token")


def _with_store(config: Path, job: "Callable[[Store, Write], Awaitable[T]]") -> T:
    import asyncio
    from functools import partial

    from bot.jobs.as_operator import write_as_operator
    from bot.open_log import connect
    from config.site import load_site

    async def run() -> T:
        site = load_site(config)
        store = connect(site)
        try:
            await store.database.migrate()
            return await job(store, partial(write_as_operator, site, store))
        finally:
            await store.database.close()

    return asyncio.run(run())


@token.command()
def add(name: str, config: Config) -> None:
    """Make a token and print it. It cannot be shown again."""
    from bot.clock import Clock
    from bot.web import tokens

    print(_with_store(config, lambda store, write: tokens.add(store, write, name, f"{Clock().now():%Y-%m-%d}")))


@token.command("list")
def list_tokens(config: Config) -> None:
    """List the tokens by name."""
    from bot.web import tokens

    found = _with_store(config, lambda store, _: tokens.listing(store))
    print("\n".join(f"{name}\tadded {kept['added']}" for name, kept in found.items()) or "There are no tokens.")


@token.command()
def revoke(name: str, config: Config) -> None:
    """End a token. A board that is open with it stops within seconds."""
    from bot.web import tokens

    _with_store(config, lambda store, write: tokens.revoke(store, write, name))
    print(f"Revoked {name}.")


@app.command()
def health(config: Config) -> None:
    """Ask the running bot's /healthz. Exits 1 unless it is healthy."""
    from http.client import HTTPConnection

    from config.settings import read_settings

    web = read_settings(config).web
    if web is None:
        raise JobError("there is no [web] in the settings, so there is no /healthz to ask")
    connection = HTTPConnection({"0.0.0.0": "127.0.0.1", "::": "::1"}.get(web.host, web.host), web.port, timeout=8)
    try:
        connection.request("GET", "/healthz")
        answer = connection.getresponse()
        text = answer.read().decode()
    except OSError as error:
        raise JobError(f"the bot does not answer on port {web.port}: {error}") from None
    if answer.status != 200:
        raise JobError(f"unhealthy: {text}")
    print(text)
