"""Take a zone's new rows: note its alarms, change points, frozen sensors and gaps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..baseline.hotelling import residuals_of, score
from ..baseline.model import ZoneBaseline
from ..events import ZoneSeries
from ..scada.quality import duration_text, runs
from ..scada.readings import stamp
from ..support.durations import DAY_S, HOUR_S
from ..support.messages import Message
from ..support.progress import Progress
from .alarms import hysteresis, moving_average, rows_since_rise
from .history import by_hour, present_mean
from .resume import Stretch
from .settings import PaperSettings
from .shifts import Space
from .signals import CLEARED, RAISED, Freeze, Record, Signal, freeze_behind

_CLEAR_ALARM = 5
"""An alarm is marginal until its F is this many times the threshold."""
_FREEZES_AGAIN_S = 3 * DAY_S
"""A sensor that freezes again this soon has the same fault."""
_LONG_ALARM_S = 14 * DAY_S


@dataclass(frozen=True, eq=False)
class Watch:
    """One zone over a stretch. `series` covers its new rows, the arrays all of them."""

    stretch: Stretch
    columns: list[int]
    residuals: np.ndarray
    """The departures from the baseline in m or m³/h, row × sensor."""
    f: np.ndarray
    """Each row's T² on the F scale."""
    series: ZoneSeries
    was_raised: bool
    restarts: np.ndarray
    """The rows at which a frozen sensor's readings have just left the moving average."""


def watch_zone(baseline: ZoneBaseline, stretch: Stretch, settings: PaperSettings, was_raised: bool) -> Watch:
    columns, window = stretch.columns(baseline.sensors), settings.window(stretch.readings.step_s)
    residuals = residuals_of(baseline, stretch.values(columns), stretch.local)
    scores, new = score(baseline, residuals, stretch.local), slice(stretch.first_new, None)
    average = moving_average(scores.f, window)
    high, low = scores.threshold(settings.alpha), scores.expected()
    frozen = stretch.frozen[:, columns]
    restarts = np.flatnonzero((frozen[1:] & ~frozen[:-1]).any(axis=1)) + 1 + window
    restarts = restarts[(restarts >= stretch.first_new) & (restarts < len(low))]
    # An alarm that a frozen sensor raised must not linger between the thresholds and hide a leak.
    clear = low.copy()
    clear[restarts] = high[restarts]
    alarm = hysteresis(average[new], high[new], clear[new], was_raised)
    no_leaks = np.zeros(len(alarm), dtype=np.int32)
    series = ZoneSeries(baseline.zone, scores.f[new], average[new], high[new], low[new], alarm, no_leaks)
    return Watch(stretch, columns, residuals, scores.f, series, was_raised, restarts)


def extend_record(
    record: Record | None, watch: Watch, space: Space, settings: PaperSettings, progress: Progress
) -> Record:
    stretch = watch.stretch
    history = by_hour(stretch.readings, watch.residuals, watch.f)
    if record:
        from_s = min(stretch.seconds[stretch.first_new], record.history.start_s[-1])
        history = record.history.extended(history, int(from_s))
    freezes = _freezes(record.freezes if record else (), watch)
    signals = list(record.signals if record else ())
    _add_alarms(signals, watch, freezes, space, settings)
    if settings.overlapping:
        from .changes import find_changes  # ruptures takes a while to import.

        new_seconds = stretch.seconds[stretch.first_new :]
        signals += find_changes(
            signals, history, new_seconds, stretch.readings.step_s, space, settings, progress
        )
        signals.sort(key=lambda signal: signal.reported_s)
    return Record(history, tuple(signals), freezes)


def _add_alarms(
    signals: list[Signal], watch: Watch, freezes: Sequence[Freeze], space: Space, settings: PaperSettings
) -> None:
    seconds, first_new, alarm = watch.stretch.seconds, watch.stretch.first_new, watch.series.alarm
    window = settings.window(watch.stretch.readings.step_s)
    switches = first_new + np.flatnonzero(np.diff(alarm, prepend=watch.was_raised))
    for row in np.union1d(switches, watch.restarts):
        raised = alarm[row - first_new]
        last = next((signal for signal in reversed(signals) if signal.kind == RAISED), None)
        if row not in switches and not (raised and last and freeze_behind(last, freezes, space)):
            continue
        first = max(row + 1 - window, 0)
        if raised:
            first = row + 1 - rows_since_rise(watch.f[first : row + 1])
        shift = present_mean(watch.residuals[first : row + 1])
        # With PELT at hand, a marginal alarm is left to it: it will know better what and where that is.
        marginal_t2 = _CLEAR_ALARM * np.isfinite(shift).sum() * watch.series.threshold[row - first_new]
        least_t2 = float(np.nan_to_num(marginal_t2)) if settings.overlapping else 0.0
        kind = RAISED if raised else CLEARED
        signals.append(Signal(kind, int(seconds[row]), int(seconds[first]), shift, least_t2))


def _freezes(earlier: Sequence[Freeze], watch: Watch) -> tuple[Freeze, ...]:
    stretch, freezes = watch.stretch, list(earlier)
    new = slice(stretch.first_new, None)
    latest = {freeze.column: position for position, freeze in enumerate(freezes)}
    for column, place in enumerate(watch.columns):
        frozen = stretch.frozen[new, place]
        was_frozen = column in latest and freezes[latest[column]].ended_s is None
        if not (was_frozen or frozen.any()):
            continue
        rows = np.flatnonzero(frozen | ~np.isnan(watch.residuals[new, column]))
        for row in rows[np.diff(frozen[rows], prepend=was_frozen)]:
            time_s = int(stretch.seconds[new][row])
            last = freezes[latest[column]] if column in latest else None
            if last and (last.ended_s is None or time_s - last.ended_s < _FREEZES_AGAIN_S):
                freezes[latest[column]] = replace(last, ended_s=None if frozen[row] else time_s)
            else:
                latest[column] = len(freezes)
                freezes.append(Freeze(column, time_s - int(stretch.frozen_after_s[place]), time_s, None))
    return tuple(sorted(freezes, key=lambda freeze: (freeze.reported_s, freeze.column)))


def warn_of_gaps(watch: Watch, progress: Progress) -> None:
    """Say where a zone had no reading at all for over an hour, since a leak could hide there."""
    stretch = watch.stretch
    starts, stops = runs(np.isnan(watch.f)).T
    lengths_s = (stops - starts) * stretch.readings.step_s
    long = np.flatnonzero((lengths_s > max(HOUR_S, stretch.readings.step_s)) & (stops >= stretch.first_new))
    if len(long):
        worst = long[lengths_s[long].argmax()]
        progress.warn(
            Message(
                "Zone {zone} was not watched for {duration}, in {count} gap(s) with no usable reading; the "
                "longest began at {time}. A leak that came and went within a gap cannot be seen.",
                zone=watch.series.zone,
                duration=duration_text(lengths_s[long].sum()),
                count=len(long),
                time=stretch.readings.stamp(starts[worst]),
            )
        )


def warn_of_long_alarm(watch: Watch, record: Record, progress: Progress) -> None:
    readings, seconds = watch.stretch.readings, watch.stretch.seconds
    raised_s = [signal.reported_s for signal in record.signals if signal.kind == RAISED]
    if watch.series.alarm[-1] and raised_s and seconds[-1] - raised_s[-1] >= _LONG_ALARM_S:
        offsets_s, row = readings.utc_offset_s, np.searchsorted(seconds, raised_s[-1])
        time = stamp(raised_s[-1], None if offsets_s is None else int(offsets_s[row]))
        progress.warn(
            Message(
                "Zone {zone} has been in alarm since {time}, which hides later leaks. Look for overlapping "
                "leaks (--overlapping), or retrain the zone on a later period.",
                zone=watch.series.zone,
                time=time,
            )
        )
