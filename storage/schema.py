"""The tables as the code sees them. The migrations create them; a test holds the two together."""

from sqlalchemy import BigInteger, Boolean, Column, ForeignKey, Index, Integer, MetaData, Table, Text

metadata = MetaData()
# SQLite makes only a plain INTEGER key the row id.
Seq = BigInteger().with_variant(Integer, "sqlite")

entries = Table(
    "entries",
    metadata,
    Column("seq", Seq, primary_key=True, autoincrement=False),
    Column("time", Text, nullable=False),
    Column("kind", Text, nullable=False),
    Column("version", Integer, nullable=False),
    Column("who", Text, nullable=False),
    Column("place", Text, nullable=False),
    Column("cause", BigInteger),
    Column("ref", Text),
    Column("exercise", Boolean, nullable=False),
    Column("restricted", Boolean, nullable=False),
    Column("digest", Text, nullable=False),
    Column("hash", Text, nullable=False),
    Index("entries_ref", "ref", unique=True),
    Index("entries_cause", "cause"),
    Index("entries_kind", "kind", "seq"),
)

bodies = Table(
    "bodies",
    metadata,
    Column("seq", Seq, ForeignKey("entries.seq"), primary_key=True, autoincrement=False),
    Column("salt", Text),
    Column("body", Text),
)

outbox = Table(
    "outbox",
    metadata,
    Column("number", Seq, primary_key=True),
    Column("id", Text, nullable=False),
    # Blank once delivered or dropped. The id stays, so that the same post is never queued again.
    Column("post", Text),
    Column("batch", Text),
    Index("outbox_id", "id", unique=True),
)
# The migration limits this index to the posts that wait. Saying so here would load every dialect.
Index("outbox_waiting", outbox.c.number)

notes = Table(
    "notes",
    metadata,
    Column("name", Text, primary_key=True),
    Column("value", Text, nullable=False),
)
