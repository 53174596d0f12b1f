"""Tables that stand side by side on a sheet, as an analysis does beside its data."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from ..sources.blocks import Marked

SheetRow = tuple[int, str, Sequence[Marked] | None]  # its number, its line and its cells

_DEEPEST = 12


def islands(rows: Sequence[SheetRow], depth: int = 0) -> Iterator[SheetRow]:
    """Yield the rows of one table after those of another, each with only that table's cells."""
    for filled, group in groupby(rows, lambda row: bool(row[2])):
        run = list(group)
        gutter = _gutter(run) if filled and depth < _DEEPEST else 0
        if not gutter:
            yield from run
            continue
        sides = [[_side(row, gutter, right) for row in run] for right in (False, True)]
        # One that reaches the last row may go on in the next block, and so comes last.
        first, second = sides[::-1] if run[-1] is rows[-1] and not sides[1][-1][2] else sides
        yield from islands(first, depth + 1)
        yield run[0][0], "", None
        yield from islands(second, depth + 1)


def _gutter(run: list[SheetRow]) -> int:
    """Return the first empty column that has a table with rows of its own to its right."""
    spans = [[(c.column, c.column + c.columns) for c in cells or ()] for _, _, cells in run]
    used = {column for row in spans for start, end in row for column in range(start, end)}
    for gutter in sorted(column + 1 for column in used if column + 1 not in used)[:-1]:
        left = [row[0][0] < gutter for row in spans]
        right = [row[-1][0] > gutter for row in spans]
        apart = sum(a != b for a, b in zip(left, right, strict=True))
        if not (left[0] or left[1:3].count(True)) or (apart and not any(right[:2])):
            return gutter
        if apart > len(run) // 2:
            return gutter
    return 0


def _side(row: SheetRow, gutter: int, right: bool) -> SheetRow:
    number, line, cells = row
    cut = min((cell.start for cell in cells or () if cell.column > gutter), default=len(line))
    blanks = "".join(c if c == "\t" else " " for c in line[:cut])
    text = blanks + line[cut:] if right else line[:cut]
    return number, text, [cell for cell in cells or () if (cell.column > gutter) == right]
