"""The numerics' estimates in the form that the result gives them."""

from collections.abc import Callable
from typing import Any

from pmtaudit.results.result import Span, rounded
from pmtinterpret import Estimate, NoResult
from pmtinterpret.clause5.interpretation import Interpretation


def span(low: float, high: float) -> Span:
    return rounded(low), rounded(high)


def flattened(estimates: dict[str, Estimate | float | None]) -> dict[str, Any]:
    """Each value under its name, and those that have one under `intervals` too."""
    values = {name: e and rounded(e.value if isinstance(e, Estimate) else e) for name, e in estimates.items()}
    return values | {
        "intervals": {name: span(e.low, e.high) for name, e in estimates.items() if isinstance(e, Estimate)}
    }


def attempted(method: Callable[[], dict[str, Any]]) -> dict[str, Any]:
    try:
        return method()
    except NoResult as failure:
        return {"reason": failure.reason}


def strain_origin(found: Interpretation) -> float:
    return found.r0_mm.value if found.r0_mm else float(found.curve.radius[found.contact])
