"""The first tables. Like every released migration, this one is never edited."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

KEPT_FOR_GOOD = ("submissions", "blobs", "files", "audits", "parts", "decisions")


def _required(name: str, kind: Any, *references: str, key: bool = False, index: bool = False) -> sa.Column[Any]:
    return sa.Column(name, kind, *map(sa.ForeignKey, references), nullable=False, primary_key=key, index=index)


def upgrade() -> None:
    short, digest = sa.String(32), sa.String(64)
    op.create_table(
        "submissions",
        _required("id", short, key=True),
        _required("received_at", short, index=True),
        sa.Column("submitted_by", sa.Text),
        _required("settings", sa.Text),
        sa.Column("revises", short, sa.ForeignKey("submissions.id"), index=True),
        _required("lineage", short),
        _required("revision", sa.Integer),
    )
    op.create_table("blobs", _required("sha256", digest, key=True), _required("data", sa.LargeBinary))
    op.create_table(
        "files",
        _required("submission_id", short, "submissions.id", key=True),
        _required("position", sa.Integer, key=True),
        _required("name", sa.Text),
        _required("sha256", digest, "blobs.sha256"),
    )
    op.create_table(
        "audits",
        _required("submission_id", short, "submissions.id", key=True),
        _required("made_at", short),
        *(_required(name, sa.Text) for name in ("result_en", "result_ja", "copies")),
    )
    op.create_table(
        "parts",
        _required("submission_id", short, "submissions.id", key=True),
        _required("part", sa.Integer, key=True),
        *(_required(name, sa.Text) for name in ("path", "project")),
        _required("verdict", short),
        _required("tests", sa.Integer),
    )
    op.create_table(
        "decisions",
        _required("id", sa.Integer, key=True),
        _required("submission_id", short, "submissions.id", index=True),
        _required("part", sa.Integer),
        _required("body", sa.Text),
        _required("verdict", short),
        sa.Column("outcome", sa.String(16)),
    )
    op.create_table(
        "curves",
        _required("id", sa.Integer, key=True),
        _required("submission_id", short, "submissions.id", index=True),
        *(_required(name, sa.Text) for name in ("name", "identity", "borehole")),
        sa.Column("depth_m", sa.Float),
        _required("digest", sa.BigInteger),
        sa.Column("noise", sa.LargeBinary),
        _required("random", sa.Boolean),
    )
    op.create_table(
        "curve_keys",
        _required("key", sa.BigInteger),
        _required("curve_id", sa.Integer, "curves.id"),
        _required("place", sa.Integer),
    )
    op.create_index("ix_curve_keys_key", "curve_keys", ["key", "curve_id"])
    op.create_table(
        "reviewers",
        _required("name", sa.String(200), key=True),
        sa.Column("token_sha256", digest, nullable=False, unique=True),
    )
    _forbid_changes()


def _forbid_changes() -> None:
    """The database itself refuses to alter what was received, found or decided."""
    if op.get_bind().dialect.name == "postgresql":
        op.execute(
            "CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'append-only'; END $$"
        )
    for table in KEPT_FOR_GOOD:
        if op.get_bind().dialect.name == "postgresql":
            op.execute(
                f"CREATE TRIGGER kept BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} EXECUTE FUNCTION refuse_change()"
            )
            continue
        for change in ("UPDATE", "DELETE"):
            op.execute(
                f"CREATE TRIGGER {table}_{change} BEFORE {change} ON {table} "
                "BEGIN SELECT RAISE(ABORT, 'append-only'); END"
            )
