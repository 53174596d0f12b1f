"""Rows of inputs and results: what each row of a grid claims.

`plans` says which statistic each column of results follows from, `degrees` where its df is, `tails`
which tail it has, and `witnesses` how sure that is. `inputs` takes them from the cells.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import pairwise, product

import numpy as np

from ...claims import Claims, Content, Table, unchecked
from ...grids.bodies import Body
from ...grids.bulk import Chunk
from ...grids.fields import NOT_AVAILABLE, Cell, is_missing, is_value, kind_of
from ...grids.grid import Row
from ...messages import plural
from ...numerals import is_number_like, is_probability
from ...vocabulary import key
from .. import captions
from ..collecting import Findings
from ..contradictions import in_coefficients, in_variance
from ..headings import ADJUSTED, CORRECTIONS, EXACT
from ..models import Clue, Extent, Models
from ..relations import estimates_of
from ..results import MISFIT, NO_DF, Inconsistency, Spot, Unchecked
from ..roles import SAMPLE, Columns, missing
from ..variance import Denominator, Variance
from .degrees import JOINT
from .inputs import corrected, in_bulk, inputs, unsigned
from .plans import plan
from .result import Result

# By reason, the labels of rows whose test is of another kind than the rest.
_OTHER_ROWS = {
    ADJUSTED: re.compile(rf"(?i)\b(?:{CORRECTIONS}|lower-bound)"),
    EXACT: re.compile(r"(?i)fisher'?s exact|exact (?:test|sig)|kolmogorov|shapiro"),
    "a joint test has another distribution than its column": re.compile(JOINT),
}
_SUMMARY = re.compile(
    r"\W{0,9}(?:(?:grand |sub)?totals?|sum|mean|average|count|n)\b|\s*\d+\s*$"
    r"|\s*\d{1,4}([-/])\d\d?\1\d{1,4}\b|\s*\d\d?\.\d\d?\.\d{4}\b|.{0,40}\b\d\d?:\d\d:\d\d",
    re.IGNORECASE,
)
_ZEROS = re.compile(r'(?:[\s,;|+"-]*0[0.]*(?:[EeDd].00)?(?![\d.])|[\s,;|+"-]*\.0+(?!\d)){3,20}\W*')
_CONSTANT = re.compile(r"(?i)\(constant\)|\bintercept\b").search
_NEAR = 20  # lines
_BORNE_OUT = {
    True: "the row's estimate and error bear out its statistic",
    False: "the row's estimate and error do not bear out its statistic",
}
_UNSURE = "the row that gives the second df is not certain"
_FROM_MODEL = ("The df is the residual df of each model.",)


class Rows:
    """Reads one grid. A `refusal` is why none of its results can be recomputed."""

    def __init__(self, columns: Columns, findings: Findings, refusal: str = "") -> None:
        self.columns, self.grid, self._findings = columns, columns.grid, findings
        self.results = plan(columns)
        if refusal:
            self.results = [Result(unchecked(refusal), {"p": k}) for k in columns.results]
        self._plans = {"": self.results}
        self._names_family = bool(columns.having("x", "value")) and not refusal
        self.usable = [result for result in self.results if result.content.family]
        named = any(columns.meanings[k].family for k in columns.results)
        tests = named or columns.having("lag") or any(result.lacks for result in self.results)
        # In a table of nothing but numbers, a gap is damage. Elsewhere it is a row with no test.
        self._strict = bool(self.usable) and not columns.described and not tests
        self._loose = not (self._strict or self.grid.delimiter)  # a listing with text in it
        reasons = [refusal, *(result.content.reason for result in self.results)]
        reasons.append(str(missing("p")) * columns.has_test)
        self.problem = "" if self.usable else next(filter(None, reasons), "")
        self.taken: list[Row] = []  # those that have a result
        self.elsewhere: set[Cell] = set()  # the results that another shape has read
        count = max(map(columns.count_numbers, columns.results), default=0)
        self.extent = Extent(self.grid.line, self.grid.rows[-1].line, count)
        self._awaiting: dict[Content, tuple[Result, Table]] = {}  # claims that lack a model's df
        self._constants: list[int] = []  # the lines of the constant terms, which begin the models
        self._stated = ""  # the df in the title of the present group of rows
        self._before = self.grid.rows[0]
        self._models: Models | None = None
        self._long = False

    @cached_property
    def variance(self) -> Variance:
        """The rows as the terms of an analysis of variance."""
        return Variance(self.columns)

    @property
    def needs_errors(self) -> bool:
        """Whether its rows take their df from other rows."""
        return any(result.lacks == "error" for result in self.results)

    def clues(self) -> Iterator[Clue]:
        """Yield what the table says of the residual df of its models."""
        if self.columns.having("df") and (self.needs_errors or self.columns.having("ms")):
            terms, errors = self.variance.terms, tuple(self.variance.errors)
            for before, term in pairwise(terms) if len(errors) > 1 else ():
                if term.is_error:
                    yield Clue(term.row.line, "fit", term.df, before.df)
            if errors:
                yield Clue(errors[-1].row.line, "either", errors[-1].df, terms[0].df, errors)
        for result in self.usable:
            if result.columns.keys() >= {"df1", "df2"} and not result.has_pair:
                for row in self.grid.rows[:SAMPLE]:
                    cells = inputs(result, row, row)
                    yield Clue(row.line, "fit", cells["df2"], cells["df1"])

    def contradictions(self) -> Iterator[Inconsistency]:
        """Yield the numbers beside the results that contradict their row."""
        if len(self.grid.rows) < 2:
            return
        found = [result.estimates for result in self.results]
        if not self.usable:  # a table is held to its own arithmetic, though no p can be checked
            found = [estimates_of(self.columns, {"x": x}) for x in self.columns.having("t", "z")]
        for estimates in {(one.estimate, one.error): one for one in found if one}.values():
            # Among comparisons, each method and each df has a deviate of its own.
            mixed = self.elsewhere or self.columns.having("difference")
            own = replace(estimates, deviate=None) if mixed else estimates
            yield from in_coefficients(self.columns, own)
        if self.columns.having("ms"):
            yield from in_variance(self.columns, self.variance)

    def bulk_columns(self) -> set[int]:
        """Return the columns that settle every claim, or none if labels or neighbours matter."""
        rows, meanings = self.grid.rows, self.columns.meanings
        varied = self.grid.groups or len(set(map(self.columns.family_of, rows))) > 1
        derived = any(r.df_steps or r.counted or r.has_pair for r in self.results)
        limits = any(meanings[k].kind == "limit" for k in self.columns.results)
        if varied or derived or limits or any(map(self._reason, rows)):
            return set()
        return {k for result in self.results for k in result.columns.values()}

    def enter(self, models: Models | None, rest: Iterable[Chunk | Row] = ()) -> None:
        """Enter the claims of the rows, and of the `rest` of a long table."""
        self._models, self._long = models, models is None
        self.taken = [row for index, row in enumerate(self.grid.rows) if self._take(index, row)]
        first, last, size = self.extent
        for part in rest:
            if isinstance(part, Row):
                self._take(0, part)
                last, size = max(last, part.line), size + 1
            elif len(part.lines):
                self._take_chunk(part)
                last, size = max(last, int(part.lines[-1])), size + len(part.lines)
            for _, table in self._awaiting.values():
                table.pack()
            self._findings.pack()
        self.extent = Extent(first, last, size)

    def finish(self, models: Models) -> None:
        """Enter the claims that have waited for the df of their model."""
        for content, (result, table) in self._awaiting.items():
            df, sure = models.residual(self.extent, len(self._constants), result.estimates)
            content = content.but(remarks=_FROM_MODEL, df_source="model" if sure else "guess")
            target = self._findings.table(content if df else unchecked(NO_DF), self.grid.line)
            for claims in table.chunks():
                cells = {"p": claims.cells["p"]}
                if df:
                    model = np.searchsorted(self._constants[1 : len(df)], claims.lines, "right")
                    role = "df2" if content.family == "f" else "df"
                    cells = {**claims.cells, role: np.array(df, "S")[model]}
                target.extend(Claims(claims.lines, claims.starts, cells))
                target.pack()

    def list_strays(self, before: Body, body: Body) -> None:
        """List what rows with no headings have in the place of results, just below this table."""
        last = self.extent.last
        follows = before.lines[0] is self.grid.rows[0].source
        follows &= body.lines[0].number < last + _NEAR
        between = (line for line in body.above if line.number > last and not line.turns_page)
        if not follows or not self.columns.labels or body.delimiter != self.grid.delimiter:
            return
        if any(len(line.cells) > 3 and not line.blank for line in between):
            return
        labelled = (line for line in body.lines if "w" in line.kinds and len(line.values) > 2)
        for row, result in product(map(self.grid.cut, labelled), self.usable):
            x, p = (row.cells[result.columns[role]] for role in ("x", "p"))
            if is_value(x.text) and is_value(p.text) and is_probability(p.text):
                self._findings.provisional.append(Unchecked(Spot(*p), MISFIT))

    def _reason(self, row: Row) -> str:
        """Return why a row's label says that its test is of another kind."""
        label = self.columns.label(row)
        reason = next(
            (why for why, said in _OTHER_ROWS.items() if label and said.search(label)), ""
        )
        # A column of that name speaks of the adjusted p beside it.
        named = reason == ADJUSTED and re.search(r"Adjustment|p.adjust", str(self.columns.names))
        return "" if named else reason

    def _take(self, index: int, row: Row) -> bool:
        """Enter a row's results, and say whether it has any."""
        text, before, self._before = row.source.text, self._before, row
        if self._strict and (_SUMMARY.match(text) or _ZEROS.fullmatch(text)):
            self._findings.skipped[row.line] = "text" if _SUMMARY.match(text) else "a row of zeros"
            return False
        self._constants += [row.line] * bool(_CONSTANT(text))
        self._stated = captions.stated_df([self.grid.groups.get(row.line, "")]) or self._stated
        if row.fields and self._misfit(row):
            return bool(self.usable)
        reason, found = self._reason(row), False
        for result in self._plan(row):
            cell = row.cells[result.columns["p"]]
            printed = cell.text not in NOT_AVAILABLE and (self._strict or _is_result(cell.text))
            if not printed or cell in self.elsewhere:
                continue
            if result.content.family and (not reason or result.lacks == "error"):
                self._claim(index, row, result, self._inputs(result, row, before), reason)
            elif is_probability(cell.text) or (is_value(cell.text) and self._is_sure(result)):
                self._leave(cell, reason or result.content.reason)
            else:
                continue
            found = True
        return found

    def _misfit(self, row: Row) -> bool:
        """Enter a row with too many fields or too few for its result, and say whether it is one."""
        needed = [k for result in self.usable[:1] for k in result.columns.values()]
        whole = any(cell.text for cell in row.cells)
        if whole and (not self._strict or all(row.cells[k].text for k in needed)):
            return False
        if self._strict or (self.usable and self.grid.delimiter == ","):
            width = plural(sum(map(bool, self.columns.names)) or len(row.cells), "column")
            damage = f"the row has {plural(row.fields, 'field')} for {width}"
            if self.grid.delimiter == "," and row.fields > len(row.cells):
                damage += "; a comma inside a number or a text needs quotes"
            result = self.usable[0]
            cells = dict.fromkeys(result.content.headings, "") | {"damage": damage}
            self._table(result, result.content).add(row.line, 0, cells)
        elif self.columns.results:
            self._list_row(row)
        return True

    def _list_row(self, row: Row) -> None:
        """List whatever may be a result in a row that does not fit the columns."""
        for cell in row.source.cells:
            if is_probability(cell.text) and not cell.text.isdigit():
                self._leave(cell, MISFIT)

    def _plan(self, row: Row) -> list[Result]:
        family = self.columns.family_of(row) if self._names_family else ""
        if family not in self._plans:
            plans = plan(self.columns, family)
            self._plans[family] = self.results if any(r.lacks == "error" for r in plans) else plans
        return self._plans[family]

    def _leave(self, cell: Cell, reason: str) -> None:
        if not self.usable and re.fullmatch(r"\d+%|0", cell.text):
            return
        if self.usable or self._long:
            self._findings.add_unchecked(Spot(*cell), reason)
        else:  # labelled values or running text may yet make more of it
            self._findings.provisional.append(Unchecked(Spot(*cell), reason))

    def _is_sure(self, result: Result) -> bool:
        said = self.columns.meanings[result.columns["p"]]
        plain = bool(said.kind or self.columns.has_test) and not (
            said.vague or self.columns.described
        )
        return plain or said.kind == "log" or said.role == "critical"

    def _inputs(self, result: Result, row: Row, before: Row) -> dict[str, str]:
        cells = inputs(result, row, before)
        if self._stated and "df" in result.constants and not self.columns.options.df:
            cells["df"] = self._stated
        compares = not self._strict and result.content.family in ("chisq", "f")
        return unsigned(cells) if compares else cells

    def _gap(self, result: Result, cells: dict[str, str]) -> str:
        """Return the heading of an input that a row lacks, and is not damaged for lacking."""
        for role, column in result.columns.items():
            text = cells[role]
            absent = text in NOT_AVAILABLE if self._strict else is_missing(text)
            # In a listing, the words of a line that is no row can fall into any column.
            astray = self._loose and kind_of(text) == "w" and " " in text
            if (absent or astray) and role not in ("p", "tab", "diff"):
                return self.columns.names[column] or role
        return ""

    def _claim(
        self, index: int, row: Row, result: Result, cells: dict[str, str], reason: str
    ) -> None:
        cell, content = row.cells[result.columns["p"]], result.content
        possible = is_probability(cell.text)
        if name := self._gap(result, cells):
            return self._leave(cell, f"its row has no {name}") if possible else None
        if content.result == "area" and not self._strict and not possible:
            if self._loose and cell.text.isdecimal():
                return self._list_row(row)
            if _SUMMARY.match(self.columns.label(row)):
                return self._leave(cell, "its row may be a total")
        bears_out = result.estimates.bears_out(self.columns, row) if result.estimates else None
        if row.moved and bears_out is False:
            return self._leave(cell, MISFIT)
        if bears_out is not None and not self._long:
            cells["if_differs"] = _BORNE_OUT[bears_out]
        if result.lacks == "error":
            content = self._with_second_df(index, result, cells, reason)
            if not content.family:
                return self._leave(cell, content.reason)
        if result.epsilon:
            cells = corrected(cells, result.epsilon)
        if self.columns.meanings[result.columns["p"]].kind == "limit" and is_value("<" + cell.text):
            cells |= {"p": "<" + cell.text, "shown": cell.text}
        if not self._long:
            cells["grid"] = str(self.grid.line)
        return self._table(result, content).add(cell.line or row.line, cell.start, cells)

    def _with_second_df(
        self, index: int, result: Result, cells: dict[str, str], reason: str
    ) -> Content:
        """Enter the second df of an F among its cells, and return how it is then read."""
        term, given = self.variance.terms[index], self.columns.options.df[-1:]
        above = self._models.error_above(term.row.line) if self._models else None
        found = self.variance.denominator(index, cells["x"], result.columns["df1"], above)
        if reason and not (found and found.term and _corrected_alike(found.term.label, term.label)):
            return unchecked(reason)
        if not found and not given:
            return unchecked(NO_DF)
        found = found or Denominator(given[0], f"The second df is {given[0]}: as given.", True)
        cells["df2"] = found.df
        if found.term:
            cells["if_differs"] = "the mean squares bear out F"
        content = result.content.but(remarks=(found.remark,))
        return content if found.sure else content.but(reason=_UNSURE, excuses="all")

    def _table(self, result: Result, content: Content) -> Table:
        if result.lacks == "model":
            return self._awaiting.setdefault(content, (result, Table("", content)))[1]
        return self._findings.table(content, self.grid.line)

    def _take_chunk(self, chunk: Chunk) -> None:
        for result in self._plan(self.grid.rows[0]):
            for claims, complete in in_bulk(result, chunk):
                if complete:
                    self._table(result, result.content).extend(claims)
                else:
                    self._findings.table(unchecked("its row lacks an input"), 0).extend(claims)


def _corrected_alike(error: str, label: str) -> bool:
    """Say whether an error row has the correction for sphericity that a test's row has."""
    names = [_OTHER_ROWS[ADJUSTED].search(text.lower()) for text in (error, label)]
    return names[0] is not None and names[1] is not None and names[0][0] == names[1][0]


def _is_result(cell: str) -> bool:
    """Say whether a cell is meant as a result, even if it is damaged."""
    if is_number_like(cell):
        return True
    return key(cell) == "ns" or bool(re.fullmatch(r"(?:[pP] ?[<=>] ?)?\w?[.,]\w*\d\w*\**", cell))
