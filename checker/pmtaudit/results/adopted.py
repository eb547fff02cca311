"""A reviewer's adopted values beside those that they replace, as the desk and the audit report both list them."""

from dataclasses import dataclass

from pmtaudit.language.words import Words, figure, unit_of
from pmtaudit.record.quantities import INITIAL, LIMIT, P0, YIELD, YOUNG
from pmtaudit.results.design import stated_values
from pmtaudit.results.result import ClaimPlace, DesignValues, TestResult

DIGITS = 4  # as a finding prints a value

Figures = dict[tuple[str, int | None], tuple[str, float, ClaimPlace | None]]


@dataclass(frozen=True)
class AdoptedLine:
    label: str
    adopted: str
    place: str
    replaced: str


def adopted_lines(test: TestResult, words: Words) -> list[AdoptedLine]:
    """A stated value that the reviewer did not read again is listed too, since it does not go to the designer."""
    if not (test.adoption and test.adoption.values):
        return []
    adopted, stated = _figures(test.adoption.values, words), _figures(stated_values(test), words)
    return [
        AdoptedLine(
            label,
            figure(adopted[key][1], DIGITS) if key in adopted else "–",
            place_in_words(adopted[key][2], words) if key in adopted else "",
            figure(stated[key][1], DIGITS) if key in stated else "–",
        )
        for key, (label, _, _) in (adopted | {key: stated[key] for key in stated if key not in adopted}).items()
    ]


def _figures(values: DesignValues, words: Words) -> Figures:
    def plain(name: str) -> Figures:
        value = getattr(values, name)
        return (
            {} if value is None else {(name, None): (f"{words.field(f'values.{name}')} ({unit_of(name)})", value, None)}
        )

    def moduli(*, initial: bool) -> Figures:
        return {
            (each.kind.removesuffix("-secant"), each.loop): (
                f"{words('report', f'stretch.{each.kind}', number=each.loop)} G (MPa)",
                each.shear_modulus_mpa,
                each.place,
            )
            for each in values.moduli
            if (each.kind == INITIAL.name) == initial
        }

    first_loading = plain(P0.name) | moduli(initial=True) | plain(YOUNG.name)
    return first_loading | plain(YIELD.name) | plain(LIMIT.name) | moduli(initial=False)


def place_in_words(place: ClaimPlace | None, words: Words) -> str:
    if place is None:
        return ""
    first, last = place.readings
    return words("claims", "place", first=first, last=last, construction=words.choice(place.construction))
