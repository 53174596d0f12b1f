"""True areas, their logs and critical values, over the whole domain of each distribution."""

import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

import tailarea as ta
from tailarea import stats

from ..claims import Floats, Letters
from ..vocabulary import PARAMETERS, SYMMETRIC
from .routines import ACCURATE, Arguments, Routine

_NAMES = {"normal": "norm", "t": "t", "chisq": "chi2", "f": "f", "beta": "beta"}


def true_values(family: str, arguments: Arguments, tails: Letters | None) -> Floats:
    """Return each row's area, or with no tails its normal deviate."""
    values = ACCURATE[family].values(arguments, tails)
    refused = np.isnan(values) & ~np.isnan(arguments["x"])
    if refused.any() and tails is not None:  # NAG's routines have a narrower domain
        some = {role: column[refused] for role, column in arguments.items()}
        values[refused] = np.exp(true_logs(family, some, tails[refused]))
    return values


def true_logs(family: str, arguments: Arguments, tails: Letters) -> Floats:
    """Return the natural logarithm of each row's area."""
    x = arguments["x"]
    with np.errstate(all="ignore"):
        if family in SYMMETRIC:
            beyond = np.select([tails == "L", tails == "U"], [-x, x], np.abs(x))
            one_side = _call(family, "logsf", beyond, arguments)
        else:
            lower, upper = (_call(family, name, x, arguments) for name in ("logcdf", "logsf"))
            one_side = np.select(
                [tails == "L", tails == "U"], [lower, upper], np.fmin(lower, upper)
            )
        both = one_side + np.log(2)
        choices = [both, np.log(-np.expm1(both)), np.nan * both]
        return np.asarray(np.select([tails == "S", tails == "C", tails == ""], choices, one_side))


def _critical(family: str) -> Routine:
    roles = PARAMETERS[family]

    def function(tails: Letters, level: Floats, *parameters: Floats) -> Floats:
        arguments = dict(zip(roles, parameters, strict=True))
        upper = np.select([tails == "S", tails == "C"], [level / 2, (1 - level) / 2], level)
        return np.where(
            tails == "L",
            _call(family, "ppf", level, arguments),
            _call(family, "isf", upper, arguments),
        )

    return Routine(f"{_NAMES[family]}.isf", family, ("tail", "x", *roles), "critical", function)


CRITICAL = {family: _critical(family) for family in _NAMES}


def _call(family: str, name: str, x: Floats, arguments: Arguments) -> Floats:
    function: Callable[..., Any] = getattr(getattr(stats, _NAMES[family]), name)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ta.DomainWarning)
        return np.asarray(function(x, *(arguments[role] for role in PARAMETERS[family])))
