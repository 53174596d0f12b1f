"""One comparison, and the families that a table's comparisons form."""

from collections.abc import Iterator, Sequence
from itertools import combinations, groupby, permutations
from math import isqrt
from typing import NamedTuple

from ...grids.fields import Cell
from ..relations import Span, meet

_MOST_CUT = 30  # means in a family of which only a part is shown


class Pair(NamedTuple):
    """The printed p of a comparison, with what its row says."""

    p: Cell
    cells: dict[str, str]  # by role: "x", any "se" or "low" and "high", and any "df"
    method: str  # see `methods.method_in`
    group: str = ""  # no family reaches over two of these
    difference: Span | None = None
    deviate: Span | None = None  # how many errors lie between the difference and its limits
    inherits: bool = False  # the method is named in a row above


class Family(NamedTuple):
    """Comparisons that were adjusted together."""

    pairs: Sequence[Pair]
    tests: int  # 0 if the table does not show it
    counted: bool = False  # nothing shows that no row was left out

    @property
    def k(self) -> int:
        """The size that its method needs, or 0."""
        if self.pairs[0].method not in ("tukey", "games"):
            return self.tests
        return _means(self.tests)


def families(pairs: Sequence[Pair], twice: bool) -> Iterator[Family]:
    """Part the comparisons where their differences show a whole set of pairs. No p is asked.

    What is left is counted. With `twice`, the table is of a kind that lists each pair both ways.
    """
    for _, run in groupby(pairs, lambda pair: (pair.method, pair.group)):
        rest, found = list(run), []
        while rest and (size := _whole_set([pair.difference for pair in rest], twice)):
            found.append(Family(rest[: size[0]], size[1]))
            rest = rest[size[0] :]
        if rest:
            tests = len(rest) // 2 * bool(_means(len(rest) / 2)) if twice else len(rest)
            found.append(Family(rest, tests))
        for family in found:
            own = family.pairs
            if own[0].inherits:  # a label names one family's method; this one's was not understood
                own = [pair._replace(method="other") for pair in own]
            yield Family(own, family.tests, counted=bool(rest))


def _means(tests: float) -> int:
    """Return the number of means that have so many pairs, or 0."""
    means = (isqrt(int(8 * tests + 1)) + 1) // 2
    return means if means * (means - 1) == 2 * tests > 0 else 0


def _whole_set(differences: list[Span | None], twice: bool) -> tuple[int, int] | None:
    """Count the rows and the tests of the largest set of all pairs with which these begin.

    A page may cut short one that lists each pair twice. Two of its means still show its size.
    """
    count = len(differences)
    for k in range(max(isqrt(2 * count), min(count // 2, _MOST_CUT) * twice) + 1, 1, -1):
        means = [(0.0, 0.0), *differences[: k - 1]]  # each against the first
        tests = k * (k - 1) // 2
        for order, rows in ((permutations, 2 * tests), (combinations, tests)):
            cut = twice and order is permutations and count >= 2 * (k - 1)
            if (1 < rows <= count or cut) and all(
                one and other and found and meet(found, (other[0] - one[1], other[1] - one[0]))
                for (one, other), found in zip(order(means, 2), differences, strict=False)
            ):
                return rows, tests
    return None
