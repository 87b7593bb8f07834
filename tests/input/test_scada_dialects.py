"""Exports in any dialect read as the table that was written."""

import gzip
import random
from datetime import datetime

import numpy as np
import openpyxl
import pandas as pd
import pytest
from networks import c_locale
from sicams.core.parsing.tables import Table
from sicams.core.scada.options import ScadaOptions
from sicams.core.scada.read import read_scada, sensors_for
from sicams.core.support.errors import InputError

NAMES = ("a2", "a3", "a4", "b2", "main", "lift", "T")
EPOCH = pd.Timestamp("1970-01-01")
TIME_FORMS = [
    *("%Y-%m-%d %H:%M:%S", "%Y-%m-%dT%H:%M", "%Y/%m/%d %H:%M:%S.000", "%Y%m%d%H%M%S", "%Y%m%dT%H%M%S"),
    *("%d/%m/%Y %H:%M", "%m/%d/%Y %I:%M:%S %p", "%d.%m.%y %H:%M", "%d-%b-%y %H:%M:%S", "%b %d, %Y %I:%M %p"),
    *(
        "%a %d %B %Y %H:%M",
        "%d/%m/%Y|%H:%M:%S",
        "%Y-%m-%d|%I:%M %p",
        "%Y%m%d|%H%M",
        "serial",
        "epoch",
        "millis",
    ),
]


@pytest.fixture
def read(tmp_path, two_zones, two_zones_sensors):
    def read(*contents, step_s=None, **options):
        paths = [tmp_path / f"export{number}.csv" for number in range(len(contents))]
        for path, content in zip(paths, contents):
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_scada(paths, two_zones_sensors, two_zones, ScadaOptions(**options), step_s=step_s)

    return read


@c_locale()
def time_cells(time, form, decimal):
    seconds = int((time - EPOCH).total_seconds())
    counts = {"serial": f"{seconds / 86400 + 25569:.7f}".replace(".", decimal), "epoch": seconds}
    return str({**counts, "millis": 1000 * seconds}.get(form) or time.strftime(form)).split("|")


def random_export(rng, table, form, long):
    """The table as bytes in a random dialect, written without the product's help."""
    delimiter, decimal = rng.choice(",;\t"), rng.choice(".,")
    thousands = rng.choice(["", " ", "'", "." if decimal == "," else ","])
    absent = rng.choice(["", "Bad", "#N/A", "-9999", "NaN"])
    spell = rng.choice([str, str.upper, str.lower, " {} ".format])

    def number(value):
        marks = str.maketrans({",": thousands, ".": decimal})
        return absent if np.isnan(value) else f"{value:,.2f}".translate(marks)

    time_header = ["Date", "Time"] if "|" in form else [rng.choice(["Timestamp", "time", "Zeit"])]
    if long:
        header = ["Tag", *time_header, "Value", "Quality"]
        rows = [
            [spell(name), *time_cells(time, form, decimal), number(value), "Good"]
            for name in table
            for time, value in table[name].items()
        ]
    else:
        header = [*time_header, *map(spell, table)]
        rows = [
            [*time_cells(t, form, decimal), *map(number, row)] for t, row in zip(table.index, table.values)
        ]
    rng.choice([rng.shuffle, list.reverse, len, len])(rows)
    rows.insert(rng.randrange(len(rows)), rng.choice([[], [""] * len(header), header]))
    if not long and rng.random() < 0.3:
        rows.insert(0, [""] * len(time_header) + ["m³/h" if n in ("main", "lift") else "m" for n in table])
    rows = [header, *rows]
    order = rng.sample(range(len(header)), len(header)) if long and "|" not in form else range(len(header))
    rows = [[row[at] for at in order] if row else row for row in rows]
    title = rng.choice([[], [["Wasserwerk Süd"], []], [["Exported", "2024-12-31 08:00"], ["By", "SCADA"]]])
    footer = rng.choice([[], [[], ["End of report"]], [["Total", "123"]]])
    quote_all = rng.random() < 0.2
    lines = [
        delimiter.join(f'"{cell}"' if quote_all or delimiter in cell else cell for cell in row)
        for row in [*title, *rows, *footer]
    ]
    text = rng.choice(["\n", "\r\n", "\r"]).join(lines)
    data = text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"]))
    return gzip.compress(data) if rng.random() < 0.2 else data


def random_table(rng):
    start = pd.Timestamp(2023, rng.randint(1, 12), rng.randint(1, 28))
    times = pd.date_range(start, periods=rng.randint(30, 45), freq=f"{rng.choice([60, 120])}min")
    levels = [1200 if name == "main" else 30 for name in NAMES]
    values = [[round(level + rng.random(), 2) for level in levels] for _ in times]
    for row in rng.sample(range(1, len(times) - 1), 3):
        values[row][rng.randrange(len(NAMES))] = np.nan
    return pd.DataFrame(values, times, NAMES)


@pytest.mark.parametrize("seed", range(170))
def test_random_tables_in_random_dialects_read_back_equal(read, seed):
    rng = random.Random(seed)
    table = random_table(rng)
    parts = rng.choice([[table], [table[list(NAMES[:3])], table[list(NAMES[3:])]], [table[10:], table[:28]]])
    form = TIME_FORMS[seed % len(TIME_FORMS)]
    readings, _ = read(*(random_export(rng, part, form, long=rng.random() < 0.4) for part in parts))
    np.testing.assert_array_equal(readings.local, table.index.values)
    np.testing.assert_allclose(readings.values, table.values, rtol=1e-12)


def test_mutated_exports_give_readings_or_a_clear_error(read, mutated):
    rng = random.Random(1)
    outcomes = set()
    for _ in range(150):
        data = random_export(rng, random_table(rng), rng.choice(TIME_FORMS), long=rng.random() < 0.4)
        try:
            readings, _ = read(mutated(data, rng), timezone=rng.choice(["", "Europe/Paris"]))
            assert not np.isinf(readings.values).any()
            outcomes.add("read")
        except InputError as error:
            assert "export" in str(error)
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


def test_workbook_with_a_cover_sheet_and_a_sheet_for_each_kind(tmp_path, two_zones):
    book = openpyxl.Workbook()
    book.active.append(["Exported by the control room"])
    for title, name, cells in (("Pressures", "a2", [30.123, "Bad", 31]), ("Demands", "a2", [1, 2, 3])):
        sheet = book.create_sheet(title)
        sheet.append([])
        sheet.append(["Date", "Time", name])
        for hour, cell in enumerate(cells):
            sheet.append([datetime(2024, 2, 1), datetime(2024, 2, 1, hour).time(), cell])
    book.save(tmp_path / "scada.xlsx")
    sensors = sensors_for(two_zones, None, tmp_path / "scada.xlsx")
    readings, _ = read_scada(tmp_path / "scada.xlsx", sensors, two_zones)
    np.testing.assert_array_equal(readings.values[:, 0], [30.123, np.nan, 31])
    assert readings.stamp(2) == pd.Timestamp("2024-02-01 02:00")


def test_table_in_memory(two_zones, two_zones_sensors):
    rows = [(1, datetime(2024, 2, 1, 0), 30.123, None), (2, datetime(2024, 2, 1, 1), 31, "4,5")]
    readings, _ = read_scada([Table("layer", ["fid", "t", "a2", "T"], rows)], two_zones_sensors, two_zones)
    np.testing.assert_array_equal(readings.values[:, [0, 6]], [[30.123, np.nan], [31, 4.5]])


def test_folder_with_a_file_for_each_sensor_and_year(tmp_path, two_zones):
    (tmp_path / "a2_2023.csv").write_text("time,value\n2023-12-31 22:00,30\n2023-12-31 23:00,31\n")
    (tmp_path / "a2_2024.csv").write_text("time,value\n2024-01-01 00:00,32\n")
    (tmp_path / "main.csv").write_text("time,Flow (L/s)\n2023-12-31 23:00,10\n2024-01-01 00:00,20\n")
    (tmp_path / "notes.txt").write_text("Logger replaced\nin spring\n")
    (tmp_path / "repairs.csv").write_text("id,kind,element,start,size\n1,burst,main,2024-01-01 00:00,5\n")
    readings, quality = read_scada(tmp_path, sensors_for(two_zones, None, tmp_path), two_zones)
    assert readings.sensors == ("a2", "main")
    np.testing.assert_array_equal(readings.values, [[30, np.nan], [31, 36], [32, 72]])
    assert any("notes.txt" in warning for warning in quality.warnings)


@pytest.mark.parametrize(
    "text",
    [
        "t,a2,t,a3\n2024-01-01 00:00,30,2024-01-01 01:00,41\n2024-01-01 01:00,31,,\n",
        "Time,Day,a2,a3\n2024-01-01 00:00,2024-01-01,30,\n2024-01-01 01:00,2024-01-01,31,41\n",
        "t,a2,a2 Status,a3,a3 Status\n2024-01-01 00:00,30,OK,7,Bad\n2024-01-01 01:00,31,OK,41,OK\n",
        "t,a2,Quality,a3,Quality\n2024-01-01 00:00,30,192,7,0\n2024-01-01 01:00,31,192,41,192\n",
        "t,Church St,Mill Rd\n,a2,a3\n2024-01-01 00:00,30,\n2024-01-01 01:00,31,41\n",
        "a2,2024-01-01 00:00,30\na2,2024-01-01 01:00,31\na3,2024-01-01 01:00,41\n",
        "Ort,Wann,Druck\na2,2024-01-01 00:00,30\na2,2024-01-01 01:00,31\na3,2024-01-01 01:00,41\n",
        "sep=;\n;a2;a3;\n2024-01-01 00:00;30,000;;\n2024-01-01 01:00;31,000;41,000;\n",
        "t,a2,a3,a2 (max)\n2023-12-31 24:00,30,,99\n2024-01-01 01:00,31,41,99\nBy Ann, Bob, Cy, Di, Ed\n",
    ],
)
def test_layouts(read, text):
    readings, _ = read(text)
    np.testing.assert_array_equal(readings.values[:, :2], [[30, np.nan], [31, 41]])
    assert readings.stamp(0) == pd.Timestamp("2024-01-01")


def test_a_file_of_many_blocks_keeps_its_rows_and_line_numbers(read, monkeypatch):
    monkeypatch.setattr("sicams.core.parsing.text.BLOCK_BYTES", 997)
    monkeypatch.setattr("sicams.core.scada.blocks._FEWEST_ROWS", 1)
    times = pd.date_range("2024-01-01", periods=600, freq="15min")
    lines = ["t;a2", *(f"{time};{30 + row / 1000:.3f}".replace(".", ",") for row, time in enumerate(times))]
    readings, _ = read("\r\n".join(lines).encode("utf-16"))
    np.testing.assert_allclose(readings.values[:, 0], 30 + np.arange(600) / 1000)
    lines[499] += ";1"
    with pytest.raises(InputError, match="line 500 has more cells"):
        read("\r\n".join(lines))


@pytest.mark.parametrize("decimal", ".,")
def test_three_decimals_throughout_with_text_among_them(read, decimal):
    values = 30.001 + np.arange(200) / 500
    cells = [f"{value:.3f}".replace(".", decimal) for value in values]
    cells[170], values[170] = "Bad", np.nan
    times = pd.date_range("2024-01-01", periods=200, freq="h")
    readings, _ = read("t;a2\n" + "".join(f"{time};{cell}\n" for time, cell in zip(times, cells)))
    np.testing.assert_allclose(readings.values[:, 0], values)


def test_an_empty_export_among_others_is_named(read):
    readings, quality = read("t,a2\n", "t,a2\n2024-01-01 00:00,30\n")
    assert readings.values[0, 0] == 30
    assert any("export0.csv" in warning for warning in quality.warnings)


AMBIGUOUS = [
    ("t,a2\n01/02/2024 00:00,30\n", "line 2.*--date-order", {"date_order": "dmy"}, 30),
    ("t\ta2\n2024-02-01 00:00\t30,125\n", "line 2.*--decimal", {"decimal": ","}, 30.125),
    (
        "tag,time,value,quality\na2,2024-02-01 00:00,30,1\na2,2024-02-01 01:00,0,0\n",
        "--good-quality",
        {"good_quality": "1"},
        30,
    ),
]


@pytest.mark.parametrize(("text", "message", "options", "value"), AMBIGUOUS)
def test_an_ambiguous_export_names_the_setting_that_settles_it(read, text, message, options, value):
    with pytest.raises(InputError, match=message):
        read(text)
    readings, _ = read(text, **options)
    assert (readings.stamp(0), np.nansum(readings.values)) == (pd.Timestamp("2024-02-01"), value)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no readings"),
        ("a,b\n1,2\n3,4\n", "no column of dates"),
        ("t,x\n2024-01-01,1\n", "no readings of any sensor.*names there are x"),
        ("t,a2,a3\n2024-01-01,30,5,40,5\n", "more cells"),
        ("t,a2,a3\n2024-01-01,1,2\n2024-01-02,1,2\n2024-01-03,1,2\nt,a3,a2\n2024-01-04,2,1\n", "line 5"),
        (
            "t,a2\n2024-01-01,1\n2024-01-02,1\n2024-31-31,1\n2024-32-31,1\n",
            "line 4: '2024-31-31' is not a time",
        ),
        ('t,a2\n2024-01-01,1\n2024-01-02,"1\n2024-01-03,1\n2024-01-04,1"\n', "line 3 opens a quote"),
        ("t,a2 (L/s)\n2024-01-01,1\n", "it is a pressure sensor"),
        ("t,T (%)\n2024-01-01,80\n", "cannot be converted"),
        (gzip.compress(b"t,a2\n2024-01-01,1\n")[:-6], "cut short"),
        (b"PK\x03\x04 not a workbook", "not an Excel workbook"),
        (b"\xd0\xcf\x11\xe0 old workbook", "Save it as .xlsx"),
        (b"x" * 5_000_000, "line longer than the limit"),
        (gzip.compress(b"t,a2\n2024-01-01,1\n" + (b" " * 10**5 + b"\n") * 300), "400 times its size"),
        ("t,a2\n1981-01-01 00:00,1\n1981-01-01 00:01,1\n2099-01-01 00:00,1\n", "past the limit"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
)
def test_refusals(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)
