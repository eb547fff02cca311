"""Words that speak of a result: they name one, put a value forward for use, scale one, or take one back."""

import re
from functools import lru_cache

from pmtaudit.formats.result_labels import is_understood_whole
from pmtaudit.formats.stated_text import names_a_modulus
from pmtaudit.formats.tables.around.entries import WORD, is_unit
from pmtaudit.formats.tables.around.lines import Line
from pmtaudit.parsing.placeholders import is_no_value

_STIFFNESS = re.compile(
    r"(?i)stiffness|modul(?![ae])|deformability|rigidity|elasticity|young's|(?:変形|弾性)係数|ヤング|剛性|弾性率|変形性"
)
_SYMBOL = re.compile(
    r"(?<![\w./-])(?<![A-Z][a-z]{2} )[EG](?:[mbsi]|ur)?(?:値|(?= ?[=はを]| (?:is|was|to|by|should)\b))"
)
_SYMBOL_WITH_SUFFIX = re.compile(r"(?<![\w./-])(?:E[mbsp]|G(?:i|ur))(?![\w./-])|^[EG] [a-z(]")
_A_VALUE = re.compile(
    r"(?i)(?<!\bn[ -])\b(?:values?|results?|figures|above|overleaf)\b|(?<![nN定み])値|結果|(?<!相関|決定)係数|上記|上の"
    r"|\b(?:interpret|conclu|assess|estimat)|判定|評価|考察|結論|推定"
    r"|\b(?:times|twice|double|half)(?: of)? th(?:is|at|ese|ose)\b|[こそ](?:の|れの?).{0,4}(?:倍|半分)"
)
_ADOPTION = re.compile(
    r"(?i)\b(?:adopt|recommend|amend|instead|should (?:be|read)|use\b|take\b|for design|design (?:value|figure|param))"
    r"|採用|設計(?:値|用|に[は用使]|では|上|定数)|推奨|提案値|代表値|訂正|正しくは|読み?替"
)
_SCALES = re.compile(r"(?i)\b(?:doubled|trebled|tripled|halved|multipl(?:y|ied)|\w+fold)\b|倍|割増|割り増|乗じ|乗ず")
_OPENS_WITH_A_FACTOR = re.compile(r"(?:^|[(\[,;:]) ?[x×] ?\d(?:\.\d+)?(?!\d)")
_NEEDS_NO_SUBJECT = re.compile(
    r"(?i)\bsuperseded\b|(?:hundred|thousand|million|[百千万]) ?(?:[kmg]?pa\b|[km]n/|\w*pascal)"
)
_AN_AMOUNT = re.compile(
    r"(?i)\b(?:(?:twen|thir|for|fif|six|seven|eigh|nine)(?:ty|teen)|hundred|thousand|million|twice|double|triple|half"
    r"|times|factor of|per ?cent)\b|pascal|パスカル|[〇一二三四五六七八九十百千万]{2}|[百千万]|半分"
    r"|割[増引減]|[一二三四五六七八九\d]割"
    r"|(?:\bby|\badd|\bplus|\+) ?\d+ ?%|\d ?% ?(?:増|減|higher|lower|more|less)|(?<![\w)]) ?[x×] ?\d"
)
_WITHDRAWAL = re.compile(
    r"(?i)supersed|withdrawn|\bvoid\b|invalid|disregard|incorrect|\bwrong\b|in error|no longer|not (?:to )?be used"
    r"|do not use|無効|撤回|取り?消|誤り|誤記|破棄|使用(?:しない|不可)|用いない"
)
_ROUGHLY = re.compile(r"(?i)(?:\b(?:about|approx\w*|around|roughly|nearly|over|under|say|circa|ca)\.?|約|およそ|概ね)$")
_NAMED_IN_A_SENTENCE = re.compile(r"(?i)modulus|(?:変形|弾性)係数|ヤング率|剛性率|(?<![\w.-])(?-i:E)(?= ?[=は]| is\b)")
_ASSERTS = re.compile(r"(?i)(?:\b(?:is|was|equals|comes to)\b|[はが=:]) ?(\S.*)")
_TELLS_THE_METHOD = re.compile(
    r"(?i)calculat|comput|deriv|determin|obtain|defin|taken|based|fitted|given|shown|listed|report|\b(?:see|from|not)\b"
    r"|求め|算[出定]|計算|よる|より|から|参照|示す|記載|別紙|不[可能]|ν"
)
_PROSE = re.compile(r"(?:\b[a-z]+\W+){2}[a-z]|[\u3041-\u3096].*[\u3041-\u3096]")  # small words, or hiragana
_SHORT_SENTENCE = re.compile(r"[A-Za-z] [a-z]+[.!]$|。")
_POINTS_AT_RESULTS = re.compile(
    r"(?i)\b(?:the|this|that|these|those|our|its) (?:[\w-]+ ){0,2}?"
    r"(?:box|figures?|values?|numbers?(?! of)|results?|modul(?:us|i)|answer|entry)\b(?! ?\d)"
    r"|(?<!\bm )\babove\b(?! (?:the|an?|ground|water|sea|yield|\d))"
    r"|\b(?:overleaf|noughts?|digits?|decimal)"
    r"|\b(?:than|as|what|we) (?:we |is |was )?(?:stated?|quoted?|report(?:ed)?|printed|written)\b"
    r"|\b(?:stated|quoted|printed|tabulated|headline) (?:figure|value|number|result|modul)"
    r"|上記|[表標頭前]記|冒頭|上に(?:示|記|書)|[上右左]欄|枠内|欄の|数[値字]|桁|小数点|(?:[こそ上]の|記載の?|表示|報告)(?:値|結果|変形係数)"
)
_ONLY_ACCOUNTS_FOR = re.compile(
    r"(?i)\b(?:calculated|computed|derived|determined|obtained|fitted|based on|rounded|checked|approved|plotted"
    r"|(?:relates?|appl(?:y|ies)) only|in accordance|consistent with|corrected for|(?:given|expressed) in)\b"
    r"|求め|算[出定]|計算|準拠|基づ|四捨五入|丸め|確認|相違な|相違あり?ま|補正済|補正した|整合|の(?:とおり|通り)"
)
_TAKES_EXCEPTION = re.compile(
    r"(?i)\b(?:but|however|not|never|(?:an)?other|different|too|actual\w*|true|real\w*|should|must|mis\w+|before|old)\b"
    r"|ただし|但し|しかし|実際|本来|[別他]の|異な|ではな|過[大小]|べき|ずれ"
)
_SENTENCE_END = re.compile(r"。|(?<=[a-z]{3})\. (?=[A-Z])")


def names_a_stiffness(text: str) -> bool:
    return bool(_STIFFNESS.search(text) or _SYMBOL.search(text) or _SYMBOL_WITH_SUFFIX.search(text))


def adopts_a_value(text: str) -> bool:
    return bool(_ADOPTION.search(text))


@lru_cache(maxsize=1)  # it is asked again for each figure of an entry
def speaks_of_a_result(text: str) -> bool:
    return names_a_stiffness(text) or adopts_a_value(text) or bool(_A_VALUE.search(text))


def gives_an_amount(label: str) -> bool:
    """It ends with a word that goes before a quantity, and never before a name's number."""
    return bool(_ROUGHLY.search(label))


def is_prose(line: Line) -> bool:
    return bool(_PROSE.search(line.text))


def remarks_on(line: Line) -> list[str]:
    """Its prose, less a title whose every word is known."""
    texts = (piece.text for piece in line.pieces)
    return [
        text
        for text in texts
        if _SHORT_SENTENCE.search(text) or (_PROSE.search(text) and not is_understood_whole(text))
    ]


def points_at_a_result(sentence: str) -> bool:
    """What it says of the result is not known, unless it only tells how that was found or checked."""
    is_harmless = _ONLY_ACCOUNTS_FOR.search(sentence) and not _TAKES_EXCEPTION.search(sentence)
    return bool(_POINTS_AT_RESULTS.search(sentence)) and not is_harmless


def sentences_on(line: Line) -> list[str]:
    return _SENTENCE_END.split(line.text)


def changes_a_result(sentence: str, is_near: bool) -> bool:
    """Beside a result, "to be doubled" needs no subject. "Twice" does, since much else is done twice."""
    if _NEEDS_NO_SUBJECT.search(sentence):
        return True
    if _SCALES.search(sentence) or _OPENS_WITH_A_FACTOR.search(sentence):
        return is_near or speaks_of_a_result(sentence)
    return speaks_of_a_result(sentence) and bool(_AN_AMOUNT.search(sentence) or _WITHDRAWAL.search(sentence))


def states_a_modulus_in_words(line: Line) -> bool:
    """It says what a modulus is, and no figure of it was read. How it was found, or that it was not, is harmless."""
    name = _NAMED_IN_A_SENTENCE.search(line.text)
    if name is None:
        return False
    sentence = next((piece.text for piece in line.pieces if _NAMED_IN_A_SENTENCE.search(piece.text)), "")
    said = _ASSERTS.search(sentence.partition(name[0])[2])
    if said is None or is_no_value(said[1]) or is_unit(said[1]) or names_a_modulus(said[1]):
        return False
    is_symbol_or_formula = not WORD.search(said[1]) or "=" in said[1] or re.search(r"[·・×*/]", said[1])
    return not (is_symbol_or_formula or _TELLS_THE_METHOD.search(sentence))
