"""Time tailarea on each instruction set against the fastest peer.

Each instruction set has a process of its own. They and the peer take turns on one workload at a
time, so that a slow spell of the machine falls on both sides of a ratio. The rounds of one workload
lie far apart, so that no spell covers them all.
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
SAMPLE = 5000
ROUNDS = 10

Pools = dict[str, Any]


class Entry(NamedTuple):
    """One of our routines, and the peers' name for its function. `call` must be fit to pickle."""

    label: str
    function: str
    call: Callable[..., Any]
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

    def ratio(self, cap: str) -> float:
        """Return our speed over the peer's."""
        return self.theirs / self.ours[cap]


Heat = tuple[Entry, tuple[str, ...], Course]  # with the names of its workloads
Results = list[tuple[Entry, dict[str, Result]]]


@contextlib.contextmanager
def processes() -> Iterator[Pools]:
    """Start a process for each instruction set that the processor has, the widest first."""
    spawn = multiprocessing.get_context("spawn")
    with contextlib.ExitStack() as stack:
        yield {
            cap: stack.enter_context(spawn.Pool(1, os.putenv, ("TAILAREA_SIMD", cap)))
            for cap in list(SETS)[ta_simd_level() :: -1]
        }


def vectorised(pools: Pools) -> Pools:
    """Return them without the baseline's, unless there is no other."""
    return {cap: pool for cap, pool in pools.items() if cap != "baseline"} or pools


def nanoseconds(call: Callable[..., Any], function: str, workload: str, course: Course) -> float:
    """Return the time for a value. No call repeats the values of the one before it."""
    whole = workloads.arguments(function, workload, course.total)
    parts = [
        [a[start : start + course.each] if np.ndim(a) else a for a in whole]
        for start in range(0, course.total, course.each)
    ]
    [seconds] = best_seconds(lambda: [call(*part) for part in parts], rounds=2)
    return seconds / course.total * 1e9


def _rival(entry: Entry, name: str) -> Callable[..., Any]:
    return functools.partial(peers(entry.function)[name], entry.upper)


def _share(course: Course) -> Course:
    """A peer gets a tenth of a long array, so that its turn lasts about as long as ours. A longer
    turn would less often find a quiet moment."""
    tenth = course.total // 10
    return Course(tenth, tenth) if course.each > workloads.DISTINCT else course


def _fastest_peer(entry: Entry, workload: str, course: Course) -> str:
    trial = entry.function, workload, Course(SAMPLE, min(SAMPLE, course.each))
    names = [name for name in peers(entry.function) if name in course.rivals]
    return min(names, key=lambda name: nanoseconds(_rival(entry, name), *trial))


def race(heats: list[Heat], pools: Pools) -> Results:
    """Choose each fastest peer on a sample, and then time it and us in turns."""
    results: Results = [(entry, {}) for entry, _, _ in heats]
    for _ in range(ROUNDS):
        for (entry, names, course), (_, found) in zip(heats, results, strict=True):
            for name in names:
                if name not in found:
                    peer = _fastest_peer(entry, name, course)
                    found[name] = Result(peer, np.inf, dict.fromkeys(pools, np.inf))
                peer, theirs, ours = found[name]
                rest = entry.function, name, course
                theirs = min(theirs, nanoseconds(_rival(entry, peer), *rest[:2], _share(course)))
                for cap, pool in pools.items():
                    ours[cap] = min(ours[cap], pool.apply(nanoseconds, (entry.call, *rest)))
                found[name] = Result(peer, theirs, ours)
    return results


def ratios(cap: str, results: Results) -> str:
    """Return a table of our speed over the peer's, with a row for each entry."""
    names = [name for name in workloads.NAMES if any(name in found for _, found in results)]
    rows = [
        [entry.label, *(f"{found[name].ratio(cap):.1f}" if name in found else "" for name in names)]
        for entry, found in results
    ]
    return pages.table(["Routine", *names], rows)
