"""The df whose areas or deviates are elementary functions, against Arb."""

import numpy as np
import pytest

import oracle
import points

RNG = np.random.default_rng(21)
SMALL = [*10 ** RNG.uniform(-150, 0, 25), *RNG.random(25), 1e-150, 0.99e-150, 0.25, 0.5 - 2**-54]
AREAS = np.array([*SMALL, 0.5 + 2**-53, 0.75, 1 - 1e-9, 1 - 2**-53])


def assert_same_in_any_company(routine, x, dfs):
    """A block of one form, a mixed block and a single call each take a way of their own."""
    together = routine(x, *dfs)
    mixed = routine(np.repeat(x, 2), *(np.tile([df, 3.5], len(x)) for df in dfs))[::2]
    assert together.tolist() == mixed.tolist() == [routine(at, *dfs) for at in x]
    return together


@pytest.mark.parametrize(
    ("family", "dfs"),
    [("t", (1,)), ("t", (2,)), ("f", (2, 2))]
    + [("f", (2, df)[::order]) for df in (1, 2.5, 20, 1e15) for order in (1, -1)],
)
def test_deviates(family, dfs):
    for tail in points.TAILS[family]:

        def routine(*arguments, tail=tail):
            if (family, tail) == ("f", "U"):
                return points.STATS["f"].isf(*arguments)
            return points.DEVIATE[family](tail, *arguments)

        for p, x in zip(AREAS, assert_same_in_any_company(routine, AREAS, dfs), strict=True):
            assert oracle.deviate_error(family, tail, p, x, *dfs) <= 2e-15, (tail, p)


@pytest.mark.parametrize(("family", "dfs"), [("chisq", (2,)), ("f", (2, 2))])
@pytest.mark.parametrize("tail", "LU")
def test_areas(family, dfs, tail):
    x = np.array([*AREAS, *np.linspace(0.5, 5, 20), 1, 30, 700, 1370])
    got = assert_same_in_any_company(lambda *a: points.PROBABILITY[family](tail, *a), x, dfs)
    true = [oracle.probability(family, tail, at, *dfs) for at in x]
    np.testing.assert_allclose(got, true, rtol=1e-15)
