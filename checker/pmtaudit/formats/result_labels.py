"""Whether a result's label is understood whole, so that the figure under it is this test's own.

"Previous test: modulus E" names a modulus too. A word that is missing here leaves a claim unchecked, and passes none.
"""

import re

from pmtaudit.parsing.numbers import plain

_ENGLISH = (
    # The names of results, and how they are found.
    "modul(?:us|i)|deformation|deformability|young|elastic(?:ity)?|shear|stiffness|rigidity|coefficient|secant|tangent"
    "|initial|first|second|third|(?:un|re)?load(?:ing)?|loop|cycle|virgin|linear|straight|part|slope|chord|fit(?:ted)?"
    "|yield|limit|pressure|stress|point|earth|rest|situ|horizontal|lateral|net|effective|total|corrected|curve|hold"
    "|undrained|strength"
    # Words that present one as the test's own.
    "|m[eé]nard|pressuremeter|pressiometric|dilatometer|(?:bore)?hole|rock|mass|soil|ground|test|this|result|value"
    "|summary|data|sheet|report(?:ed)?|measured|calculated|computed|derived|obtained|determined|interpreted|adopted"
    "|final|mean|average|remark|note|comment|analysis|interpretation|depth|unit|approx|about|gives?|gave"
    "|the|an?|of|at|in|is|was|as|for|from|and|no|bgl|gl|pmt|llt|sbp|hpd|ur|sec|tan|min|[cm]m|[kmg]?pa|[km]n|kgf|bar|psi"
)
_JAPANESE = (
    "変形|弾性|係数|ヤング|せん断|剪断|剛性|割線|接線|初期|初回|処女|除荷|再?載荷|繰り?返し?|ループ|サイクル|直線|区間|勾配"
    "|降伏|極限|限界|静止|土圧|圧力?|応力|有効|補正後?|孔内|水平|方向|地盤|岩盤|メナール|プレッシャーメーター?|曲線|保持"
    "|非排水|強[さ度]"
    "|試験|測定|実測|計算|算[出定]|解析|整理|結果|成果|採用|報告|平均|今回|一覧|総括|備考|記事|特記事項|深度|単位|項目|記号"
    "|による|から|より|求めた|得られた|および|及び|この|[のはがを本率値点部時第回目注約表]"
)
_SYMBOL = r"[a-z](?:[a-z\d]\d?)?|[eg](?:ur|sb|llt|pmt|max|sec|tan)|plm"
_KNOWN = re.compile(rf"(?<![a-z])(?:(?:{_ENGLISH})s?|{_SYMBOL})(?![a-z])|{_JAPANESE}|[α-ω]")
# These disown a result even from the far side of another figure, or from the line above.
_OF_ANOTHER = re.compile(
    r"(?i)\b(?:previous|earlier|former|last (?:year|test)|neighbou?r\w*|adjacent|nearby|an?other (?:test|hole|site)"
    r"|specified|required|target|expected|typical|example|for (?:comparison|reference))\b"
    r"|前回|前年|既往|過年|隣[接の]|近傍|[他別]孔|目標|規格値|要求|想定|参考|記[入載]例"
)


def is_understood_whole(label: str) -> bool:
    return not any(char.isalpha() for char in _KNOWN.sub("", plain(label).lower()))


def speaks_of_another(text: str) -> bool:
    """Of another test than this one, or of a value that was not measured."""
    return bool(_OF_ANOTHER.search(text))
