"""From a body to its grids: which lines above it are headings, and the ways to cut it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from ..numerals import is_probability
from .aligned import aligned
from .bodies import Body, is_row, known_in
from .delimited import delimited
from .fields import Cell, is_prompt, is_value, pieces
from .grid import EMPTY, Grid, Known, Row
from .lines import Line, turns_page
from .ordered import ordered

_MOST_HEADINGS = 5  # lines
_MOST_LABELS = 8  # lines between the headings and the first row
_LONGEST_CAPTION = 8  # lines
_REPORTS = re.compile(r"[a-z] [a-z].{0,200}[,;(] ?\w ?[=<] ?0?\.\d").search  # as a paragraph does
_NAMES_A_PART = re.compile(
    r"\s{0,80}[A-Za-z][A-Za-z ]{2,30}:(?: |$)"
).match  # as 'Response: y' does
_BRACKETED = re.compile(r"([^()\[\]]+?)\s*[(\[]([^()\[\]]+)[)\]]\W{0,3}")


def splits(body: Body) -> Iterator[Grid]:
    """Yield the ways to cut a body into columns, the likeliest first."""
    head, above = head_of(body)
    caption, notes = _caption(above, head), _notes(body.below)
    for grid in _cuts(body, head):
        grid.caption, grid.notes, grid.groups = caption, notes, body.groups
        yield _unbracketed(grid, body.known)


def _cuts(body: Body, head: Sequence[Line]) -> Iterator[Grid]:
    if body.delimiter:
        yield from delimited(body, head)
        if body.delimiter != "\t" or body.model.marked is not None:
            return
    elif "  " in body.model.text.strip() or any(line.text[:1] == " " for line in head):
        yield aligned(body, head)
    yield from ordered(body, head)


def head_of(body: Body) -> tuple[list[Line], list[Line]]:
    """Return the lines of the headings from the top down, and those above them nearest first."""
    above = list(takewhile(lambda line: not is_prompt(line.text), reversed(body.above)))
    written = [k for k, line in enumerate(above) if not line.blank][:_MOST_LABELS]
    written = list(takewhile(lambda k: _may_head(above[k], body, lowest=True), written))
    lowest = next((k for k in written if not _is_label(above[k], body)), None)
    if lowest is None:
        return [], list(reversed(body.above))
    head, top = [above[lowest]], lowest
    boxed = body.delimiter == "|"
    for k, line in enumerate(above[lowest + 1 :], lowest + 1):
        if line.blank and boxed and line.text.lstrip().startswith("|"):
            continue
        if line.blank and line.marked is not None and line.text.startswith("-"):
            continue
        if line.blank or len(head) == _MOST_HEADINGS or not _may_head(line, body, lowest=False):
            break
        head.append(line)
        top = k
    return head[::-1], list(reversed(body.above))[top + 1 :]


def _may_head(line: Line, body: Body, lowest: bool) -> bool:
    if (line.marked is None) != (body.model.marked is None):
        return False
    if (
        not line.delimiter
        and _NAMES_A_PART(line.text)
        and not (lowest and "  " in line.text.strip())
    ):
        return False
    if not lowest and (line.turns_page or body.delimiter not in line.text):
        return line.marked is not None
    if line.assigns and not (body.delimiter and body.delimiter in line.text):
        return "H0" in line.text.upper() or (lowest and len(line.cells) < 4)
    if is_row(line, body.known):  # a level may stand in an upper line
        return not lowest and line.kinds.count("w") > 2 * len(line.values)
    return not (
        line.kinds.endswith("d")
        and is_probability(line.cells[-1].text)
        and len(line.cells[-1].text) > 5
    )


def _is_label(line: Line, body: Body) -> bool:
    """Say whether a line only names the rows below it, or belongs to the top of a page."""
    if body.delimiter and (line.marked is not None or body.delimiter in line.text):
        cells = Line(line.number, line.text, body.delimiter, line.marked).cells
        numeric = [k for k, kind in enumerate(body.model.kinds) if kind == "d"]
        filled = [k for k, cell in enumerate(cells) if cell.text]
        return len(filled) < 2 and not (filled and filled[0] in numeric[-1:])
    if line.turns_page or line.assigns:
        return True
    decimals = [c for c in body.model.values if not c.text.isdecimal()] or body.model.values
    count = known_in(line, body.known)
    if line.cells and line.cells[-1].end < decimals[0].start and not body.delimiter:
        return count < 2
    few = len(line.parts) < 2 or 2 * len(line.parts) < len(body.model.cells) + 1
    return few and not count and len(pieces(line.text)) != len(body.model.cells)


def _caption(above: Sequence[Line], head: Sequence[Line]) -> list[str]:
    """Return the text above a table. A heading that is alone on its line may be a title too."""
    found: list[str] = []
    for line in [*(line for line in head[-2::-1] if len(line.parts) == 1), *above]:
        figures = "d" in line.kinds and 2 * len(line.values) >= len(line.parts) > 1
        sentence = line.assigns and len(line.parts) == 1 and _REPORTS(line.text)
        if len(found) == _LONGEST_CAPTION or (figures and not line.assigns) or sentence:
            break
        if not line.blank:
            found.append(line.text[:300])
        if is_prompt(line.text) or re.match(r"(?i)[\s*]{0,9}Table \w?\d", line.text):
            break
    return found


def _notes(below: Sequence[str]) -> list[str]:
    def is_text(line: str) -> bool:
        return not is_prompt(line) and (sum(map(is_value, pieces(line[:300]))) < 2 or "*" in line)

    written = (line for line in below if line.strip() and not turns_page(line))
    return [line[:300] for line in takewhile(is_text, written)][:_LONGEST_CAPTION]


def _unbracketed(grid: Grid, known: Known) -> Grid:
    """Make two columns of one that is headed 'A (B)', and has a number in brackets in its cells."""
    for k, stack in reversed(list(enumerate(grid.headings))):
        found = _BRACKETED.fullmatch(stack[-1]) if stack and grid.delimiter else None
        cells = (_BRACKETED.fullmatch(row.cells[k].text) for row in grid.rows)
        if found and known(found[1]) and known(found[2]) and any(cells):
            grid = _parted(grid, k, [(*stack[:-1], name) for name in found.groups()])
    return grid


def _parted(grid: Grid, column: int, headings: list[tuple[str, ...]]) -> Grid:
    def part(row: Row) -> Row:
        cell = row.cells[column]
        found = _BRACKETED.fullmatch(cell.text)
        two = (
            [Cell(cell.line, cell.start + found.start(k), found[k]) for k in (1, 2)]
            if found
            else []
        )
        return row._replace(
            cells=row.cells[:column] + (two or [cell, EMPTY]) + row.cells[column + 1 :]
        )

    return replace(
        grid,
        headings=grid.headings[:column] + headings + grid.headings[column + 1 :],
        rows=list(map(part, grid.rows)),
        cut=lambda line: part(grid.cut(line)),
    )
