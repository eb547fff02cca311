"""Work that need not be done again when the same files are audited after a small change."""

from collections.abc import Callable, Hashable
from typing import TypeVar, cast

T = TypeVar("T")


class Memory:
    """A key must hold all that its work depends on."""

    def __init__(self) -> None:
        self._recent: dict[Hashable, object] = {}
        self._older: dict[Hashable, object] = {}

    def of(self, key: Hashable, work: Callable[[], T]) -> T:
        if key not in self._recent:
            self._recent[key] = self._older.pop(key) if key in self._older else work()
        return cast(T, self._recent[key])

    def age(self) -> None:
        """Forgets whatever has not been asked for since the last call, so that it holds about one audit's work."""
        self._recent, self._older = {}, self._recent
