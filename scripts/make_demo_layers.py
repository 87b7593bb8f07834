"""Write the demo town as a GIS would hold it, slips and all, into resources/demo/layers."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

import numpy as np
from sicams.core.network.inp import read_network
from sicams.core.network.model import Network
from sicams.core.network.sensors import read_sensors
from sicams.core.results.shapes import sensor_place

DEMO = Path(__file__).parents[1] / "resources" / "demo"
Feature = tuple[dict[str, Any], np.ndarray]
NO_DIAMETER = ("BakerSt-04", "HeatherDr-03", "OrchardWay-02")


def mains(town: Network) -> list[Feature]:
    random, pipes = np.random.default_rng(1), {}
    for link in np.flatnonzero(np.array(town.link_kinds) == "pipe"):
        name, points = town.link_ids[link], town.link_line(link)
        is_old = town.roughness[link] < 115
        facts = {
            "asset_id": name,
            "street": re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name.partition("-")[0]),
            "diameter": None if name in NO_DIAMETER else f"DN{1000 * town.diameter_m[link]:.0f}",
            "material": "CI" if is_old else "DI" if town.roughness[link] < 135 else "PE",
            "status": "in service",
        }
        points[[0, -1]] += random.uniform(-0.2, 0.2, (2, 2)) * (random.random((2, 1)) < 0.04)
        pipes[name] = facts, points

    # A main runs on through some junctions, so that the branch ends on its side.
    degrees = np.bincount(town.link_nodes.ravel())
    tees = [
        (first, second)
        for first, second, (_, node), (same, _) in zip(
            town.link_ids, town.link_ids[1:], town.link_nodes, town.link_nodes[1:]
        )
        if node == same and degrees[node] == 3 and first[:-3] == second[:-3]
    ]
    for first, second in tees[::5]:
        pipes[first] = pipes[first][0], np.vstack([pipes[first][1], pipes.pop(second)[1][1:]])
    facts, points = pipes["RisingMain"]
    pipes["RisingMain"] = facts, np.vstack([pump_place(town), points])

    def like(name: str, points: Any, **changes: Any) -> Feature:
        return {**pipes[name][0], **changes}, np.array(points)

    old, tap = pipes["WharfRd-02"][1], pipes["StationRd-02"][1][0]
    new_estate = tap + np.array([(2.5, 0), (90, 5), (170, 25)])
    return [
        *pipes.values(),
        like("WharfRd-02", old + (6, -30), asset_id="WharfRd-old", status="abandoned"),
        like("ChurchRd-12", pipes["ChurchRd-12"][1][::-1], asset_id="ChurchRd-12a"),
        like("StationRd-02", new_estate[:2], asset_id="NewClose-01", street="New Close", diameter="DN80"),
        like("StationRd-02", new_estate[1:], asset_id="NewClose-02", street="New Close", diameter="DN80"),
    ]


def pump_place(town: Network) -> np.ndarray:
    return town.xy[town.link_nodes[town.link_index["HillPump"], 0]]


def write(name: str, features: list[Feature], crs: str) -> None:
    def text(facts: dict[str, Any], points: np.ndarray) -> str:
        shape = {
            "type": "LineString" if points.ndim == 2 else "Point",
            "coordinates": points.round(2).tolist(),
        }
        return json.dumps({"type": "Feature", "properties": facts, "geometry": shape}, separators=(",", ":"))

    stated = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:{crs.replace(':', '::')}"}}
    head = json.dumps({"type": "FeatureCollection", "name": name, "crs": stated})[:-1]
    rows = ",\n".join(text(*feature) for feature in features)
    (DEMO / "layers" / f"{name}.geojson").write_text(
        f'{head}, "features": [\n{rows}\n]}}\n', encoding="utf-8"
    )


def main() -> None:
    crs = json.loads((DEMO / "demo.json").read_text(encoding="utf-8"))["crs"]
    town = read_network(DEMO / "town.inp", crs)
    works, tank = (town.xy[town.node_index[name]] for name in ("Riverside", "Hilltop"))
    sensors = [
        ({"sensor": sensor.name, "kind": sensor.kind, "unit": sensor.unit}, sensor_place(town, sensor))
        for sensor in read_sensors(DEMO / "sensors.csv", town)
    ]
    layers = {
        "mains": mains(town),
        "sources": [
            ({"id": "Riverside", "kind": "reservoir", "head": 116}, works),
            ({"id": "Hilltop", "kind": "tank", "head": 131, "elevation": 128, "diameter": 9}, tank),
        ],
        "pumps": [({"id": "HillPump", "flow": 32, "head": 22}, pump_place(town))],
        "sensors": [(facts, pump_place(town) if "Pump" in facts["sensor"] else xy) for facts, xy in sensors],
    }
    (DEMO / "layers").mkdir(exist_ok=True)
    for name, features in layers.items():
        write(name, features, crs)


if __name__ == "__main__":
    main()
