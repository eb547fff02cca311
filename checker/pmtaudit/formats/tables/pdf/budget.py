"""The limits on a PDF, held while a page is being read. A small file can draw one form any number of times."""

import time
from dataclasses import dataclass, field

from pmtaudit.files.limits import MEGABYTE, enforce
from pmtaudit.language.problems import Location


@dataclass
class Budget:
    """Bytes of drawing and marks are counted for each page, and the rest for the whole file."""

    where: Location
    _started: float = field(default_factory=time.monotonic)
    _bytes: int = 0
    _marks: int = 0
    _unpacked: int = 0
    _object_bytes: int = 0
    _font_letters: int = 0

    def start_page(self, where: Location) -> None:
        self.where, self._bytes, self._marks = where, 0, 0

    def spend_bytes(self, count: int) -> None:
        self._bytes += count
        enforce("pdf-page-megabytes", self._bytes / MEGABYTE, self.where)
        self.check_time()

    def spend_mark(self) -> None:
        self._marks += 1
        enforce("pdf-page-marks", self._marks, self.where)
        self.check_time()

    def spend_unpacked(self, count: int) -> None:
        self._unpacked += count
        enforce("pdf-unpacked-megabytes", self._unpacked / MEGABYTE, self.where)
        self.check_time()

    def spend_objects(self, count: int) -> None:
        """Bytes that are parsed, and then take many times their size."""
        self._object_bytes += count
        enforce("pdf-object-megabytes", self._object_bytes / MEGABYTE, self.where)

    def spend_font_letters(self, count: int) -> None:
        self._font_letters += count
        enforce("pdf-font-letters", self._font_letters, self.where)

    def check_time(self) -> None:
        enforce("pdf-seconds", time.monotonic() - self._started, self.where)
