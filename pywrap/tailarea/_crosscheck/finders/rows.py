"""Rows of inputs and results: what each line under a header claims."""

import re

from ..claims import Table, unchecked
from ..numerals import is_number_like, is_probability
from ..options import Options
from ..readings.collecting import Findings
from ..readings.results import MISFIT, Spot, Unchecked
from ..vocabulary import key
from .cells import Picker, Row
from .columns import Columns, Result, missing
from .degrees import JOINT, pair
from .headers import Header
from .headings import ADJUSTED, CORRECTIONS, EXACT
from .lines import assigns, is_figures
from .models import Models
from .plans import plan
from .splitting import NOT_AVAILABLE, count_values, is_missing, is_value, words
from .variance import Variance

LONG = 500  # rows, after which a table is beyond doubt one, and is read in bulk

# By reason, the labels of rows whose test is of another kind than the rest.
_OTHER_ROWS = {
    ADJUSTED: re.compile(rf"(?i)\b(?:{CORRECTIONS}|lower-bound)"),
    EXACT: re.compile(r"(?i)fisher'?s exact|exact (?:test|sig)|kolmogorov|shapiro"),
    "a joint test has another distribution than its column": re.compile(JOINT),
}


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
        self._refused = bool(refusal)
        self._parameters = ""  # how many the model of the last row has
        self.usable = [result for result in self.results if result.content.family]
        roles = [
            item for main in (self.usable or self.results)[:1] for item in main.columns.items()
        ]
        self.needed = sorted({k for role, k in roles if role not in ("tail", "tab", "diff")})
        self.picker = Picker(header.layout, self.needed)
        self.variance = Variance(self.columns, any(r.lacks == "error" for r in self.results))
        # In a table of nothing but numbers, a gap is damage. Elsewhere it is a row with no test.
        self.strict = bool(self.usable) and not self.columns.described and not self._is_test_table()
        self.count = 0
        self.constants: list[int] = []  # the lines of the constant terms
        self._continues = 0  # the line of its header on an earlier page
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
            r.lacks != "error"
            and not r.df_steps
            and r.columns.get("df1", -1) != r.columns.get("df2")
            for r in self.results
        )
        rebuilt = self.header.earlier or self.header.layout.bracketed
        return alone and len(self._plans) == 1 and not rebuilt and not self._special

    @property
    def provisional(self) -> bool:
        """Whether another finder may yet make more of these rows."""
        return not self.usable and self.count <= LONG

    def take(self, number: int, row: Row, shift: int = 0) -> None:
        """Enter a row's results. `shift` is the length of what was put before its line."""
        self.count += 1
        label = " ".join(row[k].text for k in self.columns.labels)
        self.variance.note(label, row)
        self.constants += [number] * ("(constant)" in label.lower())
        reason = next((why for why, said in _OTHER_ROWS.items() if said.search(label)), "")
        if reason == ADJUSTED and "Adjustment" in self.columns.names:
            reason = ""  # that column speaks of the adjusted p beside it
        self._special |= bool(reason)
        for result in self._plan(row):
            cell = row[result.columns["p"]]
            spot = Spot(number, max(cell.start - shift, 0), cell.text)
            cells = self._cells(result, row)
            if cell.text in NOT_AVAILABLE or not (self.strict or is_result(cell.text)):
                continue
            if not result.content.family or reason:
                if is_probability(cell.text) or (is_value(cell.text) and self._is_sure(result)):
                    self._leave(Unchecked(spot, reason or result.content.reason))
            elif gap := self._gap(cells):
                name = self.header.layout.names[result.columns[gap]]
                self._findings.add_unchecked(spot, f"its row has no {name}")
            else:
                self._claim(result, spot, cells | result.constants)

    def _cells(self, result: Result, row: Row) -> dict[str, str]:
        cells = {role: row[k].text for role, k in result.columns.items()}
        if result.spare_df is not None and is_missing(cells["df"]):
            cells["df"] = row[result.spare_df].text
        if result.df_steps:
            before, self._parameters = self._parameters, cells["df"]
            whole = all(re.fullmatch(r"[0-9]{1,9}", text) for text in (before, cells["df"]))
            cells["df"] = str(abs(int(cells["df"]) - int(before))) if whole else ""
        return cells

    def _leave(self, found: Unchecked) -> None:
        if self.provisional:
            self._findings.provisional.append(found)
        else:
            self._findings.add_unchecked(*found)

    def _is_sure(self, result: Result) -> bool:
        said = self.columns.meanings[result.columns["p"]]
        return (
            said.kind == "log"
            or said.role == "critical"
            or (bool(said.kind or self.columns.has_test) and not said.vague)
        )

    def take_stray(self, number: int, line: str) -> None:
        """Enter what a line of text has in the place of a result, in case it is a row."""
        layout = self.header.layout
        if count_values(line) < 2 or assigns(line) or re.search(r"\*['\u2019]", line):
            return
        if layout.delimiter and layout.delimiter not in line and not is_figures(line):
            return
        row = self.picker.row(line) if layout.aligned or layout.delimiter else None
        for cell in [row[k] for k in self.columns.results] if row else words(line):
            if is_probability(cell.text) and not cell.text.isdigit():
                self._findings.provisional.append(Unchecked(Spot(number, *cell), MISFIT))

    def take_damaged(self, number: int, line: str) -> None:
        """Enter a row that could not be cut into cells."""
        result = self.usable[0]
        cells = dict.fromkeys(result.content.headings, "") | {"damage": self.picker.misfit(line)}
        self.table(result).add(number, 0, cells)

    def resume(self, before: "Rows") -> None:
        """Go on with a table that a page break has cut."""
        if before.variance.unfinished:
            self.variance.resume(before.variance)
        self._continues = before._continues or before.header.line

    def close(self) -> None:
        """Enter what had to wait for the end of the table."""
        self.variance.settle(self._findings, self.header.line, self._models.error)
        if errors := self.variance.errors:
            self._models.note_errors(self.header.line + self.count, errors, self.variance.first_df)

    def table(self, result: Result) -> Table:
        """Return the table that takes a result's claims."""
        if id(result) not in self._tables:
            line = self.header.line
            if result.lacks == "model":
                self._tables[id(result)] = self._models.await_df(
                    result.content, self._continues or line, self
                )
            else:
                self._tables[id(result)] = self._findings.table(result.content, line)
        return self._tables[id(result)]

    def _plan(self, row: Row) -> list[Result]:
        family = "" if self._refused else self.columns.family_of(row)
        if family not in self._plans:
            plans = plan(self.columns, family)
            self._plans[family] = self.results if any(r.lacks == "error" for r in plans) else plans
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
            self.variance.hold(result.content, spot, cells, result.columns["df1"])
        else:
            self.table(result).add(spot.line, spot.start, cells)


def is_result(cell: str) -> bool:
    """Say whether a cell is meant as a result, even if it is damaged."""
    if is_number_like(cell):
        return True
    return key(cell) == "ns" or bool(re.fullmatch(r"(?:[pP] ?[<=>] ?)?\w?[.,]\w*\d\w*\**", cell))
