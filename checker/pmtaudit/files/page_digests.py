"""Digests of what a PDF shows. Saving it again, with other numbering or compression, leaves them as they were.

Reports on file hold these digests, so what goes into one must never change.
"""

import hashlib
from collections.abc import Iterable
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.filters import decode_stream_data
from pypdf.generic import IndirectObject, NameObject, NullObject, StreamObject

from pmtaudit.files.limits import MEGABYTE, enforce
from pmtaudit.language.problems import Location

DECIMALS = 3  # of a point: programs round a coordinate differently when they save it
_HOW_STORED = frozenset({"/Length", "/Filter", "/DecodeParms", "/DL"})
_NOT_DRAWN = frozenset({"/Parent", "/P", "/ProcSet"})


class Digests:
    """Of one document. An object that several pages share, such as a font, is unpacked once."""

    def __init__(self, document: PdfReader, where: Location) -> None:
        self._document, self._where = document, where
        self._known: dict[tuple[int, int], bytes] = {}
        self._unpacked = 0

    def of_page(self, page: PageObject) -> str:
        contents = _entry(page, "/Contents")
        annotations = [each for each in _entry(page, "/Annots") or () if _is_drawn(each.get_object())]
        shown = [
            [list(page.mediabox), list(page.cropbox), page.rotation % 360, page.user_unit],
            contents if isinstance(contents, list) else [contents],
            [page.get(key) for key in ("/Resources", "/Group", "/AA")],
            annotations,
        ]
        return self._of(shown).hex()

    def of_viewing(self) -> str:
        """Whatever makes a viewer show something other than the pages: layers, scripts, an XFA form, a portfolio."""
        root = self._document.root_object
        opening = _entry(root, "/OpenAction")
        is_only_a_place = isinstance(opening, list) or _entry(opening, "/S") == "/GoTo"
        parts = [
            *(root.get(key) for key in ("/OCProperties", "/AA", "/Collection")),
            None if is_only_a_place else opening,
            _entry(_entry(root, "/Names"), "/JavaScript"),
            _entry(_entry(root, "/AcroForm"), "/XFA"),
        ]
        return self._of(parts).hex()

    def of_attachments(self) -> str:
        attachments = self._document.attachments
        files = [[name, *map(self._counted, attachments[name])] for name in sorted(attachments)]
        return self._of(files).hex()

    def _of(self, value: Any) -> bytes:
        if isinstance(value, IndirectObject):
            return self._of_reference(value)
        if isinstance(value, StreamObject):
            return _digest("stream", [self._of_entries(value, _HOW_STORED), self._counted(decode_stream_data(value))])
        if isinstance(value, dict):
            # An annotation may lead to another page, which has a digest of its own.
            return _digest("page", []) if _entry(value, "/Type") == "/Page" else self._of_entries(value, _NOT_DRAWN)
        if isinstance(value, list):
            return _digest("array", map(self._of, value))
        return _digest("value", [_spelt(value)])

    def _of_reference(self, reference: IndirectObject) -> bytes:
        key = reference.idnum, reference.generation
        if key not in self._known:
            self._known[key] = _digest("cycle", [])  # what an object that leads back to itself finds
            self._known[key] = self._of(reference.get_object())
        return self._known[key]

    def _of_entries(self, entries: dict[Any, Any], left_out: frozenset[str]) -> bytes:
        kept = sorted((str(key), value) for key, value in entries.items() if key not in left_out)
        return _digest("dictionary", (self._of([key, value]) for key, value in kept))

    def _counted(self, data: bytes) -> bytes:
        self._unpacked += len(data)
        enforce("unpacked-megabytes", self._unpacked / MEGABYTE, self._where)
        return hashlib.sha256(data).digest()


def _digest(kind: str, parts: Iterable[bytes]) -> bytes:
    return hashlib.sha256(kind.encode() + b"".join(parts)).digest()


def _spelt(value: Any) -> bytes:
    if value is None or isinstance(value, NullObject):
        return b"null"
    if isinstance(value, int | float):
        return f"number {round(float(value), DECIMALS) + 0.0}".encode()
    if isinstance(value, NameObject):
        return f"name {value}".encode()
    if isinstance(value, str | bytes):
        text = getattr(value, "original_bytes", value)
        return b"string " + (text if isinstance(text, bytes) else text.encode())
    return b"true" if value.value else b"false"


def _entry(owner: Any, key: str) -> Any:
    value = owner.get(key) if isinstance(owner, dict) else None
    return value.get_object() if value is not None else None


def _is_drawn(annotation: Any) -> bool:
    """All but a link without a border, and the field of an invisible signature."""
    if _entry(annotation, "/Subtype") == "/Link" and "/AP" not in annotation:
        style, border = _entry(annotation, "/BS"), _entry(annotation, "/Border")
        width = _entry(style, "/W") if style is not None else border[2] if border else None
        return bool(width != 0)
    if _entry(annotation, "/FT") == "/Sig":
        left, bottom, right, top = _entry(annotation, "/Rect")
        return bool(left != right or bottom != top)
    return True
