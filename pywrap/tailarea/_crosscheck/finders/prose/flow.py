"""Lines as one run of plain text, which remembers where each character was printed.

In a flow, white space comes singly: a blank, a line end, or a form feed between paragraphs.
Markup is gone, and every dash is a hyphen. Superscripts and control characters stay.
"""

import re
import unicodedata
from bisect import bisect
from collections.abc import Sequence
from itertools import accumulate, chain, groupby, takewhile

import numpy as np

from ..findings import Line, Spot

_GONE = "\0"  # stands for a deleted character until the end, so that indices hold

_STYLED = (*range(0x1D400, 0x1D800), *range(0xFF01, 0xFF5F), *range(0x2080, 0x209D), 0x210E)
_SPACES = "\t\v\r\x85\xa0\u2028\u2029\u202f\u205f\u2060\u3000\ufeff"
_PLAIN = (
    {code: plain for code in _STYLED if len(plain := unicodedata.normalize("NFKC", chr(code))) == 1}
    | dict.fromkeys([*map(ord, _SPACES + "*_${}~`"), *range(0x2000, 0x2010)], " ")
    | dict.fromkeys([*range(0x2010, 0x2016), 0x2212, 0x2D7, 0xFE63, 0xFE58], "-")
    | dict.fromkeys(map(ord, "\u2264\u2266\u2a7d\u226a\ufe64\u2039\u02c2"), "<")
    | dict.fromkeys(map(ord, "\u2265\u2267\u2a7e\u226b\ufe65\u203a\u02c3"), ">")
    | dict.fromkeys(map(ord, "\u03a7\u1d61\uab53\uf063\u05d0\u03f0\u0445\u0425"), "χ")
    | {0xAD: _GONE, 0x2019: "'", 0x2032: "'", 0x440: "p", 0x420: "P", 0xFE66: "="}
)

_COMMANDS = {"chi": "χ", "eta": "η", "times": "x", "cdot": "x", "approx": "≈", "%": "%"}
_COMMANDS |= dict.fromkeys(["lt", "le", "leq", "leqslant", "ll", "textless", "<"], "<")
_COMMANDS |= dict.fromkeys(["gt", "ge", "geq", "geqslant", "gg", "textgreater", ">"], ">")
_COMMANDS |= {name: name for name in ("[", "]", "beta", "omega", "phi", "rho", "epsilon")}
_MARKUP = re.compile(
    r"\\([A-Za-z]{2,12}|[,;:!%<>\[\]()])|&([a-z]{2,6});|</?(?:i|b|em|strong|su[bp])>|\{,\}"
)
_LINE_NUMBER = re.compile(r"^ *(\d{1,5})(?= |$)", re.MULTILINE)

# A result that stops at the foot of a page, what is printed in the margins, and the result's rest.
_UNFINISHED = re.compile(r"(?:[=<>¼]|[(\[] ?\d| p |\b[a-zA-Zχ][2²]?$)(?!.*\. +[A-Z]).*(?<![.:])$")
_FINISHED = re.compile(r"\b[pP] *[=<>] *0?[.,]\d+\)?$")
_MARGIN = re.compile(r"\d*|(?:[A-Z©†‡¹²³⁴-⁹](?! *[bp!] )|\d+ |- |http|www|doi|file:)[^=<>¼]*")
_OF_A_RESULT = re.compile(r"[\s(\[-]\d{0,3}[.,]\d\d|\b(?:n\.?s|NS)\b|[(\[]\d{1,3}[)\]]\s{0,9}$")
_ADDRESS = re.compile(r"10\.\d{4}")  # a DOI
_PAGE_BREAK = re.compile(r"\f|^ *(?:\d+ *)?$")
_REST = re.compile(
    r"[^\s=]{0,12}(?: {1,9}[^\s=]{1,8}){0,2} {0,9}[=<>¼]|[-(\[,;\d.\xd7]|(?:[xpPb!]|CI) |n\.?s\b"
)
_MOST_MARGINS = 16  # lines
_HYPHENATED = re.compile(r"-\n(?<=[a-z]{2}..)(?=[a-z]{2})", re.DOTALL)
_WHITE = re.compile(r"[ \n\f][ \n\f\0]+")


class Flow:
    """The plain text of some consecutive lines."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self._lines = lines
        self._starts = [0, *accumulate(len(text) + 1 for _, text in lines)]
        self._printed = "\n".join(text for _, text in lines)
        text = _MARKUP.sub(_unmarked, self._printed).translate(_PLAIN)
        text = _without_margins(_without_line_numbers(text))
        text = _WHITE.sub(_single, _HYPHENATED.sub(_GONE * 2, text))
        codes = np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.uint32)
        self._origins = np.flatnonzero(codes)
        self.text = text.replace(_GONE, "")

    def spot(self, start: int, end: int, anchor: int) -> Spot:
        """Return what was printed for `text[start:end]`, on the line that holds `anchor`."""
        index = bisect(self._starts, self._origins[anchor]) - 1
        number, line = self._lines[index]
        first = max(int(self._origins[start]) - self._starts[index], 0)
        printed = line[first : int(self._origins[end - 1]) + 1 - self._starts[index]]
        return Spot(number, first + len(printed) - len(printed.lstrip()), printed.strip())

    def printed_around(self, index: int, reach: int) -> tuple[str, str]:
        """Return what was printed just before and just after one character, markup and all."""
        origin = int(self._origins[index])
        before = self._printed[max(origin - reach, 0) : origin]
        return before, self._printed[origin + 1 : origin + 1 + reach]


def _unmarked(found: re.Match[str]) -> str:
    plain = "," if found[0] == "{,}" else _COMMANDS.get(found[1] or found[2], " ")
    return plain.ljust(len(found[0]), _GONE)


def _without_line_numbers(text: str) -> str:
    """Blank the numbers in the margin of a manuscript, which are known by running on."""
    margin: set[int] = set()
    numbers = enumerate(_LINE_NUMBER.finditer(text))
    for _, run in groupby(numbers, lambda pair: int(pair[1][1]) - pair[0]):
        starts = [number.start() for _, number in run]
        margin.update(starts if len(starts) > 2 else ())
    return _LINE_NUMBER.sub(lambda n: " " * len(n[0]) if n.start() in margin else n[0], text)


def _without_margins(text: str) -> str:
    """Delete the page numbers and running heads that interrupt a result."""
    lines = text.split("\n")
    ends = ["\n"] * len(lines)
    for index, line in enumerate(lines[:-1]):
        if not _is_margin(lines[index + 1]):
            continue
        last = line.rstrip()[-60:]
        if not _UNFINISHED.search(last) or _FINISHED.search(last):
            continue
        margins = list(takewhile(_is_margin, lines[index + 1 : index + 1 + _MOST_MARGINS]))
        rest = index + 1 + len(margins)
        broken = any(map(_PAGE_BREAK.search, margins))
        if broken and rest < len(lines) and _REST.match(lines[rest].lstrip()):
            lines[index + 1 : rest] = [_GONE * len(margin) for margin in margins]
            ends[index + 1 : rest] = _GONE * len(margins)
    return "".join(chain.from_iterable(zip(lines, ends, strict=True)))[:-1]


def _is_margin(line: str) -> bool:
    return bool(_MARGIN.fullmatch(line.strip())) and not _OF_A_RESULT.search(_ADDRESS.sub("", line))


def _single(found: re.Match[str]) -> str:
    breaks = found[0].count("\n")
    return (" ", "\n", "\f")[min(breaks, 2)].ljust(len(found[0]), _GONE)
