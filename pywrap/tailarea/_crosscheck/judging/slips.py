"""Single slips in copying that would make a row agree."""

from collections import Counter

import numpy as np

from ..claims import Floats, Letters, spread
from ..misprints import unslipped
from ..numerals import last_place, places
from .numbers import Numbers
from .verdicts import REPRODUCED, Judgement

_SAMPLE = 200  # rows
_MOST_CANDIDATES = 4  # of an input in a table of tests; more than this is no evidence


class Slips:
    """Searches the rows of one table."""

    def __init__(self, judged: Judgement) -> None:
        self._method = judged.fit.method
        good = judged.rows(REPRODUCED)
        claims = judged.table.take(good[spread(len(good), _SAMPLE)])
        sample = [judged.style.numerals(claims, k) for k in range(len(claims))]
        formats = Counter(places(row["p"]) for row in sample if "p" in row)
        self._usual_places = max(formats, key=formats.__getitem__, default=None)
        self._diff_sign = _diff_sign(sample)

    def candidates(
        self, numbers: Numbers, row: dict[str, str], tails: Letters | None, computed: float
    ) -> dict[str, list[str]]:
        """Return by role the numerals that a row may have held before one slip.

        A DIFF column says where to look: in the result if it contradicts it, else in the inputs.
        """
        results = self._results(row["p"], computed) if "p" in row else []
        if self._diff_sign and row.keys() >= {"p", "tab", "diff"}:
            if not _diff_holds(row, self._diff_sign):
                return {"p": [p for p in results if _diff_holds(row | {"p": p}, self._diff_sign)]}
            results = []
        roles = [] if self._method.content.shared_inputs else self._method.content.arguments
        roles = [role for role in roles if role != "df" or not self._method.content.df_less]
        inputs = {role: self._inputs(numbers, role, row[role], tails) for role in roles}
        if self._method.rounded:
            inputs = {r: found for r, found in inputs.items() if len(found) <= _MOST_CANDIDATES}
        return inputs | {"p": results}

    def _results(self, printed: str, computed: float) -> list[str]:
        found = []
        for candidate in unslipped(printed):
            length = places(candidate)
            # Losing a digit must not make a value agree merely by making it coarser.
            own = self._usual_places in (None, length) or length >= places(printed)
            padded = length > places(printed) and candidate.endswith("0")
            unit = last_place(candidate if own and not padded else printed)
            if unit < 1 and abs(float(candidate) - computed) <= self._method.units * unit * (
                1 + 1e-9
            ):
                found.append(candidate[:-1] if padded else candidate)
        return found

    def _inputs(self, row: Numbers, role: str, numeral: str, tails: Letters | None) -> list[str]:
        candidates = unslipped(numeral)
        if role.startswith("df") and float(numeral).is_integer():
            candidates = [text for text in candidates if float(text).is_integer()]
        copies = np.zeros(len(candidates), np.intp)
        rows, letters = row.take(copies), None if tails is None else tails[copies]
        changed: Floats = np.array([float(text) for text in candidates])
        values = self._method.values(rows, letters, {role: changed})
        agree = self._method.exactly().agree(rows, letters, values)
        return [_padded(candidates[k], numeral) for k in np.flatnonzero(agree)]


def _padded(candidate: str, numeral: str) -> str:
    """Give a candidate the trailing zeros of the field that it stands for."""
    if "." not in candidate or "e" in candidate.lower() or not numeral.endswith("0"):
        return candidate
    whole, _, fraction = candidate.partition(".")
    return f"{whole}.{fraction.rstrip('0').ljust(places(numeral), '0')}"


def _diff_holds(row: dict[str, str], sign: int) -> bool:
    gap = sign * (float(row["tab"]) - float(row["p"])) - float(row["diff"])
    return abs(gap) <= 1.5 * max(last_place(row["p"]), last_place(row["diff"]))


def _diff_sign(sample: list[dict[str, str]]) -> int:
    """Return 1 if DIFF is TAB P - EST P, as Wang has it, -1 if the reverse, and 0 if neither."""
    rows = [row for row in sample if row.keys() >= {"p", "tab", "diff"}]
    counts = {sign: sum(_diff_holds(row, sign) for row in rows) for sign in (1, -1)}
    sign = max(counts, key=counts.__getitem__)
    return sign if 2 * counts[sign] >= len(rows) else 0
