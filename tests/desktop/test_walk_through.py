"""The real QGIS desktop, from the ZIP to a crew sheet and round the dock."""

import os
import subprocess
import sysconfig
from pathlib import Path

SCRIPT = Path(__file__).parents[2] / "scripts" / "walk-through"


def test_from_the_zip_to_a_crew_sheet(tmp_path):
    # With this environment's libraries in reach there is nothing to download; test_installer covers that.
    environment = {**os.environ, "PYTHONPATH": sysconfig.get_path("purelib")}
    finished = subprocess.run([SCRIPT, tmp_path], env=environment, capture_output=True, text=True)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    sheets = subprocess.check_output(["pdftotext", tmp_path / "crew-sheets.pdf", "-"], text=True)
    assert "burst" in sheets
