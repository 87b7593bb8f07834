"""Which elements of a reissued network are those of the last. Ids may change, so their places decide."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..support.geometry import distances_along, points_at
from .model import Network
from .zones import with_zones

_SAME_PLACE_M = 25.0
"""A pipe that is redrawn stays in its street."""
_SAMPLE_M = 10.0
_TIE_M = 0.01
_LEAN = 0.02
"""A valve's two nodes may be drawn on one spot. Each is moved this share of the way towards its links."""


@dataclass(frozen=True)
class Renaming:
    """New ids by old ones. An element that is gone has none."""

    links: dict[str, str] = field(default_factory=dict)
    nodes: dict[str, str] = field(default_factory=dict)


def renaming(old: Network, new: Network) -> Renaming:
    if old.is_empty or new.is_empty:
        return Renaming()
    same_ids = (old.link_ids, old.node_ids) == (new.link_ids, new.node_ids)
    if (same_ids and np.array_equal(old.xy, new.xy)) or old.placed.all() or new.placed.all():
        return Renaming(
            links={name: name for name in old.link_ids if name in new.link_index},
            nodes={name: name for name in old.node_ids if name in new.node_index},
        )
    counts = 2 * np.minimum(np.nan_to_num(new.length_m) / (2 * _SAMPLE_M), 500).astype(int) + 1
    middles = np.vstack([_along(old, link, 1) for link in range(len(old.link_ids))])
    samples = np.vstack([_along(new, link, count) for link, count in enumerate(counts.tolist())])
    return Renaming(
        _matched(old.link_ids, middles, np.repeat(new.link_ids, counts).tolist(), samples),
        _matched(old.node_ids, _node_places(old), new.node_ids, _node_places(new)),
    )


def with_zones_of(old: Network, new: Network, names: Renaming) -> Network:
    """The new network in the old one's zones. Where it splits one, the largest part keeps the name."""
    pairs = {
        twin: (old.node_zones[old.node_index[node]], new.node_zones[new.node_index[twin]])
        for node, twin in names.nodes.items()
    }
    largest = dict(pair for pair, _ in reversed(Counter(pairs.values()).most_common()))
    given = {node: zone for node, (zone, part) in pairs.items() if largest[zone] == part}
    return with_zones(new, given) if given else new


def reworked_zones(old: Network, new: Network, names: Renaming) -> list[str]:
    """The zones of `new` in which a link was laid, taken out, shut, opened or resized."""
    zones = set()
    for link, name in enumerate(old.link_ids):
        twin = new.link_index.get(names.links.get(name, ""))
        if twin is None or old.closed[link] != new.closed[twin]:
            zones.add(old.link_zones[link])
        elif not np.isclose(old.diameter_m[link], new.diameter_m[twin], rtol=0.05, equal_nan=True):
            zones.add(new.link_zones[twin])
    twins = set(names.links.values())
    zones |= {zone for name, zone in zip(new.link_ids, new.link_zones) if name not in twins}
    return sorted(zones & set(new.node_zones))


def _along(network: Network, link: int, count: int) -> np.ndarray:
    """The middles of a link's `count` equal pieces in m, shape (count, 2)."""
    line = network.link_line(link) * network.metres_per_unit
    along_m = distances_along(line)
    return points_at((np.arange(count) + 0.5) / count * along_m[-1], along_m, line)


def _node_places(network: Network) -> np.ndarray:
    xy, (starts, ends) = network.xy * network.metres_per_unit, network.link_nodes.T
    lean = np.zeros_like(xy)
    np.add.at(lean, starts, xy[ends] - xy[starts])
    np.add.at(lean, ends, xy[starts] - xy[ends])
    return xy + _LEAN * np.clip(lean, -_SAME_PLACE_M, _SAME_PLACE_M)


def _matched(
    names: Sequence[str], places: np.ndarray, owners: Sequence[str], points: np.ndarray
) -> dict[str, str]:
    """The nearest, or the namesake if that is as near. One that was redrawn goes to a free namesake."""
    from scipy.spatial import KDTree

    apart_m, nearest = KDTree(points).query(places, k=[1, 2, 3, 4], distance_upper_bound=_SAME_PLACE_M)
    pairs = {}
    for name, distances_m, found in zip(names, apart_m, nearest):
        if np.isfinite(distances_m[0]):
            tied = [owners[at] for at in found[distances_m <= distances_m[0] + _TIE_M]]
            pairs[name] = name if name in tied else tied[0]
    exact = {name for name, distances_m in zip(names, apart_m) if distances_m[0] < 1.0}
    free = set(owners) - {pairs[name] for name in exact}
    return pairs | {name: name for name in names if name in free and name not in exact}
