"""The public records of a check: one for each row and one for each table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from typing import Any, overload

import numpy as np

from .judging import Judgement
from .routines import Flags, Floats
from .table import Indices

_CHUNK = 8192  # rows


@dataclass(frozen=True, slots=True)
class Row:
    """One printed result.

    Attributes
    ----------
    table : str
        The name of its table.
    line : int
        Its line in the file, from 1.
    routine : str
        The routine that recomputed it.
    inputs : list
        The routine's arguments, in Fortran's order. One that cannot be read is None.
    tail : str or None
        'L', 'U', 'S' or 'C'; None for a normal deviate.
    printed, computed, exact : float or None
        The file's value, the routine's and the true one; None where there is no finite value.
    verdict : str
        'reproduced' or 'differs'. A damaged row differs.
    crosses_alpha : bool
        Whether `printed` and `exact` lie on opposite sides of `alpha`.
    note : str
        The damage or the likely cause, in words; empty if there is nothing to say.
    """

    table: str
    line: int
    routine: str
    inputs: list[float | str | None]
    tail: str | None
    printed: float | None
    computed: float | None
    exact: float | None
    verdict: str
    crosses_alpha: bool
    note: str


@dataclass(frozen=True, slots=True)
class Summary:
    """One table: the rows under a header and its repeats.

    Attributes
    ----------
    name : str
        What the report calls it.
    routine : str
        The routine that recomputed it.
    assumptions : tuple of str
        What was taken for granted, in words.
    reproduced, differs : int
        The rows with each verdict.
    damaged, errata : int
        Of the rows that differ, those that cannot be read and those that are recorded errata.
    best_fit : str or None
        The known method that reproduces the most rows; None if no method reproduces any.
    method_error : float or None
        The routine's worst absolute error on these rows.
    """

    name: str
    routine: str
    assumptions: tuple[str, ...]
    reproduced: int
    differs: int
    damaged: int
    errata: int
    best_fit: str | None
    method_error: float | None


def summarise(judged: Judgement) -> Summary:
    """Count the rows of a table."""
    reproduced = int(judged.reproduced.sum())
    both = np.isfinite(judged.computed) & np.isfinite(judged.exact)
    errors = np.abs(judged.computed[both] - judged.exact[both])
    return Summary(
        judged.table.name,
        judged.fit.routine.name,
        tuple(judged.assumptions()),
        reproduced,
        len(judged.table) - reproduced,
        len(judged.table.raw.damage),
        len(judged.errata),
        judged.fit.best[0] if judged.fit.best else None,
        float(errors.max()) if errors.size else None,
    )


def row_columns(judged: Judgement, rows: Indices) -> dict[str, list[Any]]:
    """Return each field of some rows as a column. The inputs are a list of columns."""
    table, routine = judged.table, judged.fit.routine
    columns, count = table.columns.take(rows), len(rows)
    given = {role: _values(column, np.isnan(column)) for role, column in columns.arguments.items()}
    letters = [""] * count if judged.tails is None else judged.tails[rows].tolist()
    given["tail"] = [letter or None for letter in letters]
    reproduced, crosses = judged.reproduced[rows], judged.crosses[rows]
    notes = [""] * count
    for k in np.flatnonzero(~reproduced | crosses | (columns.limit != 0)).tolist():
        notes[k] = judged.note(int(rows[k]))
    computed, exact = judged.computed[rows], judged.exact[rows]
    return {
        "table": [table.name] * count,
        "line": np.asarray(table.raw.lines)[rows].tolist(),
        "routine": [routine.name] * count,
        "inputs": [given[role] for role in routine.order if role != "tail" or _takes_tail(judged)],
        "tail": given["tail"],
        "printed": _values(columns.printed, np.isnan(columns.printed)),
        "computed": _values(computed, ~np.isfinite(computed)),
        "exact": _values(exact, ~np.isfinite(exact)),
        "verdict": ["reproduced" if good else "differs" for good in reproduced.tolist()],
        "crosses_alpha": crosses.tolist(),
        "note": notes,
    }


def _make_rows(judged: Judgement, rows: Indices) -> Iterator[Row]:
    columns = row_columns(judged, rows)
    columns["inputs"] = list(map(list, zip(*columns["inputs"], strict=True)))
    return map(Row, *(columns[field.name] for field in fields(Row)))


def _takes_tail(judged: Judgement) -> bool:
    return judged.tails is not None and judged.fit.routine.family != "beta"


def _values(column: Floats, missing: Flags) -> list[Any]:
    values = column.astype(object)
    values[missing] = None
    return list(values)


def chunks(judged: Judgement) -> Iterator[Indices]:
    """Yield the indices of a table's rows, a few thousand at a time."""
    for start in range(0, len(judged.table), _CHUNK):
        yield np.arange(start, min(start + _CHUNK, len(judged.table)))


class Rows(Sequence[Row]):
    """The rows of all tables, made when they are asked for so that a million take little memory."""

    def __init__(self, judgements: list[Judgement]) -> None:
        self._judgements = judgements

    def __len__(self) -> int:
        return sum(len(judged.table) for judged in self._judgements)

    def __iter__(self) -> Iterator[Row]:
        for judged in self._judgements:
            for rows in chunks(judged):
                yield from _make_rows(judged, rows)

    @overload
    def __getitem__(self, index: int) -> Row: ...

    @overload
    def __getitem__(self, index: slice) -> list[Row]: ...

    def __getitem__(self, index: int | slice) -> Row | list[Row]:
        if isinstance(index, slice):
            return [self[k] for k in range(len(self))[index]]
        index = range(len(self))[index]
        for judged in self._judgements:
            if index < len(judged.table):
                break
            index -= len(judged.table)
        return next(_make_rows(judged, np.array([index])))

    def __repr__(self) -> str:
        return f"<{len(self)} rows>"
