"""Making an export from the stored log. It runs in a process of its own, so it is plain blocking code."""

import asyncio
import re
import tempfile
from collections.abc import Callable, Collection, Iterator
from contextlib import AsyncExitStack, contextmanager
from typing import BinaryIO

from bot.clock import Clock
from bot.jobs.as_operator import write_as_operator
from bot.open_log import stored_log
from config.site import Site
from reports.catalog import FORMATS
from reports.dossier import Dossier
from reports.scope import NothingThere, episodes, what_exists
from storage import bundle, jsonl
from storage.chain import GENESIS, Sealed
from storage.files import Files
from storage.signing import Key
from storage.store import Store
from watch.facts.paperwork import RestrictedExport, Selection
from watch.ledger.entries import Entry
from watch.ledger.state import State
from watch.ledger.view import View

# Told of each step, and how many of how many entries it has read.
Progress = Callable[[str, int, int], None]


class Exporter:
    def __init__(self, site: Site, runner: asyncio.Runner, store: Store, progress: Progress) -> None:
        self._site, self._run, self._store, self._progress = site, runner.run, store, progress
        self._files, self._step = Files(site.settings.data_dir), ""
        state = self._run(store.load(self._run(store.head()).seq))
        last = self._run(store.entry(state.seq))
        # The bot's clock may be ahead of this one, as in the demo.
        self.view = View(site, state, max(Clock().now(), last.entry().moment) if last else Clock().now())

    def _sealed(self, first: int, last: int, kinds: Collection[str] | None = None) -> Iterator[Sealed]:
        pages = aiter(self._store.pages(first, last, kinds))

        async def turn() -> list[Sealed] | None:
            return await anext(pages, None)

        while page := self._run(turn()):
            yield from page
            self._progress(self._step, page[-1].seq - first + 1, last - first + 1)

    def entries(self, first: int, last: int, kinds: Collection[str] | None) -> Iterator[Entry]:
        return (each.entry() for each in self._sealed(first, last, kinds))

    def file(self, sha256: str) -> bytes | None:
        return self._files.path(sha256).read_bytes() if self._files.is_whole(sha256) else None

    def dossier(self, form: str, selection: Selection, restricted: bool = False) -> Dossier:
        dossier = Dossier(
            self.view, self, selection, not FORMATS[form].of_the_log, restricted, FORMATS[form].storms_only
        )
        if (
            not FORMATS[form].of_the_log
            and (dossier.first < self.view.state.horizon or dossier.incident)
            and self.view.state.horizon
        ):
            # Figures from long ago need the facts that the running bot has let go.
            self.view = View(self._site, self._run(self._store.fold(State(), self.view.state.seq)), self.view.wall)
            return self.dossier(form, selection, restricted)
        ranged = selection.since or selection.until
        if not (FORMATS[form].of_the_log or dossier.episode or ranged or not FORMATS[form].needs_storm):
            raise NothingThere(
                f"{form} is about a storm: name one, or give a range of time. {what_exists(self.view.state)}"
            )
        dossier.require_entries()
        return dossier

    def write(self, form: str, selection: Selection, restricted: bool, out: BinaryIO) -> None:
        dossier = self.dossier(form, selection, restricted)
        if restricted:
            fact = RestrictedExport(format=form, selection=selection)
            self._run(write_as_operator(self._site, self._store, lambda desk: desk.record(fact)))
        self._write(form, dossier, out)

    def _write(self, form: str, dossier: Dossier, out: BinaryIO) -> None:
        self._step = form
        {"jsonl": self._jsonl, "bundle": self._bundle}.get(form, lambda *given: FORMATS[form].load()(*given))(
            dossier, out
        )

    def _jsonl(self, dossier: Dossier, out: BinaryIO) -> None:
        """What lies outside the selection keeps its place in the chain, without its body."""
        first, last, narrowed = dossier.first, dossier.last, dossier.is_narrowed
        if dossier.selection.since or dossier.selection.until:
            earliest, latest = self._run(self._store.between_times(*dossier.times))
            first, last = max(first, earliest or first), min(last, latest or last)
        before = self._run(self._store.entry(first - 1))
        previous = before.hash if before else GENESIS
        for each in self._sealed(first, last):
            withheld = "restricted" if each.restricted and not dossier.restricted else None
            if narrowed and not dossier.covers(each.entry()):
                withheld = "outside"
            out.write(
                jsonl.to_line(each, previous, withheld, (first, last) if each.seq == first else None, narrowed).encode()
            )
            previous = each.hash

    def _bundle(self, dossier: Dossier, out: BinaryIO) -> None:
        key, zipped, selection = Key.load(self._site.settings.data_dir), bundle.Bundle(out), dossier.selection

        def add(name: str, form: str, about: Selection) -> None:
            with tempfile.TemporaryFile() as draft:
                try:
                    self._write(form, self.dossier(form, about, dossier.restricted), draft)
                except NothingThere:
                    return
                zipped.add(name, draft)

        one = bool(selection.storm or selection.since or selection.until)
        folders = (
            {"": selection}
            if one
            else {
                f"{each.key}/": selection.model_copy(update={"storm": each.key}) for each in episodes(self.view.state)
            }
        )
        for name, form in FORMATS.items():
            if not form.of_the_log:
                for folder, about in folders.items():
                    add(f"{folder}{name}.{form.extension}", name, about)
            elif name != "bundle":
                add(f"log.{form.extension}", name, selection)
        for entry in dossier.entries(("message", "file", "report-updated")):
            file = (entry.body or {}).get("file") or {}
            if file.get("sha256") and self._files.is_whole(file["sha256"]):
                ending = re.search(r"\.[A-Za-z0-9]{1,5}$", file["name"])
                if (name := f"files/{file['sha256']}{ending[0].lower() if ending else ''}") not in zipped.hashes:
                    with self._files.path(file["sha256"]).open("rb") as kept:
                        zipped.add(name, kept)
        manifest = {
            "title": dossier.title,
            "exercise": dossier.exercise,
            "restricted": dossier.restricted,
            "made": self.view.wall.isoformat(),
        }
        zipped.close(key, manifest)


@contextmanager
def exporter(site: Site, progress: Progress = lambda *_: None) -> Iterator[Exporter]:
    with asyncio.Runner() as runner:
        stack = AsyncExitStack()
        try:
            yield Exporter(site, runner, runner.run(stack.enter_async_context(stored_log(site))), progress)
        finally:
            runner.run(stack.aclose())
