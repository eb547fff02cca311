"""Every rule applied to a submission, once. What comes out is data, which is then worded in any language."""

from dataclasses import dataclass, field

from pmtaudit.analysis.subjects import Site, Subject, TestSubject
from pmtaudit.facts.base import Scope
from pmtaudit.language.problems import InputError, excerpt
from pmtaudit.rules.claims import Evidence, evidence_by_claim
from pmtaudit.rules.compiled import Rule, RuleSet
from pmtaudit.rules.judging import Judge, Judgement
from pmtaudit.rules.loading import built_in_rules


@dataclass(frozen=True)
class Judged:
    """One subject's judgements in the rule set's order, the evidence on each of its claims, and why a rule crashed."""

    judgements: list[Judgement]
    evidence: dict[str, Evidence]
    crashes: dict[str, str]


@dataclass
class Judgements:
    site: Site
    rules: RuleSet
    _judged: dict[tuple[str, Scope], Judged] = field(default_factory=dict)

    def of(self, subject: Subject, scope: Scope) -> Judged:
        if (subject.pointer, scope) not in self._judged:
            self._judged[subject.pointer, scope] = self._judge(subject, scope)
        return self._judged[subject.pointer, scope]

    def rules_of(self, subject: Subject) -> RuleSet:
        own = subject.own_standard if isinstance(subject, TestSubject) else None
        return built_in_rules(own) if own else self.rules

    def _judge(self, subject: Subject, scope: Scope) -> Judged:
        rule_set = self.rules_of(subject)
        judge, crashes, evidence = Judge(subject, rule_set.parameters), {}, {}
        rules = [rule for rule in rule_set.rules if rule.scope == scope]

        def judged(rule: Rule) -> Judgement:
            try:
                return judge.judge(rule)
            except (InputError, MemoryError):
                raise
            except Exception as error:
                crashes[rule.id] = crash_in_short(error)
                return Judgement(rule)

        found = {rule.id: judged(rule) for rule in rules if not rule.last}
        if isinstance(subject, TestSubject):
            subject.met_by_rules = evidence = evidence_by_claim(subject, found.values())
        found |= {rule.id: judged(rule) for rule in rules if rule.last}
        return Judged([found[rule.id] for rule in rules], evidence, crashes)


def crash_in_short(error: Exception) -> str:
    return excerpt(f"{type(error).__name__}: {error}")
