"""Each junction's demand, a day at a time: the model's patterns, the calendar and noise."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd
from scipy import sparse

from ..hydraulics import engine as epanet
from ..hydraulics.engine import Engine
from ..network.model import Network
from ..support.durations import DAY_S
from .consumers import consumer_factors, household_week, large_user_days, large_user_node
from .scenario import Scenario

_MONDAY = pd.Timestamp("1970-01-05")
_HOLIDAY_DELAY_S = 5400
_HOLIDAY_DEMAND = 0.9
_PEAK_DAY_OF_YEAR = 205
_KNOTS_A_DAY = 4
_NODE_MEMORY_DAYS, _COMMON_MEMORY_DAYS = 3.0, 1.0
# EPANET's time to add a pattern grows with their number, so past this many, junctions share their noise.
_MOST_NOISE_SERIES = 4000
_BASE, _SEASON, _WHITE, _NODE_WANDER, _COMMON_WANDER, _MISPLACED = range(10, 16)


def week_seconds(time: pd.Timestamp) -> int:
    """Seconds since a Monday's midnight: a model's first day is taken to be a Monday."""
    return int((time - _MONDAY).total_seconds())


def daily_patterns(engine: Engine, network: Network, scenario: Scenario) -> Iterator[None]:
    """Rewire the engine to patterns one day long. Each `next` loads the following day, warm-up first."""
    clock_s, pattern_step_s = engine.time_s(epanet.START_CLOCK), engine.time_s(epanet.PATTERN_STEP)
    shift_s = engine.time_s(epanet.PATTERN_START) - clock_s
    count = engine.index("getcount", epanet.PATTERN_COUNT)
    patterns = [np.ones(1)] + [_whole_days(engine.pattern(i + 1), pattern_step_s) for i in range(count)]
    mix, indices, nodes = _rewire(engine, network, scenario, len(patterns))
    shapes = patterns
    if scenario.hardships.habits and not any(np.ptp(patterns[used]) for used in set(mix.indices)):
        shapes = [values[0] * household_week(pattern_step_s) for values in patterns]
    consumers = consumer_factors(network, scenario, nodes)
    load_large_user = _large_user(engine, network, scenario, shapes[0].mean())
    engine.set_time_s(epanet.PATTERN_STEP, scenario.step_s)
    engine.set_time_s(epanet.PATTERN_START, clock_s)

    def load() -> Iterator[None]:
        time_of_day_s = np.arange(0, DAY_S, scenario.step_s)
        for day, factors in _noise_factors(scenario, len(indices)):
            seconds = week_seconds(day) + shift_s + time_of_day_s
            if count:  # Reservoir heads and pump speeds keep the model's own steps.
                held = [values[seconds // pattern_step_s % len(values)] for values in patterns[1:]]
                engine.set_patterns(range(1, count + 1), np.array(held))
            if day in scenario.holidays:
                seconds = seconds + (6 - day.weekday()) * DAY_S - _HOLIDAY_DELAY_S
                factors = factors * _HOLIDAY_DEMAND
            smooth = np.array([_interpolate(values, seconds / pattern_step_s) for values in shapes])
            engine.set_patterns(indices, (mix @ smooth) * factors * next(consumers))
            load_large_user()
            yield

    return load()


def _large_user(engine: Engine, network: Network, scenario: Scenario, scale: float) -> Callable[[], None]:
    """Connect the large user, if there is one. The function returned loads its next day."""
    position = large_user_node(network, scenario)
    if position is None:
        return lambda: None
    in_zone = np.array(network.node_zones) == network.node_zones[position]
    draw_m3h = scenario.hardships.large_user * scale * np.maximum(network.demand_m3h[in_zone], 0).sum()
    pattern, days = engine.add_pattern("sicams-large-user"), large_user_days(scenario)
    node = engine.index("getnodeindex", network.node_ids[position])
    engine.call("adddemand", node, draw_m3h / engine.m3h, "sicams-large-user", "")
    return lambda: engine.set_patterns([pattern], next(days)[None])


def _whole_days(values: np.ndarray, step_s: int) -> np.ndarray:
    """A pattern cut to whole days. One of 55 hours would carry the morning peak round the clock."""
    days = len(values) * step_s // DAY_S
    return values[: days * DAY_S // step_s] if days and DAY_S % step_s == 0 else values


def _interpolate(values: np.ndarray, position: np.ndarray) -> np.ndarray:
    before = np.floor(position).astype(int)
    share = position - before
    return (1 - share) * values[before % len(values)] + share * values[(before + 1) % len(values)]


def _rewire(
    engine: Engine, network: Network, scenario: Scenario, pattern_count: int
) -> tuple[sparse.csr_matrix, list[int], np.ndarray]:
    """Give each junction one demand on a new pattern.

    Returns each new pattern's mix of the old ones, its index, and the first node that uses it.
    """
    hardships, nodes = scenario.hardships, []
    spread = np.sqrt(np.log1p(hardships.demand_error**2))
    misplaced = scenario.random(_MISPLACED).lognormal(-(spread**2) / 2, spread, len(network.node_ids))
    consumed = np.where(network.demand_m3h < 0, 1, misplaced * (1 - hardships.background))
    series: dict[tuple[int, tuple[tuple[int, float], ...]], int] = {}
    for position, (name, kind) in enumerate(zip(network.node_ids, network.node_kinds)):
        if kind != "junction":
            continue
        node = engine.index("getnodeindex", name)
        demands = []
        for category in range(1, engine.index("getnumdemands", node) + 1):
            base = engine.get("getbasedemand", node, category)
            if base:
                demands.append((engine.index("getdemandpattern", node, category), base))
                engine.call("setbasedemand", node, category, 0.0)
        if not demands:
            continue
        total = sum(abs(base) for _, base in demands)
        key = (position % _MOST_NOISE_SERIES, tuple((pattern, base / total) for pattern, base in demands))
        if key not in series:
            series[key] = engine.add_pattern(f"sicams-demand-{len(series)}")
            nodes.append(position)
        engine.call("setbasedemand", node, 1, total * consumed[position])
        engine.call("setdemandpattern", node, 1, series[key])
    entries = [(row, pattern, share) for row, (_, shares) in enumerate(series) for pattern, share in shares]
    rows, columns, shares = zip(*entries) if entries else ((), (), ())
    mix = sparse.csr_matrix((shares, (rows, columns)), shape=(len(series), pattern_count))
    mix *= engine.get("getoption", epanet.DEMAND_MULTIPLIER)
    return mix, list(series.values()), np.array(nodes, dtype=int)


def _noise_factors(scenario: Scenario, count: int) -> Iterator[tuple[pd.Timestamp, np.ndarray]]:
    """Each day, and its factors on the demands, shape (count, steps)."""
    noise, steps = scenario.noise, DAY_S // scenario.step_s
    white, base = scenario.random(_WHITE), scenario.random(_BASE)
    by_node = _wander(scenario.random(_NODE_WANDER), count, steps, _NODE_MEMORY_DAYS)
    common = _wander(scenario.random(_COMMON_WANDER), 1, steps, _COMMON_MEMORY_DAYS)
    swing = noise.season * scenario.random(_SEASON).uniform(0.5, 1.5, (count, 1))  # Not all have gardens.
    for number in range(-scenario.warm_up_days, scenario.days):
        day = scenario.start + pd.Timedelta(days=number)
        if scenario.new_errors_daily or number == -scenario.warm_up_days:
            errors = 1 + noise.base_demand_error * base.uniform(-1, 1, (count, 1))
        season = np.cos(2 * np.pi * (day.day_of_year - _PEAK_DAY_OF_YEAR) / 365.25)
        factors = (
            1 + noise.demand * white.standard_normal((count, steps)) + noise.demand_wander * next(by_node)
        )
        factors *= errors * (1 + swing * season) * (1 + noise.common * next(common))
        yield day, np.maximum(factors, 0)


def _wander(rng: np.random.Generator, count: int, steps: int, memory_days: float) -> Iterator[np.ndarray]:
    """Each day of first-order autoregressive series, shape (count, steps), of unit variance at the knots."""
    keep = np.exp(-1 / (_KNOTS_A_DAY * memory_days))
    position = np.arange(steps) * _KNOTS_A_DAY / steps
    weights = np.maximum(1 - np.abs(position - np.arange(_KNOTS_A_DAY + 1)[:, None]), 0)
    knots = [rng.standard_normal(count)]
    while True:
        knots = knots[-1:]
        for _ in range(_KNOTS_A_DAY):
            knots.append(keep * knots[-1] + np.sqrt(1 - keep**2) * rng.standard_normal(count))
        yield np.column_stack(knots) @ weights
