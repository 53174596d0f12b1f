"""Timing on a machine that may be busy."""

import math
import time
from collections.abc import Callable


def best_seconds(*calls: Callable[[], object], rounds: int = 5) -> list[float]:
    """Return the least time of each call. They take turns, so that a slow spell falls on all."""
    best = [math.inf] * len(calls)
    for _ in range(rounds):
        for i, call in enumerate(calls):
            start = time.perf_counter()
            call()
            best[i] = min(best[i], time.perf_counter() - start)
    return best
