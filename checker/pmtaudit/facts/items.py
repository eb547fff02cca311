"""Facts that say whether an item of the report is there (clause 6), where no single field does."""

from pmtaudit.analysis.recomputation import GAUGES, Lacking
from pmtaudit.analysis.subjects import Site, TestSubject
from pmtaudit.facts.apparatus import used_calibration
from pmtaudit.facts.base import NotApplicable, Observation, Observations, Phrase, fact, given
from pmtaudit.language.problems import escape_pointer


@fact(kind="flag")
def hole_position(subject: TestSubject) -> Observation:
    place = subject.borehole.location
    if place.description is None and None in (place.latitude, place.longitude):
        raise Lacking("borehole.location")
    return Observation(True, f"{subject.borehole_pointer}/location")


@fact(kind="flag")
def core_taken(subject: TestSubject) -> Observation:
    ground = subject.test.ground
    if subject.site.submission.holds is not None:
        given(ground.inspected_by, "ground.inspected_by")
    return Observation("core" in ground.inspected_by or ground.rqd_percent is not None, f"{subject.pointer}/ground")


@fact(kind="flag", many=True)
def gauge_instruments(subject: TestSubject) -> Observations:
    for kind in GAUGES:
        calibration, pointer = used_calibration(subject, kind)
        yield Observation(True, pointer) if calibration.instrument else Lacking(f"{kind}:calibration.instrument")


@fact(kind="flag")
def readings_given(subject: TestSubject) -> Observation:
    if not (subject.test.readings.pressure_mpa and subject.test.readings.has_displacement):
        raise Lacking("test.readings")
    return Observation(True, f"{subject.pointer}/readings")


@fact(kind="flag")
def initial_size_reported(subject: TestSubject) -> Observation:
    given(subject.test.reported.r0_mm or subject.test.reported.v0_cm3, "derived.initial-size")
    return Observation(True, f"{subject.pointer}/reported")


@fact(kind="flag")
def shear_modulus_reported(subject: TestSubject) -> Observation:
    if all(modulus.shear_modulus_mpa is None for modulus in subject.test.reported.moduli):
        raise Lacking("reported.moduli")
    return Observation(True, f"{subject.pointer}/reported/moduli")


@fact(kind="flag")
def initial_modulus_reported(subject: TestSubject) -> Observation:
    """Not applicable where the curve gives none, or no modulus at all is reported."""
    found, stated = subject.recomputed.interpretation, subject.test.reported.moduli
    kinds = {modulus.kind for modulus in stated if modulus.shear_modulus_mpa is not None}
    if not (found and found.initial and kinds):
        raise NotApplicable
    if "initial-tangent" not in kinds:
        raise Lacking("derived.initial-modulus", place=f"{subject.pointer}/reported/moduli")
    return Observation(True, f"{subject.pointer}/reported/moduli")


@fact(kind="flag", many=True)
def modulus_ranges(subject: TestSubject) -> Observations:
    for index, modulus in enumerate(subject.test.reported.moduli):
        missing = [
            f"modulus.{name}" for name in ("pressure_range_mpa", "strain_range_percent") if not getattr(modulus, name)
        ]
        pointer = f"{subject.pointer}/reported/moduli/{index}"
        yield Lacking(*missing, place=pointer) if missing else Observation(True, pointer)


@fact(scope="submission", kind="flag", many=True)
def meets_client_schema(site: Site) -> Observations:
    if site.client_schema is None:
        return
    data = site.submission.record.model_dump(mode="json", by_alias=True, exclude_unset=True)
    faults = site.client_schema.faults(data)
    for path, message in faults:
        pointer = "".join(f"/{escape_pointer(part)}" for part in path)
        yield Observation(False, pointer, Phrase("schema-fault", {"pointer": pointer or "/", "message": message}))
    if not faults:
        yield Observation(True, "")
