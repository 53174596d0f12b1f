"""Compare tailarea's speed with SciPy, Rmath and GSL in one run.

Usage: python benchmarks/speed.py [--write]

--write also puts the results in docs/performance.md.
"""

import os
import sys

import numpy as np

import latency
import pages
import peers
import scaling
import throughput

if __name__ == "__main__":
    parts = [
        f"Measured on {os.cpu_count()} cores of {pages.machine()} and NumPy {np.__version__},\n"
        f"against {peers.versions()}."
    ]
    print(parts[0], flush=True)
    for section in (throughput, latency, scaling):
        parts.append(section.report())
        print(f"\n{parts[-1]}", flush=True)
    if sys.argv[1:] == ["--write"]:
        pages.write("performance.md", "\n\n".join(parts))
