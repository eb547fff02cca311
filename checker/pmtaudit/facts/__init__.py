"""Facts: small named functions that each measure one thing and say where in the input it came from.

No limit, level or wording of a rule stands here. Importing a module registers its facts.
"""

from pmtaudit.facts import apparatus, assessments, fields, integrity, items, moduli, pressures, procedure, schedule
from pmtaudit.facts.base import FACTS

__all__ = [
    "FACTS",
    "apparatus",
    "assessments",
    "fields",
    "integrity",
    "items",
    "moduli",
    "pressures",
    "procedure",
    "schedule",
]
