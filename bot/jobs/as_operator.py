"""Adding to the log from the command line."""

import getpass
from collections.abc import Callable

from bot.clock import Clock
from bot.engine import Engine
from config.site import Site
from storage.store import Change, Store
from watch.ledger.desk import Desk


def operator() -> str:
    try:
        return f"operator:{getpass.getuser()}"
    except (KeyError, OSError):
        return "operator"


async def write_as_operator(
    site: Site, store: Store, job: Callable[[Desk], object], change: Change | None = None
) -> None:
    """Add to the log from the command line. A running bot notices, and reads what was added."""

    def as_operator(desk: Desk) -> None:
        desk.attend(desk.received, False, operator())
        job(desk)

    engine = Engine(site, store, Clock())
    await engine.catch_up()
    await engine.work(as_operator, change)
