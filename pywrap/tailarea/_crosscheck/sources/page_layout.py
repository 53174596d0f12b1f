"""From the pieces of text on a page to lines in reading order, with tables in columns.

Most programs draw a page in reading order, so that order is kept, with two repairs. A table that
is drawn cell by cell or column by column is put back into rows. Columns of prose that are drawn
across the page are read one after the other.
"""

import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from statistics import median

from .glyphs import Piece

Row = list[Piece]

_NARROW = 0.45  # ems to a character, so that text seldom runs past where it ends on the page
_WIDEST = 1000  # characters
_WORD = re.compile(r"[^\W\d]{2,}|[=<>]")


def page_lines(pieces: Sequence[Piece]) -> list[str]:
    """Return the lines of a page."""
    lines: list[str] = []
    for region in _regions(pieces):
        for rows in _columns(_rows(region)):
            lines += _lines(rows)
    return lines


def _is_prose(piece: Piece) -> bool:
    return piece.right - piece.left > 10 * piece.size and len(_WORD.findall(piece.text)) > 3


def _descents(pieces: Sequence[Piece]) -> Iterator[list[Piece]]:
    """Yield the runs of pieces that are drawn down the page."""
    start = 0
    for index, (first, second) in enumerate(pairwise(pieces), 1):
        if second.turn != first.turn or second.baseline < first.baseline - 0.4 * second.size:
            yield list(pieces[start:index])
            start = index
    if pieces:
        yield list(pieces[start:])


def _regions(pieces: Sequence[Piece]) -> Iterator[list[Piece]]:
    """Yield the parts of a page that are each read from top to bottom."""
    region: list[Piece] = []
    prose: list[float] = []  # the baselines of the region's prose, in order
    for run in _descents(pieces):
        if region:
            last, top = region[-1], run[0].baseline - run[0].size
            beside = sum(_is_prose(p) for p in run if p.baseline < last.baseline + last.size)
            beside += len(prose) - bisect(prose, top)
            if run[0].turn != last.turn or beside > 2 or run[0].left < last.left:
                yield region
                region, prose = [], []
        region += run
        prose += (piece.baseline for piece in run if _is_prose(piece))
        prose.sort()
    if region:
        yield region


def _rows(region: list[Piece]) -> list[Row]:
    rows: list[Row] = []
    for piece in sorted(region, key=lambda piece: piece.baseline):
        if not rows or piece.baseline - rows[-1][0].baseline > 0.4 * piece.size:
            rows.append([])
        rows[-1].append(piece)
    return [sorted(row, key=lambda piece: piece.left) for row in rows]


def _columns(rows: list[Row], depth: int = 3) -> Iterator[list[Row]]:
    """Part rows that hold prose side by side, wherever nothing crosses the gutter."""
    edges = Counter(
        round(second.left)
        for row in rows
        for first, second in pairwise(row)
        if _is_prose(first) and _is_prose(second)
    )
    if not depth or max(edges.values(), default=0) < 3:
        yield rows
        return
    gutter = edges.most_common(1)[0][0] - 2
    for crossed, group in groupby(rows, lambda row: any(p.left < gutter < p.right for p in row)):
        band = list(group)
        if crossed or not any(_is_prose(piece) for row in band for piece in row):
            yield band
            continue
        for right in False, True:
            side = [[piece for piece in row if (piece.left >= gutter) == right] for row in band]
            if any(side):
                yield from _columns([row for row in side if row], depth - 1)


def _lines(rows: list[Row]) -> Iterator[str]:
    """Yield a line for each row, and an empty one wherever the page leaves room."""
    cells = [piece for row in rows if len(row) > 1 for piece in row] or rows[0]
    margin = min(row[0].left for row in rows)
    narrow = _NARROW * median(piece.size for piece in cells)
    steps = [below[0].baseline - above[0].baseline for above, below in pairwise(rows)]
    for index, row in enumerate(rows):
        aligned = row[0].pitch or any(len(near) > 1 for near in rows[max(index - 1, 0) : index + 2])
        yield _line(row, margin, narrow) if aligned else row[0].text
        if index == len(steps) or steps[index] > 1.7 * max(
            min(steps[max(index - 2, 0) : index + 3]), row[0].size
        ):
            yield ""


def _line(row: Row, margin: float, narrow: float) -> str:
    if len(row) == 1 and _is_prose(row[0]) and not row[0].pitch:
        return row[0].text
    width = max(row[0].pitch if all(piece.pitch for piece in row) else narrow, narrow / 2)
    parts, length = [], 0
    for piece in row:
        column = min(round((piece.left - margin) / width), _WIDEST)
        parts.append(" " * max(column - length, 2 if length else 0) + piece.text)
        length += len(parts[-1])
    return "".join(parts)
