"""A boring log: its pressuremeter results, the hole's length, and its penetration tests."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from statistics import median

from pmtaudit.formats.delivery.elements import KILO, depth_of, detail, is_not_given, metres
from pmtaudit.formats.delivery.method import names_a_jack
from pmtaudit.formats.delivery_files import names_a_pressuremeter
from pmtaudit.formats.stated_text import Results, moduli_in
from pmtaudit.language.problems import BadValue, Location, Problem, excerpt
from pmtaudit.parsing.numbers import is_number, parse_number, plain, printed_rounding
from pmtaudit.parsing.units import converted
from pmtaudit.parsing.xml_tree import Element
from pmtaudit.record.quantities import P0, SECANT, TANGENT, YIELD, YOUNG
from pmtaudit.record.stated import StatedResult
from pmtaudit.record.submission import BoringLog, Depth, Penetration

_ENTRIES = ("孔内水平載荷試験", "孔内載荷試験")
_FIELDS = {
    "初期圧": P0,
    "降伏圧": YIELD,
    "変形係数": YOUNG,
    "割線弾性係数": SECANT,
    "接線弾性係数": TANGENT,
}
_DESCRIPTIVE = ("試験深度", "試験方法コード", "試験方法", "載荷パターン")
_OTHER_TESTS = re.compile(
    r"平板|検層|弾性波|速度|貫入|コーン|サウンディング|せん断試験|[一三]軸|圧縮|圧密|杭|室内|N値|(?<![A-Z])(PS|CPT|SPT|FWD|CBR)"
)
FULL_DRIVE_CM = 30.0
REFUSAL_BLOWS = 50


@dataclass(frozen=True)
class LogEntry:
    """One test. `sources` has its results as often as the log gives them: in its own fields, and as free text."""

    depth: Depth | None
    location: Location
    sources: list[Results] = field(default_factory=list)
    is_jack: bool = False


@dataclass(frozen=True)
class Log:
    """`mentions` are the moduli that stand outside the `entries`' results, and may be a pressuremeter's.

    `header` is the log without its strata and tests, which take most of the memory.
    """

    name: str
    header: Element
    entries: list[LogEntry]
    described: BoringLog
    mentions: list[StatedResult]

    @property
    def hole(self) -> str | None:
        return self.header.text_of("ボーリング名")


def read_log(name: str, root: Element, notices: list[Problem]) -> Log:
    in_fields = list(_entries_in_fields(root))
    entries = [*in_fields, *_entries_in_free_text(root, in_fields)]
    length = root.first("総掘進長", "総削孔長")
    described = BoringLog((length or root).location, detail(length, metres, notices) or None, _penetrations(root))
    header = replace(root, children=[child for child in root.children if child.name != "コア情報"])
    return Log(name, header, entries, described, list(_mentions(root)))


def _entries_in_fields(root: Element) -> Iterator[LogEntry]:
    for entry in root.all(*_ENTRIES):
        depth, results = depth_of(entry, f"{entry.name}_試験深度", "", ""), _results(entry)
        if (depth and depth.value) or results.values or any(other.value for other in results.others):
            yield LogEntry(depth, entry.location, [results], names_a_jack(entry.text_of(f"{entry.name}_試験方法")))


def _entries_in_free_text(root: Element, in_fields: list[LogEntry]) -> Iterator[LogEntry]:
    """Among the other in-situ tests. A line that repeats one of `in_fields` is added to that one's sources."""
    for entry in root.all("その他原位置試験"):
        if names_a_pressuremeter(_text_of(entry)):
            depth = depth_of(entry, "", "その他原位置試験_上端深度", "その他原位置試験_下端深度")
            text = entry.first("その他原位置試験_試験結果")
            results = Results().read(text.text, text.location, "results") if text else Results()
            if same := _entry_within(entry, in_fields):
                same.sources.append(results)
            else:
                yield LogEntry(depth, entry.location, [results], names_a_jack(entry.text_of("その他原位置試験_試験名")))


def _text_of(element: Element) -> str:
    return " ".join(each.text for each in element.texts())


def _mentions(element: Element) -> Iterator[StatedResult]:
    """In a test's description, in a note about a pressuremeter, or under a test whose name does not rule one out."""
    for child in element.children:
        if child.name in _ENTRIES:
            texts = [each for each in child.children if each.name.partition("_")[2] in _DESCRIPTIVE]
        elif child.name == "その他原位置試験":
            is_settled = names_a_pressuremeter(_text_of(child)) or _OTHER_TESTS.search(plain(_text_of(child)))
            texts = [] if is_settled else child.children
        else:
            texts = [child] if len(child.text) > 7 and names_a_pressuremeter(child.text) else []
            yield from _mentions(child) if child.children else ()
        for each in texts:
            yield from moduli_in(each.text, each.location)


def _entry_within(other: Element, entries: list[LogEntry]) -> LogEntry | None:
    """The entry that a line among the other in-situ tests repeats."""
    ends = [end.value for name in "上下" if (end := depth_of(other, f"その他原位置試験_{name}端深度", "", ""))]
    within = (e for e in entries if ends and e.depth and min(ends) - 0.01 < e.depth.value < max(ends) + 0.01)
    return min(within, key=lambda e: abs(e.depth.value - sum(ends) / len(ends)) if e.depth else 0, default=None)


def _results(entry: Element) -> Results:
    results = Results()
    for child in entry.children:
        label = child.name.partition("_")[2]
        if label in _DESCRIPTIVE or not re.search(r"\d", plain(child.text)) or is_not_given(child.text):
            continue
        if label not in _FIELDS or not is_number(child.text):
            results.read(f"{label}={child.text}", child.location, "remarks")
            continue
        try:
            number = parse_number(child.text, ".")
        except BadValue:
            results.others.append(StatedResult(label, excerpt(child.text), "kN/m²", child.location))
            continue
        if number:
            rounding = printed_rounding(plain(child.text).replace(",", "")) * KILO
            results.values[_FIELDS[label]] = StatedResult(
                label, converted(number, KILO), "MPa", child.location, _FIELDS[label], rounding, on_sheet=True
            )
        elif _FIELDS[label] is YOUNG:  # elsewhere 0 is the format's only way to say "not measured"
            results.others.append(StatedResult(label, 0.0, "kN/m²", child.location))
    return results


def _penetrations(root: Element) -> tuple[Penetration, ...]:
    drives = []
    for test in root.all("標準貫入試験"):
        depth, blows, driven = (
            detail(test.first(f"標準貫入試験_{name}"), parse_number, [])
            for name in ("開始深度", "合計打撃回数", "合計貫入量")
        )
        if (
            depth is not None
            and blows is not None
            and blows >= 0
            and (driven is None or driven > 0 or (driven == 0 and blows >= REFUSAL_BLOWS))
        ):
            drives.append((depth, blows, driven, test.location))
    # Penetration is in cm, and in mm from version 4.00. A drive that was not refused shows which, whatever is declared.
    full = [driven for _, blows, driven, _ in drives if driven and blows < REFUSAL_BLOWS]
    in_mm = median(full) >= 5 * FULL_DRIVE_CM if full else root.attributes.get("DTD_version", "") >= "4"
    whole = FULL_DRIVE_CM * (10 if in_mm else 1)
    return tuple(
        Penetration(depth, round(blows * whole / (driven or whole), 3), where) for depth, blows, driven, where in drives
    )
