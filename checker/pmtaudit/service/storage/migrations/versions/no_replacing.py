"""SQLite's REPLACE deletes the row in its way without firing DELETE triggers, so it is stopped at the insert."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

KEPT_FOR_GOOD = ("submissions", "blobs", "files", "audits", "parts", "decisions", "comparisons")


def upgrade() -> None:
    if op.get_bind().dialect.name != "sqlite":
        return
    for table in KEPT_FOR_GOOD:
        key = sa.inspect(op.get_bind()).get_pk_constraint(table)["constrained_columns"]
        same_key = " AND ".join(f"{column} = NEW.{column}" for column in key)
        op.execute(
            f"CREATE TRIGGER {table}_REPLACE BEFORE INSERT ON {table} "
            f"WHEN EXISTS (SELECT 1 FROM {table} WHERE rowid = NEW.rowid OR ({same_key})) "
            "BEGIN SELECT RAISE(ABORT, 'append-only'); END"
        )
