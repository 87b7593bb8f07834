"""What is needed to start more work on this computer: its cores, its BLAS and its Python."""

from __future__ import annotations

import ctypes
import os
import subprocess
import sys
from pathlib import Path

from .errors import InputError

NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)
"""Without this flag, a process that QGIS starts on Windows opens a console."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def host_overrides_blas() -> bool:
    """QGIS's programs on Linux load GSL's plain BLAS first, and the system's numpy then multiplies with that.

    It is several times slower than numpy's own, and rounds differently.
    """
    return sys.platform == "linux" and hasattr(ctypes.CDLL(None), "cblas_dgemm")


def find_python() -> Path:
    """The interpreter behind this process. On Windows and macOS, `sys.executable` is QGIS itself."""
    program = Path(sys.executable)
    version = f"{sys.version_info.major}.{sys.version_info.minor}"
    folders = [Path(sys.prefix), Path(sys.prefix, "bin"), program.parent, program.parent / "bin"]
    names = [f"python{version}", "python.exe", "python3.exe", "python3", "python"]
    candidates = [folder / name for name in names for folder in folders]
    for candidate in candidates:
        if candidate.is_file():
            return candidate
    raise InputError(
        f"Found no Python program in {sys.prefix} or {program.parent} to install libraries with."
    )
