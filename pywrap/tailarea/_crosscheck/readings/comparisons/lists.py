"""Tables that have a row for each comparison."""

import re
from collections.abc import Iterator

from ...grids.fields import is_prompt, kind_of
from ...grids.grid import Row
from ...numerals import is_number_like
from ...vocabulary import says
from ..headings import ADJUSTED
from ..relations import estimates_of, span, spans
from ..roles import Columns
from .methods import Words, method_in
from .pairs import Pair

_DIFFERENCE = re.compile(r"(?i)diff|^contrast$")
_OF_PAIRS = re.compile(
    r"(?i)comparison|post.?hoc|pairwise|differences? of|mean.?diff|\(I ?- ?J\)|group1|\bA\|+B\b"
    r"|^\|*diff\|lwr|\|(?:contrast|adjustment)\||\|coef\|.*\|reject-"
)
_RESAMPLED = re.compile(r"(?i)bootstrap(?!ped post)|permut")
_BY_FIRST_LABEL = re.compile(r"(?i)conditional on")
_GROUPS = ("Effect", "term")
_METHOD_COLUMN = re.compile(r"(?i)adjust|^$")


class PairList:
    """The columns of a table of comparisons."""

    def __init__(self, columns: Columns, words: Words) -> None:
        self._columns, self._words = columns, words
        having, names = columns.having, columns.names
        named = [k for k in having("", "diff") if _DIFFERENCE.search(names[k])]
        differences = having("difference", "estimate") or named or having("x")
        decimal = (k for k in differences if "d" in map(kind_of, columns.cells[k]))
        self.difference = next(decimal, None)
        self._estimates = None
        self._inputs = {"df": having("df")[0]} if having("df") else {}  # the column of each role
        if self.difference is not None:
            error = (having("se") or [self.difference])[0]
            self._estimates = estimates_of(columns, {"x": self.difference, "se": error})
        if statistics := having("t") or having("z"):
            self._inputs["x"] = statistics[0]
        elif self.difference is not None and having("se"):
            self._inputs |= {"x": self.difference, "se": having("se")[0]}
        elif self._estimates:
            low, high = self._estimates.limits
            self._inputs |= {"x": self._estimates.estimate, "low": low, "high": high}
        self.names = {role: names[k] for role, k in self._inputs.items()}
        self.is_normal = self._inputs.get("x") in having("z")
        self.confidence = (self._estimates and self._estimates.level) or words.confidence

    def pairs(self, column: int) -> Iterator[Pair]:
        """Yield the comparisons of a column of results. Their method is empty if none is named."""
        columns, method, group = self._columns, self._method(column), ""
        by_row = not self._words.note and not method_in(" ".join(columns.grid.headings[column]))
        by_row &= len(columns.results) == 1 or columns.meanings[column].reason == ADJUSTED
        groups, labelled = self._group_columns(), False
        for row in columns.grid.rows:
            own = method_in(self._wording(row)) if by_row else ""
            method, labelled = own or method, labelled or bool(own)
            group = " ".join(row.cells[k].text for k in groups).strip() or group
            if is_number_like(row.cells[column].text) and "x" in self._inputs:
                yield self._pair(row, column, method, group)._replace(inherits=labelled and not own)

    def _pair(self, row: Row, column: int, method: str, group: str) -> Pair:
        columns, found, at = self._columns, self._estimates, self.difference
        cells = {role: row.cells[k].text for role, k in self._inputs.items()}
        difference = None if at is None else span(row.cells[at].text, columns.mark)
        deviate = None
        if found and found.error != at:
            numbers = spans(columns, row, [found.estimate, found.error, *found.limits])
            deviate = found.errors_to_limit(*numbers) if numbers else None
        return Pair(row.cells[column], cells, method, group, difference, deviate)

    def _method(self, column: int) -> str:
        """Return the method that a column's heading names, or else a note or the caption."""
        columns, words = self._columns, self._words
        if own := method_in(" ".join(columns.grid.headings[column])):
            return "games" if (own, words.titled) == ("tukey", "games") else own
        adjusted = columns.meanings[column].reason == ADJUSTED
        if len(columns.results) > 1 and not adjusted:
            return ""
        if words.note:
            return method_in(words.note) or ("" if words.note.startswith("none") else "other")
        if adjusted:
            return words.titled
        # A plain heading leaves the method to the title only in SPSS's layout, which has no test.
        title = Words([line for line in words.caption if not is_prompt(line)], [])
        return title.titled if "se" in self._inputs and "df" not in self._inputs else ""

    def _wording(self, row: Row) -> str:
        """Return the words of a row that may name its method: not those that name its groups."""
        columns = self._columns
        if "se" in self._inputs or "Adjustment" in columns.names:
            return columns.label(row)
        return " ".join(
            row.cells[k].text
            for k in columns.labels
            if k > columns.results[0] and _METHOD_COLUMN.search(columns.names[k])
        )

    def _group_columns(self) -> list[int]:
        columns = self._columns
        if any(map(_BY_FIRST_LABEL.search, self._words.caption[:2])):
            return [0]
        return [
            k
            for k, name in enumerate(columns.names)
            if name in _GROUPS or (name == "Contrast" and "A" in columns.names)
        ]


def compares_pairs(columns: Columns, words: Words) -> bool:
    """Say whether a table's words show that its rows are comparisons."""
    said = ["|".join(["", *columns.names, ""]), *words.caption[:4]]
    named = bool(words.note) or any(says(_OF_PAIRS, text) for text in said)
    return named and not any(map(_RESAMPLED.search, said))
