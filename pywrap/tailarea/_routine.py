"""How a Fortran routine is described to the Python layer."""

from collections.abc import Callable
from typing import Any, NamedTuple


class Rule(NamedTuple):
    """The words for one way in which an argument can be wrong.

    Fortran decides whether an element is bad. `broken` only picks, from that element's arguments
    by name, which of a routine's rules to quote.
    """

    argument: str
    text: str
    broken: Callable[[dict[str, Any]], bool]


class Routine(NamedTuple):
    """A routine of pywrap/entry.f90. scalar.c reads the fields by position."""

    name: str
    number: int
    arguments: tuple[str, ...]
    rules: tuple[Rule, ...] = ()
    results: int = 1
    has_ifail: bool = False


def above(argument: str, limit: float) -> Rule:
    """Return the rule that an argument exceeds a limit."""
    return Rule(argument, f"be above {limit:g}", lambda given: given[argument] <= limit)


def at_least(argument: str, limit: float) -> Rule:
    """Return the rule that an argument reaches a limit."""
    return Rule(argument, f"be at least {limit:g}", lambda given: given[argument] < limit)


def below(argument: str, limit: float) -> Rule:
    """Return the rule that an argument stays under a limit."""
    return Rule(argument, f"be below {limit:g}", lambda given: given[argument] >= limit)


def at_most(argument: str, limit: float) -> Rule:
    """Return the rule that an argument does not pass a limit."""
    return Rule(argument, f"be at most {limit:.15g}", lambda given: given[argument] > limit)


def tails(letters: str) -> Rule:
    """Return the rule that a tail starts with one of some letters, in either case."""
    allowed = {*letters, *letters.lower()}
    text = "be " + ", ".join(map(repr, letters[:-1])) + f" or {letters[-1]!r}"
    return Rule("tail", text, lambda given: given["tail"] not in allowed)
