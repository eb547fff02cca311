"""What people type in place of a value: a mark for a blank, or for "the same again"."""

import re

from pmtaudit.parsing.numbers import is_blank, plain

_NOT_YET = re.compile(
    r"tb[acd]|todo|tobe(determined|decided|confirmed|advised|added|completed|filledin|provided)|tofollow|na|nk|nd|nr"
    r"|unk(nown)?|not(yet)?(known|available|applicable|recorded|given|stated|measured|entered|provided|specified)"
    r"|unspecified|undefined|nodata|pending|later|blank|empty|null|nan|missing|placeholder|dummy|fillin|x+|ー+|〇+"
    r"|未(記入|記載|記録|入力|定|確認|確定|測定|計測|調査|設定)?|不(明|詳)|空(欄|白)|欠測?|保留|省略|ダミー|仮"
    r"|(確認|調査|作成|検討|整理)中|要(確認|記入|入力)|(後日|後で|あとで|追って|別途)(記入|記載|入力|提出|報告|確認)?(予定)?"
    r"|(記入|記載|入力)予定|(記入|記載|記録|データ|情報)(なし|無し?)"
)
_NOT_SEEN = r"(認め|みとめ|見|み|得)られ(ず|ない)|(確認|検出)(され|でき)(ず|ない)|not(encountered|observed|found|seen)"
_NOTHING = re.compile(
    r"none|nil|no|なし|ナシ|無し?|該当(なし|無し?|せず)|対象外|(測定|計測|算定|算出|判定|読み?取り?|到達)(不能|不可|せず|できず)"
    rf"|未到?達|達せず|求まらず|not(reached|determined|obtained)|{_NOT_SEEN}"
)
_DITTO = re.compile(
    r"""[〃″"”“々仝ゝゞヽヾ↑←]|''|′′|同[上左前]?|[上左]に?同じ|同じ|ditto|do\.|same( as (above|left))?"""
)
_DRY = re.compile(
    r"dry(hole)?|no(ne|(ground)?water(level)?)|nil|無水(掘り?)?|ドライ|乾燥|乾孔|空孔"
    rf"|(孔内|地下|湧)?水?位?は?(な[しい]|ナシ|無[しい]?|{_NOT_SEEN})"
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
    """Perhaps with a reason in brackets, which gives no depth."""
    return isinstance(cell, str) and bool(_DRY.fullmatch(_letters(re.sub(r"(?<=.)\([^\d()]*\)$", "", plain(cell)))))


def is_ditto(cell: object) -> bool:
    return isinstance(cell, str) and not is_blank(cell) and bool(_DITTO.fullmatch(plain(cell).lower()))


def _letters(text: str) -> str:
    return re.sub(r"[\W_]+", "", plain(text).lower())
