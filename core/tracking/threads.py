"""Keep BLAS to one thread."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits

Result = TypeVar("Result")


def on_one_thread(work: Callable[..., Result]) -> Callable[..., Result]:
    """Tracking's matrices are small, so threads only wait for each other. They also change the rounding."""

    @wraps(work)
    def limited(*args: Any, **kwargs: Any) -> Result:
        with threadpool_limits(1, user_api="blas"):
            return work(*args, **kwargs)

    return limited
