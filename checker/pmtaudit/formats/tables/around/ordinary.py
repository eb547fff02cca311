"""What shows a figure to be something else than a result.

Its form may prove it: a unit that is no stress's, a date, a code. Its place in a name, or its label, only makes it
likely. What none of these covers holds the verdict, so a gap here cannot let a result through.
"""

import re

from pmtaudit.formats.stated_text import ShownFigure

LONGEST_LABEL = 60  # letters before a figure that can bear on it
# Units of anything but a stress.
_UNIT = (
    r"[cmkμu]?m[23]?|m ?a?od|cc|m?l|ft|in(?! [a-z])|inch(?:es)?|m?s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|days?"
    r"|[ap]m|m?[va]|k?hz|k?g|kn|°[cf]?|c|deg\w*|%|rpm|bps|bits?|pages?|sheets?|steps?|cycles?|loops?|points?"
    r"|readings?|rows?|blows?|[度秒分時回年月日本段号孔頁枚点個名人台番型倍]|ページ"
)
_UNIT_ALONE = re.compile(rf"(?i)[(\[]?(?:{_UNIT})(?:/(?:{_UNIT}))?[)\]]?")
_OPENS_WITH_UNIT = re.compile(
    rf"(?i)(?: ?(?:[~〜x×]|to) ?[\d.]+)?[ (\[]*(?:{_UNIT})(?:/(?:{_UNIT}))?(?![a-z\d/])"  # a range shares its unit
)
_ENDS_WITH_UNIT = re.compile(rf"(?i)[(\[] ?(?:g\.?l\.? ?-? ?)?(?:{_UNIT})(?:/(?:{_UNIT}))?[ )\]]*$| [cm]?m[23]?$")

_MONTH = r"(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)(?:r?uary|ch|il|[ey]|ust|t|t?ember|ober)?\b\.?"
_YEAR = r"(?:19|20)\d\d"
_DATE = (
    rf"\b(?:\d\d?(?:st|nd|rd|th)?[ -])?{_MONTH}(?:[ -]\d\d?(?:st|nd|rd|th)?\b)?,?[ -]{_YEAR}\b|\b\d\d? {_MONTH}"
    rf"|(?:©|\(c\)|copyright) ?{_YEAR}|\b{_YEAR}([-/.]?)[01]\d\1[0-3]\d\b"
)
_ANGLE = r"\d{1,3} ?[°度] ?\d\d? ?['′分](?: ?[\d.]+)?"
_TELEPHONE = r"(?<![\d.])(?:\+\d{1,3}|\(?0\d{1,4})(?:[ ()-]{1,3}\d{1,6}){1,4}(?![\d.]| ?[kmg][pn])"
_GRID_POSITION = r"\b[\d.]{5,12} ?m?E[ ,;/]+[\d.]{5,12} ?m?N\b"
_FILE_NAME = r"(?<![\w-])[\w-]+\.[a-z][a-z\d]{2,3}$"
_PAGE_NUMBER = r"- ?\d\d? ?-$"
_FIXED_FORMS = re.compile("(?ia)" + "|".join([_DATE, _ANGLE, _TELEPHONE, _GRID_POSITION, _FILE_NAME, _PAGE_NUMBER]))
_GOES_ON_AS_CODE = re.compile(r"[a-z]{0,2}[-/:.+]\d|[a-z]\b|-[a-z]")
_OPENS_AS_CODE = re.compile(r"\w-$|[#§〒]$")

_NUMBER_SIGN = "no|nr|number|id|serial|s/n|code|page|jgs|jis|iso|astm|bs|en|din|^of|番号?|コード|第"
_NUMBERS_SOMETHING = (
    f"{_NUMBER_SIGN}|ref|reference|job|contract|order|project|report|certificate|sheet"
    "|rev|revision|version|issue|form|fig|figure|table|photo|section|clause|tel|phone|fax|box"
    "|test|run|stage|step|loop|cycle|arm|channel|ch|hole|borehole|sample|reading|row|crew"
    "|probe|pump|logger|rig|gauge|sensor|transducer|model|type|batch|firmware|standard"
    "|accreditation|(?:ukas|nata|accredited)(?: testing| calibration)? lab(?:oratory)?"
    "|ページ|頁|版|様式|図|表|写真|電話|試験|孔名?|ループ|サイクル|[回段点個本枚]数|型式?|機種?|規格"
)
# These are often written without their unit.
_MEASURES_SOMETHING = (
    "date|time|year|duration|interval|rate|depth|level|elevation|height|length|diameter|radius|volume|area"
    "|azimuth|dip|inclination|temperature|temp|humidity|battery|rqd|tcr|scr|recovery|spt|scale|strain|r2"
    "|日時?|時[刻間]|年度?|令和|平成|間隔|速度|深[度さ]|水位|標高|高さ?|長さ?|径|[体容面]積"
    "|方位|角度?|[気水]温|[温湿]度|電圧|採取率|縮尺|ひずみ|変位量?|相関係数|決定係数"
)
_POSITION = (
    r"eastings?|northings?|lat(?:itude)?|lon(?:g|gitude)?|chainage|co-?ordinates?|grid(?: ref\w*)?|[緯経]度|座標"
)
_LABEL_END = r"s?(?: ?[a-zδ]{1,2}\d?(?<![a-z]{3}))?[ .:=-]*(?:\([^()]*\)?)?$"  # perhaps a symbol, and a bracket
_ORDINARY_LABEL = re.compile(
    rf"(?i)(?:(?<![a-z])|(?=[^a-z]))(?:{_NUMBERS_SOMETHING}|{_MEASURES_SOMETHING}|{_POSITION}|[xy](?!\w)){_LABEL_END}"
)
_NUMBERED_THING = re.compile(rf"(?i)(?:(?<![a-z])|(?=[^a-z]))(?:{_NUMBERS_SOMETHING}){_LABEL_END}")
_QUALIFIER = re.compile(r"(?i)(?<=\w) (?:per|at|for|of|after|from) .*")
_POSITION_LABEL = re.compile(rf"(?i)(?:{_POSITION}){_LABEL_END}")

_SHARE = re.compile(
    r"(?i)\d ?(?:%|per ?cent|パーセント|割(?!れ))|[(\[]%[)\]] ?\d|(?<![\w./:-])([1-9]) ?[:/] ?(?!\1)[1-9](?![\w./:-])"
)
_MEASURED_AS_A_SHARE = re.compile(
    r"(?i)\b(?:rqd|[ts]cr|recovery|strain|humidity|battery|(?:water|moisture|fines) content|porosity|saturation"
    r"|(?:flush|water) returns?|accuracy|gradient|page|sheet|scale)\b"
    r"|rqd|採取率|ひずみ|歪|湿度|含水[比率]|含有率|間隙率|飽和度|精度|ページ|頁|縮尺|ε"
)
_REMARKS = re.compile(r"(?i)remark|note|comment|備考|注|特記|記事|所見|摘要|コメント|メモ|※")
_PROPER_NOUN = re.compile(r"(?:(?<![A-Za-z])[A-Z][A-Za-z&.'-]+|[\u30a1-\u30ff\u4e00-\u9fff]+)$")
_SURELY_A_NAME = re.compile(r"[A-Z]{2,5}|[\u30a1-\u30ff]+")  # an acronym, or a foreign word
_PARTICIPLE = re.compile(r"(?i)[a-z]{4}ed$")  # Corrected 260
_ACRONYM_FIRST = re.compile(r"\b[A-Z]{3,5} [A-Z][a-z]+$")  # UKAS Lab 1489
_OPENS_A_NAME = re.compile(r",? [A-Z][a-z]+ [A-Z][a-z]")  # 120 High Street


def is_other_unit(text: str) -> bool:
    return bool(_UNIT_ALONE.fullmatch(text))


def has_other_unit(figure: ShownFigure) -> bool:
    return not figure.is_pressure and bool(_OPENS_WITH_UNIT.match(figure.after) or _ENDS_WITH_UNIT.search(figure.label))


def has_unknown_share(text: str) -> bool:
    """A percentage or a ratio that is not said to be of something else, and so may be of a result."""
    found = _SHARE.search(text)
    is_a_page_number = found and found[1] and found[0] == text
    return bool(found and not is_a_page_number and not _MEASURED_AS_A_SHARE.search(text))


def heads_a_row(label: str) -> bool:
    """As "Depth (m)" or "Coordinates" does, where any other label has only the next figure."""
    return bool(_ENDS_WITH_UNIT.search(label) or _POSITION_LABEL.search(label))


def without_fixed_forms(text: str) -> str:
    """Less dates, angles, telephone numbers and the like, whose form no result has."""
    return _FIXED_FORMS.sub(";", text)


def is_part_of_a_code(figure: ShownFigure) -> bool:
    """Joined to other letters or figures, or with a leading zero."""
    is_padded = re.match(r"0\d", figure.digits)
    return bool(is_padded or _GOES_ON_AS_CODE.match(figure.after) or _OPENS_AS_CODE.search(figure.label))


def is_numbered(label: str) -> bool:
    """It ends with a word that says outright that a number follows, and no quantity."""
    return bool(re.search(rf"(?i)(?:(?<![a-z])|(?=[^a-z]))(?:{_NUMBER_SIGN})[ .:]*$", label))


def names_something_numbered(label: str) -> bool:
    """Such as a test or a revision, without saying outright that its number follows."""
    return bool(_NUMBERED_THING.search(label[-LONGEST_LABEL:])) and not is_numbered(label)


def has_ordinary_label(label: str) -> bool:
    """By its head: "depth at start" is a depth, and "Em at depth" is none."""
    head = _QUALIFIER.sub("", label)
    return is_numbered(label) or bool(_ORDINARY_LABEL.search(head[-LONGEST_LABEL:]))


def is_part_of_a_name(figure: ShownFigure, label: str, value: str, is_near: bool) -> bool:
    """A whole number that goes with a proper noun, as in `Rig: Comacchio 305`.

    Something else must be the `label`, since `Steifigkeit 260` has the same form. So has `Prefer 260`, and
    so near a result one capitalised word is not enough under a label that is not known.
    """
    found = re.search(rf"(?<![\d.,]){re.escape(figure.digits)}(?!\d)", value)
    if found is None or not figure.digits.isdigit() or figure.is_assigned:
        return False
    before = value[: found.start()].rstrip()[-LONGEST_LABEL:]
    if _OPENS_A_NAME.match(value, found.end()):
        return True
    noun = _PROPER_NOUN.search(before)
    if noun is None or _PARTICIPLE.search(noun[0]):
        return False
    lead = before[: noun.start()].rstrip()
    if re.search(r"\b[a-z]+$", lead) or re.match(r" [A-Z][a-z]{3}", value[found.end() :]):
        return True  # its capital is not that of a sentence's or a label's first word
    if _ACRONYM_FIRST.search(before):
        return True
    if _REMARKS.search(f"{label} {lead}"):
        return bool(_SURELY_A_NAME.fullmatch(noun[0]))
    if is_near and not lead and noun[0].isascii() and noun[0].istitle():
        return has_ordinary_label(label)
    return bool(label or ":" in lead or has_ordinary_label(lead) or not lead.isascii())
