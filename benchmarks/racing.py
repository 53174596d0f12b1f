"""Time tailarea on each instruction set against the fastest peer.

Each instruction set has a process of its own. They and the peer take turns on one workload at a
time, so that a slow spell of the machine falls on both sides of a ratio.
"""

import contextlib
import functools
import multiprocessing
import os
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

import pages
import workloads
from peers import peers
from tailarea._fortran import ta_simd_level
from timing import best_seconds

SETS = {"baseline": "Baseline", "avx2": "AVX2", "avx512": "AVX-512"}
SAMPLE = 20_000
ROUNDS = 3  # and twice as many where there is a target

Pools = dict[str, Any]


class Entry(NamedTuple):
    """One of our routines, and the peers' name for its function.

    `least` holds the ratios that it must reach on some workloads. `call` must be fit to pickle.
    """

    label: str
    function: str
    call: Callable[..., Any]
    least: dict[str, float]
    upper: bool = True


class Course(NamedTuple):
    """How many values are timed, how many go into each call, and against whom."""

    total: int
    each: int
    rivals: tuple[str, ...] = ("SciPy", "Rmath", "GSL")


class Result(NamedTuple):
    """The fastest peer, and nanoseconds a value: its own, and ours on each instruction set."""

    peer: str
    theirs: float
    ours: dict[str, float]


@contextlib.contextmanager
def processes() -> Iterator[Pools]:
    """Start a process for each instruction set that the processor has, the widest first."""
    spawn = multiprocessing.get_context("spawn")
    with contextlib.ExitStack() as stack:
        yield {
            cap: stack.enter_context(spawn.Pool(1, os.putenv, ("TAILAREA_SIMD", cap)))
            for cap in list(SETS)[ta_simd_level() :: -1]
        }


def nanoseconds(call: Callable[..., Any], function: str, workload: str, course: Course) -> float:
    """Return the time for a value. No call repeats the values of the one before it."""
    whole = workloads.arguments(function, workload, course.total)
    parts = [
        [a[start : start + course.each] if np.ndim(a) else a for a in whole]
        for start in range(0, course.total, course.each)
    ]
    rounds = 2 if course.total >= workloads.SIZE else 7
    [seconds] = best_seconds(lambda: [call(*part) for part in parts], rounds=rounds)
    return seconds / course.total * 1e9


def race(entry: Entry, workload: str, course: Course, pools: Pools) -> Result:
    """Choose the fastest peer on a sample, and then time it and us in turns."""
    rivals = {
        name: functools.partial(peer, entry.upper)
        for name, peer in peers(entry.function).items()
        if name in course.rivals
    }
    trial = Course(SAMPLE, min(SAMPLE, course.each))
    peer = min(rivals, key=lambda name: nanoseconds(rivals[name], entry.function, workload, trial))
    rest = entry.function, workload, course
    rounds = [
        [nanoseconds(rivals[peer], *rest)]
        + [pool.apply(nanoseconds, (entry.call, *rest)) for pool in pools.values()]
        for _ in range(ROUNDS * (2 if workload in entry.least else 1))
    ]
    theirs, *ours = np.min(rounds, axis=0)
    return Result(peer, theirs, dict(zip(pools, ours, strict=True)))


def ratios(cap: str, results: list[tuple[Entry, dict[str, Result]]]) -> str:
    """Return a table of our speed over the peer's, with a row for each entry."""
    names = [name for name in workloads.NAMES if any(name in found for _, found in results)]
    rows = []
    for entry, found in results:
        ratio = {name: result.theirs / result.ours[cap] for name, result in found.items()}
        missed = [name for name, least in entry.least.items() if ratio[name] < least]
        verdict = f"missed on {', '.join(missed)}" if missed else "met"
        cells = (f"{ratio[name]:.1f}" if name in ratio else "" for name in names)
        rows.append([entry.label, *cells, verdict if entry.least else ""])
    return pages.table(["Routine", *names, "Target"], rows)
