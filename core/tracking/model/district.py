"""What training learns about a district."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...hydraulics.district import DEMAND, FLOW, HEAD, PRESSURE, STORAGE, District
from ..parameters import DEFAULTS, Parameters
from .causes import LEAK, RESISTANCE, SENSOR_FAMILIES, SHUT, SHUT_SLOTS
from .noise import NoiseVariances


def _no_outputs() -> np.ndarray:
    return np.zeros(0, dtype=int)


@dataclass(frozen=True, eq=False)
class Profiles:
    """What repeats by the local clock."""

    daily: np.ndarray  # 24 hours × (outputs, inputs): what each usually adds to the model's
    profile_m3h: np.ndarray  # the consumption in each of the 168 hours of the week
    profile_variance: np.ndarray  # its variance, in (m³/h)²
    noise_factors: np.ndarray  # on the variances of each of the 24 hours


@dataclass(frozen=True, eq=False)
class DistrictModel:
    district: District  # with resistances, demands, heads and sensor offsets fitted to the training readings
    gain: np.ndarray  # what each output reads for a true 1
    baseline_leaks_m3h: np.ndarray  # steady draws at the nodes that were there during training
    typical: np.ndarray  # each output's usual size, by which a pump is seen to be on or off
    coverage: np.ndarray  # the share of rows in which each output usually has a reading
    ground_m: np.ndarray  # by node
    pressure_m: np.ndarray  # each node's usual pressure, at which a leak's size is stated
    noise: NoiseVariances
    profile_m3h: np.ndarray  # the district's consumption in each hour of the week, from Monday
    profile_variance: np.ndarray  # its variance, in (m³/h)²
    parameters: Parameters = DEFAULTS
    daily: np.ndarray = field(default_factory=lambda: np.zeros(0))  # as in Profiles; empty for none
    rounding_variance: np.ndarray = field(default_factory=lambda: np.zeros(0))  # by output, for training
    pressure_swing: float = 0.0  # standard deviation of a usual node's log pressure over the day
    signature_error: float = DEFAULTS.calibration.signature_errors.least  # share of a leak's signature
    pressurised: np.ndarray = field(default_factory=_no_outputs)  # loggers that never read zero when sound
    astray: np.ndarray = field(default_factory=_no_outputs)  # loggers too far from the model to calibrate it

    @cached_property
    def profiles(self) -> Profiles:
        """As trained."""
        none = np.zeros((24, self.output_count + len(self.district.input_kind)))
        daily = self.daily if self.daily.size else none
        return Profiles(daily, self.profile_m3h, self.profile_variance, np.ones(24))

    @cached_property
    def roughness(self) -> float:
        """The factor on the model's errors about a leak: 1 for a well-made model with exact loggers."""
        return self.signature_error / DEFAULTS.calibration.signature_errors.least

    @cached_property
    def lasting_errors(self) -> np.ndarray:
        """By family of cause: the share by which its signature is off, for as long as it runs."""
        tuned, shares = self.parameters.tracks, np.full(SHUT + 1, self.parameters.tracks.error_share)
        shares[LEAK], shares[RESISTANCE] = tuned.error_share * self.roughness, tuned.closure_error_share
        return shares

    @cached_property
    def block_errors(self) -> np.ndarray:
        """Likewise, anew in each block."""
        tuned, shares = self.parameters.tracks, np.full(SHUT + 1, self.parameters.tracks.block_error_share)
        shares[LEAK] *= self.roughness
        shares[[*SENSOR_FAMILIES, RESISTANCE]] = tuned.fault_noise_share
        return shares

    @cached_property
    def output_count(self) -> int:
        return len(self.gain)

    @cached_property
    def demand_m3h(self) -> float:
        return float(self.district.input_nominal[self.district.input_kind == DEMAND].sum())

    @cached_property
    def holiday_m3h(self) -> tuple[float, float]:
        """The most that a holiday changes the consumption, by night and by day: its peak comes hours late."""
        by_night = self.parameters.noise.holiday_share * self.demand_m3h
        return by_night, max(by_night, float(np.ptp(self.profile_m3h)))

    @cached_property
    def is_logger(self) -> np.ndarray:
        """Whether each output is a pressure."""
        return self.district.output_kind == PRESSURE

    @cached_property
    def is_metered(self) -> bool:
        """Whether any meter or tank tells how much water is drawn."""
        return bool((np.isin(self.district.output_kind, (FLOW, STORAGE)) & (self.coverage > 0)).any())

    @cached_property
    def error_leak_m3h(self) -> float:
        """The leak that the model's own error can mimic."""
        return self.parameters.odds.small_share * self.signature_error * self.demand_m3h

    @cached_property
    def is_roughest(self) -> bool:
        """Its error is at the limit of what training can measure, and may be far more."""
        return self.signature_error >= self.parameters.calibration.signature_errors.most

    @cached_property
    def can_size(self) -> bool:
        """Without a meter a flow rests on the model's head losses alone."""
        return self.is_metered or not self.is_roughest

    @cached_property
    def fixed_heads(self) -> np.ndarray:
        """Whether each input is a head that the model holds still."""
        return (self.district.input_kind == HEAD) & (self.district.input_spread == 0)

    @cached_property
    def spans(self) -> tuple[slice, ...]:
        """Where each family sits among the columns of a sensitivity matrix; LEAK has one column a node."""
        district, outputs = self.district, self.output_count
        sizes = len(district.nodes), outputs, outputs, len(district.ends), len(district.input_kind)
        edges = np.cumsum([0, *sizes, SHUT_SLOTS]).tolist()
        return tuple(map(slice, edges[:-1], edges[1:]))

    @property
    def column_count(self) -> int:
        return int(self.spans[-1].stop)


@dataclass(frozen=True, eq=False)
class ErrorModes:
    """The few patterns of model error that the sensors can see, each of unit prior variance."""

    resistance: np.ndarray  # conduits × modes: change in the logarithm of resistance
    demand: np.ndarray  # nodes × modes: change in m³/h, if each node's mean demand were off by all of itself
    sensor_noise: np.ndarray  # each output's standard deviation in an hour, given all the others
