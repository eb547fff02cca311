"""Tests by borehole jack (JGS 3532), which a delivery files among its pressuremeter tests.

A jack pushes two rigid plates apart, so its curve is no cavity's expansion, and clause 1 a leaves it out.
"""

import re

from pmtaudit.parsing.numbers import plain

_JACK = re.compile(
    r"(^|JGS\W?|(?<![A-Z])B)3532(?![\d.])|(ボ[アー]ホール|孔内|グッドマン).?ジャッキ|(borehole|goodman).?jack|等変位"
    r"|(?<![A-Z])K\.?K\.?T(?![A-Z])",
    re.IGNORECASE,
)
# JGS 1421 is not here: it covered both kinds.
_PRESSUREMETER = re.compile(
    r"(^|JGS\W?)[13]531(?![\d.])|プレシオ|プレッシオ|プレッシャー?メー?タ|等分布|エラスト|pressuremeter"
    r"|(?<![A-Z])L\.?L\.?T(?![A-Z])",
    re.IGNORECASE,
)


def names_a_jack(*descriptions: str | None) -> bool:
    """One that names both kinds, as the title of a form for either may, says nothing."""
    texts = [plain(text) for text in descriptions if text]
    return any(_JACK.search(text) and not _PRESSUREMETER.search(text) for text in texts)
