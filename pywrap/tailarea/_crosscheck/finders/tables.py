"""From lines to tables: which records are headers, rows, or neither."""

import re
from dataclasses import replace

import numpy as np

from ..messages import CheckError
from ..options import Options
from ..readings.collecting import Findings
from ..readings.results import Line
from . import titles
from .bulk import Bulk
from .cells import Row
from .extent import Extent
from .headerless import without_header
from .headers import LOOK_AHEAD, Header, is_whole_header, may_head, read_header
from .lines import is_data
from .models import Models
from .rows import LONG, Rows
from .splitting import is_rule, plain
from .two_way import find_two_way
from .wrapping import rejoined

HEADER_WITHIN = 5000  # lines, for a file that the options could read without one
MAX_OTHER_LINES = 2_000_000

_LONG_DATA = 2000  # lines
_LOOK_BACK = 400  # lines
_ZERO_ROW = '0.,;|+-EeDd"\t '
_ZERO = re.compile(r"0[0.]*(?:[EeDd].00)?")


class Tables:
    """Sorts the records of one file, in order. Those that no table takes are left in `loose`."""

    def __init__(self, options: Options, findings: Findings) -> None:
        self.loose: list[Line] = []
        self._options, self._findings, self._models = options, findings, Models(findings)
        self._numbers: list[int] = []
        self._lines: list[str] = []
        self._at = 0
        self._headerless: bool | None = None
        self._any_header = False
        self._data = 0  # lines of it that have come in a row
        self._table: Extent | None = None
        self._header_lines: set[str] = set()
        self._unproven = range(0)  # a header stays among the loose lines until a row fits it
        self._earlier: list[str] = []  # of a wrapped table: what belongs before its next rows

    def read(self, numbers: list[int], lines: list[str], final: bool = False) -> None:
        """Take the next records."""
        done = max(self._at - _LOOK_BACK, 0)
        self._numbers, self._lines = self._numbers[done:] + numbers, self._lines[done:] + lines
        self._at -= done
        if self._headerless is None:
            if len(self._lines) < HEADER_WITHIN and not final:
                return
            self._headerless = self._lacks_header()
        stop = len(self._lines) - (0 if final else LOOK_AHEAD)
        while self._at < stop:
            table = self._table
            if table and table.rows.count >= LONG and table.rows.uniform and not table.text:
                self._read_in_bulk(table, min(stop, self._at + 4 * table.rows.count))
            elif not table and self._data > _LONG_DATA and is_data(self._lines[self._at]):
                self._pass_data(stop)
            else:
                self._step()
        self._models.pack()
        if final:
            self._close()
            self._models.end()

    def _lacks_header(self) -> bool:
        options = self._options
        if not options.numbered and (options.columns or not options.routines):
            return False
        trial = Tables(options, Findings())
        trial._headerless = False
        trial.read(self._numbers[:HEADER_WITHIN], self._lines[:HEADER_WITHIN], final=True)
        usable = any(content.family for content in trial._findings.tables)
        return not usable and (options.numbered or not trial._any_header)

    def _read_in_bulk(self, table: Extent, stop: int) -> None:
        first = self._at
        bulk = Bulk(table.rows, self._numbers[first:stop], self._lines[first:stop])
        for index in [*(first + np.flatnonzero(~bulk.regular)).tolist(), stop]:
            if index > self._at:
                if table.text:  # what follows text may be another table
                    break
                table.note_row()
                self._at = index
            if index == self._at < stop:
                self._step()
            if self._table is not table:
                break
        bulk.enter(self._at - first)

    def _pass_data(self, stop: int) -> None:
        """Skip the rest of a long set of data, in which no finder could find anything."""
        first = self._at
        self._at = next((k for k in range(first, stop) if not is_data(self._lines[k])), stop)
        self._findings.skipped |= dict.fromkeys(self._numbers[first : self._at], "data")
        self._keep(self._numbers[first], "")

    def _step(self) -> None:
        number, text = self._numbers[self._at], self._lines[self._at]
        line, table = plain(text), self._table
        if table and self._at and self._numbers[self._at - 1] == number:  # split by a form feed
            table.note_page()
        if table and not line.strip(_ZERO_ROW) and len(_ZERO.findall(line)) > 2:
            self._findings.skipped[number] = "a row of zeros"
        elif is_rule(line):
            if table:
                table.gap = True
            if self.loose and self.loose[-1][1]:
                self.loose.append((number, ""))
        elif titles.is_prompt(line):
            self._close()
            self._take_text(number, text)
        elif not self._take_in_table(number, line):
            self._take_text(number, text)
        self._at += 1

    def _take_in_table(self, number: int, line: str) -> bool:
        """Take a line as a whole row, a header or a partial row, in that order of trust."""
        awaited = self._headerless and not self._any_header
        if awaited and (header := without_header(line, self._options)):
            self._begin(replace(header, line=number))
        if not (table := self._table):
            return self._take_header(number, line)
        earlier = self._earlier.pop(0) if self._earlier else ""
        row = table.rows.picker.row(rejoined(earlier, line) if earlier else line)
        if row and (earlier or table.is_whole(line, row)):
            self._take_row(self._with_stated_df(table), number, row, len(earlier))
        elif self._take_header(number, line):
            return True
        elif self._table is not table or not table.is_partial(line, row):
            return False
        elif row and not table.is_short(line):
            self._take_row(table, number, row)
        else:
            table.rows.take_damaged(number, line)
        return True

    def _with_stated_df(self, table: Extent) -> Extent:
        """Begin anew where a table has its df in the titles of its parts."""
        rows = table.rows
        if titles.stated_df([table.text]) and any("df" in r.constants for r in rows.results):
            self._begin(replace(rows.header, titles=[table.text, *rows.header.titles]))
        return self._table or table

    def _take_row(self, table: Extent, number: int, row: Row, shift: int = 0) -> None:
        rows, text = table.rows, self._lines[self._at]
        rows.take(number, row, shift)
        table.note_row()
        if rows.usable and self._unproven:
            for index in self._unproven:
                self.loose[index] = (self.loose[index][0], "")
            self._unproven = range(0)
        if rows.provisional or (rows.count <= LONG and not table.has_result(row)):
            self._keep(number, text)
        elif "=" in text:  # a remark in it may hold a result of its own
            for cell in (row[k] for k in rows.columns.results):
                text = text[: cell.start] + " " * len(cell.text) + text[cell.end :]
            self._keep(number, text)

    def _take_header(self, number: int, line: str) -> bool:
        table = self._table
        if table and (table.rows.strict or table.rows.count >= LONG):
            if line in self._header_lines:
                table.note_row()
                return True
            if table.is_page_heading(line):
                return False
        if not may_head(line, self._options):
            return False
        if self._at + 1 == len(self._lines) and is_whole_header(line, self._options):
            self._findings.problems.append("there are no rows under the header")
        header = read_header(self._lines, self._at, number, self._options)
        if not header or not self._begin(header):
            return False
        end = self._at + header.length
        self._header_lines = set(map(plain, self._lines[self._at - header.above : end]))
        self._unproven = range(len(self.loose), len(self.loose) + header.length)
        for index in range(self._at, end):
            self._keep(self._numbers[index], self._lines[index])
        self._at = end - 1
        return True

    def _begin(self, header: Header) -> bool:
        """Open the table under a header, and say whether it has results."""
        try:
            rows = Rows(header, self._options, self._findings, self._models)
        except CheckError as error:
            options = replace(self._options, columns={})
            rows = Rows(header, options, self._findings, self._models, refusal=str(error))
        if self._headerless and not rows.usable and not header.columns:
            return False
        self._any_header, self._data = True, 0
        if rows.problem:
            self._findings.problems.append(f"line {header.line}: {rows.problem}")
        before = self._table
        if before and before.new_page and before.rows.header.layout.names == header.layout.names:
            rows.resume(before.rows)
        self._close()
        if rows.results:
            self._table, self._earlier = Extent(rows), list(header.earlier)
        return bool(rows.results)

    def _close(self) -> None:
        if self._table:
            self._table.rows.close()
        self._table, self._earlier = None, []

    def _take_text(self, number: int, text: str) -> None:
        line, reason = plain(text), "text" if self._any_header else "text above the header"
        if (table := self._table) and table.is_page_heading(line):
            reason = "a page heading"
            table.note_page()
        elif table:
            table.rows.take_stray(number, line)
            new_model = not table.rows.strict and self._models.begins_model(line)
            if table.ends_at(line) or new_model:
                self._close()
        self._findings.skipped[number] = reason
        self._models.read(number, line)
        self._keep(number, text)
        self._data = self._data + 1 if is_data(line) else min(self._data, 0)
        if self._data == _LONG_DATA and any(find_two_way(self.loose[-2 * _LONG_DATA :])):
            self._data = -MAX_OTHER_LINES  # it may be a long table with margins

    def _keep(self, number: int, text: str) -> None:
        if len(self._findings.skipped) > MAX_OTHER_LINES:
            raise CheckError(
                f"more than {MAX_OTHER_LINES:,} lines are in no table of results; "
                "give --columns, or split the file"
            )
        self.loose.append((number, text))
