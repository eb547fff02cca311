"""Facts: small named functions that each measure one thing and say where in the input it came from.

No limit, level or wording of a rule stands here. Importing a module registers its facts.
"""

from pmtaudit.facts import (  # noqa: F401
    apparatus,
    assessments,
    consistency,
    fields,
    integrity,
    items,
    procedure,
    schedule,
    stated,
)
from pmtaudit.facts.base import FACTS

__all__ = ["FACTS"]
