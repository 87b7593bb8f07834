"""What the dock shows of a run, read from its layers. Times are seconds on the wall clock."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...core.baseline.model import Model
from ...core.baseline.model_file import load_model
from ...core.network.distances import pipe_distances_m
from ...core.network.model import Network
from ...core.results import schemas
from ...core.results.chart_scales import clock_seconds, to_seconds
from ...core.results.day_series import DaySeries, day_series
from ...core.results.tables import SEARCH_RADIUS_M
from ...core.results.write import DAILY_FILES, SERIES_FILE
from ...core.sameness import telling_pipes
from ...core.study.identity import Known
from ...core.study.rows import row_times
from ...core.study.store import Study
from ...core.support.durations import DAY_S
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...processing_provider import display
from ...processing_provider.layers import csv_table, layer_reader
from .runs import Run

_SCHEMAS = (
    schemas.EVENTS,
    schemas.SEARCH_PIPES,
    schemas.EVIDENCE,
    schemas.EVIDENCE_READINGS,
    schemas.SERIES,
    schemas.NIGHT_FLOW,
    schemas.EXPECTED_INFLOW,
    schemas.ZONE_RANKING,
)


@dataclass(frozen=True, eq=False)
class SensorEvidence:
    sensor: str
    z: float
    share: float
    times_s: np.ndarray
    """Empty for all but the most affected sensors."""
    measured: np.ndarray
    expected: np.ndarray

    def shift(self, began_s: float) -> float:
        """How far its last day lies from the expected, more than it did before the event. In m or m³/h."""
        gaps = pd.Series(self.measured - self.expected, self.times_s).dropna()
        before, since = gaps[gaps.index < began_s], gaps[gaps.index >= began_s]
        recent = since[since.index > since.index.max() - DAY_S]
        return recent.mean() - (before.mean() if len(before) else 0.0)


@dataclass(frozen=True, eq=False)
class ListedEvent:
    id: int
    zone: str
    kind: str
    began_s: float
    reported_s: float
    until_s: float
    """Its end, or the last reading while it is open."""
    is_open: bool
    sensor: str
    first_link: str
    link: str
    flow_m3h: float
    """NaN where unknown, like the other estimates."""
    lost_m3: float
    search_m: float
    reason: str
    search_pipes: tuple[str, ...]
    evidence: tuple[SensorEvidence, ...]
    nearby_pipes: frozenset[str] = frozenset()
    """Those within the search radius of `link`, along the pipes; empty without the model."""
    method: str = ""
    repaired_s: float | None = None
    """Its last repair in the work log."""
    pipe_name: str = ""
    """`link` as the utility's own layer has it."""
    probability: float = math.nan

    def as_known(self) -> Known:
        times_s = (self.began_s, self.reported_s, None if self.is_open else self.until_s)
        pipes = telling_pipes(self.link, self.first_link, self.search_pipes)
        return Known(
            self.id,
            self.zone,
            self.kind,
            *times_s,
            self.sensor,
            self.first_link,
            self.link,
            pipes,
            None,
            False,
        )


@dataclass(frozen=True, eq=False)
class Series:
    times_s: np.ndarray
    t2: np.ndarray
    t2_average: np.ndarray
    threshold: np.ndarray
    clear_threshold: np.ndarray
    alarm: np.ndarray


@dataclass(frozen=True, eq=False)
class RunData:
    events: tuple[ListedEvent, ...]
    series: dict[str, Series]
    """By zone."""
    model: Model | None
    """None when its file is gone or unreadable; the list and the chart work without it."""
    model_problem: str = ""
    days: dict[str, DaySeries] = field(default_factory=dict)
    """By zone, from the one with the most to recover."""
    ranking: dict[str, Any] = field(default_factory=dict)
    """Each zone's row of that table."""
    last_s: float = 0.0
    """The time of the last reading."""

    @property
    def has_network(self) -> bool:
        return not self.model.network.is_empty if self.model else bool(self.series)

    @property
    def flow_meters(self) -> set[str]:
        return (
            {sensor.name for sensor in self.model.sensors if sensor.kind == "flow"} if self.model else set()
        )

    def training_s(self, zone: str) -> list[tuple[float, float]]:
        periods = self.model.periods_of(zone) if self.model else ()
        return [(to_seconds(period.start), to_seconds(period.end)) for period in periods]


def run_reader(run: Run) -> Callable[[Progress], RunData]:
    """Call this on the main thread; what it returns touches no layer."""
    layers = {schema: run.layer(schema.name) for schema in _SCHEMAS}
    readers = {schema: layer_reader(layer, schema) for schema, layer in layers.items() if layer}
    model_path, study = run.model, run.study
    files = {schemas.SERIES.name: SERIES_FILE, **DAILY_FILES}
    for schema in _SCHEMAS:
        if study and schema.name in files and (study / files[schema.name]).is_file():
            readers[schema] = partial(csv_table, study / files[schema.name], schema)

    def read(progress: Progress) -> RunData:
        frames = {}
        for done, schema in enumerate(_SCHEMAS):
            progress.step(done / (len(_SCHEMAS) + 1))
            frames[schema] = (
                readers[schema]().frame() if schema in readers else pd.DataFrame(columns=schema.names)
            )
        series = {
            str(zone): _series(rows) for zone, rows in frames[schemas.SERIES].groupby("zone", sort=False)
        }
        model, problem = None, ""
        try:
            model = load_model(model_path) if model_path else None
        except InputError as error:
            problem = str(error)
        ranking = frames[schemas.ZONE_RANKING]
        days = day_series(frames[schemas.NIGHT_FLOW], frames[schemas.EXPECTED_INFLOW], ranking)
        ends_s = [zone_series.times_s[-1] for zone_series in series.values()] or _ends_without_series_s(
            study, days
        )
        events = _events(frames, ends_s, model, progress.part(0.9, 1))
        ranks = {row.zone: row for row in ranking.itertuples()}
        return RunData(events, series, model, problem, days, ranks, float(max(ends_s, default=0)))

    return read


def in_shown_unit(values: np.ndarray, is_flow: bool) -> np.ndarray:
    return display.in_flow_unit(values) if is_flow else values


def shown_unit(is_flow: bool) -> str:
    return display.flow_unit() if is_flow else "m"


def _ends_without_series_s(study: Path | None, days: dict[str, DaySeries]) -> list[float]:
    """A study knows its last reading. The layers of a run with no network tell only its day."""
    with suppress(InputError):
        if study:
            return [to_seconds(row_times(Study(study)).stamp(-1))]
    return [zone_days.times_s[-1] + DAY_S / 2 for zone_days in days.values()]


def _series(rows: pd.DataFrame) -> Series:
    lines = {
        name: rows[name].to_numpy(float) for name in ("t2", "t2_average", "threshold", "clear_threshold")
    }
    return Series(clock_seconds(rows["time"].to_numpy()), alarm=rows["alarm"].to_numpy() > 0, **lines)


def _events(
    frames: dict[schemas.Schema, pd.DataFrame],
    ends_s: list[float],
    model: Model | None,
    progress: Progress,
) -> tuple[ListedEvent, ...]:
    rows = frames[schemas.EVENTS]
    last_s = max([*ends_s, *map(to_seconds, rows["reported"])], default=0.0)
    pipes = frames[schemas.SEARCH_PIPES].sort_values("rank").groupby("event")["link"].agg(tuple).to_dict()
    evidence = _evidence(frames[schemas.EVIDENCE], frames[schemas.EVIDENCE_READINGS])
    nearby = _nearby_pipes(model.network, set(rows["link"]), progress) if model else {}
    return tuple(
        ListedEvent(
            id=int(row.id),
            zone=row.zone,
            kind=row.kind,
            began_s=to_seconds(row.began),
            reported_s=to_seconds(row.reported),
            until_s=float(last_s) if pd.isna(row.ended) else to_seconds(row.ended),
            is_open=pd.isna(row.ended),
            sensor=row.sensor,
            first_link=row.first_link,
            link=row.link,
            flow_m3h=row.flow_m3h,
            lost_m3=row.lost_m3,
            search_m=row.search_m,
            reason=row.reason,
            search_pipes=tuple(pipes.get(row.id, ())),
            evidence=tuple(evidence.get(row.id, ())),
            nearby_pipes=nearby.get(row.link, frozenset()),
            method=row.method,
            repaired_s=None if pd.isna(row.repaired) else to_seconds(row.repaired),
            pipe_name=row.pipe_id or row.link,
            probability=getattr(row, "probability", math.nan),
        )
        for row in rows.itertuples()
    )


def _nearby_pipes(network: Network, links: set[str], progress: Progress) -> dict[str, frozenset[str]]:
    nearby: dict[str, frozenset[str]] = {}
    for link in links & network.link_index.keys():
        progress.step(len(nearby) / len(links))
        distances_m = pipe_distances_m(network, network.link_index[link], SEARCH_RADIUS_M)
        nearby[link] = frozenset(
            network.link_ids[near] for near in np.flatnonzero(distances_m <= SEARCH_RADIUS_M)
        )
    return nearby


def _evidence(shares: pd.DataFrame, readings: pd.DataFrame) -> dict[int, list[SensorEvidence]]:
    plotted = readings.groupby(["event", "sensor"]).indices
    times = readings["time"].to_numpy("datetime64[s]")
    measured, expected = readings["measured"].to_numpy(float), readings["expected"].to_numpy(float)
    found: dict[int, list[SensorEvidence]] = {}
    for row in shares.sort_values("share", ascending=False, kind="stable").itertuples():
        kept = plotted.get((row.event, row.sensor), np.empty(0, dtype=int))
        found.setdefault(row.event, []).append(
            SensorEvidence(
                row.sensor, row.z, row.share, clock_seconds(times[kept]), measured[kept], expected[kept]
            )
        )
    return found
