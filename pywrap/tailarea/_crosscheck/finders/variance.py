"""Analysis of variance: which row gives the second df of each F."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..claims import Content
from ..numerals import NumeralError, last_place, to_numeral
from ..readings.collecting import Findings
from ..readings.results import Spot
from .cells import Row
from .columns import Columns
from .degrees import NO_DF
from .splitting import is_value

Range = tuple[float, float]

_ERROR = re.compile(
    r"(?:^0?|[\s:])(?:residuals?|resid\.?|error|within|denominator"
    # In German, French, Spanish, Italian and Portuguese:
    r"|r[e\u00e9]s[i\u00ed]du(?:en|um|s|os?|i)?|fehler|innerhalb|erreur|errore?|erro|dentro"
    r"|intra.?gr[ou]+p\w+)(?![^\W_])(?!:?.* x )|^s/",
    re.IGNORECASE,
)
_NEARBY = 20  # rows
_FROM_ERROR = "The second df is that of the error row."
_UNSURE = "the row that gives the second df is not certain"


class Term(NamedTuple):
    """One row of the analysis."""

    df: str
    mean_square: Range | None
    is_error: bool
    is_part: bool  # of the error, as the pure error is
    residual_df: str  # where the rows are models that are compared
    residual_squares: Range | None
    row: Row


class Variance:
    """Holds back the F tests of one table until all of its rows are known."""

    def __init__(self, columns: Columns, awaited: bool) -> None:
        self._columns, self._given = columns, columns.options.df[-1:]
        self._active = awaited or bool(columns.having("df") and columns.having("ms"))
        self._terms: list[Term] = []
        self._one_error = False
        self._base: Range | None = None  # the residual sum of squares with no term added or dropped
        self._held: list[tuple[int, Content, Spot, dict[str, str], int]] = []

    @property
    def errors(self) -> list[Term]:
        """The error rows that are not part of another."""
        return [term for term in self._terms if term.is_error and not term.is_part]

    @property
    def first_df(self) -> str:
        """The df of the first row, which in a regression counts the coefficients."""
        return self._terms[0].df

    @property
    def unfinished(self) -> bool:
        """Whether a test still waits for its error row."""
        return bool(self._held) and not any(t.is_error for t in self._terms[self._held[-1][0] :])

    def resume(self, before: "Variance") -> None:
        """Take over the rows of a table that a page break has cut."""
        self._terms, self._held, before._terms, before._held = before._terms, before._held, [], []

    def note(self, label: str, row: Row) -> None:
        """Enter the next row."""
        if not self._active:
            return
        df, squares, mean, residual, rss = (
            next((row[k].text for k in self._columns.having(*roles)), "")
            for roles in (("df", "df1"), ("ss",), ("ms",), ("residual_df",), ("rss",))
        )
        mean_square = _range(mean)
        if not mean and (total := _range(squares)) and (count := _range(df)) and count[0] > 0:
            mean_square = (total[0] / (sum(count) / 2), total[1] / (sum(count) / 2))
        alone = bool(self._held) and [cell.text for cell in row if cell.text] == [df]
        is_error = (alone or bool(_ERROR.search(label))) and is_value(df)
        self._base = self._base or (None if df else _range(rss))
        self._terms.append(
            Term(df, mean_square, is_error, "pure" in label.lower(), residual, _range(rss), row)
        )

    def hold(self, content: Content, spot: Spot, cells: dict[str, str], df: int) -> None:
        """Keep a test of the latest row, with the column of its df."""
        self._terms[-1] = self._terms[-1]._replace(is_error=False)  # as it has a test
        self._held.append((len(self._terms) - 1, content, spot, cells, df))

    def settle(self, findings: Findings, line: int, above: Term | None) -> None:
        """Enter the tests. `above` is the error row of an earlier table of the same model."""
        below: list[Term | None] = [None] * (len(self._terms) + 1)
        for index in reversed(range(len(self._terms))):
            term = self._terms[index]
            below[index] = term if term.is_error else below[index + 1]
        self._one_error = len(self.errors) == 1
        last = next((term for term in reversed(self._terms) if term.is_error), None)
        residuals = [(size, t.residual_df) for t in self._terms if (size := _range(t.residual_df))]
        for index, content, spot, cells, column in self._held:
            remark, sure = _FROM_ERROR, True
            if residuals:
                df = min(residuals)[1]
                remark = "The second df is the residual df of the largest model."
                sure = df in (t.residual_df for t in self._terms[max(index - 1, 0) : index + 1])
            elif df := self._implied(index, cells["x"]):
                remark = "The second df follows from F and the sums of squares."
            elif column != self._columns.having("df", "df1")[0] and (error := below[index] or last):
                df, sure = error.row[column].text, self._one_error  # of a panel further right
            elif error := below[index] or last or above:
                df, sure = self._denominator(index, error, cells["x"], error is above)
            elif self._given:
                df, remark = self._given[0], f"The second df is {self._given[0]}: as given."
            else:
                findings.add_unchecked(spot, NO_DF)
                continue
            content = replace(content, remarks=(remark,))
            if not sure:
                content = replace(content, reason=_UNSURE, excuses="all")
            findings.table(content, line).add(spot.line, spot.start, cells | {"df2": df})

    def _implied(self, index: int, f: str) -> str:
        """Return the second df of a term that is added to or dropped from a model."""
        term, ratio = self._terms[index], _range(f)
        own, base = term.residual_squares, self._base
        if not (own and base and ratio and term.mean_square and term.mean_square[0] > 0):
            return ""
        residual = min(own, base)
        low = ratio[0] * residual[0] / term.mean_square[1]
        high = ratio[1] * residual[1] / term.mean_square[0]
        return str(int(high)) if 1 <= high < 1e9 and int(high) - 1 < low <= int(high) else ""

    def _denominator(self, index: int, error: Term, f: str, elsewhere: bool) -> tuple[str, bool]:
        """Return a test's second df, and whether it is certain.

        A random effect is tested against another row than the error. F shows which: p is not asked.
        """
        term, ratio = self._terms[index], _range(f)
        if not term.mean_square or not error.mean_square or not ratio:
            return error.df, not elsewhere
        for other in (error, *self._others(index)):
            if other.mean_square and _is_ratio(ratio, term.mean_square, other.mean_square):
                return other.df, other is error or other.is_error
        return error.df, not elsewhere and self._one_error

    def _others(self, index: int) -> Iterator[Term]:
        near = (
            self._terms[index + 1 : index + _NEARBY] + self._terms[max(index - _NEARBY, 0) : index]
        )
        return iter(sorted(near, key=lambda term: not term.is_error))


def _range(cell: str) -> Range | None:
    """Return the values that round to a printed one."""
    try:
        numeral = to_numeral(cell, "," if "," in cell and "." not in cell else ".", True)
    except NumeralError:
        return None
    return float(numeral) - last_place(numeral) / 2, float(numeral) + last_place(numeral) / 2


def _is_ratio(ratio: Range, top: Range, bottom: Range) -> bool:
    return ratio[0] * bottom[0] <= top[1] * 1.001 and top[0] <= ratio[1] * bottom[1] * 1.001
