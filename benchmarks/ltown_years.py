"""Tracking on BattLeDIM's files: trained on the first week of 2018, and scored on 2019."""

from __future__ import annotations

from pathlib import Path

from battledim import TRAINING, BattLeDIM, with_gaps, year_span
from field import is_tracked, nudged
from sicams.core.baseline.periods import Period
from sicams.core.evaluation.scoring import FALSE, FOUND
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.train import TrainSettings, train_on
from tally import Tally, tally_of


def run_years(folder: Path, gaps: bool, nudge: int) -> Tally:
    """The counts are of the year's new leaks. The note has BattLeDIM's own, which include those left open."""
    data, (first, _) = BattLeDIM(folder), year_span(2019)
    readings = nudged(data.readings(), nudge)
    readings = with_gaps(readings, data.sensors) if gaps else readings
    model = train_on(data.network, data.sensors, readings, TrainSettings(periods=(Period(*TRAINING),)))
    events = detect_in(model, readings, keep_state=False).events
    scored = data.score(events)
    note = (
        f"by BattLeDIM's rules {scored.count(FOUND)} of {len(scored.leaks)}, {scored.count(FALSE)} false, "
        f"{scored.score / scored.perfect_score:.0%} of a perfect score"
    )
    leaks = [leak for leak in data.leaks if leak.start >= first]
    of_the_year = tally_of(data.network, leaks, [event for event in events if event.reported >= first])
    return Tally([is_tracked(model)], notes=[note]) + of_the_year
