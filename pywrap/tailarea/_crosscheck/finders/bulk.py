"""The regular rows of a long table, cut into cells thousands at a time."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ..claims import Claims, Flags, Indices, Texts
from .rows import Rows
from .splitting import NOT_AVAILABLE

Codes = NDArray[np.uint8]

_WIDEST = 40  # characters of a cell
_NUMERIC = np.zeros(256, bool)
_NUMERIC[list(b"\0+-.,<0123456789EeDd")] = True
_ANY_TEXT = ("tail", "tab", "diff")


class Bulk:
    """Some lines of a table. Those that are not `regular` must be read one by one."""

    def __init__(self, rows: Rows, numbers: Sequence[int], lines: Sequence[str]) -> None:
        self._rows = rows
        layout = rows.header.layout
        # One byte for each character, so that an index is the same in both.
        text = "\n".join(lines) + "\n" + " " * _WIDEST
        self._codes = np.frombuffer(text.encode("ascii", "replace"), np.uint8)
        ends = np.flatnonzero(self._codes == ord("\n"))
        self._starts, self._ends = _fields(self._codes, ends, layout.delimiter)
        after = np.searchsorted(self._starts, ends, "right")
        self._index = np.flatnonzero(np.diff(after, prepend=0) == len(layout.names))
        self._first = after[self._index] - len(layout.names)
        self._origins = np.concatenate([[0], ends[:-1] + 1])[self._index]
        self._lines = np.array(numbers, np.int32)[self._index]
        needed = {k for result in rows.results for k in result.columns.values()}
        self._cells = {k: self._column(k) for k in needed}
        self._printed = []
        regular = np.ones(len(self._index), bool)
        absent = [word.encode() for word in NOT_AVAILABLE] + [b""] * (not rows.strict)
        for result in rows.results:
            cells = {role: self._cells[k] for role, k in result.columns.items()}
            whole = np.all([c[2] for role, c in cells.items() if role not in _ANY_TEXT], axis=0)
            self._printed.append(whole)
            regular[~whole] &= np.isin(cells["p"][0][~whole], absent)
            if "x" in cells:  # a row of zeros comes from a blank card
                regular &= ~(whole & cells["p"][3] & cells["x"][3])
        self.regular = np.zeros(len(lines), bool)
        self.regular[self._index[regular]] = True

    def enter(self, count: int) -> None:
        """Enter the regular rows among the first `count` lines."""
        chosen = self.regular[self._index] & (self._index < count)
        self._rows.count += int(chosen.sum())
        for result, printed in zip(self._rows.results, self._printed, strict=True):
            if (rows := np.flatnonzero(chosen & printed)).size:
                cells = {role: self._cells[k][0][rows] for role, k in result.columns.items()}
                for role, text in result.constants.items():
                    cells[role] = np.full(len(rows), text.encode())
                starts = self._cells[result.columns["p"]][1][rows]
                self._rows.table(result).extend(Claims(self._lines[rows], starts, cells))

    def _column(self, column: int) -> tuple[Texts, NDArray[np.int32], Flags, Flags]:
        """Return a column's cells, where they start, which are numbers, and which are zero."""
        start, end = self._starts[self._first + column], self._ends[self._first + column]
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
            ~nonzero,
        )


def _is_padding(codes: Codes) -> Flags:
    return np.asarray((codes == ord(" ")) | (codes == ord('"')))


def _fields(codes: Codes, line_ends: Indices, delimiter: str | None) -> tuple[Indices, Indices]:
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
