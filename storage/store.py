"""The log and the outbox, over a database."""

import json
from collections.abc import AsyncIterator, Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any

from sqlalchemy import bindparam, func, select
from sqlalchemy.ext.asyncio import AsyncConnection

from storage import search
from storage.chain import Head, Sealed
from storage.database import Database, driver_of
from storage.schema import bodies, entries, notes, outbox
from watch.ledger import memory
from watch.ledger.entries import Entry, Lookup
from watch.ledger.posts import Post
from watch.ledger.state import FOLDED, State

PAGE = 2000
HEAD, SNAPSHOT = "head", "snapshot"
_SEALED = select(entries, bodies.c.salt, bodies.c.body).outerjoin(bodies)
_KNOWN = select(entries.c.ref).where(entries.c.ref.in_(bindparam("refs", expanding=True)))


@dataclass
class Change:
    """All that one input brings about. It is stored whole or not at all."""

    entries: Sequence[Sealed] = ()
    posts: Sequence[Post] = ()
    delivered: Collection[str] = ()
    notes: dict[str, str] = field(default_factory=dict)
    purge: Collection[int] = ()


class Store:
    def __init__(self, database: Database) -> None:
        self.database = database
        # Only the dialect in use is imported, and rows go to the driver as they are: this is the hot path.
        insert = import_module(f"sqlalchemy.dialects.{database.dialect.name}").insert
        self._add_entries, self._add_bodies = (
            str(each.insert().compile(dialect=database.dialect)) for each in (entries, bodies)
        )
        self._queue = insert(outbox).on_conflict_do_nothing(index_elements=["id"]).returning(outbox.c.id)
        self._settle = insert(outbox).on_conflict_do_update(index_elements=["id"], set_={"post": None, "batch": None})
        note = insert(notes)
        note = note.on_conflict_do_update(index_elements=["name"], set_={"value": note.excluded.value})
        self._note = str(note.compile(dialect=database.dialect))

    async def commit(self, change: Change) -> list[Post]:
        """Returns the posts that are newly waiting: not those that an earlier life of the bot already sent."""
        queued: set[str] = set()
        noted = change.notes | ({HEAD: str(change.entries[-1].seq)} if change.entries else {})
        async with self.database.write() as connection:
            driver = await driver_of(connection)
            if change.entries:
                await driver.executemany(self._add_entries, [each[:12] for each in change.entries])
                await driver.executemany(self._add_bodies, [(e.seq, e.salt, e.body) for e in change.entries])
            if change.posts:
                rows = [{"id": post.id, "post": json.dumps(post.model_dump(mode="json"))} for post in change.posts]
                queued = set((await connection.execute(self._queue, rows)).scalars())
            if change.delivered:
                await connection.execute(self._settle, [{"id": each} for each in change.delivered])
            if noted:
                await driver.executemany(self._note, list(noted.items()))
            if change.purge:
                await connection.execute(
                    bodies.update().where(bodies.c.seq.in_(change.purge)).values(salt=None, body=None)
                )
        if change.purge:
            await self._scrub()
        return [post for post in change.posts if post.id in queued and post.id not in change.delivered]

    async def _scrub(self) -> None:
        """A blanked body lingers in SQLite's write-ahead file, or in PostgreSQL's dead rows."""
        async with self.database.write(transaction=False) as connection:
            await connection.exec_driver_sql(
                "PRAGMA wal_checkpoint(TRUNCATE)" if self.database.path else "VACUUM bodies"
            )

    async def claim(self, ids: Collection[str], batch: str | None) -> None:
        """Note which posts go out together, so that a retry after a crash is the very same request."""
        async with self.database.write(transaction=False) as connection:
            await connection.execute(outbox.update().where(outbox.c.id.in_(ids)).values(batch=batch))

    async def waiting(self, connection: AsyncConnection | None = None) -> list[tuple[Post, str | None]]:
        query = select(outbox.c.post, outbox.c.batch).where(outbox.c.post.is_not(None)).order_by(outbox.c.number)
        return [(Post.model_validate(json.loads(post)), batch) for post, batch in await self._rows(query, connection)]

    async def notes(self, connection: AsyncConnection | None = None, prefix: str = "") -> dict[str, str]:
        return dict(await self._rows(select(notes).where(notes.c.name.startswith(prefix)), connection))

    async def head(self, connection: AsyncConnection | None = None) -> Head:
        rows = await self._rows(
            select(entries.c.seq, entries.c.hash).order_by(entries.c.seq.desc()).limit(1), connection
        )
        return Head(*rows[0]) if rows else Head()

    async def known(self, refs: Collection[str]) -> set[str]:
        async with self.database.write(transaction=False) as connection:
            return set((await connection.execute(_KNOWN, {"refs": list(refs)})).scalars())

    async def _rows(self, query: Any, connection: AsyncConnection | None = None) -> Sequence[Any]:
        if connection:
            return (await connection.execute(query)).all()
        async with self.database.read() as own:
            return (await own.execute(query)).all()

    async def pages(self, first: int, last: int, kinds: Iterable[str] | None = None) -> AsyncIterator[list[Sealed]]:
        """A page at a time, so that memory stays flat and no long read holds up the writer."""
        query = _SEALED.where(entries.c.seq <= last).order_by(entries.c.seq).limit(PAGE)
        if kinds is not None:
            kinds = sorted(kinds)
            # For many kinds, one pass in order of seq beats sorting each kind's index; the || keeps the planner off it.
            query = query.where((entries.c.kind if len(kinds) < 8 else entries.c.kind.concat("")).in_(kinds))
        while rows := await self._rows(query.where(entries.c.seq >= first)):
            yield list(map(Sealed._make, rows))
            first = rows[-1][0] + 1

    async def between_times(self, since: str, until: str) -> tuple[int | None, int | None]:
        """The first and last entry timed from `since` up to `until`."""
        query = select(func.min(entries.c.seq), func.max(entries.c.seq))
        first, last = (await self._rows(query.where(entries.c.time >= since, entries.c.time < until)))[0]
        return first, last

    async def entry(self, seq: int) -> Sealed | None:
        return next((Sealed._make(row) for row in await self._rows(_SEALED.where(entries.c.seq == seq))), None)

    async def purges(self, first: int, last: int) -> Mapping[int, dict[str, Any] | None]:
        """Each purged entry, with what stands in for its body."""
        found = [each.entry().body async for page in self.pages(first, last, ["purged"]) for each in page]
        return {body["entry"]: body.get("stand_in") for body in found if body}

    async def fold(self, state: State, last: int, forgetful: bool = False) -> State:
        """Bring a state up to an entry. A purge changes the past, so one makes the fold start again."""
        purges = await self.purges(state.seq + 1, last)
        if state.seq and purges:
            return await self.load(last) if forgetful else await self.fold(State(), last)
        return await self._fold(state, last, purges, forgetful)

    async def _fold(
        self, state: State, last: int, purges: Mapping[int, dict[str, Any] | None], forgetful: bool
    ) -> State:
        async for page in self.pages(state.seq + 1, last, FOLDED):
            _apply(state, page, purges)
            if forgetful and memory.is_worth_thinning(state):
                state = memory.thinned(state)
        state.seq = last
        return state

    async def load(self, last: int) -> State:
        """The state that the bot runs with. The snapshot only spares it reading what it would then let go."""
        snapshot = memory.Snapshot.read((await self.notes(prefix=SNAPSHOT)).get(SNAPSHOT))
        state, purges = State(), await self.purges(1, last)
        if snapshot is None or snapshot.seq > last:
            return await self._fold(state, last, purges, True)
        for start in range(0, len(snapshot.kept), PAGE):
            rows = await self._rows(
                _SEALED.where(entries.c.seq.in_(snapshot.kept[start : start + PAGE])).order_by(entries.c.seq)
            )
            _apply(state, map(Sealed._make, rows), purges)
        state.seq, state.horizon, state.real.forgotten = snapshot.horizon - 1, snapshot.horizon, snapshot.forgotten
        return await self._fold(await self._fold(state, snapshot.seq, purges, False), last, purges, True)

    async def look_up(self, lookup: Lookup) -> list[Entry]:
        if lookup.who:
            query = _SEALED.where(entries.c.who == lookup.who, entries.c.seq > lookup.after)
            rows = await self._rows(query.order_by(entries.c.seq.desc()).limit(lookup.limit))
            return [Sealed._make(row).entry() for row in rows]
        if lookup.ref is None:
            return await self._search(lookup)
        found = [Sealed._make(row).entry() for row in await self._rows(_SEALED.where(entries.c.ref == lookup.ref))]
        return [*found, *await self.caused_by(found[0].seq)] if found else []

    async def caused_by(self, seq: int) -> list[Entry]:
        rows = await self._rows(_SEALED.where(entries.c.cause == seq).order_by(entries.c.seq))
        return [Sealed._make(row).entry() for row in rows]

    async def holding(self, text: str) -> list[Entry]:
        """The entries of any kind whose bodies hold this text."""
        rows = await self._rows(_SEALED.where(search.holds(text)).order_by(entries.c.seq).limit(PAGE))
        return [Sealed._make(row).entry() for row in rows]

    async def browse(
        self, after: int | None, before: int | None, limit: int, words: Sequence[str], kinds: Collection[str] | None
    ) -> list[Sealed]:
        """Forwards from `after`, or else backwards. A search never looks inside a restricted body."""
        query = _SEALED.where(entries.c.seq > (after or 0))
        query = query.where(entries.c.seq < before) if before else query
        query = query.where(entries.c.kind.concat("").in_(sorted(kinds))) if kinds else query
        if words:
            return await self._matching(query, words, search.text_of_any, limit, backwards=after is None)
        query = query.order_by(entries.c.seq.desc() if after is None else entries.c.seq).limit(limit)
        return list(map(Sealed._make, await self._rows(query)))

    async def _search(self, lookup: Lookup) -> list[Entry]:
        query = _SEALED.where(entries.c.kind == "message", ~bodies.c.body.contains('"own":true'))
        if lookup.rooms is not None:
            query = query.where(entries.c.place.in_(lookup.rooms))
        if lookup.exercise is not None:
            query = query.where(entries.c.exercise == lookup.exercise)
        return [
            each.entry() for each in await self._matching(query, lookup.words, search.text_of_message, lookup.limit)
        ]

    async def _matching(
        self, query: Any, words: Sequence[str], text_of: Callable[[str], str], limit: int, backwards: bool = True
    ) -> list[Sealed]:
        """A page at a time, so that the writer has its turn in between."""
        folded, seq = [search.fold(word) for word in words], entries.c.seq
        candidates = query.where(~entries.c.restricted, *[search.may_hold(folded)] if words else ())
        candidates = candidates.with_only_columns(seq, bodies.c.body).order_by(seq.desc() if backwards else seq)
        found: list[int] = []
        page = candidates.limit(min(limit, PAGE))
        while len(found) < limit and (rows := await self._rows(page)):
            texts = ((number, text_of(body)) for number, body in rows)
            found += [number for number, text in texts if all(word in text for word in folded)]
            page = candidates.where(seq < rows[-1][0] if backwards else seq > rows[-1][0]).limit(PAGE)
        whole = _SEALED.where(seq.in_(found[:limit])).order_by(seq.desc() if backwards else seq)
        return list(map(Sealed._make, await self._rows(whole))) if found else []


def _apply(state: State, page: Iterable[Sealed], purges: Mapping[int, dict[str, Any] | None]) -> None:
    for sealed in page:
        entry = sealed.entry()
        entry.body = entry.body or purges.get(entry.seq)
        state.apply(entry)
