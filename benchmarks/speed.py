"""Compare tailarea's speed with SciPy, Rmath and GSL in one run. Fail if a target is missed."""

import argparse
import os
import sys

import numpy as np

import derived
import latency
import pages
import peers
import racing
import scaling
import single_calls
import speed_figure
import targets
import throughput


def main() -> None:
    """Print the sections of the page, then the details that it leaves out, then any misses."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="rewrite docs/performance.md")
    parser.add_argument("--huge", action="store_true", help="also make one call that takes 17 GB")
    options = parser.parse_args()

    with racing.processes() as pools:
        shown, widest = list(racing.vectorised(pools))[-1], next(iter(pools))
        long = throughput.long_arrays(pools)
        short = throughput.short_arrays(pools)
        single = single_calls.results(pools)
        with peers.silenced():
            others, in_detail, misses = derived.report(racing.vectorised(pools), shown)
    page = [
        f"Measured on {os.cpu_count()} cores of {pages.machine()} and NumPy {np.__version__},\n"
        f"against {peers.versions()}. The tables are for {racing.SETS[shown]}, unless they say "
        "otherwise.",
        "### Long arrays, against the fastest peer",
        racing.ratios(shown, long),
        "### The same, on each instruction set",
        throughput.by_instruction_set(long),
        "### The derived distributions, against the fastest peer",
        others,
        "### Shorter arrays, against scipy.special",
        racing.ratios(shown, short),
        "### One value to a call from Fortran, against the faster of Rmath and GSL",
        racing.ratios(shown, single),
        f"### One value to a call from Python, against scipy.special, with {racing.SETS[widest]}",
        latency.one_call(),
        f"### Threads and size, with {racing.SETS[widest]}",
        scaling.report(),
    ]
    print(*page, sep="\n\n", end="\n\n")
    misses += targets.misses(long + short + single)
    if options.write:
        pages.write("performance.md", "\n\n".join(page))
        speed_figure.draw()
    else:
        kinds, slow_kinds = latency.by_kind()
        misses += slow_kinds
        if widest != shown:
            print(f"### {racing.SETS[widest]}\n\n{racing.ratios(widest, long + short + single)}\n")
        print(f"### The derived distributions in detail\n\n{in_detail}\n")
        print(f"### The fastest peers, in nanoseconds\n\n{throughput.fastest_peers(long)}\n")
        print(f"### Scalars and short arrays: our time over scipy.special's, on (a)\n\n{kinds}")
    if options.huge:
        print(scaling.past_int32())
    print("\nTargets missed:" if misses else "\nNo target is missed.", *misses, sep="\n  ")
    sys.exit(bool(misses) and not options.write)


if __name__ == "__main__":
    main()
