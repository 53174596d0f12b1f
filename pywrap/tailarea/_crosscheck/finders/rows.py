"""Rows of inputs and results: what each line under a header claims."""

import re

from ..claims import Table, unchecked
from ..numerals import is_number_like, is_probability
from ..options import Options
from ..vocabulary import key
from . import titles
from .cells import Picker, Row
from .collecting import Findings
from .columns import Columns, Result, missing
from .degrees import pair
from .findings import Spot, Unchecked
from .headers import Header, assigns
from .headings import ADJUSTED, CORRECTIONS, EXACT
from .models import Models
from .plans import plan
from .splitting import NOT_AVAILABLE, cells, count_values, is_missing, is_value, pieces
from .variance import Variance

LONG = 500  # rows, after which a table is beyond doubt one, and is read in bulk

_ADJUSTED_ROW = re.compile(rf"\b(?:{CORRECTIONS}|lower-bound)", re.IGNORECASE)
_EXACT_ROW = re.compile(r"fisher'?s exact|exact (?:test|sig)|kolmogorov|shapiro", re.IGNORECASE)
_ANY_CELL = ("", "label", "tail", "diff", "other", "level")
_PAIRS = re.compile(r"\d\s+[A-Z][\w.]+[ -]\w|[=:] ")  # labelled values, side by side
_OMITTED = re.compile(r"(?:0 )?\([a-z ]+\)|[\d.-]+ B|B [\d.]+")
_SUMMARY = re.compile(
    r"\W{0,9}(?:(?:grand |sub)?totals?|sum|mean|average|count|n)\b"
    r"|\s*\d{1,4}([-/])\d\d?\1\d{1,4}\b|\s*\d\d?\.\d\d?\.\d{4}\b"
    r"|.{0,40}\b\d\d?:\d\d:\d\d",
    re.IGNORECASE,
)


class Rows:
    """Reads the rows under one header. Raises CheckError if the caller's columns do not fit it."""

    def __init__(
        self,
        header: Header,
        options: Options,
        findings: Findings,
        models: Models,
        refusal: str = "",
    ) -> None:
        self.header, self._findings, self._models = header, findings, models
        sample = [row for row in map(Picker(header.layout).row, header.rows) if row]
        self.columns = Columns(header, [[cell.text for cell in row] for row in sample], options)
        self.results = plan(self.columns)
        if refusal:
            self.results = [Result(unchecked(refusal), {"p": k}) for k in self.columns.results]
        self._plans: dict[str, list[Result]] = {"": self.results}
        self._tables: dict[int, Table] = {}
        self._by_label = (
            bool(self.columns.having("x", "value") and self.columns.labels) and not refusal
        )
        self.usable = [result for result in self.results if result.content.family]
        roles = [
            item for main in (self.usable or self.results)[:1] for item in main.columns.items()
        ]
        self._needed = sorted({k for role, k in roles if role not in ("tail", "tab", "diff")})
        self.picker = Picker(header.layout, self._needed)
        self.variance = Variance(self.columns, options)
        # In a table of nothing but numbers, a gap is damage. Elsewhere it is a row with no test.
        self.strict = bool(self.usable) and not self.columns.labels and not self._is_test_table()
        self.count = 0
        self._special = False  # a row's label has said that its test is of another kind
        reasons = [refusal, *(result.content.reason for result in self.results)]
        reasons.append(str(missing("p")) * self.columns.has_test)
        self.problem = "" if self.usable else next(filter(None, reasons), "")

    def _is_test_table(self) -> bool:
        lacking = any(result.lacks for result in self.results)
        return lacking or any(self.columns.meanings[k].family for k in self.columns.results)

    @property
    def uniform(self) -> bool:
        """Whether every row is read alike, whatever its label and its neighbours."""
        alone = all(
            r.lacks != "error" and r.columns.get("df1", -1) != r.columns.get("df2")
            for r in self.results
        )
        return alone and len(self._plans) == 1 and not self.header.earlier and not self._special

    @property
    def provisional(self) -> bool:
        """Whether another finder may yet make more of these rows."""
        return not self.usable and self.count <= LONG

    def is_whole(self, row: Row) -> bool:
        """Say whether a row has a number in each column that the first result needs."""
        return all(is_value(row[k].text) for k in self._needed)

    def numbers_in(self, row: Row) -> int:
        """Count the needed cells that begin as a number does."""
        return sum(is_number_like(row[k].text) for k in self._needed)

    def is_numeric(self, row: Row) -> bool:
        """Say whether every needed cell begins as a number does."""
        return self.numbers_in(row) == len(self._needed)

    def has_result(self, row: Row) -> bool:
        """Say whether a row prints something like a result."""
        return any(_is_result(row[k].text) for k in self.columns.results)

    def has_probability(self, row: Row) -> bool:
        """Say whether a row prints a result that is within its range."""
        cells = [(row[r.columns["p"]].text, r.content.result) for r in self.results]
        return any(
            is_probability(cell) if kind == "area" else is_value(cell) for cell, kind in cells
        )

    def is_orderly(self, row: Row) -> bool:
        """Say whether a row has a number under a known heading, and words under none of them."""
        known = [
            cell.text
            for cell, said in zip(row, self.columns.meanings, strict=True)
            if said.role not in _ANY_CELL and not is_missing(cell.text)
        ]
        if not known:
            return any(row[k].text.strip("-") for k in self._needed if is_missing(row[k].text))
        return all(is_value(cell) or _OMITTED.fullmatch(cell) for cell in known)

    def is_like_the_rest(self, line: str, row: Row) -> bool:
        """Say whether a whole row is beyond doubt one of this table's."""
        if assigns(line) or count_values(line) > len(row) + (line[:1] in "01"):
            return self.strict and bool(self.header.layout.delimiter)
        whole_numbers = all(row[k].text.isdigit() for k in self._needed)
        return self.is_orderly(row) and not whole_numbers and self.has_probability(row)

    def is_label(self, line: str) -> bool:
        """Say whether a line only names the rows below it, or ends the label of the one above."""
        if count_values(line) and not self.header.layout.delimiter:
            return False
        row = self.picker.row(line)
        if not row or not (self.header.layout.aligned or self.header.layout.delimiter):
            return len(pieces(line)) < 3
        return not any(row[k].text for k in self._needed if k)

    def is_heading(self, line: str) -> bool:
        """Say whether a line of text is set out in columns, as the header of another table is."""
        if 2 * count_values(line) >= len(pieces(line)) or re.search(r"\d\.\d", line):
            return False
        if delimiter := self.header.layout.delimiter:
            return sum(bool(cell.text) for cell in cells(line, delimiter)) > 1
        return "  " in line.strip() or line.startswith(" " * 8)

    def is_summary(self, line: str) -> bool:
        """Say whether a line is a total or a date, which is no damaged row."""
        return _SUMMARY.match(line) is not None

    def take(self, number: int, row: Row, shift: int = 0) -> None:
        """Enter a row's results. `shift` is the length of what was put before its line."""
        self.count += 1
        label = " ".join(row[k].text for k in self.columns.labels)
        self.variance.note(label, row)
        reason = (
            ADJUSTED if _ADJUSTED_ROW.search(label) else EXACT if _EXACT_ROW.search(label) else ""
        )
        self._special |= bool(reason)
        for result in self._plan(label):
            cell = row[result.columns["p"]]
            spot = Spot(number, max(cell.start - shift, 0), cell.text)
            cells = {role: row[k].text for role, k in result.columns.items()}
            if cell.text in NOT_AVAILABLE or not (self.strict or _is_result(cell.text)):
                continue
            if not result.content.family or reason:
                if is_probability(cell.text) or (is_value(cell.text) and self._is_sure(result)):
                    self._leave(Unchecked(spot, reason or result.content.reason))
            elif gap := self._gap(cells):
                name = self.header.layout.names[result.columns[gap]]
                self._findings.add_unchecked(spot, f"its row has no {name}")
            else:
                self._claim(result, spot, cells | result.constants)

    def _leave(self, found: Unchecked) -> None:
        if self.provisional:
            self._findings.provisional.append(found)
        else:
            self._findings.add_unchecked(*found)

    def _is_sure(self, result: Result) -> bool:
        said = self.columns.meanings[result.columns["p"]]
        return said.kind == "log" or (bool(said.kind) and not said.vague)

    def take_stray(self, number: int, line: str) -> None:
        """Enter what a line of text has in the place of a result, in case it is a row."""
        layout = self.header.layout
        if (
            (layout.aligned or layout.delimiter)
            and count_values(line) > 1
            and not _PAIRS.search(line)
        ):
            row = self.picker.row(line) or []
            for cell in (row[k] for k in self.columns.results if row):
                if is_probability(cell.text) and not cell.text.isdigit():
                    spot = Spot(number, *cell)
                    self._findings.provisional.append(
                        Unchecked(spot, "its row does not fit the columns")
                    )

    def take_damaged(self, number: int, line: str) -> None:
        """Enter a row that could not be cut into cells."""
        result = self.usable[0]
        cells = dict.fromkeys(result.content.headings, "") | {"damage": self.picker.misfit(line)}
        self.table(result).add(number, 0, cells)

    def table(self, result: Result) -> Table:
        """Return the table that takes a result's claims."""
        if id(result) not in self._tables:
            line = self.header.line
            if result.lacks == "model":
                self._tables[id(result)] = self._models.await_df(result.content, line, self)
            else:
                self._tables[id(result)] = self._findings.table(result.content, line)
        return self._tables[id(result)]

    def _plan(self, label: str) -> list[Result]:
        family = titles.family_in(label) if self._by_label else ""
        if family not in self._plans:
            self._plans[family] = plan(self.columns, label)
        return self._plans[family]

    def _gap(self, cells: dict[str, str]) -> str:
        """Return the role of an input that a row lacks, and is not damaged for lacking."""
        for role, text in cells.items():
            absent = text in NOT_AVAILABLE if self.strict else is_missing(text)
            if absent and role not in ("p", "tab", "diff"):
                return role
        return ""

    def _claim(self, result: Result, spot: Spot, cells: dict[str, str]) -> None:
        if "df1" in result.columns and result.columns["df1"] == result.columns.get("df2"):
            cells["df1"], cells["df2"] = pair(cells["df1"])
        if not self.strict and result.content.family in ("chisq", "f"):
            # Models that are compared in falling order have negative differences.
            for role in ("df", "df1"):
                if cells.get(role, "").startswith("-"):
                    cells[role], cells["x"] = cells[role][1:], cells["x"].lstrip("-")
        if result.lacks == "error":
            self.variance.hold(result.content, spot, cells)
        else:
            self.table(result).add(spot.line, spot.start, cells)


def _is_result(cell: str) -> bool:
    if is_number_like(cell):
        return True
    return key(cell) == "ns" or bool(re.fullmatch(r"(?:[pP] ?[<=>] ?)?\w?[.,]\w*\d\w*\**", cell))
