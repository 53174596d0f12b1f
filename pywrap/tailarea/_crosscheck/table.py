"""A table's rows, first as text and then as columns of numbers."""

from array import array
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from .layout import Content
from .messages import quote, series, visible
from .numerals import NumeralError, all_numerals, last_place, split_limit, to_numeral
from .progress import Progress
from .routines import Flags, Floats, Letters
from .vocabulary import TAILS, tail_letter, tails_of

Indices = NDArray[np.intp]

# A row's cells are kept as one string, which takes a quarter of the memory of a tuple of them.
_SEPARATOR = "\0"
_CHUNK = 512  # rows; a cell that needs cleaning slows only its own chunk
# Below this relative difference, two programs in double precision cannot be told apart.
_ROUNDING = 1e-12


class RawTable:
    """The rows under one header and its repeats."""

    def __init__(self, content: Content, header_line: int | None) -> None:
        self.content = content
        self.header_line = header_line
        self.lines = array("q")
        self.texts: list[str] = []
        self.damage: dict[int, str] = {}  # by index of the row

    def add(self, line: int, cells: Sequence[str]) -> None:
        """Append a row, with its cells in the order of the content's headings."""
        self.lines.append(line)
        self.texts.append(_SEPARATOR.join(cells))

    def add_damaged(self, line: int, problem: str) -> None:
        """Append a row that could not be cut into cells."""
        self.damage[len(self.texts)] = problem
        self.add(line, [""] * len(self.content.headings))

    def cells(self, index: int) -> dict[str, str]:
        """Return a row's cells by role."""
        cells = map(str.strip, self.texts[index].split(_SEPARATOR))
        return dict(zip(self.content.headings, cells, strict=True))


@dataclass(frozen=True)
class Columns:
    """Rows as numbers. A cell that could not be read is NaN, or an empty tail."""

    arguments: dict[str, Floats]
    tails: Letters | None  # from the table's own column
    printed: Floats
    tolerance: Floats
    limit: Floats  # -1 where the result is printed as '<.001', 1 as '>.99', otherwise 0

    def take(self, rows: Indices | slice) -> "Columns":
        """Return some of the rows."""
        return Columns(
            {role: column[rows] for role, column in self.arguments.items()},
            None if self.tails is None else self.tails[rows],
            self.printed[rows],
            self.tolerance[rows],
            self.limit[rows],
        )

    def agree(self, values: Floats) -> Flags:
        """Say for each row whether the printed result stands for the value."""
        with np.errstate(invalid="ignore", over="ignore"):
            excess = values - self.printed
            slack = _ROUNDING * np.abs(self.printed)
            near = np.abs(excess) <= self.tolerance + slack
            return np.where(self.limit == 0, near, self.limit * excess >= -slack)


@dataclass(frozen=True)
class Table:
    """A table that is ready to be judged."""

    name: str
    raw: RawTable
    columns: Columns
    mark: str  # the decimal mark
    mark_given: bool

    def __len__(self) -> int:
        return len(self.raw.texts)

    @property
    def content(self) -> Content:
        """What the table holds."""
        return self.raw.content

    def numeral(self, role: str, cell: str) -> str:
        """Return the numeral of a cell in the column with this role."""
        return to_numeral(cell, self.mark, self.mark_given or role.startswith("df"))

    def numerals(self, index: int) -> dict[str, str]:
        """Return a row's numerals by role, without the cells that hold no plain number."""
        numerals = {}
        for role, cell in self.raw.cells(index).items():
            with suppress(NumeralError):
                numerals[role] = self.numeral(role, cell)
        return numerals

    def with_relative_tolerance(self, relative: float) -> "Table":
        """Return the table with its tolerance raised to a fraction of each printed result."""
        tolerance = np.maximum(self.columns.tolerance, relative * np.abs(self.columns.printed))
        return replace(self, columns=replace(self.columns, tolerance=tolerance))


def spread(count: int, most: int) -> Indices:
    """Return the indices of at most `most` of `count` rows, evenly spread."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(np.intp)


def parse(name: str, raw: RawTable, mark: str | None, progress: Progress) -> Table:
    """Read the numbers of a table. Cells that hold none are entered in its damage."""
    count, roles = len(raw.texts), list(raw.content.headings)
    columns = Columns(
        {role: np.empty(count) for role in raw.content.inputs},
        np.empty(count, dtype="U1") if "tail" in roles else None,
        np.empty(count),
        np.empty(count),
        np.zeros(count),
    )
    table = Table(name, raw, columns, mark or _decimal_mark(raw), mark is not None)
    for start in range(0, count, _CHUNK):
        if start % (64 * _CHUNK) == 0:
            progress("reading numbers", start / count)
        rows = slice(start, start + _CHUNK)
        flat = list(map(str.strip, _SEPARATOR.join(raw.texts[rows]).split(_SEPARATOR)))
        cells = {role: flat[k :: len(roles)] for k, role in enumerate(roles)}
        for role, column in columns.arguments.items():
            column[rows] = list(map(float, _numerals(table, role, cells[role], start)))
        if columns.tails is not None:
            columns.tails[rows] = list(_tails(raw, cells["tail"], start))
        results = all_numerals(cells["p"], table.mark)
        if results is None:
            columns.limit[rows], texts = zip(*map(split_limit, cells["p"]), strict=True)
            results = _numerals(table, "p", list(texts), start)
        columns.printed[rows] = list(map(float, results))
        columns.tolerance[rows] = list(map(last_place, results))
    for index in np.flatnonzero(np.isinf(columns.printed)).tolist():
        _enter_damage(raw, index, "p", "is not finite")
        columns.printed[index] = np.nan
    columns.tolerance[np.isnan(columns.printed)] = np.nan
    if not raw.content.deviate:
        # A spreadsheet writes 0.000 as 0. Within one unit of that lies every probability.
        whole = columns.tolerance >= 1
        others = columns.tolerance[columns.tolerance < 1]
        columns.tolerance[whole] = np.sort(others)[others.size // 2] if others.size else 0.01
    return table


def _decimal_mark(raw: RawTable) -> str:
    """Go by the results, which have no thousands; failing that, by the statistics."""
    sample = [raw.cells(index) for index in spread(len(raw.texts), 1000).tolist()]
    for role in ("p", "x"):
        lead = sum(("," in cells[role]) - ("." in cells[role]) for cells in sample)
        if lead:
            return "," if lead > 0 else "."
    return "."


def _enter_damage(raw: RawTable, index: int, role: str, problem: object) -> None:
    if index not in raw.damage:
        cell = raw.cells(index)[role]
        what = f"{quote(cell)} {problem}" if cell else "is empty"
        raw.damage[index] = f"{visible(raw.content.headings[role])} {what}"


def _numerals(table: Table, role: str, cells: list[str], start: int) -> list[str]:
    numerals = all_numerals(cells, table.mark) or []
    if not numerals:
        for index, cell in enumerate(cells, start):
            try:
                numerals.append(table.numeral(role, cell))
            except NumeralError as error:
                _enter_damage(table.raw, index, role, error)
                numerals.append("nan")
    return numerals


def _tails(raw: RawTable, cells: list[str], start: int) -> Iterator[str]:
    allowed = tails_of(raw.content.family)
    problem = f"is not {series((TAILS[tail] for tail in allowed), 'or')}"
    for index, letter in enumerate(map(tail_letter, cells), start):
        if letter and letter in allowed:
            yield letter
        else:
            _enter_damage(raw, index, "tail", problem)
            yield ""
