"""The signs of a PDF, known by their shapes.

The symbol fonts of many publishers give `b`, `5` or a control code for `<` or `=`, and no two
agree. But the glyph is still drawn as the sign, so it is rendered and looked at.
"""

import ctypes
from typing import Any

import numpy as np

_PIXELS = 48  # to the em
_SIZES = (3, 30)  # of type, in points
_MOST_PIXELS = 2**21  # of a rendered line
_MOST_GLYPHS = 1500  # to look at on one page
_AHEAD = 6  # characters within which a sign is followed by a digit
_NOTHING = np.zeros((0, 0), bool)
_TRUE = frozenset(map(ord, " =<>-_\u2010\u2013\u2014\u2212\u2264\u2265"))


class Signs:
    """Looks at the glyphs of a page that stand before a number, or have unusual codes."""

    def __init__(self, page: Any, text_page: Any) -> None:
        from pypdfium2 import raw

        self._raw, self._page, self._text = raw, page, text_page
        self._others: set[tuple[float, ...]] = set()  # the code and box of what is no sign
        self._looks = 0
        codes = (raw.FPDFText_GetUnicode(text_page.raw, k) for k in range(text_page.count_chars()))
        self._digits = bytes(48 <= code <= 57 for code in codes)

    def at(self, index: int, code: int, size: float) -> str:
        """Return the sign that a character is drawn as, unless it is none or its code says so."""
        before_number = 1 in self._digits[index + 1 : index + 1 + _AHEAD]
        if code in _TRUE or (32 < code < 127 and not before_number):
            return ""
        left, bottom, right, top = box = self._text.get_charbox(index)
        width, height = right - left, top - bottom
        key = code, round(width, 2), round(height, 2)
        if (
            key in self._others
            or self._looks == _MOST_GLYPHS
            or not _SIZES[0] < size < _SIZES[1]
            or not max(0.4 * size, 0.7 * height) < width < 0.9 * size
        ):
            return ""
        self._looks += 1
        sign = _sign(self._ink(index, box, _PIXELS / size))
        if not sign:
            self._others.add(key)
        return sign

    def _ink(self, index: int, box: tuple[float, ...], scale: float) -> np.ndarray:
        """Return where a glyph is dark."""
        raw = self._raw
        drawn = raw.FPDFText_GetTextObject(self._text.raw, index)
        # A stamped page is drawn within a form, which has coordinates of its own.
        outer, inner = raw.FS_MATRIX(), raw.FS_MATRIX()
        raw.FPDFText_GetMatrix(self._text.raw, index, outer)
        raw.FPDFPageObj_GetMatrix(drawn, inner)
        if not (outer.a > 0 and inner.a > 0):
            return _NOTHING
        zoom = outer.a / inner.a
        left, right = (inner.e + (x - outer.e) / zoom for x in box[::2])
        bottom, top = (inner.f + (y - outer.f) / zoom for y in box[1::2])
        scale *= zoom
        x0, y0, x1, y1 = bounds = [ctypes.c_float() for _ in range(4)]
        if not (
            raw.FPDFPageObj_GetBounds(drawn, *bounds)
            and (x1.value - x0.value + 1) * (y1.value - y0.value + 1) * scale**2 < _MOST_PIXELS
            and x0.value - 0.1 < left < right < x1.value + 0.1
            and y0.value - 0.1 < bottom < top < y1.value + 0.1
        ):
            return _NOTHING
        rows = round((y1.value - top) * scale), round((y1.value - bottom) * scale)
        columns = round((left - x0.value) * scale), round((right - x0.value) * scale)
        return _trimmed(self._opacity(drawn, scale)[_widened(*rows), _widened(*columns)] > 80)

    def _opacity(self, drawn: Any, scale: float) -> np.ndarray:
        """Render one text object alone, so that no picture is unpacked."""
        raw, page = self._raw, self._page
        bitmap = raw.FPDFTextObj_GetRenderedBitmap(page.pdf.raw, page.raw, drawn, scale)
        if not bitmap:
            return _NOTHING
        height, stride = raw.FPDFBitmap_GetHeight(bitmap), raw.FPDFBitmap_GetStride(bitmap)
        pixels = ctypes.string_at(raw.FPDFBitmap_GetBuffer(bitmap), height * stride)
        raw.FPDFBitmap_Destroy(bitmap)
        return np.frombuffer(pixels, np.uint8).reshape(height, stride)[:, 3::4]


def _widened(start: int, stop: int) -> slice:
    return slice(max(start - 1, 0), stop + 2)


def _trimmed(ink: np.ndarray) -> np.ndarray:
    rows, columns = np.nonzero(ink)
    return ink[min(rows) : max(rows) + 1, min(columns) : max(columns) + 1] if len(rows) else ink[:0]


def _sign(ink: np.ndarray) -> str:
    height, width = ink.shape
    if not height or width < 0.35 * _PIXELS:
        return ""
    filled = ink.mean(axis=1)
    rows = "".join("-" if share > 0.7 else " " if share < 0.03 else "x" for share in filled)
    if "x" not in rows:
        bars = len(rows.split())
        return "=" if bars == 2 else "\u2212" if bars == 1 and 5 * height < width else ""
    if rows.endswith("-") and (above := rows.rstrip("-")).endswith(" "):
        return {"<": "\u2264", ">": "\u2265"}.get(_angle(_trimmed(ink[: len(above)])), "")
    return _angle(ink)


def _angle(ink: np.ndarray) -> str:
    """Return '<' or '>' if the ink is two straight strokes that meet halfway up one side."""
    for sign, turned in ("<", ink), (">", ink[:, ::-1]):
        height, width = turned.shape
        rows, columns = np.nonzero(turned)
        along, rise = (columns + 0.5) / width, 2 * (rows + 0.5) / height - 1
        reach = [along[side].max(initial=0) for side in (rise < -0.6, rise > 0.6)]
        if 2 * height > width and min(reach) > 0.9 and max(abs(abs(rise) - 0.9 * along)) < 0.35:
            return sign
    return ""
