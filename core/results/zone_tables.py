"""Night flow, expected inflow and the zones' ranking as output tables."""

from __future__ import annotations

from collections import Counter

import numpy as np
import pandas as pd

from ..baseline.model import Model
from ..events import LEAK_KINDS, Detection, ZoneDays
from ..inflow.leakage import NightUse, facts_of, leakage_m3d, night_uses, ranking
from . import schemas
from .table import Table, table_of, table_of_rows

_DECIMALS = 3


def zone_tables(model: Model, detection: Detection) -> list[Table]:
    """They have no rows where no zone's inflow is measured."""
    days = detection.days
    if days is None:
        wanted = (schemas.NIGHT_FLOW, schemas.EXPECTED_INFLOW, schemas.ZONE_RANKING, schemas.ZONE_AREAS)
        return [table_of_rows(schema, []) for schema in wanted]
    uses = night_uses(model)
    # A study's days also have the zones of its earlier models, whose night use is not known.
    uses += [NightUse(np.nan, "", np.nan)] * (len(days.zones) - len(uses))
    night_flow = {
        "inflow_m3h": days.inflow,
        "night_flow_m3h": days.night_flow,
        "night_use_m3h": np.tile([use.m3h for use in uses], (len(days.dates), 1)),
        "leakage_m3d": np.column_stack(
            [leakage_m3d(flow, use) for flow, use in zip(days.night_flow.T, uses)]
        ),
    }
    return [
        _by_day(schemas.NIGHT_FLOW, days, night_flow),
        _by_day(schemas.EXPECTED_INFLOW, days, {"expected_m3h": days.expected, "band_m3h": days.band}),
        *_ranking_tables(model, days, detection),
    ]


def _by_day(schema: schemas.Schema, days: ZoneDays, values: dict[str, np.ndarray]) -> Table:
    """One zone after another, each in order of date."""
    zones = pd.Categorical.from_codes(np.repeat(np.arange(len(days.zones)), len(days.dates)), days.zones)
    columns = {name: column.T.astype(float).round(_DECIMALS).ravel() for name, column in values.items()}
    return table_of(schema, {"date": np.tile(days.dates, len(days.zones)), "zone": zones, **columns})


def _ranking_tables(model: Model, days: ZoneDays, detection: Detection) -> tuple[Table, Table]:
    within = {
        zone: balance.zone for balance in model.balances for zone in (balance.zone, *balance.other_zones)
    }
    running = [event for event in detection.events if event.ended is None]
    events = Counter(within.get(event.zone) for event in running)
    leaks = Counter(within.get(event.zone) for event in running if event.kind in LEAK_KINDS)
    rows = []
    for rank, leakage in enumerate(ranking(model, days), start=1):
        flows = (
            leakage.recoverable_m3d,
            leakage.leakage_m3d,
            leakage.night_flow_m3h,
            leakage.best_night_flow_m3h,
        )
        use = (
            round(leakage.night_use.m3h, _DECIMALS),
            leakage.night_use.basis,
            round(leakage.leakage_index, 2),
        )
        counts = (leaks[leakage.zone], events[leakage.zone])
        rows.append(
            (rank, leakage.zone, *np.round(flows, _DECIMALS), leakage.best_week, *use, *counts, leakage.note)
        )
    outlines = {zone: facts.outline for zone, facts in facts_of(model).items()}
    drawn = [row for row in rows if outlines[row[1]]]
    shapes = [outlines[row[1]] for row in drawn]
    return table_of_rows(schemas.ZONE_RANKING, rows), table_of_rows(
        schemas.ZONE_AREAS, drawn, shapes, model.network.crs
    )
