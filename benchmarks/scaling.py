"""Measure threads, memory and the time for a value as the array grows."""

import functools
import os
import time
import tracemalloc

import numpy as np

import pages
import tailarea as ta
import workloads
from timing import best_seconds

SIZES = (10**5, 10**6, 10**7, 10**8)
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
        one, two = best_seconds(*calls, rounds=9)
        rows.append([f"{routine.__name__}, ({name})", f"{one / two:.2f}"])
    return pages.table(["Ten million values", "Speed of two workers over one"], rows)


def _sizes() -> str:
    """The statistics are float32, so that every chunk must be cast."""
    rows = []
    for name in "ae":
        t, df = workloads.arguments("t", name, SIZES[0])
        row = [f"g01ebf, ({name})"]
        for size in SIZES:
            copies = size // SIZES[0]
            arguments = (
                np.tile(t.astype(np.float32), copies),
                np.tile(df, copies) if np.ndim(df) else df,
            )
            [seconds] = best_seconds(
                functools.partial(ta.g01ebf, "U", *arguments), rounds=3 + 100 // copies
            )
            tracemalloc.start()
            held = ta.g01ebf("U", *arguments, workers=2).nbytes
            extra = tracemalloc.get_traced_memory()[1] - held
            tracemalloc.stop()
            row.append(f"{seconds / size * 1e9:.1f} ns, {extra / 1e6:.1f} MB")
        rows.append(row)
    row = ["`numpy.negative` into a new float64 array"]
    for size in SIZES:
        negate = functools.partial(np.negative, np.ones(size, np.float32), dtype=np.float64)
        row.append(f"{best_seconds(negate)[0] / size * 1e9:.1f} ns")
    rows.append(row)
    return pages.table(
        ["Time for a value, and memory beyond inputs and result", *(f"{n:,}" for n in SIZES)], rows
    )


def _past_int32() -> str:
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
    """Return the section on threads and size."""
    return "\n\n".join(["### Threads and size", _threads(), _sizes(), _past_int32()])
