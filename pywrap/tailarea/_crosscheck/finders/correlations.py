"""Matrices of correlations, each with its p beneath it."""

import re
from collections.abc import Iterator, Sequence

from ..numerals import is_numeral, is_probability
from ..readings.results import Claim, Line, Spot
from . import titles
from .splitting import Field, is_value, plain, words

_TITLE = re.compile(r"(?i)prob ?> ?\|r\||^\. pwcorr .{0,200}\bsig")
_OTHER_TEST = re.compile(r"(?i)partial|weighted|bonf|sidak|\[\w+ ?=")
_COUNT = re.compile(r"\bN ?= ?(\d{1,9})\b")
_LONGEST_GAP = 8  # lines with no results
_LONGEST_LINE = 2000  # characters


def find_correlations(lines: Sequence[Line]) -> Iterator[Claim]:
    """Yield those whose number of observations is in the title, or beneath their p."""
    wait, count, used = 0, "", -1
    for index, (number, text) in enumerate(lines):
        if _TITLE.search(text):
            title = " ".join(line[:300] for _, line in lines[max(index - 1, 0) : index + 2])
            wait = 0 if _OTHER_TEST.search(title) else _LONGEST_GAP
            count, used = "".join(_COUNT.findall(title)[:1]), index + 1
        elif titles.is_prompt(text):
            wait = 0
        elif wait and index > used:
            above, own, below = (_numbers(lines, index + k) for k in (-1, 0, 1))
            if not own or not all(_is_pair(above.get(end), p) for end, p in own.items()):
                wait -= 1
                continue
            wait, used = _LONGEST_GAP, index + 1
            for end, p in own.items():
                n = below[end].text if end in below and below[end].text.isdecimal() else count
                if n:
                    df = (str(int(n) - 2),)
                    yield Claim(Spot(number, *p), "r", above[end].text, df, p.text, "S")


def _numbers(lines: Sequence[Line], index: int) -> dict[int, Field]:
    """Return the numbers of a line, by where they end."""
    line = lines[index][1][:_LONGEST_LINE] if index < len(lines) else ""
    return {f.end - f.text.endswith("*"): f for f in words(plain(line)) if is_value(f.text)}


def _is_pair(r: Field | None, p: Field) -> bool:
    if r is None or "." not in r.text or "." not in p.text or not is_probability(p.text):
        return False
    return is_numeral(r.text.rstrip("*")) and abs(float(r.text.rstrip("*"))) <= 1
