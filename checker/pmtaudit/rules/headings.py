"""What a finding is headed with: what is wrong, in the rule file's words."""

from pmtaudit.language.words import Words
from pmtaudit.rules.compiled import Rule
from pmtaudit.rules.judging import Judgement, Measured
from pmtaudit.rules.model import Wording


def fault(judgement: Judgement, words: Words) -> str:
    """Each way in which the rule failed, once, in the order of the finding's message."""
    rule = judgement.rule
    wordings = [_heading_of(measured, rule) for measured in judgement.failed] or [rule.entry.heading]
    told = (_in_words(wording, rule, "not-met", words) for wording in wordings)
    return words("findings", "semicolon").join(dict.fromkeys(told))


def unjudged(rule: Rule, words: Words) -> str:
    """A gap in the evidence is no failure, and so never has a failure's heading."""
    return _in_words(rule.headings.get("unknown"), rule, "not-judged", words)


def _heading_of(measured: Measured, rule: Rule) -> Wording | None:
    """The most particular one that the rule has."""
    fact = measured.check.fact
    keys = (f"{fact.name}.{measured.way}", fact.name) if fact else ()
    return next((rule.headings[key] for key in keys if key in rule.headings), rule.entry.heading)


def _in_words(heading: Wording | None, rule: Rule, otherwise: str, words: Words) -> str:
    """A title says what is asked, and by itself would read as though that were so."""
    own = heading.in_language(words.language) if heading else ""
    return own or words("findings", otherwise, title=rule.title.in_language(words.language))
