"""Words that speak of a result: they name one, put a value forward for use, scale one, or take one back."""

import re
from functools import lru_cache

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
