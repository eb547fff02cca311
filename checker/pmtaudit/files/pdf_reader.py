"""pypdf's reader, held to the limits. By itself it bounds each stream, and keeps any number of them."""

import io
from typing import Any

from pypdf import PdfReader
from pypdf.errors import LimitReachedError
from pypdf.generic import StreamObject

from pmtaudit.files.limits import MEGABYTE, enforce
from pmtaudit.language.problems import Location


class BoundedReader(PdfReader):
    """Counts the streams that hold objects or their index, which are unpacked merely to open the file."""

    def __init__(self, data: bytes, where: Location) -> None:
        self._where, self._object_bytes = where, 0.0
        try:
            super().__init__(io.BytesIO(data))
        finally:
            self._check()  # pypdf takes any error for damage, and reads on

    def _check(self) -> None:
        enforce("pdf-object-megabytes", self._object_bytes / MEGABYTE, self._where)

    def get_object(self, indirect_reference: Any) -> Any:
        try:
            return super().get_object(indirect_reference)
        finally:
            self._check()

    def cache_indirect_object(self, generation: int, idnum: int, obj: Any) -> Any:
        if isinstance(obj, StreamObject) and obj.get("/Type") in ("/ObjStm", "/XRef"):
            self._check()
            try:
                self._object_bytes += len(obj.get_data())
            except LimitReachedError:
                self._object_bytes = float("inf")
            self._check()
        return super().cache_indirect_object(generation, idnum, obj)
