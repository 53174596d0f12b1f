"""The public records of a check: its rows, its unchecked results and its tables."""

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..claims import Claims, Flags, Floats, Indices, Table, decode
from ..judging.excuses import ANOTHER_DF
from ..judging.leeway import WHY_UNCHECKED
from ..judging.outcome import Outcome
from ..judging.verdicts import (
    CROSSES,
    DAMAGED,
    DIFFERS,
    REPRODUCED,
    UNCHECKED,
    Judgement,
    scaled_text,
)
from .listing import Columns, Listing, Part

_MOST_SORTED = 100_000  # unchecked results of a file; more are left in their tables' order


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
    column : int
        The character of its line at which the result begins, from 1.
    file : str or None
        The path of its file; None for the published tables.
    place : str or None
        Its page, or its sheet and cell, in a document that has such.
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
    column: int
    file: str | None
    place: str | None


@dataclass(frozen=True, slots=True)
class Unchecked:
    """A printed probability that was not recomputed.

    Attributes
    ----------
    line, file, place
        As for a row.
    text : str
        The probability, as it is printed.
    reason : str
        Why it was not recomputed, in words.
    """

    line: int
    text: str
    reason: str
    file: str | None
    place: str | None


@dataclass(frozen=True, slots=True)
class Inconsistent:
    """A number other than a probability that contradicts its row.

    Attributes
    ----------
    file, line, column, place
        As for a row.
    text : str
        The number, as it is printed.
    note : str
        The relation that it breaks, the value that would fit and any slip that would explain it.
    """

    file: str | None
    line: int
    column: int
    place: str | None
    text: str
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
    return Summary(
        judged.table.name,
        judged.fit.routine.name,
        tuple(judged.assumptions()),
        judged.count(REPRODUCED),
        judged.count(DIFFERS),
        judged.count(DAMAGED),
        len(judged.errata),
        judged.fit.best[0] if judged.fit.best else None,
        judged.method_error,
    )


def inconsistent_of(outcome: Outcome) -> list[Inconsistent]:
    """Return the numbers of a file that contradict their rows."""
    return [
        Inconsistent(outcome.path, line, start + 1, outcome.place(line, start), text, note)
        for (line, start, text), note in outcome.inconsistent
    ]


def rows_of(outcomes: list[Outcome]) -> Listing[Row]:
    """Return every result that was recomputed, table by table."""
    parts = []
    for outcome in outcomes:
        for judged in outcome.judgements:
            kept = judged.rows(REPRODUCED | DIFFERS) if judged.count(UNCHECKED) else None
            count = len(judged.table) if kept is None else len(kept)
            parts.append(Part(count, partial(_row_columns, outcome, judged, kept)))
    return Listing(Row, parts)


def unchecked_of(outcomes: list[Outcome]) -> Listing[Unchecked]:
    """Return every result that was not, file by file."""
    parts = []
    for outcome in outcomes:
        own = unchecked_parts(outcome)
        count = sum(part.size for part in own)
        parts += [Part(count, _InOrder(own))] if 0 < count <= _MOST_SORTED else own
    return Listing(Unchecked, parts)


def unchecked_parts(outcome: Outcome) -> list[Part]:
    """Return a file's unchecked results, table by table. They also have the field `column`."""
    parts = [Part(len(t), partial(_unjudged_columns, outcome, t)) for t in outcome.unchecked]
    for judged in outcome.judgements:
        if (rows := judged.rows(UNCHECKED)).size:
            parts.append(Part(len(rows), partial(_excused_columns, outcome, judged, rows)))
    return parts


class _InOrder:
    """Gives the columns of several parts in the order of the file."""

    def __init__(self, parts: list[Part]) -> None:
        self._parts = parts
        self._columns: Columns = {}

    def __call__(self, rows: Indices) -> Columns:
        if not self._columns:
            pieces = [part.columns(np.arange(part.size)) for part in self._parts]
            whole = {name: [v for piece in pieces for v in piece[name]] for name in pieces[0]}
            order = np.lexsort((whole["column"], whole["line"])).tolist()
            self._columns = {name: [column[k] for k in order] for name, column in whole.items()}
        return {name: [column[k] for k in rows.tolist()] for name, column in self._columns.items()}


def _where(outcome: Outcome, claims: Claims) -> Columns:
    lines, starts = claims.lines.tolist(), claims.starts.tolist()
    return {
        "line": lines,
        "column": (claims.starts + 1).tolist(),
        "file": [outcome.path] * len(lines),
        "place": list(map(outcome.place, lines, starts)) if outcome.places else [None] * len(lines),
    }


def _unjudged_columns(outcome: Outcome, table: Table, rows: Indices) -> Columns:
    claims = table.take(rows)
    texts = list(map(decode, claims.cells["p"].tolist()))
    return _where(outcome, claims) | {"text": texts, "reason": [table.content.reason] * len(rows)}


def _excused_columns(outcome: Outcome, judged: Judgement, among: Indices, rows: Indices) -> Columns:
    values, content = judged.values(among[rows]), judged.table.content
    reason = content.reason or WHY_UNCHECKED.get(content.leeway, ANOTHER_DF)
    texts = [values.claims.shown(k) for k in range(len(rows))]
    given = map(partial(scaled_text, figures=3), values.computed, values.numbers.scale)
    reasons = [
        reason if text == "-" else f"{reason} (as read, it would be {text})" for text in given
    ]
    return _where(outcome, values.claims) | {"text": texts, "reason": reasons}


def _row_columns(
    outcome: Outcome, judged: Judgement, among: Indices | None, rows: Indices
) -> Columns:
    rows = rows if among is None else among[rows]
    values, routine, count = judged.values(rows), judged.fit.routine, len(rows)
    arguments = judged.fit.method.with_statistic(values.numbers.arguments)
    given = {role: _values(column, np.isnan(column)) for role, column in arguments.items()}
    letters = [""] * count if values.tails is None else values.tails.tolist()
    given["tail"] = ["U" if letter == "H" else letter or None for letter in letters]
    takes_tail = values.tails is not None and routine.family != "beta"
    printed, computed, exact = map(
        values.unscaled, (values.numbers.printed, values.computed, values.exact)
    )
    return _where(outcome, values.claims) | {
        "table": [judged.table.name] * count,
        "routine": [routine.name] * count,
        "inputs": [given[role] for role in routine.order if role != "tail" or takes_tail],
        "tail": given["tail"],
        "printed": _values(printed, np.isnan(printed)),
        "computed": _values(computed, ~np.isfinite(computed)),
        "exact": _values(exact, ~np.isfinite(exact)),
        "verdict": ["reproduced" if good else "differs" for good in values.reproduced.tolist()],
        "crosses_alpha": (judged.marks[rows] & CROSSES > 0).tolist(),
        "note": judged.notes(rows, values),
    }


def _values(column: Floats, missing: Flags) -> list[Any]:
    values = column.astype(object)
    values[missing] = None
    return list(values)
