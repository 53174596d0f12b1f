"""Measure the distributions beyond the basic five against Arb, for docs/accuracy.md.

It uses the tests' oracle and points, so tests/ must be on PYTHONPATH.
"""

import functools
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
import scipy.stats

import derived_oracle
import pages
import peers
import points
from accuracy import SEED, summary
from tailarea import stats

COUNT = 1000
HEADER = ["Distribution", "Value", "Points", "tailarea", "scipy.stats", "Rmath"]


def _value(library: str, name: str, method: str, row: list[float]) -> float:
    if library == "Rmath":
        return float(peers.derived(name, method)[library](*np.array(row)[:, None])[0])
    try:
        module = stats if library == "tailarea" else scipy.stats
        return float(getattr(getattr(module, name), method)(*row))
    except (OverflowError, ZeroDivisionError):
        return np.nan


def rows(name: str) -> Iterator[list[Any]]:
    """Yield the rows for the smaller tail at each depth, and for the density."""
    cases = derived_oracle.cases(name, COUNT, SEED)
    density = "pmf" if name in points.DISCRETE else "pdf"
    tails = [("sf" if upper else "cdf", row, log) for upper, row, log, _ in cases]
    kinds = {
        "area from 1e-12": [(m, row, log.exp()) for m, row, log in tails if log >= np.log(1e-12)],
        "area to 1e-300": [
            (m, row, log.exp()) for m, row, log in tails if -690 < log < np.log(1e-12)
        ],
        "log of a smaller area": [(f"log{m}", row, log) for m, row, log in tails if log <= -690],
        "density": [(density, row, log.exp()) for _, row, _, log in cases if abs(log) < 690],
    }
    for kind, wanted in kinds.items():
        cells = []
        for library in HEADER[3:]:
            if library == "Rmath" and not kind.startswith("area"):
                cells.append("")
                continue
            value = functools.partial(_value, library, name)
            cells.append(
                summary(np.array([abs(value(m, row) / float(t) - 1) for m, row, t in wanted]))
            )
        yield [name, kind, len(wanted), *cells]


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    table = pages.table(HEADER, [row for name in points.DERIVED for row in rows(name)])
    opening = f"Measured on {pages.machine()},\nagainst {peers.versions()}."
    pages.write("accuracy.md", f"{opening}\n\n{table}", "derived")
