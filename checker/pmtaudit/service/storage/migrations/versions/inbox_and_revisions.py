"""Tables for the inbox, for comparing revisions and for finished reports. No stored row is changed."""

import json
import unicodedata

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def _of_submission() -> sa.Column[str]:
    return sa.Column("submission_id", sa.String(32), sa.ForeignKey("submissions.id"), primary_key=True)


def upgrade() -> None:
    op.create_index("ix_submissions_lineage", "submissions", ["lineage"])
    details = op.create_table(
        "part_details",
        _of_submission(),
        sa.Column("part", sa.Integer, primary_key=True),
        sa.Column("rules", sa.Text),
        sa.Column("words", sa.Text, nullable=False),
    )
    op.create_table(
        "comparisons",
        _of_submission(),
        sa.Column("part", sa.Integer, primary_key=True),
        sa.Column("body", sa.Text, nullable=False),
        sa.Column("verdict", sa.String(32), nullable=False),
        sa.Column("after", sa.Integer, nullable=False),
    )
    op.create_table("archive", _of_submission(), sa.Column("part", sa.Integer, primary_key=True))
    op.create_table(
        "reports",
        _of_submission(),
        sa.Column("variant", sa.String(64), primary_key=True),
        sa.Column("digest", sa.String(64), nullable=False),
        sa.Column("data", sa.LargeBinary, nullable=False),
    )
    _describe_parts(details)
    if op.get_bind().dialect.name == "postgresql":
        op.execute(
            "CREATE TRIGGER kept BEFORE UPDATE OR DELETE OR TRUNCATE ON comparisons EXECUTE FUNCTION refuse_change()"
        )
        return
    for change in ("UPDATE", "DELETE"):
        op.execute(
            f"CREATE TRIGGER comparisons_{change} BEFORE {change} ON comparisons "
            "BEGIN SELECT RAISE(ABORT, 'append-only'); END"
        )


def _describe_parts(details: sa.Table) -> None:
    connection = op.get_bind()
    one_audit = sa.text("SELECT result_en FROM audits WHERE submission_id = :id")
    for submission_id in connection.scalars(sa.text("SELECT submission_id FROM audits")).all():
        result = json.loads(connection.execute(one_audit, {"id": submission_id}).scalar_one())
        for part, each in enumerate(result["submissions"]):
            holes = dict.fromkeys(test["borehole"] for test in each["tests"])
            text = " ".join([submission_id, each["path"], each["project"] or "", *holes])
            words = "".join(filter(str.isprintable, unicodedata.normalize("NFKC", text).casefold()))
            connection.execute(
                details.insert().values(submission_id=submission_id, part=part, rules=each["rules"], words=words)
            )
