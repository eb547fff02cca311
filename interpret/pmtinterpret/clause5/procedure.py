"""How the test was run, measured from its history: its steps, and its pauses before unloading (4.3 and 4.4)."""

from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.fitting import fit_line
from pmtinterpret.basics.noise import series_noise
from pmtinterpret.basics.types import Floats, NoResult
from pmtinterpret.clause5.curve import Control
from pmtinterpret.clause5.holds import LEAST_FLICKER, Hold, pause_before
from pmtinterpret.clause5.interpretation import Interpretation

HIDDEN_PAUSE_S = 30.0  # readings further apart than this can hide a pause before an unloading
CLEAR_OF_NOISE = 3.0  # standard errors of a creep rate, which rests on few readings
APPROACH = 0.1  # of the readings of first loading so far: the last of them give the rate that creep is set against


@dataclass(frozen=True, slots=True)
class Pause:
    """Before an unloading. `creep_share` is the late creep rate over the rate of the loading before it.

    It is None where the readings are too far apart to show a pause.
    """

    number: int
    row: int
    creep_share: float | None


def loading_steps(interpreted: Interpretation) -> list[Hold]:
    """The steps that raise the pressure after the membrane has touched the wall."""
    on_curve = set(interpreted.history.first_loading.tolist())
    pressure = interpreted.curve.pressure
    resting, flicker = pressure[interpreted.history.lift_off], LEAST_FLICKER * pressure.max()

    def began_at_rest(step: Hold) -> bool:
        """Such a hold has run on from the free travel, and has no start of its own."""
        halfway = (resting + pressure[step.last]) / 2
        return bool(pressure[step.first] < halfway and halfway > resting + flicker)

    steps = interpreted.history.steps
    return [
        step for step in steps if step.last >= interpreted.contact and step.last in on_curve and not began_at_rest(step)
    ]


def longest_hold(interpreted: Interpretation, step: Hold) -> float:
    """Readings only bound a hold: it lasted at least `step.seconds`, and at most the step's period."""
    time, holds = interpreted.curve.time_s, interpreted.history.holds
    if time is None or interpreted.curve.hold_s is not None:
        return step.seconds or 0.0
    at, loops = holds.index(step), interpreted.history.loops
    follows_a_ramp = at == 0 or any(holds[at - 1].last < loop.end - 1 < step.first for loop in loops)
    ends_loading = at + 1 == len(holds) or step.last in interpreted.history.tops
    before = max(step.first - 1, 0) if follows_a_ramp else holds[at - 1].last
    after = min(step.last + 1, len(time) - 1) if ends_loading else holds[at + 1].first
    return float(max(time[step.last] - time[before], time[after] - time[step.first]))


def pauses_before_unloading(interpreted: Interpretation, control: Control) -> list[Pause]:
    """Under pressure control the wall creeps; under displacement control the pressure relaxes."""
    minutes, values, noise = timed_series(interpreted, "displacement" if control == "pressure" else "pressure")
    history, pauses = interpreted.history, []
    tops = history.tops if history.final_foot > history.final_top else history.tops[:-1]
    for number, top in enumerate(tops, start=1):
        hold = pause_before(interpreted.curve.pressure, history.holds, top)
        share: float | None
        if hold and minutes[hold.last] > minutes[hold.first]:
            share = _creep_share(interpreted, hold, minutes, values, noise)
        else:
            share = None if 60 * (minutes[top] - minutes[max(top - 1, 0)]) > HIDDEN_PAUSE_S else 1.0
        pauses.append(Pause(number, top, share))
    return pauses


def _creep_share(interpreted: Interpretation, hold: Hold, minutes: Floats, values: Floats, noise: float) -> float:
    """Only the creep that stands clear of the noise counts, over the second half of the hold."""
    before = interpreted.history.first_loading[interpreted.history.first_loading < hold.first]
    if not len(before):
        return 1.0
    since = int(before[-1 - int(APPROACH * len(before))])
    loading = abs(values[hold.first] - values[since]) / max(minutes[hold.first] - minutes[since], 1e-9)
    halfway = int(np.searchsorted(minutes, (minutes[hold.first] + minutes[hold.last]) / 2, "right")) - 1
    creep = fit_line(minutes[halfway : hold.last + 1], values[halfway : hold.last + 1], noise)
    return min(max(abs(creep.slope) - CLEAR_OF_NOISE * creep.slope_error, 0) / max(float(loading), 1e-12), 1.0)


def pressure_noise(pressure: Floats) -> float:
    """With one reading to a step, the steps themselves would pass for noise."""
    return min(series_noise(pressure), LEAST_FLICKER * float(np.ptp(pressure)))


def timed_series(interpreted: Interpretation, quantity: Control) -> tuple[Floats, Floats, float]:
    """Minutes, the wall pressure in MPa or the cavity strain in percent, and its noise."""
    curve = interpreted.curve
    if curve.time_s is None:
        raise NoResult("no-clock")
    if quantity == "pressure":
        return curve.time_s / 60, curve.pressure, pressure_noise(curve.pressure)
    percent_per_mm = 100 / (interpreted.r0_mm.value if interpreted.r0_mm else float(curve.radius[interpreted.contact]))
    return curve.time_s / 60, curve.radius * percent_per_mm, interpreted.basis.noise_mm * percent_per_mm
