"""Printed, recomputed and true values side by side."""

from dataclasses import dataclass, field

import numpy as np

import tailarea as ta

from .fitting import Fit, fit, row_tails
from .messages import visible
from .options import Options
from .routines import Flags, Floats, Letters, true_values
from .table import Columns, Table
from .vocabulary import STATISTIC


@dataclass(frozen=True)
class Judgement:
    """A table with a verdict on each row."""

    table: Table
    fit: Fit
    alpha: float | None
    tails: Letters | None
    computed: Floats
    exact: Floats
    reproduced: Flags  # the printed value is the routine's
    right: Flags  # the printed value is the true one
    crosses: Flags  # the printed and the true value lie on opposite sides of alpha
    remarks: list[str] = field(default_factory=list)  # assumptions from outside the judging
    causes: dict[int, str] = field(default_factory=dict)  # by index of the row
    errata: set[int] = field(default_factory=set)

    def note(self, index: int) -> str:
        """Return what there is to say about a row."""
        parts = []
        if index in self.table.raw.damage:
            parts.append(f"damaged: {self.table.raw.damage[index]}")
        elif not self.reproduced[index] and np.isnan(self.computed[index]):
            parts.append(f"the inputs are outside the domain of {self.fit.routine.name}")
        elif limit := self.table.columns.limit[index]:
            parts.append(f"printed as {'an upper' if limit < 0 else 'a lower'} limit")
        if cause := self.causes.get(index):
            parts.append(cause)
        if self.crosses[index]:
            parts.append(f"printed and true value are on opposite sides of {self.alpha}")
        return "; ".join(parts)

    def assumptions(self) -> list[str]:
        """Return what was taken for granted, as sentences."""
        content = self.table.content
        names = {"x": STATISTIC[content.family], "p": "deviate" if content.deviate else "p"}
        columns = (f"{names.get(r, r)} = {visible(name)}" for r, name in content.headings.items())
        said = [f"Columns: {', '.join(columns)}.", *self.fit.assumptions, *self.remarks]
        if self.table.mark == ",":
            said.append("The decimal mark is a comma.")
        if self.alpha and self.alpha < 0.5 and (self.fit.tail == "L" or content.deviate):
            said.append(
                f"Lower tails are set against {self.alpha}; "
                f"for a test in the upper tail give --alpha {1 - self.alpha:.12g}."
            )
        return said


def judge(table: Table, options: Options) -> Judgement:
    """Recompute every row of a table."""
    chosen, columns = fit(table, options), table.columns
    tails = row_tails(columns, chosen.tail)
    computed = chosen.routine.values(columns.arguments, tails)
    exact = true_values(table.content.family, columns.arguments, tails)
    if tails is not None:
        computed[tails == ""] = exact[tails == ""] = np.nan
    crosses = np.zeros(len(table), dtype=bool)
    if options.alpha:
        level = float(ta.g01faf("L", options.alpha)) if table.content.deviate else options.alpha
        crosses = _crosses(table.columns, exact, level)
    verdicts = columns.agree(computed), columns.agree(exact), crosses
    return Judgement(table, chosen, options.alpha, tails, computed, exact, *verdicts)


def _crosses(columns: Columns, exact: Floats, level: float) -> Flags:
    printed, limit = columns.printed, columns.limit
    # '<.05' is below .05 and '>.05' above it, but '<.1' and '>.01' are on neither side.
    below = (printed <= level) & (limit <= 0)
    above = np.where(limit == 0, printed > level, (printed >= level) & (limit > 0))
    # A printed .05 counts as significant, unless it is just the true value rounded.
    rounded = (printed == level) & (limit == 0) & (exact - level <= columns.tolerance / 2)
    return np.where(exact > level, below & ~rounded, above & (exact < level))
