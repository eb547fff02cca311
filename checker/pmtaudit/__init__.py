"""Audit pressuremeter tests. The names here are the public interface."""

from importlib import import_module
from typing import TYPE_CHECKING

from pmtaudit.version import VERSION as __version__

if TYPE_CHECKING:
    from pmtaudit.engine.run import audit
    from pmtaudit.language.problems import InputError
    from pmtaudit.results.result import Result

__all__ = ["InputError", "Result", "__version__", "audit"]

_HOMES = {"InputError": "language.problems", "Result": "results.result", "audit": "engine.run"}


def __getattr__(name: str) -> object:
    """Loaded on first use, so that the command line can set itself up before numpy is imported."""
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(import_module(f"pmtaudit.{_HOMES[name]}"), name)
