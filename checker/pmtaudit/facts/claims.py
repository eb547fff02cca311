"""Facts about whether everything that a submission states was read, and met by a rule."""

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.stated_results import stated_results
from pmtaudit.analysis.subjects import Site, TestSubject
from pmtaudit.facts.base import Observation, Observations, fact
from pmtaudit.language.problems import Problem


@fact(kind="flag", many=True, last=True)
def moduli_accounted_for(subject: TestSubject) -> Observations:
    moduli = [stated for stated in stated_results(subject.test, subject.pointer) if stated.is_modulus]
    others = [s for s in subject.site.submission.statements.get(subject.pointer, ()) if s.why != "outside-standard"]
    if not (moduli or others):
        yield Lacking("derived.reported-modulus", place=f"{subject.pointer}/reported")
    for stated in moduli:
        met = stated.pointer in subject.met_by_rules
        yield Observation(True, stated.pointer) if met else Lacking("derived.rule-for-modulus", place=stated.pointer)
    for other in others:
        details: dict[str, object] = {"name": other.name, "value": f"{other.stated} {other.unit}".strip()}
        yield Lacking("derived.understood-result", why=Problem(f"claim-{other.why}", other.location, details, "claims"))


@fact(scope="submission", kind="flag", many=True)
def input_was_read(site: Site) -> Observations:
    yield from (Lacking("derived.readable-input", why=problem) for problem in site.submission.unread)
    yield Observation(True, "")
