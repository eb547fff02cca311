"""What people type in place of a value: a mark for a blank, or for "the same again"."""

import re

from pmtaudit.parsing.numbers import is_blank, plain

_NOT_YET = re.compile(
    r"tb[acd]|todo|tobe(determined|decided|confirmed|advised|added|completed|filledin|provided)|tofollow|na|nk|nd|nr"
    r"|unk(nown)?|not(yet)?(known|available|applicable|recorded|given|stated|measured|entered|provided|specified)"
    r"|unspecified|undefined|nodata|pending|later|blank|empty|null|nan|missing|placeholder|dummy|fillin|x+|ー+|〇+"
    r"|未(記入|記載|記録|入力|定|確認|確定|測定|計測|調査|設定)?|不(明|詳)|空(欄|白)|欠測|保留|省略|ダミー|仮"
    r"|(確認|調査|作成|検討|整理)中|要(確認|記入|入力)|(後日|後で|あとで|追って|別途)(記入|記載|入力|提出|報告|確認)?(予定)?"
    r"|(記入|記載|入力)予定|(記入|記載|記録|データ|情報)(なし|無し?)"
)
_NOTHING = re.compile(r"none|nil|no|なし|ナシ|無し?|該当(なし|無し?|せず)|対象外|(測定|計測|算定|判定)(不能|不可|せず)")
_DITTO = re.compile(r"""[〃″"”“々仝↑←]|''|′′|同[上左前]|[上左]に?同じ|同じ|ditto|do\.|same( as (above|left))?""")
_DRY = re.compile(
    r"dry(hole)?|no(ne|water)|nil|(孔内|地下)?水?位?(なし|ナシ|無し?)|無水|ドライ|(孔内|地下)?水位?(は)?認められず"
)
_LONGEST = 40


def is_placeholder(text: object) -> bool:
    """Blank, or a stand-in such as a dash, "TBD" or 未記入. "None" and なし are not: they can be answers."""
    if not isinstance(text, str):
        return text is None
    letters = _letters(text)
    return not letters or (len(letters) < _LONGEST and bool(_NOT_YET.fullmatch(letters)))


def is_no_value(cell: object) -> bool:
    """Where a number, a date or a choice belongs, "none" is a blank too."""
    return is_placeholder(cell) or (isinstance(cell, str) and bool(_NOTHING.fullmatch(_letters(cell))))


def is_dry(cell: object) -> bool:
    return isinstance(cell, str) and bool(_DRY.fullmatch(_letters(cell)))


def is_ditto(cell: object) -> bool:
    return isinstance(cell, str) and not is_blank(cell) and bool(_DITTO.fullmatch(plain(cell).lower()))


def _letters(text: str) -> str:
    return re.sub(r"[\W_]+", "", plain(text).lower())
