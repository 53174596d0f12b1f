"""Comparisons of pairs, whose p is adjusted for their number, or whose df stands elsewhere.

`methods` reads which adjustment the file names, `lists` and `matrices` find the comparisons,
`pairs` parts them into families, and `degrees` asks their limits for a df. None looks at a p.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import permutations
from typing import NamedTuple

from ...claims import DF_RANGE, Adjustment, Content, Statistic
from ...grids.fields import Cell, is_missing
from ...numerals import is_probability
from ..collecting import Findings
from ..headings import ADJUSTED
from ..models import Models
from ..relations import Span, meet, span
from ..results import NO_DF, Spot
from ..roles import Columns
from .degrees import shown_by_limits, typical
from .lists import PairList, compares_pairs
from .matrices import has_p_beneath_t, layered, stacked
from .methods import Words, words_of
from .pairs import Family, Pair, families

_ADJUSTMENTS: dict[str, Adjustment] = {
    "tukey": "tukey",
    "games": "tukey",
    "bonferroni": "bonferroni",
    "sidak": "sidak",
    "holm": "holm",
    "none": "",
}
_BOTH_WAYS = re.compile(r"\(I ?- ?J\)")
_USUAL_LEVEL = 0.95
_NO_SIZE = "the p is adjusted, and the table does not show for how many comparisons"
_UNSURE = "the p may be adjusted for another family, or have another df, than the table suggests"
_FROM_ANALYSIS = "The df is that of the error in the analysis of variance."
_FROM_LIMITS = "The df is any that gives the confidence limits."


class _Degrees(NamedTuple):
    cells: dict[str, str]
    sure: bool  # a note or the limits vouch for the method, the family and the df
    remarks: tuple[str, ...] = ()


class Comparisons:
    """Reads those of a file's tables that compare pairs."""

    def __init__(self, tables: Sequence[Columns], models: Models, findings: Findings) -> None:
        self._tables, self._models, self._findings = tables, models, findings
        self._words = words_of(columns.grid for columns in tables)

    def enter(self, index: int) -> set[Cell]:
        """Enter what a table claims, and return the results that this accounts for."""
        columns, words = self._tables[index], self._words[index]
        if columns.given:
            return set()
        reader = _Reader(columns, words, self._models, self._findings)
        if has_p_beneath_t(columns.grid):
            # The method is named above the means, which are the table before.
            above = [c.grid for c in self._tables[:index][-1:] if "LSMEAN" in " ".join(c.names)]
            titles = [*words.caption, *(line for grid in above for line in grid.caption)]
            family = stacked(columns.grid, Words(titles, []).titled or "none")
            if family.pairs:
                reader.enter([family])
                reader.taken.update(cell for row in columns.grid.rows for cell in row.cells)
        elif not compares_pairs(columns, words):
            return set()
        elif columns.results:
            reader.enter_list()
        elif words.titled and (pairs := list(layered(columns.grid, words.titled))):
            reader.enter([Family(pairs, len(pairs))])
        return reader.taken


class _Reader:
    def __init__(self, columns: Columns, words: Words, models: Models, findings: Findings) -> None:
        self._columns, self._words, self._findings = columns, words, findings
        self._models = models
        self._names, self._confidence, self._normal = {"x": "t"}, 0.0, False
        self._own_limits = False  # they can be by no other method than the p
        self._twice = any(map(_BOTH_WAYS.search, columns.names))
        self.taken: set[Cell] = set()

    def enter_list(self) -> None:
        columns, table = self._columns, PairList(self._columns, self._words)
        self._confidence, self._normal = table.confidence, table.is_normal
        self._own_limits = len(columns.results) == 1 and "se" in table.names
        found = {k: list(table.pairs(k)) for k in columns.results}
        # Two groups need no method to be named, as all then give the same.
        two = self._twice and len(columns.grid.rows) == 2
        if not (two or any(pair.method for pairs in found.values() for pair in pairs)):
            return
        for column, pairs in found.items():
            said = columns.meanings[column]
            self._names = table.names | {"p": columns.names[column].replace("\u00a6", "|")}
            if not (said.reason or said.vague or any(pair.method for pair in pairs)):
                if "df" in table.names or table.is_normal:
                    continue  # a plain test, like that of any other table
                pairs[:] = [pair._replace(method="none") for pair in pairs]
            self.enter(self._families(pairs), said.reason or ADJUSTED)

    def _families(self, pairs: list[Pair]) -> Iterator[Family]:
        if tests := self._words.tests:
            return (Family(pairs[at : at + tests], tests) for at in range(0, len(pairs), tests))
        return families(pairs, self._twice)

    def enter(self, found: Iterable[Family], otherwise: str = ADJUSTED) -> None:
        for family in found:
            method = family.pairs[0].method
            if method not in _ADJUSTMENTS or (self._words.tail != "S" and method == "tukey"):
                self._leave(family.pairs, otherwise)
            elif method != "none" and not family.k:
                self._leave(family.pairs, _NO_SIZE)
            else:
                self._enter_family(family)

    def _enter_family(self, family: Family) -> None:
        first = family.pairs[0]
        adjustment = _ADJUSTMENTS[first.method]
        statistic: Statistic = "ratio" if "se" in first.cells else "x"
        content = Content(
            "normal" if self._normal and adjustment != "tukey" else "t",
            (),
            statistic="limits" if "low" in first.cells else statistic,
            confidence=self._confidence or _USUAL_LEVEL,
            adjustment=adjustment,
            tails=self._words.tail,
            tail_reason="as is usual for comparisons, or as a note says",
            inputs="rounded",
        )
        roles = (*content.arguments, "p")
        content = replace(content, labels=tuple((r, self._names.get(r, r)) for r in roles))
        # One cell tells the family from others, both for Holm's method and for its witnesses.
        shared = dict.fromkeys(("grid", "model"), f"{first.p.line} {first.p.start}")
        shared["k"] = str(family.k)
        apart = first.method == "games" and "df" not in first.cells
        means = map(sorted, permutations(range(family.k), 2))
        for pairs in [[pair] for pair in family.pairs] if apart else [family.pairs]:
            if apart:
                # PSPP prints the pooled error, and not that of the test. So only the same pair,
                # taken the other way round, is a witness.
                shared["grid"] = (
                    f"{shared['model']} {next(means, 0) if self._twice else pairs[0].p.line}"
                )
            df = self._degrees(family, pairs)
            read = replace(content, remarks=df.remarks)
            if not df.sure:
                read = replace(read, reason=_UNSURE, excuses="a misreading", df_source="guess")
            if family.counted and adjustment:
                read = replace(read, reason=_UNSURE, excuses="all")
            for pair in pairs:
                cells = shared | pair.cells | df.cells | {"p": pair.p.text}
                if any(is_missing(cells.get(role, "")) for role in content.arguments):
                    self._leave([pair], ADJUSTED if adjustment else NO_DF)
                else:
                    self.taken.add(pair.p)
                    table = self._findings.table(read, self._columns.grid.line)
                    table.add(pair.p.line, pair.p.start, cells)

    def _degrees(self, family: Family, pairs: Sequence[Pair]) -> _Degrees:
        """Find the df of pairs that have the same, or that each print their own."""
        first, given = pairs[0], self._columns.options.df
        shown = shown_by_limits(family, pairs, self._confidence or _USUAL_LEVEL)
        if self._normal or "df" in first.cells:
            own = {"df": "inf"} if self._normal else {}
            printed = {pair.cells.get("df", "") for pair in pairs}
            agree = all(self._meets(df, shown) for df in printed)
            return _Degrees(own, bool(self._words.tests) or agree)
        if given and first.method != "games":
            return _Degrees({"df": given[-1]}, False, (f"The df is {given[-1]}: as given.",))
        near = self._models.errors_near(self._columns.grid.line) * (first.method != "games")
        fitting = [df for df in near if self._meets(df, shown)]
        if shown and (fitting or self._own_limits):
            cells = dict(zip(DF_RANGE, map(str, shown), strict=True))
            cells["df"] = fitting[0] if fitting else typical(shown)
            return _Degrees(cells, bool(fitting and self._confidence), (_FROM_LIMITS,))
        return _Degrees({"df": "".join(near[:1])}, False, (_FROM_ANALYSIS,))

    def _meets(self, df: str, shown: Span | None) -> bool:
        printed = span(df, self._columns.mark)
        return bool(shown and printed and meet((sum(printed) / 2,) * 2, shown))

    def _leave(self, pairs: Sequence[Pair], reason: str) -> None:
        for pair in pairs:
            self.taken.add(pair.p)
            if is_probability(pair.p.text):
                self._findings.add_unchecked(Spot(*pair.p), reason)
