"""The database's tables as they are today. `migrations/` builds them, and a test holds the two together."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Float,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    String,
    Table,
    Text,
)

metadata = MetaData()


def _of_submission(*, key: bool = False) -> Column[str]:
    return Column(
        "submission_id", String(32), ForeignKey("submissions.id"), primary_key=key, nullable=False, index=not key
    )


# One upload. All revisions of a submission share the id of the first as their lineage.
submissions = Table(
    "submissions",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("received_at", String(32), nullable=False, index=True),
    Column("submitted_by", Text),
    Column("settings", Text, nullable=False),
    Column("revises", String(32), ForeignKey("submissions.id"), index=True),
    Column("lineage", String(32), nullable=False, index=True),
    Column("revision", Integer, nullable=False),
)
blobs = Table(
    "blobs", metadata, Column("sha256", String(64), primary_key=True), Column("data", LargeBinary, nullable=False)
)
files = Table(
    "files",
    metadata,
    _of_submission(key=True),
    Column("position", Integer, primary_key=True),
    Column("name", Text, nullable=False),
    Column("sha256", String(64), ForeignKey("blobs.sha256"), nullable=False),
)
audits = Table(
    "audits",
    metadata,
    _of_submission(key=True),
    Column("made_at", String(32), nullable=False),
    Column("result_en", Text, nullable=False),
    Column("result_ja", Text, nullable=False),
    Column("copies", Text, nullable=False),
)
# An upload may hold several records or deliveries. Each is a part, reviewed by itself.
parts = Table(
    "parts",
    metadata,
    _of_submission(key=True),
    Column("part", Integer, primary_key=True),
    Column("path", Text, nullable=False),
    Column("project", Text, nullable=False),
    Column("verdict", String(32), nullable=False),
    Column("tests", Integer, nullable=False),
)
# What the inbox shows and searches beside that. `words` is folded as `listing.folded` does it.
part_details = Table(
    "part_details",
    metadata,
    _of_submission(key=True),
    Column("part", Integer, primary_key=True),
    Column("rules", Text),
    Column("words", Text, nullable=False),
)
# A revision's part against the earlier revisions. `verdict` is the part's once the decisions up to `after` were made.
comparisons = Table(
    "comparisons",
    metadata,
    _of_submission(key=True),
    Column("part", Integer, primary_key=True),
    Column("body", Text, nullable=False),
    Column("verdict", String(32), nullable=False),
    Column("after", Integer, nullable=False),
)
# `verdict` and `outcome` are the part's state after the decision, so that the list need not work them out.
decisions = Table(
    "decisions",
    metadata,
    Column("id", Integer, primary_key=True),
    _of_submission(),
    Column("part", Integer, nullable=False),
    Column("body", Text, nullable=False),
    Column("verdict", String(32), nullable=False),
    Column("outcome", String(16)),
)
curves = Table(
    "curves",
    metadata,
    Column("id", Integer, primary_key=True),
    _of_submission(),
    Column("name", Text, nullable=False),
    Column("identity", Text, nullable=False),
    Column("borehole", Text, nullable=False),
    Column("depth_m", Float),
    Column("digest", BigInteger, nullable=False),
    Column("noise", LargeBinary),
    Column("random", Boolean, nullable=False),
)
curve_keys = Table(
    "curve_keys",
    metadata,
    Column("key", BigInteger, nullable=False),
    Column("curve_id", Integer, ForeignKey("curves.id"), nullable=False),
    Column("place", Integer, nullable=False),
    Index("ix_curve_keys_key", "key", "curve_id"),
)
reviewers = Table(
    "reviewers",
    metadata,
    Column("name", String(200), primary_key=True),
    Column("token_sha256", String(64), nullable=False, unique=True),
)
archive = Table("archive", metadata, _of_submission(key=True), Column("part", Integer, primary_key=True))
# The latest report of each `variant`. `digest` covers all that went into it.
reports = Table(
    "reports",
    metadata,
    _of_submission(key=True),
    Column("variant", String(64), primary_key=True),
    Column("digest", String(64), nullable=False),
    Column("data", LargeBinary, nullable=False),
)
# In these two, `decision` is its place among the upload's decisions, from 0.
# A test as it was judged again after a mark or an adoption, so that no later version judges it otherwise.
settled_tests = Table(
    "settled_tests",
    metadata,
    _of_submission(key=True),
    Column("decision", Integer, primary_key=True),
    Column("result_en", Text, nullable=False),
    Column("result_ja", Text, nullable=False),
)
signed_reports = Table(
    "signed_reports",
    metadata,
    _of_submission(key=True),
    Column("decision", Integer, primary_key=True),
    Column("variant", String(64), primary_key=True),
    Column("data", LargeBinary, nullable=False),
)
# The workbench. Unlike the desk's records, a contractor's work in progress is changed in place.
jobs = Table(
    "jobs",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("begun_at", String(32), nullable=False),
    Column("saved_at", String(32), nullable=False, index=True),
    Column("name", Text, nullable=False),
    Column("tests", Integer, nullable=False),
    Column("body", Text, nullable=False),
)
job_files = Table(
    "job_files",
    metadata,
    Column("job_id", String(32), ForeignKey("jobs.id"), primary_key=True),
    Column("name", String(500), primary_key=True),
    Column("data", LargeBinary, nullable=False),
)
# Probes and sheets' layouts, for the next job. `as_of` is when the job that last gave one was begun.
kept = Table(
    "kept",
    metadata,
    Column("kind", String(16), primary_key=True),
    Column("key", String(64), primary_key=True),
    Column("as_of", String(32), nullable=False),
    Column("body", Text, nullable=False),
)
