"""Every figure that the reading of a test depends on, with its reason.

A share is of the test's range of pressure unless it says otherwise, so none depends on units or on the ground's scale.
"""

# Noise
SIGMAS = 6.0  # standard errors that noise does not span, even among thousands of readings
MOST_READINGS = 4000  # denser logs are averaged down to this, which bounds the cost and lowers the noise
LEAST_TREADS = 4  # runs of one figure, a digit apart, that show a gauge to be coarser than the log is dense
PAUSE_IN_TREADS = 3.0  # a run this many times the next one's length is a true pause
MEANINGLESS = 5.0  # a modulus is not given if the ends of its interval are further apart than this factor

# Segmentation
BEARING = 0.02  # share above rest from which the membrane bears on the wall; also of travel, for an idle probe's drift
LOADED = 0.1  # share above which the wall is surely under load
PROMINENT = 0.03  # share by which pressure must fall to be an unloading; overshoot and sag in a hold are less
MOST_OF = 0.7  # what "most" means: of a drop that is regained, or of the readings that lie in holds
OFF_THE_WALL = 10.0  # times the wall's own recovery: a probe that closes by more has left the wall
STILL_STRAIN = 1e-3  # of the radius: arms wander by up to this before they lift off
HOLD_BAND = (0.002, 0.01)  # shares: the least and the most that the gauge's noise is taken to be
HOLD_DRIFT = 0.25  # of the mean rate: slower is a hold; the standard's rates vary by far less within one test
SHORT_PAUSE_S = 30.0  # readings further apart than this can hide a pause before an unloading
LARGE_CYCLE = 0.5  # of the wall pressure before it (4.3 c)

# Faults of the apparatus
STUCK = 0.03  # of the median arm's movement; anisotropy never makes one arm so still
FULL_TRAVEL = 1.3  # of the probe's radius: no rock test opens it this far, so standing still there is the arms' stop
SUDDEN = 4.0  # times the neighbouring changes: a spike. Its square, in the pressure's usual rises, is a burst.

# The smooth fit. Ratios are of dr/dp to that of the straight part.
SMOOTHING = (0.035, 0.08)  # shares: the window is narrow enough for a short straight part, and widens with the noise
SLOPE_NOISE = 0.05  # until noise moves a local slope by no more than this
FREE_TRAVEL = 12.0  # ratio beyond which the membrane is not yet on the wall, or the wall has given way
STIFF_PREFERENCE = 4.0  # the straight part is sought with weights of (dr/dp)^-4, so a part 20% softer counts half
EARLY_PREFERENCE = 5.0  # and of e^(-5·share), since it comes first and a riser after a loop comes late
STRAIGHT_WITHIN = (1.0, 1.45)  # ratios at which one or another specialist would end the straight part
LEAST_RANGE_ERROR = 0.01  # of G: two fair choices of range differ by this even on a clean curve
BEND_LEAD = 0.1  # of the straight part: the most that its end is moved back, to where the bend began
CORNER_AT = (1.1, 1.8)  # ratios at which they would place p0
FIRM_CONTACT = (4.0, 9.0)  # ratios at which they would say that the membrane has seated (5.1(2) c)
LONGEST_SEATING = 0.16  # share from firm contact to the corner: with more, the curve stiffens all the way and has none
LAST_PART = 0.15  # share at the end of loading that shows where the curve was going
YIELDED = 1.4  # ratio over that last part; creep and cracking alone reach about 1.3
BENT = 1.2  # the same, to bear out someone else's yield pressure: less than it takes to claim one
WELL_ROUND = 5.0  # ratio past which a point is in the flow, and no longer on the bend

# Limit pressure is extrapolated only from a plastic part that is this far developed
DEVELOPED_STRAIN = 0.02
DEVELOPED_YIELD_STRAINS = 4.0
