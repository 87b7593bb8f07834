"""Do the proposed sensor sites beat random ones? python benchmarks/sensor_sites.py FILE.inp [SENSORS]

EPANET simulates a town that differs from its model, with a burst on a random pipe every second day. Loggers
drift, so each day's means are set against those of the three clean days before. Each set of sensors learns
their covariance from the clean days, and weighs the pipes of a burst's district by how well their signatures
fit it. The choice of sites sees none of these readings.
"""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from sicams.core.hydraulics.signatures import leak_signatures
from sicams.core.network.distances import pipe_distances_m
from sicams.core.network.inp import read_network
from sicams.core.network.model import Network, Sensor
from sicams.core.network.sensors import make_sensor, read_sensors
from sicams.core.simulation.coverage import CoverageSettings, assess_coverage
from sicams.core.simulation.hardships import Hardships, parse_hardships
from sicams.core.simulation.placement import default_sensors
from sicams.core.simulation.random_events import zone_demand_m3h
from sicams.core.simulation.run import simulate
from sicams.core.simulation.scenario import Noise, Planted, Scenario

LEAK_SHARE = 0.03
DAYS_BEFORE = 3
REAL_LOGGERS = parse_hardships("loggers")


@dataclass(frozen=True)
class Comparison:
    """Mean distance along the pipes from a burst to a pipe drawn by those weights, in m."""

    now_m: float
    proposed_m: float
    random_m: np.ndarray
    rank_correlation: float
    """Between each burst's `located_m` on the map and its distance with the present sensors."""


def compare(
    network: Network,
    sensors: Sequence[Sensor],
    settings: CoverageSettings,
    days: int,
    draws: int,
    step_s: int,
    hardships: Hardships = REAL_LOGGERS,
    seed: int = 0,
) -> Comparison:
    random = np.random.default_rng(seed)
    coverage = assess_coverage(network, sensors, settings)
    taken = {sensor.element for sensor in sensors}
    free = [
        n for n, kind in zip(network.node_ids, network.node_kinds) if kind == "junction" and n not in taken
    ]
    additions = [[], [network.node_ids[node] for node, _ in coverage.sites]]
    additions += [random.choice(free, settings.sites, replace=False).tolist() for _ in range(draws)]
    extra = {
        node: make_sensor(network, f"new {node}", node, "pressure") for nodes in additions for node in nodes
    }

    weights = network.length_m * ~np.isnan(coverage.located_m) * (zone_demand_m3h(network) > 0)
    leaking = random.choice(len(weights), days, p=weights / weights.sum())
    means = daily_changes(network, [*sensors, *extra.values()], leaking, step_s, hardships, seed)
    distances_m = np.nan_to_num(
        [pipe_distances_m(network, link) for link in leaking], posinf=np.ptp(network.xy)
    )
    districts = np.full(len(weights), -1)
    for number, district in enumerate(leak_signatures(network, sensors)):
        districts[np.isin(network.link_nodes, district.nodes).all(axis=1)] = number
    weights = weights * (districts == districts[leaking, None])
    errors_m = []
    for nodes in additions:
        chosen = [*sensors, *(extra[node] for node in nodes)]
        odds = pipe_odds(network, chosen, means[[sensor.name for sensor in chosen]].to_numpy()) * weights
        errors_m.append((odds * distances_m).sum(axis=1) / odds.sum(axis=1))
    ranks = pd.DataFrame({"map": coverage.located_m[leaking], "found": errors_m[0]}).rank()
    mean_m = np.mean(errors_m, axis=1)
    return Comparison(mean_m[0], mean_m[1], mean_m[2:], ranks.corr().iloc[0, 1])


def daily_changes(
    network: Network,
    sensors: Sequence[Sensor],
    leaking: np.ndarray,
    step_s: int,
    hardships: Hardships,
    seed: int,
) -> pd.DataFrame:
    """Daily means less those of the clean days before: first of the clean days, then of the bursts."""
    days = pd.date_range("2024-01-01", periods=2 * (DAYS_BEFORE + len(leaking)) + 1)
    sizes_m3h = LEAK_SHARE * zone_demand_m3h(network)
    bursts = tuple(
        Planted("burst", network.link_ids[link], days[2 * pair + 1], sizes_m3h[link], end=days[2 * pair + 2])
        for pair, link in enumerate(leaking, DAYS_BEFORE)
    )
    scenario = Scenario(days[0], len(days) - 1, step_s, seed, Noise(season=0), bursts, hardships=hardships)
    readings, _ = simulate(network, sensors, scenario)
    means = readings.values.reshape(len(days) // 2, 2, -1, len(sensors)).mean(axis=2)
    clean, burst = (pd.DataFrame(means[:, day], columns=readings.sensors) for day in (0, 1))
    recent = clean.rolling(DAYS_BEFORE).mean()
    return pd.concat([(clean - recent.shift())[DAYS_BEFORE:], (burst - recent)[DAYS_BEFORE:]])


def pipe_odds(network: Network, sensors: Sequence[Sensor], means: np.ndarray) -> np.ndarray:
    """Bursts × links: the likelihood of each link, with the flow that fits best."""
    clean, bursts = np.split(means, 2)
    at_nodes = np.zeros((len(sensors), len(network.node_ids)))
    for district in leak_signatures(network, sensors):
        at_nodes[np.ix_(district.sensors, district.nodes)] = district.response
    root = np.linalg.cholesky(np.cov(clean.T) + 1e-8 * np.eye(len(sensors)))
    signatures = np.linalg.solve(root, at_nodes[:, network.link_nodes].mean(axis=2))
    shifts = np.linalg.solve(root, (bursts - clean.mean(axis=0)).T)
    fits = shifts.T @ signatures / (np.linalg.norm(signatures, axis=0) + 1e-12)
    evidence = np.maximum(fits, 0) ** 2 / 2
    return np.exp(np.maximum(evidence - evidence.max(axis=1, keepdims=True), -500))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("network")
    parser.add_argument("sensors", nargs="?", help="default: one pressure sensor to 50 nodes")
    parser.add_argument("--sites", type=int, default=5)
    parser.add_argument("--bursts", type=int, default=400)
    parser.add_argument("--draws", type=int, default=20)
    parser.add_argument("--hardships", default="loggers", help="as for sicams simulate (%(default)s)")
    parser.add_argument("--pressure-noise", type=float, default=CoverageSettings.pressure_noise_m)
    args = parser.parse_args()
    network = read_network(args.network)
    sensors = read_sensors(args.sensors, network) if args.sensors else default_sensors(network, 50)
    settings = CoverageSettings(args.sites, pressure_noise_m=args.pressure_noise)
    result = compare(
        network, sensors, settings, args.bursts, args.draws, 3600, parse_hardships(args.hardships)
    )
    random_m = result.random_m
    print(f"{network.name}: mean distance from {args.bursts} bursts to where they are placed")
    print(f"  its {len(sensors)} sensors: {result.now_m:.0f} m")
    print(f"  with {args.sites} proposed sites: {result.proposed_m:.0f} m")
    print(f"  with {args.sites} random sites: {random_m.mean():.0f} m (best {random_m.min():.0f} m)")
    print(f"  the proposed sites beat {(random_m > result.proposed_m).sum()} of {args.draws} random draws")
    print(f"  rank correlation of the map with the distances: {result.rank_correlation:.2f}")


if __name__ == "__main__":
    main()
