"""Raised characters: the 2 of m², a power of ten, or the mark of a footnote."""

import re

_RAISED = str.maketrans("0123456789+-()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾")
_DIGITS = "[⁰¹²³⁴-⁹]"
_FOOTNOTE = re.compile(
    rf"(?:(?<=[mｍ][²³23])|(?<![mｍ])(?<!{_DIGITS}))(?:[※*注]?⁽?{_DIGITS}{{1,2}}⁾|[※*注]{_DIGITS}{{1,2}})|※[0-9]\b[)）]?"
)
_POWER_OF_TEN = re.compile(rf"([×xX*·・] ?10)(?=[⁺⁻]?{_DIGITS})")


def raised(text: str) -> str:
    return text.translate(_RAISED)


def on_the_line(text: str) -> str:
    """`×10³` becomes `×10^³`, and footnote marks go, so that 104¹⁾ is never taken for 1041."""
    if text.isascii():
        return text
    text = _POWER_OF_TEN.sub(r"\1^", _FOOTNOTE.sub(" ", text))
    return re.sub(rf"(?<=[0-9]){_DIGITS}+", " ", text)
