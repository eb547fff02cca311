"""Audit pressuremeter tests. The names here are the public interface."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from pmtaudit.version import VERSION as __version__

if TYPE_CHECKING:
    from pmtaudit.problems import InputError
    from pmtaudit.result import Result
    from pmtaudit.running import audit

__all__ = ["InputError", "Result", "__version__", "audit"]

_HOMES = {"InputError": "problems", "Result": "result", "audit": "running"}


def __getattr__(name: str) -> Any:
    """Loaded on first use, so that the command line can set itself up before numpy is imported."""
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(import_module(f"pmtaudit.{_HOMES[name]}"), name)
