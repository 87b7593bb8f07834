"""Keep a district's incidents: open one for a track that is sure, and close it when the track ends.

It only reads the tracker. `Track.incident` is its own mark.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import inf

from ...events import LEAK_KINDS, SENSOR_FAULT, UNKNOWN, WITHDRAWAL
from ...fieldwork.works import SLACK_S, Work
from ...network.model import Network
from ...sameness import SAME_ONSET_S, is_same_place
from ...support.durations import DAY_S, HOUR_S
from ...support.probability import LEAST_WATCHED
from ..estimation.belief import Estimate
from ..hypotheses import lifecycle
from ..hypotheses.selection import log_odds_of
from ..hypotheses.spurious import is_spurious
from ..model.causes import LEAK
from ..model.observation import Hour
from ..model.tracks import Track
from ..tracker import Revision, Tracker
from .diagnosis import diagnose, diagnose_ended, leading_of, net_of_spurious
from .draws import is_news, note_draw
from .evidence import compare
from .faults import fault_of
from .incidents import Diagnosis, Incident
from .inflow_bursts import WEIGHED_BY_INFLOW, InflowBurst, with_inflows_odds, zones_awaiting
from .logged import is_logged
from .odds import KNOWN_EVENT, NO_LEAK, LogOdds, evidence_z, rivals_of, sureness_of, with_place


class Reporter:
    def __init__(
        self,
        network: Network,
        tracker: Tracker,
        incidents: list[Incident],
        works: Sequence[Work],
        min_probability: float,
        inflow_bursts: Sequence[InflowBurst],
    ) -> None:
        self.network, self.tracker, self.window, self.incidents = network, tracker, tracker.window, incidents
        self._works, self._min_probability, self._inflow_bursts = works, min_probability, inflow_bursts

    def review(self, revision: Revision, hour: Hour) -> None:
        if work := revision.work:
            for incident in filter(None, map(self._incident_of, revision.ended)):
                incident.ended_s = max(min(work.start_s + SLACK_S, work.end_s), incident.reported_s)
            return
        for track in revision.ended:
            self._close(track)
        self._match_tracks()
        for track, estimate in self.window.estimates():
            self._consider(track, estimate, hour)

    def reported(self) -> list[Incident]:
        """With all that is known now. This changes nothing, so a run can go on later."""
        incidents = list(self.incidents)
        for track in self.window.running():
            if track.incident is not None and not (known := incidents[track.incident]).latest.is_outage:
                found = net_of_spurious(self.window, track, diagnose(self.network, self.window, track))
                incidents[track.incident] = _updated(known, _with_odds(found, self._rivals_so_far(track)))
        return [incident for incident in incidents if incident.reported_s]

    def suspected(self) -> list[Incident]:
        """The watch list, each dated by the last reading. This changes nothing either."""
        incidents = []
        for track, estimate in self.window.estimates():
            hour = self.window.steps[-1].block.hours[-1]
            if track.incident is None and (found := self._weighed(track, estimate, hour, LEAST_WATCHED)):
                incidents.append(Incident(found, found, hour.last_s))
        return incidents

    def _incident_of(self, track: Track) -> Incident | None:
        return None if track.incident is None else self.incidents[track.incident]

    def _consider(self, track: Track, estimate: Estimate, hour: Hour) -> None:
        """A track that was reported as something else, and turns out to be a leak, is reported anew."""
        incident = self._incident_of(track)
        if incident is None:
            if found := self._weighed(track, estimate, hour, self._min_probability):
                self._report(track, found, hour)
        elif self.window.causes.family[estimate.cause] == LEAK and incident.first.family != LEAK:
            found = self._weighed(track, estimate, hour, self._min_probability)
            if found and found.kind in LEAK_KINDS:
                incident.ended_s = hour.last_s
                self._report(track, found, hour)
        elif (
            len(incident.comparisons) == 1
            and hour.last_s - incident.reported_s > DAY_S
            and track.onset_s > self.window.start_s
        ):
            incident.comparisons.append(compare(self.tracker, track, incident.reported_s))

    def _weighed(self, track: Track, estimate: Estimate, hour: Hour, least: float) -> Diagnosis | None:
        """The track with its probability, if that is at `least` this and the log does not explain it.

        Each rival can only lower the probability, so the dear ones are weighed last.
        """
        window = self.window
        rivals = self._rivals(track, evidence_z(window, track, estimate))
        awaiting = zones_awaiting(track, hour, self._inflow_bursts, self.incidents)
        settled = WEIGHED_BY_INFLOW if awaiting and NO_LEAK in rivals else ()
        if not _is_sure(rivals, least, settled):
            return None
        spurious = is_spurious(window, track, estimate)
        rivals[KNOWN_EVENT] = window.parameters.spurious.log_odds if spurious else -inf
        found = diagnose(self.network, window, track)
        if not any(self.network.link_zones[link] in awaiting for link in found.links[:1]):
            settled = ()
        rivals = with_place(rivals, self.network, window, track, found)
        if not _is_sure(rivals, least, settled) or is_logged(self.network, track, found, self._works, hour):
            return None
        if track.incident is None:
            rivals[KNOWN_EVENT] = max(rivals[KNOWN_EVENT], -log_odds_of(window, track))
        return _with_odds(found, rivals) if _is_sure(rivals, least, settled) else None

    def _rivals(self, track: Track, z: float, number: int | None = None) -> LogOdds:
        belief = self.window.belief if number is None else self.window.before(number)
        return rivals_of(self.window, self.incidents, track, leading_of(self.window, belief, track), z)

    def _rivals_so_far(self, track: Track, number: int | None = None) -> LogOdds:
        """Of a reported track. A state of an earlier release has no peak yet."""
        estimate = self.window.belief.estimate(track)
        rivals = self._rivals(track, max(track.peak_z, estimate.z if estimate else 0.0), number)
        return with_inflows_odds(rivals, track, self.window.end_s, self._inflow_bursts)

    def _report(self, track: Track, found: Diagnosis, hour: Hour) -> None:
        if found.kind in LEAK_KINDS and (former := self._first_taken_for(found)) is not None:
            track.incident, former.incident = former.incident, None
            return
        for number, incident in enumerate(self.incidents):
            if self._goes_on(incident, track, found):
                track.incident, incident.ended_s, incident.faded = number, 0, False
                incident.earlier_m3 += incident.latest.lost_m3
                return
        is_fault = found.kind == SENSOR_FAULT
        if is_fault and (fault := fault_of(self.window, self.incidents, found.element, hour)) is not None:
            track.incident, self.incidents[fault].ended_s = fault, 0
            return
        track.incident = len(self.incidents)
        self.incidents.append(Incident(found, found, hour.last_s, comparisons=[compare(self.tracker, track)]))

    def _first_taken_for(self, leak: Diagnosis) -> Track | None:
        """The track that was reported as a leak while this one ran, and has since turned out to be none."""
        for track, estimate in self.window.estimates():
            incident, is_leak = self._incident_of(track), self.window.causes.family[estimate.cause] == LEAK
            if (
                incident
                and incident.first.family == LEAK
                and incident.reported_s >= leak.began_s
                and not is_leak
            ):
                return track
        return None

    def _goes_on(self, ended: Incident, track: Track, found: Diagnosis) -> bool:
        """Whether this is a leak that was thought to have ended: it faded, or its water never stopped."""
        tuned, last = self.window.parameters.lifecycle, ended.latest
        faded = ended.faded and track.onset_s - ended.ended_s < tuned.reopened_days * DAY_S
        overlaps = track.onset_s < ended.ended_s and last.kind in LEAK_KINDS and not ended.longest_s
        same_water = overlaps and found.size > tuned.reopened_share * last.size
        if not (ended.reported_s and (faded or same_water)):
            return False
        same_start = same_water and abs(found.began_s - last.began_s) < SAME_ONSET_S
        return same_start or is_same_place(self.network, found.links, found.probabilities, last.links)

    def _close(self, track: Track) -> None:
        window, hour = self.window, self.window.steps[-1].block.hours[-1]
        is_short, ended_s = lifecycle.was_short_draw(window, track), lifecycle.ended_s(window, track)
        if track.incident is None and not is_short:
            return
        found, number = diagnose_ended(self.network, window, track)
        is_short = is_short and found.kind in LEAK_KINDS
        if track.incident is not None:
            found = _with_odds(found, self._rivals_so_far(track, number))
            incident = self.incidents[track.incident] = _updated(self.incidents[track.incident], found)
            if is_short:
                incident.latest = replace(incident.latest, kind=WITHDRAWAL)
            incident.ended_s = max(ended_s, incident.reported_s)
            incident.longest_s = max(ended_s - found.began_s, HOUR_S) if is_short else 0
            incident.faded = incident.latest.kind in LEAK_KINDS and not lifecycle.repaired_s(window, track)
        elif is_short and not is_logged(self.network, track, found, self._works, hour):
            draws = note_draw(self.network, window.model, self.incidents, found, ended_s)
            is_sure = (draws.latest.probability or 0.0) >= self._min_probability
            if is_sure and is_news(self.network, window.model, draws):
                draws.first, draws.reported_s = draws.latest, hour.last_s
                draws.comparisons = [compare(self.tracker, track)]

    def _match_tracks(self) -> None:
        """Close those whose track has proved to be nothing or a part of another. A repair may prove false."""
        followed = {track.incident for track in self.window.running()}
        for number, incident in enumerate(self.incidents):
            if not (incident.ended_s or incident.latest.is_outage or number in followed):
                incident.ended_s = max(self.window.belief.last_start_s, incident.reported_s)
                incident.faded = incident.latest.kind in LEAK_KINDS
            elif number in followed and incident.latest.kind in LEAK_KINDS:
                incident.ended_s, incident.faded = 0, False


def _is_sure(rivals: LogOdds, least: float, settled: Sequence[str]) -> bool:
    unsettled = {name: odds for name, odds in rivals.items() if name not in settled}
    return sureness_of(unsettled).probability >= least


def _with_odds(found: Diagnosis, rivals: LogOdds) -> Diagnosis:
    return replace(found, **vars(sureness_of(rivals)))


def _updated(incident: Incident, found: Diagnosis) -> Incident:
    if found.kind == UNKNOWN or (found.family == LEAK and incident.first.family != LEAK):
        return incident
    if incident.latest.kind == WITHDRAWAL:
        found = replace(incident.latest, lost_m3=found.lost_m3)
    # A track that took over a faded incident began later than the incident did.
    began_s = min(found.began_s, incident.latest.began_s if incident.earlier_m3 else incident.reported_s)
    return replace(incident, latest=replace(found, began_s=began_s))
