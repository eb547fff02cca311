"""The queries to the contractor as a workbook (照査指摘事項一覧), with a column for the answers."""

import io
import math
import re
from collections.abc import Iterator, Sequence
from unicodedata import east_asian_width

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties

from pmtaudit.language.words import Words, printable
from pmtaudit.results.issues import headings_asked_about
from pmtaudit.results.result import SubmissionResult
from pmtaudit.results.review import Query

WIDTHS = {"number": 5, "tests": 16, "item": 22, "finding": 42, "query": 42, "asked": 14, "state": 10, "answer": 44}
HEADINGS_ROW = 6
MOST_FINDINGS = 5
MOST_CHARACTERS = 32_767
LINE_POINTS = {"en": 13.5, "ja": 16.5}
TALLEST_POINTS = 409


def cell_text(text: str) -> str:
    """Excel cannot hold a control character, and would read `_x000D_` as one."""
    lines = "\n".join(map(printable, re.split(r"\r\n?|\n", text)))
    return re.sub("_(?=x[0-9A-Fa-f]{4}_)", "＿", lines)[:MOST_CHARACTERS]


def uncovered_queries(result: SubmissionResult, asked: Sequence[Query], words: Words) -> Iterator[Query]:
    """A draft for each rule's open findings that no query covers, asking for what the rule says to do."""
    covered = {(each.rule, each.test or "") for q in asked if q.state != "withdrawn" for each in (q, *q.also)}
    groups: dict[tuple[str, str], list[dict[str, str]]] = {}
    for name, finding in result.all_findings():
        if finding.is_open and not covered & {(finding.rule, name), (finding.rule, name.rpartition("/")[2])}:
            # Gaps that lack the same thing are one query, whichever rules they stop.
            cause = finding.message if finding.status == "unknown" else finding.rule
            text = finding.action or words("queries", "explain")
            groups.setdefault((cause, text), []).append({"rule": finding.rule, "test": name})
    for (_, text), (first, *also) in groups.items():
        yield Query.model_validate({**first, "also": also, "reason": text, "name": "pmtaudit", "state": "draft"})


def _rows(result: SubmissionResult, queries: Sequence[Query], words: Words) -> Iterator[list[str | int]]:
    findings = {(finding.rule, name): finding for name, finding in result.all_findings()}
    findings = {(rule, name.rpartition("/")[2]): finding for (rule, name), finding in findings.items()} | findings
    last = max((query.number or 0 for query in queries), default=0)
    for query in (each for each in queries if each.state != "withdrawn"):
        last += query.number is None
        told: dict[str, list[str]] = {}
        for each in (query, *query.also):
            if finding := findings.get((each.rule, each.test or "")):
                message = finding.message.replace(words("findings", "own-limit"), "").replace("†", "").strip()
                told.setdefault(message, []).extend(filter(None, [each.test]))
        lines = [
            words("queries", "of-test", test=words.series(tests), text=text) if len(told) > 1 and tests else text
            for text, tests in told.items()
        ]
        if len(lines) > MOST_FINDINGS:
            lines[MOST_FINDINGS:] = [words("findings", "and-more", count=len(lines) - MOST_FINDINGS)]
        yield [
            query.number or last,
            words.series(query.tests),
            "\n".join(headings_asked_about(query, result, words)),
            "\n".join(lines),
            query.reason,
            f"{query.name}\n{query.at:%Y-%m-%d}" if query.at else query.name,
            words("queries", f"state.{query.state or 'draft'}"),
            query.answer or "",
        ]


def _line_count(text: str, width: int) -> int:
    widths = (sum(2 if east_asian_width(c) in "WFA" else 1 for c in line) for line in text.split("\n"))
    return sum(max(math.ceil(each / width), 1) for each in widths)


def queries_workbook(result: SubmissionResult, queries: Sequence[Query], words: Words) -> bytes:
    book = Workbook()
    sheet, edge = book.worksheets[0], Side(style="thin", color="999999")
    sheet.title = words("queries", "title")
    face = "Yu Gothic" if words.language == "ja" else "Calibri"

    def put(row: int, column: int, value: str | int, *, size: int = 10, bold: bool = False) -> None:
        cell = sheet.cell(row, column, cell_text(value) or None if isinstance(value, str) else value)
        cell.font = Font(name=face, size=size, bold=bold)
        if isinstance(value, str):  # so that neither a query nor an answer can become a formula or a date
            cell.number_format = "@"
            if value:
                cell.data_type = "s"

    put(1, 1, sheet.title, size=14, bold=True)
    put(2, 1, words("queries", "project", name=result.project or "–"))
    put(3, 1, words("queries", "submission", path=result.path, hash=(result.sha256 or "")[:12]))
    put(4, 1, words("queries", "guide"))
    headings: list[str | int] = [words("queries", f"column.{name}") for name in WIDTHS]
    for row, values in enumerate([headings, *_rows(result, queries, words)], start=HEADINGS_ROW):
        for column, value in enumerate(values, start=1):
            put(row, column, value, bold=row == HEADINGS_ROW)
            cell = sheet.cell(row, column)
            cell.border = Border(edge, edge, edge, edge)
            cell.alignment = Alignment("center" if column == 1 else "left", "top", wrap_text=True)
            if row == HEADINGS_ROW or column == len(WIDTHS):
                cell.fill = PatternFill("solid", fgColor="E8EDF2" if row == HEADINGS_ROW else "FFFBE0")
        lines = max(_line_count(str(value), width) for value, width in zip(values, WIDTHS.values(), strict=True))
        sheet.row_dimensions[row].height = min(LINE_POINTS[words.language] * lines + 6, TALLEST_POINTS)
    for column, width in enumerate(WIDTHS.values(), start=1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes, sheet.print_title_rows = f"A{HEADINGS_ROW + 1}", f"{HEADINGS_ROW}:{HEADINGS_ROW}"
    sheet.page_setup.orientation, sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = "landscape", 9, 0
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
