"""Facts about the results that a test states."""

from pmtaudit.facts.stated import claims, exclusions, moduli, plausibility, pressures, ranges, strengths  # noqa: F401
