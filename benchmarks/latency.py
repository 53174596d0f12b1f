"""Time single calls from Python, short arrays, and the import."""

import functools
import subprocess
import sys
import timeit
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import special

import pages
import tailarea as ta
import workloads
from tailarea import stats
from timing import best_seconds

CALLS = {
    'g01ebf("U", 1.3, 10.0)': "stdtr(10.0, -1.3)",
    'g01ecf("U", 11.3, 10.0)': "chdtrc(10.0, 11.3)",
    'g01edf("U", 1.3, 10.0, 20.0)': "fdtrc(10.0, 20.0, 1.3)",
    "g01eef(0.3, 10.0, 20.0)": "betainc(10.0, 20.0, 0.3)",
    'g01fbf("L", 0.3, 10.0)': "stdtrit(10.0, 0.3)",
    "g01fcf(0.3, 10.0)": "chdtri(10.0, 0.7)",
    "g01fdf(0.3, 10.0, 20.0)": "fdtri(10.0, 20.0, 0.3)",
    "probc(10.0, 11.3)": "chdtr(10.0, 11.3)",
    "probt(10.0, 1.3)": "stdtr(10.0, 1.3)",
    "probf(10.0, 20.0, 1.3)": "fdtr(10.0, 20.0, 1.3)",
    "s15abf(1.3)": "ndtr(1.3)",
    "g01cef(0.3)": "ndtri(0.3)",
}
FAMILIES = {
    "t": ('g01ebf("L", x, m)', "stats.t.cdf(x, m)", "stdtr(m, x)"),
    "chisq": ('g01ecf("U", x, m)', "stats.chi2.sf(x, m)", "chdtrc(m, x)"),
    "f": ('g01edf("U", x, m, n)', "stats.f.sf(x, m, n)", "fdtrc(m, n, x)"),
}
# Each kind of argument: how it is made from workload (a), and the most for our time over SciPy's.
KINDS: dict[str, tuple[Callable[..., list[Any]], float]] = {
    "float": (lambda x, *dfs: [float(x[0]), *dfs], 1),
    "int": (lambda x, *dfs: [round(x[0]), *map(int, dfs)], 1),
    "np.float64": (lambda x, *dfs: [x[0], *map(np.float64, dfs)], 1),
    "np.float32": (lambda x, *dfs: list(map(np.float32, (x[0], *dfs))), 1),
    "np.int64 df": (lambda x, *dfs: [float(x[0]), *map(np.int64, dfs)], 1),
    "NaN": (lambda x, *dfs: [np.nan, *dfs], 1),
    "array of 1": (lambda x, *dfs: [x[:1], *dfs], 2),
    "array of 10": (lambda x, *dfs: [x[:10], *dfs], 1.5),
    "array of 100": (lambda x, *dfs: [x[:100], *dfs], 1),
}


def _row(ours: str, theirs: str, our_time: float, their_time: float, unit: str) -> list[str]:
    return [f"`{ours}`", f"{our_time:.0f} {unit}", f"`{theirs}`", f"{their_time / our_time:.1f}"]


def _nanoseconds(*statements: str, **values: Any) -> list[float]:
    names = vars(special) | vars(ta) | {"stats": stats} | values
    timers = [timeit.Timer(statement, globals=names) for statement in statements]
    seconds = best_seconds(*(functools.partial(t.timeit, 200) for t in timers), rounds=30)
    return [s / 200 * 1e9 for s in seconds]


def by_kind() -> tuple[str, list[str]]:
    """Return a table for each kind of argument, and the targets that are missed."""
    rows, misses = [], []
    for kind, (make, most) in KINDS.items():
        ratios = []
        for family, statements in FAMILIES.items():
            x, *dfs = workloads.arguments(family, "a", 800)
            values = [dict(zip("xmn", make(part, *dfs), strict=False)) for part in np.split(x, 8)]
            *ours, theirs = np.sum([_nanoseconds(*statements, **v) for v in values], axis=0)
            ratios += [time / theirs for time in ours]
        if max(ratios) > most:
            misses.append(f"{kind}: {max(ratios):.2f} times SciPy's time, not {most:g}")
        rows.append([kind, *(f"{ratio:.2f}" for ratio in ratios)])
    names = [s.partition("(")[0] for statements in FAMILIES.values() for s in statements[:2]]
    return pages.table(["Argument", *(f"`{name}`" for name in names)], rows), misses


def _import() -> list[str]:
    """Time both in one new interpreter. Ours includes NumPy's, and neither includes the start."""
    code = (
        "from time import perf_counter as now; start = now(); import numpy; middle = now(); "
        "import tailarea; print(now() - start, middle - start)"
    )
    runs = [subprocess.check_output([sys.executable, "-c", code]).split() for _ in range(9)]
    ours, theirs = np.median(np.array(runs, float), axis=0) * 1e3
    return _row("import tailarea", "import numpy", ours, theirs, "ms")


def one_call() -> str:
    """Return the table of single calls, and of the import."""
    rows = [_row(*pair, *_nanoseconds(*pair), unit="ns") for pair in CALLS.items()]
    return pages.table(["Call", "Time", "Peer", "Our speed over its"], [*rows, _import()])
