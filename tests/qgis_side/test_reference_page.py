import runpy
from pathlib import Path


def test_the_reference_matches_the_code(qgis_app):
    script = runpy.run_path(str(Path(__file__).parents[2] / "scripts/reference.py"))
    assert script["PAGE"].read_text(encoding="utf-8") == script["current_page"](), (
        "Run .venv/bin/python scripts/reference.py"
    )
