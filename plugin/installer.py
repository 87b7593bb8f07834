"""Installs missing libraries into the plugin's own folder, chosen to fit those that QGIS ships.

pip first only plans, with every present library pinned. What the plan adds is then unpacked without
dependencies into a new folder, so pip never gets the chance to replace or remove anything. The folder
comes into use once a trial import has passed.
"""

from __future__ import annotations

import json
import re
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import replace
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from ..core.errors import InputError
from ..core.progress import SILENT, Progress
from .pip_process import UNREACHABLE, Pip, run_python

PIP_THAT_PLANS = (22, 2)
_VALID_VERSION = re.compile(r"\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-z0-9.]+)?")


def install(
    requirements: Mapping[str, str], folder: Path, progress: Progress = SILENT, proxy: str = ""
) -> None:
    """Install under `folder`, whole or not at all. `requirements` maps import names to what pip is asked."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix="partial-", dir=folder) as scratch_name:
            scratch = Path(scratch_name)
            pip = _pip_that_plans(replace(Pip.find(), proxy=proxy), scratch, progress.part(0, 0.05))
            added = _choose(pip, requirements, scratch, progress.part(0.05, 0.4))
            if added:
                progress.info(f"Installing {', '.join(added)} in {folder}")
                _unpack(pip, added, scratch / "libraries", progress.part(0.4, 0.7))
            trial = f"import {', '.join(requirements)}"
            run_python(["-c", trial], progress.part(0.7, 1), [scratch / "libraries"])
            if added:
                (scratch / "libraries").rename(folder / f"installed-{time.time_ns()}")
    except OSError as error:
        raise InputError(f"The libraries could not be installed in {folder}: {error}") from error


def _choose(pip: Pip, requirements: Mapping[str, str], scratch: Path, progress: Progress) -> list[str]:
    others = [wanted for name, wanted in requirements.items() if name != "wntr"]
    # With wntr first, pip sees at once if none fits; otherwise it downloads every older pandas to be sure.
    first = [requirements["wntr"]] if "wntr" in requirements else []
    try:
        added = _plan(pip, first + others, scratch, progress)
    except InputError as error:
        if not first or UNREACHABLE in str(error):
            raise
        # No wntr declares numpy 2.0 to 2.2.5, which Debian 13 has. The newest runs on it all the same.
        return (_plan(pip, others, scratch, progress) if others else []) + first
    if any(re.match(r"wntr==1\.[23]\.", pin) for pin in added) and not find_spec("pkg_resources"):
        # These find EPANET through pkg_resources, which setuptools has since dropped.
        return [*(pin for pin in added if not pin.startswith("setuptools==")), "setuptools<81"]
    return added


def _pip_that_plans(pip: Pip, scratch: Path, progress: Progress) -> Pip:
    if pip.version >= PIP_THAT_PLANS:
        return pip
    _unpack(pip, ["pip>={}.{}".format(*PIP_THAT_PLANS)], scratch / "newer", progress)
    return replace(pip, program=scratch / "newer" / "pip")


def _plan(pip: Pip, requirements: Sequence[str], scratch: Path, progress: Progress) -> list[str]:
    present = _present_versions()
    pins, report = scratch / "pins.txt", scratch / "plan.json"
    # Some distributions stamp a library with 0.0.0 or with a version that pip cannot read.
    lines = [
        f"{name}=={version}"
        for name, version in present.items()
        if _VALID_VERSION.fullmatch(version) and version != "0.0.0"
    ]
    pins.write_text("\n".join(lines), encoding="utf-8")
    options = ["--dry-run", "--only-binary=:all:", "--report", str(report), "--constraint", str(pins)]
    pip.run(["install", *options, *requirements], progress)
    planned = [item["metadata"] for item in json.loads(report.read_text(encoding="utf-8"))["install"]]
    return [f"{item['name']}=={item['version']}" for item in planned if _plain(item["name"]) not in present]


def _unpack(pip: Pip, requirements: Sequence[str], target: Path, progress: Progress) -> None:
    options = ["--no-deps", "--no-compile", "--only-binary=:all:", "--target", str(target)]
    pip.run(["install", *options, *requirements], progress)


def _present_versions() -> dict[str, str]:
    """Each library's version; of two copies, the one that an import finds."""
    versions: dict[str, str] = {}
    for distribution in metadata.distributions():
        record = distribution.metadata
        if record and "Name" in record and "Version" in record:
            versions.setdefault(_plain(record["Name"]), record["Version"])
    return versions


def _plain(name: str) -> str:
    return re.sub(r"[-_.]+", "-", name).lower()
