"""JSON with the line of any part, and with repeated keys refused."""

import json
import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from pmtaudit.files.limits import enforce
from pmtaudit.language.problems import InputError, Location, escape_pointer, excerpt

# Whatever is not a bracket, strings included, and then the next bracket or a whole array of numbers.
_STRUCTURE = re.compile(
    r'(?:[^\[\]{}"]++|"[^"\\]*+(?:\\.[^"\\]*+)*+"?)*+'
    r'(?:(?P<flat>\[[^\[\]{}"]*+\])|(?P<open>[\[{])|(?P<close>[\]}])|\Z)',
    re.DOTALL,
)
_GAP = re.compile(r"[\s,:]*")
_FLAT_ARRAY = re.compile(r'\[[^\[\]{}"]*\]')
_DECODER = json.JSONDecoder(parse_int=float)


class _RepeatedKey(Exception):
    pass


class JsonText:
    """Calling it with a pointer gives that part's location. Lines are worked out only when asked for."""

    def __init__(self, text: str, file: str) -> None:
        self.text, self.file = text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text, file
        self._members: dict[int, dict[str, tuple[int, int]]] = {}
        self._found: dict[str, Location] = {}
        self._ends: dict[int, int] = {}

    def parse(self) -> Any:
        text, where = self.text, Location(self.file)
        enforce("json-values", text.count(","), where)
        enforce("json-members", text.count("[") + text.count("{") + text.count('"') // 4, where)
        self._ends = _ends_of_brackets(text, where)
        try:
            return json.loads(text, object_pairs_hook=_unique_keys)
        except _RepeatedKey:
            self._refuse_repeated_key(self._skip(0), "")
            raise
        except json.JSONDecodeError as error:
            ended = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
            code = "truncated-json" if ended else "broken-json"
            found = excerpt(text[error.pos : error.pos + 20].split("\n")[0])
            raise InputError(code, Location(self.file, error.lineno), column=error.colno, found=found) from None
        except ValueError:  # an integer of thousands of digits
            raise InputError("not-finite", where, value="...") from None

    def __call__(self, pointer: str) -> Location:
        if pointer not in self._found:
            line = self._line(self._offset(pointer)) if self._line_ends else 1
            self._found[pointer] = Location(self.file, line, pointer)
        return self._found[pointer]

    @cached_property
    def _line_ends(self) -> list[int]:
        if self.text.find("\n") in (-1, len(self.text) - 1):
            return []
        codes = np.frombuffer(self.text.encode("ascii", "replace"), dtype=np.uint8)
        ends: list[int] = np.flatnonzero(codes == ord("\n")).tolist()
        return ends

    def _line(self, offset: int) -> int:
        return bisect_right(self._line_ends, offset) + 1

    def _offset(self, pointer: str) -> int:
        shown = value = self._skip(0)
        for part in pointer.split("/")[1:]:
            if part.isdigit() and (flat := _FLAT_ARRAY.match(self.text, value)):
                rest = flat[0][1:].split(",", int(part))[-1]
                return self._skip(flat.end() - len(rest))
            if value not in self._members:
                self._members[value] = {name: (at, start) for name, at, start in self._scan(value)}
            if part not in self._members[value]:
                break
            shown, value = self._members[value][part]
        return shown

    def _scan(self, start: int) -> Iterator[tuple[str, int, int]]:
        """Name, offset and value's offset of each member of the object or array at `start`."""
        text, at, index = self.text, self._skip(start + 1), 0
        while text[start] in "{[" and text[at] not in "}]":
            name, value = str(index), at
            if text[start] == "{":
                key, end = _DECODER.raw_decode(text, at)
                name, value = escape_pointer(key), self._skip(end)
            yield name, at, value
            at, index = self._skip(self._end_of(value)), index + 1

    def _end_of(self, start: int) -> int:
        if self.text[start] not in "{[":
            return _DECODER.raw_decode(self.text, start)[1]
        return self._ends.get(start, len(self.text))

    def _skip(self, at: int) -> int:
        gap = _GAP.match(self.text, at)
        return gap.end() if gap else at

    def _refuse_repeated_key(self, start: int, pointer: str) -> None:
        """Walks in the order of the text, so it meets the repeat before any later fault."""
        seen = set()
        for name, at, value in () if _FLAT_ARRAY.match(self.text, start) else self._scan(start):
            if name in seen:
                where = Location(self.file, self._line(at), f"{pointer}/{name}")
                raise InputError("repeated-key", where, name=excerpt(name))
            seen.add(name)
            self._refuse_repeated_key(value, f"{pointer}/{name}")


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        raise _RepeatedKey
    return members


def _ends_of_brackets(text: str, where: Location) -> dict[int, int]:
    """Where each object and array ends, by where it starts. This pass also refuses too deep a nesting."""
    ends: dict[int, int] = {}
    opened: list[int] = []
    for token in _STRUCTURE.finditer(text):
        if token.lastgroup == "flat":
            ends[token.start("flat")] = token.end()
        elif token.lastgroup == "open":
            opened.append(token.end() - 1)
            enforce("nesting", len(opened), where)
        elif token.lastgroup == "close" and opened:
            ends[opened.pop()] = token.end()
    return ends


def format_json(value: Any, indent: int = 0) -> str:
    """Indented JSON with each array of plain values on one line, so that a record stays readable."""
    inner, outer = "\n" + "  " * (indent + 1), "\n" + "  " * indent
    if isinstance(value, dict) and value:
        members = (
            f"{json.dumps(key, ensure_ascii=False)}: {format_json(item, indent + 1)}" for key, item in value.items()
        )
        return "{" + inner + f",{inner}".join(members) + outer + "}"
    if isinstance(value, list) and value and isinstance(value[0], dict | list):
        return "[" + inner + f",{inner}".join(format_json(item, indent + 1) for item in value) + outer + "]"
    return json.dumps(value, ensure_ascii=False)
