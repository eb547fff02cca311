"""The tests that are open in an editor. They are held in the desk's own process, so that a drag is answered at once."""

from collections import OrderedDict
from dataclasses import dataclass, replace

from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.engine.examination import site_of
from pmtaudit.language.problems import Location
from pmtaudit.record.submission import Places, Submission
from pmtaudit.rules.loading import built_in_rules

MOST_OPEN = 16

# An upload's id, its part and the test's position; or a job's id and the test's key.
TestKey = tuple[str, int, int] | tuple[str, str]


@dataclass(frozen=True)
class OneTest:
    """A submission cut down to one test and its probe, which is small enough to pass between processes."""

    submission: Submission
    rules: str

    @classmethod
    def of(cls, subject: TestSubject, rules: str) -> "OneTest":
        whole, test = subject.site.submission, subject.test.model_copy(update={"probe": None})
        hole = subject.borehole.model_copy(update={"tests": (test,)})
        probes = (subject.given_probe,) if subject.given_probe else ()
        record = whole.record.model_copy(update={"boreholes": (hole,), "probes": probes, "assessments": ()})
        alone = Submission(whole.path, whole.format, str(whole.sha256), record, Places(Location(whole.path)), {})
        return cls(replace(alone, holds=whole.holds), rules)


class OpenTests:
    def __init__(self) -> None:
        self._subjects: OrderedDict[TestKey, TestSubject] = OrderedDict()

    def get(self, key: TestKey) -> TestSubject | None:
        if key in self._subjects:
            self._subjects.move_to_end(key)
        return self._subjects.get(key)

    def open(self, key: TestKey, test: OneTest) -> TestSubject:
        subject = self._subjects[key] = site_of(test.submission, built_in_rules(test.rules)).tests[0]
        while len(self._subjects) > MOST_OPEN:
            self._subjects.popitem(last=False)
        return subject
