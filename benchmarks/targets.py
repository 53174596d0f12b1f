"""What tailarea must reach with AVX2 and with AVX-512, in times the speed of the fastest peer.

The baseline has no targets: it is two doubles wide, and has no fused multiply-add.
"""

from collections.abc import Iterator
from statistics import geometric_mean

from racing import SETS, Results

_BODY = "a b c d e"
_ONE_DF = "a b c s1 s2"
_LOGS = {f"{_ONE_DF} d e": 4}

# For each row of the tables, the least ratio on each of some workloads.
EACH: dict[str, dict[str, float]] = {
    "g01ebf": {"a b c": 10, "d e": 8, "far": 5},
    "g01ecf": {"a b c": 2, "d e": 9, "far": 5},
    "g01edf": {"a b c": 2, "d e": 5, "far": 5},
    "stats.t.logsf": _LOGS,
    "stats.chi2.logsf": _LOGS,
    "stats.f.logsf": _LOGS,
    "stats.beta.logsf": _LOGS,
    "stats.norm.logsf": {"a": 1},
    "g01fbf": {"s1 s2": 1},
    "g01fdf": {"s1 s2": 1},
    **{f"{name}, 1,000": {_ONE_DF: 2} for name in ("g01ebf", "g01ecf", "g01edf")},
    **{f"{name}, 10,000": {_ONE_DF: 4} for name in ("g01ebf", "g01ecf", "g01edf")},
    "G01EBF": {"a d e": 1.5, "c": 1.2},
    "G01ECF": {"a s2 d e": 1.2},
    "G01EDF": {"a s1 d e": 1.2},
    "S15ABF": {"a": 1},
    "G01CEF": {"a": 1},
}
# The least geometric mean over (a) to (e).
MEAN = {"g01ecf": 5, "g01edf": 5, "g01fbf": 3, "g01fcf": 3, "g01fdf": 3}


def misses(results: Results) -> Iterator[str]:
    """Yield a line for each target that is missed."""
    rows = {entry.label: found for entry, found in results}
    for cap in (cap for cap in rows["g01ebf"]["a"].ours if cap != "baseline"):
        reached = [
            (f"{label} on ({name})", rows[label][name].ratio(cap), least)
            for label, wanted in EACH.items()
            for names, least in wanted.items()
            for name in names.split()
        ]
        for label, least in MEAN.items():
            mean = geometric_mean(rows[label][name].ratio(cap) for name in _BODY.split())
            reached.append((f"{label} as a mean", mean, least))
        for what, ratio, least in reached:
            if ratio < least:
                yield f"{what}, {SETS[cap]}: {ratio:.2f}, not {least:g}"
