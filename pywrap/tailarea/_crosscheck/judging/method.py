"""What a printed result should be, and whether it is."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ..claims import Content, Flags, Floats, Letters
from .adjusting import adjusted, deviate, multiple, range_error
from .numbers import Numbers
from .routines import ACCURATE, Arguments, Routine
from .truth import CRITICAL, true_logs, true_values

# Below this relative difference, two programs in double precision cannot be told apart.
_ROUNDING = 1e-12
_OLD_SOFTWARE = 1e-8  # Excel up to 2007 prints fifteen digits of a p, of which about nine are right
_STEP = 2.0**-53
_EPSILON_BELOW = 1e-12  # a limit below this is the rounded epsilon of a machine
_LN10 = np.log(10)


@dataclass(frozen=True)
class Method:
    """One way to recompute a table. Values are in the units of `Numbers.printed`."""

    content: Content
    routine: Routine | None  # None for the true value
    rounded: bool  # any input that rounds to the printed one will do
    relative: float = 0  # a least tolerance, as a fraction of the printed result

    def truth(self) -> "Method":
        """Return the method that gives the true values."""
        return replace(self, routine=None)

    def exactly(self) -> "Method":
        """Return the method that takes the inputs as they are printed."""
        return replace(self, rounded=False)

    def with_statistic(self, arguments: Arguments) -> Arguments:
        """Return the arguments with the test statistic as "x"."""
        x = arguments["x"]
        if self.content.result == "critical":
            return arguments
        with np.errstate(all="ignore"):
            if self.content.statistic == "r":
                x = np.where(np.abs(x) < 1.05, np.clip(x, -1, 1), np.nan)  # 1.0 may be rounded
                x = x * np.sqrt(arguments["df"] / ((1 - x) * (1 + x)))
            elif self.content.statistic == "root":
                x = np.sign(x) * np.sqrt(np.abs(x))
            elif self.content.statistic == "q":
                x = x / np.sqrt(2)
            elif self.content.statistic == "none":
                x = x * np.nan
            elif self.content.statistic != "x":
                x = self._over_error(arguments)
        return {**arguments, "x": x}

    def _over_error(self, arguments: Arguments) -> Floats:
        def scaled(role: str) -> Floats:
            logs = self.content.statistic.startswith("log")
            return np.log(np.maximum(arguments[role], 0)) if logs else arguments[role]

        x, error = scaled("x"), arguments.get("se")
        if error is None:  # as in Altman and Bland (2011)
            error = (scaled("high") - scaled("low")) / (2 * deviate(self.content, arguments))
        return np.where(x == 0, 0, x / np.maximum(error, 0))

    def values(
        self, numbers: Numbers, tails: Letters | None, at: Arguments | None = None
    ) -> Floats:
        """Recompute each row, with any of its inputs replaced by those in `at`."""
        family, result = self.content.family, self.content.result
        is_r = self.content.statistic == "r"
        arguments = self.with_statistic({**numbers.arguments, **(at or {})})
        if tails is not None and self.content.origin == "text" and (half := tails == "H").any():
            return self.values(numbers, np.where(half, "U", tails), at) / np.where(half, 2.0, 1.0)
        if result == "critical":
            x = CRITICAL[family].values(arguments, tails)
            return x / np.hypot(x, np.sqrt(np.abs(arguments["df"]))) if is_r else x
        if self.routine is None:
            values = true_values(family, arguments, tails)
        else:
            values = self.routine.values(arguments, tails)
        if tails is None:
            return values
        if adjustment := self.content.adjustment:
            values = adjusted(values, adjustment, arguments)
        values[tails == ""] = np.nan
        with np.errstate(all="ignore"):
            small = (values < 1e-290) & ((numbers.scale != 0) | (result == "log"))
            scaled = -np.log10(values) if result == "log" else values * 10.0**-numbers.scale
            if small.any() and self.routine in (None, ACCURATE[family]):
                some = {role: column[small] for role, column in arguments.items()}
                logs = true_logs(family, some, tails[small]) / _LN10
                if adjustment:  # so far out, every method multiplies the p
                    logs += np.log10(multiple(adjustment, some))
                scaled[small] = -logs if result == "log" else 10 ** (logs - numbers.scale[small])
        return scaled / 2 if result == "half" else scaled

    @property
    def units(self) -> float:
        """How many of its last place a result may be off: in running text, it must round right."""
        return 0.5 if self.content.origin == "text" else 1

    def tolerance(self, numbers: Numbers) -> Floats:
        """Return how far a result may be from its value."""
        of_tests = self.rounded and self.content.inputs == "rounded"
        relative = max(self.relative, _OLD_SOFTWARE * of_tests)
        tolerance = np.fmax(self.units * numbers.unit, relative * np.abs(numbers.printed))
        if self.content.adjustment == "tukey":
            tolerance = range_error(numbers.arguments["df"]) * (numbers.scale == 0) + tolerance
        if self.rounded and self.content.result == "area":
            # A program that takes a p as 1 minus an area can give only multiples of a small step.
            printed = np.where(numbers.scale == 0, numbers.printed, np.nan)
            stepped = np.abs(printed - np.round(printed / _STEP) * _STEP) <= numbers.unit / 2
            return np.where(stepped, np.fmax(tolerance, 2 * _STEP), tolerance)
        return tolerance

    def agree(self, numbers: Numbers, tails: Letters | None, values: Floats | None = None) -> Flags:
        """Say for each row whether its result is reproduced. `values` saves recomputing them."""
        values = self.values(numbers, tails) if values is None else values
        agree = self._within(numbers, values, values)
        rest = np.flatnonzero(~agree & ~numbers.damaged)
        if self.rounded and rest.size:
            some = numbers.take(rest)
            low, high = self.extremes(some, None if tails is None else tails[rest])
            centre = values[rest]
            agree[rest] = self._within(some, np.fmin(low, centre), np.fmax(high, centre))
        return agree

    def extremes(self, numbers: Numbers, tails: Letters | None) -> tuple[Floats, Floats]:
        """Return the least and the greatest value over the inputs that round to those printed."""
        values = [self.values(numbers, tails, corner) for corner in self._corners(numbers)]
        return np.fmin.reduce(values), np.fmax.reduce(values)

    def _corners(self, numbers: Numbers) -> Iterator[Arguments]:
        ends = {}
        for role, low in numbers.lowest.items():
            high = numbers.highest[role]
            if role == "x" and self.content.family not in ("t", "normal"):
                low = np.maximum(low, 0)
            if (low < high).any():
                ends[role] = (low, high)
        return (dict(zip(ends, corner, strict=True)) for corner in product(*ends.values()))

    def _within(self, numbers: Numbers, low: Floats, high: Floats) -> Flags:
        printed, limit = numbers.printed, numbers.limit
        with np.errstate(all="ignore"):
            slack = _ROUNDING * (1 - numbers.scale / 10) * np.abs(printed)
            # Such limits as 2e-16 and 0.46 are no levels, but rounded values.
            odd = (self.content.origin != "text") & (np.round(printed / numbers.unit) % 5 != 0)
            no_level = (printed < _EPSILON_BELOW) | (odd & (printed > 10 * numbers.unit))
            of_limit = np.where((limit < 0) & no_level, numbers.unit / 2, 0)
            reach = np.where(limit == 0, self.tolerance(numbers), of_limit) + slack
            not_above, not_below = low - printed <= reach, printed - high <= reach
        return np.where(
            limit == 0, not_above & not_below, np.where(limit < 0, not_above, not_below)
        )

    def row_tails(self, numbers: Numbers, tail: str | None) -> Letters | None:
        """Return each row's tail as one of NAG's letters, or None for deviates."""
        letters = np.full(len(numbers.printed), tail) if tail else numbers.tails
        if letters is None or not (letters == "O").any():
            return letters
        negative = self.with_statistic(numbers.arguments)["x"] < 0
        return np.where(letters == "O", np.where(negative, "L", "U"), letters)
