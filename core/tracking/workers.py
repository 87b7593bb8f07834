"""Share a network's districts between this process and others.

Tracking holds Python's lock, so threads would not help. `multiprocessing` would run the caller's script
again in each worker, or start another QGIS. So workers are plain Pythons that trade archives through pipes.
Whatever a worker cannot do is done here, so a failure costs only time.
"""

from __future__ import annotations

import contextlib
import os
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Sequence
from importlib import import_module
from pathlib import Path
from typing import IO, Any

from threadpoolctl import threadpool_limits

from ..archive import pack, unpack
from ..machine import NO_WINDOW, cores, find_python
from ..network.model import Network
from ..network.storage import network_from_tree, network_to_tree
from ..progress import SILENT, Progress

Tree = dict[str, Any]
Work = Callable[[Network, Tree, Progress], Tree]

_WORTH_A_WORKER_S = 4.0
_MOST_WORKERS = 7
_POLL_S = 0.1
_START = (
    "import sys; sys.path[:] = sys.argv[4:]; import importlib; "
    "importlib.import_module(sys.argv[1]).serve(*sys.argv[2:4])"
)
_READY = b"ready " + os.fsencode(Path(__file__).resolve()) + b"\n"
"""Names this file, so that a worker which found another copy of SICAMS is not used."""


def share_out(
    work: Work, network: Network, job: Callable[[int], Tree], costs_s: Sequence[float], progress: Progress
) -> list[Tree]:
    """`work` on each numbered job, the dearest first. The results do not depend on who did what.

    `work` is a module's function. `costs_s` are rough times, one a job. Only the calling thread talks to
    `progress`.
    """
    waiting = deque(sorted(range(len(costs_s)), key=lambda number: -costs_s[number]))
    results: dict[int, Tree] = {}
    total_s = sum(costs_s)
    spare = min(cores() - 1, len(costs_s) - 1, (total_s - max(costs_s, default=0)) // _WORTH_A_WORKER_S)
    workers: list[_Worker] = []

    def show(number: int | None, fraction: float) -> None:
        done_s = sum(costs_s[done] for done in list(results))
        progress.show((done_s + (0 if number is None else fraction * costs_s[number])) / total_s)

    # More BLAS threads would only wait for each other, and change the rounding.
    with threadpool_limits(1, user_api="blas"), contextlib.ExitStack() as started:
        own = _next(waiting)
        for _ in range(min(int(spare), _MOST_WORKERS)):
            workers.append(_Worker(work, network, job, waiting, results))
            started.callback(workers[-1].stop)
        while len(results) < len(costs_s):
            stage = Progress(show=_rarely(show, own), cancelled=progress.cancelled)
            stage.step(0.0)
            if own is not None:
                results[own] = work(network, job(own), stage)
            elif busy := [worker for worker in workers if worker.is_alive()]:
                busy[0].join(_POLL_S)
            own = _next(waiting)
    return [results[number] for number in range(len(costs_s))]


def _next(waiting: deque[int]) -> int | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None


def _rarely(show: Callable[[int | None, float], None], number: int | None) -> Callable[[float], None]:
    """Pass on each whole per cent of a job, and not each of its many hours."""
    shown = -1

    def show_if_new(fraction: float) -> None:
        nonlocal shown
        if int(100 * fraction) != shown:
            shown = int(100 * fraction)
            show(number, fraction)

    return show_if_new


class _Worker(threading.Thread):
    """Starts a process, and feeds it jobs for as long as some are waiting."""

    def __init__(
        self,
        work: Work,
        network: Network,
        job: Callable[[int], Tree],
        waiting: deque[int],
        results: dict[int, Tree],
    ) -> None:
        super().__init__(daemon=True)
        self._network, self._job, self._waiting, self._results = network, job, waiting, results
        self._process: subprocess.Popen[bytes] | None = None
        paths = [entry or str(Path.cwd()) for entry in map(str, sys.path)]
        with contextlib.suppress(Exception):
            self._process = subprocess.Popen(
                [str(find_python()), "-c", _START, __name__, work.__module__, work.__name__, *paths],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                creationflags=NO_WINDOW,
            )
            self.start()

    def run(self) -> None:
        assert self._process and self._process.stdin and self._process.stdout
        requests, answers, number = self._process.stdin, self._process.stdout, None
        try:
            if next((line for line in answers if line.startswith(b"ready ")), None) != _READY:
                return
            _send(requests, network_to_tree(self._network))
            while (number := _next(self._waiting)) is not None:
                _send(requests, self._job(number))
                self._results[number] = _receive(answers)
        except Exception:  # if the job itself is at fault, it raises again where the caller can see it
            if number is not None:
                self._waiting.appendleft(number)

    def stop(self) -> None:
        if self._process:
            self._process.kill()
            if self.is_alive():
                self.join()
            with contextlib.suppress(OSError), self._process:
                pass  # leaving closes its pipes


def serve(module: str, name: str) -> None:
    """A worker's life. It ends when its pipe is closed."""
    requests, answers = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # so that nothing printed gets among the answers
    work = getattr(import_module(module), name)
    answers.write(b"\n" + _READY)
    answers.flush()
    with threadpool_limits(1, user_api="blas"), contextlib.suppress(EOFError):
        network = network_from_tree(_receive(requests))
        while True:
            _send(answers, work(network, _receive(requests), SILENT))


def _send(pipe: IO[bytes], tree: Tree) -> None:
    packed = pack(tree)
    pipe.write(len(packed).to_bytes(8, "little"))
    pipe.write(packed)
    pipe.flush()


def _receive(pipe: IO[bytes]) -> Tree:
    size = int.from_bytes(pipe.read(8), "little")
    packed = pipe.read(size)
    if not size or len(packed) < size:
        raise EOFError
    return unpack(packed)
