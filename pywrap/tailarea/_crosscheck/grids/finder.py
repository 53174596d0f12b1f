"""One pass over a file's records, which gives each body as it ends."""

import re
from collections import deque
from collections.abc import Iterable, Iterator

import numpy as np

from .bodies import Body, is_row
from .bulk import Bulk, Chunk
from .fields import delimiter_of, is_prompt, plain
from .grid import Grid, Known, Row
from .lines import Line
from .records import Join, Records

LONG = 1000  # rows, after which a body is given before it has ended

_ABOVE = 30  # lines
_BELOW = 10
_AHEAD = 4
_FEWEST_SPACED = 4  # lines that show a file to be double-spaced
_has_numbers = re.compile(r"\d[\s,;|.]-?\d|\d  ").search
_has_statement = re.compile(r"[=<>]|^[^\d]{12}.{0,200}[^\W\d]{4}\W{0,2}$").search


def _is_data(text: str) -> bool:
    return bool(_has_numbers(text)) and not _has_statement(text)


class Finder:
    """Finds the bodies. Every record that is not read in bulk is left in `passed`."""

    def __init__(self, records: Iterable[Records], known: Known) -> None:
        self.passed: list[tuple[int, str]] = []
        self.spacing: set[int] = set()  # the blank lines that only double-space the others
        self.joins: list[Join] = []
        self._source, self._known = iter(records), known
        self._held, self._at = Records([], [], []), 0
        self._recent: deque[Line] = deque(maxlen=_ABOVE)

    def bodies(self) -> Iterator[Body]:
        """Yield each body. The caller must read one that has not `ended` to its end."""
        while self._has_more():
            above = self._recent[-1].text if self._recent else ""
            line = self._line(None, above)
            if line and is_row(line, self._known):
                body = Body(list(self._recent), [line], self._known)
                self._pass(line)
                self.read_on(body, LONG)
                yield body
            else:
                self._pass(line)

    def read_on(self, body: Body, most: float = np.inf) -> None:
        """Read a body's rows one by one, until it ends or has so many."""
        while not body.ended and len(body.lines) < most:
            self._offer(body)

    def chunks(self, body: Body, grid: Grid, columns: Iterable[int]) -> Iterator[Chunk | Row]:
        """Yield the rest of a long table: some columns of its regular rows, and the other rows."""
        size, typical = LONG, max(grid.rows[-20:], key=lambda row: len(row.source.values))
        while self._has_more() and not body.ended:
            held, first = self._held, self._at
            stop = min(first + size, len(held.texts))
            bulk = Bulk(typical, columns, held.numbers[first:stop], held.texts[first:stop])
            for index in [*(first + np.flatnonzero(~bulk.regular)).tolist(), stop]:
                if index > self._at:
                    if body.interrupted:
                        break
                    body.go_on()
                    self._at = index
                if index == self._at < stop and self._offer(body, keep=False):
                    yield grid.cut(body.lines.pop())
                if body.ended or self._held is not held:
                    break
            done = self._at if self._held is held else stop
            yield bulk.chunk(done - first)
            size = 4 * size if done == stop else LONG
            while body.interrupted and not body.ended:
                if self._offer(body, keep=False):
                    yield grid.cut(body.lines.pop())

    def pass_over(self) -> Iterator[list[int]]:
        """Yield the line numbers of the rest of a long table, for as long as it is only numbers."""
        while self._has_more() and _is_data(self._held.texts[self._at]):
            first, texts = self._at, self._held.texts
            self._at = next(
                (k for k in range(first, len(texts)) if not _is_data(texts[k])), len(texts)
            )
            yield self._held.numbers[first : self._at]
        self.passed.append((self.passed[-1][0], ""))
        self._recent.clear()

    def _offer(self, body: Body, keep: bool = True) -> bool:
        """Give the next record to a body, and say whether it is a row."""
        line = self._line(body.delimiter) if self._has_more() else None
        taken = line is not None and body.take(line, self._ahead(body.delimiter))
        if taken:
            body.below.clear()
        if line is None or body.ended:
            body.ended = True
            body.below += self._held.texts[self._at : self._at + _BELOW]
        elif taken and not keep:
            self._at += 1
        else:
            body.below += [line.text] * (not taken)
            self._pass(line)
        return taken

    def _line(self, delimiter: str | None, above: str = "", ahead: int = 0) -> Line | None:
        """Return the next record, or None if it is a command."""
        numbers, texts, marked, _ = self._held
        at = self._at + ahead
        if at >= len(texts) or (marked[at] is None and is_prompt(texts[at])):
            return None
        text = plain(texts[at])
        delimiter = text and delimiter_of(text, above) if delimiter is None else delimiter
        return Line(numbers[at], text, delimiter, marked[at])

    def _ahead(self, delimiter: str) -> Iterator[Line]:
        for k in range(1, _AHEAD + 1):
            if not (line := self._line(delimiter, ahead=k)):
                return
            yield line

    def _pass(self, line: Line | None) -> None:
        number, text = self._held.numbers[self._at], self._held.texts[self._at]
        empty = line and line.blank and "=" not in text[len(line.text) :]
        self.passed.append((number, "" if empty else text))
        if line is None:
            self._recent.clear()
            self._recent.append(Line(number, text, ""))
        else:
            line.at = len(self.passed) - 1
            self._recent.append(line)
        self._at += 1

    def _has_more(self) -> bool:
        while self._at == len(self._held.texts):
            if (more := next(self._source, None)) is None:
                return False
            self.joins += more.joins
            self._held, self._at = self._single_spaced(more), 0
        return True

    def _single_spaced(self, records: Records) -> Records:
        texts = records.texts
        if len(texts) < 2 * _FEWEST_SPACED:
            return records
        for odd in (1, 0):
            if not any(map(str.strip, texts[odd::2])):
                self.spacing.update(records.numbers[odd::2])
                kept = slice(1 - odd, None, 2)
                return Records(records.numbers[kept], texts[kept], records.marked[kept])
        return records
