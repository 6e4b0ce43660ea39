"""Streaming the log out."""

from collections.abc import AsyncIterator

from reports import conversation
from reports.scope import episode_called
from storage import jsonl
from storage.chain import GENESIS
from storage.store import Store
from watch.facts.chat import Undone
from watch.view import View

FORMATS = ("jsonl", "csv", "txt")


async def export(store: Store, view: View, form: str, storm: str | None) -> AsyncIterator[str]:
    episode = episode_called(view.state, storm) if storm else None
    first, last = (episode.first, episode.last) if episode else (1, view.state.seq)
    corrected = {
        seq
        for picture in (view.state.real, *view.state.drills)
        for each in picture.all(Undone)
        for seq in range(each.first, each.last + 1)
    }
    before = await store.entry(first - 1)
    previous = before.hash if before else GENESIS
    if form == "csv":
        yield conversation.csv_head()
    async for page in store.pages(first, last):
        if form == "jsonl":
            lines = []
            for each in page:
                lines.append(
                    jsonl.to_line(
                        each,
                        previous,
                        "restricted" if each.restricted else None,
                        (first, last) if each.seq == first else None,
                    )
                )
                previous = each.hash
            yield "".join(lines)
        else:
            entries = [(each._replace(body=None) if each.restricted else each).entry() for each in page]
            yield (conversation.as_csv if form == "csv" else conversation.as_text)(view, entries, corrected)
