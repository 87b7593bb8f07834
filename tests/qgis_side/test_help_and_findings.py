"""What every algorithm owes its user: a help page that needs no network, and a log that ends in findings."""

import html
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from qgis.PyQt.QtCore import QUrl
from running import DEMO, SCADA, TOWN, Log, run
from sicams.processing_provider.provider import ALGORITHMS

pytestmark = pytest.mark.usefixtures("provider", "project")
BURST = {"START": "2025-03-28", "END": "2025-03-29"}


def local_file(url):
    assert QUrl(url).isLocalFile()
    return Path(QUrl(url).toLocalFile())


def test_each_help_page_tells_of_every_parameter_and_leads_to_the_manual(provider):
    assert len(provider.algorithms()) == len(ALGORITHMS) + 2
    for algorithm in provider.algorithms():
        page = local_file(algorithm.helpUrl())
        text = html.unescape(page.read_text(encoding="utf-8"))
        assert algorithm.shortDescription() in text
        assert [one.name() for one in algorithm.parameterDefinitions() if one.description() not in text] == []
    chapters = [page.parent / name for name in re.findall('href="(.*?)"', text)]
    manual = Path(__file__).parents[2] / "docs"
    assert sorted(chapter.stem for chapter in chapters) == sorted(page.stem for page in manual.glob("*.md"))
    assert text.index("Start:") < text.index("tutorial.html") < text.index("Every morning:")
    for chapter in chapters:
        source = (manual / f"{chapter.stem}.md").read_text(encoding="utf-8")
        body = chapter.read_text(encoding="utf-8")
        assert re.findall(r"[A-Za-z]{5,}", re.sub(r"\]\(.*?\)", "", source))[-1] in body[-3000:], chapter
        assert all(local_file(url).is_file() for url in re.findall('<img src="(.*?)"', body))
        for link in re.findall('href="(?!https:)([^"#]+)', body):
            assert (local_file(link) if link.startswith("file:") else page.parent / link).is_file(), link


@pytest.fixture
def cases(town_model, tmp_path):
    """For each algorithm: a function that gives its parameters, and what its last line must say."""
    model, folder = {"MODEL": town_model, **SCADA}, {"OUTPUT": tmp_path / "out"}
    (tmp_path / "events.csv").write_text(
        "id,kind,link,first_link,reported\n1,burst,MillLane-16,MillLane-16,2025-03-29\n"
    )
    (tmp_path / "pipes.csv").write_text("event,link,rank\n1,MillLane-16,1\n")
    hours = np.arange(31 * 24)
    inflow = 30 - 10 * np.cos(hours / 24 * 2 * np.pi) + np.random.default_rng(0).normal(0, 0.1, len(hours))
    times = pd.date_range("2024-01-01", periods=len(hours), freq="h", name="time")
    pd.Series(inflow + 9 * (hours > 500), times, name="Zone3 (m3/h)").to_csv(tmp_path / "inflows.csv")
    inflows = {"SCADA": tmp_path / "inflows.csv", "END": "2024-01-14"}
    events = {"EVENTS": tmp_path / "events.csv"}

    def sheets():
        links = run("importnetwork", **TOWN, LINKS="memory:")["LINKS"]
        return {
            **events,
            "SEARCH_PIPES": tmp_path / "pipes.csv",
            "LINKS": links,
            "OUTPUT": tmp_path / "s.pdf",
        }

    def first_update():
        trained = run("train", **inflows, MODEL=tmp_path / "m.sicams")["MODEL"]
        return {"FOLDER": tmp_path / "study", "MODEL": trained, "SCADA": inflows["SCADA"]}

    return {
        "update": (first_update, r"New leaks: 1\. Leaks open at .*: 1\."),
        "findleaks": (lambda: {**inflows, **folder}, r"Open leaks: 1\. They lose 2\.5 L/s"),
        "report": (
            lambda: {"FOLDER": run("update", **first_update())["FOLDER"], "OUTPUT": tmp_path / "report"},
            r"m³ lost, at a cost of",
        ),
        "crewsheets": (sheets, r"Sheets: 1\. Pipe to walk: \d+ m"),
        "buildnetwork": (
            lambda: {name.upper(): DEMO / "layers" / f"{name}.geojson" for name in ("sources", "pumps")}
            | {"PIPES": DEMO / "layers/mains.geojson"},
            r"Pipes left out: 4\.",
        ),
        "importnetwork": (lambda: TOWN, r"19 sensors in 2 zones"),
        "checkdata": (lambda: {**TOWN, **SCADA, **folder}, r"Sensors: 19\. Warnings: \d"),
        "audit": (lambda: {**TOWN, **SCADA, **folder, "END": "2025-03-05"}, r"Errors: 0\. Notes: \d"),
        "quietperiods": (lambda: {**TOWN, **SCADA}, r"Zone Riverside was quietest from \d+ \w+ 2025"),
        "train": (lambda: {**inflows, "MODEL": tmp_path / "m.sicams"}, r"model: 1\. Zones: 1\."),
        "detect": (lambda: {**model, **BURST, "METHOD": "paper"}, r"Events: [1-9]\. Open leaks: [1-9]"),
        "interpolate": (lambda: {**model, **BURST, "TOP": 1}, r"1\. P_\w+ fell"),
        "animatefield": (lambda: {**model, **BURST}, r"The hottest is at P_\w+"),
        "simulate": (lambda: {**TOWN, **folder, "DAYS": 1, "STEP": 60}, r"Planted events: 0\."),
        "evaluate": (
            lambda: {"NETWORK": TOWN["NETWORK"], **events, "LEAKS": DEMO / "truth.csv"},
            r"BattLeDIM score",
        ),
        "coverage": (lambda: {**TOWN, "COUNT": 0}, r"shows a leak of [\d.]+ L/s"),
    }


@pytest.mark.parametrize("name", [algorithm.NAME for algorithm in ALGORITHMS])
def test_the_log_ends_with_the_findings_in_the_user_s_unit(cases, user, name):
    user(unit="L/s")
    parameters, ending = cases[name]
    log = Log()
    run(name, log, **parameters())
    said = [line for line in log.lines if not line.startswith("Results: ")]
    assert re.search(ending, said[-1]), said
    assert not re.search(r"(?i)zone zone|\d m³/h", "\n".join(said + log.warnings))
