"""What the columns of a readings table can be, and the words and symbols that name each."""

import re
from dataclasses import dataclass

from pmtaudit.parsing.units import dimension_of
from pmtaudit.record.readings import Role as Role


@dataclass(frozen=True, slots=True)
class Meaning:
    """`names` must match a whole name, lower-case and without spaces. A column times `factor` is its `series`."""

    unit: str
    names: str
    series: str = ""
    factor: float = 1.0


_WHICH = r"(no|#|ch)?(\d{1,2}|[a-fxyz])"
_MOVEMENT = r"(disp(l|lacement)?|deflection|deformation|expansion|movement)"
_PRESSURE = r"press?(ure)?"
_VOLUME = r"(vol(ume)?|v)"
_MEAN = r"(mean|average|avg|ave)"
_RUBBER = r"(ゴム(チューブ)?の?|rubber|membrane|packer)"
_RADIUS = r"(rad(ius)?|r)"

# In order: a name has the first role that it matches.
MEANINGS: dict[Role, Meaning] = {
    "step": Meaning(
        "",
        r"no|#|n°|(load(ing)?)?(step|stage)(no|number)?|record|index|seq|(測定|載荷|荷重)?(段階|番号|ステップ)(no|番号)?|段",
    ),
    "time": Meaning(
        "s",
        r"t|(elapsed|pass(ed)?|test|total|run(ning)?|cumulative)?time(elapsed)?|elapsed"
        r"|(試験|測定|計測|累積|累計|載荷)?(経過)?時間|経過",
        "time_s",
    ),
    "clock": Meaning(
        "s",
        r"clock(time)?|timeofday|timestamp|starttime|date[/&]?(and)?time|(測定|計測|開始|載荷)?(時刻|日時)",
        "time_s",
    ),
    "date": Meaning("s", r"date|日付|(測定|試験)?(年月)?日"),
    "hold": Meaning(
        "s", r"hold(ing)?(time)?|timein(step|hold)|steptime|(圧力|荷重)?保持時間|(段階|ステップ)内(経過)?時間", "hold_s"
    ),
    "net_pressure": Meaning(
        "MPa",
        rf"pe|p['′]|pcorr?|(corr(ected)?|effective|net)(wall|cell)?({_PRESSURE}|p)|{_PRESSURE}corr(ected)?"
        r"|(有効|実効|正味|補正(後|済み?)の?)(孔壁|載荷|セル)?水?圧力?|測定管載荷圧?力?|孔壁有効圧力?",
        "pressure_mpa",
    ),
    "correction": Meaning("MPa", rf"pg-ps|({_PRESSURE})?correction|補正(圧力?|値|量)?|圧力補正[値量]?"),
    "membrane": Meaning("MPa", rf"pg|{_RUBBER}(reaction|resistance|correction|反力|張力|抵抗|補正)値?|{_PRESSURE}loss"),
    "head": Meaning("MPa", rf"ps|(hydro)?static(head|{_PRESSURE})|(water)?head|静水圧(補正)?|水頭[圧差]?(補正)?"),
    "guard": Meaning("MPa", rf"(guard(cells?)?|gas)({_PRESSURE}|p)?|(ガード(セル)?|ガス)(圧力?)?"),
    "pressure": Meaning(
        "MPa",
        rf"p[mr]?|((gauge|gage|applied|total|main|central|cell|probe|line|wall|water|oil|pump|inflation|loading){{0,2}})"
        rf"{_PRESSURE}(gauge|applied)?|(main|central)(cell)?|メイン(セル)?|メーター?(指示)?"
        r"|(載荷|ゲージ|メーター?|指示|孔壁|加圧|メイン|主|測定|セル|ポンプ|プローブ|ゾンデ|送){1,3}[水油]?圧力?"
        r"|(圧力計?|[油水内]圧)(指示)?|荷重強度|載荷応力",
        "pressure_mpa",
    ),
    "pore_pressure": Meaning("MPa", rf"u|pwp|pore(water)?{_PRESSURE}|間[隙げ]き?水圧", "pore_pressure_mpa"),
    "creep": Meaning("", rf"δh|creep({_VOLUME}|{_MOVEMENT})?|クリープ(変[位形化]|[体容]積)?量?"),
    "net_volume": Meaning(
        "cm3", rf"vcorr?|(corr(ected)?|net){_VOLUME}|補正(後|済み?)?の?(容積|体積|注[水入])(変化)?量?", "volume_cm3"
    ),
    "volume": Meaning(
        "cm3",
        rf"δ?v[mr]?|(injected|main|cell|water|total|probe){{0,2}}{_VOLUME}(change|injected)?|volumeter"
        r"|(メイン)?(セル)?(容積|体積)(変化量?|計)?|(累[計積])?(注[水入]|送水|圧入)水?量|水量|ボリューム?メーター?",
        "volume_cm3",
    ),
    "level": Meaning(
        "cm",
        r"hm?['′]?(-h[0o])?|standpipe(water)?(level)?|(water)?level|(スタンドパイプ|水位計|タンク)内?の?(水位)?(変化|低下)?量?"
        r"|水位(変化|低下)?量?",
        "level_cm",
    ),
    "inner_radius": Meaning(
        "mm",
        rf"rin?|{_RUBBER}?(inner|internal|inside){_RUBBER}?{_RADIUS}|{_RUBBER}?内[側面部]?の?半径"
        rf"|{_RUBBER}?半径内[側面部]?|{_RADIUS}(inner|internal|inside)",
        "inner_radius_mm",
    ),
    "inner_diameter": Meaning(
        "mm", rf"{_RUBBER}?((inner|internal|inside)dia(meter)?|内[側面]?直?径)", "inner_radius_mm", 0.5
    ),
    "arms": Meaning(
        "mm",
        rf"(arms?|feeler|caliper|{_MOVEMENT}|radial|アーム|キャリパー?|変位[計量]?|半径変位){_WHICH}({_MOVEMENT}|変位)?"
        r"|[xyz]方向(変位)?|arm",
    ),
    "radial": Meaning(
        "mm",
        rf"[δd]r|{_MEAN}?(radial|wall|arm)?{_MOVEMENT}|{_MEAN}?radial|radius(change|increase)|changeinradius"
        r"|(平均)?(孔壁|半径方向|半径)?変[位形]量?|半径の?(変化|増分|増加)量?",
        "radial_mm",
    ),
    "radius": Meaning(
        "mm",
        rf"r|ro|rout|({_MEAN}|(bore)?hole|cavity|probe|wall|{_RUBBER})?(outer|external|outside)?{_RUBBER}?{_RADIUS}"
        rf"|(平均|孔壁?|測定管|プローブ|ゾンデ|{_RUBBER})?(外[側面周]?の?)?半径(外[側面周]?)?",
        "radius_mm",
    ),
    "diameter": Meaning(
        "mm",
        rf"((bore)?hole|cavity|probe|outer|external|outside)?dia(meter)?|{_RUBBER}?(外[側面]?直?径|直径)|孔径",
        "radius_mm",
        0.5,
    ),
    "diameter_change": Meaning(
        "mm",
        rf"δd|diamet(er|ral)(change|{_MOVEMENT})|changeindiameter|(直径|孔径)(変化|変位|増分)量?",
        "radial_mm",
        0.5,
    ),
}
PRESSURES: tuple[Role, ...] = ("pressure", "net_pressure")
TIMES: tuple[Role, ...] = ("time", "clock", "hold")
# Readings in an instrument's own terms, which are used only where the table has none of the others.
INSTRUMENTS_OWN: tuple[Role, ...] = ("level", "inner_radius", "inner_diameter")
MOVEMENTS: tuple[Role, ...] = ("volume", "arms", "radial", "radius", "diameter", "diameter_change")
DISPLACEMENTS: tuple[Role, ...] = (*MOVEMENTS, "net_volume", *INSTRUMENTS_OWN)

_PATTERNS = {role: re.compile(meaning.names) for role, meaning in MEANINGS.items()}
_FILLER = re.compile(
    r"readings?|measured|observed|raw|values?|の?(読み?取?り?|測定|計測|実測|指示)値|の?読み|^実測|値$"
)
# In order, as above.
_TELLTALES: dict[Role, str] = {
    "hold": r"保持|段階|ステップ|hold|step",
    "time": r"時間|経過|time|elapsed",
    "guard": r"ガード|ガス|guard|gas",
    "membrane": r"ゴム|membrane|rubber",
    "pressure": r"圧|荷重|press",
    "volume": r"[体容]積|水量|注[水入]|膨張|ビュレット|読み|vol|burette|inject|reading",
    "level": r"スタンド|水位|standpipe",
    "inner_radius": r"内.{0,2}半径|(inner|internal|inside).*radius",
    "diameter_change": r"(直径|孔径|diamet).*(変|増|change|disp)",
    "radial": r"変位|膨張量|半径.*(変化|増)|displ|expansion|radius.*change",
    "radius": r"半径|radius",
}
# Results, constants, corrections and other instruments' readings.
_NO_READING = re.compile(
    r"降伏|初期|極限|最[大小]|中間|係数|設計|補正|有効|間隙|静水|水頭|大気|差|クリープ|孔内水|地下水|沈下|鉛直|軸|増分圧|率|速度"
    r"|yield|initial|limit|max|min(?!g)|modul|design|corr|loss|effective|net|pore|static|atmos|air|back|diff|creep|ground"
    r"|vertical|axial|rate|range|increment|supply|target"
)


def role_of(name: str) -> Role | None:
    """Words that add nothing, such as "reading" or 読み, may stand anywhere in the name."""
    for each in dict.fromkeys((name, _FILLER.sub("", name))):
        if role := next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(each)), None):
            return role
    return None


def says_nothing(name: str) -> bool:
    return not _FILLER.sub("", name)


def likely_role(name: str, unit: str) -> Role | None:
    """For a name that is not known whole: by the kind of its unit, and a word in it that leaves little doubt."""
    if _NO_READING.search(name):
        return None
    alike = (role for role in _TELLTALES if dimension_of(MEANINGS[role].unit) == dimension_of(unit))
    return next((role for role in alike if re.search(_TELLTALES[role], name)), None)
