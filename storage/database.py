"""Connections, transactions, migrations and the writer's lock, on SQLite or PostgreSQL."""

import asyncio
import sqlite3
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, event, inspect
from sqlalchemy.exc import DBAPIError, SQLAlchemyError
from sqlalchemy.ext.asyncio import AsyncConnection, create_async_engine

from storage import postgres
from storage.private import private_folder

FILE = "watch.sqlite"
REVISION = "0001"
_LOCK = 0x7479_7068_6F6F_6E
# A copy that hangs, or whose host vanishes, loses its session and the lock with it after this long.
_SILENCE_MS = "9000"


class StoreError(Exception):
    """Nothing was stored. The message names the cause and holds no secret."""


class Conflict(StoreError):
    """Another program has added to the log. Read what it added, then try again."""


class BadValue(StoreError):
    """The database is well, but will never take this value."""


class WrongPassword(StoreError):
    """Asking again soon could lock the account."""


class LockLost(StoreError):
    """This copy is no longer the one that may write."""


@contextmanager
def _translated() -> Iterator[None]:
    try:
        yield
    except Exception as wrapped:
        error = wrapped.orig if isinstance(wrapped, DBAPIError) else wrapped
        code = getattr(error, "sqlstate", None) or ""
        if isinstance(error, sqlite3.IntegrityError) or code == "23505":
            raise Conflict(str(error)) from None
        # The classes of bad data and of a limit passed. Their messages quote the value.
        if isinstance(error, sqlite3.DataError | UnicodeEncodeError | OverflowError) or code[:2] in ("22", "54"):
            raise BadValue(f"the database refuses a value ({code or type(error).__name__})") from None
        if code[:2] == "28":
            raise WrongPassword(f"the database refused the login: {error}") from None
        if isinstance(wrapped, SQLAlchemyError | OSError | sqlite3.Error) or type(error).__module__.startswith(
            "asyncpg"
        ):
            raise StoreError(f"the database failed: {str(error) or type(error).__name__}") from None
        raise


async def driver_of(connection: AsyncConnection) -> Any:
    """aiosqlite or asyncpg itself, for the hot path: each statement through SQLAlchemy costs several thread
    switches.
    """
    return (await connection.get_raw_connection()).driver_connection


class Database:
    def __init__(self, data_dir: Path, url: str | None = None, password: str | None = None) -> None:
        self.path = None if url else data_dir / FILE
        address = URL.create("sqlite+aiosqlite", database=str(self.path))
        options: dict[str, Any] = {"timeout": 10}
        if url and (demanded := postgres.unmet(url)):
            raise StoreError(f"database_url: the driver cannot give {demanded}=require. Use sslmode=verify-full")
        if url:
            address, options = URL.create("postgresql+asyncpg"), postgres.options(url, password)
        try:
            # The drivers' own transaction handling is off: `write` says exactly when one begins and ends.
            self._engine = create_async_engine(
                address,
                isolation_level="AUTOCOMMIT",
                connect_args=options,
                hide_parameters=True,
                pool_pre_ping=bool(url),
            )
        except ModuleNotFoundError:
            raise StoreError('PostgreSQL needs an extra: pip install ".[postgres]"') from None
        if self.path:
            event.listen(self._engine.sync_engine, "connect", _set_pragmas)
        self.dialect = self._engine.dialect
        self._writer: AsyncConnection | None = None
        self._locked = False
        self._turn = asyncio.Lock()

    async def revision(self) -> str | None:
        """The stored format's version; None where nothing has been stored yet."""
        if self.path and not self.path.exists():
            return None
        async with self.read() as connection:
            if not await connection.run_sync(lambda each: inspect(each).has_table("alembic_version")):
                return None
            found: str | None = (await connection.exec_driver_sql("SELECT version_num FROM alembic_version")).scalar()
        if found and found > REVISION:
            raise StoreError(f"the database has format {found}, from a later release; this one reads up to {REVISION}")
        return found

    async def migrate(self) -> None:
        if self.path:
            private_folder(self.path.parent)
            self.path.touch(mode=0o600)
        if await self.revision() != REVISION:
            async with self.write() as connection:
                # Alembic commits as it goes unless it sees a transaction, and a migration must be whole or absent.
                if not connection.in_transaction():
                    await connection.begin()
                await connection.run_sync(_upgrade)

    async def take_lock(self) -> bool:
        """Every write goes through the session that holds this lock, so losing one is losing the other."""
        if self.path:
            return True
        async with self._turn:
            try:
                with _translated():
                    writer = self._writer = self._writer or await self._engine.connect()
                    for name in ("idle_session_timeout", "idle_in_transaction_session_timeout"):
                        await writer.exec_driver_sql(f"SET {name} = {_SILENCE_MS}")
                    self._locked = bool(
                        (await writer.exec_driver_sql(f"SELECT pg_try_advisory_lock({_LOCK})")).scalar()
                    )
            except StoreError:
                await self._drop_writer()
                raise
        return self._locked

    async def heartbeat(self) -> None:
        if self._locked:
            async with self.write():
                pass

    async def is_up(self) -> bool:
        """Whether the session that took the lock still stands."""
        try:
            await self.heartbeat()
        except StoreError:
            return False
        return True

    @asynccontextmanager
    async def read(self) -> AsyncIterator[AsyncConnection]:
        with _translated():
            async with self._engine.connect() as connection:
                yield connection

    @asynccontextmanager
    async def snapshot(self) -> AsyncIterator[AsyncConnection]:
        async with self.read() as connection:
            await connection.exec_driver_sql("BEGIN" if self.path else "BEGIN ISOLATION LEVEL REPEATABLE READ")
            try:
                yield connection
            finally:
                await connection.exec_driver_sql("ROLLBACK")

    @asynccontextmanager
    async def write(self, transaction: bool = True) -> AsyncIterator[AsyncConnection]:
        async with self._turn:
            if self._locked and self._writer is None:
                raise LockLost("the connection that held the database's lock was lost")
            try:
                with _translated():
                    writer = self._writer = self._writer or await self._engine.connect()
                    if transaction:
                        await (await driver_of(writer)).execute("BEGIN IMMEDIATE" if self.path else "BEGIN")
                    yield writer
                    if transaction:
                        await (await driver_of(writer)).execute("COMMIT")
            except BaseException as error:
                await self._roll_back()
                if self._locked and self._writer is None and isinstance(error, StoreError):
                    raise LockLost(f"the database's lock was lost: {error}") from None
                raise

    async def _roll_back(self) -> None:
        try:
            if self._writer is None or self._writer.invalidated or self.path:
                raise ConnectionError
            await self._writer.exec_driver_sql("ROLLBACK")
        except Exception:
            await self._drop_writer()

    async def _drop_writer(self) -> None:
        """Closing the connection rolls back whatever it had begun."""
        writer, self._writer = self._writer, None
        if writer is not None:
            with suppress(Exception):
                await writer.invalidate()
                await writer.close()

    async def close(self) -> None:
        async with self._turn:
            await self._drop_writer()
        await self._engine.dispose()


def _set_pragmas(connection: Any, _: object) -> None:
    cursor = connection.cursor()
    # On macOS only fullfsync reaches the disk. Elsewhere it does nothing.
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "fullfsync=ON", "foreign_keys=ON", "secure_delete=ON"):
        cursor.execute(f"PRAGMA {pragma}")
    cursor.close()


def _upgrade(connection: Connection) -> None:
    from alembic import command, config

    settings = config.Config(attributes={"connection": connection})
    settings.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    command.upgrade(settings, "head")
