"""A run over any number of submissions, with the results streamed in order."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Protocol

from pmtaudit.analysis.copies import CopyIndex, CurvePrint
from pmtaudit.engine.examination import Examination, Options, examine, message_of, unreadable
from pmtaudit.engine.workers import Workers
from pmtaudit.formats.discovery import Input, inputs_at
from pmtaudit.language.problems import Location, Problem
from pmtaudit.language.words import Language, Words, storable
from pmtaudit.results.result import Message, Result, SubmissionResult, worst_verdict
from pmtaudit.results.review import Reviews

# Results are held back this many at a time, so that both tests of a copied pair can be marked.
# Across such batches only the later is marked, and it names the earlier.
HELD_BACK = 256
SECONDS_EACH = 0.005

Copies = dict[int, list[str]]
StrPath = str | os.PathLike[str]


class Progress(Protocol):
    def __call__(self) -> None:
        """One more submission is done."""


def first_look(options: Options, source: Input) -> tuple[Examination, list[CurvePrint | None]]:
    """The results before copies in other submissions are known, without the working; and each test's print."""
    examination = examine(source, options)
    prints = [test.print for test in examination.site.tests] if examination.site else []
    return replace(examination, site=None, rules=None), prints


def lost_result(language: Language, source: Input) -> SubmissionResult:
    return unreadable(source.path, [Problem("worker-lost", Location(storable(source.path)))], Words(language))


def _lost(options: Options, source: Input) -> Examination:
    translations = {language: lost_result(language, source) for language in options.other_languages}
    return Examination(lost_result(options.language, source), translations=translations)


@dataclass
class Run:
    """`copies` may start with those known from elsewhere. `prints`, if a list, is given each submission's."""

    sources: Sequence[Input]
    options: Options
    reviews: Reviews | None = None
    workers: Workers = field(default_factory=Workers)
    progress: Progress = lambda: None
    copies: dict[int, Copies] = field(default_factory=dict)
    prints: list[list[CurvePrint | None]] | None = None
    search_notices: Sequence[Problem] = ()

    def results(self) -> Iterator[SubmissionResult]:
        return (self.reviews.apply(each.result) if self.reviews else each.result for each in self.examinations())

    def examinations(self) -> Iterator[Examination]:
        options = replace(self.options, reviews=self.reviews.file if self.reviews else None)
        index = CopyIndex[tuple[int, int, str]]()
        looks = enumerate(
            self.workers.map(
                partial(first_look, options),
                self.sources,
                lambda source: (_lost(options, source), []),
                SECONDS_EACH,
            )
        )
        while batch := [self._indexed(index, number, *look) for number, look in islice(looks, HELD_BACK)]:
            for number, examination in batch:
                is_copied = number in self.copies  # rare, so it is simplest to audit it again with that knowledge
                yield examine(self.sources[number], options, self.copies[number]) if is_copied else examination

    def _indexed(
        self,
        index: CopyIndex[tuple[int, int, str]],
        number: int,
        examination: Examination,
        prints: list[CurvePrint | None],
    ) -> tuple[int, Examination]:
        for position, curve in enumerate(prints if len(self.sources) > 1 else ()):
            here = number, position, curve.name if curve else ""
            for there in index.add(here, curve) if curve else ():
                for (one, test, _), (other, _, name) in ((here, there), (there, here)) if there[0] != number else ():
                    self.copies.setdefault(one, {}).setdefault(test, []).append(
                        f"{name} ({storable(self.sources[other].path)})"
                    )
        if self.prints is not None:
            self.prints.append(prints)
        self.progress()
        return number, examination

    def notices(self) -> tuple[Message, ...]:
        """Complete once the results are."""
        return tuple(
            message_of(problem, Words(self.options.language))
            for problem in (*self.search_notices, *(self.reviews.unused() if self.reviews else ()))
        )

    def result(self) -> Result:
        submissions = tuple(self.results())
        return Result(
            submissions=submissions, notices=self.notices(), verdict=worst_verdict(s.verdict for s in submissions)
        )


def audit(
    path: StrPath | Iterable[StrPath],
    *,
    rules: StrPath | None = None,
    review: StrPath | None = None,
    schema: StrPath | None = None,
    lang: Language = "en",
) -> Result:
    """Audit a file, a delivery, or every submission in a folder; or several of those.

    A submission that cannot be read has the verdict `unreadable` and its `errors`. `InputError` is raised
    only for a faulty `rules`, `review` or `schema` file.
    """
    searched: list[Problem] = []
    sources = list(inputs_at([path] if isinstance(path, str | os.PathLike) else path, searched))
    options = Options.load(lang, os.fspath(rules) if rules else None, Path(schema) if schema else None)
    return Run(sources, options, Reviews.read(Path(review)) if review else None, search_notices=searched).result()
