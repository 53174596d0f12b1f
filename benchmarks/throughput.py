"""Time arrays: a million values against the fastest peer, and shorter ones against SciPy."""

import functools
from typing import Any

import pages
import tailarea as ta
from racing import SETS, Course, Entry, Heat, Pools, Results, race, vectorised
from workloads import FAMILIES, NAMES, ONE_DF, SIZE


def _wang(routine: str, x: Any, *dfs: Any) -> Any:
    return getattr(ta, routine)(*dfs, x)


AREAS = [
    Entry(routine.__name__, family, functools.partial(routine, "U"))
    for routine, family in ((ta.g01ebf, "t"), (ta.g01ecf, "chisq"), (ta.g01edf, "f"))
]
LOGS = [
    Entry(f"{d!r}.logsf".removeprefix("tailarea."), f"{family}_log", d.logsf)
    for family, d in FAMILIES.items()
    if family != "normal"
]
DEVIATES = [
    Entry("g01fbf", "t_deviate", functools.partial(ta.g01fbf, "L"), upper=False),
    Entry("g01fcf", "chisq_deviate", ta.g01fcf, upper=False),
    Entry("g01fdf", "f_deviate", ta.g01fdf, upper=False),
]
NORMAL_LOG = Entry("stats.norm.logsf", "normal_log", FAMILIES["normal"].logsf)
WANG = [
    Entry(routine, family, functools.partial(_wang, routine), upper=False)
    for routine, family in (("probt", "t"), ("probc", "chisq"), ("probf", "f"))
]


def long_arrays(pools: Pools) -> Results:
    """Race the areas on every instruction set, and the logs and deviates on the vectorised ones."""
    whole, fifth = Course(SIZE, SIZE), Course(SIZE // 5, SIZE // 5)
    heats: list[Heat] = [(entry, NAMES, whole) for entry in LOGS]
    heats += [(NORMAL_LOG, ("a", "far"), whole), *((entry, NAMES, fifth) for entry in DEVIATES)]
    return race([(entry, NAMES, whole) for entry in AREAS], pools) + race(heats, vectorised(pools))


def short_arrays(pools: Pools) -> Results:
    """Race the areas with one df, and Wang's routines."""

    def heat(entry: Entry, names: tuple[str, ...], size: int) -> Heat:
        course = Course(50_000, size, ("SciPy",))
        return entry._replace(label=f"{entry.label}, {size:,}"), names, course

    heats = [heat(entry, ONE_DF, size) for size in (1000, 10_000) for entry in AREAS]
    return race(heats + [heat(entry, NAMES[:-1], 10_000) for entry in WANG], vectorised(pools))


def by_instruction_set(long: Results) -> str:
    """Return a table of the areas, with a row for each instruction set."""
    cells = [(entry, name, found[name]) for entry, found in long[:3] for name in ("b", "e", "far")]
    rows = [[SETS[cap], *(f"{r.ratio(cap):.1f}" for *_, r in cells)] for cap in cells[0][2].ours]
    return pages.table(["", *(f"{entry.label}, {name}" for entry, name, _ in cells)], rows)


def fastest_peers(long: Results) -> str:
    """Return a table of each one's name, and its nanoseconds a value."""
    rows = [
        [entry.label, *(f"{r.theirs:.0f} {r.peer}" for r in found.values())]
        for entry, found in long
        if entry is not NORMAL_LOG
    ]
    return pages.table(["Against", *NAMES], rows)
