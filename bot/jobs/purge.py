"""Blanking one entry's body after a spill."""

from bot.job_error import JobError
from bot.jobs.as_operator import write_as_operator
from bot.open_log import stored_log
from commands.intake.privacy import mask
from config.site import Site
from storage.files import Files
from storage.store import Change
from watch.duties import housekeeping
from watch.facts.chat import Purged
from watch.ledger.entries import Entry


async def purge(site: Site, seq: int, why: str) -> list[int]:
    """Returns the other entries that may hold the same spill."""
    async with stored_log(site) as store:
        sealed = await store.entry(seq) if 0 < seq < 2**63 else None
        if sealed is None:
            raise JobError(f"there is no entry {seq}. The log runs from 1 to {(await store.head()).seq}")
        entry = sealed.entry()
        if entry.body is None:
            raise JobError(f"entry {seq} is already purged")
        if entry.kind in ("purged", "checkpoint") or not why.strip():
            raise JobError(
                f"entry {seq} is the log's own proof, and is never purged"
                if why.strip()
                else "give the reason with --why"
            )
        fact = Purged(entry=seq, why=mask(why), stand_in=housekeeping.stand_in(entry))
        await write_as_operator(site, store, lambda desk: desk.record(fact), Change(purge=[seq]))
        family = [entry, *await store.caused_by(entry.cause or seq)]
        others = {other.seq for text in _typed(family) for other in await store.holding(text)}
        if sha256 := (entry.body.get("file") or {}).get("sha256"):
            holders = {other.seq for other in await store.holding(sha256) if other.kind != Purged.kind}
            others |= holders
            if not holders:
                Files(site.settings.data_dir).path(sha256).unlink(missing_ok=True)
        return sorted(others)


def _typed(entries: list[Entry]) -> set[str]:
    texts = {
        (entry.body or {}).get(name) for entry in entries for name in ("text", "why", "comment", "note", "exception")
    }
    # Answers clip long text, so its start is what they share.
    return {text.partition("\n")[0][:40] for text in texts if isinstance(text, str) and len(text) >= 6}
