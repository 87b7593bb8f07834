"""Tracking's part of the model file and of the state file, as the trees that an archive holds.

Each record below lists its fields with their stored keys, so a field can be renamed freely. To store one
more, give it a default and a key: a file without that key gets the default. Any other change to what is
stored needs a new VERSION and a step in `upgraded_model` and `upgraded_state`.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..hydraulics.district import DEMAND, FLOW, STORAGE
from ..hydraulics.storage import district_from_tree, district_to_tree
from ..support.errors import InputError
from ..support.messages import term
from .estimation.belief import Belief
from .model.causes import Causes
from .model.district import DistrictModel, ErrorModes, Profiles
from .model.memory import TrackerState
from .model.noise import NoiseLevels, NoiseVariances
from .model.observation import Block, Hour, NonlinearCorrection
from .model.tracks import Change, Track
from .parameters import DEFAULTS, Parameters
from .reporting.incidents import Comparison, Diagnosis, Incident
from .residuals.generator import GeneratorState
from .session import Checkpoint, Tail, TrainedDistrict

VERSION = 3
Tree = dict[str, Any]


@dataclass(frozen=True)
class Format:
    write: Callable[[Any], Any]
    read: Callable[[Any], Any]


def _copied(value: Any) -> Any:
    """A tracker changes its lists, and must not change the tree that they came from."""
    if isinstance(value, dict):
        return {key: _copied(item) for key, item in value.items()}
    return [_copied(item) for item in value] if isinstance(value, (list, tuple)) else value


def _record(kind: type, keys: str, **inner: Format) -> Format:
    """`keys` has "field:key" for each field, or one word where they agree. `inner` formats are by field."""
    plain = Format(_copied, _copied)
    rows = [
        (names[0], names[-1], inner.get(names[0], plain))
        for names in (word.split(":") for word in keys.split())
    ]
    return Format(
        lambda value: {key: form.write(getattr(value, name)) for name, key, form in rows},
        lambda tree: kind(**{name: form.read(tree[key]) for name, key, form in rows if key in tree}),
    )


def _each(item: Format, kind: type = list) -> Format:
    return Format(lambda values: list(map(item.write, values)), lambda trees: kind(map(item.read, trees)))


def _columns(record: type, keys: str, kind: type = list) -> Format:
    """Many small records as one array a field, since many small arrays are slow to store."""
    names = {word.split(":")[-1]: word.split(":")[0] for word in keys.split()}

    def write(values: Any) -> Any:
        return {
            key: np.array([getattr(value, name) for value in values]) for key, name in names.items() if values
        }

    def read(tree: Any) -> Any:
        columns = {name: tree[key] for key, name in names.items() if key in tree}
        rows = zip(*(column.tolist() if column.ndim == 1 else column for column in columns.values()))
        return kind(record(**dict(zip(columns, row))) for row in rows)

    return Format(write, read)


_HOUR_KEYS = "start_s last_s utc_offset_s values trend:swing share outages:frozen"
HOURS = _columns(Hour, _HOUR_KEYS)
TAIL = _record(Tail, "first_s values frozen done_s clock")
_LEVELS = _record(
    NoiseLevels,
    "extra_variance:extra hourly_factor:hourly student_dof:tails correlation:persistence "
    "day_variance:day_use night_variance:night_use drift_factors trigger_factor",
)
_DIAGNOSIS = _record(
    Diagnosis,
    "kind family element began_s size low high lost_m3 links probabilities "
    "probability runner_up runner_up_probability",
)
INCIDENTS = _each(
    _record(
        Incident,
        "first latest reported_s ended_s episodes longest_s earlier_m3 faded usual comparisons",
        first=_DIAGNOSIS,
        latest=_DIAGNOSIS,
        comparisons=_each(_record(Comparison, "local_s measured expected shift z")),
    )
)
DISTRICT_MODEL = _record(
    DistrictModel,
    "district gain baseline_leaks_m3h:old_leaks typical coverage ground_m pressure_m noise "
    "profile_m3h:profile profile_variance parameters daily rounding_variance pressure_swing signature_error "
    "pressurised astray",
    district=Format(district_to_tree, district_from_tree),
    noise=_record(NoiseVariances, "nodes outputs inputs student_dof:tails shared"),
    parameters=Format(Parameters.differences, DEFAULTS.varied),
)
TRAINED = _record(
    TrainedDistrict,
    "model:known causes modes nuisance_counts:nuisance mean covariance end_s levels:scatter incidents:cases "
    "leak_deviation_m3h",
    model=DISTRICT_MODEL,
    causes=_record(Causes, "family element columns log_prior largest representatives:scouts"),
    modes=_record(ErrorModes, "resistance demand sensor_noise"),
    levels=_LEVELS,
    incidents=INCIDENTS,
)
_BELIEF = _record(
    Belief,
    "time_s last_start_s mean covariance keys leading owner cause scale log_likelihood shift "
    "ended_log_evidence:settled",
)
_BLOCK = _record(
    Block,
    "hours values sensitivity:effects demand_level:level usual_m3h consumption_weight:use_weight dof:freedom "
    "levels:scatter corrections:bends",
    hours=_columns(Hour, _HOUR_KEYS, tuple),
    levels=_LEVELS,
    corrections=_each(_record(NonlinearCorrection, "key linearised_at:solved size causes outputs"), tuple),
)
_TRACK = _record(
    Track,
    "key cause candidates:rivals scales penalties:handicaps changes:kicks noticed_s retested_s:challenged_s "
    "shut operation_tests:trials pinned_until_s:held_s steady_from_s:settled_s log_odds:evidence peak peak_z "
    "dropped_s earlier_sizes:passed incident:case",
    changes=_each(_record(Change, "start_s jump rate abrupt")),
)
_TRACKER = _record(
    TrackerState,
    "levels:scatter next_key unsolved_run last_jump_s:last_kick_s last_slow_test_s:last_slow_scan_s "
    "linearised_at:solved chi_squares:distances last_read_s returns",
    levels=_LEVELS,
)
CHECKPOINT = _record(
    Checkpoint,
    "nuisance_counts:nuisance base blocks tracks tracker:memory incidents:cases "
    "generator:observer held:pending",
    base=_BELIEF,
    blocks=_each(_BLOCK),
    tracks=_each(_TRACK),
    tracker=_TRACKER,
    incidents=INCIDENTS,
    generator=_record(
        GeneratorState,
        "leaks shut least_norm:still_power latest:last inputs flows profiles:habits",
        profiles=_record(Profiles, "daily profile_m3h profile_variance noise_factors"),
    ),
    held=HOURS,
)


def upgraded_model(tree: Tree) -> Tree:
    """A model's tracking part, of any version, in the present one."""
    districts = tree.get("districts", [])
    if _version(tree, "model") < 2:
        districts = [
            {**district, "nuisance": _nuisance_counts_of_version_1(district)} for district in districts
        ]
    return {**tree, "version": VERSION, "districts": districts}


def upgraded_state(tree: Tree, model: Tree) -> Tree:
    """A state's tracking part likewise, given its model's."""
    districts = tree["districts"]
    if _version(tree, "state") < 2:
        counts = map(_nuisance_counts_of_version_1, model.get("districts", []))
        districts = [{**district, "nuisance": count} for district, count in zip(districts, counts)]
    return {**tree, "version": VERSION, "districts": districts}


def _version(tree: Tree, kind: str) -> int:
    version = int(tree.get("version", 1))
    if version > VERSION:
        raise InputError(
            "The {kind} file comes from a newer release of SICAMS (tracking format {version}; this one "
            "reads up to {version2}). Update SICAMS, or make the file again with this release.",
            kind=term(kind),
            version=version,
            version2=VERSION,
        )
    return version


def _nuisance_counts_of_version_1(trained: Tree) -> dict[str, int]:
    """Version 1 did not name its nuisance states."""
    model, modes = DISTRICT_MODEL.read(trained["known"]), trained["modes"]
    district, demand_modes = model.district, modes["demand"].shape[1]
    return {
        "resistance": modes["resistance"].shape[1],
        "demand": demand_modes,
        "fluctuation": demand_modes,
        "mix": int((district.input_kind == DEMAND).sum()),
        "weather": 1,
        "offsets": model.output_count,
        "gains": int(np.isin(district.output_kind, (FLOW, STORAGE)).sum()),
        "heads": int(model.fixed_heads.sum()),
        "season": 1,
        "base_use": 1,
        "week": 14,
    }
