"""From the cells of one row, or of thousands, to the inputs of a result."""

import re
from collections.abc import Iterator

import numpy as np

from ...claims import Claims
from ...grids.bulk import Chunk
from ...grids.fields import is_missing
from ...grids.grid import Row
from .degrees import pair
from .result import Result


def inputs(result: Result, row: Row, before: Row) -> dict[str, str]:
    """Return a row's cells by role. The row `before` it may count the model that it extends."""
    cells = {role: row.cells[k].text for role, k in result.columns.items()} | result.constants
    if result.spare_df is not None and is_missing(cells["df"]):
        cells["df"] = row.cells[result.spare_df].text
    if result.df_steps:
        cells["df"] = _less(cells["df"], before.cells[result.columns["df"]].text).lstrip("-")
    if result.counted:
        cells["df1"], cells["df2"] = _less(cells["df1"], "1"), _less(cells["df2"], cells["df1"])
    if result.has_pair:
        cells["df1"], cells["df2"] = pair(cells["df1"])
    return cells


def unsigned(cells: dict[str, str]) -> dict[str, str]:
    """Drop the signs that a df and its statistic have when models are compared in falling order."""
    for role in ("df", "df1"):
        if cells.get(role, "").startswith("-") and not is_missing(cells[role]):
            return cells | {role: cells[role][1:], "x": cells["x"].lstrip("-")}
    return cells


def corrected(cells: dict[str, str], epsilon: float) -> dict[str, str]:
    """Multiply both df of an F, as a correction for sphericity does."""
    whole = {role: _less(cells[role], "0") for role in ("df1", "df2")}
    return cells | {role: df and f"{int(df) * epsilon:.2f}" for role, df in whole.items()}


def _less(one: str, other: str) -> str:
    whole = all(re.fullmatch(r"[0-9]{1,9}", text) for text in (one, other))
    return str(int(one) - int(other)) if whole else ""


def in_bulk(result: Result, chunk: Chunk) -> Iterator[tuple[Claims, bool]]:
    """Yield the claims of a chunk's rows that have a result, and whether they have every input."""
    own = {role: chunk.columns[k] for role, k in result.columns.items()}
    whole = np.all([c.present for role, c in own.items() if role not in ("tab", "diff")], axis=0)
    for rows, complete in ((whole, True), (own["p"].present & ~whole, False)):
        if rows.any():
            cells = {role: column.texts[rows] for role, column in own.items()}
            for role, text in result.constants.items():
                cells[role] = np.full(len(cells["p"]), text.encode())
            yield Claims(chunk.lines[rows], own["p"].starts[rows], cells), complete
