"""The parts that the public functions' docstrings share."""

import inspect
from collections.abc import Callable
from typing import Any, TypeVar

_Function = TypeVar("_Function", bound=Callable[..., Any])

_PARTS = {
    "two_tails": """\
tail : str or array_like of str
    'L' for the lower tail or 'U' for the upper, in either case. 'less', 'greater' and the other
    words of SciPy, R and statsmodels have their own meaning; the rest go by first letter.""",
    "four_tails": """\
tail : str or array_like of str
    'L' for the lower tail, 'U' for the upper, 'S' for both tails (significance) or 'C' for the
    area between them (confidence), in either case. 'less', 'greater', 'two-sided' and the other
    words of SciPy, R and statsmodels have their own meaning; the rest go by first letter.""",
    "ifail": """\
ifail : int, optional
    If given, the IFAIL of each element is returned too, and a bad element gives 0.0: 0 raises,
    -1 warns and 1 is silent.""",
    "options": """\
out : ndarray of floats, optional
    An array to fill and return; a tuple of them, if there are several results.
where : array_like of bool, optional
    Where it is False, no element is an error, and the result is NaN or what `out` held.
workers : int, optional
    Threads to use on a large array, or -1 for one on each core.""",
}


def documented(function: _Function) -> _Function:
    """Complete a docstring, and keep the types out of the first line of help(). Stubs hold them."""
    function.__doc__ = function.__doc__ and inspect.cleandoc(function.__doc__).format_map(_PARTS)
    function.__annotations__ = {}
    return function
