"""Lines as one run of plain text, which remembers where each character was printed.

In a flow, white space comes singly: a blank, a line end, or a form feed between paragraphs.
Markup is gone, and every dash is a hyphen. Superscripts and control characters stay.
"""

import re
import unicodedata
from bisect import bisect
from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from ..results import Line, Spot
from .interruptions import GONE, without_line_numbers, without_margins

_STYLED = (*range(0x1D400, 0x1D800), *range(0xFF01, 0xFF5F), *range(0x2080, 0x209D), 0x210E)
_SPACES = "\t\v\r\x85\xa0\u2028\u2029\u202f\u205f\u2060\u3000\ufeff"
_PLAIN = (
    {code: plain for code in _STYLED if len(plain := unicodedata.normalize("NFKC", chr(code))) == 1}
    | dict.fromkeys([*map(ord, _SPACES + "*_${}`"), *range(0x2000, 0x2010)], " ")
    | dict.fromkeys([*range(0x2010, 0x2016), 0x2212, 0x2D7, 0xFE63, 0xFE58], "-")
    | dict.fromkeys(map(ord, "\u2264\u2266\u2a7d\u226a\ufe64\u2039\u02c2"), "<")
    | dict.fromkeys(map(ord, "\u2265\u2267\u2a7e\u226b\ufe65\u203a\u02c3"), ">")
    | dict.fromkeys(map(ord, "\u03a7\u1d61\uab53\uf063\u05d0\u03f0\u0445\u0425"), "χ")
    | {0xAD: GONE, 0x2019: "'", 0x2032: "'", 0x440: "p", 0x420: "P", 0xFE66: "="}
    | {0x2329: "<", 0x3008: "<", 0x232A: ">", 0x3009: ">", ord("~"): "≈"}
)

_COMMANDS = {"chi": "χ", "eta": "η", "times": "x", "cdot": "x", "approx": "≈", "%": "%"}
_COMMANDS |= dict.fromkeys(["lt", "le", "leq", "leqslant", "ll", "textless", "<"], "<")
_COMMANDS |= dict.fromkeys(["gt", "ge", "geq", "geqslant", "gg", "textgreater", ">"], ">")
_COMMANDS |= {name: name for name in ("[", "]", "beta", "omega", "phi", "rho", "epsilon")}
_MARKUP = re.compile(
    r"\\([A-Za-z]{2,20}|[,;:!%<>\[\]()])|&([a-z]{2,6});|</?(?:i|b|em|strong|su[bp])>|\{,\}"
    r"|(?<![pP] )~|~(?! )|\|(?=[tzrZ][|(])|(?<=[tzrZ)])\|(?= ?[=<>(])|(?<=\n)> (?=[A-Za-z(])"
)
# The Mathematical Pi fonts of many journals number their glyphs. Extractors print the name, or the
# character with that number, or with its last four digits.
_PI = {11002: "-", 11003: "x", 11005: "=", 11021: "<", 11022: ">", 11349: "<", 11350: ">"}
_PI |= {9257: "η", 9273: "χ"}
_MISREAD = {
    form: sign for n, sign in _PI.items() for form in (f"/H{n}", chr(n), chr(n % 10_000))
} | {"À": "-", "Â": "x"}
_ANY_MISREAD = re.compile("|".join(f + r"(?= ?\.?\d)" * (f in "ÀÂ") for f in _MISREAD))

_WORDS = r"(?:\b[a-z]{2,20},? ){2}"
_SIDE_BY_SIDE = re.compile(
    rf"{_WORDS}(?:\S{{1,20}} ){{0,12}} {{2,80}}(?:\S{{1,20}} ){{0,12}}{_WORDS}"
)
_ADDRESS = re.compile(r"(?:https?://|\b10\.\d{4,9}/)\S{0,300}[^\s.,;)\]]")  # or a DOI
_BETWEEN_DIGITS = re.compile(r"(?<=\d) +(?=[\d.])")
_NEAR = 30  # lines
_HYPHENATED = re.compile(r"-\n(?<=[a-z]{2}..)(?=[a-z]{2})", re.DOTALL)
_WHITE = re.compile(r"[ \n\f][ \n\f\0]+")


class Flow:
    """The plain text of some consecutive lines."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self._lines = lines
        self._starts = [0, *accumulate(len(text) + 1 for _, text in lines)]
        self._printed = "\n".join(text for _, text in lines)
        text = _ANY_MISREAD.sub(lambda m: _MISREAD[m[0]].ljust(len(m[0]), GONE), self._printed)
        text = _ADDRESS.sub(lambda found: "URL".ljust(len(found[0]), GONE), text)
        text = _MARKUP.sub(_unmarked, text).translate(_PLAIN)
        text = without_margins(without_line_numbers(text))
        text = _BETWEEN_DIGITS.sub(self._parted, text)
        text = _WHITE.sub(_single, _HYPHENATED.sub(GONE * 2, text))
        codes = np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.uint32)
        self._origins = np.flatnonzero(codes)
        self.text = text.replace(GONE, "")

    def _parted(self, gap: re.Match[str]) -> str:
        """End the line between the numbers of two cells, lest they seem one that is spaced out."""
        printed = self._printed[gap.start() : gap.end()]
        wide = printed.isspace() and (len(printed) > 1 or printed == "\t")
        return "\n".ljust(len(printed), GONE) if wide else gap[0]

    def spot(self, start: int, end: int, anchor: int) -> Spot:
        """Return what was printed for `text[start:end]`, on the line that holds `anchor`."""
        index = bisect(self._starts, self._origins[anchor]) - 1
        number, line = self._lines[index]
        first = max(int(self._origins[start]) - self._starts[index], 0)
        printed = line[first : int(self._origins[end - 1]) + 1 - self._starts[index]]
        return Spot(number, first + len(printed) - len(printed.lstrip()), printed.strip())

    def crosses_columns(self, start: int, end: int) -> bool:
        """Say whether `text[start:end]` leaves its line where lines hold two columns of prose."""
        first, last = int(self._origins[start]), int(self._origins[end - 1])
        if not re.search("\n|   ", self._printed[first:last]):
            return False
        index = bisect(self._starts, first)
        near = self._lines[max(index - _NEAR, 0) : index + _NEAR]
        return sum(bool(_SIDE_BY_SIDE.search(text, 0, 300)) for _, text in near) > 1

    def mended(self, start: int, end: int) -> dict[str, str]:
        """Return what stood for a sign in `text[start:end]`, and how each was read."""
        span = int(self._origins[start]), int(self._origins[end - 1]) + 1
        return {form: _MISREAD[form] for form in _ANY_MISREAD.findall(self._printed, *span)}

    def printed_around(self, index: int, reach: int) -> tuple[str, str]:
        """Return what was printed just before and just after one character, markup and all."""
        origin = int(self._origins[index])
        before = self._printed[max(origin - reach, 0) : origin]
        return before, self._printed[origin + 1 : origin + 1 + reach]


def _unmarked(found: re.Match[str]) -> str:
    plain = "," if found[0] == "{,}" else _COMMANDS.get(found[1] or found[2], " ")
    return plain.ljust(len(found[0]), GONE)


def _single(found: re.Match[str]) -> str:
    breaks = found[0].count("\n")
    return (" ", "\n", "\f")[min(breaks, 2)].ljust(len(found[0]), GONE)
