"""Tables for tests that were judged again at a reviewer's places, and for reports as they were signed."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

KEYS = {
    "settled_tests": ("submission_id", "decision"),
    "signed_reports": ("submission_id", "decision", "variant"),
}


def _of_decision() -> list[sa.Column[str] | sa.Column[int]]:
    return [
        sa.Column[str]("submission_id", sa.String(32), sa.ForeignKey("submissions.id"), primary_key=True),
        sa.Column[int]("decision", sa.Integer, primary_key=True),
    ]


def upgrade() -> None:
    op.create_table(
        "settled_tests",
        *_of_decision(),
        sa.Column("result_en", sa.Text, nullable=False),
        sa.Column("result_ja", sa.Text, nullable=False),
    )
    op.create_table(
        "signed_reports",
        *_of_decision(),
        sa.Column("variant", sa.String(64), primary_key=True),
        sa.Column("data", sa.LargeBinary, nullable=False),
    )
    for table, key in KEYS.items():
        _keep_for_good(table, key)


def _keep_for_good(table: str, key: tuple[str, ...]) -> None:
    if op.get_bind().dialect.name == "postgresql":
        op.execute(
            f"CREATE TRIGGER kept BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} EXECUTE FUNCTION refuse_change()"
        )
        return
    refusal = "BEGIN SELECT RAISE(ABORT, 'append-only'); END"
    for change in ("UPDATE", "DELETE"):
        op.execute(f"CREATE TRIGGER {table}_{change} BEFORE {change} ON {table} {refusal}")
    same_key = " AND ".join(f"{column} = NEW.{column}" for column in key)
    op.execute(
        f"CREATE TRIGGER {table}_REPLACE BEFORE INSERT ON {table} "
        f"WHEN EXISTS (SELECT 1 FROM {table} WHERE rowid = NEW.rowid OR ({same_key})) {refusal}"
    )
