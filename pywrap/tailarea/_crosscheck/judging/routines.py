"""The routines that a table can be checked against."""

import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal

import numpy as np

import tailarea as ta
from tailarea import classic

from ..claims import Floats, Letters
from ..vocabulary import SYMMETRIC

# Columns by role. The statistic is always "x".
Arguments = Mapping[str, Floats]


@dataclass(frozen=True)
class Routine:
    """A function of the public API, with what it takes and what it gives."""

    name: str
    family: str
    order: tuple[str, ...]  # the roles of its arguments, in Fortran's order
    gives: Literal["any tail", "L", "U", "deviate", "critical"]
    function: Callable[..., Any]

    def values(self, arguments: Arguments, tails: Letters | None) -> Floats:
        """Return the area of each row's tail, or with no tails the normal deviate.

        The value is NaN where the routine does not accept the arguments.
        """
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore", ta.DomainWarning)
            if tails is None and self.gives == "deviate":
                return self._call(arguments)
            if tails is not None and self.gives == "critical":
                return self._call(arguments, tails)
            if tails is not None and self.gives == "any tail" and not self._two_sided_f(tails):
                return self._call(arguments, tails)
            lower, upper = self._both_tails(arguments)
            smaller = np.minimum(lower, upper)
            if tails is None:
                return np.copysign(_nag(ta.g01faf)("U", smaller), lower - upper)
            return np.select(
                [tails == "L", tails == "U", tails == "S"],
                [lower, upper, 2 * smaller],
                np.abs(lower - upper),
            )

    def _two_sided_f(self, tails: Letters) -> bool:
        return self.family == "f" and bool((tails == "S").any())

    def _call(self, arguments: Arguments, tail: Letters | str = "") -> Floats:
        given = (tail if role == "tail" else arguments[role] for role in self.order)
        return np.asarray(self.function(*given), dtype=np.float64)

    def _both_tails(self, arguments: Arguments) -> tuple[Floats, Floats]:
        if self.gives == "any tail":
            return self._call(arguments, "L"), self._call(arguments, "U")
        value = self._call(arguments)
        if self.gives == "deviate":
            return np.asarray(ta.s15abf(value)), np.asarray(ta.s15acf(value))
        if self.family in SYMMETRIC:
            other = self._call({**arguments, "x": -arguments["x"]})
        else:
            other = 1 - value
        return (value, other) if self.gives == "L" else (other, value)


def _nag(function: Callable[..., Any]) -> Callable[..., Floats]:
    """Make a NAG-compatible routine give NaN where it would set IFAIL."""

    def call(*arguments: Any) -> Floats:
        value, ifail = function(*arguments, 1)
        return np.where(ifail == 0, value, np.nan)

    return call


def _beta_tails(tail: Letters | str, x: Floats, a: Floats, b: Floats) -> Floats:
    lower, upper, _, ifail = ta.g01eef(x, a, b, ifail=1)
    return np.where(ifail == 0, np.where(tail == "L", lower, upper), np.nan)


def _pick(function: Callable[..., Any], index: int, **keywords: Any) -> Callable[..., Any]:
    return lambda *arguments: function(*arguments, **keywords)[index]


def _all_routines() -> Iterator[Routine]:
    x, x_df, x_dfs = ("x",), ("x", "df"), ("x", "df1", "df2")
    yield Routine("g01eaf", "normal", ("tail", *x), "any tail", _nag(ta.g01eaf))
    yield Routine("g01ebf", "t", ("tail", *x_df), "any tail", _nag(ta.g01ebf))
    yield Routine("g01ecf", "chisq", ("tail", *x_df), "any tail", _nag(ta.g01ecf))
    yield Routine("g01edf", "f", ("tail", *x_dfs), "any tail", _nag(ta.g01edf))
    yield Routine("g01eef", "beta", ("tail", "x", "a", "b"), "any tail", _beta_tails)
    yield Routine("s15abf", "normal", x, "L", ta.s15abf)
    yield Routine("s15acf", "normal", x, "U", ta.s15acf)
    yield Routine("probt", "t", ("df", "x"), "L", ta.probt)
    yield Routine("probc", "chisq", ("df", "x"), "L", ta.probc)
    yield Routine("probf", "f", ("df1", "df2", "x"), "L", ta.probf)
    yield Routine("hill", "t", x_df, "U", classic.hill)
    yield Routine("soms_t", "t", x_df, "U", classic.soms_t)
    yield Routine("soms_normal", "normal", x, "U", classic.soms_normal)
    yield Routine("fisher_chisq", "chisq", x_df, "deviate", classic.fisher_chisq)
    yield Routine("wilson_hilferty", "chisq", x_df, "deviate", classic.wilson_hilferty)
    yield Routine("paulson", "f", x_dfs, "deviate", classic.paulson)
    for terms in (None, 1, 2, 3):
        name = f"pinkham_wilk:{terms}" if terms else "pinkham_wilk"
        yield Routine(name, "t", x_df, "U", _pick(classic.pinkham_wilk, 0, terms=terms))
    for form in ("u5", "u", "u2", "u3", "u4", "u6"):
        function = partial(classic.wallace_t, form=form)
        yield Routine(f"wallace_t:{form}", "t", x_df, "deviate", function)
    bounds: list[tuple[str, str, Literal["U", "deviate"]]] = [
        ("boyd_bounds", "normal", "U"),
        ("soms_bounds", "t", "U"),
        ("wallace_t_bounds", "t", "deviate"),
        ("wallace_chisq_bounds", "chisq", "deviate"),
        ("wallace_chisq_tail_bounds", "chisq", "U"),
    ]
    for name, family, gives in bounds:
        order = x if family == "normal" else x_df
        for index, side in enumerate(("lower", "upper")):
            bound = _pick(getattr(classic, name), index)
            yield Routine(f"{name}:{side}", family, order, gives, bound)


ROUTINES = {routine.name: routine for routine in _all_routines()}
ACCURATE = {r.family: r for r in ROUTINES.values() if r.gives == "any tail"}
WANG = {r.family: r for r in ROUTINES.values() if r.name.startswith("prob")}

_ALIASES = {
    "dprobc": "probc",
    "dprobt": "probt",
    "dprobf": "probf",
    "g01ebe": "g01ebf",
    "g01sbf": "g01ebf",
    "g01scf": "g01ecf",
    "g01sdf": "g01edf",
}


def named(name: str) -> list[Routine]:
    """Return the routine of this name, or all its forms if the name leaves the form open."""
    name = name.strip().lower().replace("-", "_").removeprefix("classic.")
    name = _ALIASES.get(name, name)
    return [r for r in ROUTINES.values() if name in (r.name, r.name.partition(":")[0])]
