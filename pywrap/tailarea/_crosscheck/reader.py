"""From lines to tables: which records are headers, rows, or neither."""

import re
from itertools import islice

from .cells import Cells, Picker
from .layout import Layout, first_layout, read_header
from .messages import CheckError
from .numerals import is_figure, is_number_like
from .options import Options
from .progress import Progress
from .records import records
from .splitting import is_figures
from .table import RawTable

HEADER_WITHIN = 5000  # lines
MAX_TABLES = 100

_ZERO_ROW = '0.,;|+-EeDd"\t '
_ZERO = re.compile(r"0[0.]*(?:[EeDd].00)?")
_RULE = re.compile(
    r"""
    (?: [01] (?= \s*$ | \s*[-=_*]{3} ) )?   # carriage control
    (?: [\s=_+|:~\#.,;`"-]*                 # blank, ruled, or bare separators
      | \s*\*+\s* | \s*(?:\*\s)+\*\s*       # a banner of stars, unlike overflowed fields
    )
    """,
    re.VERBOSE,
).fullmatch
_CONTROL_AND_TEXT = re.compile(r"[01]\s+[^\W\d]").match
_PAGE = re.compile(r"\bpage\W*\d|^\s*(?:\d+|-\s*\d+\s*-)\s*$", re.IGNORECASE).search


def read_tables(
    lines: list[str], options: Options, progress: Progress
) -> tuple[list[RawTable], dict[int, str]]:
    """Return the tables of a file, and by line number what other text was taken for."""
    reader = _Reader(lines, options)
    for number, line in records(lines):
        if number % 16384 == 0:
            progress("reading", number / len(lines))
        reader.take(number, line)
    tables = [table for table in reader.tables if table.lines]
    if not tables:
        raise CheckError("there are no rows under the header")
    return tables, reader.skipped


class _Reader:
    """Sorts the records of one file, in order."""

    def __init__(self, lines: list[str], options: Options) -> None:
        self.tables: list[RawTable] = []
        self.skipped: dict[int, str] = {}
        self._lines = lines
        self._options = options
        self._titles: set[str] = set()
        header, layout = first_layout(list(islice(records(lines), HEADER_WITHIN)), options)
        self._first_header = header or 0
        self._begin(layout, header)

    def take(self, number: int, line: str) -> None:
        """File one record as a row, a header or other text."""
        if not line.strip(_ZERO_ROW) and len(_ZERO.findall(line)) > 2:
            self.skipped[number] = "a row of zeros"
            return
        cells = self._picker.cells(line)
        result = self._picker.numbers - 1
        if cells and is_figure(cells[result]) and is_figure(cells[result - 1]):
            self._table.add(number, cells)
        elif not _RULE(line):
            self._take_unusual(number, line, cells)

    def _take_unusual(self, number: int, line: str, cells: Cells | None) -> None:
        numbers = sum(map(is_number_like, cells[: self._picker.numbers])) if cells else 0
        # In a listing, a heading can have as many words as a row has, and numbers among them.
        in_columns = (
            numbers > 0 if self._picker.layout.delimiter else numbers == self._picker.numbers
        )
        shape = " ".join(re.sub(r"[\d+]", " ", line).split())  # the same from page to page
        if numbers < 2 and self._take_header(number, line, shape):
            return
        if number < self._first_header and numbers < self._picker.numbers:
            self.skipped[number] = "text above the header"
            if re.search(r"[^\W\d]{2}", shape):
                self._titles.add(shape)
        elif not in_columns and (shape in self._titles or _PAGE(line)):
            self.skipped[number] = "a page heading"
        elif not in_columns and numbers < 2 and not _is_rowlike(line, fits=cells is not None):
            self.skipped[number] = "text"
        elif cells:
            self._table.add(number, cells)
        else:
            self._table.add_damaged(number, self._picker.misfit(line))

    def _take_header(self, number: int, line: str, shape: str) -> bool:
        try:
            layout = read_header(line, self._options)
        except CheckError as error:
            if (
                shape in self._titles
                or not self._first_header
                or not self._heads_rows(number, line)
            ):
                return False
            raise CheckError(f"line {number}: {error}") from None
        if layout:
            self._begin(layout, number)
        return layout is not None

    def _heads_rows(self, number: int, line: str) -> bool:
        """Tell a faulty header from a title: it holds no number, and rows come directly beneath."""
        below = (text for text in self._lines[number : number + 5] if not _RULE(text))
        return is_figures(next(below, "")) and not any(map(is_figure, line[1:].split()))

    def _begin(self, layout: Layout, number: int | None) -> None:
        self._picker = Picker(layout)
        earlier = [table for table in self.tables if table.content == layout.content]
        if not earlier:
            if len(self.tables) == MAX_TABLES:
                raise CheckError(f"the file has more than {MAX_TABLES} different headers; split it")
            self.tables.append(RawTable(layout.content, number))
        self._table = (earlier or self.tables)[-1]


def _is_rowlike(line: str, fits: bool) -> bool:
    """Say whether a line is a damaged row rather than prose. It may fit the number of columns."""
    words = re.findall(r"[^\s,;|]+", line)
    numbers = [word for word in words if is_number_like(word)]
    if len(numbers) == len(words):
        return True
    if fits and is_figure(words[0]) and not _CONTROL_AND_TEXT(line):
        return True
    return 2 * len(numbers) > len(words) and re.search(r"[.,]\d", line) is not None
