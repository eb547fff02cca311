"""Claims as people are told of them. A judgement is plausible, never confirmed, and the two are counted apart."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from pmtaudit.language.words import Words
from pmtaudit.results.result import Claim

Standing = Literal["contradicted", "unchecked", "confirmed", "plausible", "automatic"]


def standing_of(claim: Claim) -> Standing:
    if claim.automatic and claim.status == "confirmed":
        return "automatic"
    return "plausible" if claim.status == "confirmed" and claim.basis == "judgement" else claim.status


@dataclass(frozen=True, slots=True)
class Tally:
    """Of the results that the standard defines and a person chose.

    An earlier release's audit `is_undivided`, and is told so.
    """

    calculations: int
    confirmed: int
    judgements: int
    plausible: int
    contradicted: int
    unchecked: int
    is_undivided: bool

    @classmethod
    def of(cls, claims: Iterable[Claim]) -> "Tally":
        counted = [claim for claim in claims if not claim.outside_standard and standing_of(claim) != "automatic"]
        judgements = sum(claim.basis == "judgement" for claim in counted)
        count = [standing_of(claim) for claim in counted].count
        others = count("contradicted"), count("unchecked"), any(claim.basis is None for claim in counted)
        return cls(len(counted) - judgements, count("confirmed"), judgements, count("plausible"), *others)

    def __bool__(self) -> bool:
        return bool(self.calculations or self.judgements)

    def in_words(self, words: Words) -> str:
        parts = [
            words(
                "claims",
                "tally-undivided" if self.is_undivided else "tally",
                confirmed=self.confirmed,
                count=self.calculations,
            )
        ]
        judged = [words("claims", "tally-judgements", plausible=self.plausible, count=self.judgements)]
        return words.series(parts * bool(self.calculations or not self.judgements) + judged * bool(self.judgements))

    @property
    def confirmed_in_short(self) -> str:
        return f"{self.confirmed} / {self.calculations}" if self.calculations else "–"

    @property
    def plausible_in_short(self) -> str:
        return f"{self.plausible} / {self.judgements}" if self.judgements else "–"
