"""The forms in which values reach an algorithm, and what happens to bad ones."""

import pandas as pd
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDateTime
from running import DEMO, SCADA, TOWN, TRAINING, Log, rows, run
from sicams import dependencies
from sicams.core.network.inp import read_network

pytestmark = pytest.mark.usefixtures("provider", "project")


@pytest.fixture(scope="module")
def two_days():
    return pd.read_csv(DEMO / "scada/readings.csv", nrows=192)


def series(model, folder, **inputs):
    run("detect", MODEL=model, **{"METHOD": "paper", **inputs}, SERIES=folder / "series.csv")
    return pd.read_csv(folder / "series.csv")


def test_files_a_folder_and_a_loaded_table_give_the_same_series(town_model, two_days, tmp_path, project):
    (tmp_path / "in").mkdir()
    halves = [str(tmp_path / "in" / name) for name in ("a.csv", "b.csv.gz")]
    two_days[:96].to_csv(halves[0], index=False)
    two_days[96:].to_csv(halves[1], index=False, sep=";", decimal=",")
    fields = "&".join(["field=time:datetime", *(f"field={name}:double" for name in two_days.columns[1:])])
    table = QgsVectorLayer(f"None?{fields}", "historian", "memory")
    for time, *values in two_days.itertuples(index=False):
        feature = QgsFeature(table.fields())
        feature.setAttributes([QDateTime(pd.Timestamp(time).to_pydatetime()), *values])
        table.dataProvider().addFeature(feature)
    project.addMapLayer(table)
    expected = series(town_model, tmp_path, SCADA=halves)
    assert len(expected) == 2 * 192
    for inputs in (
        {"SCADA": tmp_path / "in"},
        {"SCADA": table},
        {"SCADA": ["historian"]},
        {"SCADA_TABLES": [table.id()]},
    ):
        pd.testing.assert_frame_equal(series(town_model, tmp_path, **inputs), expected)


@pytest.mark.parametrize(
    ("end", "last"),
    [
        ("2025-03-04T12:00:00", "2025-03-04T12:00:00"),
        ("2025-03-04 12:00", "2025-03-04T12:00:00"),
        ("2025-03-04", "2025-03-04T23:45:00"),
        (QDateTime(2025, 3, 4, 12, 0), "2025-03-04T12:00:00"),
        (QgsProperty.fromExpression("make_datetime(2025, 3, 4, 12, 0, 0)"), "2025-03-04T12:00:00"),
    ],
)
def test_a_time_may_be_text_a_date_time_or_an_expression(town_model, tmp_path, end, last):
    assert series(town_model, tmp_path, **SCADA, START=QDateTime(), END=end, METHOD=1).time.max() == last


def points(features, crs="EPSG:4326"):
    layer = QgsVectorLayer(f"Point?crs={crs}&field=Tag:string&field=unit:string", "loggers", "memory")
    for name, unit, point in features:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name, unit])
        feature.setGeometry(QgsGeometry.fromPointXY(point))
        layer.dataProvider().addFeature(feature)
    return layer


def test_a_point_layer_in_another_crs_is_snapped_to_the_network(project):
    network = read_network(TOWN["NETWORK"])
    to_degrees = QgsCoordinateTransform(
        *map(QgsCoordinateReferenceSystem, (TOWN["CRS"], "EPSG:4326")), project
    )
    beside_node = to_degrees.transform(QgsPointXY(*(network.xy[40] + 3)))
    on_pipe = to_degrees.transform(QgsPointXY(*network.link_line(70)[:2].mean(axis=0)))
    layer = points([("007", "bar", beside_node), ("meter", "L/s", on_pipe)])
    log = Log()
    snapped = rows(
        run("importnetwork", log, **{**TOWN, "SENSORS": layer}, SENSOR_POINTS="memory:")["SENSOR_POINTS"]
    )
    assert f"Sensor '007' was snapped to {network.node_ids[40]}, 4 m away." in log.lines
    assert [(sensor["sensor"], sensor["element"], sensor["kind"]) for sensor in snapped] == [
        ("007", network.node_ids[40], "pressure"),
        ("meter", network.link_ids[70], "flow"),
    ]
    with pytest.raises(QgsProcessingException, match="'007' lies .* from the network. Set CRS"):
        run("importnetwork", NETWORK=TOWN["NETWORK"], SENSORS=layer)


def test_the_imported_sensor_layer_serves_as_the_sensor_table(tmp_path):
    first = run("importnetwork", **TOWN, SENSOR_POINTS=tmp_path / "sensors.gpkg")["SENSOR_POINTS"]
    again = run("importnetwork", **{**TOWN, "SENSORS": first}, SENSOR_POINTS="memory:")["SENSOR_POINTS"]
    assert [row.attributes() for row in rows(again)] == [row.attributes()[1:] for row in rows(first)]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"NETWORK": "absent.inp"}, "absent.inp does not exist"),
        ({"NETWORK": None}, "places its sensors on elements of a network"),
        ({"SCADA": "absent.csv"}, "absent.csv"),
        ({"SCADA": None}, "No SCADA exports"),
        ({"SENSORS": "absent.gpkg"}, "no file or layer 'absent.gpkg'"),
        ({"START": "03/04/2025"}, "START: '03/04/2025' is not a time"),
        ({"END": "2025-03-03T00:30"}, "(?i)too (short|few)|longer"),
        ({"CRS": "EPSG:9999999"}, "CRS 'EPSG:9999999' is not known"),
        ({"METHOD": "guess"}, "Choose from: tracking, paper"),
        ({"ALPHA": 5}, "Give a number from 1e-12 to 0.25"),
    ],
)
def test_bad_input_gets_a_plain_message_and_leaves_nothing(tmp_path, change, message):
    with pytest.raises(QgsProcessingException, match=message) as refused:
        run("findleaks", **{**TOWN, **SCADA, **TRAINING, **change}, OUTPUT=tmp_path / "results")
    assert "Traceback" not in str(refused.value)
    assert not list(tmp_path.iterdir())


def test_missing_libraries_are_named(provider, monkeypatch):
    monkeypatch.setitem(dependencies.REQUIREMENTS, "not_installed_anywhere", "")
    able, message = provider.algorithm("train").canExecute()
    assert not able and "not_installed_anywhere" in message
    with pytest.raises(QgsProcessingException, match="not_installed_anywhere"):
        run("importnetwork", Log(), **TOWN)
