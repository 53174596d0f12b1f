"""Time arrays: a million values against the fastest peer, and shorter ones against SciPy."""

import functools
from typing import Any

import pages
import tailarea as ta
from racing import Course, Entry, Heat, Pools, race, ratios
from workloads import FAMILIES, NAMES, ONE_DF, SIZE


def _wang(routine: str, x: Any, *dfs: Any) -> Any:
    return getattr(ta, routine)(*dfs, x)


def _on(names: tuple[str, ...], least: float) -> dict[str, float]:
    return dict.fromkeys(names, least)


AREAS = [
    Entry(routine.__name__, family, functools.partial(routine, "U"), _on(("d", "e"), least))
    for routine, family, least in (
        (ta.g01ebf, "t", 8),
        (ta.g01ecf, "chisq", 7),
        (ta.g01edf, "f", 5),
    )
]
LOGS = [
    Entry(f"{d!r}.logsf".removeprefix("tailarea."), f"{family}_log", d.logsf, _on(NAMES[:-1], 4))
    for family, d in FAMILIES.items()
    if family != "normal"
]
DEVIATES = [
    Entry("g01fbf", "t_deviate", functools.partial(ta.g01fbf, "L"), {}, upper=False),
    Entry("g01fcf", "chisq_deviate", ta.g01fcf, {}, upper=False),
    Entry("g01fdf", "f_deviate", ta.g01fdf, {}, upper=False),
]
NORMAL_LOG = Entry("stats.norm.logsf", "normal_log", FAMILIES["normal"].logsf, {"a": 1})
WANG = [
    Entry(routine, family, functools.partial(_wang, routine), {}, upper=False)
    for routine, family in (("probt", "t"), ("probc", "chisq"), ("probf", "f"))
]


def report(pools: Pools) -> tuple[dict[str, str], str]:
    """Return a section for each instruction set, and one on the peers."""
    whole, fifth = Course(SIZE, SIZE), Course(SIZE // 5, SIZE // 5)
    heats: list[Heat] = [(entry, NAMES, whole) for entry in AREAS + LOGS]
    heats += [(NORMAL_LOG, ("a", "far"), whole), *((entry, NAMES, fifth) for entry in DEVIATES)]
    long = race(heats, pools)
    heats = [
        (
            entry._replace(label=f"{entry.label}, {size:,}", least=_on(ONE_DF, least)),
            ONE_DF,
            Course(100_000, size, ("SciPy",)),
        )
        for size, least in ((1000, 2), (10_000, 4))
        for entry in AREAS
    ]
    course = Course(100_000, 10_000, ("SciPy",))
    heats += [
        (entry._replace(label=f"{entry.label}, 10,000"), NAMES[:-1], course) for entry in WANG
    ]
    short = race(heats, pools)

    sections = {}
    for cap in pools:
        cost = max(
            log[name].ours[cap] / area[name].ours[cap]
            for (_, area), (_, log) in zip(long[: len(AREAS)], long[len(AREAS) :], strict=False)
            for name in ("d", "e", "far")
        )
        sections[cap] = "\n\n".join(
            [
                "Long arrays, against the fastest peer:",
                ratios(cap, long),
                f"With a df for each element, a log tail takes at most {cost:.2f} times as long "
                "as its area.",
                "Shorter arrays, against `scipy.special`:",
                ratios(cap, short),
            ]
        )
    rows = [
        [entry.function.replace("_", " "), *(f"{r.theirs:.0f} {r.peer}" for r in found.values())]
        for entry, found in long
        if entry is not NORMAL_LOG
    ]
    title = "### The fastest peer on long arrays, in nanoseconds a value"
    return sections, f"{title}\n\n{pages.table(['Function', *NAMES], rows)}"
