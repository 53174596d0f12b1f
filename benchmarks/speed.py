"""Compare tailarea's speed with SciPy, Rmath and GSL in one run."""

import argparse
import os

import numpy as np

import latency
import pages
import peers
import racing
import scaling
import single_calls
import speed_figure
import throughput

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="rewrite docs/performance.md")
    parser.add_argument("--huge", action="store_true", help="also make one call that takes 17 GB")
    options = parser.parse_args()

    machine = (
        f"Measured on {os.cpu_count()} cores of {pages.machine()} and NumPy {np.__version__},\n"
        f"against {peers.versions()}."
    )
    with racing.processes() as pools:
        arrays, rivals = throughput.report(pools)
        calls = single_calls.report(pools)
    parts = {
        cap: "\n\n".join([f"## {racing.SETS[cap]}", machine, arrays[cap], calls[cap]])
        for cap in pools
    }
    widest = f"{machine} The instruction set is {racing.SETS[next(iter(pools))]}."
    parts["generated"] = "\n\n".join([widest, latency.report(), scaling.report(), rivals])
    for name, text in parts.items():
        print(f"{text}\n")
        if options.write:
            pages.write("performance.md", text, name)
    if options.write:
        speed_figure.draw()
    if options.huge:
        print(scaling.past_int32())
