"""Holds pdfminer to the limits. By itself it unpacks any stream, and lists every letter of any range in a font."""

import io
import struct
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from pdfminer import pdftypes
from pdfminer.cmapdb import CMapParser, FileUnicodeMap
from pdfminer.lzw import LZWDecoder
from pdfminer.pdfdocument import PDFDocument
from pdfminer.pdffont import PDFFont, TrueTypeFont
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import PDFStream, dict_value, list_value, resolve1

from pmtaudit.formats.tables.pdf.budget import Budget

_PIECE = 1024  # packed bytes, which unpack to a megabyte at most
_LONGEST_RUN = 64  # bytes that one byte of run-length coding can stand for
_SEGMENTED_COVERAGE = 12  # the one form of a TrueType character map whose ranges may pass 65,535


def bounded_document(data: bytes, budget: Budget) -> PDFDocument:
    return PDFDocument(_Parser(data, budget))


class _Parser(PDFParser):
    def __init__(self, data: bytes, budget: Budget) -> None:
        super().__init__(io.BytesIO(data))
        self._budget = budget

    def push(self, *objs: Any) -> None:
        super().push(*((at, _Stream(each, self._budget) if type(each) is PDFStream else each) for at, each in objs))


class _Stream(PDFStream):
    """What each filter would give is counted before it is kept."""

    def __init__(self, stream: PDFStream, budget: Budget) -> None:
        super().__init__(stream.attrs, stream.rawdata or b"", stream.decipher)
        self._budget = budget

    def decode(self) -> None:
        data = self.rawdata or b""
        if self.decipher:
            data = self.decipher(self.objid or 0, self.genno or 0, data, self.attrs)
        for name, parameters in self.get_filters():
            for size in _unpacked_sizes(name, dict_value(parameters), data):
                self._budget.spend_unpacked(size)
            data = PDFStream({"Filter": name, "DecodeParms": parameters}, data).get_data()
        if "First" in self.attrs:  # a stream of objects
            self._budget.spend_objects(len(data))
        self.data, self.rawdata = data, None


def _unpacked_sizes(name: object, parameters: dict[str, Any], data: bytes) -> Iterator[int]:
    """A piece at a time. The filters that are not named here give no more than a few times what they take."""
    row = int(resolve1(parameters.get("Columns", 1))) * int(resolve1(parameters.get("Colors", 1)))
    yield abs(row)  # room for one is made before anything is read
    if name in pdftypes.LITERALS_FLATE_DECODE:
        inflater = zlib.decompressobj()
        with suppress(zlib.error):  # pdfminer keeps no more than comes before the damage
            yield from (len(inflater.decompress(data[at : at + _PIECE])) for at in range(0, len(data), _PIECE))
    elif name in pdftypes.LITERALS_LZW_DECODE:
        yield from map(len, LZWDecoder(io.BytesIO(data)).run())
    elif name in pdftypes.LITERALS_RUNLENGTH_DECODE:
        yield _LONGEST_RUN * len(data)
    elif name in pdftypes.LITERALS_CCITTFAX_DECODE:
        yield abs(row) * len(data)  # a bit can stand for a row


class Fonts(PDFResourceManager):
    """A font's ranges are counted before it is loaded."""

    def __init__(self, budget: Budget) -> None:
        super().__init__()
        self._budget = budget
        self._counted: dict[int, object] = {}

    def get_font(self, objid: object, spec: Mapping[str, object]) -> PDFFont:
        # A font that is written out in place has no number, and would be loaded again for each form that names it.
        if id(spec) not in self._counted:
            self._counted[id(spec)] = spec
            self._count(spec)
        return super().get_font(objid or ("in place", id(spec)), spec)

    def _count(self, spec: Mapping[str, object]) -> None:
        if "DescendantFonts" in spec:  # it is loaded as its descendant, which is handed its map
            return
        for key, per_range in (("W", 3), ("W2", 5)):
            for count in _width_ranges(list_value(spec.get(key, [])), per_range):
                self._budget.spend_font_letters(count)
        to_unicode = resolve1(spec.get("ToUnicode"))
        program = resolve1(dict_value(spec.get("FontDescriptor", {})).get("FontFile2"))
        if isinstance(to_unicode, PDFStream):
            self._budget.spend_objects(len(to_unicode.get_data()))
            CMapParser(_CountingMap(self._budget), io.BytesIO(to_unicode.get_data())).run()
        elif isinstance(program, PDFStream) and "CIDSystemInfo" in spec:
            for count in _mapped_ranges(program.get_data()):
                self._budget.spend_font_letters(count)


class _CountingMap(FileUnicodeMap):
    def __init__(self, budget: Budget) -> None:
        super().__init__()
        self._budget = budget

    def add_cid2unichr(self, cid: int, code: Any) -> None:
        self._budget.spend_font_letters(1)


def _width_ranges(entries: Iterable[Any], per_range: int) -> Iterator[int]:
    """An entry is a first letter and a list, or `per_range` numbers that begin with a first and a last letter."""
    numbers: list[float] = []
    for entry in map(resolve1, entries):
        if isinstance(entry, list):
            yield len(entry)
            numbers = []
        elif isinstance(entry, int | float):
            numbers.append(entry)
        if len(numbers) == per_range:
            yield int(abs(numbers[1] - numbers[0])) + 1
            numbers = []


def _mapped_ranges(program: bytes) -> Iterator[int]:
    start, _ = TrueTypeFont("", io.BytesIO(program)).tables.get(b"cmap", (len(program), 0))
    with suppress(struct.error):  # pdfminer stops at the same place
        for table in range(struct.unpack_from(">H", program, start + 2)[0]):
            at = start + struct.unpack_from(">L", program, start + 8 + 8 * table)[0]
            form, groups = struct.unpack_from(">H10xL", program, at)
            for group in range(groups if form == _SEGMENTED_COVERAGE else 0):
                first, last = struct.unpack_from(">LL", program, at + 16 + 12 * group)
                yield abs(last - first) + 1
