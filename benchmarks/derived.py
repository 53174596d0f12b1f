"""Time the distributions beyond the basic five, on values with parameters of their own."""

import functools
import time
import warnings
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
import scipy.stats

import pages
import peers
import racing
from tailarea import stats

ROUNDS = 9
# A slow peer is timed on as many values as it does in about this many seconds.
PATIENCE = 0.02
COLUMNS = ("cdf", "ppf", "pdf or pmf", "far side")


class Workload(NamedTuple):
    """The range of each parameter, and the least ratios to SciPy and to the other peers."""

    name: str
    ranges: tuple[tuple[float, float], ...]
    least: tuple[float, float]
    methods: tuple[str, ...] = ("cdf", "ppf")
    size: int = 20_000


THRICE, LEVEL, NO_TARGET = (3, 3), (1, 1), (0, 0)
# A range of ints gives whole numbers.
WORKLOADS = [
    Workload("nct", ((2.0, 100.0), (-6.0, 6.0)), THRICE, ("cdf", "ppf", "far")),
    Workload("nct", ((2.0, 1000.0), (6.0, 35.0)), THRICE),
    Workload("ncx2", ((1.0, 20.0), (0.0, 50.0)), THRICE),
    Workload("ncx2", ((1.0, 100.0), (50.0, 2000.0)), THRICE),
    Workload("ncx2", ((1.0, 100.0), (2000.0, 1e6)), THRICE),
    Workload("ncf", ((1.0, 10.0), (5.0, 200.0), (0.0, 50.0)), THRICE),
    Workload("ncf", ((1.0, 100.0), (5.0, 1000.0), (50.0, 2000.0)), THRICE),
    Workload("studentized_range", ((2, 20), (5, 200)), (100, 3), size=1000),
    Workload("gamma", ((0.5, 100.0),), LEVEL, ("cdf", "ppf", "pdf")),
    Workload("binom", ((10, 1000), (0.01, 0.99)), LEVEL, ("cdf", "ppf", "pmf")),
    Workload("poisson", ((0.5, 200.0),), LEVEL, ("cdf", "ppf", "pmf")),
    # The narrow ranges in which the gain is least, and short of three times.
    Workload("nct", ((5.0, 200.0), (0.0, 3.0)), NO_TARGET, ("cdf",)),
    Workload("ncx2", ((0.01, 1.0), (0.0, 1.0)), NO_TARGET, ("cdf",)),
    Workload("ncf", ((1.0, 100.0), (5.0, 1000.0), (3000.0, 5000.0)), NO_TARGET, ("cdf",)),
]


@functools.lru_cache(maxsize=1)
def arguments(workload: Workload, method: str) -> list[Any]:
    """Return areas drawn evenly, or their deviates. `far` puts t on the other side of 0 from nc."""
    rng, size = np.random.default_rng(1967), workload.size
    parameters = [
        rng.integers(low, high + 1, size) * 1.0
        if isinstance(low, int)
        else rng.uniform(low, high, size)
        for low, high in workload.ranges
    ]
    q = rng.uniform(0.001, 0.999, size)
    x = q if method == "ppf" else getattr(stats, workload.name).ppf(q, *parameters)
    return [np.copysign(x, -parameters[1]) if method == "far" else x, *parameters]


def seconds(call: Callable[..., Any], columns: list[Any]) -> float:
    """Return the processor's time for one value."""
    start = time.process_time()
    call(*columns)
    return (time.process_time() - start) / len(columns[0])


def ours(workload: Workload, method: str) -> float:
    """Time tailarea, in the process of one instruction set."""
    function = getattr(getattr(stats, workload.name), method.replace("far", "cdf"))
    return seconds(function, arguments(workload, method))


def rivals(workload: Workload, method: str) -> Iterator[tuple[str, Callable[[], float]]]:
    """Yield each peer that has the function, with what times it."""
    columns, method = arguments(workload, method), method.replace("far", "cdf")
    found = {"SciPy": getattr(getattr(scipy.stats, workload.name), method)}
    for name, call in (found | peers.derived(workload.name, method)).items():
        size = 2
        while (
            size < workload.size
            and size * seconds(call, [a[:size] for a in columns]) < PATIENCE / 4
        ):
            size *= 4
        yield name, functools.partial(seconds, call, [a[:size] for a in columns])


def report(pools: racing.Pools, shown: str) -> tuple[str, str, list[str]]:
    """Return a table for one instruction set, one with all, and what the widest missed."""
    warnings.simplefilter("ignore")  # SciPy's
    short, rows, misses, widest = [], [], [], next(iter(pools))
    for workload in WORKLOADS:
        ranges = ", ".join(f"{low:g} to {high:g}" for low, high in workload.ranges)
        short.append([workload.name, ranges, *[""] * len(COLUMNS)])
        for method in workload.methods:
            timers = dict(rivals(workload, method))
            timers |= {
                cap: functools.partial(pool.apply, ours, (workload, method))
                for cap, pool in pools.items()
            }
            rounds = [[timer() for timer in timers.values()] for _ in range(ROUNDS)]
            best = dict(zip(timers, np.min(rounds, axis=0), strict=True))
            theirs = {name: value for name, value in best.items() if name not in pools}
            peer = min(theirs, key=theirs.__getitem__)
            label = f"{workload.name}.{method.replace('far', 'cdf, far side')}"
            scipy_time = f"{theirs['SciPy'] * 1e9:,.0f}"
            ratios = [f"{theirs[peer] / best[cap]:.1f}" for cap in pools]
            rows.append([label, ranges, scipy_time, peer, f"{theirs[peer] * 1e9:,.0f}", *ratios])
            column = next(i for i, name in enumerate(COLUMNS, 2) if method in name)
            short[-1][column] = f"{theirs[peer] / best[shown]:.1f}"
            misses += [
                f"{label} ({ranges}): {value / best[widest]:.1f} times {name}, not {least:g}"
                for name, value in theirs.items()
                if value / best[widest] < (least := workload.least[name != "SciPy"])
            ]
    header = [
        "Function",
        "Parameters",
        "SciPy's ns",
        "Fastest peer",
        "Its ns",
        *map(racing.SETS.get, pools),
    ]
    brief = pages.table(["Distribution", "Parameters", *COLUMNS], short)
    return brief, pages.table(header, rows), misses
