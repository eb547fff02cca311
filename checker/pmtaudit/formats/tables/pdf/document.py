"""A PDF as a `Document`: a part for each test that has a table, and one for each page that has none."""

import math
from dataclasses import dataclass, field, replace

from pmtaudit.formats.tables.around.lines import CALIBRATION, Line, labelled
from pmtaudit.formats.tables.around.place import start_of_next_test
from pmtaudit.formats.tables.around.results import struck_out_results
from pmtaudit.formats.tables.document import Document, Part
from pmtaudit.formats.tables.grid import page_place
from pmtaudit.formats.tables.pdf.around import LINE_HEIGHT, lines_apart, lines_before_striking, page_lines
from pmtaudit.formats.tables.pdf.layout import Block, blocks_on
from pmtaudit.formats.tables.pdf.pages import read_pages
from pmtaudit.formats.tables.pdf.table import heads_readings, joined_table, no_pdf_table, unfolded
from pmtaudit.formats.tables.pdf.text import Page, Span, Word
from pmtaudit.language.problems import InputError
from pmtaudit.record.readings import Columns

Spot = tuple[int, float]  # a page, and a level on it
_WHOLE_WIDTH: Span = (-math.inf, math.inf)
TITLE_LEVELS = 8  # a calibration's title stands within this many lines of its figures


@dataclass
class _Test:
    """It has what stands from its `start` to the next test's, `across` that much of the page."""

    start: Spot
    titles: list[str]
    blocks: list[Block] = field(default_factory=list)
    across: Span = _WHOLE_WIDTH


def pdf_document(data: bytes, file: str, mapping: Columns | None) -> Document:
    pages = read_pages(data, file)
    blocks = [half for page in pages for block in blocks_on(page) for half in unfolded(block)]
    document = Document(
        notices=[notice for page in pages for notice in page.notices],
        unread=[problem for page in pages for problem in page.unread],
        no_table=no_pdf_table(pages, blocks, file),
        is_printed=True,
    )
    tests = _tests(_Text(pages, file), blocks, file, mapping)
    taken: dict[int, set[Word]] = {page.number: set() for page in pages}
    parts = [_part(test, file, mapping, taken) for test in tests]
    for page in pages:
        document.parts += _share_out(page, taken[page.number], tests, parts, file)
    document.parts += parts
    struck = [line for page in pages for line in lines_before_striking(page, page_place(file, page.number, 0))]
    document.unread += struck_out_results(struck, document.parts)
    return document


def _top(block: Block) -> Spot:
    return block.page.number, block.page.lines[min(block.rows)][0].middle / LINE_HEIGHT


def _foot(block: Block) -> Spot:
    return block.page.number, block.page.lines[max(block.rows)][0].middle / LINE_HEIGHT


def _within(line: Line, across: Span) -> Line:
    return replace(line, pieces=[p for p in line.pieces if across[0] <= (p.left + p.right) / 2 < across[1]])


class _Text:
    """All the file's lines, by where they stand."""

    def __init__(self, pages: list[Page], file: str) -> None:
        self._lines = {
            (page.number, line.level): line
            for page in pages
            for line in page_lines(page, set(), page_place(file, page.number, 0))
        }

    def between(self, after: Spot, before: Spot, across: Span = _WHOLE_WIDTH) -> dict[Spot, str]:
        return {spot: _within(line, across).text for spot, line in self._lines.items() if after < spot < before}


def _tests(text: _Text, blocks: list[Block], file: str, mapping: Columns | None) -> list[_Test]:
    """A table begins another test if the titles over it give another hole, depth or number."""
    tests: list[_Test] = []
    for block in blocks:
        if heads_readings(block, file, mapping):
            if _is_calibration(block, text):
                continue
            if not tests:
                start = (block.page.number, -math.inf)
                tests.append(_Test(start, list(text.between(start, _top(block)).values())))
            elif _top(block) <= _foot(tests[-1].blocks[-1]):
                tests += _test_beside(tests[-1], block, text)
            else:
                tests += _test_after(tests[-1], block, text)
        if tests:
            tests[-1].blocks.append(block)
    return tests


def _is_calibration(block: Block, text: _Text) -> bool:
    """By a title of its own. A line that has figures too, such as a calibration's date, is only a detail."""
    page, level = _top(block)
    titles = text.between((page, level - TITLE_LEVELS), (page, level)).values()
    return any(CALIBRATION.search(title) and not any(map(str.isdigit, title)) for title in titles)


def _test_beside(last: _Test, block: Block, text: _Text) -> list[_Test]:
    """If there is one, the last test is left with only its own side of the page."""
    divide = last.blocks[-1].columns[-1][1] + LINE_HEIGHT
    left, right = (last.across[0], divide), (divide, math.inf)
    own, titles = (list(text.between(last.start, _top(block), side).values()) for side in (left, right))
    if start_of_next_test(own, titles) is None:
        return []
    last.across, last.titles = left, own
    return [_Test(last.start, titles, across=right)]


def _test_after(last: _Test, block: Block, text: _Text) -> list[_Test]:
    between = text.between(_foot(last.blocks[-1]), _top(block))
    first = start_of_next_test(last.titles, list(between.values()))
    if first is None:
        return []
    page, level = max(list(between)[first], (block.page.number, -math.inf))
    return [_Test((page, level - 0.1), list(between.values())[first:])]


def _part(test: _Test, file: str, mapping: Columns | None, taken: dict[int, set[Word]]) -> Part:
    part = Part("", page_place(file, test.blocks[0].page.number, 0), [])
    try:
        part.table, words = joined_table(test.blocks, file, mapping)
    except InputError as error:
        part.fault, words = error, [(block.page.number, word) for block in test.blocks[:1] for word in block.words()]
    for page, word in words:
        taken[page].add(word)
    return part


def _share_out(page: Page, taken: set[Word], tests: list[_Test], parts: list[Part], file: str) -> list[Part]:
    """Gives the page's text to the tests whose tables are on it. Returns a part for what belongs to none."""
    where = page_place(file, page.number, 0)
    lines, apart = (
        page_lines(page, taken, where),
        [each for group in lines_apart(page, where) for each in labelled(group)],
    )
    begun = [at for at, test in enumerate(tests) if test.start[0] <= page.number]
    if not taken:
        return [Part("", where, labelled(lines) + apart, follows=parts[begun[-1]] if begun else None)]
    here = []
    for at in begun:
        test = tests[at]
        end = min((other.start for other in tests if other.start > test.start), default=(math.inf, 0))
        own = [_within(line, test.across) for line in lines if test.start <= (page.number, line.level) < end]
        parts[at].lines += labelled([line for line in own if line.pieces])
        here += [parts[at]] if any(block.page.number == page.number for block in test.blocks) else []
    return [Part("", where, apart, follows=here[0] if len(here) == 1 else None)] if apart else []
