"""Headings that could mean two things. The wrong one would give a wrong modulus, so the user is asked."""

import re

from pmtaudit.formats.tables.headings import squeezed
from pmtaudit.language.problems import Problem, excerpt
from pmtaudit.record.submission import FoundReadings

OUTER_AT_LEAST = 0.95  # of the uninflated probe's radius
_SAYS_OUTER = re.compile(r"外|孔壁|孔径|補正|outer|outside|external|wall|cavity|hole|corrected")
_GAUGE_SYMBOL = re.compile(r"(?<![a-z])rn(?![a-z])")  # a caliper's own reading, on the inside of its rubber


def doubt_about(found: FoundReadings, probe: dict[str, float]) -> Problem | None:
    """A caliper feels the inside of the rubber. Titles that give the rubber's area suggest that its column does too."""
    for column in found.columns:
        name = squeezed(column.heading)
        is_open = column.use == "readings" and column.role in ("radial", "radius") and column.known_by != "mapping"
        if not is_open or _SAYS_OUTER.search(name) or _is_as_large_as_the_probe(found, probe):
            continue
        if "rubber_area_cm2" in probe or (column.role == "radial" and _GAUGE_SYMBOL.search(name)):
            return Problem("inner-or-outer", column.location, {"name": excerpt(column.heading)})
    return None


def _is_as_large_as_the_probe(found: FoundReadings, probe: dict[str, float]) -> bool:
    radii, diameter = found.data.get("radius_mm"), probe.get("diameter_mm")
    return bool(radii and diameter and min(radii) >= OUTER_AT_LEAST * diameter / 2)
