"""A simulator of pressuremeter tests, written without any of the code that it is used to test."""

from tests.support.simulator.contractor import probe_data, record, simulated_test
from tests.support.simulator.forward import WATER, Ground, Probe, Programme, Site, Untidiness
from tests.support.simulator.sites import HARD, KINDS, field_site, random_site, untidy_site

__all__ = [
    "HARD",
    "KINDS",
    "WATER",
    "Ground",
    "Probe",
    "Programme",
    "Site",
    "Untidiness",
    "field_site",
    "probe_data",
    "random_site",
    "record",
    "simulated_test",
    "untidy_site",
]
