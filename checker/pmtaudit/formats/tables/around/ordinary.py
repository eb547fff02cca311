"""The entries of a sheet that are known to state no result. A figure that is none of these has to be accounted for."""

import re

# Units of anything but a stress.
_UNIT = (
    r"[cmkμu]?m[23]?|cc|m?l|ft|in|inch(?:es)?|m?s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|days?|[ap]m|m?[va]|k?hz"
    r"|k?g|kn|°[cf]?|c|deg\w*|%|rpm|bits?|pages?|sheets?|steps?|cycles?|loops?|points?|readings?|rows?|blows?"
    r"|[度秒分時回年月日本段号孔頁枚点個名人台番]|ページ"
)
_UNIT_ALONE = re.compile(rf"(?i)[(\[]?(?:{_UNIT})(?:/(?:{_UNIT}))?[)\]]?")
_OPENS_WITH_UNIT = re.compile(rf"(?i)[ (\[]*(?:{_UNIT})(?:/(?:{_UNIT}))?(?![a-z\d/])")
_ENDS_WITH_UNIT = re.compile(rf"(?i)[(\[] ?(?:g\.?l\.? ?-? ?)?(?:{_UNIT})(?:/(?:{_UNIT}))?[ )\]]*$| [cm]?m[23]?$")

# What a label ends with, if its figure numbers something or measures something else than the ground's stiffness.
_NUMBERS_SOMETHING = (
    "no|nr|number|id|ref|reference|serial|s/n|code|job|contract|order|report|page|sheet|of|rev|revision|version|ver"
    "|issue|form|fig|figure|table|photo|appendix|section|clause|part|note|tel|phone|fax|box|suite|zip|postcode"
    "|test|run|stage|phase|step|loop|cycle|arm|axis|channel|ch|hole|borehole|bh|sample|point|reading|row|count|crew"
    "|probe|pump|logger|rig|cell|gauge|sensor|transducer|membrane|cable|model|type|class|grade|batch|lot|firmware"
    "|jgs|jis|iso|astm|bs|en|din|nf|ags|standard"
)
_MEASURES_SOMETHING = (
    "date|issued|time|year|duration|interval|rate|depth|level|elevation|height|length|diameter|dia|radius|thickness"
    "|volume|area|easting|northing|latitude|longitude|lat|lon|chainage|azimuth|dip|inclination|angle|temperature|temp"
    "|humidity|battery|voltage|rqd|tcr|scr|recovery|spt|density|weight|scale|strain|displacement|r2|correlation"
    "|january|february|march|april|may|june|july|august|september|october|november|december"
    "|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec"
)
_IN_JAPANESE = (
    "番号?|コード|ページ|頁|版|様式|図|表|写真|注|第|電話|〒|試験|孔名?|ループ|サイクル|回数?|[段点個本枚]数|型式?|形式"
    "|機種?|等級|区分|基準|規格|日時?|時[刻間]|年度?|令和|平成|間隔|速度|深[度さ]|水位|標高|高さ?|長さ?|径|厚さ?|[体容面]積"
    "|[緯経]度|座標|方位|角度?|[気水]温|[温湿]度|電圧|採取率|密度|重量|縮尺|ひずみ|変位量?|相関係数|決定係数"
)
_ORDINARY_LABEL = re.compile(
    rf"(?i)(?:(?<![a-z])(?:{_NUMBERS_SOMETHING}|{_MEASURES_SOMETHING})s?|{_IN_JAPANESE}|[#§])"
    r"(?: ?[a-zδ]{1,2}\d?(?<![a-z]{3}))?[ .:=-]*(?:\([^()]*\)?)?$"
)
# These are followed by names, which may hold any figure.
_NAMES_SOMETHING = re.compile(
    r"(?i)(?:(?:project|site|job|client|contractor|company|location|address|operator|weather|equipment|instrument"
    r"|probe|logger|software|file)(?: name)?|(?:調査|業務|工事)?件名|(?:調査|業務|工事|現場|会社)名|発注者|所在地|住所"
    r"|(?:調査|試験)?(?:場所|位置)|試験者|天[候気]|(?:使用|試験)機[器種]?)[ :]*"
)


def is_other_unit(text: str) -> bool:
    return bool(_UNIT_ALONE.fullmatch(text))


def has_other_unit(label: str, after: str) -> bool:
    """By the text on each side of a figure."""
    return bool(_OPENS_WITH_UNIT.match(after) or _ENDS_WITH_UNIT.search(label))


def is_ordinary_label(label: str) -> bool:
    return bool(_ORDINARY_LABEL.search(label[-60:]))


def heads_a_name(label: str) -> bool:
    return bool(_NAMES_SOMETHING.fullmatch(label))
