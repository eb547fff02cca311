"""The limits on a PDF, held while a page is being read. A small file can draw one form any number of times."""

import time
from dataclasses import dataclass, field

from pmtaudit.files.limits import MEGABYTE, enforce
from pmtaudit.language.problems import Location


@dataclass
class Budget:
    """Time is counted for the whole file, and the rest for each page."""

    where: Location
    _started: float = field(default_factory=time.monotonic)
    _bytes: int = 0
    _marks: int = 0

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

    def check_time(self) -> None:
        enforce("pdf-seconds", time.monotonic() - self._started, self.where)
