"""From a record to the cells that a table needs."""

import re
from operator import itemgetter

from .layout import Layout
from .messages import plural
from .numerals import is_figure, is_number_like
from .splitting import alignments, split_delimited
from .vocabulary import tail_letter

Cells = tuple[str, ...]

_CONTROL_BEFORE_MINUS = re.compile(r"[01+](?=-\d*\.\d)").match


class Picker:
    """Picks the cells of each row under one header, in the order of the content's headings."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.numbers = len(layout.content.inputs) + 1  # the cells that lead a row: inputs, result
        self._pick = itemgetter(*layout.indices.values())
        self._least = 1 + max(list(layout.indices.values())[: self.numbers])
        self._model = ""

    def cells(self, line: str) -> Cells | None:
        """Return the cells, or None if the line does not fit the columns."""
        delimiter, width = self.layout.delimiter, self.layout.width
        if not delimiter:
            return self._from_listing(line)
        fields = split_delimited(line, delimiter)
        if len(fields) == width:
            return self._picked(fields)
        if len(fields) >= self._least and not any(map(str.strip, fields[width:])):
            padded = self._picked(fields + [""] * (width - len(fields)))
            if delimiter != "\t" or self._reads(padded):
                return padded
        # Tabs also serve to line columns up, in any number and mixed with spaces.
        return self._from_listing(line) if delimiter == "\t" else None

    def misfit(self, line: str) -> str:
        """Say why a line has no cells."""
        delimiter, width = self.layout.delimiter, self.layout.width
        count = len(split_delimited(line, delimiter) if delimiter else line.split())
        problem = f"the row has {plural(count, 'field')} for {plural(width, 'column')}"
        if delimiter == "," and count > width:
            problem += "; a comma inside a number or a text needs quotes"
        return problem

    def _picked(self, fields: list[str]) -> Cells:
        cells: Cells = self._pick(fields)
        return cells

    def _from_listing(self, line: str) -> Cells | None:
        if _CONTROL_BEFORE_MINUS(line):
            line = " " + line[1:]
        words = line.split()
        cells = self._picked(words) if len(words) == self.layout.width else None
        if cells and is_figure(cells[self.numbers - 1]):
            self._model = line
            return cells
        ways = alignments(line, self.layout.width, self.layout.spans, self._model)
        return next(filter(self._reads, map(self._picked, ways)), cells)

    def _reads(self, cells: Cells) -> bool:
        if not all(map(is_number_like, cells[: self.numbers])):
            return False
        return "tail" not in self.layout.indices or tail_letter(cells[self.numbers]) is not None
