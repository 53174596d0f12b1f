"""A Fortran routine as Python sees it, and the words for an element that it refuses."""

import functools
import math
from typing import Any, NamedTuple

import numpy as np

from tailarea import _fortran
from tailarea._bridge import tails


class Rule(NamedTuple):
    """The words for what a published method asks of an argument, and a value that it always takes.

    Only the Fortran knows the test. The true routines bring their own words, and need no Rule.
    """

    argument: str
    text: str
    safe: float = math.inf


class Compiled(NamedTuple):
    """The ways to a routine's Fortran."""

    number: int
    values: np.ufunc
    faults: np.ufunc


class Routine(NamedTuple):
    """A routine of pywrap/routines.f90. It is plain data, so that it travels to other processes."""

    name: str
    arguments: tuple[str, ...]
    results: int = 1
    rules: tuple[Rule, ...] = ()
    variant: str = ""

    def rescaled(self) -> "Routine":
        """Return the version of a function of `stats` that also takes loc and scale."""
        return self._replace(arguments=(*self.arguments, "loc", "scale"), variant="+")

    @property
    def own_count(self) -> int:
        """Return how many arguments it has besides loc and scale."""
        return len(self.arguments) - 2 * (self.variant == "+")

    @property
    def has_tail(self) -> bool:
        return self.arguments[0] == "tail"

    @property
    def has_ifail(self) -> bool:
        return self.name.startswith(("g01", "s15"))


@functools.cache
def compiled(routine: Routine) -> Compiled:
    """Return a routine's number and its ufuncs."""
    signature = (routine.name + routine.variant).upper(), routine.has_tail, len(routine.arguments)
    number, values = _fortran.ufunc(*signature, routine.results)
    return Compiled(number, values, _fortran.ufunc(*signature, 0)[1])


def complaint(routine: Routine, given: dict[str, Any]) -> str:
    """Say which argument of one bad element is wrong, and what it must be."""
    reals = {name: value for name, value in given.items() if name != "tail"}
    if routine.rules:
        # The arguments take the place of safe values, one by one, until the method refuses.
        trial = reals | {rule.argument: rule.safe for rule in routine.rules}
        for name, text, _ in routine.rules:
            trial[name] = reals[name]
            if compiled(routine).faults(*trial.values()):
                return f"{name} must {text}, but is {reals[name]!r}"
    tail = tails.code(given.get("tail", ""))
    own = [*reals.values()][: routine.own_count]
    position, words = _fortran.ta_py_rule(compiled(routine).number, tail, *own)
    name = ["tail", *reals][position - 1]
    doubt = "the ambiguous " if name == "tail" and tails.is_ambiguous(given[name]) else ""
    return f"{name} must be {words.tobytes().decode().rstrip()}, but is {doubt}{given[name]!r}"
