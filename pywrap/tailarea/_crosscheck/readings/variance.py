"""Analysis of variance: which row gives the second df of each F."""

import re
from functools import cached_property
from typing import NamedTuple

from ..grids.fields import kind_of
from ..grids.grid import Row
from .relations import Span, meet, over, span, times
from .roles import Columns

_ERROR = re.compile(
    r"(?:^0?|[\s:])(?:residuals?|resid\.?|error|within|denominator"
    # In German, French, Spanish, Italian and Portuguese:
    r"|r[e\u00e9]s[i\u00ed]du(?:en|um|s|os?|i)?|fehler|innerhalb|erreur|errore?|erro|dentro"
    r"|intra.?gr[ou]+p\w+)(?![^\W_])(?!:?.* x )|^s/",
    re.IGNORECASE,
)
_NEARBY = 20  # rows
_FROM_ERROR = "The second df is that of the error row."


class Term(NamedTuple):
    """One row of the analysis."""

    row: Row
    label: str
    df: str
    mean_square: Span | None
    is_error: bool


class Denominator(NamedTuple):
    """The second df of an F, and how it was found."""

    df: str
    remark: str
    sure: bool
    term: Term | None = None  # the row whose mean square the F bears out


class Variance:
    """The rows of a table with a column of df, as the terms of an analysis."""

    def __init__(self, columns: Columns) -> None:
        self._columns = columns
        self.terms: list[Term] = []
        within = False  # the rows that share the label of an error, which stands on the first
        for row in columns.grid.rows:
            label, df = columns.label(row), self.cell(row, "df", "df1")
            mean_square = self.span(row, "ms")
            total, count = self.span(row, "ss"), self.span(row, "df", "df1")
            if not mean_square and total and count and count[0] > 0:
                mean_square = over(total, (sum(count) / 2,) * 2)
            alone = bool(self.terms) and [cell.text for cell in row.cells if cell.text] == [df]
            shares = within and len(columns.labels) > 1 and not row.cells[columns.labels[0]].text
            within = bool(_ERROR.search(label)) or (shares and not re.search("(?i)total", label))
            tested = any(kind_of(row.cells[k].text) == "d" for k in columns.results)
            is_error = (alone or within) and kind_of(df) in "id" and not tested
            self.terms.append(Term(row, label, df, mean_square, is_error))

    def cell(self, row: Row, *roles: str) -> str:
        """Return the first of a row's cells that has any of these roles."""
        return next((row.cells[k].text for k in self._columns.having(*roles)), "")

    def span(self, row: Row, *roles: str) -> Span | None:
        """Return the values that round to that cell."""
        return span(self.cell(row, *roles), self._columns.mark)

    @cached_property
    def errors(self) -> list[Term]:
        """The error rows that are not part of another, as the pure error is."""
        return [term for term in self.terms if term.is_error and "pure" not in term.label.lower()]

    @cached_property
    def _own_errors(self) -> list[Term | None]:
        """For each row, the next error row, or else the last."""
        found = [next((term for term in reversed(self.terms) if term.is_error), None)]
        for term in reversed(self.terms):
            found.append(term if term.is_error else found[-1])
        return found[:0:-1]

    @cached_property
    def _largest_model(self) -> str:
        """The least residual df, where the rows are models that are compared."""
        rows = [term.row for term in self.terms]
        found = [
            (s, self.cell(r, "residual_df")) for r in rows if (s := self.span(r, "residual_df"))
        ]
        return min(found)[1] if found else ""

    def denominator(
        self, index: int, f: str, column: int, above: Term | None
    ) -> Denominator | None:
        """Return the second df of the F in a row, whose first df is in the given column.

        `above` is the error row of an earlier table of the same model.
        """
        ratio, error = span(f, self._columns.mark), self._own_errors[index]
        if df := self._largest_model:
            pair = self.terms[max(index - 1, 0) : index + 1]
            sure = df in (self.cell(term.row, "residual_df") for term in pair)
            return Denominator(df, "The second df is the residual df of the largest model.", sure)
        if ratio and (df := self._implied(index, ratio)):
            return Denominator(df, "The second df follows from F and the sums of squares.", True)
        if error and column != self._columns.having("df", "df1")[0]:  # of a panel further right
            return Denominator(error.row.cells[column].text, _FROM_ERROR, len(self.errors) == 1)
        if not (error := error or above):
            return None
        top = self.terms[index].mean_square
        if not (top and error.mean_square and ratio):
            return Denominator(error.df, _FROM_ERROR, error is not above)
        # A random effect is tested against another row than the error. F shows which: not p.
        near = self.terms[index + 1 : index + _NEARBY] + self.terms[max(index - _NEARBY, 0) : index]
        for other in (error, *sorted(near, key=lambda term: not term.is_error)):
            bottom = other.mean_square
            if bottom and meet(times(times(ratio, bottom), (0.999, 1.001)), top):
                return Denominator(other.df, _FROM_ERROR, other.is_error, other)
        return Denominator(error.df, _FROM_ERROR, error is not above and len(self.errors) == 1)

    def _implied(self, index: int, ratio: Span) -> str:
        """Return the second df of a term that is added to or dropped from a model."""
        if not self._columns.having("rss"):
            return ""
        term = self.terms[index]
        base = next((self.span(t.row, "rss") for t in self.terms if not t.df), None)
        own = self.span(term.row, "rss")
        if not (own and base and term.mean_square and term.mean_square[0] > 0):
            return ""
        low, high = over(times(ratio, min(own, base)), term.mean_square)
        return str(int(high)) if 1 <= high < 1e9 and int(high) - 1 < low <= int(high) else ""
