"""Numbers as people type them."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any, Literal

import numpy as np

from pmtaudit.language.problems import BadValue, excerpt
from pmtinterpret.basics.types import Floats

DecimalMark = Literal[".", ","]

LARGEST = 1e12

_DASHES = str.maketrans(dict.fromkeys("−–‐―—", "-"))
_SIGNS = _DASHES | str.maketrans({"ー": "-", "▲": "-", "△": "-", "’": "'"})
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}([, ']\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}([. ']\d{3})+(,\d*)?"),
}
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_NUMBER_LIKE = re.compile(r"[+-]?[\d.,' ]*\d([eE][+-]?\d+)?")


def plain(text: str) -> str:
    """Text without full-width forms or outer spaces."""
    return text.strip() if text.isascii() else unicodedata.normalize("NFKC", text).strip()


def name_key(name: str) -> str:
    """What two ways of typing one name share: Ｂ－１, b-1 and B - 1 are B-1."""
    return re.sub(r"\s", "", signed(plain(name))).casefold()


def signed(text: str, *, dashes_only: bool = False) -> str:
    """With each way of writing a minus as `-`. In running text ー and △ are letters, so `dashes_only` keeps them."""
    return text.translate(_DASHES if dashes_only else _SIGNS)


def parse_number(value: object, mark: DecimalMark | None = None) -> float:
    """A finite number from a cell or a string. With no `mark` known, `1,234` is refused as ambiguous."""
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise BadValue("not-a-number", value=excerpt(value))
    number = float(_digits(value, mark)) if isinstance(value, str) else value
    if not abs(number) <= LARGEST:
        raise BadValue("not-finite", value=excerpt(value))
    return float(number)


def _digits(value: str, mark: DecimalMark | None) -> str:
    text = plain(value).translate(_SIGNS)
    if mark is None and "," in text:
        if _EITHER_WAY.fullmatch(text):
            raise BadValue("ambiguous-number", value=excerpt(value))
        mark = _mark_shown(text)
    mark = mark or "."
    if _GROUPED[mark].fullmatch(text):
        text = re.sub(r"[, ']" if mark == "." else r"[. ']", "", text)
    elif mark == "," and "." in text:
        raise BadValue("mixed-decimal-marks", value=excerpt(value))
    text = text.replace(mark, ".")
    if not _PLAIN.fullmatch(text):
        raise BadValue(
            "mixed-decimal-marks" if _PLAIN.fullmatch(text.replace(",", ".")) else "not-a-number", value=excerpt(value)
        )
    return text


def is_number(value: object) -> bool:
    """Whether a cell is meant as a number, whichever its decimal mark."""
    if isinstance(value, str):
        return bool(_NUMBER_LIKE.fullmatch(plain(value).translate(_SIGNS).removesuffix(".")))
    return isinstance(value, int | float) and not isinstance(value, bool)


def decimal_mark(cells: Iterable[object]) -> DecimalMark | None:
    """The mark shown by the first number of a table that can be read only one way."""
    for cell in cells:
        if isinstance(cell, str) and is_number(cell):
            text = plain(cell).translate(_SIGNS)
            if ("," in text or "." in text) and not _EITHER_WAY.fullmatch(text):
                return _mark_shown(text)
    return None


def _mark_shown(text: str) -> DecimalMark:
    last: DecimalMark = "," if text.rfind(",") > text.rfind(".") else "."
    other: DecimalMark = "." if last == "," else ","
    return other if text.count(last) > 1 else last


def printed_rounding(text: str) -> float:
    """Half a unit of the last printed digit: 0.05 for `7.4`, 50 for `1.28E+04`."""
    return 0.5 * 10.0 ** min(int(Decimal(_digits(text, None)).as_tuple().exponent), 12)


def likely_rounding(value: float) -> float:
    """The same for a number whose printed form is lost. A round one is taken to have three significant digits."""
    if value != int(value):
        return 0.5 * 10.0 ** int(Decimal(f"{value:.12g}").as_tuple().exponent)
    return 0.5 * 10.0 ** max(min(len(str(abs(int(value)))) - 3, _trailing_zeros(int(value))), -1)


def _trailing_zeros(whole: int) -> int:
    return len(str(whole)) - len(str(whole).rstrip("0"))


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def plain_column(cells: Sequence[Any]) -> Floats | None:
    """The quick way for a column of bare numbers, with NaN for blanks.

    `float` also takes `nan`, `1_000` and True, which must not get through.
    """
    kinds = set(map(type, cells))
    if not (kinds <= {int, float} or (kinds == {str} and not any(map("".join(cells).__contains__, "_nN")))):
        return None
    try:
        filled = [np.nan if cell == "" else cell for cell in cells] if "" in cells else cells
        values = np.fromiter(map(float, filled), float, len(cells))
    except ValueError:
        return None
    return None if (np.abs(values) > LARGEST).any() else values
