"""Short draws are remembered by their place. Those that come again make one withdrawal."""

from __future__ import annotations

from dataclasses import replace

from ...events import WITHDRAWAL
from ...network.model import Network
from ...sameness import is_same_place
from ...support.durations import DAY_S, HOUR_S
from ..model.district import DistrictModel
from .incidents import Diagnosis, Incident
from .location import share_nearby
from .odds import CHANCE


def note_draw(
    network: Network, model: DistrictModel, incidents: list[Incident], found: Diagnosis, ended_s: int
) -> Incident:
    """Add it to the incident of the last draws at its place, or to a new one."""
    since_s = found.began_s - model.parameters.lifecycle.episode_gap_days * DAY_S
    same = (
        incident
        for incident in reversed(incidents)
        if incident.longest_s
        and (incident.usual or incident.ended_s > since_s)
        and is_same_place(network, found.links, found.probabilities, incident.latest.links)
    )
    if (incident := next(same, None)) is None:
        incident = Incident(found, found, episodes=0)
        incidents.append(incident)
    else:
        incident.earlier_m3 += incident.latest.lost_m3
    incident.episodes, incident.ended_s = incident.episodes + 1, ended_s
    incident.longest_s = max(incident.longest_s, ended_s - found.began_s, HOUR_S)
    # The rule of succession: each further draw at one place makes chance less likely.
    probability = (incident.episodes + 1) / (incident.episodes + 2)
    incident.latest = replace(
        found if len(found.links) < len(incident.latest.links) else incident.latest,
        kind=WITHDRAWAL,
        began_s=incident.latest.began_s,
        lost_m3=found.lost_m3,
        probability=probability,
        runner_up=CHANCE,
        runner_up_probability=1 - probability,
    )
    return incident


def is_news(network: Network, model: DistrictModel, draws: Incident) -> bool:
    """Not if training saw such draws or erratic users, or if they come from many streets, as for gardens."""
    tuned, found = model.parameters.lifecycle, draws.latest
    if draws.reported_s or draws.usual or model.noise.student_dof <= tuned.erratic_dof:
        return False
    return share_nearby(network, found.links, found.probabilities) > tuned.withdrawal_probability
