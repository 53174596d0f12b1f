"""From the glyphs of a page to pieces of text: lines of prose, and cells of tables."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median_high
from typing import NamedTuple

from .writing import Script, styled

# Distances are in ems.
_WORD_GAP = 0.13
_CELL_GAP = 0.75
_LOOSEST_SPACE = 2.0  # of a justified line
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl"})


class Glyph(NamedTuple):
    """One character, in points on a page that is turned to read it, with y going down."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    turn: int  # in right angles


class Piece(NamedTuple):
    """Text on one baseline, with no wide gap in it."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    turn: int
    pitch: float  # the width of every character, if the font is that of a typewriter; or 0


def pieces(glyphs: Sequence[Glyph]) -> list[Piece]:
    """Return the pieces of a page, in the order in which they are drawn."""
    return [piece for run in _runs(glyphs) for piece in _pieces(run)]


def _runs(glyphs: Sequence[Glyph]) -> Iterator[list[Glyph]]:
    """Yield the glyphs that are drawn one after another along a line."""
    run: list[Glyph] = []
    body = None  # the last glyph of the run that is no superscript or subscript
    for glyph in glyphs:
        if glyph.text == " ":
            continue
        if body:
            size = max(body.size, glyph.size)
            near = glyph.left - run[-1].right < _CELL_GAP * size
            if (
                glyph.turn != body.turn
                or abs(glyph.baseline - body.baseline) > (0.6 if near else 0.25) * size
                or glyph.left < run[-1].left - 2 * size
            ):
                yield run
                run, body = [], None
        run.append(glyph)
        if not body or glyph.size > 0.9 * body.size:
            body = glyph
    if run:
        yield run


def _pieces(run: list[Glyph]) -> Iterator[Piece]:
    size = sorted(glyph.size for glyph in run)[len(run) * 4 // 5]
    baseline = median_high(glyph.baseline for glyph in run if glyph.size > 0.9 * size)
    pitch = _pitch(run)
    gaps = [(second.left - first.right) / size for first, second in pairwise(run)]
    cell_gap = _cell_gap(run, gaps, pitch / size)
    texts, left = list[str](), run[0].left
    for glyph, following, gap in zip(run, [*run[1:], run[-1]], [*gaps, cell_gap], strict=True):
        texts.append(styled(glyph.text, _script(glyph, baseline, size)))
        if gap >= cell_gap:
            # PDFium gives a character beyond U+FFFF as two halves.
            text = "".join(texts).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            text = text.translate(_LIGATURES)
            yield Piece(text, left, glyph.right, baseline, size, glyph.turn, pitch)
            texts, left = [], following.left
        elif gap > _WORD_GAP:
            texts.append(" ")


def _pitch(run: list[Glyph]) -> float:
    widths = sorted(glyph.right - glyph.left for glyph in run)
    width = widths[len(widths) // 2]
    even = widths[0] > 0.9 * width and widths[len(widths) * 4 // 5] < 1.05 * width
    return width if even and not all(glyph.text.isdigit() for glyph in run) else 0


def _cell_gap(run: list[Glyph], gaps: list[float], pitch: float) -> float:
    """Return the least gap that parts cells. The spaces of a justified line can be as wide."""
    if pitch:
        return 1.5 * pitch
    spaces = sorted(gap for gap in gaps if gap > _WORD_GAP)
    if len(spaces) < 3 or 2 * sum(glyph.text.islower() for glyph in run) < len(run):
        return _CELL_GAP
    loose = spaces[len(spaces) // 2]
    even = loose < _LOOSEST_SPACE and spaces[len(spaces) // 4] > 0.8 * loose
    return max(_CELL_GAP, 2.2 * loose) if even else _CELL_GAP


def _script(glyph: Glyph, baseline: float, size: float) -> Script:
    rise = (baseline - glyph.baseline) / size if glyph.size < 0.9 * size else 0
    return "super" if rise > 0.15 else "sub" if rise < -0.06 else ""
