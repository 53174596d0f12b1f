"""From the glyphs of a page to pieces of text: lines of prose, and cells of tables."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median_high
from typing import NamedTuple

from .writing import Script, styled

# Distances are in ems.
_WORD_GAP = 0.13
_TIGHT_GAP = 0.22
_CELL_GAP = 0.75
_LOOSEST_SPACE = 2.0  # of a justified line
_TWO_NUMBERS = re.compile("[0-9][-0-9.<\u2212]")
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl"})


class Glyph(NamedTuple):
    """One character, in points on a page that is turned to read it, with y going down."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    turn: int  # in right angles
    spaced: bool = False  # a space is drawn after it


class Piece(NamedTuple):
    """Text on one baseline, with no wide gap in it."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    turn: int
    pitch: float  # the width of every character, if the font is that of a typewriter; or 0


def pieces(glyphs: Sequence[Glyph], recognised: bool) -> list[Piece]:
    """Return the pieces of a page, in the order in which they are drawn.

    Text that was `recognised` by OCR has its words only roughly in place.
    """
    inked = [
        glyph._replace(spaced=True) if following.text == " " else glyph
        for glyph, following in pairwise([*glyphs, *glyphs[-1:]])
        if glyph.text != " "
    ]
    return [piece for run in _runs(_sized(inked)) for piece in _pieces(run, recognised)]


def _sized(glyphs: list[Glyph]) -> list[Glyph]:
    """Guess the size from the widths, where bitmap fonts state theirs in a unit of their own."""
    wrong = [
        glyph.right - glyph.left for glyph in glyphs if glyph.right - glyph.left > 1.5 * glyph.size
    ]
    if 2 * len(wrong) <= len(glyphs):
        return glyphs
    size = 2.1 * median_high(wrong)
    return [glyph._replace(size=size) for glyph in glyphs]


def _runs(glyphs: Sequence[Glyph]) -> Iterator[list[Glyph]]:
    """Yield the glyphs that are drawn one after another along a line."""
    run: list[Glyph] = []
    body = None  # the last glyph of the run that is no superscript or subscript
    for glyph in glyphs:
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


def _pieces(run: list[Glyph], recognised: bool) -> Iterator[Piece]:
    size = sorted(glyph.size for glyph in run)[len(run) * 4 // 5]
    baseline = median_high(glyph.baseline for glyph in run if glyph.size > 0.9 * size)
    pitch = _pitch(run)
    gaps = [(second.left - first.right) / size for first, second in pairwise(run)]
    cell_gap = 1.5 * pitch / size if pitch else _cell_gap(run, gaps)
    cell_gap = _LOOSEST_SPACE if recognised and _is_wordy(run) else cell_gap
    figures = not pitch and not _is_wordy(run)  # of a table, which may be closer than words
    texts, left = list[str](), run[0].left
    for glyph, following, gap in zip(run, [*run[1:], run[-1]], [*gaps, cell_gap], strict=True):
        texts.append(styled(glyph.text, _script(glyph, baseline, size)))
        tight = figures and gap > _TIGHT_GAP and _TWO_NUMBERS.match(glyph.text + following.text)
        if gap >= cell_gap or tight:
            # PDFium gives a character beyond U+FFFF as two halves.
            text = "".join(texts).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            text = text.translate(_LIGATURES)
            yield Piece(text, left, glyph.right, baseline, size, glyph.turn, pitch)
            texts, left = [], following.left
        elif gap > _WORD_GAP or glyph.spaced:
            texts.append(" ")


def _pitch(run: list[Glyph]) -> float:
    widths = sorted(glyph.right - glyph.left for glyph in run)
    width = widths[len(widths) // 2]
    even = widths[0] > 0.9 * width and widths[len(widths) * 4 // 5] < 1.05 * width
    return width if even and not all(glyph.text.isdigit() for glyph in run) else 0


def _cell_gap(run: list[Glyph], gaps: list[float]) -> float:
    """Return the least gap that parts cells. The spaces of a justified line can be as wide."""
    spaces = sorted(gap for gap in gaps if gap > _WORD_GAP)
    if len(spaces) < 3 or not _is_wordy(run):
        return _CELL_GAP
    loose = spaces[len(spaces) // 2]
    even = sum(abs(space - loose) < 0.05 * loose for space in spaces)
    justified = loose < _LOOSEST_SPACE and even > max(2, len(spaces) / 2)
    return max(_CELL_GAP, 2.2 * loose) if justified else _CELL_GAP


def _is_wordy(run: list[Glyph]) -> bool:
    letters = sum(glyph.text.islower() for glyph in run)
    return 2 * letters >= len(run) or any(glyph.text == "=" for glyph in run)


def _script(glyph: Glyph, baseline: float, size: float) -> Script:
    rise = (baseline - glyph.baseline) / size if glyph.size < 0.9 * size else 0
    return "super" if rise > 0.15 else "sub" if rise < -0.06 else ""
