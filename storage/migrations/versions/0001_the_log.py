"""The log, the outbox and the notes."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

Seq = sa.BigInteger().with_variant(sa.Integer, "sqlite")
REFUSAL = "the log is append-only"
NOT_A_PURGE = "NEW.body IS NOT NULL OR NEW.salt IS NOT NULL OR NEW.seq <> OLD.seq"


def upgrade() -> None:
    op.create_table(
        "entries",
        sa.Column("seq", Seq, primary_key=True, autoincrement=False),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("time", "kind")),
        sa.Column("version", sa.Integer, nullable=False),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("who", "place")),
        sa.Column("cause", sa.BigInteger),
        sa.Column("ref", sa.Text),
        *(sa.Column(name, sa.Boolean, nullable=False) for name in ("exercise", "restricted")),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("digest", "hash")),
    )
    op.create_index("entries_ref", "entries", ["ref"], unique=True)
    op.create_index("entries_cause", "entries", ["cause"])
    op.create_index("entries_kind", "entries", ["kind", "seq"])
    op.create_table(
        "bodies",
        sa.Column("seq", Seq, sa.ForeignKey("entries.seq"), primary_key=True, autoincrement=False),
        sa.Column("salt", sa.Text),
        sa.Column("body", sa.Text),
    )
    op.create_table(
        "outbox",
        sa.Column("number", Seq, primary_key=True),
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("post", sa.Text),
        sa.Column("batch", sa.Text),
    )
    op.create_index("outbox_id", "outbox", ["id"], unique=True)
    waiting = sa.text("post IS NOT NULL")
    op.create_index("outbox_waiting", "outbox", ["number"], sqlite_where=waiting, postgresql_where=waiting)
    op.create_table("notes", sa.Column("name", sa.Text, primary_key=True), sa.Column("value", sa.Text, nullable=False))
    for statement in _guards(op.get_bind().dialect.name):
        op.execute(statement)


def _guards(dialect: str) -> list[str]:
    if dialect == "sqlite":
        refuse = f"BEGIN SELECT RAISE(ABORT, '{REFUSAL}'); END"
        return [
            f"CREATE TRIGGER entries_no_update BEFORE UPDATE ON entries {refuse}",
            f"CREATE TRIGGER entries_no_delete BEFORE DELETE ON entries {refuse}",
            f"CREATE TRIGGER bodies_no_delete BEFORE DELETE ON bodies {refuse}",
            f"CREATE TRIGGER bodies_only_blank BEFORE UPDATE ON bodies WHEN {NOT_A_PURGE} {refuse}",
        ]
    refuse = "EXECUTE FUNCTION refuse_change()"
    return [
        "CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql "
        f"AS $$ BEGIN RAISE EXCEPTION '{REFUSAL}'; END $$",
        f"CREATE TRIGGER entries_no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON entries {refuse}",
        f"CREATE TRIGGER bodies_no_delete BEFORE DELETE OR TRUNCATE ON bodies {refuse}",
        f"CREATE TRIGGER bodies_only_blank BEFORE UPDATE ON bodies FOR EACH ROW WHEN ({NOT_A_PURGE}) {refuse}",
    ]
