"""What a number may have been before a single slip in copying."""

import re
from collections.abc import Iterator
from math import isfinite
from string import digits

from .messages import series
from .numerals import is_numeral, last_place, places

_MOST_CANDIDATES = 3  # more are no evidence of a slip
_LEADING_ZEROS = re.compile(r"(?:^|(?<=^-))0+(?=\d)")


def what_would_fit(numeral: str, low: float, high: float) -> str:
    """Word the value that would fit in place of a numeral, and any slip that would explain it.

    Any value from `low` to `high` would fit. The result is a clause, such as
    '0.52 would fit; one slip in copying would explain it: 0.25 -> 0.52'.
    """
    said = f"{_span(numeral, low, high)} would fit"
    half = last_place(numeral) / 2
    found = [
        text
        for text in unslipped(numeral)
        # Losing a digit must not make a value fit merely by making it coarser.
        if low - (reach := min(half, last_place(text) / 2)) <= float(text) <= high + reach
    ]
    found = [text for text in found if places(text) == places(numeral)] or found
    if 0 < len(found) <= _MOST_CANDIDATES:
        said += f"; one slip in copying would explain it: {numeral} -> {series(found, 'or')}"
    return said


def _span(numeral: str, low: float, high: float) -> str:
    """Write the values from `low` to `high` as the numeral is written."""

    def written(value: float) -> str:
        text = f"{value:.{places(numeral)}{'e' if 'e' in numeral.lower() else 'f'}}"
        return text if float(text) or not value else f"{value:.2g}"

    if not isfinite(low):
        return f"at most {written(high)}" if isfinite(high) else "another value"
    if not isfinite(high):
        return f"at least {written(low)}"
    return " to ".join(dict.fromkeys([written(low), written(high)]))


def unslipped(numeral: str) -> list[str]:
    """Return one numeral for each other value that is a single slip away."""
    if not is_numeral(numeral):
        return []
    by_value = {float(numeral): numeral}
    for text in filter(is_numeral, _edits(numeral)):
        by_value.setdefault(float(text), _LEADING_ZEROS.sub("", text))
    return list(by_value.values())[1:]


def _edits(text: str) -> Iterator[str]:
    cuts = [(text[:k], text[k:]) for k in range(len(text) + 1)]
    yield from (a + d + b[1:] for a, b in cuts if b[:1].isdigit() for d in digits)
    yield from (a + b[1::-1] + b[2:] for a, b in cuts if b[:2].isdigit())
    yield from (a + b[1:] for a, b in cuts if b[:1].isdigit())
    yield from (a + d + b for a, b in cuts for d in digits)
    yield from (a + b[1::-1] + b[2:] for a, b in cuts if "." in b[:2])
    yield text[1:] if text[0] == "-" else "-" + text.lstrip("+")
