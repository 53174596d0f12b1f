"""Printed, recomputed and true values side by side."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

import tailarea as ta

from ..claims import Claims, Flags, Floats, Indices, Letters, Table, spread
from ..messages import visible
from ..options import Options
from ..progress import Progress, silent
from ..vocabulary import STATISTIC, TAILS, key
from . import excuses
from .adjusting import SAID
from .fitting import Fit, fit
from .leeway import WHY_WRONG, within_leeway
from .method import Method
from .numbers import Numbers, Style, damage, read_numbers, style_of
from .steps import with_steps

SAMPLE = 2000  # rows
USUAL_ALPHA = 0.05

# What is kept of each row, as bits. Its values are recomputed when a report asks for them.
REPRODUCED, DIFFERS, UNCHECKED, DAMAGED, RIGHT, CROSSES, _NEAR = (1 << bit for bit in range(7))


@dataclass(frozen=True)
class Values:
    """Some rows, recomputed. The values are in the units of `numbers.printed`."""

    claims: Claims
    numbers: Numbers
    tails: Letters | None
    other_tail: Flags  # the tail is not the likeliest of those that the file allows
    computed: Floats
    exact: Floats
    reproduced: Flags

    def unscaled(self, values: Floats) -> Floats:
        """Return values as doubles, in which the tiniest are 0."""
        with np.errstate(all="ignore"):
            return values * 10.0**self.numbers.scale


@dataclass
class Judgement:
    """A table with a verdict on each row."""

    table: Table
    style: Style
    fit: Fit
    alpha: float | None  # as the caller gave it
    in_paper: bool = False  # its file has results in running text
    marks: NDArray[np.uint8] = field(default_factory=lambda: np.zeros(0, np.uint8))
    method_error: float | None = None
    remarks: list[str] = field(default_factory=list)  # assumptions from outside the judging
    causes: dict[int, str] = field(default_factory=dict)  # by index of the row
    errata: set[int] = field(default_factory=set)

    def rows(self, bits: int) -> Indices:
        """Return the indices of the rows that have any of these marks."""
        return np.flatnonzero(self.marks & bits)

    def count(self, bits: int) -> int:
        """Count the rows that have any of these marks."""
        return int(np.count_nonzero(self.marks & bits))

    @property
    def mostly_differs(self) -> bool:
        """Whether this is a table of which so much differs that it may have been misread."""
        wrong = self.count(DIFFERS) - self.count(DAMAGED)
        return self.table.content.origin == "table" and 2 * wrong > self.count(REPRODUCED | DIFFERS)

    @cached_property
    def level(self) -> float | None:
        """The level that rows are set against."""
        content = self.table.content
        of_a_paper = content.leeway or (self.in_paper and content.inputs == "rounded")
        return self.alpha or (USUAL_ALPHA if of_a_paper else None)

    def values(self, rows: Indices) -> Values:
        """Recompute the rows with these indices, which ascend."""
        return self.recompute(self.table.take(rows))

    def recompute(self, claims: Claims) -> Values:
        """Recompute some of the table's claims."""
        method = self.fit.method
        numbers = read_numbers(claims, self.table.content, self.style)
        tails = method.row_tails(numbers, self.fit.tails[:1])
        computed = method.values(numbers, tails)
        reproduced = method.agree(numbers, tails, computed)
        other_tail = np.zeros(len(claims), bool)
        for tail in self.fit.tails[1:]:
            letters = method.row_tails(numbers, tail)
            values = method.values(numbers, letters)
            better = method.agree(numbers, letters, values) & ~reproduced
            tails = np.where(better, np.asarray(letters), np.asarray(tails))
            computed = np.where(better, values, computed)
            reproduced, other_tail = reproduced | better, other_tail | better
        exact = method.truth().values(numbers, tails)
        return Values(claims, numbers, tails, other_tail, computed, exact, reproduced)

    def notes(self, rows: Indices, values: Values) -> list[str]:
        """Return what there is to say about each of these rows."""
        numbers = values.numbers
        unusual = (self.marks[rows] & (DIFFERS | CROSSES) > 0) | values.other_tail
        unusual |= (numbers.limit != 0) | (numbers.scale != 0) | ("note" in values.claims.cells)
        unusual |= bool(self.table.content.adjustment)
        notes = [""] * len(rows)
        for k in np.flatnonzero(unusual).tolist():
            notes[k] = "; ".join(filter(None, self._note(int(rows[k]), values, k)))
        return notes

    def _note(self, row: int, values: Values, k: int) -> Iterator[str]:
        claims, numbers, content = values.claims, values.numbers, self.table.content
        impossible = (
            content.result == "area" and not numbers.scale[k] and not 0 <= numbers.printed[k] <= 1
        )
        if self.marks[row] & DAMAGED:
            yield f"damaged: {damage(claims, k, content, self.style)}"
        elif self.marks[row] & DIFFERS and impossible:
            yield "a probability lies between 0 and 1"
        elif self.marks[row] & DIFFERS and np.isnan(values.computed[k]):
            yield f"the inputs are outside the domain of {self.fit.routine.name}"
        elif key(claims.text("p", k)) == "ns":
            yield f"printed as not significant, which is taken as above {self.style.alpha}"
        elif limit := numbers.limit[k]:
            yield f"printed as {'an upper' if limit < 0 else 'a lower'} limit"
        if numbers.scale[k] and 0 < values.exact[k] < np.inf:
            yield f"the true value is {scaled_text(values.exact[k], numbers.scale[k], 3)}"
        if values.other_tail[k] and values.tails is not None:
            yield self._other_tail(values.tails[k])
        if content.adjustment:
            yield SAID[content.adjustment].format(claims.text("k", k))
        yield claims.text("note", k)
        if self.marks[row] & DIFFERS:
            yield "" if impossible else WHY_WRONG.get(content.leeway, "")
            yield claims.text("if_differs", k)
        yield self.causes.get(row, "")
        if self.marks[row] & CROSSES:
            yield f"printed and true value are on opposite sides of {self.level}"

    def _other_tail(self, tail: str) -> str:
        if self.fit.tails[-1] in "OH" and self.table.content.origin == "text":
            return "reproduced as a one-tailed test, which the document speaks of"
        return f"reproduced as the {TAILS[tail]} tail"

    def assumptions(self) -> list[str]:
        """Return what was taken for granted, as sentences."""
        content = self.table.content
        names = {"x": STATISTIC[content.family], "p": "p"}
        if content.statistic != "x":
            names["x"] = content.statistic if content.statistic in ("r", "q") else "estimate"
        if content.result in ("deviate", "critical"):
            names = {"x": "level", "p": "critical value"}
            if content.result == "deviate":
                names = {"x": STATISTIC[content.family], "p": "deviate"}
        said = [*self.fit.assumptions, *content.remarks, *self.remarks]
        if content.origin == "table":
            columns = (
                f"{names.get(role, role)} = {visible(name)}" for role, name in content.labels
            )
            said.insert(0, f"Columns: {', '.join(columns)}.")
        if self.style.mark == ",":
            said.append("The decimal mark is a comma.")
        lower = self.fit.tails == "L" and content.inputs != "rounded"
        if self.alpha and self.alpha < 0.5 and (lower or content.result == "deviate"):
            said.append(
                f"Lower tails are set against {self.alpha}; "
                f"for a test in the upper tail give --alpha {1 - self.alpha:.12g}."
            )
        return said


def scaled_text(value: float, scale: float, figures: int) -> str:
    """Write a value that is to be multiplied by ten to the power `scale`."""
    if not np.isfinite(value):
        return "-"
    if not scale:
        return f"{value:#.{figures}g}"
    mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
    return f"{mantissa}e{int(exponent) + int(scale)}"


def prepare(table: Table, options: Options, relative: float = 0) -> Judgement:
    """Settle how a table is to be judged. Raises CheckError if that cannot be done."""
    sample = table.take(spread(len(table), SAMPLE))
    mark = "." if table.content.origin == "text" else options.decimal
    style = style_of(sample, mark, options.alpha or USUAL_ALPHA)
    if table.content.adjustment == "holm":
        table = with_steps(table, style, options.tail or table.content.tails[:1] or "S")
        sample = table.take(spread(len(table), SAMPLE))
    chosen = fit(table.content, read_numbers(sample, table.content, style), options, relative)
    return Judgement(table, style, chosen, options.alpha)


def share_reproduced(table: Table, options: Options) -> float:
    """Return the fraction of a small table, with a known tail, that the true values reproduce."""
    claims, method = table.take(np.arange(len(table))), Method(table.content, None, False)
    numbers = read_numbers(claims, table.content, style_of(claims, options.decimal, USUAL_ALPHA))
    return float(
        method.agree(numbers, method.row_tails(numbers, table.content.tails or "C")).mean()
    )


def judge(judged: Judgement, progress: Progress = silent) -> Judgement:
    """Enter the verdict on every row."""
    marks, errors, done = [], [], 0
    for claims in judged.table.chunks():
        progress("reading numbers", done / len(judged.table))
        values = judged.recompute(claims)
        marks.append(_marks(judged, values))
        both = np.isfinite(values.computed) & np.isfinite(values.exact)
        if both.any():
            errors.append(float(np.abs(values.computed[both] - values.exact[both]).max()))
        done += len(claims)
    judged.marks, judged.method_error = np.concatenate(marks), max(errors, default=None)
    if judged.count(_NEAR) >= excuses.SEVERAL_NEAR:
        judged.marks[judged.rows(_NEAR)] = UNCHECKED
    return judged


def _marks(judged: Judgement, values: Values) -> NDArray[np.uint8]:
    method, numbers = judged.fit.method, values.numbers
    right = values.reproduced
    if not np.array_equal(values.computed, values.exact, equal_nan=True):
        right = method.truth().agree(numbers, values.tails, values.exact)
    missed = ~values.reproduced
    excused = excuses.excused(
        judged.fit, judged.style, values.claims, numbers, values.tails, missed
    )
    if judged.table.content.leeway:
        excused = excused | (missed & within_leeway(method, numbers, values.tails))
    differs = missed & ~excused
    crosses = np.zeros(len(differs), bool)
    if judged.level and judged.table.content.result != "critical":
        crosses = _crosses(method, values, judged.level) & ~excused
        if judged.table.content.origin == "text" or not judged.alpha:
            crosses &= differs
    bits = {REPRODUCED: values.reproduced, DIFFERS: differs, UNCHECKED: excused}
    bits |= {DAMAGED: differs & numbers.damaged, RIGHT: right & ~excused, CROSSES: crosses}
    bits[_NEAR] = excuses.near(method, numbers, values.tails, differs)
    return np.asarray(sum(bit * flags for bit, flags in bits.items()), np.uint8)


def _crosses(method: Method, values: Values, level: float) -> Flags:
    printed, exact = values.unscaled(values.numbers.printed), values.unscaled(values.exact)
    limit, tolerance = values.numbers.limit, values.numbers.unit
    if method.content.result == "deviate":
        level = float(ta.g01faf("L", level))
    elif method.content.result == "log":
        printed, exact, limit, level = -printed, -exact, -limit, np.log10(level)
    # '<.05' is below .05 and '>.05' above it, but '<.1' and '>.01' are on neither side.
    below = (printed <= level) & (limit <= 0)
    above = np.where(limit == 0, printed > level, (printed >= level) & (limit > 0))
    # A printed .05 counts as significant, unless it is just the true value rounded.
    rounded = (printed == level) & (limit == 0) & (exact - level <= tolerance / 2)
    return np.where(exact > level, below & ~rounded, above & (exact < level))
