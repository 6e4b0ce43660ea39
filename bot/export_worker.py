"""Makes the exports that the bot owes. Each runs in another process, so none can delay an alert or an answer."""

import asyncio
import hashlib
import logging
import os
import re
import sys
from contextlib import suppress
from pathlib import Path

from bot.engine import Engine
from bot.job_error import JobError
from reports.catalog import FORMATS
from storage.database import LockLost, StoreError
from storage.files import Files
from storage.private import private_folder
from watch import announcement
from watch.duties import archives
from watch.facts.chat import File
from watch.facts.paperwork import ExportAsked, ExportMade, Selection
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, clip
from watch.typhoon.room_summary import RoomSummary

log = logging.getLogger(__name__)
LONGEST = 3600


async def run_apart(*arguments: str) -> None:
    """Run one of our own commands at low priority. Raises JobError with what it said if it fails."""
    path = os.pathsep.join(filter(None, (str(Path(__file__).parents[1]), os.environ.get("PYTHONPATH"))))
    process = await asyncio.create_subprocess_exec(
        *(sys.executable, "-P", "-m", "bot", *arguments),
        stdin=asyncio.subprocess.DEVNULL,
        stdout=asyncio.subprocess.DEVNULL,
        stderr=asyncio.subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": path},
    )
    with suppress(OSError, AttributeError):
        os.setpriority(os.PRIO_PROCESS, process.pid, 19)
    try:
        _, said = await asyncio.wait_for(process.communicate(), LONGEST)
    except TimeoutError:
        raise JobError(f"it took more than {LONGEST // 60} minutes") from None
    finally:
        if process.returncode is None:
            process.kill()
            await process.wait()
    if process.returncode:
        text = said.decode(errors="replace")
        if "typhoon-watch: " not in text:
            log.error("%s failed: %s", arguments[0], text)
        raise JobError(text.partition("typhoon-watch: ")[2].strip() or "it failed, and the bot's own log says why")


async def export_apart(config: Path, form: str, selection: Selection, out: Path) -> None:
    options = [f"--{name}={value}" for name, value in selection.model_dump(mode="json", exclude_none=True).items()]
    await run_apart("export", f"--config={config.absolute()}", f"--format={form}", f"--out={out}", *options)


def file_name(form: str, selection: Selection, when: str) -> str:
    parts = (selection.storm, selection.unit, form, when)
    return re.sub(r"[^A-Za-z0-9-]+", "-", "-".join(filter(None, parts))) + f".{FORMATS[form].extension}"


class ExportWorker:
    def __init__(self, engine: Engine) -> None:
        self._engine, self._wake = engine, asyncio.Event()
        engine.listeners.append(self._wake.set)

    async def run(self) -> None:
        while True:
            self._wake.clear()
            if (asked := archives.owed(self._engine.view())) is None:
                await self._wake.wait()
                continue
            try:
                await self._make(asked)
            except LockLost:
                raise
            except (StoreError, OSError) as error:
                log.warning("cannot file an export: %s", error)
                await asyncio.sleep(30)

    async def _make(self, asked: ExportAsked) -> None:
        site, view = self._engine.site, self._engine.view(False)
        name = file_name(asked.format, asked.selection, f"{view.now.astimezone(site.zone):%Y%m%d-%H%M%S}")
        path = private_folder(site.settings.data_dir / "exports") / name
        made = ExportMade(key=asked.key)
        try:
            await export_apart(site.path, asked.format, asked.selection, path)
            made.file = await asyncio.to_thread(self._file, asked, path)
        except JobError as error:
            made.problem = clip(str(error), 1500)
        await self._engine.work(lambda desk: _deliver(desk, asked, made))

    def _file(self, asked: ExportAsked, path: Path) -> File:
        settings, size = self._engine.site.settings, path.stat().st_size
        file = File(name=path.name, media_type=FORMATS[asked.format].media_type, size=size)
        if asked.room is None:
            with path.open("rb") as opened:
                return file.model_copy(update={"sha256": hashlib.file_digest(opened, "sha256").hexdigest()})
        if size > settings.max_file_mib << 20:
            raise JobError(
                f"it is over the limit of {settings.max_file_mib} MiB for chat. "
                f"It is on the bot's host as exports/{path.name}"
            )
        file.sha256 = Files(settings.data_dir).keep(path.read_bytes())
        path.unlink()
        return file


def _deliver(desk: Desk, asked: ExportAsked, made: ExportMade) -> None:
    room = asked.room or desk.site.top_room
    desk.attend(desk.received, asked.in_drill)
    # It may have been undone, or its drill ended, while it was being made.
    if desk.exercise != asked.in_drill or desk.picture.get(ExportAsked, "", asked.key) is None:
        return
    desk.record(made)
    if made.file is None:
        line = Line(f"Export not made ({asked.format}):", f"{made.problem}.")
    elif asked.room:
        line = Line(asked.why) if asked.why else Line(made.file.name, FORMATS[asked.format].summary)
    else:
        line = Line(
            f"Bundle filed, as {asked.why}:", f"exports/{made.file.name} on the bot's host, SHA-256 {made.file.sha256}."
        )
    # Nobody is waiting on a picture that the bot drew unasked.
    wake = [] if asked.why else [asked.by]
    desk.tell(room, [line], desk.wake(desk.roster.top, [line]) if made.problem and not asked.room else wake)
    for other in asked.also_to if made.file else ():
        desk.tell(other, [line])
    if made.file:
        desk.relay("document", asked.key, [Line(made.file.name, FORMATS[asked.format].summary)], file=made.file)
    first = len(desk.posts)
    desk.post(f"export {asked.key}")
    for post in desk.posts[first:]:
        post.file = made.file if asked.room else None
    cause, level = desk.action_behind(asked.seq) if asked.why else None, desk.level
    # The picture that a change of level brings must not be the last thing on the screen.
    if level and cause and cause.command == "tccor":
        for each in (one for one in (room, *asked.also_to) if one in desk.roster.rooms):
            announcement.close(desk, each, RoomSummary(desk, each, level))
        desk.post(f"after export {asked.key}")
