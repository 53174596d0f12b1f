"""Measure the classic methods against the accurate routines, for docs/classic.md and its figure."""

from collections.abc import Callable
from typing import Any

import matplotlib.pyplot as plt
import numpy as np

import pages
import tailarea as ta
from tailarea import classic

AREAS = np.geomspace(0.499, 1e-12, 1200)
DFS = (3, 10, 100)


def _of_deviate(method: Callable[..., Any], *more: Any) -> Callable[..., Any]:
    return lambda *arguments: ta.s15acf(method(*arguments, *more))


# Each gives an upper tail area, or a pair of bounds on it.
METHODS: dict[str, dict[str, Callable[..., Any]]] = {
    "normal": {"boyd_bounds": classic.boyd_bounds, "soms_normal": classic.soms_normal},
    "t": {
        "soms_bounds": classic.soms_bounds,
        "soms_t": classic.soms_t,
        "pinkham_wilk": lambda t, df: classic.pinkham_wilk(t, df)[0],
        "hill": classic.hill,
        "wallace_t u4": _of_deviate(classic.wallace_t, "u4"),
        "wallace_t u5": _of_deviate(classic.wallace_t, "u5"),
        "wallace_t u6": _of_deviate(classic.wallace_t, "u6"),
        "wallace_t_bounds": _of_deviate(classic.wallace_t_bounds),
    },
    "chi-square": {
        "fisher_chisq": _of_deviate(classic.fisher_chisq),
        "wilson_hilferty": _of_deviate(classic.wilson_hilferty),
        "wallace_chisq_bounds": _of_deviate(classic.wallace_chisq_bounds),
        "wallace_chisq_tail_bounds": classic.wallace_chisq_tail_bounds,
    },
    "F": {"paulson": _of_deviate(classic.paulson)},
}


def statistics(family: str, df: float) -> tuple[Any, tuple[Any, ...]]:
    """Return upper tail areas and the arguments that have them. For F, both df are the same."""
    if family == "normal":
        return AREAS, (ta.g01faf("U", AREAS),)
    if family == "t":
        return AREAS, (ta.g01fbf("U", AREAS, df), df)
    if family == "F":
        return AREAS, (1 / ta.g01fdf(AREAS, df, df), df, df)
    x = df / ta.g01fdf(AREAS, np.inf, df)
    return AREAS[x > df], (x[x > df], df)


def error(family: str, method: str, df: float) -> tuple[Any, Any]:
    """Return the areas and the absolute error at each; of the further bound, if there are two."""
    areas, arguments = statistics(family, df)
    return areas, np.atleast_2d(abs(np.array(METHODS[family][method](*arguments)) - areas)).max(
        axis=0
    )


def worst_errors() -> str:
    """Return the table."""
    rows = []
    for family, methods in METHODS.items():
        for method in methods:
            cells = []
            for df in DFS:
                areas, absolute = error(family, method, df)
                kept = areas <= (1e-3 if method == "pinkham_wilk" else 1)
                cells.append(f"{absolute[kept].max():.1e} / {(absolute / areas)[kept].max():.1e}")
            rows.append([f"`{method}`", *cells])
    return pages.table(["Method", *(f"df {df}" for df in DFS)], rows)


def draw() -> None:
    """Save the figure."""
    figure, panels = plt.subplots(1, 3, figsize=(12, 5.4), sharey=True, layout="constrained")
    groups = {
        "Normal": ["normal"],
        "t, 10 df": ["t"],
        "Chi-square and F, 10 df": ["chi-square", "F"],
    }
    for panel, (title, families) in zip(panels, groups.items(), strict=True):
        for family in families:
            for method in METHODS[family]:
                areas, absolute = error(family, method, 10)
                panel.loglog(
                    areas, absolute / areas, "--" if "bounds" in method else "-", label=method
                )
        panel.set(title=title, xlabel="true upper tail area", xlim=(0.5, 1e-12), ylim=(1e-9, 1e3))
        panel.grid(alpha=0.3)
        panel.legend(
            loc="upper center", bbox_to_anchor=(0.5, -0.15), ncols=2, fontsize=9, frameon=False
        )
    panels[0].set_ylabel("relative error of the area")
    figure.savefig(pages.DOCS / "figures" / "classic_errors.png", dpi=100)


if __name__ == "__main__":
    pages.write("classic.md", worst_errors())
    draw()
