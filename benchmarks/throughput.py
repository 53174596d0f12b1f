"""Time a million values against the fastest peer, on each instruction set.

Each instruction set has a process of its own. They and the peer take turns on one workload at a
time, so that a slow spell of the machine falls on both sides of a ratio.
"""

import contextlib
import functools
import multiprocessing
import os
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
ROUNDS = 3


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


_arguments = functools.lru_cache(maxsize=1)(workloads.arguments)


def _our_seconds(routine: str, workload: str) -> float:
    subject = SUBJECTS[routine]
    call = functools.partial(subject.call, *_arguments(subject.function, workload))
    return best_seconds(call, rounds=3)[0]


def _race(function: str, workload: str, pools: dict[str, Any]) -> tuple[str, dict[Any, float]]:
    """Return the fastest peer on a sample, and seconds for the whole workload.

    The seconds are the peer's under its name, and ours under (instruction set, routine).
    """
    upper = not function.endswith("_deviate")
    whole = _arguments(function, workload)
    sample = [a[:SAMPLE] if np.ndim(a) else a for a in whole]
    rivals = peers(function)
    trials = best_seconds(*(functools.partial(p, upper, *sample) for p in rivals.values()))
    name = min(zip(trials, rivals, strict=True))[1]
    routines = [routine for routine, subject in SUBJECTS.items() if subject.function == function]
    rounds = []
    for _ in range(ROUNDS):
        [theirs] = best_seconds(functools.partial(rivals[name], upper, *whole), rounds=1)
        seconds: dict[Any, float] = {name: theirs}
        for cap, pool in pools.items():
            seconds |= {(cap, r): pool.apply(_our_seconds, (r, workload)) for r in routines}
        rounds.append(seconds)
    return name, {key: min(seconds[key] for seconds in rounds) for key in rounds[0]}


def _ratios(cap: str, races: dict[str, list[tuple[str, dict[Any, float]]]]) -> str:
    rows = []
    for routine, subject in SUBJECTS.items():
        found = (seconds[peer] / seconds[cap, routine] for peer, seconds in races[subject.function])
        ratios = dict(zip(workloads.NAMES, found, strict=True))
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
    spawn = multiprocessing.get_context("spawn")
    functions = dict.fromkeys(subject.function for subject in SUBJECTS.values())
    with contextlib.ExitStack() as stack:
        pools = {
            cap: stack.enter_context(spawn.Pool(1, os.putenv, ("TAILAREA_SIMD", cap)))
            for cap in list(SETS)[ta_simd_level() :: -1]
        }
        races = {f: [_race(f, name, pools) for name in workloads.NAMES] for f in functions}
    parts = []
    for cap in pools:
        parts += [f"### {SETS[cap]}: times the speed of the fastest peer", _ratios(cap, races)]
    rows = []
    for function, results in races.items():
        cells = [f"{seconds[peer] / workloads.SIZE * 1e9:.0f} {peer}" for peer, seconds in results]
        rows.append([function.replace("_", " "), *cells])
    parts += ["### The fastest peer, in nanoseconds a value"]
    parts += [pages.table(["Function", *workloads.NAMES], rows), _against_stdtr()]
    return "\n\n".join(parts)
