"""Measure threads, memory and the time for a value as the array grows."""

import functools
import os
import time
import timeit
import tracemalloc
from collections.abc import Callable
from typing import Any

import numpy as np

import pages
import tailarea as ta
import workloads
from timing import best_seconds

SIZES = (10**5, 10**6, 10**7)
PAST_INT32 = 2**31 + 2**20


def _threads() -> str:
    rows = []
    for routine, function, name in [
        (ta.g01ebf, "t", "a"),
        (ta.g01ebf, "t", "e"),
        (ta.g01edf, "f", "e"),
    ]:
        arguments = workloads.arguments(function, name, 10**7)
        calls = (functools.partial(routine, "U", *arguments, workers=n) for n in (1, 2))
        one, two = best_seconds(*calls, rounds=5)
        rows.append([f"{routine.__name__}, ({name})", f"{one / two:.2f}"])
    return pages.table(["Ten million values", "Speed of two workers over one"], rows)


def _nanoseconds(function: Callable[..., Any], inputs: list[tuple[Any, ...]]) -> list[float]:
    """Return the time for a value at each size. The sizes take turns, and each does as many values
    in a turn, since a short turn would find a quiet moment more often than a long one."""
    turns = [
        functools.partial(
            timeit.timeit, functools.partial(function, *arguments), number=SIZES[-1] // n
        )
        for n, arguments in zip(SIZES, inputs, strict=True)
    ]
    return [seconds / SIZES[-1] * 1e9 for seconds in best_seconds(*turns, rounds=3)]


def _extra_megabytes(arguments: tuple[Any, ...]) -> float:
    tracemalloc.start()
    held: int = ta.g01ebf(*arguments, workers=2).nbytes
    extra = tracemalloc.get_traced_memory()[1] - held
    tracemalloc.stop()
    return extra / 1e6


def _sizes() -> str:
    """The statistics are float32, so that every chunk must be cast."""
    rows = []
    for name in "ae":
        t, df = workloads.arguments("t", name, SIZES[0])
        inputs = [
            ("U", np.resize(t.astype(np.float32), n), np.resize(df, n) if np.ndim(df) else df)
            for n in SIZES
        ]
        figures = zip(_nanoseconds(ta.g01ebf, inputs), map(_extra_megabytes, inputs), strict=True)
        rows.append([f"g01ebf, ({name})", *(f"{ns:.1f} ns, {mb:.1f} MB" for ns, mb in figures)])
    negate = functools.partial(np.negative, dtype=np.float64)
    times = _nanoseconds(negate, [(np.ones(n, np.float32),) for n in SIZES])
    rows.append(["`numpy.negative` into a new float64 array", *(f"{ns:.1f} ns" for ns in times)])
    header = "Time for a value, and memory beyond inputs and result"
    return pages.table([header, *(f"{n:,}" for n in SIZES)], rows)


def past_int32() -> str:
    """Make one call whose length needs more than 32 bits. Its result takes 17 GB."""
    if os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") < 1.3 * 8 * PAST_INT32:
        return f"This machine has too little memory for a result of {PAST_INT32:,} values."
    t = np.linspace(-4, 4, 2**20)
    start = time.perf_counter()
    p = ta.g01ebf("U", np.broadcast_to(t, (PAST_INT32 // t.size, t.size)), 10, workers=-1)
    seconds = time.perf_counter() - start
    expected = ta.g01ebf("U", t, 10)
    wrong = sum(np.count_nonzero(row != expected) for row in p)
    return f"One call on {p.size:,} values took {seconds:.0f} s, and {wrong} of them were wrong."


def report() -> str:
    """Return the tables on threads and size."""
    return "\n\n".join([_threads(), _sizes()])
