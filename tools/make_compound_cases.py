"""Write the true values that take Arb too long to find in a test, in some minutes.

Usage: PYTHONPATH=tests python tools/make_compound_cases.py tests/numerics/compound-cases.csv

Each row holds the logs of one tail and of the density. The library only places the points.
"""

import csv
import sys
from pathlib import Path

import derived_oracle
import points

COUNTS = {"nct": 400, "ncx2": 400, "ncf": 400, "studentized_range": 100}
SEED = 1959


def main(output: str) -> None:
    """Write every row."""
    with Path(output).open("w", newline="", buffering=1) as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["dist", "tail", "arguments", "log_tail", "log_density"])
        for name, count in COUNTS.items():
            for upper, *row in zip(*points.derived_statistics(name, count, SEED), strict=True):
                arguments = [float(value) for value in row]
                logs = derived_oracle.logs(name, not upper, *arguments)
                digits = [log.mid().str(21, radius=False) for log in logs]
                writer.writerow([name, "LU"[int(upper)], " ".join(map(repr, arguments)), *digits])


if __name__ == "__main__":
    main(*sys.argv[1:])
