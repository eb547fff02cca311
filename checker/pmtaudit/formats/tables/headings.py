"""What a logger file's heading means. A name must match whole, so that a near miss is not misread."""

import re
from dataclasses import dataclass

from pmtaudit.parsing.numbers import plain
from pmtaudit.parsing.units import Dimension, dimension_of, spelling

DIMENSIONS: dict[str, Dimension] = {
    "time": "time",
    "clock": "time",
    "date": "time",
    "hold": "time",
    "pressure": "pressure",
    "pore_pressure": "pressure",
    "volume": "volume",
    "arms": "length",
    "radial": "length",
    "radius": "length",
    "diameter": "length",
    "diameter_change": "length",
}
DISPLACEMENTS = ("volume", "arms", "radial", "radius", "diameter", "diameter_change")

_WHICH = r"(no\.?|#|ch)?(\d{1,2}|[a-fxyz])"
_MOVEMENT = r"(disp(l|lacement)?|deflection|expansion|movement)"
_NAMES = {
    "time": r"t|time|elapsed(time)?|timeelapsed|testtime|(試験|測定|累積)?(経過)?時間|経過",
    "clock": r"clock(time)?|timeofday|timestamp|date[/&]?(and)?time|(測定|計測)?(時刻|日時)",
    "date": r"date|日付|年月日",
    "hold": r"hold(time)?|timein(step|hold)|保持時間",
    "pressure": r"p|(gauge|gage|applied|total|cell|probe|line|wall)?press(ure)?"
    r"|(載荷|測定|ゲージ|メーター?指示|指示|孔壁|測定管載荷|加圧)圧力?|圧力(計|値)?|荷重強度",
    "pore_pressure": r"u|pwp|pore(water)?press(ure)?|間[隙げ]き?水圧",
    "volume": r"δ?v|(injected|cell)?vol(ume)?(change|reading)?|(容積|体積)(変化量?|計読み)?|注(水|入)量",
    "arms": rf"(arms?|feeler|{_MOVEMENT}|radial|アーム|変位[計量]?|半径変位){_WHICH}({_MOVEMENT}|変位)?"
    r"|[xyz]方向(変位)?|arm",
    "radial": rf"[δd]r|(mean|average|avg)?(radial|wall|arm)?{_MOVEMENT}|(mean)?radial|radiuschange"
    r"|(平均)?(孔壁|半径方向|半径)?変位量?|半径(変化|増分)量?",
    "radius": r"r|(hole|cavity|probe|wall)?radius|(孔|孔壁)?半径",
    "diameter": r"(hole|cavity|probe)?dia(meter)?|直径|孔径",
    "diameter_change": rf"δd|diamet(er|ral)(change|{_MOVEMENT})|changeindiameter|(直径|孔径)(変化|変位|増分)量?",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _NAMES.items()}
_SYMBOL = re.compile(r"(?<=[^\x00-\x7f])(δ?[prvt]|d)$")  # as in 圧力 p
_STEP_TIME = re.compile(r"(?:\bat |\bafter )?(?<![\d/.])(\d{1,4}) ?(sec(?:onds)?\b|s\b|秒|min\b|分)(?:後|読み)?")
_CLOCK_FORM = re.compile(r"(y+[-/]m+[-/]d+ ?)?(h+:)?m+:s+|h+:m+")
_BRACKETED = re.compile(r"[(\[<〔【]([^()\[\]<>〔〕【】]*)[)\]>〕】]")


@dataclass(frozen=True, slots=True)
class Heading:
    """`seconds` is set for a column of the readings taken so long into each step."""

    text: str
    name: str
    unit: str
    role: str | None
    seconds: float | None = None


def squeezed(text: str) -> str:
    return re.sub(r"[\s_]+", "", plain(text).lower())


def read_heading(cells: list[str]) -> Heading:
    """`cells` are the column's cells in each row of the header, from the top."""
    parts = [part for part in dict.fromkeys(plain(cell)[:200] for cell in cells) if part.strip("-–—ー()[]")]
    text, unit, seconds = " ".join(parts), "", None
    words: list[str] = []
    for part in parts:
        part = part.lower().replace("_", " ")
        if step := _STEP_TIME.search(part):
            seconds = float(step[1]) * (60 if step[2] in ("min", "分") else 1)
            part = part.replace(step[0], " ")
        part, found = _without_unit(part, alone=bool(words))
        # Two units that differ are kept together, and so refused.
        differ = dimension_of(unit) and dimension_of(found) and spelling(unit) != spelling(found)
        unit = f"{unit}, {found}" if differ else found or unit
        words.append(part)
    name, lowest = squeezed("".join(words)), next((squeezed(word) for word in reversed(words) if word.strip()), "")
    role = _role(name) or _role(_SYMBOL.sub("", name)) or _role(lowest)
    if role is None and seconds is not None and name in ("", "reading", "readings", "読み", "読み値"):
        role = "volume" if dimension_of(unit) == "volume" else "radial"
    return Heading(text, name, unit, role, seconds)


def _role(name: str) -> str | None:
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(name)), None)


def _without_unit(text: str, alone: bool) -> tuple[str, str]:
    """Split off `(kPa)`, `[kPa]`, `/ kPa` or a last word that is a unit. Anything else in brackets may be one too."""
    if bracketed := _BRACKETED.findall(text):
        units = [inner.strip() for inner in bracketed if _is_unit(inner.strip())] or [bracketed[-1].strip()]
        return _BRACKETED.sub(" ", text), units[-1]
    text = text.strip()
    if alone and _is_unit(text):
        return "", text
    for gap in re.finditer(r"[ /,:]+|(?<=[^\x00-\x7f])(?=[a-z])", text):
        if gap.start() and _is_unit(text[gap.end() :]):
            return text[: gap.start()], text[gap.end() :]
    return text, ""


def _is_unit(text: str) -> bool:
    return bool(dimension_of(text) or _CLOCK_FORM.fullmatch(text))
