"""From a record to the cells of a table's row."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..messages import plural
from ..numerals import is_number_like
from .lanes import CARRIAGE_CONTROLS, labels_joined, nearest
from .layout import Layout
from .splitting import EMPTY, Field, cells, is_missing, is_value, words

Row = list[Field]  # one for each column

_CONTROL_BEFORE_MINUS = re.compile(r"[01+](?=-\d*\.\d)").match


class Picker:
    """Cuts the rows under one header. The columns in `needed` hold numbers in a whole row."""

    def __init__(self, layout: Layout, needed: Sequence[int] = ()) -> None:
        self.layout = layout
        self.needed = needed
        self._width = len(layout.names)
        self._model = ""  # the last row that had one word to each column

    def row(self, line: str) -> Row | None:
        """Return the cells, or None if the line does not fit the columns."""
        delimiter, width = self.layout.delimiter, self._width
        if not delimiter:
            return self._from_listing(line)
        fields = cells(line, delimiter)
        for k in self.layout.bracketed:
            fields[k : k + 1] = _unbracketed(fields[k]) if k < len(fields) else []
        if len(fields) == width:
            return fields
        least = 1 + max(self.needed, default=1)
        if len(fields) >= least and not any(field.text for field in fields[width:]):
            padded = (fields + [EMPTY] * width)[:width]
            if delimiter != "\t" or self._reads(padded):
                return padded
        if delimiter != "\t":
            return None
        # Tabs also serve to line columns up, in any number and mixed with spaces.
        ways = self._ways(line, words(line))
        short = (fields + [EMPTY] * width)[:width] if 1 < len(fields) < width else None
        return next(filter(self._reads, ways), short)

    def misfit(self, line: str) -> str:
        """Say why a line has no cells."""
        delimiter = self.layout.delimiter
        count = len(cells(line, delimiter) if delimiter else line.split())
        problem = f"the row has {plural(count, 'field')} for {plural(self._width, 'column')}"
        if delimiter == "," and count > self._width:
            problem += "; a comma inside a number or a text needs quotes"
        return problem

    def _reads(self, row: Row) -> bool:
        return all(is_number_like(row[k].text) for k in self.needed)

    def _from_listing(self, line: str) -> Row | None:
        if _CONTROL_BEFORE_MINUS(line):
            line = " " + line[1:]
        fields = words(line)
        if not fields:
            return None
        spans, aligned = self.layout.spans, self.layout.aligned
        placed = self._by_position(fields) if aligned else None
        one_each = len(fields) == self._width
        # A long name pushes the rest of its row to the right, but nothing pulls a row left.
        reaches = not aligned or fields[-1].end > spans[-1][0]
        if (
            one_each
            and reaches
            and self.needed
            and all(is_value(fields[k].text) for k in self.needed)
        ):
            self._model = line
            return fields
        if placed and all(is_value(placed[k].text) for k in self.needed):
            return placed
        if placed and not is_number_like(fields[0].text) and self._in_lanes(fields):
            return placed
        found = next(filter(self._reads, self._ways(line, fields)), None)
        if found or (one_each and not (placed and self._in_lanes(fields))):
            return found or fields
        return placed or self._short(fields)

    def _in_lanes(self, fields: list[Field]) -> bool:
        """Say whether each number stands in a lane of its own."""
        spans = self.layout.spans
        values = [field for field in fields if is_value(field.text)]
        lanes = [nearest(spans, field) for field in values]
        inside = all(
            spans[k][0] < f.end <= spans[k][1] + 2 for k, f in zip(lanes, values, strict=True)
        )
        return inside and len(set(lanes)) == len(lanes)

    def _ways(self, line: str, fields: list[Field]) -> Iterator[Row]:
        """Yield the ways to read a line that may not line up, likeliest first."""
        width, spans = self._width, self.layout.spans
        if len(fields) > 1 and fields[-1].text == "." and len(fields) > width:
            fields = fields[:-1]
        extra = len(fields) - width
        if extra == 0:
            yield fields
        if extra == 1:
            control = fields[0].text in CARRIAGE_CONTROLS and not fields[0].start
            if control or (spans and fields[0].end < spans[0][0]):  # or a row number
                yield fields[1:]
        if extra > 0:
            if not any(is_number_like(field.text) for field in fields[width:]):
                yield fields[:width]  # a remark follows the row
            if 0 not in self.needed and not is_value(fields[0].text):
                yield [_joined(fields[: extra + 1]), *fields[extra + 1 :]]
            if not any(is_number_like(field.text) for field in fields[:extra]):
                yield fields[extra:]  # a label precedes it
        if extra < 0 and self._model and len(line.rstrip()) == len(self._model.rstrip()):
            # A number that fills its field touches the one before it.
            edges = [0, *(field.end for field in words(self._model))]
            yield [_joined(words(" " * a + line[a:b])) for a, b in pairwise(edges)]
        if spans and "  " in line:
            yield self._by_position(fields)

    def _by_position(self, fields: list[Field]) -> Row:
        spans = self.layout.spans
        if fields[0] in [(0, control) for control in CARRIAGE_CONTROLS] and spans[0][0] > 1:
            fields = fields[1:]
        columns: list[list[Field]] = [[] for _ in spans]
        for k, field in enumerate(labels_joined(fields)):
            opens = not k and not is_value(field.text)
            columns[nearest(spans, Field(field.start, " ") if opens else field)].append(field)
        return [_joined([f for f in found if f.text != "."] or found[:1]) for found in columns]

    def _short(self, fields: list[Field]) -> Row | None:
        """Read a labelled row that lacks its last cells, as that of the residuals does."""
        count = next((k for k, field in enumerate(fields) if is_value(field.text)), 0)
        rest = fields[count:]
        if not count or 0 in self.needed or len(rest) >= self._width:
            return None
        if not all(is_value(field.text) or is_missing(field.text) for field in rest):
            return None
        return [_joined(fields[:count]), *rest, *[EMPTY] * self._width][: self._width]


def _unbracketed(cell: Field) -> list[Field]:
    outer, _, inner = cell.text.partition("(")
    return [
        Field(cell.start, outer.strip()),
        Field(cell.start + len(outer) + 1, inner.rstrip(")* ")),
    ]


def _joined(fields: list[Field]) -> Field:
    return Field(fields[0].start, " ".join(field.text for field in fields)) if fields else EMPTY
