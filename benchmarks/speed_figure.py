"""Draw our speed over scipy.special's against the length of the array."""

import functools

from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator

import pages
from peers import peers
from racing import Course, nanoseconds
from throughput import AREAS

SIZES = [1, 3, 10, 30, 100, 300, 1000, 3000, 10**4, 3 * 10**4, 10**5, 10**6]
TITLES = {"b": "One df for all (b)", "e": "A df for each element (e)"}
NAMES = {"t": "t", "chisq": "chi-square", "f": "F"}


def draw() -> None:
    """Write docs/figures/speed.png, for the widest instruction set that the processor has."""
    figure = Figure(figsize=(7.5, 2.9), layout="constrained")
    panels = figure.subplots(1, 2, sharey=True)
    for axes, (workload, title) in zip(panels, TITLES.items(), strict=True):
        for entry, marker in zip(AREAS, "os^", strict=True):
            calls = functools.partial(peers(entry.function)["SciPy"], True), entry.call
            speeds = []
            for size in SIZES:
                course = Course(size * max(1, min(2000, 60_000 // size)), size)
                turns = [
                    [nanoseconds(c, entry.function, workload, course) for c in calls]
                    for _ in range(2)
                ]
                theirs, ours = map(min, zip(*turns, strict=True))
                speeds.append(theirs / ours)
            axes.loglog(SIZES, speeds, marker=marker, markersize=3.5, label=NAMES[entry.function])
        axes.axhline(1, color="grey", linewidth=0.8)
        axes.set(xlabel="Values in the array")
        axes.set_title(title, fontsize=10)
        axes.set_yticks([1, 3, 10, 30, 100], ["1", "3", "10", "30", "100"])
        axes.yaxis.set_minor_locator(NullLocator())
        axes.grid(alpha=0.25)
    panels[0].set_ylabel("Times the speed of scipy.special")
    panels[1].legend(frameon=False, loc="upper left")
    figure.savefig(pages.DOCS / "figures" / "speed.png", dpi=110)
