"""Time and peak memory of `tailarea check` as a file grows.

    python benchmarks/check_scale.py [--rows N] [--only WORD]

Exits with 1 if ten million rows take 60 s or 1 GB, if a log of 4,000 models takes 6.3 s, or if a
row of any file costs half as much again as a row of a file a quarter of its size. Time is CPU time.
"""

import argparse
import gzip
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np

import tailarea as ta
from tailarea import stats

FULL_SIZE = 10_000_000  # rows
MOST_SECONDS = 60
MOST_MEGABYTES = 1000
MOST_GROWTH = 1.5
BLOCK = 50_000  # different rows, which a file repeats

RNG = np.random.default_rng(1967)
DF = RNG.integers(3, 121, BLOCK)
Z = RNG.normal(0, 1.3, BLOCK)


def association() -> list[str]:
    """Return a genome-wide scan with chi-squares and -log10 p, a few of them missing."""
    logs = -stats.chi2.logsf(Z**2, 1) / np.log(10)
    rows = [
        f"{k % 22 + 1} {10_000 + 37 * k} rs{k} A G 0.31 4000 ADD {z / 50:.6g} 0.02 "
        + ("NA NA" if k % 100 == 99 else f"{z * z:.6g} {log:.6g}")
        for k, (z, log) in enumerate(zip(Z, logs, strict=True))
    ]
    return ["CHROM GENPOS ID ALLELE0 ALLELE1 A1FREQ N TEST BETA SE CHISQ LOG10P", *rows]


def effects() -> list[str]:
    """Return a genome-wide scan with only rounded estimates and their errors."""
    rows = [
        f"rs{k}\t{k % 22 + 1}\tA\tG\t{z * 0.02134:.4f}\t0.0213\t{p:.3g}"
        for k, (z, p) in enumerate(zip(Z, 2 * stats.norm.sf(abs(Z)), strict=True))
    ]
    return ["SNP\tCHR\tA1\tA2\tBETA\tSE\tP", *rows]


def spreadsheet(error: float = 0) -> list[str]:
    """Return two-sided p-values with semicolons, decimal commas and a quoted label."""
    rows = zip(DF, Z, 2 * stats.t.sf(abs(Z), DF) + error, strict=True)
    return [
        "study;df;t;p-value",
        *(f'"Study {v}";{v};{t:.3f};{p:.6f}'.replace(".", ",") for v, t, p in rows),
    ]


def listing() -> list[str]:
    """Return a printout in Wang's layout, with a heading to each page of 50 rows."""
    heading = "1  OUTPUT\n\n     D.F.      T           EST P       TAB P      DIFF\n"
    t = Z.round(3)
    rows = [
        f"{heading * (k % 50 == 0)}{v:9d}{x:12.5f}{p:12.5f}{p:12.3f}{round(p, 3) - p:12.5f}"
        for k, (v, x, p) in enumerate(zip(DF, t, ta.probt(DF, t), strict=True))
    ]
    return ["", *rows]


def log() -> list[str]:
    """Return a console's log in which each row is a model: tables, labelled values and text."""
    rows = [
        f"> summary(fit{k})\nCoefficients:\n"
        "            Estimate Std. Error t value Pr(>|t|)\n"
        f"dose        {t:8.4f}     1.0000 {t:7.3f} {p:8.4f}\n\n"
        f"Residual standard error: 1.5 on {v} degrees of freedom\n"
        f"F-statistic: {t * t:.4f} on 1 and {v} DF,  p-value: {p:.4f}\n\n"
        "> anova(fit)\n          Df Sum Sq Mean Sq F value Pr(>F)\n"
        f"dose       1 {t * t:6.3f} {t * t:7.3f} {t * t:7.3f} {p:6.4f}\n"
        f"Residuals {v:3d} {v:5.1f}   1.000\n\n"
        f"The dose had this effect, t({v}) = {t:.2f}, p = {p:.3f}."
        for k, (v, t, p) in enumerate(zip(DF, Z, 2 * stats.t.sf(abs(Z), DF), strict=True))
    ]
    return ["", *rows]


class Case(NamedTuple):
    """A file, and how it is checked."""

    lines: Callable[[], list[str]]  # its header, and rows to repeat
    share: float = 1  # of the full number of rows
    flags: tuple[str, ...] = ()
    status: int = 0
    packed: bool = False
    seconds: float = MOST_SECONDS


CASES = {
    "genome-wide, -log10 p": Case(association),
    "genome-wide, gzip": Case(association, packed=True),
    "genome-wide, estimates": Case(effects),
    "CSV": Case(spreadsheet),
    "CSV, every row wrong": Case(lambda: spreadsheet(0.001), 0.1, ("--alpha", "0.05"), 1),
    "CSV, --json": Case(spreadsheet, 0.1, ("--json",)),
    "listing in pages": Case(listing, 0.1),
    "log of small models": Case(log, 0.0004, seconds=6.3),
}


def write(path: Path, lines: list[str], count: int, packed: bool) -> None:
    """Write a header and so many rows."""
    with gzip.open(path, "wt", compresslevel=1) if packed else path.open("w") as stream:
        stream.write(lines[0] + "\n")
        for start in range(0, count, BLOCK):
            stream.write("\n".join(lines[1 : 1 + count - start]) + "\n")


def measure(path: Path, case: Case) -> tuple[float, float]:
    """Return the seconds and the peak megabytes of one run."""
    command = [sys.executable, "-m", "tailarea", "check", str(path), "--strict", *case.flags]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) != case.status:
        sys.exit(f"{' '.join(command)} did not exit with {case.status}")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return usage.ru_utime + usage.ru_stime, megabytes


def main() -> int:
    """Run every case at two sizes."""
    parser = argparse.ArgumentParser(description="Time and memory of tailarea check.")
    parser.add_argument("--rows", type=int, default=FULL_SIZE, help="rows in the largest file")
    parser.add_argument("--only", default="", help="run the cases whose name has this word")
    given = parser.parse_args()
    met = True
    print(f"{'file':<24}{'rows':>12}{'seconds':>9}{'MB':>6}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "table.txt"
        for name, case in CASES.items():
            if given.only not in name:
                continue
            lines, rows, results = case.lines(), int(given.rows * case.share), []
            for count in (rows // 4, rows):
                write(path, lines, count, case.packed)
                results.append(measure(path, case))
                print(
                    f"{name:<24}{count:>12,}{results[-1][0]:>9.1f}{results[-1][1]:>6.0f}",
                    flush=True,
                )
            small, large = np.array(results)
            budget = np.array([case.seconds, MOST_MEGABYTES]) * max(given.rows / FULL_SIZE, 1)
            met &= bool((large < budget).all() and (large < 4 * MOST_GROWTH * small).all())
    print("within the targets" if met else "a target is missed")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
