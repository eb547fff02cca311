"""CSV for Excel: one row of values and verdict for each test."""

import csv
import io
import re
from collections.abc import Iterator

from pmtaudit.analysis.values import MAIN_VALUES
from pmtaudit.language.words import Words, printable
from pmtaudit.output.base import Stream
from pmtaudit.parsing.numbers import plain
from pmtaudit.results.result import Finding, Values
from pmtaudit.results.tally import Tally

# Text that Excel would turn into a formula, a number or a date.
_NOT_LEFT_ALONE = re.compile(
    r"[=+\-@].*|[\d\s.,:/%\-]+(e[+-]?\d+)?|true|false|[hrs]\d+[./-]\d+[./-]\d+"
    r"|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[ -]?\d+",
    re.IGNORECASE,
)
_COLUMNS = (
    "path",
    "borehole",
    "test",
    "depth_m",
    "verdict",
    *MAIN_VALUES,
    "loop_moduli_mpa",
    "failed",
    "unknown",
    "remarks",
    "claims",
)


def render(stream: Stream) -> Iterator[str]:
    """The byte-order mark is what tells Japanese Excel that the file is UTF-8."""
    words = stream.words
    headings = {name: words("findings", f"column.{name}") for name in _COLUMNS}
    yield "\ufeff" + _line(dict(headings))
    for submission in stream:
        rows: list[dict[str, object]] = []
        for test in submission.tests:
            values = test.values
            rows.append(
                {"borehole": test.borehole, "test": test.id, "depth_m": test.depth_m, "verdict": test.verdict}
                | {name: getattr(values, name) for name in MAIN_VALUES}
                | {
                    "loop_moduli_mpa": "; ".join(f"{loop.shear_modulus_mpa:g}" for loop in values.loops)
                    if len(values.loops) != 1
                    else values.loops[0].shear_modulus_mpa
                }
                | {"remarks": _remarks(values, words), "claims": Tally.of(test.claims).in_words(words)}
                | _open_rules(test.findings)
            )
        rows += [
            {"test": each.id, "verdict": each.verdict, "remarks": words.choice(each.kind)} | _open_rules(each.findings)
            for each in submission.assessments
        ]
        # What fails a submission outside its tests must not be hidden behind their rows.
        if submission.errors or any(finding.is_open for finding in submission.findings):
            errors = " ".join(f"{error.location}: {error.message}" for error in submission.errors)
            rows.append({"verdict": submission.verdict, "remarks": errors} | _open_rules(submission.findings))
        for row in rows:
            verdict = words.choice(row["verdict"]) if words.language == "ja" else row["verdict"]
            remarks = " ".join(str(part) for part in (submission.caveat, row.get("remarks")) if part)
            yield _line(row | {"path": submission.path, "verdict": verdict, "remarks": remarks})


def _remarks(values: Values, words: Words) -> str:
    remarks = [words("reasons", values.reasons["shear_modulus_mpa"])] if values.shear_modulus_mpa is None else []
    if values.corrections_missing:
        remarks.append(
            words("findings", "uncorrected", items=" / ".join(map(words.choice, values.corrections_missing)))
        )
    return words.series(remarks)


def _open_rules(findings: tuple[Finding, ...]) -> dict[str, object]:
    return {
        column: " ".join(f.rule for f in findings if f.is_open and f.status == status)
        for column, status in (("failed", "fail"), ("unknown", "unknown"))
    }


def _line(row: dict[str, object]) -> str:
    line = io.StringIO()
    csv.writer(line).writerow(safe_cell(row.get(column)) for column in _COLUMNS)
    return line.getvalue()


def safe_cell(value: object) -> object:
    if not isinstance(value, str):
        return value
    text = printable(value)
    return f"'{text}" if _NOT_LEFT_ALONE.fullmatch(plain(text)) else text
