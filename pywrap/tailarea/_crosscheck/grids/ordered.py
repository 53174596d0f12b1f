"""The columns of a listing that does not line up: the nth heading is that of the nth field."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache

from .bodies import Body
from .fields import Cell, kind_of, uncontrolled, words
from .grid import EMPTY, Grid, Known, Row, joined
from .lines import Line

_LONGEST_HEADING = 6  # words
_MOST_WORDS = 60  # of a header whose words may need grouping


def ordered(body: Body, head: Sequence[Line]) -> Iterator[Grid]:
    """Yield a split for each number of columns that the rows and the header allow."""
    line = head[-1].text if head else ""
    header = tuple(words(uncontrolled(line)))
    marks = len(header) == len(words(body.model.text, marks=True))
    found = [_fields(row, marks) for row in body.lines]
    counts = Counter(len(kinds) - _label(kinds) for _, kinds in found[:200])
    tails = dict.fromkeys([max(counts, key=lambda k: (counts[k], k)), max(counts)])
    shapes: dict[tuple[int, bool], None] = {}  # a number of headings, and whether labels lack one
    for tail in tails:
        kinds = next(kinds for _, kinds in found if len(kinds) - _label(kinds) == tail)
        remark = len(kinds) - len(kinds.rstrip("w-"))
        for less in dict.fromkeys([0, remark]):
            shapes[len(kinds) - less, False] = None
            if _label(kinds) and 4 * sum(bool(_label(k)) for _, k in found) > len(found):
                shapes |= {(tail - less, True): None, (tail - less + 1, False): None}
            elif tail > 2 and 2 * counts[tail] > counts.total():  # the rows may be numbered
                shapes[tail - less - 1, True] = None
    for count, unheaded in shapes:
        names = [name.text for name in grouped(header, count, body.known)] if head else [""] * count
        if len(names) + unheaded > 1 and names and (head or not unheaded):
            headings = [()] * unheaded + [(name,) * bool(name) for name in names]
            yield _grid(body, head, headings, found, marks, unheaded)


def _fields(line: Line, marks: bool) -> tuple[list[Cell], str]:
    plain = not line.delimiter and not (marks and " + " in line.text)
    cells = line.cells if plain else words(line.text, line.number, marks)
    if len(cells) > 2 and cells[-1].text == "." and kind_of(cells[-2].text) == "d":
        cells = cells[:-1]  # a mark of significance
    return cells, "".join([kind_of(cell.text) for cell in cells])


def _label(kinds: str) -> int:
    """Count the fields of a row's label, which may have a number before it."""
    found = re.match(r"i?[w-]*w", kinds)
    return found.end() if found else 0


def _grid(
    body: Body,
    head: Sequence[Line],
    headings: list[tuple[str, ...]],
    found: list[tuple[list[Cell], str]],
    marks: bool,
    unheaded: bool,
) -> Grid:
    width = len(headings)
    labelled = unheaded or 2 * sum(kinds[:1] == "w" for _, kinds in found) > len(found)
    numbered = unheaded and all(kinds[:1] == "i" for _, kinds in found)
    worded_end = any(len(kinds) == width and kinds.endswith("w") for _, kinds in found[:50])

    def cut(line: Line, fields: tuple[list[Cell], str] | None = None) -> Row:
        cells, kinds = fields or _fields(line, marks)
        if len(cells) > width and "-" in kinds:  # a lone point marks significance
            cells = [cell for cell in cells if cell.text != "."]
            kinds = "".join([kind_of(cell.text) for cell in cells])
        label = _label(kinds)
        if len(cells) > width and not worded_end and len(kinds.rstrip("w")) >= width - unheaded:
            cells = cells[: len(kinds.rstrip("w"))]  # a remark follows the row
        if len(cells) == width + 1 and cells[0].text in "01+" and not (cells[0].start or labelled):
            cells = cells[1:]  # carriage control
        if (
            labelled
            and (len(cells) - label < width - 1 or not label)
            and len(cells) < width + label
        ):
            label = label or int(len(cells) == width or numbered)
            if len(cells) != width or kinds[label - 1 : label] != "w" or unheaded or label < 2:
                short = len(cells) - label < width - 1
                cells = [joined(cells[:label]), *cells[label:], *[EMPTY] * width][:width]
                return Row(line, cells, len(kinds) * short)
        if len(cells) == width:
            return Row(line, cells)
        if len(cells) > width and labelled:
            return Row(line, [joined(cells[: 1 - width]), *cells[1 - width :]])
        return Row(line, [EMPTY] * width, len(cells))

    rows = list(map(cut, body.lines, found))
    plain = all(" " not in name or body.known(name) for stack in headings[1:] for name in stack)
    return Grid(headings, rows, cut, head, sure=plain, by_order=True)


@lru_cache(maxsize=256)
def grouped(header: tuple[Cell, ...], count: int, known: Known) -> list[Cell]:
    """Group a header's words into so many headings, with as many words as can be in known ones."""
    if len(header) == count:
        return list(header)
    if not 1 < count < len(header) <= _MOST_WORDS:
        return []
    # By how many words and headings have been used: the best score, and those headings.
    best: dict[tuple[int, int], tuple[float, list[Cell]]] = {(0, 0): (0, [])}
    for end in range(1, len(header) + 1):
        for start in range(end - 1, max(end - _LONGEST_HEADING, 0) - 1, -1):
            if start < end - 1 and header[start + 1].start - header[start].end > 1:
                break
            name = joined(header[start:end])
            gain = end - start if known(name.text) else (start + 1 - end) / 2
            for used in range(min(start, count - 1) + 1):
                if (start, used) in best:
                    score, names = best[start, used]
                    if score + gain > best.get((end, used + 1), (-_MOST_WORDS,))[0]:
                        best[end, used + 1] = score + gain, [*names, name]
    return best.get((len(header), count), (0, []))[1]
