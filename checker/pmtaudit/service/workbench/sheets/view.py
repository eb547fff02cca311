"""One sheet or page as it was read, for a person to check and correct."""

from dataclasses import dataclass, replace

from pmtaudit.formats.tables.around.sheet_lines import cell_text
from pmtaudit.formats.tables.grid import Grid, column_letters
from pmtaudit.formats.tables.header import header_texts
from pmtaudit.formats.tables.headings import Heading
from pmtaudit.formats.tables.opening import is_pdf
from pmtaudit.formats.tables.panels import without_panel_in_header
from pmtaudit.formats.tables.splitting import tests_on
from pmtaudit.formats.tables.table import Header, likeliest_header
from pmtaudit.language.problems import InputError, Problem
from pmtaudit.language.words import Language, Words, catalogue, storable
from pmtaudit.parsing.units import UNITS, spelling
from pmtaudit.record.readings import Columns
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.workbench.job import Sheet
from pmtaudit.service.workbench.sheets.opening import MEMORY, FoundTable, OpenedFile, Work, open_file

MOST_ROWS_SHOWN = 400
MOST_COLUMNS_SHOWN = 60
LONGEST_CELL = 80
_USUAL_SPELLING = {spelling(unit): unit for units in UNITS.values() for unit in units}


@dataclass(frozen=True)
class ShownColumn:
    """`number` and `heading` are what a correction names it by. One that is `guessed` is only like a known heading."""

    number: int
    letters: str
    heading: str | None
    role: str
    unit: str
    seconds: float | None
    guessed: bool
    use: str


@dataclass(frozen=True)
class ShownRow:
    number: int
    kind: str  # header, reading or other
    cells: list[str]


@dataclass(frozen=True)
class SheetView:
    """`titles` is a page's text, which has no cells. Only the first table on a sheet can have its header row set."""

    columns: list[ShownColumn]
    rows: list[ShownRow]
    rows_left: int
    titles: list[str]
    readings: int
    faults: list[str]
    correction: Columns | None
    remembered: bool
    can_set_header: bool


def in_workbench_words(problem: Problem, words: Words) -> str:
    """Without the remedies that are for someone at a command line."""
    if problem.code in catalogue("workbench"):
        return storable(words("workbench", problem.code, **problem.details))
    return storable(replace(problem, remedy="").in_words(words))


def whole_grid(work: Work, file: OpenedFile, sheet: Sheet) -> Grid:
    """Of a PDF, its first table or else its longest block of figures."""
    if not is_pdf(work.files[file.name], file.name):
        return next((grid for grid in file.grids if grid.sheet == sheet.name), Grid(file.name, []))
    if table := next((each.part.table for each in file.tables if each.part.table), None):
        return table.grid
    from pmtaudit.formats.tables.pdf.pages import read_pages
    from pmtaudit.formats.tables.pdf.table import longest_grid

    data = work.files[file.name]
    try:
        return MEMORY.of(("longest", file.name, data), lambda: longest_grid(read_pages(data, file.name), file.name))
    except InputError:  # the file's own faults say why
        return Grid(file.name, [])


def sheet_view(work: Work, sheet: Sheet, number: int, language: Language) -> SheetView:
    if sheet.file not in work.files or sheet not in (file := open_file(work, sheet.file)).sheets:
        raise Refusal(404, "not-found")
    layout = work.job.layout_of(sheet)
    mapping = layout.columns if layout else None
    found = next((each for each in file.tables if (each.sheet, each.number) == (sheet, number)), None)
    grid, table = whole_grid(work, file, sheet), found.part.table if found else None
    if grid.pages:
        grid = table.grid if table else grid
    elif len(cuts := tests_on(grid, mapping)) >= number:
        grid = cuts[number - 1]
    headed = grid if grid.pages else without_panel_in_header(grid)
    header, has_header = likeliest_header(headed, mapping), not mapping or mapping.header_row != 0
    kinds = dict.fromkeys(header.rows if header and has_header else (), "header")
    kinds |= dict.fromkeys(table.rows[:MOST_ROWS_SHOWN] if table else (), "reading")
    shown = grid.rows[:MOST_ROWS_SHOWN]
    width = min(max(map(len, shown), default=0), MOST_COLUMNS_SHOWN)
    texts = dict(enumerate(header_texts(headed, header.rows))) if header and has_header else {}
    faults = found.faults if found else file.faults
    return SheetView(
        [_column(grid, at, header, texts.get(at, []), found) for at in range(width)],
        [
            ShownRow(grid.number_of(at), kinds.get(at, "other"), [*map(_shown, cells[:width])])
            for at, cells in enumerate(shown)
        ],
        len(grid.rows) - len(shown),
        [_shown(line.text) for line in found.part.lines[:MOST_ROWS_SHOWN]] if found and grid.pages else [],
        len(found.readings.data.get("pressure_mpa", ())) if found and found.readings else 0,
        [f"{storable(str(each.location))}: {in_workbench_words(each, Words(language))}" for each in faults],
        mapping,
        bool(layout and layout.remembered),
        not (grid.pages or grid.origin[0]),
    )


def _shown(cell: object) -> str:
    text = storable(cell_text(cell)).removesuffix(" 00:00:00")
    return text if len(text) <= LONGEST_CELL else f"{text[:LONGEST_CELL]}…"


def _column(grid: Grid, at: int, header: Header | None, texts: list[str], found: FoundTable | None) -> ShownColumn:
    heading = (header.headings.get(at) if header else None) or Heading("", "", "", None)
    uses = found.readings.columns if found and found.readings else []
    lowest = next((text for text in reversed(texts) if any(map(str.isalnum, text))), "")
    return ShownColumn(
        at + 1,
        column_letters(grid.origin[1] + at),
        lowest[:200] or None,
        heading.role or "unused",
        _USUAL_SPELLING.get(spelling(heading.unit), heading.unit),
        heading.seconds,
        heading.guessed and heading.role is not None,
        next((each.use for each in uses if (each.heading, each.role) == (heading.text, heading.role)), ""),
    )
