"""The words of a PDF's pages, with their positions, in lines."""

import io
import logging
import math
import time
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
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


@dataclass(frozen=True, slots=True)
class Word:
    """In points, from the top left of the page as it is read."""

    text: str
    left: float
    right: float
    top: float
    bottom: float

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def size(self) -> float:
        return self.bottom - self.top

    def joined(self, other: "Word", between: str = "") -> "Word":
        top, bottom = min(self.top, other.top), max(self.bottom, other.bottom)
        return Word(f"{self.text}{between}{other.text}", self.left, max(self.right, other.right), top, bottom)


@dataclass(frozen=True)
class Page:
    """`rules` are the upright lines that are drawn on it, as words without text. A scan has no `lines`."""

    number: int
    lines: list[list[Word]]
    rules: list[Word]
    is_scan: bool = False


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
    chars = [_upright(char, char["text"], turn) for char in page.chars if _quarter_turns(char) == turn]
    edges = (_upright(edge, "", turn) for edge in page.edges)
    rules = [edge for edge in edges if edge.right - edge.left < 1.5 and edge.size > 3]
    return Page(page.page_number, [words for line in _lines(chars) if (words := _words(line, rules))], rules)


def _quarter_turns(char: Mapping[str, Any]) -> int:
    return round(math.atan2(char["matrix"][1], char["matrix"][0]) / (math.pi / 2)) % 4


def _upright(shape: Mapping[str, Any], text: str, turn: int) -> Word:
    left, right, top, bottom = (float(shape[side]) for side in ("x0", "x1", "top", "bottom"))
    for _ in range(turn):
        left, right, top, bottom = -bottom, -top, left, right
    return Word(text, left, right, top, bottom)


def _lines(chars: list[Word]) -> Iterator[list[Word]]:
    """Full-sized letters set the lines. Smaller ones, such as the 2 of m², join the nearest."""
    usual = Counter(round(char.size, 1) for char in chars).most_common(1)[0][0]
    lines: list[list[Word]] = []
    for char in sorted((char for char in chars if char.size >= 0.8 * usual), key=lambda char: char.middle):
        if lines and char.middle - lines[-1][0].middle < 0.4 * min(char.size, lines[-1][0].size):
            lines[-1].append(char)
        else:
            lines.append([char])
    for char in (char for char in chars if char.size < 0.8 * usual):
        near = [line for line in lines if abs(line[0].middle - char.middle) < 0.65 * line[0].size]
        beside = [line for line in near if any(abs(other.right - char.left) < usual / 2 for other in line)]
        if near:
            min(beside or near, key=lambda line: abs(line[0].middle - char.middle)).append(char)
        else:
            lines.append([char])
    return (sorted(line, key=lambda char: char.left) for line in sorted(lines, key=lambda line: line[0].middle))


def _words(chars: list[Word], rules: list[Word]) -> list[Word]:
    crossing = [rule.centre for rule in rules if rule.top <= chars[0].middle <= rule.bottom]
    words: list[Word] = []
    last: Word | None = None
    for char in chars:
        if not char.text.strip():
            last = None
        elif last and char.text == last.text and char.left - last.left < 0.3 * (last.right - last.left):
            continue  # bold, made by printing twice
        elif (
            last
            and char.left - last.right < 0.2 * char.size
            and not any(last.centre < x < char.centre for x in crossing)
        ):
            is_power = char.text.isdigit() and last.text.isdigit() and char.size < 0.85 * last.size
            words[-1], last = words[-1].joined(char, "^" if is_power else ""), char
        else:
            words.append(last := char)
    return [Word(_mended(word.text), word.left, word.right, word.top, word.bottom) for word in words]


def _mended(text: str) -> str:
    radicals = (unicodedata.normalize("NFKC", c) if "\u2e80" <= c <= "\u2fdf" else c for c in text)
    return "".join(radicals).translate(_RADICALS)
