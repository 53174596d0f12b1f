"""From a body to the one of its splits that its headings and its arithmetic bear out."""

from collections.abc import Iterator
from dataclasses import replace

from ..grids.bodies import Body
from ..grids.grid import Grid
from ..grids.splits import splits
from ..grids.wrapping import rejoined
from ..messages import CheckError
from ..numerals import is_number_like, is_probability
from ..options import Options
from ..vocabulary import tail_letter
from .collecting import Findings
from .relations import count_holding
from .roles import SAMPLE, Columns
from .rows import Rows


def choose(body: Body, earlier: list[Body], options: Options, findings: Findings) -> Rows | None:
    """Return the best reading of a body, which may continue those just before it."""
    best, most = None, (0.0, 0.0, False)
    for grid in splits(body):
        rows = _read(grid, options, findings)
        if not rows.columns.has_test and (whole := _unwrapped(grid, earlier)) is not grid:
            rows = _read(whole, options, findings)
        plain = grid.sure and not grid.by_order and not rows.columns.misplaced
        if best is None and plain and rows.usable and not _misfits(rows):
            return rows
        score = _score(rows)
        if best is None or (score > most and (rows.usable or best.grid.by_order)):
            best, most = rows, score
    return best


def _read(grid: Grid, options: Options, findings: Findings) -> Rows:
    try:
        return Rows(Columns(grid, options), findings)
    except CheckError as error:
        return Rows(Columns(grid, replace(options, columns={})), findings, refusal=str(error))


def _unwrapped(grid: Grid, earlier: list[Body]) -> Grid:
    if earlier and len(earlier[-1].lines) >= len(grid.rows) and not grid.delimiter:
        first = next(splits(earlier[-1]), None)
        return (first and rejoined(_unwrapped(first, earlier[:-1]), grid)) or grid
    return grid


def _misfits(rows: Rows) -> int:
    """Count the first rows that have no cells, or a result and yet not the numbers for it."""
    count = 0
    for row in rows.grid.rows[:SAMPLE]:
        count += not any(cell.text for cell in row.cells)
        for result in rows.usable[:1]:
            p, x = (is_number_like(row.cells[result.columns[role]].text) for role in ("p", "x"))
            lined_up = rows.grid.sure and not (rows.grid.by_order or rows.grid.delimiter)
            cell = row.cells[result.columns["p"]].text
            count += (
                result.content.result == "area" and cell.isdecimal() and not is_probability(cell)
            )
            count += (p > x or (x > p and not lined_up)) and len(row.source.values) > 2
    return count


def _score(rows: Rows) -> tuple[float, float, bool]:
    columns = rows.columns
    known = [
        k for k, m in enumerate(columns.meanings) if m.role not in ("", "label") and not m.vague
    ]
    headed = sum(len(columns.names[k].split()) for k in known if columns.cells[k])
    fit = headed - 3 * columns.misplaced - 3 * _misfits(rows) / min(len(rows.grid.rows), SAMPLE)
    return (
        count_holding(columns),
        fit + 2 * bool(rows.usable) - rows.grid.by_order / 2,
        rows.grid.sure,
    )


def without_header(body: Body, options: Options, findings: Findings) -> Rows | None:
    """Return the reading that the caller's options give to rows that have no headings."""
    for grid in _bare_splits(body):
        texts = [cell.text for cell in grid.rows[0].cells]
        columns = options.columns or _in_fortran_order(texts, options)
        numbers = [int(column) for role, column in columns.items() if role != "tail"]
        if all(k < len(texts) and is_number_like(texts[k]) for k in numbers):
            grid.headings = [(f"column {k}",) for k in range(1, len(texts) + 1)]
            return _read(grid, replace(options, columns=columns), findings)
    return None


def _bare_splits(body: Body) -> Iterator[Grid]:
    bare = replace(body, above=[], lines=body.lines)
    bare.model = body.model
    # The caller counts fields, and not the columns in which they stand.
    return iter(
        sorted(splits(bare), key=lambda grid: len(grid.headings) != len(body.lines[0].cells))
    )


def _in_fortran_order(texts: list[str], options: Options) -> dict[str, str | int]:
    """Place the arguments and then the result, after any label. A tail can stand anywhere."""
    first = next((k for k, text in enumerate(texts) if is_number_like(text)), 0)
    roles = [role for role in (*options.routines[0].order, "p") if role != "tail"]
    columns: dict[str, str | int] = {role: k for k, role in enumerate(roles, first)}
    for k, text in enumerate(texts):
        if tail_letter(text) and not is_number_like(text):
            return columns | {"tail": k}
    return columns
