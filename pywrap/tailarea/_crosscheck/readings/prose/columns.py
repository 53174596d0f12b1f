"""A table whose rows spell out their tests, as `t(58) = 0.75`, and have the p in a column."""

import re
from collections.abc import Iterable, Iterator

from ..results import Line
from .probabilities import P_CELL

_EDGE = re.compile(r"[\t|][\t| ]*|  [\t| ]*")
_P_HEADING = re.compile(r"(?i)[*_]?(?:p[*_]?(?:[ -]?values?)?|sig\.?)[*_ᵃᵇᶜᵈ]{0,2} ?")
_P_VALUE = re.compile(r"[<>≤≥]? ?(?:[01]?[.,·]\d|n\.?s\b|NS\b)")
_ROWS = 60  # the most lines from the heading


def labelled(lines: Iterable[Line]) -> Iterator[Line]:
    """Yield the lines, with a label in place of the character before each such p."""
    place = rows = 0  # the p's column is counted from the right, because a row may lack a name
    for number, text in lines:
        rows -= 1
        if not _EDGE.search(text):
            yield number, text
            continue
        edges = list(_EDGE.finditer(text.rstrip("\t| ")))
        ends = [*(edge.start() for edge in edges), len(text.rstrip("\t| "))][1:]
        headed = [
            len(edges) - index
            for index, (edge, end) in enumerate(zip(edges, ends, strict=True))
            if _P_HEADING.fullmatch(text, edge.end(), end)
        ]
        if headed:
            place, rows = headed[-1], _ROWS if len(headed) == 1 else 0
        elif rows > 0 and len(edges) >= place:
            start = edges[-place].end()
            if "=" in text[:start] and _P_VALUE.match(text, start):
                text = text[: start - 1] + P_CELL + text[start:]
        yield number, text
