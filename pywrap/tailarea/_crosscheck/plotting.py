"""The report as a figure: each table's errors against the true value."""

import io
import os
import sys
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from .judging import Judgement
from .messages import CheckError, plural, visible
from .routines import Flags, Floats
from .table import Indices, spread

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes

_FORMATS = ("png", "pdf", "svg")
_MOST_POINTS = 5000  # of one kind in a panel
_MOST_LABELS = 12
_PRINTED, _METHOD, _DIFFERS = "#0072b2", "#e69f00", "#c1121f"


def identify(path: str | None) -> os.stat_result | None:
    """Return the identity of a file, or for '-' of the one behind standard input."""
    try:
        return None if path is None else os.stat(sys.stdin.fileno() if path == "-" else path)
    except (OSError, ValueError, AttributeError):
        return None


def validate(path: str, source: os.stat_result | None) -> str:
    """Return the format of a plot, or refuse one that cannot or must not be written."""
    target = identify(os.path.abspath(path))
    if source and target and os.path.samestat(source, target):
        raise CheckError(f"{visible(path)}: the plot would overwrite the input")
    kind = Path(path).suffix[1:].lower()
    if kind not in _FORMATS:
        raise CheckError(f"{visible(path)}: the name of a plot must end in .png, .pdf or .svg")
    if find_spec("matplotlib") is None:
        raise CheckError("a plot needs matplotlib: pip install 'tailarea[plot]'")
    return kind


def draw(judgements: Sequence[Judgement], path: str, source: os.stat_result | None) -> None:
    """Write one panel for each table."""
    kind = validate(path, source)
    from matplotlib.figure import Figure
    from matplotlib.layout_engine import ConstrainedLayoutEngine

    across = 1 if len(judgements) <= 3 else 3
    down = -(-len(judgements) // across)
    size = (9, 1 + 3.2 * down) if across == 1 else (16, 1 + 2.6 * down)
    for_legend = 0.4 / size[1]
    layout = ConstrainedLayoutEngine(rect=(0, for_legend, 1, 1 - for_legend))
    figure = Figure(figsize=size, dpi=110, layout=layout)
    keys: dict[str, Artist] = {}
    for number, judged in enumerate(judgements, 1):
        axes = figure.add_subplot(down, across, number)
        _panel(axes, judged)
        handles, labels = axes.get_legend_handles_labels()
        keys.update(zip(labels, handles, strict=True))
    figure.legend(list(keys.values()), list(keys), loc="lower center", ncols=5, frameon=False)
    image = io.BytesIO()  # so that a failure to draw leaves an older plot whole
    figure.savefig(image, format=kind)
    try:
        Path(path).write_bytes(image.getvalue())
    except OSError as error:
        raise CheckError(f"{visible(path)}: {error.strerror}") from None


def _panel(axes: "Axes", judged: Judgement) -> None:
    table = judged.table
    lines = np.asarray(table.raw.lines)
    # A limit such as '<.001' has no error to show, and a wild value must not overflow the axis.
    plain = np.where(table.columns.limit == 0, table.columns.printed, np.nan)
    with np.errstate(invalid="ignore"):
        printed = np.clip(plain - judged.exact, -1e6, 1e6)
        method = np.clip(judged.computed - judged.exact, -1e6, 1e6)
    drawn = np.isfinite(printed)

    def mark(rows: Flags, heights: Floats, style: str, label: str, color: str, size: int) -> None:
        if (some := _thinned(rows)).size:
            axes.plot(
                lines[some], heights[some], style, label=label, color=color, ms=size, mfc="none"
            )

    axes.axhline(0, color="0.8", linewidth=0.8)
    mark(np.isfinite(method), method, "s", "method \u2212 true", _METHOD, 6)
    mark(drawn, printed, "+", "printed \u2212 true", _PRINTED, 5)
    mark(drawn & ~judged.reproduced, printed, "o", "differs", _DIFFERS, 12)
    mark(drawn & judged.crosses, printed, "D", "wrong side of alpha", "black", 12)
    mark(~drawn & ~judged.reproduced, np.zeros(len(table)), "x", "differs, no value", _DIFFERS, 9)
    differing = np.flatnonzero(drawn & ~judged.reproduced)
    if len(differing) <= _MOST_LABELS:
        for index in differing:
            point = (lines[index], printed[index])
            axes.annotate(
                str(lines[index]), point, (10, 0), textcoords="offset points", color=_DIFFERS
            )
    _scale(axes, np.abs(np.concatenate([printed, method])), table.columns.tolerance[drawn])
    axes.locator_params(axis="x", integer=True)
    count = f"{judged.reproduced.sum():,} of {plural(len(table), 'row')} reproduced"
    axes.set_title(f"{table.name} ({judged.fit.routine.name}): {count}", fontsize=10)
    axes.set_xlabel("line")
    axes.set_ylabel("error in the deviate" if table.content.deviate else "error in probability")


def _thinned(rows: Flags) -> Indices:
    indices = np.flatnonzero(rows)
    return indices[spread(len(indices), _MOST_POINTS)]


def _scale(axes: "Axes", errors: Floats, units: Floats) -> None:
    """Make the axis linear within the printed precision and logarithmic beyond it."""
    largest = float(np.max(errors[np.isfinite(errors)], initial=0))
    unit = float(np.median(units)) if units.size else 1e-5
    linear = 10 ** np.ceil(np.log10(max(min(unit, 1), largest * 1e-6, 1e-16)))
    top = 3 * max(largest, linear)
    axes.set_yscale("symlog", linthresh=linear)
    axes.set_ylim(-top, top)
