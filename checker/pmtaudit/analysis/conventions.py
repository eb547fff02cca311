"""Choices of method on which standards differ. A rule set makes them, and the analysis follows."""

from typing import Literal

from pydantic import Field

from pmtaudit.record.values import Positive, Strict


class Conventions(Strict):
    strain_radius: Literal["r0", "mid-range"] = "r0"
    yield_net_of_p0: bool = Field(default=False, description="A reported yield pressure may be net of p0")
    hold_reading_times_s: tuple[Positive, ...] = ()
