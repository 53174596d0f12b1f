"""From lines to tables: which records are headers, rows, or neither."""

import re
from dataclasses import replace

import numpy as np

from ..messages import CheckError
from ..numerals import is_number_like
from ..options import Options
from . import titles
from .bulk import Bulk
from .cells import Row
from .collecting import Findings
from .findings import Line
from .headers import (
    LOOK_AHEAD,
    Header,
    assigns,
    is_whole_header,
    may_head,
    read_header,
    without_header,
)
from .headings import meaning
from .models import Models
from .rows import LONG, Rows
from .splitting import count_values, is_rule, is_value, pieces, plain, words
from .wrapping import rejoined

HEADER_WITHIN = 5000  # lines, for a file that the options could read without one
MAX_OTHER_LINES = 2_000_000

_LOOK_BACK = 400  # lines
_MOST_REMARKS = 2  # lines
_LONGEST_PAGE_HEADING = 8  # lines
_ZERO_ROW = '0.,;|+-EeDd"\t '
_ZERO = re.compile(r"0[0.]*(?:[EeDd].00)?")
_CONTROL_AND_TEXT = re.compile(r"[01]\s+[^\W\d]").match


class Tables:
    """Sorts the records of one file, in order. Those that no table takes are left in `loose`."""

    def __init__(self, options: Options, findings: Findings) -> None:
        self.loose: list[Line] = []
        self._options, self._findings, self._models = options, findings, Models(findings)
        self._numbers: list[int] = []
        self._lines: list[str] = []
        self._at = 0
        self._headerless: bool | None = None
        self._rows: Rows | None = None
        self._any_header = False
        self._header_lines: set[str] = set()
        self._titles: set[str] = set()
        self._earlier: list[str] = []
        self._gap = False  # a blank or a rule has come since the last row
        self._remarks = 0  # the lines of other text since then
        self._new_page = 0  # the lines of text that a page's heading may yet have
        self._text = ""  # the last text since then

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
            rows = self._rows
            if rows and rows.count >= LONG and rows.uniform and not self._text:
                self._read_in_bulk(rows, min(stop, self._at + 4 * rows.count))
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

    def _read_in_bulk(self, rows: Rows, stop: int) -> None:
        first = self._at
        bulk = Bulk(rows, self._numbers[first:stop], self._lines[first:stop])
        for index in (first + np.flatnonzero(~bulk.regular)).tolist():
            if index < self._at:
                continue
            if index > self._at:
                if self._text:  # what follows text may be another table
                    break
                self._gap = False
            self._at = index
            self._step()
            if self._rows is not rows:
                break
        else:
            if not self._text:
                self._at = max(self._at, stop)
        bulk.enter(self._at - first)

    def _step(self) -> None:
        number, text = self._numbers[self._at], self._lines[self._at]
        line = plain(text)
        if self._at and self._numbers[self._at - 1] == number:  # a form feed has split the line
            self._new_page = _LONGEST_PAGE_HEADING
        if self._rows and not line.strip(_ZERO_ROW) and len(_ZERO.findall(line)) > 2:
            self._findings.skipped[number] = "a row of zeros"
        elif is_rule(line):
            self._gap = True
            if self.loose and self.loose[-1][1]:
                self.loose.append((number, ""))
        elif titles.is_prompt(line):
            self._close()
            self._take_text(number, text)
        elif not (
            self._take_whole_row(number, line)
            or self._take_header(number, line)
            or self._take_other_row(number, line)
        ):
            self._take_text(number, text)
        self._at += 1

    def _take_whole_row(self, number: int, line: str) -> bool:
        awaited = self._headerless and not self._any_header
        if awaited and (header := without_header(line, self._options)):
            self._begin(replace(header, line=number))
        if not (rows := self._rows):
            return False
        earlier = self._earlier.pop(0) if self._earlier else ""
        if not (row := rows.picker.row(rejoined(earlier, line) if earlier else line)):
            return False
        if earlier:
            return self._take_row(rows, number, row, len(earlier))
        if not rows.is_whole(row) or (rows.is_summary(line) and not rows.has_probability(row)):
            return False
        doubtful = self._text or (self._gap and not rows.strict)
        if doubtful and not rows.is_like_the_rest(line, row):
            return False
        if self._text:
            self._resume(rows, line)
        return self._rows is not None and self._take_row(self._rows, number, row)

    def _resume(self, rows: Rows, line: str) -> None:
        """Heed the text above a row that fits the table: it may head another, or give a new df."""
        said = pieces(self._text)
        heads = len(said) >= max(count_values(line), 2) and not is_value(said[0])
        if titles.stated_df([self._text]) and any("df" in r.constants for r in rows.results):
            self._begin(replace(rows.header, titles=[self._text, *rows.header.titles]))
        elif heads and (
            not rows.strict or 4 * sum(bool(meaning(w).role) for w in said) >= len(said)
        ):
            self._close()

    def _take_other_row(self, number: int, line: str) -> bool:
        """Take a row that lacks some numbers: it is damaged, or has no test."""
        rows = self._rows
        if not rows or self._is_page_heading(line) or assigns(line):
            return False
        row = rows.picker.row(line)
        if rows.strict:
            numbers = rows.numbers_in(row) if row else 0
            in_columns = (
                numbers > 0 if rows.header.layout.delimiter else bool(row and rows.is_numeric(row))
            )
            if rows.is_summary(line) or (
                self._text and not (row and rows.is_numeric(row) and "." in line)
            ):
                return False
            if self._gap and not (row and rows.is_numeric(row)) and re.search(r"[^\W\d]{2}", line):
                return False
            if not in_columns and numbers < 2 and not _is_rowlike(line, fits=row is not None):
                return False
        elif self._text and not rows.variance.unfinished:
            return False
        elif row:
            if not rows.is_orderly(row) and (self._gap or self._text or not rows.has_result(row)):
                return False
        elif self._gap or not rows.usable or rows.is_summary(line) or not _is_rowlike(line, False):
            return False
        layout = rows.header.layout
        if row and (layout.delimiter or not rows.strict or len(words(line)) >= len(layout.names)):
            return self._take_row(rows, number, row)
        rows.take_damaged(number, line)
        return True

    def _take_row(self, rows: Rows, number: int, row: Row, shift: int = 0) -> bool:
        rows.take(number, row, shift)
        self._gap, self._new_page, self._text = False, 0, ""
        self._remarks = 0
        text = self._lines[self._at]
        if rows.provisional or (rows.count <= LONG and not rows.has_result(row)):
            self._keep(number, text)
        elif "=" in text:  # a remark in it may hold a result of its own
            for cell in (row[k] for k in rows.columns.results):
                text = text[: cell.start] + " " * len(cell.text) + text[cell.end :]
            self._keep(number, text)
        return True

    def _is_page_heading(self, line: str) -> bool:
        return _shape(line) in self._titles or titles.is_page_heading(line)

    def _take_header(self, number: int, line: str) -> bool:
        if (
            self._rows
            and line in self._header_lines
            and (self._rows.strict or self._rows.count >= LONG)
        ):
            self._text = ""
            return True
        if (self._rows and _shape(line) in self._titles and self._rows.strict) or not may_head(
            line, self._options
        ):
            return False
        header = read_header(self._lines, self._at, number, self._options)
        if self._at + 1 == len(self._lines) and is_whole_header(line, self._options):
            self._findings.problems.append("there are no rows under the header")
        if not header or not self._begin(header):
            return False
        last = self._at + header.length
        self._header_lines = set(map(plain, self._lines[self._at : last]))
        for upper in range(self._at - header.above, self._at):
            self._header_lines.add(plain(self._lines[upper]))
        self._titles = {
            shape for shape in map(_shape, header.titles) if re.search(r"[^\W\d]{2}", shape)
        }
        for index in range(self._at, last):
            shown = self._rows and self._rows.provisional
            self._keep(self._numbers[index], self._lines[index] if shown else "")
        self._at = last - 1
        return True

    def _begin(self, header: Header) -> bool:
        try:
            rows = Rows(header, self._options, self._findings, self._models)
        except CheckError as error:
            rows = Rows(
                header, replace(self._options, columns={}), self._findings, self._models, str(error)
            )
        if self._headerless and not rows.usable and not header.columns:
            return False
        self._any_header = True
        if problem := rows.problem:
            self._findings.problems.append(f"line {header.line}: {problem}")
        before = self._rows
        if before and self._new_page and before.header.layout.names == header.layout.names:
            if before.variance.unfinished:
                rows.variance.resume(before.variance)
            rows.count = before.count * before.strict
        self._close()
        self._gap, self._text, self._remarks = False, "", 0
        if rows.results:
            self._rows, self._earlier = rows, list(header.earlier)
        return bool(rows.results)

    def _close(self) -> None:
        if rows := self._rows:
            error = rows.variance.error
            rows.variance.settle(self._findings, rows.header.line, self._models.error)
            if error:
                self._models.note_error(rows.header.line, error)
        self._rows, self._earlier = None, []

    def _take_text(self, number: int, text: str) -> None:
        line, reason = plain(text), "text" if self._any_header else "text above the header"
        if rows := self._rows:
            if self._is_page_heading(line):
                reason, self._new_page = "a page heading", _LONGEST_PAGE_HEADING
            elif rows.strict or not rows.is_label(line):
                self._text = line
                self._remarks += not self._new_page and bool(self._gap or not count_values(line))
                self._new_page = max(self._new_page - 1, 0)
                if self._ends(rows, line):
                    self._close()
        if self._rows and reason == "text":
            self._rows.take_stray(number, line)
        self._findings.skipped[number] = reason
        self._models.read(number, line)
        self._keep(number, text)

    def _ends(self, rows: Rows, line: str) -> bool:
        """Say whether some text ends a table, as a page break or a remark does not."""
        if rows.strict:
            if (
                self._remarks
                and count_values(line) > 1
                and 2 * count_values(line) > len(pieces(line))
            ):
                return True  # a row of another table
            named = any(meaning(word).role for word in pieces(line))
            return named and rows.is_heading(line) and not titles.stated_df([line])
        if self._models.begins_model(line) or self._remarks > _MOST_REMARKS:
            return True
        return not self._new_page and ((self._gap and assigns(line)) or rows.is_heading(line))

    def _keep(self, number: int, text: str) -> None:
        if len(self._findings.skipped) > MAX_OTHER_LINES:
            raise CheckError(
                f"more than {MAX_OTHER_LINES:,} lines are in no table of results; "
                "give --columns, or split the file"
            )
        self.loose.append((number, text))


def _shape(line: str) -> str:
    """Return what stays the same in a heading from page to page."""
    return " ".join(re.sub(r"[\d+]", " ", line).split())


def _is_rowlike(line: str, fits: bool) -> bool:
    """Say whether a line is a damaged row rather than prose. It may fit the number of columns."""
    found = re.findall(r"[^\s,;|]+", line)
    numbers = [word for word in found if is_number_like(word)]
    if len(numbers) == len(found):
        return True
    if fits and is_value(found[0]) and not _CONTROL_AND_TEXT(line):
        return True
    return 2 * len(numbers) > len(found) and re.search(r"[.,]\d", line) is not None
