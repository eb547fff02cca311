"""The words of a PDF's pages, with their positions, in lines."""

import io
import logging
import math
import time
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from pmtaudit.files.limits import MEGABYTE, enforce
from pmtaudit.files.pdf import opened_pdf, refusing_broken_pdf
from pmtaudit.language.problems import Location

if TYPE_CHECKING:
    import pdfplumber.page
    import pypdf

PICTURE_SHARE = 0.6  # a picture over this much of a page is a scan, and any text on it a machine's reading of it
# Some fonts give a radical in place of the character that looks the same, and NFKC mends only most.
_RADICALS = str.maketrans("⻑⻄⻘⺠⻲", "長西青民亀")

Span = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Word:
    """In points, from the top left of the page as it is read. One that is `spaced` follows a typed space."""

    text: str
    left: float
    right: float
    top: float
    bottom: float
    spaced: bool = False

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def size(self) -> float:
        return self.bottom - self.top

    def overlap(self, span: Span) -> float:
        """Below zero, the gap between them."""
        return min(span[1], self.right) - max(span[0], self.left)

    def joined(self, other: "Word", between: str = "") -> "Word":
        return replace(self, text=f"{self.text}{between}{other.text}", right=max(self.right, other.right))


@dataclass(frozen=True)
class Page:
    """`rules` are the upright lines that are drawn on it, as words without text. A scan has no `lines`."""

    number: int
    lines: list[list[Word]]
    rules: list[Word]
    is_scan: bool = False

    def rules_across(self, line: int) -> list[float]:
        return [rule.centre for rule in self.rules if rule.top <= self.lines[line][0].middle <= rule.bottom]


def read_pages(data: bytes, file: str) -> list[Page]:
    import pdfplumber

    where, started, pages = Location(file), time.monotonic(), []
    logging.getLogger("pdfminer").setLevel(logging.CRITICAL)  # it warns of every odd font
    with refusing_broken_pdf(where):
        document = opened_pdf(data, where)
        enforce("pdf-pages", len(document.pages), where)
        for each in document.pages:
            enforce("pdf-page-megabytes", _drawing_bytes(each) / MEGABYTE, where)
        with pdfplumber.open(io.BytesIO(data)) as pdf:
            for page in pdf.pages:
                pages.append(_page(page))
                page.close()
                enforce("pdf-seconds", time.monotonic() - started, where)
    return pages


def _drawing_bytes(page: "pypdf.PageObject") -> int:
    """The time that a page takes grows with its instructions, and cannot be cut short once it has begun."""
    contents = page.get_contents()
    shared = page.get("/Resources", {}).get_object().get("/XObject") if "/Resources" in page else None
    forms = [item.get_object() for item in shared.get_object().values()] if shared else []
    drawn = [form for form in forms if form.get("/Subtype") == "/Form"]
    return sum(len(stream.get_data()) for stream in (contents, *drawn) if stream is not None)


def _page(page: "pdfplumber.page.Page") -> Page:
    covered = sum(image["width"] * image["height"] for image in page.images)
    letters = [char for char in page.chars if char["text"].strip()]
    is_legible = sum(char["text"].startswith("(cid:") for char in letters) < len(letters) / 2
    if covered > PICTURE_SHARE * page.width * page.height or not is_legible:
        return Page(page.page_number, [], [], is_scan=bool(page.images or letters or page.curves))
    # A wide table may be printed on its side. Text in any other direction labels an axis.
    turn = Counter(map(_quarter_turns, letters)).most_common(1)[0][0]
    chars = [_upright(char, char["text"], turn) for char in page.chars if char["text"] and _quarter_turns(char) == turn]
    edges = (_upright(edge, "", turn) for edge in page.edges)
    rules = [edge for edge in edges if edge.right - edge.left < 1.5 and edge.size > 3]
    return Page(page.page_number, [words for line in _lines(_levelled(chars)) if (words := _words(line, rules))], rules)


def _quarter_turns(char: Mapping[str, Any]) -> int:
    return round(math.atan2(char["matrix"][1], char["matrix"][0]) / (math.pi / 2)) % 4


def _upright(shape: Mapping[str, Any], text: str, turn: int) -> Word:
    left, right, top, bottom = (float(shape[side]) for side in ("x0", "x1", "top", "bottom"))
    for _ in range(turn):
        left, right, top, bottom = -bottom, -top, left, right
    return Word(text, left, right, top, bottom)


def _levelled(chars: list[Word]) -> Iterator[Word]:
    """A raised or lowered letter, such as the 2 of m², is put on the line of the one that it was printed after."""
    last: Word | None = None
    for char in chars:
        if last and abs(char.left - last.right) < 0.25 * last.size and abs(char.middle - last.middle) < 0.7 * last.size:
            is_power = last.text[-1] == "0" and char.text.isdigit() and char.middle < last.middle - 0.2 * last.size
            is_power = is_power and last.text[0] != "^"
            char = replace(char, text=f"^{char.text}" if is_power else char.text, top=last.top, bottom=last.bottom)
        yield (last := char)


def _lines(chars: Iterable[Word]) -> Iterator[list[Word]]:
    lines: list[list[Word]] = []
    for char in sorted(chars, key=lambda char: char.middle):
        if lines and char.middle - lines[-1][0].middle < 0.4 * min(char.size, lines[-1][0].size):
            lines[-1].append(char)
        else:
            lines.append([char])
    return (sorted(line, key=lambda char: char.left) for line in lines)


def _words(chars: list[Word], rules: list[Word]) -> list[Word]:
    crossing = [rule.centre for rule in rules if rule.top <= chars[0].middle <= rule.bottom]
    words: list[Word] = []
    last: Word | None = None
    for char in chars:
        if last and char.text == last.text and char.left - last.left < 0.3 * (last.right - last.left):
            continue  # bold, made by printing twice
        touches = last and char.left - last.right < 0.2 * char.size
        if last and touches and last.text.strip() and char.text.strip():
            if any(last.centre < x < char.centre for x in crossing):
                words.append(char)
            else:
                words[-1] = words[-1].joined(char)
        elif char.text.strip():
            words.append(replace(char, spaced=bool(touches)))
        last = char
    return [replace(word, text=_mended(word.text)) for word in words]


def _mended(text: str) -> str:
    radicals = (unicodedata.normalize("NFKC", c) if "\u2e80" <= c <= "\u2fdf" else c for c in text)
    return "".join(radicals).translate(_RADICALS)


def phrases(line: list[Word], rules: Sequence[float] = ()) -> list[Word]:
    """Words that only a space parts, and no ruled line."""
    joined: list[Word] = []
    for word in line:
        last = joined[-1] if joined else None
        is_close = last and word.left - last.right < (1.1 if word.spaced else 0.36) * word.size
        if last and is_close and not any(last.right - 1 < x < word.left + 1 for x in rules):
            joined[-1] = last.joined(word, " ")
        else:
            joined.append(word)
    return joined
