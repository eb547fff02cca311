"""Which arms an AGS file says that a modulus was taken on."""

import re

from pmtaudit.parsing.placeholders import is_no_value

_FAILED = re.compile(
    r"fail|fault|broke|stuck|damag|dead|erratic|malfunction|unreliable|excluded|omitted|ignored|not used"
)


def position_of(number: str, columns: list[str]) -> list[int] | None:
    return next(([at] for at, name in enumerate(columns, start=1) if name.endswith(number)), None)


def arms_named(text: str, columns: list[str]) -> list[int] | None:
    """The positions among `columns` that an AXIS heading means: none for all, and None if they are not there."""
    text = re.sub(r"\b[1-6][ -]?(arms?|axes)\b", "all", text.lower())
    clauses = re.split(r"[;(]|\. |, (?=[a-z]+ )", text)
    if left_out := [clause for clause in clauses if _FAILED.search(clause)]:
        kept = arms_named(" ".join(clause for clause in clauses if clause not in left_out), columns)
        lost = arms_named(_FAILED.sub("", " ".join(left_out)), columns)
        rest = [at for at in kept or range(1, len(columns) + 1) if at not in (lost or ())]
        return rest if rest and lost and kept is not None else None
    of_axes = bool(re.search(r"\bax|pair|diam", text)) and not re.search(r"arms? ?\d", text)
    # A dash joins the two ends of an axis, and otherwise spans a range.
    text = re.sub(
        r"([1-6]) ?(-|to) ?([1-6])",
        lambda m: m[0] if m[2] == "-" and int(m[3]) - int(m[1]) == 3 else "123456"[int(m[1]) - 1 : int(m[3])],
        text,
    )
    numbers = {int(digit) for digit in re.findall(r"\d", text)}
    numbers = numbers or ({1, 3, 5} if "odd" in text else {2, 4, 6} if "even" in text else set())
    if not numbers:
        return [] if is_no_value(text) or re.search("all|av|mean|vol|both|three|six", text) else None
    held = [int(name[-1]) for name in columns]
    by_axis = not all(name.startswith("SA") for name in columns) and max(held) <= 3
    if of_axes and not by_axis and max(held, default=0) > 3:
        numbers |= {number + 3 for number in numbers if number <= 3}
    elif by_axis and not of_axes and (max(numbers) > 3 or columns[0].startswith("AX")):
        axes = {number for number in numbers if number <= 3}
        if numbers != axes | {number + 3 for number in axes}:
            return None
        numbers = axes
    if re.search(r"excl|except|without|omit|ignor|\bnot\b", text):
        numbers = set(held) - numbers
    elif re.search("odd|even", text) and max(held, default=0) <= 3:
        numbers &= set(held)
    if not numbers or not numbers <= set(held):
        return None
    return [] if numbers == set(held) else [at for at, number in enumerate(held, start=1) if number in numbers]
