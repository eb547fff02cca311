"""What led up to a signature. The signer on the desk and the reader of the audit report are shown these same lines."""

from collections.abc import Iterator

from pmtaudit.language.words import Words, figure, unit_of, with_unit
from pmtaudit.results.result import SubmissionResult
from pmtaudit.results.review import Review, SignOff

# The desk's own findings on how an upload differs from what was sent before it.
REVISION_RULES = (
    "test-removed",
    "readings-altered",
    "calibration-altered",
    "scale-altered",
    "rules-weakened",
    "facts-altered",
    "sent-again",
)
_DECLARED_IN_VAIN = ("in-words", "in-words-excusable", "declared-needlessly", "declared-unknown")


def history_of(result: SubmissionResult, review: Review | None, words: Words) -> dict[str, list[str]]:
    """The lines under each heading. A heading that has none is left out."""
    lines = {
        "revision": _revision(review, words),
        "rejections": _rejections(review, words),
        "altered": _altered(result, words),
        "declared": _declared(result, words),
        "entered": _entered(review, words),
        "rules": [words("findings", "with-aside", text=result.rules, aside=result.rules_reason)]
        if result.rules
        else [],
    }
    return {words("history", key): told for key, each in lines.items() if (told := list(each))}


def _revision(review: Review | None, words: Words) -> Iterator[str]:
    if review and (sent := review.upload):
        line = words("history", "received", number=sent.revision, day=f"{sent.received_at:%Y-%m-%d}")
        yield words("findings", "with-aside", text=line, aside=sent.sent_by) if sent.sent_by else line


def _rejections(review: Review | None, words: Words) -> Iterator[str]:
    def line(revision: int | None, signed: SignOff) -> str:
        who = words.series([signed.name, *([f"{signed.at:%Y-%m-%d}"] if signed.at else [])])
        key = "rejected-revision" if revision else "rejected"
        return words("history", key, number=revision, who=who, reason=signed.reason or "–")

    if review is None:
        return
    revision, earlier = (review.upload.revision, review.upload.earlier_rejections) if review.upload else (None, ())
    yield from (line(each.revision, each) for each in earlier)
    replaced = review.sign_offs[:-1] if review.sign_off else review.sign_offs
    yield from (line(revision, each) for each in replaced if each.outcome == "rejected")


def _altered(result: SubmissionResult, words: Words) -> Iterator[str]:
    for name, finding in result.all_findings():
        if finding.rule in REVISION_RULES:
            yield words("findings", "labelled", label=name, text=finding.message) if name else finding.message


def _declared(result: SubmissionResult, words: Words) -> Iterator[str]:
    tests: dict[tuple[str, str], list[str]] = {}
    for name, finding in result.all_findings():
        if finding.status == "declared":
            tests.setdefault((finding.heading, finding.reason or ""), []).append(name)
    for (title, reason), names in tests.items():
        yield words("history", "declaration", title=title, tests=words.series(names), reason=reason)
    yield from dict.fromkeys(notice.message for notice in result.notices if notice.code in _DECLARED_IN_VAIN)


def _entered(review: Review | None, words: Words) -> Iterator[str]:
    """What the sender typed, which the files themselves do not vouch for."""
    for name, value in review.upload.entered.items() if review and review.upload else ():
        if isinstance(value, str):
            yield words("findings", "labelled", label=words.field(name), text=words.choice(value))
        else:
            yield words(
                "findings", "labelled", label=words.field(name), text=with_unit(figure(value, 9), unit_of(name))
            )
