"""Every tuned number of tracking, with its unit, its meaning and the reason for its value.

A name ends in its unit: `z` is standard deviations, and a share is of what the comment names. "Trial" marks a
value that has no reason but that it did well on L-Town's 2018 and on simulated scenarios.

A benchmark varies them by name, as in `DEFAULTS.varied({"odds.even_z": 5.0})`.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any, NamedTuple

Numbers = tuple[float, ...]
Counts = tuple[int, ...]


class Range(NamedTuple):
    least: float
    most: float


class Count(NamedTuple):
    fewest: int
    most: int


class Walk(NamedTuple):
    """A nuisance state that strays for good: its prior spread, and that of its step in a day."""

    spread: float
    drift_a_day: float


class Spell(NamedTuple):
    """A nuisance state that comes back: its spread, and the days in which it fades by e."""

    spread: float
    memory_days: float


@dataclass(frozen=True)
class Calibration:
    """The priors are standard deviations of what a utility's model and sensors may have wrong."""

    hours: Count = Count(48, 336)  # of training: two daily cycles; over two weeks adds little
    most_cells: int = 3_000_000  # sensors × nodes, beyond which an hour takes too long
    astray_z: float = 5.0  # of a logger's level at night from the others': no survey is that far out
    swing_dof: float = 2.0  # loggers' worth that the others weigh in each one's discrepancy: heavy tails
    typical_quantile: float = 0.98  # an output's usual size: high, so that a pump seldom on is seen on
    least_typical_share: float = 0.02  # of the demand, for a meter that stood still
    demand_ratios: Range = Range(0.2, 5.0)  # of the measured to the model's; beyond them a meter is to blame
    first_pressure_m: float = 40.0  # a common service pressure, until the heads are solved
    least_pressure_m: float = 5.0  # keeps a leak's size finite on a hilltop
    resistance: float = 0.3  # of its logarithm: what 10 % in roughness and in diameter give together
    common_resistance: float = 0.3  # shared by all pipes, which age together: 15 % in roughness
    demand_share: float = 0.15  # of a node's own demand; trial
    leak_share: float = 0.01  # of the demand, for all small leaks together: below what is reported
    pressure_offset_m: float = 1.0  # a logger that was never levelled is known only as well as the ground
    level_offset_m: float = 0.2  # a tank's floor is known better
    built_demand_share: float = 0.5  # for a network built from GIS layers, whose demands go by length
    built_resistance: float = 0.5  # there a diameter is nominal, and a bore 10 % less gives this
    built_offset_m: float = 3.0  # there a level is that of a terrain model, or a guess at a tank's floor
    meter_gain: float = 0.02  # a meter's usual accuracy
    tank_gain: float = 0.1  # a tank's area is known only roughly
    head_m: float = 2.0  # a valve's setting or a reservoir's level may be out of date
    gross_error_z: float = 4.5  # frees a pipe or node from its prior; chance seldom gives it among thousands
    opened_weight: float = 0.5  # on the z of a pipe far wider than modelled, which is rarer than a shut one
    most_gross_errors: int = 8  # each costs a round
    gross_leak_share: float = 0.2  # of the demand: a freed node's prior, wide enough for any leak
    gross_resistance: float = 4.0  # a freed pipe's prior, wide enough to shut it
    gross_offset_m: float = 20.0  # a freed logger's prior: a level from the wrong contour or floor
    largest_step: float = 2.0  # in the logarithm of a resistance; Gauss-Newton overshoots beyond it
    rounds: Count = Count(5, 24)  # the noise needs a few to settle, and the gross errors more
    rough_rounds: int = 2  # with Gaussian weights: far from the readings, a misfit says nothing of noise
    converged: float = 0.1  # mean square of a step's effect, in noise variances: well under the noise
    profile_rounds: int = 8  # of the daily pattern and the noise in turns: enough to settle
    signature_errors: Range = Range(0.03, 0.15)  # of a signature; so that search pipes hold 90 %
    usual_mending: float = 0.1  # mean change in log resistance that even a well-made model needs
    error_weights: Numbers = (1.0, 2.5)  # on the mending beyond that, and on noise over head loss; trial
    most_clusters: int = 20  # of like hours; trial
    most_rows: int = 900  # clusters × outputs, which bounds the time of a round
    cluster_hours: int = 4  # the fewest on average, so that a cluster averages out some noise
    correlation: float = 0.2  # between the noise of a cluster's hours; trial


@dataclass(frozen=True)
class Modes:
    """Each mode is a state, and the filter's time grows with the square of their number."""

    least_chi_square: float = 0.1  # a mode is kept if twice a pipe's prior, or the next, would give this
    demand_error: float = 0.1  # share of each node's demand; trial
    erratic_deviations: float = 3.0  # of a node's hourly noise, added to its spread: erratic users vary more
    resistance_per_output: int = 4  # each way that the district runs shows other pipes
    most_resistance: int = 120  # for time
    most_demand: int = 60  # for time
    trial_leak_share: float = 0.08  # of the demand: a large leak
    most_trial_leaks: int = 48  # for time


@dataclass(frozen=True)
class Noise:
    """Standard deviations of one hour's mean, unless a name says variance."""

    first_demand_share: float = 0.1  # of a demand: generous, since fitting works down more surely than up
    first_head_m: float = 0.3  # for a head that the model holds still: generous likewise, as real ones move
    first_input: float = 0.005  # m or m³/h, for a free head or a pump's flow, which the readings give anyway
    first_output_floors: float = 20.0  # times the least below: generous likewise
    first_student_dof: float = 30.0  # nearly Gaussian
    least_head_m: float = 7e-4  # about what rounding to 1 cm leaves in twelve readings
    instrument_m: float = 0.07  # the most that a logger itself adds to an hour: its steps and its warming
    least_step_m: float = 0.002  # a smaller move is no step of a logger, but a trace of a conversion
    step_quantile: float = 0.02  # of the moves: low, as a lively pressure seldom moves by one step only
    least_flow_share: float = 5e-4  # of a meter's usual flow, so that an exact meter is not trusted fully
    most_meter_share: float = 0.02  # likewise, on a boundary: its accuracy; further misfit is the model's
    least_storage_share: float = 2e-3  # of the demand, for a tank's inflow, which is a difference of levels
    balance_share: float = 1e-4  # of the demand: a valve's balance is exact but for the solver
    prior_hours: float = 0.5  # of evidence for a variance as it stands, so that an unseen one stays
    pooled_hours: float = 5.0  # of evidence that a node needs to leave the other nodes' variance
    most_step_factor: float = 20.0  # on a variance in one round, against overshoot
    independent_share: float = 0.5  # of the training hours, since each is much like the one before
    demand_floor: float = 0.15  # share of the demands' variance left with no demand; trial
    meter_floor: float = 0.2  # share of a meter's variance left with no flow; trial
    correlation: float = 0.1  # between two hours of a block, until it has adapted
    consumption_share: float = 0.03  # of the demand, for a block's consumption, until it has adapted
    calm_consumption_variance: float = 4e-4  # below (2 %)², the hours' own part shrinks too; trial
    profile_scatter_factor: float = 1.5  # on a mean absolute deviation: 1.25 if Gaussian, and a margin
    profile_timing_h: float = 0.5  # the morning's rise comes earlier or later
    least_profile_share: float = 0.02  # of the demand, since a week shows too little of the scatter
    most_consumption_z: float = 2.5  # one block's consumption counts no more, so a holiday is no leak
    holiday_share: float = 0.5  # of the demand: the most that a holiday adds by night; more counts in full
    spare_dof: float = 3.0  # added to a chi-square's mean in tests of fit, for zones with few sensors


@dataclass(frozen=True)
class Residuals:
    """Distances between hydraulic states are shares of the flows, weighted by head loss."""

    least_coverage: float = 0.7  # of a sensor's usual rows in an hour; fewer would not match the others
    running_share: float = 0.1  # of its usual flow, above which a pump is on: well clear of noise
    tank_limit_m: float = 0.03  # from full or empty, within which a tank is shut: a few rounding steps
    open_air_m: float = 1.5  # what a logger off its main may read, with its zero's drift and the weather
    reach: float = 0.15  # of a linearisation point; the second-order step is within the noise that far
    close_reach: float = 0.0375  # for the last two iterations, if the inputs have not converged
    converged: float = 0.03  # a step in the inputs that is well within reach
    iterations: int = 5  # most hours need one or two
    least_norm_share: float = 0.01  # of the nominal flows' norm, so that a still night has some reach
    notable_trend: float = 0.04  # within an hour; below it the mean head loss is that of the mean flow
    solver_tolerance: float = 5e-3  # the second-order step mends the rest
    points: Count = Count(8, 160)  # kept: a daily cycle, and all mixes of pumps
    most_cells: int = 20_000_000  # of their sensitivities together: 80 MB
    pressure_ratios: Range = Range(0.25, 4.0)  # to the usual, so that a leak never vanishes
    free_input_spreads: float = 5.0  # prior of a head or a pump's flow, in its usual spreads: nearly flat
    total_demand_spread: float = 2.0  # prior of an hour's demand, in mean demands: nearly flat
    input_limit_spreads: float = 20.0  # an estimate beyond this comes from a wild reading
    least_input_spread: float = 0.5  # m or m³/h, for that limit where an input is fixed
    least_demand_share: float = 0.005  # of the mean; the solver needs some flow
    outlier_z: float = 5.0  # a lone sensor further off is weighted down to this; chance does not reach it
    outlier_share: float = 0.7  # of the hour's excess chi-square, that makes it lone; trial
    outlier_least_dof: float = 4.0  # with fewer sensors to outvote it, it may be a leak
    linear_demand_share: float = 0.012  # a leak is solved anew once it changes by this much of the demand
    linear_leak_share: float = 0.15  # and by this much of itself; both trade time for misfit
    longest_unsolved_h: int = 48  # then the district starts afresh: longer than a passing upset
    unsolved_warning_share: float = 0.02  # of a run's hours: more than the odd wild one


@dataclass(frozen=True)
class Nuisance:
    """The factor on each state's variance is learned, so the sizes are only a wide start, and by trial."""

    factors: Range = Range(0.03, 2000.0)  # loggers, valves and quarters differ that much between towns
    slow_factors: Range = Range(0.5, 10.0)  # for what moves as a leak does: weeks cannot show what months do
    resistance: Walk = Walk(1.0, 0.001)  # in calibration's prior: pipes age slowly
    demand: Walk = Walk(0.15, 0.006)  # of each node's demand: users come and go
    demand_by_day: Walk = Walk(0.02, 0.003)  # the same: gardens in summer
    fluctuation: Spell = Spell(0.03, 2.0)  # the same: a street uses more for days
    mix: Spell = Spell(0.5, 1.0)  # in a demand group's hourly noise: homes against works
    offsets: Walk = Walk(20.0, 0.15)  # in a logger's noise: noisy ones drift more
    offsets_by_day: Walk = Walk(0.3, 0.05)  # likewise, and in a head's: warmth and droop follow the season
    meter_offsets: Walk = Walk(3.0, 0.03)  # likewise: meters err by gain, not zero
    gains: Walk = Walk(0.02, 1e-4)  # share of a meter's flow: its usual accuracy
    heads: Walk = Walk(0.1, 0.2)  # m; drift in its noise: restless ones wander
    hunting: Spell = Spell(0.7, 0.3)  # likewise: a valve swings over hours
    shared: Spell = Spell(0.5, 2.0)  # in a shared factor's hourly noise: part of it lasts
    weather: Spell = Spell(0.03, 1.0)  # share of the consumption: a hot day
    long_spell: Spell = Spell(0.03, 7.0)  # the same: a hot week, the school holidays
    season: Walk = Walk(0.05, 0.006)  # the same: about 10 % in half a year
    shifts: Spell = Spell(0.015, 2.0)  # share of the demand, by night or by day: night shifts, days off
    base_use: Walk = Walk(0.02, 0.002)  # the same: by day and night alike, as a leak is; and by day alone
    week: Walk = Walk(0.03, 0.001)  # the same: the profile's error in each night and day
    new_sensor_m: float = 5.0  # a replaced logger's jump: it may hang at another height
    new_swing_m: float = 0.5  # and in its contrast of day and night, for the head lost on the way to it
    handled_after_days: float = 3.0  # a logger silent for so long was in someone's hands: more than a weekend
    outage_days: float = 14.0  # for so long, the silence of all sensors is a fault of the telemetry
    new_meter_share: float = 0.3  # a replaced meter's: the old one may have been far off
    new_setting_m: float = 5.0  # a logged setting's jump: the usual step of pressure management
    most_meter_noise_share: float = 0.01  # of its flow, for its zero's drift: more noise is the consumers'
    least_hunting_m: float = 0.001  # so that a head which held still in training may begin to move
    most_mix_share: float = 0.1  # of a group's demand, for groups that the sensors cannot tell apart
    most_demand_error_share: float = 0.05  # of the demand: their sum is still linear that far


@dataclass(frozen=True)
class Drift:
    """Learning the nuisance states' process noise. A reading here is one independent sight of that noise."""

    lag_days: float = 6.0  # left out, and between lessons: about what a gradual leak needs to be noticed
    longest_step_days: float = 2.0  # a longer one spans a gap, in which anything may have happened
    most_z: float = 3.0  # that one step counts for, so that a holiday or a missed event moves little
    prior_readings: float = 3.0  # that the value so far is worth; trial
    own_readings: float = 6.0  # that a state needs to leave the others of its kind; trial
    most_weight: float = 4.0  # of one state's variance to its kind's, in their mean: twice the drift
    most_own_ratio: float = 9.0  # between its variance and theirs: three times the drift
    training_rounds: Counts = (2, 3)  # passes over the training hours, and steps in each: enough to settle


@dataclass(frozen=True)
class DailyProfiles:
    """A pace is the share of a day's surprise that is kept."""

    pace: float = 0.07  # follows a season within two weeks, and adds 4 % to the noise variance
    own_day_pace: float = 0.2  # on top, for the consumption on that day of the week, which is seen less often
    variance_pace: float = 0.1  # for the consumption's scatter: follows within two weeks
    variance_factor: float = 2.0  # on that scatter, which is seen about the block's own mean; trial
    least_share: float = 0.01  # of the demand, for that scatter: a meter's noise
    most_z: float = 3.0  # that an hour's consumption counts for, so that a holiday moves little
    noise_pace: float = 0.15  # for an hour's noise: learns a hot spell's evenings within days
    most_noise_ratio: float = 10.0  # that one hour counts for, so that a burst little more than doubles it
    spare_dof: float = 2.0  # steadies that ratio where there are few sensors


@dataclass(frozen=True)
class Tracks:
    """The process noise of a track. Drifts are standard deviations after a day, and by trial.

    A leak's error and displaced share are multiplied by the model's roughness.
    """

    size_drift: float = 0.003  # share of the size: a hole stays much as it is
    rate_drift: float = 0.15  # share of the rate: growth bends within a week
    most_extra_rate_drift: float = 0.6  # added as rate / size: what grows fast also levels off fast
    rate_drift_of_size: float = 0.0003  # share of the size, so that a level leak may start to grow
    jump_spread: float = 1.5  # a jump's prior, in the test's estimates of it: wide, so the filter decides
    growth_days: float = 20.0  # in which growth fades by e, unless the readings show that it goes on
    longest_gap_days: float = 365.0  # a longer gap makes the states no less sure
    error_share: float = 0.02  # of a signature, that a well-made model has wrong; trial
    block_error_share: float = 0.015  # the same, anew in each block; trial
    closure_error_share: float = 0.25  # the same for a pipe that resists more, which is far from linear
    fault_noise_share: float = 0.1  # of a fault or such a closure, in each block: neither holds still
    rerouting_variance: float = 0.25  # of a mode of resistance at a closure: untested pipes then carry flow
    shut_variance: float = 0.025  # the same once the shut pipe is solved exactly
    exponent_spread: float = 0.4  # of a leak's pressure exponent: 0.5 for a hole, up to 1.5 for a split
    left_over_share: float = 0.2  # of what seems left of an ended leak, that may be real; trial
    shared_error_share: float = 0.25  # of the lasting error's variance, laid on all pressures; trial
    displaced_share: float = 0.06  # of a leak's growth, that may seem to be drawn elsewhere; trial


@dataclass(frozen=True)
class Candidates:
    """A track's bank of causes. The counts trade time against losing the true pipe."""

    pipes: Count = Count(60, 250)  # in a new track
    other_causes: int = 8  # sensors, valves and closures beside them
    likely_log_odds: float = 20.0  # behind the best, within which a pipe counts towards the most
    switch_log_odds: float = 0.7  # lead at which the filter moves: 2 to 1, so that it does not dither
    pruned_log_odds: float = 30.0  # behind the best, beyond which a candidate goes: out of all reach
    fewest_kept: int = 40  # in case the likelihoods mislead
    unforeseen_share: float = 0.3  # a size less sure than this share of itself was not predicted; trial
    corrected_from_z: float = 5.0  # a fainter leak is linear
    kept_change_share: float = 0.15  # of a leak: a smaller change keeps its nonlinear correction; for time


@dataclass(frozen=True)
class Adaptation:
    most_ratio: float = 3.5  # of a squared innovation to its variance, so that one event moves little
    usual_ratio: float = 0.95  # about the mean of that capped ratio
    pace: float = 0.07  # a block, on a noise level's logarithm: follows within a week
    correlations: Range = Range(0.005, 3.0)  # above 1, a whole block errs by more than its hours do
    consumption_variances: Range = Range(5e-5, 0.25)  # from (0.7 %)² to (50 %)² of the demand
    trigger_rise: float = 1.5  # on the hourly test's variance, after a vain alarm: a few silence it; trial
    trigger_fall: float = 0.95  # after any other block: one rise is forgotten in four days
    most_trigger_factor: float = 4.0  # twice its z, so that a clear burst is never late
    fewest_block_hours: int = 4  # a shorter block comes of an event
    hours: Count = Count(168, 672)  # that Student's t is fitted to: whole weeks
    least_hourly_factor: float = 0.5  # a calm month must not make the tests eager
    least_sensor_dof: float = 2.5  # with fewer sensors, none can be blamed
    erratic_ratio: float = 4.0  # of its variance to the others', that marks a sensor: twice the scatter


@dataclass(frozen=True)
class Detection:
    """A z here only starts a closer look, so it trades time against delay."""

    window_days: float = 35.0  # that can be replayed: the oldest onset, and time to retest it
    window_steps: Count = Count(8, 130)  # the most bounds time and memory when blocks are short
    oldest_onset_days: float = 24.0  # that is tried: a gradual leak shows by then, and can still be retested
    clear_z: float = 5.0  # chance seldom gives it among some hundred causes, though each hour is tested
    slow_z: float = 3.5  # for an old onset, which is tested less often
    recent_steps: int = 2  # a night and a day
    slow_test_days: float = 3.0  # between tests of old onsets, which are dear
    representative_similarity: float = 0.92  # every pipe's cosine with one of them: 8 % of z is lost
    most_representatives: int = 150  # for time
    shortlist: int = 6  # causes on which an onset is refined; for time
    onsets_tried: int = 14  # in refining, spaced by ratio; for time
    model_error_variance: float = 0.004  # signatures are about 6 % off, which caps what a high z tells
    least_gain: float = 2.0  # log odds that a hypothesis needs for a replay: about what a size costs
    gain_margin: float = 12.0  # log odds behind the best, beyond which it gets none; for time
    most_changes: int = 3  # explained in one block; for time
    most_tracks: int = 40  # at once; for time
    short_blocks_h: Counts = (2, 3, 5, 8, 13)  # after a jump, so its size and place settle within hours
    resolved_days: float = 2.0  # the hours since a younger jump are solved again; for time
    retest_days: Range = Range(0.5, 4.0)  # between retests of a doubted track; for time
    proven_log_odds: float = 25.0  # above it no routine retest could remove a track
    mergers_tried: int = 2  # for time
    merger_similarity: float = 0.6  # cosine below which another track could not stand in


@dataclass(frozen=True)
class Priors:
    """Log odds, unless a name says otherwise. Their order is reasoned, and their values are by trial."""

    family_odds: Numbers = (1.0, 0.3, 0.02, 0.1, 0.03, 0.001)  # in the order of model/causes.py
    valve_node_pipes: float = 3.0  # a leak at a valve's or pump's node, in mean pipes: it has many joints
    meter_offset_odds: float = 0.05  # against a logger's: a meter errs by its gain
    head_change_m: Range = Range(0.025, 0.5)  # a fault or setting below the most is rarer in proportion
    largest_leak_demands: float = 50.0  # times the demand: more than any main carries
    largest_setting_m: float = 60.0  # a zone's whole pressure
    largest_closures: float = 5.0  # times a shut pipe's linear size, which allows for curvature
    new_event: float = -4.5  # at a given block: about one in ninety
    still_changing: float = -1.0  # a young or growing event changes once more
    repair: float = -3.0  # every leak is mended some day
    repair_error: float = 0.25  # share by which its step may differ from the leak's size, as that is rough
    changing_again: float = -6.5  # an old event changes: rarer than a new one
    negative: float = -4.0  # a leak or shut pipe that was there during training has gone
    gradual_meter_fault: float = -3.0  # a meter that reads ever more is most often right
    same_spot: float = -12.0  # a second event with the very signature of one that is still changing
    same_spot_similarity: float = 0.7  # cosine from which that begins to count
    onset_blur_days: float = 2.0  # age at which twice as many onsets would serve
    repair_shares: Range = Range(0.25, 1.4)  # of the size: a drop that may be a repair, roughly seen
    young_days: float = 5.0  # since its last change, while an event counts as changing
    changing_share: float = 0.007  # of the size a day, above which it does so too
    steady_growth_share: float = 0.15  # of a steady leak: the most that the model's error may add
    leap_share: float = 0.3  # of the size: a larger jump may be another burst
    leap_growth_days: float = 8.0  # if it is also more than so many days' growth
    leap_after_days: float = 2.0  # and the leak's own size has had time to settle
    step_rate_share: float = 0.3  # of a step over its age: the prior of its rate


@dataclass(frozen=True)
class Operations:
    """Trials of shut pipes and valve settings. Ratios are of chi-squares, and by trial."""

    ages_h: Numbers = (2, 9, 30)  # of a sudden event when it is tried: at once, and in other flows
    oldest_days: float = 4.0  # older blocks are too dear to make anew
    least_z: float = 5.0  # a fainter change is linear
    trial_hours: int = 6  # solved for each operation; for time
    shortlist_share: float = 0.7  # of the best z, that a pipe or source needs; for time
    most_pipes: int = 12  # for time
    most_sources: int = 2  # for time
    setting_iterations: int = 4  # enough for a valve to open or shut on the way
    other_pipe_ratio: float = 0.97  # to the shut pipe's own, so that it does not dither
    closure_ratio: float = 1.2  # to the usual, within which a closure is taken as a shut pipe
    poor_fit_ratio: float = 2.5  # to the usual, above which another cause is doubted
    error_factor: float = 1.5  # on the signature error, since the precise sensors feel it most
    clearly_better_ratio: float = 0.6  # to its own, that an operation then needs


@dataclass(frozen=True)
class Diagnosing:
    temperatures: Range = Range(1.3, 4.0)  # divide the log likelihoods; so that search pipes hold 90 %
    z_a_degree: float = 40.0  # the temperature rises by 1 for so much z; likewise
    error_a_degree: float = 0.025  # for the place, it rises by 1 for so much signature error; likewise
    place_shares: Numbers = (0.2, 0.2, 0.6)  # of the sharp, the tempered and the confused place; likewise
    least_place_error: float = 0.07  # of a signature: a good fit at the loggers leaves this between them
    confusion_dof: float = 3.0  # heavy tails, since a shut valve may put one signature far off
    size_spread: float = 0.3  # share by which a leak's size may differ between two such pipes
    wide_search_share: float = 0.1  # of the mains, from which the reason says that the place is rough
    wide_search_pipes: int = 5  # and the fewest pipes, since in a small zone one street is such a share
    search_probability: float = 0.9  # that the search pipes hold the leak, as users are told
    size_error_share: float = 0.06  # a well-made model's own error in a size; trial
    unmetered_error: float = 0.5  # of a size's logarithm where no meter reads the inflow: head loss gives it
    burst_days: float = 0.5  # a burst has most of its size by then
    burst_growth: float = 1.5  # and grows by less than this factor afterwards


@dataclass(frozen=True)
class SpuriousTracks:
    log_odds: float = 1.0  # that a small track in step with a large one is the model's error about it
    share: float = 0.18  # of another event's change, that the model's error may reach; trial
    settling_days: float = 2.0  # for so long after a change, that error may look like anything
    together_similarity: float = 0.5  # cosine from which two that begin together are one, of any sizes; trial


@dataclass(frozen=True)
class Odds:
    """Log odds of an event's rivals at `even_z`, and the powers by which they fall. Those called "fitted" are
    the likeliest on simulated towns with and without leaks; benchmarks/accuracy.py checks them on others."""

    even_z: float = 6.0  # the z at which the odds below hold: about where a suspicion gets serious
    usual_misfit: float = 2.0  # of the last block's chi-square to the usual; beyond it z counts for less
    chance: float = -2.9  # that a leak is noise; fitted
    chance_power: float = 2.0  # of z; between the fit and what real bursts need to be reported within a day
    lasting_power: float = 0.3  # of its age in days: what chance makes seldom lasts; fitted
    tail_power: float = 0.75  # of Student's degrees of freedom: heavy tails make chance likelier; fitted
    small_share: float = 0.3  # of signature error × demand, below which a leak may be the model's error
    small_power: float = 2.5  # of its size: above the fit, as exact loggers show the smallest error
    picked: float = 2.4  # added for a day to one that was found by looking back; fitted
    weather: float = 1.8  # that it is a holiday or a hot spell, if the inflow by day alone shows it; fitted
    weather_power: float = 3.0  # of z, and of the pressures' own; fitted
    passing: float = 0.3  # that a new draw will stop; above the fit, as real towns have hydrants and works
    passing_h: float = 2.5  # mean length of such a draw: a hydrant test, a tanker, an evening's watering
    passing_power: float = 1.2  # of z, up to e times `even_z`: a burst is steadier than a draw; fitted
    largest_draw_share: float = 0.25  # of the demand; larger draws are rarer by the square of their size
    elsewhere: float = 1.0  # on the odds of a gradual leak's far pipes, as its first place is too sure; trial
    roughness_power: float = 3.0  # by which those fall: three times the least error leaves little to sharpen
    sharpening_days: float = 10.0  # in which they fall by e: most leaks have grown by then
    repeated: float = -0.5  # that a draw seen lately is back, at its usual hour
    passing_fault: float = 1.4  # the same for all but leaks: most odd readings pass
    fault_chance: float = -1.5  # that a fault or a change is noise
    fault_power: float = 6.0  # of z: one sensor has fewer ways to mislead than a district's demand
    drift_power: float = 8.0  # of its size over the drift below, which sound sensors seldom pass
    closure_z: float = 7.5  # a closure has no size, and this z stands for that drift
    head_m: Range = Range(0.085, 0.25)  # of an offset or setting, by roughness: sound loggers drift 0.2 m
    drift_m_a_day: float = 0.013  # added since its onset, times the roughness; trial
    most_drift_m: float = 0.6  # so that a metre is always a fault
    meter_share: float = 0.025  # of its flow: a meter's usual accuracy
    meter_error_ratio: float = 0.4  # to the signature error: a rough model misjudges each inlet's part


@dataclass(frozen=True)
class Lifecycle:
    """When an event has ended, become steady, or come back."""

    peak_deviations: float = 2.0  # taken from a size to give what it surely was
    stopped_share: float = 0.25  # of its peak, below which an event has ended; trial
    stopped_deviation_share: float = 0.35  # of its peak: the size must be known that well; trial
    repair_deviation_share: float = 0.6  # of a sudden drop: known so well, a size near 0 is a repair
    repair_days: float = 5.0  # a drop so recent is the end's cause
    reopened_days: float = 10.0  # a leak found so soon where one faded is that one
    reopened_share: float = 0.5  # of an ended leak, that an overlapping one needs; a smaller is a neighbour
    steady_days: float = 10.0  # without growth, after which more water is a new leak; trial
    steady_growth_share: float = 0.05  # of the size in that time: within its error
    steady_deviation_share: float = 0.1  # of the size, which must be known that well
    episode_days: float = 1.0  # a shorter draw is no leak, as none is mended so soon
    episode_gap_days: float = 30.0  # a draw is remembered for so long: monthly users
    withdrawal_probability: float = 0.6  # within the reach of a search: most likely one place
    episode_size_ratio: float = 3.0  # a draw so much larger than those seen is not one of them
    withdrawal_quiet_days: float = 3.0  # without one, it has ended: more than a weekend
    erratic_dof: float = 5.0  # of Student's t, below which consumers are erratic; trial


@dataclass(frozen=True)
class Parameters:
    calibration: Calibration = Calibration()
    modes: Modes = Modes()
    noise: Noise = Noise()
    residuals: Residuals = Residuals()
    nuisance: Nuisance = Nuisance()
    drift: Drift = Drift()
    profiles: DailyProfiles = DailyProfiles()
    tracks: Tracks = Tracks()
    candidates: Candidates = Candidates()
    adaptation: Adaptation = Adaptation()
    detection: Detection = Detection()
    priors: Priors = Priors()
    operations: Operations = Operations()
    diagnosis: Diagnosing = Diagnosing()
    spurious: SpuriousTracks = SpuriousTracks()
    odds: Odds = Odds()
    lifecycle: Lifecycle = Lifecycle()

    def varied(self, values: Mapping[str, Any]) -> Parameters:
        result = self
        for path, value in values.items():
            group, name = path.split(".")
            if isinstance(value, (list, tuple)):
                value = getattr(getattr(getattr(self, group), name), "_make", tuple)(value)
            result = replace(result, **{group: replace(getattr(result, group), **{name: value})})
        return result

    def differences(self) -> dict[str, Any]:
        """From the defaults, as `varied` takes them. Only these are stored with a model."""
        usual = asdict(DEFAULTS)
        return {
            f"{group}.{name}": value
            for group, values in asdict(self).items()
            for name, value in values.items()
            if value != usual[group][name]
        }


DEFAULTS = Parameters()
