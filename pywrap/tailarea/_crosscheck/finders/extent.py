"""How far a table goes: which lines below its header are its rows, and which text ends it."""

import re

from ..numerals import is_number_like, is_probability
from . import titles
from .cells import Row
from .headings import meaning
from .lines import assigns, has_datum, is_figures, is_rowlike, is_subheading, is_summary, shape
from .rows import Rows, is_result
from .splitting import Field, cells, count_values, is_missing, is_value, pieces, words

_MOST_REMARKS = 2  # lines
_LONGEST_PAGE_HEADING = 8  # lines
_LONGEST_LABEL = 8  # words
_ANY_CELL = ("", "label", "tail", "diff", "other", "level")
_OMITTED = re.compile(r"(?i)(?:0 )?\([a-z ]+\)|[\d.-]+ B|B [\d.]+")


class Extent:
    """Follows the lines under one header."""

    def __init__(self, rows: Rows) -> None:
        self.rows = rows
        self._layout = rows.header.layout
        shapes = map(shape, rows.header.titles)
        self._titles = {title for title in shapes if re.search(r"[^\W\d]{2}", title)}
        self._last: tuple[str, Row] | None = None  # a whole row that was beyond doubt
        self.note_row()

    def note_row(self) -> None:
        """Forget what has come since the last row."""
        self.gap = False  # a blank or a rule
        self.text = ""  # the last line of text
        self.new_page = 0  # the lines of text that a page's heading may yet have
        self._remarks = 0  # the other lines of text

    def note_page(self) -> None:
        """Enter a page break."""
        self.new_page = _LONGEST_PAGE_HEADING

    def is_page_heading(self, line: str) -> bool:
        """Say whether a line numbers a page, or repeats a title."""
        if line.strip().isdigit() and self.rows.variance.unfinished and not self.gap:
            return False  # the df of an error row that has no label
        return shape(line) in self._titles or titles.is_page_heading(line)

    def ends_at(self, line: str) -> bool:
        """Enter a line of text, and say whether it ends the table, as a remark does not."""
        delimiter = self._layout.delimiter
        if self.gap and delimiter and delimiter not in line and self._is_paragraph(line):
            return True
        if not self.rows.strict and (is_subheading(line) or self._is_label(line)):
            return False
        self.text = line
        self._remarks += not self.new_page and (self.gap or not count_values(line))
        self.new_page = max(self.new_page - 1, 0)
        if self.rows.strict:
            named = any(meaning(word).role for word in pieces(line)) and not titles.stated_df(
                [line]
            )
            return (named and self._is_heading(line)) or (bool(self._remarks) and is_figures(line))
        if self._remarks > _MOST_REMARKS:
            return True
        return not self.new_page and ((self.gap and assigns(line)) or self._is_heading(line))

    def is_whole(self, line: str, row: Row) -> bool:
        """Say whether a line is a row of this table with all that its first result needs."""
        rows = self.rows
        if not all(is_value(row[k].text) for k in rows.needed):
            return False
        if self.text or (self.gap and not rows.strict):
            return self._is_like_the_rest(line, row) and not self._is_headed(line)
        if is_summary(line) and not self._has_probability(row):
            return False
        self._last = line, row
        return True

    def is_partial(self, line: str, row: Row | None) -> bool:
        """Say whether a line is a row that lacks some numbers: it is damaged, or has no test."""
        if self.is_page_heading(line) or (assigns(line) and not (row and self._layout.delimiter)):
            return False
        if self.rows.strict:
            return not self.text and not is_summary(line) and self._is_damaged(line, row)
        if self.text and not self.rows.variance.unfinished:
            return False
        if row and self._is_orderly(row):
            return not (self.gap and self.has_result(row) and not self._has_probability(row))
        if self.gap or self.text or is_summary(line):
            return False
        if row:
            words_in_it = sum(not is_number_like(row[k].text) for k in self.rows.needed)
            damaged = self._has_probability(row) or (
                words_in_it < 2 and self._has_garbled_result(row)
            )
            return damaged and bool(self._layout.delimiter or self._layout.aligned)
        return bool(self.rows.usable and self._layout.delimiter) and is_rowlike(line, fits=False)

    def is_short(self, line: str) -> bool:
        """Say whether a line of a listing of nothing but numbers has too few of them."""
        listing = self.rows.strict and not self._layout.delimiter
        return listing and len(words(line)) < len(self._layout.names)

    def has_result(self, row: Row) -> bool:
        """Say whether a row prints something like a result."""
        return any(is_result(row[k].text) for k in self.rows.columns.results)

    def _has_garbled_result(self, row: Row) -> bool:
        texts = (row[k].text for k in self.rows.columns.results)
        return any(is_result(text) and not is_value(text) for text in texts)

    def _is_damaged(self, line: str, row: Row | None) -> bool:
        numbers = sum(is_number_like(row[k].text) for k in self.rows.needed) if row else 0
        if numbers == len(self.rows.needed):
            return True
        if self.gap and re.search(r"[^\W\d]{2}", line):
            return False
        # In a listing, a heading can have as many words as a row has, and numbers among them.
        return numbers > (not self._layout.delimiter) or is_rowlike(line, fits=row is not None)

    def _has_probability(self, row: Row) -> bool:
        return any(
            (is_probability if result.content.result == "area" else is_value)(
                row[result.columns["p"]].text
            )
            for result in self.rows.results
        )

    def _is_orderly(self, row: Row) -> bool:
        """Say whether a row has a number under a known heading, and words under none of them."""
        known = [
            cell.text
            for cell, said in zip(row, self.rows.columns.meanings, strict=True)
            if said.role not in _ANY_CELL and cell.text.strip("-")
        ]
        fine = (is_value(cell) or is_missing(cell) or _OMITTED.fullmatch(cell) for cell in known)
        return bool(known) and all(fine)

    def _is_like_the_rest(self, line: str, row: Row) -> bool:
        crowded = count_values(line) > len(row) + (line[:1] in "01")
        if not self._layout.delimiter and (assigns(line) or crowded):
            return False
        if self.text and self._last and not self._is_set_like(line, row, *self._last):
            return False
        whole_numbers = all(row[k].text.isdigit() for k in self.rows.needed)
        if whole_numbers or not (self._is_orderly(row) and self._has_probability(row)):
            return False
        self._last = self._last or (line, row)
        return True

    def _is_set_like(self, line: str, row: Row, model: str, model_row: Row) -> bool:
        """Say whether two rows have as many cells, and their results in the same place."""
        if delimiter := self._layout.delimiter:
            return len(cells(line, delimiter)) == len(cells(model, delimiter))
        if not self._layout.aligned:
            return abs(count_values(line) - count_values(model)) <= 1
        return all(
            row[k].end == model_row[k].end or _point(row[k]) == _point(model_row[k])
            for k in self.rows.needed
        )

    def _is_headed(self, line: str) -> bool:
        """Say whether the text above a row has a word for each of its numbers."""
        said = pieces(self.text)
        if len(said) < max(count_values(line), 2) or is_value(said[0]):
            return False
        known = sum(bool(meaning(word).role) for word in said)
        if not self.rows.strict:
            spaced = "  " in self.text.strip() or not self._layout.aligned
            return spaced and not self.new_page and not has_datum(self.text)
        return 4 * known >= len(said) and not titles.stated_df([self.text])

    def _is_paragraph(self, line: str) -> bool:
        return not self.rows.strict and len(pieces(line)) > _LONGEST_LABEL

    def _is_label(self, line: str) -> bool:
        """Say whether a line only names the rows below it, or ends the label of the one above."""
        if count_values(line) and not self._layout.delimiter:
            return False
        row = self.rows.picker.row(line)
        if not row or not (self._layout.aligned or self._layout.delimiter):
            return len(pieces(line)) < 3
        if self._layout.aligned and line.startswith(" " * 8) and len(pieces(line)) > 2:
            return False
        return not any(row[k].text for k in self.rows.needed if k)

    def _is_heading(self, line: str) -> bool:
        """Say whether a line of text is set out in columns, as the header of another table is."""
        if 2 * count_values(line) >= len(pieces(line)) or has_datum(line):
            return False
        if delimiter := self._layout.delimiter:
            return sum(bool(cell.text) for cell in cells(line, delimiter)) > 1
        return "  " in line.strip() or line.startswith(" " * 8)


def _point(cell: Field) -> int:
    """Return where a number's decimal mark stands, or would."""
    return cell.start + len(re.split("[.,]", cell.text)[0])
