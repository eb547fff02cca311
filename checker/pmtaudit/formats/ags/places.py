"""Where an AGS file says that each modulus was taken: by its row labels, its ranges, or its readings' numbers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from pmtaudit.formats.ags.entries import Entry

EXCLUDED = "Excluded"
_DOWN = re.compile(r"loop\W*\d*\W*(down|unload\w*)")
_UP = re.compile(r"loop\W*\d*\W*(up|reload\w*)")
_PASSED_OVER = re.compile(r"(ignored?|invalid|excluded.*)?")


def labelled_loops(labels: Sequence[str]) -> list[list[int]]:
    """The first and last reading, from 1, of each run that is labelled as a loop's way down and then up."""
    kinds = {label: _kind_of(label.lower()) for label in set(labels)}
    letters = "".join(map(kinds.__getitem__, labels))
    return [[run.start() + 1, run.end()] for run in re.finditer(r"d[d.]*+(?:u(?:\.*+u)*+)?", letters) if "u" in run[0]]


def _kind_of(label: str) -> str:
    return (
        "d"
        if _DOWN.fullmatch(label)
        else "u"
        if _UP.fullmatch(label)
        else "."
        if _PASSED_OVER.fullmatch(label)
        else "x"
    )


def labelled_exclusions(labels: Sequence[str]) -> list[dict[str, object]]:
    """Each run of readings with the same label of the form `Excluded: reason`."""
    runs: list[tuple[list[int], str]] = []
    for number, label in enumerate(labels, start=1):
        if label.startswith(EXCLUDED):
            if runs and runs[-1][0][1] == number - 1 and runs[-1][1] == label:
                runs[-1][0][1] = number
            else:
                runs.append(([number, number], label))
    return [{"readings": span, "reason": label.removeprefix(EXCLUDED).lstrip(": ")} for span, label in runs]


@dataclass(frozen=True)
class StatedPlaces:
    """`sequence` is the file's own number for each reading, and `loops` has the labelled readings by a loop's row."""

    sequence: Sequence[float] = ()
    loops: dict[int, list[int]] = field(default_factory=dict)

    @classmethod
    def of(cls, sequence: Sequence[float], labels: Sequence[str], loop_numbers: dict[int, int]) -> "StatedPlaces":
        """`loop_numbers` is by line. Labels place the loops only where the two counts leave no doubt which is which."""
        runs, numbers = labelled_loops(labels), sorted(set(loop_numbers.values()))
        if len(runs) == len(numbers):
            return cls(sequence, {line: runs[numbers.index(number)] for line, number in loop_numbers.items()})
        if numbers and len(runs) == numbers[-1]:  # some loops have no modulus
            return cls(sequence, {line: runs[number - 1] for line, number in loop_numbers.items()})
        return cls(sequence)

    def in_row(self, entry: Entry, group: str) -> dict[str, object]:
        """The record's fields for the place of a modulus, from that group's headings."""
        middle, width = (entry.number(f"{group}_{name}", "MPa") for name in ("PINC", "PRSA"))
        ends = [entry.number(f"{group}_{name}") for name in ("SEQ1", "SEQ2")]
        place: dict[str, object] = {"construction": entry.text(f"{group}_CONS").lower()}
        if middle is not None and width:
            place["pressure_range_mpa"] = [round(middle - width / 2, 9), round(middle + width / 2, 9)]
        if None not in ends:
            # A number that no reading has stays beyond them, where it confirms nothing.
            beyond = len(self.sequence) + 1
            place["readings"] = [self.sequence.index(end) + 1 if end in self.sequence else beyond for end in ends]
        elif entry.line in self.loops:
            place["readings"] = self.loops[entry.line]
        return place
