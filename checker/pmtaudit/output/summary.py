"""The end of a run of many: which submissions need attention, worst first, and each kind of finding once."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from pmtaudit.language.words import Words, printable
from pmtaudit.results.issues import is_worth_telling, severity
from pmtaudit.results.result import VERDICTS, Finding, SubmissionResult, Verdict

LEAST_SUBMISSIONS = 3  # fewer can be taken in without a summary
MOST_FAILED_LISTED = 50  # of those that are unreadable, and of those that are nonconforming
MOST_OTHERS_LISTED = 10
MOST_KINDS = 20
MOST_RULES_NAMED = 4

Label = Callable[[str], str]


@dataclass
class _Kind:
    """Failures of one rule with one heading and cause, or gaps that lack the same thing whichever rules they stop."""

    example: Finding
    subjects: int = 0
    submissions: int = 0


@dataclass
class Summary:
    """It keeps counts and a few lines, and no result, so that a run of any length fits in memory."""

    words: Words
    _verdicts: Counter[Verdict] = field(default_factory=Counter)
    _listed: dict[Verdict, list[str]] = field(default_factory=lambda: defaultdict(list))
    _kinds: dict[object, _Kind] = field(default_factory=dict)

    def add(self, submission: SubmissionResult) -> None:
        told = [(name, finding) for name, finding in submission.all_findings() if is_worth_telling(finding)]
        told.sort(key=lambda named: severity(named[1]))
        self._count_kinds(told)
        verdict = submission.verdict
        self._verdicts[verdict] += 1
        most = MOST_FAILED_LISTED if verdict in ("unreadable", "nonconforming") else MOST_OTHERS_LISTED
        if verdict != "conforming" and len(self._listed[verdict]) < most:
            why = self._why(submission, [finding for _, finding in told])
            self._listed[verdict].append(self.words("findings", "labelled", label=submission.path, text=why))

    def lines(self, label: Label) -> Iterator[str]:
        """`label` gives a verdict or a status as the terminal shows it."""
        if self._verdicts.total() < LEAST_SUBMISSIONS or not (self._listed or self._kinds):
            return
        yield self.words("findings", "run.heading", count=self._verdicts.total())
        for verdict in filter(self._listed.get, VERDICTS):
            count, listed = self._verdicts[verdict], self._listed[verdict]
            yield f"  {self.words('findings', 'with-aside', text=label(verdict), aside=count)}"
            yield from self._indented(listed, count)
        kinds = sorted(self._kinds.values(), key=lambda kind: (severity(kind.example)[0], -kind.submissions))
        if kinds:
            yield f"  {self.words('findings', 'run.findings')}"
            yield from (f"    {self._kind_line(kind, label)}" for kind in kinds[:MOST_KINDS])
            yield from self._indented([], len(kinds) - MOST_KINDS)
        yield ""

    def _indented(self, lines: list[str], of: int) -> Iterator[str]:
        yield from (f"    {printable(line)}" for line in lines)
        if of > len(lines):
            yield f"    {self.words('findings', 'run.more', count=of - len(lines))}"

    def _count_kinds(self, told: list[tuple[str, Finding]]) -> None:
        subjects: dict[object, set[str]] = defaultdict(set)
        for name, finding in told:
            is_gap = finding.status == "unknown" and bool(finding.missing)
            key: object = finding.missing if is_gap else (finding.rule, finding.status, finding.heading, finding.cause)
            self._kinds.setdefault(key, _Kind(finding))
            subjects[key].add(name)
        for key, names in subjects.items():
            self._kinds[key].subjects += len(names - {""})
            self._kinds[key].submissions += 1

    def _why(self, submission: SubmissionResult, told: list[Finding]) -> str:
        """What gave it its verdict. `told` is worst first."""
        if submission.errors:
            return submission.errors[0].message
        worst = [finding for finding in told if severity(finding)[0] == severity(told[0])[0]]
        names = list(dict.fromkeys(map(self._name, worst)))
        named = self.words("findings", "semicolon").join(names[:MOST_RULES_NAMED])
        if len(names) <= MOST_RULES_NAMED:
            return named
        return self.words("findings", "more-tests", names=named, count=len(names) - MOST_RULES_NAMED)

    def _name(self, finding: Finding) -> str:
        if finding.status == "unknown" and finding.missing:
            items = self.words.series([self.words.field(name) for name in finding.missing])
            return self.words("findings", "run.lacks", items=items)
        return finding.heading

    def _kind_line(self, kind: _Kind, label: Label) -> str:
        words, finding = self.words, kind.example
        status = "advice" if finding.level == "advice" and finding.status == "fail" else finding.status
        counted = "run.tests-in" if kind.subjects else "run.in"
        counts = words("findings", counted, tests=kind.subjects, submissions=kind.submissions)
        name = self._name(finding)
        if name == finding.heading and words.language != "ja":  # an id is English
            name += f" – {finding.rule}"
        told = words("findings", "with-aside", text=name, aside=counts)
        if finding.cause:
            told += words("findings", "space") + words("findings", f"cause.{finding.cause}")
        return f"{label(status)} {printable(told)}"
