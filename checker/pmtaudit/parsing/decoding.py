"""Bytes to text. A declared encoding is not trusted: many published files declare Shift_JIS over UTF-8."""

import codecs
import io
import re
from collections.abc import Iterator
from itertools import chain, islice

from pmtaudit.language.problems import InputError, Location, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 2_000_000
_STRAY = re.compile("[\udc80-\udcff]")
_JAPANESE_PAIR = re.compile("[\u2460-\u24ff\u3000-\u9fff\uf900-\ufaff\uff01-\uff5e]{2}")
_JAPANESE_ALONE = re.compile("(?<![A-Za-z])[\u0391-\u03c9\u2100-\u9fff\uf900-\ufaff\uff01-\uff5e](?![A-Za-z])")
_HALF_WIDTH_KANA = re.compile("[\uff66-\uff9f]{3}")
_WESTERN = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}


def decode(data: bytes, file: str, notices: list[Problem]) -> str:
    """UTF-8, UTF-16 or CP932. Bytes that belong to none are read as Windows Latin-1, with a notice."""
    text = _decode(data, file, notices).lstrip("\ufeff").rstrip("\x1a")
    if not text or text.isspace():
        raise InputError("empty-file", Location(file))
    if "\x00" in text or len(re.findall("[\x01-\x08\x0e-\x19]", text[:4096])) > 16:
        raise InputError("binary-file", Location(file))
    return text


def _decode(data: bytes, file: str, notices: list[Problem]) -> str:
    if wide := _wide_encoding(data):
        try:
            return data.decode(wide)
        except UnicodeDecodeError:
            raise InputError("truncated-text", Location(file), encoding=wide.upper()) from None
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        start = max(error.start - _SAMPLE // 2, 0)
    text = data.decode("cp932" if _is_cp932(data[start : start + _SAMPLE]) else "utf-8", "surrogateescape")
    if stray := _STRAY.search(text):
        notices.append(Problem("stray-bytes", Location(file, text.count("\n", 0, stray.start()) + 1)))
        return text.translate(_WESTERN)
    return text


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) / 8 and min(even, odd) <= max(even, odd) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _is_cp932(sample: bytes) -> bool:
    """An accent and the letter after it also make a kanji, but one that stands inside a Latin word."""
    as_utf8 = sample.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd")
    if len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - broken >= broken:
        return False
    as_cp932 = sample.decode("cp932", "replace")
    # It takes one more sign of Japanese than there are broken letters, and nearly always the first line has that.
    signs = chain.from_iterable(each.finditer(as_cp932) for each in (_JAPANESE_PAIR, _JAPANESE_ALONE, _HALF_WIDTH_KANA))
    return any(islice(signs, as_cp932.count("\ufffd"), None))


def lines_of(text: str) -> Iterator[str]:
    """Lines with any ending, a piece at a time so that a large file is not held twice."""
    start, ending = 0, "\n" if "\n" in text else "\r"
    while start < len(text):
        end = text.find(ending, start + _SAMPLE) + 1 or len(text)
        piece = text[start:end].replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        yield from io.StringIO(piece if piece.endswith("\n") else piece + "\n", newline="\n")
        start = end
