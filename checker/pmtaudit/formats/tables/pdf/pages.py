"""A PDF's pages as a reader sees them."""

from collections import Counter, defaultdict
from dataclasses import replace

from pmtaudit.files.pdf import refusing_broken_pdf
from pmtaudit.formats.stated_text import moduli_in
from pmtaudit.formats.tables.pdf.budget import Budget
from pmtaudit.formats.tables.pdf.marks import Letter, Marks
from pmtaudit.formats.tables.pdf.painting import has_hidden_layers, painted_pages
from pmtaudit.formats.tables.pdf.text import Page, Word, lines_of, ruled_lines, runs_through
from pmtaudit.formats.tables.pdf.visible import hidden_figures, is_scan, not_text, seen_letters
from pmtaudit.language.problems import Location, Problem, excerpt
from pmtaudit.parsing.numbers import is_number


def read_pages(data: bytes, file: str) -> list[Page]:
    budget = Budget(Location(file))
    with refusing_broken_pdf(Location(file)):
        pages = [_page(number, marks, budget) for number, marks in enumerate(painted_pages(data, budget), start=1)]
        if pages and has_hidden_layers(data, Budget(Location(file))):
            pages[0].unread.append(Problem("pdf-hidden-layers", Location(file)))
    return pages


def _page(number: int, marks: Marks, budget: Budget) -> Page:
    seen, where = seen_letters(marks, budget), budget.where
    if is_scan(marks, seen):
        return Page(number, [], [], is_scan=True, unread=[Problem("pdf-pages-scanned", where, {"pages": number})])
    unread, notices = not_text(marks, seen, where)
    if hidden := hidden_figures(seen):
        notices.append(Problem("text-out-of-sight", where, {"text": excerpt(hidden)}))
    # A wide table may be printed on its side. Text in any other direction labels an axis, or is a stamp.
    counts = Counter(letter.degrees for letter in seen.printed if letter.text.strip())
    degrees = max(counts, key=counts.__getitem__, default=0)
    printed = _by_direction(seen.printed)
    rules, _ = ruled_lines(marks.edges, degrees)
    _, level_lines = ruled_lines(marks.lines, degrees)
    written = lines_of(printed.pop(degrees, []), budget, rules, level_lines)
    lines, struck = _without_struck(written, level_lines, budget)
    notices += [Problem("text-struck-through", where, {"text": excerpt(text)}) for text in struck.values()]
    apart = [lines_of(letters, budget) for letters in (*printed.values(), *_by_direction(seen.pale).values())]
    # A field's look and its value are both read, since some viewers draw it afresh.
    notes = [each.text for each in marks.annotations if each.text]
    return Page(number, lines, rules, apart, notes, [written[at] for at in struck], unread=unread, notices=notices)


def _by_direction(letters: list[Letter]) -> dict[int, list[Letter]]:
    groups = defaultdict(list)
    for letter in letters:
        groups[letter.degrees].append(letter)
    return groups


def _without_struck(
    lines: list[list[Word]], level_lines: list[Word], budget: Budget
) -> tuple[list[list[Word]], dict[int, str]]:
    """The lines that are left, and the text that is struck through, by its line."""
    standing, struck = [], dict[int, str]()
    for at, line in enumerate(lines):
        budget.check_time()
        gone: list[Word] = []
        for rule in (rule for rule in level_lines if runs_through(rule, line[0])):
            crossed = [word for word in line if word.overlap((rule.left, rule.right)) > 0.6 * (word.right - word.left)]
            gone += crossed if crossed and _strikes_out(rule, crossed, budget.where) else ()
        struck |= {at: " ".join(word.text for word in line if word in gone)} if gone else {}
        line = [word for word in line if word not in gone]
        standing += [line] if line else []
    return standing, struck


def _strikes_out(rule: Word, crossed: list[Word], where: Location) -> bool:
    """It ends with its words, or runs through a row of figures. A graph's grid runs through labels, and on."""
    whole = replace(crossed[0], text=" ".join(word.text for word in crossed), right=crossed[-1].right)
    ends_with_them = max(whole.left - rule.left, rule.right - whole.right) < 2 * whole.size
    is_row = sum(is_number(word.text) for word in crossed) > 1 and not moduli_in(whole.text, where)
    return (ends_with_them or is_row) and any(map(str.isdigit, whole.text))
