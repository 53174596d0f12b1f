"""The report as a figure: each table's errors against the true value."""

import io
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..claims import Flags, Floats, Indices, spread
from ..judging.verdicts import CROSSES, DIFFERS, REPRODUCED, Judgement
from ..messages import CheckError, plural, visible
from . import files

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes

_FORMATS = ("png", "pdf", "svg")
_MOST_POINTS = 5000  # of one kind in a panel
_MOST_LABELS = 12
_MOST_PANELS = 99
_DRAWN = (REPRODUCED, DIFFERS, CROSSES)
_RESULTS = {"deviate": "the deviate", "critical": "the critical value", "log": "\u2212log10 p"}
_PRINTED, _METHOD, _DIFFERS = "#0072b2", "#e69f00", "#c1121f"


def validate(path: str, inputs: files.Identities) -> str:
    """Return the format of a plot, or refuse one that cannot or must not be written."""
    files.refuse_input(path, inputs, "plot")
    kind = Path(path).suffix[1:].lower()
    if kind not in _FORMATS:
        raise CheckError(f"{visible(path)}: the name of a plot must end in .png, .pdf or .svg")
    if find_spec("matplotlib") is None:
        raise CheckError("a plot needs matplotlib: pip install 'tailarea[plot]'")
    return kind


def draw(judgements: Sequence[Judgement], path: str, inputs: files.Identities) -> None:
    """Write one panel for each table. Of too many tables, those with differences come first."""
    kind = validate(path, inputs)
    if len(judgements) > _MOST_PANELS:
        judgements = sorted(judgements, key=lambda j: not j.count(DIFFERS))[:_MOST_PANELS]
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
    files.write(path, image.getvalue())


def _panel(axes: "Axes", judged: Judgement) -> None:
    table = judged.table
    rows = np.unique(np.concatenate([_thinned(judged.marks & bit > 0) for bit in _DRAWN]))
    values = judged.values(rows)
    lines, numbers, exact = values.claims.lines, values.numbers, values.unscaled(values.exact)
    differs, crosses = (judged.marks[rows] & bit > 0 for bit in (DIFFERS, CROSSES))
    # A limit such as '<.001' has no error to show, and a wild value must not overflow the axis.
    plain = np.where(numbers.limit == 0, values.unscaled(numbers.printed), np.nan)
    with np.errstate(invalid="ignore"):
        printed = np.clip(plain - exact, -1e6, 1e6)
        method = np.clip(values.unscaled(values.computed) - exact, -1e6, 1e6)
    drawn = np.isfinite(printed)

    def mark(rows: Flags, heights: Floats, style: str, label: str, color: str, size: int) -> None:
        if (some := _thinned(rows)).size:
            axes.plot(
                lines[some], heights[some], style, label=label, color=color, ms=size, mfc="none"
            )

    axes.axhline(0, color="0.8", linewidth=0.8)
    mark(np.isfinite(method), method, "s", "method \u2212 true", _METHOD, 6)
    mark(drawn, printed, "+", "printed \u2212 true", _PRINTED, 5)
    mark(drawn & differs, printed, "o", "differs", _DIFFERS, 12)
    mark(drawn & crosses, printed, "D", "wrong side of alpha", "black", 12)
    mark(~drawn & differs, np.zeros(len(rows)), "x", "differs, no value", _DIFFERS, 9)
    differing = np.flatnonzero(drawn & differs)
    if len(differing) <= _MOST_LABELS:
        for index in differing:
            point = (lines[index], printed[index])
            axes.annotate(
                str(lines[index]), point, (10, 0), textcoords="offset points", color=_DIFFERS
            )
    _scale(axes, np.abs(np.concatenate([printed, method])), numbers.unit[drawn])
    axes.locator_params(axis="x", integer=True)
    count = f"{judged.count(REPRODUCED):,} of {plural(len(table), 'row')} reproduced"
    axes.set_title(f"{table.name} ({judged.fit.routine.name}): {count}", fontsize=10)
    axes.set_xlabel("line")
    axes.set_ylabel(f"error in {_RESULTS.get(table.content.result, 'probability')}")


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
