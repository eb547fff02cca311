"""How each element of an XML data sheet's rows was read, as the columns of a table are given in the result."""

from collections.abc import Iterator
from dataclasses import dataclass

from pmtaudit.formats.delivery.elements import KILO
from pmtaudit.parsing.xml_tree import Element
from pmtaudit.record.submission import ColumnUse

MM_PER_CM = 10.0
Key = tuple[str, float | None]  # an element's name, and its time into the step

# Each element's role, the unit that the format gives it, and the factor to the record's.
_ELEMENTS = {
    "メーター指示圧力": ("pressure", "kN/m2", KILO),
    "メータ指示圧力": ("pressure", "kN/m2", KILO),
    "補正圧力": ("correction", "kN/m2", KILO),
    "測定管載荷圧力": ("net_pressure", "kN/m2", KILO),
    "Hm": ("level", "cm", 1.0),
    "H": ("level", "cm", 1.0),
    "ΔH": ("creep", "cm", 1.0),
    "Vm": ("volume", "cm3", 1.0),
    "V": ("net_volume", "cm3", 1.0),
    "T": ("net_volume", "cm3", 1.0),
    "ΔV": ("creep", "cm3", 1.0),
    "r": ("radius", "cm", MM_PER_CM),
    "Δr": ("radial", "cm", MM_PER_CM),
}


@dataclass(frozen=True, slots=True)
class Taken:
    """The series that an element gives, and by what further step."""

    series: str
    conversion: str | None = None


def sheet_columns(rows: list[Element], taken: dict[Key, Taken], checked: set[str]) -> list[ColumnUse]:
    """One for each element that any row fills, placed at the first that does."""
    first: dict[Key, Element] = {}
    for row in rows:
        for key, element in _cells(row):
            first.setdefault(key, element)
    return [_use(element, key[1], taken.get(key), element.name in checked) for key, element in first.items()]


def _cells(row: Element) -> Iterator[tuple[Key, Element]]:
    for child in row.children:
        if child.name == "スタンドパイプ読み":
            readings = (each for each in child.texts() if each.name != "秒")
            yield from (((each.name, child.number_of("秒")), each) for each in readings)
        elif child.children:
            yield from _cells(child)
        elif child.text:
            yield (child.name, None), child


def _use(element: Element, seconds: float | None, taken: Taken | None, is_checked: bool) -> ColumnUse:
    role, unit, factor = _ELEMENTS.get(element.name, (None, None, None))
    return ColumnUse(
        heading=element.name,
        location=element.location,
        use="readings" if taken else "arithmetic" if is_checked else "unused",
        role=role,
        known_by="heading" if role else None,
        unit=unit,
        seconds=seconds,
        series=taken.series if taken else None,
        factor=factor if taken else None,
        conversion=taken.conversion if taken else None,
    )
