"""The regular rows of a long table, cut into cells thousands at a time."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..claims import Flags, Indices, Texts
from .fields import NOT_AVAILABLE, kind_of, words
from .grid import Row

Codes = NDArray[np.uint8]

_WIDEST = 40  # characters of a cell
_NUMERIC = np.zeros(256, bool)
_NUMERIC[list(b"\0+-.,<0123456789EeDd")] = True
_ABSENT = [word.encode() for word in NOT_AVAILABLE]


class Column(NamedTuple):
    """The cells of one column."""

    texts: Texts
    starts: NDArray[np.int32]
    present: Flags


class Chunk(NamedTuple):
    """Rows whose cells in these columns are all numbers, or else all marked as not available."""

    lines: NDArray[np.int32]
    columns: dict[int, Column]


class Bulk:
    """Some lines of a table. Those that are not `regular` must be read one by one."""

    def __init__(
        self, typical: Row, columns: Iterable[int], numbers: Sequence[int], lines: Sequence[str]
    ) -> None:
        source = typical.source
        fields = source.cells if source.delimiter else words(source.text, source.number, marks=True)
        # One byte for each character, so that an index is the same in both.
        text = "\n".join(lines) + "\n" + " " * _WIDEST
        self._codes = np.frombuffer(text.encode("ascii", "replace"), np.uint8)
        ends = np.flatnonzero(self._codes == ord("\n"))
        self._starts, self._ends = _fields(self._codes, ends, source.delimiter)
        after = np.searchsorted(self._starts, ends, "right")
        self._index = np.flatnonzero(np.diff(after, prepend=0) == len(fields))
        self._first = after[self._index] - len(fields)
        self._origins = np.concatenate([[0], ends[:-1] + 1])[self._index]
        self._lines = np.array(numbers, np.int32)[self._index]
        self._columns: dict[int, Column] = {}
        regular, nonzero = np.ones(len(self._index), bool), np.zeros(len(self._index), bool)
        for column in columns:
            cell = typical.cells[column]
            if not cell.text or cell not in fields:
                regular[:] = False
                break
            texts, starts, numeric, positive = self._column(fields.index(cell))
            numeric |= kind_of(cell.text) == "w"
            absent = ~numeric
            absent[absent] = np.isin(texts[absent], _ABSENT)
            absent |= texts == b"999.000"
            regular &= numeric | absent
            nonzero |= positive | absent
            self._columns[column] = Column(texts, starts, ~absent)
        self.regular = np.zeros(len(lines), bool)
        self.regular[self._index[regular & nonzero]] = True

    def chunk(self, count: int) -> Chunk:
        """Return the regular rows among the first `count` lines."""
        rows = np.flatnonzero(self.regular[self._index] & (self._index < count))
        columns = {k: Column(c[0][rows], c[1][rows], c[2][rows]) for k, c in self._columns.items()}
        return Chunk(self._lines[rows], columns)

    def _column(self, field: int) -> tuple[Texts, NDArray[np.int32], Flags, Flags]:
        """Return a field's cells, where they start, which are numbers, and which are not zero."""
        start, end = self._starts[self._first + field], self._ends[self._first + field]
        for _ in range(_WIDEST):
            left, right = (_is_padding(self._codes[at]) & (start < end) for at in (start, end - 1))
            if not (left.any() or right.any()):
                break
            start = start + left
            end = np.maximum(end - right, start)
        length = end - start
        width = int(np.clip(length.max(initial=1), 1, _WIDEST))
        codes = np.lib.stride_tricks.sliding_window_view(self._codes, width)[start]
        codes[np.arange(width) >= length[:, None]] = 0
        nonzero = np.logical_or.reduce((codes > ord("0")) & (codes <= ord("9")), axis=1)
        numeric = _NUMERIC[codes].all(axis=1) & (nonzero | (codes == ord("0")).any(axis=1))
        texts = codes.view(f"S{width}").ravel()
        return (
            texts,
            (start - self._origins).astype(np.int32),
            numeric & (length <= width),
            nonzero,
        )


def _is_padding(codes: Codes) -> Flags:
    return np.asarray((codes == ord(" ")) | (codes == ord('"')))


def _fields(codes: Codes, line_ends: Indices, delimiter: str) -> tuple[Indices, Indices]:
    """Return where every field starts and ends."""
    if not delimiter:
        edges = np.flatnonzero(np.diff(codes > ord(" "), prepend=False))
        return edges[0::2], edges[1::2]
    ends = np.flatnonzero((codes == ord(delimiter)) | (codes == ord("\n")))
    if (quotes := np.flatnonzero(codes == ord('"'))).size:
        before_line = np.searchsorted(quotes, np.concatenate([[0], line_ends]))
        inside = (np.searchsorted(quotes, ends) - before_line[np.searchsorted(line_ends, ends)]) % 2
        ends = ends[(inside == 0) | (codes[ends] == ord("\n"))]
    return np.concatenate([[0], ends[:-1] + 1]), ends
