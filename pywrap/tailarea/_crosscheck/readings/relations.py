"""What a table says twice, tested on the intervals that round to its printed numbers."""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise, product

from ..grids.grid import Row
from ..numerals import NumeralError, last_place, to_numeral
from .roles import SAMPLE, STATISTICS, Columns

Span = tuple[float, float]

_SINGLE = 2e-6  # of a value: the error of a program in single precision
_VAGUE = 0.5  # of its value: a wider span fits too many relations to show one
_FEW = 12  # rows that are asked
_MOST_CANDIDATES = 4  # columns
_LEVEL = re.compile(r"(?<![\d.])(\d\d(?:\.\d)?)0* ?(?:%|pct)|\b[LU](\d\d)\b", re.IGNORECASE)
_UPPER_POINT = re.compile(r"0\.(9\d\d?)\]|(9\d\.\d) ?%$")


@lru_cache(maxsize=8192)
def span(cell: str, mark: str = ".") -> Span | None:
    """Return the values that round to a printed one, or that are cut to it."""
    try:
        numeral = to_numeral(cell, mark, True)
    except NumeralError:
        return None
    value = float(numeral)
    reach = last_place(numeral) * 0.51 + _SINGLE * abs(value)
    return (value - reach, value + reach) if math.isfinite(value + reach) else None


def meet(one: Span, other: Span) -> bool:
    """Say whether two spans have a value in common."""
    return one[0] <= other[1] and other[0] <= one[1]


def times(one: Span, other: Span) -> Span:
    """Return the span of a product."""
    corners = [a * b for a in one for b in other]
    return min(corners), max(corners)


def over(one: Span, other: Span) -> Span:
    """Return the span of a quotient whose divisor is not negative."""
    return times(one, (1 / max(other[1], 1e-150), 1 / max(other[0], 1e-150)))


def logged(one: Span) -> Span:
    """Return the span of a logarithm."""
    return math.log(max(one[0], 1e-300)), math.log(max(one[1], 1e-300))


def size(one: Span) -> Span:
    """Return the span of an absolute value."""
    return max(one[0], -one[1], 0), max(-one[0], one[1])


def spans(columns: Columns, row: Row, wanted: Iterable[int]) -> list[Span] | None:
    """Return the spans of some cells of a row, if all are numbers."""
    found = []
    for k in wanted:
        text = row.cells[k].text
        if not (one := span(text, columns.mark)):
            return None
        counted = k in columns.having("df", "df1") and text.rstrip(".").isdecimal()
        found.append((sum(one) / 2,) * 2 if counted else one)
    return found


def _mostly(columns: Columns, wanted: list[int], holds: Callable[..., bool]) -> bool:
    """Say whether at least half of the rows that have these numbers obey a relation."""
    verdicts = []
    for row in columns.grid.rows[:SAMPLE]:
        found = spans(columns, row, wanted)
        if found and all(high - low < _VAGUE * size((low, high))[0] for low, high in found):
            verdicts.append(holds(*found))
            if len(verdicts) == _FEW:
                break
    return 2 * sum(verdicts) >= len(verdicts) > 0


@dataclass
class Estimates:
    """The columns of a table of coefficients, and the relations that most of its rows obey."""

    estimate: int
    error: int
    # The estimate is a ratio. Its error is that of its "log", or that times the ratio "itself".
    ratio: str = ""
    statistic: int | None = None  # estimate / error
    squared: bool = False
    limits: tuple[int, ...] = ()  # estimate -+ deviate * error
    raised: bool = False  # the limits are exponentials of those
    deviate: Span | None = None  # that all the rows have
    level: float | None = None  # of the limits, where their heading gives it

    def linear(self, estimate: Span, error: Span) -> tuple[Span, Span]:
        """Return a row's estimate and error on the scale on which its test is made."""
        if not self.ratio:
            return estimate, error
        return logged(estimate), over(error, estimate) if self.ratio == "itself" else error

    def gives(self, estimate: Span, error: Span, statistic: Span) -> bool:
        """Say whether a row's statistic follows from its estimate and error."""
        value = size(over(*self.linear(estimate, error)))
        return meet(times(value, value) if self.squared else value, size(statistic))

    def bears_out(self, columns: Columns, row: Row) -> bool | None:
        """Say whether a row's statistic follows from its other cells, if it has those."""
        if self.statistic is None:
            return None
        found = spans(columns, row, [self.estimate, self.error, self.statistic])
        return self.gives(*found) if found else None

    def ends(self, lower: Span, upper: Span) -> tuple[Span, Span]:
        """Return a row's limits on the scale on which its test is made."""
        return (logged(lower), logged(upper)) if self.ratio or self.raised else (lower, upper)

    def centres(self, estimate: Span, error: Span, lower: Span, upper: Span) -> bool:
        """Say whether a row's estimate lies midway between its limits."""
        low, high = self.ends(lower, upper)
        middle = (low[0] + high[0]) / 2, (low[1] + high[1]) / 2
        return sum(lower) < sum(upper) and meet(self.linear(estimate, error)[0], middle)

    def errors_to_limit(self, estimate: Span, error: Span, lower: Span, upper: Span) -> Span:
        """Return the deviate that a row's limits show."""
        low, high = self.ends(lower, upper)
        half = (high[0] - low[1]) / 2, (high[1] - low[0]) / 2
        return over(half, self.linear(estimate, error)[1])


def estimates_of(columns: Columns, own: Mapping[str, int]) -> Estimates | None:
    """Return the estimate and error behind a result with these columns, if its rows show them."""
    x = own["x"]
    if "se" in own:
        ratio = "log" * (columns.meanings[x].role == "odds")
        found = _with_limits(columns, Estimates(x, own["se"], ratio))
        return found if found.limits else None
    others = columns.having("estimate", "b", "value", "odds", "difference", "diff", "other", "")
    errors = columns.having("se") or [k for k in others if k == x - 1]
    unnamed = columns.having("other", "")
    squared = columns.meanings[x].role in ("chisq", "f")
    for error in sorted(errors, key=lambda k: (k > x, abs(k - x)))[:_MOST_CANDIDATES]:
        near = sorted(
            set(others) - {error}, key=lambda k: (k in unnamed, k > error, abs(k - error))
        )
        for estimate in near[:_MOST_CANDIDATES]:
            for ratio in ("", "itself", "log"):
                found = Estimates(estimate, error, ratio, x, squared)
                if _mostly(columns, [estimate, error, x], found.gives):
                    return _with_limits(columns, found)
    if errors and (near := [k for k in others if k == errors[0] - 1]):
        found = _with_limits(columns, Estimates(near[0], errors[0]))
        return found if found.limits else None
    return None


def _with_limits(columns: Columns, found: Estimates) -> Estimates:
    free = [k for k in columns.having("", "other") if columns.cells[k] and k > found.estimate]
    for pair in pairwise(free[: 3 * _MOST_CANDIDATES]):
        for raised in (False,) if found.ratio else (False, True):
            found.raised = raised
            wanted = [found.estimate, found.error, *pair]
            if found.error not in pair and _mostly(columns, wanted, found.centres):
                found.limits = pair
                found.deviate = _common_deviate(columns, found)
                found.level = _level([" ".join(columns.grid.headings[k]) for k in pair])
                return found
    found.raised = False
    return found


def _common_deviate(columns: Columns, found: Estimates) -> Span | None:
    """Return the deviates that the most rows allow, if those are at least half of them."""
    wanted = [found.estimate, found.error, *found.limits]
    rows = filter(None, (spans(columns, row, wanted) for row in columns.grid.rows[:SAMPLE]))
    each = [found.errors_to_limit(*row) for row in rows if found.centres(*row)]
    shared = max(([s for s in each if s[0] <= low <= s[1]] for low, _ in each), key=len, default=[])
    if 2 * len(shared) <= len(each):
        return None
    return max(low for low, _ in shared), min(high for _, high in shared)


def _level(headings: list[str]) -> float | None:
    if (point := _UPPER_POINT.search(headings[1])) and not _LEVEL.search(headings[0]):
        return 2 * float(f"0.{(point[1] or point[2]).replace('.', '')}") - 1
    named = _LEVEL.search(" ".join(headings))
    return (
        float(named[1] or named[2]) / 100 if named and named[0] not in ("97.5 %", "97.5%") else None
    )


def mean_square_columns(columns: Columns) -> list[int]:
    """Return the columns of a mean square, its sum of squares and its df, if most rows fit them."""
    for ms in columns.having("ms")[:1]:
        near = (
            sorted(columns.having(*r), key=lambda k: abs(k - ms)) for r in (["ss"], ["df", "df1"])
        )
        for ss, df in product(*(found[:2] for found in near)):
            if _mostly(columns, [ms, ss, df], lambda mean, total, n: meet(mean, over(total, n))):
                return [ms, ss, df]
    return []


def count_holding(columns: Columns) -> int:
    """Count the kinds of relation that a table obeys, as it is split."""
    found = (estimates_of(columns, {"x": x}) for x in columns.having(*STATISTICS)[:1])
    return bool(mean_square_columns(columns)) + sum(1 + bool(one.limits) for one in found if one)
