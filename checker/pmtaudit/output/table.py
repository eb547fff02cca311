"""CSV for Excel: one row of values and verdict for each test."""

import csv
import io
import re
from collections.abc import Iterator

from pmtaudit.analysis.values import MAIN_VALUES
from pmtaudit.language.words import Words, printable
from pmtaudit.output.base import Stream
from pmtaudit.parsing.numbers import plain
from pmtaudit.record.quantities import INITIAL, SECANT, SMALL_LOOP
from pmtaudit.results.result import Claim, Finding, TestResult, Values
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
    *(f"reported_{name}" for name in (*MAIN_VALUES, "loop_moduli_mpa")),
)


def render(stream: Stream) -> Iterator[str]:
    """The byte-order mark is what tells Japanese Excel that the file is UTF-8."""
    words = stream.words
    headings = {name: words("findings", f"column.{name}") for name in _COLUMNS}
    yield "\ufeff" + _line(dict(headings))
    for submission in stream:
        rows = [_test_row(test, words) for test in submission.tests]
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


def _test_row(test: TestResult, words: Words) -> dict[str, object]:
    values = test.values
    return {
        "borehole": test.borehole,
        "test": test.id,
        "depth_m": test.depth_m,
        "verdict": test.verdict,
        **{name: getattr(values, name) for name in MAIN_VALUES},
        "loop_moduli_mpa": _in_one_cell([loop.shear_modulus_mpa for loop in values.loops]),
        "remarks": _remarks(values, test.claims, words),
        "claims": Tally.of(test.claims).in_words(words),
        **_open_rules(test.findings),
        **_reported(test.claims),
    }


def _reported(claims: tuple[Claim, ...]) -> dict[str, object]:
    """As the submission states them. Several of one kind, such as a modulus for each arm, share a cell."""
    cells: dict[str, object] = {}
    for name in MAIN_VALUES:
        stated = [claim for claim in claims if claim.name == name and claim.kind in (None, INITIAL.name)]
        cells[f"reported_{name}"] = _in_one_cell(list(dict.fromkeys(_figures(stated))))
    loops: dict[int, list[Claim]] = {}
    for position, claim in enumerate((c for c in claims if c.kind in (SMALL_LOOP.name, SECANT.name)), start=1):
        loops.setdefault(claim.loop or position, []).append(claim)
    in_order = [figure for number in sorted(loops) for figure in dict.fromkeys(_figures(loops[number]))]
    return cells | {"reported_loop_moduli_mpa": _in_one_cell(in_order)}


def _figures(claims: list[Claim]) -> list[float]:
    """A modulus of the whole wall stands for those of single arms."""
    whole = [claim for claim in claims if not claim.arms] or claims
    return [claim.reported for claim in whole if not isinstance(claim.reported, str)]


def _in_one_cell(figures: list[float]) -> object:
    return figures[0] if len(figures) == 1 else "; ".join(f"{figure:g}" for figure in figures)


def _remarks(values: Values, claims: tuple[Claim, ...], words: Words) -> str:
    remarks = [words("reasons", values.reasons["shear_modulus_mpa"])] if values.shear_modulus_mpa is None else []
    if values.corrections_missing:
        remarks.append(
            words("findings", "uncorrected", items=" / ".join(map(words.choice, values.corrections_missing)))
        )
    # Such a pressure is not in the same terms as the recomputed one beside it.
    remarks += dict.fromkeys(
        words("findings", "labelled", label=claim.label, text=claim.note) for claim in claims if claim.net_of_p0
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
