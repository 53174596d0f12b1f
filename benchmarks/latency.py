"""Time single calls, from Python and from Fortran, and the import."""

import functools
import shlex
import subprocess
import sys
import tempfile
import timeit
from pathlib import Path

import numpy as np
from scipy import special

import pages
import tailarea as ta
import workloads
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
REPEATS = 20_000


def _row(ours: str, theirs: str, our_time: float, their_time: float, unit: str) -> list[str]:
    times = f"{our_time:.0f} {unit}", f"{their_time:.0f} {unit}"
    return [ours, times[0], theirs, times[1], f"{our_time / their_time:.2f}"]


def _from_python() -> list[list[str]]:
    rows = []
    for ours, theirs in CALLS.items():
        timers = timeit.Timer(ours, globals=vars(ta)), timeit.Timer(theirs, globals=vars(special))
        seconds = best_seconds(*(functools.partial(t.timeit, REPEATS) for t in timers), rounds=9)
        first, second = (s / REPEATS * 1e9 for s in seconds)
        rows.append(_row(f"`{ours}`", f"`{theirs}`", first, second, "ns"))
    return rows


def _from_fortran() -> list[list[str]]:
    flags = subprocess.check_output([sys.executable, "-m", "tailarea", "flags"], text=True)
    source = Path(__file__).with_name("scalar_calls.f90").resolve()
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        build = ["gfortran", "-O2", str(source), *shlex.split(flags), "-lRmath", "-o", "calls"]
        subprocess.run(build, cwd=folder, check=True)
        for name in "abcde":
            pairs = np.broadcast(*workloads.arguments("t", name, REPEATS))
            text = f"{REPEATS}\n" + "".join(f"{t} {df}\n" for t, df in pairs)
            output = subprocess.check_output(Path(folder, "calls"), input=text, text=True)
            ours, theirs = map(float, output.split())
            rows.append(_row(f"G01EBF from Fortran, ({name})", "Rmath's `pt`", ours, theirs, "ns"))
    return rows


def _import() -> list[str]:
    """Time both in one new interpreter. Ours includes NumPy's, and neither includes the start."""
    code = (
        "from time import perf_counter as now; start = now(); import numpy; middle = now(); "
        "import tailarea; print(now() - start, middle - start)"
    )
    runs = [subprocess.check_output([sys.executable, "-c", code]).split() for _ in range(20)]
    ours, theirs = np.median(np.array(runs, float), axis=0) * 1e3
    return _row("`import tailarea`", "`import numpy`", ours, theirs, "ms")


def report() -> str:
    """Return the section on single calls."""
    rows = [*_from_python(), *_from_fortran(), _import()]
    return "### One call\n\n" + pages.table(
        ["Ours", "Time", "Peer", "Time", "Ours over peer"], rows
    )
