"""Time a million values against the fastest peer, on each instruction set.

Run alone, it prints our seconds for each routine and workload as JSON, for one instruction set.
"""

import functools
import json
import os
import subprocess
import sys
from collections.abc import Callable
from statistics import geometric_mean
from typing import Any, NamedTuple

import numpy as np

import pages
import tailarea as ta
import workloads
from peers import peers
from tailarea._fortran import ta_simd_level
from timing import best_seconds

SETS = {"baseline": "Baseline", "avx2": "AVX2", "avx512": "AVX-512"}
SAMPLE = 20_000


class Subject(NamedTuple):
    """A routine, the peers' name for its function, and the ratios that it must reach."""

    function: str
    call: Callable[..., Any]
    each: dict[str, int]
    mean: int = 0
    over: str = "abcde"


_TWICE = dict.fromkeys("abcde", 2)
SUBJECTS = {
    "g01ebf": Subject(
        "t", functools.partial(ta.g01ebf, "U"), {"a": 10, "b": 10, "c": 10, "d": 6, "e": 6}
    ),
    "g01ecf": Subject("chisq", functools.partial(ta.g01ecf, "U"), _TWICE, 5),
    "g01edf": Subject("f", functools.partial(ta.g01edf, "U"), _TWICE, 5),
    "g01fbf": Subject("t_deviate", functools.partial(ta.g01fbf, "L"), {}, 3),
    "g01fcf": Subject("chisq_deviate", ta.g01fcf, {}, 3),
    "g01fdf": Subject("f_deviate", ta.g01fdf, {}, 3),
    "probc": Subject("chisq", lambda x, v: ta.probc(v, x), {}, 5, "acd"),
    "probt": Subject("t", lambda x, v: ta.probt(v, x), {}, 5, "acd"),
    "probf": Subject("f", lambda x, v1, v2: ta.probf(v1, v2, x), {}, 5, "acd"),
}


def our_seconds() -> dict[str, dict[str, float]]:
    """Time every routine on every workload, in this process."""
    seconds = {}
    for routine, subject in SUBJECTS.items():
        inputs = [workloads.arguments(subject.function, name) for name in workloads.NAMES]
        calls = [functools.partial(subject.call, *arguments) for arguments in inputs]
        seconds[routine] = dict(zip(workloads.NAMES, best_seconds(*calls), strict=True))
    return seconds


@functools.cache
def fastest_peer(function: str, workload: str) -> tuple[str, float]:
    """Pick the fastest peer on a sample, and time it on the whole workload."""
    upper = not function.endswith("_deviate")
    whole = workloads.arguments(function, workload)
    sample = [a[:SAMPLE] if np.ndim(a) else a for a in whole]
    rivals = peers(function)
    trials = best_seconds(
        *(functools.partial(p, upper, *sample) for p in rivals.values()), rounds=3
    )
    name = min(zip(trials, rivals, strict=True))[1]
    return name, best_seconds(functools.partial(rivals[name], upper, *whole), rounds=2)[0]


def _ratios(cap: str) -> str:
    output = subprocess.check_output(
        [sys.executable, __file__], env=os.environ | {"TAILAREA_SIMD": cap}
    )
    rows = []
    for routine, seconds in json.loads(output).items():
        subject = SUBJECTS[routine]
        ratios = {w: fastest_peer(subject.function, w)[1] / s for w, s in seconds.items()}
        mean = geometric_mean(ratios[w] for w in subject.over)
        met = mean >= subject.mean and all(ratios[w] >= least for w, least in subject.each.items())
        cells = [f"{ratio:.1f}" for ratio in (*ratios.values(), mean)]
        rows.append([routine, *cells, "met" if met else "missed"])
    return pages.table(["Routine", *workloads.NAMES, "Mean", "Target"], rows)


def _against_stdtr() -> str:
    ratios = []
    for name in "ae":
        arguments = workloads.arguments("t", name)
        theirs, ours = best_seconds(
            functools.partial(peers("t")["SciPy"], False, *arguments),
            functools.partial(ta.g01ebf, "L", *arguments),
            rounds=3,
        )
        ratios.append(theirs / ours)
    return (
        f"Against `scipy.special.stdtr` alone, g01ebf is {ratios[0]:.0f} times as fast on (a) "
        f"and {ratios[1]:.0f} times on (e)."
    )


def report() -> str:
    """Return the sections on arrays."""
    rows = []
    for function in dict.fromkeys(subject.function for subject in SUBJECTS.values()):
        found = (fastest_peer(function, name) for name in workloads.NAMES)
        cells = [f"{seconds / workloads.SIZE * 1e9:.0f} {name}" for name, seconds in found]
        rows.append([function.replace("_", " "), *cells])
    parts = []
    for cap in list(SETS)[ta_simd_level() :: -1]:
        parts += [f"### {SETS[cap]}: times the speed of the fastest peer", _ratios(cap)]
    parts += ["### The fastest peer, in nanoseconds a value"]
    parts += [pages.table(["Function", *workloads.NAMES], rows), _against_stdtr()]
    return "\n\n".join(parts)


if __name__ == "__main__":
    print(json.dumps(our_seconds()))
