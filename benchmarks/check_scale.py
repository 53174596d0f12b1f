"""Time and peak memory of `tailarea check` as a file grows.

    python benchmarks/check_scale.py [--rows N]

Exits with 1 if the largest file takes 20 s or 1 GB for each million rows, or if a row of it costs
half as much again as a row of a file a quarter of its size.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

import tailarea as ta

SECONDS_PER_MILLION = 20
MEGABYTES_PER_MILLION = 1000
MOST_GROWTH = 1.5
BLOCK = 10_000


def sample(rows: int) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield blocks of degrees of freedom and statistics."""
    rng = np.random.default_rng(1967)
    for start in range(0, rows, BLOCK):
        count = min(BLOCK, rows - start)
        yield rng.integers(1, 121, count), rng.uniform(-4, 4, count).round(3)


def listing(rows: int) -> Iterator[str]:
    """Yield a printout in Wang's layout, with a heading to each page of 50 rows."""
    for df, t in sample(rows):
        for k, (v, x, p) in enumerate(zip(df, t, ta.probt(df, t), strict=True)):
            if k % 50 == 0:
                yield "1  OUTPUT\n\n     D.F.      T           EST P       TAB P      DIFF\n"
            tabled = round(p, 3)
            yield f"    {v:5d}  {x:10.5f}  {p:10.5f}  {tabled:10.5f}  {tabled - p:10.5f}\n"


def spreadsheet(rows: int, error: float = 0) -> Iterator[str]:
    """Yield two-sided p-values with semicolons, decimal commas and a quoted label."""
    yield "study;df;t;p-value\n"
    for df, t in sample(rows):
        for v, x, p in zip(df, t, ta.g01ebf("S", t, df) + error, strict=True):
            yield f'"Study {v}";{v};{x:.3f};{p:.6f}\n'.replace(".", ",")


# What is checked, with which flags, and the exit status that it must give.
CASES: dict[str, tuple[Callable[[int], Iterator[str]], list[str], int]] = {
    "listing": (listing, [], 0),
    "listing, --json": (listing, ["--json"], 0),
    "CSV": (spreadsheet, [], 0),
    "CSV, every row wrong": (lambda rows: spreadsheet(rows, 0.001), ["--alpha", "0.05"], 1),
}


def measure(path: Path, flags: list[str], expected: int) -> tuple[float, float]:
    """Return the seconds and the peak megabytes of one run."""
    command = [sys.executable, "-m", "tailarea", "check", str(path), *flags]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) != expected:
        sys.exit(f"{' '.join(command)} did not exit with {expected}")
    return seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def main() -> int:
    """Run every case at two sizes."""
    parser = argparse.ArgumentParser(description="Time and memory of tailarea check.")
    parser.add_argument("--rows", type=int, default=1_000_000, help="rows in the largest file")
    rows = parser.parse_args().rows
    met = True
    print(f"{'file':<22}{'rows':>10}{'seconds':>9}{'MB':>6}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "table.txt"
        for name, (lines, flags, expected) in CASES.items():
            results = []
            for count in (rows // 4, rows):
                with path.open("w") as stream:
                    stream.writelines(lines(count))
                results.append(measure(path, flags, expected))
                print(f"{name:<22}{count:>10,}{results[-1][0]:>9.1f}{results[-1][1]:>6.0f}")
            small, large = np.array(results)
            budget = np.array([SECONDS_PER_MILLION, MEGABYTES_PER_MILLION]) * max(rows / 1e6, 1)
            met &= bool((large < budget).all() and (large < 4 * MOST_GROWTH * small).all())
    print("within the targets" if met else "a target is missed")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
