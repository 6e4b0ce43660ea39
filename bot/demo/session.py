"""The demo's chat in the terminal."""

import asyncio
import logging
import signal
import sys
import tempfile
import threading
from collections.abc import AsyncIterator
from contextlib import ExitStack, suppress
from pathlib import Path

from prompt_toolkit import PromptSession
from prompt_toolkit.patch_stdout import patch_stdout

from bot.demo.base import Base
from bot.demo.controls import Controls
from bot.demo.pane import Pane
from bot.demo.printer import Printer
from bot.job_error import JobError
from bot.matrix.homeserver import Homeserver

WELCOME = """
Typhoon Watch is running on a real Matrix server at {url}

Open the wall board, with a chat pane beside it:
  {link}

Or stay here. You are the BEOC watch. Type these, one at a time:
  !tccor 2
  :as clb-4
  !due
  !attain
  !report damage bldg 494 roof leaking $12k
  :as beoc
  !tccor 1
  :next
  :as foster
  :tap ok

{help}

To join from Element on this machine: set the homeserver to {url} and sign in
as any role (or as observer, who is in every room) with the password {password}
"""


class Terminal:
    def __init__(self, base: Base) -> None:
        self.base, self.controls = base, Controls(base)
        self._interactive = sys.stdin.isatty() and sys.stdout.isatty()
        self._printer = Printer(base, self.controls, echo=not self._interactive)

    @property
    def room(self) -> str:
        return self.base.room(self.controls.role)

    async def run(self, link: str) -> None:
        base, printer = self.base, self._printer
        printer.write(
            WELCOME.format(link=link, url=base.homeserver.url, help=self.controls.help, password=base.password)
        )
        async for line in self._typed() if self._interactive else self._piped():
            if line.lower() in (":quit", ":q", ":exit"):
                return
            printer.flush()
            note = await self.controls.obey(line) if line else ""
            printer.flush()
            if note:
                printer.write(f"\n{note}", "yellow")
            printer.show_unread()

    async def _typed(self) -> AsyncIterator[str]:
        prompt: PromptSession[str] = PromptSession()
        with patch_stdout(raw=True), suppress(EOFError, KeyboardInterrupt):
            while True:
                yield (await prompt.prompt_async(f"\n{self.controls.role}> ", handle_sigint=False)).strip()

    async def _piped(self) -> AsyncIterator[str]:
        loop, lines = asyncio.get_running_loop(), asyncio.Queue[str | None]()

        def read() -> None:
            with (
                suppress(RuntimeError),
                open(sys.stdin.fileno(), encoding="utf-8-sig", errors="replace", closefd=False) as piped,
            ):
                for line in piped:
                    loop.call_soon_threadsafe(lines.put_nowait, line)
                loop.call_soon_threadsafe(lines.put_nowait, None)

        threading.Thread(target=read, daemon=True).start()
        while (line := await lines.get()) is not None:
            yield line.strip()


async def _play(homeserver: Homeserver, folder: Path) -> None:
    task = asyncio.current_task()
    assert task
    with suppress(NotImplementedError):
        # Windows has no SIGHUP.
        for each in (signal.SIGTERM, signal.SIGINT, getattr(signal, "SIGHUP", signal.SIGTERM)):
            asyncio.get_running_loop().add_signal_handler(each, task.cancel)
    base = Base(homeserver, folder)
    pane = Pane(base)
    with suppress(asyncio.CancelledError):
        async with base.running():
            await Terminal(base).run(await pane.link())


def main(port: int, keep: str | None) -> None:
    logging.getLogger("nio").setLevel(logging.CRITICAL)
    if keep and Path(keep).exists() and any(Path(keep).iterdir()):
        raise JobError(f"{keep} is not empty")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with ExitStack() as stack, suppress(KeyboardInterrupt):
        scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="typhoon-watch-demo-")))
        folder = Path(keep) if keep else scratch
        folder.mkdir(parents=True, exist_ok=True)
        homeserver = Homeserver(scratch / "synapse", port)
        stack.callback(homeserver.stop)
        print("Starting Synapse, and making the base's rooms. This takes about 10 seconds.", flush=True)
        homeserver.start()
        asyncio.run(_play(homeserver, folder))
    print("Stopped. Nothing is left running." + (f" The settings and log are in {keep}." if keep else ""))
